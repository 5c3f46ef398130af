//! `only`: keeps the values for which a condition holds.

use depara_select::{Condition, Item};
use depara_yaml::Node;

use super::{Env, Made, Step};
use crate::compiler::Compiler;

struct Only(Condition);

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    Ok(Box::new(Only(Condition::new(node, &compiler.context)?)))
}

impl Step for Only {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        items.retain(|item| self.0.holds(&env.scope.at(item)));
    }
}
