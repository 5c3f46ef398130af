//! Guessing the legacy encoding of bytes that are not UTF-8.
//!
//! `chardetng` knows neither DOS nor Mac Latin pages, and on a few Portuguese words it often
//! answers with an Eastern European one. So it judges only text in other scripts, and Latin text
//! goes to the page in which it reads most like Portuguese.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use crate::encoding::{Encoding, Kind};

const SAMPLE_BYTES: usize = 64 << 10;

/// Each page with its head start: Windows-1252 is by far the commonest.
const LATIN_PAGES: [(Encoding, i64); 3] =
    [(Encoding::MACINTOSH, 0), (Encoding::CP850, 0), (Encoding::WINDOWS_1252, 2)];

impl Encoding {
    /// The likeliest legacy encoding of bytes that are not UTF-8, leaning towards Portuguese.
    pub fn guess_legacy(bytes: &[u8]) -> Encoding {
        let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or_default();
        let sample = &bytes[first.saturating_sub(16)..bytes.len().min(first + SAMPLE_BYTES)];
        if is_another_script(sample) {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(sample, false);
            return Encoding(Kind::Web(detector.guess(None, Utf8Detection::Deny)));
        }
        let best = LATIN_PAGES.into_iter().max_by_key(|(page, lead)| lead + score(&page.decode(sample)));
        best.map_or(Encoding::WINDOWS_1252, |(page, _)| page)
    }
}

/// Latin text has accents among ASCII letters; other scripts have whole words above ASCII.
pub(crate) fn is_another_script(sample: &[u8]) -> bool {
    let runs = || sample.split(u8::is_ascii).map(<[u8]>::len);
    let in_long_runs: usize = runs().filter(|&len| len >= 3).sum();
    in_long_runs >= 8 && in_long_runs * 2 > runs().sum()
}

fn score(text: &str) -> i64 {
    let mut window = [' '; 4];
    let mut total = 0;
    for next in text.chars().chain([' ']) {
        window = [window[1], window[2], window[3], next];
        if !window[2].is_ascii() {
            total += likelihood(window);
        }
    }
    total
}

/// How well the third character suits its neighbours.
pub(crate) fn likelihood([earlier, before, this, after]: [char; 4]) -> i64 {
    let inside_word = before.is_alphabetic() && after.is_alphabetic();
    match this {
        '’' if inside_word && (!earlier.is_alphabetic() || after == 's') => 3,
        '’' | '–' | '—' | '\u{a0}' | '´' | '\u{ad}' if inside_word => 1,
        'º' | 'ª' | '°' | '§' | '“' | '”' | '‘' | '’' | '–' | '—' | '…' | '•' | '«' | '»' | '©' | '®'
        | '€' | '²' | '³' | '±' | 'µ' | '¿' | '¡' | '\u{a0}' => {
            if inside_word {
                -2
            } else {
                3
            }
        }
        _ if !this.is_alphabetic() => -3,
        _ if this.is_uppercase() && before.is_lowercase() => -3,
        _ if this.is_uppercase() && before.is_uppercase() && after.is_lowercase() => -1,
        _ if this.is_lowercase() && after.is_uppercase() => -2,
        'é' | 'É' | 'à' | 'À' => 3,
        _ if !before.is_alphabetic() && !after.is_alphabetic() => -1,
        _ if "áâãçêíóôõúÁÂÃÇÊÍÓÔÕÚ".contains(this) => 3,
        _ if "üñèöäëïîòùßÜÑÈÖÄ".contains(this) => 1,
        _ => -1,
    }
}
