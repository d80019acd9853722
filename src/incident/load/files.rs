//! Finds and opens the files of an incident, each only once.

use std::path::{Path, PathBuf};

use super::Loader;
use crate::diagnostic::{Diagnostic, Place};
use crate::input::{self, Source, limits};

/// A file, and perhaps one of its sheets, as `book.xlsx#Sheet` names them.
pub struct Reference {
    pub path: PathBuf,
    pub sheet: Option<String>,
}

/// The same for every spelling of one file and sheet.
pub type Identity = (PathBuf, Option<String>);

impl Reference {
    pub fn new(text: &str, folder: &Path) -> Self {
        let whole = resolve(folder, text);
        match text
            .rsplit_once('#')
            .filter(|(file, _)| input::names_data_file(file) && !whole.exists())
        {
            Some((file, sheet)) => {
                Self { path: resolve(folder, file), sheet: Some(sheet.to_owned()) }
            }
            None => Self { path: whole, sheet: None },
        }
    }

    pub fn identity(&self) -> Identity {
        (self.path.canonicalize().unwrap_or_else(|_| self.path.clone()), self.sheet.clone())
    }
}

/// A path that a file in `folder` holds. One written on Windows works everywhere.
pub fn resolve(folder: &Path, text: &str) -> PathBuf {
    let as_typed = folder.join(text);
    if as_typed.exists() { as_typed } else { folder.join(text.replace('\\', "/")) }
}

pub fn folder_of(file: &Path) -> PathBuf {
    file.parent().unwrap_or(Path::new("")).to_owned()
}

impl Loader<'_> {
    /// Opens a file for the list at `path`, unless it has been read for that already. A file that
    /// opens is to be closed with [`Loader::close`].
    pub(super) fn open(
        &mut self,
        reference: &Reference,
        path: &str,
        named_at: Option<&Place>,
    ) -> Option<Source> {
        let identity = reference.identity();
        let placed = |error: Diagnostic| error.or_at(named_at);
        if self.open_files.contains(&identity) {
            let message = format!("\"{}\" includes itself", reference.path.display());
            self.diagnostics
                .push(placed(Diagnostic::error(message).help("name the file that holds the list")));
            return None;
        }
        if self.open_files.len() > limits::NESTING {
            self.diagnostics
                .push(placed(limits::exceeded(limits::NESTING, "files that include one another")));
            return None;
        }
        let is_shared = path == super::ROSTER || path == super::STATUS_LOG;
        if !self.files_read.insert((identity.clone(), path.to_owned())) && is_shared {
            return None;
        }
        let source = self.read_source(reference, placed)?;
        self.open_files.push(identity);
        Some(source)
    }

    pub(super) fn close(&mut self) {
        self.open_files.pop();
    }

    pub(super) fn read_source(
        &mut self,
        Reference { path, .. }: &Reference,
        placed: impl Fn(Diagnostic) -> Diagnostic,
    ) -> Option<Source> {
        self.incident.sources.push(path.clone());
        let bytes = self.diagnostics.keep(input::read_bytes(path).map_err(placed))?;
        Source::new(path, bytes, self.options.tables.encoding, self.diagnostics)
    }
}
