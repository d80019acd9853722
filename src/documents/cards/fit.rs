//! Whether the designs fit a card size, and the nearest size that they do.

use super::sheet::lengths_in_mm;
use crate::base::{Action, CardSize, Diagnostic, MM, Result};
use crate::documents::form::Job;
use crate::layout::Layouter;
use crate::template::Template;

/// Millimeters to add to the width, to the head's height and to the body's height.
type Enlargement = [u16; 3];

/// A design that this much does not help has a fault of its own.
const MAX_GROWTH: u16 = 255;

/// One error for all the designs, since one size must serve them all.
pub fn check_fit(designs: &[&Template], size: CardSize, job: &Job) -> Result<()> {
    let trial = |growth| {
        // A new one each time, since its caches would hide what an earlier trial strained.
        let mut layouter = Layouter::new(job.world, job.fonts, false);
        designs.iter().try_for_each(|design| layouter.check_card(design, grown(size, growth)))
    };
    let Err(fault) = trial([0; 3]) else { return Ok(()) };
    let mut growth = [MAX_GROWTH; 3];
    if trial(growth).is_err() {
        return Err(fault);
    }
    let steps: Vec<u16> = (0..MAX_GROWTH).collect();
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

fn grown(size: CardSize, growth: Enlargement) -> CardSize {
    let [width, head, body] = growth.map(|length| f32::from(length) * MM);
    CardSize {
        head_width: size.head_width + width,
        body_width: size.body_width + width,
        head_height: size.head_height + head,
        height: size.height + head + body,
    }
}

fn too_small(size: CardSize, growth: Enlargement) -> Diagnostic {
    let lacks: Vec<String> =
        (growth.iter().zip(["narrow", "short in the head", "short in the body"]))
            .filter(|&(&length, _)| length > 0)
            .map(|(length, how)| format!("{length} mm too {how}"))
            .collect();
    let nearest = lengths_in_mm(grown(size, growth));
    error!("the card size is {} for these cards", lacks.join(" and ")).offer(
        "use the nearest size that holds all their boxes",
        Action::CardSize(format!("{nearest}mm")),
    )
}
