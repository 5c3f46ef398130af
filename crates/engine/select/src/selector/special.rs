//! Selectors in parentheses: what is known about the value at hand and the record.

use std::borrow::Cow;
use std::sync::LazyLock;

use depara_values::guess_language;
use jiff::Timestamp;

use crate::{Item, Scope};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Special {
    Value,
    Language,
    WrittenIn,
    Scheme,
    Field,
    Code,
    Position,
    Role,
    Id,
    Today,
}

const NAMES: [(&str, Special); 10] = [
    ("(value)", Special::Value),
    ("(language)", Special::Language),
    ("(written-in)", Special::WrittenIn),
    ("(scheme)", Special::Scheme),
    ("(field)", Special::Field),
    ("(code)", Special::Code),
    ("(position)", Special::Position),
    ("(role)", Special::Role),
    ("(id)", Special::Id),
    ("(today)", Special::Today),
];

/// Read once, so that a run that passes midnight has one date.
static TODAY: LazyLock<String> = LazyLock::new(|| {
    let fixed = std::env::var("SOURCE_DATE_EPOCH").ok().and_then(|seconds| seconds.trim().parse().ok());
    let now = fixed.and_then(|seconds| Timestamp::from_second(seconds).ok()).unwrap_or_else(Timestamp::now);
    now.to_string().chars().take("2026-03-01".len()).collect()
});

/// Today as `2026-03-01`, which `SOURCE_DATE_EPOCH` sets.
pub fn today() -> &'static str {
    &TODAY
}

impl Special {
    pub(super) fn named(text: &str) -> Option<Special> {
        NAMES.iter().find(|(name, _)| *name == text).map(|(_, special)| *special)
    }

    pub(super) fn names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().map(|(name, _)| *name).chain(["(target)", "(all)"])
    }

    pub(super) fn text<'r>(self, scope: &Scope<'_, 'r>) -> Option<Cow<'r, str>> {
        let text = match self {
            Special::Id => scope.source.record.id(),
            Special::Today => &TODAY,
            Special::Value => scope.at?.text,
            Special::Language => scope.at?.language?,
            Special::WrittenIn => scope.at?.written_in()?,
            Special::Scheme => scope.at?.anchor?.scheme()?,
            Special::Field => scope.at?.field()?.as_str(),
            Special::Code => scope.at?.field()?.as_str().rsplit_once('$')?.1,
            Special::Role => match scope.at?.role {
                Some(role) => role.as_str(),
                None => scope.source.record.value(scope.at?.relator? as usize)?.text(),
            },
            Special::Position => return Some(scope.at?.position.to_string().into()),
        };
        (!text.is_empty()).then_some(text.into())
    }
}

impl<'r> Item<'r> {
    /// Its language if it has one; else the one that its words show.
    pub fn written_in(&self) -> Option<&'r str> {
        self.language.or_else(|| guess_language(self.text))
    }
}
