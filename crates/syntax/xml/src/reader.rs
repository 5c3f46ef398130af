//! The detection, the reader and the parser that follow from the description of an XML format.

use crate::cutter::{Cutter, Step};
use crate::frame::{Frame, Kind};
use crate::{Pull, XmlFormat, codes};
use depara_encoding::Decoded;
use depara_record::{
    Cut, Envelope, Finding, Input, MAX_RECORD_BYTES, Parsed, Parser, ReadOptions, Reader, Record, Result,
};
use quick_xml::events::Event;
use std::sync::Arc;

/// How much of an input detection looks at, each time that less did not settle it.
const PEEKS: [usize; 6] = [8 << 10, 128 << 10, 1 << 20, 4 << 20, 16 << 20, 64 << 20];

/// Detection gives up after this many tags, not counting those of deleted records.
const MAX_FOREIGN_TAGS: usize = 20_000;

/// What an OAI-PMH record in another format counts for: a few of them settle the matter.
const FOREIGN_RECORD_TAGS: usize = 1_000;

impl XmlFormat {
    /// Whether an input holds a record of this format.
    pub fn detect(&'static self, input: &mut Input, options: &ReadOptions) -> Result<bool> {
        for length in PEEKS {
            let is_all = input.peek(length)?.len() < length || Some(&length) == PEEKS.last();
            let head = depara_encoding::head(input, options.encoding.as_deref(), length)?;
            if let Some(verdict) = self.judge(&head, is_all) {
                return Ok(verdict);
            }
        }
        Ok(false)
    }

    fn judge(&'static self, head: &str, is_all: bool) -> Option<bool> {
        if head.trim_start().starts_with(|first| first != '<') {
            return Some(false);
        }
        let mut cutter = Cutter::new(self, head.as_bytes());
        let (mut raw, mut findings) = (Vec::new(), Vec::new());
        let (mut tags, mut foreign_tags, mut has_deleted) = (0, 0, false);
        while tags < MAX_FOREIGN_TAGS {
            raw.clear();
            match cutter.step(&mut raw, &mut findings) {
                Ok(Step::Wrapper) => tags += 1,
                Ok(Step::Cut(Kind::Deleted, _)) => (tags, has_deleted) = (foreign_tags, true),
                Ok(Step::Cut(Kind::NoMetadata, _)) => {
                    tags += FOREIGN_RECORD_TAGS;
                    foreign_tags = tags;
                }
                Ok(Step::Cut(..)) => return Some(true),
                Ok(Step::End) if !is_all => return None,
                Ok(Step::End) | Err(_) => {
                    let is_empty = foreign_tags == 0 && (has_deleted || cutter.answer.has_error);
                    return Some(is_empty && (self.claims_empty_answer)(cutter.answer.prefix.as_deref()));
                }
            }
        }
        Some(false)
    }

    /// Starts reading an input. If it holds records of this format, those of others are cut too.
    pub fn open(&'static self, mut input: Input, options: &ReadOptions) -> Result<Box<dyn Reader>> {
        let takes_others = self.detect(&mut input, options)?;
        let declared = declared_encoding(input.peek(1024)?);
        let decoded = depara_encoding::decode(input, options.encoding.as_deref(), declared.as_deref())?;
        let encoding = decoded.name();
        let parser = Arc::new(XmlParser { format: self, encoding });
        let mut cutter = Cutter::new(self, decoded);
        cutter.takes_others = takes_others;
        Ok(Box::new(XmlReader { format: self, cutter, encoding, parser }))
    }
}

fn declared_encoding(head: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(head);
    match quick_xml::Reader::from_str(&head[head.find('<')?..]).read_event() {
        Ok(Event::Decl(declaration)) => Some(declaration.encoding()?.ok()?.into_owned()),
        _ => None,
    }
}

struct XmlReader {
    format: &'static XmlFormat,
    cutter: Cutter<Decoded>,
    encoding: &'static str,
    parser: Arc<dyn Parser>,
}

impl Reader for XmlReader {
    fn cut(&mut self, raw: &mut Vec<u8>, findings: &mut Vec<Finding>) -> Result<Option<Cut>> {
        let cut = loop {
            match self.cutter.step(raw, findings)? {
                Step::Wrapper => {}
                Step::Cut(_, line) => break Some(Cut { row: None, line: Some(line) }),
                Step::End => break None,
            }
        };
        let decoded = &mut self.cutter.window.source;
        decoded.report(findings);
        if decoded.name() != self.encoding {
            self.encoding = decoded.name();
            self.parser = Arc::new(XmlParser { format: self.format, encoding: self.encoding });
        }
        Ok(cut)
    }

    fn parser(&self) -> &Arc<dyn Parser> {
        &self.parser
    }

    fn other_format(&self) -> Option<&'static str> {
        self.cutter.other_format
    }
}

struct XmlParser {
    format: &'static XmlFormat,
    encoding: &'static str,
}

impl Parser for XmlParser {
    fn parse(&self, raw: &[u8], record: &mut Record, findings: &mut Vec<Finding>) -> Parsed {
        let frame = Frame::read(raw);
        record.set_id(frame.id);
        let error = match frame.kind {
            Kind::Deleted => return Parsed::Skipped,
            Kind::Stray => codes::STRAY_FIELDS.finding().detail(frame.line),
            Kind::TooLarge => codes::TOO_LARGE.finding().detail(MAX_RECORD_BYTES >> 20),
            Kind::NoMetadata => codes::NO_METADATA.finding().detail(self.format.name),
            Kind::Record => {
                let (mut pull, earlier) = (Pull::new(frame.xml, frame.line), findings.len());
                let read =
                    pull.root().and_then(|root| (self.format.parse)(&mut pull, &root, record, findings));
                match read.and_then(|()| pull.finish(findings)) {
                    Ok(()) => return Parsed::Record,
                    Err(malformed) => {
                        // What was noticed on the way is only an echo of the damage.
                        findings.truncate(earlier);
                        malformed.into()
                    }
                }
            }
        };
        findings.push(error);
        Parsed::Rejected
    }

    fn encoding(&self, _raw: &[u8]) -> &'static str {
        self.encoding
    }

    fn envelope(&self) -> Envelope {
        let head = b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<records>\n";
        Envelope { head: head.to_vec(), tail: b"</records>\n".to_vec() }
    }

    fn keep(&self, raw: &[u8], out: &mut Vec<u8>) {
        Frame::read(raw).keep(out);
    }
}
