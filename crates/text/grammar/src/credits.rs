//! Who did what, from a statement of responsibility or a note.

use depara_values::{offset_in, tokens};
use smallvec::SmallVec;

use crate::cut::{Asides, after, cut};
use crate::name_words::*;
use crate::{Bearer, Grammar, Name};

/// The role of someone whose part is told in words that the vocabulary lacks.
const HELPER: &str = "helper";
const AUTHOR: &str = "author";
/// Of the roles that follow a list, this one is the whole list's even in the singular.
const EDITOR: &str = "editor";
/// A longer text is no statement of responsibility.
const LONGEST: usize = 4000;

/// Someone that a text credits.
pub struct Credit<'t, 'g> {
    /// Who.
    pub name: Name<'t>,
    /// A term of `roles`, unless the text gives only the name.
    pub role: Option<&'g str>,
    /// The words that told the role.
    pub label: &'t str,
}

impl Grammar {
    /// The role that a relator term, code or address names, after its place in the vocabulary. `Author of
    /// introduction` is no author.
    pub fn role(&self, relator: &str) -> Option<(usize, &str)> {
        let code = relator.rsplit('/').next().filter(|_| relator.contains("://")).unwrap_or(relator);
        let mut term = self.roles.find(code)?;
        if term.standard() == AUTHOR && code.trim().contains(' ') && self.roles.spelled(code).is_none() {
            term = self.roles.mentions(code).map(|mention| mention.term).find(|other| *other != term)?;
        }
        Some((self.roles.terms().position(|other| other == term)?, term.standard()))
    }

    /// The last role that a text names.
    pub fn last_role(&self, text: &str) -> Option<&str> {
        let mut mentions = self.roles.mentions(text);
        let mut last = mentions.next()?;
        for next in mentions {
            // Of `edited and translated by`, the first counts.
            if text[last.range.end..next.range.start].contains(char::is_uppercase) {
                last = next;
            }
        }
        Some(last.term.standard())
    }

    /// Whether a text names a role and nobody.
    pub(crate) fn is_only_a_role(&self, text: &str) -> bool {
        let names_nobody =
            |rest: &str| !rest.contains(char::is_uppercase) || self.roles.opening(rest).is_some();
        text.len() <= 40 && self.roles.opening(text).is_some_and(|role| names_nobody(&text[role.range.end..]))
    }

    /// Everyone that a text credits, in order.
    pub fn credits<'t>(&self, text: &'t str) -> Vec<Credit<'t, '_>> {
        let (mut credits, mut carried) = (Vec::new(), None);
        for (_, clause) in
            cut(if text.len() > LONGEST { "" } else { text }, &[";", " = ", " / ", "\n"], Asides::Round)
        {
            // After `Orientadores:`, a `;` divides the names. After `tradução de`, it starts another statement.
            let (mut role, mut label, mut start) = (carried, "", 0);
            for mention in self.roles.mentions(clause) {
                let (before, words) = (&clause[start..mention.range.start], &clause[mention.range.clone()]);
                let (rest, term) = (&clause[mention.range.end..], mention.term.standard());
                if self.is_part_of_a_name(before, words, rest) {
                    continue;
                }
                let first = credits.len();
                self.credit(before, role, label, &mut credits);
                let follows_names =
                    before.trim_end().ends_with(['(', '[', ',', '-', '–']) && credits.len() > first;
                let next = rest.trim_start_matches(|c: char| c.is_lowercase() || ". ".contains(c));
                if follows_names && (next.is_empty() || next.starts_with([')', ']', ','])) {
                    let is_shared = term == EDITOR || words.ends_with(['s', 'S']);
                    let first = if is_shared { first } else { credits.len() - 1 };
                    credits[first..]
                        .iter_mut()
                        .for_each(|credit| (credit.role, credit.label) = (Some(term), words));
                    (role, label) = (None, "");
                } else if label.is_empty() || before.contains(char::is_uppercase) {
                    (role, label) = (Some(term), words);
                }
                start = mention.range.end;
            }
            let rest = &clause[start..];
            let is_open = self.credit(rest, role, label, &mut credits);
            carried = role.filter(|_| is_open && (label.is_empty() || rest.contains(':')));
        }
        credits
    }

    /// Whether a note credits people and says nothing else.
    pub fn is_only_credits(&self, text: &str) -> bool {
        let credits = self.credits(text);
        let is_told = |(at, word): (usize, &str)| {
            let holds = |part: &str| (0..part.len()).contains(&at.wrapping_sub(offset_in(text, part)));
            let named = |name: &Name<'_>| holds(&name.text[..name.text.len() - name.remark.len()]);
            self.name_classes().of(word) & (BY | PARTICLE) != 0
                || credits.iter().any(|credit| holds(credit.label) || named(&credit.name))
        };
        !credits.is_empty() && tokens(text).all(is_told)
    }

    /// The name without a role that is stuck to it, as in `Brum, Otília, trad.`, and that role.
    pub fn split_role<'t>(&self, text: &'t str) -> Option<(&'t str, &str)> {
        let at = text.rfind(['(', '[']).or_else(|| text.rfind(" - ")).or_else(|| text.rfind(','))?;
        let (name, words) =
            (text[..at].trim_end_matches([' ', ',']), text[at + 1..].trim_start_matches([' ', '-']));
        // In `Lima, Ed` the word is the only given name.
        let is_given = text[at..].starts_with(',') && !name.contains([',', ' ']);
        if is_given
            || !self.is_only_a_role(words)
            || (words.starts_with(char::is_uppercase) && self.word(words).is(GIVEN))
        {
            return None;
        }
        Some((name, self.last_role(words)?))
    }

    /// Whether a role's word opens the name of a body, as in `Organização Mundial da Saúde`, or is a given name.
    fn is_part_of_a_name(&self, before: &str, words: &str, rest: &str) -> bool {
        let word = self.word(words);
        let next = self.split_remark(self.split_lead(rest).1).0;
        let is_label = || rest.trim_start().starts_with([':', '.', ')', ']', '(']) || next.is_empty();
        let is_inside = before.split_whitespace().next_back().is_some_and(|last| {
            last.chars().all(char::is_alphabetic)
                && last.starts_with(char::is_uppercase)
                && !self.word(last).is(TITLE)
        });
        word.shape != Shape::Lower
            && !is_label()
            && (word.is(GIVEN)
                || is_inside
                || !self.groups(next, true).first().is_some_and(|name| self.is_person(name)))
    }

    /// Parts what leads to the names (`(a): `, `do original por`) from the names.
    fn split_lead<'t>(&self, text: &'t str) -> (&'t str, &'t str) {
        let is_label = |at: &usize| tokens(&text[..*at]).nth(6).is_none() && !self.is_person(&text[..*at]);
        let from = text.find(':').filter(is_label).unwrap_or(0);
        let first = tokens(&text[from..]).find(|(_, word)| {
            !word.starts_with(char::is_lowercase)
                && (word.len() == 1 || self.name_classes().of(word) & BY == 0)
        });
        text.split_at(first.map_or(text.len(), |(at, _)| from + at))
    }

    /// Credits the names that a text starts with. Returns whether they run to its end.
    fn credit<'t, 'g>(
        &'g self,
        text: &'t str,
        role: Option<&'g str>,
        label: &'t str,
        credits: &mut Vec<Credit<'t, 'g>>,
    ) -> bool {
        let (lead, rest) = self.split_lead(text);
        let tells_a_part = tokens(lead).any(|(_, word)| self.name_classes().of(word) & (BY | PARTICLE) == 0);
        let role = role.or(tells_a_part.then_some(HELPER));
        let sentence = self.first_sentence(rest);
        let names = sentence.trim_end_matches(|c: char| c.is_whitespace() || ",:([-–".contains(c));
        let names = if names.contains('[') { names } else { names.trim_end_matches([']', '.']) };
        let names = names.strip_suffix(" e").or(names.strip_suffix(" and")).unwrap_or(names);
        // `Jr.` and an initial keep their stop.
        let has_stop = after(rest, names).starts_with('.')
            && names.rsplit([' ', '.']).next().is_some_and(|last| last.len() == 1 || last == "Jr");
        let names = &rest[..names.len() + usize::from(has_stop)];
        let groups = self.groups(names, true).into_iter().filter(|group| !group.is_empty());
        let found: SmallVec<[Name<'t>; 4]> = groups.map(|group| self.name(group)).collect();
        // An unknown name is a person's in a list of people, or after a role that only people have.
        let evident = found.iter().filter(|name| name.bearer == Bearer::Person && name.is_evident).count();
        let is_personal = !label.is_empty() && role != Some(EDITOR) && role != Some(AUTHOR);
        let count = found.len();
        for (name, place) in found.into_iter().zip(0..) {
            let is_among_people = evident * 2 + usize::from(place == 0) > count;
            let is_person = name.bearer == Bearer::Person
                && (name.is_evident || is_among_people || (is_personal && place == 0));
            if place == 0 && !is_person {
                // The units of a body are parted by commas too.
                let name = self.name(names);
                let bearer = if name.bearer == Bearer::Body { Bearer::Body } else { Bearer::Unsure };
                let is_name = !self.is_unknown(names)
                    && (names.contains(' ') || bearer == Bearer::Body || !label.is_empty());
                let name = Name { bearer, form: names.into(), titles: "", remark: "", ..name };
                credits.extend(is_name.then_some(Credit { name, role, label }));
                break;
            }
            // What follows people and is plainly none is their office or their institution.
            match name.bearer {
                Bearer::Person | Bearer::Unsure if !is_person => {
                    let name = Name { bearer: Bearer::Unsure, form: name.text.into(), remark: "", ..name };
                    credits.push(Credit { name, role, label });
                }
                Bearer::Person => credits.push(Credit { name, role, label }),
                Bearer::Body => break,
                _ => {}
            }
        }
        !rest[sentence.len()..].contains(char::is_alphabetic)
    }

    /// A text up to the first stop that ends no title, initial or short form.
    fn first_sentence<'t>(&self, text: &'t str) -> &'t str {
        let ends = |(at, _): &(usize, &str)| {
            let word = self.word(text[..*at].rsplit([' ', '.']).next().unwrap_or_default());
            let is_body =
                || self.is_body(&text[offset_in(text, word.text)..]) && !self.is_person(&text[..*at]);
            word.letters > 2 && !word.is(TITLE | SECOND_TITLE) && !is_body()
                || word.is(SURNAME) && word.letters == 2 && !word.is(SECOND_TITLE)
        };
        &text[..text.match_indices(". ").take(20).find(ends).map_or(text.len(), |(at, _)| at)]
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    fn credits(text: &str) -> String {
        let credits = Grammar::built_in().credits(text);
        let shown =
            credits.iter().map(|credit| format!("{}={}", credit.role.unwrap_or("-"), credit.name.form));
        shown.collect::<Vec<_>>().join("; ")
    }

    #[test]
    fn reads_roles_before_and_after_the_names() {
        for (text, expected) in [
            ("Ilka Valadão, Nestor Caiado.", "-=Valadão, Ilka; -=Caiado, Nestor"),
            ("Ilka Valadão ; [Trad] Otília Brum", "-=Valadão, Ilka; helper=Brum, Otília"),
            ("[edited by] Ann Pike and Tom J. Reed", "editor=Pike, Ann; editor=Reed, Tom J."),
            ("Rui Sá, Eva Prado (orgs.)", "editor=Sá, Rui; editor=Prado, Eva"),
            ("Rui Sá, Eva Prado (trad.)", "-=Sá, Rui; helper=Prado, Eva"),
            ("editores Rui Sá, Eva Prado ... [et al.]", "editor=Sá, Rui; editor=Prado, Eva"),
            (
                "Orientadora: Nara Prado Co-orientador: Rui Teles",
                "advisor=Prado, Nara; co-advisor=Teles, Rui",
            ),
            ("Orientador(a): Prof. Esp. Caio Teles. Inclui mapas.", "advisor=Teles, Caio"),
            (
                "Banca examinadora: Rui Sá (UFX); Profa. Ma. Eva Prado",
                "committee=Sá, Rui; committee=Prado, Eva",
            ),
            ("Orientador: Dr. Rui Sá, Universidade do Vale", "advisor=Sá, Rui"),
            ("Pesquisa e texto Eva Prado", "author=Prado, Eva"),
            ("aquarelas Eva Prado", "helper=Prado, Eva"),
        ] {
            assert_eq!(credits(text), expected, "{text}");
        }
    }

    #[test]
    fn a_body_is_one_name_and_its_words_are_no_role() {
        assert_eq!(credits("Organização Mundial da Água."), "-=Organização Mundial da Água");
        assert_eq!(credits("Museu do Vale, Setor de Mapas"), "-=Museu do Vale, Setor de Mapas");
        assert_eq!(credits("Coorientador: não informado"), "");
    }
}
