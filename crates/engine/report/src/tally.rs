//! Adding up a run, record by record, in memory that does not grow with it.

use std::cmp::Reverse;

use depara_record::{Finding, Level, Name};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Example, FieldCount, Flow, Group, MISSING_FIELD, Place, Records, Report, Values, Written};

const EXAMPLES: usize = 5;
/// Sets of errors beyond this many are rare ones, and go uncounted.
const MAX_BLOCKERS: usize = 10_000;

/// A report in the making.
#[derive(Default)]
pub struct Tally {
    /// What became of the records so far.
    pub records: Records,
    fields: Vec<FieldCount>,
    /// The position of each field in `fields`, by [`Name::index`].
    positions: Vec<Option<u32>>,
    /// How many records have each target field, in the order first met.
    written: Vec<Written>,
    checked: u64,
    written_positions: Vec<Option<u32>>,
    flows: FxHashMap<(Name, Name), u64>,
    groups: Vec<Group>,
    group_positions: FxHashMap<(&'static str, Level, Option<Name>), usize>,
    touched: Vec<usize>,
    blockers: FxHashMap<Vec<usize>, u64>,
}

/// The entry for a name in a list that `positions` indexes, which `new` makes if there is none.
#[inline]
fn entry<'l, T>(
    list: &'l mut Vec<T>,
    positions: &mut Vec<Option<u32>>,
    name: Name,
    new: impl FnOnce() -> T,
) -> &'l mut T {
    #[cold]
    fn add<T>(
        list: &mut Vec<T>,
        positions: &mut Vec<Option<u32>>,
        name: Name,
        new: impl FnOnce() -> T,
    ) -> u32 {
        positions.resize(positions.len().max(name.index() + 1), None);
        list.push(new());
        *positions[name.index()].insert(list.len() as u32 - 1)
    }
    let position =
        positions.get(name.index()).copied().flatten().unwrap_or_else(|| add(list, positions, name, new));
    &mut list[position as usize]
}

impl Tally {
    /// Adds the values of some fields. Of the reasons for a field's drops, the first stays.
    pub fn count_values(&mut self, counts: &[FieldCount]) {
        for FieldCount { field, values, reason } in counts {
            let new = || FieldCount { field: *field, values: Values::default(), reason: None };
            let total = entry(&mut self.fields, &mut self.positions, *field, new);
            total.values.read += values.read;
            total.values.mapped += values.mapped;
            total.values.dropped += values.dropped;
            total.values.unmapped += values.unmapped;
            total.values.parts += values.parts;
            total.reason = total.reason.or(*reason);
        }
    }

    /// Counts the target fields that a written record has, and the flows to them.
    pub fn count_written(&mut self, written: &[Name], flows: &[(Name, Name)]) {
        for field in written {
            entry(&mut self.written, &mut self.written_positions, *field, || Written::new(*field)).records +=
                1;
        }
        flows.iter().for_each(|flow| *self.flows.entry(*flow).or_default() += 1);
    }

    /// Counts the target fields of a record that was checked, and those in which it has an error.
    pub fn count_filled<'f>(&mut self, fields: &[Name], findings: impl Iterator<Item = &'f Finding>) {
        self.checked += 1;
        let errors =
            findings.filter(|finding| finding.code.level == Level::Error && finding.code.id != MISSING_FIELD);
        let tag = |field: Name| field.subfield().map_or(field, |(tag, _)| Name::new(tag));
        let faulty: FxHashSet<Name> = errors.filter_map(|finding| finding.field.map(tag)).collect();
        for field in fields {
            let count =
                entry(&mut self.written, &mut self.written_positions, *field, || Written::new(*field));
            count.filled += 1;
            count.invalid += u64::from(faulty.contains(field));
        }
    }

    /// Counts the findings of one record or, if the place has no record, of an input.
    pub fn note<'f>(
        &mut self,
        findings: impl IntoIterator<Item = &'f Finding>,
        place: &Place,
        is_rejected: bool,
    ) {
        self.touched.clear();
        for finding in findings {
            let (code, level, field) = (finding.code.id, finding.code.level, finding.field);
            let position = *self.group_positions.entry((code, level, field)).or_insert(self.groups.len());
            if position == self.groups.len() {
                self.groups.push(Group {
                    code,
                    level,
                    field,
                    count: 0,
                    records: 0,
                    rejected: 0,
                    lacking: None,
                    examples: Vec::new(),
                });
            }
            let group = &mut self.groups[position];
            group.count += u64::from(finding.times);
            if group.examples.len() < EXAMPLES {
                group.examples.push(Example { place: place.clone(), finding: finding.clone() });
            }
            self.touched.extend(place.record.map(|_| position));
        }
        self.touched.sort_unstable();
        self.touched.dedup();
        self.touched.retain(|position| {
            let group = &mut self.groups[*position];
            group.records += 1;
            group.rejected += u64::from(is_rejected && group.level == Level::Error);
            group.level == Level::Error
        });
        if let Some(count) = self.blockers.get_mut(&self.touched) {
            *count += 1;
        } else if !self.touched.is_empty() && self.blockers.len() < MAX_BLOCKERS {
            self.blockers.insert(self.touched.clone(), 1);
        }
    }

    /// How many records have each target field, in the order first met.
    pub fn written(&self) -> &[Written] {
        &self.written
    }

    /// The counts as a report, whose sources, target and written fields are still to be filled in.
    pub fn finish(self) -> Report {
        let mut groups: Vec<(usize, Group)> = self.groups.into_iter().enumerate().collect();
        groups.sort_by_key(|(_, group)| (group.level, group.rejected == 0, Reverse(group.count)));
        let mut moved = vec![0; groups.len()];
        groups.iter().enumerate().for_each(|(new, (old, _))| moved[*old] = new);
        let blocker =
            |(set, count): (Vec<usize>, u64)| (set.into_iter().map(|old| moved[old]).collect(), count);
        let mut blockers: Vec<(Vec<usize>, u64)> = self.blockers.into_iter().map(blocker).collect();
        blockers.sort();
        let mut flows: Vec<Flow> =
            self.flows.into_iter().map(|((from, to), values)| Flow { from, to, values }).collect();
        flows.sort_by_key(|flow| (flow.from.as_str(), flow.to.as_str()));
        let sum = |count: fn(&Values) -> u64| self.fields.iter().map(|field| count(&field.values)).sum();
        let values = Values {
            read: sum(|values| values.read),
            mapped: sum(|values| values.mapped),
            dropped: sum(|values| values.dropped),
            unmapped: sum(|values| values.unmapped),
            parts: sum(|values| values.parts),
        };
        let findings = groups.into_iter().map(|(_, group)| group).collect();
        Report {
            records: self.records,
            checked: self.checked,
            values,
            fields: self.fields,
            flows,
            findings,
            blockers,
            ..Report::default()
        }
    }
}
