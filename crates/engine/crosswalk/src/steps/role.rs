//! `role`: what a person did, from a relator or from the words beside their name.

use depara_grammar::Grammar;
use depara_record::{Name, Result};
use depara_select::{Item, Scope, Selector};
use depara_values::{fold, folded_eq};
use depara_yaml::{Node, Pattern};

use super::{Env, Made, Step};
use crate::compiler::Compiler;

/// So that the time for a record does not grow with its people times its notes.
const MAX_TEXTS_BESIDE: usize = 50;
/// How many words may stand between a given name and the surname.
const MAX_NAME_WORDS: usize = 6;

struct Role {
    from: Vec<Selector>,
    beside: Vec<Selector>,
    roles: Roles,
}

/// How roles are told.
enum Roles {
    /// By the vocabulary `roles`.
    Words(Grammar),
    /// By the step's own patterns, of which the earlier wins.
    Patterns(Vec<(Name, Pattern)>),
}

impl Roles {
    /// The role that some relators name, with the one that names it.
    fn of<'i, 'r>(&self, relators: &'i [Item<'r>]) -> Option<(Name, &'i Item<'r>)> {
        match self {
            Roles::Words(grammar) => {
                let named =
                    relators.iter().filter_map(|relator| Some((grammar.role(relator.text)?, relator)));
                named
                    .min_by_key(|((rank, _), _)| *rank)
                    .map(|((_, role), relator)| (Name::new(role), relator))
            }
            Roles::Patterns(roles) => roles.iter().find_map(|(role, pattern)| {
                Some((*role, relators.iter().find(|relator| pattern.is_match(relator.text))?))
            }),
        }
    }

    /// The last role that a text names.
    fn last(&self, text: &str) -> Option<Name> {
        let roles = match self {
            Roles::Words(grammar) => return grammar.last_role(text).map(Name::new),
            Roles::Patterns(roles) => roles,
        };
        let found: Vec<_> =
            roles.iter().filter_map(|(role, pattern)| Some((*role, pattern.last(text)?))).collect();
        // "coorientador" holds "orientador", so of the roles that overlap the last, the first listed wins.
        let start = found.iter().map(|(_, range)| range.start).max();
        found.iter().find(|(_, range)| Some(range.end) > start).map(|(role, _)| *role)
    }
}

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    node.keys(&["from", "beside", "roles"])?;
    let selectors =
        |key| node.read(key, |list| Selector::list(list, &compiler.context)).map(Option::unwrap_or_default);
    let role = |(name, pattern): &(Node, Node)| Ok((Name::new(name.text()?), Pattern::new(pattern)?));
    let patterns = node.read("roles", |roles| roles.entries()?.iter().map(role).collect::<Result<_>>())?;
    let roles = patterns.map_or_else(|| Roles::Words(compiler.grammar.clone()), Roles::Patterns);
    Ok(Box::new(Role { from: selectors("from")?, beside: selectors("beside")?, roles }))
}

impl Step for Role {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        let mut relators = Vec::new();
        for item in items {
            relators.clear();
            self.from.iter().for_each(|selector| selector.paired_items(&env.scope.at(item), &mut relators));
            let known = self.roles.of(&relators);
            let relator = known.map(|(_, relator)| relator).or(relators.first());
            item.relator = relator.and_then(|relator| relator.sources.first().copied());
            item.role = if relator.is_some() {
                known.map(|(role, _)| role)
            } else {
                let stuck = item.role.filter(|_| matches!(self.roles, Roles::Words(_)));
                stuck.or_else(|| self.beside(item.text, &env.scope))
            };
        }
    }
}

impl Role {
    fn beside(&self, name: &str, scope: &Scope<'_, '_>) -> Option<Name> {
        let (surnames, given) = name.split_once(',').unwrap_or((name, ""));
        let first_word = |text| words(text).next().map(|(_, word)| fold(word));
        let (surname, given) = (first_word(surnames)?, first_word(given).unwrap_or_default());
        let (mut role, mut texts) = (None, 0);
        self.beside.iter().any(|selector| {
            selector.any(scope, |text| {
                role = find_name(text, &surname, &given).and_then(|at| self.around(text, at));
                texts += 1;
                role.is_some() || texts >= MAX_TEXTS_BESIDE
            })
        });
        role
    }

    /// The last role named in a clause before a name; or else the first in an aside after it.
    fn around(&self, text: &str, at: usize) -> Option<Name> {
        let (before, after) = text.split_at_checked(at)?;
        let before = before.rsplit(';').next()?;
        let aside = || {
            let (_, aside) = after.split(';').next()?.split_once(['(', ',', '['])?;
            let aside = aside.split([')', ',', ']']).next().filter(|aside| words(aside).count() <= 2)?;
            self.roles.last(aside.trim())
        };
        aside().or_else(|| self.roles.last(before))
    }
}

fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(move |word| (word.as_ptr().addr() - text.as_ptr().addr(), word))
}

/// Where a person's surname stands with their given name, or its initial, close by.
fn find_name(text: &str, surname: &str, given: &str) -> Option<usize> {
    let initial = given.chars().next().map(String::from).unwrap_or_default();
    let is_given = |word: &str| {
        folded_eq(word, given) || (word.starts_with(char::is_uppercase) && folded_eq(word, &initial))
    };
    let mut places =
        words(text).filter(|(_, word)| folded_eq(word, surname)).map(|(at, _)| at).take(MAX_TEXTS_BESIDE);
    places.find(|at| {
        let before = text[..*at].rsplit([';', ':', ',']).next().unwrap_or_default();
        let mut near =
            before.rsplit(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).take(MAX_NAME_WORDS);
        let after_comma = text[*at..].split_once(',').and_then(|(_, rest)| words(rest).next());
        given.is_empty() || near.any(is_given) || after_comma.is_some_and(|(_, word)| is_given(word))
    })
}
