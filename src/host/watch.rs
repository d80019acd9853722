//! Noticing that a file which was read has been saved again, or that an output has been let go.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use super::Disk;
use super::moves::check_replaceable;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stamp {
    Missing,
    /// It would not open, as on Windows while another program saves it.
    Locked,
    /// Its time and length.
    Saved(SystemTime, u64),
}

impl Stamp {
    pub fn of(path: &Path) -> Self {
        let found = path.metadata().and_then(|found| Ok((found.modified()?, found.len())));
        found.map_or(Self::Missing, |(time, length)| Self::Saved(time, length))
    }

    /// Only a locked file is opened, since opening one can get in the way of saving it.
    fn renewed(self, path: &Path) -> Self {
        if self == Self::Locked && File::open(path).is_err() { self } else { Self::of(path) }
    }
}

/// The inputs of a series of runs.
#[derive(Default)]
pub struct Watch {
    /// A run that fails early does not reach every file, so those of earlier runs stay.
    as_read: BTreeMap<PathBuf, Stamp>,
    last_seen: Vec<Stamp>,
    /// The outputs that the last run could not replace.
    blocked_by: Vec<PathBuf>,
}

impl Watch {
    /// How long to leave between calls of [`Watch::poll`].
    pub const INTERVAL: Duration = Duration::from_millis(100);

    /// Takes note of what a run has read. Returns whether there is anything to watch.
    pub fn add(&mut self, disk: &Disk) -> bool {
        self.as_read.iter_mut().for_each(|(path, as_read)| *as_read = Stamp::of(path));
        self.as_read.extend(disk.stamps());
        self.last_seen.clear();
        self.blocked_by = disk.blocked_by.get().cloned().unwrap_or_default();
        !self.as_read.is_empty()
    }

    /// Whether an input has been saved. One that has changed since the last call is half saved.
    pub fn poll(&mut self) -> bool {
        let now: Vec<Stamp> = self.as_read.iter().map(|(path, old)| old.renewed(path)).collect();
        let is_saved = now == self.last_seen && !now.iter().eq(self.as_read.values());
        self.last_seen = now;
        is_saved
    }

    pub fn is_blocked(&self) -> bool {
        !self.blocked_by.is_empty()
    }

    /// Returns once an input is saved, or all that blocked the last run can be replaced.
    pub fn wait(&mut self) {
        let is_free = |path: &PathBuf| check_replaceable(path).is_ok();
        while !(self.poll() || self.is_blocked() && self.blocked_by.iter().all(is_free)) {
            sleep(Self::INTERVAL);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::base::World;

    #[test]
    fn a_save_counts_once_it_is_over_even_if_it_came_during_the_run() {
        let folder = tempfile::tempdir().unwrap();
        let (path, disk) = (folder.path().join("roster.csv"), Disk::default());
        fs::write(&path, "name").unwrap();
        disk.file(&path, 100).unwrap();
        fs::write(&path, "name\nA").unwrap();

        let mut watch = Watch::default();
        assert!(watch.add(&disk));
        assert!(!watch.poll());
        fs::write(&path, "name\nAda").unwrap();
        assert!(!watch.poll());
        assert!(watch.poll());

        watch.add(&Disk::default());
        assert!(!watch.poll() && !watch.poll());
    }

    #[test]
    fn a_file_that_was_locked_counts_as_saved_once_it_opens() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let as_read = [(file.path().to_owned(), Stamp::Locked)].into();
        let mut watch = Watch { as_read, ..Watch::default() };
        assert!(!watch.poll() && watch.poll());
    }
}
