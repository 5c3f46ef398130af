//! What every kind of workbook comes down to: sheets of rows of cells.

use depara_record::{MAX_RECORD_BYTES, Result};

use crate::limits;

/// A workbook, which can be walked through more than once.
pub(crate) trait Book {
    fn walk(&mut self, visitor: &mut dyn Visitor) -> Result<()>;
}

/// Takes the sheets of a workbook in order, and the rows of each that are not empty.
pub(crate) trait Visitor {
    /// Starts a sheet, and tells whether its rows are wanted.
    fn sheet(&mut self, name: &str, hidden: bool) -> Result<bool>;

    /// Takes a row, and tells whether more rows of this sheet are wanted.
    fn row(&mut self, row: &Row) -> Result<bool>;
}

/// What there is to say about a cell. It is packed as a byte, so the order must be that of `ALL`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Remark {
    #[default]
    None,
    /// The text is an error such as `#N/A`.
    Error,
    /// The text is a formula that has no result.
    NotCalculated,
    YearAsDate,
    Rounded,
    /// The text comes from the cell above.
    Merged,
    MergedAcross,
}

impl Remark {
    pub(crate) const ALL: [Remark; 7] = [
        Remark::None,
        Remark::Error,
        Remark::NotCalculated,
        Remark::YearAsDate,
        Remark::Rounded,
        Remark::Merged,
        Remark::MergedAcross,
    ];
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// Counted from 1.
    pub(crate) column: u32,
    pub(crate) text: String,
    pub(crate) remark: Remark,
    /// The address that it links to, or nothing.
    pub(crate) link: String,
    /// How many more rows and columns it is merged over.
    pub(crate) span: (u32, u32),
}

impl Cell {
    pub(crate) fn of(text: impl Into<String>) -> Cell {
        Cell { text: text.into(), ..Cell::default() }
    }

    pub(crate) fn remarked(self, remark: Remark) -> Cell {
        Cell { remark, ..self }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.trim_start().is_empty() && self.link.is_empty()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.text.len() + self.link.len() + limits::ITEM_BYTES
    }
}

#[derive(Default)]
pub(crate) struct Row {
    /// Counted from 1.
    pub(crate) number: u32,
    pub(crate) cells: Vec<Cell>,
    pub(crate) bytes: usize,
}

impl Row {
    pub(crate) fn push(&mut self, cell: Cell) {
        self.bytes = self.bytes.saturating_add(cell.bytes());
        if !self.is_too_large() {
            self.cells.push(cell);
        }
    }

    /// Whether cells had to be left out.
    pub(crate) fn is_too_large(&self) -> bool {
        self.bytes > MAX_RECORD_BYTES
    }

    /// A row of headings that is not in the sheet as such.
    pub(crate) fn of(cells: &[(u32, String)]) -> Row {
        let cells = cells.iter().map(|(column, text)| Cell { column: *column, ..Cell::of(text) });
        Row { cells: cells.collect(), ..Row::default() }
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.as_str())
    }
}

/// The address in a formula such as `=HYPERLINK("https://example.org", "text")`.
pub(crate) fn link_in_formula(formula: &str) -> Option<&str> {
    let (address, rest) = formula.strip_prefix("=HYPERLINK(\"")?.split_once('"')?;
    (rest.starts_with([',', ';', ')']) && !address.starts_with('#')).then_some(address)
}
