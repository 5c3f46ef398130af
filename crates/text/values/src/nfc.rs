//! Unicode's composed form.

use std::{borrow::Cow, iter};

use depara_record::{Block, any_byte, places};
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc, is_nfc_quick};

/// The first byte of U+0300 in UTF-8. Normalisation changes no character below it.
const FIRST_MARK: u8 = 0xCC;

/// A text in Normalization Form C.
pub fn nfc(text: &str) -> Cow<'_, str> {
    if is_plainly_composed(text) || is_nfc(text) {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}

/// Looks up only the few characters of a Latin text that lie above U+02FF, such as quotes and dashes.
pub fn is_plainly_composed(text: &str) -> bool {
    let is_stable =
        |c: char| canonical_combining_class(c) == 0 && is_nfc_quick(iter::once(c)) == IsNormalized::Yes;
    let is_high = |block: Block| block.within(FIRST_MARK, u8::MAX);
    !any_byte(text.as_bytes(), is_high)
        || places(text.as_bytes(), 0, is_high).all(|at| text[at..].starts_with(is_stable))
}
