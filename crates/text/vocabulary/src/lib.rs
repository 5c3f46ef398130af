//! Controlled vocabularies for depara: terms, and the spellings that people use for them.

mod classes;
mod phrases;
mod recent;
mod spellings;
mod terms;
mod vocabularies;
mod vocabulary;

pub use classes::Classes;
pub use phrases::Wordings;
pub use recent::Recent;
pub use terms::Term;
pub use vocabularies::Vocabularies;
pub use vocabulary::{Mention, Vocabulary};
