//! `nonfiling`: the length of a title's leading article. `As cidades` gives `3` in Portuguese.

use std::sync::Arc;

use depara_select::{Item, Selector};
use depara_values::nonfiling_count;
use depara_vocabulary::Vocabulary;
use depara_yaml::Node;

use super::{Env, Made, Step};
use crate::compiler::Compiler;

struct Nonfiling {
    selector: Selector,
    /// Tells that a sheet's `Português` is `por`.
    languages: Arc<Vocabulary>,
}

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    let languages = compiler.context.vocabularies.named("languages", node)?;
    Ok(Box::new(Nonfiling { selector: Selector::new(node, &compiler.context)?, languages }))
}

impl Step for Nonfiling {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        for item in items {
            let named = self.selector.first(&env.scope.at(item)).unwrap_or_default();
            let language = self.languages.find(&named).map_or(&*named, |term| term.standard());
            item.text = env.keep(nonfiling_count(item.text, language).to_string());
        }
    }
}
