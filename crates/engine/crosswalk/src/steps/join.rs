//! `join`: `$aVidas secas $bromance` becomes `Vidas secas: romance`.

use bumpalo::Bump;
use bumpalo::collections::String as ArenaString;
use depara_record::Result;
use depara_select::Item;
use depara_yaml::Node;

use super::{Env, Made, Step};
use crate::compiler::Compiler;

/// What comes before each subfield code; with no code, before any other value.
struct Join(Vec<(Option<char>, String)>);

pub(super) fn new(node: &Node, _: &Compiler<'_>) -> Made {
    let joints = if node.is_map() { by_code(node, "else")? } else { vec![(None, node.text()?.to_owned())] };
    Ok(Box::new(Join(joints)))
}

/// Reads a map from subfield codes to texts, in which the key `other` has no code.
pub(crate) fn by_code(node: &Node, other: &str) -> Result<Vec<(Option<char>, String)>> {
    let entry = |(key, text): &(Node, Node)| {
        let name = key.text()?;
        let code = name.strip_prefix('$').unwrap_or(name).parse().ok();
        if code.is_none() && name != other {
            return Err(key.unknown(name, ["a", "b", "c", "…", other]));
        }
        Ok((code, text.text()?.to_owned()))
    };
    node.entries()?.iter().map(entry).collect()
}

/// Joins the subfields of each field with spaces, from `start` on.
pub(crate) fn join_subfields<'r>(items: &mut Vec<Item<'r>>, start: usize, arena: &'r Bump) {
    Join(Vec::new()).merge(items, start, true, arena);
}

impl Join {
    /// Makes one item of those of each MARC field, or else of them all.
    fn merge<'r>(&self, items: &mut Vec<Item<'r>>, start: usize, by_field: bool, arena: &'r Bump) {
        let (mut kept, mut at) = (start, start);
        while let Some(head) = items.get(at) {
            let field = head.marc_field();
            let goes_with = |next: &&Item<'r>| !by_field || (field.is_some() && next.marc_field() == field);
            let end = at + 1 + items[at + 1..].iter().take_while(goes_with).count();
            if end > at + 1 {
                (items[at].text, items[at].sources) = self.joined(&items[at..end], arena);
            }
            items[at].is_subfield = false;
            if kept < at {
                items[kept] = items[at];
            }
            (kept, at) = (kept + 1, end);
        }
        items.truncate(kept);
    }

    fn joined<'r>(&self, parts: &[Item<'r>], arena: &'r Bump) -> (&'r str, &'r [u32]) {
        const USUAL_JOINT: usize = 4;
        let joint = |code| self.0.iter().find(|(known, _)| *known == code).map(|(_, joint)| joint.as_str());
        let mut sources = bumpalo::collections::Vec::with_capacity_in(parts.len(), arena);
        parts.iter().flat_map(|part| part.sources).for_each(|source| sources.push(*source));
        let length = parts.iter().map(|part| part.text.len() + USUAL_JOINT).sum();
        let mut text = ArenaString::with_capacity_in(length, arena);
        for part in parts.iter().filter(|part| !part.text.is_empty()) {
            if !text.is_empty() {
                let joint = joint(part.anchor.and_then(|anchor| anchor.code()))
                    .or_else(|| joint(None))
                    .unwrap_or(" ");
                // "U.S." and ". Army" make "U.S. Army".
                text.push_str(if text.ends_with('.') && joint.starts_with(". ") {
                    &joint[1..]
                } else {
                    joint
                });
            }
            text.push_str(part.text);
        }
        (text.into_bump_str(), sources.into_bump_slice())
    }
}

impl Step for Join {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        match &mut items[..] {
            [only] => only.is_subfield = false,
            several => {
                let are_subfields = several.iter().any(|item| item.is_subfield);
                self.merge(items, 0, are_subfields, env.scope.source.arena());
            }
        }
    }
}
