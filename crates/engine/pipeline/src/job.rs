//! What a run is asked to do, and how it can be watched.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use depara_crosswalk::Trace;
use depara_record::{Fate, Finding, Lang, Name, ReadOptions, Record, Result};
use depara_report::Place;

use crate::codes::STOPPED;
use crate::{Excerpt, Location, Mappings, Part};

/// What to do with the records.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Task {
    /// Map, check and encode them.
    #[default]
    Convert,
    /// Check them as they are against `to`.
    Validate,
    /// Only read them, and infer their profile.
    Read,
}

/// Where records go.
pub enum Output<'w> {
    /// Nowhere. They are still encoded, so that the ledger is the same.
    Nowhere,
    /// A stream, and whether it is a terminal, which takes no binary format.
    Stream(Box<dyn Write + Send + 'w>, bool),
    /// A file or, if the path ends in a separator or is a folder, a file for each record.
    Path(PathBuf),
}

/// The options of a run. Each is the command line's option of the same name.
#[derive(Default)]
pub struct Job {
    /// What to do.
    pub task: Task,
    /// The inputs, in order.
    pub inputs: Vec<Location>,
    /// The inputs' format.
    pub read: Option<String>,
    /// Overrides of what readers detect.
    pub reading: ReadOptions,
    /// The source profile.
    pub from: Option<String>,
    /// The target profile, or the one to validate against.
    pub to: Option<String>,
    /// Crosswalks to chain.
    pub crosswalks: Vec<String>,
    /// The output's format.
    pub write: Option<String>,
    /// Fields to fill where empty, with their values.
    pub defaults: Vec<(String, String)>,
    /// Fields to replace, with their values.
    pub sets: Vec<(String, String)>,
    /// Files of words to add to the built-in vocabularies.
    pub words: Vec<String>,
    /// Fields and texts that are no restriction on access, whatever they seem to say.
    pub not_restrictions: Vec<String>,
    /// Required fields of the target that this run does not require.
    pub optional: Vec<String>,
    /// The column whose value makes one record of the rows that share it.
    pub group_by: Option<String>,
    /// Whether to make one record of those that describe the same work.
    pub merge_duplicates: bool,
    /// Whether numeric dates put the month first.
    pub month_first: bool,
    /// Whether to reject records that have an error.
    pub strict: bool,
    /// The codes of findings to make errors.
    pub deny: Vec<String>,
    /// The codes of findings to silence.
    pub allow: Vec<String>,
    /// The column that names each item's files.
    pub file_column: Option<String>,
    /// The folder that holds those files.
    pub files: Option<PathBuf>,
    /// The handles of collections, for items that name none.
    pub collections: Vec<String>,
    /// The most records in one output file.
    pub batch_size: Option<u64>,
    /// For a run that writes no file, the path whose extension chooses the format.
    pub intended_output: Option<PathBuf>,
    /// Where to write reports.
    pub reports: Vec<PathBuf>,
    /// Where to list the values that are not mapped.
    pub leftovers: Option<PathBuf>,
    /// Where to keep rejected records.
    pub rejects: Option<PathBuf>,
    /// How many workers to use, if not one for each core.
    pub jobs: Option<usize>,
    /// The language of the reports that are for people.
    pub lang: Lang,
    /// Handle only the record with this number, and trace its rules.
    pub only_record: Option<u64>,
    /// The profiles and crosswalks compiled so far, and the mapping files that are held in memory.
    pub mappings: Arc<Mappings>,
    /// Records already cut, to read before the inputs.
    pub excerpt: Option<Arc<Excerpt>>,
    /// Ends the run with an error once it is set.
    pub stop: Option<Arc<AtomicBool>>,
}

impl Job {
    /// The same job, with no inputs.
    pub fn again(&self) -> Job {
        Job {
            inputs: Vec::new(),
            read: self.read.clone(),
            reading: self.reading.clone(),
            from: self.from.clone(),
            to: self.to.clone(),
            crosswalks: self.crosswalks.clone(),
            write: self.write.clone(),
            defaults: self.defaults.clone(),
            sets: self.sets.clone(),
            words: self.words.clone(),
            not_restrictions: self.not_restrictions.clone(),
            optional: self.optional.clone(),
            group_by: self.group_by.clone(),
            deny: self.deny.clone(),
            allow: self.allow.clone(),
            file_column: self.file_column.clone(),
            files: self.files.clone(),
            collections: self.collections.clone(),
            intended_output: self.intended_output.clone(),
            reports: self.reports.clone(),
            leftovers: self.leftovers.clone(),
            rejects: self.rejects.clone(),
            mappings: self.mappings.clone(),
            excerpt: self.excerpt.clone(),
            stop: self.stop.clone(),
            ..*self
        }
    }

    /// An error if the run has been told to stop.
    pub fn heed_stop(&self) -> Result<()> {
        let is_stopped = self.stop.as_ref().is_some_and(|stop| stop.load(Ordering::Relaxed));
        if is_stopped { Err(STOPPED.finding().into()) } else { Ok(()) }
    }
}

/// What became of a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// It was written or checked.
    Written,
    /// It was filtered out, or had been deleted.
    Skipped,
    /// It could not be read or written, or `strict` turned it away.
    Rejected,
}

/// All that is known of one record.
pub struct Seen<'a> {
    /// Where it is.
    pub place: &'a Place,
    /// What became of it.
    pub status: Status,
    /// The headings of its table, if it is a row.
    pub headings: &'a [Name],
    /// The record as read; empty if it could not be.
    pub read: &'a Record,
    /// The fate of each value read; none if it did not get as far as the writer.
    pub fates: &'a [Fate],
    /// The words of its mapped values that are not in the output.
    pub parts: &'a [Part],
    /// The record as it went to the writer. Each value's origins are indices into `read`.
    pub written: &'a Record,
    /// Its findings.
    pub findings: &'a [Finding],
    /// What each rule did, with [`Job::only_record`].
    pub traces: &'a [Trace],
}

/// How far a run has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    /// The records read.
    pub records: u64,
    /// The bytes taken from the inputs. Formats that are not read as a stream do not count theirs.
    pub bytes: u64,
    /// The size of the inputs, if they are all files.
    pub total_bytes: Option<u64>,
}

type OnRecord<'a> = &'a mut dyn FnMut(&Seen<'_>) -> Result<()>;

/// What to call during a run.
#[derive(Default)]
pub struct Watch<'a> {
    /// Called after each batch.
    pub progress: Option<&'a mut dyn FnMut(Progress)>,
    /// Called for each record, in order. This costs a copy of each.
    pub record: Option<OnRecord<'a>>,
}
