//! Running a crosswalk on one record.

mod flat;
mod marc;
mod namesakes;
mod rules;
mod settle;

use depara_profile::Work;
use depara_record::{Name, Record};
use depara_select::{Index, Item, Layout, Scope, View};
use depara_yaml::{Node, Place};
use rustc_hash::FxHashMap;

use self::marc::{Draft, Position};
use self::settle::Candidates;
use crate::Crosswalk;
use crate::codes::OVERGROWN;
use crate::readings::Readings;

/// What a crosswalk did with a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Applied {
    /// The output record is ready.
    Mapped,
    /// A `skip` holds, and a finding says why.
    Skipped,
    /// The rules made the record too large, and a finding says which.
    Rejected,
}

/// One thing that a rule did with a value.
#[derive(Clone, Debug)]
pub struct Trace {
    /// Where the rule or the drop is written.
    pub place: Place,
    /// The indices, in the record as read, of the values concerned.
    pub origins: Vec<u32>,
    /// The field and the text that it wrote; `None` for a drop.
    pub written: Option<(String, String)>,
}

/// A worker's buffers for one crosswalk.
#[derive(Default)]
pub struct Scratch {
    /// Set it to `Some` to learn what each rule does.
    pub traces: Option<Vec<Trace>>,
    source: Index,
    /// For each generation of rules, the values that a younger one's `drop` hides.
    hidden: Vec<Vec<bool>>,
    /// The drops that may apply to each field, by [`Name::index`].
    drops: Vec<Option<Candidates>>,
    state: State,
    called: Vec<u64>,
    /// Empty lists, kept for their memory.
    lists: Vec<Vec<Item<'static>>>,
}

/// Empties lists, so that their memory can serve the items of another record.
fn recycled<'new>(lists: Vec<Vec<Item<'_>>>) -> Vec<Vec<Item<'new>>> {
    // Collecting a list into one of the same layout reuses its allocation.
    lists.into_iter().map(|list| list.into_iter().map_while(|_| None).collect()).collect()
}

/// What is known of the record being written.
#[derive(Default)]
struct State {
    index: Index,
    /// Whether a rule has written or dropped each source value.
    taken: Vec<bool>,
    /// Origins to add to written values at the end, which keeps merging linear.
    merged: Vec<(usize, u32)>,
    /// Where each text is, among those too many or too composite to search.
    written: FxHashMap<(Name, String), usize>,
    /// The people who have been written under each name, by field.
    namesakes: namesakes::Namesakes,
    positions: Vec<Position>,
    /// The source values that gave another its language or scheme.
    qualifiers: Vec<usize>,
    origins: Vec<u32>,
    groups: u32,
    /// How many origins the written values carry.
    weight: usize,
    overgrown: Option<Node>,
}

/// What the rules inside a `with` know of the value that they go with.
#[derive(Default)]
struct Outer<'o, 'r> {
    is_with: bool,
    /// The number of its target field.
    number: Option<u32>,
    group: Option<&'r str>,
    /// The MARC field that it opened.
    draft: Option<&'o mut Draft>,
}

struct Run<'w, 'r> {
    crosswalk: &'r Crosswalk,
    source: View<'r>,
    hidden: &'w [bool],
    out: &'w mut Record,
    state: &'w mut State,
    work: &'w mut Work,
    traces: &'w mut Option<Vec<Trace>>,
    /// Empty lists that earlier rules have done with.
    lists: Vec<Vec<Item<'r>>>,
    readings: Readings<'r>,
}

impl Crosswalk {
    /// Fills `out` from a record, and tells the ledger what is left behind.
    ///
    /// Past the first crosswalk of a chain, the ledger names the one that left a value.
    pub fn apply(
        &self,
        record: &Record,
        is_first: bool,
        out: &mut Record,
        scratch: &mut Scratch,
        work: &mut Work,
    ) -> Applied {
        let Scratch { traces, source: index, hidden, drops, state, lists, called } = scratch;
        let source = index.view(record, self.from.layout());
        let is_restricted = self.from.restricts(Scope::new(source));
        source.index.forget_verdicts();
        if let Some(finding) = self.skips.iter().find_map(|skip| skip.judge(Scope::new(source))) {
            work.findings.push(finding);
            return Applied::Skipped;
        }
        self.hide(source, hidden);
        state.start(source.record);
        out.derive_from(source.record);
        if is_restricted {
            out.restrict();
        }
        if self.to.layout() == Layout::Marc {
            self.start_marc(out);
        }
        let mut rules = self.dispatch.rules(source, called).map(|at| &self.rules[at]);
        // It goes round again only to give back an arena that the rules have made large.
        loop {
            let source = View { record, index };
            let idle = recycled(std::mem::take(lists));
            let mut run = Run {
                crosswalk: self,
                source,
                hidden: &[],
                out,
                state,
                work,
                traces,
                lists: idle,
                readings: Readings::default(),
            };
            for (rule, generation) in rules.by_ref() {
                run.hidden = hidden.get(*generation).map_or(&[], Vec::as_slice);
                run.rule(rule, None, &mut Outer::default());
                if let Some(rule) = run.state.overgrown.take() {
                    run.work.findings.push(OVERGROWN.finding().detail(rule.place()));
                    return Applied::Rejected;
                }
                if source.index.has_large_arena() {
                    break;
                }
            }
            if source.index.has_large_arena() {
                drop(run);
                index.empty_arena();
                continue;
            }
            run.hidden = &[];
            run.settle(drops, (!is_first).then_some(self.leaves));
            self.corrections.apply(run.out);
            *lists = recycled(run.lists);
            return Applied::Mapped;
        }
    }

    fn hide(&self, source: View<'_>, hidden: &mut Vec<Vec<bool>>) {
        hidden.resize(self.drops.first().map_or(0, |youngest| youngest.generation), Vec::new());
        for (generation, hidden) in hidden.iter_mut().enumerate() {
            let younger = || self.drops.iter().take_while(|drop| drop.generation > generation);
            hidden.clear();
            hidden.extend(
                source
                    .record
                    .values()
                    .map(|value| younger().any(|drop| drop.applies(value, Scope::new(source)))),
            );
        }
    }
}

impl State {
    fn start(&mut self, source: &Record) {
        self.index.clear();
        self.taken.clear();
        self.taken.resize(source.len(), false);
        self.merged.clear();
        self.written.clear();
        self.namesakes.clear();
        self.positions.clear();
        self.qualifiers.clear();
        (self.groups, self.weight) = (0, 0);
    }
}

impl<'r> Run<'_, 'r> {
    #[inline]
    fn target(&self) -> View<'_> {
        View { record: self.out, index: &self.state.index }
    }

    #[inline]
    fn scope<'a>(&'a self, at: Option<&'a Item<'r>>) -> Scope<'a, 'r> {
        Scope { source: self.source, target: Some(self.target()), at, hidden: self.hidden }
    }

    /// Marks an item's values as taken, and leaves their origins in `state.origins`.
    #[inline]
    fn take(&mut self, item: &Item<'r>) {
        let (source, State { taken, origins, weight, .. }) = (self.source.record, &mut *self.state);
        origins.clear();
        for index in item.sources.iter().map(|index| *index as usize) {
            let Some(value) = source.value(index) else { continue };
            taken[index] = true;
            match value.origins() {
                [only] => origins.push(*only),
                several => origins.extend_from_slice(several),
            }
        }
        *weight += origins.len();
    }

    /// Notes what a rule did with the item last taken.
    #[inline]
    fn trace(&mut self, rule: &Node, written: impl FnOnce() -> Option<(String, String)>) {
        if let Some(traces) = self.traces {
            traces.push(Trace {
                place: rule.place(),
                origins: self.state.origins.clone(),
                written: written(),
            });
        }
    }

    /// Adds the origins of the item last taken to a value that is already written.
    fn merge_into(&mut self, index: usize) {
        self.state.merged.extend(self.state.origins.iter().map(|origin| (index, *origin)));
    }
}
