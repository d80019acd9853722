//! A box of text on the canvas, as ink or as a fillable field.

use super::block::{Block, Kind};
use super::caption::Caption;
use super::entry::{CHECK_SIZE, Entry, Lead, check_width};
use super::naming::{Candidate, Role};
use super::paint::Painter;
use crate::frame::{Align, Color, Field, Frame, Input, Item, Outline, Shape, Stroke};
use crate::geometry::{Point, Pt, Rect, Sides, Size};
use crate::template::{Binding, Content, Element, ValuePlace};

const LINE_WIDTH: Pt = 0.6;
/// In ems of the label: how far a check box reaches below the baseline, and an underline lies.
const CHECK_DESCENT: f32 = 0.07;
const UNDERLINE_DROP: f32 = 0.22;
/// Room between a field and the rules around it.
const FIELD_INSET: Pt = 1.0;

impl<'t> Painter<'_, 't> {
    /// `outer` is the box within its margins.
    pub fn entry(&mut self, block: &Block<'t>, entry: &Entry, outer: Rect) {
        let (element, caption) = (block.element, block.caption.as_deref());
        let (style, area) = (&element.style, outer.inset(element.style.pad));
        let lead = Lead::of(element, caption, entry.check.is_some());
        let (lead_top, value_top) = entry.tops(&lead);
        let drop =
            style.valign.offset((area.height - entry.height(&lead, entry.lines.len())).max(0.0));
        // A label above a value stays at the top, wherever the value goes.
        let lead_drop = if entry.beside || entry.lines.is_empty() { drop } else { 0.0 };
        let lead_area = Rect { y: area.y + lead_drop + lead_top, height: lead.size.height, ..area };
        self.lead(block, entry, &lead, lead_area);
        if let Some((namer, caption)) = self.namer.as_mut().zip(caption)
            && entry.check.is_none()
            && !matches!(element.content, Content::Value(..))
        {
            namer.add_heading(outer, &caption.title);
        }

        let left = if entry.beside { lead.size.width } else { 0.0 };
        let value_area = area.inset(Sides { left, top: drop + value_top, ..Sides::default() });
        let lines = Rect { height: entry.line_height() * entry.lines.len() as f32, ..value_area };
        if matches!(element.content, Content::Value(_, ValuePlace::OnLine)) {
            let y = lines.bottom();
            self.canvas.rule(Point::new(lines.x, y), Point::new(lines.right(), y), LINE_WIDTH);
        }
        let writing_area = match element.content {
            Content::Value(_, ValuePlace::OnLine) => lines,
            _ => {
                let top = if entry.beside || lead.size.height == 0.0 {
                    outer.y + FIELD_INSET
                } else {
                    lead_area.bottom()
                };
                let top = top.min(lines.y);
                Rect {
                    y: top,
                    height: (outer.bottom() - FIELD_INSET).max(lines.bottom()) - top,
                    ..lines
                }
            }
        };
        self.value(block, entry, lines, writing_area);
    }

    /// The check box and the label.
    fn lead(&mut self, block: &Block<'t>, entry: &Entry, lead: &Lead, area: Rect) {
        let (element, caption) = (block.element, block.caption.as_deref());
        let align = if entry.beside { Align::Start } else { element.style.label_align };
        let aligned =
            |width: Pt| Rect { x: area.x + align.offset(area.width - width), width, ..area };
        let Some(ticked) = entry.check else {
            return match caption {
                Some(caption) if element.upright => {
                    self.canvas.caption(caption, aligned(lead.size.width), Align::Start, true);
                }
                Some(caption) if entry.beside => {
                    self.label(element, caption, aligned(caption.paragraph.width()))
                }
                Some(caption) => self.label(element, caption, area),
                None => {}
            };
        };
        let (em, label_width) =
            (element.style.label_size, caption.map_or(0.0, |it| it.paragraph.width()));
        let (side, both) = (em * CHECK_SIZE, aligned(check_width(element) + label_width));
        let (check_x, label_x) = match element.check.as_ref().is_some_and(|check| check.after_label)
        {
            true => (both.right() - side, both.x),
            false => (both.x, both.right() - label_width),
        };
        if let Some(caption) = caption {
            self.label(element, caption, Rect { x: label_x, width: label_width, ..area });
        }
        let top = area.y + lead.baseline + em * CHECK_DESCENT - side;
        self.check_box(block, ticked, Rect::new(check_x, top, side, side));
    }

    /// From the top of `area`, and aligned across it.
    pub fn label(&mut self, element: &Element, caption: &Caption, area: Rect) {
        let (label, align) = (&caption.paragraph, element.style.label_align);
        self.canvas.caption(caption, Rect { height: label.height(), ..area }, align, false);
        if element.underline {
            let x = area.x + align.offset(area.width - label.width());
            let y = area.y + label.height() - label.line_height()
                + label.baseline()
                + label.size() * UNDERLINE_DROP;
            self.canvas.rule(Point::new(x, y), Point::new(x + label.width(), y), LINE_WIDTH);
        }
    }

    fn check_box(&mut self, block: &Block, ticked: bool, area: Rect) {
        let element = block.element;
        self.canvas.outline(area, LINE_WIDTH);
        let binding = element.check.as_ref().and_then(|check| check.ticked_by.as_ref());
        let name = self.editable_name(block, binding, Role::Check, area);
        let Some(frame) = self.canvas.values() else { return };
        let mark = || tick(area.width, element.style.color);
        match name {
            Some((name, label)) => {
                let mut appearance = Frame::new(area.size());
                appearance.push(Point::ZERO, mark());
                let field = Field { name, label, input: Input::Check { ticked }, appearance };
                frame.push(area.origin(), Item::Field(Box::new(field)));
            }
            None if ticked => frame.push(area.origin(), mark()),
            None => {}
        }
    }

    /// The value is set in `lines`, and can be edited in all of `writing_area`.
    fn value(&mut self, block: &Block, entry: &Entry, lines: Rect, writing_area: Rect) {
        let style = &block.element.style;
        let (name, color) = match &block.element.content {
            Content::Value(pattern, _) => (
                self.editable_name(block, pattern.bindings(), Role::Text, writing_area),
                style.color,
            ),
            _ => (None, Color::BLACK),
        };
        let Some(frame) = self.canvas.values() else { return };
        let paint = |frame: &mut Frame, area| {
            if let Some(value) = &entry.value {
                value.paint_lines(entry.lines.clone(), frame, area, style.align, color);
            }
        };
        let Some((name, label)) = name else { return paint(frame, lines) };
        let mut appearance = Frame::new(writing_area.size());
        paint(&mut appearance, Rect::at(Point::new(0.0, lines.y - writing_area.y), lines.size()));
        let shown = entry.value.as_ref().map_or("", |value| value.text_of(entry.lines.clone()));
        let input = Input::Text {
            value: entry.whole.as_deref().unwrap_or(shown).to_owned(),
            size: entry.size,
            align: style.align,
            multiline: entry.lines.len() > 1 || writing_area.height >= 2.0 * entry.line_height(),
        };
        let field = Field { name, label, input, appearance };
        frame.push(writing_area.origin(), Item::Field(Box::new(field)));
    }

    /// In a fillable PDF, the room left beneath a list without empty rows takes further items.
    pub fn room_for_more(&mut self, last: &Block, room: Rect) {
        let (Some(namer), Kind::List(list)) = (&self.namer, &last.kind) else { return };
        let (style, room) = (&last.element.style, room.inset(last.element.style.pad));
        let is_closed =
            list.blank.is_some() || list.rows.is_empty() || list.repeat.item.link.is_some();
        if is_closed || last.element.locked || room.height < 2.0 * style.size {
            return;
        }
        let (size, align) = (style.size, style.align);
        let field = Field {
            name: format!("{}.more", namer.list_name(list.repeat.list.as_ref())),
            label: String::new(),
            input: Input::Text { value: String::new(), size, align, multiline: true },
            appearance: Frame::new(room.size()),
        };
        if let Some(frame) = self.canvas.values() {
            frame.push(room.origin(), Item::Field(Box::new(field)));
        }
    }

    /// The name and label of its field, unless the box is plain ink.
    fn editable_name<'b>(
        &mut self,
        block: &'b Block,
        bindings: impl IntoIterator<Item = &'b Binding>,
        role: Role,
        area: Rect,
    ) -> Option<(String, String)> {
        let namer = self.namer.as_mut().filter(|_| !block.element.locked)?;
        let bindings: Vec<&Binding> = bindings.into_iter().collect();
        let only_counts =
            !bindings.is_empty() && bindings.iter().all(|binding| binding.is_numbering());
        let label = block.caption.as_ref().map(|caption| caption.title.as_str());
        (!only_counts).then(|| namer.name(&Candidate { role, bindings, label, area }))
    }
}

/// A cross for a check box with this side. It is one stroke, which goes back over itself.
fn tick(side: Pt, color: Color) -> Item {
    const INSET: f32 = 0.17;
    const WEIGHT: f32 = 0.15;
    let cross = Rect::at(Point::ZERO, Size::new(side, side)).inset(Sides::all(side * INSET));
    let [top_left, top_right, bottom_right, bottom_left] = cross.corners();
    let outline =
        Outline::Polyline(vec![top_left, bottom_right, cross.center(), top_right, bottom_left]);
    Item::Shape(Shape { outline, stroke: Some(Stroke { width: side * WEIGHT, color }), fill: None })
}
