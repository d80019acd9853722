//! What the person at the printer is told to do.

use super::plan::{Plan, Side, Sides};

impl Plan {
    /// How to set the printer, in a few words.
    fn printer_setting(&self) -> String {
        match self.setup.sides {
            Sides::Duplex => format!("two-sided, flip on {} edge", self.setup.flip.name()),
            Sides::Manual | Sides::Fold | Sides::Front => "one-sided".to_owned(),
        }
    }

    /// For the terminal.
    pub fn steps(&self) -> String {
        let (flip, setting) = (self.setup.flip.name(), self.printer_setting());
        let mut steps = format!("Print cards at actual size (100%, not \"fit\"), {setting}.");
        match self.setup.sides {
            Sides::Duplex | Sides::Front => {}
            Sides::Fold => steps.push_str(
                "\nFold each card back along the line between its two heads, glue it, and cut it out.",
            ),
            Sides::Manual => {
                let (first, remedy) =
                    if self.setup.reverse_backs { ("last", "without") } else { ("first", "with") };
                steps.push_str(&format!(
                    " For each color:\n  \
                     1. Print the fronts.\n  \
                     2. Turn the stack over on its {flip} edge and load it so that the blank sides print.\n  \
                     3. Print the backs. They start with the {first} sheet's.\n  \
                     4. Check that both sides of a sheet bear the same number. If not, run again \
                     {remedy} --reverse-backs."
                ));
            }
        }
        if self.inverts_backs() {
            steps.push_str("\nThe backs are upside down on screen, and upright on the cut cards.");
        }
        steps
    }

    /// For the terminal, after a calibration sheet.
    pub fn calibration_steps(&self) -> String {
        let how = match self.setup.sides {
            Sides::Manual => format!(
                "page 1, then page 2 on its back, turning it over on its {} edge",
                self.setup.flip.name()
            ),
            _ => self.printer_setting(),
        };
        format!("Print it at actual size (100%, not \"fit\"): {how}. Then follow the steps on it.")
    }

    /// For the margin of a sheet.
    pub(super) fn margin_notes(&self, side: Side) -> [String; 2] {
        let flip = self.setup.flip.name();
        let next = match (self.setup.sides, side) {
            (Sides::Manual, Side::Front) => {
                format!("Then turn the stack over on its {flip} edge, and print the backs.")
            }
            (Sides::Fold, _) => "Fold back between the two heads, glue, and cut out.".to_owned(),
            (_, Side::Front) => "Cut along the outlines on this side.".to_owned(),
            (_, Side::Back) => "The sheet's number must be the same on its front.".to_owned(),
        };
        [format!("Print at actual size (100%), {}.", self.printer_setting()), next]
    }
}
