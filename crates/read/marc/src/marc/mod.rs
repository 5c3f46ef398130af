//! `marc`: ISO 2709, the exchange format of `.mrc` files.
//!
//! A record is a leader, a directory of tags, lengths and offsets, and then the fields.

mod cutter;
mod directory;
mod repair;

use std::ops::Range;
use std::sync::Arc;

use depara_record::{
    Block, Finding, MAX_RECORD_BYTES, Name, Parsed, Parser, ReadFormat, Record, Shape, find_byte, places,
};

use crate::builder::Builder;
use crate::charset::unimarc::Unimarc;
use crate::charset::{Charset, Reading};
use crate::{codes, leader, tags};

const RECORD_END: u8 = 0x1D;
const FIELD_END: u8 = 0x1E;
const DELIMITER: u8 = 0x1F;

pub(crate) const FORMAT: ReadFormat = ReadFormat {
    name: "marc",
    shape: Shape::Marc,
    detect: |input, _| cutter::detect(input),
    open: |mut input, options| {
        let parser = Iso2709 { chosen: Charset::chosen(options)?, unimarc: Unimarc::of(&mut input)? };
        Ok(Box::new(cutter::Cutter::new(input, Arc::new(parser))))
    },
};

struct Iso2709 {
    chosen: Option<Charset>,
    unimarc: Option<Unimarc>,
}

impl Iso2709 {
    fn reading<'r>(&self, raw: &'r [u8]) -> Reading<'r> {
        let unimarc = self.unimarc.as_ref().and_then(|unimarc| unimarc.reading(raw, self.chosen));
        unimarc.unwrap_or_else(|| Reading::of(raw, self.chosen, Some(Charset::declared(raw))))
    }
}

impl Parser for Iso2709 {
    fn parse(&self, raw: &[u8], record: &mut Record, findings: &mut Vec<Finding>) -> Parsed {
        let mut builder = Builder::new(record, findings);
        let reading = self.reading(raw);
        let mut decoded = String::new();
        let mut add = |builder: &mut Builder<'_>, tag: Name, data: Range<usize>| {
            let text = match reading.text().and_then(|text| text.get(data.clone())) {
                Some(text) => text,
                None => reading.decode(&raw[data], &mut decoded, builder),
            };
            add_field(builder, tag, text);
        };
        if let Some(sound) = directory::sound(raw) {
            builder.leader(&raw[..leader::LEN]);
            reading.report(&mut builder);
            let data =
                directory::stated_base(raw).and_then(|base| Some((base, reading.text()?.get(base..)?)));
            let stored = data.filter(|(_, data)| has_sound_codes(data.as_bytes()));
            let stored = stored.and_then(|(base, data)| Some((base, builder.store(data)?)));
            for (tag, data) in &sound {
                let tag = builder.tag(*tag);
                match (&raw[data.clone()], stored) {
                    (&[first @ b' '..=b'~', second @ b' '..=b'~', DELIMITER, ..], Some((base, start))) => {
                        let moved = |at: usize| at - base + start;
                        let subfields = subfields(raw, data.start + 2..data.end);
                        let subfields =
                            subfields.map(|(code, text)| (code, moved(text.start)..moved(text.end)));
                        builder.stored_field(tag, [first, second], subfields);
                    }
                    _ => add(&mut builder, tag, data.clone()),
                }
            }
            return builder.finish();
        }
        let repaired = match raw.len() {
            ..=MAX_RECORD_BYTES => repair::repair(raw),
            _ => Err(Box::new(codes::TOO_LARGE.finding())),
        };
        match repaired {
            Ok(repaired) => {
                builder.report(repaired.fault.finding());
                builder.leader(repaired.leader);
                reading.report(&mut builder);
                for (tag, data) in repaired.fields {
                    let tag = builder.tag(tag);
                    add(&mut builder, tag, data);
                }
                builder.finish()
            }
            Err(reason) => {
                builder.id(&String::from_utf8_lossy(repair::id(raw).unwrap_or_default()));
                builder.reject(*reason)
            }
        }
    }

    fn encoding(&self, raw: &[u8]) -> &'static str {
        self.reading(raw).name()
    }

    fn keep(&self, raw: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(raw);
        if raw.last() != Some(&RECORD_END) {
            out.push(RECORD_END);
        }
    }
}

/// Whether each delimiter is followed by a code and some text.
fn has_sound_codes(data: &[u8]) -> bool {
    (0..data.len()).step_by(Block::LEN - 2).all(|at| {
        let block = Block::at(data, at);
        let (codes, ends) = (block.within(b'!', b'~').bits(), block.within(FIELD_END, DELIMITER).bits());
        block.is(DELIMITER).bits() & (!codes >> 1 | ends >> 2) & (u32::from(u16::MAX) >> 2) == 0
    })
}

/// The code of each subfield of a field, and where its text is. The field must start with a delimiter.
#[inline(always)]
fn subfields(raw: &[u8], field: Range<usize>) -> impl Iterator<Item = (char, Range<usize>)> {
    let (raw, mut start) = (&raw[..field.end], field.start);
    let mut ends = places(raw, start + 1, |block| block.is(DELIMITER));
    std::iter::from_fn(
        #[inline(always)]
        move || {
            let (code, end) = (*raw.get(start + 1)?, ends.next().unwrap_or(raw.len()));
            Some((char::from(code), std::mem::replace(&mut start, end) + 2..end))
        },
    )
}

/// Adds any field, with the repairs that it needs.
fn add_field(builder: &mut Builder<'_>, tag: Name, text: &str) {
    let delimiter_from = |at| find_byte(text.as_bytes(), at, |block| block.is(DELIMITER));
    let head = delimiter_from(0);
    let is_control = match head {
        // Some national formats give 00X fields indicators and subfields.
        Some(head) => head != 2 && tags::is_control(tag.as_str()),
        None => tags::takes_plain_text(tag.as_str()),
    };
    if is_control {
        return builder.control(tag, text);
    }
    builder.field_from_head(tag, &text[..head.unwrap_or(text.len())]);
    let mut next = head;
    while let Some(delimiter) = next {
        next = delimiter_from(delimiter + 1);
        builder.delimited(&text[delimiter + 1..next.unwrap_or(text.len())]);
    }
}
