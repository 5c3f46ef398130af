//! `replace`: `{'(\d+)p': '$1 p.'}` turns `120p` into `120 p.`.

use std::borrow::Cow;

use depara_record::Result;
use depara_yaml::{Node, Pattern};

use super::{MAX_BYTES, Made, each_form};
use crate::compiler::Compiler;

pub(super) fn new(node: &Node, _: &Compiler<'_>) -> Made {
    let pair = |(pattern, text): &(Node, Node)| {
        Ok((Pattern::new(pattern)?, if text.is_null() { String::new() } else { brace_numbers(text.text()?) }))
    };
    let pairs = node.entries()?.iter().map(pair).collect::<Result<Vec<_>>>()?;
    Ok(each_form(move |whole| {
        let (mut text, mut is_reworded) = (Cow::Borrowed(whole), false);
        for (pattern, replacement) in &pairs {
            // Past the limit the record is rejected, so there is no use in growing it further.
            if let Cow::Owned(replaced) = pattern.replace(&text, replacement, MAX_BYTES) {
                // Words put in the place of others are their new form. Words replaced by nothing are lost.
                is_reworded |=
                    replacement.contains(char::is_alphabetic) || letters(&replaced) == letters(&text);
                text = replaced.into();
            }
        }
        Some((if is_reworded { whole } else { "" }, text))
    }))
}

fn letters(text: &str) -> usize {
    text.chars().filter(|c| c.is_alphanumeric()).count()
}

/// The regex crate would read `$1a` as a group called `1a`, and give nothing for it.
fn brace_numbers(replacement: &str) -> String {
    let mut parts = replacement.split('$');
    let mut braced = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (number, rest) = part.split_at(part.bytes().take_while(u8::is_ascii_digit).count());
        let is_escaped = (braced.len() - braced.trim_end_matches('$').len()) % 2 == 1;
        braced += &if number.is_empty() || is_escaped {
            format!("${part}")
        } else {
            format!("${{{number}}}{rest}")
        };
    }
    braced
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_group_number_ends_at_its_last_digit() {
        assert_eq!(super::brace_numbers("$1a R$$2 ${3}"), "${1}a R$$2 ${3}");
    }
}
