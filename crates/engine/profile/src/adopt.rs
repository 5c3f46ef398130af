//! Taking a record as it was read into a profile: field names, lists, placeholders and NFC.

use std::borrow::Cow;

use depara_record::{Name, Record, Remark, Text, Value, cap_findings, item, trim};
use depara_select::Layout;
use depara_values::{folded_eq, is_plainly_composed, nfc};

use crate::codes::UNKNOWN_FIELD;
use crate::headings::Meaning;
use crate::misplaced::Misplaced;
use crate::tagged::Tagged;
use crate::{Profile, Work, groups, languages};

const PLACEHOLDER: Text = Text::new("it is a placeholder for no value", "apenas indica que não há valor");
const BLANK: Text = Text::new("it is blank", "está em branco");
/// No placeholder is longer, so longer values are not compared.
const MAX_PLACEHOLDER_BYTES: usize = 120;

/// How to adopt the records of an input.
#[derive(Clone, Copy, Debug)]
pub struct Adoption {
    /// Whether they are rows of a table, whose columns may continue and overflow into others.
    pub is_table: bool,
    /// Whether to split cells at the separators that the profile lists.
    pub splits_lists: bool,
    /// Whether to put names in the order that the profile asks for.
    pub inverts_names: bool,
    /// Which fields that the profile lacks get a finding.
    pub unknown: Unknown,
}

/// Which fields that a profile lacks get a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unknown {
    /// None: the ledger tells of them.
    None,
    /// Those that look like a mistyped heading.
    Mistyped,
    /// All of them.
    All,
}

impl Profile {
    #[inline]
    fn meaning(&self, name: Name, work: &mut Work) -> Meaning {
        work.headings.meaning(name, std::ptr::from_ref(self).addr(), || {
            let unknown = || Meaning::Unknown { nearest: self.schema.nearest(name.as_str()).map(Name::new) };
            self.known_meaning(name).unwrap_or_else(unknown)
        })
    }

    #[cold]
    fn known_meaning(&self, name: Name) -> Option<Meaning> {
        if item::is_item_field(name) || self.layout() == Layout::Table {
            return Some(Meaning::Item);
        }
        let exact = self.schema.position(name).map(|at| (at, None));
        if let Some((at, language)) = exact.or_else(|| self.schema.heading(name.as_str())) {
            return Some(Meaning::Field { at, language: language.map(Name::new) });
        }
        let mut continued =
            self.fields.iter().map(|field| field.continued_by.iter().flat_map(|(keys, _)| keys));
        continued.position(|mut keys| keys.any(|key| folded_eq(name.as_str(), key))).map(Meaning::Continues)
    }

    /// Whether a heading or a name stands for one of its fields, or continues one.
    pub fn knows(&self, heading: &str) -> bool {
        let continues = |(keys, _): &(Vec<String>, String)| keys.iter().any(|key| folded_eq(heading, key));
        self.schema.heading(heading).is_some()
            || self.fields.iter().filter_map(|f| f.continued_by.as_ref()).any(continues)
    }

    /// Copies a record with its headings turned into this profile's field names, and changes nothing else.
    pub fn rename(&self, read: &Record, out: &mut Record, work: &mut Work) {
        out.derive_from(read);
        for value in read.values() {
            match self.meaning(value.name(), work) {
                Meaning::Field { at, language } if value.name().parts().is_none() => {
                    out.push_copy(self.fields[at].name, value).language(language_of(value, language));
                }
                _ => drop(out.push_copy(value.name(), value)),
            }
        }
    }

    /// Fills `out` with a record as this profile reads it. Returns `false`, and leaves `out` alone,
    /// if that is just as it was read.
    pub fn adopt(&self, read: &Record, how: Adoption, out: &mut Record, work: &mut Work) -> bool {
        match self.tagged {
            Some(Tagged::Marc) => return compose(read, out),
            Some(standard) => {
                if !compose(read, out) {
                    out.copy_from(read);
                }
                standard.tidy(out, work);
                return true;
            }
            None => {}
        }
        out.derive_from(read);
        let (is_composed, mut is_continued) = (is_plainly_composed(read.buffer()), false);
        for value in read.values() {
            let text = if is_composed { trim(value.text()).into() } else { nfc(trim(value.text())) };
            let meaning = self.meaning(value.name(), work);
            let own =
                if let Meaning::Field { at, .. } = meaning { self.fields[at].name } else { value.name() };
            (0..value.blanks_before()).for_each(|_| _ = out.push(own, ""));
            cap_findings(&mut work.findings);
            match meaning {
                Meaning::Field { at, language } => {
                    self.adopt_value(at, value, &text, language, how, out, work);
                    let is_parallel = self.fields[at].group.is_some() || self.fields[at].goes_with.is_some();
                    (0..value.blanks_after()).filter(|_| is_parallel).for_each(|_| _ = out.push(own, ""));
                }
                Meaning::Continues(_) if how.is_table => is_continued = true,
                _ if text.is_empty() => work.ledger.drop(value.origins(), BLANK),
                _ if self.is_placeholder(&text) => work.ledger.drop(value.origins(), PLACEHOLDER),
                meaning => {
                    out.push(value.name(), &text).like(value);
                    let Meaning::Unknown { nearest } = meaning else { continue };
                    let is_told = how.unknown == Unknown::All
                        || (how.unknown == Unknown::Mistyped && nearest.is_some());
                    if is_told && !read.is_own_id(value) {
                        let finding = UNKNOWN_FIELD.finding().about(value).detail(&self.name);
                        work.findings.push(finding.suggest(nearest.map(Name::as_str)));
                    }
                }
            }
        }
        if is_continued {
            self.join_continuations(read, out, work);
        }
        if how.is_table {
            groups::check_parallel(self, out, work);
        }
        if how.is_table && self.has_chains {
            self.pass_on_extras(out, work);
        }
        let row = Some(read).filter(|_| how.is_table && how.inverts_names);
        Misplaced::settle(&self.misplaced, (out, self.layout()), row, work);
        groups::infer(self, out, how.is_table, &mut work.findings);
        if how.inverts_names {
            languages::merge_names(self, out, work);
        }
        true
    }

    /// Adds a cell to a converted record, as if its heading had been one of this profile's fields.
    pub fn adopt_cell(&self, field: Name, cell: Value<'_>, out: &mut Record, work: &mut Work) {
        let how =
            Adoption { is_table: true, splits_lists: true, inverts_names: true, unknown: Unknown::None };
        if let Some(at) = self.schema.position(field) {
            self.adopt_value(at, cell, &nfc(trim(cell.text())), None, how, out, work);
        }
    }

    #[expect(clippy::too_many_arguments)]
    fn adopt_value(
        &self,
        at: usize,
        value: Value<'_>,
        text: &str,
        language: Option<Name>,
        how: Adoption,
        out: &mut Record,
        work: &mut Work,
    ) {
        let field = &self.fields[at];
        let separator =
            field.list.iter().find(|separator| how.splits_lists && depara_record::holds(text, separator));
        let separator = separator.filter(|_| !field.is_whole_term(text));
        let mut rest = Some(text);
        while let Some(list) = rest.take() {
            let cut = separator.and_then(|separator| split_first(list, separator));
            let part = trim(cut.map_or(list, |(first, _)| first));
            rest = cut.map(|(_, rest)| rest).filter(|rest| !rest.trim().is_empty());
            cap_findings(&mut work.findings);
            if part.is_empty() || self.is_placeholder(part) {
                work.ledger.drop_words(
                    value.origins(),
                    part,
                    if part.is_empty() { BLANK } else { PLACEHOLDER },
                );
                // An empty value keeps parallel lists, such as names and their Lattes addresses, level.
                out.push(field.name, "");
                continue;
            }
            let mut push = |text: &str, is_cut: bool| {
                let adopted = out.push(field.name, text).like(value).language(language_of(value, language));
                // Its group or its numbered field now holds its place.
                if is_cut || separator.is_some() || field.next.is_some() || field.group.is_some() {
                    adopted.blanks_before(0).blanks_after(0);
                }
            };
            if !(field.inverts_names && how.inverts_names) {
                push(part, false);
                continue;
            }
            let list = if how.splits_lists { self.grammar.names(part) } else { self.grammar.lone_name(part) };
            for (at, name) in list.names.iter().enumerate() {
                let doubt = list.doubt(at).map(|doubt| doubt.about(value).field(field.name).value(name.text));
                work.findings.extend(doubt);
                cap_findings(&mut work.findings);
                if !name.titles.is_empty() {
                    work.ledger.remark(value.origins(), name.titles, Remark::Became(""));
                }
                push(&name.with_remark(), list.names.len() > 1);
            }
        }
    }

    fn is_placeholder(&self, text: &str) -> bool {
        // `N/A` is a placeholder, and `Na` is sodium: a short one must be written as the profile writes it.
        const DISTINCT_LETTERS: usize = 4;
        let is_it = |(written, key): &(String, String)| match key.len() < DISTINCT_LETTERS {
            true => text.eq_ignore_ascii_case(written),
            false => text == written || folded_eq(text, key),
        };
        text.len() <= MAX_PLACEHOLDER_BYTES && self.placeholders.iter().any(is_it)
    }

    /// Joins a subtitle's column to the title's.
    fn join_continuations(&self, read: &Record, out: &mut Record, work: &mut Work) {
        for value in read.values() {
            let Meaning::Continues(at) = self.meaning(value.name(), work) else { continue };
            let (field, text) = (&self.fields[at], nfc(value.text().trim()));
            if text.is_empty() || self.is_placeholder(&text) {
                work.ledger.drop(value.origins(), PLACEHOLDER);
                continue;
            }
            let joint = field.continued_by.as_ref().map_or("", |(_, joint)| joint);
            let head = out.values().find(|head| head.name() == field.name && !head.is_empty());
            let joined = head.filter(|head| head.text().len() < 1 << 16).map(|head| {
                (
                    head.index(),
                    format!("{}{joint}{text}", head.text().trim_end_matches(|c| joint.contains(c))),
                )
            });
            match joined.and_then(|(index, joined)| Some((out.value_mut(index)?, joined))) {
                Some((head, joined)) => drop(head.text(&joined).origins(value.origins())),
                None => drop(out.push(value.name(), &text).like(value)),
            }
        }
    }

    /// Moves a second advisor to the second advisor's field, and so on down each `next`.
    fn pass_on_extras(&self, out: &mut Record, work: &mut Work) {
        let view = work.index.view(out, Layout::Named);
        let (mut moves, mut filled) = (Vec::new(), Vec::new());
        for field in
            view.keys().iter().filter_map(|key| self.field(*key)).filter(|field| field.next.is_some())
        {
            for value in view.values(field.name).skip(1) {
                let chain =
                    std::iter::successors(field.next, |at| self.fields[*at].next).take(self.fields.len());
                let mut target = field.name;
                for next in chain.map(|at| self.fields[at].name) {
                    target = next;
                    if view.index.count(next) == 0 && !filled.contains(&next) {
                        filled.push(next);
                        break;
                    }
                }
                moves.push((value.index(), target));
            }
        }
        for (index, name) in moves {
            out.value_mut(index).map(|value| value.name(name));
        }
    }
}

fn language_of<'r>(value: Value<'r>, implied: Option<Name>) -> &'r str {
    value.language().or(implied.map(Name::as_str)).unwrap_or_default()
}

/// Puts a MARC record in NFC, unless it is already.
fn compose(read: &Record, out: &mut Record) -> bool {
    if is_plainly_composed(read.buffer()) {
        return false;
    }
    let mut is_copied = false;
    for value in read.values() {
        if let Cow::Owned(text) = nfc(value.text()) {
            if !std::mem::replace(&mut is_copied, true) {
                out.copy_from(read);
            }
            out.value_mut(value.index()).map(|value| value.text(&text));
        }
    }
    is_copied
}

/// Cuts a list at its first separator that is not inside parentheses or the end of an entity (`&amp;`).
fn split_first<'t>(list: &'t str, separator: &str) -> Option<(&'t str, &'t str)> {
    /// An aside longer than this is taken for a parenthesis that was never closed.
    const MAX_ASIDE: usize = 200;
    list.match_indices(separator).map(|(at, _)| (&list[..at], &list[at + separator.len()..])).find(
        |(before, after)| {
            let bracket = |c: &char| matches!(c, '(' | ')');
            let is_aside = before.chars().rev().take(MAX_ASIDE).find(bracket) == Some('(')
                && after.chars().take(MAX_ASIDE).find(bracket) == Some(')');
            let word = before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '#');
            let name = &before[word.len()..];
            let is_entity = word.ends_with('&')
                && (name.starts_with('#')
                    || name.len() > 1 && name[1..].bytes().all(|b| b.is_ascii_lowercase()));
            !(is_aside || separator == ";" && is_entity)
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_is_not_cut_inside_parentheses_or_an_entity() {
        assert_eq!(split_first("Lima, Ana (UFX; UFY); Reis", ";"), Some(("Lima, Ana (UFX; UFY)", " Reis")));
        assert_eq!(split_first("P&amp;D; P&D; x", ";"), Some(("P&amp;D", " P&D; x")));
        assert_eq!(split_first("P&D; (x", ";"), Some(("P&D", " (x")));
    }
}
