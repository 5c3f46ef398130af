//! Finding a selector's texts in a record. Each shape has a small loop of its own, since most run only once or twice.

use depara_record::{MarcField, Name, Value, trim};
use smallvec::SmallVec;

use super::{Selector, Shape, What};
use crate::glob::Glob;
use crate::marcspec::{Codes, characters};
use crate::{MarcPart, MarcSpec, View};

/// Indicators are kept as characters, and selectors give texts.
const ASCII: &str =
    " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

impl Selector {
    /// Visits each selected text with its value, until a visit returns `true`. It looks at `most` values of a key.
    #[inline(always)]
    pub(super) fn walk<'v>(
        &self,
        view: View<'v>,
        anchor: Option<&Value<'v>>,
        most: usize,
        mut visit: impl FnMut(Option<Value<'v>>, &'v str) -> bool,
    ) -> bool {
        let (value, text) = match &self.shape {
            Shape::Field(key) => return walk_field(*key, view, anchor, most, visit),
            Shape::Subfields(tag, codes) => return walk_subfields((*tag, codes), view, anchor, most, visit),
            Shape::Other => return self.walk_other(view, anchor.copied(), most, &mut visit),
            Shape::Leader(start, end) => {
                (None, view.record.leader().and_then(|text| characters(text, &(*start..*end))))
            }
            Shape::Indicator(which) => {
                anchor.and_then(|anchor| indicator(field_of(view, *anchor)?, *which)).unzip()
            }
        };
        text.is_some_and(|text| visit(value, text))
    }

    #[inline(never)]
    fn walk_other<'v>(
        &self,
        view: View<'v>,
        anchor: Option<Value<'v>>,
        most: usize,
        visit: &mut dyn FnMut(Option<Value<'v>>, &'v str) -> bool,
    ) -> bool {
        match &self.what {
            What::Field { glob, language, companions } => {
                let mut visit =
                    |value: Value<'v>| is_selected(value, language) && visit(Some(value), value.text());
                match anchor {
                    Some(anchor) if glob.matches(view.key(anchor)) => visit(anchor),
                    Some(anchor) if is_companion(anchor, companions, view) => {
                        let keys = view.keys().iter().filter(|key| glob.matches(**key));
                        keys.flat_map(|key| view.partners(*key, anchor, true)).any(visit)
                    }
                    _ => each(view, glob, most, &mut visit),
                }
            }
            What::Marc { spec, .. } if spec.is_leader => view
                .record
                .leader()
                .and_then(|text| part_of(spec, text))
                .is_some_and(|text| visit(None, text)),
            What::Marc { spec, codes } => {
                let mut last_field = None;
                let mut visit = |value: Value<'v>| match spec.part {
                    // A field has one of each indicator, however many subfields it has.
                    MarcPart::Indicator(which) => {
                        let is_new =
                            std::mem::replace(&mut last_field, value.marc_field()) != value.marc_field();
                        let found = field_of(view, value)
                            .filter(|_| is_new)
                            .and_then(|field| indicator(field, which));
                        found.is_some_and(|(first, text)| visit(Some(first), text))
                    }
                    _ if !codes.has(value.code()) => false,
                    _ => part_of(spec, value.text())
                        .and_then(|text| tidy(value, text))
                        .is_some_and(|text| visit(Some(value), text)),
                };
                let is_named =
                    |field: &MarcField<'_>| spec.tag.as_ref().is_none_or(|tag| tag.matches(field.tag()));
                match anchor.and_then(|anchor| field_of(view, anchor)).filter(is_named) {
                    Some(field) => field.values().take(most).any(visit),
                    None => spec.tag.as_ref().is_some_and(|tag| each(view, tag, most, &mut visit)),
                }
            }
            What::Special(_) => false,
        }
    }
}

#[inline(never)]
fn walk_field<'v>(
    key: Name,
    view: View<'v>,
    anchor: Option<&Value<'v>>,
    most: usize,
    mut visit: impl FnMut(Option<Value<'v>>, &'v str) -> bool,
) -> bool {
    let values = match anchor.filter(|anchor| view.key(**anchor) == key) {
        Some(anchor) => view.stretch(anchor.index()..anchor.index() + 1),
        None => view.chain(key),
    };
    values.any_of(most, |value| !value.is_empty() && visit(Some(value), value.text()))
}

#[inline(never)]
fn walk_subfields<'v>(
    (tag, codes): (Option<Name>, &Codes),
    view: View<'v>,
    anchor: Option<&Value<'v>>,
    most: usize,
    mut visit: impl FnMut(Option<Value<'v>>, &'v str) -> bool,
) -> bool {
    let here = anchor.and_then(|anchor| field_of(view, *anchor));
    let values = match (here.filter(|field| tag.is_none_or(|tag| tag == field.tag())), tag) {
        (Some(field), _) => view.stretch(field.indices()),
        (None, Some(tag)) => view.chain(tag),
        (None, None) => return false,
    };
    values.any_of(most, |value| {
        codes.has(value.code()) && tidy(value, value.text()).is_some_and(|text| visit(Some(value), text))
    })
}

#[inline]
fn field_of<'v>(view: View<'v>, value: Value<'v>) -> Option<MarcField<'v>> {
    view.record.marc_field(value.marc_field()?)
}

/// A subfield's text is trimmed, and must not be empty. In a control field, blanks are codes.
#[inline(always)]
fn tidy<'t>(value: Value<'_>, text: &'t str) -> Option<&'t str> {
    if value.code().is_some() { Some(trim(text)).filter(|text| !text.is_empty()) } else { Some(text) }
}

/// A data field's first subfield, and one of its indicators.
#[inline]
fn indicator(field: MarcField<'_>, which: usize) -> Option<(Value<'_>, &'static str)> {
    let at = (*field.indicators()?.get(which)? as usize).checked_sub(' ' as usize)?;
    field.values().next().zip(ASCII.get(at..at + 1))
}

/// The positions that a spec names in a text, or else all of it.
fn part_of<'t>(spec: &MarcSpec, text: &'t str) -> Option<&'t str> {
    match &spec.part {
        MarcPart::Positions(positions) | MarcPart::Coded(_, positions) => characters(text, positions),
        _ => Some(text),
    }
}

/// Visits the values whose key matches: in the record's order, or by number for a `#`.
#[inline]
fn each<'v>(view: View<'v>, glob: &Glob, most: usize, visit: &mut dyn FnMut(Value<'v>) -> bool) -> bool {
    match glob {
        Glob::Exact(key) => view.chain(*key).any_of(most, visit),
        Glob::Pattern(_) => {
            matching(view, glob, most).iter().filter_map(|(_, index)| view.record.value(*index)).any(visit)
        }
    }
}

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
pub(super) fn is_selected(value: Value<'_>, language: &Option<String>) -> bool {
    let is_in = |wanted: &str| {
        let split = value.language().and_then(|tag| tag.split_at_checked(wanted.len()));
        split.is_some_and(|(code, rest)| {
            code.eq_ignore_ascii_case(wanted) && (rest.is_empty() || rest.starts_with('-'))
        })
    };
    !value.is_empty() && language.as_deref().is_none_or(is_in)
}

/// A value with no group, among others of its family that have one, stands alone: it takes nobody else's role.
#[inline]
pub(super) fn is_companion(anchor: Value<'_>, companions: &[Name], view: View<'_>) -> bool {
    companions.contains(&anchor.name())
        && (anchor.group().is_some() || companions.iter().any(|name| view.has_groups(*name)))
}
