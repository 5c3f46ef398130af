//! What the judge of access found in the record at hand.

use depara_record::Finding;

use super::wording::Evidence;
use crate::codes::RESTRICTION_LOST;

/// What lies behind the verdict on the record at hand.
#[derive(Default)]
pub(crate) struct Verdict {
    /// The value that decided it, as the subject of a finding.
    pub(super) evidence: Option<Finding>,
    pub(crate) is_embargo: bool,
    /// The day on which the restriction ends.
    pub(crate) until: Option<String>,
    /// If the only doubt is that some values cannot be read: their origins.
    pub(crate) unread: Vec<u32>,
    /// Whether the output is known to show the restriction, or a finding already says that it does not.
    pub(crate) is_told: bool,
    /// What each field can say of access, by [`Name::index`](depara_record::Name::index), for the judge with this id.
    pub(super) kinds: (u64, Vec<Option<Evidence>>),
}

impl Verdict {
    /// The evidence, as a finding's `{detail}` quotes it.
    pub(crate) fn quote(&self) -> Option<String> {
        let evidence = self.evidence.as_ref()?;
        Some(format!("{}: {}", evidence.field?, evidence.value.as_deref()?))
    }

    /// A finding about the evidence, if any one value is that.
    pub(crate) fn about_evidence(&self, code: &depara_record::Code) -> Option<Finding> {
        let mut finding = self.evidence.clone()?;
        finding.code = *code;
        Some(finding)
    }

    pub(crate) fn lost(&self, place: &str) -> Finding {
        let finding = self.about_evidence(&crate::codes::EVIDENCE_LOST).unwrap_or(RESTRICTION_LOST.finding());
        finding.detail(place)
    }
}
