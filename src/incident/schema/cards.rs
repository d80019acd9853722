//! The keys under `cards:`.

use super::Field;

pub const CARDS: &[Field] = &[];
