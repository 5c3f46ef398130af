//! Taking the workers' batches in input order: counting, judging and writing each record.

use std::sync::Arc;

use depara_profile::Profile;
use depara_record::{Finding, Level, Result};
use depara_report::{Place, Report, Sampler, Source, Tally};
use rustc_hash::FxHashMap;

use crate::done::{Done, Merging, Outcome, Shares};
use crate::duplicates::Duplicates;
use crate::gaps;
use crate::input::Batch;
use crate::output::Outputs;
use crate::shared::{Origin, Shared};
use crate::{Seen, Status, Watch};

pub(crate) struct Collector<'a> {
    shared: &'a Shared,
    duplicates: Duplicates,
    pub(crate) tally: Tally,
    sources: Vec<Source>,
    /// The origins of the input that the last batch was from, and their places in `sources`.
    origins: Vec<(Arc<Origin>, usize)>,
    /// The profile of the records as they are written, and the one that they were checked against.
    profiles: (Option<Arc<Profile>>, Option<Arc<Profile>>),
    place: Place,
    own_findings: Vec<Finding>,
    /// The merged records that were not written, by their index in the run. Their members share their status.
    unwritten: FxHashMap<u32, Status>,
    sampler: Sampler,
}

impl<'a> Collector<'a> {
    pub(crate) fn new(
        shared: &'a Shared,
        duplicates: Duplicates,
        target: Option<Arc<Profile>>,
    ) -> Collector<'a> {
        let (tally, place, profiles) = (Tally::default(), Place::default(), (target.clone(), target));
        Collector {
            shared,
            duplicates,
            tally,
            sources: Vec::new(),
            origins: Vec::new(),
            profiles,
            place,
            own_findings: Vec::new(),
            unwritten: FxHashMap::default(),
            sampler: Sampler::default(),
        }
    }

    /// Counts findings that concern an input or, with no name, the whole run.
    pub(crate) fn note(&mut self, input: &str, mut findings: Vec<Finding>) {
        self.shared.levels.apply(&mut findings, false);
        self.tally.note(&findings, &Place { input: input.into(), ..Place::default() }, false);
    }

    pub(crate) fn collect(
        &mut self,
        origin: &Arc<Origin>,
        mut batch: Batch,
        done: &Done,
        outputs: &mut Outputs<'_>,
        watch: &mut Watch<'_>,
    ) -> Result<()> {
        self.count_source(origin, &done.encodings);
        if !batch.findings.is_empty() {
            self.note(&origin.name, std::mem::take(&mut batch.findings));
        }
        self.place.input = origin.name.clone();
        self.place.sheet = batch.parser.sheet().map(str::to_owned);
        let mut outcomes = done.records.iter().peekable();
        for (position, (raw, cut)) in batch.records().enumerate() {
            let Some(outcome) = outcomes.next_if(|outcome| outcome.position == position) else { continue };
            (self.place.record, self.place.row, self.place.line) =
                (Some(batch.first + position as u64), cut.row, cut.line);
            done.text[outcome.id.clone()].clone_into(&mut self.place.id);
            let status = self.judge(outcome, done);
            match status {
                Status::Written => outputs.write(
                    &self.place,
                    &done.encoded[outcome.encoded.clone()],
                    &done.leftovers[outcome.shares.leftovers.clone()],
                )?,
                Status::Rejected => outputs.reject(origin.format, &batch.parser, raw)?,
                Status::Skipped => {}
            }
            let Some(details) = &outcome.details else { continue };
            if self.shared.counts_flows {
                self.sampler.see(&self.place, &details.read, &details.fates, &details.written);
            }
            if self.shared.keeps_details {
                let seen = Seen {
                    place: &self.place,
                    status,
                    headings: batch.parser.headings(),
                    read: &details.read,
                    fates: &details.fates,
                    parts: &details.parts,
                    written: &details.written,
                    findings: &[&done.findings[outcome.findings.clone()], &self.own_findings].concat(),
                    traces: &details.traces,
                };
                outputs.see(
                    &seen,
                    &origin.route,
                    &*batch.parser,
                    raw,
                    matches!(outcome.merging, Merging::Leads(_)),
                )?;
                watch.record.as_mut().map(|see| see(&seen)).transpose()?;
            }
        }
        self.tally.count_values(&done.counts[done.batch_counts.clone()]);
        Ok(())
    }

    /// Gives a record its final status, and counts it.
    fn judge(&mut self, outcome: &Outcome, done: &Done) -> Status {
        self.own_findings.clear();
        let record = self.place.record.unwrap_or_default();
        for (field, text) in &done.identifiers[outcome.shares.identifiers.clone()] {
            self.own_findings.extend(self.duplicates.check(
                *field,
                &done.text[text.clone()],
                &self.place.input,
                record,
            ));
        }
        if let Some(work) = &outcome.shares.identity {
            self.own_findings.extend(self.duplicates.check_work(work, &self.place.input, record));
        }
        self.shared.levels.apply(&mut self.own_findings, false);
        let findings = done.findings[outcome.findings.clone()].iter().chain(&self.own_findings);
        let has_error = findings.clone().any(|finding| finding.code.level == Level::Error);
        let is_turned_away = outcome.status == Status::Written && has_error && self.shared.levels.is_strict;
        let mut status = if is_turned_away { Status::Rejected } else { outcome.status };
        match outcome.merging {
            Merging::Leads(index) if status != Status::Written => drop(self.unwritten.insert(index, status)),
            Merging::TakenIn(leader) => match self.unwritten.get(&leader) {
                Some(shared) => status = *shared,
                None => self.tally.records.merged += 1,
            },
            _ => {}
        }
        if outcome.status == Status::Written {
            self.tally.count_filled(&done.written[outcome.shares.written.clone()], findings.clone());
        }
        self.tally.note(findings, &self.place, status == Status::Rejected);
        let records = &mut self.tally.records;
        records.read += 1;
        match status {
            Status::Skipped => records.skipped += 1,
            Status::Rejected => records.rejected += 1,
            Status::Written => {
                records.written += 1;
                records.invalid += u64::from(has_error);
                let Shares { counts, written, flows, .. } = &outcome.shares;
                self.tally.count_values(&done.counts[counts.clone()]);
                self.tally.count_written(&done.written[written.clone()], &done.flows[flows.clone()]);
            }
        }
        status
    }

    fn count_source(&mut self, origin: &Arc<Origin>, encodings: &[&'static str]) {
        let route = &origin.route;
        self.origins.retain(|(known, _)| Arc::ptr_eq(&known.name, &origin.name));
        let at = match self.origins.iter().find(|(known, _)| Arc::ptr_eq(known, origin)) {
            Some((_, at)) => *at,
            None => {
                let crosswalks =
                    route.crosswalks.iter().chain(&route.carriers).map(|crosswalk| crosswalk.name.clone());
                let (profile, inferred) =
                    route.profile.clone().map_or((None, false), |(name, inferred)| (Some(name), inferred));
                let new = Source {
                    input: origin.name.to_string(),
                    format: origin.format,
                    profile,
                    inferred,
                    crosswalks: crosswalks.collect(),
                    ..Source::default()
                };
                let is_alike = |old: &Source| {
                    (old.format, &old.profile, &old.crosswalks) == (new.format, &new.profile, &new.crosswalks)
                };
                let at = self.sources.iter().position(is_alike).unwrap_or(self.sources.len());
                self.sources.extend((at == self.sources.len()).then_some(new));
                self.sources[at].files += 1;
                if route.target.is_some() {
                    self.profiles = (
                        route.carriers.last().map(|last| last.to.clone()).or(route.target.clone()),
                        route.target.clone(),
                    );
                }
                self.origins.push((origin.clone(), at));
                at
            }
        };
        let known = &mut self.sources[at].encodings;
        for encoding in encodings {
            known.extend((!known.contains(encoding)).then_some(*encoding));
        }
    }

    pub(crate) fn finish(mut self, closing: Vec<Finding>) -> Report {
        self.note("", closing.into_iter().chain(self.duplicates.closing_finding()).collect());
        let optional = &self.shared.levels.optional;
        let written = gaps::completeness(&self.tally, self.profiles.0.as_deref(), optional);
        let mut report =
            Report { sources: self.sources, written, samples: self.sampler.finish(), ..self.tally.finish() };
        report.target.optional = optional.iter().map(|field| field.as_str()).collect();
        if let Some(profile) = self.profiles.1 {
            gaps::advise(&mut report, &profile);
            report.target.profile = Some(profile.name.clone());
        }
        report
    }
}
