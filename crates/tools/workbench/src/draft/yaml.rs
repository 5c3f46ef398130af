//! Writing any text as a YAML scalar, a comment or a selector.

use depara_record::Lang;
use depara_report::{number, printable};
use depara_values::fold;
use depara_yaml::{must_be_escaped, quoted};

use crate::survey::FieldSurvey;

/// A text that reads back the same, as a key or a value, in a block or in brackets.
pub(super) fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && text.chars().all(|c| c.is_alphanumeric() || " ._-/".contains(c))
        && !["null", "true", "false"].iter().any(|word| text.eq_ignore_ascii_case(word));
    if is_plain { text.to_owned() } else { quoted(text) }
}

/// One text, or a list of several.
pub(super) fn scalars(texts: &[impl AsRef<str>]) -> String {
    let all: Vec<String> = texts.iter().map(|text| scalar(text.as_ref())).collect();
    if all.len() == 1 { all.concat() } else { format!("[{}]", all.join(", ")) }
}

/// One line of comment.
pub(super) fn comment(indent: usize, text: &str) -> String {
    format!("{:indent$}# {}\n", "", printable(text, usize::MAX).replace(must_be_escaped, "\u{fffd}"))
}

/// What selects a heading. Punctuation is not compared, so what a selector would act on is left out.
/// A heading of nothing but wildcards has no selector.
pub(super) fn selector(heading: &str) -> Option<String> {
    if fold(heading).is_empty() {
        return (heading == "#" || !heading.contains(['*', '#'])).then(|| heading.to_owned());
    }
    let is_syntax = |c: char| "*#{}[]".contains(c) || (heading.starts_with('(') && "()".contains(c));
    let words = heading.split(|c: char| is_syntax(c) || c.is_whitespace() || c.is_control());
    Some(words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "))
}

/// How many records have a field, and its commonest values.
pub(super) fn evidence(field: &FieldSurvey, all: u64, lang: Lang) -> String {
    const WIDTH: usize = 60;
    let mut shown: Vec<String> = Vec::new();
    for value in field.commonest.ranked().into_iter().take(3) {
        let text = printable(&value.text, WIDTH);
        if shown.iter().chain([&text]).map(|text| text.chars().count()).sum::<usize>() <= WIDTH {
            shown.push(text);
        }
    }
    let count = format!("{} {} {}", number(field.records, lang), lang.pick("of", "de"), number(all, lang));
    if shown.is_empty() { count } else { format!("{count}: {}", shown.join(" · ")) }
}

/// A rule for the user to finish.
pub(super) fn open_rule(from: &str, to: Option<&str>, lang: Lang) -> String {
    comment(2, &format!("- {{from: {}, to: {}}}", scalar(from), to.unwrap_or(lang.pick("FIELD", "CAMPO"))))
}
