//! Which values have reached a page. Only hashes are kept, so a long roster costs little.

use std::hash::BuildHasher;
use std::sync::{Arc, Mutex};

use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::base::{lock, words};
use crate::incident::schema::ResourceFields;
use crate::incident::{Record, Value};

/// The resource that a value was printed for, or the incident. One engine's printed status says
/// nothing of another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Owner(u64);

impl Owner {
    pub const INCIDENT: Self = Self(0);

    /// `None` unless these are a resource's fields, which always name its card.
    pub fn of(record: &Record) -> Option<Self> {
        let fields = Some(ResourceFields(record)).filter(|_| record.has(ResourceFields::CARD))?;
        Some(Self(FxBuildHasher.hash_one((fields.order(), fields.name()))))
    }
}

/// Has a set for each thread, so that none waits for another.
#[derive(Debug)]
pub struct Trace(Vec<Mutex<FxHashSet<u64>>>);

impl Trace {
    pub fn new() -> Arc<Self> {
        Arc::new(Self((0..rayon::current_num_threads()).map(|_| Mutex::default()).collect()))
    }

    /// Takes note of a value, or of a list's items, which a template has shown under `key`.
    pub(super) fn add(&self, owner: Owner, key: &str, value: &Value) {
        let mut marks = lock(&self.0[rayon::current_thread_index().unwrap_or(0) % self.0.len()]);
        for item in value.items() {
            let is_new = marks.insert(mark(owner, key, item));
            // A view may have put this text together from several values.
            if is_new && owner == Owner::INCIDENT {
                marks.extend(phrases(&item.printed()));
                // A view may also have turned a word into a key, as "Staging" ticks `staging_area`.
                marks.extend(phrases(key));
            }
        }
    }

    pub fn finish(&self) -> Shown {
        Shown(self.0.iter().map(|marks| std::mem::take(&mut *lock(marks))).collect())
    }
}

/// A finished [`Trace`].
pub struct Shown(Vec<FxHashSet<u64>>);

impl Shown {
    pub fn has(&self, owner: Owner, key: &str, value: &Value) -> bool {
        self.has_mark(mark(owner, key, value))
    }

    /// Whether its words stand, in their order, within the texts that belong to no resource.
    pub fn has_words_of(&self, value: &Value) -> bool {
        let phrases = phrases(&value.printed());
        let has_words = value.as_flag().is_none() && !phrases.is_empty();
        has_words && phrases.into_iter().all(|phrase| self.has_mark(phrase))
    }

    fn has_mark(&self, mark: u64) -> bool {
        self.0.iter().any(|marks| marks.contains(&mark))
    }
}

/// Views rename keys, so the key counts only for a yes or no, which says nothing without it.
fn mark(owner: Owner, key: &str, value: &Value) -> u64 {
    match value {
        Value::Flag(flag) => FxBuildHasher.hash_one((owner, key, flag)),
        Value::Time(moment) => FxBuildHasher.hash_one((owner, moment.sort_key())),
        Value::Picture(picture) => FxBuildHasher.hash_one(Arc::as_ptr(picture)),
        other => FxBuildHasher.hash_one((owner, other.as_text())),
    }
}

/// A mark for each word, and for each pair of neighbors.
fn phrases(text: &str) -> Vec<u64> {
    let words = words(text);
    words.windows(1).chain(words.windows(2)).map(|phrase| FxBuildHasher.hash_one(phrase)).collect()
}
