//! A picture on a page of its own.

use std::sync::Arc;

use crate::frame::{Align, Color, Frame, Item};
use crate::geometry::{INCH, Paper, Point, Pt, Rect, Sides, Size};
use crate::picture::Picture;
use crate::text::{Fonts, Shaped, VALUE_FLOOR};

const MARGIN: Pt = 0.5 * INCH;
const TITLE_SIZE: Pt = 16.0;
const SUBTITLE_SIZE: Pt = 10.0;
/// A line of the heading shrinks rather than take more of the page than this.
const TALLEST_LINE: Pt = 0.75 * INCH;
const GAP: Pt = 8.0;

/// The page is turned the way that shows the picture larger. A heading is a title and a subtitle.
pub fn picture_page(
    picture: &Arc<Picture>,
    heading: Option<[&str; 2]>,
    paper: Paper,
    fonts: &Fonts,
) -> Frame {
    let shape = picture.upright_size();
    let page = if shape.width > shape.height { paper.size().turned() } else { paper.size() };
    let mut frame = Frame::new(page);
    let mut room = Rect::at(Point::ZERO, page).inset(Sides::all(MARGIN));
    let below = |room: Rect, top| room.inset(Sides { top, ..Sides::default() });
    if let Some([title, subtitle]) = heading {
        for (text, size, bold) in [(title, TITLE_SIZE, true), (subtitle, SUBTITLE_SIZE, false)] {
            let line = Shaped::new(fonts, text, bold).fit(
                Size::new(room.width, TALLEST_LINE),
                size,
                VALUE_FLOOR,
            );
            line.paint(&mut frame, room, Align::Center, Color::BLACK);
            room = below(room, line.height());
        }
        room = below(room, GAP);
    }
    let area = room.fit(shape);
    frame.push(area.origin(), Item::Picture(Arc::clone(picture), area.size()));
    frame
}
