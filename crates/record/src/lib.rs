//! The record model, findings, ledger and format traits of depara.
//!
//! Readers, writers and the mapping engine know this crate and not each other.

mod error;
mod fail_once;
mod finding;
mod input;
mod ledger;
mod marc;
mod name;
mod read;
mod record;
mod scan;
mod text;
mod trim;
mod write;

pub mod item;

pub use error::{Error, Result};
pub use fail_once::FailOnce;
pub use finding::{Code, Finding, Level, cap_findings};
pub use input::Input;
pub use ledger::{Fate, FateKind, Ledger, Remark};
pub use marc::MarcField;
pub use name::Name;
pub use read::{Cut, Envelope, MAX_RECORD_BYTES, Parsed, Parser, ReadFormat, ReadOptions, Reader, Shape};
pub use record::{Access, MAX_VALUES, Record, Value, ValueMut};
pub use scan::{Block, Hits, any_byte, find_byte, find_text, holds, places};
pub use text::{Lang, Text};
pub use trim::trim;
pub use write::{Encoder, Notes, WriteFormat, WriteOptions, Writer};
