//! Byte order marks, and the encodings whose units are wider than a byte.

use crate::encoding::{Encoding, Kind};

const UTF_16LE: Encoding = Encoding(Kind::Web(encoding_rs::UTF_16LE));
const UTF_16BE: Encoding = Encoding(Kind::Web(encoding_rs::UTF_16BE));
const UTF_32LE: Encoding = Encoding(Kind::Utf32 { big_endian: false });
const UTF_32BE: Encoding = Encoding(Kind::Utf32 { big_endian: true });

/// UTF-32LE's mark starts with UTF-16LE's, so it is tried first.
const MARKS: [(&[u8], Encoding); 5] = [
    (b"\xEF\xBB\xBF", Encoding::UTF_8),
    (b"\xFF\xFE\0\0", UTF_32LE),
    (b"\0\0\xFE\xFF", UTF_32BE),
    (b"\xFF\xFE", UTF_16LE),
    (b"\xFE\xFF", UTF_16BE),
];

const SNIFFED_BYTES: usize = 1024;

/// The encoding that a leading byte order mark names, and the mark's length.
pub(crate) fn byte_order_mark(head: &[u8]) -> Option<(Encoding, usize)> {
    MARKS.iter().find(|(mark, _)| head.starts_with(mark)).map(|(mark, encoding)| (*encoding, mark.len()))
}

/// Recognises UTF-16 and UTF-32 with no mark: most units are then an ASCII character and zeros.
pub(crate) fn sniff(head: &[u8]) -> Option<Encoding> {
    let head = &head[..head.len().min(SNIFFED_BYTES)];
    let mostly_ascii = |width: usize, place: usize| {
        let fits = |unit: &&[u8]| {
            let is_text = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
            unit.iter().enumerate().all(|(at, &byte)| if at == place { is_text(byte) } else { byte == 0 })
        };
        head.chunks_exact(width).filter(fits).count() * 2 > head.len() / width
    };
    [(4, 0, UTF_32LE), (4, 3, UTF_32BE), (2, 0, UTF_16LE), (2, 1, UTF_16BE)]
        .into_iter()
        .find_map(|(width, place, encoding)| mostly_ascii(width, place).then_some(encoding))
}
