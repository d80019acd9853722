//! The whole incident as JSON, in which every scalar is a string.

use std::path::Path;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value as Json};

use super::{links, spelled};
use crate::incident::schema::{self, Field, Shape};
use crate::incident::{Incident, Record, Value};
use crate::input::{Node, NodeKind};

/// Files are named as seen from `folder`, where the export will lie.
pub fn json(incident: &Incident, resources: &[Record], folder: &Path) -> Vec<u8> {
    let ordered = |record, fields| Ordered { record, fields, folder };
    let Json::Object(mut data) = serde_json::json!(ordered(&incident.data, schema::FILE)) else {
        unreachable!("a record is written as an object")
    };
    let template = data.get_mut("cards").and_then(|cards| cards.get_mut("template"));
    if let (Some(template), Some(place)) = (template, incident.place("cards.template")) {
        let home = Path::new(&*place.file).parent().unwrap_or(Path::new(""));
        links::redirect(template, home, folder);
    }
    if let Some(mut packet) = incident.packet.as_ref().and_then(from_node) {
        links::redirect(&mut packet, &incident.packet_folder, folder);
        data.insert("packet".into(), packet);
    }
    let file = File {
        format: data.shift_remove("format"),
        incident: data.shift_remove("incident").unwrap_or_else(|| Map::new().into()),
        data,
        resources: resources.iter().map(|record| ordered(record, schema::RESOURCE)).collect(),
    };
    let mut bytes = serde_json::to_vec_pretty(&file).expect("every key is a string");
    bytes.push(b'\n');
    bytes
}

/// Scripts can count on `incident` and `resources`, even where they are empty.
#[derive(Serialize)]
struct File<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    format: Option<Json>,
    incident: Json,
    #[serde(flatten)]
    data: Map<String, Json>,
    resources: Vec<Ordered<'a>>,
}

/// A record with its keys in the schema's order, so that the order of columns leaves no trace.
struct Ordered<'a> {
    record: &'a Record,
    fields: &'static [Field],
    folder: &'a Path,
}

struct Shaped<'a> {
    value: &'a Value,
    shape: Shape,
    folder: &'a Path,
}

impl Serialize for Ordered<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.fields.iter().filter_map(|field| {
            let value = self.record.get(field.key)?;
            Some((field.key, Shaped { value, shape: field.shape, folder: self.folder }))
        }))
    }
}

impl Serialize for Shaped<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let folder = self.folder;
        let inner = |value, shape| Shaped { value, shape, folder };
        match (self.value, self.shape) {
            (Value::Record(record), Shape::Record(fields)) => {
                Ordered { record, fields, folder }.serialize(serializer)
            }
            (Value::Record(record), free) => serializer
                .collect_map(record.iter().map(|(key, value)| (&**key, inner(value, free)))),
            (Value::List(items), Shape::List(&shape) | shape) => {
                serializer.collect_seq(items.iter().map(|item| inner(item, shape)))
            }
            (Value::Picture(picture), _) => {
                serializer.serialize_str(&links::seen_from(folder, &picture.path))
            }
            (single, _) => serializer.serialize_str(&spelled(single)),
        }
    }
}

fn from_node(node: &Node) -> Option<Json> {
    match &node.kind {
        NodeKind::Empty => None,
        NodeKind::Text(text) => Some(text.as_str().into()),
        NodeKind::List(items) => Some(items.iter().filter_map(from_node).collect()),
        NodeKind::Map(entries) => {
            let entries = entries.iter();
            Some(entries.filter_map(|entry| Some((&entry.key, from_node(&entry.value)?))).collect())
        }
    }
}
