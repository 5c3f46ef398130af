//! `before`, `after` and `characters`: one part of a text, told by a marker or by its place.

use depara_select::Item;
use depara_yaml::Node;

use super::{Env, Made, Step, change_each, each_text};
use crate::compiler::Compiler;

struct Cut {
    markers: Vec<String>,
    keeps_start: bool,
}

/// A text without the marker is kept whole.
pub(super) fn before(node: &Node, _: &Compiler<'_>) -> Made {
    new(node, true)
}

/// A text without the marker gives nothing.
pub(super) fn after(node: &Node, _: &Compiler<'_>) -> Made {
    new(node, false)
}

fn new(node: &Node, keeps_start: bool) -> Made {
    let markers: Vec<String> = node.texts()?.into_iter().map(str::to_owned).collect();
    if markers.is_empty() || markers.iter().any(String::is_empty) {
        return Err(node.expected("a text, or a list of texts", "um texto ou uma lista de textos"));
    }
    Ok(Box::new(Cut { markers, keeps_start }))
}

impl Step for Cut {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        change_each(items, |item| {
            let found = self.markers.iter().filter_map(|marker| Some((item.text.find(marker)?, marker)));
            let Some((at, marker)) = found.min_by_key(|(at, _)| *at) else { return self.keeps_start };
            if marker.contains(char::is_alphanumeric) {
                env.became(item, marker, "");
            }
            item.text =
                if self.keeps_start { &item.text[..at] } else { &item.text[at + marker.len()..] }.trim();
            !item.text.is_empty()
        });
    }
}

/// `{characters: 1-4}`, counted from 1. A shorter text gives what it has of them.
pub(super) fn characters(node: &Node, _: &Compiler<'_>) -> Made {
    let text = node.text()?;
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = first.parse::<usize>().ok().zip(last.parse::<usize>().ok());
    let Some((first, last)) = range.filter(|(first, last)| (1..=*last).contains(first)) else {
        return Err(node.expected(
            "a place or a range from 1, such as 1-4",
            "uma posição ou um intervalo a partir de 1, como 1-4",
        ));
    };
    Ok(each_text(move |text| {
        let place = |count: usize| text.char_indices().nth(count).map(|(at, _)| at);
        Some(text[place(first - 1)?..place(last).unwrap_or(text.len())].into())
    }))
}
