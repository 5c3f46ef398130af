//! Selectors: what a rule or a condition looks at.

mod items;
mod special;
mod walk;

use depara_record::{Name, Result, item};
use depara_values::{fold, nearest};
use depara_yaml::Node;

use self::special::Special;
pub use self::special::today;
use crate::codes::{BAD_GLOB, BAD_MARCSPEC};
use crate::glob::{Dialect, Glob};
use crate::index::heading_key;
use crate::marcspec::Codes;
use crate::{Layout, MarcPart, MarcSpec, Needed, Schema, Terms, split_language};

/// A field, a part of a MARC record, or something known about the value at hand.
#[derive(Clone, Debug)]
pub struct Selector {
    what: What,
    reach: Reach,
    needed: Option<Needed>,
}

#[derive(Clone, Debug)]
enum What {
    Field { glob: Glob, language: Option<String>, companions: Vec<Name> },
    Marc { spec: MarcSpec, codes: Codes },
    Special(Special),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Reach {
    /// The occurrence at hand if the selector names its field or group; else the whole record.
    Nearest,
    All,
    Target,
}

impl Selector {
    /// Reads the selector that a node holds.
    pub fn new(node: &Node, terms: &Terms<'_>) -> Result<Selector> {
        Selector::parse(node.text()?, node, terms)
    }

    /// Reads a selector, or a list of them.
    pub fn list(node: &Node, terms: &Terms<'_>) -> Result<Vec<Selector>> {
        node.items().iter().map(|item| Selector::new(item, terms)).collect()
    }

    pub(crate) fn parse(text: &str, node: &Node, terms: &Terms<'_>) -> Result<Selector> {
        let text = text.trim();
        let (text, reach, schema) = match (text.strip_prefix("(target)"), text.strip_prefix("(all)")) {
            (Some(rest), _) => (rest.trim(), Reach::Target, terms.target),
            (_, Some(rest)) => (rest.trim(), Reach::All, terms.source),
            _ => (text, Reach::Nearest, terms.source),
        };
        let is_item = text.starts_with("item.") && (text.contains('*') || item::ALL.contains(&text));
        let what = if let Some(special) = Special::named(text) {
            What::Special(special)
        } else if text.starts_with('(') && schema.layout() != Layout::Table {
            return Err(node.unknown(text, Special::names()));
        } else if schema.layout() == Layout::Marc && !is_item {
            let wrong = || BAD_MARCSPEC.finding().value(text).suggest(nearest(text, terms.condition_names()));
            let spec = MarcSpec::parse(text).ok_or_else(|| node.error(wrong()))?;
            What::Marc { codes: spec.part.codes(false), spec }
        } else {
            field(text, node, schema, reach, terms)?
        };
        let needed = match &what {
            What::Field { glob: Glob::Exact(key), .. } => Some(Needed { key: *key, codes: u64::MAX }),
            What::Marc { spec, .. } if !spec.is_leader => {
                spec.tag().map(|key| Needed { key, codes: spec.code_bits() })
            }
            _ => None,
        };
        Ok(Selector { what, reach, needed: needed.filter(|_| reach != Reach::Target) })
    }

    /// Makes a tag alone stand for every subfield, the numbered ones too.
    pub fn whole(mut self) -> Selector {
        if let What::Marc { spec, codes } = &mut self.what {
            *codes = spec.part.codes(true);
        }
        self
    }

    /// Whether it may take several subfields of one field, which a rule then joins.
    #[inline]
    pub fn spans_subfields(&self) -> bool {
        let What::Marc { spec, .. } = &self.what else { return false };
        matches!(spec.part, MarcPart::Whole | MarcPart::Subfields(_)) && spec.code().is_none()
    }

    /// Whether it selects source values with this key, in some language or subfield.
    #[inline]
    pub fn has_key(&self, key: Name) -> bool {
        self.glob().is_some_and(|glob| self.reach != Reach::Target && glob.matches(key))
    }

    /// Whether it selects only one language.
    pub fn has_language(&self) -> bool {
        matches!(self.what, What::Field { language: Some(_), .. })
    }

    /// What a source record must have for it to select anything, if that can be said.
    pub fn needed(&self) -> Option<Needed> {
        self.needed
    }

    /// The key that a sheet's heading has.
    pub fn heading_key(heading: Name) -> Name {
        Name::new(&heading_key(heading.as_str()))
    }

    pub(crate) fn is_role(&self) -> bool {
        matches!(self.what, What::Special(Special::Role))
    }

    fn glob(&self) -> Option<&Glob> {
        match &self.what {
            What::Field { glob, .. } => Some(glob),
            What::Marc { spec, .. } => spec.tag.as_ref(),
            What::Special(_) => None,
        }
    }
}

fn field(text: &str, node: &Node, schema: &Schema, reach: Reach, terms: &Terms<'_>) -> Result<What> {
    let (name, mut language) = split_language(text);
    let is_wild = name.contains(['*', '#']) && (schema.layout() != Layout::Table || name != "#");
    let glob = match (schema.layout(), is_wild) {
        // The columns that rules write keep their names, unlike the headings of a source.
        (Layout::Table, false) if reach == Reach::Target => Some(Glob::Exact(Name::new(name))),
        (Layout::Table, false) => Some(Glob::Exact(Selector::heading_key(Name::new(name)))),
        (Layout::Table, true) => {
            let parts = name.split_inclusive(['*', '#']);
            let key = parts.map(|part| fold(part) + part.matches(['*', '#']).next().unwrap_or_default());
            Glob::new(&key.collect::<String>(), Dialect::Headings)
        }
        (_, true) => Glob::new(name, Dialect::Names),
        (_, false) => {
            let resolved =
                schema.resolve(text).map_err(|wrong| match nearest(text, terms.condition_names()) {
                    Some(condition) => node.error(wrong.suggest(Some(condition))),
                    None => node.error(*wrong),
                })?;
            language = resolved.1;
            Some(Glob::Exact(resolved.0))
        }
    };
    let glob = glob.ok_or_else(|| node.error(BAD_GLOB.finding().value(text)))?;
    Ok(What::Field { companions: schema.companions(|name| glob.matches(name)), glob, language })
}
