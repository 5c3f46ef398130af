//! What a worker carries from one stage of a record to the next.

use depara_record::{Finding, Ledger, Record};
use depara_select::Index;

use crate::access::Verdict;
use crate::headings::Headings;

/// The ledger and the findings of the record at hand, and buffers that every record reuses.
#[derive(Default)]
pub struct Work {
    /// The fate of each value read.
    pub ledger: Ledger,
    /// What has been noticed so far.
    pub findings: Vec<Finding>,
    /// Whether dates such as `03/04/2020` put the month first.
    pub month_first: bool,
    /// The values read whose column shows that day first may be the wrong reading.
    pub doubtful_dates: Vec<u32>,
    pub(crate) verdict: Verdict,
    pub(crate) index: Index,
    pub(crate) headings: Headings,
    pub(crate) spare: Record,
    pub(crate) text: String,
}
