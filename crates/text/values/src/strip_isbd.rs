//! Removing the punctuation that ISBD puts between the parts of a description.

use std::borrow::Cow;

use depara_record::{any_byte, places, trim};

use crate::words::{Words, is_letter, letters};

/// Abbreviations that are no word, in any case.
static ABBREVIATIONS: Words = Words::new(
    "etc jr sr sra dr dra prof profa mr mrs esq ltda ltd inc cia corp bros dept depto assn govt univ ed eds
     org orgs coord coords trad il ilust ampl atual reimpr aum vol vols pp fl fls supl suppl fasc pseud",
);

/// Abbreviations that, in another case, are words or names.
static CASED_ABBREVIATIONS: Words = Words::new(
    "Co St al rev ill col ca enl comp Ala Ariz Calif Colo Conn Fla Ga Ill Kan Ky Md Mich Minn Neb Nev Okla
     Pa Tenn Tex Va Vt Wis Wyo Feb Aug Sept Oct Nov Dec fev abr jul nov",
);

/// Punctuation outside brackets, inside them, and inside a second pair.
const LAYERS: usize = 3;

/// A subfield without the punctuation that leads to the next one, its final stop, and square brackets
/// that enclose it or whose partner is in another subfield. The stop of an initial or an abbreviation stays.
pub fn strip_isbd(text: &str) -> Cow<'_, str> {
    let mut text = trim(text);
    if let [b':' | b'/' | b'=' | b';', b' ', ..] = text.as_bytes() {
        text = text[2..].trim_start();
    }
    if !any_byte(text.as_bytes(), |block| block.among(b"[]()")) {
        return Cow::Borrowed(without_ending(text));
    }
    for _ in 0..LAYERS {
        text = without_ending(text);
        match without_outer_brackets(text) {
            Some(inner) => text = inner.trim(),
            None => break,
        }
    }
    match unpaired(text, b'[', b']') {
        Some(at) => Cow::Owned([&text[..at], &text[at + 1..]].concat()),
        None => Cow::Borrowed(text),
    }
}

fn without_ending(mut text: &str) -> &str {
    // In an address, a final `/` or `=` is data.
    let whole = text;
    let is_address = || whole.rsplit(' ').next().is_some_and(|word| word.contains("://"));
    loop {
        let shorter = match text.as_bytes() {
            [.., b' ', b'/' | b'=' | b'+'] | [.., b':' | b';' | b','] => &text[..text.len() - 1],
            [.., b'/' | b'='] if !is_address() => &text[..text.len() - 1],
            [.., b'.'] if !keeps_stop(&text[..text.len() - 1]) => &text[..text.len() - 1],
            [.., last] if last.is_ascii_alphanumeric() => return text,
            // A dash after a space or a stop ends an area; after a digit it is an open date.
            _ => match text.trim_end_matches(['-', '–', '—']) {
                rest if rest.len() < text.len() && rest.ends_with([' ', '.']) => rest,
                _ => return text,
            },
        };
        text = trim(shorter);
    }
}

fn keeps_stop(before: &str) -> bool {
    if before.ends_with("..") || before.ends_with(". . ") {
        return true;
    }
    // Most words are plainly too long for an abbreviation.
    if before.as_bytes().last_chunk::<7>().is_some_and(|end| end.iter().all(u8::is_ascii_alphabetic)) {
        return false;
    }
    let start = before.trim_end_matches(is_letter);
    let word = &before[start.len()..];
    let stands_alone =
        !start.ends_with(|c: char| c.is_ascii_digit() || matches!(c, '\'' | '’' | '°' | '/' | '&'));
    // The last piece of `S.A.`, `s.n.` or `Ph.D.`, unlike that of `gov.br`.
    let is_dotted = || {
        let earlier = start.strip_suffix('.').and_then(|rest| rest.rsplit(|c| !is_letter(c)).next());
        earlier.is_some_and(|piece| (1..=2).contains(&letters(piece)))
    };
    match letters(word) {
        0 => false,
        // `120p.` is as common as `120 p.`.
        1 if matches!(word, "p" | "v" | "f") => true,
        1 if word.starts_with(char::is_uppercase) => stands_alone,
        1 => is_dotted() || (stands_alone && matches!(word, "n" | "t" | "l" | "d" | "b")),
        2 if is_dotted() => true,
        7.. => false,
        _ => ABBREVIATIONS.has(word) || CASED_ABBREVIATIONS.has_exactly(word),
    }
}

fn without_outer_brackets(text: &str) -> Option<&str> {
    let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    if let Some(inner) = inner.filter(|inner| unpaired(inner, b'[', b']').is_none()) {
        return Some(inner);
    }
    [(b'[', b']'), (b'(', b')')].into_iter().find_map(|(open, close)| match unpaired(text, open, close)? {
        0 => Some(&text[1..]),
        at => (at + 1 == text.len()).then(|| &text[..at]),
    })
}

/// Where the first bracket without a partner is.
fn unpaired(text: &str, open: u8, close: u8) -> Option<usize> {
    let (mut depth, mut outermost) = (0_usize, 0);
    for at in places(text.as_bytes(), 0, |block| block.among(&[open, close])) {
        if text.as_bytes()[at] == open {
            outermost = if depth == 0 { at } else { outermost };
            depth += 1;
        } else {
            let Some(outer) = depth.checked_sub(1) else { return Some(at) };
            depth = outer;
        }
    }
    (depth > 0).then_some(outermost)
}
