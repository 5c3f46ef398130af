//! Cutting a text at separators.

use depara_record::trim;
use depara_values::offset_in;

/// A longer aside is taken for a bracket that was never closed.
const LONGEST_ASIDE: usize = 200;

/// Which brackets hide the separators inside them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Asides {
    None,
    Round,
    All,
}

/// Up to sixteen separators, indexed by their first two bytes. Many start with a space, as every word does.
pub(crate) struct Separators {
    list: &'static [&'static str],
    /// For each byte, a bit for each separator that may have it first, and second.
    first: [u16; 256],
    second: [u16; 256],
}

impl Separators {
    pub(crate) const fn new(list: &'static [&'static str]) -> Separators {
        let (mut first, mut second, mut at) = ([0; 256], [0; 256], 0);
        while at < list.len() {
            let (bytes, mut byte) = (list[at].as_bytes(), 0);
            first[bytes[0] as usize] |= 1 << at;
            while byte < 256 {
                second[byte] |= ((bytes.len() == 1 || bytes[1] as usize == byte) as u16) << at;
                byte += 1;
            }
            at += 1;
        }
        Separators { list, first, second }
    }

    /// The first listed of those with which some bytes start.
    #[inline]
    fn at_start(&self, bytes: &[u8]) -> Option<&'static str> {
        let second = bytes.get(1).copied().unwrap_or_default();
        let mut may_fit = self.first[usize::from(*bytes.first()?)] & self.second[usize::from(second)];
        while let Some(separator) = self.list.get(may_fit.trailing_zeros() as usize) {
            if bytes.starts_with(separator.as_bytes()) {
                return Some(separator);
            }
            may_fit &= may_fit - 1;
        }
        None
    }
}

/// Each trimmed part of a text that is not empty, with the separator before it. Of the separators that start at
/// one place, the first listed counts.
pub(crate) fn cut<'t>(
    text: &'t str,
    separators: &'static Separators,
    asides: Asides,
) -> impl Iterator<Item = (&'static str, &'t str)> {
    let (bytes, mut next) = (text.as_bytes(), Some(("", 0)));
    let may_matter =
        |byte: &u8| (separators.first[usize::from(*byte)] != 0) | (*byte == b'(') | (*byte == b'[');
    let parts = std::iter::from_fn(move || {
        let (before, start) = next.take()?;
        let mut at = start;
        loop {
            at += bytes.get(at..)?.iter().position(may_matter).unwrap_or(bytes.len() - at);
            let rest = &bytes[at..];
            next = separators.at_start(rest).map(|separator| (separator, at + separator.len()));
            if rest.is_empty() || next.is_some() {
                return Some((before, trim(text.get(start..at)?)));
            }
            let closer = match (rest[0], asides) {
                (b'(', Asides::Round | Asides::All) => Some(b')'),
                (b'[', Asides::All) => Some(b']'),
                _ => None,
            };
            let end = |closer| rest.iter().take(LONGEST_ASIDE).position(|byte| *byte == closer);
            at += 1 + closer.and_then(end).unwrap_or(0);
        }
    });
    parts.filter(|(_, part)| !part.is_empty())
}

/// A text from the start of one of its parts to the end of another.
pub(crate) fn span<'t>(text: &'t str, first: &str, last: &str) -> &'t str {
    text.get(offset_in(text, first)..offset_in(text, last) + last.len()).unwrap_or_default()
}

/// What follows a part of a text.
pub(crate) fn after<'t>(text: &'t str, part: &str) -> &'t str {
    text.get(offset_in(text, part) + part.len()..).unwrap_or_default()
}

/// The digits that a text starts with, and the rest.
pub(crate) fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().position(|byte| !byte.is_ascii_digit()).unwrap_or(text.len()))
}

/// Whether a word is a year in which something may have been published.
pub(crate) fn is_year(word: &str) -> bool {
    word.len() == 4 && word.parse().is_ok_and(|year: u16| (1450..2200).contains(&year))
}

/// Whether a word is a small Roman number, in one case.
pub(crate) fn is_roman(word: &str) -> bool {
    let is_all = |letters: &[u8]| word.bytes().all(|byte| letters.contains(&byte));
    (1..9).contains(&word.len())
        && (is_all(b"ivxlc") || is_all(b"IVXLC"))
        && !word.eq_ignore_ascii_case("civil")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn does_not_cut_inside_brackets_that_close() {
        let parts: Vec<_> =
            cut("a (b; c); é – f [g; h", &const { Separators::new(&[";", " – "]) }, Asides::All).collect();
        assert_eq!(parts, [("", "a (b; c)"), (";", "é"), (" – ", "f [g"), (";", "h")]);
    }
}
