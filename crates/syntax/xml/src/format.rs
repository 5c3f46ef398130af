//! The description of an XML format.

use depara_record::{Finding, Record};

use crate::{Element, Malformed, Pull, Tag};

type Parse = fn(&mut Pull<'_>, &Element<'_>, &mut Record, &mut Vec<Finding>) -> Result<(), Malformed>;

/// How to know the records of one format, and how to read one.
///
/// ```
/// use depara_record::{Input, Name, ReadOptions};
/// use depara_xml::XmlFormat;
///
/// static BOOKS: XmlFormat = XmlFormat {
///     name: "books",
///     names: &["book"],
///     is_record: |tag| tag.namespace == "urn:books",
///     is_field: |tag| tag.local == "title",
///     claims_empty_answer: |prefix| prefix == Some("books"),
///     parse: |pull, _book, record, _findings| {
///         while let Some(field) = pull.child()? {
///             record.push(Name::new(field.local()), pull.text()?);
///         }
///         Ok(())
///     },
/// };
/// let mut input = Input::from_bytes("shelf.xml", "<shelf><book><title>Iracema</title></book></shelf>");
/// assert!(BOOKS.detect(&mut input, &ReadOptions::default()).unwrap());
/// ```
#[derive(Debug)]
pub struct XmlFormat {
    /// The format's name, for messages.
    pub name: &'static str,
    /// The local names of its record elements. None may occur inside a record: that is how the
    /// next record is found after one that never closes.
    pub names: &'static [&'static str],
    /// Whether an element with one of those names is a record for certain, as its namespace shows.
    pub is_record: fn(Tag<'_>) -> bool,
    /// Whether an element is one of the format's fields. Its parent is then a record, whatever its
    /// name: this finds records that have no namespace, or a wrong one.
    pub is_field: fn(Tag<'_>) -> bool,
    /// Whether to claim an OAI-PMH answer that holds only deleted records or an error, given the
    /// `metadataPrefix` of its request.
    pub claims_empty_answer: fn(Option<&str>) -> bool,
    /// Reads the content of a record's element. The record has the id of its OAI-PMH header, if any.
    /// A [`Malformed`] rejects it; [`Malformed::from`] makes one of any finding.
    pub parse: Parse,
}
