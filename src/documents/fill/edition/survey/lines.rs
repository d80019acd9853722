//! Several boxes for one text: ruled lines, or a stub beside a caption and the space beneath it.

use super::{CaptionSurvey, NEAR, SurveyedField};
use crate::base::{Pt, Rect};
use crate::documents::fill::edition::page::{Phrase, across, overlap};

/// A narrower box is for a word or a number, and a higher one holds lines of its own.
const MIN_LINE_WIDTH: Pt = 140.0;
const MAX_LINE_HEIGHT: Pt = 26.0;

impl CaptionSurvey<'_, '_> {
    /// `fields` are in the order of the boxes.
    pub(super) fn join_lines(&self, fields: &mut [SurveyedField<'_>]) {
        for at in self.boxes() {
            let Some(upper) = self.line_over(at) else { continue };
            let (line, rect) = (self.rect(upper), self.rect(at));
            if !fields[at].text.is_empty() && fields[at].own != fields[upper].own {
                continue;
            }
            let is_open = !self.page.is_floored(line.center().y, rect.center().y, rect.x + NEAR);
            if rect.height < MAX_LINE_HEIGHT {
                fields[at].line_above = Some(fields[upper].at.index);
            } else if self.beside[upper].is_some() && line.x > rect.x + NEAR && is_open {
                // Acrobat makes a field of the room that a caption leaves on its line.
                let (earlier, later) = fields.split_at_mut(at);
                later[0].take_caption(&mut earlier[upper]);
            }
        }
    }

    /// The line that ends where a box does, just over it and with nothing printed between them.
    fn line_over(&self, at: usize) -> Option<usize> {
        let upper = self.box_over(at).filter(|_| self.is_uncaptioned(at))?;
        let (line, rect) = (self.rect(upper), self.rect(at));
        let is_between = |it: &Phrase| {
            let Rect { y, .. } = it.rect;
            (line.center().y..rect.y + line.height / 2.0).contains(&y)
                && overlap(across(it.rect), across(rect)) > 0.0
        };
        let is_next = rect.width > MIN_LINE_WIDTH
            && line.height < MAX_LINE_HEIGHT
            && rect.y - line.bottom() < line.height
            && rect.x < line.x + NEAR
            && (rect.right() - line.right()).abs() < NEAR;
        (is_next && !self.is_tick(upper) && !self.page.phrases.iter().any(is_between))
            .then_some(upper)
    }
}
