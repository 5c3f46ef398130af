//! One line of a format that puts a field on each.

use std::borrow::Cow;

/// A line that starts a field.
pub(crate) struct Line<'t> {
    /// The number of its record, in a syntax that repeats it on each line.
    pub(crate) number: &'t str,
    pub(crate) tag: &'t str,
    /// Its indicators, in a syntax that gives them columns of their own.
    pub(crate) indicators: &'t str,
    /// The rest, with any lines that continue it.
    pub(crate) body: Cow<'t, str>,
}

/// Takes apart a line that starts a field. It may be shown only the line's start.
pub(crate) type FieldLine = fn(&str) -> Option<Line<'_>>;

/// Whether a line holds only spaces, padding or DOS's end-of-file mark.
pub(crate) fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c <= ' ' || c.is_whitespace())
}
