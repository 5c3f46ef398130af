//! MARC-8, decoded to Unicode in its composed form (NFC).
//!
//! Bytes below 0x80 come from the set called G0, and those above from G1. Escape sequences put
//! other scripts in either. A combining mark stands before its letter, where Unicode puts it after.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::marc8_table::{Glyph, glyph};

const ESCAPE: u8 = 0x1B;
const REFERENCE: &[u8] = b"&#x";

// A set is named by the last byte of its escape sequence.
const ASCII: u8 = b'B';
const EAST_ASIAN: u8 = b'1';
pub(crate) const ANSEL: u8 = b'E';
pub(super) const ISO_5426: u8 = b'P';
const SETS: &[u8] = b"BE1234NQSPbgp";

/// Appends the text to `out`, with `latin` as the default G1, and tells whether any byte had to
/// become U+FFFD. Each subfield and line starts in the default sets, since exporters count on it.
pub(crate) fn decode(bytes: &[u8], latin: u8, out: &mut String) -> bool {
    let mut lossy = false;
    for part in super::parts(bytes) {
        let (opening, text) = part.split_at(match part {
            [0x1F, b'!'..=b'~', ..] => 2,
            [b'\n' | b'\r' | 0x1E | 0x1F, ..] => 1,
            _ => 0,
        });
        out.extend(opening.iter().copied().map(char::from));
        match str::from_utf8(text) {
            Ok(text) if text.is_ascii() && !has_escape_or_reference(part) => out.push_str(text),
            _ => lossy |= decode_subfield(text, latin, out),
        }
    }
    lossy
}

/// Whether the bytes hold an escape sequence that calls in another script.
pub(super) fn switches_set(bytes: &[u8]) -> bool {
    memchr::memchr_iter(ESCAPE, bytes).any(|at| match &bytes[at + 1..] {
        // These three have no introducer, so they count only with the sequence that ends them.
        [b'b' | b'g' | b'p', rest @ ..] => rest.iter().take(16).any(|&byte| byte == ESCAPE),
        rest => designation(rest).is_some_and(|(_, set, _)| set != ASCII),
    })
}

/// Whether ASCII bytes might mean something else in MARC-8.
pub(super) fn has_escape_or_reference(bytes: &[u8]) -> bool {
    memchr::memchr(ESCAPE, bytes).is_some() || has_reference(bytes)
}

pub(super) fn has_reference(bytes: &[u8]) -> bool {
    memchr::memchr_iter(b'&', bytes).any(|at| bytes[at..].starts_with(REFERENCE))
}

fn decode_subfield(mut bytes: &[u8], latin: u8, out: &mut String) -> bool {
    let start = out.len();
    let mut sets = [ASCII, latin];
    let mut marks = String::new();
    let mut lossy = false;
    while let [first, rest @ ..] = bytes {
        if *first == ESCAPE
            && let Some((slot, set, after)) = designation(rest)
        {
            sets[slot] = set;
            bytes = after;
            continue;
        }
        let (glyph, len) = next_glyph(*first, bytes, sets[usize::from(first >> 7)]);
        bytes = bytes.get(len..).unwrap_or_default();
        lossy |= glyph.is_none();
        match glyph.unwrap_or(spacing(char::REPLACEMENT_CHARACTER)) {
            Glyph { character, combines: true } => marks.push(character),
            Glyph { character, combines: false } => {
                out.push(character);
                out.push_str(&marks);
                marks.clear();
            }
        }
    }
    if !marks.is_empty() {
        // Marks with no letter after them must not land on the letter before.
        out.push('\u{a0}');
        out.push_str(&marks);
    }
    if !is_nfc(&out[start..]) {
        let decomposed = out.split_off(start);
        out.extend(decomposed.nfc());
    }
    lossy
}

/// Reads what follows an escape: which of G0 and G1 changes, to which set, and the bytes after.
fn designation(bytes: &[u8]) -> Option<(usize, u8, &[u8])> {
    let (slot, rest) = match bytes {
        [b's', rest @ ..] => return Some((0, ASCII, rest)),
        [b'b' | b'g' | b'p', ..] => (0, bytes),
        [b'$', b')' | b'-', rest @ ..] | [b')' | b'-', rest @ ..] => (1, rest),
        [b'$', b'(' | b',', rest @ ..] | [b'(' | b',' | b'$', rest @ ..] => (0, rest),
        _ => return None,
    };
    let (set, rest) = rest.strip_prefix(b"!").unwrap_or(rest).split_first()?;
    SETS.contains(set).then_some((slot, *set, rest))
}

/// The character that the bytes start with, if they mean one, and how many bytes it takes.
fn next_glyph(first: u8, bytes: &[u8], set: u8) -> (Option<Glyph>, usize) {
    let single = |character| (Some(spacing(character)), 1);
    match first {
        ESCAPE => (None, unknown_escape_len(bytes)),
        ..=b' ' => single(char::from(first)),
        0x88 => single('\u{98}'),
        0x89 => single('\u{9c}'),
        0x8D => single('\u{200d}'),
        0x8E => single('\u{200c}'),
        0x80..=0xA0 => (None, 1),
        _ if set == EAST_ASIAN => east_asian(first, bytes),
        b'&' if let Some((character, len)) = reference(bytes) => (Some(spacing(character)), len),
        ..0x80 if set == ASCII => single(char::from(first)),
        _ => (glyph(set, &[first]).or_else(|| punctuation(first)), 1),
    }
}

/// The length of an escape sequence that calls in no known set. A lone escape takes no letter with it.
fn unknown_escape_len(bytes: &[u8]) -> usize {
    let [_, b'(' | b')' | b'$', rest @ ..] = bytes else { return 1 };
    let intermediates = rest.iter().take_while(|byte| matches!(byte, b'!'..=b'/')).count();
    2 + intermediates + usize::from(rest.get(intermediates).is_some_and(u8::is_ascii_alphanumeric))
}

fn east_asian(first: u8, bytes: &[u8]) -> (Option<Glyph>, usize) {
    if let Some(glyph) = bytes.get(..3).and_then(|code| glyph(EAST_ASIAN, code)) {
        return (Some(glyph), 3);
    }
    match bytes.iter().take(3).take_while(|&&byte| byte > b' ').count() {
        1 => (punctuation(first), 1),
        len => (None, len),
    }
}

/// Exporters leave ASCII punctuation in another script's text without switching back.
fn punctuation(byte: u8) -> Option<Glyph> {
    byte.is_ascii_punctuation().then(|| spacing(char::from(byte)))
}

/// Reads a reference such as `&#x2013;`, MARC-8's way to carry a character that it lacks.
fn reference(bytes: &[u8]) -> Option<(char, usize)> {
    let rest = bytes.strip_prefix(REFERENCE)?;
    let digits = &rest[..rest.iter().take(7).position(|&byte| byte == b';')?];
    let code = digits.iter().try_fold(0, |code, &digit| Some(code * 16 + char::from(digit).to_digit(16)?))?;
    char::from_u32(code)
        .filter(|&character| character >= ' ')
        .map(|character| (character, REFERENCE.len() + digits.len() + 1))
}

fn spacing(character: char) -> Glyph {
    Glyph { character, combines: false }
}
