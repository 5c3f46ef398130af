//! Working out which values belong together, where the format kept no groups.

use depara_record::{Finding, Name, Record, Value};
use depara_select::Layout;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes::{UNEVEN, UNPAIRED};
use crate::{Field, Profile, Work};

/// The warning that a list, of which this is a value, was paired in order with one of another length.
pub fn uneven_lists(value: Value<'_>, other: Name) -> Finding {
    UNEVEN.finding().about(value).detail(other)
}

/// Warns of each list in a row that is not as long as the one that it `goes-with`.
pub(crate) fn check_parallel(profile: &Profile, record: &Record, work: &mut Work) {
    let is_parallel =
        |value: Value<'_>| profile.field(value.name()).is_some_and(|field| field.goes_with.is_some());
    if !record.values().any(is_parallel) {
        return;
    }
    let view = work.index.view(record, Layout::Named);
    for field in view.keys().iter().filter_map(|key| profile.field(*key)) {
        let Some(lead) = field.goes_with.map(|at| profile.fields[at].name) else { continue };
        let is_uneven = view.index.count(lead) > 1 && view.index.count(lead) != view.index.count(field.name);
        let first = view.values(field.name).find(|value| !value.is_empty()).filter(|_| is_uneven);
        work.findings.extend(first.map(|first| uneven_lists(first, lead)));
    }
}

/// Gives a group to the values of each family of fields in which none has one.
pub(crate) fn infer(profile: &Profile, record: &mut Record, is_table: bool, findings: &mut Vec<Finding>) {
    let grouped = record.values().filter_map(|value| {
        let field = profile.field(value.name())?;
        Some((field.group?, field, value.index(), value.group().is_some()))
    });
    let mut members: Vec<(Name, &Field, usize, bool)> = grouped.collect();
    members.sort_by_key(|(family, ..)| family.as_str());
    for family in members.chunk_by(|one, other| one.0 == other.0) {
        if family.iter().any(|(.., has_group)| *has_group) {
            continue;
        }
        let fields: Vec<&Field> = family.iter().map(|(_, field, ..)| *field).collect();
        let has_opener =
            profile.fields.iter().any(|field| field.starts_group && field.group == fields[0].group);
        let numbers = match lists(&fields, is_table) {
            None => by_sequence(&fields, has_opener),
            Some((lead, runs)) => {
                let (mut numbers, mut spare) = (Vec::new(), lead.len());
                for run in runs {
                    let members = family[numbers.len()..][..run.len()].iter();
                    let mut values = members.filter_map(|(_, _, index, _)| record.value(*index));
                    let uneven = values.find(|value| !value.is_empty()).filter(|_| run.len() != lead.len());
                    // A sheet's columns are meant to run side by side. Elsewhere the order proves nothing.
                    let code = if is_table { &UNEVEN } else { &UNPAIRED };
                    findings.extend(uneven.map(|value| code.finding().about(value).detail(lead[0].name)));
                    let skipped = if is_table || run.len() == lead.len() { 0 } else { spare };
                    numbers.extend(skipped + 1..=skipped + run.len());
                    spare += run.len();
                }
                numbers
            }
        };
        for ((name, _, index, _), number) in family.iter().zip(numbers) {
            record.value_mut(*index).map(|value| value.group(&format!("{name}-{number}")));
        }
    }
}

/// Puts the values of each group next to each other, so that a format with no groups still shows them.
pub(crate) fn gather(record: &mut Record) {
    if record.values().all(|value| value.group().is_none()) {
        return;
    }
    let mut firsts = FxHashMap::default();
    let places = record.values().map(|value| match value.group() {
        Some(group) => *firsts.entry(group).or_insert(value.index()),
        None => value.index(),
    });
    let places: Vec<usize> = places.collect();
    record.reorder(&places);
}

type Run<'a> = &'a [&'a Field];

/// In a table, and in JSON, each field's values stand together: the list that leads, and all the lists.
fn lists<'a>(fields: &'a [&'a Field], is_table: bool) -> Option<(Run<'a>, Vec<Run<'a>>)> {
    let runs: Vec<Run<'a>> = fields.chunk_by(|one, other| one.name == other.name).collect();
    let names: FxHashSet<Name> = runs.iter().map(|run| run[0].name).collect();
    let opener = runs.iter().find(|run| run[0].starts_group);
    let lead = *opener.or(runs.iter().max_by_key(|run| run.len()))?;
    let is_plural = opener.is_some() || is_table || runs.iter().filter(|run| run.len() > 1).count() > 1;
    (names.len() == runs.len() && runs.len() > 1 && lead.len() > 1 && is_plural).then_some((lead, runs))
}

/// Elsewhere a group's values follow each other.
fn by_sequence(fields: &[&Field], has_opener: bool) -> Vec<usize> {
    let (mut number, mut seen) = (1, Vec::new());
    let numbers = fields.iter().map(|field| {
        let opens = match has_opener {
            true => field.starts_group && seen.iter().any(|seen: &&Field| seen.starts_group),
            false => seen.iter().any(|seen| seen.name == field.name),
        };
        if opens {
            number += 1;
            seen.clear();
        }
        if seen.iter().all(|seen| seen.name != field.name) {
            seen.push(*field);
        }
        number
    });
    numbers.collect()
}
