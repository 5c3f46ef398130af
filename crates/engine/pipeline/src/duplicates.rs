//! Noticing records that repeat an identifier, or describe the same work.

use std::hash::BuildHasher;
use std::sync::Arc;

use depara_record::{Finding, Name};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::codes::{DUPLICATE, DUPLICATES_UNCHECKED, LIKELY_DUPLICATE};
use crate::combine::{Identity, Traits};

/// How many identifiers a conversion remembers, so that its memory stays flat.
pub(crate) const REMEMBERED: usize = 100_000;

/// How many volumes or editions of one title are told apart.
const RIVALS: u64 = 16;

/// The hash of each identifier seen, with the input and the record that had it first.
pub(crate) struct Duplicates {
    firsts: FxHashMap<u64, (u32, u32)>,
    works: FxHashMap<u64, (Traits, (u32, u32))>,
    inputs: Vec<Arc<str>>,
    limit: usize,
    is_full: bool,
}

impl Duplicates {
    pub(crate) fn new(limit: usize) -> Duplicates {
        Duplicates {
            firsts: FxHashMap::default(),
            works: FxHashMap::default(),
            inputs: Vec::new(),
            limit,
            is_full: false,
        }
    }

    /// Remembers an identifier, or tells where another record had it.
    pub(crate) fn check(
        &mut self,
        field: Name,
        text: &str,
        input: &Arc<str>,
        record: u64,
    ) -> Option<Finding> {
        let hash = FxBuildHasher.hash_one((field.as_str(), text));
        let here = self.here(input, record);
        let Some(first) = self.firsts.get(&hash).copied() else {
            self.is_full |= self.firsts.len() >= self.limit;
            if !self.is_full {
                self.firsts.insert(hash, here);
            }
            return None;
        };
        (first != here).then(|| DUPLICATE.finding().field(field).value(text).detail(self.name(first)))
    }

    /// Remembers a work, or tells where another record described it.
    pub(crate) fn check_work(&mut self, work: &Identity, input: &Arc<str>, record: u64) -> Option<Finding> {
        let here = self.here(input, record);
        for key in [work.doi, work.description].into_iter().filter(|key| *key != 0) {
            for key in (0..RIVALS).map(|step| key.wrapping_add(step)) {
                match self.works.get(&key) {
                    Some((traits, first)) if traits.allow(&work.traits) => {
                        return Some(LIKELY_DUPLICATE.finding().detail(self.name(*first)));
                    }
                    Some(_) => continue,
                    None if self.works.len() < self.limit => {
                        self.works.insert(key, (work.traits, here));
                    }
                    None => {}
                }
                break;
            }
        }
        None
    }

    fn here(&mut self, input: &Arc<str>, record: u64) -> (u32, u32) {
        let is_new = !self.inputs.last().is_some_and(|last| Arc::ptr_eq(last, input));
        self.inputs.extend((is_new && self.inputs.len() < self.limit).then(|| input.clone()));
        let is_known = self.inputs.last().is_some_and(|last| Arc::ptr_eq(last, input));
        ((self.inputs.len() - usize::from(is_known)) as u32, record as u32)
    }

    fn name(&self, (input, record): (u32, u32)) -> String {
        [self.inputs.get(input as usize).map_or("", |name| name), " #", itoa::Buffer::new().format(record)]
            .concat()
    }

    /// Says so if some identifiers were not remembered.
    pub(crate) fn closing_finding(&self) -> Option<Finding> {
        self.is_full.then(|| DUPLICATES_UNCHECKED.finding().detail(self.limit))
    }
}
