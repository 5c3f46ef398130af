//! YAML text to a tree of nodes.

use std::sync::Arc;

use depara_mappings::{Fault, Flat, Piece};
use depara_record::{Error, Result};

use crate::codes::{FALSE_SPACE, SYNTAX, TOO_LARGE};
use crate::node::{Content, File};
use crate::{Node, explain};

/// The parser's time grows with the square of the depth of brackets, before it sees its own limit.
const MAX_BRACKETS: usize = 1_000;

pub(crate) fn parse(file: File) -> Result<Node> {
    let file = Arc::new(file);
    let too_large = || Error::from(TOO_LARGE.finding()).in_file(&file.name);
    if deepest_bracket(&file.text) > MAX_BRACKETS {
        return Err(too_large());
    }
    if let Some((offset, space)) = explain::false_space(&file.text).filter(|_| !is_sound(&file.text)) {
        return Err(Node::new(&file, offset, Content::Null).error(FALSE_SPACE.finding().reason(space)));
    }
    match Flat::of(&file.text) {
        Ok(flat) => Ok(tree(&file, &flat, |text| Content::Text(text.into()))),
        Err(Fault::TooLarge) => Err(too_large()),
        Err(Fault::Syntax(words, offset)) => {
            Err(Node::new(&file, offset, Content::Null)
                .error(SYNTAX.finding().reason(explain::of_yaml(&words))))
        }
    }
}

/// The root of a file whose nodes are known.
pub(crate) fn tree<'f>(file: &Arc<File>, flat: &'f Flat, hold: impl Fn(&'f str) -> Content) -> Node {
    let mut open: Vec<Node> = Vec::new();
    for (piece, offset) in flat.pieces() {
        let held = match piece {
            Piece::Null | Piece::Text(_) => 0,
            Piece::List(items) => items,
            Piece::Map(entries) => 2 * entries,
        };
        let first = open.len().saturating_sub(held);
        let offset = open.get(first).map_or(offset, Node::offset);
        let mut held = open.drain(first..);
        let content = match piece {
            Piece::Null => Content::Null,
            Piece::Text(text) => hold(text),
            Piece::List(_) => Content::List(held.by_ref().collect()),
            Piece::Map(_) => {
                // A known length lets the pairs be collected in place.
                let count = held.len() / 2;
                let mut next = || held.next().unwrap_or_else(|| Node::new(file, offset, Content::Null));
                Content::Map((0..count).map(|_| (next(), next())).collect())
            }
        };
        drop(held);
        open.push(Node::new(file, offset, content));
    }
    open.pop().unwrap_or_else(|| Node::new(file, 0, Content::Null))
}

/// Whether a text parses, with no key that holds a no-break space. Inside a long text, one is harmless.
fn is_sound(text: &str) -> bool {
    fn has_sound_keys(value: &serde_yaml::Value) -> bool {
        let is_false = |text: &str| {
            text.starts_with('\u{a0}') || text.starts_with("-\u{a0}") || text.contains(":\u{a0}")
        };
        match value {
            serde_yaml::Value::Mapping(entries) => entries
                .iter()
                .all(|(key, value)| !key.as_str().is_some_and(is_false) && has_sound_keys(value)),
            serde_yaml::Value::Sequence(items) => {
                items.iter().all(|item| !item.as_str().is_some_and(is_false) && has_sound_keys(item))
            }
            _ => true,
        }
    }
    serde_yaml::from_str(text).is_ok_and(|value| has_sound_keys(&value))
}

fn deepest_bracket(text: &str) -> usize {
    let depths = text.bytes().scan(0usize, |depth, byte| {
        match byte {
            b'[' | b'{' => *depth += 1,
            b']' | b'}' => *depth = depth.saturating_sub(1),
            _ => {}
        }
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Node> {
        parse(File {
            name: "a.yaml".into(),
            path: None,
            text: text.to_owned().into(),
            trusted: false,
            shelf: None,
            depth: 0,
        })
    }

    #[test]
    fn scalars_keep_the_text_that_was_typed() {
        let root = read("a: [001, 033.20, +55, 0x10, True, 1e3, 12345678901234567890123]").unwrap();
        let texts = root.get("a").unwrap().texts().unwrap();
        assert_eq!(texts, ["001", "033.20", "+55", "0x10", "True", "1e3", "12345678901234567890123"]);
    }

    #[test]
    fn a_node_knows_its_line() {
        let root = read("a: 1\n# note\nb:\n  - x\n  - 245\n").unwrap();
        assert_eq!(root.get("b").unwrap().items()[1].place().line, 5);
        assert_eq!(read("a: 1\nb: [x\nc: 2").err().unwrap().code(), "yaml-syntax");
    }

    #[test]
    fn aliases_and_brackets_cannot_blow_up() {
        let mut text = String::from("l0: &l0 [x, x, x, x, x, x, x, x, x]\n");
        for level in 1..12 {
            text += &format!("l{level}: &l{level} [{}]\n", format!("*l{}, ", level - 1).repeat(9));
        }
        assert_eq!(read(&text).err().unwrap().code(), "mapping-too-large");
        assert_eq!(read(&"[".repeat(100_000)).err().unwrap().code(), "mapping-too-large");
    }
}
