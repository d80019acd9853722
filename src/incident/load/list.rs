//! Lists, which may be written inline or kept in files of their own.

use super::document::Document;
use super::files::{Reference, folder_of};
use super::headers::Headers;
use super::key_path::at_key;
use super::{Loader, ROSTER, STATUS_LOG};
use crate::diagnostic::{Diagnostic, Place};
use crate::incident::roster::Draft;
use crate::incident::schema::{Field, Shape};
use crate::incident::{Record, Value};
use crate::input::{
    Entry, Grid, Node, NodeKind, Source, limits, names_data_file, note_characters, squeeze,
};

/// Lists of sentences, which may hold semicolons of their own.
const PROSE_LISTS: [&str; 1] = ["objectives"];

type Items = Vec<(Value, Place)>;

/// One entry of a list in a document.
struct Written<'a> {
    node: &'a Node,
    index: usize,
    /// Whether it stands in the list's place, with no dash before it.
    is_alone: bool,
}

impl Loader<'_> {
    /// `item` has the list's key and the shape of one item. The list adds to any that an earlier
    /// input gave. Resources and status changes go to the loader, and give no value.
    pub(super) fn list(
        &mut self,
        node: &Node,
        item: &Field,
        path: &str,
        document: &Document,
    ) -> Option<Value> {
        let mut list = self.incident.data.list(path).to_vec();
        let earlier = list.len();
        for (value, place) in self.gather(node, item, path, document) {
            if !list[..earlier].contains(&value) {
                self.keep_place(&format!("{path}.{}", list.len()), &place);
                list.push(value);
            }
        }
        (!list.is_empty()).then(|| list.into_iter().collect())
    }

    fn gather(&mut self, node: &Node, item: &Field, path: &str, document: &Document) -> Items {
        let mut items = Items::new();
        if node.items().len() > limits::ROWS {
            self.diagnostics
                .push(limits::exceeded(limits::ROWS, "items in this list").at(&node.place));
            return items;
        }
        for (index, one) in node.items().iter().enumerate() {
            let is_alone = !matches!(node.kind, NodeKind::List(_));
            let written = Written { node: one, index, is_alone };
            items.extend(self.items_of(written, item, path, document));
        }
        let records = |items: Items| {
            items.into_iter().filter_map(|(value, place)| Some((value.as_record()?.clone(), place)))
        };
        match path {
            ROSTER => self.add_resources(drafts(records(items).collect())),
            STATUS_LOG => self.status_log.extend(records(items)),
            _ => return items,
        }
        Items::new()
    }

    /// What one entry of a list stands for: an item, several in one text, or a file of them.
    fn items_of(
        &mut self,
        written: Written,
        item: &Field,
        path: &str,
        document: &Document,
    ) -> Items {
        let Written { node, index, is_alone } = written;
        let own_path = format!("{path}.{index}");
        let place = || at_key(&node.place, path);
        let values: Vec<Value> = match (node.as_text(), item.shape) {
            (Some(text), _) if is_file(text, item, is_alone) => {
                return self.include(
                    Reference::new(text, &document.folder),
                    item,
                    path,
                    &node.place,
                );
            }
            (Some(text), Shape::Text) if is_alone && PROSE_LISTS.contains(&item.key) => {
                let read = |line: &str| self.scalar(line.trim(), item, &document.calendar, &place);
                text.lines().filter_map(read).collect()
            }
            (Some(text), Shape::Text) if is_alone => {
                let list = Field { shape: Shape::List(&Shape::Text), ..*item };
                let value = self.scalar(text, &list, &document.calendar, &place);
                value.iter().flat_map(Value::items).cloned().collect()
            }
            (Some(_), Shape::Record(fields)) if item.shape.of_key("name").is_some() => {
                let entry =
                    Entry { key: "name".into(), place: node.place.clone(), value: node.clone() };
                let record = self.record(&[entry], fields, &own_path, document);
                (!record.is_empty()).then(|| record.into()).into_iter().collect()
            }
            (None, Shape::Record(fields))
                if is_alone && is_keyed_by_values(node, item.key, fields) =>
            {
                self.diagnostics.push(without_dashes(fields).at(&place()));
                Vec::new()
            }
            _ => self.value(node, item, &own_path, document).into_iter().collect(),
        };
        values.into_iter().map(|value| (value, node.place.clone())).collect()
    }

    /// The items of the file that is named at `place`.
    fn include(&mut self, reference: Reference, item: &Field, path: &str, place: &Place) -> Items {
        let Some(source) = self.open(&reference, path, Some(place)) else { return Items::new() };
        let items = match source {
            Source::Grid(grid) => self.rows(grid, &reference, item, path),
            Source::Document(top) => {
                let node = top.get(item.key).unwrap_or(&top);
                let holder =
                    Node { place: node.place.clone(), kind: NodeKind::List(node.items().to_vec()) };
                let folder = folder_of(&reference.path);
                let document = self.survey_document(&holder, item.shape, folder);
                self.gather(&holder, item, path, &document)
            }
        };
        self.close();
        items
    }

    pub(super) fn rows(
        &mut self,
        grid: Grid,
        reference: &Reference,
        item: &Field,
        path: &str,
    ) -> Items {
        let asked = if path == ROSTER { &self.options.tables.sheets[..] } else { &[] };
        let sheets = reference.sheet.clone().map_or_else(|| asked.to_vec(), |sheet| vec![sheet]);
        let Shape::Record(fields) = item.shape else { return self.lines(grid, &sheets, item) };
        let rows = self.read_grid(grid, &sheets, item.key, fields);
        if path == ROSTER {
            self.add_resources(rows);
            return Items::new();
        }
        rows.into_iter().map(|row| (row.fields.into(), row.place)).collect()
    }

    /// A list of texts, one to a row, perhaps numbered and perhaps under the list's own name.
    fn lines(&mut self, grid: Grid, sheets: &[String], item: &Field) -> Items {
        let is_header = |text: &str| {
            squeeze(item.key).trim_end_matches('s') == squeeze(text).trim_end_matches('s')
        };
        let tables = grid.into_tables(sheets, &is_header, self.diagnostics);
        let mut items = Items::new();
        for table in self.diagnostics.keep(tables).unwrap_or_default() {
            for row in table.rows().filter(|row| !row.texts().any(is_header)) {
                let is_number = |text: &&str| {
                    row.texts().len() > 1 && text.trim_end_matches('.').parse::<u32>().is_ok()
                };
                let text = row.texts().skip_while(is_number).collect::<Vec<_>>().join(", ");
                let place = table.place.row(row.number);
                note_characters(&mut self.incident.characters, &text, || place.clone());
                items.extend((!text.is_empty()).then(|| (text.into(), place)));
            }
        }
        items
    }
}

fn drafts(rows: Vec<(Record, Place)>) -> Vec<Draft> {
    let among_kinds = rows.iter().any(|(fields, _)| fields.get("kind").is_some());
    rows.into_iter().map(|(fields, place)| Draft { fields, place, among_kinds }).collect()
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

/// As in `E-1: { name: Engine 1 }` or `Safety Officer: Ann`, where no key even resembles an item's.
fn is_keyed_by_values(node: &Node, list: &str, fields: &'static [Field]) -> bool {
    let headers = Headers::new(list, fields);
    let is_value = |entry: &Entry| {
        !entry.key.starts_with(char::is_lowercase) && headers.claim(&entry.key).is_none()
    };
    !node.entries().is_empty() && node.entries().iter().all(is_value)
}

fn without_dashes(fields: &[Field]) -> Diagnostic {
    let keys: Vec<String> =
        fields.iter().take(2).map(|field| format!("{}: ...", field.key)).collect();
    Diagnostic::error("a list belongs here, not keys")
        .help(format!("start each item with a dash, as in: - {{ {} }}", keys.join(", ")))
}
