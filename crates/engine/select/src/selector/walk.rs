//! Running a selector over a record.

use std::borrow::Cow;

use depara_record::{Name, Value, trim};
use smallvec::SmallVec;

use super::marc::{indicator, part_of};
use super::{Reach, Selector, Special, What};
use crate::glob::Glob;
use crate::index::Values;
use crate::{Item, MarcPart, Scope, View};

/// How many values of another field a condition or a template sees, when it is judged for each value
/// of a rule. Without a bound, a record's time would grow with the square of its size.
const GLANCE: usize = 1_000;

/// Where the texts of a selector are, once the value at hand is known.
enum Found<'v> {
    Nothing,
    /// The leader or an indicator, with the value that it stands on.
    Text(Option<Value<'v>>, &'v str),
    Values(Values<'v>),
    /// They must be searched for.
    Elsewhere,
}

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
        view.is_some_and(|view| self.walk(view, self.anchor(scope), most, |_, text| test(text)))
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

    #[inline]
    pub(crate) fn is_absent(&self, scope: &Scope<'_, '_>) -> bool {
        self.needed.is_some_and(|needed| !scope.source.index.may_have(needed))
    }

    fn present_items<'r>(&self, scope: &Scope<'_, 'r>, most: usize, items: &mut Vec<Item<'r>>) {
        let (view, hidden, start) = (scope.source, scope.hidden, items.len());
        if self.reach == Reach::Target || matches!(self.what, What::Special(_)) {
            return self.other_items(scope, items);
        }
        let is_indicator =
            matches!(&self.what, What::Marc { spec, .. } if matches!(spec.part, MarcPart::Indicator(_)));
        self.walk(
            view,
            self.anchor(scope),
            most,
            #[inline(always)]
            |value, text| {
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
        if let Some(glob) = self.glob().filter(|glob| glob.is_numbered() && !is_indicator) {
            for item in &mut items[start..] {
                item.number = item.anchor.and_then(|anchor| glob.number(view.key(anchor)));
            }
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
                let kept = |text: Cow<'r, str>| match text {
                    Cow::Borrowed(text) => text,
                    Cow::Owned(text) => view.arena().alloc_str(&text),
                };
                items.extend(special.text(scope).map(|text| Item { sources, ..Item::constant(kept(text)) }));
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
        let (What::Field { glob, language, companions }, Some(at), Some(anchor)) =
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
        let (What::Field { glob: Glob::Exact(key), .. }, anchor) = (&self.what, self.anchor(scope)?) else {
            return None;
        };
        let (view, own) = (scope.source, scope.source.key(anchor));
        let is_first = view.values(own).next().is_some_and(|first| first.index() == anchor.index());
        let is_by_position =
            is_first && !self.is_local(scope) && !(view.has_groups(*key) && view.has_groups(own));
        let is_uneven = view.index.count(own) > 1 && view.index.count(*key) != view.index.count(own);
        view.values(*key).find(|value| !value.text().is_empty()).filter(|_| is_by_position && is_uneven)
    }

    /// Whether it selects this source value, whose key it [has](Selector::has_key).
    pub fn takes(&self, value: Value<'_>) -> bool {
        match &self.what {
            What::Field { language, .. } => is_selected(value, language),
            What::Marc { codes, .. } => codes.has(value.code()),
            What::Special(_) => false,
        }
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
        match &self.what {
            What::Special(_) => true,
            _ if self.reach == Reach::Target => true,
            What::Marc { spec, .. } if spec.tag.is_none() => true,
            _ => self.anchor(scope).is_some_and(|anchor| {
                self.has_key(scope.source.key(anchor))
                    || matches!(&self.what, What::Field { companions, .. } if is_companion(anchor, companions, scope.source))
            }),
        }
    }

    #[inline]
    fn anchor<'r>(&self, scope: &Scope<'_, 'r>) -> Option<Value<'r>> {
        scope.at.filter(|_| self.reach == Reach::Nearest)?.anchor
    }

    /// Visits each selected text with its value, until a visit returns `true`.
    #[inline(always)]
    fn walk<'v>(
        &self,
        view: View<'v>,
        anchor: Option<Value<'v>>,
        most: usize,
        mut visit: impl FnMut(Option<Value<'v>>, &'v str) -> bool,
    ) -> bool {
        match self.find(view, anchor) {
            Found::Nothing => false,
            Found::Text(value, text) => visit(value, text),
            Found::Values(mut values) => {
                for _ in 0..most {
                    let Some(value) = values.next() else { break };
                    if let Some(text) = self.text_of(value)
                        && visit(Some(value), text)
                    {
                        return true;
                    }
                }
                false
            }
            Found::Elsewhere => self.search(view, anchor, most, &mut visit),
        }
    }

    #[inline(always)]
    fn find<'v>(&self, view: View<'v>, anchor: Option<Value<'v>>) -> Found<'v> {
        let glob = match &self.what {
            What::Field { glob, companions, .. } => match anchor {
                Some(anchor) if glob.matches(view.key(anchor)) => {
                    return Found::Values(view.stretch(anchor.index()..anchor.index() + 1));
                }
                Some(anchor) if is_companion(anchor, companions, view) => return Found::Elsewhere,
                _ => glob,
            },
            What::Marc { spec, .. } if spec.is_leader => {
                let text = view.record.leader().and_then(|leader| part_of(spec, leader));
                return text.map_or(Found::Nothing, |text| Found::Text(None, text));
            }
            What::Marc { spec, .. } => {
                let field = anchor.and_then(|anchor| view.record.marc_field(anchor.marc_field()?));
                let here = field.filter(|field| spec.tag.as_ref().is_none_or(|tag| tag.matches(field.tag())));
                match (here, &spec.part, &spec.tag) {
                    (Some(field), MarcPart::Indicator(which), _) => {
                        let found = indicator(field, *which);
                        return found.map_or(Found::Nothing, |(first, text)| Found::Text(Some(first), text));
                    }
                    (Some(field), ..) => return Found::Values(view.stretch(field.indices())),
                    (None, _, None) => return Found::Nothing,
                    (None, MarcPart::Indicator(_), _) => return Found::Elsewhere,
                    (None, _, Some(tag)) => tag,
                }
            }
            What::Special(_) => return Found::Nothing,
        };
        match glob {
            Glob::Exact(key) => Found::Values(view.chain(*key)),
            Glob::Pattern(_) => Found::Elsewhere,
        }
    }

    /// What it takes of a value whose key it has.
    #[inline(always)]
    fn text_of<'v>(&self, value: Value<'v>) -> Option<&'v str> {
        match &self.what {
            What::Field { language, .. } => is_selected(value, language).then(|| value.text()),
            What::Marc { spec, codes } if codes.has(value.code()) => {
                let text = part_of(spec, value.text())?;
                if value.code().is_some() {
                    Some(trim(text)).filter(|text| !text.is_empty())
                } else {
                    Some(text)
                }
            }
            _ => None,
        }
    }

    /// Walks the values of a group, those whose key fits a wildcard, or the indicators of several fields.
    #[inline(never)]
    fn search<'v>(
        &self,
        view: View<'v>,
        anchor: Option<Value<'v>>,
        most: usize,
        visit: &mut dyn FnMut(Option<Value<'v>>, &'v str) -> bool,
    ) -> bool {
        let Some(glob) = self.glob() else { return false };
        let mut last_field = None;
        let mut visit = |value: Value<'v>| match &self.what {
            What::Marc { spec, .. } if let MarcPart::Indicator(which) = spec.part => {
                // A field has one of each indicator, however many subfields it has.
                let field = value.marc_field().filter(|field| last_field.replace(*field) != Some(*field));
                let found = field.and_then(|field| indicator(view.record.marc_field(field)?, which));
                found.is_some_and(|(first, text)| visit(Some(first), text))
            }
            _ => self.text_of(value).is_some_and(|text| visit(Some(value), text)),
        };
        match (&self.what, anchor, glob) {
            (What::Field { companions, .. }, Some(anchor), _) if is_companion(anchor, companions, view) => {
                let keys = view.keys().iter().filter(|key| glob.matches(**key));
                keys.flat_map(|key| view.partners(*key, anchor, true)).any(visit)
            }
            (.., Glob::Exact(key)) => view.values(*key).take(most).any(visit),
            _ => matching(view, glob, most)
                .iter()
                .any(|(_, index)| view.record.value(*index).is_some_and(&mut visit)),
        }
    }
}

/// The values whose key matches: in the record's order, or by number for a `#`.
fn matching(view: View<'_>, glob: &Glob, most: usize) -> SmallVec<[(Option<u32>, usize); 8]> {
    let mut values = SmallVec::new();
    for key in view.keys().iter().filter(|key| glob.matches(**key)) {
        let number = glob.number(*key);
        view.values(*key).take(most).for_each(|value| values.push((number, value.index())));
    }
    values.sort_unstable();
    values
}

/// An empty value only holds a placeholder's position. `pt` selects `pt-BR` too.
#[inline]
fn is_selected(value: Value<'_>, language: &Option<String>) -> bool {
    let is_in = |wanted: &str| {
        let split = value.language().and_then(|tag| tag.split_at_checked(wanted.len()));
        split.is_some_and(|(code, rest)| {
            code.eq_ignore_ascii_case(wanted) && (rest.is_empty() || rest.starts_with('-'))
        })
    };
    !value.text().is_empty() && language.as_deref().is_none_or(is_in)
}

/// A value with no group, among others of its family that have one, stands alone: it takes nobody else's role.
#[inline]
fn is_companion(anchor: Value<'_>, companions: &[Name], view: View<'_>) -> bool {
    companions.contains(&anchor.name())
        && (anchor.group().is_some() || companions.iter().any(|name| view.has_groups(*name)))
}
