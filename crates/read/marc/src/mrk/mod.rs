//! `mrk`: the MARCMaker text that MarcEdit edits.
//!
//! A field is a line, `=245  10$aVidas secas`. A backslash stands for a blank in the leader,
//! control fields and indicators, and a mnemonic in braces for a character.

mod mnemonics;

use depara_record::{ReadFormat, Shape};

use crate::builder::Builder;
use crate::line::Line;
use crate::line_syntax::LineSyntax;
use crate::tags;
use mnemonics::expand;

pub(crate) const FORMAT: ReadFormat = ReadFormat {
    name: "mrk",
    shape: Shape::Marc,
    detect: |input, options| {
        SYNTAX.detect(input, options, |line| tags::is_leader(line.tag) || line.body.contains('$'))
    },
    open: |input, options| SYNTAX.open(input, options),
};

const SYNTAX: LineSyntax = LineSyntax { field, read };

fn field(line: &str) -> Option<Line<'_>> {
    let rest = line.strip_prefix('=')?;
    // A web page keeps the two spaces after a tag by making them no-break spaces.
    const SPACES: [char; 2] = [' ', '\u{a0}'];
    let (tag, rest) = rest.split_at(rest.find([' ', '\t', '\u{a0}']).unwrap_or(rest.len()));
    let body = match rest.strip_prefix(SPACES) {
        Some(rest) => rest.strip_prefix(SPACES).unwrap_or(rest),
        None => rest.strip_prefix('\t').unwrap_or(rest),
    };
    (1..=5).contains(&tag.len()).then(|| Line { number: "", tag, indicators: "", body: body.into() })
}

fn read(lines: Vec<Line<'_>>, builder: &mut Builder<'_>) {
    for Line { tag, body, .. } in &lines {
        let tag = builder.tag(tag.as_bytes());
        let is_control = tags::is_control(tag.as_str());
        if is_control || (tags::takes_plain_text(tag.as_str()) && !body.contains('$')) {
            // MarcEdit gives a field such as `FMT` two blank indicators.
            let text = body.strip_prefix(r"\\").filter(|_| !is_control).unwrap_or(body).replace('\\', " ");
            let text = expand(&text, builder);
            builder.control(tag, &text);
            continue;
        }
        let mut pieces = subfields(body);
        match pieces.next().unwrap_or_default() {
            head if head.len() == 2 && head.is_ascii() => {
                builder.field(
                    tag,
                    [&head[..1], &head[1..]].map(|given| if given == r"\" { " " } else { given }),
                );
            }
            head => {
                let head = head.replace('\\', " ");
                let head = expand(&head, builder);
                builder.field_from_head(tag, &head);
            }
        }
        for piece in pieces {
            match piece.split_at_checked(1) {
                Some((code, text)) => {
                    let text = expand(text, builder);
                    builder.subfield(code, &text);
                }
                None => builder.delimited(piece),
            }
        }
    }
}

/// Splits at `$`. One that no code follows is text, as in a price typed without `{dollar}`.
fn subfields(body: &str) -> impl Iterator<Item = &str> {
    let bytes = body.as_bytes();
    let delimiters =
        memchr::memchr_iter(b'$', bytes).filter(|&at| bytes.get(at + 1).is_some_and(|&next| next > b' '));
    let mut start = 0;
    delimiters.chain([body.len()]).map(move |end| &body[std::mem::replace(&mut start, end + 1)..end])
}
