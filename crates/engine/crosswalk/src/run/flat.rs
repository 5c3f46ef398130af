//! Writing named fields.

use depara_profile::Field;
use depara_record::{Name, Value, trim};
use depara_select::{Item, Layout, Selector};

use super::{Outer, Run};
use crate::rule::{Rule, Setting};
use crate::target::Target;

/// A field's first values are searched for a repeat, and the later ones are hashed.
const SEARCHED: usize = 24;

#[inline(always)]
fn keeps_groups(name: Name, field: Option<&Field>) -> bool {
    match field {
        Some(field) => field.group.is_some(),
        None => depara_record::item::is_item_field(name),
    }
}

impl<'r> Run<'_, 'r> {
    #[inline]
    pub(super) fn has(&self, name: Name) -> bool {
        self.state.index.count(name) > 0
    }

    /// Inside a group, only that group's values fill a grouped field.
    pub(super) fn has_in_group(&self, name: Name, outer: &Outer<'_, 'r>) -> bool {
        match outer.group.filter(|_| keeps_groups(name, self.crosswalk.to.field(name))) {
            Some(group) => {
                self.out.values().rev().take(SEARCHED).any(|v| v.name() == name && v.group() == Some(group))
            }
            None => self.has(name),
        }
    }

    /// Whether a field has this very value, so that writing it would add nothing.
    pub(super) fn has_value(&self, name: Name, item: Option<&Item<'r>>) -> bool {
        let is_it = |value: Value<'_>, item: &Item<'r>| {
            value.has_text(trim(item.text)) && (item.language.is_none() || value.language() == item.language)
        };
        item.is_some_and(|item| self.target().values(name).take(SEARCHED).any(|value| is_it(value, item)))
    }

    /// The field that a target means for an item, with its number if it has one.
    #[inline(always)]
    pub(super) fn field_of(
        &self,
        target: &'r Target,
        item: Option<&Item<'r>>,
        outer: &Outer<'_, 'r>,
    ) -> Option<(Name, Option<u32>)> {
        match target {
            Target::Field { name, .. } => Some((*name, None)),
            Target::Numbered(fields) => {
                self.numbered_field(fields, item, outer).map(|(number, name)| (name, Some(number)))
            }
            Target::Same => Some((self.same_field(item?)?, None)),
            Target::Marc(_) => None,
        }
    }

    /// The field with the outer value's number, or else the first that is free.
    fn numbered_field(
        &self,
        fields: &[(u32, Name)],
        item: Option<&Item<'r>>,
        outer: &Outer<'_, 'r>,
    ) -> Option<(u32, Name)> {
        let found = match outer.number {
            Some(number) => fields.iter().find(|(known, _)| *known == number),
            None => fields.iter().find(|(_, name)| !self.has(*name) || self.has_value(*name, item)),
        };
        found.copied()
    }

    /// The target's field of the name that an item's field or label has.
    fn same_field(&self, item: &Item<'r>) -> Option<Name> {
        let (name, profile) = (item.labelled.or(item.field())?, &self.crosswalk.to);
        let is_heading = self.crosswalk.from.layout() == Layout::Table;
        match profile.schema.position(name) {
            _ if profile.layout() == Layout::Table => Some(name),
            None if is_heading => {
                profile.schema.heading(name.as_str()).map(|(at, _)| profile.fields[at].name)
            }
            known => known.map(|_| name),
        }
    }

    #[inline(never)]
    pub(super) fn write_flat(
        &mut self,
        rule: &'r Rule,
        target: &'r Target,
        item: &Item<'r>,
        outer: &mut Outer<'_, 'r>,
    ) -> bool {
        let text = trim(item.text);
        let Some((name, number)) = self.field_of(target, Some(item), outer).filter(|_| !text.is_empty())
        else {
            return false;
        };
        let field = self.crosswalk.to.field(name);
        // A scheme or an authority holds only for the text that it came with.
        let own = item.anchor.filter(|anchor| {
            anchor.has_extras()
                && (anchor.scheme().is_some() || anchor.authority().is_some())
                && anchor.text().contains(text)
        });
        let language = match target {
            Target::Field { language: Some(language), .. } => language,
            _ => self.setting(&rule.language, item.language, item),
        };
        let scheme = self.setting(&rule.scheme, own.and_then(Value::scheme), item);
        let group = if keeps_groups(name, field) {
            self.group_for(item.anchor, outer, !rule.with.is_empty())
        } else {
            ""
        };
        self.take(item);
        self.trace(&rule.node, || Some((name.to_string(), text.to_owned())));
        let holds_names = number.is_none() && field.is_some_and(|field| field.holds_names);
        let namesake = if holds_names { self.namesake(name, text, item) } else { 0 };
        let repeat =
            if self.has(name) { self.find_repeat(name, text, language, group, namesake) } else { None };
        if let Some(first) = repeat {
            self.merge_into(first);
        } else {
            let value = self.out.push(name, text).origins(&self.state.origins);
            let is_bare = language.is_empty() && scheme.is_empty() && group.is_empty();
            let value = if is_bare { value } else { value.language(language).scheme(scheme).group(group) };
            if let Some(own) = own.filter(|own| own.has_text(text)) {
                value.authority(own.authority().unwrap_or_default()).confidence(own.confidence());
            }
            self.state.index.catch_up(self.out, Layout::Named);
        }
        if !rule.with.is_empty() {
            // What goes with a value that overflowed into `rest` has no number to take.
            let is_numbered = rule.to.iter().any(|to| matches!(to, Target::Numbered(_)));
            let number = number.or(outer.number).or(is_numbered.then_some(0));
            let group = if group.is_empty() { self.group_for(item.anchor, outer, true) } else { group };
            self.with(rule, Some(item), Outer { number, group: Some(group), ..Outer::default() });
        }
        true
    }

    /// Runs the `with` of a rule that writes nothing itself.
    pub(super) fn with_group(
        &mut self,
        rule: &'r Rule,
        item: Option<&Item<'r>>,
        outer: &mut Outer<'_, 'r>,
    ) -> bool {
        let group = self.group_for(item.and_then(|item| item.anchor), outer, true);
        let draft = outer.draft.as_deref_mut();
        self.with(rule, item, Outer { is_with: true, number: outer.number, group: Some(group), draft })
    }

    fn group_for(
        &mut self,
        anchor: Option<Value<'r>>,
        outer: &Outer<'_, 'r>,
        must_have_one: bool,
    ) -> &'r str {
        match outer.group.or(anchor.and_then(Value::group)) {
            Some(group) => group,
            None if must_have_one => {
                self.state.groups += 1;
                let mut group = bumpalo::collections::String::from_str_in("group-", self.source.arena());
                group.push_str(itoa::Buffer::new().format(self.state.groups));
                group.into_bump_str()
            }
            None => "",
        }
    }

    #[inline(always)]
    fn setting(&mut self, setting: &'r Setting, own: Option<&'r str>, item: &Item<'r>) -> &'r str {
        let given = match setting {
            Setting::Own => None,
            Setting::Constant(text) => Some(text.as_str()),
            Setting::From(selector) => self.qualifier(selector, item),
        };
        given.or(own).unwrap_or_default()
    }

    #[inline(never)]
    fn qualifier(&mut self, selector: &Selector, item: &Item<'r>) -> Option<&'r str> {
        let mut found = self.lists.pop().unwrap_or_default();
        selector.items(&self.scope(Some(item)), &mut found);
        let first = found.first().map(|first| (first.text, first.sources));
        found.clear();
        self.lists.push(found);
        let (text, sources) = first?;
        self.state.qualifiers.extend(sources.iter().map(|index| *index as usize));
        Some(trim(text))
    }

    /// The index of an equal value. If there is none, the next value written is taken to be this one.
    #[inline(never)]
    fn find_repeat(
        &mut self,
        name: Name,
        text: &str,
        language: &str,
        group: &str,
        namesake: usize,
    ) -> Option<usize> {
        let is_equal = |value: &Value<'_>| {
            value.has_text(text)
                && value.language().unwrap_or_default().split('-').eq(language.split(['-', '_']))
                && value.group().unwrap_or_default() == group
        };
        let found = self.target().values(name).take(SEARCHED).find(is_equal).map(Value::index);
        if namesake == 0 && (found.is_some() || self.state.index.count(name) < SEARCHED) {
            return found;
        }
        let next = self.out.len();
        let first = *self
            .state
            .written
            .entry((name, format!("{namesake}\0{language}\0{group}\0{text}")))
            .or_insert(next);
        (first != next).then_some(first)
    }
}
