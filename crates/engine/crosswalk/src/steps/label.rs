//! `label` and `unlabel`: a value that has no field in the target travels as a note, `Sigla: UFX`.

use depara_record::{Lang, Name};
use depara_select::{Item, split_language};

use super::{Env, Step};

struct Label;
struct Unlabel;

pub(super) fn new() -> Box<dyn Step> {
    Box::new(Label)
}

pub(super) fn undo() -> Box<dyn Step> {
    Box::new(Unlabel)
}

impl Step for Label {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        for item in items {
            let Some(name) = item.field() else { continue };
            let label = env.profiles.0.field(name).map_or(name.as_str(), |field| field.label.get(Lang::Pt));
            let language = item.language.take().map(|language| format!(" [{language}]")).unwrap_or_default();
            item.text = env.keep(format!("{label}{language}: {}", item.text));
        }
    }
}

impl Step for Unlabel {
    fn apply<'r>(&'r self, items: &mut Vec<Item<'r>>, env: &mut Env<'_, 'r>) {
        items.retain_mut(|item| {
            // A label may itself hold a colon.
            let colons = item.text.match_indices(':').filter(|(at, _)| item.text[*at..].starts_with(": "));
            let found = colons.take(2).find_map(|(at, _)| {
                let (label, language) = split_language(&item.text[..at]);
                let field = env.profiles.1.fields.iter().find(|field| field.label.get(Lang::Pt) == label)?;
                Some((field.name, language, at + ": ".len()))
            });
            let Some((name, language, start)) = found else { return false };
            env.became(item, &item.text[..start], "");
            (item.labelled, item.language) = (Some(name), language.map(|tag| Name::new(&tag).as_str()));
            item.text = &item.text[start..];
            true
        });
    }
}
