//! Restricted stays restricted: what must not be said against the verdict, and what must be said of it.

use depara_record::{Access, Finding, Name, Record, Text, Value};
use depara_select::Scope;

use crate::access::Evidence;
use crate::codes::{KEPT_CLOSED, KEPT_CLOSED_FOR, MARKED, MARKED_FOR};
use crate::fill::Fill;
use crate::{Often, Profile, Work};

const WOULD_OPEN: Text = Text::new(
    "it says that the record is open, and other values restrict it or may",
    "diz que o registro é aberto, mas outros valores o restringem ou podem restringi-lo",
);

impl Work {
    /// Ranks the record at hand: of two, the one that is closed more firmly or for longer is greater.
    pub fn strictness(&self, record: &Record) -> impl Ord + use<> {
        let until = self.verdict.until.clone().filter(|_| record.is_restricted());
        let is_endless = record.is_restricted() && (!self.verdict.is_embargo || until.is_none());
        (record.access().max(Access::Open), is_endless, until)
    }

    /// The finding for a value that would open a record which must stay closed.
    pub(crate) fn kept_closed(&self) -> Finding {
        self.verdict.quote().map_or(KEPT_CLOSED.finding(), |quote| KEPT_CLOSED_FOR.finding().detail(quote))
    }
}

impl Profile {
    /// Whether a record, whose values are in standard form, is restricted by this profile's rules.
    pub fn restricts(&self, scope: Scope<'_, '_>) -> bool {
        self.restriction.as_ref().is_some_and(|restriction| restriction.when.holds(&scope))
    }

    /// Whether a record says something of its access that is neither open nor known to restrict.
    pub(crate) fn doubts(&self, scope: Scope<'_, '_>) -> bool {
        self.restriction
            .iter()
            .flat_map(|restriction| &restriction.doubtful)
            .any(|doubtful| doubtful.holds(&scope))
    }

    /// What this profile says that a value, of the field or tag `key`, can tell of access.
    pub(crate) fn evidence_in(&self, key: Name, value: Value<'_>) -> Option<Evidence> {
        let mut listed = self.restriction.iter().flat_map(|restriction| &restriction.evidence);
        listed.find(|(field, _)| field.has_key(key) && field.takes(value)).map(|(_, kind)| *kind)
    }

    pub(crate) fn holds_restricted(&self, record: &Record, work: &mut Work) -> bool {
        self.restricts(Scope::new(work.index.view(record, self.layout())))
    }

    /// The indices of the values that say that a record is open.
    pub(crate) fn open_values(&self, record: &Record, work: &mut Work) -> Vec<usize> {
        let scope = Scope::new(work.index.view(record, self.layout()));
        let (mut open, mut items) = (Vec::new(), Vec::new());
        let places = self.restriction.as_ref().map_or(&[][..], |restriction| &restriction.open);
        for (selector, says_open) in places {
            selector.items(&scope, &mut items);
            let opening = items
                .drain(..)
                .filter(|item| says_open.holds(&scope.at(item)) && !self.wording.restricts(item.text));
            open.extend(opening.filter_map(|item| item.anchor));
        }
        // Where the profile names no place for it, a constant is judged by its words.
        let constants = record.values().filter(|value| places.is_empty() && value.origins().is_empty());
        open.extend(constants.filter(|value| self.wording.opens(value.text())));
        // What would be left of a MARC field, its indicators above all, would still say so.
        let fields = open.iter().filter_map(|value| record.marc_field(value.marc_field()?));
        let open = fields.flat_map(|field| field.values()).chain(open.iter().copied());
        let mut open: Vec<usize> = open.map(|value| value.index()).collect();
        open.sort_unstable();
        open.dedup();
        open
    }

    /// A code that the judge could not read is no longer in doubt once a rule has read it as open.
    pub fn lift_doubt(&self, record: &mut Record, work: &mut Work) {
        if record.access() != Access::InDoubt || work.verdict.unread.is_empty() {
            return;
        }
        let open = self.open_values(record, work);
        let read: rustc_hash::FxHashSet<u32> =
            open.iter().filter_map(|index| record.value(*index)).flat_map(Value::origins).copied().collect();
        if work.verdict.unread.iter().all(|origin| read.contains(origin)) {
            record.set_access(Access::Open);
        }
    }

    /// A restriction among the terms of use is not enough: other systems look only in the field for the level.
    fn shows_restriction(&self, record: &Record, work: &mut Work) -> bool {
        let marks = self.restriction.as_ref().map_or(&[][..], |restriction| &restriction.mark);
        let needs_level =
            |mark: &&Fill| self.field(mark.name).is_some_and(|field| field.required() == Often::Always);
        let has_level = marks
            .iter()
            .filter(needs_level)
            .all(|mark| record.values().any(|value| value.name() == mark.name));
        has_level && self.holds_restricted(record, work)
    }

    /// Sees to it that a record which is restricted or in doubt is not open, and that a restricted one says so.
    pub(crate) fn keep_restriction(&self, record: &mut Record, work: &mut Work) {
        if !record.may_be_restricted() {
            return;
        }
        let open = self.open_values(record, work);
        for value in open.iter().filter_map(|index| record.value(*index)) {
            work.ledger.drop_words(value.origins(), value.text(), WOULD_OPEN);
            work.findings.push(work.kept_closed().about(value));
        }
        record.retain(|index| open.binary_search(&index).is_err());
        // A sheet's own headings may carry it. That is known only once the record is written.
        work.verdict.is_told = self.layout() != depara_select::Layout::Table;
        if !record.is_restricted() || !work.verdict.is_told || self.shows_restriction(record, work) {
            return;
        }
        let Some(restriction) = self.restriction.as_ref().filter(|restriction| !restriction.mark.is_empty())
        else {
            return work.findings.push(work.verdict.lost(&self.name));
        };
        let is_embargo = work.verdict.is_embargo && !restriction.embargo.is_empty();
        for mark in if is_embargo { &restriction.embargo } else { &restriction.mark } {
            mark.add(record, false);
            let finding = match work.verdict.about_evidence(&MARKED_FOR) {
                Some(finding) => finding.detail(format!("{} = {}", mark.name, mark.text)),
                None => MARKED.finding().field(mark.name).value(&mark.text),
            };
            work.findings.push(finding);
        }
        let end = restriction.until.as_ref().zip(work.verdict.until.as_ref()).filter(|_| is_embargo);
        if let Some((field, day)) =
            end.filter(|(field, _)| record.values().all(|value| value.name() != field.name))
        {
            Fill { text: day.clone(), ..field.clone() }.add(record, true);
        }
    }
}
