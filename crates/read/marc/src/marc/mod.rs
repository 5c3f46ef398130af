//! `marc`: ISO 2709, the exchange format of `.mrc` files.
//!
//! A record is a leader, a directory of tags, lengths and offsets, and then the fields.

mod cutter;
mod directory;
mod repair;

use std::ops::Range;
use std::sync::Arc;

use depara_record::{
    Finding, MAX_RECORD_BYTES, Name, Parsed, Parser, ReadFormat, Record, Shape, find_byte, places,
};

use self::directory::Fields;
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
        let mut sound = Fields::new();
        if directory::sound(raw, &mut sound).is_some() {
            builder.leader(&raw[..leader::LEN]);
            reading.report(&mut builder);
            // A record that needs no decoding is copied once, and its values are spans of that copy.
            let stored = reading.text().and_then(|text| builder.store(text));
            for (tag, data) in &sound {
                let tag = builder.tag(*tag);
                if !stored.is_some_and(|start| add_stored_field(&mut builder, tag, raw, data.clone(), start))
                {
                    add(&mut builder, tag, data.clone());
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

/// Adds a data field that needs no repair, from a record that was stored at `start`. Tells whether it was one.
#[inline(always)]
fn add_stored_field(
    builder: &mut Builder<'_>,
    tag: Name,
    raw: &[u8],
    data: Range<usize>,
    start: usize,
) -> bool {
    let Some(&[first @ b' '..=b'~', second @ b' '..=b'~', DELIMITER, ..]) = raw.get(data.clone()) else {
        return false;
    };
    let (mut at, mut delimiters) = (data.start + 2, places(raw, data.start + 3, |block| block.is(DELIMITER)));
    let subfields = std::iter::from_fn(
        #[inline(always)]
        move || {
            let code = *raw.get(at + 1).filter(|_| at < data.end)?;
            let text = at + 2..delimiters.next().unwrap_or(data.end).min(data.end);
            at = text.end;
            let is_sound = code.is_ascii_graphic() && !text.is_empty();
            Some(is_sound.then_some((char::from(code), start + text.start..start + text.end)))
        },
    );
    builder.stored_field(tag, [first, second], subfields)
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
