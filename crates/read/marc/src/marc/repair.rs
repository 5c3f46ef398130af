//! Recovers the fields of a record whose lengths are wrong.
//!
//! Exporters get the numbers wrong far more often than the terminators. So the data is split at
//! its terminators, and the directory only supplies the tags.

use std::ops::Range;

use depara_encoding::padding;
use depara_record::{Code, Finding, MAX_VALUES};

use super::directory::{self, ENTRY_LEN, Entry};
use super::{DELIMITER, FIELD_END, RECORD_END};
use crate::{codes, leader};

/// A tag, and where the field's data lies in the record.
type Field<'r> = (&'r [u8], Range<usize>);

pub(super) struct Repaired<'r> {
    pub(super) fault: &'static Code,
    pub(super) leader: &'r [u8],
    pub(super) fields: Vec<Field<'r>>,
}

/// The record's fields, or the reason to reject it.
pub(super) fn repair(raw: &[u8]) -> Result<Repaired<'_>, Box<Finding>> {
    let unreadable = || {
        let has_leader =
            directory::stated_len(raw).is_some() && !raw.iter().take(leader::LEN).any(|&b| b == b'\n');
        let code = if has_leader { &codes::CUT_SHORT } else { &codes::NOT_A_RECORD };
        code.finding().value(&String::from_utf8_lossy(&raw[..raw.len().min(60)]))
    };
    let body = without_ending(raw);
    let head = &body[..memchr::memchr(FIELD_END, body).ok_or_else(unreadable)?];
    let base = head.len() + 1;
    let pieces = pieces(body, base);
    if pieces.len() > MAX_VALUES {
        return Err(codes::TOO_LARGE.finding().into());
    }
    let (leader, directory) =
        head.split_at_checked(leader_len(head, pieces.first())).ok_or_else(unreadable)?;
    let entries = entries(directory, &pieces, base);
    if entries.iter().filter(|entry| entry.len.or(entry.offset).is_some()).count() * 2 <= entries.len() {
        return Err(unreadable().into());
    }
    let fields = if pieces.len() < entries.len() {
        by_offsets(&entries, body, base)
    } else if ends_early(raw, body, &entries, &pieces) {
        None
    } else if pieces.len() == entries.len() {
        Some(one_to_one(&entries, &pieces))
    } else {
        Some(with_surplus(&entries, &pieces, body))
    };
    let fields = fields.ok_or_else(|| codes::CUT_SHORT.finding())?;
    let only_unterminated =
        directory::sound(&[body, &[RECORD_END]].concat(), &mut directory::Fields::new()).is_some();
    let fault = if only_unterminated { &codes::NO_TERMINATOR } else { &codes::WRONG_LENGTHS };
    Ok(Repaired { fault, leader, fields })
}

/// The 001 of a record that cannot be read, if it is the first field and is whole.
pub(super) fn id(raw: &[u8]) -> Option<&[u8]> {
    raw.get(leader::LEN..)?.strip_prefix(b"001")?;
    let mut ends = memchr::memchr_iter(FIELD_END, raw);
    raw.get(ends.next()? + 1..ends.next()?).filter(|id| id.len() < 100)
}

/// The record without its terminator and any padding after its last field.
fn without_ending(raw: &[u8]) -> &[u8] {
    let end = memchr::memrchr(FIELD_END, raw).map_or(0, |at| at + 1);
    if padding(&raw[end..]) == raw.len() - end {
        &raw[..end]
    } else {
        raw.strip_suffix(&[RECORD_END]).unwrap_or(raw)
    }
}

/// What lies between field terminators. The last piece may lack its own.
fn pieces(body: &[u8], base: usize) -> Vec<Range<usize>> {
    let terminators = memchr::memchr_iter(FIELD_END, body).skip(1);
    let ends = terminators.chain((body.last() != Some(&FIELD_END)).then_some(body.len()));
    let mut start = base;
    ends.map(|end| std::mem::replace(&mut start, end + 1)..end).take(MAX_VALUES + 1).collect()
}

/// Where the directory starts: at the first entry, whose offset is zero, if the leader is not 24 long.
fn leader_len(head: &[u8], first: Option<&Range<usize>>) -> usize {
    let fills = |len: usize| head.len() >= len && (head.len() - len).is_multiple_of(ENTRY_LEN);
    let entry =
        |len: usize| Some(Entry::read(head.get(len..)?.first_chunk()?)).filter(|e| e.offset == Some(0));
    let describes_first = |len| entry(len).zip(first).is_some_and(|(entry, piece)| fits(entry, piece));
    let lengths = || [leader::LEN].into_iter().chain(18..30);
    let found = lengths().find(|&len| describes_first(len));
    found.or_else(|| lengths().find(|&len| fills(len) && entry(len).is_some())).unwrap_or(leader::LEN)
}

/// Reads the directory, where a short tag or a number that overflowed may have changed an entry's width.
fn entries<'r>(mut directory: &'r [u8], pieces: &[Range<usize>], base: usize) -> Vec<Entry<'r>> {
    if directory.len() == pieces.len() * ENTRY_LEN {
        return directory.as_chunks().0.iter().map(Entry::read).collect();
    }
    let mut entries = Vec::new();
    loop {
        let true_to_its_field = pieces.get(entries.len()).and_then(|piece| {
            let (len, offset) = (piece.len() + 1, piece.start - base);
            let numbers = format!("{len:04}{offset:05}");
            [3, 2, 1].into_iter().find_map(|width| {
                let (tag, rest) = directory.split_at_checked(width)?;
                Some((
                    Entry { tag, len: Some(len), offset: Some(offset) },
                    rest.strip_prefix(numbers.as_bytes())?,
                ))
            })
        });
        let regular = || directory.split_first_chunk().map(|(entry, rest)| (Entry::read(entry), rest));
        let Some((entry, rest)) = true_to_its_field.or_else(regular) else { return entries };
        entries.push(entry);
        directory = rest;
    }
}

/// Whether the last field has no terminator and is shorter than the directory says. If the record has
/// no terminator either, its length proves nothing: it may run into what is left of the next record.
fn ends_early(raw: &[u8], body: &[u8], entries: &[Entry<'_>], pieces: &[Range<usize>]) -> bool {
    let (Some(entry), Some(piece)) = (entries.last(), pieces.last()) else { return false };
    let is_open = raw.last() != Some(&RECORD_END);
    piece.end == body.len() && (is_open || entry.len.is_some_and(|len| piece.len() + 1 < len))
}

/// Pairs entries with pieces in order or, if that fits their lengths better, in order of offset.
fn one_to_one<'r>(entries: &[Entry<'r>], pieces: &[Range<usize>]) -> Vec<Field<'r>> {
    let mut by_offset: Vec<usize> = (0..entries.len()).collect();
    by_offset.sort_by_key(|&n| entries[n].offset);
    let mut moved = pieces.to_vec();
    by_offset.into_iter().zip(pieces).for_each(|(n, piece)| moved[n] = piece.clone());
    let misfit = |pieces: &[Range<usize>]| -> usize {
        entries
            .iter()
            .zip(pieces)
            .map(|(entry, piece)| entry.len.unwrap_or(0).abs_diff(piece.len() + 1))
            .sum()
    };
    let pieces = if misfit(&moved) < misfit(pieces) { &moved } else { pieces };
    entries.iter().zip(pieces).map(|(entry, piece)| (entry.tag, piece.clone())).collect()
}

/// With terminators missing, the directory is believed if its fields fill the data exactly.
fn by_offsets<'r>(entries: &[Entry<'r>], body: &[u8], base: usize) -> Option<Vec<Field<'r>>> {
    let mut end = base;
    let fields = entries.iter().map(|entry| {
        let start = Some(base + entry.offset?).filter(|&start| start == end)?;
        end += entry.len?;
        let data = body.get(start..end)?;
        Some((entry.tag, start..end - usize::from(data.last() == Some(&FIELD_END))))
    });
    fields.collect::<Option<_>>().filter(|_| end == body.len())
}

/// With more pieces than entries, a piece is the rest of a field that holds a stray terminator,
/// or else a field that the directory left out, which is kept with no tag.
fn with_surplus<'r>(entries: &[Entry<'r>], pieces: &[Range<usize>], body: &[u8]) -> Vec<Field<'r>> {
    let mut fields: Vec<Field<'r>> = Vec::new();
    let mut waiting = entries;
    for (n, piece) in pieces.iter().enumerate() {
        let has_surplus = pieces.len() - n > waiting.len();
        let is_expected = waiting.first().is_some_and(|entry| fits(*entry, piece));
        let next_is_expected =
            waiting.first().zip(pieces.get(n + 1)).is_some_and(|(entry, next)| fits(*entry, next));
        let opens_subfield = body[piece.clone()].get(2) == Some(&DELIMITER);
        let awaits_control = waiting.first().is_some_and(|entry| entry.tag.starts_with(b"00"));
        match (fields.last_mut(), waiting) {
            (Some((_, data)), _)
                if has_surplus
                    && !is_expected
                    && !opens_subfield
                    && (next_is_expected || !awaits_control) =>
            {
                data.end = piece.end;
            }
            (_, [entry, rest @ ..]) if !has_surplus || is_expected || !next_is_expected => {
                fields.push((entry.tag, piece.clone()));
                waiting = rest;
            }
            _ => fields.push((b"", piece.clone())),
        }
    }
    fields
}

fn fits(entry: Entry<'_>, piece: &Range<usize>) -> bool {
    entry.len == Some(piece.len() + 1)
}
