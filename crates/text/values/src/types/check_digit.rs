//! The types `isbn`, `issn`, `orcid` and `cpf`: numbers that end in a check digit.

use std::borrow::Cow;

use super::{Reading, address::without_scheme, without_zero_fraction};
use crate::codes::{CPF, CPF_CHECK, ISBN, ISBN_CHECK, ISBN_ROUNDED, ISSN, ISSN_CHECK, ORCID, ORCID_CHECK};
use crate::rewrite::{Rewrite, after, after_any};

/// The digits of a number without its punctuation. A final `X` is ten.
pub(super) struct Digits {
    values: [u8; 16],
    length: usize,
}

impl Digits {
    /// Reads a number after one of its labels, if any.
    pub(super) fn read(text: &str, labels: &[&str]) -> Option<Digits> {
        let labelled = after_any(text, labels).map(|rest| rest.trim_start_matches([' ', ':']));
        let mut digits = Digits { values: [0; 16], length: 0 };
        for c in labelled.unwrap_or(text).chars() {
            let value = match c {
                '0'..='9' => c as u8 - b'0',
                'X' | 'x' => 10,
                '-' | '.' | ' ' | '\u{a0}' | '\u{2010}'..='\u{2015}' | '\u{2212}' => continue,
                _ => return None,
            };
            if digits.ends_in_ten() {
                return None;
            }
            *digits.values.get_mut(digits.length)? = value;
            digits.length += 1;
        }
        Some(digits)
    }

    pub(super) fn values(&self) -> &[u8] {
        &self.values[..self.length]
    }

    pub(super) fn ends_in_ten(&self) -> bool {
        self.values().last() == Some(&10)
    }

    /// Writes the digits in place of each `#` of a mask.
    pub(super) fn shaped<'a>(&self, original: &'a str, mask: &str) -> Cow<'a, str> {
        let mut out = Rewrite::of(original);
        let mut digits =
            self.values().iter().map(|value| char::from_digit(u32::from(*value), 10).unwrap_or('X'));
        mask.chars().filter_map(|c| if c == '#' { digits.next() } else { Some(c) }).for_each(|c| out.push(c));
        out.finish()
    }
}

/// The sum of the digits, weighted 1, 2, 3… from the right, modulo 11.
fn modulo_11(digits: &[u8]) -> u32 {
    digits.iter().rev().zip(1..).map(|(digit, weight)| u32::from(*digit) * weight).sum::<u32>() % 11
}

/// Catalogs follow a number with its binding or medium: `8522501246 (broch.) :`.
fn without_qualifier(text: &str) -> &str {
    let text = text.trim_end_matches([' ', ':', ';', ',', '.']);
    match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
        // A second number must not vanish with the qualifier.
        Some((number, qualifier)) if qualifier.bytes().filter(u8::is_ascii_digit).count() < 7 => number,
        _ => text,
    }
}

pub(super) fn isbn(text: &str) -> Reading<'_> {
    let text = text.trim();
    if text.starts_with('9') && (text.ends_with("E+12") || text.ends_with("e+12")) {
        return Err(&ISBN_ROUNDED);
    }
    let labels = ["urn:isbn", "ISBN-13", "ISBN-10", "ISBN13:", "ISBN10:", "ISBN", "e-ISBN", "eISBN"];
    let number = without_qualifier(text);
    let plain = without_zero_fraction(number);
    let digits = Digits::read(if plain.len() == 13 { plain } else { number }, &labels).ok_or(&ISBN)?;
    let sound = match digits.values() {
        values if values.len() == 10 => modulo_11(values) == 0,
        values @ [9, 7, 8 | 9, .., 0..=9] if values.len() == 13 => {
            let weighted =
                values.iter().zip([1, 3].iter().cycle()).map(|(digit, weight)| u32::from(digit * weight));
            weighted.sum::<u32>() % 10 == 0
        }
        _ => return Err(&ISBN),
    };
    sound.then(|| digits.shaped(text, "#############")).ok_or(&ISBN_CHECK)
}

pub(super) fn issn(text: &str) -> Reading<'_> {
    let text = text.trim();
    let labels = ["urn:issn", "ISSN-L", "ISSN-e", "ISSN", "e-ISSN", "eISSN", "p-ISSN", "pISSN"];
    let digits =
        Digits::read(without_qualifier(text), &labels).filter(|digits| digits.length == 8).ok_or(&ISSN)?;
    (modulo_11(digits.values()) == 0).then(|| digits.shaped(text, "####-####")).ok_or(&ISSN_CHECK)
}

pub(super) fn orcid(text: &str) -> Reading<'_> {
    let text = text.trim();
    let labelled = after_any(text, &["ORCID iD", "ORCID:", "ORCID ", "(orcid)"]).unwrap_or(text);
    let address = without_scheme(labelled.trim_start_matches([' ', ':']));
    let number = after(address, "orcid.org/").unwrap_or(address).trim_end_matches('/');
    let digits = Digits::read(number, &[]).filter(|digits| digits.length == 16).ok_or(&ORCID)?;
    // ISO 7064, MOD 11-2.
    let sound = digits.values().iter().fold(0, |sum, digit| (sum * 2 + digit) % 11) == 1;
    sound.then(|| digits.shaped(text, "https://orcid.org/####-####-####-####")).ok_or(&ORCID_CHECK)
}

pub(super) fn cpf(text: &str) -> Reading<'_> {
    let text = text.trim();
    let digits = Digits::read(text, &["CPF"]).filter(|digits| digits.length == 11 && !digits.ends_in_ten());
    // A repeated digit passes the check, but is only ever typed to get past a form.
    let digits =
        digits.filter(|digits| digits.values().iter().any(|digit| *digit != digits.values[0])).ok_or(&CPF)?;
    let checks = |place: usize| {
        let (digit, sum) = (digits.values[place], modulo_11(&digits.values[..=place]));
        // A check digit of ten is written as zero.
        sum == 0 || (digit == 0 && sum == 1)
    };
    (checks(9) && checks(10)).then(|| digits.shaped(text, "###.###.###-##")).ok_or(&CPF_CHECK)
}
