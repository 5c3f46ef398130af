//! Text with selectors in braces: `{dc.relation.ispartof}[[, v. {dc.citation.volume}]]`.

use depara_record::Result;
use depara_yaml::Node;
use smallvec::SmallVec;

use crate::codes::BAD_TEMPLATE;
use crate::{Item, Scope, Selector, Terms};

/// A record is rejected before it takes this much, so a text need not grow further.
const MAX_BYTES: usize = 128 << 20;
const USUAL_BYTES: usize = 128;

/// A text to be filled in from a record.
pub struct Template(Vec<Section>);

#[derive(Default)]
struct Section {
    is_optional: bool,
    /// Each selector with the text before it.
    slots: Vec<(String, Selector)>,
    tail: String,
}

impl Template {
    /// Reads a template.
    pub fn new(node: &Node, terms: &Terms<'_>) -> Result<Template> {
        let unclosed = |mark: &str| node.error(BAD_TEMPLATE.finding().detail(mark));
        let (mut sections, mut section, mut rest) = (Vec::new(), Section::default(), node.text()?);
        while let Some(first) = rest.chars().next() {
            let mut taken = 2;
            if rest.starts_with(if section.is_optional { "]]" } else { "[[" }) {
                let next = Section { is_optional: !section.is_optional, ..Section::default() };
                sections.push(std::mem::replace(&mut section, next));
            } else if rest.starts_with("{{") || rest.starts_with("}}") {
                section.tail.push(first);
            } else if first == '{' {
                let end = rest.find('}').ok_or_else(|| unclosed("{"))?;
                let text = Some(&rest[1..end]).filter(|text| *text != "value").unwrap_or("(value)");
                section.slots.push((std::mem::take(&mut section.tail), Selector::parse(text, node, terms)?));
                taken = end + 1;
            } else {
                section.tail.push(first);
                taken = first.len_utf8();
            }
            rest = &rest[taken..];
        }
        if section.is_optional {
            return Err(unclosed("[["));
        }
        sections.push(section);
        Ok(Template(sections))
    }

    /// The selectors in it.
    pub fn selectors(&self) -> impl Iterator<Item = &Selector> {
        self.0.iter().flat_map(|section| section.slots.iter().map(|(_, selector)| selector))
    }

    /// The filled text, made from the values in it; `None` if one that it needs is missing.
    /// It works at the end of `found`, and leaves that list as it was.
    pub fn fill<'r>(&self, scope: &Scope<'_, 'r>, found: &mut Vec<Item<'r>>) -> Option<Item<'r>> {
        let (arena, start) = (scope.source.arena(), found.len());
        let (mut sources, mut text) =
            (SmallVec::<[u32; 8]>::new(), bumpalo::collections::String::new_in(arena));
        text.reserve(USUAL_BYTES);
        for section in &self.0 {
            let (length, known) = (text.len(), sources.len());
            let is_whole = section.slots.iter().all(|(before, selector)| {
                selector.first_items(scope, found);
                let Some(first) = found.get(start) else { return false };
                let count = match selector.spans_subfields() {
                    true => found[start..]
                        .iter()
                        .take_while(|item| item.marc_field() == first.marc_field())
                        .count(),
                    false => 1,
                };
                text.push_str(before);
                for (n, item) in found.drain(start..).take(count).enumerate() {
                    text.push_str(if n > 0 { " " } else { "" });
                    text.push_str(if text.len() < MAX_BYTES { item.text } else { "" });
                    sources.extend(item.sources.iter().copied());
                }
                true
            });
            match (is_whole, section.is_optional) {
                (true, _) => text.push_str(&section.tail),
                (false, true) => {
                    text.truncate(length);
                    sources.truncate(known);
                }
                (false, false) => return None,
            }
        }
        let anchor = sources.first().and_then(|first| scope.source.record.value(*first as usize));
        Some(Item {
            anchor,
            sources: arena.alloc_slice_copy(&sources),
            ..Item::constant(text.into_bump_str())
        })
    }
}
