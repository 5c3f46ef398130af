//! Finding a selector's texts in a record.

use depara_record::{MarcField, Name, Value, trim};
use smallvec::SmallVec;

use super::{Selector, What};
use crate::glob::Glob;
use crate::marcspec::characters;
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
        match &self.what {
            What::Field { glob, language, companions } => {
                walk_field((glob, language, companions), view, anchor, most, visit)
            }
            What::Marc { spec, .. } if spec.is_leader => view
                .record
                .leader()
                .and_then(|text| part_of(spec, text))
                .is_some_and(|text| visit(None, text)),
            What::Marc { spec, .. } if let MarcPart::Indicator(which) = spec.part => {
                // A field has one of each indicator, however many subfields it has.
                let mut last_field = None;
                each_in_marc(spec, view, anchor, most, move |value| {
                    let is_new = std::mem::replace(&mut last_field, value.marc_field()) != value.marc_field();
                    let found =
                        field_of(view, value).filter(|_| is_new).and_then(|field| indicator(field, which));
                    found.is_some_and(|(first, text)| visit(Some(first), text))
                })
            }
            What::Marc { spec, codes } => each_in_marc(
                spec,
                view,
                anchor,
                most,
                #[inline(always)]
                move |value| {
                    let text = codes.has(value.code()).then(|| tidy(value, part_of(spec, value.text())?));
                    text.flatten().is_some_and(|text| visit(Some(value), text))
                },
            ),
            What::Special(_) => false,
        }
    }
}

#[inline(never)]
fn walk_field<'v>(
    (glob, language, companions): (&Glob, &Option<String>, &[Name]),
    view: View<'v>,
    anchor: Option<&Value<'v>>,
    most: usize,
    mut visit: impl FnMut(Option<Value<'v>>, &'v str) -> bool,
) -> bool {
    let mut visit = move |value: Value<'v>| is_selected(value, language) && visit(Some(value), value.text());
    let values = match (anchor, glob) {
        (Some(anchor), _) if glob.matches(view.key(*anchor)) => {
            view.stretch(anchor.index()..anchor.index() + 1)
        }
        (Some(anchor), _) if is_companion(*anchor, companions, view) => {
            return each_partner(view, glob, *anchor, &mut visit);
        }
        (_, Glob::Exact(key)) => view.chain(*key),
        (_, Glob::Pattern(_)) => return each_matching(view, glob, most, &mut visit),
    };
    values.any_of(most, visit)
}

/// Visits the values of the field at hand if a spec names it, and else those of every field that it names.
#[inline(never)]
fn each_in_marc<'v>(
    spec: &MarcSpec,
    view: View<'v>,
    anchor: Option<&Value<'v>>,
    most: usize,
    mut visit: impl FnMut(Value<'v>) -> bool,
) -> bool {
    let here = anchor.and_then(|anchor| field_of(view, *anchor));
    let values = match (
        here.filter(|field| spec.tag.as_ref().is_none_or(|tag| tag.matches(field.tag()))),
        &spec.tag,
    ) {
        (Some(field), _) => view.stretch(field.indices()),
        (None, Some(Glob::Exact(tag))) => view.chain(*tag),
        (None, Some(glob)) => return each_matching(view, glob, most, &mut visit),
        (None, None) => return false,
    };
    values.any_of(most, visit)
}

/// Visits the values that are in the same group as another.
#[inline(never)]
fn each_partner<'v>(
    view: View<'v>,
    glob: &Glob,
    of: Value<'v>,
    visit: &mut dyn FnMut(Value<'v>) -> bool,
) -> bool {
    view.keys()
        .iter()
        .filter(|key| glob.matches(**key))
        .flat_map(|key| view.partners(*key, of, true))
        .any(visit)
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
#[inline]
fn part_of<'t>(spec: &MarcSpec, text: &'t str) -> Option<&'t str> {
    match &spec.part {
        MarcPart::Positions(positions) | MarcPart::Coded(_, positions) => characters(text, positions),
        _ => Some(text),
    }
}

/// Visits the values whose key fits a wildcard: in the record's order, or by number for a `#`.
#[inline(never)]
fn each_matching<'v>(
    view: View<'v>,
    glob: &Glob,
    most: usize,
    visit: &mut dyn FnMut(Value<'v>) -> bool,
) -> bool {
    let mut values = SmallVec::<[(Option<u32>, usize); 8]>::new();
    for key in view.keys().iter().filter(|key| glob.matches(**key)) {
        let number = glob.number(*key);
        view.values(*key).take(most).for_each(|value| values.push((number, value.index())));
    }
    values.sort_unstable();
    values.iter().filter_map(|(_, index)| view.record.value(*index)).any(visit)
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
