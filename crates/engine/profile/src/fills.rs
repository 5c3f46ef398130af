//! `--default` and `--set`: values that the user gives every record.

use depara_record::{Name, Record, Result, Text};

use crate::fill::Fill;
use crate::{Profile, Work};

const REPLACED: Text = Text::new("--set replaces it", "--set o substitui");

/// The values of `--default` and `--set`.
#[derive(Default)]
pub struct Fills {
    defaults: Vec<Fill>,
    sets: Vec<Fill>,
}

impl Fills {
    /// Reads `FIELD=VALUE` pairs, in which `||` separates several values.
    pub fn new(
        defaults: &[(String, String)],
        sets: &[(String, String)],
        profile: Option<&Profile>,
    ) -> Result<Fills> {
        let schema = profile.map(|profile| &profile.schema);
        let read = |pairs: &[(String, String)]| -> Result<Vec<Fill>> {
            let values =
                pairs.iter().flat_map(|(field, values)| values.split("||").map(move |text| (field, text)));
            values
                .map(|(field, text)| Fill::new(field, text, schema).map_err(|wrong| (*wrong).into()))
                .collect()
        };
        Ok(Fills { defaults: read(defaults)?, sets: read(sets)? })
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.defaults.is_empty() && self.sets.is_empty()
    }

    /// Fills a record in. No value opens one that is restricted or in doubt, as `profile` tells them.
    pub fn apply(&self, record: &mut Record, profile: &Profile, work: &mut Work) {
        let is_guarded = record.may_be_restricted();
        let mut is_allowed = |fill: &&Fill| {
            let opens = is_guarded && profile.opens(fill, work);
            let refusal = opens.then(|| work.kept_closed().field(fill.name).value(&fill.text));
            work.findings.extend(refusal);
            !opens
        };
        let sets: Vec<&Fill> = self.sets.iter().filter(&mut is_allowed).collect();
        let is_set = |name: Name| sets.iter().any(|set| set.name == name);
        let is_empty =
            |fill: &&Fill| !is_set(fill.name) && record.values().all(|value| value.name() != fill.name);
        let defaults: Vec<&Fill> = self.defaults.iter().filter(is_empty).filter(is_allowed).collect();
        let (mut kept, mut placed) = (Vec::new(), Vec::new());
        for index in 0..if sets.is_empty() { 0 } else { record.len() } {
            let Some(value) = record.value(index).filter(|value| is_set(value.name())) else {
                kept.push(true);
                continue;
            };
            work.ledger.drop_words(value.origins(), value.text(), REPLACED);
            // The new text takes the old one's place, so that a MARC field keeps its indicators and order.
            let heir = sets.iter().position(|set| set.name == value.name() && !placed.contains(&set.name));
            kept.push(heir.is_some());
            if let Some((set, value)) = heir.map(|at| sets[at]).zip(record.value_mut(index)) {
                value.replace(&set.text).language(set.language.as_deref().unwrap_or_default());
                placed.push(set.name);
            }
        }
        if kept.contains(&false) {
            record.retain(|index| kept[index]);
        }
        let mut seen = Vec::new();
        for fill in sets.iter().chain(&defaults) {
            let is_first = !seen.contains(&fill.name);
            seen.push(fill.name);
            if !(is_first && placed.contains(&fill.name)) {
                fill.add(record, is_first);
            }
        }
    }
}

impl Profile {
    fn opens(&self, fill: &Fill, work: &mut Work) -> bool {
        let mut alone = std::mem::take(&mut work.spare);
        alone.clear();
        fill.add(&mut alone, false);
        self.standardise(&mut alone, work);
        // With no target, the field may be one that the profile does not know.
        let is_foreign = fill.tag.is_none() && self.field(fill.name).is_none();
        let opens =
            !self.open_values(&alone, work).is_empty() || (is_foreign && self.wording.opens(&fill.text));
        work.spare = alone;
        opens
    }
}
