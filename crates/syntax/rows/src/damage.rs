//! What a spreadsheet, or a wrong encoding on the way, has done to the text of a cell.

use depara_record::any_byte;
use depara_values::fold;

/// What a formula that failed shows, in English, Portuguese and Spanish.
const ERRORS: &str = "#REF! #N/A #N/D #NAME? #NOME? #¿NOMBRE? #VALUE! #VALOR! #¡VALOR! #¡REF! #DIV/0! #¡DIV/0! #NUM! #NÚM! \
    #NULL! #NULO! #ERROR! #SPILL! #DESPEJAR! #CALC!";
const MONTHS: &str = "jan fev feb mar abr apr mai may jun jul ago aug set sep out oct nov dez dec";
/// How the folded headings of pages, issues and volumes start.
const RANGES: &str = "pag page pp fascic issue volume vol startpage endpage dccitation";

pub(crate) fn is_error(text: &str) -> bool {
    text.starts_with('#') && (ERRORS.split_whitespace().any(|error| error == text) || is_overflow(text))
}

/// What a column that is too narrow shows.
fn is_overflow(text: &str) -> bool {
    text.len() >= 5 && text.bytes().all(|byte| byte == b'#')
}

/// Whether a column holds ranges such as `10-25`, which a spreadsheet takes for dates.
pub(crate) fn holds_ranges(heading: &str) -> bool {
    let key = fold(heading);
    let is_other = ["issued", "pagamento", "date", "data"].iter().any(|word| key.contains(word));
    !is_other && (key.ends_with("paginas") || RANGES.split(' ').any(|start| key.starts_with(start)))
}

/// Whether a text is a date as a spreadsheet shows or stores one: `25/out`, `Oct-25`, `2024-10-25`, `25/10/2024`.
pub(crate) fn is_spreadsheet_date(text: &str) -> bool {
    let day = text.split([' ', 'T']).next().unwrap_or_default();
    let day = if day.len() >= 8 { day } else { text };
    let parts: Vec<&str> = day.split(['-', '/']).map(|part| part.trim_end_matches('.')).take(4).collect();
    let is_number = |part: &&str| (1..=4).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_digit());
    let is_month = |part: &&str| MONTHS.split(' ').any(|month| month.eq_ignore_ascii_case(part));
    let (numbers, months) =
        (parts.iter().filter(|p| is_number(p)).count(), parts.iter().filter(|p| is_month(p)).count());
    let is_year = |part: &str| part.parse().is_ok_and(|year: u32| (1900..2100).contains(&year));
    match (numbers, months) {
        _ if numbers + months != parts.len() => false,
        (1 | 2, 1) | (3, 0) => true,
        // No range runs backwards from a year, as `2025-10` does.
        (2, 0) => is_year(parts[0]) && parts[1].len() == 2 && parts[1] <= "12" && parts[1] <= &parts[0][2..],
        _ => false,
    }
}

/// Text that was UTF-8, was read as Windows-1252 and was saved as UTF-8 again.
pub(crate) enum Twice {
    /// What it was.
    Undone(String),
    /// Some bytes were lost on the way.
    Beyond,
}

#[inline]
pub(crate) fn encoded_twice(text: &str) -> Option<Twice> {
    // The last bytes of `Ã`, `Â` and `€`.
    any_byte(text.as_bytes(), |block| block.within(0x82, 0x83)).then(|| decoded_again(text))?
}

fn decoded_again(text: &str) -> Option<Twice> {
    let bytes: Vec<u8> = text.chars().map(|c| legacy_byte(c).unwrap_or(0xFF)).collect();
    let is_sure = |at: usize| match bytes[at..] {
        [0xE2, 0x80, 0x80..=0xBF, ..] => true,
        // `IRMÃ` may well stand before a no-break space, a dash or a closing quotation mark.
        [0xC3, 0xA0 | 0xBB | 0x85 | 0x92 | 0x94 | 0x96 | 0x97, ..]
            if at > 0 && bytes[at - 1].is_ascii_uppercase() =>
        {
            bytes[at + 1] < 0xA0 && bytes.get(at + 2).is_some_and(u8::is_ascii_uppercase)
        }
        [0xC2 | 0xC3, 0x80..=0xBF, ..] => true,
        _ => false,
    };
    (0..bytes.len()).any(is_sure).then(|| String::from_utf8(bytes).map_or(Twice::Beyond, Twice::Undone))
}

fn legacy_byte(c: char) -> Option<u8> {
    u8::try_from(c).ok().or_else(|| {
        let mut buffer = [0; 4];
        let (bytes, _, is_lost) = encoding_rs::WINDOWS_1252.encode(c.encode_utf8(&mut buffer));
        bytes.first().copied().filter(|_| !is_lost)
    })
}

/// Whether a text is a long number as a spreadsheet abbreviates it: `9,78853E+12`.
pub(crate) fn has_lost_digits(text: &str) -> bool {
    let [b'1'..=b'9', b',' | b'.', .., b'E' | b'e', b'+', tens @ b'1'..=b'9', units @ b'0'..=b'9'] =
        text.as_bytes()
    else {
        return false;
    };
    let decimals = &text.as_bytes()[2..text.len() - 4];
    decimals.iter().all(u8::is_ascii_digit)
        && decimals.len() < usize::from((tens - b'0') * 10 + (units - b'0'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn undoes_a_second_encoding_and_leaves_capitals_alone() {
        for (twice, once) in [("AÃ§Ã£o", "Ação"), ("HISTÃ“RIA", "HISTÓRIA"), ("dâ€™Ã¡gua", "d’água")]
        {
            assert!(matches!(encoded_twice(twice), Some(Twice::Undone(text)) if text == once), "{twice}");
        }
        for sound in ["NÃO", "IRMÃ\u{a0}DULCE", "“A IRMÃ”", "ÂNGULO", "5 €"] {
            assert!(encoded_twice(sound).is_none(), "{sound}");
        }
        assert!(matches!(encoded_twice("AÃ§Ã£o e Ã?gua"), Some(Twice::Beyond)));
    }

    #[test]
    fn tells_a_date_from_a_range() {
        for date in ["25/out", "Oct-25", "1-Feb", "2024-10-25", "25/10/2024 00:00", "2025-10"] {
            assert!(is_spreadsheet_date(date), "{date}");
        }
        for range in ["10-25", "1995-2010", "1990-98", "2001-09", "xi-xx", "e320610", "1/2"] {
            assert!(!is_spreadsheet_date(range), "{range}");
        }
    }
}
