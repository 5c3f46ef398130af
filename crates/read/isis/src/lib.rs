//! Reads CDS/ISIS master files and exports for depara.
//!
//! A record is a number (its MFN) and a list of fields, each a numeric tag and a text in which `^` and
//! a letter or digit open a subfield. Three syntaxes store that: the master file, the ISO export and
//! the id dump. Tags mean whatever the database's designer chose, so a record can be seen in three
//! ways: by its tags, as a row under the headings of its field table, or as the MARC record that it holds.

mod codes;
mod database;
mod fdt;
mod fields;
mod folder;
mod id;
mod iso;
mod master;
mod reader;
mod view;

use depara_record::{ReadFormat, Shape};

pub use codes::CODES;
pub use folder::{companions, is_companion};
pub use view::holds_marc;

/// The profile of records seen by their tags, which the profile of each scheme extends.
pub const PROFILE: &str = "isis";

/// CDS/ISIS, in whichever of its syntaxes.
pub static FORMAT: ReadFormat = seen_as(Shape::Profile(PROFILE));
/// The same, once its reader sees each record as a row.
pub static AS_TABLE: ReadFormat = seen_as(Shape::Table);
/// The same, once its reader rebuilds MARC records.
pub static AS_MARC: ReadFormat = seen_as(Shape::Marc);

const fn seen_as(shape: Shape) -> ReadFormat {
    let detect = |input: &mut _, _: &_| Ok(database::Syntax::of(input)?.is_some());
    ReadFormat { name: "isis", shape, detect, open: reader::open }
}
