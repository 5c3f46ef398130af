//! One name: whether it is a person's, and its inverted form by Brazilian cataloguing rules.

use std::borrow::Cow;

use depara_record::{Finding, trim};
use depara_values::{offset_in, tokens};
use smallvec::SmallVec;

use crate::Grammar;
use crate::codes::UNSURE_NAME;
use crate::cut::{Asides, cut, span};
use crate::name_words::*;

mod surname;

/// A longer text is a sentence or a list.
const MOST_WORDS: usize = 12;
/// No more of a text is searched for the words of a body.
const MOST_BODY_WORDS: usize = 40;

/// Whose name a text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bearer {
    /// A person's.
    Person,
    /// A body's or an event's.
    Body,
    /// Perhaps a person's.
    Unsure,
    /// It is one word, or no name.
    Other,
}

/// A name, as it was read.
#[derive(Clone, Debug)]
pub struct Name<'t> {
    /// Whose it is.
    pub bearer: Bearer,
    /// A person's name inverted, without titles and remark. Any other text as it came.
    pub form: Cow<'t, str>,
    /// What stood before a person's name: `Prof. Dr.`
    pub titles: &'t str,
    /// What stood after it: ` (org.)`, `, 1950-`.
    pub remark: &'t str,
    /// Whether a listed word tells whose it is, and not just its shape.
    pub is_evident: bool,
    /// The whole text.
    pub text: &'t str,
}

impl<'t> Name<'t> {
    /// Its form, with the remark left in place.
    pub fn with_remark(&self) -> Cow<'t, str> {
        match &self.form {
            Cow::Borrowed(_) => self.text[self.titles.len()..].into(),
            Cow::Owned(form) => [form, self.remark].concat().into(),
        }
    }

    /// A warning, if it may be a person's name that was not inverted.
    pub fn doubt(&self) -> Option<Finding> {
        (self.bearer == Bearer::Unsure).then(|| UNSURE_NAME.finding())
    }
}

impl Grammar {
    /// Reads one name. It is inverted only on evidence that it is a person's.
    pub fn name<'t>(&self, text: &'t str) -> Name<'t> {
        let text = trim(text);
        let other =
            |bearer, is_evident| Name { bearer, form: text.into(), titles: "", remark: "", is_evident, text };
        let (titles, rest) = self.split_titles(text);
        let (proper, remark) = self.split_remark(rest);
        let words: SmallVec<[Word<'t>; 8]> = self.words(proper).take(MOST_BODY_WORDS).collect();
        let given =
            proper.split_once(',').map(|(_, given)| given).filter(|given| !self.word(given).is(KINSHIP));
        if self.tells_a_body(&words, proper, remark, given.is_some()) {
            return other(Bearer::Body, true);
        }
        if !is_spelt_as_name(proper) || words.len() < 2 || words.len() > MOST_WORDS {
            return other(Bearer::Other, false);
        }
        let person =
            |form, is_evident| Name { bearer: Bearer::Person, form, titles, remark, is_evident, text };
        if given.is_some() {
            let is_one = proper.split(',').filter(|part| !self.word(part).is(KINSHIP)).count() <= 2;
            let is_cased =
                words.iter().all(|word| word.shape != Shape::Lower || word.is(PARTICLE | GIVEN | SURNAME));
            let is_evident =
                words.iter().any(|word| word.is(GIVEN | SURNAME) || word.shape == Shape::Initials);
            let is_name = is_one && is_cased && (is_evident || !words.iter().any(Word::is_ordinary));
            return if is_name { person(proper.into(), is_evident) } else { other(Bearer::Other, false) };
        }
        match self.find_surname(&words, !titles.is_empty()) {
            Ok((_, false)) if self.countries.find(proper).or_else(|| self.cities.find(proper)).is_some() => {
                other(Bearer::Body, false)
            }
            Ok((surname, is_evident)) => {
                let part =
                    |words: &[Word<'t>]| words.iter().map(|word| word.text).collect::<Vec<_>>().join(" ");
                let given = if surname.start == 0 { &words[surname.end..] } else { &words[..surname.start] };
                let last = words[surname.end - 1];
                let ends_sentence = last.shape != Shape::Initials && (!last.is(KINSHIP) || last.letters > 2);
                let surname = part(&words[surname]);
                let surname = if ends_sentence { surname.trim_end_matches('.') } else { &surname };
                person([surname, ", ", &part(given)].concat().into(), is_evident)
            }
            Err(bearer) => other(bearer, false),
        }
    }

    /// Whether a text is one person's name, in either order.
    pub fn is_person(&self, text: &str) -> bool {
        self.name(text).bearer == Bearer::Person
    }

    /// Whether a text has a word such as `Universidade` or `Ltda.`, or is one acronym.
    pub fn is_body(&self, text: &str) -> bool {
        let name = self.name(text);
        name.bearer == Bearer::Body && name.is_evident
    }

    /// `Lima Neto, Ana` as `Ana Lima Neto`. A remark stays at the end; any other text stays as it is.
    pub fn direct_name<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let name = self.name(text);
        let (Bearer::Person, Cow::Borrowed(proper)) = (name.bearer, name.form) else { return text.into() };
        let Some((surname, rest)) = proper.split_once(',') else { return text.into() };
        let (given, kinship) = rest.split_at(rest.find(',').unwrap_or(rest.len()));
        let space = if given.ends_with(['\'', '’']) { "" } else { " " };
        [name.titles, given.trim(), space, surname.trim(), kinship, name.remark].concat().into()
    }

    fn tells_a_body(&self, words: &[Word<'_>], proper: &str, remark: &str, is_inverted: bool) -> bool {
        let (Some(first), Some(last)) = (words.first(), words.last()) else { return false };
        let is_body = |word: &str| self.name_classes().of(word) & BODY != 0;
        let has_body = |text: &str| tokens(text).take(MOST_BODY_WORDS).any(|(_, word)| is_body(word));
        // `IBGE/Diretoria` and `Brasil.Ministério` are several words.
        let is_listed =
            |word: &Word<'_>| word.is(BODY) || (word.text.contains(['/', '-', '.']) && has_body(word.text));
        if words.iter().any(is_listed) || (words.len() == 1 && is_acronym(first.text)) {
            return true;
        }
        // What follows a person's name is often their institution, but `Paraná (Estado). Secretaria` is a body.
        let outside = || remark.rsplit(')').next().unwrap_or(remark);
        let starts_as_person = first.is(GIVEN) || first.shape == Shape::Initials;
        let is_qualified = !remark.is_empty()
            && (remark.contains(" : ")
                || [" (Firm", " (Program", " (U.S."].iter().any(|kind| remark.starts_with(kind))
                || (!starts_as_person && !last.is(SURNAME) && has_body(outside())));
        let is_company =
            || proper.contains(" & ") || (last.is(CLOSES_BODY) && last.text != "Sá" && last.text != "SÁ");
        !is_inverted && (is_qualified || (words.len() > 1 && (first.is(OPENS_BODY) || is_company())))
    }

    /// `Dr. Seuss` keeps his title: without it no full name is left.
    pub(crate) fn split_titles<'t>(&self, text: &'t str) -> (&'t str, &'t str) {
        let mut name = text;
        while let Some(end) = name.find(|c: char| c == '.' || c.is_whitespace()) {
            let classes = self.name_classes().of(&name[..end]);
            let has_stop = name[end..].starts_with('.');
            let is_title = classes & TITLE != 0 || (classes & SECOND_TITLE != 0 && name.len() < text.len());
            if !is_title {
                break;
            }
            // In `Dr, Ana` and `SR Meireles` the letters are a name's.
            let is_initials = !has_stop && end <= 3 && !name[..end].contains(char::is_lowercase);
            if name[..end].ends_with(',') || (is_initials && name.contains(char::is_lowercase)) {
                break;
            }
            let rest = name[end..].trim_start_matches(['.', 'ª', 'º', '°']);
            name = rest
                .strip_prefix("(a)")
                .unwrap_or(rest)
                .trim_start_matches(|c: char| c == '.' || c.is_whitespace());
        }
        if name.contains(char::is_whitespace) { text.split_at(offset_in(text, name)) } else { ("", text) }
    }

    /// Parts a name from ` (org.)`, ` et al.`, `, 1950-` or ` - UFSC`.
    pub(crate) fn split_remark<'t>(&self, text: &'t str) -> (&'t str, &'t str) {
        const OPENERS: &[&str] =
            &["(", "[", " et al", " et. al", " and others", " e outros", " ...", "…", " - ", " – ", ","];
        let mut parts = cut(text, OPENERS, Asides::None).take(MOST_WORDS);
        let Some(("", first)) = parts.next() else { return (text, "") };
        let kept = parts.take_while(|(opener, part)| *opener == "," && !self.is_remark(part));
        let proper = span(text, first, kept.last().map_or(first, |(_, last)| last));
        let is_cut = text[proper.len()..].contains(char::is_alphanumeric);
        if is_cut { text.split_at(proper.len()) } else { (proper, "") }
    }

    /// Whether what follows a comma is about the name before it: dates, a role, a title or an institution.
    pub(crate) fn is_remark(&self, text: &str) -> bool {
        let mut words = self.words(text).take(MOST_BODY_WORDS);
        let Some(first) = words.next() else { return true };
        let is_alone = first.text.len() == text.len();
        text.contains(|c: char| c.is_ascii_digit())
            || first.is(BODY)
            || self.name_classes().of(text) & OTHERS != 0
            || (is_alone && first.is(TITLE) && !first.may_be_initials())
            || (!first.is(GIVEN) && !first.may_be_initials() && self.is_only_a_role(text))
    }
}

/// A `?` inside a word is an accent that an old system lost.
fn is_spelt_as_name(text: &str) -> bool {
    let fits = |c: char| match c {
        'a'..='z' | 'A'..='Z' | ' ' | '.' | ',' | '-' | '\'' | '`' | '?' | '’' | '´' => true,
        '\u{fffd}' | '\u{300}'..'\u{370}' => true,
        _ => c != '\n' && (c.is_alphabetic() || c.is_whitespace()),
    };
    text.starts_with(char::is_alphabetic) && text.chars().all(fits) && !text.ends_with('?')
}

/// `IBGE`, `CNPq`, `PUC-Rio`.
pub(crate) fn is_acronym(word: &str) -> bool {
    let first = word.split(['-', '/']).next().unwrap_or(word);
    let capitals = first.bytes().filter(u8::is_ascii_uppercase).count();
    let is_word = !word.contains(' ') && first.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_word && (2..=9).contains(&capitals) && capitals * 2 >= first.len()
}
