//! Finding a record's values by field without searching.

use std::borrow::Cow;
use std::cell::RefCell;
use std::hash::BuildHasher;
use std::ops::Range;

use bumpalo::Bump;
use depara_record::{Name, Record, Value};
use depara_values::fold;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use crate::Layout;

const END: u32 = u32::MAX;

/// The occurrences that share a key.
#[derive(Clone, Copy)]
struct Chain {
    first: u32,
    last: u32,
    /// How many values they have.
    len: u32,
    has_groups: bool,
    /// The [`code_bit`] of each of their values.
    codes: u64,
}

const NO_CHAIN: Chain = Chain { first: END, last: END, len: 0, has_groups: false, codes: 0 };

/// A MARC field, or a value that is in none.
#[derive(Clone, Copy)]
struct Occurrence {
    key: Name,
    /// The indices of its values.
    start: u32,
    end: u32,
    /// The next with its key.
    next: u32,
    /// How many values with its key come before it.
    place: u32,
}

/// A bit that stands for a subfield code, and for a few other codes too.
#[inline]
fn code_bit(code: Option<char>) -> u64 {
    1 << (code.unwrap_or_default() as u32 % 64)
}

/// A longer chain is hashed before it is searched for a value's partners.
const SEARCHED: usize = 32;
/// An arena that has grown past this is given back.
const KEPT_ARENA_BYTES: usize = 1 << 20;

/// The values of one record, chained by key: a field's name, a MARC tag or a folded heading.
///
/// A worker keeps one for each stage, and reuses it for every record.
#[derive(Default)]
pub struct Index {
    chains: Vec<Chain>,
    keys: Vec<Name>,
    occurrences: Vec<Occurrence>,
    /// How many values it has seen.
    len: usize,
    /// 0, 1, 2 and so on, which gives each value a list of its own index.
    numbers: Vec<u32>,
    folded: Vec<Option<Name>>,
    /// What each named condition came to for this record.
    verdicts: RefCell<Vec<Option<bool>>>,
    /// For each long chain that has been asked, its values by their place or their group.
    partners: RefCell<FxHashMap<(Name, bool), Partners>>,
    /// The texts that rules make from this record.
    arena: Bump,
}

type Partners = FxHashMap<u64, SmallVec<[u32; 2]>>;

impl Index {
    /// Forgets the last record.
    pub fn clear(&mut self) {
        for key in self.keys.drain(..) {
            self.chains[key.index()] = NO_CHAIN;
        }
        self.len = 0;
        self.occurrences.clear();
        self.verdicts.get_mut().clear();
        self.partners.get_mut().clear();
        self.empty_arena();
    }

    /// Forgets the texts that rules have made.
    pub fn empty_arena(&mut self) {
        if self.has_large_arena() { self.arena = Bump::new() } else { self.arena.reset() }
    }

    /// Whether those texts take enough memory to be worth forgetting between two rules.
    #[inline]
    pub fn has_large_arena(&self) -> bool {
        self.arena.allocated_bytes() > KEPT_ARENA_BYTES
    }

    /// Indexes a record.
    pub fn view<'r>(&'r mut self, record: &'r Record, layout: Layout) -> View<'r> {
        self.clear();
        self.catch_up(record, layout);
        self.numbers.extend(self.numbers.len() as u32..record.len() as u32);
        View { record, index: self }
    }

    /// Indexes the values that a record has gained since the last call.
    #[inline]
    pub fn catch_up(&mut self, record: &Record, layout: Layout) {
        while let Some(value) = record.value(self.len) {
            match value.marc_field().and_then(|field| record.marc_field(field)) {
                Some(field) => {
                    let codes = field.values().fold(0, |codes, value| codes | code_bit(value.code()));
                    self.add(field.tag(), field.indices().end.max(self.len + 1), codes, false);
                }
                None => {
                    let key = if layout == Layout::Table { self.fold(value.name()) } else { value.name() };
                    self.add(key, self.len + 1, code_bit(value.code()), value.group().is_some());
                }
            }
        }
    }

    /// Adds the occurrence whose values run from the first not yet seen to `end`.
    #[inline(always)]
    fn add(&mut self, key: Name, end: usize, codes: u64, has_group: bool) {
        if self.chains.len() <= key.index() {
            self.chains.resize(key.index() + 1, NO_CHAIN);
        }
        let (at, chain) = (self.occurrences.len() as u32, &mut self.chains[key.index()]);
        match self.occurrences.get_mut(chain.last as usize) {
            Some(last) => last.next = at,
            None => {
                chain.first = at;
                self.keys.push(key);
            }
        }
        let (start, end) = (std::mem::replace(&mut self.len, end) as u32, end as u32);
        self.occurrences.push(Occurrence { key, start, end, next: END, place: chain.len });
        (chain.last, chain.len) = (at, chain.len + end - start);
        chain.codes |= codes;
        chain.has_groups |= has_group;
    }

    #[inline]
    fn occurrence(&self, value: Value<'_>) -> Option<&Occurrence> {
        let index = value.index() as u32;
        let holds = |found: &&Occurrence| (found.start..found.end).contains(&index);
        let likely = self.occurrences.get(value.marc_field().unwrap_or(value.index()));
        let sought = || self.occurrences.get(self.occurrences.partition_point(|other| other.end <= index));
        likely.filter(holds).or_else(sought)
    }

    #[inline(never)]
    fn fold(&mut self, heading: Name) -> Name {
        if self.folded.len() <= heading.index() {
            self.folded.resize(heading.index() + 1, None);
        }
        *self.folded[heading.index()].get_or_insert_with(|| Name::new(&heading_key(heading.as_str())))
    }

    /// How many values have a key.
    #[inline]
    pub fn count(&self, key: Name) -> usize {
        self.chains.get(key.index()).map_or(0, |chain| chain.len as usize)
    }

    /// Whether the record may have something that is needed. A `false` is sure.
    #[inline]
    pub fn may_have(&self, Needed { key, codes }: Needed) -> bool {
        self.chains.get(key.index()).is_some_and(|chain| chain.codes & codes != 0)
    }

    /// Forgets what named conditions came to, before another file's are judged.
    pub fn forget_verdicts(&self) {
        self.verdicts.borrow_mut().clear();
    }

    #[inline]
    pub(crate) fn verdict(&self, slot: usize) -> Option<bool> {
        self.verdicts.borrow().get(slot).copied().flatten()
    }

    pub(crate) fn note_verdict(&self, slot: usize, verdict: bool) {
        let mut verdicts = self.verdicts.borrow_mut();
        let len = verdicts.len().max(slot + 1);
        verdicts.resize(len, None);
        verdicts[slot] = Some(verdict);
    }
}

/// What a heading is compared by. One that is all punctuation stands for itself.
pub(crate) fn heading_key(heading: &str) -> String {
    Some(fold(heading)).filter(|key| !key.is_empty()).unwrap_or_else(|| heading.to_owned())
}

/// What a record must have for a selector to select anything: a key, with one of some subfield codes.
#[derive(Clone, Copy, Debug)]
pub struct Needed {
    pub(crate) key: Name,
    pub(crate) codes: u64,
}

impl Needed {
    /// The key.
    pub fn key(self) -> Name {
        self.key
    }
}

/// A record and its index.
#[derive(Clone, Copy)]
pub struct View<'r> {
    /// The record.
    pub record: &'r Record,
    /// Its index, which must have caught up with it.
    pub index: &'r Index,
}

/// Some values of a record: a stretch of them, and then those of a chain.
pub(crate) struct Values<'r> {
    view: View<'r>,
    stretch: Range<usize>,
    next: u32,
}

impl<'r> Values<'r> {
    /// Whether any of the first so many passes a test.
    #[inline(always)]
    pub(crate) fn any_of(self, mut most: usize, mut test: impl FnMut(Value<'r>) -> bool) -> bool {
        let Values { view, mut stretch, mut next } = self;
        loop {
            let count = stretch.len().min(most);
            for value in view.record.values_in(stretch.start..stretch.start + count) {
                if test(value) {
                    return true;
                }
            }
            most -= count;
            let Some(occurrence) = view.index.occurrences.get(next as usize).filter(|_| most > 0) else {
                return false;
            };
            (stretch, next) = (occurrence.start as usize..occurrence.end as usize, occurrence.next);
        }
    }
}

impl<'r> Iterator for Values<'r> {
    type Item = Value<'r>;

    #[inline(always)]
    fn next(&mut self) -> Option<Value<'r>> {
        if self.stretch.is_empty() {
            let occurrence = self.view.index.occurrences.get(self.next as usize)?;
            (self.stretch, self.next) = (occurrence.start as usize..occurrence.end as usize, occurrence.next);
        }
        self.stretch.start += 1;
        self.view.record.value(self.stretch.start - 1)
    }
}

impl<'r> View<'r> {
    /// The values that have a key, in order.
    #[inline]
    pub fn values(self, key: Name) -> impl Iterator<Item = Value<'r>> {
        self.chain(key)
    }

    #[inline(always)]
    pub(crate) fn chain(self, key: Name) -> Values<'r> {
        Values {
            view: self,
            stretch: 0..0,
            next: self.index.chains.get(key.index()).map_or(END, |chain| chain.first),
        }
    }

    #[inline(always)]
    pub(crate) fn stretch(self, stretch: Range<usize>) -> Values<'r> {
        Values { view: self, stretch, next: END }
    }

    /// Where the texts that are made from this record are kept, until the next.
    #[inline]
    pub fn arena(self) -> &'r Bump {
        &self.index.arena
    }

    /// A text that lasts as long as the arena. One that is borrowed for as long is not copied.
    #[inline]
    pub fn keep(self, text: &Cow<'r, str>) -> &'r str {
        if let Cow::Borrowed(text) = text { text } else { self.arena().alloc_str(text) }
    }

    /// A list that holds a value's index.
    #[inline]
    pub(crate) fn listed(self, index: usize) -> &'r [u32] {
        self.index.numbers.get(index).map_or(&[], std::slice::from_ref)
    }

    /// The keys that the record has, in the order of their first values.
    pub fn keys(self) -> &'r [Name] {
        &self.index.keys
    }

    /// The key of a value.
    #[inline]
    pub fn key(self, value: Value<'_>) -> Name {
        self.index.occurrence(value).map_or(value.name(), |occurrence| occurrence.key)
    }

    pub(crate) fn has_groups(self, key: Name) -> bool {
        self.index.chains.get(key.index()).is_some_and(|chain| chain.has_groups)
    }

    /// The values with a key that are in the same group as another value, or else in the same place.
    pub(crate) fn partners(self, key: Name, of: Value<'r>, by_group: bool) -> SmallVec<[Value<'r>; 2]> {
        let place = |value: Value<'_>| {
            self.index.occurrence(value).map_or(0, |own| own.place + value.index() as u32 - own.start)
        };
        let is_partner = |value: &Value<'_>| {
            if by_group { value.group() == of.group() } else { place(*value) == place(of) }
        };
        if self.index.count(key) <= SEARCHED {
            return self.values(key).filter(is_partner).collect();
        }
        let hash = |value: Value<'_>| {
            if by_group { FxBuildHasher.hash_one(value.group()) } else { place(value).into() }
        };
        let mut known = self.index.partners.borrow_mut();
        let hashed = known.entry((key, by_group)).or_insert_with(|| {
            let mut hashed = Partners::default();
            self.values(key)
                .for_each(|value| hashed.entry(hash(value)).or_default().push(value.index() as u32));
            hashed
        });
        let found = hashed.get(&hash(of)).into_iter().flatten();
        found.filter_map(|index| self.record.value(*index as usize)).filter(is_partner).collect()
    }
}
