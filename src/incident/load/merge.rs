//! How several inputs add up, and the single values that are put over them all.

use super::shape_errors::unknown_key;
use super::{ROSTER, STATUS_LOG};
use crate::base::{Action, Diagnostic, Result, Span, excerpt};
use crate::incident::schema::{FILE, Field, Shape, record};
use crate::incident::{Key, Record, Value};
use crate::input::{Entry, Node, NodeKind};

/// A dotted key, with the value that it had and the one that replaced it.
pub type Replacement = (String, Value, Value);

/// Puts `later`'s values over those of `record`, at every depth.
pub fn overlay(record: &mut Record, later: Record) -> Vec<Replacement> {
    later.iter().flat_map(|(key, value)| overlay_key(record, key, value)).collect()
}

pub fn overlay_key(record: &mut Record, key: &Key, value: &Value) -> Vec<Replacement> {
    let mut changes = Vec::new();
    let merged = match (record.get(key), value) {
        (Some(Value::Record(inner)), Value::Record(later)) => {
            let mut inner = inner.clone();
            let within = |(path, old, new): Replacement| (format!("{key}.{path}"), old, new);
            changes.extend(overlay(&mut inner, later.clone()).into_iter().map(within));
            inner.into()
        }
        (old, _) => {
            changes.extend(
                old.filter(|old| *old != value)
                    .map(|old| (key.to_string(), old.clone(), value.clone())),
            );
            value.clone()
        }
    };
    record.set(key.clone(), merged);
    changes
}

/// The note for a value that a later file replaces. An unused column's values are not quoted.
pub fn describe((path, old, new): &Replacement, whose: &str, span: &Span) -> Diagnostic {
    let (old, new) = (excerpt(&old.printed()), excerpt(&new.printed()));
    let message = match old.is_empty() || path.starts_with("extra.") {
        true => format!("{path}{whose} replaces the earlier one"),
        false => format!("{path}{whose} is \"{new}\" here, which replaces the earlier \"{old}\""),
    };
    Diagnostic::note(message).at(span)
}

#[derive(Clone, Debug)]
pub struct Override {
    /// Dotted, with a list's items counted from 1.
    pub path: String,
    /// Empty text clears the value.
    pub text: String,
    pub span: Span,
}

pub fn field_at(keys: &[&str]) -> Result<Field> {
    if let [list @ (ROSTER | STATUS_LOG), _, ..] = keys {
        return Err(error!("one row of {list} cannot be changed this way")
            .help("edit the roster, or give the changed row in a second file after it"));
    }
    let mut field = record("", FILE, "");
    for (depth, key) in keys.iter().enumerate() {
        let path = keys[..depth].join(".");
        field = match field.shape {
            Shape::Record(fields) => *fields
                .iter()
                .find(|field| field.key == *key)
                .ok_or_else(|| unknown_key(key, fields, &path))?,
            Shape::Free => field,
            Shape::List(item) if key.parse::<usize>().is_ok() => Field { shape: *item, ..field },
            Shape::List(_) => {
                let help =
                    format!("say which item, counting from 1, such as {path}.1.{}", excerpt(key));
                return Err(error!("{path} is a list").help(help));
            }
            _ => {
                return Err(error!("{path} has no keys beneath it")
                    .offer("give it one value", Action::Set(path)));
            }
        };
    }
    Ok(field)
}

/// `old` with `new` at `keys` within it.
pub fn assign(old: Option<&Value>, keys: &[&str], new: Option<Value>) -> Result<Option<Value>> {
    let [key, inner @ ..] = keys else { return Ok(new) };
    if let (Ok(number), None) = (key.parse::<usize>(), old.and_then(Value::as_record)) {
        let mut items = Value::items_of(old).to_vec();
        let Some(index) = number.checked_sub(1).filter(|index| *index <= items.len()) else {
            let help = format!("count from 1; {} adds an item", items.len() + 1);
            return Err(error!("the list has no item {number}").help(help));
        };
        let item = assign(items.get(index), inner, new)?;
        items.splice(index..items.len().min(number), item);
        return Ok((!items.is_empty()).then(|| items.into_iter().collect()));
    }
    let mut record: Record = old.and_then(Value::as_record).cloned().unwrap_or_default();
    match assign(record.get(key), inner, new)? {
        Some(value) => record.set(Key::from(key.to_string()), value),
        None => {
            record.remove(key);
        }
    }
    Ok((!record.is_empty()).then(|| record.into()))
}

pub fn set_node(node: &mut Node, keys: &[&str], value: Node) {
    let [key, inner @ ..] = keys else {
        *node = value;
        return;
    };
    let mut entries = node.entries().to_vec();
    let index = entries.iter().position(|entry| entry.key == *key).unwrap_or_else(|| {
        let empty = Node { span: value.span.clone(), kind: NodeKind::Empty };
        entries.push(Entry { key: (*key).into(), span: value.span.clone(), value: empty });
        entries.len() - 1
    });
    set_node(&mut entries[index].value, inner, value);
    node.kind = NodeKind::Map(entries);
}
