//! The incident as understood: checked, typed and with its resources linked.

mod moment;
pub mod schema;
mod value;

use std::collections::BTreeMap;

pub use moment::Moment;
pub use value::{Record, Value};

use crate::diagnostic::Place;

#[derive(Clone, Debug, Default)]
pub struct Incident {
    /// Everything but the resources, in the shape of [`schema::FILE`].
    pub data: Record,
    /// Those that are not part of another, in the input's order.
    pub resources: Vec<Resource>,
    /// Where each character beyond ASCII first occurs, to find it a font or warn of it.
    pub characters: BTreeMap<char, Place>,
}

#[derive(Clone, Debug)]
pub struct Resource {
    /// In the shape of [`schema::RESOURCE`], with `card` and `part_of` resolved.
    pub fields: Record,
    pub place: Place,
    /// Members and components that have rows of their own, in natural order.
    pub parts: Vec<Resource>,
}
