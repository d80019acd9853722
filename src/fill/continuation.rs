//! The added pages that hold what did not fit its box.

use crate::frame::{Align, Color, Frame};
use crate::geometry::{INCH, Paper, Point, Pt, Rect, Sides, Size};
use crate::text::{Fonts, Paragraph, Shaped};

pub const TITLE_START: &str = "Continuation";
const MARGIN: Pt = INCH / 2.0;
const TITLE_SIZE: Pt = 12.0;
const TEXT_SIZE: Pt = 10.0;
const GAP: Pt = 8.0;
const RULE_WIDTH: Pt = 1.0;
/// However long the title is, it leaves the page to the text.
const TITLE_LINES: usize = 2;

pub struct Remainder {
    /// Starts with the marker that ends the text in the box.
    pub heading: String,
    pub text: String,
}

/// As many pages as it takes, of the form's `size` unless that is too small to be worth it.
pub fn pages(fonts: &Fonts, title: &str, remainders: &[Remainder], size: Size) -> Vec<Frame> {
    let is_usable = size.width.min(size.height) >= Paper::Letter.size().width / 2.0;
    let size = if is_usable { size } else { Paper::Letter.size() };
    let area = Rect::at(Point::ZERO, size).inset(Sides::all(MARGIN));
    let wrap = |text: &str, bold, size| Shaped::new(fonts, text, bold).wrap(area.width, size);
    let title = wrap(title, true, TITLE_SIZE);
    let mut flow = Flow { title, size, area, pages: Vec::new(), top: area.bottom() };
    for Remainder { heading, text } in remainders {
        let (heading, text) = (wrap(heading, true, TEXT_SIZE), wrap(text, false, TEXT_SIZE));
        flow.make_room(heading.height() + text.line_height());
        flow.add(&heading);
        flow.add(&text);
        flow.top += GAP;
    }
    flow.pages
}

struct Flow {
    title: Paragraph,
    size: Size,
    area: Rect,
    pages: Vec<Frame>,
    /// Of the room left on the last page.
    top: Pt,
}

impl Flow {
    fn make_room(&mut self, height: Pt) {
        if self.top + height <= self.area.bottom() {
            return;
        }
        let mut page = Frame::new(self.size);
        let lines = self.title.line_count().min(TITLE_LINES);
        self.title.paint_lines(0..lines, &mut page, self.area, Align::Center, Color::BLACK);
        let rule = self.area.y + lines as f32 * self.title.line_height() + GAP / 2.0;
        page.line(Point::new(self.area.x, rule), Point::new(self.area.right(), rule), RULE_WIDTH);
        self.top = rule + GAP;
        self.pages.push(page);
    }

    fn add(&mut self, paragraph: &Paragraph) {
        for line in 0..paragraph.line_count() {
            self.make_room(paragraph.line_height());
            let page = self.pages.last_mut().expect("making room starts the first page");
            let area = Rect { y: self.top, ..self.area };
            paragraph.paint_lines(line..line + 1, page, area, Align::Start, Color::BLACK);
            self.top += paragraph.line_height();
        }
    }
}
