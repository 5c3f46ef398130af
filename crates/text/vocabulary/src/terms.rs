//! The terms of a vocabulary, read from its file.

use std::ops::Range;

use depara_record::{Result, trim};
use depara_yaml::{Node, Pattern};

use crate::phrases::Phrases;

/// The column that holds the standard form.
pub(crate) const TERM: &str = "term";
/// The column of spellings that are only read.
pub(crate) const ALSO: &str = "also";

/// Where a cell or a spelling is in [`Terms::text`].
type Span = Range<u32>;

#[derive(Default)]
pub(crate) struct Terms {
    pub(crate) columns: Vec<String>,
    /// How many terms there are.
    pub(crate) len: usize,
    /// Every cell and spelling, end to end.
    text: String,
    /// The cells of each column, by row. A column may be shorter than the others.
    cells: Vec<Vec<Span>>,
    also: Vec<(Span, u32)>,
    pub(crate) patterns: Vec<(Pattern, usize)>,
    pub(crate) phrases: Phrases,
}

impl Terms {
    pub(crate) fn read(root: &Node) -> Result<Terms> {
        let mut terms = Terms::default();
        terms.column(TERM);
        if let Some(table) = root.get("table") {
            terms.read_table(&table.table_text()?);
        } else {
            root.need("terms")?;
        }
        for term in root.list("terms") {
            terms.len += 1;
            terms.read_term(term, terms.len - 1)?;
        }
        terms.read_exceptions(root).map(|()| terms)
    }

    /// Adds a user's words: a list of terms, or a map with `terms` and `except`. A known term gains what is given.
    pub(crate) fn extend(&mut self, words: &Node) -> Result<()> {
        if words.is_map() {
            words.keys(&["terms", "except"])?;
            self.read_exceptions(words)?;
        }
        let built_in = self.also.len();
        for term in if words.is_map() { words.list("terms") } else { words.items() } {
            let name = if term.is_map() { term.need(TERM)? } else { term }.text()?;
            let row = self.cells(0).find(|(known, _)| *known == name).map_or(self.len, |(_, row)| row);
            self.len = self.len.max(row + 1);
            self.read_term(term, row)?;
        }
        // Of two equal spellings the earlier wins.
        self.also.rotate_left(built_in);
        Ok(())
    }

    fn read_exceptions(&mut self, root: &Node) -> Result<()> {
        let phrases = root.read("except", Node::texts)?.unwrap_or_default();
        phrases.into_iter().for_each(|phrase| self.phrases.add(phrase, None, false));
        Ok(())
    }

    fn read_table(&mut self, text: &str) {
        let mut lines = text.lines().filter(|line| !trim(line).is_empty() && !line.starts_with('#'));
        let headings = lines.next().unwrap_or_default().split('\t').map(trim);
        let columns: Vec<Option<usize>> =
            headings.map(|name| (name != ALSO).then(|| self.column(name))).collect();
        self.text.reserve(text.len());
        for line in lines {
            for (column, cell) in columns.iter().zip(line.split('\t')) {
                match column {
                    Some(column) => self.set_cell(self.len, *column, trim(cell)),
                    None => cell.split('|').for_each(|spelling| self.add_spelling(self.len, trim(spelling))),
                }
            }
            self.len += 1;
        }
    }

    fn read_term(&mut self, term: &Node, row: usize) -> Result<()> {
        if !term.is_map() {
            self.set(row, TERM, term.text()?);
            return Ok(());
        }
        term.need(TERM)?;
        for (key, value) in term.entries()? {
            for item in value.items() {
                match key.text()? {
                    "matches" => self.patterns.push((Pattern::any_case(item)?, row)),
                    // With one text and no list, these are columns like any other.
                    "phrases" if value.is_list() => self.phrases.add(item.text()?, Some(row), false),
                    "starts" if value.is_list() => self.phrases.add(item.text()?, Some(row), true),
                    ALSO => self.set(row, ALSO, item.text()?),
                    column => self.set(row, column, value.text()?),
                }
            }
        }
        Ok(())
    }

    fn set(&mut self, row: usize, column: &str, text: &str) {
        if column == ALSO {
            self.add_spelling(row, text);
        } else if !text.is_empty() {
            let column = self.column(column);
            self.set_cell(row, column, text);
        }
    }

    fn store(&mut self, text: &str) -> Span {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        start..self.text.len() as u32
    }

    #[inline]
    fn text(&self, span: &Span) -> &str {
        self.text.get(span.start as usize..span.end as usize).unwrap_or_default()
    }

    fn add_spelling(&mut self, row: usize, text: &str) {
        if !text.is_empty() {
            let span = self.store(text);
            self.also.push((span, row as u32));
        }
    }

    fn set_cell(&mut self, row: usize, column: usize, text: &str) {
        if !text.is_empty() {
            let (span, cells) = (self.store(text), &mut self.cells[column]);
            cells.resize(cells.len().max(row + 1), 0..0);
            cells[row] = span;
        }
    }

    fn column(&mut self, name: &str) -> usize {
        self.position(name).unwrap_or_else(|| {
            self.columns.push(name.to_owned());
            self.cells.push(Vec::new());
            self.columns.len() - 1
        })
    }

    pub(crate) fn position(&self, column: &str) -> Option<usize> {
        self.columns.iter().position(|known| known == column)
    }

    /// The filled cells of a column, each with its row.
    pub(crate) fn cells(&self, column: usize) -> impl Iterator<Item = (&str, usize)> {
        let cells = self.cells.get(column).into_iter().flatten().map(|span| self.text(span)).zip(0..);
        cells.filter(|(text, _)| !text.is_empty())
    }

    /// The spellings that are only read, each with its row.
    pub(crate) fn spellings(&self) -> impl ExactSizeIterator<Item = (&str, usize)> {
        self.also.iter().map(|(span, row)| (self.text(span), *row as usize))
    }
}

/// One term of a vocabulary.
#[derive(Clone, Copy)]
pub struct Term<'v> {
    pub(crate) terms: &'v Terms,
    pub(crate) row: usize,
}

impl<'v> Term<'v> {
    /// Its standard form.
    pub fn standard(self) -> &'v str {
        self.cell(0).unwrap_or_default()
    }

    /// Its form in a column, if it has one there.
    pub fn get(self, column: &str) -> Option<&'v str> {
        self.cell(self.terms.position(column)?)
    }

    fn cell(self, column: usize) -> Option<&'v str> {
        Some(self.terms.text(self.terms.cells.get(column)?.get(self.row)?)).filter(|cell| !cell.is_empty())
    }
}

impl PartialEq for Term<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.row == other.row
    }
}
