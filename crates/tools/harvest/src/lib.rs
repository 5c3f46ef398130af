//! Fetches records by OAI-PMH for depara.
//!
//! However many pages the repository sends, a harvest gives one well-formed `ListRecords` document.
//!
//! ```no_run
//! let options = depara_harvest::Options::new("https://repository.example/oai/request");
//! let summary = depara_harvest::harvest_to_file(&options, "records.xml".as_ref(), &mut |_| {})?;
//! println!("{} records in {}", summary.records, summary.format);
//! # Ok::<(), depara_record::Error>(())
//! ```

mod client;
mod codes;
mod datestamp;
mod document;
mod endpoint;
mod harvest;
mod markup;
mod options;
mod page;
mod partial;
mod plan;
mod progress;
mod proxy;
mod record;
mod tally;
mod trust;

pub use codes::CODES;
pub use harvest::{harvest, harvest_to_file};
pub use options::Options;
pub use progress::Progress;
pub use tally::Summary;
