//! `--group-by` and `--merge-duplicates`: making one record of several.
//!
//! The last record may belong with the first, so all of them wait in a temporary file. They then go to the
//! workers in their own order and batches, and the first of each set takes in the others.

mod links;
mod store;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use depara_record::{Error, Finding, Name, Parsed, Record, Result};
use depara_values::{folded_eq, nearest};

use self::links::Links;
use self::store::Store;
use crate::Job;
use crate::codes::{GROUPED, MERGED, NO_GROUP_COLUMN};
use crate::combine::{Roles, push_cell};
use crate::converter::Converter;
use crate::done::Merging;
use crate::input::Batch;
use crate::shared::{Origin, Shared};

/// The records of a run while they are being set aside.
pub(crate) struct Merger {
    store: Store,
    shared: Arc<Shared>,
    column: Option<String>,
    merges_duplicates: bool,
    /// The hash of each row's table and value in the column, with the row's index.
    keys: Vec<(u64, u32)>,
    /// The input that has been found to have the column.
    checked: Option<Arc<Origin>>,
    row: Record,
}

/// The records of a run, and which of them go together.
pub(crate) struct Merges {
    store: Store,
    groups: Links,
    duplicates: Links,
}

impl Merger {
    /// `None` if the job merges nothing.
    pub(crate) fn new(job: &Job, shared: &Arc<Shared>) -> Result<Option<Merger>> {
        let (column, merges_duplicates, shared) =
            (job.group_by.clone(), job.merge_duplicates, shared.clone());
        if column.is_none() && !merges_duplicates {
            return Ok(None);
        }
        let (store, keys, row) = (Store::new()?, Vec::new(), Record::default());
        Ok(Some(Merger { store, shared, column, merges_duplicates, keys, checked: None, row }))
    }

    pub(crate) fn add(&mut self, origin: &Arc<Origin>, batch: Batch) -> Result<()> {
        if let Some(wanted) = self.column.as_deref().filter(|_| batch.records().len() > 0) {
            let headings = batch.parser.headings();
            let column =
                headings.iter().copied().find(|name| folded_eq(name.as_str(), &depara_values::fold(wanted)));
            if column.is_none() && !self.checked.as_ref().is_some_and(|checked| Arc::ptr_eq(checked, origin))
            {
                let near = nearest(wanted, headings.iter().map(|name| name.as_str()));
                return Err(
                    Error::from(NO_GROUP_COLUMN.finding().value(wanted).suggest(near)).in_file(&origin.name)
                );
            }
            self.checked = Some(origin.clone());
            for ((raw, _), index) in batch.records().zip(self.store.len()..) {
                self.row.clear();
                if batch.parser.parse(raw, &mut self.row, &mut Vec::new()) == Parsed::Record {
                    let key =
                        group_key(&self.row, column, (Arc::as_ptr(origin).addr(), batch.parser.sheet()));
                    self.keys.extend(key.map(|key| (key, index)));
                }
            }
        }
        self.store.add(origin, batch)
    }

    /// Works out which records go together, and calls `wait` after each batch.
    pub(crate) fn finish(mut self, wait: impl Fn() -> Result<()>) -> Result<Arc<Merges>> {
        self.store.close()?;
        let count = self.store.len();
        let groups = Links::of_keys(count, self.keys);
        let mut merges = Merges { store: self.store, groups, duplicates: Links::default() };
        if self.merges_duplicates {
            let (mut converter, mut roles, mut identities) =
                (Converter::default(), Roles::new(&self.shared.roles), Vec::new());
            for at in 0..merges.store.batches() {
                wait()?;
                let (origin, batch, first) = merges.store.batch(at)?;
                for ((raw, _), index) in batch.records().zip(first..) {
                    converter.start(&self.shared);
                    let is_sound = merges.groups.leader(index).is_none()
                        && merges.read(index, raw, &batch, &mut converter)? == Parsed::Record
                        && converter.map(origin.route.of(&converter.read)).is_none();
                    let identity = is_sound.then(|| roles.identity(converter.current(), &converter.read));
                    identities.push(identity.unwrap_or_default());
                }
            }
            merges.duplicates = Links::of_works(identities);
        }
        Ok(Arc::new(merges))
    }
}

/// Rows of different tables are never one record, since each numbers its own.
fn group_key(row: &Record, column: Option<Name>, table: impl Hash) -> Option<u64> {
    let (mut hasher, mut is_filled) = (DefaultHasher::new(), false);
    table.hash(&mut hasher);
    for value in row.values().filter(|value| Some(value.name()) == column && !value.text().trim().is_empty())
    {
        depara_values::nfc(value.text().trim()).hash(&mut hasher);
        is_filled = true;
    }
    is_filled.then(|| hasher.finish())
}

impl Merges {
    /// The batches as they were cut, each with the index in the run of its first record.
    pub(crate) fn batches(&self) -> impl Iterator<Item = Result<(Arc<Origin>, Batch, u32)>> {
        (0..self.store.batches()).map(|at| self.store.batch(at))
    }

    /// A record's part in a merge.
    pub(crate) fn part_of(&self, index: u32) -> Merging {
        let leader = self.groups.leader(index).unwrap_or(index);
        match self.duplicates.leader(leader).unwrap_or(leader) {
            leader if leader != index => Merging::TakenIn(leader),
            _ if self.groups.followers(index).chain(self.duplicates(index)).next().is_some() => {
                Merging::Leads(index)
            }
            _ => Merging::Alone,
        }
    }

    /// For a record that another takes in, the note that says so.
    pub(crate) fn taken_in(&self, index: u32) -> Option<Finding> {
        let Merging::TakenIn(leader) = self.part_of(index) else { return None };
        let code = if self.groups.leader(index).is_some() { &GROUPED } else { &MERGED };
        Some(code.finding().detail(self.store.name(leader)))
    }

    /// Reads a record, and after it the other rows of its group.
    pub(crate) fn read(
        &self,
        index: u32,
        raw: &[u8],
        batch: &Batch,
        converter: &mut Converter,
    ) -> Result<Parsed> {
        let parsed = batch.parser.parse(raw, &mut converter.read, &mut converter.work.findings);
        self.read_rows(index, converter).map(|()| parsed)
    }

    /// The same, for a record that is not at hand.
    pub(crate) fn read_stored(&self, index: u32, converter: &mut Converter) -> Result<Arc<Origin>> {
        let member = self.store.member(index)?;
        member.parser.parse(&member.raw, &mut converter.read, &mut converter.work.findings);
        self.read_rows(index, converter).map(|()| member.origin)
    }

    fn read_rows(&self, index: u32, converter: &mut Converter) -> Result<()> {
        let mut row = Record::default();
        for other in self.groups.followers(index) {
            let member = self.store.member(other)?;
            row.clear();
            member.parser.parse(&member.raw, &mut row, &mut converter.work.findings);
            depara_record::cap_findings(&mut converter.work.findings);
            converter.rows.push(converter.read.len());
            row.values().for_each(|value| push_cell(&mut converter.read, value));
        }
        Ok(())
    }

    /// The records that describe the same work as this one, which is the first of them.
    pub(crate) fn duplicates(&self, index: u32) -> impl Iterator<Item = u32> {
        self.duplicates.followers(index)
    }
}
