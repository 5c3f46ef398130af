//! Telling two people of one name from one person who is named twice.

use std::hash::BuildHasher;

use depara_record::{Name, Value};
use depara_select::Item;
use depara_values::hash_on;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::Run;

/// Further people of one name are taken for the first, so that time stays in step with a record's size.
const MOST_NAMESAKES: usize = 100;

/// Where a name came from: a source field, and a number that tells this person from others in it.
type Identity = (Option<Name>, u64);

/// The people who have been written under each field and hash of a name.
pub(super) type Namesakes = FxHashMap<(Name, u64), SmallVec<[Identity; 1]>>;

impl<'r> Run<'_, 'r> {
    /// How many others of this name a field for names already has.
    ///
    /// Two values of one source field are two people, and so are two MARC headings with different dates or
    /// fuller forms. A name that two source fields give is one person.
    pub(super) fn namesake(&mut self, field: Name, text: &str, item: &Item<'r>) -> usize {
        let Some(anchor) = item.anchor else { return 0 };
        let identity = match anchor.marc_field().and_then(|field| self.source.record.marc_field(field)) {
            Some(heading) => {
                let qualifiers =
                    heading.values().take(20).filter(|value| matches!(value.code(), Some('d' | 'q')));
                (None, qualifiers.map(Value::text).fold(0, |hash, text| hash_on(hash, text, usize::MAX)))
            }
            None => (Some(anchor.name()), (anchor.index() as u64 + 1) << u16::BITS | u64::from(item.part)),
        };
        if identity.1 == 0 {
            return 0;
        }
        let known = self.state.namesakes.entry((field, FxBuildHasher.hash_one(text))).or_default();
        let others = known.iter().filter(|(source, _)| *source == identity.0);
        let place = others.take_while(|other| **other != identity).count();
        if !known.contains(&identity) && known.len() < MOST_NAMESAKES {
            known.push(identity);
        }
        place
    }
}
