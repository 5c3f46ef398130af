//! After the last rule: the fate of every value that none took.

use depara_record::{Remark, Text, Value, item};

use super::Run;
use crate::leftover::Drop;

const PUNCTUATION: Text = Text::new("it is empty or only punctuation", "está vazio ou só tem pontuação");
const QUALIFIES: Text = Text::new(
    "it only gives another value its language or scheme",
    "serve apenas para dar o idioma ou o esquema de outro valor",
);

impl<'r> Run<'_, 'r> {
    /// `known` remembers the drops that may apply to each field. `place` is for the ledger.
    #[inline(never)]
    pub(super) fn settle(&mut self, known: &mut Vec<Option<Candidates>>, place: Option<Text>) {
        self.state.qualifiers.sort_unstable();
        let is_plain = place.is_none() && self.traces.is_none();
        for value in self.source.record.values() {
            match known.get(value.name().index()) {
                // Most values that no rule took are dropped whatever they say.
                Some(Some(Candidates { settled: Some(because), .. })) if is_plain => {
                    if self.state.taken.get(value.index()) == Some(&false) {
                        self.work.ledger.drop(value.origins(), *because);
                    }
                }
                _ if self.state.taken[value.index()] && !is_item(value) => {}
                _ => self.settle_value(value, known, place),
            }
        }
        self.merge_positions();
        self.state.merged.sort_by_key(|(index, _)| *index);
        for (index, origin) in &self.state.merged {
            self.out.value_mut(*index).map(|value| value.origins(&[*origin]));
        }
        self.out.sort_fields();
    }

    #[inline(never)]
    fn settle_value(&mut self, value: Value<'r>, known: &mut Vec<Option<Candidates>>, place: Option<Text>) {
        if let Some(drop) = self.drop_for(value, known) {
            // Past the first crosswalk, a value may be only a part of the one that was read.
            match place {
                Some(_) => self.work.ledger.drop_words(value.origins(), value.text(), drop.because),
                None => self.work.ledger.drop(value.origins(), drop.because),
            }
            if self.traces.is_some() {
                value.origins().clone_into(&mut self.state.origins);
                self.trace(&drop.node, || None);
            }
        } else if is_item(value) {
            self.out.push_copy(value.name(), value);
        } else if self.state.qualifiers.binary_search(&value.index()).is_ok() {
            self.work.ledger.drop(value.origins(), QUALIFIES);
        } else if !value.text().contains(char::is_alphanumeric) {
            self.work.ledger.drop(value.origins(), PUNCTUATION);
        } else {
            self.work.ledger.leave(value.origins(), place);
            place.inspect(|place| {
                self.work.ledger.remark(value.origins(), value.text(), Remark::Dropped(*place))
            });
        }
    }

    fn drop_for(&self, value: Value<'r>, known: &mut Vec<Option<Candidates>>) -> Option<&'r Drop> {
        let (drops, name) = (&self.crosswalk.drops, value.name().index());
        if known.len() <= name {
            known.resize(name + 1, None);
        }
        let known = known[name].get_or_insert_with(|| {
            let key = self.source.key(value);
            let otherwise = drops.iter().position(|drop| drop.is_unconditional() && drop.names(key, value));
            let may_apply = |at: &usize| !drops[*at].is_unconditional() && drops[*at].may_name(key, value);
            let to_try: Box<[usize]> = (0..otherwise.unwrap_or(drops.len())).filter(may_apply).collect();
            let settled =
                otherwise.filter(|_| to_try.is_empty() && !is_item(value)).map(|at| drops[at].because);
            Candidates { to_try, otherwise, settled }
        });
        let tried = known.to_try.iter().copied().find(|at| drops[*at].applies(value, self.scope(None)));
        drops.get(tried.or(known.otherwise)?)
    }
}

/// The drops that may apply to a field, by their positions.
#[derive(Clone)]
pub(super) struct Candidates {
    /// Those that depend on the value.
    to_try: Box<[usize]>,
    otherwise: Option<usize>,
    /// The reason for dropping the field's values, if it is always the same.
    settled: Option<Text>,
}

#[inline]
fn is_item(value: Value<'_>) -> bool {
    value.marc_field().is_none() && item::is_item_field(value.name())
}
