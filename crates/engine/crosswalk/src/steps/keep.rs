//! `first`, `last` and `rest`: keeping a part of the list of values.

use depara_select::Item;

use super::{Env, Step};

/// Gives the positions to keep, out of a length that is never 0.
struct Keep(fn(usize) -> std::ops::Range<usize>);

pub(super) fn first() -> Box<dyn Step> {
    Box::new(Keep(|_| 0..1))
}

pub(super) fn last() -> Box<dyn Step> {
    Box::new(Keep(|len| len - 1..len))
}

pub(super) fn rest() -> Box<dyn Step> {
    Box::new(Keep(|len| 1..len))
}

impl Step for Keep {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, _: &mut Env<'_, 'r>) {
        let kept = self.0(items.len());
        items.truncate(kept.end);
        items.drain(..kept.start);
    }
}
