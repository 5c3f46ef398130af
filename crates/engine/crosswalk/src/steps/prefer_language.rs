//! `prefer-language`: of a title in three languages, puts first the one in the record's.

use std::sync::Arc;

use depara_select::{Item, Selector};
use depara_vocabulary::Vocabulary;
use depara_yaml::Node;

use super::{Env, Made, Step};
use crate::compiler::Compiler;

struct PreferLanguage {
    selectors: Vec<Selector>,
    /// Tells that `pt-BR`, `por` and `Português` are one language.
    languages: Arc<Vocabulary>,
}

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    let languages = compiler.context.vocabularies.named("languages", node)?;
    Ok(Box::new(PreferLanguage { selectors: Selector::list(node, &compiler.context)?, languages }))
}

impl Step for PreferLanguage {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        let named =
            self.selectors.iter().filter(|_| items.len() > 1).find_map(|selector| selector.first(&env.scope));
        let Some(wanted) = named.and_then(|language| self.languages.find(&language)) else { return };
        // A value whose language is unknown may be the wanted one, so it comes before those that are not.
        items.sort_by_cached_key(|item| {
            match item.written_in().and_then(|language| self.languages.find(language)) {
                Some(language) if language == wanted => 0,
                None => 1,
                Some(_) => 2,
            }
        });
    }
}
