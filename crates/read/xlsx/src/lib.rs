//! Reads XLSX, XLS and ODS workbooks for depara.
//!
//! Each kind of workbook is a [`book::Book`] that shows its sheets row by row. One thread walks
//! through it and packs each row into bytes, which the workers turn into records.

mod archive;
mod book;
mod codes;
mod kind;
mod limits;
mod markup;
mod merges;
mod number;
mod ods;
mod parser;
mod reader;
mod rows;
mod sheets;
mod xls;
mod xlsx;

use depara_record::{ReadFormat, Shape};

pub use codes::CODES;

/// The formats that this crate reads.
pub static FORMATS: &[ReadFormat] = &[ReadFormat {
    name: "xlsx",
    shape: Shape::Table,
    detect: |input, options| Ok(kind::of(input, options)?.is_some()),
    open: reader::open,
}];
