//! `packet` and `next`.

mod assembly;
mod attachments;
mod fillable;
mod next;

use crate::support::Desk;

/// The sample with its `packet:` replaced.
fn sample_with(packet: &str) -> Desk {
    let desk = Desk::with_sample();
    let sample = desk.read("incident.yaml");
    let (rest, _) = sample.split_once("\npacket:").unwrap();
    desk.write("incident.yaml", format!("{rest}\n{packet}\n"));
    desk
}
