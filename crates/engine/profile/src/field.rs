//! One field of a profile.

use std::sync::Arc;

use depara_record::{Level, Name, Result, Text};
use depara_select::{Condition, Context, SchemaField, Scope};
use depara_values::{TYPES, ValueType, fold, value_type};
use depara_vocabulary::Vocabulary;
use depara_yaml::{Node, Pattern};

use crate::marc_field::MarcRules;

const KEYS: &[&str] = &[
    "label",
    "help",
    "aliases",
    "required",
    "recommended",
    "repeatable",
    "only",
    "forbidden",
    "type",
    "vocabulary",
    "form",
    "off-list",
    "pattern",
    "name",
    "list",
    "next",
    "goes-with",
    "continued-by",
    "group",
    "starts-group",
    "identifies",
    "uniform",
    "remove",
    "indicators",
    "subfields",
    "blank",
    "positions",
];

/// How often something is true of a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Often {
    /// In no record.
    Never,
    /// In the records for which a condition holds.
    Sometimes,
    /// In every record.
    Always,
}

pub(crate) enum Rule {
    Fixed(bool),
    When(Box<Condition>),
}

impl Rule {
    fn read(node: &Node, key: &str, default: bool, context: &Context<'_>) -> Result<Rule> {
        let Some(rule) = node.get(key) else { return Ok(Rule::Fixed(default)) };
        match rule.as_text() {
            Some(word) if ["true", "false"].iter().any(|truth| word.eq_ignore_ascii_case(truth)) => {
                rule.truth().map(Rule::Fixed)
            }
            _ => Condition::new(rule, context).map(|when| Rule::When(when.into())),
        }
    }

    #[inline]
    pub(crate) fn holds(&self, scope: Scope<'_, '_>) -> bool {
        match self {
            Rule::Fixed(truth) => *truth,
            Rule::When(condition) => condition.holds(&scope),
        }
    }

    fn often(&self) -> Often {
        match self {
            Rule::Fixed(false) => Often::Never,
            Rule::Fixed(true) => Often::Always,
            Rule::When(_) => Often::Sometimes,
        }
    }
}

/// A field: what it is called, when it is needed and what it may hold.
pub struct Field {
    /// Its name, or its MARC tag.
    pub name: Name,
    /// What people call it.
    pub label: Text,
    /// One line on how to fill it in. It may be empty.
    pub help: Text,
    /// The vocabularies that its values are read in.
    pub vocabularies: Vec<Arc<Vocabulary>>,
    /// The vocabulary column that is written, if not the standard form.
    pub form: Option<String>,
    /// The value types that its values are read as, after the vocabularies.
    pub types: Vec<&'static ValueType>,
    /// The level of a value that fits none of those; `None` if any value is allowed.
    pub off_list: Option<Level>,
    /// Whether it holds names in the form `Surname, Given`.
    pub inverts_names: bool,
    /// Whether it holds the names of people, of whom two may be called the same.
    pub holds_names: bool,
    /// What separates its values in a cell, besides `||`.
    pub list: Vec<String>,
    /// The name shared by the fields that belong with it.
    pub group: Option<Name>,
    pub(crate) starts_group: bool,
    pub(crate) identifies: bool,
    pub(crate) uniform: bool,
    pub(crate) required: Rule,
    pub(crate) recommended: Rule,
    pub(crate) repeatable: Rule,
    pub(crate) only: Rule,
    pub(crate) forbidden: Rule,
    pub(crate) pattern: Option<Box<Pattern>>,
    /// The position of the field that takes a second value.
    pub next: Option<usize>,
    /// The position of the field whose list in a table its own list runs beside.
    pub goes_with: Option<usize>,
    /// The folded headings of columns that continue it, and what joins them on.
    pub continued_by: Option<(Vec<String>, String)>,
    pub(crate) marc: MarcRules,
}

impl Field {
    /// What selectors need to know of a field, which must be known before any condition is read.
    pub(crate) fn outline(name: &Node, node: &Node) -> Result<SchemaField> {
        node.keys(KEYS)?;
        let label = node.read("label", Node::phrase)?;
        let labels = label
            .iter()
            .flat_map(|label| [depara_record::Lang::Pt, depara_record::Lang::En].map(|l| label.get(l)));
        let aliases = node.read("aliases", Node::texts)?.unwrap_or_default();
        Ok(SchemaField {
            name: Name::new(name.text()?),
            headings: labels.chain(aliases).map(str::to_owned).collect(),
            group: node.read("group", Node::text)?.map(Name::new),
        })
    }

    pub(crate) fn new(outline: &SchemaField, node: &Node, context: &Context<'_>) -> Result<Field> {
        let vocabularies = node.list("vocabulary").iter().map(|name| context.vocabularies.get(name));
        let vocabularies = vocabularies.collect::<Result<Vec<_>>>()?;
        let form = |column: &Node| match vocabularies
            .iter()
            .map(|vocabulary| vocabulary.column(column))
            .reduce(Result::or)
        {
            Some(column) => column,
            None => node.need("vocabulary").map(|_| String::new()),
        };
        let value_type = |kind: &Node| {
            let name = kind.text()?;
            value_type(name).ok_or_else(|| kind.unknown(name, TYPES.iter().map(|kind| kind.name)))
        };
        let next = |next: &Node| {
            let (name, _) = context.source.resolve(next.text()?).map_err(|unknown| next.error(*unknown))?;
            Ok(context.source.position(name))
        };
        let continued_by = |node: &Node| {
            node.keys(&["headings", "with"])?;
            let headings = node.need("headings")?.texts()?.into_iter().map(fold).collect();
            Ok((headings, node.read("with", Node::text)?.unwrap_or(" ").to_owned()))
        };
        let levels = [Level::Error, Level::Warning, Level::Note].map(|level| (level.as_str(), Some(level)));
        let off_list = |node: &Node| node.choice(&[levels.as_slice(), &[("allowed", None)]].concat());
        let name = outline.name;
        let separators = node.read("list", Node::texts)?.unwrap_or_default();
        Ok(Field {
            name,
            label: node.read("label", Node::phrase)?.unwrap_or(Text::new(name.as_str(), name.as_str())),
            help: node.read("help", Node::phrase)?.unwrap_or_default(),
            form: node.read("form", form)?,
            types: node.list("type").iter().map(value_type).collect::<Result<_>>()?,
            off_list: node.read("off-list", off_list)?.unwrap_or(Some(Level::Error)),
            inverts_names: node
                .read("name", |order| order.choice(&[("inverted", true), ("as-is", false)]))?
                == Some(true),
            holds_names: node.get("name").is_some(),
            goes_with: node.read("goes-with", next)?.flatten(),
            list: separators.into_iter().filter(|text| !text.is_empty()).map(str::to_owned).collect(),
            group: outline.group,
            starts_group: node.flag("starts-group")?,
            identifies: node.flag("identifies")?,
            uniform: node.flag("uniform")?,
            required: Rule::read(node, "required", false, context)?,
            recommended: Rule::read(node, "recommended", false, context)?,
            repeatable: Rule::read(node, "repeatable", true, context)?,
            only: Rule::read(node, "only", true, context)?,
            forbidden: Rule::read(node, "forbidden", false, context)?,
            pattern: node.read("pattern", Pattern::new)?.map(Box::new),
            next: node.read("next", next)?.flatten(),
            continued_by: node.read("continued-by", continued_by)?,
            marc: MarcRules::new(name, node)?,
            vocabularies,
        })
    }

    /// How often a record without it has an error.
    pub fn required(&self) -> Often {
        self.required.often()
    }

    /// How often a record without it has a warning.
    pub fn recommended(&self) -> Often {
        self.recommended.often()
    }

    /// How often it may hold several values.
    pub fn repeatable(&self) -> Often {
        self.repeatable.often()
    }

    /// How often using it is an error.
    pub fn forbidden(&self) -> Often {
        self.forbidden.often()
    }

    /// Whether one value can be true of a whole batch, as a publisher or a term of a list can.
    pub fn may_be_uniform(&self) -> bool {
        self.uniform || !self.vocabularies.is_empty()
    }

    /// For a MARC control field or the leader, the text that a new one starts from.
    pub fn blank(&self) -> Option<&str> {
        self.marc.blank.as_deref()
    }

    /// For a MARC data field, the characters allowed in each indicator. A space is a blank.
    pub fn indicators(&self) -> &[String] {
        &self.marc.indicators
    }

    /// Whether its values have a standard form.
    #[inline]
    pub(crate) fn has_form(&self) -> bool {
        !self.vocabularies.is_empty() || !self.types.is_empty()
    }
}
