//! The elements that are open around a record, and the namespaces that they declare.

use quick_xml::events::BytesStart;
use quick_xml::name::{NamespaceResolver, PrefixDeclaration};

use crate::tag::{enter_scope, raw_attributes, resolve, resolve_attribute};
use crate::{Tag, markup};

/// The most bytes of namespace declarations that are copied onto a record.
const MAX_INHERITED_BYTES: usize = 16 << 10;

/// An element that is open.
struct Open {
    /// Where its name starts in [`Wrappers::names`].
    name: usize,
    /// Where its start tag begins and ends in the stream.
    start: u64,
    content: u64,
}

/// The open elements, outermost first. An element's level is its place, counted from 1.
#[derive(Default)]
pub(crate) struct Wrappers {
    open: Vec<Open>,
    names: String,
    namespaces: NamespaceResolver,
}

impl Wrappers {
    /// The level of the innermost element.
    pub(crate) fn depth(&self) -> usize {
        self.open.len()
    }

    /// Opens an element whose start tag lies between two offsets.
    pub(crate) fn enter(&mut self, tag: &BytesStart<'_>, start: u64, content: u64) {
        self.open.push(Open { name: self.names.len(), start, content });
        self.names.push_str(tag.name().into_inner());
        enter_scope(&mut self.namespaces, tag);
    }

    /// The name of the innermost element, given its start tag.
    pub(crate) fn tag<'a>(&'a self, tag: &'a BytesStart<'_>) -> Tag<'a> {
        resolve(&self.namespaces, tag)
    }

    /// Whether the innermost element is an RDF node with a property among its attributes that passes a test.
    pub(crate) fn has_property(&self, tag: &BytesStart<'_>, test: impl Fn(Tag<'_>) -> bool) -> bool {
        let is_node = self.local(self.depth()) == "Description" || tag.attributes_raw().contains(":about");
        let mut names = raw_attributes(tag).map(|(name, _)| name);
        is_node && names.any(|name| resolve_attribute(&self.namespaces, name).is_some_and(&test))
    }

    /// Whether the innermost element lies, below the root, in one with any of these local names.
    pub(crate) fn is_within(&self, locals: &[&str]) -> bool {
        (2..self.depth()).any(|level| locals.contains(&self.local(level)))
    }

    /// Closes every element deeper than a level.
    pub(crate) fn close_to(&mut self, level: usize) {
        if let Some(first) = self.open.get(level) {
            self.names.truncate(first.name);
            self.open.truncate(level);
            self.namespaces.set_level(level as u16);
        }
    }

    fn at(&self, level: usize) -> Option<&Open> {
        self.open.get(level.checked_sub(1)?)
    }

    /// The name of the element at a level, or `""`.
    pub(crate) fn name(&self, level: usize) -> &str {
        let end = self.at(level + 1).map_or(self.names.len(), |next| next.name);
        self.at(level).map_or("", |open| &self.names[open.name..end])
    }

    /// That name without its prefix.
    pub(crate) fn local(&self, level: usize) -> &str {
        self.name(level).rsplit(':').next().unwrap_or_default()
    }

    /// The level of the innermost element of a name.
    pub(crate) fn level_of(&self, name: &[u8]) -> Option<usize> {
        (1..=self.depth()).rfind(|&level| self.name(level).as_bytes() == name)
    }

    /// Where the start tag at a level begins and ends, if it does not begin before `floor`.
    pub(crate) fn span(&self, level: usize, floor: u64) -> Option<(u64, u64)> {
        self.at(level).filter(|open| open.start >= floor).map(|open| (open.start, open.content))
    }

    /// Appends the element at a level, declaring on it the namespaces that it inherits.
    pub(crate) fn copy(&self, level: usize, element: &[u8], out: &mut Vec<u8>) {
        let name = markup::name(element.get(1..).unwrap_or_default()).0;
        let (name, rest) = element.split_at((name.len() + 1).min(element.len()));
        out.extend_from_slice(name);
        let own = || self.namespaces.bindings_of(level as u16);
        let mut room = MAX_INHERITED_BYTES;
        for (prefix, namespace) in self.namespaces.bindings() {
            let (colon, name) = match prefix {
                PrefixDeclaration::Default => ("", ""),
                PrefixDeclaration::Named(name) => (":", name),
            };
            let namespace = namespace.into_inner();
            let Some(left) = room.checked_sub(name.len() + namespace.len()) else { continue };
            if own().all(|(declared, _)| declared != prefix) && !namespace.contains('"') {
                room = left;
                for part in [" xmlns", colon, name, "=\"", namespace, "\""] {
                    out.extend_from_slice(part.as_bytes());
                }
            }
        }
        out.extend_from_slice(rest);
    }
}
