//! Guessing the encoding of a record that is not valid UTF-8.
//!
//! The same bytes are often legal both ways: Latin-1's `São` is MARC-8's `Sô`. So the words with
//! bytes above ASCII are decoded in each candidate, and the reading that looks most like words wins.

use depara_encoding::Encoding;

use super::{Charset, marc8, parts};

const SAMPLE_BYTES: usize = 4096;
/// The head start of the encoding that is usual in a file: about three well-placed letters.
const USUAL_LEAD: i32 = 6;

/// The record's encoding, and whether it stands beside subfields in UTF-8.
pub(super) fn guess(raw: &[u8], expected: Charset, usual: Option<Charset>) -> (Charset, bool) {
    let (sound, faulty) = count_utf8(raw);
    let in_utf8: usize = parts(raw).map(count_utf8).filter(|count| count.1 == 0).map(|count| count.0).sum();
    // In multi-byte code pages a few sequences are UTF-8 by chance.
    let mixed = sound >= faulty || in_utf8 * 4 >= faulty;
    if !mixed && (marc8::switches_set(raw) || (expected == Charset::Marc8 && marc8::has_reference(raw))) {
        return (Charset::Marc8, false);
    }
    let words = sample(parts(raw).filter(|part| !(mixed && is_mostly_utf8(part))));
    let [other, dos, windows] =
        [Encoding::guess_legacy(&words), Encoding::CP850, Encoding::WINDOWS_1252].map(Charset::Plain);
    // The last of equals wins, so the leader breaks ties, and after it what is commonest.
    let candidates = match expected {
        Charset::Marc8 => [Charset::Iso5426, dos, other, windows, Charset::Marc8],
        _ => [Charset::Iso5426, dos, other, Charset::Marc8, windows],
    };
    let scored = candidates.into_iter().map(|charset| (charset, fit(charset, &words)));
    match scored
        .chain(usual.map(|usual| (usual, fit(usual, &words) + USUAL_LEAD)))
        .max_by_key(|(_, score)| *score)
    {
        Some((charset, score)) if score > 0 || (score == 0 && !mixed) => (charset, mixed),
        // No reading makes sense of these bytes, so they are damage.
        _ if mixed => (Charset::UTF_8, false),
        _ => (expected, false),
    }
}

/// How much like words the bytes read in an encoding.
pub(super) fn fit(charset: Charset, words: &[u8]) -> i32 {
    let mut text = String::new();
    charset.decode(words, &mut text);
    score(&text)
}

pub(super) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (sound, faulty) = count_utf8(bytes);
    sound > 0 && sound >= faulty
}

/// How many sequences above ASCII are valid UTF-8, and how many are not.
fn count_utf8(bytes: &[u8]) -> (usize, usize) {
    bytes.utf8_chunks().fold((0, 0), |(sound, faulty), chunk| {
        let leads = chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        (sound + leads, faulty + usize::from(!chunk.invalid().is_empty()))
    })
}

/// The words that are not ASCII, without the subfield codes that would pass for their first letter.
pub(super) fn sample<'a>(parts: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let words = parts.filter(|part| !part.is_ascii()).flat_map(|part| {
        part.chunk_by(|_, next| !matches!(next, b' ' | b'$' | b'|')).filter(|word| !word.is_ascii())
    });
    let bare = words.map(|word| match word {
        [0x1F | b'$' | b'|', b'a'..=b'z' | b'0'..=b'9', rest @ ..] | [..=b' ', rest @ ..] => rest,
        _ => word,
    });
    bare.flat_map(|word| word.iter().chain(b" ")).copied().take(SAMPLE_BYTES).collect()
}

fn score(text: &str) -> i32 {
    let mut around = [' '; 5];
    let mut total = 0;
    for next in text.chars().chain([' '; 2]) {
        around.rotate_left(1);
        around[4] = next;
        let [earlier, before, this, after, _] = around;
        total += match this {
            _ if this.is_ascii() => 0,
            char::REPLACEMENT_CHARACTER => -6,
            '\u{fe21}' | '\u{fe23}' if matches!(earlier, '\u{fe20}' | '\u{fe22}') => 5,
            // A mark that composes with no letter.
            '\u{300}'..='\u{36f}' | '\u{fe20}'..='\u{fe23}' if before.is_alphabetic() => -1,
            '\u{300}'..='\u{36f}' | '\u{fe20}'..='\u{fe23}' => -4,
            'º' | 'ª' => symbol(before, this, after),
            _ if this.is_alphabetic() => letter(around),
            _ => symbol(before, this, after),
        };
    }
    total
}

/// How well the middle one of five characters, a letter, suits its place.
fn letter(around: [char; 5]) -> i32 {
    let [_, before, this, after, _] = around;
    if (this.is_uppercase() && before.is_lowercase()) || (this.is_lowercase() && after.is_uppercase()) {
        return -3;
    }
    let [earlier, before, this, after, later] = around.map(|c| c.to_lowercase().next().unwrap_or(c));
    let is_alone = !before.is_alphabetic() && !after.is_alphabetic();
    let ends_word = !later.is_alphabetic() || matches!(later, 's' | 'z');
    match (this, after) {
        ('é' | 'à', _) if is_alone => 2,
        (..='\u{1dff}', _) if is_alone => -1,
        ('ã' | 'ç', 'o') | ('õ', 'e') if ends_word => 4,
        // `mãe`, `pães`, `Guimarães`, `Magalhães` and `alemães`, but not MARC-8's `português` or `você`.
        ('ã', 'e') if ends_word => match (earlier, before) {
            ('a', 'r' | 'm') | ('l', 'h') | ('e', 'm') | ('i', 't') | (' ', 'm' | 'p' | 'c') => 3,
            _ => 1,
        },
        // MARC-8's marks read in a code page: a spurious vowel before the one that should bear the accent.
        ('â' | 'ã' | 'è' | 'å' | 'æ' | 'à' | 'ò' | 'ð' | 'õ', 'a' | 'e' | 'i' | 'o' | 'u') => -2,
        ('á' | 'ä', 'a' | 'e' | 'o') => -2,
        ('ô' | 'ö', 'a' | 'e' | 'i' | 'o' | 'u') => 1,
        ('é', 'c' | 's' | 'z' | 'n') if before == 'a' => 1,
        ('ç', 'a' | 'o' | 'u' | 'ã' | 'õ' | 'á' | 'ú') | ('ñ', 'a' | 'e' | 'i' | 'o') => 3,
        ('ÿ' | 'þ', _) => -1,
        // A letter of another script, which takes two bytes if it is East Asian.
        ('\u{370}'..='\u{1dff}', _) if !before.is_ascii_alphabetic() && !after.is_ascii_alphabetic() => 3,
        ('\u{3040}'.., _) => 5,
        _ if "áéíóúâêôãçàèüöä".contains(this) => 2,
        _ => 1,
    }
}

fn symbol(before: char, this: char, after: char) -> i32 {
    let inside_word = before.is_alphabetic() && after.is_alphabetic();
    match this {
        '’' | '´' | '–' | '—' | '·' if inside_word => 0,
        _ if inside_word => -3,
        '£' | '©' | '℗' | '€' if after.is_ascii_digit() => 2,
        '¿' | '¡' if !after.is_alphanumeric() => -1,
        _ if "ºª°§“”‘’–—…•«»©℗®£€¿¡±²³½¼¾×·´♭♯\u{a0}、。，：；（）".contains(this) => {
            1
        }
        // MARC-8's marks around an article that is not to be sorted on.
        '\u{98}' | '\u{9c}' => 1,
        _ => -1,
    }
}
