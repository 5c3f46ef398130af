//! Searching the short texts that records are made of, sixteen bytes at a time.
//!
//! On a text of a few words, `memchr` spends more on setting out than on searching, and it takes no ranges.

use std::ops::{BitAnd, BitOr, Not};

use wide::u8x16;

/// Sixteen bytes of a text, to be tested at once. Past the text's end they are zero.
#[derive(Clone, Copy)]
pub struct Block(u8x16);

/// Which bytes of a [`Block`] passed a test.
#[derive(Clone, Copy)]
pub struct Hits(u8x16);

impl Block {
    /// How many bytes it has.
    pub const LEN: usize = 16;

    /// The block that starts at a place.
    #[inline(always)]
    pub fn at(bytes: &[u8], at: usize) -> Block {
        let rest = bytes.get(at..).unwrap_or_default();
        if let Some(whole) = rest.first_chunk() {
            return Block(u8x16::from_array(*whole));
        }
        // Reads that overlap gather a short end without a loop.
        let len = rest.len() as u32;
        let number = if let Some(last) = bytes.last_chunk() {
            u128::from_le_bytes(*last) >> 8 >> (8 * (15 - len))
        } else if let Some((low, high)) = rest.first_chunk().zip(rest.last_chunk()) {
            u128::from(u64::from_le_bytes(*low))
                | u128::from(u64::from_le_bytes(*high) >> 8 >> (8 * (15 - len))) << 64
        } else if let Some((low, high)) = rest.first_chunk().zip(rest.last_chunk()) {
            u128::from(
                u64::from(u32::from_le_bytes(*low)) | u64::from(u32::from_le_bytes(*high)) << (8 * (len - 4)),
            )
        } else {
            u128::from(rest.iter().rev().fold(0, |number, byte| number << 8 | u32::from(*byte)))
        };
        Block(u8x16::from_array(number.to_le_bytes()))
    }

    /// The bytes that are this one.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Hits {
        Hits(self.0.simd_eq(u8x16::splat(byte)))
    }

    /// The bytes that are one of these.
    #[inline(always)]
    pub fn among<const N: usize>(self, bytes: &[u8; N]) -> Hits {
        bytes.iter().fold(Hits(u8x16::splat(0)), |hits, byte| hits | self.is(*byte))
    }

    /// The bytes from `low` to `high`, with both.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Hits {
        let above = self.0 - u8x16::splat(low);
        Hits(above.min(u8x16::splat(high.wrapping_sub(low))).simd_eq(above))
    }

    /// The same block with ASCII's capitals made small. Other bytes may change too, but never into a letter.
    #[inline(always)]
    pub fn small(self) -> Block {
        Block(self.0 | u8x16::splat(0x20))
    }
}

impl Hits {
    /// A bit for each byte, the lowest for the first.
    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.0.to_bitmask()
    }
}

impl BitOr for Hits {
    type Output = Hits;

    #[inline(always)]
    fn bitor(self, other: Hits) -> Hits {
        Hits(self.0 | other.0)
    }
}

impl BitAnd for Hits {
    type Output = Hits;

    #[inline(always)]
    fn bitand(self, other: Hits) -> Hits {
        Hits(self.0 & other.0)
    }
}

impl Not for Hits {
    type Output = Hits;

    #[inline(always)]
    fn not(self) -> Hits {
        Hits(!self.0)
    }
}

/// Where each byte that passes a test stands, from a place on.
#[inline(always)]
pub fn places(bytes: &[u8], from: usize, test: impl Fn(Block) -> Hits) -> impl Iterator<Item = usize> {
    let (mut next, mut bits) = (from, 0_u32);
    std::iter::from_fn(
        #[inline(always)]
        move || {
            while bits == 0 {
                if next >= bytes.len() {
                    return None;
                }
                (bits, next) = (test(Block::at(bytes, next)).bits(), next + Block::LEN);
            }
            let at = next - Block::LEN + bits.trailing_zeros() as usize;
            bits &= bits - 1;
            (at < bytes.len()).then_some(at)
        },
    )
}

/// Where the first byte that passes a test stands, at or after a place.
#[inline(always)]
pub fn find_byte(bytes: &[u8], from: usize, test: impl Fn(Block) -> Hits) -> Option<usize> {
    places(bytes, from, test).next()
}

/// Whether any byte passes a test.
#[inline(always)]
pub fn any_byte(bytes: &[u8], test: impl Fn(Block) -> Hits) -> bool {
    let passes = |block: &[u8; Block::LEN]| test(Block(u8x16::from_array(*block))).bits() != 0;
    match bytes.last_chunk() {
        Some(last) => bytes.as_chunks().0.iter().any(passes) || passes(last),
        None => (test(Block::at(bytes, 0)).bits().trailing_zeros() as usize) < bytes.len(),
    }
}

/// Where a text first holds another.
pub fn find_text(text: impl AsRef<[u8]>, part: impl AsRef<[u8]>) -> Option<usize> {
    // Beyond this, a text that nearly holds it at every place would take too long.
    const SHORT: usize = 256;
    let (text, part) = (text.as_ref(), part.as_ref());
    let slack = text.len().checked_sub(part.len())?;
    let (Some(first), Some(last), ..=SHORT) = (part.first(), part.last(), slack) else {
        return memchr::memmem::find(text, part);
    };
    let mut from = 0;
    while from <= slack {
        let ends = Block::at(text, from + part.len() - 1).is(*last);
        let mut starts = (Block::at(text, from).is(*first) & ends).bits();
        while starts != 0 {
            let at = from + starts.trailing_zeros() as usize;
            if text.get(at..at + part.len()) == Some(part) {
                return Some(at);
            }
            starts &= starts - 1;
        }
        from += Block::LEN;
    }
    None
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
