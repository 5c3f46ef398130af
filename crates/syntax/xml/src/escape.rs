//! Writes text so that any XML parser reads the same text back.

use depara_record::{Block, Finding, Hits, Name, any_byte, places};

use crate::codes::UNWRITABLE_CHARACTER;

/// The first character that XML 1.0 cannot carry, not even as a reference, in a text just written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unwritable(char);

impl Unwritable {
    /// The warning that says so. The caller adds the field and the value.
    pub fn finding(self) -> Finding {
        UNWRITABLE_CHARACTER.finding().detail(format_args!("U+{:04X}", u32::from(self.0)))
    }

    /// The warning for a record's id, which is no value.
    pub fn in_id(self, id: &str) -> Finding {
        self.finding().field(Name::new("id")).value(id)
    }
}

/// Appends `text` as the content of an element.
///
/// A character that XML cannot carry becomes a space, so that the words beside it stay apart.
///
/// ```
/// let mut out = Vec::new();
/// assert!(depara_xml::escape_text("P&D <novo>", &mut out).is_none());
/// assert_eq!(out, b"P&amp;D &lt;novo&gt;");
/// ```
#[inline]
#[must_use = "a character that was replaced needs a finding"]
pub fn escape_text(text: &str, out: &mut Vec<u8>) -> Option<Unwritable> {
    escape::<false>(text, out)
}

/// Appends `text` as the value of an attribute, to stand between double quotes.
#[inline]
#[must_use = "a character that was replaced needs a finding"]
pub fn escape_attribute(text: &str, out: &mut Vec<u8>) -> Option<Unwritable> {
    escape::<true>(text, out)
}

/// The bytes that may start something to escape. 0xEF starts U+FFFE and U+FFFF.
#[inline(always)]
fn suspects(block: Block) -> Hits {
    block.within(0, 0x1F) | block.among(b"&<>\"\xEF")
}

#[inline]
fn escape<const ATTRIBUTE: bool>(text: &str, out: &mut Vec<u8>) -> Option<Unwritable> {
    if any_byte(text.as_bytes(), suspects) {
        return escape_suspects::<ATTRIBUTE>(text, out);
    }
    out.extend_from_slice(text.as_bytes());
    None
}

fn escape_suspects<const ATTRIBUTE: bool>(text: &str, out: &mut Vec<u8>) -> Option<Unwritable> {
    let bytes = text.as_bytes();
    let (mut written, mut unwritable) = (0, None);
    for at in places(bytes, 0, suspects) {
        let mut refuse = |c: char| {
            unwritable.get_or_insert(Unwritable(c));
            (" ", c.len_utf8())
        };
        let (escaped, width) = match bytes[at] {
            b'&' => ("&amp;", 1),
            b'<' => ("&lt;", 1),
            b'>' => ("&gt;", 1),
            // Parsers turn a literal CR into LF, and white space in attributes into spaces.
            b'\r' => ("&#13;", 1),
            b'\n' if ATTRIBUTE => ("&#10;", 1),
            b'\t' if ATTRIBUTE => ("&#9;", 1),
            b'"' if ATTRIBUTE => ("&quot;", 1),
            b'\n' | b'\t' => continue,
            byte @ ..b' ' => refuse(char::from(byte)),
            0xEF => match text[at..].chars().next() {
                Some(c @ ('\u{FFFE}' | '\u{FFFF}')) => refuse(c),
                _ => continue,
            },
            _ => continue,
        };
        out.extend_from_slice(&bytes[written..at]);
        out.extend_from_slice(escaped.as_bytes());
        written = at + width;
    }
    out.extend_from_slice(&bytes[written..]);
    unwritable
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn white_space_that_a_parser_would_change_is_written_as_references() {
        let (mut text, mut attribute) = (Vec::new(), Vec::new());
        assert_eq!(escape_text("a\r\n\t\"b\"", &mut text), None);
        assert_eq!(escape_attribute("a\r\n\t\"b\"", &mut attribute), None);
        assert_eq!(text, b"a&#13;\n\t\"b\"");
        assert_eq!(attribute, b"a&#13;&#10;&#9;&quot;b&quot;");
    }

    #[test]
    fn a_character_outside_xml_becomes_a_space_and_is_reported() {
        let mut out = Vec::new();
        let first = escape_text("quinze bytes...\u{FFFF}um\u{B}dois\u{FFFD}", &mut out);
        assert_eq!(out, "quinze bytes... um dois\u{FFFD}".as_bytes());
        assert_eq!(first.unwrap().finding().detail.as_deref(), Some("U+FFFF"));
    }
}
