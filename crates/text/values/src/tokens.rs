//! The words and numbers of a text.

use std::ops::Range;

use depara_record::Block;

use crate::words::is_letter;

/// Each run of letters and each run of digits, with where it starts: `v.27a` has `v`, `27` and `a`.
#[inline]
pub fn tokens(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let mut at = 0;
    std::iter::from_fn(
        #[inline(always)]
        move || {
            let token = next_token(text, at)?;
            at = token.end;
            Some((token.start, text.get(token)?))
        },
    )
}

/// Most words end within one block, which tells both where they start and where they end.
#[inline(always)]
fn next_token(text: &str, from: usize) -> Option<Range<usize>> {
    if from >= text.len() {
        return None;
    }
    let block = Block::at(text.as_bytes(), from);
    let (letters, digits) = (block.small().within(b'a', b'z').bits(), block.within(b'0', b'9').bits());
    let unknown = block.within(0x80, u8::MAX).bits() | 1 << Block::LEN;
    let start = (letters | digits | unknown).trailing_zeros();
    let run = if digits >> start & 1 == 1 { digits } else { letters };
    let end = start + (run >> start).trailing_ones();
    if unknown >> end & 1 == 0 {
        return Some(from + start as usize..from + end as usize);
    }
    token_by_characters(text, from + start as usize)
}

fn token_by_characters(text: &str, mut at: usize) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let first = loop {
        match *bytes.get(at)? {
            byte @ (b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9') => break byte,
            0..0x80 => at += 1,
            byte => match wide_at(text, at) {
                (true, _) => break byte,
                (false, length) => at += length,
            },
        }
    };
    let start = at;
    if first.is_ascii_digit() {
        return Some(start..start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count());
    }
    while let Some(byte) = bytes.get(at) {
        at += match byte {
            _ if byte.is_ascii_alphabetic() => 1,
            0..0x80 => break,
            _ => match wide_at(text, at) {
                (true, length) => length,
                (false, _) => break,
            },
        };
    }
    Some(start..at)
}

/// Whether the character at a place is a letter, and its length.
fn wide_at(text: &str, at: usize) -> (bool, usize) {
    let c = text[at..].chars().next().unwrap_or_default();
    (is_letter(c), c.len_utf8())
}

/// Where a part of a text starts in it.
#[inline]
pub fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(text.as_ptr().addr()).min(text.len())
}

#[cfg(test)]
mod tests {
    #[test]
    fn parts_letters_from_digits_and_keeps_decomposed_accents() {
        let found: Vec<_> = super::tokens("v.27a, Sa\u{303}o").collect();
        assert_eq!(found, [(0, "v"), (2, "27"), (4, "a"), (7, "Sa\u{303}o")]);
    }

    #[test]
    fn finds_a_word_wherever_it_lies_across_blocks() {
        for word in ["inconstitucionalidade", "Ação", "été", "20160502", "a"] {
            for lead in 0..40 {
                let text = format!("{}{word}—x", "@".repeat(lead));
                let found: Vec<_> = super::tokens(&text).collect();
                assert_eq!(found, [(lead, word), (text.len() - 1, "x")]);
            }
        }
    }
}
