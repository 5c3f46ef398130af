//! `subjects`: a list of subjects, parted by semicolons, numbers, stops or commas.

use depara_values::{offset_in, strip_isbd};

use crate::cut::{Asides, cut, digits, is_roman};
use crate::name_words::{PARTICLE, SAINT, TITLE};
use crate::{Grammar, Reading};

pub(crate) const PARTS: &[&str] = &["subject"];

impl Grammar {
    /// Cuts a list of subjects at the strongest separator that it has. A dash leads to a subdivision, and stays.
    pub fn subjects<'t>(&self, text: &'t str) -> Reading<'t> {
        let mut reading = Reading::default();
        let text = self.after_label(text).map_or(text, |(label, rest)| (reading.labels.push(label), rest).1);
        let parts = |separators| cut(text, separators, Asides::All).map(|(_, part)| part).collect::<Vec<_>>();
        let several = |parts: Vec<&'t str>| Some(parts).filter(|parts| parts.len() > 1);
        let subjects = numbered(text, &mut reading)
            .or_else(|| several(parts(&[";", "|", "\n", "•"])))
            .or_else(|| several(parts(&[". ", ".\u{a0}"])).filter(|parts| self.are_sentences(parts)))
            .or_else(|| several(parts(&[", ", ",\u{a0}"])).filter(|parts| self.are_terms(text, parts)));
        for subject in subjects.unwrap_or_else(|| vec![text]) {
            reading.add_as("subject", subject, strip_isbd(subject));
        }
        reading
    }

    /// Not so the parts of `Brasil. Ministério da Saúde`, nor what ends in an initial or a short form.
    fn are_sentences(&self, parts: &[&str]) -> bool {
        let ends_whole = |part: &&str| {
            let last = self.word(part.rsplit([' ', '.']).next().unwrap_or(part));
            (last.letters > 2 || last.letters == 0)
                && !last.is(TITLE | SAINT)
                && !["séc", "sec", "spp"].contains(&&*last.text.to_lowercase())
        };
        parts[..parts.len() - 1].iter().all(ends_whole)
            && parts[1..].iter().all(|part| !part.starts_with(char::is_lowercase))
            && !(parts.len() <= 3 && self.is_place(parts[0]) && self.is_body(parts[1]))
    }

    /// Not so the parts of `Assis, Machado de, 1839-1908`, `Arte, História da` or `Recife, PE`.
    fn are_terms(&self, text: &str, parts: &[&str]) -> bool {
        let is_inverted = |part: &&str| {
            self.word(part.rsplit(' ').next().unwrap_or(part)).is(PARTICLE) && part.contains(' ')
        };
        let name = self.name(text);
        let is_person = name.bearer == crate::Bearer::Person && name.is_evident;
        let is_number = |part: &str| !digits(part).0.is_empty() && !part.contains(char::is_alphabetic);
        !(is_person
            || parts.iter().any(|part| is_inverted(part) || is_number(part))
            || (parts.len() == 2 && self.is_place(text)))
    }
}

/// The subjects of a catalog card: `1. Água. 2. Solos. I. Título.` Those under Roman numbers are no subjects.
fn numbered<'t>(text: &'t str, reading: &mut Reading<'t>) -> Option<Vec<&'t str>> {
    let (mut subjects, mut start, mut end) = (Vec::new(), None, text.len());
    let mut numbers = Vec::new();
    for word in text.split_whitespace() {
        let (at, (number, rest)) = (offset_in(text, word), digits(word));
        if number.parse() == Ok(numbers.len() + 1)
            && rest.starts_with(['.', ')'])
            && digits(&rest[1..]).0.is_empty()
        {
            subjects.extend(start.map(|start| &text[start..at]));
            start = Some(at + number.len() + 1);
            numbers.push(number);
        } else if start.is_none() {
            return None;
        } else if word.split_once('.').is_some_and(|(first, _)| first == "I" && is_roman(first))
            && text[..at].trim_end().ends_with('.')
        {
            end = at;
            break;
        }
    }
    subjects.push(&text[start?..end]);
    reading.labels.extend(numbers);
    Some(subjects)
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    fn subjects(text: &str) -> Vec<String> {
        Grammar::built_in().subjects(text).all("subject").map(str::to_owned).collect()
    }

    #[test]
    fn finds_each_lists_own_separator() {
        for list in [
            "Água - Uso; Solos",
            "1. Água - Uso. 2. Solos. I. Título.",
            "Palavras-chave: Água - Uso. Solos.",
            "Água - Uso, Solos",
        ] {
            assert_eq!(subjects(list), ["Água - Uso", "Solos"], "{list}");
        }
    }

    #[test]
    fn leaves_one_heading_whole() {
        for heading in [
            "Prado, Ana, 1839-1908",
            "Arte, História da",
            "Brasil. Ministério das Águas",
            "E. coli",
            "Recife, PE",
        ] {
            assert_eq!(subjects(heading), [heading]);
        }
    }
}
