//! Blocks that fit their area, as rules, fills and figures on a canvas.

use qrcode::QrCode;

use super::block::{Block, Figure, Kind};
use super::canvas::Canvas;
use super::links::Links;
use super::list::List;
use super::shares::share_height;
use crate::frame::{Align, Color, Frame, Item, Outline};
use crate::geometry::{Point, Pt, Rect, Sides, Size};
use crate::input::words;
use crate::template::Binding;

pub(super) struct Painter<'a, 't> {
    pub canvas: &'a mut Canvas,
    /// In a fillable PDF, what the names of fields start with: one for each list entered.
    pub prefixes: Option<Vec<String>>,
    links: Links<'t>,
    /// The top of the innermost list's rows.
    ceiling: Pt,
}

impl<'a, 't> Painter<'a, 't> {
    /// Paints a block over the whole of a canvas of this size.
    pub fn paint_all(
        canvas: &'a mut Canvas,
        block: &Block<'t>,
        size: Size,
        prefixes: Option<Vec<String>>,
    ) {
        let mut painter = Self { canvas, prefixes, links: Links::default(), ceiling: 0.0 };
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
        let name = self.field_name(list.repeat.list.as_slice(), "lines");
        self.prefixes.iter_mut().for_each(|prefixes| prefixes.push(String::new()));
        for (index, ((row, _), height)) in rows.zip(heights).enumerate() {
            let slot = Rect { y, height, ..area };
            if y > area.y && height > 0.0 {
                self.rule_across(slot, rules);
            }
            let enter = |painter: &mut Self, cell: usize| {
                if let Some(prefix) = painter.prefixes.as_mut().and_then(|all| all.last_mut()) {
                    *prefix = format!("{name}.{}", list.first + index * list.across + cell + 1);
                }
            };
            match &row.kind {
                Kind::Across { cells, rules } => self.row(cells, slot, *rules, enter),
                _ => self.row(std::slice::from_ref(row), slot, 0.0, enter),
            }
            y += height;
        }
        self.prefixes.iter_mut().for_each(|prefixes| drop(prefixes.pop()));
        self.ceiling = outer_ceiling;
    }

    /// The name for a field that shows these bindings, or that is called `title` if it has none.
    /// Empty unless the PDF is fillable.
    pub fn field_name<'b>(
        &self,
        bindings: impl IntoIterator<Item = &'b Binding>,
        title: &str,
    ) -> String {
        let Some(prefixes) = &self.prefixes else { return String::new() };
        let bindings: Vec<&Binding> = bindings.into_iter().collect();
        let (depth, own) = match bindings.split_first() {
            Some((first, others)) => {
                let others = others.iter().map(|other| other.name().replace('.', "_"));
                let names: Vec<String> = std::iter::once(first.name()).chain(others).collect();
                (first.depth().unwrap_or(0), names.join("+"))
            }
            None => (prefixes.len(), words(title).join("_")),
        };
        let prefix =
            depth.checked_sub(1).and_then(|index| prefixes.get(index)).map_or("", String::as_str);
        let parts: Vec<&str> = [prefix, &own].into_iter().filter(|part| !part.is_empty()).collect();
        if parts.is_empty() { "text".to_owned() } else { parts.join(".") }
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
