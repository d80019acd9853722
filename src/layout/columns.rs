//! A table's column widths: as written, or shared out by what the columns hold.

use super::caption::shape_label;
use super::list::Item;
use super::measure::{Measurer, Setting};
use super::shares::{Claim, fill_evenly, share_width};
use crate::geometry::{HAIR, Pt};
use crate::template::{Content, Element, Repeat, Scope, Width};
use crate::text::Shaped;

/// A longer list is judged by this many of its items, evenly spread.
const MOST_SAMPLES: usize = 1000;
/// No word claims more than this many average columns; a longer one shrinks or breaks instead.
const WIDEST_WORD: f32 = 2.2;
/// Bold values say what a row is about, so wrapping one is this many times as bad.
const BOLD_WEIGHT: f32 = 4.0;
/// A point of width is not worth saving a line in fewer than this share of the rows. It is better
/// left for handwriting.
const LEAST_SAVING: f32 = 0.005;
/// The parts of a value's length at which it needs one, two, three and four lines. Lines are
/// seldom full.
const LINE_SHARES: [f32; 4] = [1.0, 0.6, 0.42, 0.32];
/// Kept in any column that was at least as wide, to write in.
const WRITING_ROOM: Pt = 26.0;
const SIZE_STEP: Pt = 0.5;

/// What a column's heading and values ask for.
struct Demand {
    /// In points, whatever its values.
    floor: Pt,
    padding: Pt,
    /// In ems: its widest word, and each width at which some value loses a line, narrowest first.
    word: f32,
    lines: Vec<f32>,
    /// What one such line is worth.
    weight: f32,
    size: Pt,
    smallest: Pt,
}

impl Demand {
    fn width(&self, ems: f32, squeeze: Pt) -> Pt {
        let size = (self.size - squeeze).max(self.smallest.min(self.size));
        (ems * size + self.padding + HAIR).max(self.floor)
    }

    /// The widening of at most `spare` that saves the most wrapping for each point: that rate, and
    /// the new width.
    fn best_widening(&self, width: Pt, spare: Pt, squeeze: Pt) -> Option<(f32, Pt)> {
        let wrapped = self.lines.iter().map(|line| self.width(*line, squeeze));
        let wider = wrapped.filter(|needed| *needed > width && *needed <= width + spare);
        let rates = wider
            .zip(1_u16..)
            .map(|(needed, saved)| (self.weight * f32::from(saved) / (needed - width), needed));
        rates.filter(|(rate, _)| *rate >= LEAST_SAVING).max_by(|a, b| a.0.total_cmp(&b.0))
    }
}

impl Measurer<'_> {
    /// Also says how many points smaller than their size the values start.
    pub fn column_widths(
        &self,
        repeat: &Repeat,
        items: &[Item],
        setting: Setting,
    ) -> (Vec<Pt>, Pt) {
        let claim = |width: &Option<Pt>| {
            width.map_or(Claim::Rest, |width| Claim::About(width * self.stretch))
        };
        let claims: Vec<Claim> = repeat.columns.iter().map(claim).collect();
        let written: Vec<Pt> = share_width(&claims, setting.width).collect();
        let Content::Row(cells) = &repeat.item.content else { return (written, setting.squeeze) };
        if !repeat.fit_columns || items.is_empty() || written.is_empty() {
            return (written, setting.squeeze);
        }
        let mut floors: Vec<Pt> = written.iter().map(|width| width.min(WRITING_ROOM)).collect();
        if let Some(head) = &repeat.head {
            self.raise_to_headings(head, Pt::INFINITY, setting.scope, &mut floors);
        }
        let sampled = items.iter().enumerate().step_by(items.len().div_ceil(MOST_SAMPLES));
        let samples: Vec<(Scope, usize)> = sampled
            .map(|(at, item)| (setting.scope.enter(Some(item.value.clone()), at + 1), item.level))
            .collect();
        let demands = cells.iter().zip(floors).zip(&written).map(|((cell, floor), written)| {
            let holds_text = matches!(cell.content, Content::Value(..));
            self.demand(cell, if holds_text { floor } else { *written }, &samples)
        });
        share_by_demand(&demands.collect::<Vec<_>>(), &written, setting)
    }

    fn demand(&self, cell: &Element, floor: Pt, samples: &[(Scope, usize)]) -> Demand {
        let style = &cell.style;
        let (mut word, mut lines) = (0.0_f32, Vec::new());
        if let Content::Value(pattern, _) = &cell.content {
            for (scope, level) in samples {
                let shaped = Shaped::new(self.fonts, &pattern.text(scope), style.bold);
                let indent = cell.indent * *level as f32 / style.smallest.min(style.size);
                word = word.max(shaped.least_width(1.0) + indent);
                let width = shaped.width(1.0);
                lines.extend(LINE_SHARES.map(|share| width * share + indent));
            }
        }
        lines.sort_by(f32::total_cmp);
        let weight = if style.bold { BOLD_WEIGHT } else { 1.0 } / samples.len() as f32;
        let padding = style.pad.horizontal() + cell.margin.horizontal();
        Demand { floor, padding, word, lines, weight, size: style.size, smallest: style.smallest }
    }

    /// Makes each floor wide enough for the heading of that one column.
    fn raise_to_headings(&self, heading: &Element, height: Pt, scope: &Scope, floors: &mut [Pt]) {
        let (height, style) = (heading.height.unwrap_or(height), &heading.style);
        match (&heading.content, &heading.width, &heading.label) {
            (Content::Row(inner), ..) => {
                inner.iter().for_each(|it| self.raise_to_headings(it, height, scope, floors))
            }
            (Content::Stack { boxes, .. }, ..) => {
                let left = height - boxes.iter().filter_map(|each| each.height).sum::<Pt>();
                boxes.iter().for_each(|it| self.raise_to_headings(it, left, scope, floors));
            }
            (_, Width::Columns(range), Some(label)) if range.len() == 1 => {
                let label = shape_label(label, scope, self.fonts);
                let width = match heading.upright {
                    true => label.wrap(height - style.pad.vertical(), style.label_size).height(),
                    false if label.text().contains('\n') => label.width(style.label_size),
                    false => label.least_width(style.label_size),
                };
                floors[range.start] =
                    floors[range.start].max(width + style.pad.horizontal() + HAIR);
            }
            _ => {}
        }
    }
}

/// Keeps words whole first, in smaller type if need be, and then saves lines.
fn share_by_demand(demands: &[Demand], written: &[Pt], setting: Setting) -> (Vec<Pt>, Pt) {
    let total = setting.width;
    let widest = total / demands.len() as f32 * WIDEST_WORD;
    let for_words =
        |demand: &Demand, squeeze| demand.width(demand.word, squeeze).min(widest.max(demand.floor));
    let most_squeeze =
        demands.iter().map(|demand| demand.size - demand.smallest).fold(0.0, Pt::max);
    let mut squeeze = setting.squeeze;
    while squeeze < most_squeeze
        && demands.iter().map(|it| for_words(it, squeeze)).sum::<Pt>() > total
    {
        squeeze += SIZE_STEP;
    }
    let ranges: Vec<(Pt, Pt)> =
        demands.iter().map(|it| (it.floor, for_words(it, squeeze))).collect();
    let mut widths = fill_evenly(&ranges, total);

    let spare = |widths: &[Pt]| (total - widths.iter().sum::<Pt>()).max(0.0);
    loop {
        let room = spare(&widths);
        let offer = |(column, demand): (usize, &Demand)| {
            Some((demand.best_widening(widths[column], room, squeeze)?, column))
        };
        let offers = demands.iter().enumerate().filter_map(offer);
        let Some(((_, wider), column)) = offers.max_by(|a, b| a.0.0.total_cmp(&b.0.0)) else {
            break;
        };
        widths[column] = wider;
    }
    let left_over = spare(&widths);
    widths
        .iter_mut()
        .zip(written)
        .for_each(|(width, written)| *width += left_over * written / total);
    (widths, squeeze)
}
