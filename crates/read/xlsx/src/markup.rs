//! Tables that web systems save under the name `.xls`: HTML, and Excel 2003's XML.

mod tags;

use std::io::Read;

use depara_record::{Input, ReadOptions, Result};
use depara_rows::{MAX_COLUMNS, is_known_heading};
use depara_xml::markup::Kind;
use depara_xml::unescape_html;

use self::tags::{Tag, pieces, start_tags};
use crate::book::{Book, Cell, Row, Visitor};
use crate::limits::Budget;
use crate::rows::Rows;

const HEAD_BYTES: usize = 256 << 10;
const EXCEL_XML: &str = "urn:schemas-microsoft-com:office:spreadsheet";
const EXCEL_HTML: &str = "urn:schemas-microsoft-com:office:excel";

/// The whole text, in which each `<table>` or `<Worksheet>` is a sheet.
pub(crate) struct MarkupBook(String);

/// Whether an input is such a table. A page that describes itself in `dc.…` tags is a record instead.
pub(crate) fn is_one(input: &mut Input, options: &ReadOptions) -> Result<bool> {
    if !input.peek(256)?.contains(&b'<') {
        return Ok(false);
    }
    let head = depara_encoding::head(input, options.encoding.as_deref(), HEAD_BYTES)?;
    let tags = || start_tags(&head);
    let first = tags().next().filter(|_| head.trim_start().starts_with('<'));
    let Some(first) = first else { return Ok(false) };
    if first.is("workbook") {
        return Ok(head.contains(EXCEL_XML));
    }
    let is_page = ["html", "head", "body", "meta", "style", "table", "div", "h1", "h2", "center"]
        .iter()
        .any(|name| first.is(name));
    let is_statement =
        |tag: Tag<'_>| tag.is("meta") && tag.get("name").is_some_and(|name| name.contains('.'));
    if !is_page || tags().any(is_statement) || !tags().any(|tag| tag.is("table")) {
        return Ok(false);
    }
    if head.contains(EXCEL_HTML) || first.is("table") || input.name().to_lowercase().ends_with(".xls") {
        return Ok(true);
    }
    let mut search = Search { options, is_found: false };
    Ok(MarkupBook(head).walk(&mut search).is_ok() && search.is_found)
}

/// Looks for a row of known headings.
struct Search<'o> {
    options: &'o ReadOptions,
    is_found: bool,
}

impl Visitor for Search<'_> {
    fn sheet(&mut self, _name: &str, _hidden: bool) -> Result<bool> {
        Ok(!self.is_found)
    }

    fn row(&mut self, row: &Row) -> Result<bool> {
        self.is_found |= row.texts().filter(|text| is_known_heading(text, self.options)).count() > 1;
        Ok(!self.is_found && row.number < 10)
    }
}

impl MarkupBook {
    pub(crate) fn open(input: Input, options: &ReadOptions) -> Result<MarkupBook> {
        let (mut text, mut budget) = (Vec::new(), Budget::XLS);
        let mut source = depara_encoding::decode(input, options.encoding.as_deref(), None)?;
        while let read @ 1.. = source.by_ref().take(1 << 20).read_to_end(&mut text)? {
            budget.spend(read)?;
        }
        Ok(MarkupBook(String::from_utf8(text).map_err(crate::codes::damaged)?))
    }
}

/// Where a walk through the text stands.
#[derive(Default)]
struct Walk {
    is_xml: bool,
    is_wanted: bool,
    sheets: usize,
    rows: Rows,
    /// The row and the column of the next cell, counted from 1 and from 0.
    place: (u32, u32),
    /// For each column of an HTML table, the last row that a cell above covers.
    covered: Vec<u32>,
    cell: Option<Cell>,
    is_date: bool,
    in_comment: bool,
}

impl Book for MarkupBook {
    fn walk(&mut self, visitor: &mut dyn Visitor) -> Result<()> {
        let is_xml = start_tags(&self.0).next().is_some_and(|tag| tag.is("workbook"));
        let mut walk = Walk { is_xml, ..Walk::default() };
        for piece in pieces(&self.0) {
            let tag = Tag(piece);
            match piece.kind {
                Kind::Text => walk.add_text(piece.raw, true),
                Kind::CData => walk.add_text(piece.content(), false),
                Kind::Start | Kind::Empty => walk.start(tag, visitor)?,
                Kind::End if tag.is("comment") => walk.in_comment = false,
                Kind::End if ["td", "th", "cell", "tr", "table"].iter().any(|name| tag.is(name)) => {
                    walk.end_cell(visitor)?;
                }
                Kind::End | Kind::Remark | Kind::Declaration => {}
            }
        }
        walk.end_sheet(visitor)
    }
}

impl Walk {
    fn start(&mut self, tag: Tag<'_>, visitor: &mut dyn Visitor) -> Result<()> {
        let number = |name| tag.get(name).and_then(|text| text.trim().parse::<u32>().ok());
        if tag.is(if self.is_xml { "worksheet" } else { "table" }) {
            self.end_sheet(visitor)?;
            let sheets = self.sheets + 1;
            let name = tag.get("name").filter(|_| self.is_xml).map_or(sheets.to_string(), unescaped);
            *self = Walk {
                is_xml: self.is_xml,
                is_wanted: visitor.sheet(&name, false)?,
                sheets,
                ..Walk::default()
            };
        } else if tag.is("tr") || tag.is("row") {
            self.end_cell(visitor)?;
            self.place = (number("index").unwrap_or(0).max(self.place.0.saturating_add(1)), 0);
        } else if tag.is("td") || tag.is("th") || tag.is("cell") {
            self.end_cell(visitor)?;
            self.place =
                (self.place.0.max(1), self.place.1.max(number("index").unwrap_or(0).saturating_sub(1)));
            while self.covered.get(self.place.1 as usize).is_some_and(|last| *last >= self.place.0) {
                self.place.1 += 1;
            }
            let more = |html, xml| number(html).map(|all| all.saturating_sub(1)).or(number(xml)).unwrap_or(0);
            let span = (more("rowspan", "mergedown"), more("colspan", "mergeacross").min(MAX_COLUMNS));
            self.cell = Some(Cell {
                span,
                link: tag.get("href").map(unescaped).unwrap_or_default(),
                ..Cell::default()
            });
        } else if let Some(cell) = &mut self.cell {
            if tag.is("data") && !self.in_comment {
                self.is_date = tag.get("type") == Some("DateTime");
            } else if tag.is("a") && cell.link.is_empty() {
                cell.link =
                    tag.get("href").filter(|link| link.contains("://")).map(unescaped).unwrap_or_default();
            } else if ["br", "p", "div", "li"].iter().any(|name| tag.is(name)) {
                cell.text.truncate(cell.text.trim_end().len());
                cell.text.push('\n');
            }
            self.in_comment |= tag.is("comment") && tag.0.kind == Kind::Start;
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str, is_escaped: bool) {
        let Some(cell) = self.cell.as_mut().filter(|_| self.is_wanted && !self.in_comment) else { return };
        if !is_escaped {
            cell.text.push_str(text);
        } else if self.is_xml {
            unescape_html(text, &mut cell.text);
        } else {
            // In HTML, any run of white space is one space.
            for (place, word) in text.split(|c: char| c.is_ascii_whitespace()).enumerate() {
                cell.text.extend((place > 0 && !cell.text.ends_with([' ', '\n'])).then_some(' '));
                unescape_html(word, &mut cell.text);
            }
        }
    }

    fn end_cell(&mut self, visitor: &mut dyn Visitor) -> Result<()> {
        let Some(mut cell) = self.cell.take() else { return Ok(()) };
        let (row, column) = self.place;
        self.place.1 = column.saturating_add(cell.span.1 + 1);
        if cell.span.0 > 0 && self.place.1 <= MAX_COLUMNS {
            self.covered.resize(self.covered.len().max(self.place.1 as usize), 0);
            self.covered[column as usize..self.place.1 as usize].fill(row.saturating_add(cell.span.0));
        }
        let text = cell.text.trim();
        let is_date = std::mem::take(&mut self.is_date);
        cell.text = if is_date { text.trim_end_matches(".000").trim_end_matches("T00:00:00") } else { text }
            .to_owned();
        self.is_wanted = self.is_wanted && self.rows.push((row - 1, column), cell, visitor)?;
        Ok(())
    }

    fn end_sheet(&mut self, visitor: &mut dyn Visitor) -> Result<()> {
        self.end_cell(visitor)?;
        if self.is_wanted { self.rows.flush(visitor).map(drop) } else { Ok(()) }
    }
}

fn unescaped(text: &str) -> String {
    let mut plain = String::new();
    unescape_html(text, &mut plain);
    plain
}
