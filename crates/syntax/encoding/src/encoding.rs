//! An encoding: its labels, and decoding bytes with it.

use std::borrow::Cow;

use depara_record::Result;
use encoding_rs::CoderResult;

use crate::{codes, dos};

/// A character encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(crate) Kind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Web(&'static encoding_rs::Encoding),
    Cp850,
    Cp437,
    Cp860,
    ConvertedTwice,
    Utf32 { big_endian: bool },
}

impl Encoding {
    /// UTF-8.
    pub const UTF_8: Encoding = Encoding(Kind::Web(encoding_rs::UTF_8));
    /// Windows-1252, which the label `latin1` also names: it is Latin-1 with typographic marks added.
    pub const WINDOWS_1252: Encoding = Encoding(Kind::Web(encoding_rs::WINDOWS_1252));
    /// DOS code page 850.
    pub const CP850: Encoding = Encoding(Kind::Cp850);
    /// Mac OS Roman.
    pub(crate) const MACINTOSH: Encoding = Encoding(Kind::Web(encoding_rs::MACINTOSH));

    /// The encoding that a label names, in any case and with or without hyphens.
    pub fn for_label(label: &str) -> Result<Encoding> {
        let bare: String =
            label.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        let web = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let kind = match bare.as_str() {
            "cp850" | "ibm850" | "850" | "dos" | "oem" => Some(Kind::Cp850),
            "cp437" | "ibm437" | "437" => Some(Kind::Cp437),
            "cp860" | "ibm860" | "860" => Some(Kind::Cp860),
            "windows1252viacp850" => Some(Kind::ConvertedTwice),
            "utf32" | "utf32le" => Some(Kind::Utf32 { big_endian: false }),
            "utf32be" => Some(Kind::Utf32 { big_endian: true }),
            "utf16" | "utf16le" => Some(Kind::Web(encoding_rs::UTF_16LE)),
            "utf16be" => Some(Kind::Web(encoding_rs::UTF_16BE)),
            "utf8sig" | "utf8bom" => Some(Encoding::UTF_8.0),
            "ansi" | "1252" | "win1252" | "windows1252" => Some(Encoding::WINDOWS_1252.0),
            "macroman" => Some(Encoding::MACINTOSH.0),
            _ => web(label).or_else(|| web(&bare)).map(Kind::Web),
        };
        kind.map(Encoding).ok_or_else(|| codes::UNKNOWN.finding().value(label).into())
    }

    /// Its usual name, which [`for_label`](Encoding::for_label) accepts.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Web(encoding) => encoding.name(),
            Kind::Cp850 => "CP850",
            Kind::Cp437 => "CP437",
            Kind::Cp860 => "CP860",
            Kind::ConvertedTwice => "windows-1252-via-CP850",
            Kind::Utf32 { big_endian: false } => "UTF-32LE",
            Kind::Utf32 { big_endian: true } => "UTF-32BE",
        }
    }

    /// Whether every ASCII byte stands for itself, so that records can be cut before decoding.
    pub fn is_ascii_compatible(self) -> bool {
        match self.0 {
            Kind::Web(encoding) => encoding.is_ascii_compatible(),
            Kind::Cp850 | Kind::Cp437 | Kind::Cp860 | Kind::ConvertedTwice => true,
            Kind::Utf32 { .. } => false,
        }
    }

    pub(crate) fn is_single_byte(self) -> bool {
        match self.0 {
            Kind::Web(encoding) => encoding.is_single_byte(),
            Kind::Cp850 | Kind::Cp437 | Kind::Cp860 | Kind::ConvertedTwice => true,
            Kind::Utf32 { .. } => false,
        }
    }

    /// Decodes bytes. Those with no meaning become U+FFFD.
    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        let as_it_is = self == Encoding::UTF_8 || (self.is_ascii_compatible() && bytes.is_ascii());
        if as_it_is && let Ok(text) = simdutf8::basic::from_utf8(bytes) {
            return Cow::Borrowed(text);
        }
        let mut text = String::new();
        self.decode_into(bytes, &mut text);
        Cow::Owned(text)
    }

    /// Appends the decoded bytes to `out`, and tells whether any had to become U+FFFD.
    pub fn decode_into(self, bytes: &[u8], out: &mut String) -> bool {
        Decoder::new(self).push(bytes, true, out)
    }
}

/// Decodes a stream piece by piece. A piece of UTF-32 must hold whole characters.
pub(crate) enum Decoder {
    Web(encoding_rs::Decoder),
    Dos(&'static [char]),
    Utf32 { big_endian: bool },
}

impl Decoder {
    pub(crate) fn new(encoding: Encoding) -> Decoder {
        match encoding.0 {
            Kind::Web(encoding) => Decoder::Web(encoding.new_decoder_without_bom_handling()),
            Kind::Cp850 => Decoder::Dos(&dos::CP850),
            Kind::Cp437 => Decoder::Dos(&dos::CP437),
            Kind::Cp860 => Decoder::Dos(&dos::CP860),
            Kind::ConvertedTwice => Decoder::Dos(&dos::CONVERTED_TWICE),
            Kind::Utf32 { big_endian } => Decoder::Utf32 { big_endian },
        }
    }

    /// Appends a piece to `out`, and tells whether any byte had to become U+FFFD.
    pub(crate) fn push(&mut self, bytes: &[u8], last: bool, out: &mut String) -> bool {
        match self {
            Decoder::Web(decoder) => {
                let start = out.len();
                let replaced = push_web(decoder, bytes, last, out);
                (decoder.encoding().is_single_byte() && show_unassigned(out, start)) || replaced
            }
            Decoder::Dos(page) => dos::decode(page, bytes, out),
            Decoder::Utf32 { big_endian } => decode_utf32(bytes, *big_endian, out),
        }
    }
}

fn push_web(decoder: &mut encoding_rs::Decoder, mut bytes: &[u8], last: bool, out: &mut String) -> bool {
    let mut replaced = false;
    loop {
        out.reserve(bytes.len() + bytes.len() / 4 + 16);
        let (result, read, lossy) = decoder.decode_to_string(bytes, out, last);
        replaced |= lossy;
        bytes = &bytes[read..];
        if result == CoderResult::InputEmpty {
            return replaced;
        }
    }
}

/// The web's decoders turn a code page's unassigned bytes into invisible C1 controls.
fn show_unassigned(out: &mut String, start: usize) -> bool {
    let added = &out.as_bytes()[start..];
    let found = memchr::memchr_iter(0xC2, added).any(|at| matches!(added.get(at + 1), Some(0x80..=0x9F)));
    if found {
        let added = out.split_off(start);
        out.push_str(&added.replace(|c| matches!(c, '\u{80}'..='\u{9f}'), "\u{fffd}"));
    }
    found
}

/// Appends UTF-32 to `out`, and tells whether any unit had to become U+FFFD.
fn decode_utf32(bytes: &[u8], big_endian: bool, out: &mut String) -> bool {
    let number = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
    let mut replaced = false;
    for unit in bytes.chunks(4) {
        let decoded = unit.try_into().ok().map(number).and_then(char::from_u32);
        replaced |= decoded.is_none();
        out.push(decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    replaced
}
