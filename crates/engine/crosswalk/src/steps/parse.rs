//! `imprint`, `thesis-note` and the other parsers: `{imprint: year}` keeps one part of each text.

use std::borrow::Cow;

use depara_grammar::{Grammar, Parser};
use depara_record::{MAX_VALUES, Name};
use depara_select::Item;
use depara_yaml::Node;
use smallvec::SmallVec;

use super::{Env, Made, Step, replace_each};
use crate::compiler::Compiler;

struct Parse {
    grammar: Grammar,
    parser: &'static Parser,
    part: &'static str,
}

pub(super) fn new(parser: &'static Parser, part: Option<&Node>, compiler: &Compiler<'_>) -> Made {
    let choices: Vec<_> = parser.parts.iter().map(|part| (*part, *part)).collect();
    let part = part.map(|part| part.choice(&choices)).transpose()?.or(parser.parts.first().copied());
    Ok(Box::new(Parse { grammar: compiler.grammar.clone(), parser, part: part.unwrap_or_default() }))
}

/// The texts that are read from an item, each with a role if it tells one.
pub(super) type Found<'t> = SmallVec<[(Cow<'t, str>, Option<Name>); 2]>;

/// Replaces each item by what `read` finds in its text.
pub(super) fn read_each<'a, 'r>(
    items: &mut Vec<Item<'r>>,
    env: &mut Env<'a, 'r>,
    mut read: impl FnMut(&Item<'r>, &mut Env<'a, 'r>) -> Found<'r>,
) {
    replace_each(items, |item, items| {
        let found = read(&item, env);
        let count = u16::try_from(found.len()).unwrap_or(u16::MAX);
        for (at, (text, role)) in found.into_iter().enumerate().take(MAX_VALUES + 1) {
            let place = u16::try_from(at + 1).unwrap_or(u16::MAX);
            let (part, parts) = if count > 1 { (place, count) } else { (item.part, item.parts) };
            items.push(Item { part, parts, role: role.or(item.role), text: env.keep(text), ..item });
        }
    });
}

impl Step for Parse {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        read_each(items, env, |item, env| {
            let reading = env.readings.parts(self.parser, &self.grammar, item.text);
            let mut found = Found::new();
            for piece in reading.pieces.iter().filter(|piece| piece.part == self.part) {
                env.became(item, piece.read, &piece.text);
                found.push((env.scope.source.keep(&piece.text).into(), None));
            }
            if !found.is_empty() {
                reading.labels.iter().for_each(|label| env.became(item, label, ""));
                let doubt = reading.doubt.filter(|(part, _)| *part == self.part);
                doubt.into_iter().for_each(|(_, code)| env.find(item, code.finding()));
            }
            found
        });
    }
}
