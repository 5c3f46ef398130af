//! Checks a record's lengths and directory against its bytes.

use std::ops::Range;

use smallvec::SmallVec;

use super::{FIELD_END, RECORD_END};
use crate::leader;
use crate::tags::number;

/// The length of a directory entry: a tag, four digits of length and five of offset.
pub(super) const ENTRY_LEN: usize = 12;

/// What the directory says of one field. A number that is not one is `None`.
#[derive(Clone, Copy)]
pub(super) struct Entry<'r> {
    pub(super) tag: &'r [u8],
    /// The field's length, with its terminator.
    pub(super) len: Option<usize>,
    pub(super) offset: Option<usize>,
}

impl Entry<'_> {
    #[inline]
    pub(super) fn read(bytes: &[u8; ENTRY_LEN]) -> Entry<'_> {
        Entry { tag: &bytes[..3], len: number(&bytes[3..7]), offset: number(&bytes[7..]) }
    }
}

/// The record length that a leader states.
#[inline]
pub(super) fn stated_len(raw: &[u8]) -> Option<usize> {
    number(raw.get(..5)?)
}

/// The offset of the first field, as a leader states it.
#[inline]
pub(super) fn stated_base(raw: &[u8]) -> Option<usize> {
    number(raw.get(12..17)?)
}

/// A field's tag, and where its data stands in the record.
pub(super) type Field<'r> = (&'r [u8; 3], Range<usize>);

pub(super) type Fields<'r> = SmallVec<[Field<'r>; 64]>;

/// Lists the fields of a record. `None` unless its directory accounts for every byte of it.
pub(super) fn sound<'r>(raw: &'r [u8], fields: &mut Fields<'r>) -> Option<()> {
    let base = stated_base(raw)?;
    let (head, data) = raw.strip_suffix(&[RECORD_END])?.split_at_checked(base)?;
    let (entries, surplus) = head.get(leader::LEN..)?.strip_suffix(&[FIELD_END])?.as_chunks();
    let (mut next, mut is_in_order) = (0, true);
    for entry in entries {
        let (len, start) = length_and_offset(entry)?;
        let end = start + len;
        data.get(start..end)?.last().filter(|last| **last == FIELD_END)?;
        (is_in_order, next) = (is_in_order && start == next, end);
        fields.push((entry.first_chunk()?, base + start..base + end - 1));
    }
    // Fields may lie in another order than their entries.
    let end = if is_in_order { base + next } else { end_of_all(fields, base)? };
    (end == base + data.len() && surplus.is_empty() && stated_len(raw)? == raw.len()).then_some(())
}

/// An entry's two numbers. Their first eight digits are read at once, as two numbers of four.
#[inline]
fn length_and_offset(entry: &[u8; ENTRY_LEN]) -> Option<(usize, usize)> {
    const ONES: u64 = u64::MAX / 0xFF;
    let (digits, last) = (u64::from_le_bytes(*entry[3..].first_chunk()?) ^ (ONES * 0x30), entry[11] ^ 0x30);
    if (digits | digits.wrapping_add(ONES * 6)) & (ONES * 0xF0) != 0 || last > 9 {
        return None;
    }
    let pairs = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = pairs * 100 + (pairs >> 16);
    Some(((fours & 0xFFFF) as usize, (fours >> 32 & 0xFFFF) as usize * 10 + usize::from(last)))
}

/// Where the last field ends, if each starts where another ended.
fn end_of_all(fields: &[Field<'_>], base: usize) -> Option<usize> {
    let mut ranges: Vec<_> = fields.iter().map(|(_, range)| range).collect();
    ranges.sort_by_key(|range| range.start);
    ranges.into_iter().try_fold(base, |next, range| (range.start == next).then_some(range.end + 1))
}
