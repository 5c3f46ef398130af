//! A profile's own checks: rules that span fields.

use depara_record::{Code, Finding, Level, Name, Result};
use depara_select::{Condition, Context, Scope, Selector};
use depara_yaml::Node;

const KEYS: &[&str] =
    &["name", "code", "level", "field", "each", "when", "unless", "require", "problem", "mend", "remove"];

pub(crate) struct Check {
    pub(crate) code: Code,
    pub(crate) field: Option<Name>,
    each: Vec<Selector>,
    when: Option<Condition>,
    require: Condition,
}

/// The kind of finding that a mapping file declares with `code`, `level`, `problem` and `mend`.
pub fn own_code(node: &Node, level: Level) -> Result<Code> {
    Ok(Code {
        id: Name::new(node.need("code")?.text()?).as_str(),
        level: node.read("level", Node::level)?.unwrap_or(level),
        problem: node.need("problem")?.phrase()?,
        mend: node.read("mend", Node::phrase)?.unwrap_or_default(),
    })
}

impl Check {
    pub(crate) fn new(node: &Node, context: &Context<'_>) -> Result<Check> {
        node.keys(KEYS)?;
        Ok(Check {
            code: own_code(node, Level::Error)?,
            field: node.read("field", Node::text)?.map(Name::new),
            each: node.read("each", |each| Selector::list(each, context))?.unwrap_or_default(),
            when: Condition::guard(node, context)?,
            require: Condition::new(node.need("require")?, context)?,
        })
    }

    pub(crate) fn run(&self, scope: Scope<'_, '_>, findings: &mut Vec<Finding>) {
        let fails =
            |scope| self.when.as_ref().is_none_or(|when| when.holds(&scope)) && !self.require.holds(&scope);
        let mut items = Vec::new();
        self.each.iter().for_each(|selector| selector.items(&scope, &mut items));
        for item in items.iter().filter(|item| fails(scope.at(item))) {
            findings.push(item.blame(self.code.finding()));
            depara_record::cap_findings(findings);
        }
        if self.each.is_empty() && fails(scope) {
            let finding = self.code.finding();
            findings.push(
                match (self.field, self.field.and_then(|field| scope.source.values(field).next())) {
                    (Some(field), Some(value)) => finding.about(value).field(field),
                    (Some(field), None) => finding.field(field),
                    (None, _) => finding,
                },
            );
        }
    }
}
