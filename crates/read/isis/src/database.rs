//! One input: its syntax, its code page and its columns, which its first records show.

use depara_encoding::Encoding;
use depara_record::{Input, Name, Result};
use rustc_hash::FxHashMap;

use crate::fdt::FieldTable;
use crate::fields::Stored;
use crate::{id, iso, master};

/// Enough to hold several records of a master file, or one very large one.
const MASTER_HEAD: usize = 1 << 20;
const TEXT_HEAD: usize = 64 << 10;
#[derive(Clone, Copy)]
pub(crate) enum Syntax {
    Master(master::Variant),
    Iso,
    Id,
}

impl Syntax {
    pub(crate) fn of(input: &mut Input) -> Result<Option<Syntax>> {
        let head = input.peek(TEXT_HEAD)?;
        if head.starts_with(&[0; 4]) {
            let variant = match master::detect(head) {
                None => master::detect(input.peek(MASTER_HEAD)?),
                found => found,
            };
            return Ok(variant.map(Syntax::Master));
        }
        Ok(id::detect(head).then_some(Syntax::Id).or_else(|| iso::detect(head).then_some(Syntax::Iso)))
    }

    pub(crate) fn read(self, raw: &[u8]) -> Stored<'_> {
        match self {
            Syntax::Master(variant) => master::read(raw, variant),
            Syntax::Iso => iso::read(raw),
            Syntax::Id => id::read(raw),
        }
    }
}

/// What the records of one input share.
pub(crate) struct Database {
    pub(crate) syntax: Syntax,
    /// The encoding that the user named.
    pub(crate) chosen: Option<Encoding>,
    /// The encoding of most of the first records that are not ASCII.
    pub(crate) usual: Option<Encoding>,
    pub(crate) table: FieldTable,
    /// The columns that the first records have, by tag and code: each one's heading and number.
    pub(crate) columns: FxHashMap<(u16, char), (Name, u32)>,
    pub(crate) headings: Vec<Name>,
}
