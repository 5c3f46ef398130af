//! Cuts XML into tags and text, and never fails: what is not a sound tag is text.
//!
//! An XML parser stops at the first fault, and the resumption token comes after all of a page's faults.

pub(crate) use depara_xml::markup::Kind;
use depara_xml::markup::Piece;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind,
    pub(crate) raw: &'a str,
}

/// The tokens of a text, which is what remains to be read.
#[derive(Clone)]
pub(crate) struct Tokens<'a>(pub(crate) &'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let text = self.0;
        let first = text.chars().next()?.len_utf8();
        let end = || text[first..].find('<').map_or(text.len(), |at| at + first);
        let sound = Piece::at_start(text).filter(|piece| is_sound(*piece));
        let Piece { kind, raw } = sound.unwrap_or_else(|| Piece { kind: Kind::Text, raw: &text[..end()] });
        self.0 = &text[raw.len()..];
        Some(Token { kind, raw })
    }
}

impl<'a> Tokens<'a> {
    /// The text up to the next tag, resolved and trimmed.
    pub(crate) fn text(self) -> String {
        let mut text = String::new();
        for token in self.take_while(|token| matches!(token.kind, Kind::Text | Kind::CData | Kind::Remark)) {
            token.content(&mut text);
        }
        text.trim().to_owned()
    }

    /// The next element of a local name, and its text.
    pub(crate) fn element(&mut self, local: &str) -> Option<(Token<'a>, String)> {
        let tag = self.find(|token| token.opens(local))?;
        Some((tag, if tag.kind == Kind::Start { self.clone().text() } else { String::new() }))
    }
}

impl<'a> Token<'a> {
    fn piece(self) -> Piece<'a> {
        Piece { kind: self.kind, raw: self.raw }
    }

    pub(crate) fn name(self) -> &'a str {
        self.piece().name()
    }

    pub(crate) fn opens(self, local: &str) -> bool {
        self.piece().opens() && self.piece().local() == local
    }

    pub(crate) fn closes(self, local: &str) -> bool {
        self.kind == Kind::End && self.piece().local() == local
    }

    pub(crate) fn is_blank(self) -> bool {
        self.kind == Kind::Remark || self.raw.trim().is_empty()
    }

    /// A start tag's attributes, with their values as written.
    pub(crate) fn attributes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.piece().attributes()
    }

    pub(crate) fn attribute(self, name: &str) -> Option<&'a str> {
        self.attributes().find(|(key, _)| *key == name).map(|(_, value)| value)
    }

    /// Appends what text or CDATA stands for. Returns whether a `&` or `<` in it should have been escaped.
    pub(crate) fn content(self, out: &mut String) -> bool {
        let raw = self.piece().content().replace("\r\n", "\n").replace('\r', "\n");
        match self.kind {
            Kind::Text => return depara_xml::unescape(&raw, out) || raw.contains('<'),
            Kind::CData => out.push_str(&raw),
            _ => {}
        }
        false
    }
}

/// Whether a piece of markup may be copied into well-formed XML.
fn is_sound(piece: Piece<'_>) -> bool {
    match piece.kind {
        Kind::End => after_name(&piece.raw[2..]).is_some_and(|rest| rest.trim_ascii_start() == ">"),
        Kind::Start | Kind::Empty => {
            after_attributes(&piece.raw[1..]).is_some_and(|rest| matches!(rest, ">" | "/>"))
        }
        // An instruction that was never closed must not swallow the records up to the end of the next.
        Kind::Remark => !piece.raw.starts_with("<?") || !piece.raw[1..].contains('<'),
        Kind::CData | Kind::Text => true,
        Kind::Declaration => false,
    }
}

/// What follows the name with which a text starts, if XML allows that name.
fn after_name(text: &str) -> Option<&str> {
    let starts = |c: char| c.is_ascii_alphabetic() || c == '_' || (c >= 'À' && c.is_alphabetic());
    let end =
        text.find(|c: char| !(starts(c) || c.is_ascii_digit() || "-.:".contains(c))).unwrap_or(text.len());
    let mut parts = text[..end].split(':');
    (parts.by_ref().take(2).all(|part| part.starts_with(starts)) && parts.next().is_none())
        .then(|| &text[end..])
}

/// What follows a tag's name and attributes, if each of those is quoted and has a name of its own.
fn after_attributes(tag: &str) -> Option<&str> {
    let (mut rest, mut names) = (after_name(tag)?.trim_ascii_start(), FxHashSet::default());
    while let Some(after) = after_name(rest) {
        let value = after.trim_ascii_start().strip_prefix('=')?.trim_ascii_start();
        let quote = value.chars().next().filter(|c| matches!(c, '"' | '\''))?;
        names.insert(&rest[..rest.len() - after.len()]).then_some(())?;
        rest = value[1..].split_once(quote)?.1.trim_ascii_start();
    }
    Some(rest)
}
