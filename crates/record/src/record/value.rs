//! One value of a record, to read or to change.

use super::{Entry, Extras, NONE, Record, Span};
use crate::Name;

/// One value of a record: a cell's value, an element, a subfield or a control field.
#[derive(Clone, Copy, Debug)]
pub struct Value<'r> {
    pub(super) record: &'r Record,
    pub(super) entry: &'r Entry,
    pub(super) index: usize,
}

impl<'r> Value<'r> {
    #[inline]
    fn extras(self) -> Option<&'r Extras> {
        self.record.extras.get(self.entry.extras as usize)
    }

    /// Its place among the record's values.
    #[inline]
    pub fn index(self) -> usize {
        self.index
    }

    /// Its field.
    #[inline]
    pub fn name(self) -> Name {
        self.entry.name
    }

    /// Its text.
    #[inline]
    pub fn text(self) -> &'r str {
        self.record.slice(self.entry.text)
    }

    /// The bytes of its text, which take less checking.
    #[inline]
    pub fn bytes(self) -> &'r [u8] {
        self.record.text.as_bytes().get(self.entry.text.range()).unwrap_or_default()
    }

    /// Whether its text is empty.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.entry.text.range().is_empty()
    }

    /// Whether its text is this one.
    #[inline]
    pub fn has_text(self, text: &str) -> bool {
        self.bytes() == text.as_bytes()
    }

    /// The language of its text, spelled with a hyphen (`pt-BR`).
    #[inline]
    pub fn language(self) -> Option<&'r str> {
        self.record.optional(self.extras()?.language)
    }

    /// The vocabulary or syntax that it follows (`LCSH`, `W3CDTF`).
    #[inline]
    pub fn scheme(self) -> Option<&'r str> {
        self.record.optional(self.extras()?.scheme)
    }

    /// Its key in an authority file.
    #[inline]
    pub fn authority(self) -> Option<&'r str> {
        self.record.optional(self.extras()?.authority)
    }

    /// DSpace's confidence in the authority.
    #[inline]
    pub fn confidence(self) -> Option<i32> {
        self.extras()?.confidence
    }

    /// A label shared by values that belong together, such as a person and their role.
    #[inline]
    pub fn group(self) -> Option<&'r str> {
        self.record.optional(self.extras()?.group)
    }

    /// The sheet's own column that it was read from, counted from 1.
    pub fn column(self) -> Option<u32> {
        Some(self.entry.column).filter(|column| *column > 0)
    }

    /// The heading that it was read under, where that is not how its name and language are written.
    pub fn heading(self) -> Option<Name> {
        self.extras()?.heading
    }

    /// How many empty places stand right before it in its cell's list, as in `Ana||||Rui`.
    #[inline]
    pub fn blanks_before(self) -> u16 {
        self.extras().map_or(0, |extras| extras.blanks_before)
    }

    /// How many empty places end its cell's list after it, as in `Ana||`.
    #[inline]
    pub fn blanks_after(self) -> u16 {
        self.extras().map_or(0, |extras| extras.blanks_after)
    }

    /// Whether it carries anything besides its text, such as a language or a scheme.
    #[inline]
    pub fn has_extras(self) -> bool {
        self.extras().is_some()
    }

    /// The index of the MARC field that holds it.
    #[inline]
    pub fn marc_field(self) -> Option<usize> {
        (self.entry.field != NONE).then_some(self.entry.field as usize)
    }

    /// Its subfield code.
    #[inline]
    pub fn code(self) -> Option<char> {
        self.entry.code
    }

    /// The indices, in the record as read, of the values that it was made from.
    #[inline]
    pub fn origins(self) -> &'r [u32] {
        self.record.origins.get(self.entry.origins.range()).unwrap_or_default()
    }
}

/// Sets what a value carries. An empty string means none.
#[derive(Debug)]
pub struct ValueMut<'r> {
    pub(super) record: &'r mut Record,
    pub(super) index: usize,
}

impl ValueMut<'_> {
    #[inline]
    fn with(self, change: impl FnOnce(&mut Entry)) -> Self {
        if let Some(entry) = self.record.entries.get_mut(self.index) {
            change(entry);
        }
        self
    }

    /// Changes its extras. A value that has none gets them only if they `are_needed`.
    #[inline(always)]
    fn with_extras(self, are_needed: bool, change: impl FnOnce(&mut Extras)) -> Self {
        let Record { entries, extras, .. } = &mut *self.record;
        if let Some(entry) = entries.get_mut(self.index) {
            if are_needed && entry.extras == NONE {
                entry.extras = extras.len() as u32;
                extras.push(Extras::default());
            }
            extras.get_mut(entry.extras as usize).map(change);
        }
        self
    }

    #[inline(always)]
    fn with_extra_text(self, text: &str, place: impl FnOnce(&mut Extras) -> &mut Span) -> Self {
        if text.is_empty() {
            return self.with_extras(false, |extras| *place(extras) = Span::default());
        }
        let span = self.record.store(text);
        self.with_extras(true, |extras| *place(extras) = span)
    }

    /// Moves the value to another field.
    pub fn name(self, name: Name) -> Self {
        self.with(|entry| (entry.name, entry.code) = (name, name.code()))
    }

    /// Replaces the text.
    pub fn text(self, text: &str) -> Self {
        let span = self.record.store(text);
        self.with(|entry| entry.text = span)
    }

    /// Puts a text made from no value in this one's place.
    pub fn replace(self, text: &str) -> Self {
        let bare = self.text(text).language("").scheme("").authority("").confidence(None);
        bare.with(|entry| entry.origins = Span::default())
    }

    /// Sets the language. DSpace's `pt_BR` is stored as `pt-BR`.
    #[inline(always)]
    pub fn language(self, language: &str) -> Self {
        let hyphenated = language.bytes().any(|byte| byte == b'_').then(|| language.replace('_', "-"));
        self.with_extra_text(hyphenated.as_deref().unwrap_or(language), |extras| &mut extras.language)
    }

    /// Sets the scheme.
    #[inline]
    pub fn scheme(self, scheme: &str) -> Self {
        self.with_extra_text(scheme, |extras| &mut extras.scheme)
    }

    /// Sets the authority key.
    #[inline]
    pub fn authority(self, authority: &str) -> Self {
        self.with_extra_text(authority, |extras| &mut extras.authority)
    }

    /// Sets the confidence in the authority.
    #[inline]
    pub fn confidence(self, confidence: Option<i32>) -> Self {
        self.with_extras(confidence.is_some(), |extras| extras.confidence = confidence)
    }

    /// Sets the group.
    #[inline]
    pub fn group(self, group: &str) -> Self {
        self.with_extra_text(group, |extras| &mut extras.group)
    }

    /// Sets the sheet's own column, counted from 1.
    #[inline]
    pub fn column(self, column: u32) -> Self {
        self.with(|entry| entry.column = column)
    }

    /// Sets the heading that it was read under.
    pub fn heading(self, heading: Option<Name>) -> Self {
        self.with_extras(heading.is_some(), |extras| extras.heading = heading)
    }

    /// Sets how many empty places stand right before it in its cell's list.
    #[inline]
    pub fn blanks_before(self, count: u16) -> Self {
        self.with_extras(count > 0, |extras| extras.blanks_before = count)
    }

    /// Sets how many empty places end its cell's list after it.
    #[inline]
    pub fn blanks_after(self, count: u16) -> Self {
        self.with_extras(count > 0, |extras| extras.blanks_after = count)
    }

    /// Adds to the values that this one was made from.
    #[inline(always)]
    pub fn origins(self, more: &[u32]) -> Self {
        let origins = &mut self.record.origins;
        if let Some(entry) = self.record.entries.get_mut(self.index) {
            let mut own = entry.origins.range();
            if own.is_empty() {
                own = origins.len()..origins.len();
            } else if own.end != origins.len() {
                let start = origins.len();
                origins.extend_from_within(own);
                own = start..origins.len();
            }
            match more {
                [one] => origins.push(*one),
                _ => origins.extend_from_slice(more),
            }
            entry.origins = Span::new(own.start, origins.len());
        }
        self
    }

    /// Gives a value just added all that one of another record carries, but for its name and text.
    #[inline]
    pub fn like(self, value: Value<'_>) -> Self {
        if value.extras().is_none() {
            return self.origins(value.origins());
        }
        self.language(value.language().unwrap_or_default())
            .scheme(value.scheme().unwrap_or_default())
            .authority(value.authority().unwrap_or_default())
            .group(value.group().unwrap_or_default())
            .confidence(value.confidence())
            .blanks_before(value.blanks_before())
            .blanks_after(value.blanks_after())
            .origins(value.origins())
    }
}
