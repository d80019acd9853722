//! Whether a card size holds its designs, and by how much it falls short.

use crate::diagnostic::{Diagnostic, Outcome};
use crate::geometry::{CardSize, MM};
use crate::layout::Layouter;
use crate::sheet::mm;
use crate::template::Template;
use crate::text::Fonts;

/// Millimeters to add to the width, to the head's height and to the body's height.
type Growth = [u16; 3];

/// A design that this much does not help has a fault of its own.
const MOST_GROWTH: u16 = 255;

/// One error for all the designs, since one size must serve them all.
pub fn check(designs: &[&Template], size: CardSize, fonts: &Fonts) -> Outcome<()> {
    let trial = |growth| {
        // A new one each time, since its caches would hide what an earlier trial strained.
        let mut layouter = Layouter::new(fonts, false);
        designs.iter().try_for_each(|design| layouter.check_card(design, grown(size, growth)))
    };
    let Err(fault) = trial([0; 3]) else { return Ok(()) };
    let mut growth = [MOST_GROWTH; 3];
    if trial(growth).is_err() {
        return Err(fault);
    }
    let steps: Vec<u16> = (0..MOST_GROWTH).collect();
    for length in 0..growth.len() {
        let is_too_little = |&step: &u16| {
            let mut tried = growth;
            tried[length] = step;
            trial(tried).is_err()
        };
        growth[length] = steps.partition_point(is_too_little) as u16;
    }
    Err(too_small(size, growth))
}

fn grown(size: CardSize, growth: Growth) -> CardSize {
    let [width, head, body] = growth.map(|length| f32::from(length) * MM);
    CardSize {
        head_width: size.head_width + width,
        body_width: size.body_width + width,
        head_height: size.head_height + head,
        height: size.height + head + body,
    }
}

fn too_small(size: CardSize, growth: Growth) -> Diagnostic {
    let lacks: Vec<String> =
        (growth.iter().zip(["narrow", "short in the head", "short in the body"]))
            .filter(|&(&length, _)| length > 0)
            .map(|(length, how)| format!("{length} mm too {how}"))
            .collect();
    let CardSize { head_width, body_width, head_height, height } = grown(size, growth);
    let nearest = [head_width, body_width, head_height, height].map(mm).join(",");
    Diagnostic::error(format!("the card size is {} for these cards", lacks.join(" and ")))
        .help(format!("the nearest size that holds all their boxes is --size {nearest}mm"))
}
