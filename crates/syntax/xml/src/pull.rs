//! Walks the elements of one record.

use std::borrow::Cow;

use depara_record::{Code, Finding};
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::NamespaceResolver;

use crate::tag::{self, attribute, attribute_value, raw_attributes};
use crate::{MAX_DEPTH, Tag, codes, entities, markup};

/// HTML elements that stand within a line. Any other element inside a text separates words.
const INLINE: [&str; 17] = [
    "a", "abbr", "b", "bold", "cite", "code", "em", "font", "i", "italic", "sc", "small", "span", "strong",
    "sub", "sup", "u",
];

/// HTML elements that people leave unclosed.
const VOID: [&str; 3] = ["br", "hr", "img"];

/// How many characters of the input a message quotes.
const QUOTED_CHARS: usize = 40;

/// Why a record cannot be read.
#[derive(Debug)]
pub struct Malformed(Box<Finding>);

impl From<Finding> for Malformed {
    fn from(error: Finding) -> Malformed {
        Malformed(Box::new(error))
    }
}

impl From<Malformed> for Finding {
    fn from(malformed: Malformed) -> Finding {
        *malformed.0
    }
}

/// The start tag of an element.
#[derive(Debug)]
pub struct Element<'x>(BytesStart<'x>);

impl Element<'_> {
    /// Its name without the prefix.
    #[inline]
    pub fn local(&self) -> &str {
        self.0.local_name().into_inner()
    }

    /// The value of an attribute, by its name without any prefix: `lang` finds `xml:lang`.
    #[inline]
    pub fn attribute(&self, local: &str) -> Option<Cow<'_, str>> {
        attribute(&self.0, local)
    }

    /// The name as written and the value of each attribute.
    #[inline]
    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        raw_attributes(&self.0).map(|(name, value)| (name, attribute_value(value)))
    }
}

/// A cursor inside an element.
///
/// [`child`](Pull::child) enters the next child. The child is left by [`text`](Pull::text), by
/// [`value`](Pull::value), by [`skip`](Pull::skip), or by calling `child` until it returns `None`.
pub struct Pull<'x> {
    xml: &'x str,
    line: u64,
    reader: quick_xml::Reader<&'x [u8]>,
    namespaces: NamespaceResolver,
    /// The names of the open elements.
    open: Vec<&'x [u8]>,
    /// Whether the element just entered was written `<empty/>`.
    is_empty: bool,
    text: String,
    /// At most one finding of each kind.
    repairs: Vec<Finding>,
    loose_texts: Vec<Finding>,
}

enum Piece<'x> {
    Start(Element<'x>),
    End(&'x [u8]),
    /// Text as it stands in the input, where white space may be only layout.
    Plain(Cow<'x, str>),
    /// Text that is already in the buffer.
    Stored,
}

impl<'x> Pull<'x> {
    /// Starts before the root of a document that begins on `line` of its input.
    pub fn new(xml: &'x str, line: u64) -> Pull<'x> {
        let xml = xml.trim_start_matches('\u{FEFF}');
        let mut reader = quick_xml::Reader::from_str(xml);
        let config = reader.config_mut();
        (config.allow_dangling_amp, config.allow_unmatched_ends, config.check_end_names) =
            (true, true, false);
        let (namespaces, open, text, repairs, loose_texts) = Default::default();
        Pull { xml, line, reader, namespaces, open, is_empty: false, text, repairs, loose_texts }
    }

    /// Enters the root.
    pub fn root(&mut self) -> Result<Element<'x>, Malformed> {
        self.child()?.ok_or_else(|| self.malformed(0))
    }

    /// Enters the next child of the current element, or leaves the element if it has no more.
    pub fn child(&mut self) -> Result<Option<Element<'x>>, Malformed> {
        self.text.clear();
        let child = loop {
            match self.piece()? {
                Piece::Start(element) => break Some(element),
                Piece::End(_) => break None,
                Piece::Plain(text) if self.text.is_empty() => self.text.push_str(text.trim_ascii_start()),
                Piece::Plain(text) => self.text.push_str(&text),
                Piece::Stored => {}
            }
        };
        if !self.text.trim().is_empty() {
            self.loose_texts.push(codes::LOOSE_TEXT.finding().value(self.text.trim()));
        }
        Ok(child)
    }

    /// The name of the element just entered, with its namespace.
    pub fn tag<'a>(&'a self, element: &'a Element<'_>) -> Tag<'a> {
        tag::resolve(&self.namespaces, &element.0)
    }

    /// The name of an attribute of the element just entered, with its namespace, if it has a prefix.
    pub fn attribute_tag<'a>(&'a self, name: &'a str) -> Option<Tag<'a>> {
        tag::resolve_attribute(&self.namespaces, name)
    }

    /// The local name of the first child of the element just entered, unless the element starts
    /// with text, plain or marked up.
    pub fn first_child(&self) -> Option<&'x str> {
        let tag = self.xml.get(self.position()..)?.trim_ascii_start().strip_prefix('<')?;
        let local = markup::name(tag.as_bytes()).1;
        let is_text = self.is_empty || tag.starts_with(['/', '!', '?']) || is_inline(local) || local == b"p";
        str::from_utf8(local).ok().filter(|local| !is_text && !is_void(local))
    }

    /// Leaves the current element and returns all its text, across entities, CDATA and nested markup.
    pub fn text(&mut self) -> Result<&str, Malformed> {
        self.gather(false)
    }

    /// Like [`text`](Pull::text), without the line breaks and indentation that pretty-printing puts around it.
    pub fn value(&mut self) -> Result<&str, Malformed> {
        self.gather(true)
    }

    /// Leaves the current element without reading it.
    pub fn skip(&mut self) -> Result<(), Malformed> {
        let depth = self.open.len();
        while depth > 0 && self.open.len() >= depth {
            self.piece()?;
        }
        Ok(())
    }

    /// Checks that the open elements close, and adds what was repaired or passed over on the way.
    pub fn finish(mut self, findings: &mut Vec<Finding>) -> Result<(), Malformed> {
        while !self.open.is_empty() {
            self.skip()?;
        }
        findings.extend(self.repairs.into_iter().chain(self.loose_texts));
        Ok(())
    }

    fn gather(&mut self, trim: bool) -> Result<&str, Malformed> {
        self.text.clear();
        let depth = self.open.len();
        // `end` stops short of white space that is only layout if nothing follows it.
        let (mut end, mut is_between_words) = (0, false);
        loop {
            let before = self.text.len();
            let mut layout = 0;
            let local = match self.piece()? {
                Piece::End(_) if self.open.len() < depth => return Ok(&self.text[..end]),
                Piece::End(name) => Some(markup::name(name).1),
                Piece::Start(element) => {
                    self.once(&codes::MARKUP_IN_TEXT, |finding| finding.detail(element.local()));
                    self.open.last().map(|name| markup::name(name).1)
                }
                Piece::Plain(text) => {
                    let kept = text.trim_ascii_start();
                    let is_indented = trim && before == 0 && text[..text.len() - kept.len()].contains('\n');
                    let text = if is_indented { kept } else { &text };
                    let tail = &text[text.trim_ascii_end().len()..];
                    layout = if trim && tail.contains('\n') { tail.len() } else { 0 };
                    self.text.push_str(text);
                    None
                }
                Piece::Stored => None,
            };
            is_between_words |= local.is_some_and(|local| !is_inline(local));
            if self.text.len() - layout > before {
                let (left, right) = self.text.split_at(before);
                let is_word = |c: char| !c.is_whitespace();
                if std::mem::take(&mut is_between_words)
                    && left.ends_with(is_word)
                    && right.starts_with(is_word)
                {
                    self.text.insert(before, ' ');
                }
                end = self.text.len() - layout;
            }
        }
    }

    fn position(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    fn piece(&mut self) -> Result<Piece<'x>, Malformed> {
        if std::mem::take(&mut self.is_empty) {
            return Ok(self.leave());
        }
        loop {
            let at = self.position();
            let Ok(event) = self.reader.read_event() else { return Err(self.malformed(at)) };
            match event {
                Event::Start(start) => return self.enter(start, at, false),
                Event::Empty(start) => return self.enter(start, at, true),
                Event::End(end) if self.open.last() == Some(&end.as_bytes()) => return Ok(self.leave()),
                Event::End(end) if is_void(&end) => {}
                Event::End(_) => return Err(self.malformed(at)),
                Event::Text(text) => {
                    if text.starts_with('&') {
                        self.unknown_entity(at);
                    }
                    return Ok(Piece::Plain(text.xml10_content()));
                }
                Event::CData(text) => {
                    self.text.push_str(&text.xml10_content());
                    return Ok(Piece::Stored);
                }
                Event::GeneralRef(name) => {
                    if !entities::resolve(&name, &mut self.text) {
                        self.text.extend(["&", &name.xml10_content(), ";"]);
                        self.unknown_entity(at);
                    }
                    return Ok(Piece::Stored);
                }
                Event::Eof => {
                    return Err(codes::TRUNCATED
                        .finding()
                        .detail(self.line_at(self.xml.trim_end().len()))
                        .into());
                }
                Event::Comment(_) | Event::Decl(_) | Event::PI(_) | Event::DocType(_) => {}
            }
        }
    }

    fn enter(&mut self, start: BytesStart<'x>, at: usize, is_empty: bool) -> Result<Piece<'x>, Malformed> {
        if self.open.len() >= usize::from(MAX_DEPTH) {
            return Err(codes::TOO_DEEP.finding().detail(MAX_DEPTH).into());
        }
        let name = start.name().into_inner();
        // A stray `<` or an unclosed quote makes a tag run over what follows it.
        if !name.starts_with(|c: char| c.is_alphabetic() || c == '_') || start.as_bytes().contains(&b'<') {
            return Err(self.malformed(at));
        }
        self.is_empty = is_empty || is_void(name);
        self.open.push(self.xml.as_bytes().get(at + 1..at + 1 + name.len()).unwrap_or_default());
        tag::enter_scope(&mut self.namespaces, &start);
        Ok(Piece::Start(Element(start)))
    }

    fn leave(&mut self) -> Piece<'x> {
        self.namespaces.pop();
        Piece::End(self.open.pop().unwrap_or_default())
    }

    /// Notes a kind of finding the first time that it comes up in the record.
    fn once(&mut self, code: &Code, complete: impl FnOnce(Finding) -> Finding) {
        if self.repairs.iter().all(|finding| finding.code.id != code.id) {
            self.repairs.push(complete(code.finding()));
        }
    }

    fn unknown_entity(&mut self, at: usize) {
        let rest = self.xml.get(at..).unwrap_or_default();
        self.once(&codes::UNKNOWN_ENTITY, |finding| finding.value(&quote(rest)));
    }

    fn line_at(&self, at: usize) -> u64 {
        self.line + self.xml.bytes().take(at).filter(|&byte| byte == b'\n').count() as u64
    }

    fn malformed(&self, at: usize) -> Malformed {
        let rest = self.xml.get(at..).unwrap_or_default();
        let code = if rest.contains('>') { &codes::MALFORMED } else { &codes::TRUNCATED };
        code.finding().detail(self.line_at(at)).value(&quote(rest)).into()
    }
}

fn is_inline(local: &[u8]) -> bool {
    INLINE.iter().any(|name| name.as_bytes().eq_ignore_ascii_case(local))
}

fn is_void(name: &str) -> bool {
    VOID.iter().any(|void| void.eq_ignore_ascii_case(name))
}

fn quote(text: &str) -> String {
    text.chars().take_while(|&c| c != '\n' && c != '\r').take(QUOTED_CHARS).collect()
}
