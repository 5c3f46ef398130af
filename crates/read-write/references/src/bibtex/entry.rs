//! Taking one entry apart.

use depara_record::{Envelope, Finding, MAX_RECORD_BYTES, MAX_VALUES, Name, Parsed, Parser, Record};

use super::strings::Strings;
use super::{KEY, LITERAL, TYPE, is_verbatim, lists_names, tex};
use crate::codes;

const MAX_NAME_BYTES: usize = 100;
const MAX_FINDINGS: usize = 100;

#[derive(Clone)]
pub(super) struct Bibtex {
    pub(super) strings: Strings,
    pub(super) encoding: &'static str,
}

/// The fields of an entry. Each method fails where the syntax does, and leaves `rest` at that place.
struct Fields<'t> {
    rest: &'t str,
    strings: &'t Strings,
    /// How many more bytes the values may take, since abbreviations can multiply them.
    room: usize,
    /// The abbreviations of the last value that nothing defines.
    unknown: Vec<&'t str>,
}

impl<'t> Fields<'t> {
    fn new(rest: &'t str, strings: &'t Strings) -> Fields<'t> {
        Fields { rest, strings, room: MAX_RECORD_BYTES, unknown: Vec::new() }
    }

    fn skip(&mut self, marks: &[char]) {
        loop {
            self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() || marks.contains(&c));
            let Some(comment) = self.rest.strip_prefix('%') else { return };
            self.rest = comment.trim_start_matches(|c| c != '\n' && c != '\r');
        }
    }

    /// The next field's name and TeX, or nothing more at the entry's end.
    fn next(&mut self) -> Option<Option<(String, String)>> {
        self.skip(&[',']);
        if let Some(rest) = self.rest.strip_prefix(['}', ')']) {
            self.rest = rest;
            return Some(None);
        }
        let (name, rest) = name(self.rest)?;
        let mut text = String::new();
        self.rest = rest;
        self.unknown.clear();
        loop {
            self.skip(&[]);
            self.part(&mut text)?;
            self.skip(&[]);
            let Some(rest) = self.rest.strip_prefix('#').filter(|_| text.len() <= self.room) else { break };
            self.rest = rest;
        }
        self.room = self.room.checked_sub(text.len())?;
        // A comma left out at the end of a line is a slip with one reading.
        let is_ended = self.rest.starts_with([',', '}', ')'])
            || self::name(self.rest).is_some_and(|(name, _)| !name.contains(' '));
        is_ended.then(|| Some((name.to_lowercase(), text)))
    }

    fn part(&mut self, out: &mut String) -> Option<()> {
        if self.rest.starts_with(['{', '"']) {
            let end = closing(self.rest, true).or_else(|| closing(self.rest, false))?;
            out.push_str(&self.rest[1..end]);
            self.rest = &self.rest[end + 1..];
            return Some(());
        }
        let (word, rest) =
            self.rest.split_at(self.rest.find(|c: char| c.is_whitespace() || ",#{}()\"=".contains(c))?);
        let is_number = word.starts_with(|c: char| c.is_ascii_digit());
        if is_number || !self.strings.expand(word, out) {
            out.push_str(word);
            self.unknown.extend((!is_number && !word.is_empty()).then_some(word));
        }
        self.rest = rest;
        Some(())
    }
}

/// The name before an `=`, and what follows that. Scopus and Web of Science put spaces in names.
fn name(text: &str) -> Option<(&str, &str)> {
    let end = text.bytes().take(MAX_NAME_BYTES).position(|byte| byte == b'=')?;
    let name = text[..end].trim_end();
    let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_-:.+/ ".contains(c));
    is_name.then(|| (name, &text[end + 1..]))
}

/// Where the brace or quote that a text starts with is closed. BibTeX counts every brace, and newer
/// programs do not count one after a backslash.
fn closing(text: &str, heeds_escapes: bool) -> Option<usize> {
    let (is_quoted, mut depth, mut bytes) =
        (text.starts_with('"'), 0_usize, text.bytes().enumerate().skip(1));
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' if heeds_escapes && !ends_path(&text.as_bytes()[at + 1..], depth) => drop(bytes.next()),
            b'"' if is_quoted && depth == 0 => return Some(at),
            b'}' if !is_quoted && depth == 0 => return Some(at),
            b'{' => depth += 1,
            b'}' => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    None
}

/// Whether what follows a backslash is the end of its field, as in `{C:\teses\},`.
fn ends_path(rest: &[u8], depth: usize) -> bool {
    depth == 0 && matches!(rest, [b'}', b',', b'\n' | b'\r', ..])
}

/// The first line of a text outside any entry that looks like a field. Other text there is a comment.
pub(super) fn stray_field(text: &str) -> Option<&str> {
    let is_field =
        |line: &&str| name(line).is_some_and(|(_, value)| value.trim_start().starts_with(['{', '"']));
    text.split(['\n', '\r', ',']).map(str::trim).find(is_field)
}

/// The names and the TeX that a `@string` defines.
pub(super) fn definitions(text: &str, strings: &Strings) -> Option<Vec<(String, String)>> {
    let (_, rest) = opening(text.as_bytes())?;
    let (mut fields, mut defined) = (Fields::new(&text[text.len() - rest.len()..], strings), Vec::new());
    while let Some(field) = fields.next()? {
        defined.push(field);
    }
    stray_field(fields.rest).is_none().then_some(defined)
}

impl Bibtex {
    /// Fills the record, or gives the text at which the entry breaks.
    fn fill<'t>(
        &'t self,
        text: &'t str,
        record: &mut Record,
        findings: &mut Vec<Finding>,
    ) -> Result<(), &'t str> {
        let (kind, rest) = opening(text.as_bytes()).ok_or(text)?;
        let (kind, rest) = (String::from_utf8_lossy(kind).to_lowercase(), &text[text.len() - rest.len()..]);
        if matches!(kind.as_str(), "comment" | "preamble") {
            return Err(text);
        }
        let key_len =
            rest.find([',', '=', '}', '\n']).filter(|end| !rest[*end..].starts_with('=')).unwrap_or(0);
        let key = rest[..key_len].trim();
        record.set_id(key);
        record.push(Name::new(TYPE), &kind);
        let mut fields = Fields::new(&rest[key_len..], &self.strings);
        fields.skip(&[]);
        // The key may stand on a line of its own.
        let late =
            fields.rest.split_once(',').filter(|(late, _)| key.is_empty() && !late.contains(['=', '}']));
        let key = late.map_or(key, |(late, rest)| {
            fields.rest = rest;
            late.trim()
        });
        if !key.is_empty() {
            record.set_id(key);
            record.push(Name::new(KEY), key);
        }
        let most_findings = findings.len() + MAX_FINDINGS;
        while let Some((name, tex)) = fields.next().ok_or(fields.rest)? {
            let field = Name::new(&name);
            findings.extend(
                fields.unknown.first().map(|word| codes::UNKNOWN_STRING.finding().field(field).value(word)),
            );
            add(field, &tex, record, findings);
            findings.truncate(most_findings);
        }
        // A surplus brace closes the entry early, and leaves the rest of it outside.
        let is_cut = fields.rest.trim_start().starts_with(',') && fields.rest.contains('=');
        stray_field(fields.rest).or(is_cut.then_some(fields.rest)).map_or(Ok(()), Err)
    }
}

fn add(field: Name, tex: &str, record: &mut Record, findings: &mut Vec<Finding>) {
    let has_names = lists_names(field.as_str());
    for part in if has_names { names(tex) } else { vec![tex] } {
        let (text, is_plain) =
            if is_verbatim(field.as_str()) { (tex::verbatim(part), true) } else { tex::decode(part) };
        if text.is_empty() {
            continue;
        }
        let is_literal = has_names && part.starts_with('{') && closing(part, true) == Some(part.len() - 1);
        record.push(field, &text).scheme(if is_literal { LITERAL } else { "" });
        if !is_plain && findings.len() <= MAX_FINDINGS {
            findings.push(codes::UNKNOWN_COMMAND.finding().field(field).value(&text));
        }
    }
}

/// Splits a list at each `and` outside braces. SciELO puts a comma and two spaces between names instead.
fn names(list: &str) -> Vec<&str> {
    let (bytes, mut depth, mut start, mut names) = (list.as_bytes(), 0_usize, 0, Vec::new());
    for (at, byte) in bytes.iter().enumerate() {
        depth = (depth + usize::from(*byte == b'{')).saturating_sub(usize::from(*byte == b'}'));
        if let [before, a, n, d, after, ..] = bytes[at..]
            && depth == 0
            && before.is_ascii_whitespace()
            && after.is_ascii_whitespace()
            && [a, n, d].eq_ignore_ascii_case(b"and")
        {
            names.push(list[start..at.max(start)].trim());
            start = at + 4;
        }
    }
    let parts = || list.split(",  ").map(str::trim);
    if names.is_empty() && !list.starts_with('{') && parts().any(|part| part.contains(',')) {
        return parts().collect();
    }
    names.push(list[start..].trim());
    names
}

impl Parser for Bibtex {
    fn parse(&self, raw: &[u8], record: &mut Record, findings: &mut Vec<Finding>) -> Parsed {
        let (text, before) = (String::from_utf8_lossy(raw), findings.len());
        let fault = match self.fill(&text, record, findings) {
            _ if raw.len() > MAX_RECORD_BYTES || record.len() > MAX_VALUES => codes::TOO_LARGE.finding(),
            Ok(()) => return Parsed::Record,
            Err(rest) => {
                let last_line = || text.trim_end().rsplit('\n').next().unwrap_or_default();
                let place = if rest.trim().is_empty() { last_line() } else { rest };
                codes::BAD_ENTRY.finding().value(&place.trim().chars().take(60).collect::<String>())
            }
        };
        findings.truncate(before);
        findings.push(fault);
        Parsed::Rejected
    }

    fn encoding(&self, _: &[u8]) -> &'static str {
        self.encoding
    }

    fn envelope(&self) -> Envelope {
        Envelope { head: self.strings.source(), tail: Vec::new() }
    }

    fn keep(&self, raw: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(raw);
        out.extend((!raw.ends_with(b"\n")).then_some(b'\n'));
    }
}

/// The type in `@book{`, and what follows the opening brace or parenthesis.
pub(super) fn opening(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let rest = text.strip_prefix(b"@")?.trim_ascii_start();
    let (kind, rest) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
    matches!(rest.trim_ascii_start(), [b'{' | b'(', ..] if !kind.is_empty())
        .then(|| (kind, &rest.trim_ascii_start()[1..]))
}
