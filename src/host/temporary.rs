//! Files that last no longer than a run.

use std::fs::{self, DirEntry};
use std::io;
use std::path::Path;
use std::time::Duration;

use tempfile::TempPath;

use super::interrupt::Transient;

const PREFIX: &str = ".icsforms-";
const RANDOM_LETTERS: usize = 6;
const SUFFIX: &str = ".tmp";
/// Far longer than any run, so that a file this old belongs to none that is still going.
const ABANDONED_AFTER: Duration = Duration::from_hours(1);

/// Whatever is at this path is removed when it is dropped, or by Ctrl+C.
pub struct Temporary {
    path: TempPath,
    _transient: Transient,
}

impl Temporary {
    /// Has `make` put a file at a free name in `folder`. Postpone Ctrl+C first.
    pub fn new<T>(
        folder: &Path,
        make: impl FnMut(&Path) -> io::Result<T>,
    ) -> io::Result<(T, Self)> {
        let mut builder = tempfile::Builder::new();
        builder.prefix(PREFIX).rand_bytes(RANDOM_LETTERS).suffix(SUFFIX);
        let (made, path) = builder.make_in(folder, make)?.into_parts();
        Ok((made, Self { _transient: Transient::new(&path), path }))
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// Removes what a run that was cut off, as by a power cut, has left in `folder`.
pub fn clear_abandoned(folder: &Path) {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    for entry in entries.filter(|entry| is_temporary(entry) && is_old(entry)) {
        // One that stays does no harm, and the next run tries again.
        fs::remove_file(entry.path()).ok();
    }
}

fn is_temporary(entry: &DirEntry) -> bool {
    let name = entry.file_name();
    let letters = name.to_str().and_then(|name| name.strip_prefix(PREFIX)?.strip_suffix(SUFFIX));
    letters.is_some_and(|letters| letters.len() == RANDOM_LETTERS)
}

fn is_old(entry: &DirEntry) -> bool {
    let written = entry.metadata().and_then(|found| found.modified());
    written.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > ABANDONED_AFTER))
}
