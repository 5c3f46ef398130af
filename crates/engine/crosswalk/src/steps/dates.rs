//! `dates`: tells apart the dates of simple Dublin Core, where DSpace puts the moment of deposit beside the rest.
//!
//! A value of a qualified field, such as `dcterms.issued`, is what its field says, and is taken for what is asked.

use depara_select::Item;
use depara_yaml::Node;
use rustc_hash::FxHashMap;

use super::{Env, Made, Step};
use crate::codes::{AMBIGUOUS_DATE, ONLY_DEPOSIT, RELEASE_GUESSED};
use crate::compiler::Compiler;

const EMBARGO_END: &str = "info:eu-repo/date/embargoEnd/";
const DAY: usize = "2016-05-02".len();

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dates {
    Issued,
    Deposit,
    EmbargoEnd,
    /// The end of an embargo, or else the latest date. It is for a record known to be under embargo.
    Release,
}

pub(super) fn new(node: &Node, _: &Compiler<'_>) -> Made {
    let names = [
        ("issued", Dates::Issued),
        ("deposit", Dates::Deposit),
        ("embargo-end", Dates::EmbargoEnd),
        ("release", Dates::Release),
    ];
    Ok(Box::new(node.choice(&names)?))
}

fn is_unqualified(item: &Item<'_>) -> bool {
    item.field().is_some_and(|field| {
        field.as_str().rsplit('.').next().is_some_and(|last| last.eq_ignore_ascii_case("date"))
    })
}

fn year(text: &str) -> Option<u16> {
    text.get(..4).filter(|year| year.bytes().all(|byte| byte.is_ascii_digit()))?.parse().ok()
}

/// What follows the `T` of a date with a time.
fn time(text: &str) -> Option<&str> {
    year(text).and(text.get(DAY..)?.strip_prefix('T'))
}

/// Compares the days of two dates as far as both go.
fn is_before(one: &str, other: &str) -> bool {
    let shared = one.len().min(other.len()).min(DAY);
    year(one).and(year(other)).is_some() && one.as_bytes()[..shared] < other.as_bytes()[..shared]
}

/// A record's dates, by what their text shows them to be.
struct Sorted<'a, 'r> {
    stamps: Vec<&'a Item<'r>>,
    ends: Vec<&'a Item<'r>>,
    others: Vec<&'a Item<'r>>,
}

impl<'a, 'r> Sorted<'a, 'r> {
    fn new(items: &'a [Item<'r>]) -> Self {
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        items.iter().for_each(|item| *counts.entry(item.text).or_default() += 1);
        let time_of = |item: &'a Item<'r>| time(item.text).filter(|_| is_unqualified(item));
        // Other systems write a day as its midnight in some time zone, once.
        let is_plainly_a_stamp = |item: &'a Item<'r>| {
            time_of(item).is_some_and(|time| {
                counts[item.text] > 1 || (time.ends_with('Z') && time.get(2..8) != Some(":00:00"))
            })
        };
        let days =
            items.iter().map(|item| item.text).filter(|text| year(text).is_some() && time(text).is_none());
        let earliest = days.min().filter(|_| !items.iter().any(is_plainly_a_stamp));
        let is_stamp = |item: &&'a Item<'r>| {
            is_plainly_a_stamp(item)
                || time_of(item).and(earliest).is_some_and(|day| is_before(day, item.text))
        };
        let (stamps, rest): (Vec<_>, Vec<&Item<'r>>) = items.iter().partition(is_stamp);
        let (ends, others) = rest.into_iter().partition(|item| item.text.starts_with(EMBARGO_END));
        Sorted { stamps, ends, others }
    }

    fn deposit(&self) -> Option<&'a Item<'r>> {
        self.stamps.iter().copied().min_by_key(|stamp| stamp.text)
    }

    fn unqualified(&self) -> impl Iterator<Item = &'a Item<'r>> {
        self.others.iter().copied().filter(|item| is_unqualified(item))
    }

    /// The first date if its field says what it is. Otherwise the earliest, since the rest follow publication.
    fn issued(&self) -> Option<&'a Item<'r>> {
        if let Some(first) = self.others.first().filter(|first| !is_unqualified(first)) {
            return Some(first);
        }
        // A journal's issue may be dated a little after its articles were deposited.
        let last_year = self.deposit().and_then(|stamp| year(stamp.text)).map(|year| year + 1);
        let may_be = |item: &&Item<'_>| year(item.text).zip(last_year).is_none_or(|(own, last)| own <= last);
        let earlier = |one: &'a Item<'r>, other: &'a Item<'r>| {
            if is_before(other.text, one.text) { other } else { one }
        };
        let qualified = || self.others.iter().copied().find(|item| !is_unqualified(item));
        self.unqualified().filter(may_be).reduce(earlier).or_else(qualified)
    }

    /// Another date that could be the one of publication.
    fn rival(&self, issued: &Item<'_>) -> Option<&'a Item<'r>> {
        let deposit = self.deposit();
        let is_late = |item: &Item<'_>| deposit.is_some_and(|stamp| is_before(stamp.text, item.text));
        let differs = |one: &str, other: &str| !one.starts_with(other) && !other.starts_with(one);
        let is_rival = |item: &&Item<'_>| {
            differs(item.text, issued.text) && deposit.is_none_or(|stamp| differs(item.text, stamp.text))
        };
        self.unqualified()
            .find(is_rival)
            .or(deposit.filter(|_| is_late(issued)))
            .filter(|_| is_unqualified(issued))
    }

    fn embargo_end(&self) -> Option<&'a Item<'r>> {
        self.ends.iter().chain(self.others.iter().filter(|item| !is_unqualified(item))).next().copied()
    }

    /// The latest date, if it follows both publication and deposit.
    fn latest(&self) -> Option<&'a Item<'r>> {
        let latest =
            self.unqualified().filter(|item| year(item.text).is_some()).max_by_key(|item| item.text)?;
        let mut earlier = self.issued().into_iter().chain(self.deposit());
        earlier.all(|earlier| is_before(earlier.text, latest.text)).then_some(latest)
    }
}

impl Step for Dates {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        if *self == Dates::Issued && matches!(&items[..], [only] if only.text.len() <= DAY) {
            return;
        }
        let sorted = Sorted::new(items);
        let (chosen, doubt) = match (self, sorted.issued(), sorted.embargo_end()) {
            (Dates::Deposit, ..) => (sorted.deposit(), None),
            (Dates::Issued, Some(issued), _) => (
                Some(issued),
                sorted.rival(issued).map(|rival| (issued, AMBIGUOUS_DATE.finding().detail(rival.text))),
            ),
            (Dates::Issued, None, _) => (None, sorted.deposit().map(|stamp| (stamp, ONLY_DEPOSIT.finding()))),
            (Dates::Release, _, None) => {
                (sorted.latest(), sorted.latest().map(|guess| (guess, RELEASE_GUESSED.finding())))
            }
            (Dates::EmbargoEnd | Dates::Release, _, stated) => (stated, None),
        };
        // Several rules may ask the same of one record.
        if let Some((item, doubt)) = doubt
            && env.findings.iter().all(|known| known.code.id != doubt.code.id)
        {
            let left_empty = env.to.filter(|_| doubt.code == ONLY_DEPOSIT);
            let doubt = item.blame(doubt);
            env.findings.push(left_empty.into_iter().fold(doubt, |doubt, field| doubt.field(field)));
        }
        let mut chosen = chosen.copied();
        if let Some(end) = chosen.as_mut().filter(|_| matches!(self, Dates::EmbargoEnd | Dates::Release)) {
            let day = end.text.strip_prefix(EMBARGO_END).unwrap_or(end.text);
            let day = time(day).map_or(day, |_| &day[..DAY]);
            env.reform(end, end.text, day);
        }
        *items = chosen.into_iter().collect();
    }
}
