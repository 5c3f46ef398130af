//! What a selector gives: texts to test, or items for a rule.

use depara_record::Value;

use super::walk::{is_companion, is_selected};
use super::{Reach, Selector, Special, What};
use crate::glob::Glob;
use crate::{Item, MarcPart, Scope, View};

/// How many values of another field a condition or a template sees, when it is judged for each value
/// of a rule. Without a bound, a record's time would grow with the square of its size.
const GLANCE: usize = 1_000;

impl Selector {
    /// Whether any selected text passes a test.
    #[inline(always)]
    pub fn any(&self, scope: &Scope<'_, '_>, mut test: impl FnMut(&str) -> bool) -> bool {
        let most = if scope.at.is_some() { GLANCE } else { usize::MAX };
        let view = match (&self.what, self.reach) {
            (What::Special(Special::Value), _) => {
                return scope.at.is_some_and(|at| !at.text.is_empty() && test(at.text));
            }
            (What::Special(special), _) => return special.text(scope).is_some_and(|text| test(&text)),
            (_, Reach::Target) => scope.target,
            _ => Some(scope.source).filter(|_| !self.is_absent(scope)),
        };
        view.is_some_and(|view| self.walk(view, self.anchor(scope), most, move |_, text| test(text)))
    }

    /// The first selected text.
    pub fn first(&self, scope: &Scope<'_, '_>) -> Option<String> {
        let mut first = None;
        self.any(scope, |text| first.replace(text.to_owned()).is_none());
        first
    }

    /// Appends an item for each selected value.
    #[inline]
    pub fn items<'r>(&self, scope: &Scope<'_, 'r>, items: &mut Vec<Item<'r>>) {
        if !self.is_absent(scope) {
            self.present_items(scope, usize::MAX, items);
        }
    }

    /// The same, for one who needs only the first few.
    pub(crate) fn first_items<'r>(&self, scope: &Scope<'_, 'r>, items: &mut Vec<Item<'r>>) {
        self.present_items(scope, GLANCE, items);
    }

    /// Whether the source record surely has nothing for it.
    #[inline]
    pub fn is_absent(&self, scope: &Scope<'_, '_>) -> bool {
        self.needed.is_some_and(|needed| !scope.source.index.may_have(needed))
    }

    #[inline]
    fn present_items<'r>(&self, scope: &Scope<'_, 'r>, most: usize, items: &mut Vec<Item<'r>>) {
        if self.reach == Reach::Target || matches!(self.what, What::Special(_)) {
            return self.other_items(scope, items);
        }
        let start = items.len();
        self.source_items(scope, most, items);
        if self.glob().is_some_and(Glob::is_numbered) {
            self.number_items(scope.source, &mut items[start..]);
        }
    }

    fn source_items<'r>(&self, scope: &Scope<'_, 'r>, most: usize, items: &mut Vec<Item<'r>>) {
        let (view, hidden) = (scope.source, scope.hidden);
        let is_indicator =
            matches!(&self.what, What::Marc { spec, .. } if matches!(spec.part, MarcPart::Indicator(_)));
        self.walk(
            view,
            self.anchor(scope),
            most,
            #[inline(always)]
            move |value, text| {
                match value {
                    Some(value) if !is_indicator => {
                        if hidden.get(value.index()) != Some(&true) {
                            items.push(Item::of(view, value, text));
                        }
                    }
                    anchor => items.push(Item { anchor, ..Item::constant(text) }),
                }
                false
            },
        );
    }

    /// Gives each item the number that `#` stands for.
    #[inline(never)]
    fn number_items(&self, view: View<'_>, items: &mut [Item<'_>]) {
        for item in items {
            item.number = item.anchor.and_then(|anchor| self.glob()?.number(view.key(anchor)));
        }
    }

    /// The items of a selector that names no source value.
    #[inline(never)]
    fn other_items<'r>(&self, scope: &Scope<'_, 'r>, items: &mut Vec<Item<'r>>) {
        let view = scope.source;
        match &self.what {
            What::Special(Special::Value) => items.extend(scope.at),
            What::Special(special) => {
                let role = scope.at.filter(|_| self.is_role()).and_then(|at| at.role_source());
                let sources = role.map_or(&[][..], |role| view.listed(role as usize));
                items.extend(
                    special.text(scope).map(|text| Item { sources, ..Item::constant(view.keep(&text)) }),
                );
            }
            _ => {
                self.any(scope, |text| {
                    items.push(Item::constant(view.arena().alloc_str(text)));
                    false
                });
            }
        }
    }

    /// Like [`items`](Selector::items), but only those that go with the value at hand: the ones with
    /// its number, or else in its group, or else in its position.
    pub fn paired_items<'r>(&self, scope: &Scope<'_, 'r>, items: &mut Vec<Item<'r>>) {
        let (What::Field { glob, language, companions }, Some(at), Some(&anchor)) =
            (&self.what, scope.at, self.anchor(scope))
        else {
            return self.items(scope, items);
        };
        if self.has_key(scope.source.key(anchor)) || is_companion(anchor, companions, scope.source) {
            return self.items(scope, items);
        }
        let view = scope.source;
        let keys = || view.keys().iter().copied().filter(|key| glob.matches(*key));
        let by_group = anchor.group().is_some() && keys().any(|key| view.has_groups(key));
        for key in keys() {
            let partners = match at.number.filter(|_| glob.is_numbered()) {
                Some(number) => view.values(key).take_while(|_| glob.number(key) == Some(number)).collect(),
                None => view.partners(key, anchor, by_group),
            };
            let is_wanted = |value: &Value<'_>| {
                is_selected(*value, language) && scope.hidden.get(value.index()) != Some(&true)
            };
            items.extend(
                partners
                    .into_iter()
                    .filter(is_wanted)
                    .map(|value| Item { number: at.number, ..Item::of(view, value, value.text()) }),
            );
        }
    }

    /// If it pairs with the value at hand by position, and the two lists differ in length: its first value.
    pub fn uneven_with<'r>(&self, scope: &Scope<'_, 'r>) -> Option<Value<'r>> {
        let (What::Field { glob: Glob::Exact(key), .. }, anchor) = (&self.what, *self.anchor(scope)?) else {
            return None;
        };
        let (view, own) = (scope.source, scope.source.key(anchor));
        let is_first = view.values(own).next().is_some_and(|first| first.index() == anchor.index());
        let is_by_position =
            is_first && !self.is_local(scope) && !(view.has_groups(*key) && view.has_groups(own));
        let is_uneven = view.index.count(own) > 1 && view.index.count(*key) != view.index.count(own);
        view.values(*key).find(|value| !value.is_empty()).filter(|_| is_by_position && is_uneven)
    }

    /// Whether it selects this source value, whose key it [has](Selector::has_key).
    pub fn takes(&self, value: Value<'_>) -> bool {
        match &self.what {
            What::Field { language, .. } => is_selected(value, language),
            What::Marc { codes, .. } => codes.has(value.code()),
            What::Special(_) => false,
        }
    }

    /// Whether [`is_local`](Selector::is_local) holds whatever the value at hand.
    pub(crate) fn is_always_local(&self) -> bool {
        let is_relative = matches!(&self.what, What::Marc { spec, .. } if spec.is_relative());
        is_relative || self.reach == Reach::Target || matches!(self.what, What::Special(_))
    }

    /// Whether [`is_local`](Selector::is_local) can ever hold.
    pub(crate) fn may_be_local(&self) -> bool {
        match &self.what {
            What::Marc { spec, .. } if self.reach != Reach::Target => {
                spec.tag.is_none() || (self.reach == Reach::Nearest && !spec.is_leader)
            }
            What::Field { .. } => self.reach != Reach::All,
            _ => true,
        }
    }

    /// Whether what it selects depends on more than the source record as a whole.
    #[inline]
    pub(crate) fn is_local(&self, scope: &Scope<'_, '_>) -> bool {
        let is_beside = |anchor: &Value<'_>| match &self.what {
            _ if self.has_key(scope.source.key(*anchor)) => true,
            What::Field { companions, .. } => is_companion(*anchor, companions, scope.source),
            _ => false,
        };
        self.is_always_local() || self.anchor(scope).is_some_and(is_beside)
    }

    #[inline]
    fn anchor<'a, 'r>(&self, scope: &Scope<'a, 'r>) -> Option<&'a Value<'r>> {
        scope.at.filter(|_| self.reach == Reach::Nearest)?.anchor.as_ref()
    }
}
