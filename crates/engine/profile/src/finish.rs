//! The last stage in a profile: its form, its restriction and its checks.

use std::cmp::Reverse;
use std::hash::BuildHasher;

use depara_record::{Finding, Name, Record, Text, Value, item};
use depara_select::{Layout, Scope, View};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::codes::{FORBIDDEN, MISSING, MISSING_UNIFORM, OUT_OF_PLACE, RECOMMENDED, REPEATED};
use crate::field::Rule;
use crate::standardise::Judge;
use crate::{Field, Fills, Often, Profile, Work, groups};

const NO_SUCH_FIELD: Text = Text::new("the profile has no such field", "o perfil não tem esse campo");
const LEADER: &str = "LDR";

impl Profile {
    /// Takes out the values of fields that this profile lacks, and tells the ledger.
    ///
    /// A field that is not in the profile that a crosswalk `wrote` either was meant, and stays.
    pub fn remove_unknown(&self, record: &mut Record, wrote: Option<&Profile>, work: &mut Work) {
        let is_known = |name| {
            self.layout() != Layout::Named
                || self.field(name).is_some()
                || item::is_item_field(name)
                || wrote.is_some_and(|profile| profile.field(name).is_none())
        };
        if record.values().all(|value| is_known(value.name())) {
            return;
        }
        let kept: Vec<bool> = record.values().map(|value| is_known(value.name())).collect();
        for value in record.values().filter(|value| !kept[value.index()]) {
            work.ledger.leave(value.origins(), Some(NO_SUCH_FIELD));
        }
        record.retain(|index| kept[index]);
    }

    /// Makes a record ready to be written in this profile, and checks it.
    pub fn finish(&self, record: &mut Record, fills: &Fills, work: &mut Work) {
        self.remove_placeholders(record);
        groups::gather(record);
        if !fills.is_empty() || !work.verdict.unread.is_empty() {
            self.judge_access(record, work);
            self.lift_doubt(record, work);
            fills.apply(record, self, work);
        }
        self.standardise_values(record, Judge::Faults, work);
        self.merge_repeats(record, work);
        if self.restricts(Scope::new(View { record, index: &work.index })) {
            record.restrict();
        } else if self.doubts(Scope::new(View { record, index: &work.index })) {
            record.doubt_access();
        }
        if record.may_be_restricted() {
            self.keep_restriction(record, work);
            self.standardise(record, work);
            work.index.view(record, self.layout());
        }
        self.check(Scope::new(View { record, index: &work.index }), &mut work.findings);
        self.apply_forms(record, work);
    }

    /// Like [`finish`](Profile::finish), for a profile that only a format asked for: it checks nothing.
    pub fn settle(&self, record: &mut Record, work: &mut Work) {
        self.standardise_values(record, Judge::Nothing, work);
        self.merge_repeats(record, work);
        self.keep_restriction(record, work);
        self.standardise(record, work);
        self.apply_forms(record, work);
    }

    /// Checks a record as it is, and notes values that are readable but not in this profile's form.
    pub fn validate(&self, record: &mut Record, is_row: bool, work: &mut Work) {
        self.remove_placeholders(record);
        let judge = if is_row { Judge::FaultsAndFormsInSheet } else { Judge::FaultsAndForms };
        self.standardise_values(record, judge, work);
        self.check(Scope::new(work.index.view(record, self.layout())), &mut work.findings);
    }

    fn remove_placeholders(&self, record: &mut Record) {
        if self.layout() != Layout::Marc && record.values().any(|value| value.is_empty()) {
            let kept: Vec<bool> = record.values().map(|value| !value.is_empty()).collect();
            record.retain(|index| kept[index]);
        }
    }

    /// Two spellings of one term, such as `por` and `pt_BR`, have become the same value. Where a field takes
    /// one date, so are a year and a date in that year.
    /// It leaves `work.index` as the record's.
    fn merge_repeats(&self, record: &mut Record, work: &mut Work) {
        let view = work.index.view(record, self.layout());
        let is_repeated =
            |key: &&Name| view.index.count(**key) > 1 && self.field(**key).is_some_and(Field::has_form);
        let (mut firsts, mut repeats) = (FxHashMap::default(), Vec::new());
        for value in view.keys().iter().filter(is_repeated).flat_map(|key| view.values(*key)) {
            let same = || {
                let first = *firsts.entry(FxBuildHasher.hash_one(likeness(value))).or_insert(value.index());
                record
                    .value(first)
                    .filter(|first| likeness(*first) == likeness(value))
                    .unwrap_or(value)
                    .index()
            };
            let first = self.fuller_date(value, view).unwrap_or_else(same);
            if first != value.index() {
                repeats.push((first as u32, value.index() as u32));
            }
        }
        if repeats.is_empty() {
            return;
        }
        let mut kept = vec![true; record.len()];
        repeats.sort_unstable();
        let mut origins = Vec::new();
        for (first, repeat) in repeats.into_iter().map(|(first, repeat)| (first as usize, repeat as usize)) {
            record.value(repeat).map_or(&[][..], Value::origins).clone_into(&mut origins);
            record.value_mut(first).map(|first| first.origins(&origins));
            kept[repeat] = false;
        }
        record.retain(|index| kept[index]);
        work.index.view(record, self.layout());
    }

    /// The index of the first of the fullest dates that have the year or the month of this one.
    fn fuller_date(&self, value: Value<'_>, view: View<'_>) -> Option<usize> {
        const MOST_COMPARED: usize = 8;
        let field = self.field(value.name()).filter(|field| field.repeatable() == Often::Never)?;
        field.types.iter().find(|kind| kind.name == "date" && (kind.read)(value.text()).is_ok())?;
        let is_fuller = |other: &Value<'_>| {
            other.text().strip_prefix(value.text()).is_some_and(|rest| rest.starts_with('-'))
                && field.recognises(other.text())
        };
        let fuller = view.values(value.name()).take(MOST_COMPARED).filter(is_fuller);
        fuller.min_by_key(|other| Reverse(other.text().len())).map(Value::index)
    }

    fn check(&self, scope: Scope<'_, '_>, findings: &mut Vec<Finding>) {
        let view = scope.source;
        for field in self.wanted.iter().map(|at| &self.fields[*at]) {
            if view.index.count(field.name) > 0 || field.name.as_str() == LEADER {
                continue;
            }
            let missing = if field.may_be_uniform() { &MISSING_UNIFORM } else { &MISSING };
            let code = [(&field.required, missing), (&field.recommended, &RECOMMENDED)];
            let code = code.into_iter().find(|(rule, _)| rule.holds(scope));
            findings.extend(code.map(|(_, code)| code.finding().field(field.name).reason(field.label)));
        }
        for field in view.keys().iter().filter_map(|key| self.field(*key)) {
            field.check_use(scope, findings);
        }
        if self.layout() == Layout::Marc {
            self.check_marc(view, findings);
        }
        self.checks.iter().for_each(|check| check.run(scope, findings));
    }

    fn check_marc(&self, view: View<'_>, findings: &mut Vec<Finding>) {
        if let Some((field, leader)) = self.field(Name::new(LEADER)).zip(view.record.leader()) {
            field.marc.check_fixed(field.name, leader, findings);
        }
        for occurrence in view.record.marc_fields() {
            let Some(field) = self.field(occurrence.tag()) else { continue };
            match occurrence.indicators() {
                Some(indicators) => field.marc.check_data(occurrence, indicators, findings),
                None => occurrence
                    .values()
                    .for_each(|value| field.marc.check_fixed(field.name, value.text(), findings)),
            }
        }
    }
}

/// What two values that are one have in common.
fn likeness(value: Value<'_>) -> (Name, &str, Option<&str>, Option<usize>) {
    (value.name(), value.text(), value.group(), value.marc_field())
}

impl Field {
    /// Checks that a field which a record has may be there, and as many times.
    fn check_use(&self, scope: Scope<'_, '_>, findings: &mut Vec<Finding>) {
        let mut values = scope.source.values(self.name);
        let Some(first) = values.next() else { return };
        if self.forbidden.holds(scope) {
            findings.push(FORBIDDEN.finding().about(first).field(self.name));
        } else if !self.only.holds(scope) {
            findings.push(OUT_OF_PLACE.finding().about(first).field(self.name));
        }
        if matches!(self.repeatable, Rule::Fixed(true)) || scope.source.index.count(self.name) < 2 {
            return;
        }
        // A MARC field's subfields are one occurrence, and a grouped field may occur once in each group.
        let mut groups = FxHashSet::default();
        groups.extend(first.group().filter(|_| self.group.is_some()));
        let second =
            values.find(|value| match (value.marc_field(), value.group().filter(|_| self.group.is_some())) {
                (Some(field), _) => Some(field) != first.marc_field(),
                (None, Some(group)) => !groups.insert(group),
                (None, None) => true,
            });
        if let Some(second) = second.filter(|_| !self.repeatable.holds(scope)) {
            findings.push(REPEATED.finding().about(second).field(self.name));
        }
    }
}
