//! `--watch`: runs a command again whenever one of its inputs is saved.
//!
//! It polls, because that also works on network shares and with editors that save by renaming.

use std::path::PathBuf;
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use super::Session;
use super::report::{ReportArgs, Status, announce};
use crate::diagnostic::Outcome;

const POLL_INTERVAL: Duration = Duration::from_millis(200);

/// A file's time and length, or `None` while it is missing.
type Stamp = Option<(SystemTime, u64)>;

/// Ends only if there is nothing to watch. A run that fails waits for the correction.
pub fn repeat(options: ReportArgs, run: impl Fn(&mut Session) -> Outcome<()>) -> Status {
    let mut inputs: Vec<PathBuf> = Vec::new();
    let mut opened = false;
    loop {
        let started = SystemTime::now();
        let mut session = Session::new(options);
        let outcome = run(&mut session);
        if opened {
            session.open_when_done(None);
        }
        // A run that fails early does not reach every file, so the earlier ones stay watched.
        inputs.extend_from_slice(session.inputs());
        inputs.sort();
        inputs.dedup();
        let as_read = stamps(&inputs);
        let status = session.finish(outcome);
        if status == Status::Misused || inputs.is_empty() {
            return status;
        }
        opened |= status == Status::Done;
        announce("Waiting for an input to be saved. Press Ctrl+C to stop.");
        wait_for_save(&inputs, &as_read, started);
    }
}

fn wait_for_save(inputs: &[PathBuf], as_read: &[Stamp], run_started: SystemTime) {
    let run = run_started..SystemTime::now();
    let saved_during_run = as_read.iter().flatten().any(|(saved, _)| run.contains(saved));
    let mut last = stamps(inputs);
    loop {
        sleep(POLL_INTERVAL);
        let now = stamps(inputs);
        // A file that is still changing is only half saved.
        if now == last && (saved_during_run || now != as_read) {
            return;
        }
        last = now;
    }
}

fn stamps(inputs: &[PathBuf]) -> Vec<Stamp> {
    let stamp = |path: &PathBuf| {
        let found = path.metadata().ok()?;
        Some((found.modified().ok()?, found.len()))
    };
    inputs.iter().map(stamp).collect()
}
