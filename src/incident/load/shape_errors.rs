//! The errors for a document whose keys or shapes are not the schema's.

use super::grid;
use super::headers::Headers;
use crate::base::{Diagnostic, excerpt, suggest};
use crate::incident::schema::{Field, Shape};
use crate::input::{Entry, Node, NodeKind};

/// `path` is that of the record that lacks the key.
pub fn unknown_key(key: &str, fields: &'static [Field], path: &str) -> Diagnostic {
    let names: Vec<&str> = path.split('.').filter(|name| name.parse::<usize>().is_err()).collect();
    let headers = Headers::new(names.last().unwrap_or(&""), fields);
    let synonym = headers.claim(key).map(|claim| headers.slots[claim.slot].keys[0]);
    let synonym = synonym.filter(|synonym| fields.iter().any(|field| field.key == *synonym));
    let help = if names == [grid::LIST] && synonym.is_none() && grid::is_known_kind(key) {
        "each requirement is its own item, with kind and required: - { assignment: Division A, kind: Engine, required: 2 }".to_owned()
    } else {
        suggest(synonym.unwrap_or(key), fields.iter().map(|field| field.key))
    };
    let within =
        if path.is_empty() { String::new() } else { format!(" under {}", names.join(".")) };
    error!("there is no key \"{}\"{within}", excerpt(key)).help(help)
}

pub fn misshapen(node: &Node, field: &Field) -> Diagnostic {
    let (message, help) = match (field.shape, &node.kind) {
        (Shape::Record(fields), _) => {
            let keys: Vec<&str> = fields.iter().take(3).map(|field| field.key).collect();
            (
                "keys belong here".to_owned(),
                format!("indent keys such as {} beneath it", keys.join(", ")),
            )
        }
        (_, NodeKind::Map(_)) => (
            "text belongs here, not keys".into(),
            "put quotes around text that holds \": \" or starts with {".into(),
        ),
        _ => (
            "one value belongs here, not a list".into(),
            "write it on one line, or as several lines after a |".into(),
        ),
    };
    Diagnostic::error(message).help(help)
}

/// As in `E-1: { name: Engine 1 }` or `Safety Officer: Ann`, where no key even resembles an item's.
pub fn is_keyed_by_values(node: &Node, list: &str, fields: &'static [Field]) -> bool {
    let headers = Headers::new(list, fields);
    let is_value = |entry: &Entry| {
        !entry.key.starts_with(char::is_lowercase) && headers.claim(&entry.key).is_none()
    };
    !node.entries().is_empty() && node.entries().iter().all(is_value)
}

pub fn without_dashes(fields: &[Field]) -> Diagnostic {
    let keys: Vec<String> =
        fields.iter().take(2).map(|field| format!("{}: ...", field.key)).collect();
    error!("a list belongs here, not keys")
        .help(format!("start each item with a dash, as in: - {{ {} }}", keys.join(", ")))
}
