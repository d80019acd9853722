//! Files are written under temporary names, and take their places only when all are ready.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::{Component, Path, PathBuf};

use same_file::is_same_file;
use tempfile::TempPath;

use super::{PDF_MARK, is_one_pdf, is_standard_output, temporary};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place};

/// Windows' codes for a file that another program holds open, has locked or has mapped.
const WINDOWS_FILE_IN_USE: [i32; 3] = [32, 33, 1224];

#[derive(Default)]
pub struct Staging {
    inputs: Vec<PathBuf>,
    files: Vec<Staged>,
}

struct Staged {
    /// As the user knows it.
    path: PathBuf,
    is_pdf: bool,
    body: Body,
}

enum Body {
    /// The target is where the path leads, so that a link is written through and not replaced.
    File { temporary: TempPath, target: PathBuf },
    /// For standard output, a pipe or a device, none of which a rename could replace.
    Stream(Vec<u8>),
}

impl Staging {
    pub fn protect(&mut self, input: &Path) {
        if !is_standard_output(input) {
            self.inputs.push(input.to_owned());
        }
    }

    pub fn append(&mut self, later: Self) {
        self.inputs.extend(later.inputs);
        self.files.extend(later.files);
    }

    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.path.as_path())
    }

    pub fn takes_standard_output(&self) -> bool {
        self.paths().any(is_standard_output)
    }

    pub fn add(
        &mut self,
        path: &Path,
        is_pdf: bool,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Outcome<()> {
        let body = Body::new(path, write).map_err(|cause| cannot_write(path, &cause))?;
        self.files.push(Staged { path: path.to_owned(), is_pdf, body });
        Ok(())
    }

    /// Returns the paths that were written. Every file is checked before the first one moves.
    pub fn commit(&mut self, diagnostics: &mut Diagnostics) -> Vec<PathBuf> {
        let files = std::mem::take(&mut self.files);
        for file in &files {
            diagnostics.keep(file.check(&self.inputs));
        }
        if diagnostics.has_errors() {
            return Vec::new();
        }
        let folders: BTreeSet<&Path> = files.iter().filter_map(Staged::waiting_folder).collect();
        folders.into_iter().for_each(temporary::clear_abandoned);
        files.into_iter().map_while(|file| diagnostics.keep(file.commit())).collect()
    }
}

impl Body {
    fn new(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        let is_special = existing.as_ref().is_some_and(|found| !found.is_file() && !found.is_dir());
        if is_standard_output(path) || is_special {
            let mut bytes = Vec::new();
            write(&mut bytes)?;
            return Ok(Self::Stream(bytes));
        }
        let target = resolve(path)?;
        // Missing folders are made at the commit, so that a failed run leaves none behind.
        let folder = target.ancestors().skip(1).find(|folder| folder.exists());
        let (file, temporary) = temporary::create(folder.ok_or(ErrorKind::NotFound)?)?;
        let mut buffered = BufWriter::new(&file);
        write(&mut buffered)?;
        buffered.flush()?;
        if let Some(earlier) =
            existing.filter(|found| found.is_file() && !found.permissions().readonly())
        {
            // A memory stick's file system has no permissions to carry over.
            file.set_permissions(earlier.permissions()).ok();
            // A power cut must not leave an empty file in the earlier one's place.
            file.sync_data()?;
        }
        Ok(Self::File { temporary, target })
    }
}

impl Staged {
    fn waiting_folder(&self) -> Option<&Path> {
        match &self.body {
            Body::File { temporary, .. } => temporary.parent(),
            Body::Stream(_) => None,
        }
    }

    fn check(&self, inputs: &[PathBuf]) -> Outcome<()> {
        match &self.body {
            Body::Stream(bytes) if is_standard_output(&self.path) => check_terminal(bytes),
            Body::Stream(_) => Ok(()),
            Body::File { target, .. } => {
                let is_target = |input: &PathBuf| {
                    input.is_file() && is_same_file(input, target).unwrap_or(false)
                };
                if target.exists() && inputs.iter().any(is_target) {
                    return Err(Diagnostic::error("the output would replace an input of this run")
                        .at(&place(&self.path))
                        .help("give -o another name or folder"));
                }
                if self.is_pdf && !is_one_pdf(&self.path) && holds_other_data(target) {
                    return Err(Diagnostic::error(
                        "a PDF would replace this file, which is not one",
                    )
                    .at(&place(&self.path))
                    .help("-o says where to write; give it a name that ends in .pdf"));
                }
                check_replaceable(target).map_err(|cause| cannot_write(&self.path, &cause))
            }
        }
    }

    fn commit(self) -> Outcome<PathBuf> {
        let done = match self.body {
            Body::File { temporary, target } => target
                .parent()
                .map_or(Ok(()), fs::create_dir_all)
                .and_then(|()| temporary.persist(&target).map_err(|failure| failure.error)),
            Body::Stream(bytes) if is_standard_output(&self.path) => {
                io::stdout().write_all(&bytes).and_then(|()| io::stdout().flush())
            }
            Body::Stream(bytes) => fs::write(&self.path, bytes),
        };
        match done {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
                Err(cannot_write(&self.path, &cause))
            }
            _ => Ok(self.path),
        }
    }
}

/// Where a path will lead once its missing folders are made, with no link or `..` left in it.
fn resolve(path: &Path) -> io::Result<PathBuf> {
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(path)?.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
        }
        if resolved.is_symlink() {
            resolved = resolved.canonicalize().unwrap_or(resolved);
        }
    }
    Ok(resolved)
}

/// As when a roster follows `-o` by mistake.
fn holds_other_data(path: &Path) -> bool {
    let mut opening = Vec::new();
    let read = |file: File| file.take(PDF_MARK.len() as u64).read_to_end(&mut opening);
    File::open(path).and_then(read).is_ok_and(|length| length > 0) && opening != PDF_MARK
}

fn check_terminal(bytes: &[u8]) -> Outcome<()> {
    if io::stdout().is_terminal() && str::from_utf8(bytes).is_err() {
        return Err(Diagnostic::error("this output is not text, so a terminal cannot show it")
            .help("give -o the name of a file, or pipe the output to a program"));
    }
    Ok(())
}

fn check_replaceable(target: &Path) -> io::Result<()> {
    match fs::metadata(target) {
        Ok(found) if found.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(found) if found.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        Ok(_) => open_to_replace(target).map(drop),
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(()),
        Err(cause) => Err(cause),
    }
}

/// Changes nothing, and fails where a viewer holds the file.
fn open_to_replace(target: &Path) -> io::Result<File> {
    let mut options = File::options();
    options.write(true);
    // A rename needs the right to delete, which even a viewer that allows writing may withhold.
    #[cfg(windows)]
    {
        const GENERIC_WRITE: u32 = 0x4000_0000;
        const DELETE: u32 = 0x0001_0000;
        std::os::windows::fs::OpenOptionsExt::access_mode(&mut options, GENERIC_WRITE | DELETE);
    }
    options.open(target)
}

fn place(path: &Path) -> Place {
    Place::file(if is_standard_output(path) {
        "standard output".into()
    } else {
        path.to_string_lossy()
    })
}

pub fn cannot_write(path: &Path, cause: &io::Error) -> Diagnostic {
    let in_use = cfg!(windows)
        && cause.raw_os_error().is_some_and(|code| WINDOWS_FILE_IN_USE.contains(&code));
    let (reason, remedy) = match cause.kind() {
        kind if in_use || kind == ErrorKind::ResourceBusy => (
            "another program has it open",
            "close it in your PDF viewer or spreadsheet program, and run this again",
        ),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            ("the disk is full", "free some space, or give -o a place on another disk")
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => (
            "it is read-only, locked or in a protected folder",
            "close it if it is open in a viewer, or give -o another place",
        ),
        ErrorKind::IsADirectory => {
            ("a folder has its name", "move that folder, or give -o another name")
        }
        ErrorKind::NotADirectory => {
            ("part of its path is a file, not a folder", "give -o another place")
        }
        ErrorKind::InvalidFilename => (
            "its name is too long or holds a character that is not allowed",
            "give -o a short name without < > : \" | ? or *",
        ),
        _ => (&*cause.to_string(), "give -o another place"),
    };
    Diagnostic::error(format!("cannot write the output: {reason}")).at(&place(path)).help(remedy)
}
