//! What the names in a record mean in a profile, remembered from one record to the next.

use depara_record::Name;

#[derive(Clone, Copy)]
pub(crate) enum Meaning {
    Field { at: usize, language: Option<Name> },
    Continues(usize),
    Item,
    Unknown { nearest: Option<Name> },
}

/// What each name read means in the profile last used.
#[derive(Default)]
pub(crate) struct Headings {
    profile: usize,
    meanings: Vec<Option<Meaning>>,
}

impl Headings {
    /// What a name means in the profile at an address. `find` is asked only the first time.
    #[inline]
    pub(crate) fn meaning(&mut self, name: Name, profile: usize, find: impl FnOnce() -> Meaning) -> Meaning {
        if self.profile != profile {
            *self = Headings { profile, meanings: Vec::new() };
        }
        if self.meanings.len() <= name.index() {
            self.meanings.resize(name.index() + 1, None);
        }
        *self.meanings[name.index()].get_or_insert_with(find)
    }
}
