//! `tagged`: a record as a catalog displays it, copied and pasted.
//!
//! There is no standard. A line has a tag, perhaps indicators, and subfields after whichever
//! delimiter the system shows: `245 10 |a Vidas secas / |c G. Ramos.` Spaces around values are layout.

use depara_record::{ReadFormat, Shape};

use crate::builder::Builder;
use crate::line::Line;
use crate::line_syntax::LineSyntax;
use crate::{leader, tags};

pub(crate) const FORMAT: ReadFormat = ReadFormat {
    name: "tagged",
    shape: Shape::Marc,
    detect: |input, options| SYNTAX.detect(input, options, is_telling),
    open: |input, options| SYNTAX.open(input, options),
};

const SYNTAX: LineSyntax = LineSyntax { field, read };

/// The delimiters in use, those least likely to be text first.
const DELIMITERS: [&str; 7] = ["‡", "ǂ", "$$", "|", "$", "^", "_"];
const LEADER_LABELS: [&str; 7] = ["LEADER", "LDR", "000", "LÍDER", "LIDER", "Leader", "Líder"];
/// What displays show for a blank.
const BLANKS: [char; 6] = ['#', '_', '\\', '^', '.', '-'];
/// Fields whose first indicator is undefined or nearly always blank, so that a lone one is the second.
const SECOND_ONLY: [&str; 9] = ["222", "264", "440", "648", "650", "651", "655", "656", "657"];
/// Fields with no indicators, whose text often starts with a digit.
const NO_INDICATORS: [&str; 6] = ["020", "250", "300", "310", "500", "502"];

/// A list of numbered rows has lines that look like fields, but no leader or subfields.
fn is_telling(line: &Line<'_>) -> bool {
    let is_spaced = line.indicators.contains(char::is_whitespace);
    (tags::is_leader(line.tag) && line.body.contains("450")) || (is_spaced && opening(&line.body).is_some())
}

fn field<'t>(line: &'t str) -> Option<Line<'t>> {
    let field =
        |tag, (indicators, body): (&'t str, &'t str)| Line { number: "", tag, indicators, body: body.into() };
    let text = line.trim_start();
    let is_separator = |c: char| c.is_whitespace() || c == ':';
    let labelled =
        LEADER_LABELS.iter().find_map(|label| text.strip_prefix(label)?.strip_prefix(is_separator));
    if let Some(leader) = labelled.or(is_bare_leader(text).then_some(text)) {
        let leader = leader.trim_start();
        return Some(field(
            "LDR",
            (
                "",
                leader
                    .get(..leader::LEN)
                    .filter(|_| leader.trim_end().len() <= leader::LEN)
                    .unwrap_or(leader),
            ),
        ));
    }
    let (tag, rest) = text.split_at_checked(3)?;
    let is_numeric = tags::number(tag.as_bytes()).is_some();
    let is_separated = rest.starts_with(is_separator);
    if is_separated && ((is_numeric && tags::is_control(tag)) || matches!(tag, "FMT" | "SYS")) {
        return Some(field(tag, ("", rest.trim_start_matches(is_separator))));
    }
    let rest = rest.strip_prefix(':').unwrap_or(rest);
    if let Some(parts) = before_delimiter(rest) {
        let is_tag = tag.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_uppercase());
        return is_tag.then(|| field(tag, parts));
    }
    // An indented line with no delimiter continues the field above, even if it starts with a number.
    (is_numeric && is_separated && text.len() == line.len()).then(|| field(tag, before_text(tag, rest)))
}

fn is_bare_leader(text: &str) -> bool {
    let text = text.trim_end().as_bytes();
    text.len() == leader::LEN && tags::number(&text[..5]).is_some() && text.ends_with(b"4500")
}

/// The delimiter that a field's body starts with.
fn opening(body: &str) -> Option<&'static str> {
    DELIMITERS
        .into_iter()
        .find(|delimiter| body.strip_prefix(delimiter).is_some_and(|rest| rest.starts_with(is_code)))
}

fn is_code(c: char) -> bool {
    c.is_ascii_lowercase() || c.is_ascii_digit()
}

fn is_indicator(c: char) -> bool {
    c.is_ascii_digit() || BLANKS.contains(&c)
}

/// Splits what follows a tag into indicators and subfields, if only indicators precede a delimiter.
fn before_delimiter(rest: &str) -> Option<(&str, &str)> {
    let mut indicators = 0;
    for (at, c) in rest.char_indices() {
        // `_4` and `^4` are a blank and an indicator, not a subfield.
        let is_blank = indicators < 2
            && is_indicator(c)
            && !rest[at + 1..].starts_with(|c: char| c.is_ascii_lowercase());
        if is_blank {
            indicators += 1;
        } else if opening(&rest[at..]).is_some() {
            return Some(rest.split_at(at));
        } else if !c.is_whitespace() {
            break;
        }
    }
    None
}

/// Splits what follows a tag into indicators and text, in displays that leave out the first `$a`.
fn before_text<'t>(tag: &str, rest: &'t str) -> (&'t str, &'t str) {
    let text = rest.trim_start();
    let word = text.split(char::is_whitespace).next().unwrap_or_default();
    let is_text = NO_INDICATORS.contains(&tag) && word.contains(|c: char| c.is_ascii_digit());
    let has_indicators = word.len() <= 2 && word.chars().all(is_indicator) && !is_text;
    let text = if has_indicators { text[word.len()..].trim_start() } else { text };
    rest.split_at(rest.len() - text.len())
}

/// The two indicators in all that stands between a tag and its subfields.
fn indicators<'t>(line: &Line<'t>) -> [&'t str; 2] {
    let given = line.indicators;
    let mut marks = given.matches(is_indicator).map(|mark| if mark.starts_with(BLANKS) { " " } else { mark });
    match (marks.next(), marks.next()) {
        (Some(first), Some(second)) => [first, second],
        (Some(lone), None) => {
            let before = given.chars().take_while(|c| c.is_whitespace()).count();
            let after = given.chars().rev().take_while(|c| c.is_whitespace()).count();
            let is_second =
                before > 0 && (before > after || (before == after && SECOND_ONLY.contains(&line.tag)));
            if is_second { [" ", lone] } else { [lone, " "] }
        }
        _ => [" ", " "],
    }
}

fn read(lines: Vec<Line<'_>>, builder: &mut Builder<'_>) {
    let data = || lines.iter().filter(|line| !tags::is_control(line.tag));
    let inside = |delimiter: &&str| data().any(|line| subfields(&line.body, delimiter).nth(1).is_some());
    let usual =
        data().find_map(|line| opening(&line.body)).or_else(|| DELIMITERS[..5].iter().copied().find(inside));
    for line in &lines {
        let tag = builder.tag(line.tag.as_bytes());
        if line.indicators.is_empty()
            && tags::takes_plain_text(line.tag)
            && (tags::is_control(line.tag) || opening(&line.body).is_none())
        {
            match line.tag {
                "006" | "007" | "008" => {
                    builder.control(tag, &line.body.replace(['#', '^', '\\', '\u{a0}'], " "))
                }
                _ => builder.control(tag, line.body.trim_end()),
            }
            continue;
        }
        builder.field(tag, indicators(line));
        let mut pieces = subfields(&line.body, opening(&line.body).or(usual).unwrap_or(DELIMITERS[0]));
        if let Some(text) = pieces.next().map(str::trim).filter(|text| !text.is_empty()) {
            builder.subfield("a", text);
        }
        for (code, text) in pieces.filter_map(|piece| piece.split_at_checked(1)) {
            builder.subfield(code, text.trim());
        }
    }
}

/// Splits at each delimiter that a code follows, unless it is more likely text, as in `R$30,00`.
fn subfields<'t>(body: &'t str, delimiter: &str) -> impl Iterator<Item = &'t str> {
    let is_spaced = |rest: &str| {
        rest.get(1..).is_some_and(|text| text.is_empty() || text.starts_with(char::is_whitespace))
    };
    let codes_are_spaced = body.strip_prefix(delimiter).is_some_and(is_spaced);
    let delimits = move |&at: &usize| {
        let (before, rest) = (&body[..at], &body[at + delimiter.len()..]);
        let is_number = rest.starts_with(|c: char| c.is_ascii_digit()) && !is_spaced(rest);
        let is_price = delimiter == "$"
            && is_number
            && (codes_are_spaced || before.ends_with('R') || before.ends_with("US"));
        let joins_words = delimiter == "_" && before.ends_with(|c: char| !c.is_whitespace());
        rest.starts_with(is_code) && !is_price && !joins_words
    };
    let ends = body.match_indices(delimiter).map(|(at, _)| at).filter(delimits).chain([body.len()]);
    let mut start = 0;
    ends.map(move |end| &body[std::mem::replace(&mut start, end + delimiter.len())..end])
}
