//! The picture of values flowing from source fields to target fields, as boxes and ribbons.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use depara_record::{Lang, Name};
use serde::Serialize;

use crate::{Report, number, printable};

/// The sources that get a box for being mapped most, and those in all. The rest share one.
const MAPPED_SOURCES: usize = 13;
const SOURCES: usize = 18;
const TARGETS: usize = 16;
const LABEL_CHARS: usize = 32;

/// The height of all the ribbons together, in the picture's units.
const RIBBONS_HEIGHT: f64 = 300.0;
const LINE_HEIGHT: f64 = 15.0;
const GAP: f64 = 6.0;
/// Enough for a capital, since the reader's font is not known.
const CHAR_WIDTH: usize = 8;

#[derive(Serialize)]
pub(super) struct Picture {
    height: f64,
    /// The width of the labels on the left and on the right.
    margins: [usize; 2],
    sources: Vec<Node>,
    targets: Vec<Node>,
    ribbons: Vec<Ribbon>,
    /// Whether each box of a source is a MARC tag with all its subfields.
    is_by_tag: bool,
}

#[derive(Serialize)]
struct Node {
    label: String,
    fate: &'static str,
    values: u64,
    y: f64,
    height: f64,
}

#[derive(Serialize)]
struct Ribbon {
    source: usize,
    target: usize,
    fate: &'static str,
    values: u64,
    /// Where its upper edge starts and ends.
    from: f64,
    to: f64,
    height: f64,
}

/// The counts of a box that a source field might get.
#[derive(Clone, Copy, Default)]
struct Share {
    mapped: u64,
    left: u64,
}

impl Picture {
    /// There is no picture of a run that read no value.
    pub(super) fn new(report: &Report, lang: Lang) -> Option<Picture> {
        let is_by_tag = report.fields.len() > SOURCES && report.fields.iter().any(|f| tag(f.field).is_some());
        let key = |field: Name| tag(field).filter(|_| is_by_tag).unwrap_or(field.as_str());
        let mut shares: BTreeMap<&str, Share> = BTreeMap::new();
        for count in &report.fields {
            let share = shares.entry(key(count.field)).or_default();
            share.mapped += count.values.mapped;
            share.left += count.values.dropped + count.values.unmapped;
        }
        let source_names = main_sources(&shares);
        let source_of = |field| position(&source_names, key(field));
        let (target_names, target_count) = main_targets(report, source_of);

        let mut sources = nodes(&source_names, shares.len(), lang);
        let mut targets = nodes(&target_names, target_count, lang);
        let (dropped, unmapped) = (targets.len(), targets.len() + 1);
        targets.push(Node::new(lang.pick("Dropped", "Descartados").into(), "dropped"));
        targets.push(Node::new(lang.pick("Unmapped", "Sem regra").into(), "unmapped"));

        let mut links: BTreeMap<(usize, usize), u64> = BTreeMap::new();
        let mut link = |source, target, values| *links.entry((source, target)).or_default() += values;
        for flow in &report.flows {
            link(source_of(flow.from), position(&target_names, flow.to.as_str()), flow.values);
        }
        for count in &report.fields {
            let source = source_of(count.field);
            sources[source].values += count.values.read;
            link(source, dropped, count.values.dropped);
            link(source, unmapped, count.values.unmapped);
        }
        links.retain(|(source, _), values| *values > 0 && *source < sources.len());
        let mut picture =
            Picture { height: 0.0, margins: [0; 2], sources, targets, ribbons: Vec::new(), is_by_tag };
        picture.lay_out(&links);
        (!links.is_empty()).then_some(picture)
    }

    /// Sizes and places the boxes, and stacks the ribbons on each in the order of their other ends.
    fn lay_out(&mut self, links: &BTreeMap<(usize, usize), u64>) {
        let scale = RIBBONS_HEIGHT / links.values().sum::<u64>().max(1) as f64;
        for (&(source, target), &values) in links {
            // A lone value among millions must still be seen.
            let height = (values as f64 * scale).max(0.6);
            let (from, to) = (&mut self.sources[source], &mut self.targets[target]);
            let fate = to.fate;
            self.ribbons.push(Ribbon {
                source,
                target,
                fate,
                values,
                from: from.height,
                to: to.height,
                height,
            });
            from.height += height;
            to.height += height;
            to.values += values;
        }
        self.height = needed_height(&self.sources).max(needed_height(&self.targets)).ceil();
        self.margins = [margin(&self.sources), margin(&self.targets)];
        spread(&mut self.sources, self.height);
        spread(&mut self.targets, self.height);
        for ribbon in &mut self.ribbons {
            ribbon.from += self.sources[ribbon.source].y;
            ribbon.to += self.targets[ribbon.target].y;
        }
    }
}

impl Node {
    fn new(label: String, fate: &'static str) -> Node {
        Node { label, fate, values: 0, y: 0.0, height: 0.0 }
    }

    /// The height that it and its label take. A box with no value is not drawn.
    fn room(&self) -> f64 {
        if self.values == 0 { 0.0 } else { self.height.max(LINE_HEIGHT) + GAP }
    }
}

fn tag(field: Name) -> Option<&'static str> {
    field.subfield().map(|(tag, _)| tag).filter(|tag| tag.len() == 3)
}

/// The box of a name, which for one that has none of its own is the box after the last.
fn position(names: &[&str], name: &str) -> usize {
    names.iter().position(|known| *known == name).unwrap_or(names.len())
}

/// The sources that are mapped most and then those that are left behind most. Those that lose the
/// smallest part of their values come first, so that what is left behind runs along the bottom.
fn main_sources<'n>(shares: &BTreeMap<&'n str, Share>) -> Vec<&'n str> {
    let mut all: Vec<(&str, Share)> = shares.iter().map(|(name, share)| (*name, *share)).collect();
    all.sort_by_key(|(_, share)| Reverse((share.mapped, share.left)));
    if let Some(rest) = all.get_mut(MAPPED_SOURCES..) {
        rest.sort_by_key(|(_, share)| Reverse((share.left, share.mapped)));
    }
    all.truncate(with_a_box(all.len(), SOURCES));
    all.sort_by_key(|(_, share)| share.left * 4 / (share.left + share.mapped).max(1));
    all.into_iter().map(|(name, _)| name).collect()
}

/// The fullest targets, each level with its sources so that few ribbons cross, and how many there are.
fn main_targets(report: &Report, source_of: impl Fn(Name) -> usize) -> (Vec<&'static str>, usize) {
    let mut sums: BTreeMap<&str, (u64, u64)> = BTreeMap::new();
    for flow in &report.flows {
        let (values, moment) = sums.entry(flow.to.as_str()).or_default();
        *values += flow.values;
        *moment += flow.values * source_of(flow.from) as u64;
    }
    let mut all: Vec<_> = sums.into_iter().collect();
    let count = all.len();
    all.sort_by_key(|(_, (values, _))| Reverse(*values));
    all.truncate(with_a_box(count, TARGETS));
    all.sort_by_key(|(_, (values, moment))| moment * 16 / values.max(&1));
    (all.into_iter().map(|(name, _)| name).collect(), count)
}

/// How many of some fields get a box of their own. One alone is not worth gathering.
fn with_a_box(count: usize, limit: usize) -> usize {
    if count > limit + 1 { limit } else { count }
}

/// A box for each name, and one for the rest of `count` fields.
fn nodes(names: &[&str], count: usize, lang: Lang) -> Vec<Node> {
    let others = number((count - names.len()) as u64, lang);
    let others = lang.pick(format!("{others} other fields"), format!("outros {others} campos"));
    let own = names.iter().map(|name| Node::new(printable(name, LABEL_CHARS), "mapped"));
    own.chain([Node::new(others, "mapped others")]).collect()
}

fn needed_height(nodes: &[Node]) -> f64 {
    nodes.iter().map(Node::room).sum()
}

/// The width of the longest label, with its count and the marks around that.
fn margin(nodes: &[Node]) -> usize {
    let chars = |node: &Node| node.label.chars().count() + node.values.to_string().len() + 5;
    nodes.iter().map(chars).max().unwrap_or(0) * CHAR_WIDTH
}

/// Spreads boxes evenly over a height.
fn spread(nodes: &mut [Node], height: f64) {
    let drawn = nodes.iter().filter(|node| node.values > 0).count();
    let slack = (height - needed_height(nodes)) / drawn.max(1) as f64;
    let mut top = 0.0;
    for node in nodes.iter_mut().filter(|node| node.values > 0) {
        let room = node.room() + slack;
        node.y = top + (room - node.height) / 2.0;
        top += room;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{FieldCount, Tally, Values};

    #[test]
    fn the_long_tail_shares_one_box_and_every_value_is_drawn() {
        let mut tally = Tally::default();
        for n in 100..400 {
            let (from, to) = (Name::new(&format!("{n}$a")), Name::new(&format!("dc.field{n}")));
            let values = Values { read: 2, mapped: 1, unmapped: 1, ..Values::default() };
            tally.count_values(&[FieldCount { field: from, values, reason: None }]);
            tally.count_written(&[to], &[(from, to)]);
        }
        let picture = Picture::new(&tally.finish(), Lang::En).unwrap();
        let total = |nodes: &[Node]| nodes.iter().map(|node| node.values).sum::<u64>();
        assert_eq!((total(&picture.sources), total(&picture.targets)), (600, 600));
        assert_eq!(picture.sources.last().unwrap().label, "282 other fields");
        for pair in picture.sources.windows(2) {
            assert!(pair[0].y + pair[0].height < pair[1].y);
        }
    }
}
