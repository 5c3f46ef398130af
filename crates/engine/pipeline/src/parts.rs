//! The words of mapped values that are not in the output.
//!
//! They are found by comparing each value with all that was written from it. No stage has to report a loss,
//! so none can hide one: a stage can only [remark](Remark) that words stand in the output in another form.

use std::ops::Range;

use depara_record::{Finding, Ledger, Record, Remark, Text, Value, holds};
use depara_values::{fold_hash, tokens};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes::{AUTHORITY_LEFT, ID_LEFT, LANGUAGE_LEFT, SCHEME_LEFT};

const NOT_TAKEN: Text = Text::new(
    "the rest of the value is in the output, and this part is not",
    "o restante do valor está na saída, mas esta parte não",
);
/// The words of a longer written value are gathered once, however many values it was made from.
const LONG_TEXT: usize = 1 << 10;
/// Further parts of one value are listed as one.
const MOST_PARTS: usize = 100;
/// A kept word this short stays with the lost ones beside it, as the `1` of `supl. 1` does.
const SHORT_WORD: usize = 3;

/// Some words of a mapped value that are not in the output.
#[derive(Clone, Debug)]
pub struct Part {
    /// The index of the value in the record as read.
    pub origin: usize,
    /// Where the words stand in its text.
    pub range: Range<usize>,
    /// Why they are not in the output.
    pub reason: Text,
}

impl Part {
    /// The words, from the record as read.
    pub fn text<'r>(&self, read: &'r Record) -> &'r str {
        read.value(self.origin).and_then(|value| value.text().get(self.range.clone())).unwrap_or_default()
    }
}

/// A note for an id, such as an OAI identifier, that is neither a value in the ledger nor in the output.
pub(crate) fn id_left_out(read: &Record, encoded: &[u8]) -> Option<Finding> {
    let id = Some(read.id()).filter(|id| !id.is_empty() && read.leader().is_none())?;
    // A writer may have escaped the other characters.
    let plain = id.split(['&', '<', '>', '"', '\\', '|']).max_by_key(|piece| piece.len())?;
    let is_told = memchr::memmem::find(encoded, plain.as_bytes()).is_some()
        || read.values().any(|value| value.text().trim() == id);
    (!is_told).then(|| ID_LEFT.finding().value(id))
}

/// The parts lost from the record at hand, and the buffers to find them with.
#[derive(Default)]
pub(crate) struct Parts {
    pub(crate) found: Vec<Part>,
    /// Whether each value read stands whole in one that was written.
    whole: Vec<bool>,
    /// Each origin that does not, or that has extras, with a written value that was made from it.
    links: Vec<(u32, u32)>,
    kept: FxHashSet<u64>,
    long: FxHashMap<u32, FxHashSet<u64>>,
}

/// What a word is compared by: case, accents and leading zeros aside.
fn key(word: &str) -> u64 {
    fold_hash(if word.starts_with('0') { word.trim_start_matches('0') } else { word }, usize::MAX)
}

/// The words of a text. In MARC laid out as a sheet, indicators and subfield codes are not words.
fn words(text: &str, is_marc_cell: bool) -> impl Iterator<Item = (usize, &str)> {
    let start = text.find('$').filter(|at| is_marc_cell && *at <= 3).unwrap_or(0);
    tokens(text).filter(move |(at, _)| *at >= start).filter_map(move |(at, word)| {
        let code = word
            .chars()
            .next()
            .filter(|_| is_marc_cell && text[..at].ends_with('$'))
            .map_or(0, char::len_utf8);
        Some((at + code, &word[code..])).filter(|(_, word)| !word.is_empty())
    })
}

impl Parts {
    /// Finds them, once the ledger is closed, and notes the languages, schemes and authority keys left behind.
    #[inline(never)]
    pub(crate) fn find(
        &mut self,
        (read, written): (&Record, &Record),
        is_kept: impl Fn(usize) -> bool,
        has_marc_cells: bool,
        ledger: &Ledger,
        findings: &mut Vec<Finding>,
    ) {
        let mut links = std::mem::take(&mut self.links);
        links.clear();
        self.long.clear();
        self.whole.clear();
        self.whole.resize(read.len(), false);
        for output in written.values().filter(|value| is_kept(value.index())) {
            let text = output.bytes();
            for source in output.origins().iter().filter_map(|origin| read.value(*origin as usize)) {
                let is_whole = &mut self.whole[source.index()];
                // Fixed positions are codes, of which a crosswalk takes those that it has a use for.
                *is_whole = *is_whole
                    || stands_whole(source.bytes(), text)
                    || matches!(source.name().as_str(), "006" | "007" | "008" | "LDR");
                if !*is_whole || source.has_extras() {
                    links.push((source.index() as u32, output.index() as u32));
                }
            }
        }
        links.sort_unstable();
        links.dedup();
        let mut told = [false; 3];
        for links in links.chunk_by(|one, other| one.0 == other.0) {
            let Some(source) = read.value(links[0].0 as usize) else { continue };
            let outputs = links.iter().filter_map(|(_, index)| written.value(*index as usize));
            if source.has_extras() {
                note_extras(source, outputs.clone(), &mut told, findings);
            }
            if !self.whole[source.index()] {
                self.compare(source, outputs, has_marc_cells, ledger);
            }
        }
        self.links = links;
    }

    #[inline(never)]
    fn compare<'r>(
        &mut self,
        source: Value<'_>,
        outputs: impl Iterator<Item = Value<'r>>,
        has_marc_cells: bool,
        ledger: &Ledger,
    ) {
        let keys = |text| words(text, has_marc_cells).map(|(_, word)| key(word));
        let mut long = Vec::new();
        self.kept.clear();
        self.kept.shrink_to(LONG_TEXT);
        for output in outputs {
            if output.text().len() > LONG_TEXT && output.origins().len() > 1 && long.len() < 8 {
                self.long.entry(output.index() as u32).or_insert_with(|| keys(output.text()).collect());
                long.push(output.index() as u32);
            } else {
                self.kept.extend(keys(output.text()));
            }
        }
        let Parts { kept, long: gathered, found, .. } = self;
        let in_long =
            |key: u64| long.iter().any(|index| gathered.get(index).is_some_and(|words| words.contains(&key)));
        // A later form vouches for an earlier one, so the remarks are read from the last to the first.
        let remarks = ledger.remarks(source.index());
        for (words, remark) in remarks.clone().rev() {
            let Remark::Became(form) = remark else { continue };
            if tokens(form).map(|(_, word)| key(word)).all(|key| kept.contains(&key) || in_long(key)) {
                kept.extend(tokens(words).map(|(_, word)| key(word)));
            }
        }
        let (text, first) = (source.text(), found.len());
        let is_kept = |word: &str| kept.contains(&key(word)) || in_long(key(word));
        for (range, lost) in lost_runs(text, has_marc_cells, is_kept) {
            let is_full = found.len() - first >= MOST_PARTS;
            if let Some(last) = found.last_mut().filter(|_| is_full) {
                (last.range.end, last.reason) = (range.end, NOT_TAKEN);
                continue;
            }
            let reason = remarks.clone().take(MOST_PARTS).find_map(|(words, remark)| match remark {
                Remark::Dropped(reason) if words.contains(lost) && words.len() + 8 >= range.len() => {
                    Some(reason)
                }
                _ => None,
            });
            found.push(Part { origin: source.index(), range, reason: reason.unwrap_or(NOT_TAKEN) });
        }
    }
}

#[inline]
fn stands_whole(source: &[u8], output: &[u8]) -> bool {
    // Other marks at its ends only send a value to the full comparison.
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
    let end = source.iter().rposition(is_word).map_or(0, |last| last + 1);
    let core = &source[source[..end].iter().position(is_word).unwrap_or(0)..end];
    output.len() <= core.len() + LONG_TEXT && (output.starts_with(core) || holds(output, core))
}

/// Each run of lost words, with the first of them.
fn lost_runs(text: &str, is_marc_cell: bool, is_kept: impl Fn(&str) -> bool) -> Vec<(Range<usize>, &str)> {
    const BREAKS: [char; 9] = [',', ';', ':', '(', ')', '[', ']', '|', '$'];
    let (mut runs, mut is_open): (Vec<(Range<usize>, &str)>, bool) = (Vec::new(), false);
    // Where the short words before this one start, and where the last word ended.
    let (mut lead, mut end) = (None, 0);
    for (at, word) in words(text, is_marc_cell) {
        let starts_piece = end == 0 || text[end..at].contains(BREAKS);
        if starts_piece {
            // Short words that end a piece go with the lost ones before them.
            runs.last_mut().filter(|_| is_open).into_iter().for_each(|(run, _)| run.end = end);
            lead = None;
        }
        end = at + word.len();
        let ends_piece = text[end..].trim_start().chars().next().is_none_or(|next| BREAKS.contains(&next));
        // A letter by itself is a label, as in `v. 2` and `c1998`, unless it is all that a piece says.
        let is_label = word.chars().nth(1).is_none()
            && word.starts_with(char::is_alphabetic)
            && !(starts_piece && ends_piece);
        if !is_label && !is_kept(word) {
            match runs.last_mut().filter(|_| is_open) {
                Some((run, _)) => run.end = end,
                None => runs.push((lead.unwrap_or(at)..end, word)),
            }
            is_open = true;
        } else if word.chars().nth(SHORT_WORD).is_none() {
            is_open &= !starts_piece;
            lead = lead.or(Some(at)).filter(|_| is_label || !word.starts_with(|c: char| c.is_ascii_digit()));
        } else {
            (is_open, lead) = (false, None);
        }
    }
    runs.last_mut().filter(|_| is_open).into_iter().for_each(|(run, _)| run.end = end);
    runs
}

/// Notes, once for a record, each thing that a value carried and nothing made from it does.
fn note_extras<'r>(
    source: Value<'_>,
    outputs: impl Iterator<Item = Value<'r>> + Clone,
    told: &mut [bool; 3],
    findings: &mut Vec<Finding>,
) {
    type Extra = for<'v> fn(Value<'v>) -> Option<&'v str>;
    let extras: [(Extra, _); 3] = [
        (|value| value.language(), &LANGUAGE_LEFT),
        (|value| value.scheme(), &SCHEME_LEFT),
        (|value| value.authority(), &AUTHORITY_LEFT),
    ];
    for ((extra, code), told) in extras.into_iter().zip(told).filter(|(_, told)| !**told) {
        let Some(own) = extra(source) else { continue };
        let carries =
            |output: Value<'_>| extra(output).is_some() || output.text().contains(&format!("[{own}]"));
        if !outputs.clone().any(carries) {
            findings.push(code.finding().about(source).detail(own));
            *told = true;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lost<'t>(text: &'t str, kept: &str) -> Vec<&'t str> {
        let is_kept = |word: &str| tokens(kept).any(|(_, kept)| key(kept) == key(word));
        lost_runs(text, false, is_kept).into_iter().map(|(range, _)| &text[range]).collect()
    }

    #[test]
    fn a_lost_part_keeps_its_short_words_and_labels_are_no_loss() {
        assert_eq!(lost("v. 2, n. 03, supl. 1, p. 1-9, 14-15", "2 3 1 9"), ["supl. 1", "14-15"]);
        assert_eq!(lost("Revista do Vale: Águas do Sertão", "Revista do Vale"), ["Águas do Sertão"]);
        assert_eq!(lost("9788522501243 (v. 2)", "9788522501243"), ["v. 2"]);
        assert_eq!(lost("Ca; K", "Ca"), ["K"]);
        assert_eq!(lost("c1998.", "1998"), [""; 0]);
    }
}
