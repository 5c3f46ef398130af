//! What a harvest says as it goes.

use depara_record::Code;
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// How far a harvest is. It is told after each page and before each wait.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The records written so far, deleted ones included.
    pub records: u64,
    /// How many the repository says there are. It may be an estimate.
    pub total: Option<u64>,
    /// The wait that is starting, before a failed request is sent again.
    pub waiting: Option<Duration>,
}

/// A finding in a form that can be saved.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Note(pub(crate) String, pub(crate) String);

impl Note {
    pub(crate) fn new(code: &Code, value: &str) -> Note {
        Note(code.id.to_owned(), code.finding().value(value).value.unwrap_or_default().into())
    }
}
