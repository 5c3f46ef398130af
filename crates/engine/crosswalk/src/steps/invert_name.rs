//! `invert-name` and `direct-name`: `Ana Lima Neto` becomes `Lima Neto, Ana`, and back.

use depara_grammar::Grammar;
use depara_select::Item;

use super::parse::read_each;
use super::{Env, Step, each_text};
use crate::compiler::Compiler;

struct InvertName(Grammar);

pub(super) fn new(compiler: &Compiler<'_>) -> Box<dyn Step> {
    Box::new(InvertName(compiler.grammar.clone()))
}

pub(super) fn direct(compiler: &Compiler<'_>) -> Box<dyn Step> {
    let grammar = compiler.grammar.clone();
    each_text(move |text| Some(grammar.direct_name(text)))
}

impl Step for InvertName {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        read_each(items, env, |item, env| {
            let list = self.0.lone_name(item.text);
            list.doubt(0).into_iter().for_each(|doubt| env.find(item, doubt));
            list.names.iter().for_each(|name| env.became(item, name.titles, ""));
            list.names.iter().map(|name| (name.with_remark(), None)).collect()
        });
    }
}
