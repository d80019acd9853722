//! A value laid out in the box of an outside PDF's field.

use unicode_segmentation::UnicodeSegmentation;

use super::look;
use super::space::Turn;
use super::widget::{Widget, WidgetKind};
use crate::base::{Insets, Pt, Rect, Size};
use crate::graphics::{Align, Fonts, Frame, LEADING, Paragraph, Shaped, VALUE_FLOOR};

/// For a field that leaves the size to the viewer.
const USUAL_SIZE: Pt = 10.0;
const MAX_SIZE: Pt = 144.0;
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
/// From the middle of a printed slash to the text on each side.
const SLASH_GAP: Pt = 4.0;

/// A value as one widget shows it.
pub struct Typeset {
    /// What did not fit, to be printed elsewhere.
    pub rest: Option<String>,
    pub(super) value: String,
    /// A frame of the widget's size, with its background and border.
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
        let rest = match self.visibility {
            visibility if visibility.is_astray() => Some(text).filter(|text| !text.is_empty()),
            visibility => typeset.rest.filter(|_| visibility.answered().is_drawn(self.kind)),
        };
        Typeset { value: value.to_owned(), rest, ..typeset }
    }

    /// Sets `A / B` on both sides of a slash that the page prints at `x`, if they fit there.
    pub fn typeset_around_slash(&self, fonts: &Fonts, value: &str, x: Pt) -> Option<Typeset> {
        let (turn, x) = (self.style.turn, x - self.rect.x);
        let (before, after) = value.split_once(" / ").unwrap_or((value, ""));
        let (whole, mut frame) = (self.area(turn), Frame::new(turn.apply(self.bounds.size())));
        let sides = [(before, whole.x, x - SLASH_GAP), (after, x + SLASH_GAP, whole.right())];
        let mut size = self.largest_size();
        for (text, left, right) in sides.into_iter().filter(|(text, ..)| !text.is_empty()) {
            let room = Size::new(right - left, whole.height);
            let lines = Shaped::new(fonts, text, false).fit(room, size, VALUE_FLOOR.min(size));
            if room.width <= 0.0 || !lines.fits(room) || lines.splits_word() {
                return None;
            }
            let top = whole.y + (room.height - lines.height()) / 2.0;
            let area = Rect::new(left, top, room.width, lines.height());
            lines.paint(&mut frame, area, Align::Start, self.style.color);
            size = lines.size();
        }
        Some(Typeset { value: value.to_owned(), ..self.finish(frame, size, turn) })
    }

    /// A line of `text` for each of the widgets, in the largest type that lets them hold it all.
    /// If none does, the last has all that is left.
    pub fn divide(fonts: &Fonts, text: &str, widgets: &[&Self]) -> Vec<String> {
        let attempt = |text: &str, size: Pt| {
            let (mut rest, mut lines, mut fits) = (text.trim().to_owned(), Vec::new(), true);
            for (number, widget) in (1..).zip(widgets) {
                let width = widget.room(widget.style.turn).width;
                let wrapped = Shaped::new(fonts, &rest, false).wrap(width, size);
                fits = wrapped.line_count() <= 1;
                let is_last = fits || number == widgets.len();
                let line = if is_last { wrapped.text() } else { wrapped.text_of(0..1) };
                lines.push(line.trim_end().to_owned());
                rest = wrapped.text()[line.len()..].trim_start().to_owned();
            }
            (lines, fits)
        };
        let largest = widgets.iter().map(|it| it.largest_size()).fold(MAX_SIZE, Pt::min);
        let smaller = |size: &Pt| Some(size - 1.0).filter(|size| *size >= VALUE_FLOOR);
        let run_together = text.replace('\n', " ");
        let sizes = || std::iter::successors(Some(largest), smaller);
        let mut attempts = [text, &run_together]
            .into_iter()
            .flat_map(|it| sizes().map(move |size| attempt(it, size)));
        let found = attempts.find(|(_, fits)| *fits);
        found.unwrap_or_else(|| attempt(text, largest)).0
    }

    /// A character to a cell.
    fn typeset_comb(&self, fonts: &Fonts, text: &str) -> Option<Typeset> {
        let WidgetKind::Text { comb: true, limit: Some(cells), .. } = self.kind else {
            return None;
        };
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
        Typeset { rest: Some(rest), ..self.paint(&start, *turn) }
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
        wanted.min(width.min(height).max(USUAL_SIZE)).min(MAX_SIZE)
    }

    fn is_multiline(&self) -> bool {
        matches!(self.kind, WidgetKind::Text { multiline: true, .. })
    }

    fn area(&self, turn: Turn) -> Rect {
        let size = turn.apply(self.bounds.size());
        let border = self.style.border.map_or(0.0, |border| border.width);
        let side = border + PADDING.min(size.width * PADDING_SHARE);
        let padding = Insets { left: side, right: side, ..Insets::all(border) };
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
