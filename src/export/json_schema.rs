//! A JSON Schema of the incident file, with which editors complete and check its keys.

use serde_json::{Map, Value as Json, json};

use crate::incident::CardKind;
use crate::incident::schema::{FILE, Field, STATUSES, Shape};

/// An editor takes `0700` for a number and `no` for a boolean, although both are read as text.
const SCALARS: [&str; 4] = ["string", "number", "boolean", "null"];

pub fn json_schema() -> String {
    let mut schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "An icsforms incident file",
    });
    schema.as_object_mut().expect("it is written as an object").extend(record(FILE));
    format!("{schema:#}\n")
}

fn record(fields: &[Field]) -> Map<String, Json> {
    let properties = fields.iter().map(|field| (field.key, property(field))).collect();
    Map::from_iter([
        ("type".into(), json!(["object", "null"])),
        ("additionalProperties".into(), false.into()),
        ("properties".into(), properties),
    ])
}

fn property(field: &Field) -> Json {
    let mut property = of_shape(field.shape);
    property["description"] = field.about.into();
    property["examples"] = match (field.key, field.shape) {
        ("status", _) => json!(STATUSES),
        ("card", _) => json!(CardKind::ALL.map(CardKind::name)),
        ("shift", _) => json!(["day", "night"]),
        (_, Shape::Flag) => json!(["yes", "no"]),
        _ => return property,
    };
    property
}

fn of_shape(shape: Shape) -> Json {
    match shape {
        Shape::Text | Shape::Time | Shape::Flag | Shape::Picture => json!({ "type": SCALARS }),
        Shape::Record(fields) => record(fields).into(),
        Shape::Free => json!({}),
        // A spreadsheet's path may stand for the list or for any item, and one item for a list.
        Shape::List(&item) => {
            let mut item = of_shape(item);
            if item.get("properties").is_some() {
                item["type"] = json!(["object", "string", "null"]);
            }
            json!({ "anyOf": [{ "type": "array", "items": item }, item] })
        }
    }
}
