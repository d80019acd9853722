//! YAML to lists. A table is a list whose head and item are rows made from its columns.

use super::binding::item_shape;
use super::budget::steps_for_box;
use super::keys::{self, Keys, count, length_within};
use super::read::Reader;
use super::{Binding, Content, Element, Repeat, Style, Width};
use crate::diagnostic::{Diagnostic, Outcome};
use crate::geometry::Pt;
use crate::incident::schema::Shape;
use crate::input::{Node, NodeKind};

const MOST_ROWS: usize = 1000;
const MOST_ACROSS: usize = 12;
const DEEPEST_HEADING: usize = 4;

/// A table's columns as they are read, from left to right.
struct Table {
    heading_style: Style,
    cell_style: Style,
    rules: Pt,
    /// Of the list, for its cells to bind its items.
    shape: Shape,
    cells: Vec<Element>,
    widths: Vec<Option<Pt>>,
    has_headings: bool,
}

impl Reader {
    pub(super) fn repeat(&mut self, keys: &mut Keys, element: &Element) -> Option<Repeat> {
        let given = keys.has("each");
        let list = keys.read("each", |node| self.list(node));
        if !given {
            return None;
        }
        // After a mistake in `each`, anything may be bound, so that the mistake is told once.
        let list = list.flatten();
        let shape = list.as_ref().map_or(Shape::Free, |list| list.shape);
        self.first_list.get_or_insert(shape);
        let head = keys.take("head").map(|node| self.element(node, element.style));
        let item = keys
            .take("item")
            .map(|node| self.in_list(shape, |reader| reader.element(node, element.style)));
        let mut repeat = Repeat {
            list,
            head,
            item: item.unwrap_or_else(|| Element { style: element.style, ..Element::default() }),
            item_steps: 0,
            rows: keys.read("rows", |node| count(node, 0, MOST_ROWS)),
            pitch: keys.read("pitch", |node| length_within(node, 4.0, 1000.0)),
            across: keys.read("across", |node| count(node, 1, MOST_ACROSS)).unwrap_or(1),
            beneath: keys.read("beneath", |node| self.beneath(node, shape)),
            columns: Vec::new(),
            fit_columns: keys.flag("fit_columns"),
        };
        if let Some(columns) = keys.take("columns") {
            if repeat.across > 1 || !matches!(repeat.item.content, Content::None) {
                let remedy =
                    "with columns, give item only a height and style, and leave out across";
                keys.refuse("the columns make this list's items", remedy);
            }
            self.table(columns, &mut repeat, element, shape);
        }
        repeat.item_steps = steps_for_box(&repeat.item);
        Some(repeat)
    }

    /// Lists that multiply each other could take for ever to print.
    fn list(&mut self, node: &Node) -> Outcome<Option<Binding>> {
        match self.binding(node)? {
            Some(list) if self.open_lists > 0 && !list.stays_within(self.context.depth()) => {
                Err(Diagnostic::error("a list inside another list must belong to that list's item")
                    .help("use one of the item's own lists, or put this one beside the other"))
            }
            Some(list) if self.open_lists > 0 && list.joins_lists() => {
                Err(Diagnostic::error("a list inside another list cannot use the formatter and")
                    .help("put two lists in a stack"))
            }
            list => Ok(list),
        }
    }

    fn in_list<T>(&mut self, shape: Shape, read: impl FnOnce(&mut Self) -> T) -> T {
        self.context.enter(shape);
        self.open_lists += 1;
        let result = read(self);
        self.open_lists -= 1;
        self.context.leave();
        result
    }

    fn beneath(&mut self, node: &Node, list: Shape) -> Outcome<String> {
        let key = keys::text(node)?.to_owned();
        match self.context.descend(item_shape(list), std::slice::from_ref(&key))? {
            Shape::List(_) | Shape::Free => Ok(key),
            _ => Err(Diagnostic::error("this is not a list").help("name a list, such as parts")),
        }
    }

    fn table(&mut self, columns: Node, repeat: &mut Repeat, element: &Element, shape: Shape) {
        let mut head = repeat
            .head
            .take()
            .unwrap_or_else(|| Element { style: element.style, ..Element::default() });
        let mut table = Table {
            heading_style: head.style,
            cell_style: repeat.item.style,
            rules: element.rules,
            shape,
            cells: Vec::new(),
            widths: Vec::new(),
            has_headings: false,
        };
        head.content = Content::Row(self.columns(columns, &mut table, 0));
        repeat.item.content = Content::Row(table.cells);
        for row in [&mut head, &mut repeat.item].into_iter().filter(|row| row.rules == 0.0) {
            row.rules = element.rules;
        }
        repeat.head = table.has_headings.then_some(head);
        repeat.columns = table.widths;
    }

    /// Adds the columns' cells to `table`, and returns their headings.
    fn columns(&mut self, columns: Node, table: &mut Table, depth: usize) -> Vec<Element> {
        let nodes = keys::items(columns).into_iter();
        nodes
            .filter_map(|node| {
                self.with_keys(node, |reader, keys| reader.column(keys, table, depth))
            })
            .collect()
    }

    fn column(&mut self, keys: &mut Keys, table: &mut Table, depth: usize) -> Element {
        let (first, style) = (table.cells.len(), table.heading_style);
        table.has_headings |= keys.has("heading");
        let mut heading = match keys.take("heading") {
            Some(node) if !matches!(node.kind, NodeKind::Text(_)) => self.element(node, style),
            text => {
                let label = text.and_then(|node| self.keep(&node, |reader| reader.label(&node)));
                Element {
                    place: keys.place.clone(),
                    style,
                    label: label.flatten(),
                    ..Element::default()
                }
            }
        };
        let may_group = depth < DEEPEST_HEADING && !keys.has("each");
        if let Some(columns) = may_group.then(|| keys.take("columns")).flatten() {
            let content = Content::Row(self.columns(columns, table, depth + 1));
            let lower =
                Element { style, grow: 1.0, rules: table.rules, content, ..Element::default() };
            let content = Content::Stack { boxes: vec![heading, lower], flow: false };
            heading = Element { style, rules: table.rules, content, ..Element::default() };
        } else {
            let cell =
                self.in_list(table.shape, |reader| reader.element_from(keys, table.cell_style));
            table.widths.push(if let Width::Length(width) = cell.width {
                Some(width)
            } else {
                None
            });
            heading.border.left = heading.border.left.max(cell.border.left);
            heading.border.right = heading.border.right.max(cell.border.right);
            table.cells.push(Element { width: Width::Columns(first..first + 1), ..cell });
        }
        Element { width: Width::Columns(first..table.cells.len()), ..heading }
    }
}
