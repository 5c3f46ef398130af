//! What a start tag says: its name in a namespace, and its attributes.

use std::borrow::Cow;

use quick_xml::events::BytesStart;
use quick_xml::name::{NamespaceResolver, QName, ResolveResult};

use crate::entities;

/// The name of an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tag<'a> {
    /// Its namespace, or `""` if it has none or its prefix is not declared.
    pub namespace: &'a str,
    /// Its prefix as written, or `""`.
    pub prefix: &'a str,
    /// Its name without the prefix.
    pub local: &'a str,
}

/// Enters an element's scope. Most declare nothing, and their attributes need no reading.
pub(crate) fn enter_scope(namespaces: &mut NamespaceResolver, start: &BytesStart<'_>) {
    if start.attributes_raw().contains("xmlns") {
        // A declaration that is refused leaves its prefix unbound, which formats can live with.
        namespaces.push(start).ok();
    } else {
        namespaces.set_level(namespaces.level().saturating_add(1));
    }
}

/// The name of an element, resolved in a scope.
pub(crate) fn resolve<'a>(namespaces: &'a NamespaceResolver, start: &'a BytesStart<'_>) -> Tag<'a> {
    resolve_name(namespaces, start.name())
}

/// The name of an attribute that has a prefix, resolved in a scope.
pub(crate) fn resolve_attribute<'a>(namespaces: &'a NamespaceResolver, name: &'a str) -> Option<Tag<'a>> {
    name.contains(':').then(|| resolve_name(namespaces, QName(name)))
}

fn resolve_name<'a>(namespaces: &'a NamespaceResolver, name: QName<'a>) -> Tag<'a> {
    let (local, prefix) = name.decompose();
    let namespace = match namespaces.resolve_prefix(prefix, true) {
        ResolveResult::Bound(namespace) => namespace.into_inner(),
        _ => "",
    };
    Tag { namespace, prefix: prefix.map_or("", |prefix| prefix.into_inner()), local: local.into_inner() }
}

#[inline]
pub(crate) fn raw_attributes<'a>(start: &'a BytesStart<'_>) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
    let mut attributes = start.html_attributes();
    attributes.with_checks(false);
    attributes.flatten().map(|attribute| (attribute.key.into_inner(), attribute.value))
}

pub(crate) fn attribute<'a>(start: &'a BytesStart<'_>, local: &str) -> Option<Cow<'a, str>> {
    let is_wanted = |name: &str| {
        name.strip_suffix(local)
            .is_some_and(|prefix| prefix.is_empty() || prefix.ends_with(':') && prefix != "xmlns:")
    };
    raw_attributes(start).find(|(name, _)| is_wanted(name)).map(|(_, value)| attribute_value(value))
}

#[inline]
pub(crate) fn attribute_value(raw: Cow<'_, str>) -> Cow<'_, str> {
    if !raw.bytes().any(|byte| byte == b'&' || byte < b' ') {
        return raw;
    }
    let mut value = String::new();
    entities::unescape(&raw.replace("\r\n", " ").replace(['\r', '\n', '\t'], " "), &mut value);
    value.into()
}
