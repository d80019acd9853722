//! The keys that feed demobilization and mutual-aid paperwork.

use super::{Field, texts};

pub const DEMOBILIZATION: &[Field] =
    &[texts("sign_offs", "The units that every resource must clear (ICS 221)")];

pub const DEPLOYMENT: &[Field] = &[];
