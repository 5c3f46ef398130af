//! Writing MARC: fields built subfield by subfield, and fixed positions.

use std::ops::Range;

use depara_record::{Name, Record, Remark};
use depara_select::{Item, Layout};

use super::{Outer, Run};
use crate::Crosswalk;
use crate::rule::{Rule, Source};
use crate::target::MarcTarget;

/// For a profile that gives the leader no `blank`.
const LEADER: &str = "00000nam a2200000   4500";

/// A data field that is still getting its subfields.
pub(super) struct Draft {
    tag: Name,
    indicators: [char; 2],
    subfields: Vec<(char, String, Vec<u32>)>,
    /// The origins of the values that set its indicators.
    origins: Vec<u32>,
    /// Constants alone make no field.
    has_content: bool,
}

/// Fixed positions that a rule has written.
pub(super) struct Position {
    tag: Option<Name>,
    range: Range<usize>,
    /// The address of the rule.
    rule: usize,
    origins: Vec<u32>,
}

impl Crosswalk {
    pub(super) fn start_marc(&self, out: &mut Record) {
        let leader = self.to.field(Name::new("LDR")).and_then(|field| field.blank());
        out.set_leader(leader.unwrap_or(LEADER));
    }
}

impl<'r> Run<'_, 'r> {
    pub(super) fn is_marc_filled(&self, target: &MarcTarget, outer: &Outer<'_, 'r>) -> bool {
        match target {
            MarcTarget::Data { tag, .. } | MarcTarget::Control(tag) => self.has(*tag),
            MarcTarget::Positions { tag, range, .. } => {
                self.state.positions.iter().any(|old| old.tag == *tag && overlap(&old.range, range))
            }
            MarcTarget::Subfield(code) => outer
                .draft
                .as_ref()
                .is_some_and(|draft| draft.subfields.iter().any(|(known, ..)| known == code)),
            MarcTarget::Indicator(which) => {
                outer.draft.as_ref().is_some_and(|draft| draft.indicators[*which] != ' ')
            }
        }
    }

    #[inline(never)]
    pub(super) fn write_marc(
        &mut self,
        rule: &'r Rule,
        target: &MarcTarget,
        item: Option<&Item<'r>>,
        outer: &mut Outer<'_, 'r>,
    ) -> bool {
        if let MarcTarget::Data { tag, code } = *target {
            return self.write_data_field(rule, tag, code, item);
        }
        let Some(item) = item else { return false };
        let did = match (target, outer.draft.as_deref_mut()) {
            (MarcTarget::Control(tag), _) if !item.text.trim().is_empty() => {
                self.take(item);
                self.trace(&rule.node, || Some((tag.to_string(), item.text.to_string())));
                self.out.push_control(*tag, item.text).origins(&self.state.origins);
                self.state.index.catch_up(self.out, Layout::Marc);
                true
            }
            (MarcTarget::Positions { tag, range, blank }, _) => {
                self.write_positions(rule, *tag, range, blank, item)
            }
            (MarcTarget::Subfield(code), Some(draft)) => self.add_subfield(rule, draft, *code, item),
            (MarcTarget::Indicator(which), Some(draft)) => item.text.parse().is_ok_and(|indicator| {
                self.take(item);
                self.work.ledger.remark(&self.state.origins, item.text, Remark::Became(""));
                draft.indicators[*which] = indicator;
                draft.origins.extend_from_slice(&self.state.origins);
                true
            }),
            _ => false,
        };
        if did && !rule.with.is_empty() {
            self.with_group(rule, Some(item), outer);
        }
        did
    }

    fn add_subfield(&mut self, rule: &'r Rule, draft: &mut Draft, code: char, item: &Item<'r>) -> bool {
        let text = item.text.trim();
        if !text.is_empty() {
            self.take(item);
            self.trace(&rule.node, || Some((draft.tag.with_code(code).to_string(), text.to_owned())));
            draft.subfields.push((code, text.to_owned(), self.state.origins.clone()));
            draft.has_content |= !matches!(rule.source, Source::Values(_)) || !item.sources.is_empty();
        }
        !text.is_empty()
    }

    fn write_data_field(
        &mut self,
        rule: &'r Rule,
        tag: Name,
        code: Option<char>,
        item: Option<&Item<'r>>,
    ) -> bool {
        let (indicators, has_content) = (rule.indicators, item.is_some());
        let mut draft = Draft { tag, indicators, subfields: Vec::new(), origins: Vec::new(), has_content };
        if code.zip(item).is_some_and(|(code, item)| !self.add_subfield(rule, &mut draft, code, item)) {
            return false;
        }
        self.with(rule, item, Outer { draft: Some(&mut draft), ..Outer::default() });
        let Some((.., first)) = draft.subfields.first_mut().filter(|_| draft.has_content) else {
            return false;
        };
        first.append(&mut draft.origins);
        draft.punctuate(&rule.punctuation);

        let subfields = draft.subfields.iter().map(|(code, text, _)| format!("\u{1f}{code}{text}"));
        let whole: String = draft.indicators.iter().map(char::to_string).chain(subfields).collect();
        let holds_names = self.crosswalk.to.field(tag).is_some_and(|field| field.holds_names);
        let namesake = item.filter(|_| holds_names).map_or(0, |item| self.namesake(tag, &whole, item));
        let whole = format!("{namesake}{whole}");
        let next = self.out.len();
        let first = *self.state.written.entry((tag, whole)).or_insert(next);
        if first == next {
            self.out.push_field(tag, draft.indicators);
        }
        for ((code, text, origins), index) in draft.subfields.iter().zip(first..) {
            if first == next {
                self.out.push_subfield(*code, text);
            }
            self.state.merged.extend(origins.iter().map(|origin| (index, *origin)));
        }
        self.state.index.catch_up(self.out, Layout::Marc);
        true
    }

    /// A rule's first value takes the positions, and a later rule's replaces it.
    fn write_positions(
        &mut self,
        rule: &'r Rule,
        tag: Option<Name>,
        range: &Range<usize>,
        blank: &str,
        item: &Item<'r>,
    ) -> bool {
        let address = std::ptr::from_ref(rule).addr();
        let is_second = self
            .state
            .positions
            .iter()
            .any(|old| old.rule == address && old.tag == tag && old.range == *range);
        if is_second || item.text.is_empty() || item.text.chars().count() > range.len() {
            return false;
        }
        let field = tag.and_then(|tag| self.target().values(tag).next());
        let before = if tag.is_some() { field.map(|field| field.text()) } else { self.out.leader() };
        let mut text: Vec<char> = before.unwrap_or(blank).chars().collect();
        text.resize(text.len().max(range.end), ' ');
        text.splice(range.clone(), item.text.chars().chain(std::iter::repeat(' ')).take(range.len()));
        let text = String::from_iter(text);
        match (tag, field.map(|field| field.index())) {
            (None, _) => self.out.set_leader(&text),
            (Some(_), Some(index)) => drop(self.out.value_mut(index).map(|field| field.text(&text))),
            (Some(tag), None) => drop(self.out.push_control(tag, &text)),
        }
        self.state.index.catch_up(self.out, Layout::Marc);
        self.take(item);
        self.work.ledger.remark(&self.state.origins, item.text, Remark::Became(""));
        let name = || format!("{}/{}-{}", tag.map_or("LDR", Name::as_str), range.start, range.end - 1);
        self.trace(&rule.node, || Some((name(), item.text.to_string())));
        self.state.positions.retain(|old| old.tag != tag || !overlap(&old.range, range));
        self.state.positions.push(Position {
            tag,
            range: range.clone(),
            rule: address,
            origins: self.state.origins.clone(),
        });
        true
    }

    /// Gives each control field the origins of its positions. The leader is no value in the ledger,
    /// so its origins ride on the record's first value.
    pub(super) fn merge_positions(&mut self) {
        for Position { tag, origins, .. } in std::mem::take(&mut self.state.positions) {
            let index = tag.and_then(|tag| self.target().values(tag).next()).map_or(0, |field| field.index());
            self.state.merged.extend(origins.into_iter().map(|origin| (index, origin)));
        }
    }
}

impl Draft {
    fn punctuate(&mut self, punctuation: &[(Option<char>, String)]) {
        let mark = |code| punctuation.iter().find(|(known, _)| *known == code).map(|(_, mark)| mark.as_str());
        let last = self.subfields.iter().rposition(|(code, ..)| !code.is_ascii_digit());
        for at in 0..self.subfields.len() {
            let before_next = self.subfields.get(at + 1).and_then(|(code, ..)| mark(Some(*code)));
            let text = &mut self.subfields[at].1;
            let at_end = || mark(None).filter(|_| Some(at) == last && !text.ends_with(['.', '?', '!', '-']));
            if let Some(mark) = before_next.or_else(at_end).filter(|mark| !text.ends_with(mark.trim())) {
                text.push_str(mark);
            }
        }
    }
}

fn overlap(one: &Range<usize>, other: &Range<usize>) -> bool {
    one.start < other.end && other.start < one.end
}
