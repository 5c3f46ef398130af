//! Follows a list from page to page.

use std::collections::HashSet;
use std::{fs::File, io::Write, path::Path};

use depara_record::{Error, Result};

use crate::codes::{ENDLESS, NOT_OAI, NOT_UTF_8, REFUSED, RESTARTED, STRAY_TEXT, TOKEN_REFUSED};
use crate::partial::{Partial, failed};
use crate::progress::Note;
use crate::record::{self, Record};
use crate::tally::{Step, Tally};
use crate::{Options, Progress, Summary, client::Client, document, endpoint, page::Page, plan::Plan};

/// Pages in a row that may bring no new record and a token seen before.
const MOST_REPEATS: u64 = 3;

/// Pages in a row that may bring no new record under new tokens, besides those that a restart reads again.
const MOST_IDLE_PAGES: u64 = 1000;

/// Writes a repository's records to `out`, page by page, as one `ListRecords` document.
///
/// After an error the document is left unclosed, so that nothing takes it for whole.
pub fn harvest(
    options: &Options,
    out: &mut dyn Write,
    progress: &mut dyn FnMut(Progress),
) -> Result<Summary> {
    let (endpoint, selection) = endpoint::parse(options)?;
    let url = selection.url.clone();
    let mut client = Client::new(endpoint, options, progress)?;
    let plan = Plan::make(&mut client, selection).map_err(|error| error.in_file(&url))?;
    let mut tally = Tally::default();
    let mut write = |xml: &[u8]| Ok(out.write_all(xml).and_then(|()| out.flush())?);
    follow(&mut client, &plan, &mut tally, &mut |xml, _| write(xml))?;
    write(document::closing(&plan, tally.records() == 0).as_bytes())?;
    Ok(tally.summary(&plan))
}

/// Like [`harvest`], but the file appears only when it is whole. Until then the records are in
/// `FILE.partial`, and a call with the same selection goes on from the last page saved.
pub fn harvest_to_file(
    options: &Options,
    path: &Path,
    progress: &mut dyn FnMut(Progress),
) -> Result<Summary> {
    // A device or a pipe must not be replaced by a file.
    if path.metadata().is_ok_and(|existing| !existing.is_file()) {
        return harvest(options, &mut File::create(path).map_err(failed(path))?, progress);
    }
    let (endpoint, selection) = endpoint::parse(options)?;
    let mut client = Client::new(endpoint, options, progress)?;
    let linked = path.is_symlink().then(|| path.canonicalize().ok()).flatten();
    let mut partial = Partial::open(linked.as_deref().unwrap_or(path))?;
    let mut tally = Tally::default();
    let mut fetch = || -> Result<Plan> {
        let plan = match partial.resume(&selection, &mut tally)? {
            Some(plan) => plan,
            None => {
                let plan = Plan::make(&mut client, selection.clone())
                    .map_err(|error| error.in_file(&selection.url))?;
                partial.begin(&plan)?;
                plan
            }
        };
        follow(&mut client, &plan, &mut tally, &mut |xml, step| partial.save(xml, step))?;
        Ok(plan)
    };
    match fetch() {
        Ok(plan) => {
            partial.finish(document::closing(&plan, tally.records() == 0).as_bytes())?;
            Ok(tally.summary(&plan))
        }
        Err(error) => {
            partial.tidy();
            Err(error)
        }
    }
}

/// Takes each page's new records, and what the page added.
type Save<'a> = dyn FnMut(&[u8], &Step) -> Result<()> + 'a;

fn follow(client: &mut Client<'_>, plan: &Plan, tally: &mut Tally, save: &mut Save<'_>) -> Result<()> {
    let stop = |error: Error| error.in_file(&plan.selection.url);
    let mut watch = Watch::new(tally);
    let mut token = tally.token.clone();
    let mut step = Step::default();
    client.report(tally.progress());
    while !tally.has_ended() {
        let arguments = match &token {
            Some(token) => vec![("verb", "ListRecords"), ("resumptionToken", token)],
            None => plan.arguments(),
        };
        let page = client.get(&arguments).map_err(stop)?;
        let xml = match page.error() {
            None => take(&page, plan, tally, &mut step).map_err(stop)?,
            Some(("noRecordsMatch", _)) => Vec::new(),
            Some(("badResumptionToken", _)) if token.is_some() => {
                watch.restart(tally).map_err(stop)?;
                step.notes.push(Note::new(&RESTARTED, ""));
                token = None;
                continue;
            }
            Some(("cannotDisseminateFormat", _)) => return Err(stop(plan.refused_format(client))),
            Some((code, message)) => return Err(stop(REFUSED.finding().detail(code).value(&message).into())),
        };
        save(&xml, &step)?;
        watch.page(&step, tally).map_err(stop)?;
        token.clone_from(&step.token);
        tally.add(std::mem::take(&mut step));
        client.report(tally.progress());
    }
    Ok(())
}

/// Enters a page in the step, and returns the text of its new records.
fn take(page: &Page, plan: &Plan, tally: &mut Tally, step: &mut Step) -> Result<Vec<u8>> {
    let list = page.list().ok_or_else(|| NOT_OAI.finding().detail(200))?;
    let inherited = record::inherited(&list.wrappers);
    let mut xml = Vec::new();
    for record in list.records.iter().filter_map(|record| Record::copy(record, &inherited)) {
        if tally.admit(&record, step) {
            if tally.records() == 1 {
                xml.extend(document::opening(plan).bytes());
            }
            xml.extend(record.xml);
        }
    }
    step.notes.extend(page.recoded_from.map(|encoding| Note::new(&NOT_UTF_8, encoding)));
    step.notes.extend(list.strays.iter().map(|text| Note::new(&STRAY_TEXT, text)));
    (step.token, step.total) = (list.token, list.total);
    Ok(xml)
}

/// Stops a list that goes round in circles.
struct Watch {
    /// The tokens met since the last new record. Some repositories use one token for every page.
    tokens: HashSet<String>,
    repeats: u64,
    /// The page by which a new record must have come.
    deadline: u64,
    /// How many records there were at the last restart.
    restarted_at: Option<u64>,
}

impl Watch {
    fn new(tally: &Tally) -> Watch {
        Watch {
            tokens: HashSet::new(),
            repeats: 0,
            deadline: 2 * tally.pages + MOST_IDLE_PAGES,
            restarted_at: None,
        }
    }

    /// A list is started again only if the last start got further than the one before.
    fn restart(&mut self, tally: &Tally) -> Result<()> {
        if self.restarted_at == Some(tally.records()) {
            return Err(TOKEN_REFUSED.finding().into());
        }
        *self = Watch { restarted_at: Some(tally.records()), ..Watch::new(tally) };
        Ok(())
    }

    fn page(&mut self, step: &Step, tally: &Tally) -> Result<()> {
        let Some(token) = &step.token else { return Ok(()) };
        if !step.records.is_empty() {
            *self = Watch { restarted_at: self.restarted_at, ..Watch::new(tally) };
        }
        // After a restart, a repository with one token for every page repeats it over known records.
        let is_rereading = self.restarted_at == Some(tally.records());
        self.repeats += u64::from(!self.tokens.insert(token.clone()) && !is_rereading);
        if self.repeats >= MOST_REPEATS || tally.pages > self.deadline {
            return Err(ENDLESS.finding().into());
        }
        Ok(())
    }
}
