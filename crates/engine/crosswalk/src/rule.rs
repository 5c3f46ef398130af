//! A rule: source, condition, steps, target.

use depara_profile::own_code;
use depara_record::{Code, Level, Name, Result, Text};
use depara_select::{Condition, Needed, Selector, Template, View};
use depara_yaml::Node;

use crate::codes::{BAD_MARC_TARGET, NO_SOURCE, NO_TARGET, TWO_FATES, TWO_SOURCES};
use crate::compiler::Compiler;
use crate::steps::Steps;
use crate::target::{MarcTarget, Target};

const KEYS: &[&str] = &[
    "name",
    "from",
    "value",
    "template",
    "when",
    "unless",
    "remaining",
    "fallback",
    "steps",
    "cases",
    "to",
    "rest",
    "language",
    "scheme",
    "with",
    "drop",
    "finding",
    "indicators",
    "punctuate",
    "before",
    "remove",
];

pub(crate) struct Rule {
    pub(crate) node: Node,
    pub(crate) source: Source,
    /// The source has no value in a record that has none of these.
    pub(crate) needs: Option<Vec<Needed>>,
    pub(crate) when: Option<Condition>,
    pub(crate) asks_for_role: bool,
    pub(crate) takes_remaining: bool,
    pub(crate) is_fallback: bool,
    pub(crate) steps: Steps,
    pub(crate) cases: Vec<Rule>,
    pub(crate) to: Vec<Target>,
    pub(crate) rest: Option<Box<Target>>,
    pub(crate) language: Setting,
    pub(crate) scheme: Setting,
    pub(crate) indicators: [char; 2],
    /// What comes before each subfield code; with no code, at the end.
    pub(crate) punctuation: Vec<(Option<char>, String)>,
    pub(crate) with: Vec<Rule>,
    pub(crate) drop: Option<Text>,
    /// With the field that it is about, unless that is the value's own.
    pub(crate) finding: Option<Box<(Code, Option<Name>)>>,
}

pub(crate) enum Source {
    /// The outer rule's value; or, if there is none, the record as a whole.
    Outer,
    From(Vec<Selector>),
    Values(Vec<String>),
    Template(Template),
}

/// Where a value's language or scheme comes from.
pub(crate) enum Setting {
    Own,
    Constant(String),
    From(Box<Selector>),
}

/// Where a rule stands.
#[derive(Clone, Copy, Default)]
pub(crate) struct Nesting<'n> {
    depth: usize,
    has_value: bool,
    is_inside_field: bool,
    /// The rules whose case it is, innermost last.
    parents: &'n [&'n Node],
}

impl Rule {
    pub(crate) fn new(node: &Node, nesting: Nesting<'_>, compiler: &Compiler<'_>) -> Result<Rule> {
        node.keys(KEYS)?;
        node.within(nesting.depth)?;
        compiler.context.spend(100, node)?;
        let line: Vec<&Node> = nesting.parents.iter().copied().chain([node]).collect();
        let drop = node.read("drop", Node::phrase)?;
        if let Some(other) =
            ["to", "cases", "with"].into_iter().find(|key| drop.is_some() && node.get(key).is_some())
        {
            return Err(node.error(TWO_FATES.finding().detail(other)));
        }
        let inherited =
            |key: &str| line.iter().rev().find_map(|rule| rule.get(key)).filter(|_| drop.is_none());
        let source = Source::new(node, compiler)?;
        let has_value = nesting.has_value || !matches!(source, Source::Outer);
        let inner = Nesting { depth: nesting.depth + 1, has_value, ..nesting };
        let cases = node
            .list("cases")
            .iter()
            .map(|case| Rule::new(case, Nesting { parents: &line, ..inner }, compiler));
        let cases = cases.collect::<Result<Vec<_>>>()?;

        let target = |node: &Node| Target::new(node, compiler.target, nesting.is_inside_field);
        let to =
            inherited("to").map_or(&[][..], Node::items).iter().map(target).collect::<Result<Vec<_>>>()?;
        let is_inside_field = nesting.is_inside_field || to.iter().any(Target::opens_field);
        let with = line
            .iter()
            .rev()
            .flat_map(|rule| rule.list("with"))
            .filter(|_| cases.is_empty() && drop.is_none());
        let with =
            with.map(|rule| Rule::new(rule, Nesting { parents: &[], is_inside_field, ..inner }, compiler));
        let finding = |finding: &Node| {
            finding.keys(&["code", "level", "problem", "mend", "field"])?;
            let code = own_code(finding, Level::Warning)?;
            compiler.codes.borrow_mut().push(code);
            Ok::<_, depara_record::Error>((code, finding.read("field", Node::text)?.map(Name::new)))
        };
        let when = Condition::guard(node, &compiler.context)?;
        let rule = Rule {
            node: node.clone(),
            // Its steps may have findings to give, even if no case can apply.
            needs: source.needs(if node.get("steps").is_none() { &cases } else { &[] }),
            asks_for_role: node.get("when").is_some() && when.as_ref().is_some_and(Condition::asks_for_role),
            takes_remaining: node.flag("remaining")?,
            is_fallback: node.flag("fallback")?,
            steps: Steps::new(node.list("steps"), compiler)?,
            rest: inherited("rest").map(target).transpose()?.map(Box::new),
            language: Setting::language(inherited("language"), compiler)?,
            scheme: Setting::new(inherited("scheme"), compiler)?,
            indicators: inherited("indicators").map_or(Ok([' ', ' ']), indicators)?,
            punctuation: inherited("punctuate").map_or(Ok(Vec::new()), punctuation)?,
            with: with.collect::<Result<_>>()?,
            finding: line
                .iter()
                .rev()
                .find_map(|rule| rule.get("finding"))
                .map(finding)
                .transpose()?
                .map(Box::new),
            source,
            when,
            cases,
            to,
            drop,
        };
        rule.check(has_value).map(|()| rule)
    }

    fn check(&self, has_value: bool) -> Result<()> {
        let is_bare_tag =
            |target: &Target| matches!(target, Target::Marc(MarcTarget::Data { code: None, .. }));
        let needs_value = self.drop.is_some() || !self.to.iter().all(is_bare_tag);
        let fault = if self.is_fallback && self.to.is_empty() {
            NO_TARGET.finding()
        } else if !has_value && (!self.steps.is_empty() || (needs_value && self.cases.is_empty())) {
            NO_SOURCE.finding()
        } else if !self.cases.is_empty() {
            return Ok(());
        } else if self.to.is_empty() && self.with.is_empty() && self.drop.is_none() && self.finding.is_none()
        {
            NO_TARGET.finding()
        } else if self.with.is_empty() && self.to.iter().any(is_bare_tag) {
            BAD_MARC_TARGET.finding().value(self.node.get("to").and_then(Node::as_text).unwrap_or_default())
        } else {
            return Ok(());
        };
        Err(self.node.error(fault))
    }

    /// Whether its source can have any value in a record. Most rules are passed over by this alone.
    #[inline]
    pub(crate) fn may_select(&self, record: View<'_>) -> bool {
        self.needs.as_ref().is_none_or(|needs| needs.iter().any(|needed| record.index.may_have(*needed)))
    }

    /// Whether it, or a rule inside it, takes values of the source field with this key.
    pub(crate) fn takes_key(&self, key: Name) -> bool {
        let own = match &self.source {
            Source::From(selectors) => selectors.iter().any(|selector| selector.has_key(key)),
            Source::Template(template) => template.selectors().any(|selector| selector.has_key(key)),
            Source::Outer | Source::Values(_) => false,
        };
        own || self.steps.takes_key(key)
            || self.cases.iter().chain(&self.with).any(|rule| rule.takes_key(key))
    }
}

impl Source {
    fn new(node: &Node, compiler: &Compiler<'_>) -> Result<Source> {
        match (node.get("from"), node.get("value"), node.get("template")) {
            (None, None, None) => Ok(Source::Outer),
            (Some(from), None, None) => Selector::list(from, &compiler.context).map(Source::From),
            (None, Some(values), None) => {
                Ok(Source::Values(values.texts()?.into_iter().map(str::to_owned).collect()))
            }
            (None, None, Some(template)) => Template::new(template, &compiler.context).map(Source::Template),
            _ => Err(node.error(TWO_SOURCES.finding())),
        }
    }

    fn needs(&self, cases: &[Rule]) -> Option<Vec<Needed>> {
        match self {
            Source::From(selectors) => selectors.iter().map(Selector::needed).collect(),
            Source::Outer if !cases.is_empty() => {
                Some(cases.iter().map(|case| case.needs.clone()).collect::<Option<Vec<_>>>()?.concat())
            }
            _ => None,
        }
    }
}

impl Setting {
    fn language(node: Option<&Node>, compiler: &Compiler<'_>) -> Result<Setting> {
        let is_tag =
            |tag: &str| tag == "none" || tag.split(['-', '_']).next().is_some_and(|code| code.len() <= 3);
        match node.filter(|node| node.as_text().is_some_and(|text| !is_tag(text))) {
            Some(node) => {
                Err(node.expected("a language code, such as pt-BR", "um código de idioma, como pt-BR"))
            }
            None => Setting::new(node, compiler),
        }
    }

    fn new(node: Option<&Node>, compiler: &Compiler<'_>) -> Result<Setting> {
        let Some(node) = node else { return Ok(Setting::Own) };
        if node.is_map() {
            node.keys(&["from"])?;
            return Selector::new(node.need("from")?, &compiler.context)
                .map(|from| Setting::From(from.into()));
        }
        Ok(Setting::Constant(
            Some(node.text()?).filter(|text| *text != "none").unwrap_or_default().to_owned(),
        ))
    }
}

fn indicators(node: &Node) -> Result<[char; 2]> {
    let characters = node.text()?.chars().map(|c| if "#_\\".contains(c) { ' ' } else { c });
    let wrong = |_| {
        node.expected("two characters in quotes, such as \"1 \"", "dois caracteres entre aspas, como \"1 \"")
    };
    characters.collect::<Vec<char>>().try_into().map_err(wrong)
}

fn punctuation(node: &Node) -> Result<Vec<(Option<char>, String)>> {
    crate::steps::by_code(node, "end")
}
