//! Gathering the cells of a sheet into rows.

use depara_record::Result;
use depara_rows::MAX_COLUMNS;

use crate::book::{Cell, Row, Visitor};
use crate::limits::{self, MAX_ROWS};
use crate::merges::Merges;

/// Gathers the cells of one sheet into rows for a visitor.
#[derive(Default)]
pub(crate) struct Rows {
    row: Row,
    merges: Merges,
}

impl Rows {
    /// Takes a cell at a row and column counted from 0, and tells whether more are wanted.
    pub(crate) fn push(
        &mut self,
        (row, column): (u32, u32),
        cell: Cell,
        to: &mut dyn Visitor,
    ) -> Result<bool> {
        if cell.is_empty() {
            return Ok(true);
        }
        if row >= MAX_ROWS || column >= MAX_COLUMNS {
            return Err(limits::off_the_sheet());
        }
        if row + 1 != self.row.number && !self.flush(to)? {
            return Ok(false);
        }
        self.row.number = row + 1;
        self.row.push(Cell { column: column + 1, ..cell });
        Ok(true)
    }

    /// Hands over the row in progress, and tells whether more are wanted.
    pub(crate) fn flush(&mut self, to: &mut dyn Visitor) -> Result<bool> {
        if self.row.bytes == 0 {
            return Ok(true);
        }
        self.merges.apply(&mut self.row)?;
        let more = to.row(&self.row)?;
        self.row.cells.clear();
        self.row.bytes = 0;
        Ok(more)
    }
}
