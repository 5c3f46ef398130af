//! What a worker hands the collector for each batch.

use std::ops::Range;

use depara_crosswalk::Trace;
use depara_record::{Fate, Finding, Name, Record};
use depara_report::FieldCount;

use crate::combine::Identity;
use crate::{Part, Status};

/// What a worker made of a batch. The records' shares of each list lie end to end.
#[derive(Default)]
pub(crate) struct Done {
    pub(crate) records: Vec<Outcome>,
    pub(crate) encoded: Vec<u8>,
    pub(crate) leftovers: Vec<u8>,
    pub(crate) findings: Vec<Finding>,
    /// What became of each field's values.
    pub(crate) counts: Vec<FieldCount>,
    /// The counts that stand for all the written records, where those have no share of their own.
    pub(crate) batch_counts: Range<usize>,
    pub(crate) written: Vec<Name>,
    pub(crate) flows: Vec<(Name, Name)>,
    pub(crate) identifiers: Vec<(Name, Range<usize>)>,
    /// The text of the ids and identifiers.
    pub(crate) text: String,
    pub(crate) encodings: Vec<&'static str>,
}

impl Done {
    /// An empty one with room for a batch like this, since growing the long lists means copying them.
    pub(crate) fn next(&self) -> Done {
        fn like<T>(list: &[T]) -> Vec<T> {
            Vec::with_capacity(list.len().min((1 << 20) / size_of::<T>()) * 3 / 2)
        }
        Done {
            records: like(&self.records),
            encoded: like(&self.encoded),
            findings: like(&self.findings),
            counts: like(&self.counts),
            written: like(&self.written),
            ..Done::default()
        }
    }

    /// Adds to [`text`](Done::text), and gives the part added.
    pub(crate) fn store(&mut self, text: &str) -> Range<usize> {
        self.text.push_str(text);
        self.text.len() - text.len()..self.text.len()
    }
}

/// One record's status, and its shares of [`Done`]'s lists.
pub(crate) struct Outcome {
    /// Its position in its batch.
    pub(crate) position: usize,
    pub(crate) status: Status,
    pub(crate) merging: Merging,
    pub(crate) id: Range<usize>,
    pub(crate) encoded: Range<usize>,
    pub(crate) findings: Range<usize>,
    pub(crate) shares: Shares,
    pub(crate) details: Option<Box<Details>>,
}

/// A record's part in a merge, with the index in the run of the record that is written for all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Merging {
    Alone,
    Leads(u32),
    TakenIn(u32),
}

/// The shares that only a written record has.
#[derive(Default)]
pub(crate) struct Shares {
    pub(crate) identity: Option<Identity>,
    pub(crate) leftovers: Range<usize>,
    pub(crate) counts: Range<usize>,
    pub(crate) written: Range<usize>,
    pub(crate) flows: Range<usize>,
    pub(crate) identifiers: Range<usize>,
}

pub(crate) struct Details {
    pub(crate) read: Record,
    pub(crate) written: Record,
    pub(crate) fates: Vec<Fate>,
    pub(crate) parts: Vec<Part>,
    pub(crate) traces: Vec<Trace>,
}
