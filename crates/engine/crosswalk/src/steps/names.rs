//! `names`: `Prof. Ana Lima e Rui Sá (org.)` becomes `Lima, Ana` and `Sá, Rui`, who is an editor.
//! `strip-role` only takes the role off one name.

use depara_grammar::Grammar;
use depara_record::Name;
use depara_select::Item;

use super::parse::read_each;
use super::{Env, Step};
use crate::compiler::Compiler;

struct Names(Grammar);
struct StripRole(Grammar);

pub(super) fn new(compiler: &Compiler<'_>) -> Box<dyn Step> {
    Box::new(Names(compiler.grammar.clone()))
}

pub(super) fn strip_role(compiler: &Compiler<'_>) -> Box<dyn Step> {
    Box::new(StripRole(compiler.grammar.clone()))
}

impl Step for Names {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        read_each(items, env, |item, env| {
            let list = self.0.names(item.text);
            for (at, name) in list.names.iter().enumerate() {
                env.became(item, name.titles, "");
                list.doubt(at).into_iter().for_each(|doubt| env.find(&item.with_text(name.text), doubt));
            }
            let role = |text: &str| self.0.split_role(text).map(|(_, role)| Name::new(role));
            list.names
                .into_iter()
                .map(|name| (name.form, role(name.text).filter(|_| !name.remark.is_empty())))
                .collect()
        });
    }
}

impl Step for StripRole {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, _: &mut Env<'_, 'r>) {
        for item in items {
            if let Some((name, role)) = self.0.split_role(item.text) {
                (item.text, item.role) =
                    (item.text.get(..name.len()).unwrap_or(item.text), Some(Name::new(role)));
            }
        }
    }
}
