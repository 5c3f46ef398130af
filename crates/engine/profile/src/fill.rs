//! A fixed value for a field, which the user or a profile adds to records.

use depara_record::{Finding, Name, Record};
use depara_select::{Layout, MarcPart, MarcSpec, Schema, split_language};
use depara_values::nfc;

use crate::codes::BAD_FILL;

#[derive(Clone)]
pub(crate) struct Fill {
    pub(crate) name: Name,
    pub(crate) text: String,
    pub(crate) language: Option<String>,
    /// The tag, if the field is one of MARC's.
    pub(crate) tag: Option<Name>,
}

impl Fill {
    /// With no schema, any name is taken as it is.
    pub(crate) fn new(field: &str, text: &str, schema: Option<&Schema>) -> Result<Fill, Box<Finding>> {
        let wrong = || Box::new(BAD_FILL.finding().value(&format!("{field}={text}")));
        let (field, text) = (field.trim(), nfc(text.trim()).into_owned());
        if field.is_empty() || text.is_empty() {
            return Err(wrong());
        }
        let (name, language) = match schema {
            Some(schema) if schema.layout() == Layout::Marc && !field.starts_with("item.") => {
                let spec = MarcSpec::parse(field).filter(|spec| !spec.is_leader()).ok_or_else(wrong)?;
                let tag = spec.tag().ok_or_else(wrong)?;
                let name = match (spec.code(), tag.as_str().starts_with("00")) {
                    (Some(code), false) => tag.with_code(code),
                    (None, true) if spec.part == MarcPart::Whole => tag,
                    _ => return Err(wrong()),
                };
                return Ok(Fill { name, text, language: None, tag: Some(tag) });
            }
            Some(schema) => schema.resolve(field)?,
            None => (Name::new(split_language(field).0), split_language(field).1),
        };
        Ok(Fill { name, text, language, tag: None })
    }

    /// Adds the value. A subfield joins the first field of its tag if `joins`, and else opens one.
    pub(crate) fn add(&self, record: &mut Record, joins: bool) {
        let Some(tag) = self.tag else {
            record.push(self.name, &self.text).language(self.language.as_deref().unwrap_or_default());
            return;
        };
        let existing =
            record.marc_fields().position(|field| field.tag() == tag && field.indicators().is_some());
        match (self.name.subfield(), existing.filter(|_| joins)) {
            (Some((_, code)), Some(field)) => record.append_subfield(field, code, &self.text),
            (Some((_, code)), None) => {
                record.push_field(tag, [' ', ' ']);
                record.push_subfield(code, &self.text);
            }
            (None, _) => drop(record.push_control(tag, &self.text)),
        }
        record.sort_fields();
    }
}
