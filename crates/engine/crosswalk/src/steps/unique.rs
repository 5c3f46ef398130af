//! `unique`: one of each value, whatever its case, accents, spacing and punctuation.

use depara_select::Item;
use depara_values::fold;
use rustc_hash::FxHashMap;

use super::{Env, Step};

struct Unique;

pub(super) fn new() -> Box<dyn Step> {
    Box::new(Unique)
}

impl Step for Unique {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        if items.len() < 2 {
            return;
        }
        let (mut firsts, mut sources) = (FxHashMap::default(), Vec::<Vec<u32>>::new());
        items.retain(|item| {
            // Signs that tell terms apart, as in C++ and C#, are not punctuation.
            let signs: String = item.text.matches(['+', '#']).collect();
            let first = *firsts.entry(fold(item.text) + &signs).or_insert(sources.len());
            let is_new = first == sources.len();
            sources.extend(is_new.then(Vec::new));
            sources[first].extend_from_slice(item.sources);
            is_new
        });
        for (item, sources) in items.iter_mut().zip(sources) {
            item.sources = env.scope.source.arena().alloc_slice_copy(&sources);
        }
    }
}
