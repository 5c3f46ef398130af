//! A worker's share: all that can be done for a batch without knowing the ones before it.

use std::mem::replace;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, PoisonError};

use depara_record::{Lang, Ledger, Name, Notes, Record, Result, Text, Value};
use depara_report::Sampler;

use crate::codes::INTERNAL;
use crate::combine::Roles;
use crate::converter::Converter;
use crate::counter::Counter;
use crate::cutter::Assignment;
use crate::done::{Details, Done, Merging, Outcome, Shares};
use crate::input::Batch;
use crate::merge::Merges;
use crate::output::leftover_row;
use crate::parts::{Part, id_left_out};
use crate::shared::{Origin, Shared};
use crate::{Status, Task};

/// A record of this size may hold a third of a million values, and take a hundred times its size in memory.
const LARGE_BYTES: usize = 1 << 20;

pub(crate) struct Worker {
    converter: Converter,
    /// For a duplicate that is being taken in.
    duplicate: Converter,
    roles: Roles,
    notes: Notes,
    counter: Counter,
    /// For each name, by [`Name::index`]: the last record that wrote it.
    stamps: Vec<u64>,
    records: u64,
    next: Done,
}

/// Runs `fill`, and gives the part of the list that it added.
fn share<T>(list: &mut Vec<T>, fill: impl FnOnce(&mut Vec<T>)) -> Range<usize> {
    let start = list.len();
    fill(list);
    start..list.len()
}

/// A value's field: for a subfield, its tag.
#[inline]
fn field_of(value: Value<'_>, record: &Record) -> Name {
    value.marc_field().and_then(|field| record.marc_field(field)).map_or(value.name(), |field| field.tag())
}

impl Worker {
    pub(crate) fn new(shared: &Shared) -> Worker {
        Worker {
            converter: Converter::default(),
            duplicate: Converter::default(),
            roles: Roles::new(&shared.roles),
            notes: Notes::default(),
            counter: Counter::default(),
            stamps: Vec::new(),
            records: 0,
            next: Done::default(),
        }
    }

    pub(crate) fn work(
        &mut self,
        Assignment { batch, origin, merges, .. }: &Assignment,
        shared: &Shared,
    ) -> Done {
        let is_large = batch.records().any(|(raw, _)| raw.len() > LARGE_BYTES);
        let _turn = is_large.then(|| shared.large_turn.lock().unwrap_or_else(PoisonError::into_inner));
        let mut done = std::mem::take(&mut self.next);
        for (position, (raw, _)) in batch.records().enumerate() {
            let number = batch.first + position as u64;
            if shared.only_record.is_some_and(|only| only != number) {
                continue;
            }
            let start = done.encoded.len();
            let merges = merges.as_ref().map(|(merges, first)| (&**merges, first + position as u32));
            let merging = merges.map_or(Merging::Alone, |(merges, index)| merges.part_of(index));
            let attempt = AssertUnwindSafe(|| {
                self.converter.start(shared);
                let converted = match merges.filter(|_| merging != Merging::Alone) {
                    Some((merges, index)) => self.merge(raw, batch, origin, shared, (merges, index)),
                    None => {
                        Ok((self.converter.convert(raw, &*batch.parser, &origin.route, shared.task), None))
                    }
                };
                match converted {
                    Ok((Status::Written, lead)) => {
                        self.encode(lead.as_ref().unwrap_or(origin), shared, &mut done.encoded)
                    }
                    Ok((status, _)) => status,
                    Err(error) => {
                        self.converter.work.findings.push(error.cause().clone());
                        Status::Rejected
                    }
                }
            });
            // A bug that one record sets off must not cost the run.
            let status = catch_unwind(attempt).unwrap_or_else(|_| {
                self.converter = Converter::default();
                self.converter.work.findings.push(INTERNAL.finding());
                Status::Rejected
            });
            if shared.task == Task::Read || position == 0 {
                let encoding = batch.parser.encoding(raw);
                done.encodings.extend((!done.encodings.contains(&encoding)).then_some(encoding));
            }
            self.converter.locate_findings();
            let findings = &mut self.converter.work.findings;
            shared.levels.apply(findings, status == Status::Rejected);
            let findings = share(&mut done.findings, |all| all.append(findings));
            let shares = if status == Status::Written {
                self.account(number, origin, shared, &mut done)
            } else {
                done.encoded.truncate(start);
                Shares::default()
            };
            let (id, encoded) = (done.store(self.converter.read.id()), start..done.encoded.len());
            let may_be_sample = shared.counts_flows && number <= Sampler::CANDIDATES;
            let details = (shared.keeps_details || may_be_sample).then(|| self.details(status));
            done.records.push(Outcome { position, status, merging, id, encoded, findings, shares, details });
        }
        done.batch_counts = share(&mut done.counts, |counts| self.counter.take(counts));
        if is_large {
            *self = Worker::new(shared);
        } else {
            self.next = done.next();
        }
        done
    }

    /// Converts a record that is one of several to be merged. If a duplicate takes the lead, it gives its origin.
    fn merge(
        &mut self,
        raw: &[u8],
        batch: &Batch,
        origin: &Arc<Origin>,
        shared: &Shared,
        (merges, index): (&Merges, u32),
    ) -> Result<(Status, Option<Arc<Origin>>)> {
        let Worker { converter, duplicate, roles, .. } = self;
        if let Some(note) = merges.taken_in(index) {
            batch.parser.parse(raw, &mut converter.read, &mut Vec::new());
            converter.work.ledger.open(&mut converter.read);
            converter.work.findings.push(note);
            return Ok((Status::Skipped, None));
        }
        merges.read(index, raw, batch, converter)?;
        let mut lead = origin.clone();
        if let Some(status) = converter.map(lead.route.of(&converter.read)) {
            return Ok((status, None));
        }
        for other in merges.duplicates(index) {
            duplicate.start(shared);
            let other = merges.read_stored(other, duplicate)?;
            let routes = [lead.route.of(&converter.read), other.route.of(&duplicate.read)];
            duplicate.map(routes[1]);
            if converter.absorb(duplicate, routes, roles) {
                lead = other;
            }
        }
        Ok((converter.finish(lead.route.of(&converter.read), shared.task), Some(lead)))
    }

    /// Writes the converted record, and closes its ledger.
    fn encode(&mut self, origin: &Origin, shared: &Shared, out: &mut Vec<u8>) -> Status {
        let (converter, start) = (&mut self.converter, out.len());
        self.notes.discarded.clear();
        if let Some(encoder) = &shared.encoder {
            let is_written =
                encoder.encode_change(&converter.read, converter.current(), out, &mut self.notes);
            converter.work.findings.append(&mut self.notes.findings);
            if !is_written {
                return Status::Rejected;
            }
        }
        converter.settle(origin.route.of(&converter.read), &mut self.notes.discarded);
        let note = shared.encoder.as_ref().and_then(|_| id_left_out(&converter.read, &out[start..]));
        converter.work.findings.extend(note.map(|note| note.detail(origin.route.format)));
        Status::Written
    }

    /// Adds the record just written to the batch's lists.
    #[inline(never)]
    fn account(&mut self, number: u64, origin: &Origin, shared: &Shared, done: &mut Done) -> Shares {
        self.records += 1;
        let (read, written, ledger) =
            (&self.converter.read, self.converter.current(), &self.converter.work.ledger);
        self.counter.count(read, ledger);
        for value in self.converter.parts.found.iter().filter_map(|part| read.value(part.origin)) {
            self.counter.count_part(value.name());
        }
        // The collector may still turn a record away, so then each has counts of its own.
        let counts = share(&mut done.counts, |counts| {
            if shared.levels.is_strict {
                self.counter.take(counts);
            }
        });
        let leftovers = share(&mut done.leftovers, |out| {
            if shared.lists_leftovers {
                list_leftovers(&origin.name, number, read, ledger, &self.converter.parts.found, out);
            }
        });
        // The writer's discards are sorted by now.
        let discarded = &self.notes.discarded;
        let is_kept =
            |value: &Value<'_>| discarded.binary_search_by_key(&value.index(), |(at, _)| *at).is_err();
        let written_fields = share(&mut done.written, |fields| {
            for name in written.values().filter(is_kept).map(|value| field_of(value, written)) {
                if replace(stamp(&mut self.stamps, name), self.records) != self.records {
                    fields.push(name);
                }
            }
        });
        let flows = share(&mut done.flows, |flows| {
            if shared.counts_flows {
                let mut pairs: Vec<(u32, Name)> = Vec::new();
                for value in written.values().filter(is_kept) {
                    pairs.extend(value.origins().iter().map(|at| (*at, field_of(value, written))));
                }
                pairs.sort_unstable_by_key(|(origin, field)| (*origin, field.index()));
                pairs.dedup();
                let named = |(origin, field)| Some((read.value(origin as usize)?.name(), field));
                flows.extend(pairs.into_iter().filter_map(named));
            }
        });
        let start = done.identifiers.len();
        if let Some(target) = &origin.route.target {
            let mut is_new_id = !read.id().is_empty();
            for value in target.identifiers(written) {
                is_new_id &= value.text() != read.id();
                let text = done.store(value.text());
                done.identifiers.push((value.name(), text));
            }
            if is_new_id {
                let text = done.store(read.id());
                done.identifiers.insert(start, (Name::new("id"), text));
            }
        }
        let seeks_duplicates = shared.seeks_duplicates && origin.route.target.is_some();
        Shares {
            identity: seeks_duplicates.then(|| self.roles.identity(written, read)),
            leftovers,
            counts,
            written: written_fields,
            flows,
            identifiers: start..done.identifiers.len(),
        }
    }

    fn details(&mut self, status: Status) -> Box<Details> {
        Box::new(Details {
            read: self.converter.read.clone(),
            written: self.converter.current().clone(),
            fates: self.converter.work.ledger.fates().take_while(|_| status == Status::Written).collect(),
            parts: self.converter.parts.found.clone(),
            traces: self.converter.traces.take().unwrap_or_default(),
        })
    }
}

fn list_leftovers(
    input: &str,
    number: u64,
    read: &Record,
    ledger: &Ledger,
    parts: &[Part],
    out: &mut Vec<u8>,
) {
    let (number, mut parts) = (number.to_string(), parts.iter().peekable());
    for (value, fate) in read.values().zip(ledger.fates()) {
        let mut row = |text, fate, reason: Text| {
            leftover_row(
                [input, &number, read.id(), value.name().as_str(), text, fate, reason.get(Lang::En)],
                out,
            );
        };
        fate.reason().into_iter().for_each(|reason| row(value.text(), fate.as_str(), reason));
        while let Some(part) = parts.next_if(|part| part.origin == value.index()) {
            row(part.text(read), "part", part.reason);
        }
    }
}

#[inline]
fn stamp(stamps: &mut Vec<u64>, name: Name) -> &mut u64 {
    if stamps.len() <= name.index() {
        stamps.resize(name.index() + 1, 0);
    }
    &mut stamps[name.index()]
}
