//! MARCspec's spelling of the parts of a MARC record: `245$a`, `650^2`, `008/35-37`, `100$a/9-12`.
//!
//! The tags of CDS/ISIS are written after a `v`, as its own formatting language does: `v24`, `v26^a`.

use std::ops::Range;

use depara_record::Name;

use crate::glob::{Dialect, Glob};

const LEADER: &str = "LDR";
/// No control field can be longer.
const MAX_POSITION: usize = 9_999;

/// A part of the fields that have some tag.
#[derive(Clone, Debug)]
pub struct MarcSpec {
    /// `None` means the field at hand.
    pub(crate) tag: Option<Glob>,
    /// Which part.
    pub part: MarcPart,
    pub(crate) is_leader: bool,
}

/// A part of a MARC field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MarcPart {
    /// All of it.
    Whole,
    /// The subfields whose ASCII codes are the bits that are set.
    Subfields(u128),
    /// The first (0) or the second (1) indicator.
    Indicator(usize),
    /// These characters of a control field or the leader.
    Positions(Range<usize>),
    /// These characters of the subfields with this ASCII code.
    Coded(u8, Range<usize>),
}

impl MarcSpec {
    /// Reads a spec, in which spaces do not count.
    pub fn parse(text: &str) -> Option<MarcSpec> {
        let text = text.replace(' ', "");
        let (text, is_isis) = isis(&text).map_or((text, false), |spelled| (spelled, true));
        let (tag, rest) = text.split_at(text.find(['$', '^', '/']).unwrap_or(text.len()));
        let part = match rest.split_at_checked(1) {
            None if rest.is_empty() => MarcPart::Whole,
            Some(("$", after)) if let [code @ b'!'..=b'~', b'/', ..] = *after.as_bytes() => {
                MarcPart::Coded(code, MarcSpec::positions(&after[2..])?)
            }
            Some(("$", _)) => MarcPart::Subfields(codes(rest)?),
            Some(("^", "1")) => MarcPart::Indicator(0),
            Some(("^", "2")) => MarcPart::Indicator(1),
            Some(("/", positions)) => MarcPart::Positions(MarcSpec::positions(positions)?),
            _ => return None,
        };
        if tag.is_empty() {
            let is_relative =
                matches!(part, MarcPart::Subfields(_) | MarcPart::Coded(..) | MarcPart::Indicator(_));
            return is_relative.then_some(MarcSpec { tag: None, part, is_leader: false });
        }
        // Local tags such as Aleph's CAT and Z30-1 are in capitals, which tells them from a mistyped name.
        let is_spelled =
            tag.bytes().all(|b| b.is_ascii_digit() || b.is_ascii_uppercase() || b".*-".contains(&b));
        let is_sized =
            tag.len() == 3 || tag.contains('*') || tag.starts_with(|c: char| c.is_ascii_uppercase());
        let is_leader = tag == LEADER;
        let fits =
            !is_leader || matches!(part, MarcPart::Whole | MarcPart::Positions(Range { end: ..=24, .. }));
        (is_isis || (is_spelled && is_sized && fits)).then_some(MarcSpec {
            tag: Some(Glob::new(tag, Dialect::Tags)?),
            part,
            is_leader,
        })
    }

    /// Reads `35-37` or `6`.
    pub fn positions(text: &str) -> Option<Range<usize>> {
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        let (first, last): (usize, usize) = (first.parse().ok()?, last.parse().ok()?);
        (first <= last && last < MAX_POSITION).then(|| first..last + 1)
    }

    /// Its tag, if it has one with no wildcard.
    pub fn tag(&self) -> Option<Name> {
        match self.tag {
            Some(Glob::Exact(tag)) => Some(tag),
            _ => None,
        }
    }

    /// Whether it has no tag, and so means the field at hand.
    pub fn is_relative(&self) -> bool {
        self.tag.is_none()
    }

    /// Whether it is the leader or a part of it.
    pub fn is_leader(&self) -> bool {
        self.is_leader
    }

    /// For each subfield that it may take, the bit of its code modulo 64.
    pub(crate) fn code_bits(&self) -> u64 {
        let MarcPart::Subfields(codes) = self.part else { return u64::MAX };
        codes as u64 | (codes >> 64) as u64
    }

    /// Its subfield code, if it names exactly one.
    #[inline]
    pub fn code(&self) -> Option<char> {
        match self.part {
            MarcPart::Subfields(codes) if codes.is_power_of_two() => char::from_u32(codes.trailing_zeros()),
            _ => None,
        }
    }
}

/// An ISIS spec in MARCspec's spelling: `v26^A` is `v026$a`. ISIS has no indicators.
fn isis(text: &str) -> Option<String> {
    let text = text.strip_prefix('v')?;
    let (tag, rest) = text.split_at(text.find(['$', '^']).unwrap_or(text.len()));
    let is_tag = !tag.is_empty() && tag.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    let rest = rest.replace("^*", "$_").replace('^', "$").to_ascii_lowercase();
    is_tag.then(|| format!("v{:0>3}{rest}", tag.trim_start_matches('0')))
}

fn codes(text: &str) -> Option<u128> {
    let mut codes = 0;
    for part in text.strip_prefix('$')?.split('$') {
        let range = match *part.as_bytes() {
            [code] if code.is_ascii_graphic() => code..=code,
            [first, b'-', last] if first <= last && last.is_ascii() => first..=last,
            _ => return None,
        };
        codes = range.fold(codes, |codes, code| codes | 1 << code);
    }
    Some(codes)
}

/// A set of subfield codes, which may include that of a control field: none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Codes {
    ascii: [u64; 2],
    has_others: bool,
    has_none: bool,
}

impl Codes {
    #[inline]
    pub(crate) fn has(&self, code: Option<char>) -> bool {
        match code.map(|code| code as usize) {
            Some(code @ ..128) => self.ascii[code / 64] >> (code % 64) & 1 == 1,
            Some(_) => self.has_others,
            None => self.has_none,
        }
    }
}

impl MarcPart {
    /// The codes of the values that hold the part.
    pub(crate) fn codes(&self, numbered_too: bool) -> Codes {
        const DIGITS: u128 = 0x3FF << b'0';
        let (ascii, has_others, has_none) = match self {
            MarcPart::Whole => (if numbered_too { u128::MAX } else { !DIGITS }, true, true),
            MarcPart::Subfields(codes) => (*codes, false, false),
            MarcPart::Coded(code, _) => (1 << code, false, false),
            MarcPart::Indicator(_) => (u128::MAX, true, false),
            MarcPart::Positions(_) => (0, false, true),
        };
        Codes { ascii: [ascii as u64, (ascii >> 64) as u64], has_others, has_none }
    }
}

/// The characters at some positions, or as many of them as the text has.
#[inline]
pub(crate) fn characters<'t>(text: &'t str, positions: &Range<usize>) -> Option<&'t str> {
    let is_ascii = text.is_ascii();
    let byte = |position: usize| match is_ascii {
        true => position.min(text.len()),
        false => text.char_indices().nth(position).map_or(text.len(), |(at, _)| at),
    };
    text.get(byte(positions.start)..byte(positions.end)).filter(|part| !part.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_subfields_ranges_indicators_and_positions() {
        let part = |text| MarcSpec::parse(text).map(|spec| spec.part);
        assert_eq!(part("245$a-c"), part("245 $a$b$c"));
        assert_eq!(part("008/35-37"), Some(MarcPart::Positions(35..38)));
        assert_eq!(part("^2"), Some(MarcPart::Indicator(1)));
        assert_eq!(part("100$a/9-12"), Some(MarcPart::Coded(b'a', 9..13)));
        for wrong in ["24$a", "245$ab", "245$", "LDR/24", "008/9-3", "thesis", "/6", "245^3", "245$é", ""] {
            assert_eq!(part(wrong), None, "{wrong}");
        }
    }

    #[test]
    fn an_isis_tag_has_any_length_and_no_indicators() {
        let read = |text| MarcSpec::parse(text).map(|spec| (spec.tag().map(Name::as_str), spec.code()));
        assert_eq!(read("v8^1"), Some((Some("v008"), Some('1'))));
        assert_eq!(read("v03006^*"), Some((Some("v3006"), Some('_'))));
        assert_eq!(read("v26^A"), read("v026$a"));
        assert_eq!(read("volume"), None);
    }
}
