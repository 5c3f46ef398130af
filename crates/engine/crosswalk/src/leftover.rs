//! `drop` and `skip`: what a crosswalk leaves out on purpose.

use depara_record::{Finding, Level, Name, Result, Text, Value};
use depara_select::{Condition, Context, Item, Scope, Selector};
use depara_yaml::Node;

use crate::codes::SKIPPED;

/// The reason why some values are left out.
pub(crate) struct Drop {
    pub(crate) node: Node,
    pub(crate) generation: usize,
    pub(crate) because: Text,
    from: Vec<Selector>,
    when: Option<Condition>,
}

impl Drop {
    pub(crate) fn new(node: &Node, generation: usize, context: &Context<'_>) -> Result<Drop> {
        node.keys(&["name", "from", "because", "when", "unless"])?;
        Ok(Drop {
            node: node.clone(),
            generation,
            from: Selector::list(node.need("from")?, context)?.into_iter().map(Selector::whole).collect(),
            because: node.need("because")?.phrase()?,
            when: Condition::guard(node, context)?,
        })
    }

    pub(crate) fn has_key(&self, key: Name) -> bool {
        self.from.iter().any(|selector| selector.has_key(key))
    }

    /// Whether it names a value, whatever its condition says.
    pub(crate) fn names(&self, key: Name, value: Value<'_>) -> bool {
        self.from.iter().any(|selector| selector.has_key(key) && selector.takes(value))
    }

    /// Whether it names this value, or might name one of the same field in another language.
    pub(crate) fn may_name(&self, key: Name, value: Value<'_>) -> bool {
        self.from.iter().any(|from| from.has_key(key) && (from.has_language() || from.takes(value)))
    }

    /// Whether it holds for every value of a field that it [names](Drop::names) one value of.
    pub(crate) fn is_unconditional(&self) -> bool {
        self.when.is_none() && !self.from.iter().any(Selector::has_language)
    }

    pub(crate) fn applies<'r>(&self, value: Value<'r>, scope: Scope<'_, 'r>) -> bool {
        self.names(scope.source.key(value), value)
            && self
                .when
                .as_ref()
                .is_none_or(|when| when.holds(&scope.at(&Item::of(scope.source, value, value.text().trim()))))
    }
}

/// The reason why some records are not written.
pub(crate) struct Skip {
    when: Option<Condition>,
    because: Text,
    level: Level,
}

impl Skip {
    pub(crate) fn new(node: &Node, context: &Context<'_>) -> Result<Skip> {
        node.keys(&["name", "when", "unless", "because", "level"])?;
        node.get("unless").map_or_else(|| node.need("when"), Ok)?;
        Ok(Skip {
            when: Condition::guard(node, context)?,
            because: node.need("because")?.phrase()?,
            level: node.read("level", Node::level)?.unwrap_or(Level::Note),
        })
    }

    pub(crate) fn judge(&self, scope: Scope<'_, '_>) -> Option<Finding> {
        self.when.as_ref()?.holds(&scope).then(|| SKIPPED.finding().reason(self.because).level(self.level))
    }
}
