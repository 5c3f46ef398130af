//! A list of names, in any of the usual styles.

use depara_record::Finding;
use smallvec::{SmallVec, smallvec};

use crate::codes::SEVERAL_NAMES;
use crate::cut::{Asides, cut, span};
use crate::name_words::*;
use crate::{Bearer, Grammar, Name};

/// These never stand inside a person's name.
const STRONG: &[&str] = &[";", "|", "\n"];
/// These may.
const WEAK: &[&str] = &[
    ", and ", ", & ", ", e ", ",", " e ", " E ", " and ", " & ", " y ", " und ", " / ", "/", " - ", " – ",
    " — ",
];

/// The names in a text.
pub struct NameList<'t> {
    /// Each name. What could not be cut with certainty is one.
    pub names: SmallVec<[Name<'t>; 2]>,
    /// Which of them may be several.
    several: SmallVec<[usize; 2]>,
}

impl NameList<'_> {
    /// A warning about the name at a place, if it was left as it came for being unclear.
    pub fn doubt(&self, at: usize) -> Option<Finding> {
        if self.several.binary_search(&at).is_ok() {
            Some(SEVERAL_NAMES.finding())
        } else {
            self.names.get(at)?.doubt()
        }
    }
}

/// A text that is left as it came.
fn whole(text: &str) -> Name<'_> {
    Name { bearer: Bearer::Other, form: text.into(), titles: "", remark: "", is_evident: false, text }
}

impl Grammar {
    /// Reads a text that may hold several names.
    pub fn names<'t>(&self, text: &'t str) -> NameList<'t> {
        let mut list = NameList { names: SmallVec::new(), several: SmallVec::new() };
        // The `;` of an entity divides nothing.
        let is_cut = !text.contains('&') || !text.contains(';') || text.contains(" & ");
        for (_, part) in cut(text, if is_cut { STRONG } else { &[] }, Asides::All) {
            if self.name_classes().of(part) & OTHERS != 0
                && (!list.names.is_empty() || part.starts_with(char::is_lowercase))
            {
                continue;
            }
            let names: SmallVec<[Name<'t>; 2]> =
                self.groups(part, false).iter().map(|name| self.name_without_others(name)).collect();
            let people = names.iter().filter(|name| name.bearer == Bearer::Person).count();
            let is_known = |name: &Name<'_>| {
                name.bearer == Bearer::Person || (name.bearer == Bearer::Body && name.is_evident)
            };
            // The first words of `U.S. Fish and Wildlife Service` could be a person's.
            let is_named =
                |text| people == names.len() || self.words(text).any(|word| word.is(GIVEN | SURNAME));
            let opens_with_person =
                names.first().is_some_and(|first| first.bearer == Bearer::Person && is_named(first.text));
            let are_evident = names.iter().filter(|name| name.is_evident).count() * 2 >= names.len();
            if names.len() == 1 || (opens_with_person && are_evident && names.iter().all(is_known)) {
                if names.len() == 1 && self.may_be_two(part) {
                    list.several.push(list.names.len());
                }
                list.names.extend(names);
                continue;
            }
            let name = self.name(part);
            let is_several = name.bearer != Bearer::Body
                && (people > 1
                    || (people > 0 && name.bearer != Bearer::Person)
                    || names.iter().filter(|name| name.text.contains(' ')).count() > 1);
            list.several.extend(is_several.then_some(list.names.len()));
            list.names.push(if is_several { whole(part) } else { name });
        }
        list
    }

    /// Reads a text that must not be cut. If it is several names, it is left as it came, with a doubt.
    pub fn lone_name<'t>(&self, text: &'t str) -> NameList<'t> {
        let list = self.names(text);
        match &list.names[..] {
            [name] if name.text == text.trim() => list,
            [_] | [] if list.doubt(0).is_none() => {
                NameList { names: smallvec![self.name(text)], several: smallvec![] }
            }
            _ => NameList { names: smallvec![whole(text)], several: smallvec![0] },
        }
    }

    /// A person's `et al.` is no part of the name.
    fn name_without_others<'t>(&self, text: &'t str) -> Name<'t> {
        let name = self.name(text);
        let has_others = !name.remark.is_empty() && self.name_classes().of(name.remark) & OTHERS != 0;
        match text.strip_suffix(name.remark).filter(|_| has_others) {
            Some(proper) => Name { remark: "", text: proper, ..name },
            None => name,
        }
    }

    /// `Daron Quexo, Tiago Prado` may be one name with two surnames, or two names.
    fn may_be_two(&self, text: &str) -> bool {
        let Some((head, rest)) = text.split_once(',').filter(|(head, _)| head.contains(' ')) else {
            return false;
        };
        self.takes_given(head, rest.trim()).is_none() && self.is_person(head) && self.is_person(rest)
    }

    /// Cuts a text wherever a name may end. In a statement of responsibility, names are in direct order.
    pub(crate) fn groups<'t>(&self, text: &'t str, are_direct: bool) -> SmallVec<[&'t str; 4]> {
        let atoms: SmallVec<[(&str, &'t str); 6]> = cut(text, WEAK, Asides::All).collect();
        if atoms.len() < 2 {
            return smallvec![text];
        }
        // Whatever follows one word and a comma belongs with it.
        if let ([(_, head), (",", rest)], false) = (&atoms[..], are_direct)
            && !head.contains(char::is_whitespace)
        {
            return smallvec![span(text, head, rest)];
        }
        let (mut groups, mut at) = (SmallVec::new(), 0);
        let may_be_inverted = !are_direct && atoms.len() == 2;
        while let Some(&(_, first)) = atoms.get(at) {
            at += 1;
            let mut takes = |separators: &[&str], fits: &dyn Fn(&str, &str) -> bool| {
                let next = atoms.get(at).filter(|(separator, _)| separators.contains(separator));
                let is_taken = next.is_some_and(|(_, next)| fits(span(text, first, atoms[at - 1].1), next));
                at += usize::from(is_taken);
                is_taken
            };
            takes(&[" e ", " E ", " y "], &|head, next| self.goes_on(head, next));
            takes(&[","], &|_, next| self.word(next).is(KINSHIP));
            takes(&[","], &|head, next| {
                !self.is_remark(next) && self.takes_given(head, next).unwrap_or(may_be_inverted)
            });
            let is_aside = |_: &str, next: &str| self.word(next).is(KINSHIP) || self.is_remark(next);
            while takes(&[","], &is_aside)
                || takes(&[" - ", " – ", " — ", " / ", "/"], &|head, next| {
                    is_aside(head, next) || self.is_body(next)
                })
                || takes(&[" e ", " and ", " y "], &|_, next| self.name_classes().of(next) & OTHERS != 0)
            {
            }
            groups.push(span(text, first, atoms[at - 1].1));
        }
        groups
    }

    /// Whether what follows an `e` is the rest of a surname, as in `Ana Costa e Silva`.
    fn goes_on(&self, head: &str, next: &str) -> bool {
        let mut words = self.words(self.split_remark(next).0);
        let Some(first) = words.next() else { return false };
        let is_alone = words.all(|word| word.is(KINSHIP));
        let has_initials = || {
            self.words(head).chain(self.words(next)).any(|word| word.may_be_initials() && word.text.len() > 1)
        };
        (is_alone && (!first.is(GIVEN) || first.is(SURNAME)))
            || (first.is_surname_only() && !(has_initials() && next.contains(' ')))
    }

    /// Whether a comma leads from a surname to its given names. `None` if the words do not tell.
    fn takes_given(&self, head: &str, next: &str) -> Option<bool> {
        let head: SmallVec<[Word<'_>; 6]> = self.words(self.split_titles(head).1).take(12).collect();
        let next: SmallVec<[Word<'_>; 6]> = self.words(self.split_remark(next).0).take(12).collect();
        let is_name = |word: &&Word<'_>| !word.is(PARTICLE | KINSHIP | SAINT) || word.text.ends_with('.');
        let (first, last) = (head.first()?, next.last()?);
        let has_small = head.iter().any(|word| word.shape == Shape::Capitalised);
        let is_initials =
            |word: &Word<'_>| word.shape == Shape::Initials || (has_small && word.may_be_initials());
        if head.iter().filter(is_name).count() < 2 {
            return Some(true);
        }
        if head.iter().any(|word| is_initials(word) && !word.is(PARTICLE)) {
            return Some(false);
        }
        let are_given = next.iter().all(|word| word.is(GIVEN | PARTICLE) || is_initials(word));
        let ends_as_given =
            next.len() == 1 || is_initials(last) || (last.is(PARTICLE) && last.shape == Shape::Lower);
        let is_in_capitals = !has_small && next.iter().any(|word| word.shape == Shape::Capitalised);
        let opens_with_given = first.is(GIVEN) && !first.is(SURNAME);
        if ends_as_given || is_in_capitals || (are_given && !(opens_with_given && last.is(SURNAME))) {
            Some(true)
        } else if first.is(GIVEN) {
            (opens_with_given || head.len() > 2).then_some(false)
        } else {
            first.is(SURNAME | PARTICLE).then_some(true)
        }
    }
}
