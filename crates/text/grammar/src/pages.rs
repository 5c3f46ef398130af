//! `pages`: the first and the last of `p. 10-25`, `1021-34` or `xi-xv`.

use std::borrow::Cow;

use crate::cut::{digits, is_roman};
use crate::{Grammar, Reading};

pub(crate) const PARTS: &[&str] = &["first", "last"];

/// A page or a range that a text starts with.
pub(crate) struct Range<'t> {
    first: &'t str,
    last: Option<&'t str>,
    /// What follows it.
    pub(crate) rest: &'t str,
}

/// `10`, `1.021`, `e203`, `S12`, `12a`, `xi` or `[10]`, and what follows it.
fn page(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start_matches([' ', '[']);
    let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let prefix = letters(text);
    let (number, mut rest) = digits(&text[prefix..]);
    if number.is_empty() && !is_roman(&text[..prefix]) || !number.is_empty() && prefix > 3 {
        return None;
    }
    let thousands =
        rest.strip_prefix('.').map(digits).filter(|(more, _)| more.len() == 3 && number.len() <= 2);
    rest = thousands.map_or(rest, |(_, rest)| rest);
    rest = if letters(rest) == 1 && !rest.starts_with(['p', 'f']) { &rest[1..] } else { rest };
    let is_cut = rest.starts_with(char::is_alphanumeric);
    (!is_cut).then(|| (&text[..text.len() - rest.len()], rest.strip_prefix(']').unwrap_or(rest)))
}

impl<'t> Range<'t> {
    pub(crate) fn read(text: &'t str) -> Option<Range<'t>> {
        let (first, rest) = page(text)?;
        let next = rest.trim_start();
        let dash = ["--", "-", "–", "—", "‐", "a "].iter().find_map(|dash| next.strip_prefix(dash));
        Some(match dash.map(|after| (page(after), after)) {
            Some((Some((last, rest)), _)) => Range { first, last: Some(last), rest },
            Some((None, after)) => Range { first, last: None, rest: after },
            None => Range { first, last: None, rest },
        })
    }

    /// The same, if the text has nothing else.
    pub(crate) fn whole(text: &'t str) -> Option<Range<'t>> {
        Range::read(text).filter(|range| !range.rest.contains(char::is_alphanumeric))
    }

    pub(crate) fn is_range(&self) -> bool {
        self.last.is_some()
    }

    pub(crate) fn add_to(&self, reading: &mut Reading<'t>, [first_part, last_part]: [&'static str; 2]) {
        let plain =
            |page: &'t str| if page.contains('.') { Cow::Owned(page.replace('.', "")) } else { page.into() };
        let first = plain(self.first);
        reading.add_as(first_part, self.first, first.clone());
        let Some(written) = self.last else { return };
        // `1021-34` ends on page 1034.
        let last = plain(written);
        let shared =
            first.len().checked_sub(last.len()).filter(|shared| *shared > 0 && digits(&first).1.is_empty());
        let full = shared
            .filter(|at| digits(&last).1.is_empty() && first[*at..] < *last)
            .map(|at| format!("{}{last}", &first[..at]));
        reading.add_as(last_part, written, full.map_or(last, Cow::Owned));
    }
}

impl Grammar {
    /// Reads a page or a range. A number of pages (`120 p.`) is neither.
    pub fn pages<'t>(&self, text: &'t str) -> Reading<'t> {
        let mut reading = Reading::default();
        let text = text.trim();
        let (label, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(0));
        let is_label = self.labels_pages(label) && rest.starts_with(['.', ' ', ':']);
        let labelled = is_label.then(|| Range::read(rest.trim_start_matches(['.', ':']))).flatten();
        reading.labels.extend(labelled.as_ref().map(|_| label));
        let is_listed = |range: &Range<'_>| range.is_range() && range.rest.starts_with([',', ';']);
        let range = labelled.or_else(|| Range::whole(text)).or_else(|| Range::read(text).filter(is_listed));
        range.iter().for_each(|range| range.add_to(&mut reading, ["first", "last"]));
        reading
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    #[test]
    fn reads_ranges_and_no_counts() {
        for (pages, expected) in [
            ("p. 10–25", "first=10; last=25"),
            ("1021-34", "first=1021; last=1034"),
            ("págs. 1.021-1.034", "first=1021; last=1034"),
            ("xi-xv", "first=xi; last=xv"),
            ("S12-S19", "first=S12; last=S19"),
            ("e2031", "first=e2031"),
            ("120 p.", ""),
            ("120p.", ""),
            ("xii, 120 p.", ""),
        ] {
            assert_eq!(Grammar::built_in().pages(pages).shown(), expected, "{pages}");
        }
    }
}
