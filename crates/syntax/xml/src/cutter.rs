//! Walks the wrappers of an XML stream and cuts out the records.
//!
//! Only wrappers are parsed here, and leniently: what is wrong with a record is its parser's business.

use std::io::Read;
use std::ops::Range;

use depara_record::{Error, Finding, MAX_RECORD_BYTES, Result};
use memchr::{memchr, memchr_iter};
use quick_xml::events::BytesStart;

use crate::extent::{Extent, Reach};
use crate::frame::{Frame, Kind};
use crate::markup::{self, Length};
use crate::wrappers::Wrappers;
use crate::{MAX_DEPTH, Tag, XmlFormat, codes, dublin_core, neighbours, tag, unescape};
use depara_encoding::Window;

const MAX_BYTES: u64 = MAX_RECORD_BYTES as u64;

/// Parts of OAI-PMH and METS that describe a record's rights or history in the record's own format.
const ASIDES: [&str; 2] = ["about", "amdSec"];

/// What one piece of markup led to.
pub(crate) enum Step {
    /// It belongs to a wrapper.
    Wrapper,
    /// A record that starts on this line was appended.
    Cut(Kind, u64),
    /// The input is over.
    End,
}

/// The OAI-PMH record that is open.
#[derive(Default)]
struct OaiRecord {
    level: usize,
    id: String,
    deleted: bool,
    has_metadata: bool,
}

/// What an OAI-PMH answer said besides its records.
#[derive(Default)]
pub(crate) struct Answer {
    /// The `metadataPrefix` of the request.
    pub(crate) prefix: Option<String>,
    /// Whether it held an error, which includes that no record matches.
    pub(crate) has_error: bool,
    /// Whether a header named a set.
    has_sets: bool,
}

pub(crate) struct Cutter<R> {
    format: &'static XmlFormat,
    pub(crate) window: Window<R>,
    pub(crate) answer: Answer,
    wrappers: Wrappers,
    oai: Option<OaiRecord>,
    at: u64,
    /// What comes before this offset is cut or forgotten, and can start no record.
    floor: u64,
    /// The name of the element last cut as a record.
    record_name: String,
    /// Whether to cut the records of other formats too.
    pub(crate) takes_others: bool,
    /// The format of the record last cut, if it is another.
    pub(crate) other_format: Option<&'static str>,
}

impl<R: Read> Cutter<R> {
    pub(crate) fn new(format: &'static XmlFormat, source: R) -> Cutter<R> {
        Cutter {
            format,
            window: Window::new(source),
            answer: Answer::default(),
            wrappers: Wrappers::default(),
            oai: None,
            at: 0,
            floor: 0,
            record_name: String::new(),
            takes_others: false,
            other_format: None,
        }
    }

    /// Takes the next piece of markup.
    pub(crate) fn step(&mut self, raw: &mut Vec<u8>, findings: &mut Vec<Finding>) -> Result<Step> {
        self.other_format = None;
        let Some(tag) = self.next_tag()? else {
            return Ok(self.end_document(raw, findings).unwrap_or(Step::End));
        };
        self.at = tag.end;
        let bytes = self.window.get(tag.clone());
        let step = match bytes.get(1) {
            Some(b'?') if markup::is_declaration(bytes) && !self.expects_record() => {
                self.at = tag.start;
                let step = self.end_document(raw, findings);
                self.at = if step.is_some() { tag.start } else { tag.end };
                step
            }
            Some(b'?' | b'!') => None,
            Some(b'/') => {
                self.wrappers.level_of(markup::name(&bytes[2..]).0).and_then(|level| self.close(level, raw))
            }
            _ => self.start_tag(tag, raw, findings)?,
        };
        Ok(step.unwrap_or(Step::Wrapper))
    }

    /// Some servers paste a whole document, declaration and all, where its record should be.
    fn expects_record(&self) -> bool {
        matches!(self.wrappers.local(self.wrappers.depth()), "metadata" | "recordData" | "xmlData")
    }

    /// Reads on, keeping the start of each open element that may yet turn out to be a record.
    fn read_more(&mut self) -> Result<()> {
        self.floor = self.floor.max(self.at.saturating_sub(MAX_BYTES));
        let outermost = (1..=self.wrappers.depth()).find_map(|level| self.wrappers.span(level, self.floor));
        Ok(self.window.advance(outermost.map_or(self.at, |(start, _)| start))?)
    }

    fn can_read_more(&self) -> bool {
        !self.window.ended() && self.window.from(self.at).len() <= MAX_RECORD_BYTES
    }

    fn next_tag(&mut self) -> Result<Option<Range<u64>>> {
        loop {
            let rest = self.window.from(self.at);
            let skipped = memchr(b'<', rest).unwrap_or(rest.len());
            self.at += skipped as u64;
            let rest = &rest[skipped..];
            match markup::section(rest).unwrap_or_else(|| markup::tag(rest)) {
                Length::Is(length) => return Ok(Some(self.at..self.at + length as u64)),
                Length::Unknown if self.can_read_more() => self.read_more()?,
                _ if rest.is_empty() => return Ok(None),
                _ => self.at += 1,
            }
        }
    }

    /// The content of the element just opened, which is empty unless its end tag is the next
    /// tag of that name. Stopping there keeps a run of unclosed elements linear.
    fn content(&mut self) -> Result<Range<u64>> {
        loop {
            let (rest, own) = (self.window.from(self.at), self.wrappers.local(self.wrappers.depth()));
            let next = memchr_iter(b'<', rest).find_map(|at| {
                let is_end = rest.get(at + 1) == Some(&b'/');
                let local = markup::name(&rest[at + 1 + usize::from(is_end)..]).1;
                (local == own.as_bytes()).then_some(if is_end { at } else { 0 })
            });
            match next {
                None if self.can_read_more() => self.read_more()?,
                _ => return Ok(self.at..self.at + next.unwrap_or(0) as u64),
            }
        }
    }

    /// The text of the element just opened, up to any markup but CDATA.
    fn text(&mut self) -> Result<(Range<u64>, String)> {
        let content = self.content()?;
        let escaped = String::from_utf8_lossy(self.window.get(content.clone()));
        let mut text = String::new();
        match escaped.trim().strip_prefix("<![CDATA[").and_then(|rest| rest.strip_suffix("]]>")) {
            Some(literal) => text.push_str(literal),
            None => _ = unescape(escaped.split('<').next().unwrap_or_default(), &mut text),
        }
        Ok((content, text))
    }

    fn start_tag(
        &mut self,
        span: Range<u64>,
        raw: &mut Vec<u8>,
        findings: &mut Vec<Finding>,
    ) -> Result<Option<Step>> {
        let parent = self.wrappers.depth();
        if parent >= usize::from(MAX_DEPTH) {
            let line = self.window.line_at(span.start);
            return Err(Error::from(codes::TOO_DEEP.finding().detail(MAX_DEPTH)).at_line(line));
        }
        let inside = String::from_utf8_lossy(self.window.get(span.start + 1..span.end - 1));
        let is_empty = inside.ends_with('/');
        let inside = inside.trim_end_matches('/');
        let start = BytesStart::from_content(inside, markup::name(inside.as_bytes()).0.len());
        self.wrappers.enter(&start, span.start, span.end);
        let tag = self.wrappers.tag(&start);
        let mut is_record = self.format.names.contains(&tag.local) && (self.format.is_record)(tag)
            || self.wrappers.has_property(&start, self.format.is_field);
        let mut is_field = !is_record && (self.format.is_field)(tag);
        if !is_record
            && !is_field
            && let Some((format, level)) = self.other_record(tag, &start)
        {
            (self.other_format, is_record, is_field) = (Some(format), level > parent, level == parent);
        }
        let attribute = |name| tag::attribute(&start, name).map(String::from);

        match (self.wrappers.local(parent), self.wrappers.local(parent + 1)) {
            _ if (is_record || is_field) && self.is_aside() => {}
            _ if is_record => return self.cut(parent + 1, is_empty, raw).map(Some),
            _ if is_field => {
                self.wrappers.close_to(parent);
                self.at = span.start;
                return self.cut(parent, false, raw).map(Some);
            }
            ("record", "header") if self.oai.as_ref().is_none_or(|open| open.level < parent) => {
                let deleted =
                    attribute("status").is_some_and(|status| status.eq_ignore_ascii_case("deleted"));
                if let Some(step) = self.open_oai_record(parent, deleted, raw) {
                    return Ok(Some(step));
                }
            }
            ("header", "identifier") if !is_empty => {
                let (_, id) = self.text()?;
                self.oai.iter_mut().for_each(|open| id.trim().clone_into(&mut open.id));
            }
            ("header", "setSpec") if !is_empty && !std::mem::replace(&mut self.answer.has_sets, true) => {
                findings.push(codes::SETS_NOT_READ.finding().value(self.text()?.1.trim()));
            }
            ("OAI-PMH", "request") => self.answer.prefix = attribute("metadataPrefix"),
            ("OAI-PMH", "error") => {
                let code = attribute("code").unwrap_or_default();
                let message = if is_empty { String::new() } else { self.text()?.1 };
                self.oai_error(&code, message.trim(), findings)?;
            }
            // SRU may pack a record as a string. Unpacked in place, it is cut like any other.
            (_, "recordData") if !is_empty => {
                let (content, text) = self.text()?;
                if text.trim_start().starts_with('<') {
                    self.at = self.window.overwrite(content, text.as_bytes());
                }
            }
            _ => {}
        }
        if is_empty {
            self.wrappers.close_to(parent);
        }
        Ok(None)
    }

    /// The format and the level of a record of another format, which the open element is or belongs to.
    fn other_record(&self, tag: Tag<'_>, start: &BytesStart<'_>) -> Option<(&'static str, usize)> {
        let level = self.wrappers.depth();
        let is_dublin_core = || self.wrappers.has_property(start, |tag| dublin_core::schema(tag).is_some());
        let (format, level) = match neighbours::of_record(tag).or_else(|| is_dublin_core().then_some("qdc")) {
            Some(format) => (format, level),
            None => (neighbours::of_parent(self.wrappers.local(level - 1), tag)?, level - 1),
        };
        let is_own_item = !self.is_aside()
            && !self.wrappers.is_within(&neighbours::RESTATEMENTS)
            && self.oai.as_ref().is_none_or(|open| !open.has_metadata && level <= open.level + 3);
        self.wrappers.span(level, self.floor).filter(|_| self.takes_others && is_own_item)?;
        Some((format, level))
    }

    /// Whether the open element lies in a part whose records are not records of the input.
    fn is_aside(&self) -> bool {
        self.oai.as_ref().is_some_and(|open| open.deleted) || self.wrappers.is_within(&ASIDES)
    }

    /// If an earlier record is still open it was cut short: it is closed, and this one read again.
    fn open_oai_record(&mut self, level: usize, deleted: bool, raw: &mut Vec<u8>) -> Option<Step> {
        let Some(earlier) = self.oai.as_ref().map(|open| open.level) else {
            self.oai = Some(OaiRecord { level, deleted, ..OaiRecord::default() });
            return None;
        };
        self.at = self.wrappers.span(level, self.floor)?.0;
        Some(self.close(earlier, raw).unwrap_or(Step::Wrapper))
    }

    /// An error alone makes the input useless. After records, it only cuts the harvest short.
    fn oai_error(&mut self, code: &str, message: &str, findings: &mut Vec<Finding>) -> Result<()> {
        self.answer.has_error = true;
        let finding = match code {
            "noRecordsMatch" => codes::NO_RECORDS_MATCH.finding(),
            _ => codes::OAI_ERROR.finding().detail(code).value(message),
        };
        if code != "noRecordsMatch" && self.record_name.is_empty() {
            return Err(Error::from(finding).at_line(self.window.line_at(self.at)));
        }
        findings.push(finding);
        Ok(())
    }

    /// Closes the element at a level. An OAI-PMH record that gave nothing so far is cut whole.
    fn close(&mut self, level: usize, raw: &mut Vec<u8>) -> Option<Step> {
        let step =
            self.oai.take_if(|open| open.level >= level).filter(|open| !open.has_metadata).map(|open| {
                let kind = if open.deleted { Kind::Deleted } else { Kind::NoMetadata };
                let start = self.wrappers.span(open.level, self.floor).map_or(self.at, |(start, _)| start);
                let line = self.window.line_at(start);
                Frame::begin(kind, line, &open.id, raw);
                self.wrappers.close_to(open.level);
                if start < self.at {
                    self.wrappers.copy(open.level, self.window.get(start..self.at), raw);
                }
                self.floor = self.at;
                Step::Cut(kind, line)
            });
        self.wrappers.close_to(level - 1);
        step
    }

    fn end_document(&mut self, raw: &mut Vec<u8>, findings: &mut Vec<Finding>) -> Option<Step> {
        if self.wrappers.depth() > 0 {
            findings.push(codes::UNFINISHED.finding().detail(self.wrappers.name(1)));
        }
        self.close(1, raw)
    }

    /// Cuts the innermost open element, which is at `level`. If part of it is already cut, what is
    /// left is fields that lost their record.
    fn cut(&mut self, level: usize, is_empty: bool, raw: &mut Vec<u8>) -> Result<Step> {
        let span = self.wrappers.span(level, self.floor);
        let (start, content) = span.unwrap_or((self.at, self.at + 1));
        let (mut kind, outer) = if span.is_some() { (Kind::Record, level - 1) } else { (Kind::Stray, level) };
        if span.is_some() {
            self.wrappers.name(level).clone_into(&mut self.record_name);
        }
        let line = self.window.line_at(start);
        let id = self.oai.as_mut().map_or("", |open| {
            open.has_metadata = true;
            &open.id
        });
        let mut put = |kind, xml: &[u8]| {
            Frame::begin(kind, line, id, raw);
            self.wrappers.copy(outer + 1, xml, raw);
        };

        let mut extent = Extent::new(&self.record_name, self.wrappers.name(outer), self.format.names);
        let mut reach = if is_empty { Reach::Closed(0) } else { Reach::Paused(0) };
        let mut end = content;
        let mut is_first = true;
        loop {
            let (Reach::Closed(length) | Reach::Interrupted(length) | Reach::Paused(length)) = reach;
            end += length as u64;
            if end - start > MAX_BYTES && kind != Kind::TooLarge {
                kind = Kind::TooLarge;
                put(kind, self.window.get(start..start + MAX_BYTES));
            }
            if !matches!(reach, Reach::Paused(_)) {
                break;
            }
            if !std::mem::take(&mut is_first) {
                self.window.advance(if kind == Kind::TooLarge { end } else { start })?;
            }
            reach = extent.search(self.window.from(end), self.window.ended());
        }
        if kind != Kind::TooLarge {
            if let (Reach::Interrupted(_), Some(node)) = (&reach, extent.doubtful_node) {
                end = content + node as u64;
            }
            put(kind, self.window.get(start..end));
        }

        // A root that was taken for a record because of stray fields still wraps the real ones.
        let is_root_of_more = level == 1
            && !matches!(reach, Reach::Closed(_))
            && !self.format.names.contains(&self.wrappers.local(1));
        self.wrappers.close_to(if is_root_of_more { level } else { outer });
        (self.at, self.floor) = (end, end);
        Ok(Step::Cut(kind, line))
    }
}
