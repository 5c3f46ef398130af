//! What the server remembers: the files that it was given, and the page's work.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use depara_pipeline::Excerpt;
use depara_record::{Error, Lang, Result};
use serde_json::{Value, json};
use tokio::sync::Notify;

use super::codes::{BAD_NAME, NO_FILE, NOT_A_FILE};
use super::folder::{self, MAX_FILE_BYTES, MAX_FOLDER_BYTES, MAX_TEXT_BYTES};
use super::message::Upload;
use super::tasks::Tasks;

pub(super) struct Session {
    lang: Lang,
    state: Mutex<State>,
    pub(super) tasks: Tasks,
    pub(super) quit: Notify,
}

#[derive(Default)]
pub(super) struct State {
    input: Option<Input>,
    /// The files that were given to lie beside it.
    beside: BTreeSet<String>,
    /// The folder of the items' files, with their number and their size.
    pub(super) files: Option<(String, u64, u64)>,
    /// A saved crosswalk and the files that came with it.
    pub(super) mappings: BTreeMap<String, Vec<u8>>,
    /// The page's own account of the user's choices.
    pub(super) work: Option<String>,
    /// The records last previewed, and the options that they were cut with.
    pub(super) excerpt: Option<(Vec<String>, Arc<Excerpt>)>,
    /// The files that can be downloaded.
    pub(super) outputs: Vec<String>,
}

#[derive(Clone)]
pub(super) struct Input {
    /// An upload's name, or the whole path of the file that the command named.
    pub(super) path: String,
    pub(super) name: String,
    bytes: u64,
}

impl Input {
    fn is_upload(&self) -> bool {
        self.path == self.name
    }
}

impl Session {
    pub(super) fn new(file: Option<&Path>, lang: Lang) -> Result<Session> {
        let named = |file: &Path| named_input(file).map_err(|error| error.in_file(file.display()));
        let input = file.map(named).transpose()?;
        folder::enter()?;
        let state = Mutex::new(State { input, ..State::default() });
        Ok(Session { lang, state, tasks: Tasks::default(), quit: Notify::new() })
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn input(&self) -> Result<Input> {
        self.state().input.clone().ok_or_else(|| NO_FILE.finding().into())
    }

    pub(super) fn describe(&self) -> Value {
        let state = self.state();
        json!({
            "lang": self.lang.pick("en", "pt"),
            "input": state.input.as_ref().map(|input| json!({"name": input.name, "bytes": input.bytes, "isUpload": input.is_upload()})),
            "beside": state.beside,
            "files": state.files.as_ref().map(|(name, count, bytes)| json!({"name": name, "count": count, "bytes": bytes})),
            "mappings": state.mappings.keys().collect::<Vec<_>>(),
            "work": state.work,
            "limits": {"file": MAX_FILE_BYTES, "folder": MAX_FOLDER_BYTES},
        })
    }

    /// Takes a new input in the old one's place.
    pub(super) fn open(&self, name: &str, body: Upload) -> Result<()> {
        if name.contains('/') {
            return Err(BAD_NAME.finding().value(name).into());
        }
        self.tasks.stop_all();
        let name = as_argument(name);
        let bytes = folder::store(&name, body.stated, body, MAX_FILE_BYTES)?;
        let mut state = self.state();
        let old = state.input.replace(Input { path: name.clone(), name: name.clone(), bytes });
        let upload = old.filter(Input::is_upload).map(|old| old.path);
        // Another database of the same name must not be read with this one's index.
        let beside = std::mem::take(&mut state.beside);
        for path in state.outputs.drain(..).chain(upload).chain(beside).filter(|path| *path != name) {
            // One that a stopped run still has open goes at exit.
            let _ = fs::remove_file(path);
        }
        (state.excerpt, state.work) = (None, None);
        Ok(())
    }

    /// Takes a file that the input needs beside it, as a CDS/ISIS database does.
    pub(super) fn put_beside(&self, name: &str, body: Upload) -> Result<()> {
        if name.contains('/') {
            return Err(BAD_NAME.finding().value(name).into());
        }
        let name = as_argument(name);
        folder::store(&name, body.stated, body, MAX_FILE_BYTES)?;
        let mut state = self.state();
        state.excerpt = None;
        state.beside.insert(name);
        Ok(())
    }

    /// Takes one of the items' files. The first part of its path is the folder that the user chose.
    pub(super) fn attach(&self, path: &str, body: Upload) -> Result<()> {
        folder::check_path(path)?;
        let wrong = || BAD_NAME.finding().value(path);
        let (top, rest) = path.split_once('/').ok_or_else(wrong)?;
        let top = as_argument(top);
        let (known, _, held) = self.state().files.clone().unwrap_or((top.clone(), 0, 0));
        if known != top {
            return Err(wrong().into());
        }
        if held.saturating_add(body.stated) > MAX_FOLDER_BYTES && body.stated <= MAX_FILE_BYTES {
            return Err(folder::too_large(&top, MAX_FOLDER_BYTES));
        }
        let room = MAX_FOLDER_BYTES.saturating_sub(held).min(MAX_FILE_BYTES);
        let bytes = folder::store(&format!("{top}/{rest}"), body.stated, body, room)?;
        let mut state = self.state();
        let (_, count, held) = state.files.get_or_insert((top, 0, 0));
        (*count, *held) = (*count + 1, *held + bytes);
        Ok(())
    }

    pub(super) fn detach(&self) -> Result<()> {
        self.tasks.stop_all();
        let folder = self.state().files.take();
        Ok(folder.map_or(Ok(()), |(name, ..)| fs::remove_dir_all(name))?)
    }

    /// Takes a crosswalk, or a file that one names.
    pub(super) fn give(&self, name: &str, bytes: Vec<u8>) -> Result<()> {
        let mappings = &mut self.state().mappings;
        let others = mappings.iter().filter(|(known, _)| *known != name);
        if others.map(|(_, bytes)| bytes.len()).sum::<usize>() + bytes.len() > MAX_TEXT_BYTES as usize {
            return Err(folder::too_large(name, MAX_TEXT_BYTES));
        }
        mappings.insert(name.to_owned(), bytes);
        Ok(())
    }
}

fn named_input(file: &Path) -> Result<Input> {
    let (found, path) = (fs::metadata(file)?, std::path::absolute(file)?);
    let name =
        file.file_name().filter(|_| found.is_file()).ok_or_else(|| Error::from(NOT_A_FILE.finding()))?;
    let path = path.to_str().ok_or_else(|| BAD_NAME.finding().value(&name.to_string_lossy()))?;
    Ok(Input { path: path.to_owned(), name: name.to_string_lossy().into_owned(), bytes: found.len() })
}

/// A name that a command would not take for an option, and that is none of the folder's hidden files.
pub(super) fn as_argument(name: &str) -> String {
    if name.starts_with(['-', '.']) { format!("_{name}") } else { name.to_owned() }
}
