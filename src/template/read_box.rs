//! YAML to boxes.

use std::collections::btree_map::Entry;
use std::sync::Arc;

use super::keys::{self, Keys, choice, length, length_within};
use super::read::Reader;
use super::{
    Binding, Check, Conditions, Content, Element, Label, Link, Pattern, PictureSource, Side, Style,
    ValuePlace, Width,
};
use crate::diagnostic::{Diagnostic, Outcome};
use crate::frame::Align;
use crate::geometry::{Pt, Sides};
use crate::incident::schema::Shape;
use crate::input::{self, Node};
use crate::text::{CAPTION_FLOOR, VALUE_FLOOR};

const LARGEST_TYPE: Pt = 300.0;
const DEEPEST_BOX: usize = 40;
const CONTENT_KEYS: [&str; 8] =
    ["value", "beside", "line", "row", "stack", "each", "picture", "qr"];
const ALIGNS: [(&str, Align); 3] =
    [("left", Align::Start), ("center", Align::Center), ("right", Align::End)];
const VALIGNS: [(&str, Align); 3] =
    [("top", Align::Start), ("center", Align::Center), ("bottom", Align::End)];

impl Reader {
    /// A box that cannot be read is noted, and stands as an empty one so that reading goes on.
    pub(super) fn element(&mut self, node: Node, inherited: Style) -> Element {
        self.with_keys(node, |reader, keys| reader.element_from(keys, inherited))
            .unwrap_or_default()
    }

    pub(super) fn element_from(&mut self, keys: &mut Keys, inherited: Style) -> Element {
        let style = read_style(keys, inherited);
        let sides = |node: &Node| keys::sides(node, Sides::default());
        let element = Element {
            place: keys.place.clone(),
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
            upright: keys.flag("upright"),
            check: self.check(keys),
            locked: keys.read("editable", keys::flag) == Some(false),
            id: keys.text("id"),
            link: keys.read("link", link),
            content: Content::None,
        };
        self.ids.extend(element.id.clone());
        let target = element.link.as_ref().and_then(|link| link.to.clone());
        self.link_targets.extend(target.map(|id| (id, keys.place.clone())));
        let content = self.content(keys, &element);
        refuse_mismatch(keys, &element, &content);
        Element { content, ..element }
    }

    pub(super) fn conditions(&mut self, keys: &mut Keys) -> Conditions {
        Conditions { when: self.bindings(keys, "when"), unless: self.bindings(keys, "unless") }
    }

    pub(super) fn bindings(&mut self, keys: &mut Keys, key: &'static str) -> Vec<Binding> {
        let bindings = keys.read(key, |node| {
            let nodes = keys::items(node.clone());
            nodes.iter().filter_map(|node| self.binding(node).transpose()).collect()
        });
        bindings.unwrap_or_default()
    }

    /// Empty text binds nothing.
    pub(super) fn binding(&mut self, node: &Node) -> Outcome<Option<Binding>> {
        let text = Some(keys::text(node)?).filter(|text| !text.is_empty());
        self.context.place = node.place.clone();
        text.map(|text| Binding::parse(text, &mut self.context)).transpose()
    }

    pub(super) fn label(&mut self, node: &Node) -> Outcome<Option<Label>> {
        let text = Some(keys::text(node)?).filter(|text| !text.is_empty());
        self.context.place = node.place.clone();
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
        if self.depth >= DEEPEST_BOX {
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

    fn picture(&mut self, node: &Node) -> Outcome<Option<PictureSource>> {
        let text = keys::text(node)?;
        if [".png", ".jpg", ".jpeg"].iter().any(|ending| text.to_lowercase().ends_with(ending)) {
            let path = self.folder.join(text);
            let picture = match self.pictures.entry(path) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => {
                    let picture = input::read_picture(new.key(), &node.place)?;
                    new.insert(Arc::new(picture))
                }
            };
            return Ok(Some(PictureSource::File(picture.clone())));
        }
        match self.binding(node)? {
            Some(binding) if !matches!(binding.shape, Shape::Picture | Shape::Free) => {
                Err(Diagnostic::error("this is not a picture")
                    .help("give the path of a PNG or JPEG, or a binding such as briefing.map"))
            }
            binding => Ok(binding.map(PictureSource::Bound)),
        }
    }
}

/// Check boxes and turned labels have no place beside content that fills the box.
fn refuse_mismatch(keys: &mut Keys, element: &Element, content: &Content) {
    let remedy = "give the label a box of its own in a row";
    if element.upright && (element.check.is_some() || !matches!(content, Content::None)) {
        keys.refuse("a box with an upright label can hold nothing else", remedy);
    }
    if element.check.is_some() && !matches!(content, Content::None | Content::Value(..)) {
        keys.refuse("a check box can only go with a label and a value", remedy);
    }
}

pub(super) fn read_style(keys: &mut Keys, inherited: Style) -> Style {
    let mut size = |key, floor| keys.read(key, |node| length_within(node, floor, LARGEST_TYPE));
    let (size, label_size, smallest) = (
        size("size", VALUE_FLOOR),
        size("label_size", CAPTION_FLOOR),
        size("smallest", VALUE_FLOOR),
    );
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

fn width(node: &Node) -> Outcome<Width> {
    match keys::text(node)? {
        "auto" => Ok(Width::Auto),
        "" => Ok(Width::Rest),
        _ => length(node).map(Width::Length),
    }
}

fn join(node: &Node) -> Outcome<String> {
    const LONGEST_JOIN: usize = 20;
    let text = Some(keys::text(node)?).filter(|text| text.chars().count() <= LONGEST_JOIN);
    text.map(str::to_owned).ok_or_else(|| {
        keys::fault(node, "this join is too long", format!("keep it to {LONGEST_JOIN} characters"))
    })
}

fn grow(node: &Node) -> Outcome<f32> {
    length(node).or_else(|_| keys::flag(node).map(f32::from))
}

fn link(node: &Node) -> Outcome<Link> {
    const SIDES: [(&str, Side); 3] =
        [("top", Side::Top), ("left", Side::Left), ("right", Side::Right)];
    const USUAL_GAP: Pt = 6.0;
    keys::read_map(node, |keys| Link {
        to: keys.text("to").filter(|id| !id.is_empty()),
        side: keys.read("side", |node| choice(node, &SIDES)).unwrap_or(Side::Top),
        gap: keys.read("gap", length).unwrap_or(USUAL_GAP),
        drop: keys.read("drop", length),
    })
}
