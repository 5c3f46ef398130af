//! `place`: the city, state and country of `Maringá, PR`, `Recife` or `Washington, D.C.`

use depara_values::{offset_in, strip_isbd};

use crate::cut::{Asides, cut};
use crate::{Grammar, Reading};

pub(crate) const PARTS: &[&str] = &["city", "state", "country"];

/// The country of the vocabulary `states`.
const BRAZIL: &str = "BR";
const LONGEST: usize = 200;

impl Grammar {
    /// Reads a place. The state is one of Brazil's, and the country is its ISO code.
    pub fn place<'t>(&self, text: &'t str) -> Reading<'t> {
        let mut reading = Reading::default();
        let text = text.trim_end_matches([' ', ':', ';', ',']);
        let text = ["[etc.]", "[u.a.]", "u.a.", "etc."]
            .iter()
            .find_map(|more| text.strip_suffix(more))
            .unwrap_or(text);
        let parts = cut(text, &[",", " - ", " – ", "/", "(", ")", "[", "]", "?", "-"], Asides::None);
        // A hyphen parts only a state's code from its city.
        let is_inside =
            |(before, part): &(&str, &str)| *before == "-" && part.trim_end_matches('.').len() != 2;
        let mut parts =
            parts.filter(|part| !is_inside(part)).map(|(_, part)| part).filter(|part| *part != ".");
        let Some(first) = parts.next().filter(|_| text.len() <= LONGEST && !self.is_unknown(text)) else {
            return reading;
        };
        let qualifiers: Vec<&str> = parts.collect();
        let start = offset_in(text, first);
        let end = qualifiers.first().map_or(text.len(), |next| offset_in(text, next));
        let name = text[start..end].trim_end_matches([' ', ',', '-', '–', '/', '(', '[', ']', '?']);
        let city = self.cities.find(name);
        let known = city.and_then(|city| city.get("country"));
        let (mut state, mut country, mut is_read) = (None, None, qualifiers.is_empty());
        let alone = (is_read && city.is_none()).then_some(name);
        for qualifier in qualifiers.iter().copied().chain(alone) {
            let here = self.states.find(qualifier).filter(|_| known.is_none_or(|known| known == BRAZIL));
            let abroad = self.states_abroad.find(qualifier).and_then(|term| term.get("country"));
            let named =
                || self.countries.find(qualifier).filter(|_| qualifier.len() > 3).map(|term| term.standard());
            // `PA` is Pará and Pennsylvania, so that only the city can tell the country.
            let told = match (here, abroad) {
                (Some(_), Some(_)) => known,
                (Some(_), None) => Some(BRAZIL),
                (None, abroad) => abroad.or_else(named),
            };
            is_read |= here.is_some() || told.is_some();
            state = state.or(here.map(|term| (qualifier, term.standard())));
            country = told.map(|told| (qualifier, told)).or(country);
        }
        if is_read && country.is_none_or(|(_, country)| Some(country) == known) {
            state = state.or(city.and_then(|city| city.get("state")).map(|state| ("", state)));
            country = country.or(known.map(|known| ("", known)));
        }
        if alone.is_none() || (state.is_none() && country.is_none()) || name.len() > 3 {
            let city = if is_read { name } else { text };
            reading.add_as("city", city, strip_isbd(city));
        }
        for (part, found) in [("state", state), ("country", country)] {
            found.into_iter().for_each(|(read, term)| reading.add_as(part, read, term.to_owned()));
        }
        reading
    }

    /// Whether a text is a known city, state or country.
    pub fn is_place(&self, text: &str) -> bool {
        let place = self.place(text);
        (place.has("state") || place.has("country"))
            && !self.is_body(place.all("city").next().unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    #[test]
    fn the_qualifier_outranks_the_city() {
        for (place, expected) in [
            ("Recife :", "city=Recife; state=PE; country=BR"),
            ("Ipê (RS)", "city=Ipê; state=RS; country=BR"),
            ("Ji-Paraná-RO", "city=Ji-Paraná; state=RO; country=BR"),
            ("[Washington, D.C.] :", "city=Washington; country=US"),
            ("Boston, MA", "city=Boston; country=US"),
            ("Ipê, MA", "city=Ipê; state=MA"),
            ("Belém, Portugal", "city=Belém; country=PT"),
            ("Salvador, Terra Nenhuma", "city=Salvador, Terra Nenhuma"),
            ("[S.l.]", ""),
        ] {
            assert_eq!(Grammar::built_in().place(place).shown(), expected, "{place}");
        }
    }
}
