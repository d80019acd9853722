//! A widget's box and tick, drawn as paths so that no viewer needs a font for them.

use std::f32::consts::TAU;

use super::space::Turn;
use super::widget::{Kind, Widget};
use crate::frame::{Frame, Item, Outline, Shape, Stroke};
use crate::geometry::{Point, Pt, Rect, Sides};

/// The ZapfDingbats characters that forms name as their marks.
const CROSS: char = '8';
const DOT: char = 'l';
/// The share of a box that its mark spans.
const MARK_SHARE: f32 = 0.6;
const CIRCLE_CORNERS: u8 = 36;

/// The background and border, in a frame of the widget's size.
pub fn empty_box(widget: &Widget) -> Frame {
    let (style, size) = (&widget.style, widget.bounds.size());
    let mut frame = Frame::new(size);
    let inset = Sides::all(style.border.map_or(0.0, |border| border.width / 2.0));
    let edge = Rect::at(Point::ZERO, size).inset(inset);
    let stroke = style.border.filter(|_| !style.underlined);
    if stroke.is_some() || style.background.is_some() {
        let (at, outline) = match widget.kind == Kind::Radio && mark(widget) == DOT {
            true => (edge.center(), circle(edge.width.min(edge.height) / 2.0)),
            false => (edge.origin(), Outline::Rect(edge.size())),
        };
        frame.push(at, Item::Shape(Shape { outline, stroke, fill: style.background }));
    }
    if let Some(border) = style.border.filter(|_| style.underlined) {
        let mut line = Frame::new(style.turn.apply(size));
        let start = Point::new(0.0, line.size.height - border.width / 2.0);
        let along = Outline::Line(Point::new(line.size.width, 0.0));
        draw(&mut line, start, along, border);
        lay_over(&mut frame, line, style.turn);
    }
    frame
}

pub fn ticked_box(widget: &Widget) -> Frame {
    let mut tick = Frame::new(widget.style.turn.apply(widget.bounds.size()));
    let center = Rect::at(Point::ZERO, tick.size).center();
    let reach = tick.size.width.min(tick.size.height) * MARK_SHARE / 2.0;
    let pen = Stroke { width: reach / 3.0, color: widget.style.color };
    let path = |points: &[(f32, f32)]| {
        Outline::Polyline(points.iter().map(|(x, y)| Point::new(x * reach, y * reach)).collect())
    };
    match mark(widget) {
        DOT => tick.fill(center, circle(reach), pen.color),
        CROSS => {
            draw(&mut tick, center, path(&[(-1.0, -1.0), (1.0, 1.0)]), pen);
            draw(&mut tick, center, path(&[(-1.0, 1.0), (1.0, -1.0)]), pen);
        }
        _ => draw(&mut tick, center, path(&[(-1.0, 0.1), (-0.3, 0.9), (1.0, -0.9)]), pen),
    }
    let mut frame = empty_box(widget);
    lay_over(&mut frame, tick, widget.style.turn);
    frame
}

/// The lines between a comb's cells, which a widget with a border has.
pub fn divide(widget: &Widget, frame: &mut Frame, cells: usize) {
    let pitch = frame.size.width / cells as f32;
    let Some(border) = widget.style.border.filter(|border| pitch > border.width.max(1.0)) else {
        return;
    };
    for cell in 1..cells {
        let down = Outline::Line(Point::new(0.0, frame.size.height));
        draw(frame, Point::new(cell as f32 * pitch, 0.0), down, border);
    }
}

/// Covers `frame` with `top`, turned counterclockwise.
pub fn lay_over(frame: &mut Frame, top: Frame, turn: Turn) {
    if !top.items.is_empty() {
        let corner = turn.corner(Rect::at(Point::ZERO, frame.size));
        frame.push_turned(corner, top, -turn.degrees() as f32);
    }
}

fn mark(widget: &Widget) -> char {
    widget.style.mark.unwrap_or(if widget.kind == Kind::Radio { DOT } else { ' ' })
}

fn draw(frame: &mut Frame, at: Point, outline: Outline, pen: Stroke) {
    frame.push(at, Item::Shape(Shape { outline, stroke: Some(pen), fill: None }));
}

fn circle(radius: Pt) -> Outline {
    let angles = (0..CIRCLE_CORNERS).map(|step| f32::from(step) * TAU / f32::from(CIRCLE_CORNERS));
    Outline::Polygon(angles.map(|at| Point::new(radius * at.cos(), radius * at.sin())).collect())
}
