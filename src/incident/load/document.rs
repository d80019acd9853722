//! A YAML or JSON document, checked against the schema.

use std::path::PathBuf;
use std::sync::Arc;

use super::files::resolve;
use super::headers::Headers;
use super::key_path::at_key;
use super::merge::overlay;
use super::{Loader, ROSTER, STATUS_LOG};
use crate::diagnostic::{Diagnostic, Place, Position, Severity, excerpt, suggest};
use crate::incident::dates::{Calendar, Survey};
use crate::incident::schema::{Field, Shape};
use crate::incident::{Key, Record, Value};
use crate::input::{Entry, Node, NodeKind, note_characters, read_picture};

const MOST_UNKNOWN_KEYS: usize = 1_000;

/// What holds throughout one document.
pub struct Document {
    /// What its paths are relative to.
    pub folder: PathBuf,
    pub calendar: Calendar,
}

impl Loader<'_> {
    pub(super) fn survey_document(
        &mut self,
        node: &Node,
        shape: Shape,
        folder: PathBuf,
    ) -> Document {
        let mut survey = Survey::default();
        add_times(node, shape, &mut survey);
        Document {
            folder,
            calendar: survey.conclude(self.options.dates, &mut self.years, self.diagnostics),
        }
    }

    /// `path` is the dotted key of the value itself.
    pub(super) fn value(
        &mut self,
        node: &Node,
        field: &Field,
        path: &str,
        document: &Document,
    ) -> Option<Value> {
        let place = || at_key(&node.place, path);
        self.keep_place(path, &node.place);
        match (field.shape, &node.kind) {
            (_, NodeKind::Empty) => None,
            (Shape::Free, _) => self.free(node, path),
            (Shape::List(item), _) => {
                self.list(node, &Field { shape: *item, ..*field }, path, document)
            }
            (Shape::Record(fields), NodeKind::Map(entries)) => {
                Some(self.record(entries, fields, path, document))
                    .filter(|record| !record.is_empty())
                    .map(Value::from)
            }
            (_, NodeKind::Text(text)) if text.is_empty() => None,
            (Shape::Picture, NodeKind::Text(text)) => {
                let path = resolve(&document.folder, text);
                self.incident.sources.push(path.clone());
                Some(Value::Picture(Arc::new(
                    self.diagnostics.keep(read_picture(&path, &place()))?,
                )))
            }
            (Shape::Text | Shape::Time | Shape::Flag, NodeKind::Text(text)) => {
                self.scalar(text, field, &document.calendar, &place)
            }
            _ => {
                self.diagnostics.push(misshapen(node, field).at(&place()));
                None
            }
        }
    }

    pub(super) fn record(
        &mut self,
        entries: &[Entry],
        fields: &'static [Field],
        path: &str,
        document: &Document,
    ) -> Record {
        let mut record = Record::default();
        for entry in entries {
            let (key, node) = match entry.key.split_once('.') {
                Some((key, rest)) => (key, &nested(rest, entry)),
                None => (entry.key.as_str(), &entry.value),
            };
            let Some(field) = fields.iter().find(|field| field.key == key) else {
                // Finding the nearest key is slow, and a wrong file has little else.
                if self.diagnostics.count(Severity::Error) < MOST_UNKNOWN_KEYS {
                    self.diagnostics.push(unknown_key(key, fields, path).at(&entry.place));
                }
                continue;
            };
            let path = if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
            if let Some(value) = self.value(node, field, &path, document) {
                for (inner, old, _) in
                    overlay(&mut record, Record::default().with(field.key, value))
                {
                    let message = format!(
                        "\"{inner}\" is given twice, the first time as \"{}\"",
                        excerpt(&old.printed())
                    );
                    self.diagnostics.push(
                        Diagnostic::error(message).at(&entry.place).help("keep one of the two"),
                    );
                }
            }
        }
        record
    }

    fn free(&mut self, node: &Node, path: &str) -> Option<Value> {
        let value: Value = match &node.kind {
            NodeKind::Empty => return None,
            NodeKind::Text(text) => {
                let is_extra = path.split('.').any(|key| key == "extra");
                let incident = &mut self.incident;
                let characters = if is_extra {
                    &mut incident.extra_characters
                } else {
                    &mut incident.characters
                };
                note_characters(characters, text, || at_key(&node.place, path));
                return (!text.is_empty()).then(|| text.as_str().into());
            }
            NodeKind::List(items) => {
                items.iter().filter_map(|item| self.free(item, path)).collect()
            }
            NodeKind::Map(entries) => {
                let field = |entry: &Entry| {
                    let path = format!("{path}.{}", entry.key);
                    self.keep_place(&path, &entry.place);
                    Some((Key::from(entry.key.clone()), self.free(&entry.value, &path)?))
                };
                Record::from(entries.iter().filter_map(field).collect::<Vec<_>>()).into()
            }
        };
        (!value.items().is_empty() && !value.as_record().is_some_and(Record::is_empty))
            .then_some(value)
    }

    /// Resources carry their own places.
    pub(super) fn keep_place(&mut self, path: &str, place: &Place) {
        if !path.starts_with(ROSTER) && !path.starts_with(STATUS_LOG) {
            let is_row = matches!(place.position, Some(Position::Row(_)));
            self.incident
                .places
                .insert(path.to_owned(), if is_row { place.clone() } else { at_key(place, path) });
        }
    }
}

/// `demob.planned: X` as what stands under `demob`.
fn nested(key: &str, entry: &Entry) -> Node {
    Node {
        place: entry.place.clone(),
        kind: NodeKind::Map(vec![Entry { key: key.to_owned(), ..entry.clone() }]),
    }
}

fn add_times(node: &Node, shape: Shape, survey: &mut Survey) {
    match (shape, node.as_text()) {
        (Shape::Time, Some(text)) => survey.add(text, || node.place.clone()),
        (Shape::List(item), _) => add_times(node, *item, survey),
        _ if matches!(node.kind, NodeKind::List(_)) => {
            node.items().iter().for_each(|item| add_times(item, shape, survey))
        }
        (Shape::Record(fields), _) => {
            for entry in node.entries() {
                let inner = entry.key.split('.').try_fold(Shape::Record(fields), Shape::of_key);
                inner.into_iter().for_each(|shape| add_times(&entry.value, shape, survey));
            }
        }
        _ => {}
    }
}

/// `path` is that of the record that lacks the key.
pub fn unknown_key(key: &str, fields: &'static [Field], path: &str) -> Diagnostic {
    let names: Vec<&str> = path.split('.').filter(|name| name.parse::<usize>().is_err()).collect();
    let headers = Headers::new(names.last().unwrap_or(&""), fields);
    let synonym = headers.claim(key).map(|claim| headers.slots[claim.slot].keys[0]);
    let synonym = synonym.filter(|synonym| fields.iter().any(|field| field.key == *synonym));
    let help = suggest(synonym.unwrap_or(key), fields.iter().map(|field| field.key));
    let within =
        if path.is_empty() { String::new() } else { format!(" under {}", names.join(".")) };
    Diagnostic::error(format!("there is no key \"{}\"{within}", excerpt(key))).help(help)
}

fn misshapen(node: &Node, field: &Field) -> Diagnostic {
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
