//! The one record loop: a cutter, the workers and the collector.

use std::num::NonZero;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

use crossbeam_channel::{Receiver, bounded};
use depara_record::{Encoder, Error, Name, Result, WriteFormat, WriteOptions};
use depara_report::Report;
use depara_select::Layout;

use crate::codes::{INTERNAL, TOO_MANY_NAMES};
use crate::collector::Collector;
use crate::combine::Roles;
use crate::cutter::{Assignment, Cutter, Turn};
use crate::duplicates::{Duplicates, REMEMBERED};
use crate::formats::format_of_path;
use crate::input::{Inputs, Source};
use crate::merge::Merger;
use crate::output::{Outputs, is_folder_path};
use crate::plan::{Levels, Plan};
use crate::shared::Shared;
use crate::worker::Worker;
use crate::{Job, Output, Progress, Task, Watch};

/// Every name stays in memory, so input that makes up names without end must be stopped.
const MAX_NAMES: usize = 200_000;
const MAX_JOBS: usize = 256;

/// What a run has used so far.
struct Meter {
    names_before: usize,
    bytes: Arc<AtomicU64>,
    total_bytes: Option<u64>,
}

impl Job {
    /// Runs the job. On an error, no file has been created or changed.
    pub fn run(mut self, output: Output<'_>, mut watch: Watch<'_>) -> Result<Report> {
        let (mut plan, mappings) = self.plan()?;
        let levels = Levels::new(&self, &plan)?;
        self.take_format_from_path(&mut plan, &output)?;
        let inputs = Inputs::new(std::mem::take(&mut self.inputs))?;
        let read = inputs.paths().chain(mappings.iter().map(AsRef::as_ref));
        let mut outputs = Outputs::new(&self, &output, read)?;
        let meter = Meter {
            names_before: Name::count(),
            bytes: inputs.bytes_read.clone(),
            total_bytes: inputs.total_bytes,
        };

        let mut cutter = Cutter::new(inputs, plan);
        let excerpt = self.excerpt.as_ref().and_then(|excerpt| excerpt.source());
        let mut first = if excerpt.is_some() { excerpt } else { cutter.next_source()? };
        let format = (self.task == Task::Convert).then(|| cutter.plan.choose_format(first.as_deref_mut()));
        let format = format.transpose()?;
        let encoder = self.open_output(format, &cutter.plan, output, &mut outputs)?;
        let shared = Arc::new(Shared {
            task: self.task,
            encoder,
            levels,
            month_first: self.month_first,
            only_record: self.only_record,
            lists_leftovers: self.leftovers.is_some(),
            counts_flows: outputs.needs_flows(),
            roles: Roles::vocabulary(&cutter.plan.profiles),
            seeks_duplicates: !self.merge_duplicates,
            large_turn: Default::default(),
            keeps_details: watch.record.is_some() || outputs.needs_details(),
        });

        let remembered = if self.task == Task::Validate { usize::MAX } else { REMEMBERED };
        let mut collector = Collector::new(&shared, Duplicates::new(remembered), cutter.plan.target.clone());
        let turns = start(cutter, first, Merger::new(&self, &shared)?, &shared, self.jobs)?;
        self.collect(&turns, &mut collector, &mut outputs, &mut watch, &meter)?;
        self.conclude(collector, outputs, format, &shared)
    }

    fn take_format_from_path(&self, plan: &mut Plan, output: &Output<'_>) -> Result<()> {
        let path = if let Output::Path(path) = output { Some(path) } else { self.intended_output.as_ref() };
        if let Some(path) = path.filter(|path| plan.write.is_none() && !is_folder_path(path)) {
            let is_marc = plan.target.as_ref().is_none_or(|target| target.layout() == Layout::Marc);
            plan.write = format_of_path(path, is_marc)?;
        }
        Ok(())
    }

    /// Opens the records' output, if the task writes any, and gives its encoder.
    fn open_output<'w>(
        &self,
        format: Option<&'static WriteFormat>,
        plan: &Plan,
        output: Output<'w>,
        outputs: &mut Outputs<'w>,
    ) -> Result<Option<Arc<dyn Encoder>>> {
        let Some(format) = format else { return Ok(None) };
        let is_folder = matches!(&output, Output::Path(path) if is_folder_path(path));
        let encoder: Arc<dyn Encoder> = Arc::from((format.encoder)(&WriteOptions {
            single: is_folder && self.batch_size.is_none(),
            field_order: plan
                .target
                .iter()
                .flat_map(|target| &target.fields)
                .map(|field| field.name)
                .collect(),
            collections: self.collections.clone(),
            files: self.files.clone(),
        })?);
        outputs.open(output, format, encoder.clone(), self.batch_size).map(|()| Some(encoder))
    }

    /// Takes the cutter's turns until the input ends.
    fn collect(
        &self,
        turns: &Receiver<Turn>,
        collector: &mut Collector<'_>,
        outputs: &mut Outputs<'_>,
        watch: &mut Watch<'_>,
        meter: &Meter,
    ) -> Result<()> {
        loop {
            self.heed_stop()?;
            match turns.recv().map_err(|_| INTERNAL.finding())? {
                Turn::Findings(input, findings) => collector.note(&input, findings),
                Turn::Waiting => {}
                Turn::End(result) => return result,
                Turn::Batch(origin, result) => {
                    let (batch, done) = result.recv().map_err(|_| INTERNAL.finding())?;
                    collector.collect(&origin, batch, &done, outputs, watch)?;
                    if Name::count() - meter.names_before > MAX_NAMES {
                        return Err(
                            Error::from(TOO_MANY_NAMES.finding().detail(MAX_NAMES)).in_file(&origin.name)
                        );
                    }
                }
            }
            let records = collector.tally.records.read;
            if self.only_record.is_some() && records > 0 {
                return Ok(());
            }
            if let Some(show) = &mut watch.progress {
                show(Progress {
                    records,
                    bytes: meter.bytes.load(Ordering::Relaxed),
                    total_bytes: meter.total_bytes,
                });
            }
        }
    }

    /// Ends the records' output, writes the reports, and only then puts every file in its place.
    fn conclude(
        &self,
        collector: Collector<'_>,
        mut outputs: Outputs<'_>,
        format: Option<&'static WriteFormat>,
        shared: &Shared,
    ) -> Result<Report> {
        self.heed_stop()?;
        let mut closing = Vec::new();
        let (path, parts) = outputs.finish_records(&mut closing)?;
        closing.extend(shared.encoder.iter().flat_map(|encoder| encoder.closing_findings()));
        let mut report = collector.finish(closing);
        (report.is_validation, report.is_saved) = (self.task == Task::Validate, !self.reports.is_empty());
        (report.target.format, report.target.path, report.target.parts) =
            (format.map(|format| format.name), path, parts);
        outputs.commit(&report).map(|()| report)
    }
}

/// Starts the cutter and the workers. They end when the input does, or when nobody takes their turns.
/// They are not joined, since after a failure the cutter may be waiting on a stream that never ends.
fn start(
    mut cutter: Cutter,
    first: Option<Box<Source>>,
    merger: Option<Merger>,
    shared: &Arc<Shared>,
    jobs: Option<usize>,
) -> Result<Receiver<Turn>> {
    let cores = || thread::available_parallelism().map_or(1, NonZero::get);
    let jobs = jobs.filter(|jobs| *jobs > 0).unwrap_or_else(cores).min(MAX_JOBS);
    let ((assign, assignments), (give, turns)) = (bounded::<Assignment>(2 * jobs), bounded(3 * jobs + 2));
    for _ in 0..jobs {
        let (assignments, shared) = (assignments.clone(), shared.clone());
        thread::Builder::new().name("worker".into()).spawn(move || {
            grow_heap();
            let mut worker = Worker::new(&shared);
            for assignment in assignments {
                let done = worker.work(&assignment, &shared);
                // The collector has gone only if the run has failed.
                let _ = assignment.result.send((assignment.batch, done));
            }
        })?;
    }
    thread::Builder::new().name("cutter".into()).spawn(move || {
        grow_heap();
        let result = cutter.cut_all(first, merger, &assign, &give);
        let _ = give.send(Turn::End(result));
    })?;
    Ok(turns)
}

/// glibc grows a new thread's heap one page at a time, with a system call for each. Compiling a route would make
/// hundreds of those, and a few large blocks make the room at once.
fn grow_heap() {
    let blocks: [Vec<u8>; 12] = std::array::from_fn(|_| Vec::with_capacity(120 << 10));
    drop(std::hint::black_box(blocks));
}
