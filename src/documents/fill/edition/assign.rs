//! Which slot each field of a page is for. Where two fit equally, it is for neither.

use std::cmp::Reverse;

use super::page::is_level;
use super::slot::{SlotKind, ValueSlot};
use super::survey::SurveyedField;
use super::tables::match_tables;
use super::wording::REQUIRED_POINTS;
use super::words::{CaptionWords, DATE, NAME, TIME, listed_in};
use crate::base::Pt;
use crate::graphics::pdf::import::WidgetKind;

/// A column of check boxes may be one to type a word into.
const TYPED_TICK_POINTS: i32 = -4;
/// For a caption that is understood only in part, which gives way to any other.
const PARTIAL_POINTS: i32 = 1;
/// A box that is wider and higher than this is for prose, and so is a column that is wider.
const PROSE_WIDTH: Pt = 200.0;
const PROSE_HEIGHT: Pt = 40.0;

#[derive(Clone, Copy)]
pub struct Match<'a> {
    pub field: &'a SurveyedField<'a>,
    pub slot: &'a ValueSlot,
    /// The formatter for the part of a moment that the field asks for.
    pub part: Option<&'static str>,
    /// Where some of its list's items have a table of their own, whether it is in that one.
    pub is_apart: Option<bool>,
    pub score: i32,
}

impl Match<'_> {
    /// Whether both want the same value.
    pub fn is_rival(&self, other: &Self) -> bool {
        std::ptr::eq(self.slot, other.slot) && self.part == other.part
    }
}

pub fn assign<'a>(fields: &'a [SurveyedField<'a>], slots: &'a [ValueSlot]) -> Vec<Match<'a>> {
    let (mut matches, in_tables) = match_tables(fields, slots);
    let is_free = |slot: &&ValueSlot| {
        !slot.is_column && !matches.iter().any(|it| it.slot.lists == slot.lists)
    };
    let free: Vec<&ValueSlot> = slots.iter().filter(is_free).collect();
    // In a table that is no list's, a column may still take a list of single values.
    let is_loose = |one: &Match| {
        let is_it = |field: &SurveyedField| std::ptr::eq(field, one.field);
        let is_listed = !one.slot.lists.is_empty() && one.score >= REQUIRED_POINTS;
        !in_tables.iter().any(|it| is_it(it))
            || (is_listed && !matches.iter().any(|it| is_it(it.field)))
    };
    let single = |field: &'a SurveyedField<'a>| {
        if is_for_prose(field) { best_or_partial(field, &free) } else { best(field, &free) }
    };
    let singles: Vec<Match> = fields.iter().filter_map(single).filter(is_loose).collect();
    let is_kept = |one: &&Match| match one.slot.lists.len() {
        0 => beats_its_rivals(one, &singles),
        1 => is_in_first_block(one, &singles),
        _ => true,
    };
    matches.extend(singles.iter().filter(is_kept));
    matches.retain(|it| it.slot.pieces().next().is_some());
    let matches = matches.iter().filter_map(|it| as_range(it, &matches, slots)).collect();
    without_shared_names(matches, fields)
}

/// In `Period: ___ to ___`, the caption of a whole range is that of its start alone. And a `Date`
/// near a period that has its start already is some other date.
fn as_range<'a>(one: &Match<'a>, all: &[Match<'a>], slots: &'a [ValueSlot]) -> Option<Match<'a>> {
    let Some((start, end, part)) = one.slot.range() else { return Some(*one) };
    let shows =
        |slot: &ValueSlot, key: &str| slot.lists == one.slot.lists && slot.binding() == Some(key);
    let own = one.field.at.rect;
    let is_end = |other: &Match| {
        let theirs = other.field.at.rect;
        let is_next_line = (0.0..2.0 * own.height).contains(&(theirs.y - own.y));
        shows(other.slot, end) && (is_level(own, theirs) || is_next_line)
    };
    let is_start =
        |it: &Match| shows(it.slot, start) || it.slot.range() == Some((start, end, None));
    if part.is_some() && all.iter().any(is_start) {
        return None;
    }
    let is_split = all.iter().any(is_end) && !all.iter().any(|it| shows(it.slot, start));
    let slot = slots.iter().find(|slot| is_split && shows(slot, start));
    Some(slot.map_or(*one, |slot| Match { slot, part, ..*one }))
}

fn is_for_prose(field: &SurveyedField) -> bool {
    let rect = field.at.rect;
    field.column.is_none() && rect.width > PROSE_WIDTH && rect.height > PROSE_HEIGHT
}

/// Two blocks that both ask for a list are not two rows of it: the first takes it all.
fn is_in_first_block(one: &Match, all: &[Match]) -> bool {
    let rank = |it: &Match| (it.score == PARTIAL_POINTS, it.field.at.rect.y, it.field.at.rect.x);
    !all.iter().filter(|other| other.is_rival(one)).any(|other| {
        let (own, theirs) = (one.field, other.field);
        let are_blocks =
            own.number.and(theirs.number).is_some() || is_for_prose(own) || is_for_prose(theirs);
        are_blocks && own.text != theirs.text && rank(other) < rank(one)
    })
}

/// Lines under one caption are no rivals: the first takes the value.
fn beats_its_rivals(one: &Match, all: &[Match]) -> bool {
    let rank = |it: &Match| (it.score, it.field.number.is_some());
    all.iter().filter(|other| other.is_rival(one)).all(|other| {
        let (own, theirs) = (one.field.at, other.field.at);
        let is_next_line = one.field.column.is_some() && one.field.column == other.field.column;
        let is_first =
            is_next_line && own.rect.y < theirs.rect.y && one.slot.kind == SlotKind::Text;
        // A form may say when it was prepared both in its head and at its foot.
        let is_said_again =
            one.slot.is_moment && one.score >= REQUIRED_POINTS && one.score != other.score;
        own.widget.name == theirs.widget.name
            || is_said_again
            || rank(one) > rank(other)
            || is_first
    })
}

/// Boxes that are one field show one text, so they must all be for the same value.
fn without_shared_names<'a>(matches: Vec<Match<'a>>, fields: &[SurveyedField]) -> Vec<Match<'a>> {
    let is_sound = |one: &&Match| {
        let own = one.field.at;
        let twins = fields.iter().filter(|it| it.at.widget.name == own.widget.name);
        let agrees = |twin: &SurveyedField| {
            let same = matches.iter().find(|it| it.field.at.index == twin.at.index);
            same.is_some_and(|it| it.is_rival(one) && it.slot.lists.is_empty())
        };
        own.is_tick() || twins.filter(|it| it.at.index != own.index).all(agrees)
    };
    matches.iter().filter(is_sound).copied().collect()
}

fn fit<'a>(
    field: &'a SurveyedField<'a>,
    own: &CaptionWords,
    slot: &'a ValueSlot,
) -> Option<Match<'a>> {
    let kind = field.at.widget.kind;
    let points = match slot.kind {
        SlotKind::Text if kind.is_typed() => 0,
        SlotKind::Tick if kind.is_ticked() => 0,
        SlotKind::Tick if kind.is_typed() && slot.is_column => TYPED_TICK_POINTS,
        SlotKind::Picture if kind.is_typed() || kind == WidgetKind::Button => 0,
        _ => return None,
    };
    let scores =
        slot.wordings.iter().filter_map(|wording| wording.score(field, own, slot.is_moment));
    let score = scores.max()? + points;
    let parts_in = |words: &CaptionWords| -> Vec<_> {
        words
            .core
            .iter()
            .filter_map(|it| [DATE, TIME].into_iter().find(|part| part == it))
            .collect()
    };
    // `Date:` may stand before both `From` and `To`.
    let before = field.context.first().filter(|it| it.words.core.len() == 1).map(|it| &it.words);
    let said = [&field.own].into_iter().chain(before).map(parts_in).find(|it| !it.is_empty());
    let part = match (&said.unwrap_or_default()[..], field.place) {
        _ if !slot.is_moment => None,
        // As in `__/__/__`, where the first box is for the month alone.
        (_, (_, 3..)) => return None,
        ([part], (0, _)) => Some(*part),
        ([_], _) => return None,
        (parts @ [_, _], (at, 2)) => Some(parts[at]),
        (_, (at, 2)) => Some([DATE, TIME][at]),
        _ => None,
    };
    Some(Match { field, slot, part, is_apart: None, score })
}

/// A caption that no slot accounts for may still list one, or name one over a column of prose.
/// Its other pieces must not speak for another slot.
pub fn best_or_partial<'a>(
    field: &'a SurveyedField<'a>,
    slots: &[&'a ValueSlot],
) -> Option<Match<'a>> {
    if slots.iter().any(|slot| fit(field, &field.own, slot).is_some()) {
        return best(field, slots);
    }
    // A spreadsheet's header is too loose a synonym to be trusted in a piece of a caption.
    let read = |words: &CaptionWords| {
        let one = best_as(field, words, slots)?;
        let mut printed = one.slot.wordings.iter().filter(|it| it.bonus >= 0);
        Some((one, printed.any(|it| it.score(field, words, one.slot.is_moment).is_some())))
    };
    let items = listed_in(&field.text);
    // In `Crew/Vehicle Weight` the first word is no caption, nor the last in `Next of Kin/Phone`.
    let are_words = items.iter().all(|it| it.core.len() == 1);
    let stands_alone = |at: usize, one: &Match| {
        let is_phrase = items[at].core.len() > 1 && !items[at].is_part();
        if at == 0 {
            is_phrase || are_words
        } else {
            is_phrase && (one.slot.identifies() || is_for_prose(field))
        }
    };
    let listed = items.iter().enumerate().filter_map(|(at, it)| Some((at, read(it)?)));
    let mut found: Vec<(Match, bool)> =
        listed.map(|(at, (it, is_sure))| (it, is_sure && stands_alone(at, &it))).collect();
    if found.is_empty() && field.column.is_some() && field.at.rect.width > PROSE_WIDTH {
        let words = field.own.core.iter().map(|word| CaptionWords::of(word));
        let named = words.filter(|it| !it.is_part()).filter_map(|it| read(&it));
        let is_prose = |one: &Match| one.slot.pieces().all(|piece| piece != NAME);
        found.extend(named.map(|(it, is_sure)| (it, is_sure && is_prose(&it))));
    }
    let (one, _) = *found.iter().find(|(_, is_sure)| *is_sure)?;
    let is_clear = found.iter().all(|(other, _)| other.is_rival(&one));
    (is_clear && one.slot.kind == SlotKind::Text && !one.slot.is_moment)
        .then_some(Match { score: PARTIAL_POINTS, ..one })
}

fn best<'a>(field: &'a SurveyedField<'a>, slots: &[&'a ValueSlot]) -> Option<Match<'a>> {
    best_as(field, &field.own, slots)
}

fn best_as<'a>(
    field: &'a SurveyedField<'a>,
    own: &CaptionWords,
    slots: &[&'a ValueSlot],
) -> Option<Match<'a>> {
    let mut fits: Vec<Match> = slots.iter().filter_map(|slot| fit(field, own, slot)).collect();
    fits.sort_by_key(|it| Reverse(it.score));
    // Two that differ only in what they add to one value leave no doubt.
    fn gist<'a>(it: &Match<'a>) -> impl PartialEq + use<'a> {
        (&it.slot.lists, it.slot.pieces().next())
    }
    let is_clear = fits.iter().all(|it| it.score < fits[0].score || gist(it) == gist(&fits[0]));
    fits.first().copied().filter(|_| is_clear)
}
