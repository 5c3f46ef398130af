//! Excel's binary workbooks, which calamine reads whole.

mod biff;
mod survey;

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;

use calamine::{Data, DataRef, Reader, SheetVisible, Xls, XlsError, XlsOptions};
use depara_record::{Error, Result};

use crate::book::{Book, Visitor};
use crate::codes::{self, damaged};
use crate::limits;
use crate::merges::start_and_span;
use crate::number::{Epoch, Format, excel_cell};
use crate::rows::Rows;
use survey::Survey;

pub(crate) struct XlsBook {
    workbook: Xls<BufReader<File>>,
    survey: Survey,
}

impl XlsBook {
    pub(crate) fn open(file: File) -> Result<XlsBook> {
        // This also checks against the limits all that calamine is about to read.
        let survey = Survey::of(&file)?;
        let mut options = XlsOptions::default();
        options.max_cells = limits::XLS_CELLS;
        Ok(XlsBook {
            workbook: Xls::new_with_options(BufReader::new(file), options).map_err(refusal)?,
            survey,
        })
    }

    fn walk_sheet(&mut self, index: usize, name: &str, visitor: &mut dyn Visitor) -> Result<()> {
        let epoch = Epoch::excel(self.workbook.has_1904_epoch());
        let merges = self.workbook.merge_cells_by_sheet_name(name).map_err(refusal)?;
        let merges: HashMap<_, _> =
            merges.iter().map(|range| start_and_span(range.start, range.end)).collect();
        let range = self.workbook.worksheet_range(name).map_err(refusal)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut rows = Rows::default();
        for (row, column, value) in range.used_cells() {
            let place = (top + row as u32, left + column as u32);
            let format = self.survey.format(index, place).unwrap_or(&Format::Other);
            let mut cell = excel_cell(&borrowed(value), format, epoch);
            cell.link = self.survey.links.get(&(index, place)).cloned().unwrap_or_default();
            cell.span = merges.get(&place).copied().unwrap_or_default();
            if !rows.push(place, cell, visitor)? {
                return Ok(());
            }
        }
        rows.flush(visitor).map(drop)
    }
}

impl Book for XlsBook {
    fn walk(&mut self, visitor: &mut dyn Visitor) -> Result<()> {
        let sheets = self.workbook.sheets_metadata().to_vec();
        for (index, sheet) in sheets.iter().enumerate() {
            if visitor.sheet(&sheet.name, sheet.visible != SheetVisible::Visible)? {
                self.walk_sheet(index, &sheet.name, visitor)?;
            }
        }
        Ok(())
    }
}

fn refusal(error: XlsError) -> Error {
    match error {
        XlsError::Password => codes::PROTECTED.finding().into(),
        XlsError::CellLimitExceeded { .. } => limits::too_many_xls_cells(),
        other => damaged(other),
    }
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Int(value) => DataRef::Int(*value),
        Data::Float(value) => DataRef::Float(*value),
        Data::Bool(value) => DataRef::Bool(*value),
        Data::DateTime(value) => DataRef::DateTime(*value),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}
