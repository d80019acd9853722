//! YAML to a field map. Bindings, parts and conditions are written as in templates.

use std::sync::Arc;

use super::{Each, FieldMap, Layout, MapSection, RowGroup, Target, TargetContent};
use crate::base::{Action, Diagnostic, Point, Pt, Result};
use crate::incident::CardKind;
use crate::incident::schema::Shape;
use crate::input::{Node, NodeKind};
use crate::template::keys::{self, Keys, fault};
use crate::template::{Binding, Conditions, Context, Parts, Pattern};

const MAX_ROWS: usize = 1000;
const MAX_ACROSS: usize = 100;
const MAX_GROUP_DEPTH: usize = 16;
/// The side of the largest page that a PDF may have.
const MAX_DISTANCE: Pt = 14_400.0;

#[derive(Default)]
pub struct MapReader {
    parts: Parts,
    context: Context,
    faults: Vec<Diagnostic>,
    /// Whether the outermost groups are pages.
    is_page: bool,
}

/// What lies around the item that is being read.
#[derive(Clone, Copy, Default)]
struct Within {
    depth: usize,
    /// How far its places are moved.
    shift: Point,
    /// In a table, whether its rows have places.
    table: Option<bool>,
}

impl MapReader {
    pub fn read(name: &str, node: Node, shared_parts: &[Node]) -> Result<FieldMap> {
        let mut keys = Keys::of(node)?;
        let mut reader = Self::default();
        for parts in shared_parts.iter().cloned().chain(keys.take("parts")) {
            reader.faults.extend(reader.parts.add(parts).err());
        }
        let map = reader.map(name, &mut keys);
        reader.faults.extend(keys.finish());
        Diagnostic::all(reader.faults).map(|()| map)
    }

    fn map(&mut self, name: &str, keys: &mut Keys) -> FieldMap {
        if keys.read("format", |node| keys::count(node, 1, usize::MAX)) > Some(1) {
            keys.refuse("this field map is for a later icsforms", "install the latest release");
        }
        let each = self.enter(keys);
        let layout = match (keys.take("fields"), keys.take("pages")) {
            (Some(fields), None) => Layout::Anywhere(self.section(keys::items(fields))),
            (None, Some(pages)) => {
                self.is_page = true;
                let pages = keys::items(pages).into_iter();
                Layout::Pages(pages.map(|page| self.section(vec![page])).collect())
            }
            _ => {
                let action = Action::Starter { pdf: "FILE.pdf".into(), file: "map.yaml" };
                let error = error!("a field map has either fields or pages").at(&keys.span);
                self.faults.push(error.offer("start from a new one", action));
                Layout::Pages(Vec::new())
            }
        };
        let [unplaced, added] = ["unplaced", "added"].map(|key| {
            let items = keys.take(key).map(keys::items).unwrap_or_default();
            items.into_iter().filter_map(|item| self.without_field(item)).collect()
        });
        FieldMap {
            name: name.to_owned(),
            title: keys.text("title").unwrap_or_default(),
            is_built_in: false,
            prints: keys.text("prints"),
            card: keys.read("card", |node| CardKind::read(keys::text(node)?)),
            each,
            leaves_out_released: keys.flag("leave_out_released"),
            layout,
            unplaced,
            added,
            keys: std::mem::take(&mut self.context.keys),
        }
    }

    fn section(&mut self, items: Vec<Node>) -> MapSection {
        let mut section = MapSection::default();
        self.items(items, Within::default(), &mut section);
        section
    }

    fn items(&mut self, items: Vec<Node>, within: Within, section: &mut MapSection) {
        for item in items {
            let expanded = match item.kind {
                NodeKind::Map(_) => self.parts.expand(item),
                _ => Err(fault(&item, "this is not a field", "write { field: NAME, value: PATH }")),
            };
            let Ok(mut keys) = expanded.map_err(|fault| self.faults.push(fault)) else { continue };
            let [right, down] =
                ["right", "down"].map(|key| keys.read(key, distance).unwrap_or(0.0));
            let within = Within { shift: within.shift + Point::new(right, down), ..within };
            if within.depth == 0 && keys.has("page") {
                section.page = keys.read("page", |node| Ok(keys::count(node, 1, usize::MAX)? - 1));
            }
            let has_copies = within.depth == 0 && self.is_page && keys.has("copies");
            if has_copies {
                section.copies = self.enter_as(&mut keys, "copies");
            }
            match keys.take("fields") {
                Some(fields) => self.group(&mut keys, keys::items(fields), within, section),
                None => section.targets.extend(self.target(&mut keys, within)),
            }
            if has_copies {
                self.context.leave();
            }
            self.faults.extend(keys.finish());
        }
    }

    fn group(
        &mut self,
        keys: &mut Keys,
        items: Vec<Node>,
        within: Within,
        section: &mut MapSection,
    ) {
        if within.depth >= MAX_GROUP_DEPTH {
            return keys.refuse("groups lie within each other without end", "break the circle");
        }
        let within = Within { depth: within.depth + 1, ..within };
        let Some(each) = self.enter(keys) else { return self.items(items, within, section) };
        if let Some(count) = keys.read("across", |node| keys::count(node, 1, MAX_ACROSS)) {
            let (pitch, each) = (keys.read("pitch", keys::length).unwrap_or(0.0), Arc::new(each));
            let mut cell = MapSection::default();
            self.items(items, within, &mut cell);
            self.context.leave();
            for target in &cell.targets {
                let (TargetContent::Text(text), Some(at)) = (&target.content, target.at) else {
                    return keys
                        .refuse("only values with places go across", "give each at and value");
                };
                section.targets.extend((0..count).map(|position| Target {
                    name: None,
                    at: Some(at + Point::new(position as f32 * pitch, 0.0)),
                    label: target.label.clone(),
                    content: TargetContent::Across {
                        each: each.clone(),
                        position,
                        is_last: position + 1 == count,
                        pattern: text.clone(),
                    },
                    conditions: Conditions::default(),
                    date_format: target.date_format.clone(),
                    slash: None,
                    span: target.span.clone(),
                }));
            }
            return;
        }
        if within.table.is_some() {
            keys.refuse("rows cannot lie within rows", "give each to one field, for a line each");
        }
        let (offsets, placed) = offsets(keys);
        let mut row = MapSection::default();
        self.items(items, Within { table: Some(placed), ..within }, &mut row);
        self.context.leave();
        section.tables.push(RowGroup {
            each,
            offsets,
            packs: keys.flag("pack"),
            targets: row.targets,
        });
    }

    fn target(&mut self, keys: &mut Keys, within: Within) -> Option<Target> {
        if !keys.has("field") && !keys.has("at") {
            keys.refuse(
                "this does not say which field it is for",
                "add field: NAME, or at: [X, Y]",
            );
        }
        if keys.has("at") && within.table == Some(false) {
            keys.refuse("at needs to know where each row is", "give the group rows and a pitch");
        }
        self.described(keys, within)
    }

    fn without_field(&mut self, item: Node) -> Option<Target> {
        let mut keys = self.parts.expand(item).map_err(|fault| self.faults.push(fault)).ok()?;
        let target = self.described(&mut keys, Within::default());
        self.faults.extend(keys.finish());
        target
    }

    fn described(&mut self, keys: &mut Keys, within: Within) -> Option<Target> {
        let (name, at) =
            (keys.text("field").filter(|name| !name.is_empty()), keys.read("at", point));
        let label = keys.text("label").map(Into::into);
        let conditions =
            Conditions { when: self.bindings(keys, "when"), unless: self.bindings(keys, "unless") };
        let (date_format, slash) = (keys.text("date_format"), keys.read("slash", distance));
        Some(Target {
            content: self.content(keys)?,
            date_format,
            slash: slash.map(|x| x + within.shift.x),
            name,
            at: at.map(|at| at + within.shift),
            label,
            conditions,
            span: keys.span.clone(),
        })
    }

    /// `None` for an empty value, which leaves the field alone.
    fn content(&mut self, keys: &mut Keys) -> Option<TargetContent> {
        if let Some(picture) = keys.read("picture", |node| self.picture(node)) {
            return Some(TargetContent::Picture(picture));
        }
        if keys.flag("continues") {
            return Some(TargetContent::Rest);
        }
        let each = self.enter(keys);
        let join = keys.text("join").unwrap_or_else(|| " ".to_owned());
        let pattern = keys.read("value", |node| {
            let is_empty = node.as_text().map_or(node.items().is_empty(), str::is_empty);
            (!is_empty).then(|| Pattern::read(node, &join, &mut self.context)).transpose()
        });
        let Some(each) = each else { return pattern?.map(TargetContent::Text) };
        self.context.leave();
        Some(TargetContent::Lines(each, pattern??))
    }

    /// Reads `each`, and if it is there makes its items' keys visible.
    fn enter(&mut self, keys: &mut Keys) -> Option<Each> {
        self.enter_as(keys, "each")
    }

    fn enter_as(&mut self, keys: &mut Keys, key: &'static str) -> Option<Each> {
        let is_given = keys.has(key);
        let lists = self.bindings(keys, key);
        if !is_given {
            return None;
        }
        self.context.enter(lists.first().map_or(Shape::Free, |list| list.shape));
        let beneath = keys.read("beneath", |node| {
            let key = keys::text(node)?;
            Binding::parse(&format!("item.{key}"), &mut self.context).map(|_| key.to_owned())
        });
        Some(Each { lists, beneath })
    }

    fn bindings(&mut self, keys: &mut Keys, key: &'static str) -> Vec<Binding> {
        let parse = |item: &Node| Binding::parse(keys::text(item)?, &mut self.context);
        keys.read(key, |node| node.items().iter().map(parse).collect()).unwrap_or_default()
    }

    fn picture(&mut self, node: &Node) -> Result<Binding> {
        let binding = Binding::parse(keys::text(node)?, &mut self.context)?;
        match binding.shape {
            Shape::Picture => Ok(binding),
            _ => Err(fault(node, "this is not a picture", "bind one such as briefing.map")),
        }
    }
}

/// A table's rows, and whether their places are known.
fn offsets(keys: &mut Keys) -> (Vec<Pt>, bool) {
    let pitch = keys.read("pitch", keys::length);
    let rows = keys.read("rows", |node| match &node.kind {
        NodeKind::List(offsets) => Ok((offsets.iter().map(distance).collect::<Result<_>>()?, true)),
        _ => {
            let count = keys::count(node, 1, MAX_ROWS)?;
            let offsets = (0..count).map(|row| row as f32 * pitch.unwrap_or(0.0));
            Ok((offsets.collect(), pitch.is_some() || count == 1))
        }
    });
    rows.unwrap_or_default()
}

fn distance(node: &Node) -> Result<Pt> {
    keys::length_within(node, -MAX_DISTANCE, MAX_DISTANCE)
}

fn point(node: &Node) -> Result<Point> {
    match node.items() {
        [x, y] => Ok(Point::new(distance(x)?, distance(y)?)),
        _ => {
            Err(fault(node, "this is not a place", "write [X, Y] as the list of its fields has it"))
        }
    }
}
