//! A vocabulary whose terms are kinds of word, searched without allocating.

use depara_values::hash_on;
use rustc_hash::FxHashMap;

use crate::terms::Terms;

/// The kinds of each word, as bits. Case, accents and punctuation do not count.
pub struct Classes(FxHashMap<u64, u32>);

#[inline]
fn hash(start: u64, word: &str) -> u64 {
    hash_on(start, word, usize::MAX)
}

impl Classes {
    /// The term at each place of `order` gives its spellings the bit of that place.
    pub(crate) fn new(terms: &Terms, order: &[&str]) -> Classes {
        let mut bits = vec![0; terms.len];
        for (term, row) in terms.cells(0) {
            bits[row] = order.iter().position(|known| *known == term).map_or(0, |place| 1 << place);
        }
        let mut classes = FxHashMap::with_capacity_and_hasher(terms.spellings().len(), Default::default());
        terms.spellings().for_each(|(word, row)| *classes.entry(hash(0, word)).or_default() |= bits[row]);
        classes.remove(&0);
        Classes(classes)
    }

    /// The kinds of a word.
    #[inline]
    pub fn of(&self, word: &str) -> u32 {
        self.0.get(&hash(0, word)).copied().unwrap_or(0)
    }

    /// The kinds of two words that are listed as one.
    pub fn of_both(&self, first: &str, second: &str) -> u32 {
        self.0.get(&hash(hash(0, first), second)).copied().unwrap_or(0)
    }
}
