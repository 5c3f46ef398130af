//! `template`: `ISSN {value}` turns `1518-2924` into `ISSN 1518-2924`.

use depara_record::Name;
use depara_select::{Item, Template};
use depara_yaml::Node;

use super::{Env, MAX_BYTES, Made, Step, replace_each};
use crate::compiler::Compiler;

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    Ok(Box::new(Template::new(node, &compiler.context)?))
}

impl Step for Template {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        let mut bytes = 0;
        replace_each(items, |item, items| {
            // Past the limit the record is rejected, so there is no use in filling more.
            let filled = if bytes > MAX_BYTES { Some(item) } else { self.fill(&env.scope.at(&item), items) };
            if let Some(Item { text, sources, .. }) = filled {
                items.push(Item { text, sources, ..item });
                bytes += text.len();
            }
        });
    }

    fn takes_key(&self, key: Name) -> bool {
        self.selectors().any(|selector| selector.has_key(key))
    }
}
