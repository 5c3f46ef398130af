//! `credited`: the people that a statement or a note names in one role. `new-names` keeps those that no other
//! field has.

use depara_grammar::{Bearer, Grammar, same_name};
use depara_record::Name;
use depara_select::{Item, Selector};
use depara_yaml::Node;

use super::parse::{Found, read_each};
use super::{Env, Made, Step, join_subfields};
use crate::compiler::Compiler;

/// So that the time for a record does not grow with the square of its names.
const MOST_COMPARED: usize = 200;

struct Credited {
    grammar: Grammar,
    /// `None` takes anyone.
    role: Option<String>,
}

struct NewNames(Vec<Selector>);

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    let role = Some(node.text()?).filter(|role| *role != "anyone");
    if let Some(role) = role.filter(|_| !node.is_trusted()) {
        let roles = compiler.context.vocabularies.named("roles", node)?;
        if roles.terms().all(|term| term.standard() != role) {
            return Err(node.unknown(role, roles.terms().map(|term| term.standard()).chain(["anyone"])));
        }
    }
    Ok(Box::new(Credited { grammar: compiler.grammar.clone(), role: role.map(str::to_owned) }))
}

pub(super) fn new_names(node: &Node, compiler: &Compiler<'_>) -> Made {
    Ok(Box::new(NewNames(Selector::list(node, &compiler.context)?)))
}

impl Step for Credited {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        read_each(items, env, |item, env| {
            let mut found = Found::new();
            for credit in env.readings.credits(&self.grammar, item.text).iter() {
                let role = match (&self.role, credit.name.bearer) {
                    (None, Bearer::Person) => credit.role,
                    (None, Bearer::Body) if credit.name.is_evident && credit.role.is_none() => Some("body"),
                    (None, _) => Some("unclear"),
                    (Some(_), Bearer::Body) => continue,
                    (Some(wanted), _) if credit.role.unwrap_or("author") == wanted => credit.role,
                    (Some(_), _) => continue,
                };
                let doubt = credit.name.doubt().filter(|_| self.role.is_some());
                doubt.into_iter().for_each(|doubt| env.find(&item.with_text(credit.name.text), doubt));
                env.became(item, credit.label, "");
                env.became(item, credit.name.titles, "");
                found.push((env.scope.source.keep(&credit.name.form).into(), role.map(Name::new)));
            }
            found
        });
    }
}

impl Step for NewNames {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        // The names to compare with wait at the end of the same list.
        let count = items.len();
        for selector in &self.0 {
            let start = items.len();
            selector.items(&env.scope, items);
            if selector.spans_subfields() {
                join_subfields(items, start, env.scope.source.arena());
            }
        }
        items.truncate(count + MOST_COMPARED);
        let (own, known) = items.split_at_mut(count);
        let mut kept = 0;
        for at in 0..count {
            let item = own[at];
            let is_equal = |other: &Item<'r>| {
                other.text.trim_end_matches([',', '.', ' ']) == item.text.trim_end_matches('.')
            };
            if known.iter().any(is_equal) || known.iter().any(|other| same_name(item.text, other.text)) {
                env.became(&item, item.text, "");
            } else {
                own[kept] = item;
                kept += 1;
            }
        }
        items.truncate(kept);
    }
}
