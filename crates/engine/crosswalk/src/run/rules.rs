//! The course of one rule: select, test, step, and hand on to a case or a target.

use bumpalo::collections::CollectIn;
use depara_profile::{Work, uneven_lists};
use depara_record::{MAX_VALUES, cap_findings};
use depara_select::{Condition, Index, Item, Scope, Selector, View};

use super::{Outer, Run};
use crate::readings::Readings;
use crate::rule::{Rule, Source};
use crate::steps::{Env, MAX_BYTES, join_subfields};
use crate::target::Target;

impl<'r> Run<'_, 'r> {
    /// Runs a rule, and tells whether it did anything.
    #[inline]
    fn inner_rule(&mut self, rule: &'r Rule, at: Option<&Item<'r>>, outer: &mut Outer<'_, 'r>) -> bool {
        rule.may_select(self.source) && self.rule(rule, at, outer)
    }

    /// The same, for a rule that [may select](Rule::may_select) something.
    pub(super) fn rule(&mut self, rule: &'r Rule, at: Option<&Item<'r>>, outer: &mut Outer<'_, 'r>) -> bool {
        if rule.is_fallback && rule.to.iter().any(|target| self.is_filled(target, at, outer)) {
            return false;
        }
        let is_selected = matches!(rule.source, Source::From(_));
        let fails = |when: &Condition| {
            if is_selected { when.rules_out(&self.scope(at)) } else { !when.holds(&self.scope(at)) }
        };
        if rule.when.as_ref().is_some_and(fails) {
            return false;
        }
        if matches!(rule.source, Source::Outer) {
            if rule.takes_remaining && at.is_some_and(|at| self.is_taken(at)) {
                return false;
            }
            if at.is_none() || (rule.steps.is_empty() && !rule.asks_for_role) {
                return self.hand_on(rule, at, outer);
            }
        }
        let mut items = self.lists.pop().unwrap_or_default();
        let did = self.rule_with(rule, at, outer, &mut items);
        items.clear();
        self.lists.push(items);
        did
    }

    #[inline(never)]
    fn rule_with(
        &mut self,
        rule: &'r Rule,
        at: Option<&Item<'r>>,
        outer: &mut Outer<'_, 'r>,
        items: &mut Vec<Item<'r>>,
    ) -> bool {
        match (&rule.source, at) {
            (Source::Outer, at) => items.extend(at),
            (Source::Values(values), at) => items.extend(values.iter().map(|text| match at {
                // In a case the constant stands for the value. In a `with` it only goes with it.
                Some(at) if !outer.is_with => Item { language: None, text, ..*at },
                _ => Item::constant(text),
            })),
            (Source::Template(template), _) => {
                let filled = template.fill(&self.scope(at), items);
                items.extend(filled);
            }
            (Source::From(_), _) => self.select(rule, at, outer.is_with, items),
        }
        if items.is_empty() {
            return false;
        }
        if let Some(at) = at {
            items.iter_mut().for_each(|item| {
                (item.anchor, item.role) = (item.anchor.or(at.anchor), item.role.or(at.role))
            });
        }
        let needs_care = !rule.steps.is_empty() || rule.asks_for_role || at.is_some();
        if needs_care && !self.take_steps(rule, at, outer.is_with, items) {
            self.state.overgrown = Some(rule.node.clone());
            return false;
        }
        if let Some(at) = at.filter(|at| outer.is_with && at.part > 0) {
            self.pair_parts(at, items);
        }
        let (mut did, mut spare) = (false, None);
        for (item, position) in items.iter_mut().zip(1..) {
            if matches!(rule.source, Source::From(_)) {
                item.position = position;
            }
            did |= match self.source.index.has_large_arena() && at.is_none() {
                false => self.hand_on(rule, Some(item), outer),
                true => self.hand_on_apart(rule, item, outer, &mut spare),
            };
            if self.is_overgrown() {
                self.state.overgrown.get_or_insert_with(|| rule.node.clone());
                break;
            }
        }
        did
    }

    /// Hands an item on with the arena of a spare index, so that what is made for each of a rule's items does not
    /// add up.
    #[cold]
    fn hand_on_apart(
        &mut self,
        rule: &'r Rule,
        item: &Item<'r>,
        outer: &mut Outer<'_, 'r>,
        spare: &mut Option<Box<Index>>,
    ) -> bool {
        let Run { crosswalk, source: View { record, .. }, hidden, .. } = *self;
        let index = spare.get_or_insert_with(|| {
            let mut index = Box::<Index>::default();
            index.view(record, crosswalk.from.layout());
            index
        });
        index.empty_arena();
        let mut run = Run {
            crosswalk,
            source: View { record, index },
            hidden,
            out: self.out,
            state: self.state,
            work: self.work,
            traces: self.traces,
            lists: Vec::new(),
            readings: Readings::default(),
        };
        run.hand_on(rule, Some(item), &mut Outer { draft: outer.draft.as_deref_mut(), ..*outer })
    }

    /// Of two lists that were both split, the parts pair up by their places.
    #[inline(never)]
    fn pair_parts(&mut self, at: &Item<'r>, items: &mut Vec<Item<'r>>) {
        let is_other = |item: &Item<'r>| item.field() != at.field() && !item.is_subfield;
        let other = items.iter().filter(|item| is_other(item) && item.part > 0).max_by_key(|item| item.part);
        let uneven = other.filter(|other| at.part == 1 && at.parts > 1 && other.parts != at.parts);
        self.work.findings.extend(uneven.and_then(|other| Some(uneven_lists(other.anchor?, at.field()?))));
        items.retain(|item| item.part == 0 || item.part == at.part || !is_other(item));
    }

    #[inline]
    fn is_overgrown(&self) -> bool {
        // The arena also holds what each step has left behind, and room to grow.
        let made = self.source.arena().allocated_bytes() / 8;
        self.out.len() > MAX_VALUES || self.out.buffer().len().max(self.state.weight).max(made) > MAX_BYTES
    }

    /// Runs a rule's steps, and tells the ledger what its constants and roles stand for. Returns `false` if the
    /// values grow past the limits.
    #[inline(never)]
    fn take_steps(
        &mut self,
        rule: &'r Rule,
        at: Option<&Item<'r>>,
        is_with: bool,
        items: &mut Vec<Item<'r>>,
    ) -> bool {
        let target = Some(View { record: self.out, index: &self.state.index });
        let scope = Scope { source: self.source, target, at, hidden: self.hidden };
        let Work { findings, ledger, .. } = &mut *self.work;
        let to = if let Some(Target::Field { name, .. }) = rule.to.first() { Some(*name) } else { None };
        let mut env = Env {
            scope,
            profiles: (&self.crosswalk.from, &self.crosswalk.to),
            findings,
            ledger,
            readings: &mut self.readings,
            to,
        };
        if let Some(at) = at.filter(|_| matches!(rule.source, Source::Values(_)) && !is_with) {
            items.iter().for_each(|item| env.became(at, at.text, item.text));
        }
        // A relator that decides where a name goes is told by that field.
        for item in if rule.asks_for_role { &mut items[..] } else { &mut [] } {
            if let Some(relator) =
                item.role_source().and_then(|index| self.source.record.value(index as usize))
            {
                let term = relator.text().split_once(':').map_or(relator.text(), |(term, _)| term);
                let relator = Item::of(self.source, relator, "");
                env.became(&relator, term, "");
                let both = item.sources.iter().chain(relator.sources).copied();
                item.sources = both
                    .collect_in::<bumpalo::collections::Vec<'r, u32>>(self.source.arena())
                    .into_bump_slice();
            }
        }
        if let (Source::From(selectors), Some(at), true) = (&rule.source, at, is_with) {
            let uneven =
                selectors.iter().filter_map(|selector| selector.uneven_with(&scope)).filter(|_| at.part <= 1);
            env.findings.extend(uneven.filter_map(|value| Some(uneven_lists(value, at.field()?))));
        }
        rule.steps.apply(items, &mut env)
    }

    fn is_taken(&self, item: &Item<'r>) -> bool {
        item.sources.iter().any(|index| self.state.taken[*index as usize])
    }

    #[inline(never)]
    fn select(&self, rule: &'r Rule, at: Option<&Item<'r>>, is_with: bool, items: &mut Vec<Item<'r>>) {
        let Source::From(selectors) = &rule.source else { return };
        let (scope, mut position) = (self.scope(at), 0);
        for selector in selectors.iter().filter(|selector| !selector.is_absent(&scope)) {
            let start = items.len();
            if is_with {
                selector.paired_items(&scope, items)
            } else {
                selector.items(&scope, items)
            }
            if items.len() > start {
                position = self.shape_items(rule, selector, at, (start, position), items);
            }
        }
        if let Some(when) = &rule.when {
            items.retain(|item| when.holds(&scope.at(item)));
        }
    }

    /// Sifts, joins and numbers the items that a selector added from `start` on. It gives the last position.
    #[inline(never)]
    fn shape_items(
        &self,
        rule: &Rule,
        selector: &Selector,
        at: Option<&Item<'r>>,
        (start, mut position): (usize, u32),
        items: &mut Vec<Item<'r>>,
    ) -> u32 {
        if rule.takes_remaining && items[start..].iter().any(|item| self.is_taken(item)) {
            items.extract_if(start.., |item| self.is_taken(item)).for_each(drop);
        }
        let (spans, role) = (selector.spans_subfields(), at.and_then(|at| at.role));
        if spans && !rule.steps.joins() {
            join_subfields(items, start, self.source.arena());
        }
        let mut last = None;
        for item in &mut items[start..] {
            let field = item.marc_field().filter(|_| spans);
            position += u32::from(field.is_none() || field != last);
            (item.position, item.role, last) = (position, item.role.or(role), field);
        }
        position
    }

    #[inline]
    fn hand_on(&mut self, rule: &'r Rule, item: Option<&Item<'r>>, outer: &mut Outer<'_, 'r>) -> bool {
        if rule.cases.is_empty() {
            return self.deliver(rule, item, outer);
        }
        rule.cases.iter().any(|case| self.inner_rule(case, item, outer))
    }

    /// Drops a value or writes it, for a rule with no cases.
    #[inline]
    fn deliver(&mut self, rule: &'r Rule, item: Option<&Item<'r>>, outer: &mut Outer<'_, 'r>) -> bool {
        let did = match &rule.to[..] {
            [] => self.leave_out(rule, item, outer),
            [target] => self.write(rule, target, item, outer),
            targets => self.write_each(rule, targets, item, outer),
        };
        if did && rule.finding.is_some() {
            self.raise_finding(rule, item);
        }
        did
    }

    /// Drops a value, or else runs only the rules that go with it.
    #[inline(never)]
    fn leave_out(&mut self, rule: &'r Rule, item: Option<&Item<'r>>, outer: &mut Outer<'_, 'r>) -> bool {
        if let Some((reason, item)) = rule.drop.zip(item) {
            self.take(item);
            self.work.ledger.drop_words(&self.state.origins, item.text, reason);
            self.trace(&rule.node, || None);
        }
        rule.with.is_empty() || self.with_group(rule, item, outer)
    }

    #[cold]
    fn raise_finding(&mut self, rule: &Rule, item: Option<&Item<'r>>) {
        let Some(&(code, field)) = rule.finding.as_deref() else { return };
        let finding = item.map_or_else(|| code.finding(), |item| item.blame(code.finding()));
        self.work.findings.push(field.into_iter().fold(finding, |finding, field| finding.field(field)));
        cap_findings(&mut self.work.findings);
    }

    #[inline(never)]
    fn write_each(
        &mut self,
        rule: &'r Rule,
        targets: &'r [Target],
        item: Option<&Item<'r>>,
        outer: &mut Outer<'_, 'r>,
    ) -> bool {
        targets.iter().fold(false, |did, target| self.write(rule, target, item, outer) | did)
    }

    #[inline(always)]
    fn write(
        &mut self,
        rule: &'r Rule,
        target: &'r Target,
        item: Option<&Item<'r>>,
        outer: &mut Outer<'_, 'r>,
    ) -> bool {
        let target = rule.rest.as_deref().filter(|_| self.is_full(target, item, outer)).unwrap_or(target);
        match (target, item) {
            (Target::Marc(target), _) => self.write_marc(rule, target, item, outer),
            (_, Some(item)) => self.write_flat(rule, target, item, outer),
            (_, None) => false,
        }
    }

    /// Runs the rules that go with a value, and tells whether any did anything.
    pub(super) fn with(&mut self, rule: &'r Rule, item: Option<&Item<'r>>, mut outer: Outer<'_, 'r>) -> bool {
        outer.is_with = true;
        rule.with.iter().fold(false, |did, inner| self.inner_rule(inner, item, &mut outer) | did)
    }

    /// Whether a target has any value.
    #[inline(never)]
    fn is_filled(&self, target: &'r Target, item: Option<&Item<'r>>, outer: &Outer<'_, 'r>) -> bool {
        match target {
            Target::Marc(target) => self.is_marc_filled(target, outer),
            Target::Numbered(fields) if outer.number.is_none() => {
                fields.iter().any(|(_, name)| self.has(*name))
            }
            _ => self.field_of(target, item, outer).is_some_and(|(name, _)| self.has_in_group(name, outer)),
        }
    }

    /// Whether a value must go to `rest`. One that the target already has does not.
    #[inline(never)]
    fn is_full(&self, target: &'r Target, item: Option<&Item<'r>>, outer: &Outer<'_, 'r>) -> bool {
        match (target, self.field_of(target, item, outer)) {
            (Target::Marc(target), _) => self.is_marc_filled(target, outer),
            (_, None) => true,
            (_, Some((name, _))) => self.has_in_group(name, outer) && !self.has_value(name, item),
        }
    }
}
