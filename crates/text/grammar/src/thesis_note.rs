//! `thesis-note`: `Tese (doutorado) - Universidade X, Instituto Y, Programa Z, Recife, 2019`, or a sentence that
//! says the same.

use depara_values::{offset_in, strip_isbd, tokens};

use crate::cut::{Asides, cut, is_year, span};
use crate::name::is_acronym;
use crate::name_words::{BY, PARTICLE, SAINT, TITLE};
use crate::{Grammar, Reading};

pub(crate) const PARTS: &[&str] =
    &["degree", "institution", "initials", "unit", "programme", "year", "names"];

const SEPARATORS: &[&str] = &[",", ";", "(", ")", "--", "—", "–", " - ", "- ", " -", ". "];
/// A longer text is no thesis note.
const LONGEST: usize = 1500;
/// The term of `thesis-kinds` that tells no degree.
const ANY_DEGREE: &str = "other";

#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    University,
    /// A body that may grant the degree by itself, or be part of a university.
    Unit,
    Programme,
    /// A course, a field of study, a campus, or the words about the work itself.
    Course,
    Acronym,
    /// The acronym of the name before it.
    Initials,
    Other,
}

struct Segment<'t> {
    kind: Kind,
    text: &'t str,
    /// The separator before it.
    after: &'static str,
}

impl Grammar {
    /// Whether a general note is a thesis note: it opens with the kind of work, and tells a degree or an institution.
    pub fn is_thesis_note(&self, text: &str) -> bool {
        let Some(kind) = self.thesis_kinds.opening(text) else { return false };
        text[kind.range.end..].trim_start().starts_with('(')
            || self.degrees.mentions(text).next().is_some()
            || self.segments(text).iter().any(|segment| matches!(segment.kind, Kind::University | Kind::Unit))
    }

    /// Takes a thesis note apart. Its `names` are the institution, the units and the programme together.
    pub fn thesis_note<'t>(&self, text: &'t str) -> Reading<'t> {
        let (mut reading, segments) = (Reading::default(), self.segments(text));
        let genre = || self.thesis_kinds.mentions(text).find(|kind| kind.term.standard() != ANY_DEGREE);
        // The degree outranks the genre: `Tese (mestrado)` is a master's thesis.
        if let Some(degree) = self.degrees.mentions(text).next().or_else(genre) {
            reading.add_as("degree", &text[degree.range], degree.term.standard().to_owned());
        }
        let first = |fits: &dyn Fn(&Segment<'_>) -> bool| segments.iter().position(fits);
        let is_a_university =
            |text: &str| ["U", "PUC", "IF", "CEFET"].iter().any(|start| text.starts_with(start));
        let institution = first(&|segment| segment.kind == Kind::University)
            .or_else(|| first(&|segment| segment.kind == Kind::Acronym && is_a_university(segment.text)))
            .or_else(|| first(&|segment| segment.kind == Kind::Unit && !self.is_department(segment.text)))
            .or_else(|| first(&|segment| segment.kind == Kind::Acronym))
            .or_else(|| self.named_before_the_place(&segments));
        for (at, segment) in segments.iter().enumerate() {
            let part = match segment.kind {
                _ if Some(at) == institution => "institution",
                Kind::Initials if institution.is_some_and(|named| named + 1 == at) => "initials",
                Kind::Unit | Kind::Acronym => "unit",
                Kind::Programme if !reading.has("programme") => "programme",
                _ => continue,
            };
            let name = strip_isbd(segment.text);
            reading.add_as(part, segment.text, name.clone());
            reading.add_as("names", segment.text, if part == "initials" { "".into() } else { name });
            if part == "institution" && segment.kind == Kind::Acronym {
                reading.add("initials", segment.text.trim_end_matches('.'));
            }
        }
        reading.pieces.extend(
            tokens(text).map(|(_, word)| word).filter(|word| is_year(word)).last().map(|year| crate::Piece {
                part: "year",
                text: year.into(),
                read: year,
            }),
        );
        reading
    }

    fn is_department(&self, text: &str) -> bool {
        self.academic_units.opening(text).is_some_and(|unit| unit.term.standard() == "department")
    }

    /// An institution of no known kind: the first name after the dash that is no place, if something follows it.
    fn named_before_the_place(&self, segments: &[Segment<'_>]) -> Option<usize> {
        let dash = segments.iter().rposition(|segment| segment.after.contains(['-', '–', '—']))?;
        let is_name = |segment: &Segment<'_>| {
            segment.kind == Kind::Other
                && segment.text.starts_with(char::is_uppercase)
                && !self.is_place(segment.text)
        };
        let at = dash + segments[dash..].iter().position(is_name)?;
        // After a course or a unit, the last name is the city.
        (at == dash || segments.get(at + 1).is_some_and(|next| next.text.starts_with(char::is_uppercase)))
            .then_some(at)
    }

    fn segments<'t>(&self, text: &'t str) -> Vec<Segment<'t>> {
        let (mut segments, mut is_aside) = (Vec::<Segment<'t>>::new(), false);
        for (after, part) in self.clauses(if text.len() > LONGEST { "" } else { text }) {
            let named = segments
                .last()
                .is_some_and(|last| !matches!(last.kind, Kind::Course | Kind::Other | Kind::Acronym));
            is_aside = after == "("
                || (is_aside
                    && !text[..offset_in(text, part)]
                        .rsplit('(')
                        .next()
                        .is_some_and(|inside| inside.contains(')')));
            let is_acronym = is_acronym(part.trim_end_matches('.'));
            let kind = match self.unit_kind(part) {
                _ if is_acronym && named && (is_aside || after.contains(['-', '–', '—'])) => {
                    Kind::Initials
                }
                Some(Kind::Programme) => Kind::Programme,
                _ if (is_aside && !named) || self.thesis_kinds.opening(part).is_some() => Kind::Course,
                Some(kind) => kind,
                None if is_acronym && part.trim_end_matches('.').len() > 2 && !part.starts_with("BR-") => {
                    Kind::Acronym
                }
                None => Kind::Other,
            };
            segments.push(Segment { kind, text: part, after });
            // `Faculdade de Filosofia, Ciências e Letras` is one name.
            let is_tail = |segment: &Segment<'_>| segment.kind == Kind::Other && segment.after == ",";
            let head = segments.iter().rposition(|segment| !is_tail(segment)).unwrap_or(0);
            let is_list =
                head + 1 < segments.len() && part.contains(" e ") && !segments[head].text.contains(" e ");
            if is_list && (segments[head].kind != Kind::University || segments[head].text.ends_with("ção"))
            {
                segments[head].text = span(text, segments[head].text, part);
                segments.truncate(head + 1);
            }
        }
        segments
    }

    fn unit_kind(&self, text: &str) -> Option<Kind> {
        let is_university =
            || self.academic_units.mentions(text).any(|unit| unit.term.standard() == "university");
        match self.academic_units.opening(text).map(|unit| unit.term.standard()) {
            Some("university") => Some(Kind::University),
            Some("unit" | "department") => Some(Kind::Unit),
            Some("programme") => Some(Kind::Programme),
            Some(_) => Some(Kind::Course),
            None => (text.starts_with(char::is_uppercase) && is_university()).then_some(Kind::University),
        }
    }

    /// Cuts at punctuation, and in a sentence before each `da Universidade` or `como requisito`.
    fn clauses<'t>(&self, text: &'t str) -> Vec<(&'static str, &'t str)> {
        let mut parts: Vec<(&'static str, &'t str)> = Vec::new();
        for (after, part) in cut(text, SEPARATORS, Asides::None) {
            let is_short_form = |before: &str| {
                let word = self.word(before.rsplit([' ', '.']).next().unwrap_or_default());
                word.letters == 1
                    || word.is(TITLE | SAINT)
                    || (word.letters <= 5 && !is_acronym(word.text) && self.unit_kind(word.text).is_some())
            };
            match parts.last_mut() {
                Some((_, last)) if after == ". " && is_short_form(last) => *last = span(text, last, part),
                _ => parts.push((after, part.trim_start_matches(['-', ':', '.', ' ']))),
            }
        }
        let mut clauses = Vec::new();
        for (mut after, part) in parts {
            let mut start = 0;
            let has_levels = part.contains('/')
                && part
                    .split('/')
                    .any(|level| self.unit_kind(level.trim()).is_some() || level.starts_with('U'));
            let mut last = (0, "");
            for (at, word) in tokens(part) {
                let gap = &part[last.0 + last.1.len()..at];
                let is_link = last.1 != "de" && self.name_classes().of(last.1) & (PARTICLE | BY) != 0;
                let opens = || self.academic_units.opening(&part[at..]).map(|unit| unit.term.standard());
                let end = match at > start {
                    true if gap.contains('/') && has_levels => Some(at),
                    true if gap.contains(':') && opens().is_some() => Some(at),
                    true if word.starts_with(char::is_lowercase) => {
                        (opens() == Some("purpose")).then_some(at)
                    }
                    true if is_link && last.0 > start => {
                        let is_own = last.1 != "e" || is_acronym(part[start..last.0].trim());
                        opens()
                            .filter(|kind| *kind == "university" || (is_own && *kind != "course"))
                            .map(|_| last.0)
                    }
                    _ => None,
                };
                if let Some(end) = end {
                    clauses.push((after, part[start..end].trim_end_matches([' ', '/', ':'])));
                    (after, start) = ("/", at);
                }
                last = (at, word);
            }
            clauses.push((after, &part[start..]));
        }
        clauses.retain(|(_, clause)| !clause.is_empty());
        clauses
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    #[test]
    fn reads_a_card_and_a_sentence() {
        for (note, expected) in [
            (
                "Tese (Mestrado) - Universidade do Vale (UNIVALE), Faculdade de Artes, Letras e Música, Ipê, 2019.",
                "degree=masterThesis; institution=Universidade do Vale; initials=UNIVALE; \
                 unit=Faculdade de Artes, Letras e Música; year=2019",
            ),
            (
                "Dissertação apresentada ao Programa de Pós-Graduação em Águas da Universidade do Vale como requisito",
                "degree=masterThesis; programme=Programa de Pós-Graduação em Águas; \
                 institution=Universidade do Vale",
            ),
            (
                "TCC (Graduação) - Curso de Hidrologia, Fatec, Ipê, 2018.",
                "degree=bachelorThesis; institution=Fatec; year=2018",
            ),
            (
                "Thesis (Ph. D.)--Harbour State University, 1997.",
                "degree=doctoralThesis; institution=Harbour State University; year=1997",
            ),
            ("Monografia - Curso de Direito, Ipê, 2011", "degree=bachelorThesis; year=2011"),
        ] {
            let mut reading = Grammar::built_in().thesis_note(note);
            reading.pieces.retain(|piece| piece.part != "names");
            assert_eq!(reading.shown(), expected, "{note}");
        }
    }

    #[test]
    fn a_note_that_only_speaks_of_a_thesis_is_none() {
        assert!(Grammar::built_in().is_thesis_note("Dissertação de Mestrado - UFX."));
        for note in [
            "Originalmente apresentada como tese (doutorado)",
            "Monografia premiada em 1990",
            "Teses do congresso",
        ] {
            assert!(!Grammar::built_in().is_thesis_note(note), "{note}");
        }
    }
}
