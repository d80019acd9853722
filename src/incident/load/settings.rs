//! `--set`: one value, put over whatever the files said.

use std::path::PathBuf;

use super::document::unknown_key;
use super::{Loader, ROSTER, STATUS_LOG, key_path};
use crate::diagnostic::{Diagnostic, Outcome, Place, excerpt};
use crate::incident::schema::{FILE, Field, Shape, record};
use crate::incident::{Key, Record, Value};
use crate::input::{Entry, Node, NodeKind, clean};

impl Loader<'_> {
    /// An empty `text` clears the value. A list's items are counted from 1.
    pub(super) fn set(&mut self, path: &str, text: &str) {
        let place = Place::file("--set");
        let node = Node { place: place.clone(), kind: NodeKind::Text(clean(text).into_owned()) };
        let keys: Vec<&str> = path.split('.').collect();
        if let ["packet", inner @ ..] = &keys[..] {
            let packet = self.incident.packet.get_or_insert(Node { place, kind: NodeKind::Empty });
            return set_node(packet, inner, node);
        }
        let field = field_at(&keys).map_err(|error| error.at(&place));
        let Some(field) = self.diagnostics.keep(field) else { return };
        let document = self.survey_document(&node, field.shape, PathBuf::new());
        // A list is replaced rather than added to, so it is read while the old one is out of sight.
        let mut data = std::mem::take(&mut self.incident.data);
        let value = self.value(&node, &field, &key_path::from_user(path), &document);
        let outcome = assign(Some(&data.clone().into()), &keys, value)
            .map_err(|error| error.at(&place.field(path)));
        if let Some(changed) = self.diagnostics.keep(outcome) {
            data = changed.as_ref().and_then(Value::as_record).cloned().unwrap_or_default();
        }
        self.incident.data = data;
    }
}

fn field_at(keys: &[&str]) -> Outcome<Field> {
    if let [list @ (ROSTER | STATUS_LOG), _, ..] = keys {
        return Err(Diagnostic::error(format!("--set cannot change one row of {list}"))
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
                return Err(Diagnostic::error(format!("{path} is a list")).help(help));
            }
            _ => {
                return Err(Diagnostic::error(format!("{path} has no keys beneath it"))
                    .help(format!("write --set {path}=VALUE")));
            }
        };
    }
    Ok(field)
}

/// `old` with `new` at `keys` within it.
fn assign(old: Option<&Value>, keys: &[&str], new: Option<Value>) -> Outcome<Option<Value>> {
    let [key, inner @ ..] = keys else { return Ok(new) };
    if let (Ok(number), None) = (key.parse::<usize>(), old.and_then(Value::as_record)) {
        let mut items = old.map_or(&[][..], Value::items).to_vec();
        let Some(index) = number.checked_sub(1).filter(|index| *index <= items.len()) else {
            let help = format!("count from 1; {} adds an item", items.len() + 1);
            return Err(Diagnostic::error(format!("the list has no item {number}")).help(help));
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

fn set_node(node: &mut Node, keys: &[&str], value: Node) {
    let [key, inner @ ..] = keys else {
        *node = value;
        return;
    };
    let mut entries = node.entries().to_vec();
    let index = entries.iter().position(|entry| entry.key == *key).unwrap_or_else(|| {
        let empty = Node { place: value.place.clone(), kind: NodeKind::Empty };
        entries.push(Entry { key: key.to_string(), place: value.place.clone(), value: empty });
        entries.len() - 1
    });
    set_node(&mut entries[index].value, inner, value);
    node.kind = NodeKind::Map(entries);
}
