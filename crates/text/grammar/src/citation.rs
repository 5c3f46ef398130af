//! `citation`: where in its host a work stands. `v. 27, n. 2 (2020), p. 10-25`, `27(2):10-25`, `27:2<10`, or any
//! of them after the journal's title.

use depara_values::{offset_in, tokens};
use depara_vocabulary::Classes;

use crate::cut::{digits, is_roman, is_year, span};
use crate::pages::Range;
use crate::{Grammar, Reading};

pub(crate) const PARTS: &[&str] =
    &["title", "volume", "issue", "supplement", "year", "first-page", "last-page"];

/// The terms of `citation-words`, in the order of their bits.
const TERMS: &[&str] = &["volume", "issue", "pages", "supplement", "year"];
const VOLUME: u32 = 1;
const ISSUE: u32 = 1 << 1;
const PAGES: u32 = 1 << 2;
const SUPPLEMENT: u32 = 1 << 3;
const YEAR: u32 = 1 << 4;

const PAGE_PARTS: [&str; 2] = ["first-page", "last-page"];
const LONGEST: usize = 2000;

/// `27`, `2a`, `3-4`, `1/2` or `XII`, after what may follow a label.
fn number(text: &str) -> Option<&str> {
    let start = text.trim_start_matches(['.', ':', ' ', 'º', '°', '[', '\u{a0}']);
    let word = |text: &str| text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len());
    let (first, rest) = start.split_at(word(start));
    let (figures, letters) = digits(first);
    if figures.is_empty() {
        return (start.len() < text.len() && is_roman(first) && !rest.starts_with(char::is_alphabetic))
            .then_some(first);
    }
    if letters.len() > 1 || matches!(letters, "n" | "p") {
        return Some(figures);
    }
    let second = rest.strip_prefix(['-', '/', '–']).map(|rest| digits(rest).0);
    let second = second.filter(|second| !second.is_empty() && is_year(second) == is_year(figures));
    Some(span(start, first, second.unwrap_or(first)))
}

impl Grammar {
    /// Whether a word is such as `p` or `páginas`.
    pub(crate) fn labels_pages(&self, word: &str) -> bool {
        self.citation_classes().of(word) & PAGES != 0
    }

    fn citation_classes(&self) -> &Classes {
        self.citation_words.classes(TERMS)
    }

    /// Takes a citation apart. A supplement is part of the `issue`, since its pages are not that issue's.
    pub fn citation<'t>(&self, text: &'t str) -> Reading<'t> {
        let text = if text.len() > LONGEST { "" } else { text.trim() };
        // OJS ends the title with a semicolon.
        let titled = text.split_once("; ").filter(|(title, _)| !self.labelled(title).has("volume"));
        let found = titled
            .map(|(title, rest)| (title, self.numbering(rest, true)))
            .filter(|(_, (found, _))| !found.pieces.is_empty());
        let (title, mut reading) = match found {
            Some((title, (reading, _))) if title.starts_with(char::is_alphabetic) => (title, reading),
            _ => {
                let (reading, start) = self.numbering(text, false);
                (if reading.has("volume") || reading.has("issue") { &text[..start] } else { "" }, reading)
            }
        };
        let title = title.trim_end_matches([' ', ',', ';', ':', '-', '(']);
        let is_date = || tokens(title).count() <= 3 && tokens(title).any(|(_, word)| is_year(word));
        if title.contains(char::is_alphabetic) && !is_date() {
            reading.add_as("title", title, depara_values::strip_isbd(title));
        } else if !reading.has("year") {
            tokens(title)
                .filter(|(_, word)| is_year(word))
                .take(1)
                .for_each(|(_, year)| reading.add("year", year));
        }
        reading
    }

    /// Everything but the title, and where it starts.
    fn numbering<'t>(&self, text: &'t str, is_titled: bool) -> (Reading<'t>, usize) {
        let mut reading = self.labelled(text);
        if !reading.has("volume") && !reading.has("issue") {
            unlabelled(text, &mut reading);
        }
        let start = reading.labels.iter().copied().chain(reading.pieces.iter().map(|piece| piece.read));
        let start = start.map(|read| offset_in(text, read)).min().unwrap_or(0);
        let last = text.rsplit_once(';').map(|(_, last)| last).or(is_titled.then_some(text));
        let pages =
            last.filter(|last| !is_year(last.trim()) && !reading.has("first-page")).and_then(Range::whole);
        pages.iter().for_each(|pages| pages.add_to(&mut reading, PAGE_PARTS));
        let is_free = |at: usize| {
            !reading
                .pieces
                .iter()
                .any(|piece| (0..piece.read.len()).contains(&at.wrapping_sub(offset_in(text, piece.read))))
        };
        let mut years = tokens(text).filter(|(at, word)| is_year(word) && is_free(*at));
        let year = years.clone().find(|(at, _)| *at >= start).or_else(|| years.next());
        year.filter(|_| !reading.has("year")).into_iter().for_each(|(_, year)| reading.add("year", year));
        (reading, start)
    }

    fn labelled<'t>(&self, text: &'t str) -> Reading<'t> {
        let (mut reading, mut used) = (Reading::default(), 0);
        let [mut volume, mut of_year, mut issue, mut supplement] = [None; 4];
        for (at, word) in tokens(text).filter(|(_, word)| !word.starts_with(|c: char| c.is_ascii_digit())) {
            let (classes, rest) = (self.citation_classes().of(word), &text[at + word.len()..]);
            // Without its stop, `no 5` may be words of a title, and `S12` is a page.
            let is_plain = rest.starts_with(['.', ':', '°'])
                || word.len() > 2
                || !word.is_ascii()
                || matches!(word, "v" | "n" | "p" | "pp" | "No" | "no" | "nr");
            if classes == 0 || at < used || !is_plain {
                continue;
            }
            let value = number(rest);
            let follows_numbering = || {
                issue.or(volume).or(of_year).is_some_and(|last: &str| {
                    tokens(&text[(offset_in(text, last) + last.len()).min(at)..at])
                        .all(|(_, word)| self.citation_classes().of(word) != 0)
                })
            };
            let slot = match value {
                _ if classes & SUPPLEMENT != 0
                    && supplement.is_none()
                    && (follows_numbering() || at == 0) =>
                {
                    let end = value.filter(|value| !is_year(value)).unwrap_or(
                        &text[at..at + word.len() + usize::from(rest.starts_with('.') && word.len() < 6)],
                    );
                    supplement = Some(span(text, word, end));
                    continue;
                }
                _ if classes & PAGES != 0 && !reading.has("first-page") => {
                    // In `120 p. 23 cm` the label is the number's before it.
                    let is_count = volume.or(issue).is_none()
                        && text[..at].trim_end().ends_with(|c: char| c.is_ascii_digit())
                        && !text[..at].contains(',');
                    let range = Range::read(rest.trim_start_matches(['.', ':']))
                        .filter(|range| range.is_range() || !is_count);
                    let Some(range) = range else { continue };
                    range.add_to(&mut reading, PAGE_PARTS);
                    (used, _) = (offset_in(text, range.rest), reading.labels.push(word));
                    continue;
                }
                Some(_) if classes & VOLUME != 0 => &mut volume,
                Some(_) if classes & ISSUE != 0 => &mut issue,
                Some(value) if classes & YEAR != 0 && !is_year(value) => &mut of_year,
                _ => continue,
            };
            if slot.is_none() {
                *slot = value;
                reading.labels.push(word);
            }
        }
        // Many journals count their years as volumes: `ano 5, n. 2`.
        volume.or(of_year).into_iter().for_each(|volume| reading.add("volume", volume));
        match (issue, supplement) {
            (Some(issue), Some(more)) => {
                reading.add_as("issue", span(text, issue, more), format!("{issue}, {more}"))
            }
            _ => issue.or(supplement).into_iter().for_each(|issue| reading.add("issue", issue)),
        }
        supplement.into_iter().for_each(|supplement| reading.add("supplement", supplement));
        reading
    }
}

/// `2020;27(2):10-25`, `27:10-25`, and MARC's `27:2<10`.
fn unlabelled<'t>(text: &'t str, reading: &mut Reading<'t>) {
    for (at, volume) in tokens(text).filter(|(_, word)| word.starts_with(|c: char| c.is_ascii_digit())) {
        let rest = text[at + volume.len()..].trim_start();
        let (issue, pages) = match rest.split_at_checked(1) {
            Some(("(", inside)) => match inside.split_once(')') {
                Some((issue, pages))
                    if issue.len() <= 20 && !tokens(issue).any(|(_, word)| is_year(word)) =>
                {
                    (issue, pages)
                }
                _ => continue,
            },
            Some((":", after)) if at == 0 && (after.contains('<') || !after.contains(['-', '–'])) => {
                after.split_at(after.find('<').unwrap_or(after.len()))
            }
            Some((":" | "<", _)) if !is_year(volume) => ("", rest),
            _ => continue,
        };
        let pages = Range::read(pages.trim_start_matches([':', '<', ',', ' ']));
        let issue =
            issue.split(':').next().filter(|issue| tokens(issue).any(|(_, word)| !digits(word).0.is_empty()));
        if issue.is_some() || pages.is_some() {
            reading.add("volume", volume);
            reading.add("issue", issue.unwrap_or_default().trim());
            pages
                .filter(|_| !reading.has("first-page"))
                .iter()
                .for_each(|pages| pages.add_to(reading, PAGE_PARTS));
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    #[test]
    fn reads_labelled_and_bare_numbering() {
        for (citation, expected) in [
            (
                "v. 27, n. 2 (jul./dez. 2020), p. 10-25",
                "first-page=10; last-page=25; volume=27; issue=2; year=2020",
            ),
            (
                "2014 May 15, v. 4, no. 41 p.xi-xv",
                "first-page=xi; last-page=xv; volume=4; issue=41; year=2014",
            ),
            ("Ano 5, n.º 3-4, supl. 1", "volume=5; issue=3-4, supl. 1; supplement=supl. 1"),
            ("2020;27(2):1021-34", "volume=27; issue=2; first-page=1021; last-page=1034; year=2020"),
            ("27:2<10", "volume=27; issue=2; first-page=10"),
            ("v.40 n.3 suppl.1", "volume=40; issue=3, suppl.1; supplement=suppl.1"),
            ("120 p.", ""),
        ] {
            assert_eq!(Grammar::built_in().citation(citation).shown(), expected, "{citation}");
        }
    }

    #[test]
    fn finds_the_title_before_it() {
        for (citation, expected) in [
            (
                "Águas; Vol. 7 No. 2 (2024): Rios n. 3; 10-25",
                "volume=7; issue=2; first-page=10; last-page=25; year=2024; title=Águas",
            ),
            (
                "Revista do Vale v.55 suppl.1 2021",
                "volume=55; issue=suppl.1; supplement=suppl.1; year=2021; title=Revista do Vale",
            ),
            ("Repositório do Vale", ""),
        ] {
            assert_eq!(Grammar::built_in().citation(citation).shown(), expected, "{citation}");
        }
    }
}
