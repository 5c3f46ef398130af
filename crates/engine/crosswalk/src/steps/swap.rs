//! `swap`: puts one text in the place of another, letter for letter. `{swap: {"-": ""}}` takes hyphens out.

use bumpalo::Bump;
use depara_record::{Result, find_text};
use depara_select::Item;
use depara_yaml::Node;

use super::{Env, MAX_BYTES, Made, Step, change_each};
use crate::compiler::Compiler;

struct Swap(Vec<(String, String)>);

pub(super) fn new(node: &Node, _: &Compiler<'_>) -> Made {
    let pair = |(old, new): &(Node, Node)| match old.text()? {
        "" => Err(old.expected("a text to look for", "um texto a procurar")),
        text => Ok((text.to_owned(), if new.is_null() { "" } else { new.text()? }.to_owned())),
    };
    Ok(Box::new(Swap(node.entries()?.iter().map(pair).collect::<Result<_>>()?)))
}

impl Step for Swap {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        change_each(items, |item| {
            for (old, new) in &self.0 {
                if let Some(first) = find_text(item.text, old) {
                    let swapped = swap(item.text, first, (old, new), env.scope.source.arena());
                    env.reform(item, item.text, swapped);
                }
            }
            true
        });
    }
}

fn swap<'r>(mut rest: &str, first: usize, (old, new): (&str, &str), arena: &'r Bump) -> &'r str {
    let (mut text, mut next) =
        (bumpalo::collections::String::with_capacity_in(rest.len() + new.len(), arena), Some(first));
    // Past the limit the record is rejected, so there is no use in growing it further.
    while let Some(at) = next.filter(|_| text.len() <= MAX_BYTES) {
        text.push_str(&rest[..at]);
        text.push_str(new);
        rest = &rest[at + old.len()..];
        next = find_text(rest, old);
    }
    text.push_str(rest);
    text.into_bump_str()
}
