//! Finding a mapping file by name: among the built-in ones, or on disk.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use depara_mappings::BuiltIn;
use depara_record::{Error, Input, Result, Text};
use depara_values::nearest;

use crate::codes::{NO_SUCH, NO_VERSION, OTHER_VERSION, TOO_DEEP, TOO_LARGE};
use crate::node::{Content, File, MAX_DEPTH};
use crate::{Node, Shelf, parse};

const MAX_BYTES: u64 = 16 << 20;

/// A kind of mapping file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A metadata standard.
    Profile,
    /// Rules from one profile to another.
    Crosswalk,
    /// Rules that crosswalks share.
    Fragment,
    /// A list of terms.
    Vocabulary,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Kind; 4] = [Kind::Profile, Kind::Crosswalk, Kind::Fragment, Kind::Vocabulary];

    fn folder(self) -> &'static str {
        match self {
            Kind::Profile => "profiles/",
            Kind::Crosswalk => "crosswalks/",
            Kind::Fragment => "crosswalks/fragments/",
            Kind::Vocabulary => "vocabularies/",
        }
    }

    fn word(self) -> Text {
        match self {
            Kind::Profile => Text::new("profile", "perfil"),
            Kind::Crosswalk => Text::new("crosswalk", "de-para"),
            Kind::Fragment => Text::new("fragment", "fragmento"),
            Kind::Vocabulary => Text::new("vocabulary", "vocabulário"),
        }
    }

    /// The name and the text of each built-in file of this kind.
    pub fn built_in(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        depara_mappings::files().iter().filter_map(move |file| Some((self.name_of(file)?, file.text)))
    }

    fn name_of(self, file: &BuiltIn) -> Option<&'static str> {
        file.path.strip_prefix(self.folder())?.strip_suffix(".yaml").filter(|name| !name.contains('/'))
    }

    /// The built-in file with this name, in any case. Their own names are in small letters.
    fn file(self, name: &str) -> Option<&'static BuiltIn> {
        let (files, path) =
            (depara_mappings::files(), [self.folder(), name, ".yaml"].concat().to_ascii_lowercase());
        files
            .get(files.binary_search_by_key(&path.as_str(), |file| file.path).ok()?)
            .filter(|_| !name.contains('/'))
    }

    /// The name and the text of the built-in file with this name, in any case.
    pub fn find(self, name: &str) -> Option<(&'static str, &'static str)> {
        self.file(name).and_then(|file| Some((self.name_of(file)?, file.text)))
    }

    /// Opens a built-in file by name, or else a path, which starts from the file of `referrer`.
    ///
    /// The test suite checks the built-in files, so their patterns and vocabularies wait for their
    /// first use and a run starts fast. A user's file is checked at once.
    pub fn open(self, name: &str, referrer: Option<&Node>) -> Result<Node> {
        // A user's file fills a fragment with names of its own.
        let is_as_tested = |node: &Node| node.is_trusted() || (!node.is_built_in() && self != Kind::Fragment);
        let shelf = referrer.and_then(|node| node.file().shelf.as_ref());
        self.open_with(name, referrer, referrer.is_none_or(is_as_tested), shelf)
    }

    /// Opens a file that the user names: a built-in one, one on the shelf, or else a path.
    pub fn open_given(self, name: &str, shelf: &Shelf) -> Result<Node> {
        self.open_with(name, None, true, shelf.has(name).then_some(shelf))
    }

    /// Opens a file so that all of it is checked at once, even if it is built in.
    pub fn open_checked(self, name: &str) -> Result<Node> {
        self.open_with(name, None, false, None)
    }

    fn open_with(
        self,
        name: &str,
        referrer: Option<&Node>,
        trusted: bool,
        shelf: Option<&Shelf>,
    ) -> Result<Node> {
        let blame = |error: Error| referrer.map_or(error.clone(), |node| node.locate(error));
        let depth = referrer.map_or(0, |node| node.file().depth + 1);
        if depth > MAX_DEPTH {
            return Err(blame(TOO_DEEP.finding().value(name).detail(MAX_DEPTH).into()));
        }
        let built_in = self.file(name);
        let file = if let Some(BuiltIn { path, text, .. }) = built_in {
            File {
                name: (*path).into(),
                path: None,
                text: (*text).into(),
                trusted,
                shelf: shelf.cloned(),
                depth,
            }
        } else {
            let path = referrer.map_or(name.into(), |node| node.path_beside(name));
            if !exists(&path, shelf) {
                let near = nearest(name, self.built_in().map(|(name, _)| name));
                if let Some(Err(error)) =
                    shelf.filter(|_| near.is_none() || name.contains('.')).map(|shelf| shelf.get(&path))
                {
                    return Err(blame(error));
                }
                return Err(blame(NO_SUCH.finding().value(name).reason(self.word()).suggest(near).into()));
            }
            let (name, text) = (path.display().to_string(), read_text(&path, shelf)?.into());
            File { name, path: Some(path), text, trusted: false, shelf: shelf.cloned(), depth }
        };
        let root = match built_in.map(|file| &file.flat).filter(|flat| !flat.marks.is_empty()) {
            Some(flat) => parse::tree(&file.into(), flat, Content::Lent),
            None => parse::parse(file)?,
        };
        match root.get("depara") {
            Some(version) if version.text()? == "1" => Ok(root),
            Some(version) => Err(version.error(OTHER_VERSION.finding().value(version.text()?))),
            None => Err(root.error(NO_VERSION.finding())),
        }
    }
}

impl Node {
    /// A path that starts from the folder of this node's file.
    pub fn path_beside(&self, name: &str) -> PathBuf {
        self.file().path.as_deref().and_then(Path::parent).unwrap_or(Path::new("")).join(name)
    }

    /// Opens the file that this node names, beside its own.
    pub fn open_beside(&self) -> Result<Input> {
        open(&self.path_beside(self.text()?), self.file().shelf.as_ref()).map_err(|error| self.locate(error))
    }

    /// The text of the table of terms that this node names: a file beside its own, or a built-in one.
    pub fn table_text(&self) -> Result<std::borrow::Cow<'static, str>> {
        let name = self.text()?;
        let (path, shelf) = (self.path_beside(name), self.file().shelf.as_ref());
        let is_named = |path: &str| path.strip_prefix(Kind::Vocabulary.folder()) == Some(name);
        match depara_mappings::files().iter().find(|file| is_named(file.path)) {
            Some(file) if self.is_built_in() || !exists(&path, shelf) => Ok(file.text.into()),
            _ => read_text(&path, shelf).map(Into::into),
        }
    }
}

fn exists(path: &Path, shelf: Option<&Shelf>) -> bool {
    shelf.map_or_else(|| path.exists(), |shelf| shelf.get(path).is_ok())
}

/// Every file that a mapping names is opened here, so one with a shelf never reaches the disk.
fn open(path: &Path, shelf: Option<&Shelf>) -> Result<Input> {
    let name = path.display().to_string();
    if let Some(shelf) = shelf {
        return Ok(Input::new(name, std::io::Cursor::new(shelf.get(path)?)));
    }
    crate::files_read::note(path);
    Ok(Input::new(name, fs::File::open(path)?).at_path(path))
}

/// Reads a file in whatever encoding an editor saved it.
fn read_text(path: &Path, shelf: Option<&Shelf>) -> Result<String> {
    let read = || -> Result<String> {
        let mut text = String::new();
        let decoded = depara_encoding::decode(open(path, shelf)?, None, None)?;
        decoded.take(MAX_BYTES + 1).read_to_string(&mut text)?;
        if text.len() as u64 > MAX_BYTES {
            return Err(TOO_LARGE.finding().into());
        }
        Ok(text)
    };
    read().map_err(|error| error.in_file(path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn built_in_files_are_in_nfc() {
        for file in depara_mappings::files() {
            assert_eq!(depara_values::nfc(&file.flat.texts), file.flat.texts, "{}", file.path);
        }
    }

    #[test]
    fn every_built_in_file_is_found_by_its_name_in_any_case() {
        for kind in Kind::ALL {
            for (name, text) in kind.built_in() {
                assert_eq!(kind.find(&name.to_uppercase()), Some((name, text)));
            }
        }
        assert_eq!(Kind::Crosswalk.find("fragments/dc-shapes"), None);
    }
}
