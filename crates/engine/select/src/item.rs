//! A value on its way through a rule.

use depara_record::{Finding, Name, Value};

use crate::View;

/// A text, and what it was made from. All of it is borrowed from the record, the crosswalk or the arena.
#[derive(Clone, Copy, Debug, Default)]
pub struct Item<'r> {
    /// The text as the steps so far have left it.
    pub text: &'r str,
    /// The source value that it stands on, which gives it a field, an occurrence and a group.
    pub anchor: Option<Value<'r>>,
    /// The indices of the source values that it was made from.
    pub sources: &'r [u32],
    /// The language of the text.
    pub language: Option<&'r str>,
    /// The role that the `role` step recognised.
    pub role: Option<Name>,
    /// The index of the relator that named its role, recognised or not.
    pub relator: Option<u32>,
    /// The target field that its label named.
    pub labelled: Option<Name>,
    /// The number that `#` matched in its field's name.
    pub number: Option<u32>,
    /// Its place among the values that its rule selected, from 1.
    pub position: u32,
    /// Its place in the value that it was split from, from 1; 0 if it was not.
    pub part: u16,
    /// How many places that value had.
    pub parts: u16,
    /// Whether it is one subfield, not yet joined to the others of its field.
    pub is_subfield: bool,
}

impl<'r> Item<'r> {
    /// A text made from no value.
    #[inline]
    pub fn constant(text: &'r str) -> Item<'r> {
        Item { text, position: 1, ..Item::default() }
    }

    /// A value of the record in view, or a part of it.
    #[inline]
    pub fn of(view: View<'r>, value: Value<'r>, text: &'r str) -> Item<'r> {
        Item {
            anchor: Some(value),
            sources: view.listed(value.index()),
            language: value.language(),
            is_subfield: value.code().is_some(),
            ..Item::constant(text)
        }
    }

    /// The same item with another text.
    #[inline]
    pub fn with_text(&self, text: &'r str) -> Item<'r> {
        Item { text, ..*self }
    }

    /// The index of the MARC field that it stands on.
    #[inline]
    pub fn marc_field(&self) -> Option<usize> {
        self.anchor?.marc_field()
    }

    /// The index of the relator that gave it a recognised role.
    pub fn role_source(&self) -> Option<u32> {
        self.relator.filter(|_| self.role.is_some())
    }

    /// The name of the source field that it stands on.
    #[inline]
    pub fn field(&self) -> Option<Name> {
        self.anchor.map(Value::name)
    }

    /// Points a finding at this item.
    pub fn blame(&self, finding: Finding) -> Finding {
        match self.anchor {
            Some(anchor) => finding.about(anchor).value(self.text),
            None => finding.value(self.text),
        }
    }
}
