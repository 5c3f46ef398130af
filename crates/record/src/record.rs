//! A record: one reused text buffer and the spans of its values.

mod value;

use std::ops::Range;

pub use self::value::{Value, ValueMut};
use crate::Name;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// Records are bounded far below 4 GiB; past that a span reads as empty instead of wrapping.
    #[inline]
    pub(crate) fn new(start: usize, end: usize) -> Span {
        u32::try_from(end).map_or(Span::default(), |end| Span { start: start as u32, end })
    }

    #[inline]
    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The most values that one record may hold.
pub const MAX_VALUES: usize = 1_000_000;

/// An index that no list reaches.
pub(crate) const NONE: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    name: Name,
    text: Span,
    origins: Span,
    /// 0 for none.
    column: u32,
    /// Kept beside the name, since selectors ask for it of every subfield.
    code: Option<char>,
    /// The index of its [`Extras`], or [`NONE`].
    extras: u32,
    /// The index of its MARC field, or [`NONE`].
    pub(crate) field: u32,
}

/// One occurrence of a MARC field.
#[derive(Clone, Debug)]
pub(crate) struct FieldEntry {
    pub(crate) tag: Name,
    pub(crate) indicators: Option<[char; 2]>,
    pub(crate) values: Range<usize>,
}

/// What most values do not carry, kept apart so that entries stay small.
#[derive(Clone, Debug, Default)]
struct Extras {
    language: Span,
    scheme: Span,
    authority: Span,
    group: Span,
    heading: Option<Name>,
    confidence: Option<i32>,
    blanks_before: u16,
    blanks_after: u16,
}

/// The verdict on who may read a document, from the least strict to the strictest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    /// The record says nothing of it.
    #[default]
    Unknown,
    /// It says that the document is open, and nothing against that.
    Open,
    /// It says something that may restrict the document.
    InDoubt,
    /// It says that the document is classified, embargoed or restricted.
    Restricted,
}

/// A catalog record: an ordered list of named values.
///
/// A MARC record also has a leader, and its values are gathered into [`MarcField`](crate::MarcField)s.
/// [`clear`](Record::clear) keeps the buffers, so a worker reuses one record for a whole run.
#[derive(Clone, Debug, Default)]
pub struct Record {
    text: String,
    origins: Vec<u32>,
    extras: Vec<Extras>,
    id: Span,
    access: Access,
    pub(crate) entries: Vec<Entry>,
    pub(crate) fields: Vec<FieldEntry>,
    pub(crate) leader: Option<Span>,
}

impl Record {
    /// Empties the record and keeps its memory.
    pub fn clear(&mut self) {
        self.text.clear();
        self.origins.clear();
        self.extras.clear();
        self.entries.clear();
        self.fields.clear();
        self.id = Span::default();
        self.leader = None;
        self.access = Access::Unknown;
    }

    /// Empties the record and gives it the id and restriction of the one it is derived from.
    pub fn derive_from(&mut self, source: &Record) {
        self.clear();
        self.set_id(source.id());
        self.access = source.access;
    }

    /// Makes this a copy of another record, in its own memory.
    pub fn copy_from(&mut self, other: &Record) {
        self.text.clone_from(&other.text);
        self.origins.clone_from(&other.origins);
        self.extras.clone_from(&other.extras);
        self.entries.clone_from(&other.entries);
        self.fields.clone_from(&other.fields);
        (self.id, self.leader) = (other.id, other.leader);
        self.access = other.access;
    }

    /// Whether a value is the `id` cell that gave the record its id.
    #[inline]
    pub fn is_own_id(&self, value: Value<'_>) -> bool {
        value.name().as_str().eq_ignore_ascii_case("id") && value.text().trim() == self.id()
    }

    /// What names the record in its source (001, an OAI identifier, an `id` column), or `""`.
    #[inline]
    pub fn id(&self) -> &str {
        self.slice(self.id)
    }

    /// Sets the record's id.
    pub fn set_id(&mut self, id: &str) {
        self.id = self.store(id);
    }

    /// The verdict on its access.
    pub fn access(&self) -> Access {
        self.access
    }

    /// Replaces the verdict on its access.
    pub fn set_access(&mut self, access: Access) {
        self.access = access;
    }

    /// Whether the record is classified, embargoed or restricted.
    pub fn is_restricted(&self) -> bool {
        self.access == Access::Restricted
    }

    /// Marks the record as classified, embargoed or restricted.
    pub fn restrict(&mut self) {
        self.access = Access::Restricted;
    }

    /// Whether the record is restricted or in doubt, so that nothing may open it.
    pub fn may_be_restricted(&self) -> bool {
        self.access >= Access::InDoubt
    }

    /// Marks the record as one that [may be restricted](Record::may_be_restricted).
    pub fn doubt_access(&mut self) {
        self.access = self.access.max(Access::InDoubt);
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether the record has no value.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The text buffer, which holds every value and more, for a quick look at them all.
    pub fn buffer(&self) -> &str {
        &self.text
    }

    /// Adds a text to the buffer, for values to be parts of, and gives its place there.
    #[inline]
    pub fn extend_buffer(&mut self, text: &str) -> usize {
        self.store(text).range().start
    }

    /// Every value, in order.
    #[inline]
    pub fn values(&self) -> impl DoubleEndedIterator<Item = Value<'_>> + ExactSizeIterator + Clone {
        self.values_in(0..self.len())
    }

    /// The values at some indices.
    #[inline]
    pub fn values_in(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Value<'_>> + ExactSizeIterator + Clone {
        let first = range.start;
        let entries = self.entries.get(range).unwrap_or_default().iter().enumerate();
        entries.map(move |(n, entry)| Value { record: self, entry, index: first + n })
    }

    /// The value at an index.
    #[inline]
    pub fn value(&self, index: usize) -> Option<Value<'_>> {
        Some(Value { record: self, entry: self.entries.get(index)?, index })
    }

    /// The value at an index, to change it.
    #[inline]
    pub fn value_mut(&mut self, index: usize) -> Option<ValueMut<'_>> {
        (index < self.len()).then_some(ValueMut { record: self, index })
    }

    /// The texts of one field, in order.
    pub fn texts(&self, name: &str) -> impl Iterator<Item = &str> {
        let name = Name::new(name);
        self.values().filter(move |value| value.name() == name).map(Value::text)
    }

    /// Adds a value that belongs to no MARC field. A record grows only to one past [`MAX_VALUES`], and
    /// must then be rejected.
    #[inline]
    pub fn push(&mut self, name: Name, text: &str) -> ValueMut<'_> {
        self.entries.truncate(MAX_VALUES);
        self.push_entry(name, name.code(), text, NONE)
    }

    #[inline]
    pub(crate) fn push_entry(
        &mut self,
        name: Name,
        code: Option<char>,
        text: &str,
        field: u32,
    ) -> ValueMut<'_> {
        let text = self.store(text);
        self.push_span(name, code, text, field);
        ValueMut { index: self.len() - 1, record: self }
    }

    #[inline]
    pub(crate) fn push_span(&mut self, name: Name, code: Option<char>, text: Span, field: u32) {
        self.entries.push(Entry {
            name,
            text,
            origins: Span::default(),
            column: 0,
            code,
            extras: NONE,
            field,
        });
    }

    /// Adds a value of another record under a name, with all that it carries.
    pub fn push_copy(&mut self, name: Name, value: Value<'_>) -> ValueMut<'_> {
        self.push(name, value.text()).like(value)
    }

    /// Keeps the values whose index passes the test. A MARC field left with no value goes too.
    pub fn retain(&mut self, mut keep: impl FnMut(usize) -> bool) {
        let mut index = 0;
        self.entries.retain(|_| {
            index += 1;
            keep(index - 1)
        });
        self.regroup_fields();
    }

    /// Sorts the values of a record that is not MARC by a key for each, keeping the order of equals.
    pub fn reorder(&mut self, keys: &[usize]) {
        if self.fields.is_empty() && keys.len() == self.len() {
            let mut keyed: Vec<_> = keys.iter().zip(self.entries.drain(..)).collect();
            keyed.sort_by_key(|(key, _)| **key);
            self.entries.extend(keyed.into_iter().map(|(_, entry)| entry));
        }
    }

    /// Declares this the record as read: each value becomes its own origin in the ledger.
    pub(crate) fn start_origins(&mut self) {
        self.origins.clear();
        self.origins.extend((0..).take(self.entries.len()));
        for (index, entry) in self.entries.iter_mut().enumerate() {
            entry.origins = Span::new(index, index + 1);
        }
    }

    #[inline]
    pub(crate) fn store(&mut self, text: &str) -> Span {
        let start = self.text.len();
        self.text.push_str(text);
        Span::new(start, self.text.len())
    }

    #[inline]
    pub(crate) fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    #[inline]
    fn optional(&self, span: Span) -> Option<&str> {
        (span.start != span.end).then(|| self.slice(span))
    }
}
