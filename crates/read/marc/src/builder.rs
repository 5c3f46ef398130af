//! Fills a record from the parts that a syntax finds, mending and reporting faulty ones.

use std::ops::Range;

use depara_record::{Code, Finding, MAX_VALUES, Name, Parsed, Record};

use crate::codes;
use crate::leader::Leader;
use crate::tags;

/// A record of garbage could otherwise raise a finding for every other byte.
const MAX_FINDINGS: usize = 1000;

/// The code of a subfield whose own code cannot be read. MARC 21 defines no such subfield.
const UNKNOWN_CODE: char = '?';

/// Damage that decoding noticed in the record, to be located in its values.
#[derive(Clone, Copy)]
pub(crate) enum Damage {
    /// Bytes with no meaning in the named encoding became U+FFFD.
    Undecodable(&'static str),
    /// UTF-8 was once taken for Latin-1 and encoded again.
    DoubleEncoded,
}

pub(crate) struct Builder<'a> {
    record: &'a mut Record,
    findings: &'a mut Vec<Finding>,
    has_id: bool,
    leader: Option<Leader>,
    /// The data field last opened, while it has no subfield.
    unfilled: Option<Name>,
    damage: Option<Damage>,
    reported: usize,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(record: &'a mut Record, findings: &'a mut Vec<Finding>) -> Builder<'a> {
        Builder { record, findings, has_id: false, leader: None, unfilled: None, damage: None, reported: 0 }
    }

    pub(crate) fn report(&mut self, finding: Finding) {
        if self.reported < MAX_FINDINGS {
            self.reported += 1;
            self.findings.push(finding);
        }
    }

    /// Looks for this damage in the values that follow.
    pub(crate) fn expect(&mut self, damage: Damage) {
        self.damage = Some(damage);
    }

    /// Names the record, unless an earlier field did.
    pub(crate) fn id(&mut self, id: &str) {
        if !self.has_id && !id.trim().is_empty() {
            self.record.set_id(id.trim());
            self.has_id = true;
        }
    }

    pub(crate) fn leader(&mut self, given: &[u8]) {
        let shown = || String::from_utf8_lossy(given);
        if self.leader.is_some() {
            return self.report(codes::STRAY_TEXT.finding().value(&shown()));
        }
        let (leader, mended) = Leader::read(given);
        if mended {
            self.report(codes::BAD_LEADER.finding().value(&shown()).detail(leader.as_str()));
        }
        self.leader = Some(leader);
    }

    /// Adds a control field whose tag comes apart, as in XML and JSON, where the leader may be one.
    pub(crate) fn tagged_control(&mut self, tag: &str, text: &str) {
        if tags::is_leader(tag) {
            return self.leader(text.as_bytes());
        }
        let tag = self.tag(tag.as_bytes());
        self.control(tag, text);
    }

    /// The name under which a field with this tag is kept.
    #[inline(always)]
    pub(crate) fn tag(&mut self, given: &[u8]) -> Name {
        tags::valid(given).unwrap_or_else(|| self.faulty_tag(given))
    }

    #[cold]
    fn faulty_tag(&mut self, given: &[u8]) -> Name {
        let tag = tags::mended(given);
        let code = if given.is_empty() { &codes::NO_TAG } else { &codes::BAD_TAG };
        self.report(code.finding().field(tag).value(&String::from_utf8_lossy(given)));
        tag
    }

    pub(crate) fn control(&mut self, tag: Name, text: &str) {
        if tag.as_str() == "001" {
            self.id(text);
        }
        if self.record.len() <= MAX_VALUES {
            self.record.push_control(tag, text);
            self.locate_damage(text);
        }
    }

    /// Opens a data field whose indicators come apart, as in XML and JSON. An empty one is blank.
    pub(crate) fn field(&mut self, tag: Name, given: [&str; 2]) {
        let read = given.map(|text| match text.as_bytes() {
            [] => Some(' '),
            [byte] => indicator(char::from(*byte)),
            _ => None,
        });
        let indicators = read.map(|indicator| indicator.unwrap_or(' '));
        if read.contains(&None) {
            self.report_indicators(tag, &given.concat(), indicators);
        }
        self.open(tag, indicators);
    }

    /// Opens a data field from all that stands before its first delimiter, which should be two
    /// indicators. Any text there is taken for a first subfield `$a`, as cataloguers abbreviate it.
    #[inline]
    pub(crate) fn field_from_head(&mut self, tag: Name, head: &str) {
        if let &[first @ b' '..=b'~', second @ b' '..=b'~'] = head.as_bytes() {
            return self.open(tag, [first, second].map(char::from));
        }
        self.field_from_odd_head(tag, head);
    }

    #[cold]
    fn field_from_odd_head(&mut self, tag: Name, head: &str) {
        let (given, text) = match head.as_bytes() {
            [b' ' | b'0'..=b'9', b' ' | b'0'..=b'9', ..] => head.split_at(2),
            _ if head.chars().nth(2).is_some() => ("", head),
            _ => (head, ""),
        };
        let mut read = given.chars().map(indicator);
        let indicators = [read.next(), read.next()].map(|read| read.flatten().unwrap_or(' '));
        self.open(tag, indicators);
        if text.contains(char::is_alphanumeric) {
            self.uncoded(text);
        } else {
            self.report_indicators(tag, head, indicators);
        }
    }

    /// Adds text that stands in a data field with no subfield code.
    pub(crate) fn uncoded(&mut self, text: &str) {
        let code = if self.unfilled.is_some() { 'a' } else { UNKNOWN_CODE };
        self.push(code, text);
        self.report_last(codes::NO_CODE.finding());
    }

    /// Adds a subfield whose code comes apart from its text.
    #[inline]
    pub(crate) fn subfield(&mut self, code: &str, text: &str) {
        match code.as_bytes() {
            [code] if code.is_ascii_graphic() => self.push(char::from(*code), text),
            _ => {
                self.push(UNKNOWN_CODE, text);
                let fault = if code.is_empty() { &codes::NO_CODE } else { &codes::BAD_CODE };
                self.report_last(fault.finding().detail(code.chars().take(20).collect::<String>()));
            }
        }
    }

    /// Adds a subfield from what follows its delimiter. A character that cannot be a code stays in
    /// the text, since most often the code was left out.
    #[inline]
    pub(crate) fn delimited(&mut self, piece: &str) {
        match piece.as_bytes().first() {
            Some(code) if code.is_ascii_graphic() => self.push(char::from(*code), &piece[1..]),
            _ => self.delimited_without_code(piece),
        }
    }

    /// Keeps a text whose fields may be [stored](Builder::stored_field) ones, and gives its place.
    pub(crate) fn store(&mut self, text: &str) -> Option<usize> {
        self.damage.is_none().then(|| self.record.extend_buffer(text))
    }

    /// Adds a data field that has at least one subfield, unless one is `None` because it needs repair.
    #[inline]
    pub(crate) fn stored_field(
        &mut self,
        tag: Name,
        indicators: [u8; 2],
        subfields: impl Iterator<Item = Option<(char, Range<usize>)>>,
    ) -> bool {
        self.close_field();
        self.record.push_stored_field(tag, indicators.map(char::from), subfields)
    }

    #[cold]
    fn delimited_without_code(&mut self, piece: &str) {
        match piece.chars().next() {
            Some(code) => self.subfield(code.encode_utf8(&mut [0; 4]), piece),
            None => {
                let mut finding = codes::LONE_DELIMITER.finding();
                finding.field = self.record.marc_fields().next_back().map(|field| field.tag());
                self.report(finding);
            }
        }
    }

    /// Completes the record, or rejects one that holds nothing or too much.
    pub(crate) fn finish(mut self) -> Parsed {
        match self.complete() {
            Ok(()) => Parsed::Record,
            Err(reason) => self.reject(reason.finding()),
        }
    }

    /// Completes the record, or gives the reason to reject it.
    pub(crate) fn complete(&mut self) -> Result<(), &'static Code> {
        match self.record.len() {
            0 => return Err(&codes::NO_FIELDS),
            1..=MAX_VALUES => {}
            _ => return Err(&codes::TOO_LARGE),
        }
        self.close_field();
        if self.leader.is_none() {
            self.report(codes::NO_LEADER.finding());
        }
        self.record.set_leader(self.leader.unwrap_or(Leader::BOOK).as_str());
        Ok(())
    }

    pub(crate) fn reject(self, reason: Finding) -> Parsed {
        self.findings.push(reason);
        Parsed::Rejected
    }

    #[inline]
    fn open(&mut self, tag: Name, indicators: [char; 2]) {
        self.close_field();
        self.record.push_field(tag, indicators);
        self.unfilled = Some(tag);
    }

    #[inline]
    fn close_field(&mut self) {
        if let Some(tag) = self.unfilled.take() {
            self.report(codes::EMPTY.finding().field(tag));
        }
    }

    #[inline(always)]
    fn push(&mut self, code: char, text: &str) {
        self.unfilled = None;
        if self.record.len() <= MAX_VALUES {
            self.record.push_subfield(code, text);
            if text.is_empty() {
                self.report_empty();
            }
            self.locate_damage(text);
        }
    }

    #[inline]
    fn locate_damage(&mut self, text: &str) {
        if let Some(damage) = self.damage {
            self.look_for(damage, text);
        }
    }

    #[cold]
    fn look_for(&mut self, damage: Damage, text: &str) {
        match damage {
            Damage::Undecodable(encoding) if text.contains(char::REPLACEMENT_CHARACTER) => {
                self.report_last(codes::UNDECODABLE.finding().detail(encoding));
            }
            Damage::DoubleEncoded if is_double_encoded(text.as_bytes()) => {
                self.report_last(codes::DOUBLE_ENCODED.finding());
            }
            _ => {}
        }
    }

    #[cold]
    fn report_empty(&mut self) {
        self.report_last(codes::EMPTY.finding());
    }

    /// Reports something about the value just added.
    #[cold]
    fn report_last(&mut self, finding: Finding) {
        let Some(value) = self.record.values().next_back() else { return };
        let mut finding = finding.about(value);
        finding.origin = u32::try_from(value.index()).ok();
        self.report(finding);
    }

    fn report_indicators(&mut self, tag: Name, given: &str, read: [char; 2]) {
        self.report(codes::BAD_INDICATORS.finding().field(tag).value(given).detail(String::from_iter(read)));
    }
}

fn indicator(given: char) -> Option<char> {
    matches!(given, ' '..='~').then_some(given)
}

/// Whether UTF-8 holds pairs such as `Ã§`, which is `ç` read as Latin-1 and encoded again.
pub(crate) fn is_double_encoded(utf8: &[u8]) -> bool {
    memchr::memchr_iter(0xC2, utf8).any(|at| matches!(utf8[..at], [.., 0xC3, 0x82..=0x85]))
}
