//! `title-statement`: `Rios : um estudo = Rivers / Ilka Valadão`.

use depara_values::{offset_in, strip_isbd, tokens};

use crate::cut::{Asides, cut};
use crate::{Bearer, Grammar, Reading};

pub(crate) const PARTS: &[&str] = &["full-title", "title", "subtitle", "parallel-title", "responsibility"];

impl Grammar {
    /// Takes a title statement apart. The `full-title` is the title with its subtitle.
    pub fn title_statement<'t>(&self, text: &'t str) -> Reading<'t> {
        let mut reading = Reading::default();
        // A slash ends the title only if someone is named after it.
        let names_someone = |part: &&str| {
            self.credits(part).iter().any(|credit| {
                credit.name.is_evident
                    || (credit.name.bearer == Bearer::Person && credit.role.is_some())
                    || !credit.label.is_empty()
            })
        };
        let mut slashes =
            cut(text, &[" / ", "/ ", " /"], Asides::Round).skip(1).take(4).map(|(_, part)| part);
        let (titles, responsibility) =
            text.split_at(slashes.find(names_someone).map_or(text.len(), |part| offset_in(text, part)));
        for ((_, full), place) in cut(titles, &[" = "], Asides::All).zip(0..) {
            // `E = mc²` is one title.
            let is_equation = tokens(full).nth(1).is_none() && full.len() <= 2;
            let full = if is_equation && place == 0 { titles } else { full };
            if place > 0 {
                reading.add_as("parallel-title", full, strip_isbd(full).replace(" : ", ": "));
                continue;
            }
            let title = cut(full, &[" : ", ": "], Asides::All).next().map_or(full, |(_, title)| title);
            let subtitle = crate::cut::after(full, title).trim_start_matches([' ', ':']);
            reading.add_as("full-title", full, strip_isbd(full).replace(" : ", ": "));
            reading.add_as("title", title, strip_isbd(title));
            reading.add_as("subtitle", subtitle, strip_isbd(subtitle.trim_start_matches('/')));
            if is_equation {
                break;
            }
        }
        reading.add_as("responsibility", responsibility, strip_isbd(responsibility));
        reading
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    #[test]
    fn parts_the_titles_from_who_made_the_work() {
        assert_eq!(
            Grammar::built_in().title_statement("Rios : um estudo = Rivers / Ilka Valadão. -").shown(),
            "full-title=Rios: um estudo; title=Rios; subtitle=um estudo; parallel-title=Rivers; responsibility=Ilka Valadão"
        );
    }

    #[test]
    fn a_slash_or_an_equals_sign_may_be_the_titles_own() {
        for title in ["Ensino / aprendizagem", "E = mc2"] {
            let reading = Grammar::built_in().title_statement(title);
            assert_eq!(reading.shown(), format!("full-title={title}; title={title}"));
        }
    }
}
