//! The last answers to questions about texts, since the values of a controlled field are few and come again.

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxBuildHasher;

const SLOTS: usize = 512;
const MAX_TEXT_BYTES: usize = 200;

#[derive(Clone, Default)]
struct Answer {
    owner: u64,
    text: String,
    row: Option<usize>,
}

thread_local! {
    static ANSWERS: RefCell<Vec<Answer>> = RefCell::new(vec![Answer::default(); SLOTS]);
}

/// One question's share of each thread's answers.
pub struct Recent(u64);

impl Default for Recent {
    fn default() -> Recent {
        static OWNERS: AtomicU64 = AtomicU64::new(1);
        Recent(OWNERS.fetch_add(1, Ordering::Relaxed))
    }
}

impl Recent {
    /// What `search` gave for this text, if that is still known; else it is asked.
    #[inline]
    pub fn answer(&self, text: &str, search: impl FnOnce() -> Option<usize>) -> Option<usize> {
        if text.len() > MAX_TEXT_BYTES {
            return search();
        }
        let slot = FxBuildHasher.hash_one((self.0, text)) as usize % SLOTS;
        let known = |answer: &Answer| (answer.owner == self.0 && answer.text == text).then_some(answer.row);
        ANSWERS.with_borrow(|answers| known(&answers[slot])).unwrap_or_else(|| {
            let row = search();
            ANSWERS.with_borrow_mut(|answers| {
                let answer = &mut answers[slot];
                text.clone_into(&mut answer.text);
                (answer.owner, answer.row) = (self.0, row);
            });
            row
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_serves_only_its_own_vocabulary_and_text() {
        let (one, other) = (Recent::default(), Recent::default());
        for row in (0..4 * SLOTS).chain(0..4 * SLOTS) {
            assert_eq!(one.answer(&row.to_string(), || Some(row)), Some(row));
            assert_eq!(other.answer(&row.to_string(), || None), None);
        }
    }
}
