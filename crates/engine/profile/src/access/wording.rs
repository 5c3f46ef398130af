//! What one value says of access. The words are in the vocabularies; this is their grammar.

use std::sync::Arc;

use depara_record::{places, trim};
use depara_select::today;
use depara_values::{leading_date, offset_in, swap_day_and_month, tokens};
use depara_vocabulary::{Recent, Term, Vocabularies, Vocabulary};

pub(super) const RESTRICTIONS: &str = "restrictions";
const EMBARGO: &str = "embargoedAccess";
/// A longer text may be an abstract, so only a sentence that does nothing but restrict counts in it.
const LONGEST_NOTE: usize = 240;
const LONGEST_NOTICE: usize = 100;
/// No heading, answer or bare level is longer.
const LONGEST_LABEL: usize = 48;

/// What a field can say of access. When a heading fits two, the earlier counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    /// The day from which the document is open.
    Release,
    /// It asks whether the document may be shown.
    Permits,
    /// It asks whether the document is secret.
    Restricts,
    /// A level of access. One that cannot be read is in doubt.
    Level,
    /// It may ask whether the document is open, or mean something else.
    MayPermit,
    /// Terms of use, which count only if they restrict.
    Terms,
    /// A level of access or terms of use.
    Rights,
    /// It describes the content, and is no evidence.
    None,
    Note,
    Permissions,
}

impl Evidence {
    pub(crate) const NAMES: [(&str, Evidence); 9] = [
        ("release", Evidence::Release),
        ("permits", Evidence::Permits),
        ("restricts", Evidence::Restricts),
        ("level", Evidence::Level),
        ("may-permit", Evidence::MayPermit),
        ("terms", Evidence::Terms),
        ("rights", Evidence::Rights),
        ("none", Evidence::None),
        ("note", Evidence::Note),
    ];
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Says {
    Nothing,
    Open,
    /// A licence or a notice of copyright.
    Terms,
    Unread,
    Doubt,
    Restricted {
        is_embargo: bool,
        until: Option<String>,
    },
}

pub(crate) struct Wording {
    restrictions: Arc<Vocabulary>,
    open: Arc<Vocabulary>,
    headings: Arc<Vocabulary>,
    words: Arc<Vocabulary>,
    recent_notes: Recent,
}

impl Wording {
    pub(crate) fn new(vocabularies: &Vocabularies) -> Wording {
        let [restrictions, open, headings, words] =
            [RESTRICTIONS, "open-statements", "access-headings", "access-words"]
                .map(|name| vocabularies.built_in(name));
        Wording { restrictions, open, headings, words, recent_notes: Recent::default() }
    }

    /// Whether a text says that a document is open, and not only later or to some.
    pub(crate) fn opens(&self, text: &str) -> bool {
        self.open.find(text).is_some() && !self.restricts(text)
    }

    pub(crate) fn restricts(&self, text: &str) -> bool {
        self.restrictions.find(text).is_some()
    }

    /// What the words of a heading or of a field's name say that it holds.
    pub(super) fn heading(&self, heading: &str) -> Option<Evidence> {
        let mut spaced = String::new();
        for c in heading.chars() {
            spaced.extend((c.is_uppercase() && spaced.ends_with(char::is_lowercase)).then_some(' '));
            spaced.push(c);
        }
        let kind = |term: Term<'_>| {
            Evidence::NAMES.iter().find(|(name, _)| *name == term.standard()).map(|(_, kind)| *kind)
        };
        let bare = spaced.trim_end_matches(|c: char| !c.is_alphabetic());
        let mentioned = || self.headings.mentions(bare).filter_map(|mention| kind(mention.term)).min();
        self.headings.spelled(bare).and_then(kind).or_else(mentioned)
    }

    fn word(&self, text: &str) -> Option<&str> {
        self.words.spelled(text).filter(|_| text.len() <= LONGEST_LABEL).map(Term::standard)
    }

    pub(super) fn read(&self, kind: Evidence, text: &str) -> Says {
        let text = trim(text);
        if kind == Evidence::Note {
            // A catalog's notes are mostly the same few, and nearly all of them say nothing of access.
            let speaks = self.recent_notes.answer(text, || (self.note(text) != Says::Nothing).then_some(0));
            return speaks.map_or(Says::Nothing, |_| self.note(text));
        }
        let restricted = Says::Restricted { is_embargo: false, until: None };
        let date = leading_date(text).filter(|_| text.len() <= LONGEST_LABEL);
        match (kind, self.word(text)) {
            (Evidence::None | Evidence::Permissions, _) | (_, Some("blank")) => Says::Nothing,
            _ if !text.contains(char::is_alphanumeric) && !text.contains('?') => Says::Nothing,
            (Evidence::Restricts, Some("yes")) => restricted,
            (Evidence::Restricts, Some("no" | "zero")) => Says::Nothing,
            (Evidence::Permits | Evidence::MayPermit | Evidence::Level, Some("no")) => restricted,
            (Evidence::Permits, Some("zero")) => restricted,
            (Evidence::Permits | Evidence::MayPermit | Evidence::Level, Some("yes")) => Says::Open,
            (Evidence::Release | Evidence::Restricts | Evidence::Level | Evidence::Permits, _)
                if date.is_some() =>
            {
                release(date, text)
            }
            (Evidence::Release, _) => self.restriction(text).unwrap_or_else(|| {
                let mut years = tokens(text).map(|(_, word)| word).filter(|word| word.len() == 4);
                let is_ahead =
                    years.any(|year| year.starts_with(|c: char| c.is_ascii_digit()) && is_future(year));
                if is_ahead { Says::Doubt } else { Says::Nothing }
            }),
            _ => self.statement(kind, text),
        }
    }

    fn statement(&self, kind: Evidence, text: &str) -> Says {
        let is_long_terms = kind != Evidence::Level && text.len() > LONGEST_NOTE;
        let said =
            if is_long_terms { None } else { self.restriction(text) }.unwrap_or_else(|| self.note(text));
        let is_terms = || {
            text.contains(['©', 'ⓒ'])
                || self.words.mentions(text).any(|found| found.term.standard() == "terms")
        };
        match said {
            Says::Nothing if self.open.find(text).is_some() => Says::Open,
            Says::Nothing if is_terms() => Says::Terms,
            Says::Nothing
                if text.contains("://") || matches!(kind, Evidence::Terms | Evidence::MayPermit) =>
            {
                Says::Nothing
            }
            Says::Nothing => Says::Unread,
            said => said,
        }
    }

    /// In a field for access, any restricting phrase counts, wherever it stands.
    fn restriction(&self, text: &str) -> Option<Says> {
        let term = self.restrictions.find(text)?;
        let until =
            self.restrictions.mentions(text).filter_map(|found| self.end(text, found.range.end)).max();
        let until = until.or_else(|| self.end(text, 0));
        Some(Says::Restricted { is_embargo: term.standard() == EMBARGO || until.is_some(), until })
    }

    /// The date that follows a place in a text, at once or after a word such as `até`.
    fn end(&self, text: &str, from: usize) -> Option<String> {
        const MOST_WORDS: usize = 24;
        let rest = &text[from..];
        let is_until = |(_, word): &(usize, &str)| self.word(word) == Some("until");
        let after_until =
            tokens(rest).take(MOST_WORDS).filter(is_until).map(|(at, word)| &rest[at + word.len()..]);
        after_until.chain([rest]).find_map(|rest| {
            let (at, _) = tokens(rest).find(|(_, word)| self.word(word) != Some("filler"))?;
            leading_date(&rest[at..])
        })
    }

    /// A note is read clause by clause. It restricts where a clause does nothing else.
    fn note(&self, text: &str) -> Says {
        let (mut strictest, mut clauses) = (Says::Nothing, clauses(text).peekable());
        let (mut is_topic, has_year) = (false, has_year_to_come(text));
        while let Some(clause) = clauses.next() {
            let end = offset_in(text, clause) + clause.len();
            let answer = clauses
                .peek()
                .filter(|_| clause.len() <= LONGEST_LABEL && text[end..].starts_with([':', '?']));
            let asked = answer.and_then(|answer| Some((self.heading(clause)?, *answer)));
            let said = match asked {
                Some((Evidence::None, _)) => {
                    is_topic = true;
                    Says::Nothing
                }
                Some((Evidence::Note | Evidence::Terms | Evidence::Rights, _)) | None if is_topic => {
                    Says::Nothing
                }
                Some((Evidence::Note | Evidence::Terms | Evidence::Rights, _)) | None => {
                    self.clause(text, clause, has_year)
                }
                // The answer is a clause, so this goes one level deep at most.
                Some((kind, answer)) => self.read(kind, answer),
            };
            match said {
                Says::Restricted { .. } => return said,
                Says::Doubt => strictest = said,
                _ => {}
            }
        }
        strictest
    }

    fn clause(&self, text: &str, clause: &str, has_year: bool) -> Says {
        let start = offset_in(text, clause);
        let (mut said, mut has_phrase) = (Says::Nothing, false);
        for found in self.restrictions.mentions(clause).take(8) {
            has_phrase = true;
            let until = self.end(text, start + found.range.end);
            let lead = || tokens(&clause[..found.range.start]).map(|(_, word)| (word, self.word(word)));
            let is_filler = |(word, kind): (&str, Option<&str>)| {
                kind == Some("filler") || word.len() <= 2 || word.starts_with(|c: char| c.is_ascii_digit())
            };
            if until.as_deref().is_some_and(has_passed) || lead().any(|(_, kind)| kind == Some("topic")) {
                continue;
            }
            let is_notice = text.len() <= LONGEST_NOTE || clause.len() <= LONGEST_NOTICE;
            let is_spoken_of = self
                .words
                .opening(&clause[found.range.end..])
                .is_some_and(|next| next.term.standard() == "topic");
            if until.is_some() || (is_notice && !is_spoken_of && lead().all(is_filler)) {
                return Says::Restricted {
                    is_embargo: found.term.standard() == EMBARGO || until.is_some(),
                    until,
                };
            }
            if text.len() <= LONGEST_NOTE && !is_spoken_of {
                said = Says::Doubt;
            }
        }
        // The date of release may be all that a note says: "Disponível a partir de 2099".
        let releases = self
            .words
            .mentions(if has_year { clause } else { "" })
            .filter(|found| found.term.standard() == "release");
        let until = releases.take(8).filter_map(|found| self.end(text, start + found.range.end)).max();
        if until.as_deref().is_some_and(is_future) {
            return Says::Restricted { is_embargo: true, until };
        }
        let is_bare = text.len() <= LONGEST_NOTE && clause.len() <= LONGEST_LABEL;
        if is_bare && !has_phrase {
            return self.restrictions.spelled(clause).map_or(said, |_| Says::Doubt);
        }
        said
    }
}

/// A date of release restricts until it comes. One that reads both ways counts by the later.
fn release(date: Option<String>, text: &str) -> Says {
    let swapped = swap_day_and_month(text).as_deref().and_then(leading_date);
    match date {
        Some(date) if is_future(&date) => Says::Restricted { is_embargo: true, until: Some(date) },
        _ if swapped.as_deref().is_some_and(is_future) => Says::Doubt,
        _ => Says::Nothing,
    }
}

fn is_future(date: &str) -> bool {
    date > today().get(..date.len()).unwrap_or(today())
}

/// Whether a number in a text may be this year or a later one.
fn has_year_to_come(text: &str) -> bool {
    let (bytes, year) = (text.as_bytes(), &today().as_bytes()[..4]);
    let is_later = |four: &[u8]| four >= year && four.iter().all(u8::is_ascii_digit);
    let opens_number = |at: &usize| !bytes[..*at].last().is_some_and(u8::is_ascii_digit);
    let mut starts = places(bytes, 0, |block| block.within(year[0], b'9')).filter(opens_number);
    starts.any(|at| bytes.get(at..at + 4).is_some_and(is_later))
}

fn has_passed(date: &str) -> bool {
    date < today().get(..date.len()).unwrap_or(today())
}

/// The pieces of a text between its stops, brackets and dashes.
fn clauses(text: &str) -> impl Iterator<Item = &str> {
    let (bytes, mut start) = (text.as_bytes(), 0);
    let is_break = move |at: &usize| match bytes[*at] {
        b'.' | b':' | b'?' => bytes.get(at + 1) == Some(&b' '),
        b'-' => bytes.get(at + 1) == Some(&b' ') && bytes[..*at].ends_with(b" "),
        _ => true,
    };
    let ends = places(bytes, 0, |block| block.among(b";()[]\n|.:?-")).filter(is_break).chain([text.len()]);
    let pieces = ends.map(move |end| trim(&text[std::mem::replace(&mut start, end + 1)..end]));
    pieces.filter(|piece| !piece.is_empty())
}
