//! Comparing text as people do: case, accents, spacing and punctuation aside.

use depara_record::places;
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// The letters and digits of a text, in lower case and without accents.
pub fn fold(text: &str) -> String {
    let (bytes, mut folded) = (text.as_bytes(), vec![0; text.len()]);
    let (mut at, mut length) = (0, 0);
    while let Some(byte) = bytes.get(at) {
        if let Some(letter) = ASCII.get(usize::from(*byte)) {
            // Writing every byte, and moving on only after a letter, takes no branch.
            folded[length] = *letter;
            (at, length) = (at + 1, length + usize::from(*letter != 0));
            continue;
        }
        let (letter, size) = fold_wide(text, at);
        at += size;
        if let Some(letter) = letter {
            folded.resize(folded.len() + letter.len_utf8().saturating_sub(size), 0);
            length += letter.encode_utf8(&mut folded[length..]).len();
        }
    }
    folded.truncate(length);
    String::from_utf8(folded).unwrap_or_default()
}

/// Whether a text folds to `key`, which is already folded.
#[inline]
pub fn folded_eq(text: &str, key: &str) -> bool {
    match (text.as_bytes(), key.as_bytes()) {
        // Most comparisons end at the first letter, and many texts are a code of one.
        ([first, ..], [wanted, ..])
            if first.is_ascii_alphanumeric() && first.to_ascii_lowercase() != *wanted =>
        {
            false
        }
        ([only], [wanted]) => only.to_ascii_lowercase() == *wanted,
        _ => folds_to(text, key),
    }
}

fn folds_to(text: &str, key: &str) -> bool {
    let mut key = key.chars();
    folded(text).all(|c| key.next() == Some(c)) && key.next().is_none()
}

/// Whether what a text folds to holds `key`, which is already folded.
pub fn folded_holds(text: &str, key: &str) -> bool {
    let (Some(first), Some(byte)) = (key.chars().next(), key.bytes().next()) else { return true };
    let (bytes, second) = (text.as_bytes(), key.as_bytes().get(1));
    let mut starts = places(bytes, 0, |block| block.small().is(byte | 0x20) | block.within(0xC0, u8::MAX));
    starts.any(|at| {
        let letter = |at: usize| ASCII.get(usize::from(*bytes.get(at)?));
        let opens = match letter(at) {
            Some(own) => {
                *own == byte
                    && letter(at + 1)
                        .is_none_or(|next| *next == 0 || second.is_none_or(|second| next == second))
            }
            None => text.is_char_boundary(at) && fold_wide(text, at).0 == Some(first),
        };
        opens && {
            let mut letters = folded(&text[at..]);
            key.chars().all(|wanted| letters.next() == Some(wanted))
        }
    })
}

/// A hash of what a text folds to, as far as its first `most` letters and digits. It is 0 if there are none.
#[inline]
pub fn fold_hash(text: &str, most: usize) -> u64 {
    hash_on(0, text, most)
}

/// Goes on with a [`fold_hash`], as if the texts were one.
#[inline]
pub fn hash_on(mut hash: u64, text: &str, mut most: usize) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut at = 0;
    while let Some(byte) = text.as_bytes().get(at).filter(|_| most > 0) {
        let (letter, length) = match ASCII.get(usize::from(*byte)) {
            Some(letter) => (u64::from(*letter), 1),
            None => {
                let (letter, length) = fold_wide(text, at);
                (letter.map_or(0, u64::from), length)
            }
        };
        at += length;
        if letter != 0 {
            (hash, most) = ((hash ^ letter).wrapping_mul(ODD).rotate_left(29), most - 1);
        }
    }
    hash
}

/// What each ASCII character folds to, or 0 for nothing. A table spares the branches that tests would take.
const ASCII: [u8; 128] = {
    let (mut table, mut byte) = ([0; 128], 0_u8);
    while byte < 128 {
        table[byte as usize] = if byte.is_ascii_alphanumeric() { byte.to_ascii_lowercase() } else { 0 };
        byte += 1;
    }
    table
};

/// What U+00C0 to U+00FF fold to, since Portuguese is full of them. `?` stands for the general rule.
const LATIN_1: &[u8; 64] = b"aaaaaa?ceeeeiiii?nooooo??uuuuy??aaaaaa?ceeeeiiii?nooooo??uuuuy?y";

/// The characters of [`fold`], one by one.
#[inline]
pub fn folded(text: &str) -> impl Iterator<Item = char> {
    let mut at = 0;
    std::iter::from_fn(
        #[inline(always)]
        move || loop {
            let byte = *text.as_bytes().get(at)?;
            let Some(&letter) = ASCII.get(usize::from(byte)) else {
                let (letter, length) = fold_wide(text, at);
                at += length;
                match letter {
                    None => continue,
                    letter => return letter,
                }
            };
            at += 1;
            if letter != 0 {
                return Some(char::from(letter & 0x7f));
            }
        },
    )
}

/// What the character at a place folds to, and its length.
#[inline]
fn fold_wide(text: &str, at: usize) -> (Option<char>, usize) {
    let latin = match text.as_bytes().get(at..at + 2) {
        Some([0xC3, last]) => LATIN_1[usize::from(last % 64)],
        _ => b'?',
    };
    if latin != b'?' {
        return (Some(char::from(latin)), 2);
    }
    let c = text[at..].chars().next().unwrap_or_default();
    (fold_other(c), c.len_utf8())
}

#[inline(never)]
fn fold_other(c: char) -> Option<char> {
    if !c.is_alphanumeric() || is_combining_mark(c) {
        return None;
    }
    let mut base = None;
    decompose_canonical(c, |part| base = base.or(Some(part)));
    // Only Latin, Greek and Cyrillic letters lose marks: a Hangul syllable must stay whole.
    base.filter(|base| *base < '\u{530}').unwrap_or(c).to_lowercase().next()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latin_table_agrees_with_unicode() {
        for c in 'À'..='ÿ' {
            assert_eq!(fold(&c.to_string()).chars().next(), fold_other(c), "{c}");
        }
    }

    #[test]
    fn ignores_case_accents_spacing_and_unicode_form() {
        assert_eq!(fold(" Palavras-Chave (PORTUGUÊS) "), "palavraschaveportugues");
        assert!(folded_eq("Ti\u{301}tulo", "titulo"));
        assert_ne!(fold("한국"), fold("하구"));
    }

    #[test]
    fn a_key_is_held_wherever_the_folded_text_has_it() {
        for text in ["Pós-Graduação", "doi.org/10.5", "ÁGUA — 한국 Ωμέγα", "\u{10}1", ""] {
            for key in ["posgrad", "cao", "org105", "10", "01", "agua한", "국ωμε", "ua", "x"] {
                assert_eq!(folded_holds(text, key), fold(text).contains(key), "{key} in {text}");
            }
        }
    }
}
