//! Opening an input, and cutting it into records.

use depara_encoding::Encoding;
use depara_record::{Cut, Finding, Input, Name, Parser, ReadOptions, Reader, Result};
use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

use crate::database::{Database, Syntax};
use crate::fdt::FieldTable;
use crate::fields::{LEAD, Stored, subfields};
use crate::view::{Seen, View};
use crate::{codes, folder, id, iso, master};

const SAMPLE_BYTES: usize = 512 << 10;

enum Cutter {
    Master(master::Cutter),
    Iso(iso::Cutter),
    Id(id::Cutter),
}

impl Cutter {
    fn cut(&mut self, raw: &mut Vec<u8>) -> Result<Option<Cut>> {
        Ok(match self {
            Cutter::Master(cutter) => cutter.cut(raw)?.then(Cut::default),
            Cutter::Iso(cutter) => cutter.cut(raw)?.then(Cut::default),
            Cutter::Id(cutter) => cutter.cut(raw)?.map(|line| Cut { line: Some(line), row: None }),
        })
    }
}

struct Records {
    /// The first records, which were cut to be looked at.
    sample: VecDeque<(Vec<u8>, Cut)>,
    cutter: Cutter,
    findings: Vec<Finding>,
    parser: Arc<dyn Parser>,
}

pub(crate) fn open(mut input: Input, options: &ReadOptions) -> Result<Box<dyn Reader>> {
    let chosen = options.encoding.as_deref().map(|label| {
        let encoding = Encoding::for_label(label).ok().filter(|encoding| encoding.is_ascii_compatible());
        encoding.ok_or_else(|| depara_record::Error::from(codes::UNKNOWN_ENCODING.finding().value(label)))
    });
    let (chosen, syntax) =
        (chosen.transpose()?, Syntax::of(&mut input)?.ok_or_else(|| codes::NOT_ISIS.finding())?);
    let table = input.path().and_then(folder::field_table).map(|path| {
        FieldTable::open(&path).map_err(|error| depara_record::Error::from(error).in_file(path.display()))
    });
    let (table, mut findings) = (table.transpose()?.unwrap_or_default(), Vec::new());
    let mut cutter = match syntax {
        Syntax::Master(variant) => Cutter::Master(master::Cutter::new(input, variant, &mut findings)?),
        Syntax::Iso => Cutter::Iso(iso::Cutter::new(input)),
        Syntax::Id => Cutter::Id(id::Cutter::new(input)),
    };
    let (mut sample, mut raw, mut bytes) = (VecDeque::new(), Vec::new(), 0);
    while let Some(cut) = if bytes < SAMPLE_BYTES { cutter.cut(&mut raw)? } else { None } {
        bytes += raw.len().max(256);
        sample.push_back((std::mem::take(&mut raw), cut));
    }
    let (usual, keys) = survey(sample.iter().map(|(raw, _)| syntax.read(raw)));
    let mut keys = Vec::from_iter(keys);
    keys.sort_by_key(|(tag, code)| (*tag, *code != LEAD));
    let headings: Vec<Name> = keys.iter().map(|(tag, code)| table.heading(*tag, *code)).collect();
    let columns = keys.into_iter().zip(headings.iter().copied().zip(1..)).collect();
    let database = Arc::new(Database { syntax, chosen, usual, table, columns, headings });
    let parser = Arc::new(Seen { database, view: View::Tags });
    Ok(Box::new(Records { sample, cutter, findings, parser }))
}

/// The usual encoding of some records, and the tag and code of each of their columns.
fn survey<'r>(records: impl Iterator<Item = Stored<'r>>) -> (Option<Encoding>, BTreeSet<(u16, char)>) {
    let (mut keys, mut legacy, mut in_utf8) = (BTreeSet::new(), Vec::new(), 0);
    for stored in records {
        let Stored::Active(fields) = stored else { continue };
        for (tag, place) in fields.entries {
            let bytes = &fields.data[place];
            let text = String::from_utf8_lossy(bytes);
            keys.extend(
                subfields(&text).filter(|(_, text)| !text.trim().is_empty()).map(|(code, _)| (tag, code)),
            );
            match str::from_utf8(bytes) {
                Ok(text) => in_utf8 += if text.is_ascii() { 0 } else { text.len() },
                Err(_) => legacy.extend(bytes.iter().chain(b" ")),
            }
        }
    }
    let page = (!legacy.is_empty()).then(|| Encoding::guess_catalog(&legacy));
    (if in_utf8 > legacy.len() { Some(Encoding::UTF_8) } else { page }, keys)
}

impl Reader for Records {
    fn cut(&mut self, raw: &mut Vec<u8>, findings: &mut Vec<Finding>) -> Result<Option<Cut>> {
        findings.append(&mut self.findings);
        let Some((bytes, cut)) = self.sample.pop_front() else { return self.cutter.cut(raw) };
        raw.extend(bytes);
        Ok(Some(cut))
    }

    fn parser(&self) -> &Arc<dyn Parser> {
        &self.parser
    }
}
