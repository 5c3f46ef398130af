//! The selectors and conditions of depara's mapping files, which profiles and crosswalks share.

mod checks;
mod codes;
mod condition;
mod form;
mod glob;
mod index;
mod item;
mod layouts;
mod marcspec;
mod remark;
mod schema;
mod scope;
mod selector;
mod template;
mod terms;

pub use condition::{Condition, Context};
pub use form::Form;
pub use index::{Index, Needed, View};
pub use item::Item;
pub use layouts::Layouts;
pub use marcspec::{MarcPart, MarcSpec};
pub use remark::without_remark;
pub use schema::{Layout, Schema, SchemaField, split_language};
pub use scope::Scope;
pub use selector::{Selector, today};
pub use template::Template;
pub use terms::Terms;
