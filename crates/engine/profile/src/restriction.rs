//! How a profile says that a record is restricted or open.

use depara_record::Result;
use depara_select::{Condition, Context, Selector};
use depara_yaml::Node;

use crate::access::Evidence;
use crate::fill::Fill;

pub(crate) struct Restriction {
    pub(crate) when: Condition,
    pub(crate) doubtful: Option<Condition>,
    /// Where a value may say that the record is open, and whether the one at hand does.
    pub(crate) open: Vec<(Selector, Condition)>,
    pub(crate) mark: Vec<Fill>,
    /// The mark for a restriction that ends, and the field for that day.
    pub(crate) embargo: Vec<Fill>,
    pub(crate) until: Option<Fill>,
    pub(crate) evidence: Vec<(Selector, Evidence)>,
}

impl Restriction {
    pub(crate) fn new(node: &Node, context: &Context<'_>) -> Result<Restriction> {
        node.keys(&["when", "doubtful", "open", "mark", "embargo", "until", "evidence"])?;
        let open = |entry: &(Node, Node)| {
            Ok((
                Selector::new(&entry.0, context)?,
                Condition::new(&node.with_entries(vec![entry.clone()]), context)?,
            ))
        };
        let fill = |field: &Node, text: &str| {
            Fill::new(field.text()?, text, Some(context.source)).map_err(|wrong| field.error(*wrong))
        };
        let marks = |key| {
            node.map(key)?.iter().map(|(field, value)| fill(field, value.text()?)).collect::<Result<_>>()
        };
        let mut evidence = Vec::new();
        for (kind, fields) in node.map("evidence")? {
            let kind = kind.choice(&Evidence::NAMES)?;
            for field in fields.items() {
                evidence.extend(
                    unless_removed(field, Selector::new(field, context))?.map(|field| (field.whole(), kind)),
                );
            }
        }
        Ok(Restriction {
            when: Condition::new(node.need("when")?, context)?,
            doubtful: node.read("doubtful", |doubtful| Condition::new(doubtful, context))?,
            open: node.map("open")?.iter().map(open).collect::<Result<_>>()?,
            mark: marks("mark")?,
            embargo: marks("embargo")?,
            until: node.read("until", |field| unless_removed(field, fill(field, "date")))?.flatten(),
            evidence,
        })
    }
}

/// A profile that extends a built-in one may have removed a field that this one names.
fn unless_removed<T>(node: &Node, field: Result<T>) -> Result<Option<T>> {
    if node.is_trusted() { Ok(field.ok()) } else { field.map(Some) }
}
