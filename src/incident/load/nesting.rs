//! Dotted columns of `extra`, such as `extra.gear.1.item`, as the records and lists that they spell.

use crate::incident::{Key, Record, Value};
use crate::input::limits;

/// Whether a key is a path. The dot of `Lic. No.` is only punctuation.
pub fn is_path(key: &str) -> bool {
    let is_step = |step: &str| !step.is_empty() && step == step.trim();
    key.contains('.') && key.split('.').all(is_step) && key.split('.').count() <= limits::NESTING
}

/// Adds values to `extra` by their paths.
pub fn add(extra: &mut Record, mut values: Vec<(Key, Value)>) {
    // `a.b` must come before `a.b.c`, or it would replace it.
    values.sort_by_key(|(path, _)| path.matches('.').count());
    for (path, value) in values {
        set(extra, &path, value);
    }
    make_lists(extra);
}

/// Where a single value is in the way, the rest of the path is one key.
fn set(record: &mut Record, path: &str, value: Value) {
    let step = path.split_once('.').and_then(|(key, rest)| match record.get(key) {
        None => Some((key, rest, Record::default())),
        Some(taken) => Some((key, rest, taken.as_record()?.clone())),
    });
    let Some((key, rest, mut inner)) = step else {
        return record.set(Key::from(path.to_owned()), value);
    };
    set(&mut inner, rest, value);
    record.set(Key::from(key.to_owned()), inner);
}

/// Makes a list of each record within `record` whose keys count up from 1.
fn make_lists(record: &mut Record) {
    for value in record.values_mut() {
        let Value::Record(inner) = value else { continue };
        make_lists(inner);
        let numbers = 1..=inner.iter().count();
        let items = numbers.map(|number| inner.get(&number.to_string()).cloned());
        if let Some(list) = items.collect::<Option<Value>>() {
            *value = list;
        }
    }
}
