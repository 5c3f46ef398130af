//! `aleph`: the sequential export of Ex Libris's Aleph.
//!
//! Each line has the record's system number, a tag, two indicators and a script code:
//! `000000101 24510 L $$aVidas secas`. A `^` stands for a blank in fixed fields.

use depara_record::{ReadFormat, Shape};

use crate::builder::Builder;
use crate::line::Line;
use crate::line_syntax::LineSyntax;
use crate::tags;

pub(crate) const FORMAT: ReadFormat = ReadFormat {
    name: "aleph",
    shape: Shape::Marc,
    detect: |input, options| SYNTAX.detect(input, options, |line| line.body.starts_with(DELIMITER)),
    open: |input, options| SYNTAX.open(input, options),
};

const SYNTAX: LineSyntax = LineSyntax { field, read };
const DELIMITER: &str = "$$";

fn field(line: &str) -> Option<Line<'_>> {
    let (number, rest) = line.split_once(' ')?;
    let (tag, rest) = rest.split_at_checked(3)?;
    let (indicators, rest) = rest.split_at_checked(rest.len().min(2))?;
    let body = match rest.as_bytes() {
        [] | [b' ', b'A'..=b'Z'] => "",
        [b' ', b'A'..=b'Z', b' ', ..] | [b' ', b' ', b' ', ..] => &rest[3..],
        // Alma's version of the format has no script code.
        [b' ', ..] => &rest[1..],
        _ => return None,
    };
    let is_field = number.len() >= 6
        && number.bytes().all(|byte| byte.is_ascii_digit())
        && tag.starts_with(|first: char| first.is_ascii_digit() || first.is_ascii_uppercase());
    is_field.then(|| Line { number, tag, indicators, body: body.into() })
}

fn read(mut lines: Vec<Line<'_>>, builder: &mut Builder<'_>) {
    lines.dedup_by(rejoin);
    for line in &lines {
        let tag = builder.tag(line.tag.as_bytes());
        if !line.body.starts_with(DELIMITER) && tags::takes_plain_text(tag.as_str()) {
            builder.control(tag, &line.body.replace('^', " "));
            continue;
        }
        let indicator = |at| line.indicators.get(at..=at).filter(|given| !matches!(*given, "-" | "^"));
        builder.field(tag, [0, 1].map(|at| indicator(at).unwrap_or_default()));
        let mut pieces = subfields(&line.body);
        if let Some(text) = pieces.next().filter(|text| !text.trim().is_empty()) {
            builder.uncoded(text);
        }
        pieces.for_each(|piece| builder.delimited(piece));
    }
    if let Some(line) = lines.first() {
        builder.id(line.number);
    }
}

/// Splits at `$$`. In `R$$$b`, the first `$` is text.
fn subfields(body: &str) -> impl Iterator<Item = &str> {
    let bytes = body.as_bytes();
    let delimiters = memchr::memchr_iter(b'$', bytes)
        .filter(|&at| bytes.get(at + 1) == Some(&b'$') && bytes.get(at + 2) != Some(&b'$'));
    let mut start = 0;
    delimiters
        .chain([body.len()])
        .map(move |end| &body[std::mem::replace(&mut start, end + DELIMITER.len())..end])
}

/// Aleph splits a field of over 2,000 bytes, and starts each further part with `$$9^`, or with
/// `$$9^^` when the split fell inside a subfield.
fn rejoin(part: &mut Line<'_>, field: &mut Line<'_>) -> bool {
    let Some(rest) = part.body.strip_prefix("$$9^").filter(|_| part.tag == field.tag) else { return false };
    match rest.strip_prefix("^$$").and_then(|subfield| subfield.get(1..)) {
        Some(text) => field.body.to_mut().extend([" ", text]),
        None if rest.starts_with(DELIMITER) => field.body.to_mut().push_str(rest),
        None => return false,
    }
    true
}
