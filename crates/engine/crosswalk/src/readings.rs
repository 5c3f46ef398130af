//! What the grammars have made of a record's texts. Several rules take their parts from one note, which is parsed once.

use std::rc::Rc;

use depara_grammar::{Credit, Grammar, Parser, Reading};

/// No more are kept, so that looking through them stays quick.
const KEPT: usize = 16;

#[derive(Default)]
pub(crate) struct Readings<'r> {
    /// By the parser's name and the text.
    parts: Vec<((&'static str, &'r str), Rc<Reading<'r>>)>,
    credits: Vec<(&'r str, Rc<Vec<Credit<'r, 'r>>>)>,
}

impl<'r> Readings<'r> {
    pub(crate) fn parts(&mut self, parser: &Parser, grammar: &Grammar, text: &'r str) -> Rc<Reading<'r>> {
        once(&mut self.parts, (parser.name, text), || (parser.read)(grammar, text))
    }

    pub(crate) fn credits(&mut self, grammar: &'r Grammar, text: &'r str) -> Rc<Vec<Credit<'r, 'r>>> {
        once(&mut self.credits, text, || grammar.credits(text))
    }
}

fn once<K: PartialEq, T>(known: &mut Vec<(K, Rc<T>)>, key: K, read: impl FnOnce() -> T) -> Rc<T> {
    if let Some((_, reading)) = known.iter().find(|(own, _)| *own == key) {
        return reading.clone();
    }
    let reading = Rc::new(read());
    known.extend((known.len() < KEPT).then(|| (key, reading.clone())));
    reading
}
