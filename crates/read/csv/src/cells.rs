//! Where the cells of a row begin and end, in CSV as people and careless programs write it.
//!
//! `csv-core` reads the text of a cell that RFC 4180 escapes. It cannot find the cells too: it takes any quotation
//! mark in silence, and a stray one would then swallow rows.

use std::cell::RefCell;
use std::ops::Range;

use depara_record::{Block, find_byte};
use memchr::{memchr, memchr2};

/// The delimiter of a table with one column: a byte that UTF-8 never holds.
pub(crate) const NO_DELIMITER: u8 = 0xFF;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quoting {
    /// The text is as it stands.
    Plain,
    /// Each quotation mark in the text is written twice.
    Doubled,
    /// The text has quotation marks that were not doubled.
    Stray,
    /// The opening quotation mark has no end, so the cell takes the rest of its line.
    Unclosed,
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub(crate) range: Range<usize>,
    pub(crate) quoting: Quoting,
}

impl Cell {
    /// The cell's text, which is built in `buffer` if it is not a slice of the row.
    pub(crate) fn text<'t>(&self, row: &'t str, buffer: &'t mut String) -> &'t str {
        let text = row.get(self.range.clone()).unwrap_or_default();
        let escaped = match self.quoting {
            Quoting::Plain | Quoting::Unclosed => return text,
            Quoting::Doubled => {
                return unquoted(&row.as_bytes()[self.range.start - 1..=self.range.end], buffer);
            }
            Quoting::Stray if text.contains("\\\"") => "\\\"",
            Quoting::Stray => "\"\"",
        };
        buffer.clear();
        for part in text.split(escaped) {
            buffer.push_str(part);
            buffer.push('"');
        }
        buffer.pop();
        buffer
    }
}

/// The text of one cell, given with its quotation marks.
fn unquoted<'t>(cell: &[u8], buffer: &'t mut String) -> &'t str {
    thread_local! {
        static READER: RefCell<csv_core::Reader> = RefCell::new(csv_core::Reader::new());
    }
    let mut text = std::mem::take(buffer).into_bytes();
    text.resize(cell.len(), 0);
    let (_, _, length) = READER.with_borrow_mut(|reader| {
        reader.reset();
        reader.read_field(cell, &mut text)
    });
    text.truncate(length);
    *buffer = String::from_utf8(text).unwrap_or_default();
    buffer
}

/// The cells of the row with which some bytes start.
pub(crate) struct Cells<'b> {
    bytes: &'b [u8],
    delimiter: u8,
    /// Where the next cell starts or, after the last, where the row's line break does.
    pub(crate) position: usize,
    /// Whether the search for a closing quotation mark ran out of bytes.
    pub(crate) starved: bool,
    done: bool,
}

impl<'b> Cells<'b> {
    pub(crate) fn new(bytes: &'b [u8], delimiter: u8) -> Cells<'b> {
        Cells { bytes, delimiter, position: 0, starved: false, done: false }
    }

    fn after_spaces(&self, from: usize) -> usize {
        from + self.bytes[from..].iter().take_while(|&&byte| byte == b' ' && byte != self.delimiter).count()
    }

    fn is_boundary(&self, at: usize) -> bool {
        self.bytes.get(at).is_none_or(|&byte| byte == self.delimiter || byte == b'\n' || byte == b'\r')
    }

    fn plain(&self) -> (Cell, usize) {
        let ends = |block: Block| block.among(&[self.delimiter, b'\n', b'\r']);
        let end = find_byte(self.bytes, self.position, ends).unwrap_or(self.bytes.len());
        (Cell { range: self.position..end, quoting: Quoting::Plain }, end)
    }

    fn quoted(&mut self, open: usize) -> (Cell, usize) {
        let mut quoting = Quoting::Plain;
        let mut in_inner_quotes = false;
        let mut from = open + 1;
        loop {
            let Some(quote) = memchr(b'"', &self.bytes[from..]).map(|at| from + at) else {
                self.starved = true;
                return self.unclosed(open);
            };
            from = quote + 1;
            let end = self.after_spaces(from);
            let before = self.bytes[quote - 1];
            if !in_inner_quotes && self.bytes.get(from) == Some(&b'"') {
                from += 1;
                quoting = if quoting == Quoting::Plain { Quoting::Doubled } else { quoting };
            } else if self.is_boundary(end) && !(in_inner_quotes && self.goes_on(end)) {
                return (Cell { range: open + 1..quote, quoting }, end);
            } else if self.is_boundary(quote - 1) {
                // This mark opens a later cell.
                return self.unclosed(open);
            } else if in_inner_quotes || matches!(before, b' ' | b'(' | b'[' | b'\\' | b'=') {
                in_inner_quotes = !in_inner_quotes;
                quoting = Quoting::Stray;
            } else if line_end(&self.bytes[..quote], open) == quote {
                // The marks belong to the text, as in `"Vidas secas" e o sertão`.
                return self.plain();
            } else {
                return self.unclosed(open);
            }
        }
    }

    /// Whether a delimiter after an inner quotation is punctuation, as in `"O "causo", um gênero"`.
    fn goes_on(&self, delimiter: usize) -> bool {
        self.bytes[delimiter..].starts_with(&[self.delimiter, b' '])
    }

    fn unclosed(&self, open: usize) -> (Cell, usize) {
        let end = line_end(self.bytes, open);
        (Cell { range: open..end, quoting: Quoting::Unclosed }, end)
    }
}

impl Iterator for Cells<'_> {
    type Item = Cell;

    fn next(&mut self) -> Option<Cell> {
        if self.done {
            return None;
        }
        let first = self.after_spaces(self.position);
        let (cell, end) =
            if self.bytes.get(first) == Some(&b'"') { self.quoted(first) } else { self.plain() };
        self.done = self.bytes.get(end) != Some(&self.delimiter);
        self.position = end + usize::from(!self.done);
        Some(cell)
    }
}

/// Where the line that holds `from` ends.
pub(crate) fn line_end(bytes: &[u8], from: usize) -> usize {
    memchr2(b'\n', b'\r', &bytes[from..]).map_or(bytes.len(), |at| from + at)
}

/// Where the next line starts, given where one ends.
pub(crate) fn next_line(bytes: &[u8], end: usize) -> usize {
    bytes.len().min(end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 })
}

/// The texts of the first row of `text`, and where that row ends.
pub(crate) fn texts(text: &str, delimiter: u8) -> (Vec<String>, usize) {
    let mut cells = Cells::new(text.as_bytes(), delimiter);
    let mut buffer = String::new();
    let kept = cells.by_ref().take(depara_rows::MAX_COLUMNS as usize);
    let texts = kept.map(|cell| cell.text(text, &mut buffer).to_owned()).collect();
    cells.by_ref().for_each(drop);
    (texts, cells.position)
}

/// The rows of a text, each with the number that a spreadsheet would give it.
pub(crate) fn rows(mut text: &str, delimiter: u8) -> impl Iterator<Item = (u64, Vec<String>)> {
    (1..).map_while(move |number| {
        let (cells, end) = (!text.is_empty()).then(|| texts(text, delimiter))?;
        text = text.get(next_line(text.as_bytes(), end)..).unwrap_or_default();
        Some((number, cells))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cells_of(row: &str) -> Vec<String> {
        texts(row, b',').0
    }

    #[test]
    fn reads_the_quoting_of_rfc_4180() {
        assert_eq!(cells_of("a,\"b,\r\nc\",\"\"\"d\"\"\",\"\",\nnext"), ["a", "b,\r\nc", "\"d\"", "", ""]);
        assert_eq!(cells_of(r#""C:\",x"#), [r"C:\", "x"]);
    }

    #[test]
    fn spaces_may_stand_around_a_quoted_cell() {
        assert_eq!(cells_of(r#"a, "Lima, Rui" ,b"#), ["a", "Lima, Rui", "b"]);
    }

    #[test]
    fn keeps_quotation_marks_that_belong_to_the_text() {
        for title in [r#""Vidas secas" e o sertão"#, r#""Ana" e "Rui""#, r#"Disquete de 5""#] {
            assert_eq!(cells_of(&format!("{title},\"x\"")), [title, "x"]);
        }
    }

    #[test]
    fn reads_inner_quotation_marks_that_were_not_doubled() {
        for title in
            [r#"O "causo" mineiro"#, r#"O "causo", um gênero"#, r#"O "causo""#, r#"O "causo mineiro"#]
        {
            assert_eq!(cells_of(&format!("\"{title}\",\"x\"")), [title, "x"]);
        }
        assert_eq!(cells_of(r#""O \"causo\"",x"#), [r#"O "causo""#, "x"]);
    }
}
