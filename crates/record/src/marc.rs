//! The MARC view of a record: a leader, and values gathered into tagged fields.

use std::ops::Range;

use crate::record::{FieldEntry, NONE, Span};
use crate::{Name, Record, Value, ValueMut};

/// One occurrence of a MARC field.
#[derive(Clone, Copy, Debug)]
pub struct MarcField<'r> {
    record: &'r Record,
    entry: &'r FieldEntry,
}

impl<'r> MarcField<'r> {
    /// Its tag.
    #[inline]
    pub fn tag(self) -> Name {
        self.entry.tag
    }

    /// Its indicators, or `None` for a control field.
    #[inline]
    pub fn indicators(self) -> Option<[char; 2]> {
        self.entry.indicators
    }

    /// The indices of its values.
    #[inline]
    pub fn indices(self) -> Range<usize> {
        self.entry.values.clone()
    }

    /// Its subfields in order, or the one value of a control field.
    #[inline]
    pub fn values(self) -> impl DoubleEndedIterator<Item = Value<'r>> + ExactSizeIterator + Clone {
        self.record.values_in(self.entry.values.clone())
    }
}

impl Record {
    /// The leader, which only MARC records have. It is not a value in the ledger.
    #[inline]
    pub fn leader(&self) -> Option<&str> {
        self.leader.map(|span| self.slice(span))
    }

    /// Sets the leader, which makes this a MARC record.
    pub fn set_leader(&mut self, leader: &str) {
        self.leader = Some(self.store(leader));
    }

    /// The MARC fields, in order.
    #[inline]
    pub fn marc_fields(&self) -> impl DoubleEndedIterator<Item = MarcField<'_>> + ExactSizeIterator + Clone {
        self.fields.iter().map(|entry| MarcField { record: self, entry })
    }

    /// The MARC field at an index.
    #[inline]
    pub fn marc_field(&self, index: usize) -> Option<MarcField<'_>> {
        Some(MarcField { record: self, entry: self.fields.get(index)? })
    }

    /// Adds a control field. Its value is named by the tag alone.
    #[inline]
    pub fn push_control(&mut self, tag: Name, text: &str) -> ValueMut<'_> {
        let (field, at) = (self.fields.len() as u32, self.len());
        self.fields.push(FieldEntry { tag, indicators: None, values: at..at + 1 });
        self.push_entry(tag, tag.code(), text, field)
    }

    /// Opens a data field, to be filled by [`push_subfield`](Record::push_subfield).
    #[inline]
    pub fn push_field(&mut self, tag: Name, indicators: [char; 2]) {
        let at = self.len();
        self.fields.push(FieldEntry { tag, indicators: Some(indicators), values: at..at });
    }

    /// Adds a subfield to the data field just opened. With none open, the value stands alone.
    #[inline]
    pub fn push_subfield(&mut self, code: char, text: &str) -> ValueMut<'_> {
        let (at, count) = (self.len(), self.fields.len());
        let (tag, field) = match self.fields.last_mut() {
            Some(field) if field.indicators.is_some() && field.values.end == at => {
                field.values.end += 1;
                (field.tag, count as u32 - 1)
            }
            _ => (Name::new(""), NONE),
        };
        self.push_entry(tag.with_code(code), Some(code), text, field)
    }

    /// Adds a data field whose subfields, each with its code, are parts of the [`buffer`](Record::buffer).
    /// If one of them is `None`, it adds nothing and returns `false`.
    #[inline]
    pub fn push_stored_field(
        &mut self,
        tag: Name,
        indicators: [char; 2],
        subfields: impl Iterator<Item = Option<(char, Range<usize>)>>,
    ) -> bool {
        let (field, first) = (self.fields.len() as u32, self.len());
        for subfield in subfields {
            let Some((code, text)) = subfield else {
                self.entries.truncate(first);
                return false;
            };
            self.push_span(tag.with_code(code), Some(code), Span::new(text.start, text.end), field);
        }
        self.fields.push(FieldEntry { tag, indicators: Some(indicators), values: first..self.len() });
        true
    }

    /// Adds a subfield at the end of the data field at an index.
    pub fn append_subfield(&mut self, field: usize, code: char, text: &str) {
        let Some(FieldEntry { tag, values, .. }) = self.fields.get(field).cloned() else { return };
        self.push_entry(tag.with_code(code), Some(code), text, field as u32);
        self.entries[values.end..].rotate_right(1);
        self.regroup_fields();
    }

    /// Puts the MARC fields in tag order, keeping the order of those that share a tag.
    pub fn sort_fields(&mut self) {
        if self.fields.is_sorted_by_key(|field| field.tag.as_str()) {
            return;
        }
        let fields = &self.fields;
        let tag = |field: u32| fields.get(field as usize).map(|field| field.tag.as_str());
        self.entries.sort_by_key(|entry| (entry.field == NONE, tag(entry.field)));
        self.regroup_fields();
    }

    /// Rebuilds the field list from the values, after some were removed or moved.
    pub(crate) fn regroup_fields(&mut self) {
        if self.fields.is_empty() {
            return;
        }
        let before = std::mem::take(&mut self.fields);
        let mut open = NONE;
        for (at, entry) in self.entries.iter_mut().enumerate() {
            let Some(field) = before.get(entry.field as usize) else {
                continue;
            };
            match self.fields.last_mut() {
                Some(last) if open == entry.field => last.values.end = at + 1,
                _ => self.fields.push(FieldEntry { values: at..at + 1, ..field.clone() }),
            }
            open = entry.field;
            entry.field = self.fields.len() as u32 - 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn layout(record: &Record) -> Vec<(&'static str, Vec<&str>)> {
        let fields = record.marc_fields();
        fields.map(|f| (f.tag().as_str(), f.values().map(Value::text).collect())).collect()
    }

    #[test]
    fn sorting_and_removing_keep_subfields_with_their_field() {
        let mut record = Record::default();
        for (tag, texts) in [("650", ["b1", "b2"]), ("245", ["a1", "a2"]), ("650", ["c1", "c2"])] {
            record.push_field(Name::new(tag), [' ', ' ']);
            for text in texts {
                record.push_subfield('a', text);
            }
        }
        record.sort_fields();
        record.retain(|index| ![1, 2, 3].contains(&index));
        assert_eq!(layout(&record), [("245", vec!["a1"]), ("650", vec!["c1", "c2"])]);
        assert_eq!(record.value(2).unwrap().marc_field(), Some(1));
    }
}
