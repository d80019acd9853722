//! The phrase that is one box's own: beside it, or beneath its line.

use super::nearby::{is_over, sits_on};
use super::{CaptionSurvey, NEAR};
use crate::base::{Point, Pt};
use crate::documents::fill::edition::page::{FieldBox, Phrase, SLACK, across, is_level};

/// The widest space between a line and a caption that is printed beneath it.
const MAX_HANG: Pt = 6.0;

impl CaptionSurvey<'_, '_> {
    fn take(&mut self, at: usize, phrase: Option<usize>) {
        self.beside[at] = phrase;
        phrase.into_iter().for_each(|phrase| self.is_taken[phrase] = true);
    }

    /// In `Yes ☐ No ☐` and `☐ Yes ☐ No`, only the ends of the line tell whose caption is whose.
    pub(super) fn caption_ticks(&mut self) {
        let mut ticks: Vec<usize> = self.boxes().filter(|at| self.is_tick(*at)).collect();
        ticks.sort_by(|a, b| self.rect(*a).x.total_cmp(&self.rect(*b).x));
        type Side = Option<(usize, Pt)>;
        let mut chains: Vec<Vec<(usize, Side, Side)>> = Vec::new();
        for at in ticks {
            let left = self.left_of(at).filter(|(_, gap)| *gap < NEAR);
            let link = (at, left, self.right_of(at));
            let leads_here = |chain: &&mut Vec<(usize, Side, Side)>| {
                let last = chain.last().and_then(|link| link.2);
                last.zip(left).is_some_and(|(last, left)| last.0 == left.0)
            };
            match chains.iter_mut().find(leads_here) {
                Some(chain) => chain.push(link),
                None => chains.push(vec![link]),
            }
        }
        for chain in chains {
            let is_question = |(index, _): &(usize, Pt)| {
                let phrase = &self.page.phrases[*index];
                phrase.is_closed() || phrase.is_numbered()
            };
            let lefts: Option<Vec<_>> = chain.iter().map(|link| link.1).collect();
            let rights: Option<Vec<_>> = chain.iter().map(|link| link.2).collect();
            let gaps = |side: &[(usize, Pt)]| side.iter().map(|(_, gap)| gap).sum::<Pt>();
            let captions = match (lefts, rights) {
                (Some(lefts), Some(rights)) => {
                    let asks = is_question(&lefts[0]) && !rights.last().is_some_and(is_question);
                    if asks || gaps(&rights) <= gaps(&lefts) { rights } else { lefts }
                }
                (lefts, rights) => lefts.or(rights).unwrap_or_default(),
            };
            for (link, (phrase, _)) in chain.iter().zip(captions) {
                self.take(link.0, Some(phrase));
            }
        }
    }

    /// A caption in the box's own cell comes before one in the cell at its left.
    pub(super) fn caption_others(&mut self) {
        let of_ticks = self.is_taken.clone();
        let mut further = Vec::new();
        for at in self.boxes().filter(|at| !self.is_tick(*at)).collect::<Vec<_>>() {
            let Some((index, gap)) = self.left_of(at) else { continue };
            let (phrase, rect) = (&self.page.phrases[index], self.rect(at));
            let Point { x, y } = phrase.rect.center();
            let is_walled = self.page.is_walled(x, rect.x + SLACK, y);
            if gap < NEAR && !is_walled {
                self.take(at, Some(index));
            } else if (!phrase.words.is_furniture()
                || (gap < NEAR && phrase.words.core == ["page"]))
                && (!of_ticks[index] || (is_walled && !self.is_repeated(index)))
            {
                further.push((at, index, gap, is_walled));
            }
        }
        let owns = |at: &usize| self.is_uncaptioned(*at);
        let over: Vec<_> = self
            .boxes()
            .map(|at| Some(at).filter(owns).and_then(|at| self.in_cell_over(at)))
            .collect();
        for (at, index, gap, is_walled) in further {
            let is_own = |over: usize| {
                let over = &self.page.phrases[over];
                let is_column =
                    over.words.is_part() && !is_walled && self.page.phrases[index].is_closed();
                over.rect.center().x > self.rect(at).x
                    && over.rect.x > self.rect(at).x - NEAR
                    && !is_column
            };
            let phrase = self.page.phrases[index].rect;
            let heads = |it: &FieldBox| {
                sits_on(phrase, it.rect)
                    && is_level(it.rect, self.rect(at))
                    && it.rect.x < self.rect(at).x
            };
            // The caption of one row is not over the next row's box, which is off to its side.
            let is_anothers = |it: usize| {
                over[it] == Some(index)
                    && (is_over(phrase, self.rect(it)) || self.page.phrases[index].is_numbered())
            };
            let is_free = (gap < NEAR || !self.boxes().any(is_anothers) || over[at] == Some(index))
                && !self.page.boxes.iter().any(heads);
            // Beyond an empty cell, it is some other column's heading.
            let wall = self.page.cell(phrase.center()).end;
            let is_remote =
                self.page.is_walled(wall + NEAR, self.rect(at).x + SLACK, phrase.center().y)
                    && wall + NEAR < self.rect(at).x;
            if is_free && !is_remote && !over[at].is_some_and(is_own) {
                self.take(at, Some(index));
            }
        }
    }

    pub(super) fn is_uncaptioned(&self, at: usize) -> bool {
        !self.is_tick(at) && self.beside[at].is_none()
    }

    /// The free phrase that hugs the underside of a box with no caption beside it.
    fn hanging_from(&self, at: usize) -> Option<usize> {
        let rect = self.rect(at);
        let hangs = |(index, it): &(usize, &Phrase)| {
            (-SLACK..MAX_HANG).contains(&(it.rect.y - rect.bottom()))
                && across(rect).contains(&it.rect.center().x)
                && !(self.is_taken[*index] || it.is_numbered() || it.is_instruction())
                && !it.words.is_furniture()
                && !self.opens_a_cell(*index)
        };
        let mut all = self.phrases().filter(hangs).map(|(index, _)| index);
        all.next().filter(|_| all.next().is_none() && self.is_uncaptioned(at))
    }

    /// Whether a phrase is in the top left corner of a ruled cell, over a box in that cell.
    fn opens_a_cell(&self, index: usize) -> bool {
        let rect = self.page.phrases[index].rect;
        let Point { x, y } = rect.center();
        rect.x - self.page.cell(rect.center()).start < 3.0 * SLACK
            && self.page.is_floored(rect.y - 2.0 * SLACK, y, x)
            && self.boxes().any(|at| {
                sits_on(rect, self.rect(at))
                    && !self.page.is_floored(y, self.rect(at).center().y, x)
            })
    }

    /// A caption between two lines may be either's, and only the ends of their stack tell which.
    /// Where they do not, it is neither's. Returns whether any phrase was taken.
    pub(super) fn caption_from_beneath(&mut self) -> bool {
        let hanging: Vec<_> = self.boxes().map(|at| self.hanging_from(at)).collect();
        let place = |index: usize| self.page.phrases[index].rect;
        let next = |at: usize| {
            let phrase = place(hanging[at]?);
            (at + 1..hanging.len()).find(|it| {
                let rect = self.rect(*it);
                sits_on(phrase, rect)
                    && rect.y > self.rect(at).center().y
                    && self.is_uncaptioned(*it)
            })
        };
        let next: Vec<_> = self.boxes().map(next).collect();
        let mut taken = Vec::new();
        for top in self.boxes().filter(|at| !next.contains(&Some(*at))) {
            let Some(first) = hanging[top] else { continue };
            let stack: Vec<usize> = std::iter::successors(Some(top), |it| next[*it]).collect();
            let last = stack[stack.len() - 1];
            // Whether two captions stand in the same way to their boxes.
            let is_alike = |(one, at): (usize, usize), (other, its): (usize, usize)| {
                let offset = |index, at| place(index).y - self.rect(at).y;
                (offset(one, at) - offset(other, its)).abs() < SLACK / 2.0
            };
            let opens_above = match stack.get(1) {
                Some(second) => {
                    self.over[top].iter().any(|it| is_alike((*it, top), (first, *second)))
                }
                None => !self.over[top].is_empty(),
            };
            let is_bare = self.over[top].is_empty();
            let ends_beneath =
                hanging[last].is_some_and(|it| is_bare || is_alike((it, last), (first, top)));
            let is_even = |at: &usize| {
                let (one, other) = (self.rect(*at), self.rect(top));
                (one.width - other.width).abs() + (one.height - other.height).abs() < SLACK
            };
            let is_sure = ends_beneath && !opens_above;
            let is_doubtful = (ends_beneath || is_bare) && last != top && stack.iter().all(is_even);
            if is_sure || is_doubtful {
                taken.extend(stack.iter().filter_map(|at| Some((*at, hanging[*at]?, is_sure))));
            }
            if is_doubtful && opens_above {
                taken.extend(self.over[top].iter().map(|index| (top, *index, false)));
            }
        }
        // Lines side by side are captioned alike.
        let sure: Vec<(usize, usize)> =
            taken.iter().filter(|it| it.2).map(|it| (it.0, it.1)).collect();
        for (at, own) in self.boxes().filter_map(|at| Some((at, hanging[at]?))) {
            let is_alike = |&(other, its): &(usize, usize)| {
                is_level(self.rect(other), self.rect(at)) && is_level(place(its), place(own))
            };
            taken.extend(sure.iter().any(is_alike).then_some((at, own, true)));
        }
        for &(at, index, is_sure) in &taken {
            self.is_taken[index] = true;
            self.beside[at] = is_sure.then_some(index);
        }
        !taken.is_empty()
    }
}
