//! `capture` and `find-all`: the part that a pattern marks. `v\. (\d+)` takes `27` from `v. 27, n. 2`.

use depara_select::Item;
use depara_yaml::{Node, Pattern};

use super::{Env, Made, Step, change_each, expand};
use crate::compiler::Compiler;

struct Capture {
    pattern: Pattern,
    takes_all: bool,
}

pub(super) fn first(node: &Node, _: &Compiler<'_>) -> Made {
    Ok(Box::new(Capture { pattern: Pattern::new(node)?, takes_all: false }))
}

pub(super) fn all(node: &Node, _: &Compiler<'_>) -> Made {
    Ok(Box::new(Capture { pattern: Pattern::new(node)?, takes_all: true }))
}

impl Step for Capture {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        items.retain(|item| self.pattern.is_match(item.text));
        items.iter().for_each(|item| env.spelled_out(item, self.pattern.source()));
        if self.takes_all {
            return expand(items, |text, add| self.pattern.marked(text).for_each(add));
        }
        change_each(items, |item| {
            self.pattern.marked(item.text).next().map(|part| item.text = part.trim()).is_some()
        });
    }
}
