//! What UNIMARC and CDS/ISIS put inside values that is syntax and not text.

use std::borrow::Cow;

use depara_record::{Record, Remark, any_byte};

use crate::Work;

/// The standard of a profile whose fields are tags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tagged {
    Marc,
    Unimarc,
    Isis,
}

impl Tagged {
    pub(crate) const NAMES: [(&str, Tagged); 3] =
        [("marc", Tagged::Marc), ("unimarc", Tagged::Unimarc), ("isis", Tagged::Isis)];

    /// Takes the marks of filing out of a record, and gives embedded fields their standard subfields.
    pub(crate) fn tidy(self, record: &mut Record, work: &mut Work) {
        for index in 0..record.len() {
            let Some(value) = record.value(index) else { continue };
            if let Cow::Owned(text) = unmarked(value.text()) {
                work.ledger.remark(value.origins(), value.text(), Remark::Became(&text));
                record.value_mut(index).map(|value| value.text(&text));
            }
        }
        if self == Tagged::Unimarc {
            unembed(record);
        }
    }
}

/// ISO 6630's marks around text that is not filed, and the two places that they take in other character sets.
const NOT_FILED: [char; 4] = ['\u{98}', '\u{9c}', '\u{88}', '\u{89}'];
const HTML_TAGS: [&str; 12] = ["a", "b", "br", "div", "em", "font", "hr", "i", "img", "li", "p", "span"];

/// `<Os >rios de <D.=Dom> João` gives `Os rios de D. João`. HTML and `p < 0,05` stay as they are.
fn unmarked(text: &str) -> Cow<'_, str> {
    if !any_byte(text.as_bytes(), |block| block.among(b"<\xc2")) {
        return text.into();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('<') {
        let (after, close) = after.strip_prefix('<').map_or((after, ">"), |after| (after, ">>"));
        let Some((inside, after)) = after.split_once(close).filter(|(inside, _)| is_marked(inside)) else {
            (plain, rest) = (String::new(), text);
            break;
        };
        // In `<rios><lagos>` the brackets are all that stands between two terms.
        let joint = if before.is_empty() && !plain.is_empty() && !plain.ends_with(' ') { "; " } else { "" };
        plain.extend([before, joint, inside.split('=').next().unwrap_or_default()]);
        rest = after;
    }
    if rest.len() == text.len() && !text.contains(NOT_FILED) {
        return text.into();
    }
    (plain + rest).replace(NOT_FILED, "").into()
}

fn is_marked(inside: &str) -> bool {
    const LONGEST: usize = 120;
    let word = inside.split(' ').next().unwrap_or_default();
    // `<A >` is an article, and `<a href=…>` a link.
    let is_html =
        HTML_TAGS.iter().any(|tag| word.eq_ignore_ascii_case(tag)) && inside.len() != word.len() + 1;
    // In `p<0,05 e n>30` they compare numbers.
    let compares = inside.starts_with(|c: char| c.is_ascii_digit())
        && word.contains([',', '.', '%'])
        && !word.contains('=');
    inside.len() <= LONGEST
        && inside.starts_with(char::is_alphanumeric)
        && !inside.contains(['<', '/', '@'])
        && !is_html
        && !compares
}

/// In a linking field, `$1` opens a whole embedded field. UNIMARC has a standard subfield for most of its parts.
fn unembed(record: &mut Record) {
    let mut changes = Vec::new();
    for field in record.marc_fields().filter(|field| field.tag().as_str().starts_with('4')) {
        let mut embedded = None;
        for value in field.values() {
            match (value.code(), embedded) {
                (Some('1'), _) => embedded = value.text().trim_start().get(..3),
                (Some(code), Some(tag)) => {
                    changes.push((value.index(), field.tag().with_code(standard(tag, code))))
                }
                _ => {}
            }
        }
    }
    for (index, name) in changes {
        record.value_mut(index).map(|value| value.name(name));
    }
}

/// The standard subfield for a subfield of an embedded field. One that has none stays with the `$1`.
fn standard(tag: &str, code: char) -> char {
    match (tag, code) {
        ("200" | "225" | "500" | "530", 'v') => 'v',
        ("200" | "500" | "530", 'a') => 't',
        ("200", 'd') => 'l',
        ("200", 'e') => 'o',
        ("200", 'b' | 'f'..='i') | ("500", 'h' | 'i') | ("210", 'd') | ("856", 'u') => code,
        ("010", 'a') => 'y',
        ("011", 'a') => 'x',
        ("013", 'a') => 'm',
        ("205", 'a') => 'e',
        ("210", 'a') => 'c',
        ("210", 'c') => 'n',
        ("215", 'a') => 'p',
        ("225", 'a') => 's',
        ("700" | "710" | "720", 'a' | 'b') => 'a',
        _ => '1',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_off_each_kind_of_mark() {
        assert_eq!(unmarked("<Os >rios de <D.=Dom> João"), "Os rios de D. João");
        assert_eq!(unmarked("<<A >>casa e \u{98}o \u{9c}rio"), "A casa e o rio");
        assert_eq!(unmarked("<rios><lagos>"), "rios; lagos");
    }

    #[test]
    fn leaves_html_addresses_and_comparisons() {
        for text in [
            "<p>Rios",
            "CO<sub>2</sub>",
            "p < 0,05 e n > 3",
            "p<0,05 e n>3",
            "Em: <http://example.org>",
            "1º",
        ] {
            assert_eq!(unmarked(text), text);
        }
    }
}
