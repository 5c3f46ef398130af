//! Copies one record out of its page, well-formed whatever it was like.

use std::collections::{BTreeMap, BTreeSet};

use depara_xml::{escape_attribute, escape_text};
use rustc_hash::FxHashMap;

use crate::document::{OAI, XSI};
use crate::markup::{Kind, Token, Tokens};

/// Elements nested deeper become text. XML parsers refuse much more.
const MAX_DEPTH: usize = 200;

/// What repositories mean by the prefixes that they forget to declare.
const USUAL_NAMESPACES: [(&str, &str); 4] = [
    ("dc", "http://purl.org/dc/elements/1.1/"),
    ("dcterms", "http://purl.org/dc/terms/"),
    ("marc", "http://www.loc.gov/MARC21/slim"),
    ("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"),
];

/// A `record` element that can stand in the harvest's document.
#[derive(Default)]
pub(crate) struct Record {
    pub(crate) xml: Vec<u8>,
    pub(crate) identifier: String,
    pub(crate) is_deleted: bool,
    pub(crate) was_malformed: bool,
    pub(crate) had_illegal_characters: bool,
}

/// The namespace declarations of a page that the harvest's own root does not make.
pub(crate) fn inherited<'a>(wrappers: &[Token<'a>]) -> BTreeMap<&'a str, &'a str> {
    let mut declarations = BTreeMap::new();
    if wrappers.iter().any(|tag| tag.name().contains(':')) {
        declarations.insert("xmlns", "");
    }
    let attributes = wrappers.iter().flat_map(|tag| tag.attributes());
    declarations.extend(attributes.filter(|(name, _)| name.split(':').next() == Some("xmlns")));
    declarations.retain(|name, namespace| ![("xmlns", OAI), ("xmlns:xsi", XSI)].contains(&(name, namespace)));
    declarations
}

impl Record {
    /// `xml` starts with the record's start tag.
    pub(crate) fn copy(xml: &str, inherited: &BTreeMap<&str, &str>) -> Option<Record> {
        let mut tokens = Tokens(xml);
        let root = tokens.next()?;
        let mut record = Record::default();
        let mut header = tokens.clone();
        if let Some((tag, _)) = header.element("header") {
            record.is_deleted = tag.attribute("status") == Some("deleted");
            record.identifier = header.element("identifier").map(|(_, text)| text).unwrap_or_default();
        }
        let mut content: Vec<Token<'_>> = tokens.collect();
        record.was_malformed = content.pop_if(|last| last.closes("record")).is_none();
        balance(&mut content);

        let mut attributes = inherited.clone();
        attributes.extend(root.attributes());
        let undeclared = undeclared(root, &attributes, &content);
        attributes.extend(undeclared.iter().map(|(name, namespace)| (name.as_str(), namespace.as_str())));
        record.start_tag(root.name(), attributes.into_iter(), ">");
        let mut text = String::new();
        for token in content {
            match token.kind {
                Kind::Start => record.start_tag(token.name(), token.attributes(), ">"),
                Kind::Empty => record.start_tag(token.name(), token.attributes(), "/>"),
                Kind::End => record.push(&["</", token.name(), ">"]),
                Kind::Text | Kind::CData | Kind::Remark | Kind::Declaration => {
                    text.clear();
                    record.was_malformed |= token.content(&mut text);
                    record.had_illegal_characters |= escape_text(&text, &mut record.xml).is_some();
                }
            }
        }
        record.push(&["</", root.name(), ">\n"]);
        Some(record)
    }

    fn start_tag<'a>(&mut self, name: &str, attributes: impl Iterator<Item = (&'a str, &'a str)>, end: &str) {
        self.push(&["<", name]);
        for (name, raw) in attributes.filter(|(name, raw)| !name.starts_with("xmlns:") || !raw.is_empty()) {
            let mut value = String::new();
            let spaced = raw.replace("\r\n", " ").replace(['\r', '\n', '\t'], " ");
            self.was_malformed |= depara_xml::unescape(&spaced, &mut value);
            self.push(&[" ", name, "=\""]);
            self.had_illegal_characters |= escape_attribute(&value, &mut self.xml).is_some();
            self.push(&["\""]);
        }
        self.push(&[end]);
    }

    fn push(&mut self, parts: &[&str]) {
        parts.iter().for_each(|part| self.xml.extend_from_slice(part.as_bytes()));
    }
}

/// Turns each tag that has no partner into text.
fn balance(tokens: &mut [Token<'_>]) {
    let mut open: Vec<(usize, &str)> = Vec::new();
    for at in 0..tokens.len() {
        let token = tokens[at];
        match token.kind {
            Kind::Start => {
                // It is text until its end tag is found.
                tokens[at].kind = Kind::Text;
                if open.len() < MAX_DEPTH {
                    open.push((at, token.name()));
                }
            }
            Kind::End => {
                let name = token.name();
                match open.iter().rposition(|(_, open)| *open == name) {
                    Some(depth) => {
                        tokens[open[depth].0].kind = Kind::Start;
                        open.truncate(depth);
                    }
                    None => tokens[at].kind = Kind::Text,
                }
            }
            _ => {}
        }
    }
}

/// Declarations for the prefixes that are used where none is in scope.
fn undeclared(
    root: Token<'_>,
    attributes: &BTreeMap<&str, &str>,
    content: &[Token<'_>],
) -> Vec<(String, String)> {
    fn declared<'a>((name, namespace): (&'a str, &str)) -> Option<&'a str> {
        name.strip_prefix("xmlns:").filter(|_| !namespace.is_empty())
    }
    let outer = attributes.iter().filter_map(|(name, namespace)| declared((name, namespace)));
    let mut scope: FxHashMap<&str, usize> =
        outer.chain(["xml", "xmlns", "xsi"]).map(|prefix| (prefix, 1)).collect();
    let (mut open, mut missing) = (Vec::new(), BTreeSet::new());
    for token in std::iter::once(&root).chain(content) {
        if matches!(token.kind, Kind::Start | Kind::Empty) {
            token.attributes().filter_map(declared).for_each(|prefix| *scope.entry(prefix).or_default() += 1);
            let names = token.attributes().map(|(name, _)| name).chain([token.name()]);
            let prefixes = names.filter_map(|name| Some(name.split_once(':')?.0));
            missing.extend(prefixes.filter(|prefix| scope.get(prefix).is_none_or(|count| *count == 0)));
            open.push(token);
        }
        if let Some(tag) = open.pop_if(|_| matches!(token.kind, Kind::End | Kind::Empty)) {
            tag.attributes().filter_map(declared).for_each(|prefix| *scope.entry(prefix).or_insert(1) -= 1);
        }
    }
    let namespace = |prefix| match USUAL_NAMESPACES.iter().find(|(usual, _)| *usual == prefix) {
        Some((_, namespace)) => namespace.to_string(),
        None => format!("urn:x-undeclared:{prefix}"),
    };
    missing.into_iter().map(|prefix| (format!("xmlns:{prefix}"), namespace(prefix))).collect()
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, sample::select, test_runner::RngSeed};
    use quick_xml::{NsReader, events::Event, name::ResolveResult};

    use super::*;

    const PIECES: &str = "<a>|</a>|<p:b>|</p:b>|<p:b xmlns:p='u'>|<c/>|<q:c x='&'/>|<a x='1' x='2'>|<a x=\"|\
        </record>|<record>|<![CDATA[|]]>|<!--|-->|<?|?>|<|>|&|&amp;|&#11;|&#0;|&eacute;|\u{b}|\u{ffff}|é| |\r";

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_content_comes_out_well_formed(
            pieces in prop::collection::vec(select(PIECES.split('|').collect::<Vec<_>>()), 0..14),
        ) {
            let copy = |xml: &str| Record::copy(xml, &BTreeMap::new()).unwrap();
            let xml = String::from_utf8(copy(&format!("<record>{}", pieces.concat())).xml).unwrap();
            let (mut reader, mut depth) = (NsReader::from_str(&xml), 0);
            loop {
                let (namespace, event) = reader.read_resolved_event().unwrap();
                prop_assert!(!matches!(namespace, ResolveResult::Unknown(_)));
                match event {
                    Event::Start(tag) if tag.attributes().all(|attribute| attribute.is_ok()) => depth += 1,
                    Event::End(_) => depth -= 1,
                    Event::Eof => break,
                    _ => {}
                }
            }
            prop_assert_eq!(depth, 0);
            let again = copy(xml.trim_end());
            prop_assert!(!again.was_malformed && !again.had_illegal_characters);
        }
    }
}
