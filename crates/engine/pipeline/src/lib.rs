//! The driver of depara: reads, maps, checks and writes records.
//!
//! A [`Job`] is resolved once into a plan. One thread then cuts the inputs into batches, workers
//! parse, map, check and encode them, and the calling thread collects them in input order.

mod codes;
mod collector;
mod combine;
mod converter;
mod counter;
mod cutter;
mod done;
mod driver;
mod duplicates;
mod examples;
mod excerpt;
mod formats;
mod gaps;
mod input;
mod job;
mod mappings;
mod merge;
mod output;
mod parts;
mod plan;
mod shared;
mod worker;

pub use codes::all_codes;
pub use examples::{Outcome, run_examples};
pub use excerpt::Excerpt;
pub use formats::{read_formats, write_formats};
pub use input::Location;
pub use job::{Job, Output, Progress, Seen, Status, Task, Watch};
pub use mappings::Mappings;
pub use output::{StagedFile, Staging, abandon_outputs};
pub use parts::Part;
pub use plan::shortest_chain;
