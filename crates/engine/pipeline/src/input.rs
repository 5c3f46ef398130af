//! From the inputs that the user names to batches of records.

mod counted;
mod gzip;
mod identify;
mod list;
mod refused;
mod source;

pub(crate) use list::Inputs;
pub use list::Location;
pub(crate) use refused::Refused;
pub(crate) use source::{Batch, Opened, Source};
