//! The types `cep`, `integer` and `language-code`.

use std::borrow::Cow;

use super::{Reading, check_digit::Digits, is_digits, without_zero_fraction};
use crate::codes::{CEP, INTEGER, LANGUAGE_CODE};

pub(super) fn cep(text: &str) -> Reading<'_> {
    let text = without_zero_fraction(text.trim());
    let digits = Digits::read(text, &["CEP"]).filter(|digits| !digits.ends_in_ten()).ok_or(&CEP)?;
    match digits.values().len() {
        // Cut in the middle, it is an ISSN or a telephone number.
        8 if text.rsplit_once('-').is_some_and(|(_, end)| end.len() == 4) => Err(&CEP),
        8 => Ok(digits.shaped(text, "#####-###")),
        // A spreadsheet takes the zero only from a bare number, and no CEP starts with two.
        7 if is_digits(text) && !text.starts_with('0') => Ok(digits.shaped(text, "0####-###")),
        _ => Err(&CEP),
    }
}

pub(super) fn integer(text: &str) -> Reading<'_> {
    let text = without_zero_fraction(text.trim());
    is_digits(text).then_some(Cow::Borrowed(text)).ok_or(&INTEGER)
}

pub(super) fn language_code(text: &str) -> Reading<'_> {
    let mut code: [u8; 3] = text.trim().as_bytes().try_into().map_err(|_| &LANGUAGE_CODE)?;
    code.make_ascii_lowercase();
    let language = str::from_utf8(&code).ok().and_then(isolang::Language::from_639_3);
    language.map(|language| Cow::Borrowed(language.to_639_3())).ok_or(&LANGUAGE_CODE)
}

pub(super) fn media_type(text: &str) -> Reading<'_> {
    const KINDS: [&str; 9] =
        ["application", "audio", "font", "image", "message", "model", "multipart", "text", "video"];
    let text = text.trim();
    let is_type = |(kind, subtype): (&str, &str)| {
        KINDS.iter().any(|own| own.eq_ignore_ascii_case(kind)) && subtype.starts_with(char::is_alphanumeric)
    };
    text.split_once('/').is_some_and(is_type).then_some(text.into()).ok_or(&crate::codes::MEDIA_TYPE)
}
