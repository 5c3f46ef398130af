//! Spelling out folders into files, and opening each in turn.

use std::collections::VecDeque;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use depara_record::{Error, Input, Result};

use super::counted::Counted;
use super::gzip;
use crate::codes::EMPTY_FOLDER;

/// Where records come from.
pub enum Location {
    /// A file or a folder; `-` is stdin.
    Path(PathBuf),
    /// A stream.
    Stream(Input),
}

const STDIN: &str = "stdin";

/// Links to folders are followed, and may form a loop.
const MAX_FOLDER_DEPTH: usize = 32;

/// The inputs that are still to be read.
pub(crate) struct Inputs {
    queue: VecDeque<Entry>,
    /// The folders that the user named.
    pub(crate) folders: Vec<PathBuf>,
    /// The files that are read with an input, such as the pointers of a master file.
    companions: Vec<PathBuf>,
    pub(crate) total_bytes: Option<u64>,
    pub(crate) bytes_read: Arc<AtomicU64>,
}

struct Entry {
    location: Location,
    /// The named folder that it was found in, by its position in `folders`.
    folder: Option<usize>,
}

impl Inputs {
    pub(crate) fn new(locations: Vec<Location>) -> Result<Inputs> {
        let mut inputs = Inputs {
            queue: VecDeque::new(),
            folders: Vec::new(),
            companions: Vec::new(),
            total_bytes: Some(0),
            bytes_read: Arc::default(),
        };
        // `ACERVO.*` names a master file and all that serves it.
        let path =
            |location: &Location| if let Location::Path(path) = location { Some(path.clone()) } else { None };
        let is_companion = depara_read_isis::is_companion(&Vec::from_iter(locations.iter().filter_map(path)));
        for location in locations {
            match location {
                Location::Path(path) if is_companion(&path) && path.is_file() => inputs.companions.push(path),
                Location::Path(path) if path != Path::new("-") => inputs.add_named(&path)?,
                Location::Path(_) => {
                    inputs.push(Location::Stream(Input::new(STDIN, io::stdin())), None, None)
                }
                stream => inputs.push(stream, None, None),
            }
        }
        Ok(inputs)
    }

    fn push(&mut self, location: Location, folder: Option<usize>, bytes: Option<u64>) {
        self.total_bytes = self.total_bytes.zip(bytes).map(|(total, bytes)| total + bytes);
        if let Location::Path(path) = &location {
            self.companions.extend(depara_read_isis::companions(path));
        }
        self.queue.push_back(Entry { location, folder });
    }

    fn add_named(&mut self, path: &Path) -> Result<()> {
        let found = fs::metadata(path).map_err(|error| Error::from(error).in_file(path.display()))?;
        if !found.is_dir() || depara_saf::is_saf_folder(path) {
            self.push(Location::Path(path.to_owned()), None, found.is_file().then_some(found.len()));
            return Ok(());
        }
        let before = self.queue.len();
        self.folders.push(path.to_owned());
        self.add_folder(path, &mut Vec::new()).map_err(|error| error.in_file(path.display()))?;
        if self.queue.len() == before {
            Err(Error::from(EMPTY_FOLDER.finding()).in_file(path.display()))
        } else {
            Ok(())
        }
    }

    fn add_folder(&mut self, folder: &Path, ancestors: &mut Vec<PathBuf>) -> Result<()> {
        let real = fs::canonicalize(folder)?;
        if ancestors.contains(&real) || ancestors.len() > MAX_FOLDER_DEPTH {
            return Ok(());
        }
        ancestors.push(real);
        let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        paths.sort();
        let is_companion = depara_read_isis::is_companion(&paths);
        let named = Some(self.folders.len() - 1);
        for path in paths {
            // Hidden files, and the lock files that spreadsheet programs leave.
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') || name.starts_with("~$") || is_companion(&path) {
                continue;
            }
            // What cannot be looked at is reported in its turn, when it cannot be opened either.
            let Ok(found) = fs::metadata(&path).and_then(|found| match found.is_dir() {
                true => fs::read_dir(&path).map(|_| found),
                false => Ok(found),
            }) else {
                self.push(Location::Path(path), named, None);
                continue;
            };
            if found.is_file() || (found.is_dir() && depara_saf::is_saf_folder(&path)) {
                self.push(Location::Path(path), named, found.is_file().then_some(found.len()));
            } else if found.is_dir() {
                self.add_folder(&path, ancestors).map_err(|error| error.in_file(path.display()))?;
            }
        }
        ancestors.pop();
        Ok(())
    }

    pub(crate) fn paths(&self) -> impl Iterator<Item = &Path> {
        let named = self.queue.iter().filter_map(|entry| match &entry.location {
            Location::Path(path) => Some(path.as_path()),
            // Where the system has this link, it leads to a file that the shell redirected.
            Location::Stream(input) => (input.name() == STDIN).then_some(Path::new("/dev/stdin")),
        });
        named.chain(self.companions.iter().map(PathBuf::as_path))
    }

    /// Opens the next input, and tells which named folder it is from.
    pub(crate) fn next(&mut self) -> Option<(Result<Input>, Option<usize>)> {
        let Entry { location, folder } = self.queue.pop_front()?;
        let input = match location {
            Location::Stream(input) => Ok(input),
            Location::Path(path) => self.open(&path).map_err(|error| error.in_file(path.display())),
        };
        Some((input.and_then(gzip::unwrap), folder))
    }

    fn open(&self, path: &Path) -> Result<Input> {
        let name = path.display().to_string();
        if path.is_dir() {
            fs::read_dir(path)?;
            return Ok(Input::new(name, io::empty()).at_path(path));
        }
        let input = Input::new(name, Counted { inner: File::open(path)?, count: self.bytes_read.clone() });
        // A pipe that has a name can be read only once.
        Ok(if path.is_file() { input.at_path(path) } else { input })
    }
}
