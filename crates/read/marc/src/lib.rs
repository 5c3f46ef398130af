//! Reads MARC 21 in its syntaxes for depara.
//!
//! Each format finds the leader, fields and subfields of its own syntax and hands them to one
//! builder, so that a faulty tag, indicator or code is mended and reported alike in all of them.

mod aleph;
mod builder;
mod charset;
mod codes;
mod feed;
mod leader;
mod line;
mod line_cutter;
mod line_syntax;
mod marc;
mod marc_json;
mod marcxml;
mod mrk;
mod tagged;
mod tags;

use depara_record::{ReadFormat, Record};

pub use codes::CODES;

/// The MARC formats, in the order in which detection should try them.
pub static FORMATS: &[ReadFormat] =
    &[marc::FORMAT, marcxml::FORMAT, marc_json::FORMAT, mrk::FORMAT, aleph::FORMAT, tagged::FORMAT];

/// Whether a record is in UNIMARC: it has a title in 200, which MARC 21 does not define, and none in 245.
pub fn is_unimarc(record: &Record) -> bool {
    has(record, "200") && !has(record, "245")
}

/// Whether a record is plainly in MARC 21: it has a title in 245, which UNIMARC does not define.
pub fn is_marc21(record: &Record) -> bool {
    has(record, "245")
}

fn has(record: &Record, tag: &str) -> bool {
    record.marc_fields().any(|field| field.tag().as_str() == tag)
}
