//! Office Open XML workbooks, streamed by calamine's cell reader.

mod ahead;
mod package;
mod skim;
mod survey;

use std::fs::File;
use std::io::BufReader;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use depara_record::Result;

use crate::book::{Book, Cell, Remark, Visitor};
use crate::codes::damaged;
use crate::number::{Epoch, Format, excel_cell};
use crate::rows::Rows;
use package::Package;
use survey::{Formula, Survey};

pub(crate) struct XlsxBook {
    workbook: Xlsx<BufReader<File>>,
    /// One for each sheet, in order.
    surveys: Vec<Survey>,
}

impl XlsxBook {
    pub(crate) fn open(file: File) -> Result<XlsxBook> {
        // This also checks against the limits all that calamine is about to read.
        let (mut package, sheets) = Package::open(file.try_clone()?)?;
        let surveys = sheets.iter().map(|path| Survey::of(&mut package, path)).collect::<Result<_>>()?;
        Ok(XlsxBook { workbook: Xlsx::new(BufReader::new(file)).map_err(damaged)?, surveys })
    }
}

impl Book for XlsxBook {
    fn walk(&mut self, visitor: &mut dyn Visitor) -> Result<()> {
        let sheets = self.workbook.sheets_metadata().to_vec();
        for (index, sheet) in sheets.iter().enumerate() {
            let survey = self.surveys.get(index).ok_or_else(|| damaged(&sheet.name))?;
            if visitor.sheet(&sheet.name, sheet.visible != SheetVisible::Visible)?
                && sheet.typ == SheetType::WorkSheet
            {
                walk_sheet(&mut self.workbook, &sheet.name, survey, visitor)?;
            }
        }
        Ok(())
    }
}

fn walk_sheet(
    workbook: &mut Xlsx<BufReader<File>>,
    name: &str,
    survey: &Survey,
    visitor: &mut dyn Visitor,
) -> Result<()> {
    let epoch = Epoch::excel(workbook.has_1904_epoch());
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let codes = cells.styles().iter().map(|style| style.number_format.as_ref());
    let formats: Vec<Format> =
        codes.map(|code| code.map_or(Format::Other, |code| Format::of(&code.format_code))).collect();
    let mut formulas = survey.formulas.iter().peekable();
    let mut rows = Rows::default();
    for ordinal in 0.. {
        let Some((found, style)) = cells.next_cell_with_style_id().map_err(damaged)? else { break };
        let place = found.get_position();
        let mut cell = excel_cell(found.get_value(), formats.get(style).unwrap_or(&Format::Other), epoch);
        match formulas.next_if(|(at, _)| *at == ordinal) {
            Some((_, Formula::NotCalculated(text))) => cell = Cell::of(text).remarked(Remark::NotCalculated),
            Some((_, Formula::Link(address))) => cell.link.clone_from(address),
            None => {}
        }
        if let Some(address) = survey.links.get(&place) {
            cell.link.clone_from(address);
        }
        cell.span = survey.merges.get(&place).copied().unwrap_or_default();
        if !rows.push(place, cell, visitor)? {
            return Ok(());
        }
    }
    rows.flush(visitor).map(drop)
}
