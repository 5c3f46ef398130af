//! Running a conversion, and watching it.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use depara_pipeline::{Job, Output, Seen, Task, Watch};

use crate::kept::Spool;
use crate::{Conversion, Error, Record, Report};

type OnRecord<'a> = Box<dyn FnMut(Record<'_>) + 'a>;

/// A conversion about to run, and what to call meanwhile. The calls are made on the thread that runs it.
#[must_use = "a run does nothing until it is written or validated"]
pub struct Run<'a> {
    conversion: Conversion,
    on_record: Option<OnRecord<'a>>,
    on_progress: Option<Box<dyn FnMut(Progress) + 'a>>,
}

impl Conversion {
    /// Goes on to say what to call for each record, and as the run advances.
    pub fn watch<'a>(self) -> Run<'a> {
        Run { conversion: self, on_record: None, on_progress: None }
    }

    /// Converts the records and writes them to a stream.
    pub fn write_to(self, writer: impl Write + Send) -> Result<Report, Error> {
        self.watch().write_to(writer)
    }

    /// Converts the records and writes them to a file or a folder, whole or not at all.
    pub fn write_to_path(self, path: impl Into<PathBuf>) -> Result<Report, Error> {
        self.watch().write_to_path(path)
    }

    /// Checks the records as they are against a profile. What was said of mapping them is ignored.
    pub fn validate(self, profile: impl Into<String>) -> Result<Report, Error> {
        self.watch().validate(profile)
    }
}

impl<'a> Run<'a> {
    /// Calls this for each record in order, with the skipped and the rejected ones.
    pub fn on_record(self, see: impl FnMut(Record<'_>) + 'a) -> Run<'a> {
        Run { on_record: Some(Box::new(see)), ..self }
    }

    /// Calls this every few hundred records.
    pub fn on_progress(self, show: impl FnMut(Progress) + 'a) -> Run<'a> {
        Run { on_progress: Some(Box::new(show)), ..self }
    }

    /// Converts the records and writes them to a stream.
    pub fn write_to(self, writer: impl Write + Send) -> Result<Report, Error> {
        self.run(Output::Stream(Box::new(writer), false))
    }

    /// Converts the records and writes them to a file or a folder, whole or not at all.
    pub fn write_to_path(self, path: impl Into<PathBuf>) -> Result<Report, Error> {
        self.run(Output::Path(path.into()))
    }

    /// Converts the records and prints them. A zip or a workbook is not sent to a terminal.
    pub fn write_to_stdout(self) -> Result<Report, Error> {
        self.run(Output::Stream(Box::new(io::stdout()), io::stdout().is_terminal()))
    }

    /// Converts the records and writes none. Their fates and findings are as if it had.
    pub fn write_nowhere(self) -> Result<Report, Error> {
        self.run(Output::Nowhere)
    }

    /// Checks the records as they are against a profile. What was said of mapping them is ignored.
    pub fn validate(mut self, profile: impl Into<String>) -> Result<Report, Error> {
        let job = self.conversion.job;
        let unmapped =
            Job { from: None, write: None, crosswalks: vec![], defaults: vec![], sets: vec![], ..job };
        self.conversion.job = Job { task: Task::Validate, to: Some(profile.into()), ..unmapped };
        self.run(Output::Nowhere)
    }

    fn run(self, output: Output<'_>) -> Result<Report, Error> {
        let Conversion { mut job, kept } = self.conversion;
        let spool = Spool::new(&kept, &mut job).map_err(Error)?;
        let mut show = self.on_progress.map(|mut show| move |progress| show(Progress(progress)));
        let mut see = self.on_record.map(|mut see| {
            move |seen: &Seen<'_>| {
                see(Record(seen));
                Ok(())
            }
        });
        let watch = Watch { progress: show.as_mut().map(|f| f as _), record: see.as_mut().map(|f| f as _) };
        job.run(output, watch).and_then(|report| Ok(Report(report, spool.read()?))).map_err(Error)
    }
}

/// How far a run has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress(pub(crate) depara_pipeline::Progress);

impl Progress {
    /// How many records have been read.
    pub fn records(self) -> u64 {
        self.0.records
    }

    /// How many bytes have been read and how many there are, where the inputs can tell.
    pub fn bytes(self) -> Option<(u64, u64)> {
        // A workbook is not read as a stream, so its bytes stay near zero and tell nothing.
        let total = self.0.total_bytes.filter(|_| self.0.bytes > self.0.records.saturating_mul(16));
        total.map(|total| (self.0.bytes, total))
    }
}
