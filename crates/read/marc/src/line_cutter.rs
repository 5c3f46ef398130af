//! Finds where each record ends in the formats that put a field on a line.

use std::io::{self, Read};
use std::sync::Arc;

use depara_encoding::BYTE_ORDER_MARK;
use depara_record::{Cut, Finding, Parser, Reader, Result};

use crate::feed::Feed;
use crate::line::{FieldLine, Line, is_blank};
use crate::tags;

/// Enough of a line to see its tag and indicators.
const LINE_START: usize = 64;

pub(crate) struct LineCutter {
    feed: Feed<Box<dyn Read + Send>>,
    field: FieldLine,
    parser: Arc<dyn Parser>,
    line: u64,
}

impl LineCutter {
    pub(crate) fn new(source: Box<dyn Read + Send>, field: FieldLine, parser: Arc<dyn Parser>) -> LineCutter {
        LineCutter { feed: Feed::new(source), field, parser, line: 1 }
    }

    /// Moves one line into the record, with its LF, CRLF or CR.
    fn take_line(&mut self, raw: &mut Vec<u8>) -> io::Result<()> {
        loop {
            let ahead = self.feed.ahead(1)?;
            let end = memchr::memchr2(b'\n', b'\r', ahead);
            let len = end.unwrap_or(ahead.len());
            self.feed.take(len, raw);
            if end.is_some() || len == 0 {
                break;
            }
        }
        let ending = if self.feed.ahead(2)?.starts_with(b"\r\n") { 2 } else { 1 };
        self.feed.take(ending, raw);
        self.line += 1;
        Ok(())
    }
}

impl Reader for LineCutter {
    fn cut(&mut self, raw: &mut Vec<u8>, _: &mut Vec<Finding>) -> Result<Option<Cut>> {
        let mut first_line = None;
        let mut so_far = SoFar::default();
        loop {
            let ahead = self.feed.ahead(LINE_START)?;
            if ahead.starts_with(BYTE_ORDER_MARK) {
                self.feed.skip(BYTE_ORDER_MARK.len());
                continue;
            }
            let start = &ahead[..ahead.len().min(LINE_START)];
            let end = memchr::memchr2(b'\n', b'\r', start);
            let start = &start[..end.unwrap_or(start.len())];
            let text = start.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            let blank = text.len() == start.len() && start.len() < LINE_START && is_blank(text);
            if ahead.is_empty() || (self.field)(text).is_some_and(|line| !so_far.admits(&line)) {
                return Ok(first_line.map(|line| Cut { line: Some(line), row: None }));
            }
            so_far.after_blank = blank;
            if blank && first_line.is_none() {
                self.take_line(&mut Vec::new())?;
                continue;
            }
            if first_line.is_none() {
                first_line = Some(self.line);
                self.feed.start_record();
            }
            self.take_line(raw)?;
        }
    }

    fn parser(&self) -> &Arc<dyn Parser> {
        &self.parser
    }
}

/// What the lines of the current record have shown.
#[derive(Default)]
struct SoFar {
    number: String,
    last_tag: Option<usize>,
    has_leader: bool,
    has_id: bool,
    after_blank: bool,
    /// Whether two fields stood on adjacent lines, so that a blank line is not mere double spacing.
    single_spaced: bool,
}

impl SoFar {
    /// Whether a field belongs to this record, which then takes note of it.
    fn admits(&mut self, line: &Line<'_>) -> bool {
        let is_leader = tags::is_leader(line.tag);
        let tag = if is_leader { Some(0) } else { tags::number(line.tag.as_bytes()) };
        match self.last_tag {
            None => line.number.clone_into(&mut self.number),
            Some(_) if line.number != self.number || (is_leader && self.has_leader) => return false,
            Some(_) if !self.number.is_empty() => {}
            Some(_) if tag == Some(1) && self.has_id && !self.has_leader => return false,
            Some(last) if self.after_blank => {
                let goes_back = |tag| tag <= last && (self.single_spaced || (!self.has_leader && tag <= 245));
                if tag.is_some_and(goes_back) {
                    return false;
                }
            }
            Some(_) => self.single_spaced = true,
        }
        self.last_tag = tag.or(self.last_tag).or(Some(0));
        self.has_leader |= is_leader;
        self.has_id |= tag == Some(1);
        true
    }
}
