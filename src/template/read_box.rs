//! YAML to boxes and lists. A table is a list whose head and item are rows made from its columns.

use std::collections::btree_map::Entry;
use std::sync::Arc;

use super::keys::{self, Keys, choice, count, length, length_within};
use super::read::TemplateReader;
use super::scope::steps_for_box;
use super::{
    Bar, Binding, Check, Conditions, Content, Element, Label, Link, LinkSide, Pattern,
    PictureSource, Repeat, Style, ValuePlace, Width,
};
use crate::base::{Insets, Pt, Result, locate};
use crate::graphics::{Align, CAPTION_FLOOR, VALUE_FLOOR};
use crate::incident::schema::Shape;
use crate::input::{self, Node, NodeKind};

const MAX_TYPE_SIZE: Pt = 300.0;
const MAX_BOX_DEPTH: usize = 40;
const CONTENT_KEYS: [&str; 9] =
    ["value", "beside", "line", "row", "stack", "each", "picture", "qr", "bar"];
const ALIGNS: [(&str, Align); 3] =
    [("left", Align::Start), ("center", Align::Center), ("right", Align::End)];
const VALIGNS: [(&str, Align); 3] =
    [("top", Align::Start), ("center", Align::Center), ("bottom", Align::End)];

impl TemplateReader<'_> {
    /// A box that cannot be read is noted, and stands as an empty one so that reading goes on.
    pub(super) fn element(&mut self, node: Node, inherited: Style) -> Element {
        self.with_keys(node, |reader, keys| reader.element_from(keys, inherited))
            .unwrap_or_default()
    }

    pub(super) fn element_from(&mut self, keys: &mut Keys, inherited: Style) -> Element {
        let style = read_style(keys, inherited);
        let sides = |node: &Node| keys::sides(node, Insets::default());
        let element = Element {
            span: keys.span.clone(),
            conditions: self.conditions(keys),
            style,
            width: keys.read("width", width).unwrap_or_default(),
            height: keys.read("height", length),
            least: keys.read("least", length).unwrap_or(0.0),
            grow: keys.read("grow", grow).unwrap_or(0.0),
            margin: keys.read("margin", sides).unwrap_or_default(),
            indent: keys.read("indent", length).unwrap_or(0.0),
            border: keys.read("border", sides).unwrap_or_default(),
            rules: keys.read("rules", length).unwrap_or(0.0),
            fill: keys.read("fill", keys::color),
            label: keys.read("label", |node| self.label(node)).flatten(),
            hang: keys.read("hang", length).unwrap_or(0.0),
            underline: keys.flag("underline"),
            dashed: keys.flag("dashed"),
            upright: keys.flag("upright"),
            check: self.check(keys),
            locked: keys.read("editable", keys::flag) == Some(false),
            id: keys.text("id"),
            link: keys.read("link", link),
            content: Content::None,
        };
        self.ids.extend(element.id.clone());
        let target = element.link.as_ref().and_then(|link| link.to.clone());
        self.link_targets.extend(target.map(|id| (id, keys.span.clone())));
        let content = self.content(keys, &element);
        refuse_mismatch(keys, &element, &content);
        Element { content, ..element }
    }

    pub(super) fn conditions(&mut self, keys: &mut Keys) -> Conditions {
        Conditions { when: self.bindings(keys, "when"), unless: self.bindings(keys, "unless") }
    }

    pub(super) fn bindings(&mut self, keys: &mut Keys, key: &'static str) -> Vec<Binding> {
        let bindings = keys.read(key, |node| {
            node.items().iter().filter_map(|node| self.binding(node).transpose()).collect()
        });
        bindings.unwrap_or_default()
    }

    /// Empty text binds nothing.
    pub(super) fn binding(&mut self, node: &Node) -> Result<Option<Binding>> {
        let text = Some(keys::text(node)?).filter(|text| !text.is_empty());
        self.context.span = node.span.clone();
        text.map(|text| Binding::parse(text, &mut self.context)).transpose()
    }

    pub(super) fn label(&mut self, node: &Node) -> Result<Option<Label>> {
        let text = Some(keys::text(node)?).filter(|text| !text.is_empty());
        self.context.span = node.span.clone();
        text.map(|text| Label::parse(text, &mut self.context)).transpose()
    }

    fn check(&mut self, keys: &mut Keys) -> Option<Check> {
        let after_label = keys.flag("check_after");
        let ticked_by = keys.read("check", |node| self.binding(node))?;
        Some(Check { ticked_by, after_label })
    }

    fn content(&mut self, keys: &mut Keys, element: &Element) -> Content {
        let given: Vec<&str> = CONTENT_KEYS.into_iter().filter(|key| keys.has(key)).collect();
        if let [first, second, ..] = given[..] {
            let message = format!("a box cannot have both {first} and {second}");
            keys.refuse(message, "give each a box of its own in a row or stack");
        }
        if self.depth >= MAX_BOX_DEPTH {
            keys.refuse("boxes are nested too deeply", "look for a part that uses itself");
            keys.skip_rest();
            return Content::None;
        }
        self.depth += 1;
        let join = keys.read("join", join).unwrap_or_else(|| " ".to_owned());
        let flow = keys.flag("flow");
        let mut pattern =
            |key| keys.read(key, |node| Pattern::read(node, &join, &mut self.context));
        let contents = [
            pattern("value").map(|value| Content::Value(value, ValuePlace::Below)),
            pattern("beside").map(|value| Content::Value(value, ValuePlace::Beside)),
            pattern("line").map(|value| Content::Value(value, ValuePlace::OnLine)),
            pattern("qr").map(Content::Qr),
            keys.read("picture", |node| self.picture(node)).flatten().map(Content::Picture),
            self.bar(keys).map(Content::Bar),
            self.boxes(keys, "row", element.style).map(Content::Row),
            self.boxes(keys, "stack", element.style).map(|boxes| Content::Stack { boxes, flow }),
            self.repeat(keys, element).map(|repeat| Content::Repeat(Box::new(repeat))),
        ];
        self.depth -= 1;
        contents.into_iter().flatten().next().unwrap_or_default()
    }

    fn boxes(&mut self, keys: &mut Keys, key: &'static str, style: Style) -> Option<Vec<Element>> {
        let nodes = keys::items(keys.take(key)?);
        Some(nodes.into_iter().map(|node| self.element(node, style)).collect())
    }

    fn bar(&mut self, keys: &mut Keys) -> Option<Bar> {
        let length = keys.read("bar", |node| self.binding(node))??;
        let out_of = keys.read("out_of", |node| self.binding(node)).flatten();
        match out_of {
            Some(_) => {}
            None if self.open_lists > 0 => self.bars.push(length.clone()),
            None => keys.refuse("this bar has no scale", "put it in a list's item, or add out_of"),
        }
        Some(Bar { length, out_of })
    }

    fn picture(&mut self, node: &Node) -> Result<Option<PictureSource>> {
        let text = keys::text(node)?;
        if [".png", ".jpg", ".jpeg"].iter().any(|ending| text.to_lowercase().ends_with(ending)) {
            let path = locate(self.world, &self.folder, text);
            let picture = match self.pictures.entry(path) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => {
                    let picture = input::read_picture(self.world, new.key(), &node.span)?;
                    new.insert(Arc::new(picture))
                }
            };
            return Ok(Some(PictureSource::File(picture.clone())));
        }
        match self.binding(node)? {
            Some(binding) if !matches!(binding.shape, Shape::Picture | Shape::Free) => {
                Err(error!("this is not a picture")
                    .help("give the path of a PNG or JPEG, or a binding such as briefing.map"))
            }
            binding => Ok(binding.map(PictureSource::Bound)),
        }
    }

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
        let (outer_bars, boxes_before) = (std::mem::take(&mut self.bars), self.boxes);
        let cells = keys.read("cells", |node| count(node, 1, MAX_CELLS));
        let item = keys
            .take("item")
            .map(|node| self.in_list(shape, |reader| reader.element(node, element.style)));
        let mut repeat = Repeat {
            list,
            head,
            item: item.unwrap_or_else(|| Element { style: element.style, ..Element::default() }),
            item_steps: 0,
            rows: keys.read("rows", |node| count(node, 0, MAX_ROWS)),
            pitch: keys.read("pitch", |node| length_within(node, 4.0, 1000.0)),
            across: cells
                .or_else(|| keys.read("across", |node| count(node, 1, MAX_ACROSS)))
                .unwrap_or(1),
            is_cells: cells.is_some(),
            bars: Vec::new(),
            beneath: keys.read("beneath", |node| self.beneath(node, shape)),
            columns: Vec::new(),
            fit_columns: keys.flag("fit_columns"),
        };
        if let Some(columns) = keys.take("columns") {
            if repeat.across > 1 || !matches!(repeat.item.content, Content::None) {
                let remedy = "with columns, give item only a height and style, and leave out across and cells";
                keys.refuse("the columns make this list's items", remedy);
            }
            self.table(columns, &mut repeat, element, shape);
        }
        if let Some(cells) = cells.filter(|_| !self.is_too_large()) {
            // Empty cells are laid out too, so they count as boxes of the template.
            self.count_boxes((self.boxes - boxes_before).max(1) * (cells - 1), keys);
        }
        repeat.bars = std::mem::replace(&mut self.bars, outer_bars);
        repeat.item_steps = if self.is_too_large() { 0 } else { steps_for_box(&repeat.item) };
        Some(repeat)
    }

    /// Lists that multiply each other could take for ever to print.
    fn list(&mut self, node: &Node) -> Result<Option<Binding>> {
        match self.binding(node)? {
            Some(list) if self.open_lists > 0 && !list.stays_within(self.context.depth()) => {
                Err(error!("a list inside another list must belong to that list's item")
                    .help("use one of the item's own lists, or put this one beside the other"))
            }
            Some(list) if self.open_lists > 0 && list.joins_lists() => {
                Err(error!("a list inside another list cannot use the formatter and")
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

    fn beneath(&mut self, node: &Node, list: Shape) -> Result<String> {
        let key = keys::text(node)?.to_owned();
        match self.context.descend(list.item(), std::slice::from_ref(&key))? {
            Shape::List(_) | Shape::Free => Ok(key),
            _ => Err(error!("this is not a list").help("name a list, such as parts")),
        }
    }

    fn table(&mut self, columns: Node, repeat: &mut Repeat, element: &Element, shape: Shape) {
        let mut head = repeat
            .head
            .take()
            .unwrap_or_else(|| Element { style: element.style, ..Element::default() });
        let mut table = TableBuilder {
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
    fn columns(&mut self, columns: Node, table: &mut TableBuilder, depth: usize) -> Vec<Element> {
        let nodes = keys::items(columns).into_iter();
        nodes
            .filter_map(|node| {
                self.with_keys(node, |reader, keys| reader.column(keys, table, depth))
            })
            .collect()
    }

    fn column(&mut self, keys: &mut Keys, table: &mut TableBuilder, depth: usize) -> Element {
        let (first, style) = (table.cells.len(), table.heading_style);
        table.has_headings |= keys.has("heading");
        let mut heading = match keys.take("heading") {
            Some(node) if !matches!(node.kind, NodeKind::Text(_)) => self.element(node, style),
            text => {
                let label = text.and_then(|node| self.keep(&node, |reader| reader.label(&node)));
                let span = keys.span.clone();
                Element { span, style, label: label.flatten(), ..Element::default() }
            }
        };
        let may_group = depth < MAX_HEADING_DEPTH && !keys.has("each");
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

/// Check boxes and turned labels have no place beside content that fills the box.
fn refuse_mismatch(keys: &mut Keys, element: &Element, content: &Content) {
    let remedy = "give the label a box of its own in a row";
    let may_stand = matches!(content, Content::None | Content::Bar(_));
    if element.upright && (element.check.is_some() || !may_stand) {
        keys.refuse("a box with an upright label can hold nothing else", remedy);
    }
    if element.check.is_some() && !matches!(content, Content::None | Content::Value(..)) {
        keys.refuse("a check box can only go with a label and a value", remedy);
    }
}

pub(super) fn read_style(keys: &mut Keys, inherited: Style) -> Style {
    let [size, label_size, smallest] =
        [("size", VALUE_FLOOR), ("label_size", CAPTION_FLOOR), ("smallest", VALUE_FLOOR)]
            .map(|(key, floor)| keys.read(key, |node| length_within(node, floor, MAX_TYPE_SIZE)));
    let align = keys.read("align", |node| choice(node, &ALIGNS));
    let label_align = keys.read("label_align", |node| choice(node, &ALIGNS)).or(align);
    Style {
        size: size.unwrap_or(inherited.size),
        label_size: label_size.unwrap_or(inherited.label_size),
        smallest: smallest.unwrap_or(inherited.smallest),
        bold: keys.read("bold", keys::flag).unwrap_or(inherited.bold),
        color: keys.read("color", keys::color).unwrap_or(inherited.color),
        align: align.unwrap_or(inherited.align),
        label_align: label_align.unwrap_or(inherited.label_align),
        valign: keys.read("valign", |node| choice(node, &VALIGNS)).unwrap_or(inherited.valign),
        pad: keys.read("pad", |node| keys::sides(node, inherited.pad)).unwrap_or(inherited.pad),
    }
}

fn width(node: &Node) -> Result<Width> {
    match keys::text(node)? {
        "auto" => Ok(Width::Auto),
        "" => Ok(Width::Rest),
        _ => length(node).map(Width::Length),
    }
}

fn join(node: &Node) -> Result<String> {
    const MAX_JOIN_LENGTH: usize = 20;
    let text = Some(keys::text(node)?).filter(|text| text.chars().count() <= MAX_JOIN_LENGTH);
    let remedy = || format!("keep it to {MAX_JOIN_LENGTH} characters");
    text.map(str::to_owned).ok_or_else(|| keys::fault(node, "this join is too long", remedy()))
}

fn grow(node: &Node) -> Result<f32> {
    length(node).or_else(|_| keys::flag(node).map(f32::from))
}

fn link(node: &Node) -> Result<Link> {
    const SIDES: [(&str, LinkSide); 3] =
        [("top", LinkSide::Top), ("left", LinkSide::Left), ("right", LinkSide::Right)];
    const USUAL_GAP: Pt = 6.0;
    keys::read_map(node, |keys| Link {
        to: keys.text("to").filter(|id| !id.is_empty()),
        side: keys.read("side", |node| choice(node, &SIDES)).unwrap_or(LinkSide::Top),
        gap: keys.read("gap", length).unwrap_or(USUAL_GAP),
        drop: keys.read("drop", length),
    })
}

const MAX_ROWS: usize = 1000;
const MAX_ACROSS: usize = 12;
const MAX_CELLS: usize = 62;
const MAX_HEADING_DEPTH: usize = 4;

/// A table's columns as they are read, from left to right.
struct TableBuilder {
    heading_style: Style,
    cell_style: Style,
    rules: Pt,
    /// The shape of the list, for its cells to bind its items.
    shape: Shape,
    cells: Vec<Element>,
    widths: Vec<Option<Pt>>,
    has_headings: bool,
}
