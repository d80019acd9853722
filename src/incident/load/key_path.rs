//! Dotted keys. The program counts a list's items from 0, and the user from 1.

use crate::diagnostic::Place;

/// `place` with the key as the user would write it.
pub fn at_key(place: &Place, path: &str) -> Place {
    place.field(renumbered(path, 1))
}

/// The program's path for one that the user wrote.
pub fn from_user(path: &str) -> String {
    renumbered(path, -1)
}

/// A number beneath `extra` is the user's own key, and stays.
fn renumbered(path: &str, by: isize) -> String {
    let mut is_own = false;
    let step = |step: &str| {
        is_own |= step == "extra";
        let number = step.parse::<usize>().ok().filter(|_| !is_own);
        number
            .map_or_else(|| step.to_owned(), |number| number.saturating_add_signed(by).to_string())
    };
    path.split('.').map(step).collect::<Vec<_>>().join(".")
}
