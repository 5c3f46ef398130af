//! What `mrk`, `aleph` and `tagged` share: a field on each line, in an encoding judged per record.

use std::io::Read;
use std::sync::Arc;

use depara_record::{
    Finding, Input, MAX_RECORD_BYTES, MAX_VALUES, Parsed, Parser, ReadOptions, Reader, Record, Result,
};

use crate::builder::Builder;
use crate::charset::{Charset, Reading};
use crate::codes;
use crate::line::{FieldLine, Line, is_blank};
use crate::line_cutter::LineCutter;
use crate::tags;

const DETECTION_BYTES: usize = 16 << 10;
const DETECTION_LINES: usize = 40;

/// A format that puts a field on each line.
#[derive(Clone, Copy)]
pub(crate) struct LineSyntax {
    pub(crate) field: FieldLine,
    /// Adds a record's fields, all but its leader.
    pub(crate) read: fn(Vec<Line<'_>>, &mut Builder<'_>),
}

impl LineSyntax {
    /// Whether most of an input's first lines are fields, and one of those is `telling` of this syntax.
    pub(crate) fn detect(
        self,
        input: &mut Input,
        options: &ReadOptions,
        telling: fn(&Line<'_>) -> bool,
    ) -> Result<bool> {
        let head = depara_encoding::head(input, options.encoding.as_deref(), DETECTION_BYTES)?;
        let lines = || lines(&head).take(DETECTION_LINES);
        let fields = || lines().filter_map(self.field);
        let continuations = lines().filter(|line| line.starts_with(' ') && (self.field)(line).is_none());
        Ok(fields().count() * 2 > lines().count() - continuations.count()
            && fields().any(|line| telling(&line)))
    }

    pub(crate) fn open(self, mut input: Input, options: &ReadOptions) -> Result<Box<dyn Reader>> {
        let chosen = Charset::chosen(options);
        let label = options.encoding.as_deref().filter(|_| chosen.is_err());
        let wide =
            depara_encoding::decode(input.peek(DETECTION_BYTES)?, label, None).map(|head| head.encoding());
        // UTF-16 and its like cannot be cut into lines before they are decoded.
        let wide =
            wide.ok().filter(|encoding| !encoding.is_ascii_compatible()).map(|encoding| encoding.name());
        let (source, chosen): (Box<dyn Read + Send>, _) = match wide {
            Some(_) => (Box::new(depara_encoding::decode(input, label, None)?), Some(Charset::UTF_8)),
            None => (Box::new(input), chosen?),
        };
        let parser = LineParser { syntax: self, chosen, wide };
        Ok(Box::new(LineCutter::new(source, self.field, Arc::new(parser))))
    }
}

struct LineParser {
    syntax: LineSyntax,
    chosen: Option<Charset>,
    /// The name of the input's encoding, if it was decoded before it was cut.
    wide: Option<&'static str>,
}

impl LineParser {
    fn reading<'r>(&self, raw: &'r [u8]) -> Reading<'r> {
        let lines =
            raw.split(|byte| matches!(byte, b'\n' | b'\r')).filter_map(|line| str::from_utf8(line).ok());
        let leader = lines.filter_map(self.syntax.field).find(|line| tags::is_leader(line.tag));
        Reading::of(raw, self.chosen, leader.map(|line| Charset::declared(line.body.as_bytes())))
    }

    /// The record's fields, each with the lines that continue it.
    fn fields<'t>(&self, text: &'t str, builder: &mut Builder<'_>) -> Vec<Line<'t>> {
        let mut fields: Vec<Line<'t>> = Vec::new();
        for line in lines(text) {
            match ((self.syntax.field)(line), fields.last_mut()) {
                (Some(field), _) => fields.push(field),
                (None, Some(field)) if !tags::is_leader(field.tag) && !tags::is_control(field.tag) => {
                    if !line.starts_with(char::is_whitespace) {
                        builder.report(codes::JOINED_LINE.finding().value(line));
                    }
                    let body = field.body.to_mut();
                    body.truncate(body.trim_end().len());
                    body.extend([" ", line.trim_start()]);
                }
                (None, _) => builder.report(codes::STRAY_TEXT.finding().value(line)),
            }
        }
        fields
    }
}

impl Parser for LineParser {
    fn parse(&self, raw: &[u8], record: &mut Record, findings: &mut Vec<Finding>) -> Parsed {
        let mut builder = Builder::new(record, findings);
        let reading = self.reading(raw);
        let mut decoded = String::new();
        let text = reading.text().unwrap_or_else(|| reading.decode(raw, &mut decoded, &mut builder));
        if raw.len() > MAX_RECORD_BYTES || (text.len() > MAX_VALUES && lines(text).count() > MAX_VALUES) {
            return builder.reject(codes::TOO_LARGE.finding());
        }
        reading.report(&mut builder);
        let mut fields = self.fields(text, &mut builder);
        if fields.is_empty() {
            return builder.reject(codes::NOT_A_RECORD.finding().value(text.trim()));
        }
        for leader in fields.extract_if(.., |line| tags::is_leader(line.tag)) {
            builder.leader(leader.body.as_bytes());
        }
        (self.syntax.read)(fields, &mut builder);
        builder.finish()
    }

    fn encoding(&self, raw: &[u8]) -> &'static str {
        self.wide.unwrap_or_else(|| self.reading(raw).name())
    }

    fn keep(&self, raw: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(raw);
        if ![&b"\n\n"[..], b"\n\r\n", b"\r\r"].iter().any(|blank| raw.ends_with(blank)) {
            out.extend_from_slice(if raw.ends_with(b"\n") { b"\n" } else { b"\n\n" });
        }
    }
}

/// The lines that are not blank, whatever ends them.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut start = 0;
    let ends = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]);
    ends.map(move |end| &text[std::mem::replace(&mut start, end + 1)..end]).filter(|line| !is_blank(line))
}
