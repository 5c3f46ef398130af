//! Conditions: tests of selectors, combined with `any`, `all` and `not`.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::sync::Arc;

use depara_record::Result;
use depara_vocabulary::Vocabularies;
use depara_yaml::Node;

use crate::checks::Test;
use crate::{Schema, Scope, Selector, Terms};

/// Something that holds, or does not, for a record and the value at hand.
///
/// It is compiled to questions, each of which says which comes next after a yes and after a no.
pub struct Condition {
    branches: Box<[Branch]>,
    start: usize,
    /// The named conditions that must hold, and that no value at hand can change.
    gates: Box<[Arc<Named>]>,
}

struct Branch {
    question: Question,
    /// Where to go after a no and after a yes: to a branch, to [`HOLDS`] or to [`FAILS`].
    next: [usize; 2],
}

const HOLDS: usize = usize::MAX;
const FAILS: usize = usize::MAX - 1;

enum Question {
    Test(Selector, Test),
    Named(Arc<Named>),
}

/// A condition as it is written.
enum Logic {
    All(Vec<Logic>),
    Any(Vec<Logic>),
    Not(Box<Logic>),
    Ask(Box<Question>),
}

/// The [`Terms`] of a file, with each of its named conditions once that has been needed.
pub struct Context<'a> {
    terms: Terms<'a>,
    compiled: Vec<RefCell<Option<Arc<Named>>>>,
}

impl<'a> Context<'a> {
    /// A context with no named condition yet.
    pub fn new(source: &'a Schema, target: &'a Schema, vocabularies: &'a Vocabularies) -> Context<'a> {
        let terms = Terms { source, target, vocabularies, conditions: Vec::new(), parts: Cell::new(0) };
        Context { terms, compiled: Vec::new() }
    }

    /// Defines named conditions, each of which replaces an earlier one of its name, and checks them all.
    pub fn with_conditions(mut self, conditions: &[(Node, Node)]) -> Result<Context<'a>> {
        for (name, condition) in conditions {
            let name = name.text()?;
            self.terms.conditions.retain(|(known, _)| known != name);
            self.terms.conditions.push((name.to_owned(), condition.clone()));
        }
        self.compiled = vec![RefCell::default(); self.conditions.len()];
        for (slot, (_, node)) in self.conditions.iter().enumerate() {
            if !node.is_trusted() {
                Named::get(slot, &self, 0)?;
            }
        }
        Ok(self)
    }
}

impl<'a> Deref for Context<'a> {
    type Target = Terms<'a>;

    fn deref(&self) -> &Terms<'a> {
        &self.terms
    }
}

/// A condition with a name. Many rules ask for it, so its verdict on a record is kept.
struct Named {
    slot: usize,
    condition: Condition,
    /// Those that may make it depend on the value at hand or on the target.
    selectors: Vec<Selector>,
    is_always_local: bool,
    parts: usize,
}

impl Named {
    fn get(slot: usize, context: &Context<'_>, depth: usize) -> Result<Arc<Named>> {
        let ((_, node), compiled) = (&context.conditions[slot], &context.compiled[slot]);
        if let Some(named) = &*compiled.borrow() {
            context.spend(named.parts, node)?;
            return Ok(named.clone());
        }
        let before = context.parts.get();
        let condition = Condition::of(Logic::new(node, context, depth + 1)?);
        let selectors = condition.selectors().filter(|selector| selector.may_be_local()).cloned().collect();
        let is_always_local = condition.selectors().any(Selector::is_always_local);
        let named = Arc::new(Named {
            slot,
            condition,
            selectors,
            is_always_local,
            parts: context.parts.get() - before,
        });
        compiled.replace(Some(named.clone()));
        Ok(named)
    }

    #[inline]
    fn holds(&self, scope: &Scope<'_, '_>) -> bool {
        if self.is_always_local || self.selectors.iter().any(|selector| selector.is_local(scope)) {
            return self.condition.holds(scope);
        }
        scope.source.index.verdict(self.slot).unwrap_or_else(|| self.judge(scope))
    }

    #[inline(never)]
    fn judge(&self, scope: &Scope<'_, '_>) -> bool {
        let verdict = self.condition.holds(&Scope { at: None, ..*scope });
        scope.source.index.note_verdict(self.slot, verdict);
        verdict
    }
}

impl Condition {
    /// Reads a condition. `true` always holds, and `false` never does.
    pub fn new(node: &Node, context: &Context<'_>) -> Result<Condition> {
        Logic::new(node, context, 0).map(Condition::of)
    }

    /// The condition of a map's `when` and `unless`, if it has either.
    pub fn guard(node: &Node, context: &Context<'_>) -> Result<Option<Condition>> {
        let when = node.read("when", |when| Logic::new(when, context, 0))?;
        let unless = node.read("unless", |unless| Ok(Logic::Not(Logic::new(unless, context, 0)?.into())))?;
        Ok(match (when, unless) {
            (Some(when), Some(unless)) => Some(Condition::of(Logic::All(vec![when, unless]))),
            (when, unless) => when.or(unless).map(Condition::of),
        })
    }

    fn of(logic: Logic) -> Condition {
        let (mut branches, mut gates) = (Vec::new(), Vec::new());
        logic.gates(&mut gates);
        Condition {
            start: logic.link([FAILS, HOLDS], &mut branches),
            branches: branches.into(),
            gates: gates.into(),
        }
    }

    fn selectors(&self) -> impl Iterator<Item = &Selector> {
        self.branches.iter().flat_map(|branch| {
            let (own, test, named) = match &branch.question {
                Question::Test(selector, test) => (Some(selector), Some(test), &[][..]),
                Question::Named(named) => (None, None, &named.selectors[..]),
            };
            own.into_iter().chain(test.into_iter().flat_map(Test::selectors)).chain(named)
        })
    }

    /// Whether it looks at `(role)`.
    pub fn asks_for_role(&self) -> bool {
        self.selectors().any(Selector::is_role)
    }

    /// Whether it fails for the record whatever the value at hand, which saves selecting any.
    #[inline]
    pub fn rules_out(&self, scope: &Scope<'_, '_>) -> bool {
        self.gates.iter().any(|gate| !gate.holds(scope))
    }

    /// Whether it holds.
    pub fn holds(&self, scope: &Scope<'_, '_>) -> bool {
        let mut at = self.start;
        while let Some(Branch { question, next }) = self.branches.get(at) {
            let answer = match question {
                Question::Test(selector, test) => test.holds(selector, scope),
                Question::Named(named) => named.holds(scope),
            };
            at = next[usize::from(answer)];
        }
        at == HOLDS
    }
}

impl Logic {
    fn new(node: &Node, context: &Context<'_>, depth: usize) -> Result<Logic> {
        node.within(depth)?;
        context.spend(1, node)?;
        let each = |node: &Node| -> Result<Vec<Logic>> {
            node.items().iter().map(|item| Logic::new(item, context, depth + 1)).collect()
        };
        if let Some(text) = node.as_text() {
            return Ok(match (text, context.condition_names().position(|name| name == text)) {
                (_, Some(slot)) => Logic::Ask(Question::Named(Named::get(slot, context, depth)?).into()),
                ("true", _) => Logic::All(Vec::new()),
                ("false", _) => Logic::Any(Vec::new()),
                _ => {
                    Logic::Ask(Question::Test(Selector::new(node, context)?.whole(), Test::default()).into())
                }
            });
        }
        let mut all: Vec<Logic> = if node.is_list() { each(node)? } else { Vec::new() };
        for (key, value) in if node.is_list() { &[] } else { node.entries()? } {
            all.push(match key.text()? {
                "all" => Logic::All(each(value)?),
                "any" if value.is_map() => {
                    let alone = |entry: &(Node, Node)| {
                        Logic::new(&value.with_entries(vec![entry.clone()]), context, depth + 1)
                    };
                    Logic::Any(value.entries()?.iter().map(alone).collect::<Result<_>>()?)
                }
                "any" => Logic::Any(each(value)?),
                "not" => Logic::Not(Logic::new(value, context, depth + 1)?.into()),
                _ => Logic::Ask(
                    Question::Test(Selector::new(key, context)?.whole(), Test::new(value, context)?).into(),
                ),
            });
        }
        Ok(if all.len() == 1 { all.remove(0) } else { Logic::All(all) })
    }

    /// Adds its questions, given where to go if it fails and if it holds, and tells which is asked first.
    fn link(self, [no, yes]: [usize; 2], branches: &mut Vec<Branch>) -> usize {
        match self {
            Logic::All(all) => all.into_iter().rfold(yes, |yes, logic| logic.link([no, yes], branches)),
            Logic::Any(any) => any.into_iter().rfold(no, |no, logic| logic.link([no, yes], branches)),
            Logic::Not(logic) => logic.link([yes, no], branches),
            Logic::Ask(question) => {
                branches.push(Branch { question: *question, next: [no, yes] });
                branches.len() - 1
            }
        }
    }

    fn gates(&self, found: &mut Vec<Arc<Named>>) {
        match self {
            Logic::All(all) => all.iter().for_each(|logic| logic.gates(found)),
            Logic::Ask(question)
                if let Question::Named(named) = &**question
                    && named.selectors.is_empty() =>
            {
                found.push(named.clone());
            }
            _ => {}
        }
    }
}
