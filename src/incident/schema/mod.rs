//! Every key that the data may hold. Reading, export, the JSON Schema and the checking of
//! templates all follow these tables, so a new key is added in one place.

mod cards;
mod deployment;
mod file;
mod iap;
mod resource;

pub use file::FILE;
pub use resource::{LOG_ENTRY, RESOURCE, STATUS_ENTRY, STATUSES};

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub key: &'static str,
    pub shape: Shape,
    /// One line, shown by editors that read the JSON Schema.
    pub about: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Text,
    Time,
    Flag,
    /// The path of a PNG or JPEG.
    Picture,
    /// Written inline or as the path of a spreadsheet.
    List(&'static Shape),
    Record(&'static [Field]),
    /// The user's own keys, lists and text.
    Free,
}

impl Shape {
    /// The shape of one of a record's keys.
    pub fn of_key(self, key: &str) -> Option<Self> {
        let Self::Record(fields) = self else { return None };
        fields.iter().find(|field| field.key == key).map(|field| field.shape)
    }
}

pub const fn field(key: &'static str, shape: Shape, about: &'static str) -> Field {
    Field { key, shape, about }
}

pub const fn text(key: &'static str, about: &'static str) -> Field {
    field(key, Shape::Text, about)
}

pub const fn time(key: &'static str, about: &'static str) -> Field {
    field(key, Shape::Time, about)
}

pub const fn flag(key: &'static str, about: &'static str) -> Field {
    field(key, Shape::Flag, about)
}

pub const fn texts(key: &'static str, about: &'static str) -> Field {
    field(key, Shape::List(&Shape::Text), about)
}

pub const fn record(key: &'static str, fields: &'static [Field], about: &'static str) -> Field {
    field(key, Shape::Record(fields), about)
}
