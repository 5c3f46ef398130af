//! Metadata standards for depara: fields, value forms and checks.
//!
//! A record read in a profile is [adopted](Profile::adopt), [standardised](Profile::standardise)
//! before each crosswalk, and [finished](Profile::finish) in the profile that it ends in.

mod access;
mod adopt;
mod check;
mod codes;
mod extend;
mod field;
mod fill;
mod fills;
mod finish;
mod groups;
mod headings;
mod keep_closed;
mod languages;
mod marc_field;
mod misplaced;
mod month_first;
mod profile;
mod profiles;
mod restriction;
mod standardise;
mod tagged;
mod work;

pub use access::AccessJudge;
pub use adopt::{Adoption, Unknown};
pub use check::own_code;
pub use codes::CODES;
pub use field::{Field, Often};
pub use fills::Fills;
pub use groups::uneven_lists;
pub use profile::Profile;
pub use profiles::Profiles;
pub use work::Work;
