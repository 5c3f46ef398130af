//! OpenDocument spreadsheets.
//!
//! They are streamed here, because calamine lays out every sheet as a full grid in memory, where one
//! far cell takes gigabytes, and gives neither their merges nor their links.

mod cell;

use std::collections::HashSet;
use std::fs::File;

use depara_record::Result;
use depara_rows::MAX_COLUMNS;
use quick_xml::events::{BytesStart, Event};

use crate::archive::{Archive, attribute};
use crate::book::{Book, Cell, Row, Visitor};
use crate::codes::{self, damaged};
use crate::limits::{self, Budget, ITEM_BYTES};
use crate::rows::Rows;
use cell::OpenCell;

const CONTENT: &str = "content.xml";

pub(crate) struct OdsBook {
    archive: Archive,
    /// The limit on expansion, which each walk has anew.
    expansion: Budget,
}

impl OdsBook {
    pub(crate) fn open(file: File) -> Result<OdsBook> {
        let mut archive = Archive::open(file)?;
        archive.read("META-INF/manifest.xml", |event| match event {
            Event::Start(tag) if tag.local_name().as_ref() == "encryption-data" => {
                Err(codes::PROTECTED.finding().into())
            }
            _ => Ok(()),
        })?;
        Ok(OdsBook { expansion: archive.expansion, archive })
    }
}

impl Book for OdsBook {
    fn walk(&mut self, visitor: &mut dyn Visitor) -> Result<()> {
        self.archive.expansion = self.expansion;
        let mut walk = Walk {
            visitor,
            repeats: self.expansion,
            layout: Budget::LAYOUT,
            style: String::new(),
            hidden_styles: HashSet::new(),
            sheet: None,
            has_sheets: false,
        };
        self.archive.read(CONTENT, |event| walk.take(&event))?;
        if walk.has_sheets { Ok(()) } else { Err(damaged(CONTENT)) }
    }
}

struct Walk<'v> {
    visitor: &'v mut dyn Visitor,
    /// Repeated rows and cells are expansion too.
    repeats: Budget,
    layout: Budget,
    /// The name of the style being defined.
    style: String,
    hidden_styles: HashSet<String>,
    /// The sheet being passed, while its rows are wanted.
    sheet: Option<Sheet>,
    has_sheets: bool,
}

#[derive(Default)]
struct Sheet {
    rows: Rows,
    /// The row and column being passed, counted from 0.
    place: (u32, u32),
    row_repeats: u32,
    row: Row,
    cell: Option<OpenCell>,
}

impl Walk<'_> {
    fn take(&mut self, event: &Event<'_>) -> Result<()> {
        if let Some(sheet) = &mut self.sheet
            && let Some(open) = &mut sheet.cell
        {
            if let Some((cell, repeats)) = open.take(event)? {
                sheet.end_cell(&cell, repeats, &mut self.repeats)?;
            }
            return Ok(());
        }
        match (event, &mut self.sheet) {
            (Event::Start(tag), Some(sheet)) => sheet.start(tag),
            (Event::Start(tag), None) => self.start_outside_sheet(tag)?,
            (Event::End(tag), Some(sheet)) => {
                let goes_on = match tag.local_name().as_ref() {
                    "table-row" => sheet.end_row(self.visitor, &mut self.repeats)?,
                    "table" => sheet.rows.flush(self.visitor).map(|_| false)?,
                    _ => true,
                };
                self.sheet.take_if(|_| !goes_on);
            }
            _ => {}
        }
        Ok(())
    }

    fn start_outside_sheet(&mut self, tag: &BytesStart<'_>) -> Result<()> {
        match tag.local_name().as_ref() {
            "style" => self.style = attribute(tag, "name").unwrap_or_default(),
            "table-properties" if attribute(tag, "display").is_some_and(|shown| shown == "false") => {
                self.layout.spend(self.style.len() + 2 * ITEM_BYTES)?;
                self.hidden_styles.insert(std::mem::take(&mut self.style));
            }
            "table" => {
                self.has_sheets = true;
                let name = attribute(tag, "name").unwrap_or_default();
                let hidden =
                    attribute(tag, "style-name").is_some_and(|style| self.hidden_styles.contains(&style));
                self.sheet = self.visitor.sheet(&name, hidden)?.then(Sheet::default);
            }
            _ => {}
        }
        Ok(())
    }
}

impl Sheet {
    fn start(&mut self, tag: &BytesStart<'_>) {
        match tag.local_name().as_ref() {
            "table-row" => self.row_repeats = cell::count(attribute(tag, "number-rows-repeated").as_deref()),
            "table-cell" | "covered-table-cell" => self.cell = Some(OpenCell::new(tag)),
            _ => {}
        }
    }

    fn end_cell(&mut self, cell: &Cell, repeats: u32, budget: &mut Budget) -> Result<()> {
        self.cell = None;
        let columns = self.place.1..self.place.1.saturating_add(repeats);
        self.place.1 = columns.end;
        if cell.is_empty() {
            return Ok(());
        }
        if columns.end > MAX_COLUMNS {
            return Err(limits::off_the_sheet());
        }
        budget.spend(cell.bytes().saturating_mul(columns.len().saturating_sub(1)))?;
        columns.for_each(|column| self.row.push(Cell { column, ..cell.clone() }));
        Ok(())
    }

    /// Tells whether more rows are wanted.
    fn end_row(&mut self, visitor: &mut dyn Visitor, budget: &mut Budget) -> Result<bool> {
        let row = std::mem::take(&mut self.row);
        let numbers = self.place.0..self.place.0.saturating_add(self.row_repeats);
        self.place = (numbers.end, 0);
        if row.is_too_large() {
            return Err(limits::row_too_large());
        }
        if row.cells.is_empty() {
            return Ok(true);
        }
        let bytes: usize = row.cells.iter().map(Cell::bytes).sum();
        budget.spend(bytes.saturating_mul(numbers.len().saturating_sub(1)))?;
        for number in numbers {
            for cell in &row.cells {
                if !self.rows.push((number, cell.column), cell.clone(), visitor)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
