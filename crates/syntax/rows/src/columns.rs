//! A table's columns, which turn cells into values.

use std::collections::HashSet;

use depara_record::{Code, Finding, Name, Parsed, ReadOptions, Record, any_byte, item, trim};
use depara_values::fold;

use crate::aside::{Row, may_count_rows};
use crate::damage::{Twice, encoded_twice, has_lost_digits, holds_ranges, is_error, is_spreadsheet_date};
use crate::escape::split_values;
use crate::heading::{restored, split_language};
use crate::{SEPARATOR, codes, column_letters, is_known_heading};

/// The most columns that a table may have, which is what a spreadsheet holds.
pub const MAX_COLUMNS: u32 = 16_384;

/// The heading of the column that a correction workbook adds, and that is not read back.
pub const FINDINGS_HEADING: &str = "depara:findings";

/// The conventions that a table follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Any table.
    Plain,
    /// DSpace's batch CSV, with its `id` and `collection` columns and its authorities.
    Dspace,
}

#[derive(Clone, Debug)]
enum Column {
    Unnamed,
    Ignored,
    /// DSpace's `id`, which names the item and is none of its values.
    ItemId,
    Values {
        name: Name,
        language: String,
        /// A DSpace heading that name and language do not spell, such as `dc.title[]`.
        heading: Option<Name>,
        is_id: bool,
        holds_ranges: bool,
    },
}

/// What each column of a table means.
#[derive(Clone, Debug)]
pub struct Columns {
    columns: Vec<Column>,
    headings: Vec<Name>,
    separator: Option<String>,
    dialect: Dialect,
    tidies: bool,
    /// Whether each of the first columns may only number the rows.
    counters: [bool; 2],
}

impl Columns {
    /// Reads a row of headings, each with its column counted from 1. It is empty if the table has none.
    pub fn new<'c>(
        cells: impl IntoIterator<Item = (u32, &'c str)>,
        dialect: Dialect,
        options: &ReadOptions,
    ) -> Columns {
        let mut columns = Vec::new();
        for (number, text) in cells.into_iter().filter(|(number, _)| (1..=MAX_COLUMNS).contains(number)) {
            let values = |name: &str, language: &str| Column::Values {
                name: Name::new(name),
                heading: (name == item::COLLECTION && dialect == Dialect::Dspace
                    || is_unusual(text, language))
                .then(|| Name::new(text.trim())),
                language: language.to_owned(),
                is_id: name.eq_ignore_ascii_case("id"),
                holds_ranges: holds_ranges(name),
            };
            let restored = restored(text, options);
            let text = restored.as_deref().unwrap_or(text);
            let column = match (split_language(text), dialect) {
                (("", _), _) => continue,
                ((FINDINGS_HEADING, _), _) => Column::Ignored,
                (("id", _), Dialect::Dspace) => Column::ItemId,
                (("collection", _), Dialect::Dspace) => values(item::COLLECTION, ""),
                ((name, language), _) => values(name, language),
            };
            columns.resize(columns.len().max(number as usize), Column::Unnamed);
            columns[number as usize - 1] = column;
        }
        let name = |column: &Column| match column {
            Column::Values { name, .. } => Some(*name),
            _ => None,
        };
        let headings = columns.iter().filter_map(name).collect();
        let separator = options.separator.clone().filter(|separator| separator != SEPARATOR);
        let counters = [0, 1].map(|at| {
            let heading = columns.get(at).and_then(name).map_or("", Name::as_str);
            may_count_rows(heading, is_known_heading(heading, options))
        });
        let tidies = options.tidies && dialect == Dialect::Plain;
        Columns { columns, headings, separator, dialect, tidies, counters }
    }

    /// Whether a cell has the text of one of the headings. It is quick, so as to be asked of every row.
    pub fn has_heading(&self, text: &[u8]) -> bool {
        self.headings
            .iter()
            .take(200)
            .any(|name| name.as_str().as_bytes().eq_ignore_ascii_case(text.trim_ascii()))
    }

    /// Whether a row holds most of these headings again, in any order, as where two tables were joined.
    pub fn are_repeated_in<'c>(&self, cells: impl Iterator<Item = &'c str>, options: &ReadOptions) -> bool {
        let own: HashSet<String> = self.headings.iter().map(|name| fold(name.as_str())).collect();
        let filled: HashSet<&str> =
            cells.map(|cell| split_language(cell).0).filter(|cell| !cell.is_empty()).collect();
        let same: Vec<_> = filled.iter().filter(|cell| own.contains(&fold(cell))).collect();
        let is_telling =
            same.len() > 2 || (same.len() == 2 && same.iter().any(|cell| is_known_heading(cell, options)));
        is_telling && same.len() * 3 >= filled.len() * 2
    }

    /// Judges a row whose cells have all been pushed, given whether one is merged across columns.
    pub fn finish(&self, record: &Record, is_merged: bool, findings: &mut Vec<Finding>) -> Parsed {
        let Some(first) = record.value(0).filter(|_| self.tidies) else { return Parsed::Record };
        let place = first.column().and_then(|column| self.counters.get(column as usize - 1));
        let row = Row { record, width: self.headings.len(), is_merged, is_counted: place == Some(&true) };
        if let Some(finding) = row.aside() {
            findings.retain(|other| other.column.is_none() && other.code.id != "ragged-row");
            findings.push(finding);
            return Parsed::Skipped;
        }
        findings.extend(row.doubt());
        Parsed::Record
    }

    /// The names that values get, in the order of their columns.
    pub fn headings(&self) -> &[Name] {
        &self.headings
    }

    /// The number of the last column that has a heading.
    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// The name that the values of a column get, unless the column is not read.
    pub fn name(&self, column: u32) -> Option<Name> {
        match self.column(column) {
            Column::Values { name, .. } => Some(*name),
            Column::Unnamed => Some(unnamed(column)),
            Column::Ignored | Column::ItemId => None,
        }
    }

    fn column(&self, column: u32) -> &Column {
        self.columns.get((column as usize).wrapping_sub(1)).unwrap_or(&Column::Unnamed)
    }

    /// Adds the values of one cell, whose column is counted from 1, to a record.
    pub fn push(&self, column: u32, text: &str, record: &mut Record, findings: &mut Vec<Finding>) {
        let trimmed = trim(text);
        if trimmed.is_empty() {
            return;
        }
        let (name, language) = match self.column(column) {
            Column::Ignored => return,
            Column::ItemId => return record.set_id(if trimmed == "+" { "" } else { trimmed }),
            Column::Values { name, language, is_id, holds_ranges, .. } => {
                if *holds_ranges && is_spreadsheet_date(trimmed) {
                    findings.push(codes::RANGE_AS_DATE.finding().field(*name).value(trimmed).column(column));
                }
                if *is_id && record.id().is_empty() {
                    record.set_id(trimmed);
                }
                (*name, language.as_str())
            }
            Column::Unnamed => {
                let name = unnamed(column);
                if !self.columns.is_empty() {
                    findings.push(codes::NO_HEADING.finding().field(name).value(text).column(column));
                }
                (name, "")
            }
        };
        let mut report =
            |code: &Code, text: &str| findings.push(code.finding().field(name).value(text).column(column));
        if self.tidies && is_error(trimmed) {
            return report(&codes::ERROR_TEXT, trimmed);
        }
        if has_lost_digits(trimmed) {
            report(&codes::DIGITS_LOST, trimmed);
        }
        let twice = encoded_twice(text);
        let text = match &twice {
            Some(Twice::Undone(once)) if self.tidies => {
                report(&codes::DECODED_TWICE, once);
                once
            }
            Some(_) => {
                report(&codes::ENCODED_TWICE, text);
                text
            }
            None => text,
        };
        let (mut blanks, before) = (0_u16, record.len());
        let mut add = |part: &str| {
            let authority = (self.dialect == Dialect::Dspace).then(|| split_authority(part)).flatten();
            if let Some((text, key, confidence)) = authority {
                record
                    .push(name, text)
                    .language(language)
                    .column(column)
                    .authority(key)
                    .confidence(Some(confidence));
            } else if trim(part).is_empty() {
                blanks = blanks.saturating_add(1);
            } else {
                let value = record.push(name, part).language(language).column(column);
                value.blanks_before(std::mem::take(&mut blanks));
            }
        };
        match (self.separator.as_deref(), self.dialect) {
            (Some(""), _) => add(text),
            // People put a space after a separator of their own, as in `a; b`.
            (Some(separator), _) if text.contains(separator) => {
                text.split(separator).map(str::trim).for_each(add)
            }
            (Some(_), _) => add(text),
            (None, _) if !any_byte(text.as_bytes(), |block| block.is(b'|')) => add(text),
            (None, Dialect::Dspace) => text.split(SEPARATOR).for_each(add),
            (None, Dialect::Plain) => split_values(text, add),
        }
        if let Column::Values { heading: heading @ Some(_), .. } = self.column(column) {
            (before..record.len())
                .for_each(|index| _ = record.value_mut(index).map(|value| value.heading(*heading)));
        }
        if blanks > 0 && record.len() > before {
            record.value_mut(record.len() - 1).map(|last| last.blanks_after(blanks));
        }
    }
}

/// Whether a field's heading has `[]` or `[*]`, or a hyphen in its language. DSpace tells these from the usual ones.
fn is_unusual(heading: &str, language: &str) -> bool {
    let heading = heading.trim();
    let is_field = || Name::new(split_language(heading).0).parts().is_some();
    heading.ends_with(']') && (language.is_empty() || language.contains('-')) && is_field()
}

fn unnamed(column: u32) -> Name {
    Name::new(&format!("column {}", column_letters(column)))
}

/// DSpace's `value::key::600`. Without the closing integer, `::` is part of the text.
fn split_authority(part: &str) -> Option<(&str, &str, i32)> {
    let (rest, confidence) = part.rsplit_once("::")?;
    let confidence = confidence.trim().parse().ok()?;
    // DSpace's own keys can hold `::`, as in `virtual::12` and `will be generated::ORCID::…`.
    let starts = ["::virtual::", "::will be "].iter().filter_map(|prefix| rest.find(prefix)).min();
    let at = starts.or_else(|| rest.rfind("::"))?;
    (at > 0).then(|| (&rest[..at], &rest[at + 2..], confidence))
}

/// The finding for a row that is over [`MAX_COLUMNS`] or the size of a record.
pub fn row_too_large() -> Finding {
    codes::TOO_LARGE.finding()
}

/// The finding for a row that repeats the headings, as happens when files are joined.
pub fn repeated_header() -> Finding {
    codes::REPEATED_HEADER.finding()
}
