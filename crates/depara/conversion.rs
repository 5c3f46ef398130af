//! Setting up a conversion.

use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use depara_pipeline::{Job, Location};
use depara_record::Input;

use crate::{Kept, Lang};

/// A conversion being set up. Each method is the option of `depara convert` that it names.
///
/// Nothing is opened or checked until [`write_to`](Conversion::write_to),
/// [`write_to_path`](Conversion::write_to_path) or [`validate`](Conversion::validate) runs it.
/// [`watch`](Conversion::watch) runs it record by record, and [`compile`](Conversion::compile)
/// prepares it for many inputs.
#[derive(Default)]
#[must_use = "a conversion does nothing until it is written or validated"]
pub struct Conversion {
    pub(crate) job: Job,
    pub(crate) kept: Vec<Kept>,
}

impl Conversion {
    /// Starts with no input.
    pub fn new() -> Conversion {
        Conversion::default()
    }

    /// Reads a file or a folder. Its content decides the format.
    pub fn open(path: impl Into<PathBuf>) -> Conversion {
        Conversion::new().and_open(path)
    }

    /// Reads a stream, which messages call by `name`.
    pub fn from_reader(name: impl Into<String>, reader: impl Read + Send + 'static) -> Conversion {
        Conversion::new().and_read(name, reader)
    }

    fn with(mut self, change: impl FnOnce(&mut Job)) -> Conversion {
        change(&mut self.job);
        self
    }

    /// For an option that may change the vocabularies, which other conversions may share.
    fn with_words(self, change: impl FnOnce(&mut Job)) -> Conversion {
        self.with(|job| job.mappings = Arc::new(job.mappings.afresh())).with(change)
    }

    /// Reads another file or folder after those before it.
    pub fn and_open(self, path: impl Into<PathBuf>) -> Conversion {
        self.with(|job| job.inputs.push(Location::Path(path.into())))
    }

    /// Reads another stream after the inputs before it.
    pub fn and_read(self, name: impl Into<String>, reader: impl Read + Send + 'static) -> Conversion {
        self.with(|job| job.inputs.push(Location::Stream(Input::new(name, reader))))
    }

    /// `--read`: the input's format.
    pub fn read_as(self, format: impl Into<String>) -> Conversion {
        self.with(|job| job.read = Some(format.into()))
    }

    /// `--encoding`: the input's encoding.
    pub fn encoding(self, label: impl Into<String>) -> Conversion {
        self.with(|job| job.reading.encoding = Some(label.into()))
    }

    /// `--delimiter`: the ASCII character between the cells of a row.
    pub fn delimiter(self, byte: u8) -> Conversion {
        self.with(|job| job.reading.delimiter = Some(byte))
    }

    /// `--separator`: what stands between the values of one cell. An empty text leaves it `||`.
    pub fn separator(self, text: impl Into<String>) -> Conversion {
        self.with(|job| job.reading.separator = Some(text.into()).filter(|text| !text.is_empty()))
    }

    /// `--sheet`: the sheet of a workbook, by name or number.
    pub fn sheet(self, sheet: impl Into<String>) -> Conversion {
        self.with(|job| job.reading.sheet = Some(sheet.into()))
    }

    /// `--header-row`: the row that holds the headings; 0 if there is none.
    pub fn header_row(self, row: u64) -> Conversion {
        self.with(|job| job.reading.header_row = Some(row))
    }

    /// `--month-first`: reads 03/04/2020 as March 4.
    pub fn month_first(self) -> Conversion {
        self.with(|job| job.month_first = true)
    }

    /// Holds a crosswalk, profile, vocabulary or lookup table in memory, under a file's name.
    ///
    /// [`crosswalk`](Conversion::crosswalk), [`from`](Conversion::from) and [`to`](Conversion::to) find it by
    /// that name. It can name built-in mappings and others held this way, and never a file on the disk.
    pub fn mapping(self, name: impl Into<String>, content: impl Into<Vec<u8>>) -> Conversion {
        self.with(|job| job.mappings = Arc::new(job.mappings.with_file(name.into(), content.into())))
    }

    /// `--from`: the source profile, by name or path.
    pub fn from(self, profile: impl Into<String>) -> Conversion {
        self.with(|job| job.from = Some(profile.into()))
    }

    /// `--to`: the target profile, by name or path.
    pub fn to(self, profile: impl Into<String>) -> Conversion {
        self.with(|job| job.to = Some(profile.into()))
    }

    /// `-c`: a crosswalk, by name or path. Call it again to chain.
    pub fn crosswalk(self, crosswalk: impl Into<String>) -> Conversion {
        self.with_words(|job| job.crosswalks.push(crosswalk.into()))
    }

    /// `--words`: a file of words to add to the built-in vocabularies. It may be called again.
    pub fn words(self, file: impl Into<String>) -> Conversion {
        self.with_words(|job| job.words.push(file.into()))
    }

    /// `--not-a-restriction`: a column, field or wording that does not restrict access. It may be called again.
    pub fn not_a_restriction(self, text: impl Into<String>) -> Conversion {
        self.with_words(|job| job.not_restrictions.push(text.into()))
    }

    /// `--default`: fills a target field where it is empty.
    pub fn default_value(self, field: impl Into<String>, value: impl Into<String>) -> Conversion {
        self.with(|job| job.defaults.push((field.into(), value.into())))
    }

    /// `--set`: replaces a target field.
    pub fn set_value(self, field: impl Into<String>, value: impl Into<String>) -> Conversion {
        self.with(|job| job.sets.push((field.into(), value.into())))
    }

    /// `--optional`: a field that the target requires and this run does not. It may be called again.
    pub fn optional(self, field: impl Into<String>) -> Conversion {
        self.with(|job| job.optional.push(field.into()))
    }

    /// `--group-by`: makes one record of the rows that share a value in this column.
    pub fn group_by(self, column: impl Into<String>) -> Conversion {
        self.with(|job| job.group_by = Some(column.into()))
    }

    /// `--merge-duplicates`: makes one record of those that describe the same work.
    pub fn merge_duplicates(self) -> Conversion {
        self.with(|job| job.merge_duplicates = true)
    }

    /// `--write`: the output's format.
    pub fn write_as(self, format: impl Into<String>) -> Conversion {
        self.with(|job| job.write = Some(format.into()))
    }

    /// `--batch-size`: splits the output into files of at most so many records.
    pub fn batch_size(self, records: u64) -> Conversion {
        self.with(|job| job.batch_size = Some(records))
    }

    /// `--collection`: a DSpace collection's handle, for items that name none. It may be called again.
    pub fn collection(self, handle: impl Into<String>) -> Conversion {
        self.with(|job| job.collections.push(handle.into()))
    }

    /// `--files`: the folder that holds the items' files.
    pub fn files(self, folder: impl Into<PathBuf>) -> Conversion {
        self.with(|job| job.files = Some(folder.into()))
    }

    /// `--file-column`: the column or subfield that names each item's files.
    pub fn file_column(self, name: impl Into<String>) -> Conversion {
        self.with(|job| job.file_column = Some(name.into()))
    }

    /// `--deny`: makes findings with this code errors. It may be called again.
    pub fn deny(self, code: impl Into<String>) -> Conversion {
        self.with(|job| job.deny.push(code.into()))
    }

    /// `--allow`: silences findings with this code. It may be called again.
    pub fn allow(self, code: impl Into<String>) -> Conversion {
        self.with(|job| job.allow.push(code.into()))
    }

    /// `--strict`: rejects records that have an error.
    pub fn strict(self) -> Conversion {
        self.with(|job| job.strict = true)
    }

    /// `--report`: writes a report, of the kind that its extension names. It may be called again.
    pub fn report(self, path: impl Into<PathBuf>) -> Conversion {
        self.with(|job| job.reports.push(path.into()))
    }

    /// `--leftovers`: lists every value that is not in the output.
    pub fn leftovers(self, path: impl Into<PathBuf>) -> Conversion {
        self.with(|job| job.leftovers = Some(path.into()))
    }

    /// `--rejects`: keeps rejected records as they came.
    pub fn rejects(self, path: impl Into<PathBuf>) -> Conversion {
        self.with(|job| job.rejects = Some(path.into()))
    }

    /// Keeps a report or the leftovers in memory, for [`Report::kept`]. It may be called again.
    pub fn keep(mut self, what: Kept) -> Conversion {
        self.kept.extend((!self.kept.contains(&what)).then_some(what));
        self
    }

    /// `--lang`: the language of the HTML and XLSX reports.
    pub fn lang(self, lang: Lang) -> Conversion {
        self.with(|job| job.lang = lang)
    }

    /// `--jobs`: how many threads convert records.
    pub fn jobs(self, jobs: usize) -> Conversion {
        self.with(|job| job.jobs = Some(jobs))
    }

    /// Ends the run with the error `stopped`, and no file changed, soon after the flag is set.
    pub fn stop_when(self, flag: Arc<AtomicBool>) -> Conversion {
        self.with(|job| job.stop = Some(flag))
    }
}
