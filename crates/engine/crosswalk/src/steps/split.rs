//! `split`: `a; b` becomes `a` and `b`.

use depara_select::Item;
use depara_yaml::{Node, Pattern};

use super::{Env, Made, Step, expand};
use crate::compiler::Compiler;

enum Split {
    /// At the first of these that the text has.
    Texts(Vec<String>),
    Pattern(Pattern),
}

pub(super) fn new(node: &Node, _: &Compiler<'_>) -> Made {
    if node.is_map() {
        node.keys(&["pattern"])?;
        return Ok(Box::new(Split::Pattern(Pattern::new(node.need("pattern")?)?)));
    }
    let separators = node.texts()?;
    if separators.contains(&"") {
        return Err(node.expected("a separator that is not empty", "um separador que não seja vazio"));
    }
    Ok(Box::new(Split::Texts(separators.into_iter().map(str::to_owned).collect())))
}

impl Step for Split {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        let spelled = match self {
            Split::Texts(separators) => {
                separators.iter().map(String::as_str).find(|text| text.contains(char::is_alphabetic))
            }
            Split::Pattern(pattern) => Some(pattern.source()),
        };
        items.iter().for_each(|item| spelled.into_iter().for_each(|spelled| env.spelled_out(item, spelled)));
        expand(items, |text, add| match self {
            Split::Texts(separators) => {
                match separators.iter().find(|separator| depara_record::holds(text, separator)) {
                    Some(separator) => text.split(separator.as_str()).for_each(add),
                    None => add(text),
                }
            }
            Split::Pattern(pattern) => pattern.split(text).for_each(add),
        });
    }
}
