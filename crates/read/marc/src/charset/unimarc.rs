//! The encoding of UNIMARC records, which name theirs in 100 $a/26-29 and not in the leader.
//!
//! They often name the wrong one, and short records say little, so the start of the file is judged first.

use depara_encoding::Encoding;
use depara_record::{Input, Result};

use super::{Charset, Reading, guess};
use crate::{codes, leader};

const HEAD_BYTES: usize = 64 << 10;

pub(crate) struct Unimarc {
    /// The encoding of the file's first records that are not UTF-8.
    usual: Option<Charset>,
}

impl Unimarc {
    /// What the start of a file shows, if it has UNIMARC records.
    pub(crate) fn of(input: &mut Input) -> Result<Option<Unimarc>> {
        let records = input.peek(HEAD_BYTES)?.split(|byte| *byte == 0x1D).map(<[u8]>::trim_ascii_start);
        let records: Vec<&[u8]> = records.filter(|raw| is_unimarc(raw)).collect();
        let legacy = records.iter().filter(|raw| !raw.is_ascii() && !guess::is_mostly_utf8(raw));
        let words = guess::sample(legacy.flat_map(|raw| super::parts(raw)));
        let usual = (!words.is_empty()).then(|| {
            let candidates =
                [Charset::Marc8, Charset::Plain(Encoding::guess_catalog(&words)), Charset::Iso5426];
            candidates.into_iter().max_by_key(|charset| guess::fit(*charset, &words))
        });
        Ok((!records.is_empty()).then_some(Unimarc { usual: usual.flatten() }))
    }

    /// How to read a record, if it is UNIMARC.
    pub(crate) fn reading<'r>(&self, raw: &'r [u8], chosen: Option<Charset>) -> Option<Reading<'r>> {
        if !is_unimarc(raw) {
            return None;
        }
        let declared = declared(raw);
        let expected = if raw.is_ascii() { self.usual.or(declared) } else { declared };
        let mut reading = Reading::leaning(raw, chosen, expected, self.usual);
        reading.misdeclared = reading.misdeclared.filter(|_| !raw.is_ascii()).map(|_| &codes::NOT_AS_IN_100);
        Some(reading)
    }
}

fn tags(raw: &[u8]) -> impl Iterator<Item = &[u8]> {
    let directory = raw.get(leader::LEN..memchr::memchr(0x1E, raw).unwrap_or(0)).unwrap_or_default();
    directory.chunks_exact(12).map(|entry| &entry[..3])
}

fn is_unimarc(raw: &[u8]) -> bool {
    tags(raw).any(|tag| tag == b"200") && tags(raw).all(|tag| tag != b"245")
}

fn declared(raw: &[u8]) -> Option<Charset> {
    let field = raw.split(|byte| *byte == 0x1E).nth(1 + tags(raw).position(|tag| tag == b"100")?)?;
    // Two indicators, the delimiter and the code stand before the data.
    match field.get(4 + 26..4 + 30)? {
        [b'5', b'0', ..] => Some(Charset::UTF_8),
        b"0103" | [b'0', b'3', ..] => Some(Charset::Iso5426),
        _ => None,
    }
}
