//! The examples under a crosswalk's `tests`.

use depara_profile::Profile;
use depara_record::{Record, Result};
use depara_select::{Context, Index, Scope, Selector};
use depara_yaml::{Node, Place};

/// A record, and what the crosswalk should make of it.
pub struct Example {
    /// What it shows, if it says.
    pub name: Option<String>,
    /// Where it is written.
    pub place: Place,
    /// The record: a map of fields to values, or a text in some format.
    pub given: Node,
    /// The codes of findings that must be raised.
    pub findings: Vec<String>,
    /// Whether the record must be skipped.
    pub is_skipped: bool,
    expected: Vec<(String, Selector, Vec<String>)>,
}

impl Example {
    /// `context` reads the crosswalk's target profile.
    pub(crate) fn new(node: &Node, context: &Context<'_>) -> Result<Example> {
        node.keys(&["name", "given", "expect", "findings", "skipped"])?;
        let owned = |node: &Node| Ok(node.texts()?.into_iter().map(str::to_owned).collect());
        let expected = |(key, values): &(Node, Node)| {
            Ok((key.text()?.to_owned(), Selector::new(key, context)?, owned(values)?))
        };
        if node.get("findings").or(node.get("skipped")).is_none() {
            node.need("expect")?;
        }
        Ok(Example {
            name: node.read("name", Node::text)?.map(str::to_owned),
            place: node.place(),
            given: node.need("given")?.clone(),
            findings: node.read("findings", owned)?.unwrap_or_default(),
            is_skipped: node.flag("skipped")?,
            expected: node.map("expect")?.iter().map(expected).collect::<Result<_>>()?,
        })
    }

    /// Each selector whose values in the written record are not the expected ones: its text, what
    /// was expected and what is there.
    pub fn differences(&self, written: &Record, profile: &Profile) -> Vec<(&str, &[String], Vec<String>)> {
        let mut index = Index::default();
        let scope = Scope::new(index.view(written, profile.layout()));
        let found = self.expected.iter().map(|(text, selector, expected)| {
            let mut items = Vec::new();
            selector.items(&scope, &mut items);
            if selector.spans_subfields() {
                crate::steps::join_subfields(&mut items, 0, scope.source.arena());
            }
            (
                text.as_str(),
                expected.as_slice(),
                items.into_iter().map(|item| item.text.to_owned()).collect::<Vec<_>>(),
            )
        });
        found.filter(|(_, expected, found)| expected != found).collect()
    }
}
