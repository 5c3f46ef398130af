//! The DOS code pages, which old Brazilian catalogs used and `encoding_rs` lacks.

use std::sync::LazyLock;

/// The characters of bytes 0x80 to 0xFF.
pub(crate) type UpperHalf = LazyLock<Vec<char>>;

pub(crate) static CP850: UpperHalf = LazyLock::new(|| CP850_TEXT.chars().collect());
pub(crate) static CP437: UpperHalf = LazyLock::new(|| CP437_TEXT.chars().collect());

/// The Portuguese page: CP437 with other letters in its first 42 places.
pub(crate) static CP860: UpperHalf =
    LazyLock::new(|| CP860_START.chars().chain(CP437_TEXT.chars().skip(42)).collect());

pub(crate) static WINDOWS_1252: UpperHalf = LazyLock::new(|| {
    let bytes: Vec<u8> = (0x80..=0xFF).collect();
    // The web's decoder turns the unassigned bytes into controls.
    let shown = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
    encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0.chars().map(shown).collect()
});

/// Windows text that an export took for DOS text and converted again, so that `ção` became `þÒo`.
pub(crate) static CONVERTED_TWICE: UpperHalf = LazyLock::new(|| {
    let undo =
        |shown: &char| CP850.iter().position(|known| known == shown).map_or(*shown, |at| WINDOWS_1252[at]);
    WINDOWS_1252.iter().map(undo).collect()
});

const CP860_START: &str = "ÇüéâãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò";

const CP850_TEXT: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ\
    áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀\
    ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

const CP437_TEXT: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ\
    áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀\
    αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// Appends the text to `out`, and tells whether any byte had to become U+FFFD.
pub(crate) fn decode(page: &[char], mut bytes: &[u8], out: &mut String) -> bool {
    let mut replaced = false;
    loop {
        let (ascii, rest) = bytes.split_at(encoding_rs::Encoding::ascii_valid_up_to(bytes));
        out.push_str(str::from_utf8(ascii).unwrap_or_default());
        let Some((byte, rest)) = rest.split_first() else { return replaced };
        let character = page.get(usize::from(byte & 0x7F)).copied().unwrap_or(char::REPLACEMENT_CHARACTER);
        replaced |= character == char::REPLACEMENT_CHARACTER;
        out.push(character);
        bytes = rest;
    }
}
