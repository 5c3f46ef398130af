//! `imprint`: `Recife : Maré ; Lisboa : Cais, 2019` has two places, two publishers and a year.

use std::borrow::Cow;

use depara_values::{imprint_date, offset_in, strip_isbd, tokens};

use crate::codes::UNSURE_IMPRINT;
use crate::cut::{Asides, cut, digits, is_year};
use crate::{Grammar, Reading};

pub(crate) const PARTS: &[&str] = &["publisher", "place", "year", "date"];

/// The term of `unknowns` that stands in the place of a date.
const NO_DATE: &str = "s.d.";
/// A longer text is no imprint.
const LONGEST: usize = 2000;

impl Grammar {
    /// Takes an imprint apart. Its `date` is all that it says of time, and `year` the year of that if there is one.
    pub fn imprint<'t>(&self, text: &'t str) -> Reading<'t> {
        let mut reading = Reading::default();
        let (names, date) = self.split_date(if text.len() > LONGEST { "" } else { text });
        let mut parts: Vec<_> = cut(names, &[";", " : ", ": ", " :", ":"], Asides::Round).collect();
        if let [(_, only)] = parts[..] {
            // With no colon, only a known city tells a place from a publisher.
            let commas = only.match_indices(',').map(|(at, _)| at).take(3).chain([only.len()]);
            let commas = only.find("] ").map(|at| at + 1).into_iter().chain(commas);
            match commas.filter(|at| self.is_place(&only[..*at]) || self.is_unknown(&only[..*at])).last() {
                Some(at) => parts = vec![("", &only[..at]), (":", only[at..].trim_start_matches([',', ' ']))],
                None if names.contains(':') && !names.starts_with(':') => {}
                None => {
                    parts[0].0 = ":";
                    let is_sure = date.is_empty() || self.is_body(only) || names.starts_with(':');
                    reading.doubt = (!is_sure).then_some(("publisher", &UNSURE_IMPRINT));
                }
            }
        }
        // In `Recife : Maré, Lisboa : Cais`, a comma stands for the `;` before the second place.
        for at in (1..parts.len().saturating_sub(1)).rev() {
            let is_between_colons = parts[at].0.contains(':') && parts[at + 1].0.contains(':');
            let halves = parts[at].1.rsplit_once(',').map(|(publisher, place)| (publisher, place.trim()));
            if let Some((publisher, place)) =
                halves.filter(|(_, place)| is_between_colons && self.is_place(place))
            {
                parts[at].1 = publisher;
                parts.insert(at + 1, (";", place));
            }
        }
        for (at, (separator, name)) in parts.iter().enumerate() {
            // After the last colon, a `;` leads to another publisher or to a place that has none.
            let is_last_publisher = || {
                parts[..at].iter().any(|(before, _)| before.contains(':'))
                    && parts[at..].iter().all(|(later, _)| !later.contains(':'))
                    && !self.is_place(name)
            };
            let part = if separator.contains(':') || is_last_publisher() { "publisher" } else { "place" };
            if self.is_unknown(name) {
                reading.labels.push(name);
            } else {
                reading.add_as(part, name, unbracketed(name));
            }
        }
        if self.is_unknown(date) {
            reading.labels.push(date);
        } else {
            reading.add_as("date", date, strip_isbd(date));
            let year = imprint_date(date)
                .and_then(|date| Some(date.get(..4).filter(|year| is_year(year))?.to_owned()));
            reading.add_as(
                "year",
                "",
                year.or_else(|| first_year(date).filter(|_| date.contains('/')).map(str::to_owned))
                    .unwrap_or_default(),
            );
        }
        reading
    }

    /// The date starts after the first comma or stop that is followed by a date and by no further name.
    fn split_date<'t>(&self, text: &'t str) -> (&'t str, &'t str) {
        let is_date = |part: &str| {
            let has_year = tokens(part).any(|(at, word)| {
                is_year(word)
                    || (digits(word).0.len() > 1
                        && word.starts_with(['1', '2'])
                        && word.len() < 4
                        && part[at + word.len()..].starts_with(['-', '?', '_']))
            });
            let names =
                tokens(part).filter(|(_, word)| word.len() > 1 && word.starts_with(char::is_uppercase));
            let is_month =
                |word: &str| imprint_date(&format!("{word} 2000")).is_some_and(|date| date.len() > 4);
            (has_year && names.filter(|(_, word)| !is_month(word)).count() == 0)
                || self.unknowns.find(part).is_some_and(|term| term.standard() == NO_DATE)
        };
        let from = text.rfind(':').unwrap_or(0);
        let parts: Vec<_> =
            cut(&text[from..], &[",", ". ", ";"], Asides::Round).map(|(_, part)| part).collect();
        // In `March 3, 2020` the comma is the date's own.
        let is_day = |at: usize| {
            imprint_date(&format!("{}, 2000", parts[at].trim_start_matches('[')))
                .is_some_and(|date| date.len() > 4)
        };
        let first = parts.iter().position(|part| is_date(part.trim_start_matches(':')));
        let first = first.map(|at| if at > 1 && is_day(at - 1) { at - 1 } else { at });
        let last_word = || {
            text.rsplit(' ').next().filter(|word| is_year(word.trim_matches(['[', ']', '.', '(', ')', 'c'])))
        };
        match first.map(|at| parts[at].trim_start_matches([':', ' '])).or_else(last_word) {
            Some(date) => text.split_at(offset_in(text, date)),
            None => (text, ""),
        }
    }
}

fn first_year(text: &str) -> Option<&str> {
    tokens(text).map(|(_, word)| word).find(|word| is_year(word))
}

fn unbracketed(text: &str) -> Cow<'_, str> {
    match text.contains(['[', ']']) {
        true => strip_isbd(&text.replace(['[', ']'], "")).into_owned().into(),
        false => strip_isbd(text),
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    #[test]
    fn finds_places_publishers_and_the_year() {
        for (imprint, expected) in [
            (
                "Ipê, SP : Maré : EdUVale, c2018.",
                "place=Ipê, SP; publisher=Maré; publisher=EdUVale; date=c2018; year=2018",
            ),
            (
                "Ipê: Maré; Lisboa: Cais, 2019",
                "place=Ipê; publisher=Maré; place=Lisboa; publisher=Cais; date=2019; year=2019",
            ),
            (
                "Recife : Maré, Natal : Cais, 2001",
                "place=Recife; publisher=Maré; place=Natal; publisher=Cais; date=2001; year=2001",
            ),
            ("[S.l.] Maré, 2001", "publisher=Maré; date=2001; year=2001"),
            ("[S.l. : s.n.], [195-?]", "date=195-?"),
            ("Recife, Maré, 1990", "place=Recife; publisher=Maré; date=1990; year=1990"),
            ("Recife, 1990.", "place=Recife; date=1990; year=1990"),
            ("Ipê : Editora 34, Setor de Mapas, [s.d.]", "place=Ipê; publisher=Editora 34, Setor de Mapas"),
            ("[Ipê] : Maré, March 3, 2020.", "place=Ipê; publisher=Maré; date=March 3, 2020; year=2020"),
        ] {
            assert_eq!(Grammar::built_in().imprint(imprint).shown(), expected, "{imprint}");
        }
    }

    #[test]
    fn doubts_one_unknown_name_before_a_year() {
        assert!(Grammar::built_in().imprint("Ipê, 1990").doubt.is_some());
        assert!(Grammar::built_in().imprint("Editora Maré, 1990").doubt.is_none());
    }
}
