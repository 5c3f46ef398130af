//! Cutting a text at separators.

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

/// Each trimmed part of a text that is not empty, with the separator before it. Of the separators that start at
/// one place, the first listed counts.
pub(crate) fn cut<'t>(
    text: &'t str,
    separators: &'static [&'static str],
    asides: Asides,
) -> impl Iterator<Item = (&'static str, &'t str)> {
    let firsts = separators.iter().filter_map(|separator| separator.bytes().next());
    let firsts = firsts.chain(*b"([").fold(0_u128, |bits, byte| bits | 1 << (byte & 0x7f));
    let (bytes, mut next) = (text.as_bytes(), Some(("", 0)));
    let parts = std::iter::from_fn(move || {
        let (before, start) = next.take()?;
        let mut at = start;
        while let Some(&byte) = bytes.get(at) {
            if firsts >> (byte & 0x7f) & 1 == 1 {
                let rest = &bytes[at..];
                let is_here = |separator: &&&str| {
                    let separator = separator.as_bytes();
                    separator.len() <= rest.len()
                        && separator.iter().zip(rest).all(|(one, other)| one == other)
                };
                if let Some(separator) = separators.iter().find(is_here) {
                    next = Some((*separator, at + separator.len()));
                    break;
                }
                let closer = match (byte, asides) {
                    (b'(', Asides::Round | Asides::All) => Some(b')'),
                    (b'[', Asides::All) => Some(b']'),
                    _ => None,
                };
                let end = |closer| rest.iter().take(LONGEST_ASIDE).position(|byte| *byte == closer);
                at += closer.and_then(end).unwrap_or(0);
            }
            at += 1;
        }
        Some((before, text.get(start..at)?.trim()))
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
        let parts: Vec<_> = cut("a (b; c); é – f [g; h", &[";", " – "], Asides::All).collect();
        assert_eq!(parts, [("", "a (b; c)"), (";", "é"), (" – ", "f [g"), (";", "h")]);
    }
}
