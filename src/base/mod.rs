//! What every other folder shares.

#[macro_use]
mod diagnostic;
pub mod embedded;
pub mod fold;
mod geometry;
pub mod limits;
mod pages;
mod text;
mod world;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub use diagnostic::{Action, *};
pub use geometry::*;
pub use pages::PageRanges;
pub use text::*;
pub use world::*;

/// Frees `value` on another thread, which the end of the program does not wait for. Freeing a
/// large roster takes a good part of the time that making it did.
pub fn discard(value: impl Send + 'static) {
    rayon::spawn(|| drop(value));
}

/// Ignores poisoning, so that one thread's panic does not fail all those after it.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A choice that users make by name, in a file or in a front end.
pub trait Named: Copy + PartialEq + 'static {
    const NAMES: &[(&str, Self)];

    fn all() -> impl Iterator<Item = Self> {
        Self::NAMES.iter().map(|(_, choice)| *choice)
    }

    fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, choice)| *choice == self).map_or("", |(name, _)| name)
    }

    fn named(text: &str) -> Option<Self> {
        Self::NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|found| found.1)
    }
}

thread_local! {
    static IS_CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// Runs another crate's code that panics on some damaged files.
pub fn catch_panic<T>(run: impl FnOnce() -> T) -> Option<T> {
    let was_catching = IS_CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(run));
    IS_CATCHING.set(was_catching);
    result.ok()
}

/// Whether a panic on this thread will be caught, so that a front end need not show it.
pub fn is_catching_panic() -> bool {
    IS_CATCHING.get()
}
