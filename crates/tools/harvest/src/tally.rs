//! What a harvest has got so far.

use std::collections::HashMap;
use std::hash::BuildHasher;

use depara_record::Finding;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use crate::codes::{CHANGED, CODES, FEWER, ILLEGAL_CHARACTER, MORE, REPAIRED};
use crate::progress::{Note, Progress};
use crate::{plan::Plan, record::Record};

/// A repository that damages every record must not fill the memory with findings.
const MOST_FINDINGS: usize = 1000;

/// What a finished harvest wrote, over all the runs that it took.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// The records written, deleted ones included.
    pub records: u64,
    /// Those that are only the header of a deleted record.
    pub deleted: u64,
    /// Those that an earlier run had already fetched.
    pub resumed: u64,
    /// The metadata prefix.
    pub format: String,
    /// What was repaired or is in doubt. After the first thousand, one finding counts the rest.
    pub findings: Vec<Finding>,
}

/// What one page added. A harvest is resumed by replaying these.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Step {
    /// The identifier of each new record, and a hash of its content.
    pub(crate) records: Vec<(String, u64)>,
    pub(crate) deleted: u64,
    pub(crate) notes: Vec<Note>,
    pub(crate) total: Option<u64>,
    /// Where the list goes on. Without one, it has ended.
    pub(crate) token: Option<String>,
}

#[derive(Default)]
pub(crate) struct Tally {
    seen: HashMap<String, u64>,
    deleted: u64,
    resumed: u64,
    notes: Vec<Note>,
    unlisted: u64,
    total: Option<u64>,
    pub(crate) pages: u64,
    pub(crate) token: Option<String>,
}

impl Tally {
    /// Enters a record in the step, and says whether it is new.
    pub(crate) fn admit(&mut self, record: &Record, step: &mut Step) -> bool {
        let hash = FxBuildHasher.hash_one(&record.xml);
        let key =
            if record.identifier.is_empty() { format!("#{hash:016x}") } else { record.identifier.clone() };
        if let Some(first) = self.seen.get(&key) {
            step.notes.extend((*first != hash).then(|| Note::new(&CHANGED, &key)));
            return false;
        }
        step.notes.extend(record.was_malformed.then(|| Note::new(&REPAIRED, &key)));
        step.notes.extend(record.had_illegal_characters.then(|| Note::new(&ILLEGAL_CHARACTER, &key)));
        step.deleted += u64::from(record.is_deleted);
        step.records.push((key.clone(), hash));
        self.seen.insert(key, hash);
        true
    }

    /// Counts a step whose records were admitted.
    pub(crate) fn add(&mut self, step: Step) {
        for note in step.notes {
            match self.notes.len() {
                _ if self.notes.contains(&note) => {}
                MOST_FINDINGS.. => self.unlisted += 1,
                _ => self.notes.push(note),
            }
        }
        self.deleted = self.deleted.saturating_add(step.deleted);
        self.pages += 1;
        (self.total, self.token) = (step.total.or(self.total), step.token);
    }

    /// Counts a step of an earlier run.
    pub(crate) fn replay(&mut self, mut step: Step) {
        self.seen.extend(step.records.drain(..));
        self.resumed = self.records();
        self.add(step);
    }

    pub(crate) fn records(&self) -> u64 {
        self.seen.len() as u64
    }

    pub(crate) fn has_ended(&self) -> bool {
        self.pages > 0 && self.token.is_none()
    }

    pub(crate) fn progress(&self) -> Progress {
        Progress { records: self.records(), total: self.total, waiting: None }
    }

    pub(crate) fn summary(&self, plan: &Plan) -> Summary {
        let finding =
            |Note(id, value): &Note| Some(CODES.iter().find(|code| code.id == id)?.finding().value(value));
        let mut findings: Vec<Finding> = plan.notes.iter().chain(&self.notes).filter_map(finding).collect();
        findings.extend((self.unlisted > 0).then(|| MORE.finding().value(&self.unlisted.to_string())));
        let announced = self.total.filter(|total| *total > self.records());
        findings.extend(announced.map(|total| FEWER.finding().value(&total.to_string())));
        let (records, format) = (self.records(), plan.prefix.clone());
        Summary { records, deleted: self.deleted, resumed: self.resumed, format, findings }
    }
}
