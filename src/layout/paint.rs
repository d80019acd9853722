//! Blocks that fit their area, as rules, fills and figures on a canvas.

use qrcode::QrCode;

use super::block::{Block, Figure, Kind};
use super::canvas::Canvas;
use super::links::Links;
use super::list::List;
use super::naming::Namer;
use super::shares::share_height;
use crate::frame::{Align, Color, Frame, Item, Outline};
use crate::geometry::{Point, Pt, Rect, Sides, Size};

pub(super) struct Painter<'a, 't> {
    pub canvas: &'a mut Canvas,
    /// Only a fillable PDF has one.
    pub namer: Option<Namer>,
    links: Links<'t>,
    /// The top of the innermost list's rows.
    ceiling: Pt,
}

impl<'a, 't> Painter<'a, 't> {
    /// Paints a block over the whole of a canvas of this size.
    pub fn paint_all(canvas: &'a mut Canvas, block: &Block<'t>, size: Size, namer: Option<Namer>) {
        let mut painter = Self { canvas, namer, links: Links::default(), ceiling: 0.0 };
        painter.block(block, Rect::at(Point::ZERO, size));
        painter.links.paint(painter.canvas);
    }

    fn block(&mut self, block: &Block<'t>, slot: Rect) {
        let (element, area) = (block.element, slot.inset(block.margin()));
        if let Some(color) = element.fill {
            self.canvas.fill(area, color);
        }
        self.links.add(element, block.level, area, self.ceiling);
        if let Kind::Entry(entry) = &block.kind {
            self.entry(block, entry, area);
        } else if let Some(caption) = &block.caption {
            self.label(element, caption, area.inset(element.style.pad));
            self.namer.iter_mut().for_each(|namer| namer.add_section(area, &caption.title));
        }
        let within = area.inset(Sides { top: block.heading_height(), ..Sides::default() });
        if within.y > area.y && matches!(block.kind, Kind::List(_)) {
            self.rule_across(within, element.rules);
        }
        match &block.kind {
            Kind::Row(cells) => self.row(cells, within, element.rules, |_, _| {}),
            Kind::Stack { blocks, .. } => self.stack(blocks, within, element.rules),
            Kind::List(list) => self.list(list, within, element.rules),
            Kind::Figure(figure, _) => {
                if let Some(frame) = self.canvas.values() {
                    paint_figure(
                        frame,
                        figure,
                        within.inset(element.style.pad),
                        element.style.align,
                    );
                }
            }
            // Its list paints it, to name its cells.
            Kind::Across { .. } | Kind::Entry(_) | Kind::Empty => {}
        }
        self.border(area, element.border);
    }

    /// `before` is called ahead of each cell, with its index.
    fn row(
        &mut self,
        cells: &[Block<'t>],
        area: Rect,
        rules: Pt,
        before: impl Fn(&mut Self, usize),
    ) {
        let mut x = area.x;
        for (index, cell) in cells.iter().enumerate() {
            if index > 0 {
                self.canvas.rule(Point::new(x, area.y), Point::new(x, area.bottom()), rules);
            }
            before(self, index);
            self.block(cell, Rect { x, width: cell.width, ..area });
            x += cell.width;
        }
    }

    fn stack(&mut self, blocks: &[Block<'t>], area: Rect, rules: Pt) {
        let heights =
            share_height(blocks.iter().map(|block| (block.extent, block.grow)), area.height);
        let mut y = area.y;
        for (block, height) in blocks.iter().zip(heights) {
            let slot = Rect { y, height, ..area };
            if y > area.y && height > 0.0 {
                self.rule_across(slot, rules);
            }
            self.block(block, slot);
            y += height;
        }
        if let Some(last) = blocks.iter().rfind(|block| !matches!(block.kind, Kind::Empty)) {
            self.room_for_more(last, Rect { y, height: area.bottom() - y, ..area });
        }
    }

    /// A ruled list's rows stretch to fill its area.
    fn list(&mut self, list: &List<'t>, area: Rect, rules: Pt) {
        let outer_ceiling = std::mem::replace(&mut self.ceiling, area.y);
        if let Some(head) = &list.head {
            self.block(head, Rect { height: list.head_height(), ..area });
        }
        let mut y = area.y + list.head_height();
        let height = area.bottom() - y;
        self.ceiling = y;
        let blank = list.blank.as_deref().zip(list.blank_extent()).into_iter().cycle();
        let rows = list
            .rows
            .iter()
            .map(|row| (row, row.extent))
            .chain(blank.take(list.blank_count(height)));
        let grow = f32::from(list.blank.is_some());
        let heights = share_height(rows.clone().map(|(_, extent)| (extent, grow)), height);
        let name = self.namer.as_mut().map(|namer| namer.enter_list(list.repeat.list.as_ref()));
        let mut blank_is_all_artwork = false;
        for (index, ((row, _), height)) in rows.zip(heights).enumerate() {
            let slot = Rect { y, height, ..area };
            if y > area.y && height > 0.0 {
                self.rule_across(slot, rules);
            }
            let enter = |painter: &mut Self, cell: usize| {
                if let Some((namer, name)) = painter.namer.as_mut().zip(name.as_ref()) {
                    namer.enter_item(name, list.first + index * list.across + cell + 1);
                }
            };
            let values_before = self.canvas.value_count();
            match &row.kind {
                _ if blank_is_all_artwork => self.canvas.ditto(slot),
                Kind::Across { cells, rules } => self.row(cells, slot, *rules, enter),
                _ => self.row(std::slice::from_ref(row), slot, 0.0, enter),
            }
            blank_is_all_artwork = index >= list.rows.len()
                && values_before.is_some()
                && values_before == self.canvas.value_count();
            y += height;
        }
        self.namer.iter_mut().for_each(Namer::leave_list);
        self.ceiling = outer_ceiling;
    }

    fn rule_across(&mut self, area: Rect, width: Pt) {
        self.canvas.rule(area.origin(), Point::new(area.right(), area.y), width);
    }

    fn border(&mut self, area: Rect, border: Sides) {
        if border == Sides::all(border.top) {
            return if border.top > 0.0 {
                self.canvas.outline(area, border.top)
            };
        }
        // Rules across reach over the corners.
        let (left, right) = (area.x - border.left / 2.0, area.right() + border.right / 2.0);
        for (y, width) in [(area.y, border.top), (area.bottom(), border.bottom)] {
            self.canvas.rule(Point::new(left, y), Point::new(right, y), width);
        }
        for (x, width) in [(area.x, border.left), (area.right(), border.right)] {
            self.canvas.rule(Point::new(x, area.y), Point::new(x, area.bottom()), width);
        }
    }
}

fn paint_figure(frame: &mut Frame, figure: &Figure, area: Rect, align: Align) {
    let fitted = |shape| {
        let fitted = area.fit(shape);
        Rect { x: area.x + align.offset(area.width - fitted.width), ..fitted }
    };
    match figure {
        Figure::Picture(picture) => {
            let place = fitted(picture.upright_size());
            frame.push(place.origin(), Item::Picture(picture.clone(), place.size()));
        }
        Figure::Qr(code) => {
            let place = fitted(Size::new(1.0, 1.0));
            frame.fill(place.origin(), qr_modules(code, place.width), Color::BLACK);
        }
    }
}

/// The dark squares of a QR code that is `width` wide with the clear border that scanners need.
fn qr_modules(code: &QrCode, width: Pt) -> Outline {
    const QUIET_MODULES: usize = 4;
    let side = width / (code.width() + 2 * QUIET_MODULES) as f32;
    let at = |index: usize| (index + QUIET_MODULES) as f32 * side;
    let colors = code.to_colors().into_iter().enumerate();
    let dark = colors.filter(|(_, color)| *color == qrcode::Color::Dark);
    Outline::Rects(
        dark.map(|(index, _)| {
            Rect::new(at(index % code.width()), at(index / code.width()), side, side)
        })
        .collect(),
    )
}
