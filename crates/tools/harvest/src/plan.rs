//! Asks a repository what it offers, and settles the request.

use depara_record::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::codes::{NO_SUCH_FORMAT, WHOLE_DAYS};
use crate::{client::Client, datestamp::Window, endpoint::Selection, page::Page, progress::Note};

/// The formats that can be read, richest first: their usual prefixes, and their namespace.
const FORMATS: [(&[&str], &str); 6] = [
    (&["xoai"], "http://www.lyncode.com/xoai"),
    (&["dim"], "http://www.dspace.org/xmlns/dspace/dim"),
    (&["marc21", "marcxml", "marc"], MARC),
    (&["oai_openaire"], "http://namespace.openaire.eu/schema/oaire/"),
    (&["qdc", "oai_qdc"], "http://purl.org/dc/terms/"),
    (&[EVERYWHERE], "http://www.openarchives.org/OAI/2.0/oai_dc/"),
];

const MARC: &str = "http://www.loc.gov/MARC21/slim";

/// OJS and DSpace make their MARC from Dublin Core, and lose some of it on the way. They are known by
/// what `Identify` says, or by a format that only they offer.
const DERIVES_MARC: [&str; 3] = ["Open Journal Systems", "pkp.sfu.ca", "DSpace"];
const THEIR_FORMATS: [&str; 3] = ["rfc1807", "uketd_dc", "ore"];

/// The protocol requires it of every repository.
const EVERYWHERE: &str = "oai_dc";

/// The request that starts the list. It is saved, so that a resumed harvest asks for the same.
#[derive(Serialize, Deserialize)]
pub(crate) struct Plan {
    pub(crate) selection: Selection,
    pub(crate) prefix: String,
    from: Option<String>,
    until: Option<String>,
    /// The repository's clock when the harvest began: the `from` of the next one.
    pub(crate) response_date: String,
    pub(crate) notes: Vec<Note>,
}

impl Plan {
    pub(crate) fn make(client: &mut Client<'_>, selection: Selection) -> Result<Plan> {
        let window = Window::parse(selection.from.as_deref(), selection.until.as_deref())?;
        let identity = client.get(&[("verb", "Identify")])?;
        let takes_seconds =
            identity.text("granularity").is_some_and(|granularity| granularity.contains("hh"));
        let [from, until] = window.arguments(takes_seconds);
        let notes =
            (window.has_times && !takes_seconds).then(|| Note::new(&WHOLE_DAYS, "")).into_iter().collect();
        let prefix = match &selection.prefix {
            Some(prefix) => prefix.clone(),
            None => richest(&offered(client)?, &identity).to_owned(),
        };
        let response_date = identity.text("responseDate").unwrap_or_default();
        Ok(Plan { selection, prefix, from, until, response_date, notes })
    }

    pub(crate) fn arguments(&self) -> Vec<(&str, &str)> {
        let optional = [("set", &self.selection.set), ("from", &self.from), ("until", &self.until)];
        let given = optional.into_iter().filter_map(|(name, value)| Some((name, value.as_deref()?)));
        [("verb", "ListRecords"), ("metadataPrefix", self.prefix.as_str())].into_iter().chain(given).collect()
    }

    /// The error for a format that the repository refused, with the others that it offers.
    pub(crate) fn refused_format(&self, client: &mut Client<'_>) -> Error {
        let formats = offered(client).unwrap_or_default();
        let others: Vec<&str> = formats
            .iter()
            .map(|(prefix, _)| prefix.as_str())
            .filter(|prefix| *prefix != self.prefix)
            .collect();
        let nearest = depara_values::nearest(&self.prefix, others.iter().copied());
        let listed = if others.is_empty() { EVERYWHERE.to_owned() } else { others.join(", ") };
        NO_SUCH_FORMAT.finding().value(&self.prefix).detail(listed).suggest(nearest).into()
    }
}

/// Each format's prefix and namespace.
fn offered(client: &mut Client<'_>) -> Result<Vec<(String, String)>> {
    let page = client.get(&[("verb", "ListMetadataFormats")])?;
    let mut tokens = page.tokens();
    let mut formats: Vec<(String, String)> = Vec::new();
    while let Some(token) = tokens.next() {
        if token.opens("metadataPrefix") {
            formats.push((tokens.clone().text(), String::new()));
        } else if let Some(format) = formats.last_mut().filter(|_| token.opens("metadataNamespace")) {
            format.1 = tokens.clone().text();
        }
    }
    Ok(formats)
}

fn richest<'o>(offered: &'o [(String, String)], identity: &Page) -> &'o str {
    let toolkit = ["title", "URL"].map(|name| identity.text(name).unwrap_or_default()).concat();
    let derives_marc = DERIVES_MARC.iter().any(|name| toolkit.contains(name))
        || offered.iter().any(|(prefix, _)| THEIR_FORMATS.contains(&prefix.as_str()));
    let mut formats = FORMATS.iter().filter(|(_, namespace)| *namespace != MARC || !derives_marc);
    let offer = formats.find_map(|(prefixes, namespace)| {
        let by_prefix = offered.iter().find(|(prefix, _)| prefixes.contains(&prefix.as_str()));
        by_prefix.or_else(|| offered.iter().find(|(_, offered)| offered == namespace))
    });
    offer.map_or(EVERYWHERE, |(prefix, _)| prefix)
}
