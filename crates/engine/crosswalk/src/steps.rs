//! Steps: what a rule does to its values. To add one, write its file and give it a line in `STEPS`.

mod apart;
mod r#as;
mod capture;
mod case;
mod credited;
mod cut;
mod date;
mod dates;
mod invert_name;
mod isbd;
mod join;
mod keep;
mod label;
mod lookup;
mod names;
mod nonfiling;
mod only;
mod parse;
mod prefer_language;
mod replace;
mod role;
mod split;
mod strip_html;
mod strip_marks;
mod swap;
mod template;
mod trim;
mod unique;

use std::borrow::Cow;

use depara_grammar::PARSERS;
use depara_profile::Profile;
use depara_record::{Finding, Ledger, MAX_VALUES, Name, Remark, Result, cap_findings};
use depara_select::{Item, Scope};
use depara_yaml::Node;

pub(crate) use self::join::{by_code, join_subfields};
use crate::codes::NO_ARGUMENT;
use crate::compiler::{Compiler, definition};
use crate::readings::Readings;

/// How far rules may grow a record.
pub(crate) const MAX_BYTES: usize = 64 << 20;

type Made = Result<Box<dyn Step>>;

/// How a step is made: from its name alone, from what follows its name, or either way.
#[derive(Clone, Copy)]
enum Maker {
    Bare(fn() -> Box<dyn Step>),
    /// From its name alone, with the run's vocabularies.
    Worded(fn(&Compiler<'_>) -> Box<dyn Step>),
    Parser(&'static depara_grammar::Parser),
    With(fn(&Node, &Compiler<'_>) -> Made),
    Either(fn(Option<&Node>) -> Made),
}

static STEPS: &[(&str, Maker)] = &[
    ("after", Maker::With(cut::after)),
    ("apart", Maker::Bare(apart::new)),
    ("as", Maker::With(r#as::new)),
    ("before", Maker::With(cut::before)),
    ("capture", Maker::With(capture::first)),
    ("case", Maker::With(case::new)),
    ("characters", Maker::With(cut::characters)),
    ("credited", Maker::With(credited::new)),
    ("date", Maker::Bare(date::new)),
    ("dates", Maker::With(dates::new)),
    ("direct-name", Maker::Worded(invert_name::direct)),
    ("find-all", Maker::With(capture::all)),
    ("first", Maker::Bare(keep::first)),
    ("invert-name", Maker::Worded(invert_name::new)),
    ("isbd", Maker::Bare(isbd::new)),
    ("join", Maker::With(join::new)),
    ("label", Maker::Bare(label::new)),
    ("last", Maker::Bare(keep::last)),
    ("lookup", Maker::With(lookup::new)),
    ("names", Maker::Worded(names::new)),
    ("new-names", Maker::With(credited::new_names)),
    ("nonfiling", Maker::With(nonfiling::new)),
    ("only", Maker::With(only::new)),
    ("prefer-language", Maker::With(prefer_language::new)),
    ("replace", Maker::With(replace::new)),
    ("rest", Maker::Bare(keep::rest)),
    ("role", Maker::With(role::new)),
    ("split", Maker::With(split::new)),
    ("strip-html", Maker::Bare(strip_html::new)),
    ("strip-marks", Maker::Bare(strip_marks::new)),
    ("strip-role", Maker::Worded(names::strip_role)),
    ("swap", Maker::With(swap::new)),
    ("template", Maker::With(template::new)),
    ("trim", Maker::Either(trim::new)),
    ("unique", Maker::Bare(unique::new)),
    ("unlabel", Maker::Bare(label::undo)),
];

/// What a step can see and say.
pub(crate) struct Env<'a, 'r> {
    pub(crate) scope: Scope<'a, 'r>,
    /// The crosswalk's source and target.
    pub(crate) profiles: (&'a Profile, &'a Profile),
    pub(crate) findings: &'a mut Vec<Finding>,
    pub(crate) ledger: &'a mut Ledger,
    pub(crate) readings: &'a mut Readings<'r>,
    /// The field that the rule writes, if it names one.
    pub(crate) to: Option<Name>,
}

impl<'r> Env<'_, 'r> {
    /// Tells the ledger that some words of an item now read as `text`, or with no text that they are a label.
    /// Any other word that a step lets go is listed as lost.
    #[inline]
    pub(crate) fn became(&mut self, item: &Item<'r>, words: &str, text: &str) {
        if !words.is_empty() && !std::ptr::eq(words, text) {
            self.remark(item, words, text);
        }
    }

    fn remark(&mut self, item: &Item<'r>, words: &str, text: &str) {
        let record = self.scope.source.record;
        for index in if words == text { &[] } else { item.sources } {
            let origins = record.value(*index as usize).map_or(&[][..], |value| value.origins());
            self.ledger.remark(origins, words, Remark::Became(text));
        }
    }

    /// Gives an item another form, given the part of its text that was read.
    #[inline]
    fn reform(&mut self, item: &mut Item<'r>, read: &str, form: &'r str) {
        if !std::ptr::eq(form, item.text) && form != item.text {
            self.became(item, read, form);
            item.text = form;
        }
    }

    /// A text that lasts as long as the record.
    #[inline]
    fn keep(&self, text: impl Into<Cow<'r, str>>) -> &'r str {
        self.scope.source.keep(&text.into())
    }

    /// The words of an item that a pattern spells out are labels: the `vol` of `vol\. (\d+)`.
    fn spelled_out(&mut self, item: &Item<'r>, pattern: &str) {
        const MOST_WORDS: usize = 200;
        let pattern = pattern.to_lowercase();
        let is_spelled = |word: &&str| {
            word.len() > 1
                && depara_values::tokens(&pattern).any(|(_, own)| {
                    own.eq_ignore_ascii_case(word) && !own.starts_with(|c: char| c.is_ascii_digit())
                })
        };
        for word in depara_values::tokens(item.text).take(MOST_WORDS).map(|(_, word)| word).filter(is_spelled)
        {
            self.became(item, word, "");
        }
    }

    fn find(&mut self, item: &Item<'r>, finding: Finding) {
        self.findings.push(item.blame(finding));
        cap_findings(self.findings);
    }
}

trait Step: Send + Sync {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>);

    /// Whether it brings in values of the source field with this key.
    fn takes_key(&self, _key: Name) -> bool {
        false
    }
}

/// A step that works on each text alone. A value for which it gives none is left out.
struct EachText<F>(F);

fn each_text(
    change: impl for<'t> Fn(&'t str) -> Option<Cow<'t, str>> + Send + Sync + 'static,
) -> Box<dyn Step> {
    Box::new(EachText(change))
}

impl<F: for<'t> Fn(&'t str) -> Option<Cow<'t, str>> + Send + Sync> Step for EachText<F> {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        change_each(items, |item| self.0(item.text).map(|text| item.text = env.keep(text)).is_some());
    }
}

/// A step that gives a text another form. It returns the part of the text that it read, and what that became.
struct EachForm<F>(F);

fn each_form(
    change: impl for<'t> Fn(&'t str) -> Option<(&'t str, Cow<'t, str>)> + Send + Sync + 'static,
) -> Box<dyn Step> {
    Box::new(EachForm(change))
}

impl<F: for<'t> Fn(&'t str) -> Option<(&'t str, Cow<'t, str>)> + Send + Sync> Step for EachForm<F> {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        change_each(items, |item| {
            self.0(item.text).map(|(read, form)| env.reform(item, read, env.keep(form))).is_some()
        });
    }
}

/// Changes each item, and keeps those for which `change` returns `true`. It stops once they are past the
/// limit: the record will be rejected, and the rest could fill the memory first.
#[inline(always)]
fn change_each<'r>(items: &mut Vec<Item<'r>>, mut change: impl FnMut(&mut Item<'r>) -> bool) {
    let mut bytes = 0;
    items.retain_mut(
        #[inline(always)]
        |item| {
            let is_kept = bytes > MAX_BYTES || change(item);
            bytes += if is_kept { item.text.len() } else { 0 };
            is_kept
        },
    );
}

/// Replaces each item by those that `make` adds for it.
#[inline]
fn replace_each<'r>(items: &mut Vec<Item<'r>>, mut make: impl FnMut(Item<'r>, &mut Vec<Item<'r>>)) {
    let count = items.len();
    for at in 0..count {
        if items.len() - count <= MAX_VALUES {
            make(items[at], items);
        }
    }
    items.drain(..count);
}

/// Replaces each item by the parts of its text that `parts` finds.
fn expand<'r>(items: &mut Vec<Item<'r>>, parts: impl Fn(&'r str, &mut dyn FnMut(&'r str))) {
    let most = items.len() + MAX_VALUES;
    replace_each(items, |item, items| {
        let (mut part, start) = (0_u16, items.len());
        parts(item.text, &mut |text| {
            part = part.saturating_add(1);
            let text = depara_record::trim(text);
            if !text.is_empty() && items.len() <= most {
                items.push(Item { part, text, ..item });
            }
        });
        items[start..].iter_mut().for_each(|item| item.parts = part);
    });
}

/// A rule's steps, with named lists spelled out.
#[derive(Default)]
pub(crate) struct Steps {
    steps: Vec<Box<dyn Step>>,
    joins: bool,
}

impl Steps {
    pub(crate) fn new(nodes: &[Node], compiler: &Compiler<'_>) -> Result<Steps> {
        let mut steps = Steps::default();
        steps.add(nodes, compiler, 0).map(|()| steps)
    }

    fn add(&mut self, nodes: &[Node], compiler: &Compiler<'_>, depth: usize) -> Result<()> {
        for node in nodes {
            node.within(depth)?;
            compiler.context.spend(10, node)?;
            let (name, argument) = match node.is_map().then(|| node.entries()).transpose()? {
                None => (node.text()?, None),
                Some([(name, argument)]) => {
                    (name.text()?, Some(argument).filter(|argument| !argument.is_null()))
                }
                Some(_) => {
                    return Err(
                        node.expected("one step in each item of the list", "um passo em cada item da lista")
                    );
                }
            };
            // A file's own list outranks a step of its name, so that a step added later breaks no file.
            if let Some(list) = definition(&compiler.parts.steps, name).filter(|_| argument.is_none()) {
                self.add(list.items(), compiler, depth + 1)?;
                continue;
            }
            let named = compiler.parts.steps.iter().filter_map(|(name, _)| name.as_text());
            let parsers = PARSERS.iter().map(|parser| (parser.name, Maker::Parser(parser)));
            let makers = STEPS.iter().copied().chain(parsers);
            let Some((_, maker)) = makers.clone().find(|(known, _)| *known == name) else {
                return Err(node.unknown(name, makers.map(|(name, _)| name).chain(named)));
            };
            self.joins |= matches!(name, "join" | "apart");
            self.steps.push(match (maker, argument) {
                (Maker::Bare(make), None) => make(),
                (Maker::Worded(make), None) => make(compiler),
                (Maker::Parser(parser), _) => parse::new(parser, argument, compiler)?,
                (Maker::With(make), Some(argument)) => make(argument, compiler)?,
                (Maker::Either(make), _) => make(argument)?,
                (Maker::With(_), None) => return Err(node.error(NO_ARGUMENT.finding().value(name))),
                (Maker::Bare(_) | Maker::Worded(_), Some(_)) => {
                    return Err(node.expected("the step's name alone", "apenas o nome do passo"));
                }
            });
        }
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// Whether one of them is `join` or `apart`, so that subfields must reach them one by one.
    pub(crate) fn joins(&self) -> bool {
        self.joins
    }

    pub(crate) fn takes_key(&self, key: Name) -> bool {
        self.steps.iter().any(|step| step.takes_key(key))
    }

    /// Runs the steps. Returns `false` if they grow the values past the limits.
    #[inline]
    pub(crate) fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) -> bool {
        for step in &self.steps {
            if items.is_empty() {
                break;
            }
            step.apply(items, env);
            let bytes = match &items[..] {
                [only] => only.text.len(),
                several => several.iter().map(|item| item.text.len()).sum(),
            };
            if items.len() > MAX_VALUES || bytes > MAX_BYTES {
                return false;
            }
        }
        true
    }
}
