//! Fitting a value into a widget: it wraps, shrinks, turns upright and only then is cut.

use unicode_segmentation::UnicodeSegmentation;

use super::look;
use super::space::Turn;
use super::widget::{Kind, Widget};
use crate::frame::{Align, Frame};
use crate::geometry::{Pt, Rect, Sides, Size};
use crate::text::{Fonts, LEADING, Paragraph, Shaped, VALUE_FLOOR};

/// For a field that leaves the size to the viewer.
const USUAL_SIZE: Pt = 10.0;
const LARGEST_SIZE: Pt = 144.0;
/// Between the text and the box's edge, where there is room for it.
const PADDING: Pt = 2.0;
/// A narrow box gives only this share of its width to the padding on each side.
const PADDING_SHARE: f32 = 0.025;
/// A box that is this many times as tall as wide may hold its text upright.
const NARROW: f32 = 1.25;
/// A box with room for more lines than this starts its text at the top.
const BLOCK_LINES: f32 = 3.5;
/// Where a box shows fewer bytes than this, its value is easier to read again from the start.
const WORTH_CONTINUING: usize = 300;

/// A value as one widget shows it.
pub struct Typeset {
    /// What did not fit, to be printed elsewhere.
    pub rest: Option<String>,
    pub(super) value: String,
    /// Of the widget's size, with its background and border.
    pub(super) frame: Frame,
    pub(super) size: Pt,
    pub(super) turn: Turn,
    pub(super) wrapped: bool,
}

impl Widget {
    /// Lays out `value`. Where it has to be cut, what shows ends with an ellipsis and `marker`.
    pub fn typeset(&self, fonts: &Fonts, value: &str, marker: &str) -> Typeset {
        let text = self.shown(value);
        let typeset = self.typeset_comb(fonts, &text);
        let typeset = typeset.unwrap_or_else(|| self.typeset_lines(fonts, text.trim_end(), marker));
        Typeset { value: value.to_owned(), ..typeset }
    }

    /// A character to a cell.
    fn typeset_comb(&self, fonts: &Fonts, text: &str) -> Option<Typeset> {
        let Kind::Text { comb: true, limit: Some(cells), .. } = self.kind else { return None };
        let characters: Vec<&str> = text.graphemes(true).collect();
        let first = self.style.align.offset(cells.checked_sub(characters.len())? as f32).floor();
        let whole = self.style.turn.apply(self.bounds.size());
        let cell = Size::new(whole.width / cells as f32, whole.height);
        let size = self.largest_size().min(cell.height / LEADING).min(cell.width * LEADING);
        let mut frame = Frame::new(whole);
        for (index, character) in characters.into_iter().enumerate() {
            let line = Shaped::new(fonts, character, false).wrap(Pt::INFINITY, size);
            let (x, y) = ((first + index as f32) * cell.width, (cell.height - line.height()) / 2.0);
            let area = Rect::new(x, y, cell.width, line.height());
            line.paint(&mut frame, area, Align::Center, self.style.color);
        }
        look::divide(self, &mut frame, cells);
        Some(self.finish(frame, size, self.style.turn))
    }

    fn typeset_lines(&self, fonts: &Fonts, text: &str, marker: &str) -> Typeset {
        let shaped = Shaped::new(fonts, text, false);
        let size = self.largest_size();
        let attempts: Vec<(Turn, Paragraph)> = (self.turns().into_iter())
            .map(|turn| (turn, shaped.clone().fit(self.room(turn), size, VALUE_FLOOR.min(size))))
            .collect();
        let fitting = || attempts.iter().filter(|(turn, lines)| self.holds(*turn, lines));
        // A word that must be broken is broken least the long way, which comes last.
        let best = fitting().find(|(_, lines)| !lines.splits_word()).or(fitting().next_back());
        if let Some((turn, lines)) = best {
            return self.paint(lines, *turn);
        }
        if text.contains('\n') && !self.is_multiline() {
            return self.typeset_lines(fonts, &text.replace('\n', " "), marker);
        }
        let (turn, lines) = &attempts[attempts.len() - 1];
        let (start, rest) = cut(fonts, lines, self.room(*turn), marker);
        Typeset { rest: self.is_printed.then_some(rest), ..self.paint(&start, *turn) }
    }

    /// The ways that its text may run, the form's own first.
    fn turns(&self) -> Vec<Turn> {
        let Size { width, height } = self.style.turn.apply(self.bounds.size());
        let upright = (height > width * NARROW).then(|| self.style.turn.plus(1));
        std::iter::once(self.style.turn).chain(upright).collect()
    }

    /// A box too low for any line still shows one, as it would when typed into.
    fn holds(&self, turn: Turn, lines: &Paragraph) -> bool {
        let room = self.room(turn);
        lines.fits(Size::new(room.width, room.height.max(lines.line_height())))
    }

    fn largest_size(&self) -> Pt {
        let Size { width, height } = self.bounds.size();
        let wanted = self.style.size.unwrap_or(USUAL_SIZE);
        wanted.min(width.min(height).max(USUAL_SIZE)).min(LARGEST_SIZE)
    }

    fn is_multiline(&self) -> bool {
        matches!(self.kind, Kind::Text { multiline: true, .. })
    }

    fn area(&self, turn: Turn) -> Rect {
        let size = turn.apply(self.bounds.size());
        let border = self.style.border.map_or(0.0, |border| border.width);
        let side = border + PADDING.min(size.width * PADDING_SHARE);
        let padding = Sides { left: side, right: side, ..Sides::all(border) };
        Rect::new(0.0, 0.0, size.width, size.height).inset(padding)
    }

    fn room(&self, turn: Turn) -> Size {
        self.area(turn).size()
    }

    fn paint(&self, lines: &Paragraph, turn: Turn) -> Typeset {
        let mut area = self.area(turn);
        let centered = (area.height - lines.height()) / 2.0;
        // The boxes of a table's row line up best when all of them center their text.
        let is_block =
            self.is_multiline() && area.height > self.largest_size() * LEADING * BLOCK_LINES;
        area.y += if is_block { centered.min(PADDING) } else { centered };
        let mut frame = Frame::new(turn.apply(self.bounds.size()));
        lines.paint(&mut frame, area, self.style.align, self.style.color);
        Typeset { wrapped: lines.line_count() > 1, ..self.finish(frame, lines.size(), turn) }
    }

    fn finish(&self, text: Frame, size: Pt, turn: Turn) -> Typeset {
        let mut frame = look::empty_box(self);
        look::lay_over(&mut frame, text, turn);
        Typeset { rest: None, value: String::new(), frame, size, turn, wrapped: false }
    }
}

/// The words that fit `room` ahead of the marker, and the text to print elsewhere.
fn cut(fonts: &Fonts, whole: &Paragraph, room: Size, marker: &str) -> (Paragraph, String) {
    let lines = ((room.height / whole.line_height()) as usize).max(1);
    let mut kept = whole.text_of(0..lines);
    loop {
        let shown = format!("{kept}…{marker}");
        let start = Shaped::new(fonts, &shown, false).wrap(room.width, whole.size());
        if start.line_count() <= lines || kept.is_empty() {
            let rest = match kept.len() {
                WORTH_CONTINUING.. => format!("…{}", whole.text()[kept.len()..].trim_start()),
                _ => whole.text().to_owned(),
            };
            return (start, rest);
        }
        let last_character = kept.grapheme_indices(true).next_back().map_or(0, |(at, _)| at);
        kept = kept[..kept.rfind(char::is_whitespace).unwrap_or(last_character)].trim_end();
    }
}
