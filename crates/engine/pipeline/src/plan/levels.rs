//! `--strict`, `--deny`, `--allow` and `--optional`.

use depara_record::{Finding, Level, Name, Result};
use depara_report::MISSING_FIELD;
use depara_values::nearest;
use depara_yaml::Kind;

use super::Plan;
use crate::codes::{NOTHING_REQUIRED, UNKNOWN_CODE};
use crate::{Job, all_codes};

pub(crate) struct Levels {
    pub(crate) is_strict: bool,
    deny: Vec<String>,
    allow: Vec<String>,
    pub(crate) optional: Vec<Name>,
}

impl Levels {
    pub(crate) fn new(job: &Job, plan: &Plan) -> Result<Levels> {
        let known = || {
            // Which built-in files a run uses is known only once its inputs are, so any of theirs will do.
            let texts = Kind::ALL
                .into_iter()
                .flat_map(Kind::built_in)
                .flat_map(|(_, text)| text.split("code: ").skip(1));
            let declared = texts.filter_map(|rest| rest.split([',', '}', ' ', '\n']).next());
            all_codes().map(|code| code.id).chain(plan.own_codes()).chain(declared)
        };
        let field = |name: &String| match &plan.target {
            Some(target) => Ok(target.schema.resolve(name).map_err(|unknown| *unknown)?.0),
            None => Err(NOTHING_REQUIRED.finding().value(name).into()),
        };
        let optional = job.optional.iter().map(field).collect::<Result<_>>()?;
        match job.deny.iter().chain(&job.allow).find(|code| known().all(|known| known != *code)) {
            Some(code) => Err(UNKNOWN_CODE.finding().value(code).suggest(nearest(code, known())).into()),
            None => Ok(Levels {
                is_strict: job.strict,
                deny: job.deny.clone(),
                allow: job.allow.clone(),
                optional,
            }),
        }
    }

    /// Raises and silences findings. The error that cost a record is never silenced.
    pub(crate) fn apply(&self, findings: &mut Vec<Finding>, is_rejected: bool) {
        if !self.optional.is_empty() {
            findings.retain(|finding| {
                finding.code.id != MISSING_FIELD
                    || finding.field.is_none_or(|field| !self.optional.contains(&field))
            });
        }
        if self.deny.is_empty() && self.allow.is_empty() {
            return;
        }
        findings.retain_mut(|Finding { code, .. }| {
            let is_denied = self.deny.iter().any(|denied| denied == code.id);
            code.level = if is_denied { Level::Error } else { code.level };
            is_denied
                || (is_rejected && code.level == Level::Error)
                || self.allow.iter().all(|allowed| allowed != code.id)
        });
    }
}
