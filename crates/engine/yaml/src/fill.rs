//! Filling in the `<name>`s of a fragment.

use crate::Node;
use crate::node::Content;

impl Node {
    /// A copy in which each `<name>` is filled in. Where a name is given as `~`, the rule, case
    /// or drop around it is left out; `None` means that there was none.
    pub fn fill(&self, names: &[(String, Node)]) -> Option<Node> {
        match &self.content {
            _ if !self.has_slot() => Some(self.clone()),
            Content::Null => Some(self.clone()),
            Content::Text(_) | Content::Lent(_) => {
                let (text, mut filled) = (self.as_text()?, self.clone());
                for (slot, value) in names.iter().filter(|(slot, _)| text.contains(slot.as_str())) {
                    filled.content = match (value.as_text(), &value.content) {
                        (_, Content::Null) => return None,
                        (Some(value), _) => Content::Text(filled.as_text()?.replace(slot, value).into()),
                        (None, content) => content.clone(),
                    };
                }
                Some(filled)
            }
            Content::List(items) => {
                let kept = items.iter().filter_map(|item| match item.fill(names) {
                    None if item.is_rule_like() => None,
                    filled => Some(filled),
                });
                Some(self.with_items(kept.collect::<Option<_>>()?))
            }
            Content::Map(entries) => {
                let is_include = self.get("include").is_some();
                let filled = entries.iter().map(|(key, value)| match key.as_text() {
                    Some("with") if is_include => Some((key.clone(), value.pass_on(names))),
                    _ => Some((key.fill(names)?, value.fill(names)?)),
                });
                Some(self.with_entries(filled.collect::<Option<_>>()?))
            }
        }
    }

    fn has_slot(&self) -> bool {
        match &self.content {
            Content::Null => false,
            Content::Text(_) | Content::Lent(_) => self.as_text().is_some_and(|text| text.contains('<')),
            Content::List(items) => items.iter().any(Node::has_slot),
            Content::Map(entries) => entries.iter().any(|(key, value)| key.has_slot() || value.has_slot()),
        }
    }

    fn is_rule_like(&self) -> bool {
        let keys = ["from", "to", "value", "cases", "with", "when", "drop", "steps", "include"];
        let Content::Map(entries) = &self.content else { return false };
        entries.iter().any(|(key, _)| key.as_text().is_some_and(|key| keys.contains(&key)))
    }

    /// Fills the names that an `include` hands to an inner fragment, where `~` stays `~`.
    fn pass_on(&self, names: &[(String, Node)]) -> Node {
        let Content::Map(entries) = &self.content else { return self.clone() };
        let mut null = self.clone();
        null.content = Content::Null;
        let passed =
            entries.iter().map(|(key, value)| (key.clone(), value.fill(names).unwrap_or(null.clone())));
        self.with_entries(passed.collect())
    }
}
