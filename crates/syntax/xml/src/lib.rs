//! Cuts XML input into records and escapes XML output for depara.
//!
//! A format describes its records in an [`XmlFormat`], which then detects, cuts and rejects them
//! inside any wrapper, and hands each to the format as a [`Pull`]. No DTD is ever read.

mod codes;
mod cutter;
mod entities;
mod escape;
mod extent;
mod format;
mod frame;
mod neighbours;
mod pull;
mod reader;
mod tag;
mod wrappers;

pub mod dublin_core;
pub mod markup;
pub mod openaire;

pub use codes::CODES;
pub use entities::{unescape, unescape_html};
pub use escape::{Unwritable, escape_attribute, escape_text};
pub use format::XmlFormat;
pub use pull::{Element, Malformed, Pull};
pub use tag::Tag;

/// How deep elements may nest, in a record and around it.
const MAX_DEPTH: u16 = 256;
