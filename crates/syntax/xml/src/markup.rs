//! Finds where one piece of markup ends and what it is, in bytes that may be damaged or not yet all read.

use std::borrow::Cow;

use depara_record::places;
use memchr::memchr2_iter;
use quick_xml::events::attributes::Attributes;

const CDATA: [&str; 2] = ["<![CDATA[", "]]>"];

/// The outcome of looking for the end of something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// It takes this many bytes.
    Is(usize),
    /// It was never closed: other markup starts inside it.
    Broken,
    /// The bytes run out first.
    Unknown,
}

/// The length of the comment or CDATA section that `bytes` start with, if they do.
///
/// A section that holds the opening of another counts as broken. Otherwise a record cut short
/// inside one would swallow its neighbours, up to the end of their next section.
pub(crate) fn section(bytes: &[u8]) -> Option<Length> {
    let kinds: [(&[u8], &[u8]); 2] = [(b"<!--", b"-->"), (CDATA[0].as_bytes(), CDATA[1].as_bytes())];
    let (open, close) = kinds.into_iter().find(|(open, _)| bytes.starts_with(open))?;
    Some(enclosed(bytes, open, close))
}

fn enclosed(bytes: &[u8], open: &[u8], close: &[u8]) -> Length {
    let body = &bytes[open.len()..];
    let end = memchr2_iter(b'<', b'>', body).find_map(|at| match body[at] {
        b'<' => body[at..].starts_with(open).then_some(Length::Broken),
        _ => body[..=at].ends_with(close).then_some(Length::Is(open.len() + at + 1)),
    });
    end.unwrap_or(Length::Unknown)
}

/// The length of the tag, section or instruction that `bytes` start with.
#[inline]
pub fn length(bytes: &[u8]) -> Length {
    match bytes.get(1) {
        Some(b'?') => enclosed(bytes, b"<?", b"?>"),
        Some(b'!') if bytes.len() < CDATA[0].len() => section(bytes).unwrap_or(Length::Unknown),
        Some(b'!') => section(bytes).unwrap_or_else(|| tag(bytes)),
        _ => tag(bytes),
    }
}

/// What a piece of markup is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A start tag.
    Start,
    /// A start tag that closes itself.
    Empty,
    /// An end tag.
    End,
    /// Text, with its entities.
    Text,
    /// A CDATA section.
    CData,
    /// A comment or a processing instruction.
    Remark,
    /// A declaration, such as a DOCTYPE.
    Declaration,
}

/// A piece of markup or of text, as it is written.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'t> {
    /// What it is.
    pub kind: Kind,
    /// All of it.
    pub raw: &'t str,
}

impl<'t> Piece<'t> {
    /// The markup with which a text starts, if it is closed.
    pub fn at_start(text: &'t str) -> Option<Piece<'t>> {
        let Length::Is(length) = text.starts_with('<').then(|| length(text.as_bytes()))? else { return None };
        Some(Piece::of(text.get(..length)?))
    }

    /// A piece of markup, from its `<` on.
    pub fn of(raw: &'t str) -> Piece<'t> {
        let kind = match raw.as_bytes() {
            [_, b'/', ..] => Kind::End,
            [_, b'?', ..] | [_, b'!', b'-', b'-', ..] => Kind::Remark,
            _ if raw.starts_with(CDATA[0]) && raw.ends_with(CDATA[1]) => Kind::CData,
            [_, b'!', ..] => Kind::Declaration,
            [.., b'/', b'>'] => Kind::Empty,
            _ => Kind::Start,
        };
        Piece { kind, raw }
    }

    /// Whether it is a start tag.
    pub fn opens(self) -> bool {
        matches!(self.kind, Kind::Start | Kind::Empty)
    }

    /// A tag's name as it is written.
    pub fn name(self) -> &'t str {
        let inside = self.raw.trim_start_matches(['<', '/']);
        &inside[..name(inside.as_bytes()).0.len()]
    }

    /// A tag's name without its prefix.
    pub fn local(self) -> &'t str {
        self.name().rsplit(':').next().unwrap_or_default()
    }

    /// A start tag's attributes, with their values still escaped. Quotes may be left out, as in HTML.
    pub fn attributes(self) -> impl Iterator<Item = (&'t str, &'t str)> {
        let inside = self.raw.get(1..).unwrap_or_default();
        let inside = inside.strip_suffix('>').unwrap_or(inside);
        let mut attributes = Attributes::html(inside, self.name().len().min(inside.len()));
        attributes.with_checks(false);
        attributes.flatten().filter_map(|attribute| match (attribute.key.into_inner(), attribute.value) {
            ("/", _) | (_, Cow::Owned(_)) => None,
            (name, Cow::Borrowed(value)) => Some((name, value)),
        })
    }

    /// The text inside a CDATA section, or else all of it.
    pub fn content(self) -> &'t str {
        let inside = self.raw.strip_prefix(CDATA[0]).and_then(|rest| rest.strip_suffix(CDATA[1]));
        inside.filter(|_| self.kind == Kind::CData).unwrap_or(self.raw)
    }
}

/// The length of the tag or declaration that `bytes` start with. A DOCTYPE ends at its `[`.
#[inline]
pub(crate) fn tag(bytes: &[u8]) -> Length {
    let is_declaration = bytes.starts_with(b"<!");
    let mut quote = None;
    for at in places(bytes, 1, |block| block.among(b"<>\"'[")) {
        let byte = bytes[at];
        match (byte, quote) {
            (b'<', Some(_)) if is_declaration => {}
            (b'<', _) => return Length::Broken,
            (b'"' | b'\'', None) => quote = Some(byte),
            (b'>', None) => return Length::Is(at + 1),
            (b'[', None) if is_declaration => return Length::Is(at + 1),
            _ if quote == Some(byte) => quote = None,
            _ => {}
        }
    }
    Length::Unknown
}

/// The name that `bytes` start with, and that name without its prefix.
#[inline]
pub fn name(bytes: &[u8]) -> (&[u8], &[u8]) {
    let mut local = 0;
    for at in places(bytes, 0, |block| block.within(0, b' ') | block.among(b":>/<")) {
        if bytes[at] != b':' {
            return (&bytes[..at], &bytes[local..at]);
        }
        local = at + 1;
    }
    (bytes, &bytes[local..])
}

/// Whether `bytes` start with an XML declaration.
pub(crate) fn is_declaration(bytes: &[u8]) -> bool {
    bytes.strip_prefix(b"<?xml").and_then(<[u8]>::first).is_some_and(u8::is_ascii_whitespace)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_piece_ends_outside_its_quotes_and_is_never_left_open() {
        let piece = |text| Piece::at_start(text).map(|piece| (piece.kind, piece.raw));
        assert_eq!(piece("<a b='>'/>c"), Some((Kind::Empty, "<a b='>'/>")));
        assert_eq!(piece("<![CDATA[<a>]]>]]>"), Some((Kind::CData, "<![CDATA[<a>]]>")));
        for open in ["<a b=\"c><d>", "<?a <?b?>", "<!-- a", "a"] {
            assert_eq!(piece(open), None, "{open}");
        }
    }

    #[test]
    fn a_final_slash_belongs_only_to_a_value_without_quotes() {
        let attributes = |tag| Piece::of(tag).attributes().collect::<Vec<_>>();
        assert_eq!(attributes("<a href=http://example.org/a?b=1/>"), [("href", "http://example.org/a?b=1/")]);
        assert_eq!(attributes("<x:a b = 'c' d=\"e\"/>"), [("b", "c"), ("d", "e")]);
        assert_eq!(attributes("<br/>"), []);
    }
}
