//! Ctrl+C, which ends the program without running any destructor.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};

use crate::base::lock;

/// A signal's handler may do no more than set a flag, and Windows has no way to wait for one.
const POLL_INTERVAL: Duration = Duration::from_millis(50);

static TRANSIENT: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
static BUSY: Mutex<()> = Mutex::new(());

/// Has Ctrl+C wait until the guard is dropped. Nothing may wait without limit meanwhile.
pub fn postpone() -> MutexGuard<'static, ()> {
    static HANDLER: Once = Once::new();
    HANDLER.call_once(|| {
        // Where this fails, a later run clears what this one leaves.
        let caught = Arc::new(AtomicUsize::new(0));
        let watched = Arc::clone(&caught);
        if thread::Builder::new().spawn(move || clean_up_when(&watched)).is_ok() {
            for signal in [SIGINT, SIGTERM] {
                signal_hook::flag::register_usize(signal, caught.clone(), signal as usize).ok();
            }
        }
    });
    lock(&BUSY)
}

/// Waits until a signal is `caught`, removes the files, and ends as the signal would have.
fn clean_up_when(caught: &AtomicUsize) {
    while caught.load(Ordering::Relaxed) == 0 {
        thread::sleep(POLL_INTERVAL);
    }
    let (_busy, paths) = (lock(&BUSY), lock(&TRANSIENT));
    for path in paths.iter() {
        fs::remove_file(path).ok();
    }
    signal_hook::low_level::emulate_default_handler(caught.load(Ordering::Relaxed) as i32).ok();
}

/// A file that Ctrl+C removes for as long as this lives. Make both under one [`postpone`].
pub struct Transient(PathBuf);

impl Transient {
    pub fn new(path: &Path) -> Self {
        lock(&TRANSIENT).insert(path.to_owned());
        Self(path.to_owned())
    }
}

impl Drop for Transient {
    fn drop(&mut self) {
        lock(&TRANSIENT).remove(&self.0);
    }
}
