//! The words of a name: how each is written, and what the vocabulary knows of it.

use depara_values::{folded, tokens};
use depara_vocabulary::Classes;

use crate::Grammar;

/// The terms of `name-words`, in the order of their bits.
const TERMS: &[&str] = &[
    "given-name",
    "surname",
    "spanish-surname",
    "particle",
    "kinship",
    "compound-surname",
    "saint",
    "title",
    "second-title",
    "body",
    "opens-a-body",
    "closes-a-body",
    "ordinary",
    "ordinary-ending",
    "and-others",
    "by",
];
pub(crate) const GIVEN: u32 = 1;
pub(crate) const SPANISH: u32 = 1 << 2;
pub(crate) const SURNAME: u32 = 1 << 1 | SPANISH;
/// It stays after the given names: `Silva, Maria da`.
pub(crate) const PARTICLE: u32 = 1 << 3;
/// It is part of the surname: `Lima Neto, Ana`.
pub(crate) const KINSHIP: u32 = 1 << 4;
pub(crate) const COMPOUND: u32 = 1 << 5;
pub(crate) const SAINT: u32 = 1 << 6;
pub(crate) const TITLE: u32 = 1 << 7;
/// A title only after another: alone, `Ma.` stands for Maria.
pub(crate) const SECOND_TITLE: u32 = 1 << 8;
pub(crate) const BODY: u32 = 1 << 9;
/// Also a surname (`Ana Câmara`), so that it tells a body only as the first word.
pub(crate) const OPENS_BODY: u32 = 1 << 10;
pub(crate) const CLOSES_BODY: u32 = 1 << 11;
pub(crate) const ORDINARY: u32 = 1 << 12;
const ENDING: u32 = 1 << 13;
pub(crate) const OTHERS: u32 = 1 << 14;
/// It leads to a name and tells no role.
pub(crate) const BY: u32 = 1 << 15;

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Shape {
    /// `A.`, `J.-P.`, `A`
    Initials,
    Capitals,
    Capitalised,
    Lower,
}

#[derive(Clone, Copy)]
pub(crate) struct Word<'t> {
    pub(crate) text: &'t str,
    pub(crate) shape: Shape,
    pub(crate) letters: usize,
    classes: u32,
}

impl Word<'_> {
    pub(crate) fn is(&self, classes: u32) -> bool {
        self.classes & classes != 0
    }

    /// A word of the language that is nobody's name.
    pub(crate) fn is_ordinary(&self) -> bool {
        self.is(ORDINARY | BODY)
            && !self.is(GIVEN | SURNAME | PARTICLE | KINSHIP)
            && self.shape != Shape::Initials
    }

    pub(crate) fn is_surname_only(&self) -> bool {
        self.is(SURNAME) && !self.is(GIVEN)
    }

    /// Initials written with no stops, as in `OL Valadares`. This holds only among words that have small letters.
    pub(crate) fn may_be_initials(&self) -> bool {
        let is_short = self.letters <= 2 || (self.letters == 3 && !self.is(GIVEN | SURNAME | BODY));
        self.shape == Shape::Initials
            || (self.shape == Shape::Capitals && is_short && self.text.is_ascii() && !self.is(KINSHIP))
    }

    /// Spanish by the list, or by a spelling that Portuguese does not have.
    pub(crate) fn is_spanish(&self) -> bool {
        self.is(SPANISH)
            || (!self.is(GIVEN | SURNAME) && (self.text.ends_with("ez") || self.text.contains('ñ')))
    }
}

impl Grammar {
    pub(crate) fn name_classes(&self) -> &Classes {
        self.name_words.classes(TERMS)
    }

    pub(crate) fn word<'t>(&self, text: &'t str) -> Word<'t> {
        let (mut upper, mut lower, mut letters, mut run, mut longest) = (false, false, 0, 0, 0);
        for c in text.chars() {
            let (is_upper, is_lower, is_letter) = match c {
                'a'..='z' => (false, true, true),
                'A'..='Z' => (true, false, true),
                '\0'..='\x7f' => (false, false, false),
                '\u{300}'..'\u{370}' => continue,
                _ => (c.is_uppercase(), c.is_lowercase(), c.is_alphabetic()),
            };
            (upper, lower, run) = (upper | is_upper, lower | is_lower, if is_letter { run + 1 } else { 0 });
            (letters, longest) = (letters + usize::from(run > 0), longest.max(run));
        }
        let shape = match (upper, lower) {
            (true, _) if longest == 1 => Shape::Initials,
            (true, false) => Shape::Capitals,
            (false, true) => Shape::Lower,
            _ => Shape::Capitalised,
        };
        let known = self.name_classes();
        let classes = match known.of(text) {
            // `Jean-Pierre` is a given name as `Jean` is.
            0 if letters > longest => {
                tokens(text).next().map_or(0, |(_, first)| known.of(first)) & (GIVEN | SURNAME)
            }
            // `S.A.` is not Sá, nor `D.R.` a doctor.
            classes if shape == Shape::Initials && (letters > 1 || text.ends_with('.')) => {
                classes & CLOSES_BODY
            }
            classes => classes,
        };
        Word { text, shape, letters, classes }
    }

    pub(crate) fn words<'t>(&self, text: &'t str) -> impl Iterator<Item = Word<'t>> {
        text.split_whitespace().map(|word| self.word(word.trim_end_matches(',')))
    }

    /// Whether an unknown word ends as words of the language do.
    pub(crate) fn has_ordinary_ending(&self, word: &Word<'_>) -> bool {
        let starts = word.text.char_indices().rev().take(6).map(|(at, _)| &word.text[at..]);
        let mut endings = starts.filter(|ending| folded(ending).count() + 3 <= word.letters);
        !word.is(GIVEN | SURNAME) && endings.any(|ending| self.name_classes().of(ending) & ENDING != 0)
    }
}
