//! Searching the short texts that records are made of, sixteen bytes at a time.
//!
//! On a text of a few words, `memchr` spends more on setting out than on searching, and it takes no ranges.

use std::ops::{BitOr, Not};

use wide::u8x16;

/// The next sixteen bytes of a text, or as many as it has left, to be tested at once.
#[derive(Clone, Copy)]
pub struct Block {
    /// Near a text's end these are its last sixteen, of which the first are `skipped`.
    bytes: u8x16,
    skipped: u32,
}

/// Which bytes of a [`Block`] passed a test.
#[derive(Clone, Copy)]
pub struct Hits(Block);

impl Block {
    /// How many bytes it holds at most.
    pub const LEN: usize = 16;

    /// The block that starts at a place.
    #[inline(always)]
    pub fn at(text: &[u8], at: usize) -> Block {
        let Some(last) = text.len().checked_sub(Block::LEN) else { return Block::of_short(text, at) };
        let start = at.min(last);
        let bytes = text.get(start..).and_then(<[u8]>::first_chunk).copied().unwrap_or_default();
        Block { bytes: u8x16::from_array(bytes), skipped: (at - start).min(Block::LEN) as u32 }
    }

    /// Reads that overlap gather a short text without a loop.
    #[inline(always)]
    fn of_short(text: &[u8], at: usize) -> Block {
        let missing = (Block::LEN - text.len()) as u32;
        let (low, high) = if let Some((first, last)) = text.first_chunk().zip(text.last_chunk()) {
            (u64::from_le_bytes(*first) << 8 << (8 * (missing - 1)), u64::from_le_bytes(*last))
        } else if let Some((first, last)) = text.first_chunk().zip(text.last_chunk()) {
            let [first, last] = [first, last].map(|four| u64::from(u32::from_le_bytes(*four)));
            (0, first << (8 * (missing - 8)) | last << 32)
        } else {
            (0, text.iter().fold(0, |number, byte| number >> 8 | u64::from(*byte) << 56))
        };
        let bytes = u8x16::from_array((u128::from(high) << 64 | u128::from(low)).to_le_bytes());
        Block { bytes, skipped: missing + at.min(text.len()) as u32 }
    }

    #[inline(always)]
    fn with(self, bytes: u8x16) -> Block {
        Block { bytes, ..self }
    }

    /// The bytes that are this one.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Hits {
        Hits(self.with(self.bytes.simd_eq(u8x16::splat(byte))))
    }

    /// The bytes that are one of these.
    #[inline(always)]
    pub fn among<const N: usize>(self, bytes: &[u8; N]) -> Hits {
        bytes.iter().fold(Hits(self.with(u8x16::splat(0))), |hits, byte| hits | self.is(*byte))
    }

    /// The bytes from `low` to `high`, with both.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Hits {
        let above = self.bytes - u8x16::splat(low);
        Hits(self.with(above.min(u8x16::splat(high.wrapping_sub(low))).simd_eq(above)))
    }

    /// The same block with ASCII's capitals made small. Other bytes may change too, but never into a letter.
    #[inline(always)]
    pub fn small(self) -> Block {
        self.with(self.bytes | u8x16::splat(0x20))
    }
}

impl Hits {
    /// A bit for each byte, the lowest for the first.
    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.0.bytes.to_bitmask() >> self.0.skipped
    }
}

impl BitOr for Hits {
    type Output = Hits;

    #[inline(always)]
    fn bitor(self, other: Hits) -> Hits {
        Hits(self.0.with(self.0.bytes | other.0.bytes))
    }
}

impl Not for Hits {
    type Output = Hits;

    #[inline(always)]
    fn not(self) -> Hits {
        Hits(self.0.with(!self.0.bytes))
    }
}

/// The first block from a place on in which a byte passes a test: where it starts, and its hits.
#[inline(always)]
fn next_hits(text: &[u8], mut at: usize, test: &impl Fn(Block) -> Hits) -> Option<(usize, u32)> {
    while let Some(bytes) = text.get(at..at + Block::LEN).and_then(<[u8]>::first_chunk) {
        match test(Block { bytes: u8x16::from_array(*bytes), skipped: 0 }).bits() {
            0 => at += Block::LEN,
            bits => return Some((at, bits)),
        }
    }
    Some((at, test(Block::at(text, at)).bits())).filter(|(_, bits)| *bits != 0)
}

/// Where each byte that passes a test stands, from a place on.
#[inline(always)]
pub fn places(text: &[u8], from: usize, test: impl Fn(Block) -> Hits) -> impl Iterator<Item = usize> {
    let (mut start, mut bits) = (from.wrapping_sub(Block::LEN), 0_u32);
    std::iter::from_fn(
        #[inline(always)]
        move || {
            if bits == 0 {
                (start, bits) = next_hits(text, start.wrapping_add(Block::LEN), &test)?;
            }
            let at = start + bits.trailing_zeros() as usize;
            bits &= bits - 1;
            Some(at)
        },
    )
}

/// Where the first byte that passes a test stands, at or after a place.
#[inline(always)]
pub fn find_byte(text: &[u8], from: usize, test: impl Fn(Block) -> Hits) -> Option<usize> {
    next_hits(text, from, &test).map(|(start, bits)| start + bits.trailing_zeros() as usize)
}

/// Whether any byte passes a test.
#[inline(always)]
pub fn any_byte(text: &[u8], test: impl Fn(Block) -> Hits) -> bool {
    let passes =
        |bytes: &[u8; Block::LEN]| test(Block { bytes: u8x16::from_array(*bytes), skipped: 0 }).bits() != 0;
    match text.last_chunk() {
        Some(last) => text.as_chunks().0.iter().any(passes) || passes(last),
        None => test(Block::of_short(text, 0)).bits() != 0,
    }
}

/// Where a text first holds another.
#[inline]
pub fn find_text(text: impl AsRef<[u8]>, part: impl AsRef<[u8]>) -> Option<usize> {
    find_bytes(text.as_ref(), part.as_ref())
}

fn find_bytes(text: &[u8], part: &[u8]) -> Option<usize> {
    // Beyond this, a text that nearly holds it at every place would take too long.
    const SHORT: usize = 256;
    let slack = text.len().checked_sub(part.len())?;
    // Its first byte is often a space, so the one in the middle is looked for.
    let middle = part.len() / 2;
    let (Some(wanted), ..=SHORT) = (part.get(middle), slack) else { return memchr::memmem::find(text, part) };
    let mut starts =
        places(text, middle, |block| block.is(*wanted)).map(|at| at - middle).take_while(|at| *at <= slack);
    starts.find(|at| text[*at] == part[0] && text[*at..].starts_with(part))
}

/// Whether a text holds another.
#[inline]
pub fn holds(text: impl AsRef<[u8]>, part: impl AsRef<[u8]>) -> bool {
    find_text(text, part).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_text_where_the_standard_library_does() {
        let long = "ab -".repeat(100) + " -- é";
        for (text, part) in
            [("a - -- b", " -- "), ("aab", "ab"), ("ab", "abc"), ("é", ""), (&long, "-- é"), ("ab", "ba")]
        {
            assert_eq!(find_text(text, part), text.find(part), "{part}");
        }
    }

    #[test]
    fn finds_a_byte_at_every_place_of_every_length_and_none_past_the_end() {
        let is_control = |block: Block| block.within(0, 0x1F);
        for length in 0..50 {
            let plain = vec![0x9F; length];
            assert!(!any_byte(&plain, is_control) && find_byte(&plain, 0, is_control).is_none());
            for at in 0..length {
                let mut bytes = plain.clone();
                bytes[at] = 0x1F;
                assert!(any_byte(&bytes, is_control));
                for from in 0..=length {
                    let found: Vec<usize> = places(&bytes, from, is_control).collect();
                    assert_eq!(found, Vec::from_iter(Some(at).filter(|at| *at >= from)));
                }
            }
        }
    }
}
