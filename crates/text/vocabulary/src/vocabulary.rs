//! A vocabulary, loaded when it is first used.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use depara_record::Result;
use depara_values::{fold, folded_eq};
use depara_yaml::{Kind, Node, Pattern};

use crate::recent::Recent;
use crate::spellings::{Slips, Spellings, is_question};
use crate::terms::Terms;
use crate::{Classes, Term};

const KEYS: &[&str] = &[
    "depara",
    "vocabulary",
    "title",
    "source",
    "terms",
    "table",
    "read",
    "ignore",
    "levels",
    "except",
    "doubtful",
    "parts",
];

/// A list of terms, each with its forms and spellings.
pub struct Vocabulary {
    /// Empty for one written in place, whose `node` then holds it.
    name: String,
    /// What names or holds it, unless it is built in.
    node: Option<Node>,
    additions: Mutex<Additions>,
    /// The columns of a built-in one, once it has been read to check a user's file.
    columns: OnceLock<Vec<String>>,
    loaded: OnceLock<Loaded>,
    classes: OnceLock<Classes>,
    recent: Recent,
}

/// What the user adds to a built-in vocabulary.
#[derive(Default)]
pub(crate) struct Additions {
    pub(crate) words: Vec<Node>,
    pub(crate) exceptions: Vec<String>,
}

#[derive(Default)]
struct Loaded {
    terms: Terms,
    read: Option<Vec<usize>>,
    ignore: Option<Pattern>,
    levels: Option<String>,
    /// Spellings, folded, that people use for more than one thing.
    doubtful: Vec<String>,
    /// The pieces that its terms are put together from.
    parts: Option<Terms>,
    spellings: OnceLock<Spellings>,
    slips: OnceLock<Slips>,
    by_column: Vec<OnceLock<Spellings>>,
}

/// A term that a text names by one of its phrases.
#[derive(Clone)]
pub struct Mention<'v> {
    /// The term.
    pub term: Term<'v>,
    /// Where the phrase stands in the text.
    pub range: Range<usize>,
}

impl Vocabulary {
    pub(crate) fn new(name: &str, node: Option<&Node>) -> Vocabulary {
        Vocabulary {
            name: name.to_owned(),
            node: node.cloned(),
            additions: Mutex::default(),
            columns: OnceLock::new(),
            loaded: OnceLock::new(),
            classes: OnceLock::new(),
            recent: Recent::default(),
        }
    }

    /// Reads a user's vocabulary at once, so that its faults stop the run before the first record.
    pub(crate) fn check(mut self) -> Result<Vocabulary> {
        if self.node.as_ref().is_some_and(|node| !node.is_trusted()) {
            self.loaded = self.load()?.into();
        }
        Ok(self)
    }

    /// Reads a built-in vocabulary and keeps only its columns, since words may still be added.
    pub(crate) fn try_out(&self) -> Result<()> {
        if self.columns.get().is_none() {
            let root = Kind::Vocabulary.open_checked(&self.name)?;
            let _ = self.columns.set(self.read(&root)?.terms.columns);
        }
        Ok(())
    }

    pub(crate) fn additions(&self) -> MutexGuard<'_, Additions> {
        self.additions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn load(&self) -> Result<Loaded> {
        match &self.node {
            Some(node) if self.name.is_empty() => self.read(node),
            node => self.read(&Kind::Vocabulary.open(&self.name, node.as_ref())?),
        }
    }

    fn read(&self, root: &Node) -> Result<Loaded> {
        root.keys(KEYS)?;
        let (mut terms, additions) = (Terms::read(root)?, self.additions());
        additions.words.iter().try_for_each(|words| terms.extend(words))?;
        for text in &additions.exceptions {
            let words: Vec<&str> = depara_values::tokens(text).map(|(_, word)| word).collect();
            terms.phrases.add(&words.join(" "), None, false);
        }
        let columns = |node: &Node| {
            let named = node.items().iter().filter(|item| item.as_text() != Some(crate::terms::ALSO));
            named.map(|item| column_of(&terms.columns, item)).collect()
        };
        // A user who gives a doubtful spelling to a term has settled it.
        let mut doubtful = root.read("doubtful", Node::texts)?.unwrap_or_default();
        doubtful.retain(|text| terms.spellings().all(|(spelling, _)| spelling != *text));
        let doubtful = doubtful.into_iter().chain(additions.exceptions.iter().map(String::as_str));
        Ok(Loaded {
            read: root.read("read", columns)?,
            ignore: root.read("ignore", Pattern::new)?,
            levels: root.read("levels", Node::text)?.filter(|text| !text.is_empty()).map(str::to_owned),
            doubtful: doubtful.map(fold).collect(),
            parts: root.read("parts", Terms::read)?,
            spellings: OnceLock::new(),
            slips: OnceLock::new(),
            by_column: terms.columns.iter().map(|_| OnceLock::new()).collect(),
            terms,
        })
    }

    #[inline]
    fn loaded(&self) -> &Loaded {
        self.loaded.get_or_init(|| self.load().unwrap_or_default())
    }

    /// Its name, unless it was written in place.
    pub fn name(&self) -> Option<&str> {
        (!self.name.is_empty()).then_some(&self.name)
    }

    /// The name of the column that a node names.
    pub fn column(&self, node: &Node) -> Result<String> {
        if !node.is_trusted() {
            if self.node.is_none() {
                self.try_out()?;
            }
            column_of(self.columns.get().unwrap_or_else(|| &self.loaded().terms.columns), node)?;
        }
        node.text().map(str::to_owned)
    }

    /// Every term, in order.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = Term<'_>> {
        let terms = &self.loaded().terms;
        (0..terms.len).map(move |row| Term { terms, row })
    }

    /// Its spellings as kinds of word, with a bit for each term of `order`. The first order given stays.
    #[inline]
    pub fn classes(&self, order: &[&str]) -> &Classes {
        self.classes.get_or_init(|| Classes::new(&self.loaded().terms, order))
    }

    /// The term that a text spells, or else names by a phrase.
    pub fn find(&self, text: &str) -> Option<Term<'_>> {
        let loaded = self.loaded();
        Some(Term { terms: &loaded.terms, row: self.recent.answer(text, || Some(loaded.search(text)?.0))? })
    }

    /// The term that the whole of a text spells.
    pub fn spelled(&self, text: &str) -> Option<Term<'_>> {
        let loaded = self.loaded();
        Some(Term { terms: &loaded.terms, row: loaded.spelled(text)? })
    }

    /// The part of a text that [`find`](Vocabulary::find) read. The rest says more than its term does.
    pub fn read_part<'t>(&self, text: &'t str) -> &'t str {
        let has_words = text.trim().contains(' ');
        let range = has_words.then(|| self.loaded().search(text)).flatten().map(|(_, range)| range);
        range.and_then(|range| text.get(range)).unwrap_or(text)
    }

    /// Whether people use this spelling for more than one thing, so that it is not read.
    pub fn doubts(&self, text: &str) -> bool {
        self.loaded().doubts(text)
    }

    /// The terms that a text names by their phrases, in order.
    #[inline]
    pub fn mentions(&self, text: &str) -> impl Iterator<Item = Mention<'_>> {
        let terms = &self.loaded().terms;
        terms.phrases.all(text, false).map(move |(row, range)| Mention { term: Term { terms, row }, range })
    }

    /// The term with whose phrase a text starts.
    pub fn opening(&self, text: &str) -> Option<Mention<'_>> {
        let terms = &self.loaded().terms;
        terms.phrases.first(text).map(|(row, range)| Mention { term: Term { terms, row }, range })
    }

    /// The term that has a text in one column.
    pub fn find_in(&self, column: &str, text: &str) -> Option<Term<'_>> {
        let Loaded { terms, by_column, levels, .. } = self.loaded();
        let at = terms.position(column)?;
        let spellings = by_column.get(at)?.get_or_init(|| Spellings::new(terms.cells(at), levels.as_deref()));
        Some(Term { terms, row: spellings.find(text)? })
    }

    /// The term that a text nearly spells.
    pub fn nearest(&self, text: &str) -> Option<Term<'_>> {
        let loaded = self.loaded();
        let slips = loaded.slips.get_or_init(|| Slips::new(loaded.all_spellings(), loaded.levels.as_deref()));
        Some(Term { terms: &loaded.terms, row: slips.nearest(text)? })
    }
}

impl Loaded {
    fn doubts(&self, text: &str) -> bool {
        self.doubtful.iter().any(|key| folded_eq(text, key))
    }

    fn spelled(&self, text: &str) -> Option<usize> {
        self.spellings().find(text).filter(|_| !self.doubts(text))
    }

    /// The row for a text, and the part of the text that told it. Of several phrases, the earlier term's wins.
    fn search(&self, text: &str) -> Option<(usize, Range<usize>)> {
        let without_ignored = || {
            let rest = self.ignore.as_ref()?.replace(text, "", text.len());
            let start = text.find(&*rest).unwrap_or(0);
            let row = (rest.len() < text.len() && !is_question(text)).then(|| self.spelled(&rest))??;
            Some((row, start..start + rest.len()))
        };
        let by_phrase =
            || self.terms.phrases.all(text, false).min_by_key(|(row, _)| *row).filter(|_| !is_question(text));
        let by_pattern =
            || self.terms.patterns.iter().find_map(|(pattern, row)| Some((*row, pattern.last(text)?)));
        let whole = self.spelled(text).map(|row| (row, 0..text.len()));
        whole
            .or_else(without_ignored)
            .or_else(by_phrase)
            .or_else(|| self.put_together(text))
            .or_else(by_pattern)
    }

    /// The term spelled by the parts that a text names, taken in the order of their list.
    fn put_together(&self, text: &str) -> Option<(usize, Range<usize>)> {
        let parts = self.parts.as_ref()?;
        let mut found: Vec<_> = parts.phrases.all(text, true).collect();
        let range = found.first()?.1.start..found.iter().map(|(_, range)| range.end).max()?;
        // A further part that is not listed, as in `CC BY-CN`, would change the term.
        if text[range.end..].strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_alphabetic)) {
            return None;
        }
        found.sort_by_key(|(row, _)| *row);
        found.dedup_by_key(|(row, _)| *row);
        let name: String = found.iter().map(|(row, _)| Term { terms: parts, row: *row }.standard()).collect();
        Some((self.spelled(&name)?, range))
    }

    fn spellings(&self) -> &Spellings {
        self.spellings.get_or_init(|| Spellings::new(self.all_spellings(), self.levels.as_deref()))
    }

    fn all_spellings(&self) -> impl Iterator<Item = (&str, usize)> {
        let columns = self.read.clone().unwrap_or_else(|| (0..self.terms.columns.len()).collect());
        let cells = columns.into_iter().flat_map(|column| self.terms.cells(column));
        cells.chain(self.terms.spellings())
    }
}

fn column_of(columns: &[String], node: &Node) -> Result<usize> {
    let name = node.text()?;
    let position = columns.iter().position(|known| known == name);
    position.ok_or_else(|| node.unknown(name, columns.iter().map(String::as_str)))
}
