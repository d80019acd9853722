//! The latest state of the workspace, which can be read while the next one is being made.

use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use serde::Serialize;
use serde_json::{Value, json};

use super::proofs::Proof;
use crate::base::lock;
use crate::documents::Advance;

/// How often a waiting page hears of work in progress.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(300);
/// A page that has been closed is waited for no longer than this.
const MAX_WAIT: Duration = Duration::from_secs(20);

#[derive(Default)]
pub struct Board {
    posting: Mutex<Posting>,
    changed: Condvar,
}

#[derive(Default)]
struct Posting {
    /// 0 until something is posted.
    version: u64,
    state: Value,
    proofs: Vec<Arc<Proof>>,
    work: Option<Work>,
}

#[derive(Serialize)]
struct Work {
    label: String,
    done: usize,
    total: Option<usize>,
}

impl Board {
    pub fn post(&self, state: Value, proofs: Vec<Arc<Proof>>) {
        let mut posting = lock(&self.posting);
        *posting = Posting { version: posting.version + 1, state, proofs, work: None };
        self.changed.notify_all();
    }

    pub fn proofs(&self) -> Vec<Arc<Proof>> {
        lock(&self.posting).proofs.clone()
    }

    /// Shows a piece of work until the next posting. Of several at once, the last to advance shows.
    pub fn follow(self: &Arc<Self>, label: String, total: Option<usize>) -> Advance {
        let (board, done) = (Arc::clone(self), Mutex::new(0));
        let advance = move |steps| {
            let mut done = lock(&done);
            *done += steps;
            lock(&board.posting).work = Some(Work { label: label.clone(), done: *done, total });
        };
        advance(0);
        Box::new(advance)
    }

    /// Waits until there is something to tell a page that has the `known` version, and gives JSON.
    pub fn news(&self, known: u64) -> String {
        let (asked, mut posting) = (Instant::now(), lock(&self.posting));
        while posting.version == known && asked.elapsed() < MAX_WAIT {
            let waited = self.changed.wait_timeout(posting, PROGRESS_INTERVAL);
            posting = waited.unwrap_or_else(PoisonError::into_inner).0;
            if posting.work.is_some() {
                break;
            }
        }
        let state = (posting.version != known).then_some(&posting.state);
        json!({ "version": posting.version, "state": state, "work": posting.work }).to_string()
    }
}
