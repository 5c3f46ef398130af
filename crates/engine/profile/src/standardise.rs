//! Putting values in their standard form, and saying which have none.

use std::borrow::Cow;

use depara_record::{Finding, Lang, Level, Record, Remark, Value, cap_findings};
use depara_values::{ValueType, date_order, swap_day_and_month};
use depara_vocabulary::Term;

use crate::codes::{MONTH_FIRST_COLUMN, OFF_LIST, OFF_LONG_LIST, OFF_PATTERN, OTHER_FORM};
use crate::{Field, Profile, Work};

/// A longer list is named in a finding, not spelled out.
const MAX_SHOWN_BYTES: usize = 240;

/// What to say about values while standardising them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Judge {
    Nothing,
    /// Faults, none of them more than a warning.
    Warnings,
    Faults,
    FaultsAndForms,
    /// The same, but a term may stand as a sheet's drop-down offers it.
    FaultsAndFormsInSheet,
}

enum Reading<'a> {
    Term(Term<'a>),
    Typed(Cow<'a, str>),
    DoubtfulDate,
    None,
}

impl Profile {
    /// Puts each value in its standard form, for rules and conditions to see.
    pub fn standardise(&self, record: &mut Record, work: &mut Work) {
        if self.has_forms {
            self.standardise_values(record, Judge::Nothing, work);
        }
    }

    /// The same, with a warning for each value that has no such form. It is for a target, such as
    /// MARC, that would take any text.
    pub fn standardise_and_warn(&self, record: &mut Record, work: &mut Work) {
        self.standardise_values(record, Judge::Warnings, work);
    }

    /// Standardises a record, and marks it if this profile holds it restricted.
    pub fn judge_access(&self, record: &mut Record, work: &mut Work) {
        self.standardise(record, work);
        if self.holds_restricted(record, work) {
            record.restrict();
        }
    }

    pub(crate) fn standardise_values(&self, record: &mut Record, judge: Judge, work: &mut Work) {
        for index in 0..record.len() {
            let Some(value) = record.value(index).filter(|value| !value.is_empty()) else { continue };
            let Some(field) = self.field(value.name()) else { continue };
            if !field.has_form() && field.pattern.is_none() {
                continue;
            }
            let reading = field.read(value, work);
            let standard = match &reading {
                Reading::Term(term) => term.standard(),
                Reading::Typed(text) => text,
                Reading::DoubtfulDate | Reading::None => value.text(),
            };
            if judge != Judge::Nothing {
                let most = if judge == Judge::Warnings { Level::Warning } else { Level::Error };
                let fault = field.fault(&reading, standard).map(|fault| (fault.code.level.max(most), fault));
                work.findings.extend(fault.map(|(level, fault)| fault.about(value).level(level)));
                cap_findings(&mut work.findings);
                let written = if let Reading::Term(term) = reading { field.written(term) } else { standard };
                let is_offered = |lang| matches!(reading, Reading::Term(term) if self.offered(field, term, lang) == Some(value.text()));
                let is_other_form = match judge {
                    Judge::Nothing | Judge::Warnings | Judge::Faults => false,
                    Judge::FaultsAndForms => true,
                    Judge::FaultsAndFormsInSheet => ![Lang::En, Lang::Pt].into_iter().any(is_offered),
                };
                if is_other_form && written != value.text() {
                    let level = if self.is_exact { Level::Error } else { Level::Note };
                    work.findings.push(OTHER_FORM.finding().about(value).detail(written).level(level));
                }
            }
            if !value.has_text(standard) {
                work.ledger.remark(
                    value.origins(),
                    field.read_part(value.text(), standard),
                    Remark::Became(standard),
                );
                standard.clone_into(&mut work.text);
                record.value_mut(index).map(|value| value.text(&work.text));
            }
        }
    }

    /// A term as a sheet's drop-down offers it: by its label, or else as it is written. `None` if
    /// both would be read back as another term.
    pub fn offered<'v>(&self, field: &Field, term: Term<'v>, lang: Lang) -> Option<&'v str> {
        let label = term.get(lang.pick("en", "pt")).filter(|_| !self.is_exact);
        let reads_back =
            |text: &&str| field.term(text).is_some_and(|read| field.written(read) == field.written(term));
        label.into_iter().chain([field.written(term)]).find(reads_back)
    }

    /// Turns standard terms into the column that each field is written in.
    pub(crate) fn apply_forms(&self, record: &mut Record, work: &mut Work) {
        for index in 0..record.len() {
            let written = record.value(index).and_then(|value| {
                let field = self.field(value.name()).filter(|field| field.form.is_some())?;
                let written = field.written(field.term(value.text())?);
                work.ledger.remark(value.origins(), value.text(), Remark::Became(written));
                Some(written)
            });
            if let Some((value, written)) = record.value_mut(index).zip(written) {
                value.text(written);
            }
        }
    }
}

impl Field {
    fn term(&self, text: &str) -> Option<Term<'_>> {
        self.vocabularies.iter().find_map(|vocabulary| vocabulary.find(text))
    }

    /// A term as this field is written.
    pub fn written<'v>(&self, term: Term<'v>) -> &'v str {
        self.form.as_ref().and_then(|column| term.get(column)).unwrap_or(term.standard())
    }

    /// Whether a text is one term letter for letter, so that a `;` in it divides nothing.
    pub(crate) fn is_whole_term(&self, text: &str) -> bool {
        let spells = |term: Term<'_>| {
            [Some(term.standard()), Some(self.written(term)), term.get("pt"), term.get("en")]
                .contains(&Some(text))
        };
        self.term(text).is_some_and(spells)
    }

    /// The part of a text that its standard form stands for.
    fn read_part<'t>(&self, text: &'t str, standard: &'t str) -> &'t str {
        let listed = self.vocabularies.iter().find(|vocabulary| vocabulary.find(text).is_some());
        match (listed, self.types_for(text).find(|kind| (kind.read)(text).is_ok())) {
            (Some(vocabulary), _) => vocabulary.read_part(text),
            (_, Some(kind)) => kind.read_part(text, standard),
            _ => text,
        }
    }

    /// Its types, less those that would be a guess for this text.
    fn types_for<'a>(&'a self, text: &'a str) -> impl Iterator<Item = &'static ValueType> {
        let is_doubtful = self.vocabularies.iter().any(|vocabulary| vocabulary.doubts(text));
        self.types
            .iter()
            .copied()
            .filter(move |kind| !is_doubtful && (self.types.len() == 1 || kind.is_evident(text)))
    }

    /// Whether a text is on one of its lists or of one of its types.
    pub fn recognises(&self, text: &str) -> bool {
        self.term(text).is_some() || self.types_for(text).any(|kind| (kind.read)(text).is_ok())
    }

    fn read<'a>(&'a self, value: Value<'a>, work: &Work) -> Reading<'a> {
        let text = value.text();
        if let Some(term) = self.term(text) {
            return Reading::Term(term);
        }
        let typed = |text| self.types_for(text).find_map(|kind| (kind.read)(text).ok());
        let is_doubtful = value.origins().iter().any(|origin| work.doubtful_dates.contains(origin));
        if (is_doubtful || work.month_first) && date_order(text).is_some() {
            let swapped = swap_day_and_month(text).unwrap_or_default();
            match self.types.iter().find_map(|kind| (kind.read)(&swapped).ok()) {
                // A year is the same in either reading.
                Some(date) if work.month_first || Some(&date) == typed(text).as_ref() => {
                    return Reading::Typed(date.into_owned().into());
                }
                Some(_) => return Reading::DoubtfulDate,
                None => {}
            }
        }
        typed(text).map_or(Reading::None, Reading::Typed)
    }

    fn fault(&self, reading: &Reading<'_>, text: &str) -> Option<Finding> {
        match reading {
            Reading::DoubtfulDate => Some(MONTH_FIRST_COLUMN.finding()),
            Reading::None if self.has_form() && self.off_list.is_some() => self.off_list_finding(text),
            _ => {
                let pattern = self.pattern.as_ref().filter(|pattern| !pattern.is_match(text))?;
                Some(OFF_PATTERN.finding().detail(pattern.source()))
            }
        }
    }

    fn off_list_finding(&self, text: &str) -> Option<Finding> {
        let level = self.off_list?;
        let Some(vocabulary) = self.vocabularies.first() else {
            return (self.types.first()?.read)(text).err().map(|code| code.finding().level(level));
        };
        let mut shown = String::new();
        let is_short = vocabulary.terms().all(|term| {
            shown.extend([if shown.is_empty() { "" } else { "; " }, self.written(term)]);
            shown.len() <= MAX_SHOWN_BYTES
        });
        let finding = match vocabulary.name() {
            Some(name) if !is_short => OFF_LONG_LIST.finding().detail(name),
            _ => OFF_LIST.finding().detail(shown + if is_short { "" } else { "; …" }),
        };
        let nearest =
            self.vocabularies.iter().filter(|list| !list.doubts(text)).find_map(|list| list.nearest(text));
        Some(finding.level(level).suggest(nearest.map(|term| self.written(term))))
    }
}
