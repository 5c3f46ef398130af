//! Dates, identifiers and ISBD punctuation for depara.
//!
//! These functions run on every value, so they borrow their input when they change nothing.

mod case;
mod codes;
mod fold;
mod guess_language;
mod imprint_date;
mod nearest;
mod nfc;
mod nonfiling;
mod rewrite;
mod strip_html;
mod strip_isbd;
mod strip_marks;
mod tokens;
mod types;
mod words;

pub use case::{sentence_case, title_case};
pub use codes::CODES;
pub use fold::{fold, fold_hash, folded, folded_eq, folded_holds, hash_on};
pub use guess_language::guess_language;
pub use imprint_date::imprint_date;
pub use nearest::{nearest, slips};
pub use nfc::{is_plainly_composed, nfc};
pub use nonfiling::nonfiling_count;
pub use strip_html::strip_html;
pub use strip_isbd::strip_isbd;
pub use strip_marks::strip_marks;
pub use tokens::{offset_in, tokens};
pub use types::{DateOrder, TYPES, ValueType, date_order, leading_date, swap_day_and_month, value_type};
