//! Finding the parts of an .xlsx, and checking those that calamine keeps in memory.

use std::collections::HashMap;
use std::fs::File;

use depara_record::Result;
use quick_xml::events::{BytesStart, Event};

use super::skim::{Item, skim};
use crate::archive::{Archive, attribute};
use crate::limits::{Budget, ITEM_BYTES};

/// What calamine takes to keep one cell style, beyond its font's name and its number format.
const STYLE_BYTES: usize = 1024;

pub(super) struct Package {
    pub(super) archive: Archive,
    pub(super) layout: Budget,
}

impl Package {
    /// Opens a workbook, and gives the path of each sheet, in order.
    pub(super) fn open(file: File) -> Result<(Package, Vec<String>)> {
        let mut package = Package { archive: Archive::open(file)?, layout: Budget::LAYOUT };
        let mut workbook = String::from("xl/workbook.xml");
        package.tags("_rels/.rels", |tag| {
            if attribute(tag, "Type").is_some_and(|kind| kind.ends_with("/relationships/officeDocument")) {
                workbook = resolve("", &attribute(tag, "Target").unwrap_or_default());
            }
        })?;
        package.check_shared_strings(&resolve(&workbook, "sharedStrings.xml"))?;
        package.check_styles(&resolve(&workbook, "styles.xml"))?;
        package.tags(&resolve(&workbook, "theme/theme1.xml"), |_| {})?;
        let targets = package.relationships(&workbook)?;
        let mut paths = Vec::new();
        package.tags(&workbook, |tag| {
            if tag.local_name().as_ref() == "sheet" {
                paths.push(attribute(tag, "id").and_then(|id| targets.get(&id)));
            }
        })?;
        Ok((package, paths.iter().map(|path| resolve(&workbook, path.map_or("", |path| path))).collect()))
    }

    /// The targets of a part's relationships, by id.
    pub(super) fn relationships(&mut self, part: &str) -> Result<HashMap<String, String>> {
        let name = part.rsplit('/').next().unwrap_or_default();
        let mut targets = HashMap::new();
        self.tags(&resolve(part, &format!("_rels/{name}.rels")), |tag| {
            targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
        })?;
        Ok(targets)
    }

    /// Shows the start tags of a part that is kept in memory.
    fn tags(&mut self, path: &str, mut each: impl FnMut(&BytesStart<'_>)) -> Result<()> {
        self.archive.read(path, |event| {
            if let Event::Start(tag) = &event {
                each(tag);
            }
            self.layout.spend(event.len() + ITEM_BYTES)
        })
    }

    fn check_shared_strings(&mut self, path: &str) -> Result<()> {
        let (mut all, mut item) = (Budget::SHARED_STRINGS, Item::default());
        let size = skim(self.archive.part(path)?, |tag| match tag.name {
            b"si" => all.spend(item.end_at(tag.offset)? + ITEM_BYTES),
            _ => Ok(()),
        })?;
        all.spend(item.end_at(size)?)
    }

    /// Each style gets its own copy of a font and of a format, so the longest of those counts for each.
    fn check_styles(&mut self, path: &str) -> Result<()> {
        let (mut styles, mut longest) = (0_usize, 0);
        self.tags(path, |tag| match tag.local_name().as_ref() {
            "xf" | "font" | "fill" | "border" => styles += 1,
            "name" | "numFmt" => longest = longest.max(tag.len()),
            _ => {}
        })?;
        self.layout.spend(styles.saturating_mul(STYLE_BYTES + longest))
    }
}

/// The path of a target, which is either absolute or beside the part that names it.
fn resolve(part: &str, target: &str) -> String {
    match (target.strip_prefix('/'), part.rsplit_once('/')) {
        (Some(absolute), _) => absolute.to_owned(),
        (None, Some((folder, _))) => format!("{folder}/{target}"),
        (None, None) => target.to_owned(),
    }
}
