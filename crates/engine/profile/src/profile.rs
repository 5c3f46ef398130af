//! A metadata standard, compiled from its file.

use depara_grammar::Grammar;
use depara_record::{Code, Name, Record, Result, Text, Value};
use depara_select::{Condition, Context, Index, Layout, Schema, Scope};
use depara_values::fold;
use depara_vocabulary::Vocabularies;
use depara_yaml::Node;

use crate::access::Wording;
use crate::check::Check;
use crate::codes::MISSING;
use crate::misplaced::Misplaced;
use crate::restriction::Restriction;
use crate::tagged::Tagged;
use crate::{Field, Often};

pub(crate) const TABLE: &str = "table";
pub(crate) const KEYS: &[&str] = &[
    "depara",
    "profile",
    "also",
    "title",
    "source",
    "extends",
    "records",
    "source-only",
    "rank",
    "recognised-by",
    "exact",
    "placeholders",
    "schemas",
    "conditions",
    "fields",
    "checks",
    "drop",
    "move",
    "restricted",
];

/// A metadata standard: its fields and its rules.
pub struct Profile {
    /// Its name.
    pub name: String,
    /// Its other names.
    pub also: Vec<String>,
    /// What it is.
    pub title: Text,
    /// Who publishes it.
    pub source: Text,
    /// Whether records are read in it but never written.
    pub is_source_only: bool,
    /// The name and the namespace of each schema that it declares.
    pub namespaces: Vec<(String, String)>,
    /// Its fields, in order.
    pub fields: Vec<Field>,
    /// The names and headings of those fields.
    pub schema: Schema,
    /// What identifies it and each profile that it extends, nearest first: a built-in name or a path.
    pub lineage: Vec<String>,
    /// Its named conditions, which a crosswalk from it may use too.
    pub conditions: Vec<(Node, Node)>,
    /// Which standard it follows, if its fields are tags.
    pub(crate) tagged: Option<Tagged>,
    recognised_by: Option<Condition>,
    pub(crate) is_exact: bool,
    pub(crate) has_forms: bool,
    /// Whether any field passes extra values on to a `next`.
    pub(crate) has_chains: bool,
    /// Each as it is written, and folded.
    pub(crate) placeholders: Vec<(String, String)>,
    /// The positions of the fields that some record must or should have.
    pub(crate) wanted: Vec<usize>,
    pub(crate) checks: Vec<Check>,
    pub(crate) misplaced: Vec<Misplaced>,
    pub(crate) restriction: Option<Restriction>,
    pub(crate) wording: Wording,
    pub(crate) grammar: Grammar,
}

impl Profile {
    /// A sheet's own headings, of which nothing is known.
    pub(crate) fn table(vocabularies: &Vocabularies) -> Profile {
        Profile {
            name: TABLE.to_owned(),
            also: Vec::new(),
            title: Text::new("A sheet's own headings", "Os cabeçalhos da própria planilha"),
            source: Text::default(),
            is_source_only: false,
            namespaces: Vec::new(),
            fields: Vec::new(),
            schema: Schema::new(TABLE, Layout::Table, Vec::new()),
            lineage: vec![TABLE.to_owned()],
            conditions: Vec::new(),
            tagged: None,
            recognised_by: None,
            is_exact: false,
            has_forms: false,
            has_chains: false,
            placeholders: Vec::new(),
            wanted: Vec::new(),
            checks: Vec::new(),
            misplaced: Vec::new(),
            restriction: None,
            wording: Wording::new(vocabularies),
            grammar: Grammar::new(vocabularies),
        }
    }

    pub(crate) fn new(root: &Node, lineage: Vec<String>, vocabularies: &Vocabularies) -> Result<Profile> {
        let name = root.need("profile")?.text()?;
        let kinds = Tagged::NAMES.map(|(name, tagged)| (name, Some(tagged)));
        let kind =
            root.read("records", |node| node.choice(&[kinds.as_slice(), &[(TABLE, None)]].concat()))?;
        let layout = kind.map_or(Layout::Named, |tagged| tagged.map_or(Layout::Table, |_| Layout::Marc));
        let (tagged, is_table) = (kind.flatten(), layout == Layout::Table);
        root.read("rank", Node::number)?;
        let nodes = if is_table { &[] } else { root.need("fields")?.entries()? };
        let outlines = nodes.iter().map(|(name, node)| Field::outline(name, node)).collect::<Result<_>>()?;
        let schema = Schema::new(name, layout, outlines);
        let context =
            Context::new(&schema, &schema, vocabularies).with_conditions(root.map("conditions")?)?;
        let fields =
            schema.fields().iter().zip(nodes).map(|(outline, (_, node))| Field::new(outline, node, &context));
        let fields = fields.collect::<Result<Vec<_>>>()?;
        let is_wanted =
            |field: &Field| field.required() != Often::Never || field.recommended() != Often::Never;
        let namespace = |(name, uri): &(Node, Node)| Ok((name.text()?.to_owned(), uri.text()?.to_owned()));
        let texts = |key| root.read(key, Node::texts).map(|texts| texts.unwrap_or_default().into_iter());
        Ok(Profile {
            name: name.to_owned(),
            also: texts("also")?.map(str::to_owned).collect(),
            title: root.read("title", Node::phrase)?.unwrap_or_default(),
            source: root.read("source", Node::phrase)?.unwrap_or_default(),
            is_source_only: root.flag("source-only")?,
            namespaces: root.map("schemas")?.iter().map(namespace).collect::<Result<_>>()?,
            lineage,
            conditions: root.map("conditions")?.to_vec(),
            tagged,
            recognised_by: root
                .get("recognised-by")
                .filter(|_| !is_table)
                .map(|node| Condition::new(node, &context))
                .transpose()?,
            has_forms: fields.iter().any(Field::has_form),
            has_chains: fields.iter().any(|field| field.next.is_some()),
            is_exact: root.flag("exact")?,
            placeholders: texts("placeholders")?.map(|text| (text.to_owned(), fold(text))).collect(),
            wanted: (0..fields.len()).filter(|at| is_wanted(&fields[*at])).collect(),
            checks: root
                .list("checks")
                .iter()
                .map(|check| Check::new(check, &context))
                .collect::<Result<_>>()?,
            misplaced: Misplaced::all(root, &context)?,
            restriction: root.read("restricted", |node| Restriction::new(node, &context))?,
            wording: Wording::new(vocabularies),
            grammar: Grammar::new(vocabularies),
            fields,
            schema,
        })
    }

    /// How its fields are named.
    #[inline]
    pub fn layout(&self) -> Layout {
        self.schema.layout()
    }

    /// The field with exactly this name or tag.
    #[inline]
    pub fn field(&self, name: Name) -> Option<&Field> {
        self.fields.get(self.schema.position(name)?)
    }

    /// Whether it is another profile, or extends it.
    pub fn is_a(&self, other: &Profile) -> bool {
        other.lineage.first().is_some_and(|own| self.lineage.contains(own))
    }

    /// Whether a record meets its `recognised-by`.
    pub fn recognises(&self, record: &Record, index: &mut Index) -> bool {
        self.recognised_by
            .as_ref()
            .is_some_and(|sign| sign.holds(&Scope::new(index.view(record, self.layout()))))
    }

    /// The kinds of finding that its own checks raise.
    pub fn codes(&self) -> impl Iterator<Item = &Code> {
        self.checks.iter().map(|check| &check.code)
    }

    /// How often a record without a field has an error, by the field's own rule or by a check.
    pub fn needs(&self, field: &Field) -> Often {
        let asks = |check: &Check| {
            check.field == Some(field.name)
                && (check.code.id, check.code.level) == (MISSING.id, MISSING.level)
        };
        match field.required() {
            Often::Never if self.checks.iter().any(asks) => Often::Sometimes,
            often => often,
        }
    }

    /// The values that no other record should have.
    pub fn identifiers<'r>(&self, record: &'r Record) -> impl Iterator<Item = Value<'r>> {
        record.values().filter(|value| self.field(value.name()).is_some_and(|field| field.identifies))
    }
}
