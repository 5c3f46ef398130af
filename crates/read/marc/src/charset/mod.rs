//! The encoding of one record, judged from its bytes: Leader/09 is too often wrong to be obeyed.

mod guess;
pub(crate) mod marc8;
mod marc8_table;
pub(crate) mod unimarc;

use depara_encoding::Encoding;
use depara_record::{Code, ReadOptions, Result};

use crate::builder::{Builder, Damage, is_double_encoded};
use crate::codes;

/// An encoding in which MARC records come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Marc8,
    /// UNIMARC's counterpart of MARC-8.
    Iso5426,
    /// UTF-8 or a legacy code page.
    Plain(Encoding),
}

impl Charset {
    pub(crate) const UTF_8: Charset = Charset::Plain(Encoding::UTF_8);

    /// The encoding that the user named, if any. Records are cut before they are decoded, so it
    /// must leave ASCII as it is.
    pub(crate) fn chosen(options: &ReadOptions) -> Result<Option<Charset>> {
        let Some(label) = &options.encoding else { return Ok(None) };
        match label.to_ascii_lowercase().replace(['-', '_', ' '], "").as_str() {
            "marc8" | "ansel" => Ok(Some(Charset::Marc8)),
            "iso5426" => Ok(Some(Charset::Iso5426)),
            _ => match Encoding::for_label(label) {
                Ok(encoding) if encoding.is_ascii_compatible() => Ok(Some(Charset::Plain(encoding))),
                _ => Err(codes::UNKNOWN_ENCODING.finding().value(label).into()),
            },
        }
    }

    /// The encoding that Leader/09 names. Anything but `a` is taken for the blank of MARC-8.
    pub(crate) fn declared(leader: &[u8]) -> Charset {
        match crate::leader::coding(leader).map(marc::CharacterCodingScheme::from) {
            Some(marc::CharacterCodingScheme::UcsUnicode) => Charset::UTF_8,
            _ => Charset::Marc8,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Charset::Marc8 => "MARC-8",
            Charset::Iso5426 => "ISO 5426",
            Charset::Plain(encoding) => encoding.name(),
        }
    }

    /// Appends the text to `out`, and tells whether any byte had to become U+FFFD.
    fn decode(self, bytes: &[u8], out: &mut String) -> bool {
        match self {
            Charset::Marc8 => marc8::decode(bytes, marc8::ANSEL, out),
            Charset::Iso5426 => marc8::decode(bytes, marc8::ISO_5426, out),
            Charset::Plain(encoding) => encoding.decode_into(bytes, out),
        }
    }
}

/// How one record is to be read.
pub(crate) struct Reading<'r> {
    charset: Charset,
    /// Whether some subfields are in UTF-8, and `charset` is that of the others.
    mixed: bool,
    /// What to report if the record names another encoding.
    misdeclared: Option<&'static Code>,
    /// The whole record, if its bytes need no decoding.
    text: Option<&'r str>,
}

impl<'r> Reading<'r> {
    /// Judges a record. `declared` is what its leader says, if it has one.
    pub(crate) fn of(raw: &'r [u8], chosen: Option<Charset>, declared: Option<Charset>) -> Reading<'r> {
        Reading::leaning(raw, chosen, declared, None)
    }

    /// The same, where other records of the file have shown which encoding is `usual` in it.
    fn leaning(
        raw: &'r [u8],
        chosen: Option<Charset>,
        declared: Option<Charset>,
        usual: Option<Charset>,
    ) -> Reading<'r> {
        let utf8 = simdutf8::basic::from_utf8(raw).ok();
        let expected = chosen.or(declared).unwrap_or(Charset::UTF_8);
        let is_ascii = utf8.is_some_and(str::is_ascii);
        let switches = is_ascii && marc8::switches_set(raw);
        let (charset, mixed) = match (chosen, utf8) {
            (Some(chosen), _) => (chosen, false),
            (None, _) if switches => (Charset::Marc8, false),
            (None, _) if is_ascii => (expected, false),
            (None, Some(_)) => (Charset::UTF_8, false),
            (None, None) => guess::guess(raw, expected, usual),
        };
        let text = utf8.filter(|_| match charset {
            Charset::Plain(encoding) => is_ascii || encoding == Encoding::UTF_8,
            Charset::Marc8 | Charset::Iso5426 => is_ascii && !marc8::has_escape_or_reference(raw),
        });
        let code = if charset == Charset::UTF_8 { &codes::UNDECLARED_UTF8 } else { &codes::MISDECLARED };
        Reading {
            charset,
            mixed,
            misdeclared: (declared.is_some() && charset != expected).then_some(code),
            text,
        }
    }

    pub(crate) fn name(&self) -> &'static str {
        self.charset.name()
    }

    /// The whole record, if its bytes need no decoding.
    pub(crate) fn text(&self) -> Option<&'r str> {
        self.text
    }

    /// Reports what is amiss in the encoding of the record as a whole.
    pub(crate) fn report(&self, builder: &mut Builder<'_>) {
        if self.mixed {
            builder.report(codes::MIXED.finding().detail(self.name()));
        } else if let Some(code) = self.misdeclared {
            builder.report(code.finding().detail(self.name()));
        }
        if self.text.is_some_and(|text| is_double_encoded(text.as_bytes())) {
            builder.expect(Damage::DoubleEncoded);
        }
    }

    /// Decodes a part of the record into `out`, replacing what was there.
    pub(crate) fn decode<'o>(&self, bytes: &[u8], out: &'o mut String, builder: &mut Builder<'_>) -> &'o str {
        out.clear();
        let mut decode = |charset: Charset, bytes| {
            if charset.decode(bytes, out) {
                builder.expect(Damage::Undecodable(charset.name()));
            }
        };
        if self.mixed {
            for part in parts(bytes) {
                decode(if guess::is_mostly_utf8(part) { Charset::UTF_8 } else { self.charset }, part);
            }
        } else {
            decode(self.charset, bytes);
        }
        out
    }
}

/// The subfields or lines of a record, each with the delimiter before it.
fn parts(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.chunk_by(|_, next| !matches!(next, b'\n' | b'\r' | 0x1E | 0x1F))
}
