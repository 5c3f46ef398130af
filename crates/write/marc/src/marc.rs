//! `marc`: ISO 2709.
//!
//! A sound UTF-8 record comes out byte for byte as it was read. The syntax holds 9,999 bytes a
//! field and 99,999 a record. A longer note (5XX) continues in further fields with the same tag
//! and indicators, cut after a space so that the pieces add up to the text. Any other field that
//! is too long, or a record that is, rejects the record. The three delimiter characters
//! (U+001D to U+001F) become spaces inside text, with a finding.

use depara_record::{Finding, Record, Shape, Value, WriteFormat};

use crate::codes::{CHARACTER_REPLACED, FIELD_TOO_LONG, NOTE_SPLIT, RECORD_TOO_LONG};
use crate::field::{Tag, code, control_text, indicators, visible};
use crate::leader::{leader, printable};
use crate::syntax::Syntax;

pub(crate) const FORMAT: WriteFormat = WriteFormat {
    name: "marc",
    extension: "mrc",
    shape: Shape::Marc,
    encoder: |_| Ok(Box::new(Syntax { head: "", tail: "", spell })),
};

const END_OF_RECORD: u8 = 0x1d;
const END_OF_FIELD: u8 = 0x1e;
const SUBFIELD: u8 = 0x1f;
const MAX_FIELD: usize = 9_999;
const MAX_RECORD: usize = 99_999;
const ENTRY: usize = 12;

fn spell(record: &Record, out: &mut Vec<u8>, findings: &mut Vec<Finding>) -> bool {
    let start = out.len();
    out.extend_from_slice(&leader(record, printable, findings));
    let mut directory = Directory::reserve(record.marc_fields().len(), out);
    for field in record.marc_fields() {
        let (tag, from) = (Tag::of(field, findings), out.len());
        if tag.is_control() {
            control_text(field, b' ', out, |value, out| append_text(value, out, findings));
        } else {
            out.extend_from_slice(&indicators(field, visible, findings));
            for value in field.values() {
                out.extend_from_slice(&[SUBFIELD, code(value, visible, findings)]);
                append_text(value, out, findings);
            }
        }
        let length = out.len() - from + 1;
        if length > MAX_FIELD && !tag.0.starts_with(b"5") {
            findings.push(FIELD_TOO_LONG.finding().field(field.tag()).detail(length));
            return false;
        }
        if out.len() - start > MAX_RECORD {
            break;
        }
        if length <= MAX_FIELD {
            directory.end_field(tag, out);
            continue;
        }
        let pieces = split_note(&out.split_off(from));
        findings.push(NOTE_SPLIT.finding().field(field.tag()).detail(pieces.len()));
        directory.grow(pieces.len() - 1, out);
        for piece in pieces {
            out.extend_from_slice(&piece);
            directory.end_field(tag, out);
        }
    }
    out.push(END_OF_RECORD);
    let length = out.len() - start;
    if length > MAX_RECORD {
        findings.push(RECORD_TOO_LONG.finding());
        return false;
    }
    put_number(length, &mut out[start..start + 5]);
    put_number(directory.base - start, &mut out[start + 12..start + 17]);
    true
}

/// The directory, filled in place as the fields are appended behind it.
struct Directory {
    /// Where the next entry goes.
    next: usize,
    /// Where the first field starts.
    base: usize,
    /// Where the field being written starts, counted from `base`.
    offset: usize,
}

impl Directory {
    fn reserve(entries: usize, out: &mut Vec<u8>) -> Directory {
        let next = out.len();
        out.resize(next + entries * ENTRY, b'0');
        out.push(END_OF_FIELD);
        Directory { next, base: out.len(), offset: 0 }
    }

    fn grow(&mut self, entries: usize, out: &mut Vec<u8>) {
        out.splice(self.next..self.next, std::iter::repeat_n(b'0', entries * ENTRY));
        self.base += entries * ENTRY;
    }

    fn end_field(&mut self, tag: Tag, out: &mut Vec<u8>) {
        out.push(END_OF_FIELD);
        let end = out.len() - self.base;
        let entry = &mut out[self.next..self.next + ENTRY];
        entry[..3].copy_from_slice(&tag.0);
        put_number(end - self.offset, &mut entry[3..7]);
        put_number(self.offset, &mut entry[7..]);
        self.next += ENTRY;
        self.offset = end;
    }
}

fn put_number(mut number: usize, digits: &mut [u8]) {
    for digit in digits.iter_mut().rev() {
        *digit = b'0' + (number % 10) as u8;
        number /= 10;
    }
}

fn append_text(value: Value<'_>, out: &mut Vec<u8>, findings: &mut Vec<Finding>) {
    let text = value.bytes();
    if !depara_record::any_byte(text, |block| block.within(END_OF_RECORD, SUBFIELD)) {
        return out.extend_from_slice(text);
    }
    findings.push(CHARACTER_REPLACED.finding().about(value));
    out.extend(text.iter().map(|&byte| if (END_OF_RECORD..=SUBFIELD).contains(&byte) { b' ' } else { byte }));
}

/// Cuts a data field into fields that fit, between subfields where it can.
fn split_note(field: &[u8]) -> Vec<Vec<u8>> {
    // What a field with one subfield leaves for text, after indicators, code and terminator.
    const MAX_TEXT: usize = MAX_FIELD - 5;
    let mut parts = field.split(|&byte| byte == SUBFIELD);
    let indicators = parts.next().unwrap_or_default();
    let (mut pieces, mut piece) = (Vec::new(), indicators.to_vec());
    for (&code, mut text) in parts.filter_map(<[u8]>::split_first) {
        loop {
            let (head, rest) = text.split_at(cut_point(text, MAX_TEXT));
            if piece.len() + 2 + head.len() >= MAX_FIELD {
                pieces.push(std::mem::replace(&mut piece, indicators.to_vec()));
            }
            piece.extend_from_slice(&[SUBFIELD, code]);
            piece.extend_from_slice(head);
            text = rest;
            if text.is_empty() {
                break;
            }
        }
    }
    pieces.push(piece);
    pieces
}

/// Where to cut text to at most `room` bytes: after a space in the second half, else between characters.
fn cut_point(text: &[u8], room: usize) -> usize {
    if text.len() <= room {
        return text.len();
    }
    let mut places = (room / 2..=room).rev();
    let after_space = places.clone().find(|&at| text[at - 1] == b' ');
    after_space.or_else(|| places.find(|&at| text[at] & 0xc0 != 0x80)).unwrap_or(room)
}
