//! Files are written under temporary names, and take their places only when all are ready.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use same_file::is_same_file;

use super::disk::resolve;
use super::interrupt;
use super::moves::{Deadline, FileMove, check_replaceable, is_in_use};
use super::temporary::{Temporary, clear_abandoned};
use crate::base::{Action, Diagnostic, Diagnostics, Result, Span, is_pdf, is_standard_stream};

/// The first bytes of every PDF.
pub const PDF_MARK: &[u8] = b"%PDF-";

#[derive(Default)]
pub struct Staging {
    files: Vec<Staged>,
    /// The files that kept the commit from happening, until they can be replaced.
    pub blocked_by: Vec<PathBuf>,
}

struct Staged {
    /// As the user knows it.
    path: PathBuf,
    is_pdf: bool,
    body: Body,
}

enum Body {
    /// The target is where the path leads, so that a link is written through and not replaced.
    File { new: Temporary, target: PathBuf },
    /// For standard output, a pipe or a device, none of which a rename could replace.
    Stream(Vec<u8>),
    /// The file that is at the path now, on its way to this one.
    SetAside(PathBuf),
}

impl Staging {
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.path.as_path())
    }

    pub fn takes_standard_output(&self) -> bool {
        self.paths().any(is_standard_stream)
    }

    pub fn add(
        &mut self,
        path: &Path,
        is_pdf: bool,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let body = Body::new(path, write).map_err(|cause| cannot_write(path, &cause))?;
        self.files.push(Staged { path: path.to_owned(), is_pdf, body });
        Ok(())
    }

    /// Moves the file at `path` out of the way, before any is written.
    pub fn set_aside(&mut self, path: &Path, to: &Path) {
        let body = Body::SetAside(to.to_owned());
        self.files.insert(0, Staged { path: path.to_owned(), is_pdf: true, body });
    }

    /// Returns the paths that were written or set aside to. Every file is checked before the first
    /// one moves, and a move that fails even so takes back those before it.
    pub fn commit(
        &mut self,
        inputs: &BTreeSet<PathBuf>,
        diagnostics: &mut Diagnostics,
    ) -> Vec<PathBuf> {
        let files = std::mem::take(&mut self.files);
        let deadline = Deadline::soon();
        for file in &files {
            if diagnostics.keep(file.check(inputs)).is_some()
                && let Some(obstacle) = file.obstacle()
                && let Err(cause) = deadline.retry(|| check_replaceable(obstacle))
            {
                diagnostics.push(cannot_write(&file.path, &cause));
                self.blocked_by.push(obstacle.to_owned());
            }
        }
        if diagnostics.has_errors() {
            return Vec::new();
        }
        let folders: BTreeSet<&Path> = files.iter().filter_map(Staged::waiting_folder).collect();
        folders.into_iter().for_each(clear_abandoned);
        // Ctrl+C must not leave half of the files new, but can always end a wait for a pipe.
        let are_renamed = files.iter().all(|file| file.waiting_folder().is_some());
        let _postponed = are_renamed.then(interrupt::postpone);
        let mut made: Vec<(&Path, Option<FileMove>)> = Vec::new();
        for file in &files {
            match file.commit() {
                Ok(moved) => made.push((file.destination(), moved)),
                Err(cause) => {
                    diagnostics.push(cannot_write(file.destination(), &cause));
                    let obstacle = file.obstacle().filter(|_| is_in_use(&cause));
                    self.blocked_by.extend(obstacle.map(Path::to_owned));
                    // Last first, since a file may have taken the place of one that was set aside.
                    made.reverse();
                    made.retain(|(_, moved)| {
                        !moved.as_ref().is_some_and(|it| take_back(it, diagnostics))
                    });
                    break;
                }
            }
        }
        made.into_iter().map(|(path, _)| path.to_owned()).collect()
    }
}

/// Returns whether the move is undone.
fn take_back(moved: &FileMove, diagnostics: &mut Diagnostics) -> bool {
    let is_undone = moved.undo().is_ok();
    if !is_undone && let Some(path) = moved.rescue() {
        let warning = warning!("an earlier file could not be put back, and now has this name");
        diagnostics.push(warning.at(&span(&path)).help("rename it if you still want it"));
    }
    is_undone
}

impl Body {
    fn new(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        let is_special = existing.as_ref().is_some_and(|found| !found.is_file() && !found.is_dir());
        if is_standard_stream(path) || is_special {
            let mut bytes = Vec::new();
            write(&mut bytes)?;
            return Ok(Self::Stream(bytes));
        }
        let target = resolve(path)?;
        // Missing folders are made at the commit, so that a failed run leaves none behind.
        let folder = target.ancestors().skip(1).find(|folder| folder.exists());
        let (file, new) = {
            let _postponed = interrupt::postpone();
            // `File::create_new` gives ordinary permissions, where a temporary file's are private.
            Temporary::new(folder.ok_or(ErrorKind::NotFound)?, |path| File::create_new(path))?
        };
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
        Ok(Self::File { new, target })
    }
}

impl Staged {
    fn waiting_folder(&self) -> Option<&Path> {
        match &self.body {
            Body::File { new, .. } => new.path().parent(),
            Body::Stream(_) => None,
            Body::SetAside(_) => self.path.parent(),
        }
    }

    fn check(&self, inputs: &BTreeSet<PathBuf>) -> Result<()> {
        match &self.body {
            Body::Stream(bytes) if is_standard_stream(&self.path) => check_terminal(bytes),
            Body::Stream(_) | Body::SetAside(_) => Ok(()),
            Body::File { target, .. } => {
                let is_target = |input: &PathBuf| {
                    input.is_file() && is_same_file(input, target).unwrap_or(false)
                };
                if target.exists() && inputs.iter().any(is_target) {
                    return Err(error!("the output would replace an input of this run")
                        .at(&span(&self.path))
                        .offer("choose another name or folder", Action::Output));
                }
                if self.is_pdf && !is_one_pdf(&self.path) && holds_other_data(target) {
                    return Err(error!("a PDF would replace this file, which is not one")
                        .at(&span(&self.path))
                        .offer("write to a name that ends in .pdf", Action::Output));
                }
                Ok(())
            }
        }
    }

    /// Where a file that is in the way would be.
    fn obstacle(&self) -> Option<&Path> {
        match &self.body {
            Body::File { target, .. } => Some(target),
            Body::Stream(_) => None,
            Body::SetAside(_) => Some(&self.path),
        }
    }

    /// Where it is to be found afterwards.
    fn destination(&self) -> &Path {
        if let Body::SetAside(to) = &self.body { to } else { &self.path }
    }

    /// `None` for a stream, which cannot be taken back.
    fn commit(&self) -> io::Result<Option<FileMove>> {
        let sent = match &self.body {
            Body::File { new, target } => return FileMove::replace(new, target.clone()).map(Some),
            Body::SetAside(to) => return FileMove::rename(self.path.clone(), to.clone()).map(Some),
            Body::Stream(bytes) if is_standard_stream(&self.path) => {
                io::stdout().write_all(bytes).and_then(|()| io::stdout().flush())
            }
            Body::Stream(bytes) => fs::write(&self.path, bytes),
        };
        match sent {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(cause),
            _ => Ok(None),
        }
    }
}

/// As when a roster follows `-o` by mistake.
fn holds_other_data(path: &Path) -> bool {
    let mut opening = Vec::new();
    let read = |file: File| file.take(PDF_MARK.len() as u64).read_to_end(&mut opening);
    File::open(path).and_then(read).is_ok_and(|length| length > 0) && opening != PDF_MARK
}

fn check_terminal(bytes: &[u8]) -> Result<()> {
    if io::stdout().is_terminal() && str::from_utf8(bytes).is_err() {
        return Err(error!("this output is not text, so a terminal cannot show it")
            .offer("pipe it to a program, or write to a file", Action::Output));
    }
    Ok(())
}

fn span(path: &Path) -> Span {
    Span::file(if is_standard_stream(path) {
        "standard output".into()
    } else {
        path.to_string_lossy()
    })
}

pub fn cannot_write(path: &Path, cause: &io::Error) -> Diagnostic {
    let (reason, remedy) = match cause.kind() {
        _ if is_in_use(cause) => (
            "another program has it open",
            "close it in your PDF viewer or spreadsheet program, or write to another name",
        ),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            ("the disk is full", "free some space, or choose a place on another disk")
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => (
            "it is read-only, locked or in a protected folder",
            "close it if it is open in a viewer, or choose another place",
        ),
        ErrorKind::IsADirectory => {
            ("a folder has its name", "move that folder, or choose another name")
        }
        ErrorKind::NotADirectory => {
            ("part of its path is a file, not a folder", "choose another place")
        }
        ErrorKind::InvalidFilename => (
            "its name is too long or holds a character that is not allowed",
            "choose a short name without < > : \" | ? or *",
        ),
        _ => (&*cause.to_string(), "choose another place"),
    };
    error!("cannot write the output: {reason}").at(&span(path)).offer(remedy, Action::Output)
}

/// Whether an output's path names one PDF, for a command that can also write a folder of them.
pub fn is_one_pdf(path: &Path) -> bool {
    is_standard_stream(path) || is_pdf(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_move_that_fails_takes_back_those_before_it() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        let mut staging = Staging::default();
        for name in ["replaced", "set aside"] {
            fs::write(path(name), "old").unwrap();
        }
        for name in ["replaced", "created", "failing"] {
            staging.add(&path(name), false, |file| file.write_all(b"new")).unwrap();
        }
        let Body::File { new, .. } = &staging.files[2].body else { panic!("it is no file") };
        fs::remove_file(new.path()).unwrap();
        staging.set_aside(&path("set aside"), &path("elsewhere"));

        let mut diagnostics = Diagnostics::default();
        assert!(staging.commit(&BTreeSet::new(), &mut diagnostics).is_empty());
        assert!(diagnostics.has_errors());
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
        assert_eq!(fs::read_to_string(path("replaced")).unwrap(), "old");
        assert_eq!(fs::read_to_string(path("set aside")).unwrap(), "old");
    }

    #[test]
    fn an_earlier_file_that_cannot_be_put_back_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("list.pdf");
        fs::write(&path, "old").unwrap();
        let mut staging = Staging::default();
        staging.add(&path, false, |file| file.write_all(b"new")).unwrap();
        let moved = staging.files[0].commit().unwrap().unwrap();
        fs::remove_file(&path).unwrap();
        fs::create_dir(&path).unwrap();

        let mut diagnostics = Diagnostics::default();
        assert!(!take_back(&moved, &mut diagnostics));
        drop(moved);
        assert_eq!(diagnostics.len(), 1);
        assert_eq!(fs::read_to_string(folder.path().join("earlier-1-list.pdf")).unwrap(), "old");
    }
}
