//! Tags as interned names.

use std::sync::{LazyLock, OnceLock, PoisonError, RwLock};

use depara_record::Name;
use rustc_hash::FxHashMap;

/// Names are never freed, so garbage must not be able to mint them without end.
const MAX_LETTERED_TAGS: usize = 2000;

/// The tag of a field whose own tag cannot be read. MARC 21 defines no such field.
const UNKNOWN: &str = "XXX";

static NUMERIC: [OnceLock<Name>; 1000] = [const { OnceLock::new() }; 1000];
static LETTERED: LazyLock<RwLock<FxHashMap<[u8; 3], Name>>> = LazyLock::new(RwLock::default);

/// The name of a valid tag: three ASCII digits or letters.
#[inline(always)]
pub(crate) fn valid(tag: &[u8]) -> Option<Name> {
    let tag = <[u8; 3]>::try_from(tag).ok()?;
    match tag.map(|byte| usize::from(byte.wrapping_sub(b'0'))) {
        [hundreds @ ..10, tens @ ..10, units @ ..10] => numeric(100 * hundreds + 10 * tens + units),
        _ => lettered(tag),
    }
}

/// The name for a tag that is not valid. A number gets back the zeros that it lost.
pub(crate) fn mended(tag: &[u8]) -> Name {
    number(tag.trim_ascii()).and_then(numeric).unwrap_or_else(|| Name::new(UNKNOWN))
}

/// Whether MARC 21 makes this the tag of a control field.
pub(crate) fn is_control(tag: &str) -> bool {
    tag.starts_with("00")
}

/// Whether a field with this tag and no subfields is a control field, as Aleph's `FMT` is.
pub(crate) fn takes_plain_text(tag: &str) -> bool {
    is_control(tag) || !tag.starts_with(|first: char| first.is_ascii_digit())
}

/// Whether this stands for the leader in a syntax that writes the leader as a field.
pub(crate) fn is_leader(tag: &str) -> bool {
    matches!(tag, "LDR" | "000")
}

/// The number that some ASCII digits spell.
#[inline]
pub(crate) fn number(digits: &[u8]) -> Option<usize> {
    let is_number = (1..=9).contains(&digits.len())
        && digits.iter().fold(true, |all, digit| all & digit.is_ascii_digit());
    is_number.then(|| digits.iter().fold(0, |sum, digit| sum * 10 + usize::from(digit & 0xF)))
}

#[inline(always)]
fn numeric(tag: usize) -> Option<Name> {
    Some(*NUMERIC.get(tag)?.get_or_init(|| Name::new(&format!("{tag:03}"))))
}

#[cold]
fn lettered(tag: [u8; 3]) -> Option<Name> {
    if let Some(name) = LETTERED.read().unwrap_or_else(PoisonError::into_inner).get(&tag) {
        return Some(*name);
    }
    let text = str::from_utf8(&tag).ok().filter(|_| tag.iter().all(u8::is_ascii_alphanumeric))?;
    let mut lettered = LETTERED.write().unwrap_or_else(PoisonError::into_inner);
    (lettered.len() < MAX_LETTERED_TAGS).then(|| *lettered.entry(tag).or_insert_with(|| Name::new(text)))
}
