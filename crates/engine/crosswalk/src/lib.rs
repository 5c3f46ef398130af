//! The mapping engine of depara.
//!
//! A crosswalk's files are gathered into one list of rules, compiled once, and run on each record.

mod codes;
mod compiler;
mod corrections;
mod crosswalk;
mod dispatch;
mod example;
mod expanded;
mod gather;
mod leftover;
mod readings;
mod retired;
mod rule;
mod run;
mod steps;
mod table;
mod target;

pub use codes::CODES;
pub use crosswalk::{Crosswalk, RuleOutline};
pub use example::Example;
pub use expanded::expanded;
pub use run::{Applied, Scratch, Trace};
