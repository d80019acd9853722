//! The files that output is written to before it takes its name.

use std::fs::{self, DirEntry, File};
use std::io;
use std::path::Path;
use std::time::Duration;

use tempfile::TempPath;

const PREFIX: &str = ".icsforms-";
const RANDOM_LETTERS: usize = 6;
const SUFFIX: &str = ".tmp";
/// Far longer than any run, so that a file this old belongs to none that is still going.
const ABANDONED_AFTER: Duration = Duration::from_hours(1);

/// A new file in `folder`, which is removed when its path is dropped.
pub fn create(folder: &Path) -> io::Result<(File, TempPath)> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(PREFIX).rand_bytes(RANDOM_LETTERS).suffix(SUFFIX);
    // `File::create_new` gives ordinary permissions, where a temporary file's are private.
    Ok(builder.make_in(folder, |path| File::create_new(path))?.into_parts())
}

/// Removes what a run that was cut off, as by Ctrl+C, has left in `folder`.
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
