//! A YAML or JSON document, checked against the schema. In a dotted key, the program counts a
//! list's items from 0 and the user from 1.

use std::borrow::Borrow;
use std::path::PathBuf;
use std::sync::Arc;

use super::hollow;
use super::merge::{self, overlay_key};
use super::scalar::ValueReader;
use super::shape_errors::{is_keyed_by_values, misshapen, unknown_key, without_dashes};
use super::tuning::check_channel;
use super::{Loader, NOT_DATA, Override, RESOURCES, ROSTER, Reference, STATUS_LOG};
use crate::base::{
    Action, Coordinate, Result, Severity, Span, clean, excerpt, limits, locate, note_characters,
};
use crate::incident::dates::{Calendar, Survey};
use crate::incident::roster::{Draft, add_resources};
use crate::incident::schema::{
    FILE, Field, FileFields, PeriodTextFields, RESOURCE, ROW_PERIOD, ResourceFields, Shape,
};
use crate::incident::{Key, Record, Value};
use crate::input::{Entry, Node, NodeKind, names_data_file, read_picture};

const MAX_UNKNOWN_KEYS: usize = 1_000;

/// What holds throughout one document.
pub struct DocumentContext {
    /// What its paths are relative to.
    pub folder: PathBuf,
    pub calendar: Calendar,
}

impl Loader<'_> {
    pub(super) fn read_document(&mut self, mut top: Node, folder: PathBuf) {
        if let Some(packet) = top.get(FileFields::PACKET) {
            (self.incident.packet, self.incident.packet_folder) =
                (Some(packet.clone()), folder.clone());
        }
        let is_roster = matches!(top.kind, NodeKind::List(_));
        let shape = Shape::Record(if is_roster { RESOURCE } else { FILE });
        let document = self.survey_document(&top, shape, folder);
        let fault = match &mut top.kind {
            NodeKind::List(_) => return self.read_roster(top, &document),
            NodeKind::Map(entries) => {
                entries.retain(|entry| !NOT_DATA.contains(&entry.key.as_str()));
                let roster = entries.extract_if(.., |entry| is_written_roster(entry)).next();
                let data = self.record(entries, FILE, "", &document);
                roster.into_iter().for_each(|entry| self.read_roster(entry.value, &document));
                return self.add_data(data, &top.span);
            }
            NodeKind::Empty => warning!("there is nothing in this file"),
            NodeKind::Text(_) => error!("this file has no keys"),
        };
        self.values
            .diagnostics
            .push(fault.at(&top.span).offer("start from a new incident file", Action::Init));
    }

    /// Frees each row once it is read, so that memory never holds a long roster twice.
    fn read_roster(&mut self, list: Node, document: &DocumentContext) {
        if let NodeKind::List(rows) = list.kind {
            self.gather_from(rows.into_iter(), false, &list.span, &RESOURCES, ROSTER, document);
        }
    }

    fn add_data(&mut self, data: Record, file: &Span) {
        // A list already holds the earlier file's items.
        let changes = merge::overlay(&mut self.incident.data, data);
        for change in changes.iter().filter(|(_, old, _)| !matches!(old, Value::List(_))) {
            let span = self.incident.span(&change.0).unwrap_or(file);
            self.values.diagnostics.push(merge::describe(change, "", span));
        }
    }

    pub(super) fn apply(&mut self, Override { path, text, span }: &Override) -> Result<()> {
        let node = Node { span: span.clone(), kind: NodeKind::Text(clean(text).into()) };
        let keys: Vec<&str> = path.split('.').collect();
        if keys.len() > limits::MAX_NESTING {
            let error = limits::exceeded(limits::MAX_NESTING, "levels in this key");
            return Err(error.at(span).help("write a key with fewer dots"));
        }
        if let [FileFields::PACKET, inner @ ..] = &keys[..] {
            let empty = Node { span: span.clone(), kind: NodeKind::Empty };
            merge::set_node(self.incident.packet.get_or_insert(empty), inner, node);
            return Ok(());
        }
        let field = merge::field_at(&keys).map_err(|error| error.at(span))?;
        let document = self.survey_document(&node, field.shape, PathBuf::new());
        // A list is replaced rather than added to, so it is read while the old one is out of sight.
        let data = std::mem::take(&mut self.incident.data);
        let value = self.value(&node, &field, &renumbered(path, -1), &document);
        self.incident.data = data.clone();
        let changed = merge::assign(Some(&data.into()), &keys, value)
            .map_err(|error| error.at(&span.field(&**path)))?;
        self.incident.data =
            changed.as_ref().and_then(Value::as_record).cloned().unwrap_or_default();
        Ok(())
    }

    pub(super) fn survey_document(
        &mut self,
        node: &Node,
        shape: Shape,
        folder: PathBuf,
    ) -> DocumentContext {
        let mut survey = Survey::default();
        add_times(node, shape, &mut survey);
        DocumentContext { folder, calendar: self.values.calendar(survey) }
    }

    /// `path` is the dotted key of the value itself.
    fn value(
        &mut self,
        node: &Node,
        field: &Field,
        path: &str,
        document: &DocumentContext,
    ) -> Option<Value> {
        let span = || at_key(&node.span, path);
        self.keep_span(path, &node.span);
        match (field.shape, &node.kind) {
            (_, NodeKind::Empty) => None,
            (Shape::Free, _) => self.free(node, path),
            (Shape::List(item), _) => {
                let items = self.gather(node, &Field { shape: *item, ..*field }, path, document);
                self.append(items, path)
            }
            (Shape::Record(fields), NodeKind::Map(entries)) => {
                Some(self.record(entries, fields, path, document))
                    .filter(|record| !record.is_empty())
                    .map(Value::from)
            }
            (_, NodeKind::Text(text)) if text.is_empty() => None,
            (Shape::Picture, NodeKind::Text(text)) => {
                let world = self.values.world;
                let picture = read_picture(world, &locate(world, &document.folder, text), &span());
                Some(Value::Picture(Arc::new(self.values.diagnostics.keep(picture)?)))
            }
            (Shape::Text | Shape::Time | Shape::Flag, NodeKind::Text(text)) => {
                self.values.scalar(text, field, &document.calendar, &span)
            }
            _ => {
                self.values.diagnostics.push(misshapen(node, field).at(&span()));
                None
            }
        }
    }

    fn record(
        &mut self,
        entries: &[Entry],
        fields: &'static [Field],
        path: &str,
        document: &DocumentContext,
    ) -> Record {
        let mut record = Record::from(Vec::with_capacity(entries.len()));
        for entry in entries {
            let (key, node) = match entry.key.split_once('.') {
                Some((key, rest)) => (key, &nested(rest, entry)),
                None => (entry.key.as_str(), &entry.value),
            };
            let Some(field) = fields.iter().find(|field| field.key == key) else {
                // Finding the nearest key is slow, and a wrong file has little else.
                if self.values.diagnostics.count(Severity::Error) < MAX_UNKNOWN_KEYS {
                    self.values.diagnostics.push(unknown_key(key, fields, path).at(&entry.span));
                }
                continue;
            };
            let path = [path, if path.is_empty() { "" } else { "." }, key].concat();
            let Some(value) = self.value(node, field, &path, document) else { continue };
            for (inner, old, _) in overlay_key(&mut record, &field.key.into(), &value) {
                let old = excerpt(&old.printed());
                let twice = error!("\"{inner}\" is given twice, the first time as \"{old}\"");
                self.values.diagnostics.push(twice.at(&entry.span).help("keep one of the two"));
            }
        }
        record
    }

    /// The list at `path` with these items after its own.
    pub(super) fn append(&mut self, items: Items, path: &str) -> Option<Value> {
        let mut list = self.incident.data.list(path).to_vec();
        let earlier = list.len();
        for (value, span) in items {
            if !list[..earlier].contains(&value) {
                self.keep_span(&format!("{path}.{}", list.len()), &span);
                list.push(value);
            }
        }
        (!list.is_empty()).then(|| list.into_iter().collect())
    }

    /// `item` has the list's key and the shape of one item. Resources and status changes stay with
    /// the loader.
    pub(super) fn gather(
        &mut self,
        node: &Node,
        item: &Field,
        path: &str,
        document: &DocumentContext,
    ) -> Items {
        let is_alone = !matches!(node.kind, NodeKind::List(_));
        self.gather_from(node.items().iter(), is_alone, &node.span, item, path, document)
    }

    fn gather_from(
        &mut self,
        nodes: impl ExactSizeIterator<Item: Borrow<Node>>,
        is_alone: bool,
        span: &Span,
        item: &Field,
        path: &str,
        document: &DocumentContext,
    ) -> Items {
        let mut items = Items::new();
        if nodes.len() > limits::MAX_ROWS {
            self.values
                .diagnostics
                .push(limits::exceeded(limits::MAX_ROWS, "items in this list").at(span));
            return items;
        }
        for (index, node) in nodes.enumerate() {
            let index = (!is_alone).then_some(index);
            items.extend(self.items_of(node.borrow(), index, item, path, document));
        }
        if path != ROSTER && path != STATUS_LOG {
            return items;
        }
        let records =
            items.into_iter().filter_map(|(value, span)| Some((value.as_record()?.clone(), span)));
        self.take_rows(drafts(records.collect()), path)
    }

    /// Resources and status changes stay with the loader. Any other list's rows are given back.
    pub(super) fn take_rows(&mut self, rows: Vec<Draft>, path: &str) -> Items {
        match path {
            ROSTER => add_resources(&mut self.drafts, rows, self.values.diagnostics),
            STATUS_LOG => {
                self.status_log.extend(rows.into_iter().map(|row| (row.fields, row.span)))
            }
            _ => return rows.into_iter().map(|row| (row.fields.into(), row.span)).collect(),
        }
        Items::new()
    }

    /// What one entry of a list stands for: an item, several in one text, or a file of them. One
    /// with no `index` stands in the list's place, with no dash before it.
    fn items_of(
        &mut self,
        node: &Node,
        index: Option<usize>,
        item: &Field,
        path: &str,
        document: &DocumentContext,
    ) -> Items {
        let (is_alone, own_path) = (index.is_none(), format!("{path}.{}", index.unwrap_or(0)));
        let span = || at_key(&node.span, path);
        let values: Vec<Value> = match (node.as_text(), item.shape) {
            (Some(text), _) if is_file(text, item, is_alone) => {
                let reference = Reference::new(self.values.world, text, &document.folder);
                let items =
                    self.include(reference, item, path).map_err(|it| it.or_at(Some(&node.span)));
                return self.values.diagnostics.keep(items).unwrap_or_default();
            }
            // Sentences may hold semicolons of their own.
            (Some(text), Shape::Text) if is_alone && item.key == FileFields::OBJECTIVES => {
                let read =
                    |line: &str| self.values.scalar(line.trim(), item, &document.calendar, &span);
                text.lines().filter_map(read).collect()
            }
            (Some(text), Shape::Text) if is_alone => {
                let list = Field { shape: Shape::List(&Shape::Text), ..*item };
                let value = self.values.scalar(text, &list, &document.calendar, &span);
                value.iter().flat_map(Value::items).cloned().collect()
            }
            (Some(_), Shape::Record(fields)) if item.shape.of_key("name").is_some() => {
                let entry =
                    Entry { key: "name".into(), span: node.span.clone(), value: node.clone() };
                let record = self.record(&[entry], fields, &own_path, document);
                (!record.is_empty()).then(|| record.into()).into_iter().collect()
            }
            (None, Shape::Text) if node.get(PeriodTextFields::TEXT).is_some() => {
                let record =
                    self.record(node.entries(), PeriodTextFields::ALL, &own_path, document);
                let text = record.get(PeriodTextFields::TEXT).cloned();
                let item = |text| if record.has(ROW_PERIOD) { record.into() } else { text };
                text.map(item).into_iter().collect()
            }
            (None, Shape::Record(fields))
                if is_alone && is_keyed_by_values(node, item.key, fields) =>
            {
                self.values.diagnostics.push(without_dashes(fields).at(&span()));
                Vec::new()
            }
            _ => self.value(node, item, &own_path, document).into_iter().collect(),
        };
        for record in values.iter().filter_map(Value::as_record) {
            self.values.diagnostics.extend(hollow::check_item(item.key, record, node));
            self.values.diagnostics.extend(check_channel(item.key, record, &node.span));
        }
        values.into_iter().map(|value| (value, node.span.clone())).collect()
    }

    fn free(&mut self, node: &Node, path: &str) -> Option<Value> {
        let value: Value = match &node.kind {
            NodeKind::Empty => return None,
            NodeKind::Text(text) => {
                let is_extra = path.split('.').any(|key| key == FileFields::EXTRA);
                let ValueReader { characters, extra_characters, .. } = &mut self.values;
                let characters = if is_extra { extra_characters } else { characters };
                note_characters(characters, text, || at_key(&node.span, path));
                return (!text.is_empty()).then(|| text.as_str().into());
            }
            NodeKind::List(items) => {
                items.iter().filter_map(|item| self.free(item, path)).collect()
            }
            NodeKind::Map(entries) => {
                let field = |entry: &Entry| {
                    let path = format!("{path}.{}", entry.key);
                    self.keep_span(&path, &entry.span);
                    Some((Key::from(entry.key.to_string()), self.free(&entry.value, &path)?))
                };
                Record::from(entries.iter().filter_map(field).collect::<Vec<_>>()).into()
            }
        };
        (!value.is_empty()).then_some(value)
    }

    /// Resources carry their own places.
    fn keep_span(&mut self, path: &str, span: &Span) {
        if !path.starts_with(ROSTER) && !path.starts_with(STATUS_LOG) {
            self.incident.spans.insert(path.to_owned(), at_key(span, path));
        }
    }
}

/// As against one that names files, which may hold other keys too.
fn is_written_roster(entry: &Entry) -> bool {
    let is_row = |item: &Node| matches!(item.kind, NodeKind::Map(_));
    entry.key == ROSTER && matches!(&entry.value.kind, NodeKind::List(it) if it.iter().all(is_row))
}

/// `demob.planned: X` as what stands under `demob`.
fn nested(key: &str, entry: &Entry) -> Node {
    Node {
        span: entry.span.clone(),
        kind: NodeKind::Map(vec![Entry { key: key.into(), ..entry.clone() }]),
    }
}

fn add_times(node: &Node, shape: Shape, survey: &mut Survey) {
    match (shape, node.as_text()) {
        (Shape::Time, Some(text)) => survey.add(text, || node.span.clone()),
        (Shape::List(item), _) => add_times(node, *item, survey),
        _ if matches!(node.kind, NodeKind::List(_)) => {
            node.items().iter().for_each(|item| add_times(item, shape, survey))
        }
        (Shape::Record(fields), _) => {
            for entry in node.entries() {
                let inner = Shape::Record(fields).at(&entry.key);
                inner.into_iter().for_each(|shape| add_times(&entry.value, shape, survey));
            }
        }
        _ => {}
    }
}

pub type Items = Vec<(Value, Span)>;

fn drafts(rows: Vec<(Record, Span)>) -> Vec<Draft> {
    let among_kinds = rows.iter().any(|(fields, _)| fields.has(ResourceFields::KIND));
    rows.into_iter().map(|(fields, span)| Draft::new(fields, span, among_kinds)).collect()
}

/// Alone, anything with a folder or an extension is a file, so that a slip is not taken for a name.
fn is_file(text: &str, item: &Field, is_alone: bool) -> bool {
    let has_extension = text.rsplit_once('.').is_some_and(|(stem, end)| {
        !stem.is_empty()
            && (2..=4).contains(&end.len())
            && end.chars().all(|c| c.is_ascii_lowercase())
    });
    let holds_records = matches!(item.shape, Shape::Record(_));
    // Only prose has lines. In a path, a line break was `\n` or `\r` within double quotes.
    let is_prose = text.contains('\n') && !(holds_records && has_extension);
    let stands_for_list = is_alone && holds_records && (has_extension || item.key == ROSTER);
    !is_prose && (names_data_file(text) || stands_for_list)
}

/// `span` with the key as the user would write it. A cell needs none.
fn at_key(span: &Span, path: &str) -> Span {
    if let Some(Coordinate::Row(_)) = span.position {
        span.clone()
    } else {
        span.field(renumbered(path, 1))
    }
}

/// A number beneath `extra` is the user's own key, and stays.
fn renumbered(path: &str, by: isize) -> String {
    let mut is_own = false;
    let step = |step: &str| {
        is_own |= step == FileFields::EXTRA;
        let number = step.parse::<usize>().ok().filter(|_| !is_own);
        number
            .map_or_else(|| step.to_owned(), |number| number.saturating_add_signed(by).to_string())
    };
    path.split('.').map(step).collect::<Vec<_>>().join(".")
}
