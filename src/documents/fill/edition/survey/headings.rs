//! The phrases over a box or its column, and the boxes that share a caption across a line.

use super::{CaptionSurvey, NEAR};
use crate::base::{Point, Pt, Rect};
use crate::documents::fill::edition::page::{Phrase, SLACK, across, is_level, overlap};

/// The widest space between a box and the box or heading over it.
const MAX_DROP: Pt = 48.0;

impl CaptionSurvey<'_, '_> {
    pub(super) fn find_headings(&mut self) {
        self.boxes().for_each(|at| self.over[at] = self.headings(at));
        for at in self.boxes() {
            if let Some(before) = self.linked_to(at) {
                self.over[at] = self.over[before].clone();
            }
        }
    }

    /// The box before this one, if only a slash or `of` stands between them.
    fn linked_to(&self, at: usize) -> Option<usize> {
        let is_linked = |before: &usize| self.page.are_linked(self.rect(*before), self.rect(at));
        self.box_before(at).filter(|before| self.is_uncaptioned(at) && is_linked(before))
    }

    /// The phrases over a box, or over the top one of those that are stacked on it.
    fn headings(&self, at: usize) -> Vec<usize> {
        let (rect, is_captioned) = (self.rect(at), self.beside[at].is_some());
        let mut y = if is_captioned { rect.y } else { rect.center().y.min(rect.y + NEAR) };
        let upper = self.box_over(at);
        let floor = upper.map_or(Pt::MIN, |upper| self.rect(upper).center().y);
        while let Some((index, phrase)) = self.caption_over(rect, y) {
            if phrase.rect.center().y < floor {
                break;
            }
            if self.is_taken[index] && !phrase.is_numbered() && is_captioned {
                y = phrase.rect.y;
                continue;
            }
            // A heading may stand at the top of a tall cell.
            let is_ruled = self.page.cell(phrase.rect.center()).end < Pt::MAX;
            let is_far =
                rect.y - phrase.rect.bottom() > MAX_DROP * if is_ruled { 2.0 } else { 1.0 };
            if self.is_taken[index] || is_far || self.is_beneath_its_box(phrase, upper, rect) {
                return Vec::new();
            }
            let is_fellow = |(other, it): &(usize, &Phrase)| {
                !self.is_taken[*other]
                    && is_level(it.rect, phrase.rect)
                    && across(rect).contains(&it.rect.center().x)
                    && self.spans(it, rect, |_| false)
            };
            let mut all: Vec<usize> = self.phrases().filter(is_fellow).map(|it| it.0).collect();
            all.retain(|other| *other != index);
            all.push(index);
            all.sort_by(|a, b| {
                self.page.phrases[*a].rect.x.total_cmp(&self.page.phrases[*b].rect.x)
            });
            return all;
        }
        let is_like = |upper: &usize| {
            let above = self.rect(*upper);
            let shared = overlap(across(above), across(rect));
            rect.y - above.bottom() < MAX_DROP
                && is_captioned == self.beside[*upper].is_some()
                && (shared > 0.7 * above.width.max(rect.width) || self.is_tick(at))
        };
        // A line within a row, such as a trauma center's level, is not the row above.
        let stacked = std::iter::successors(upper, |it| self.box_over(*it)).take(2);
        let upper = stacked.take(1 + usize::from(is_captioned)).find(is_like);
        upper.map(|upper| self.over[upper].clone()).unwrap_or_default()
    }

    /// Some forms print a caption under its line, where it is over the next.
    fn is_beneath_its_box(&self, phrase: &Phrase, upper: Option<usize>, rect: Rect) -> bool {
        upper.is_some_and(|upper| {
            let gap = phrase.rect.y - self.rect(upper).bottom();
            self.beside[upper].is_none()
                && self.over[upper].is_empty()
                && !phrase.is_numbered()
                && gap < rect.y - phrase.rect.bottom()
        })
    }

    /// For each box, the first of those that follow one caption across a line.
    pub(super) fn leaders(&self) -> Vec<usize> {
        let follows = |at: usize| {
            let before = self.box_before(at)?;
            let (rect, left) = (self.rect(at), self.rect(before));
            let is_open = !self.page.is_walled(left.center().x, rect.center().x, rect.center().y);
            let is_column = |over: usize| {
                let over = &self.page.phrases[over];
                is_open && (over.words.is_part() || !over.is_closed())
            };
            let is_bare = self.beside[at].is_none() && self.in_cell_over(at).is_none_or(is_column);
            let is_alike = !self.is_tick(at) && !self.is_tick(before);
            let opens = |it: &Phrase| it.is_numbered() || (it.is_closed() && !it.words.is_part());
            let is_headed = self.over[at].iter().any(|it| opens(&self.page.phrases[*it]));
            // `RX:` in each cell of one column says nothing of the next column.
            let is_cells_own = |index: usize| {
                let Point { x, y } = self.page.phrases[index].rect.center();
                self.is_repeated(index) && !self.page.is_walled(x, left.center().x, y)
            };
            let is_next_column = !is_open
                && !self.over[at].is_empty()
                && self.beside[before].is_some_and(is_cells_own);
            let is_own_block = (is_headed || is_next_column) && self.over[at] != self.over[before];
            (is_bare && is_alike && !is_own_block && rect.x - left.right() < NEAR).then_some(before)
        };
        let follows: Vec<_> = self.boxes().map(|at| self.linked_to(at).or(follows(at))).collect();
        let leader = |at: usize| {
            let run = || std::iter::successors(Some(at), |it| follows[*it]);
            let captioned = run().last().filter(|first| self.beside[*first].is_some());
            captioned.or_else(|| run().take_while(|it| self.over[*it] == self.over[at]).last())
        };
        self.boxes().map(|at| leader(at).unwrap_or(at)).collect()
    }

    /// Over a box that has a caption beside it, those of its column, as against its block's.
    pub(super) fn column_headings(&self, at: usize, beside: Option<usize>) -> Vec<usize> {
        let Some(beside) = beside else { return self.over[at].clone() };
        let caption = &self.page.phrases[beside];
        let is_of_column = |index: &usize| {
            let phrase = &self.page.phrases[*index];
            let Point { x, y } = caption.rect.center();
            let is_apart = !self.page.cell(phrase.rect.center()).contains(&x)
                && self.page.is_walled(x, self.rect(at).x + SLACK, y);
            // `Affiliation` is a column's heading if it stands in one row with `Name`.
            let is_fellow = |it: &Phrase| {
                it.words.is_part() && !it.is_closed() && is_level(it.rect, phrase.rect)
            };
            let is_a_part = (phrase.words.is_part() || self.page.phrases.iter().any(is_fellow))
                && !phrase.is_numbered()
                && phrase.rect.x > caption.rect.right();
            !self.is_tick(at) && !caption.is_numbered() && (is_apart || is_a_part)
        };
        let near: Vec<usize> = self.over[at].iter().copied().filter(is_of_column).collect();
        if near.is_empty() { self.roster_heading(at, caption).into_iter().collect() } else { near }
    }

    /// In a table of positions, a column for phones or agencies runs on past each section's band.
    fn roster_heading(&self, at: usize, caption: &Phrase) -> Option<usize> {
        let shares_column = |one: Rect, other: Rect| {
            let (one, other) = (self.page.cell(one.center()), self.page.cell(other.center()));
            (one.start - other.start).abs() < SLACK && (one.end - other.end).abs() < SLACK
        };
        let rect = self.rect(at);
        let (_, first) = self.phrases().rfind(|(_, it)| {
            it.words.has("position") && it.rect.y < rect.y && shares_column(it.rect, caption.rect)
        })?;
        let (index, heading) = self.phrases().find(|(index, it)| {
            !self.is_taken[*index] && is_level(it.rect, first.rect) && shares_column(it.rect, rect)
        })?;
        let says = |word| heading.words.has(word);
        ((says("contact") || says("agency")) && !says("name")).then_some(index)
    }
}
