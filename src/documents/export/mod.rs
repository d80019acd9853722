//! The data as understood, in files that read back the same.

mod hours;
mod json;
mod reshape;
mod spreadsheet;
mod starter;
mod workbook;

use std::path::Path;

use super::{Contents, File, Move, Output, Request};
use crate::base::{
    Diagnostics, Named, Result, Span, World, counted, folder_of, is_number, is_standard_stream,
    joined_by, relative_path,
};
use crate::incident::schema::{FILE, FileFields, ResourceFields, Shape};
use crate::incident::{Incident, Record, Resource, Subject, Value};
use crate::input::{Node, NodeKind};

pub use hours::export_hours;
pub use spreadsheet::Spreadsheet;
pub use starter::{starter_files, starter_workbook, warn_of_examples};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Json,
    Csv,
    Xlsx,
    /// The whole incident as XLSX, where the others but JSON hold only its resources.
    Workbook,
}

impl Named for Format {
    const NAMES: &[(&str, Self)] =
        &[("json", Self::Json), ("csv", Self::Csv), ("xlsx", Self::Xlsx)];
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        Self::named(path.extension()?.to_str()?)
    }
}

/// The paths within it lead from where it will lie, at `destination`.
pub fn export(
    request: &Request,
    format: Format,
    destination: &Path,
    diagnostics: &mut Diagnostics,
) -> Result<Output> {
    let chosen = request.choose(&Subject::new("export", true, Vec::new()), diagnostics)?;
    if let Some(output) = Output::if_emptied(&chosen, diagnostics) {
        return Ok(output);
    }
    let records = records(request.incident, &chosen.resources);
    let data = || portable(request.world, request.incident, folder_of(destination));
    let name = destination.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let bytes = match format {
        Format::Json => json::json(&data(), &records),
        Format::Workbook => workbook::workbook(
            data().list_of(FileFields::RESOURCES, records.iter().cloned()),
            &name,
        )?,
        Format::Csv => Spreadsheet::of_roster(&records).to_csv(!is_standard_stream(destination)),
        Format::Xlsx => Spreadsheet::of_roster(&records).to_xlsx()?,
    };
    let contents = Contents::data(counted(records.len(), "resource"));
    let mut output = Output::default();
    output.files.push(File { name, bytes, contents });
    Ok(output)
}

/// A record for each resource and member, without the unused columns: they may be private.
fn records(incident: &Incident, resources: &[Resource]) -> Vec<Record> {
    let without_unused = |resource: &Resource| {
        let mut fields = resource.fields.clone();
        if let Some(Value::Record(extra)) = fields.remove(ResourceFields::EXTRA) {
            let kept = extra.iter().filter(|(key, _)| !incident.unused_columns.contains(&***key));
            let kept: Vec<_> = kept.map(|(key, value)| (key.clone(), value.clone())).collect();
            if !kept.is_empty() {
                fields.set(ResourceFields::EXTRA, Record::from(kept));
            }
        }
        fields
    };
    resources.iter().flat_map(Resource::family).map(without_unused).collect()
}

/// The spelling of a single value in every format.
fn spelled(value: &Value) -> std::borrow::Cow<'_, str> {
    match value {
        Value::Time(moment) => moment.exported().into(),
        Value::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
        other => other.printed(),
    }
}

/// The incident's data with its packet, and with every path as seen from `folder`.
fn portable(world: &dyn World, incident: &Incident, folder: &Path) -> Record {
    let mut data = incident.data.clone();
    if let Some(packet) = &incident.packet {
        data.set(FileFields::PACKET, from_node(packet).unwrap_or_else(|| Record::default().into()));
    }
    let moved = |value: &Value, path: &str, shape| {
        let text = match value {
            Value::Picture(picture) => relative_path(world, folder, &picture.path),
            other => {
                let from = incident.span(path).map_or(&*incident.packet_folder, Span::folder);
                let keys: Vec<&str> = path.split('.').filter(|step| !is_number(step)).collect();
                Move { world, from, to: folder }.path(other.as_text()?, &keys, shape)?
            }
        };
        Some(text.into())
    };
    let data = replaced(&data.into(), "", Shape::Record(FILE), &moved);
    data.as_record().cloned().unwrap_or_default()
}

/// `value` with each single value that `replace` has another for. `path` is its dotted key.
fn replaced(
    value: &Value,
    path: &str,
    shape: Shape,
    replace: &dyn Fn(&Value, &str, Shape) -> Option<Value>,
) -> Value {
    let within = |step: &str, inner, shape| {
        replaced(inner, &joined_by(".", [Some(path), Some(step)]), shape, replace)
    };
    match value {
        Value::Record(record) => {
            let each = record.iter().map(|(key, inner)| {
                (key.clone(), within(key, inner, shape.of_key(key).unwrap_or(Shape::Free)))
            });
            Record::from(each.collect::<Vec<_>>()).into()
        }
        Value::List(items) => (items.iter().enumerate())
            .map(|(index, item)| within(&index.to_string(), item, shape.item()))
            .collect(),
        single => replace(single, path, shape).unwrap_or_else(|| single.clone()),
    }
}

fn from_node(node: &Node) -> Option<Value> {
    match &node.kind {
        NodeKind::Empty => None,
        NodeKind::Text(text) => Some(text.as_str().into()),
        NodeKind::List(items) => Some(items.iter().filter_map(from_node).collect()),
        NodeKind::Map(entries) => {
            let each = entries
                .iter()
                .filter_map(|it| Some((it.key.to_string().into(), from_node(&it.value)?)));
            Some(Record::from(each.collect::<Vec<_>>()).into())
        }
    }
}
