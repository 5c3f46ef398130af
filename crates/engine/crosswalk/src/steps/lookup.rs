//! `lookup`: what a table gives for a value. `Mestrado` becomes `masterThesis`.

use std::sync::Arc;

use depara_record::Name;
use depara_select::Item;
use depara_values::fold;
use depara_yaml::{Node, Place};
use rustc_hash::FxHashMap;

use super::{Env, MAX_BYTES, Made, Step, replace_each};
use crate::codes::LOOKUP_MISS;
use crate::compiler::Compiler;
use crate::table::Table;

struct Lookup {
    table: Arc<Table>,
    exact: FxHashMap<String, usize>,
    folded: FxHashMap<String, usize>,
    column: Name,
    miss: Miss,
}

enum Miss {
    Report { place: Place, keeps: bool },
    Quiet { keeps: bool },
    Else(String),
}

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    let options = node.get("table").map(|_| node);
    options.map(|node| node.keys(&["table", "key", "column", "else", "miss"])).transpose()?;
    let option = |key| options.and_then(|node| node.get(key));
    let table = compiler.table(option("table").unwrap_or(node))?;
    let (key, column) = (table.column(option("key"), 0, node)?, table.column(option("column"), 1, node)?);
    let miss = match (option("else"), option("miss")) {
        (Some(text), _) => Miss::Else(text.text()?.to_owned()),
        (_, Some(miss)) => Miss::Quiet { keeps: miss.choice(&[("keep", true), ("skip", false)])? },
        // An ISSN must not be written as a publisher for want of a row.
        _ => Miss::Report { place: node.place(), keeps: option("column").is_none() },
    };
    let (mut exact, mut folded) = (FxHashMap::default(), FxHashMap::default());
    for (at, row) in table.rows.iter().enumerate() {
        for (_, text) in row.iter().filter(|(name, _)| *name == key) {
            exact.entry(text.clone()).or_insert(at);
            // `Aberto?` is not another spelling of `Aberto`.
            if !text.contains('?') {
                folded.entry(fold(text)).or_insert(at);
            }
        }
    }
    folded.remove("");
    Ok(Box::new(Lookup { table, exact, folded, column, miss }))
}

impl Step for Lookup {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        let mut bytes = 0;
        replace_each(items, |item, items| {
            if bytes > MAX_BYTES {
                return;
            }
            let start = items.len();
            let row = self.exact.get(item.text).or_else(|| self.folded.get(&fold(item.text)));
            match (row, &self.miss) {
                (Some(row), _) => {
                    let cells = self.table.rows[*row].iter().filter(|(name, _)| *name == self.column);
                    items.extend(cells.map(|(_, text)| item.with_text(text)));
                    items[start..].iter().for_each(|found| env.became(&item, item.text, found.text));
                }
                (None, Miss::Else(text)) => items.push(item.with_text(text)),
                (None, Miss::Quiet { keeps }) => items.extend(keeps.then_some(item)),
                (None, Miss::Report { place, keeps }) => {
                    env.find(&item, LOOKUP_MISS.finding().detail(place));
                    items.extend(keeps.then_some(item));
                }
            }
            bytes += items[start..].iter().map(|item| item.text.len()).sum::<usize>();
        });
    }
}
