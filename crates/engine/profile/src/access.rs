//! The one verdict on a record's access, judged on the record as it was read.

mod verdict;
mod wording;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use depara_record::{Access, Name, Record, Value, item};
use depara_select::Selector;
use depara_values::{fold, folded_eq};
use depara_vocabulary::Vocabularies;

pub(crate) use self::verdict::Verdict;
use self::wording::Says;
pub(crate) use self::wording::{Evidence, Wording};
use crate::codes::{IN_DOUBT, MAY_RESTRICT};
use crate::{Profile, Work};

/// Judges the records of one input.
pub struct AccessJudge {
    id: u64,
    wording: Wording,
    profile: Option<Arc<Profile>>,
    /// For a sheet read by a crosswalk: the key of each heading, and a field that it goes to.
    aims: Vec<(Name, Name)>,
    /// The fields and texts, folded, that the user says are no restriction.
    exempt: Vec<String>,
}

impl AccessJudge {
    /// A judge for records in a profile, or in none that is known.
    pub fn new(
        vocabularies: &Vocabularies,
        profile: Option<Arc<Profile>>,
        aims: Vec<(Name, Name)>,
        exempt: &[String],
    ) -> AccessJudge {
        static JUDGES: AtomicU64 = AtomicU64::new(1);
        let exempt = exempt.iter().map(|text| fold(text)).filter(|key| !key.is_empty()).collect();
        let id = JUDGES.fetch_add(1, Ordering::Relaxed);
        AccessJudge { id, wording: Wording::new(vocabularies), profile, aims, exempt }
    }

    /// Says that these texts are no restriction, for rules that read the phrase table too.
    pub fn exempt(vocabularies: &Vocabularies, texts: &[String]) {
        texts.iter().for_each(|text| vocabularies.add_exception(wording::RESTRICTIONS, text));
    }

    /// Gives a record its verdict. Every value counts, whatever becomes of it, and the strictest wins.
    pub fn judge(&self, record: &mut Record, work: &mut Work) {
        let kinds = std::mem::take(&mut work.verdict.kinds);
        work.verdict = Verdict { kinds, ..Verdict::default() };
        let access = self.weigh(record, |_| true, &mut work.verdict);
        record.set_access(record.access().max(access));
        if record.access() != Access::InDoubt {
            work.verdict.unread.clear();
        }
    }

    fn weigh(&self, record: &Record, counts: impl Fn(usize) -> bool, verdict: &mut Verdict) -> Access {
        let (mut access, mut is_open, mut has_terms) = (Access::Unknown, false, false);
        let mut unread: Vec<(Value<'_>, Evidence)> = Vec::new();
        if std::mem::replace(&mut verdict.kinds.0, self.id) != self.id {
            verdict.kinds.1.clear();
        }
        for value in record.values() {
            let kind = self.kind(value, verdict);
            if kind == Evidence::None || !counts(value.index()) {
                continue;
            }
            let says = match kind {
                Evidence::Permissions => closes_the_document(value, record),
                _ => self.wording.read(kind, value.text()),
            };
            let level = match &says {
                Says::Nothing => continue,
                Says::Open | Says::Terms => {
                    (is_open, has_terms) = (is_open || says == Says::Open, true);
                    continue;
                }
                _ if self.is_exempt(value) => continue,
                Says::Unread => {
                    unread.push((value, kind));
                    continue;
                }
                Says::Doubt => Access::InDoubt,
                Says::Restricted { .. } => Access::Restricted,
            };
            if let Says::Restricted { is_embargo, until } = says {
                // One restriction with no end outlasts any embargo, unless the record gives that end elsewhere.
                verdict.is_embargo = is_embargo && (verdict.is_embargo || access < level);
                verdict.until = verdict.until.take().max(until);
            }
            if level > access {
                (access, verdict.evidence) = (level, Some(IN_DOUBT.finding().about(value)));
            }
        }
        // Beside an open statement or a licence, other wording about rights is a term of use.
        unread.retain(|(value, kind)| {
            !((*kind == Evidence::Rights && has_terms) || self.field_opens(*value, record))
        });
        match unread.first().filter(|_| access == Access::Unknown) {
            Some((first, _)) => {
                verdict.evidence = Some(IN_DOUBT.finding().about(*first));
                verdict.unread = unread.iter().flat_map(|(value, _)| value.origins()).copied().collect();
                Access::InDoubt
            }
            None => access.max(if is_open { Access::Open } else { Access::Unknown }),
        }
    }

    /// Whether the MARC field of a value says outright that there is no restriction.
    fn field_opens(&self, value: Value<'_>, record: &Record) -> bool {
        let Some(field) = value.marc_field().and_then(|field| record.marc_field(field)) else { return false };
        let is_coded_open =
            field.tag().as_str() == "506" && field.indicators().is_some_and(|[first, _]| first == '0');
        is_coded_open
            || field
                .values()
                .take(8)
                .any(|value| self.wording.read(Evidence::Level, value.text()) == Says::Open)
    }

    fn is_exempt(&self, value: Value<'_>) -> bool {
        // A short text must be the whole value, or `Sim` would be found in any note.
        const PHRASE_LETTERS: usize = 10;
        self.exempt.iter().any(|key| {
            folded_eq(value.name().as_str(), key)
                || folded_eq(value.text(), key)
                || (key.len() >= PHRASE_LETTERS && fold(value.text()).starts_with(key))
        })
    }

    #[inline]
    fn kind(&self, value: Value<'_>, verdict: &mut Verdict) -> Evidence {
        let known = verdict.kinds.1.get(value.name().index()).copied().flatten();
        known.unwrap_or_else(|| self.learn_kind(value, &mut verdict.kinds.1))
    }

    #[cold]
    fn learn_kind(&self, value: Value<'_>, kinds: &mut Vec<Option<Evidence>>) -> Evidence {
        kinds.resize(kinds.len().max(value.name().index() + 1), None);
        *kinds[value.name().index()].insert(self.kind_of_field(value))
    }

    /// What the profile says of a field; else what its heading says; else what the field that it goes to says.
    fn kind_of_field(&self, value: Value<'_>) -> Evidence {
        let name = value.name();
        if item::is_item_field(name) {
            return match name.as_str() {
                item::FILE_PERMISSIONS => Evidence::Permissions,
                item::FILE_DESCRIPTION => Evidence::Note,
                _ => Evidence::None,
            };
        }
        let own = self.profile.as_ref().and_then(|profile| {
            let at = profile.schema.position(name).or_else(|| Some(profile.schema.heading(name.as_str())?.0));
            Some(profile.fields[at?].name).filter(|_| value.marc_field().is_none())
        });
        let key = own.unwrap_or_else(|| name.subfield().map_or(name, |(tag, _)| Name::new(tag)));
        if let Some(kind) = self.profile.as_ref().and_then(|profile| profile.evidence_in(key, value)) {
            return kind;
        }
        let heading = Selector::heading_key(name);
        let aims = self.aims.iter().filter(|(from, _)| *from == heading).map(|(_, to)| *to);
        let names = [name].into_iter().chain(own).chain(aims);
        let kinds: Vec<Evidence> = names.filter_map(|name| self.wording.heading(name.as_str())).collect();
        let telling = kinds.iter().find(|kind| !matches!(kind, Evidence::None | Evidence::Note));
        telling.or(kinds.first()).copied().unwrap_or(Evidence::Note)
    }

    /// Says why a record is in doubt. With `may_open`, it also says if no rule took the evidence.
    pub fn report(&self, record: &Record, may_open: bool, work: &mut Work) {
        let origin = work.verdict.evidence.as_ref().and_then(|evidence| evidence.origin);
        let is_unmapped = may_open && origin.is_some_and(|origin| work.ledger.is_left(origin as usize));
        let codes = [
            (record.access() == Access::InDoubt, &IN_DOUBT),
            (record.may_be_restricted() && is_unmapped, &MAY_RESTRICT),
        ];
        let codes = codes.into_iter().filter(|(applies, _)| *applies);
        work.findings.extend(codes.filter_map(|(_, code)| work.verdict.about_evidence(code)));
    }

    /// Raises `restriction-lost` if a restricted record no longer shows it, once its writer has left values out.
    pub fn check_kept(
        &self,
        written: &Record,
        is_kept: impl Fn(usize) -> bool,
        format: &str,
        work: &mut Work,
    ) {
        if !written.is_restricted() || work.verdict.is_told {
            return;
        }
        let mut again = Verdict { kinds: std::mem::take(&mut work.verdict.kinds), ..Verdict::default() };
        let is_shown = self.weigh(written, is_kept, &mut again) >= Access::InDoubt;
        work.verdict.kinds = again.kinds;
        work.findings.extend((!is_shown).then(|| work.verdict.lost(format)));
    }
}

/// Permissions restrict an item if they close its first file, which is the document. A closed appendix does not.
fn closes_the_document(permissions: Value<'_>, record: &Record) -> Says {
    let first = |field: &str| record.values().find(|value| value.name().as_str() == field);
    let is_of_first = match (permissions.group(), first(item::FILE).and_then(Value::group)) {
        (Some(own), Some(file)) => own == file,
        _ => {
            permissions.blanks_before() == 0
                && first(item::FILE_PERMISSIONS).is_some_and(|first| first.index() == permissions.index())
        }
    };
    let text = permissions.text().trim().to_lowercase();
    let is_closed = !text.is_empty() && !text.starts_with("-w") && !text.contains("anonymous");
    if is_of_first && is_closed { Says::Restricted { is_embargo: false, until: None } } else { Says::Nothing }
}
