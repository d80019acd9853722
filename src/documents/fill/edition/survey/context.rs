//! The outer captions that say whose a bare `Name` or `Date` is.

use super::CaptionSurvey;
use crate::base::{Point, Pt};
use crate::documents::fill::edition::page::{Phrase, is_level};
use crate::documents::fill::edition::words::{
    BY, CaptionWords, NAME, VOCABULARY, block_number, is_part,
};

/// A heading that is wider than this is a block's, and not that of a few columns.
const MAX_GROUP_WIDTH: Pt = 250.0;
const MAX_CONTEXT: usize = 3;
/// How many blocks after `Rated by` may still ask about the rater.
const SIGNER_BLOCKS: u8 = 3;

#[derive(Clone)]
pub struct OuterCaption {
    pub words: CaptionWords,
    /// Whether a bare `Date` or `Name` beneath it is certainly its own.
    pub binds: bool,
    /// Whether it says all of its own field and nothing of this one: `Incident Name` over `Name`.
    pub is_spent: bool,
}

impl CaptionSurvey<'_, '_> {
    /// Whether a block's caption has a cell to itself, which reaches to the height `y`.
    fn heads_its_side(&self, phrase: &Phrase, y: Pt) -> bool {
        let middle = phrase.rect.center();
        let is_within = |at: Point| {
            self.page.cell(middle).contains(&at.x)
                && !self.page.is_floored(middle.y, at.y, middle.x)
        };
        (phrase.is_numbered() || phrase.words.has(BY))
            && self.page.cell(middle).end < Pt::MAX
            && is_within(Point { y, ..middle })
            && !self.page.boxes.iter().any(|it| is_within(it.rect.center()))
    }

    /// The block such as `13. Rated by` that a numbered caption closely follows.
    fn signer_before(&self, caption: &Phrase) -> Option<&Phrase> {
        let own = block_number(&caption.text)?;
        let is_close = |number: u8| number < own && own - number <= SIGNER_BLOCKS;
        let mut phrases = self.phrases().map(|(_, it)| it);
        phrases.rfind(|it| it.words.has(BY) && block_number(&it.text).is_some_and(is_close))
    }

    /// Leftward from a field's caption and then upward, to the phrase that opens its block.
    pub(super) fn context(
        &self,
        at: usize,
        caption: usize,
        own: &CaptionWords,
        is_column: bool,
        is_taken: &[bool],
    ) -> Vec<OuterCaption> {
        let start = &self.page.phrases[caption];
        let is_edge = own.core.iter().all(|it| is_part(it) || it == "start" || it == "end");
        let is_part = own.is_part();
        if start.is_numbered() {
            // `9. Date/Time` after `8. Prepared by`.
            let before = self.phrases().map(|(_, it)| it).filter(|it| {
                it.is_numbered() && is_level(it.rect, start.rect) && it.rect.x < start.rect.x
            });
            let before = before.max_by(|a, b| a.rect.x.total_cmp(&b.rect.x));
            let act = before.filter(|it| is_part && it.words.has(BY));
            let act = act.or_else(|| self.signer_before(start).filter(|_| own.is_personal()));
            let outer = |it: &Phrase| OuterCaption {
                words: it.words.clone(),
                binds: true,
                is_spent: false,
            };
            return act.map(outer).into_iter().collect();
        }
        let has_end = |words: &CaptionWords| words.has("from") || words.has("to");
        // A name or a date may be in a cell of its own, but a deputy is never in the next column.
        let crosses_rules =
            is_edge && !own.has("chief") && !own.has("deputy") && !own.has("director");
        let is_signer = |it: &Phrase| own.is_personal() && it.words.has(BY);
        let Point { x, y } = start.rect.center();
        let mut leftward: Vec<usize> = (self.phrases())
            .filter(|(_, it)| !is_column && it.rect.right() < x)
            .filter(|(_, it)| is_level(it.rect, start.rect) || self.heads_its_side(it, y))
            .filter(|(_, it)| {
                let asks = self.is_tick(at) && it.is_numbered();
                crosses_rules
                    || asks
                    || is_signer(it)
                    || !self.page.is_walled(it.rect.center().x, x, y)
            })
            .map(|(index, _)| index)
            .collect();
        let left = |index: &usize| self.page.phrases[*index].rect.x;
        leftward.sort_by(|a, b| left(b).total_cmp(&left(a)));
        let is_headed = is_column && self.beside[at].is_some();
        let heads = if is_headed { &self.over[at][..] } else { &[] };
        let from = heads.first().map_or(start, |index| &self.page.phrases[*index]).rect;
        let upward = self
            .above(from.y)
            .filter(|(_, it)| self.spans(it, from, |it| it.words.is_part() && !it.is_numbered()));
        let upward = upward.map(|(index, _)| index);
        let middle = |index: &usize| self.page.phrases[*index].rect.center();
        let (near_left, far_left): (Vec<_>, Vec<_>) =
            leftward.into_iter().partition(|it| !self.page.is_walled(middle(it).x, x, y));
        let is_in_cell = |it: &usize| !self.page.is_floored(middle(it).y, y, from.x);
        let near_up: Vec<usize> = upward.collect();
        let (near_up, far_up) =
            near_up.split_at(near_up.iter().take_while(|it| is_in_cell(it)).count());
        let is_beside = |index: &usize| {
            heads.contains(index) || near_left.contains(index) || far_left.contains(index)
        };
        let all = [heads, &near_left, near_up, &far_left, far_up].concat();

        let mut context: Vec<OuterCaption> = Vec::new();
        for index in all {
            let phrase = &self.page.phrases[index];
            let words = &phrase.words;
            let is_heading = !is_taken[index] || phrase.is_numbered();
            let lacks_subject = is_part && context.iter().all(|it| it.words.is_part());
            let is_wanted = match words.is_part() && !phrase.is_numbered() {
                true if has_end(words) => {
                    is_beside(&index)
                        && !has_end(own)
                        && !context.iter().any(|it| has_end(&it.words))
                }
                true => is_heading && (is_beside(&index) || is_column) && !words.has("signature"),
                false if is_signer(phrase) && is_beside(&index) => true,
                false => is_heading || (lacks_subject && !is_column),
            };
            if !is_wanted
                || words.is_furniture()
                || phrase.is_instruction()
                || words.core.is_empty()
            {
                continue;
            }
            let cell = self.page.cell(phrase.rect.center());
            let is_act = words.core.iter().any(|word| VOCABULARY.acts.contains(word));
            // What has boxes on its own line is their caption, and heads no columns.
            let is_label = || self.page.boxes.iter().any(|it| is_level(it.rect, phrase.rect));
            let binds = match is_column {
                true => {
                    cell.end - cell.start < MAX_GROUP_WIDTH && !phrase.is_numbered() && !is_label()
                }
                false => is_act || is_heading || (has_end(own) && start.is_sequel()),
            };
            let is_spent = !binds && !is_heading && own.core == [NAME] && words.has(NAME);
            context.push(OuterCaption { words: words.clone(), binds, is_spent });
            if phrase.is_numbered() || context.len() == MAX_CONTEXT {
                break;
            }
        }
        context
    }
}
