//! Values that stand in a field of a profile and are not what the field means: `drop` and `move`.

use depara_record::{Name, Record, Result, Text, Value};
use depara_select::{Condition, Context, Item, Layout, Scope, Selector};
use depara_yaml::Node;

use crate::Work;

pub(crate) struct Misplaced {
    from: Vec<Selector>,
    when: Option<Condition>,
    remedy: Remedy,
}

#[derive(Clone, Copy)]
enum Remedy {
    Drop(Text),
    MoveTo(Name),
}

impl Misplaced {
    /// A profile's `drop` and `move` lists.
    pub(crate) fn all(root: &Node, context: &Context<'_>) -> Result<Vec<Misplaced>> {
        let read = |node: &Node, key| {
            node.keys(&["from", "when", "unless", key])?;
            let value = node.need(key)?;
            let remedy = match key {
                "to" => Remedy::MoveTo(
                    context.source.resolve(value.text()?).map_err(|wrong| value.error(*wrong))?.0,
                ),
                _ => Remedy::Drop(value.phrase()?),
            };
            let from = Selector::list(node.need("from")?, context)?;
            Ok(Misplaced { from, when: Condition::guard(node, context)?, remedy })
        };
        let drops = root.list("drop").iter().map(|node| read(node, "because"));
        drops.chain(root.list("move").iter().map(|node| read(node, "to"))).collect()
    }

    /// Drops such values from a record that has just been adopted. If it comes from a `row`, it also moves
    /// those whose heading was not the very name of their field.
    pub(crate) fn settle<'s>(
        rules: &'s [Misplaced],
        (record, layout): (&mut Record, Layout),
        row: Option<&Record>,
        work: &mut Work,
    ) {
        if rules.is_empty() {
            return;
        }
        let view = work.index.view(record, layout);
        let (mut dropped, mut moved) = (Vec::new(), Vec::new());
        for rule in rules.iter().filter(|rule| row.is_some() || matches!(rule.remedy, Remedy::Drop(_))) {
            let named = |selector: &'s Selector| {
                let keys = view.keys().iter().filter(|key| selector.has_key(**key));
                keys.flat_map(move |key| view.values(*key)).filter(|value| selector.takes(*value))
            };
            let holds = |value: &Value<'_>| {
                rule.when.as_ref().is_none_or(|when| {
                    when.holds(&Scope::new(view).at(&Item::of(view, *value, value.text())))
                })
            };
            let mut is_named = None;
            for value in rule.from.iter().flat_map(named).filter(holds) {
                match rule.remedy {
                    Remedy::Drop(because) => {
                        work.ledger.drop(value.origins(), because);
                        dropped.push(value.index());
                    }
                    Remedy::MoveTo(_)
                        if *is_named.get_or_insert_with(|| {
                            row.is_some_and(|row| row.values().any(|cell| cell.name() == value.name()))
                        }) => {}
                    Remedy::MoveTo(field) => moved.push((value.index(), field)),
                }
            }
        }
        for (index, field) in moved {
            record.value_mut(index).map(|value| value.name(field));
        }
        if !dropped.is_empty() {
            dropped.sort_unstable();
            record.retain(|index| dropped.binary_search(&index).is_err());
        }
    }
}
