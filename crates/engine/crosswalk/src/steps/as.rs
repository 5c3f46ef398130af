//! `as`: the standard form of a value type or a vocabulary. `doi:10.1/x` becomes `10.1/x`.

use depara_select::{Form, Item};
use depara_yaml::Node;

use super::{Env, Made, Step, change_each};
use crate::compiler::Compiler;

struct As {
    form: Form,
    /// The columns of a vocabulary that are read and written, if not the usual ones.
    read: Option<String>,
    written: Option<String>,
    /// Whether a value that has no such form stays as it is.
    keeps: bool,
}

pub(super) fn new(node: &Node, compiler: &Compiler<'_>) -> Made {
    let has_options = node.is_map() && node.get("terms").is_none();
    if has_options {
        node.keys(&["vocabulary", "type", "read", "form", "miss"])?;
    }
    let named =
        if has_options { node.get("type").map_or_else(|| node.need("vocabulary"), Ok)? } else { node };
    let keeps = node.read("miss", |miss| miss.choice(&[("keep", true), ("skip", false)]))? == Some(true);
    let form = Form::new(named, compiler.context.vocabularies)?;
    let column = |key| match &form {
        Form::Type(_) => Ok(None),
        Form::Vocabulary(vocabulary) => node.read(key, |column| vocabulary.column(column)),
    };
    Ok(Box::new(As { read: column("read")?, written: column("form")?, form, keeps }))
}

impl As {
    fn standard<'r>(&'r self, text: &'r str, env: &Env<'_, 'r>) -> Option<&'r str> {
        match &self.form {
            Form::Type(kind) => (kind.read)(text).ok().map(|form| env.keep(form)),
            Form::Vocabulary(vocabulary) => {
                let term = match &self.read {
                    Some(column) => vocabulary.find_in(column, text)?,
                    None => vocabulary.find(text)?,
                };
                self.written.as_ref().map_or(Some(term.standard()), |column| term.get(column))
            }
        }
    }

    /// The part of a text that its standard form stands for.
    fn read_part<'t>(&self, text: &'t str, standard: &'t str) -> &'t str {
        match &self.form {
            Form::Type(kind) => kind.read_part(text, standard),
            Form::Vocabulary(vocabulary) if self.read.is_none() => vocabulary.read_part(text),
            Form::Vocabulary(_) => text,
        }
    }
}

impl Step for As {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        change_each(items, |item| {
            let Some(standard) = self.standard(item.text, env) else { return self.keeps };
            if standard != item.text {
                env.reform(item, self.read_part(item.text, standard), standard);
            }
            true
        });
    }
}
