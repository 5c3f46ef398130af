//! Removing the marks that tell a catalog what to skip in filing.

use std::borrow::Cow;

use depara_record::any_byte;

use crate::strip_html;

/// A title or a name without markup and non-filing marks: `<<O>> rio`, `<1º >Encontro`, `¬Der¬ Fluss`, and MARC's
/// control characters for the same. The words between the marks stay.
pub fn strip_marks(text: &str) -> Cow<'_, str> {
    if !any_byte(text.as_bytes(), |block| block.among(b"<\xc2")) {
        return text.into();
    }
    // Alone, such a character is more likely what is left of a wrong encoding.
    let is_pair =
        |[open, close]: &[char; 2]| text.split_once(*open).is_some_and(|(_, rest)| rest.contains(*close));
    let pair = [['\u{98}', '\u{9c}'], ['\u{88}', '\u{89}'], ['¬', '¬']].into_iter().find(is_pair);
    let is_mark = |c: char| pair.is_some_and(|pair| pair.contains(&c));
    let is_doubled = text.split_once("<<").is_some_and(|(_, rest)| rest.contains(">>"));
    let mut plain = Cow::Borrowed(text);
    if is_doubled || text.contains(is_mark) {
        let text = text.replace(is_mark, "");
        plain = if is_doubled { text.replace("<<", "").replace(">>", "") } else { text }.into();
    }
    // One pair is a mark only around the first words, with a space inside: `<1990>-` is a serial's date.
    let marked = plain.strip_prefix('<').and_then(|rest| rest.split_once('>'));
    match marked.filter(|(words, rest)| words.ends_with([' ', '\'']) && words.len() <= 12 && !rest.is_empty())
    {
        Some((words, rest)) => [words, rest].concat().into(),
        None if plain.contains("</") => strip_html(&plain).into_owned().into(),
        None => plain,
    }
}

#[cfg(test)]
mod tests {
    use super::strip_marks;

    #[test]
    fn keeps_the_words_and_other_angle_brackets() {
        for marked in ["<<O>> rio", "<O >rio", "\u{98}O \u{9c}rio", "¬O¬ rio", "O <i>rio</i>"] {
            assert_eq!(strip_marks(marked), "O rio");
        }
        for plain in ["<1990>-1995", "p < 0,05 e n > 3", "a << b"] {
            assert_eq!(strip_marks(plain), plain);
        }
    }
}
