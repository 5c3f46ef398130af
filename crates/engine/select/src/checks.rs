//! What a condition asks of a selector's values.

use std::ops::RangeInclusive;
use std::sync::Arc;

use depara_grammar::{Bearer, Grammar};
use depara_record::{Result, holds};
use depara_values::{fold, folded_eq, folded_holds};
use depara_vocabulary::{Vocabulary, Wordings};
use depara_yaml::{Node, Pattern};

use crate::{Form, Layouts, Scope, Selector, Terms};

const KEYS: &[&str] = &[
    "is",
    "contains",
    "starts",
    "ends",
    "has-words",
    "first-words",
    "longer-than",
    "layout",
    "matches",
    "is-a",
    "ignoring",
    "same-as",
    "in",
    "column",
    "not-before",
    "present",
    "count",
    "at-least",
    "at-most",
    "as-many-as",
];

pub(crate) struct Test {
    checks: Box<[Check]>,
    /// What to take out of a value before the checks.
    ignored: Option<Box<Pattern>>,
    /// How many values must pass them all.
    wanted: RangeInclusive<usize>,
    /// The selector that has as many values as must pass, instead.
    peer: Option<Box<Selector>>,
    /// Whether there is more to it than one value that passes the checks.
    counts: bool,
}

enum Check {
    /// With a bit for each text of one byte that passes, as most of MARC's codes are.
    Is(Vec<Wanted>, u128),
    Contains(Vec<Wanted>),
    Starts(Vec<String>),
    Ends(Vec<String>),
    Words(Box<Wordings>),
    LongerThan(usize),
    Layout(Layouts),
    Matches(Vec<Pattern>),
    IsA(Vec<Sort>),
    SameAs {
        other: Box<Selector>,
        vocabulary: Option<Arc<Vocabulary>>,
        column: Option<String>,
    },
    NotBefore(Box<Selector>),
}

enum Wanted {
    Folded(String),
    /// A text that is all spaces or punctuation, such as a blank indicator.
    Exact(String),
}

enum Sort {
    Text(Box<Grammar>, fn(&Grammar, &str) -> bool),
    Form(Form),
}

impl Default for Test {
    fn default() -> Test {
        Test { checks: Box::default(), ignored: None, wanted: 1..=usize::MAX, peer: None, counts: false }
    }
}

impl Test {
    pub(crate) fn new(node: &Node, terms: &Terms<'_>) -> Result<Test> {
        if node.is_null() {
            return Err(node.expected(
                "a text or a test, such as {present: false}",
                "um texto ou um teste, como {present: false}",
            ));
        }
        if !node.is_map() {
            return Ok(Test { checks: Box::new([Check::is(node)?]), ..Test::default() });
        }
        node.keys(KEYS)?;
        let same_as = |other: &Node| {
            let vocabulary = node.read("in", |name| terms.vocabularies.get(name))?;
            let column = match (node.get("column"), &vocabulary) {
                (Some(column), Some(vocabulary)) => Some(vocabulary.column(column)?),
                (Some(_), None) => node.need("in").map(|_| None)?,
                (None, _) => None,
            };
            Ok(Check::SameAs { other: Selector::new(other, terms)?.into(), vocabulary, column })
        };
        if node.get("in").or(node.get("column")).is_some() {
            node.need("same-as")?;
        }
        let sorts =
            |sorts: &Node| sorts.items().iter().map(|sort| Sort::new(sort, terms)).collect::<Result<_>>();
        let owned = |list: &Node| Ok(list.texts()?.into_iter().map(str::to_owned).collect());
        let checks = [
            node.read("starts", owned)?.map(Check::Starts),
            node.read("ends", owned)?.map(Check::Ends),
            node.read("longer-than", Node::number)?.map(Check::LongerThan),
            node.read("layout", Layouts::new)?.map(Check::Layout),
            node.read("has-words", Node::texts)?
                .map(|words| Check::Words(Wordings::new(words, false).into())),
            node.read("first-words", Node::texts)?
                .map(|words| Check::Words(Wordings::new(words, true).into())),
            node.read("is", Check::is)?,
            node.read("contains", Wanted::list)?.map(Check::Contains),
            node.read("matches", |list| list.items().iter().map(Pattern::new).collect())?.map(Check::Matches),
            node.read("is-a", sorts)?.map(Check::IsA),
            node.read("same-as", same_as)?,
            node.read("not-before", |other| Selector::new(other, terms))?
                .map(|other| Check::NotBefore(other.into())),
        ];
        let none = (node.read("present", Node::truth)? == Some(false)).then_some(0);
        let count = node.read("count", Node::number)?.or(none);
        let most = count.or(node.read("at-most", Node::number)?);
        let least = count.or(node.read("at-least", Node::number)?).unwrap_or(usize::from(most.is_none()));
        let (ignored, wanted) =
            (node.read("ignoring", Pattern::new)?.map(Box::new), least..=most.unwrap_or(usize::MAX));
        let peer = node.read("as-many-as", |peer| Selector::new(peer, terms))?.map(Box::new);
        let counts = wanted != (1..=usize::MAX) || peer.is_some() || ignored.is_some();
        Ok(Test {
            checks: Vec::from_iter(checks.into_iter().flatten()).into(),
            ignored,
            wanted,
            peer,
            counts,
        })
    }

    #[inline(always)]
    pub(crate) fn holds(&self, selector: &Selector, scope: &Scope<'_, '_>) -> bool {
        if selector.is_absent(scope) {
            return *self.wanted.start() == 0;
        }
        if self.counts { self.counts_right(selector, scope) } else { self.any_passes(selector, scope) }
    }

    #[inline(never)]
    fn any_passes(&self, selector: &Selector, scope: &Scope<'_, '_>) -> bool {
        selector.any(scope, move |text| self.passes(text, scope))
    }

    #[inline(always)]
    fn passes(&self, text: &str, scope: &Scope<'_, '_>) -> bool {
        match (&self.checks[..], text.as_bytes()) {
            ([], _) => true,
            ([Check::Is(_, codes)], [code]) => codes >> (code & 0x7f) & 1 == 1,
            _ => self.passes_all(text, scope),
        }
    }

    #[inline(never)]
    fn passes_all(&self, text: &str, scope: &Scope<'_, '_>) -> bool {
        self.checks.iter().all(|check| check.passes(text, scope))
    }

    #[inline(never)]
    fn counts_right(&self, selector: &Selector, scope: &Scope<'_, '_>) -> bool {
        let wanted = self.peer.as_ref().map_or(self.wanted.clone(), |peer| {
            let mut count = 0;
            peer.any(scope, |_| {
                count += 1;
                false
            });
            count..=count
        });
        let enough = if *wanted.end() == usize::MAX { *wanted.start() } else { wanted.end() + 1 };
        let mut passed = 0;
        selector.any(scope, |text| {
            let passes = |text: &str| self.passes(text, scope);
            passed += usize::from(match &self.ignored {
                Some(ignored) => passes(&ignored.replace(text, "", text.len())),
                None => passes(text),
            });
            passed >= enough
        });
        wanted.contains(&passed)
    }

    pub(crate) fn selectors(&self) -> impl Iterator<Item = &Selector> {
        self.peer.as_deref().into_iter().chain(self.checks.iter().filter_map(|check| match check {
            Check::SameAs { other, .. } | Check::NotBefore(other) => Some(&**other),
            _ => None,
        }))
    }
}

impl Check {
    fn is(node: &Node) -> Result<Check> {
        let any = Wanted::list(node)?;
        let bits = |wanted: &Wanted| match wanted {
            Wanted::Folded(text) | Wanted::Exact(text) => match *text.as_bytes() {
                [code] => 1 << code | 1 << code.to_ascii_uppercase(),
                _ => 0,
            },
        };
        let codes = any.iter().fold(0, |codes, wanted| codes | bits(wanted));
        Ok(Check::Is(any, codes))
    }

    #[inline(always)]
    fn passes(&self, text: &str, scope: &Scope<'_, '_>) -> bool {
        match self {
            Check::Is(any, _) => any.iter().any(|wanted| match wanted {
                Wanted::Folded(key) => folded_eq(text, key),
                Wanted::Exact(exact) => text == exact,
            }),
            Check::Contains(any) => any.iter().any(|wanted| match wanted {
                Wanted::Folded(key) => folded_holds(text, key),
                Wanted::Exact(exact) => holds(text, exact),
            }),
            Check::Starts(any) => any
                .iter()
                .any(|start| text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start))),
            Check::Ends(any) => any.iter().any(|end| {
                let own = text.len().checked_sub(end.len()).and_then(|at| text.get(at..));
                own.is_some_and(|own| own.eq_ignore_ascii_case(end))
            }),
            Check::Words(words) => words.are_in(text),
            Check::LongerThan(count) => {
                text.len() > *count && (text.is_ascii() || text.chars().nth(*count).is_some())
            }
            Check::Layout(layouts) => layouts.fit(text),
            Check::Matches(any) => any.iter().any(|pattern| pattern.is_match(text)),
            Check::IsA(any) => any.iter().any(|sort| match sort {
                Sort::Text(grammar, test) => test(grammar, text),
                Sort::Form(form) => form.fits(text),
            }),
            Check::SameAs { other, vocabulary: Some(vocabulary), column: None } => vocabulary
                .find(text)
                .is_some_and(|term| other.any(scope, |other| vocabulary.find(other) == Some(term))),
            Check::SameAs { other, vocabulary, column } => {
                let key = fold(text);
                other.any(scope, |other| match vocabulary.as_ref().zip(column.as_ref()) {
                    Some((vocabulary, column)) => vocabulary
                        .find(other)
                        .and_then(|term| term.get(column))
                        .is_some_and(|cell| folded_eq(cell, &key)),
                    None => folded_eq(other, &key),
                })
            }
            Check::NotBefore(other) => !other.any(scope, |other| is_before(text, other)),
        }
    }
}

/// Compares two W3CDTF dates as far as both go, so that a year is not before a day in it.
fn is_before(one: &str, other: &str) -> bool {
    let is_date = |text: &str| text.len() >= 4 && text.bytes().take(4).all(|byte| byte.is_ascii_digit());
    let shared = one.len().min(other.len());
    is_date(one) && is_date(other) && one.as_bytes()[..shared] < other.as_bytes()[..shared]
}

impl Wanted {
    fn list(node: &Node) -> Result<Vec<Wanted>> {
        let wanted = |text: &str| match fold(text) {
            key if key.is_empty() => Wanted::Exact(text.to_owned()),
            key => Wanted::Folded(key),
        };
        Ok(node.texts()?.into_iter().map(wanted).collect())
    }
}

impl Sort {
    fn new(node: &Node, terms: &Terms<'_>) -> Result<Sort> {
        let test: fn(&Grammar, &str) -> bool = match node.as_text() {
            Some("person") => Grammar::is_person,
            Some("organisation") => |grammar, text| grammar.name(text).bearer == Bearer::Body,
            Some("place") => Grammar::is_place,
            Some("thesis-note") => Grammar::is_thesis_note,
            Some("credits") => Grammar::is_only_credits,
            _ => return Form::new(node, terms.vocabularies).map(Sort::Form),
        };
        Ok(Sort::Text(Grammar::new(terms.vocabularies).into(), test))
    }
}
