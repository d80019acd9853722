//! Sharing a length out among neighbors.

use super::block::Extent;
use crate::geometry::Pt;
use crate::template::Width;

/// What a box without a width gets even when its neighbors ask for everything.
const NARROWEST_REST: Pt = 12.0;

/// Heights for blocks that all fit, given with their shares of any spare height. Where there is
/// not enough for what they want, each gives up the same part of the room that it does not need.
pub(super) fn share_height(
    blocks: impl Iterator<Item = (Extent, f32)> + Clone,
    height: Pt,
) -> impl Iterator<Item = Pt> {
    let (need, want, grow) =
        blocks.clone().fold((0.0, 0.0, 0.0), |(need, want, all), (extent, grow)| {
            (need + extent.need, want + extent.want, all + grow)
        });
    let slack_kept =
        if want > height && want > need { ((height - need) / (want - need)).max(0.0) } else { 1.0 };
    let per_share = if grow > 0.0 { (height - want).max(0.0) / grow } else { 0.0 };
    blocks.map(move |(extent, grow)| {
        extent.need + (extent.want - extent.need) * slack_kept + grow * per_share
    })
}

/// Grows each length from the first of its pair toward the second, all by the same amount, until
/// together they reach `total`. So small wishes are met in full, and large ones share the rest.
pub(super) fn fill_evenly(ranges: &[(Pt, Pt)], total: Pt) -> Vec<Pt> {
    let mut spare = total - ranges.iter().map(|(least, _)| least).sum::<Pt>();
    let mut order: Vec<usize> = (0..ranges.len()).collect();
    let wish = |index: usize| (ranges[index].1 - ranges[index].0).max(0.0);
    order.sort_by(|a, b| wish(*a).total_cmp(&wish(*b)));
    let mut lengths = vec![0.0; ranges.len()];
    for (served, index) in order.into_iter().enumerate() {
        let gain = wish(index).min(spare.max(0.0) / (ranges.len() - served) as f32);
        lengths[index] = ranges[index].0 + gain;
        spare -= gain;
    }
    lengths
}

/// What a box asks of its row, in points on the paper at hand.
#[derive(Clone, Copy)]
pub(super) enum Claim {
    Rest,
    /// Scaled with its like to fill a row that has no `Rest`.
    About(Pt),
    Exactly(Pt),
}

impl Claim {
    /// `natural` is asked only of a box whose width is `auto`.
    pub fn of(width: &Width, stretch: f32, columns: &[Pt], natural: impl FnOnce() -> Pt) -> Self {
        match width {
            Width::Rest => Self::Rest,
            Width::Length(length) => Self::About(length * stretch),
            Width::Auto => Self::Exactly(natural()),
            Width::Columns(range) => Self::About(columns[range.clone()].iter().sum()),
        }
    }
}

/// Widths that together are never more than `width`.
pub(super) fn share_width(claims: &[Claim], width: Pt) -> impl Iterator<Item = Pt> {
    let (mut rests, mut about, mut exact) = (0.0, 0.0, 0.0);
    for claim in claims {
        match claim {
            Claim::Rest => rests += 1.0,
            Claim::About(length) => about += length,
            Claim::Exactly(length) => exact += length,
        }
    }
    let rest = ((width - about - exact) / Pt::max(rests, 1.0)).max(NARROWEST_REST);
    let fills = rests == 0.0 && about > 0.0 && exact < width;
    let stretch = if fills { (width - exact) / about } else { 1.0 };
    let asked = rest * rests + about * stretch + exact;
    let scale = if asked > width { width / asked } else { 1.0 };
    claims.iter().map(move |claim| match claim {
        Claim::Rest => rest * scale,
        Claim::About(length) => length * stretch * scale,
        Claim::Exactly(length) => length * scale,
    })
}
