//! Loads depara's mapping files, keeping the line of every node.
//!
//! Every scalar stays the text that was typed, so `001` and `033.20` are not numbers, and every
//! error names its file and line.

mod codes;
mod explain;
mod files_read;
mod fill;
mod kind;
mod node;
mod parse;
mod pattern;
mod quote;
mod shelf;

pub use files_read::with_files_read;
pub use kind::Kind;
pub use node::{MAX_DEPTH, Node, Place};
pub use pattern::Pattern;
pub use quote::{must_be_escaped, quoted};
pub use shelf::Shelf;
