//! A node of a mapping file, and the ways to read it.

use std::borrow::Cow;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use depara_record::{Error, Finding, Level, Result, Text};
use depara_values::{nearest, nfc};

use crate::Shelf;
use crate::codes::{
    CUT_AT_COMMA, EXPECTED, MISSING_KEY, REPEATED_KEY, TOO_DEEP, UNDEFINED, UNKNOWN_KEY, UNKNOWN_WORD,
};

/// How deep files, rules and conditions may nest.
pub const MAX_DEPTH: usize = 32;

pub(crate) struct File {
    pub(crate) name: String,
    /// `None` for a built-in file.
    pub(crate) path: Option<PathBuf>,
    pub(crate) text: Cow<'static, str>,
    pub(crate) trusted: bool,
    /// Where the files that it names are, if not on the disk.
    pub(crate) shelf: Option<Shelf>,
    /// How many files led to this one.
    pub(crate) depth: usize,
}

#[derive(Clone)]
pub(crate) enum Content {
    Null,
    Text(Arc<str>),
    /// A text of a built-in file, which is in NFC already.
    Lent(&'static str),
    List(Arc<[Node]>),
    Map(Arc<[(Node, Node)]>),
}

/// A text, a list or a map, with its place in its file. It is cheap to clone.
#[derive(Clone)]
pub struct Node {
    file: Arc<File>,
    offset: usize,
    pub(crate) content: Content,
}

/// A line of a mapping file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// The file's path; for a built-in one, its path under `mappings/`.
    pub file: String,
    /// The line, counted from 1.
    pub line: u64,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

impl Node {
    pub(crate) fn new(file: &Arc<File>, offset: usize, content: Content) -> Node {
        // Rules see text in NFC, whichever form the editor saved.
        let content = match &content {
            Content::Text(text) if let Cow::Owned(text) = nfc(text) => Content::Text(text.into()),
            _ => content,
        };
        Node { file: file.clone(), offset, content }
    }

    pub(crate) fn file(&self) -> &File {
        &self.file
    }

    pub(crate) fn offset(&self) -> usize {
        self.offset
    }

    /// Whether its file is built in.
    pub fn is_built_in(&self) -> bool {
        self.file.path.is_none()
    }

    /// Whether its file, or one that led to it, is held in memory.
    pub fn is_shelved(&self) -> bool {
        self.file.shelf.is_some()
    }

    /// Whether checking it may wait for its first use.
    pub fn is_trusted(&self) -> bool {
        self.file.trusted
    }

    /// The name by which messages call its file.
    pub fn file_name(&self) -> &str {
        &self.file.name
    }

    /// Its file and line.
    pub fn place(&self) -> Place {
        let lines = self.file.text.bytes().take(self.offset).filter(|byte| *byte == b'\n').count();
        Place { file: self.file.name.clone(), line: lines as u64 + 1 }
    }

    /// An error that shows this node's line.
    pub fn error(&self, cause: Finding) -> Error {
        self.locate(cause.into())
    }

    /// Places an error at this node, unless it already has a place.
    pub fn locate(&self, error: Error) -> Error {
        if error.file().is_some() {
            return error;
        }
        let Place { file, line } = self.place();
        let excerpt = self.file.text.lines().nth(line as usize - 1).unwrap_or_default();
        error.in_file(file).at_line(line).showing(excerpt.trim())
    }

    /// The error for a node of the wrong shape. `what` completes "expected … here".
    pub fn expected(&self, what_en: &'static str, what_pt: &'static str) -> Error {
        self.error(EXPECTED.finding().reason(Text::new(what_en, what_pt)))
    }

    /// The error for a word that is none of the choices.
    pub fn unknown<'a>(&self, word: &str, choices: impl IntoIterator<Item = &'a str>) -> Error {
        let choices: Vec<&str> = choices.into_iter().collect();
        let near = nearest(word, choices.iter().copied());
        let code = if choices.is_empty() { &UNDEFINED } else { &UNKNOWN_WORD };
        self.error(code.finding().value(word).detail(choices.join(", ")).suggest(near))
    }

    /// Refuses to go deeper than [`MAX_DEPTH`] into named things, which may name each other.
    pub fn within(&self, depth: usize) -> Result<()> {
        if depth <= MAX_DEPTH {
            return Ok(());
        }
        Err(self.error(TOO_DEEP.finding().value(self.as_text().unwrap_or("…")).detail(MAX_DEPTH)))
    }

    /// Whether it is `~` or nothing.
    pub fn is_null(&self) -> bool {
        matches!(self.content, Content::Null)
    }

    /// Whether it is a list.
    pub fn is_list(&self) -> bool {
        matches!(self.content, Content::List(_))
    }

    /// Whether it is a map.
    pub fn is_map(&self) -> bool {
        matches!(self.content, Content::Map(_))
    }

    /// Its text, if it is one.
    #[inline]
    pub fn as_text(&self) -> Option<&str> {
        match &self.content {
            Content::Text(text) => Some(text),
            Content::Lent(text) => Some(text),
            _ => None,
        }
    }

    /// Its text.
    pub fn text(&self) -> Result<&str> {
        let (en, pt) = (
            "a text (in quotes, if it has braces or a colon)",
            "um texto (entre aspas, se tiver chaves ou dois-pontos)",
        );
        self.as_text().ok_or_else(|| self.expected(en, pt))
    }

    /// The texts of a list, or its one text.
    pub fn texts(&self) -> Result<Vec<&str>> {
        self.items().iter().map(Node::text).collect()
    }

    /// The choice that its text names.
    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let word = self.text()?;
        let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        found
            .map(|(_, choice)| *choice)
            .ok_or_else(|| self.unknown(word, choices.iter().map(|(name, _)| *name)))
    }

    /// Its truth value.
    pub fn truth(&self) -> Result<bool> {
        self.choice(&[("true", true), ("false", false)])
    }

    /// Its number.
    pub fn number(&self) -> Result<usize> {
        self.text()?.parse().map_err(|_| self.expected("a whole number", "um número inteiro"))
    }

    /// The level that it names.
    pub fn level(&self) -> Result<Level> {
        self.choice(&[("error", Level::Error), ("warning", Level::Warning), ("note", Level::Note)])
    }

    /// Its phrase: one text, or one for each language.
    pub fn phrase(&self) -> Result<Text> {
        if !self.is_map() {
            return self.text().map(|text| Text::intern(text, text));
        }
        self.keys(&["en", "pt"])?;
        let en = self.get("en").map_or_else(|| self.need("pt"), Ok)?;
        Ok(Text::intern(en.text()?, self.get("pt").unwrap_or(en).text()?))
    }

    /// The items of a list. Anything else is a list of one, and `~` of none.
    pub fn items(&self) -> &[Node] {
        match &self.content {
            Content::List(items) => items,
            Content::Null => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// The keys and values of a map, in order.
    pub fn entries(&self) -> Result<&[(Node, Node)]> {
        let entries = match &self.content {
            Content::Map(entries) => entries,
            Content::Null => return Ok(&[]),
            _ => return Err(self.expected("`key: value` pairs", "pares `chave: valor`")),
        };
        if self.is_trusted() || entries.len() < 2 {
            return Ok(entries);
        }
        let mut keys: Vec<&Node> = entries.iter().map(|(key, _)| key).collect();
        keys.sort_by_key(|key| key.as_text());
        match keys.windows(2).find(|pair| pair[0].as_text() == pair[1].as_text()) {
            Some(pair) => Err(pair[1].error(REPEATED_KEY.finding().value(pair[1].text()?))),
            None => Ok(entries),
        }
    }

    /// Checks that it is a map with no key but these.
    pub fn keys(&self, allowed: &[&str]) -> Result<()> {
        for (key, value) in self.entries()?.iter().filter(|(key, _)| !key.is_trusted()) {
            let word = key.text()?;
            if !allowed.contains(&word) {
                let near = nearest(word, allowed.iter().copied());
                let code = if value.is_null() && near.is_none() { &CUT_AT_COMMA } else { &UNKNOWN_KEY };
                return Err(key.error(code.finding().value(word).detail(allowed.join(", ")).suggest(near)));
            }
        }
        Ok(())
    }

    /// The value of a key, unless it is absent or `~`.
    pub fn get(&self, key: &str) -> Option<&Node> {
        let Content::Map(entries) = &self.content else { return None };
        let found = entries.iter().find(|(known, _)| known.as_text() == Some(key));
        found.map(|(_, value)| value).filter(|value| !value.is_null())
    }

    /// The value of a key that must be there.
    pub fn need(&self, key: &str) -> Result<&Node> {
        self.get(key).ok_or_else(|| self.error(MISSING_KEY.finding().value(key)))
    }

    /// Reads the value of a key, if it is there.
    pub fn read<'n, T>(&'n self, key: &str, read: impl FnOnce(&'n Node) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }

    /// Whether a key is there and says `true`.
    pub fn flag(&self, key: &str) -> Result<bool> {
        Ok(self.read(key, Node::truth)?.unwrap_or(false))
    }

    /// The items under a key; none if it is absent.
    pub fn list(&self, key: &str) -> &[Node] {
        self.get(key).map_or(&[], Node::items)
    }

    /// The entries under a key; none if it is absent.
    pub fn map(&self, key: &str) -> Result<&[(Node, Node)]> {
        self.get(key).map_or(Ok(&[]), Node::entries)
    }

    /// A map in this node's place, with other entries.
    pub fn with_entries(&self, entries: Vec<(Node, Node)>) -> Node {
        Node { content: Content::Map(entries.into()), ..self.clone() }
    }

    /// A list in this node's place, with other items.
    pub fn with_items(&self, items: Vec<Node>) -> Node {
        Node { content: Content::List(items.into()), ..self.clone() }
    }
}
