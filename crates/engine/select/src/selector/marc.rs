//! The parts of a MARC record that are no values: the leader and the indicators.

use depara_record::{MarcField, Value};

use crate::marcspec::characters;
use crate::{MarcPart, MarcSpec};

/// Indicators are kept as characters, and selectors give texts.
const ASCII: &str =
    " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

/// A data field's first subfield, and one of its indicators.
#[inline]
pub(super) fn indicator(field: MarcField<'_>, which: usize) -> Option<(Value<'_>, &'static str)> {
    let at = (*field.indicators()?.get(which)? as usize).checked_sub(' ' as usize)?;
    field.values().next().zip(ASCII.get(at..at + 1))
}

/// The positions that a spec names in a text, or else all of it.
#[inline]
pub(super) fn part_of<'t>(spec: &MarcSpec, text: &'t str) -> Option<&'t str> {
    match &spec.part {
        MarcPart::Positions(positions) | MarcPart::Coded(_, positions) => characters(text, positions),
        _ => Some(text),
    }
}
