//! What lies next to a box: at its left, at its right or over it.

use super::{CaptionSurvey, NEAR};
use crate::base::{Pt, Rect};
use crate::documents::fill::edition::page::{Phrase, across, down, is_level, overlap};

pub fn sits_on(phrase: Rect, rect: Rect) -> bool {
    is_over(phrase, rect) && (-NEAR..NEAR / 2.0).contains(&(rect.y - phrase.bottom()))
}

pub fn is_over(phrase: Rect, rect: Rect) -> bool {
    overlap(across(phrase), across(rect)) > phrase.width.min(rect.width) * 0.3
}

impl CaptionSurvey<'_, '_> {
    pub(super) fn box_before(&self, at: usize) -> Option<usize> {
        let rect = self.rect(at);
        let before = self.boxes().filter(|it| {
            is_level(self.rect(*it), rect)
                && self.rect(*it).center().x < rect.x.min(rect.center().x)
        });
        before.max_by(|a, b| self.rect(*a).x.total_cmp(&self.rect(*b).x))
    }

    /// The nearest phrase at a box's left with no other box between them, and the space to it.
    pub(super) fn left_of(&self, at: usize) -> Option<(usize, Pt)> {
        let rect = self.rect(at);
        let level = self.phrases().filter(|(_, it)| {
            !it.is_turned && is_level(it.rect, rect) && it.rect.center().x < rect.x
        });
        let (index, phrase) = level.max_by(|a, b| a.1.rect.right().total_cmp(&b.1.rect.right()))?;
        let is_between = |other: Rect| {
            is_level(other, phrase.rect)
                && other.right() > phrase.rect.center().x
                && other.center().x < rect.x
        };
        let is_hidden = self.boxes().any(|other| is_between(self.rect(other)));
        (!is_hidden).then(|| (index, rect.x - phrase.rect.right()))
    }

    pub(super) fn right_of(&self, at: usize) -> Option<(usize, Pt)> {
        let rect = self.rect(at);
        let first_line = |it: &Phrase| Rect { height: it.size, ..it.rect };
        let level = self.phrases().filter(|(_, it)| {
            (is_level(first_line(it), rect) || down(it.rect).contains(&rect.center().y))
                && (rect.center().x..rect.right() + NEAR).contains(&it.rect.x)
        });
        let (index, phrase) = level.min_by(|a, b| a.1.rect.x.total_cmp(&b.1.rect.x))?;
        let is_between = |other: Rect| {
            is_level(other, rect) && (rect.right()..phrase.rect.x).contains(&other.center().x)
        };
        let is_own = !phrase.is_numbered() && !self.boxes().any(|it| is_between(self.rect(it)));
        is_own.then(|| (index, phrase.rect.x - rect.right()))
    }

    /// The phrase just over a box or in its top, with no rule between them.
    pub(super) fn in_cell_over(&self, at: usize) -> Option<usize> {
        let rect = self.rect(at);
        let (index, phrase) = self.caption_over(rect, rect.center().y.min(rect.y + NEAR))?;
        let is_open =
            !self.page.is_floored(phrase.rect.center().y, rect.center().y, rect.center().x);
        let is_covered = self.box_over(at).is_some_and(|it| self.rect(it).y > phrase.rect.y);
        (is_open && !is_covered && !self.is_taken[index]).then_some(index)
    }

    pub(super) fn box_over(&self, at: usize) -> Option<usize> {
        let rect = self.rect(at);
        let over = (0..at).filter(|other| {
            let other = self.rect(*other);
            other.center().y < rect.y
                && overlap(across(other), across(rect)) > other.width.min(rect.width) / 2.0
        });
        over.max_by(|a, b| self.rect(*a).bottom().total_cmp(&self.rect(*b).bottom()))
    }

    /// Whether a phrase stands over a box: directly, or in its cell with no nearer one on its line.
    /// `yields` tells the phrases that it never gives way to.
    pub(super) fn spans(&self, phrase: &Phrase, rect: Rect, yields: fn(&Phrase) -> bool) -> bool {
        let cell = self.page.cell(phrase.rect.center());
        let is_rival = |other: &Phrase| {
            let is_nearer =
                other.rect.x < rect.x && (phrase.rect.x < other.rect.x || phrase.rect.x > rect.x);
            !std::ptr::eq(other, phrase)
                && is_level(other.rect, phrase.rect)
                && cell.contains(&other.rect.center().x)
                && !yields(other)
                && (is_over(other.rect, rect) || is_nearer)
        };
        let may_reach = || cell.end < Pt::MAX || phrase.rect.x < rect.right();
        cell.contains(&rect.center().x)
            && (is_over(phrase.rect, rect)
                || (may_reach() && !self.page.phrases.iter().any(is_rival)))
    }

    /// The phrases that start above `y`, but for instructions, from the lowest up.
    pub(super) fn above(&self, y: Pt) -> impl Iterator<Item = (usize, &Phrase)> {
        let above = self.phrases().filter(|(_, it)| it.rect.y + it.size / 2.0 < y);
        let mut above: Vec<_> = above.filter(|(_, it)| !it.is_instruction()).collect();
        above.sort_by(|a, b| b.1.rect.bottom().total_cmp(&a.1.rect.bottom()));
        above.into_iter()
    }

    /// The lowest phrase that may be a box's own. One off to the side must be no other box's.
    pub(super) fn caption_over(&self, rect: Rect, y: Pt) -> Option<(usize, &Phrase)> {
        let is_anothers = |index: usize, phrase: Rect| {
            self.is_taken[index] || self.page.boxes.iter().any(|it| sits_on(phrase, it.rect))
        };
        self.above(y).find(|(index, it)| {
            self.spans(it, rect, |_| false)
                && (is_over(it.rect, rect) || !is_anothers(*index, it.rect))
        })
    }
}
