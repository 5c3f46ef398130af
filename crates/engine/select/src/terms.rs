//! What the selectors and tests of one file may name.

use std::cell::Cell;

use depara_record::Result;
use depara_vocabulary::Vocabularies;
use depara_yaml::Node;

use crate::Schema;
use crate::codes::TOO_MANY;

/// Named things may name each other, and so multiply like YAML's aliases.
const MAX_PARTS: usize = 1_000_000;

/// The profiles, vocabularies and names of conditions that a file can refer to.
pub struct Terms<'a> {
    /// The fields being read.
    pub source: &'a Schema,
    /// The fields being written.
    pub target: &'a Schema,
    /// The run's vocabularies.
    pub vocabularies: &'a Vocabularies,
    pub(crate) conditions: Vec<(String, Node)>,
    pub(crate) parts: Cell<usize>,
}

impl Terms<'_> {
    /// Counts parts towards the limit on a file's expanded size.
    pub fn spend(&self, parts: usize, node: &Node) -> Result<()> {
        self.parts.set(self.parts.get().saturating_add(parts));
        if self.parts.get() > MAX_PARTS {
            Err(node.error(TOO_MANY.finding().detail(MAX_PARTS)))
        } else {
            Ok(())
        }
    }

    pub(crate) fn condition_names(&self) -> impl Iterator<Item = &str> {
        self.conditions.iter().map(|(name, _)| name.as_str())
    }
}
