//! The types `date` and `year`.

use std::fmt;

use depara_record::Code;

use super::{Reading, is_digits, time::Time, without_zero_fraction};
use crate::codes::{DATE, MONTH_FIRST, NO_SUCH_DATE, YEAR};
use crate::fold::folded;
use crate::rewrite::{rewritten, split_while};
use crate::words::{Key, Words, is_letter};

const MONTHS: [&[&str]; 12] = [
    &["janeiro", "january", "enero"],
    &["fevereiro", "february", "febrero"],
    &["marco", "march", "marzo"],
    &["abril", "april"],
    &["maio", "may", "mayo"],
    &["junho", "june", "junio"],
    &["julho", "july", "julio"],
    &["agosto", "august"],
    &["setembro", "september", "septiembre", "setiembre"],
    &["outubro", "october", "octubre"],
    &["novembro", "november", "noviembre"],
    &["dezembro", "december", "diciembre"],
];

/// Words that stand in a date and add nothing to it.
static FILLERS: Words = Words::new(
    "de del of the em feira segunda terca quarta quinta sexta sabado domingo lunes martes miercoles jueves
     viernes monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun",
);

/// A date as precise as it was written. It displays as W3CDTF.
#[derive(Clone, Copy)]
pub(crate) struct Date<'a> {
    pub(crate) year: i16,
    pub(crate) month: Option<i8>,
    pub(crate) day: Option<i8>,
    pub(super) time: Option<Time<'a>>,
}

#[derive(Clone, Copy)]
enum Part {
    Year(i16),
    /// A day or a month.
    Number(i8),
    Month(i8),
}

pub(super) fn date(text: &str) -> Reading<'_> {
    let text = text.trim();
    let date = Date::parse(text)?;
    Ok(if text.len() == 4 && is_digits(text) { text.into() } else { rewritten(text, date) })
}

pub(super) fn year(text: &str) -> Reading<'_> {
    let text = without_zero_fraction(text.trim());
    // The order of day and month leaves no doubt about the year.
    let year = match numeric(text) {
        Some((first, second, year)) if exists(year, first, second) => year,
        _ => Date::parse(text).map_err(|_| &YEAR)?.year,
    };
    Ok(rewritten(text, format_args!("{year:04}")))
}

/// The date that a text starts with, as W3CDTF with no time. One that only reads month first is read so.
pub fn leading_date(text: &str) -> Option<String> {
    const MOST_TOKENS: usize = 7;
    let start = crate::tokens(text).next()?.0;
    let ends: Vec<usize> = crate::tokens(text).take(MOST_TOKENS).map(|(at, word)| at + word.len()).collect();
    ends.into_iter().rev().find_map(|end| {
        let text = &text[start..end];
        let shown = |date: Date<'_>| Date { time: None, ..date }.to_string();
        Date::parse(text).ok().map(shown).or_else(|| Date::parse(&swap_day_and_month(text)?).ok().map(shown))
    })
}

impl<'a> Date<'a> {
    pub(crate) fn parse(text: &'a str) -> Result<Date<'a>, &'static Code> {
        use Part::{Month, Number, Year};
        let (parts, time) = parts(text).ok_or(&DATE)?;
        let (year, month, day) = match parts {
            [Some(Year(year)), None, None] => (year, None, None),
            // Databases write zeros for a month or a day that is not known.
            [Some(Year(year)), Some(Number(0)), Some(Number(0))]
            | [Some(Number(0)), Some(Number(0)), Some(Year(year))]
                if time.is_none() =>
            {
                (year, None, None)
            }
            [Some(Year(year)), Some(Number(month @ 1..)), Some(Number(0))]
            | [Some(Number(0)), Some(Number(month @ 1..)), Some(Year(year))]
                if time.is_none() =>
            {
                (year, Some(month), None)
            }
            // `2016/1` and `2016.2` are how Brazilian universities write a semester.
            [Some(Year(_)), Some(Number(1 | 2)), None] if text.len() == 6 => return Err(&DATE),
            // `2010/11` may be two years.
            [Some(Year(year)), Some(Number(next)), None]
                if i16::from(next) == (year + 1) % 100 && text.contains('/') =>
            {
                return Err(&DATE);
            }
            [Some(Year(year)), Some(Number(month) | Month(month)), None]
            | [Some(Number(month) | Month(month)), Some(Year(year)), None] => (year, Some(month), None),
            [Some(Number(day)), Some(Number(month)), Some(Year(year))]
                if month > 12 && exists(year, day, month) =>
            {
                return Err(&MONTH_FIRST);
            }
            [Some(Year(year)), Some(Number(month) | Month(month)), Some(Number(day))]
            | [Some(Number(day)), Some(Number(month) | Month(month)), Some(Year(year))]
            | [Some(Month(month)), Some(Number(day)), Some(Year(year))] => (year, Some(month), Some(day)),
            _ => return Err(&DATE),
        };
        if !exists(year, month.unwrap_or(1), day.unwrap_or(1)) {
            return Err(if day.is_some() { &NO_SUCH_DATE } else { &DATE });
        }
        Ok(Date { year, month, day, time })
    }
}

impl fmt::Display for Date<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        self.month.iter().chain(&self.day).try_for_each(|number| write!(f, "-{number:02}"))?;
        self.time.map_or(Ok(()), |time| write!(f, "T{time}"))
    }
}

fn exists(year: i16, month: i8, day: i8) -> bool {
    year > 0 && jiff::civil::Date::new(year, month, day).is_ok()
}

/// Cuts a text into at most three parts, and the time that may follow all three.
fn parts(text: &str) -> Option<([Option<Part>; 3], Option<Time<'_>>)> {
    let mut rest = text.strip_suffix('.').unwrap_or(text);
    let mut parts = [None; 3];
    let mut count = 0;
    if let Some((digits, tail)) = rest.split_at_checked(8).filter(|(digits, _)| is_digits(digits)) {
        // ISO 8601's basic form, as in MARC's 005.
        let (year, month, day) =
            (digits[..4].parse().ok()?, digits[4..6].parse().ok()?, digits[6..].parse().ok()?);
        parts = [Part::Year(year), Part::Number(month), Part::Number(day)].map(Some);
        (count, rest) = (3, tail);
        if split_while(tail, |c| c.is_ascii_digit()).0.len() % 6 != 0 {
            return None;
        }
    }
    let mut first = true;
    while count < 3 && !rest.is_empty() {
        if !std::mem::take(&mut first) {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || "/-.,".contains(c));
        }
        let (part, tail) = next_part(rest)?;
        parts[count] = part;
        count += usize::from(part.is_some());
        rest = tail;
    }
    Some((parts, if rest.is_empty() { None } else { Some(Time::parse(rest)?) }))
}

/// The part that a text starts with (none for a filler) and what follows it.
fn next_part(text: &str) -> Option<(Option<Part>, &str)> {
    let (digits, rest) = split_while(text, |c| c.is_ascii_digit());
    match digits.len() {
        4 => Some((Some(Part::Year(digits.parse().ok()?)), rest)),
        1 | 2 => {
            let ordinal =
                ["º", "°", ".º", "st", "nd", "rd", "th"].iter().find_map(|mark| rest.strip_prefix(mark));
            Some((Some(Part::Number(digits.parse().ok()?)), ordinal.unwrap_or(rest)))
        }
        0 => match split_while(text, is_letter) {
            (word, rest) if FILLERS.has(word) => Some((None, rest)),
            (word, rest) => Some((Some(Part::Month(month(word)?)), rest)),
        },
        _ => None,
    }
}

/// Three letters or more of a month's name, which mean the same month in all three languages.
fn month(word: &str) -> Option<i8> {
    let key = Key::new(folded(word)).filter(|key| key.bytes().len() >= 3)?;
    let fits = |names: &[&str]| names.iter().any(|name| name.as_bytes().starts_with(key.bytes()));
    (1..).zip(MONTHS).find_map(|(number, names)| fits(names).then_some(number))
}

/// What a date written in numbers shows about the order of its day and month.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    /// It only reads day first: `15/09/2016`.
    DayFirst,
    /// It only reads month first: `09/15/2016`.
    MonthFirst,
    /// It reads both ways, as two different dates: `03/09/2016`.
    Either,
}

/// The order of a date in numbers that ends with its year. `None` for any other text, and for
/// `03/03/2016`, where the order does not matter.
pub fn date_order(text: &str) -> Option<DateOrder> {
    let (first, second, year) = numeric(text.trim())?;
    match (exists(year, second, first), exists(year, first, second)) {
        (true, true) => (first != second).then_some(DateOrder::Either),
        (true, false) => Some(DateOrder::DayFirst),
        (false, true) => Some(DateOrder::MonthFirst),
        (false, false) => None,
    }
}

/// A date in numbers that ends with its year, with its first two numbers exchanged.
pub fn swap_day_and_month(text: &str) -> Option<String> {
    let text = text.trim();
    numeric(text)?;
    let (first, rest) = split_while(text, |c| c.is_ascii_digit());
    let (between, rest) = split_while(rest, |c| !c.is_ascii_digit());
    let (second, rest) = split_while(rest, |c| c.is_ascii_digit());
    Some([second, between, first, rest].concat())
}

fn numeric(text: &str) -> Option<(i8, i8, i16)> {
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    match parts(text)?.0 {
        [Some(Part::Number(first)), Some(Part::Number(second)), Some(Part::Year(year))] => {
            Some((first, second, year))
        }
        _ => None,
    }
}
