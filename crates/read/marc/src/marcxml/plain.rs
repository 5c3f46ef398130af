//! A short cut for records in the plain form that programs write.
//!
//! A general XML parser spends most of its time on a record's hundreds of small tags. This matches
//! them as fixed text instead. At anything else, such as a comment, an attribute it does not know or
//! a line break in a value, it gives up and leaves the whole record to the general parser.

use std::sync::Arc;

use depara_record::{Cut, Envelope, Finding, Parsed, Parser, Reader, Record, Result, find_byte};

use super::ojs;
use crate::builder::Builder;

/// A reader whose parser tries the short cut first.
pub(super) struct PlainFirst {
    reader: Box<dyn Reader>,
    /// The reader's own parser, to notice when it changes.
    general: Arc<dyn Parser>,
    parser: Arc<dyn Parser>,
}

impl PlainFirst {
    pub(super) fn new(reader: Box<dyn Reader>) -> PlainFirst {
        let general = reader.parser().clone();
        PlainFirst { reader, parser: Arc::new(PlainParser(general.clone())), general }
    }
}

impl Reader for PlainFirst {
    fn cut(&mut self, raw: &mut Vec<u8>, findings: &mut Vec<Finding>) -> Result<Option<Cut>> {
        let cut = self.reader.cut(raw, findings)?;
        if !Arc::ptr_eq(&self.general, self.reader.parser()) {
            self.general = self.reader.parser().clone();
            self.parser = Arc::new(PlainParser(self.general.clone()));
        }
        Ok(cut)
    }

    fn parser(&self) -> &Arc<dyn Parser> {
        &self.parser
    }

    fn other_format(&self) -> Option<&'static str> {
        self.reader.other_format()
    }
}

struct PlainParser(Arc<dyn Parser>);

impl Parser for PlainParser {
    fn parse(&self, raw: &[u8], record: &mut Record, findings: &mut Vec<Finding>) -> Parsed {
        let (mut xml, earlier) = (Vec::with_capacity(raw.len()), findings.len());
        self.0.keep(raw, &mut xml);
        let xml = simdutf8::basic::from_utf8(&xml).unwrap_or_default();
        if read(xml, &mut Builder::new(record, findings)).is_some() {
            return Parsed::Record;
        }
        record.clear();
        findings.truncate(earlier);
        self.0.parse(raw, record, findings)
    }

    fn encoding(&self, raw: &[u8]) -> &'static str {
        self.0.encoding(raw)
    }

    fn envelope(&self) -> Envelope {
        self.0.envelope()
    }

    fn keep(&self, raw: &[u8], out: &mut Vec<u8>) {
        self.0.keep(raw, out);
    }
}

fn read(xml: &str, builder: &mut Builder<'_>) -> Option<()> {
    let (start_tag, rest) = xml.strip_prefix('<')?.split_once('>')?;
    let prefix = start_tag.split_ascii_whitespace().next()?.strip_suffix("record")?;
    let is_whole = start_tag.matches('"').count() % 2 == 0
        && !start_tag.contains(['<', '\''])
        && !start_tag.ends_with('/');
    let is_name = prefix.is_empty() || prefix.starts_with(|first: char| first.is_ascii_alphabetic());
    let mut xml = (is_whole && is_name).then_some(Cursor { rest, prefix, unescaped: String::new() })?;
    while xml.mark("</", "record>").is_none() {
        if xml.mark("<", "datafield").is_some() {
            data_field(&mut xml, builder)?;
        } else if xml.mark("<", "controlfield").is_some() {
            let tag = xml.attribute(" tag=\"", 3)?;
            builder.tagged_control(tag, xml.text("controlfield>").filter(|text| !ojs::is_008(tag, text))?);
        } else {
            xml.mark("<", "leader")?;
            builder.leader(xml.text("leader>").filter(|text| !ojs::is_leader(text))?.as_bytes());
        }
    }
    xml.rest.trim_ascii().is_empty().then(|| builder.complete().ok())?
}

#[inline]
fn data_field(xml: &mut Cursor<'_>, builder: &mut Builder<'_>) -> Option<()> {
    // Some write the tag before the indicators, and some after.
    let early = xml.attribute(" tag=\"", 3);
    let indicators = [xml.attribute(" ind1=\"", 1)?, xml.attribute(" ind2=\"", 1)?];
    let tag = builder.tag(early.or_else(|| xml.attribute(" tag=\"", 3))?.as_bytes());
    xml.rest = xml.rest.strip_prefix('>')?;
    builder.field(tag, indicators);
    while xml.mark("<", "subfield").is_some() {
        let code = xml.attribute(" code=\"", 1)?;
        builder.subfield(code, xml.text("subfield>")?);
    }
    xml.mark("</", "datafield>")
}

struct Cursor<'x> {
    rest: &'x str,
    /// The namespace prefix of the record's element, with its colon.
    prefix: &'x str,
    unescaped: String,
}

impl<'x> Cursor<'x> {
    /// Passes white space, then `opening`, the prefix and `name`, if they come next.
    #[inline(always)]
    fn mark(&mut self, opening: &str, name: &str) -> Option<()> {
        self.rest = self.rest.trim_ascii_start();
        let rest = self.rest.strip_prefix(opening)?;
        let rest = if self.prefix.is_empty() { rest } else { rest.strip_prefix(self.prefix)? };
        self.rest = rest.strip_prefix(name)?;
        Some(())
    }

    /// Passes an attribute whose value has this length, if it comes next.
    #[inline(always)]
    fn attribute(&mut self, opening: &str, len: usize) -> Option<&'x str> {
        let (value, rest) = self.rest.strip_prefix(opening)?.split_at_checked(len)?;
        let is_plain = value.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ');
        self.rest = rest.strip_prefix('"').filter(|_| is_plain)?;
        Some(value)
    }

    /// Passes the end of a start tag, the element's text and its end tag.
    #[inline(always)]
    fn text(&mut self, name: &str) -> Option<&str> {
        let rest = self.rest.strip_prefix('>')?;
        let first = find_byte(rest.as_bytes(), 0, |block| block.among(b"<&\n\r"))?;
        let end = find_byte(rest.as_bytes(), first, |block| block.is(b'<'))?;
        let text;
        (text, self.rest) = rest.split_at(end);
        self.mark("</", name)?;
        if first == end {
            return Some(text);
        }
        self.unescaped.clear();
        let is_odd = text.contains(['\n', '\r']) || depara_xml::unescape(text, &mut self.unescaped);
        (!is_odd).then_some(&self.unescaped)
    }
}

#[cfg(test)]
mod tests {
    use depara_record::{Input, ReadOptions};

    use super::*;
    use crate::marcxml::XML;

    const PLAIN: &str = r#"<m:record xmlns:m="http://www.loc.gov/MARC21/slim">
 <m:leader>00000nam a2200000 a 4500</m:leader><m:controlfield tag="001">b1</m:controlfield>
 <m:datafield ind1="1" ind2=" " tag="245"><m:subfield code="a">P&amp;D é </m:subfield></m:datafield>
</m:record>"#;

    fn outcome(mut reader: Box<dyn Reader>) -> Vec<String> {
        let (mut raw, mut outcome) = (Vec::new(), Vec::new());
        while reader.cut(&mut raw, &mut Vec::new()).unwrap().is_some() {
            let (mut record, mut findings) = (Record::default(), Vec::new());
            let parsed = reader.parser().parse(&raw, &mut record, &mut findings);
            outcome.push(format!("{parsed:?} {record:?} {findings:?}"));
            raw.clear();
        }
        outcome
    }

    #[test]
    fn the_short_cut_agrees_with_the_general_parser_after_any_one_edit() {
        assert!(read(PLAIN, &mut Builder::new(&mut Record::default(), &mut Vec::new())).is_some());
        for (at, old) in PLAIN.char_indices() {
            for new in ["", " ", "\n", "<", ">", "/", "&", "\"", "x"] {
                let edited = [&PLAIN[..at], new, &PLAIN[at + old.len_utf8()..]].concat();
                let open =
                    || XML.open(Input::from_bytes("", edited.clone()), &ReadOptions::default()).unwrap();
                assert_eq!(outcome(Box::new(PlainFirst::new(open()))), outcome(open()), "{edited}");
            }
        }
    }
}
