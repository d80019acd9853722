//! Every key that the data may hold. Reading, export, the JSON Schema, the checking of templates
//! and Rust's accessors all follow these tables, so a new key is added in one place.

#[macro_use]
mod macros;

mod file;
mod iap;
mod planning;
mod resource;
mod workbook;

use super::{CardKind, Moment, Record, Status, Value};

pub use file::*;
pub use iap::*;
pub use planning::*;
pub use resource::*;
pub use workbook::*;

pub const FILE: &[Field] = FileFields::ALL;
pub const RESOURCE: &[Field] = ResourceFields::ALL;
/// The key that says, in a row of any list, which periods the row holds for.
pub const ROW_PERIOD: &str = ResourceFields::PERIOD;
const ABOUT_PERIOD: &str = "The periods that it holds for: 3, 3-5 or 3+; all of them if empty";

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
    /// What a template's `group` and `cross` make of a list of these. No data has either shape.
    Group(&'static Shape),
    CrossTable(&'static Shape),
}

impl Field {
    /// The keys of its rows, if it is a list of records.
    pub fn row_fields(&self) -> Option<&'static [Field]> {
        if let Shape::List(Shape::Record(fields)) = self.shape { Some(fields) } else { None }
    }

    /// The last step of a dotted key.
    pub fn own_key(&self) -> &'static str {
        self.key.rsplit('.').next().unwrap_or(self.key)
    }
}

impl Shape {
    /// The shape at a dotted path within it.
    pub fn at(self, path: &str) -> Option<Self> {
        path.split('.').try_fold(self, Self::of_key)
    }

    /// The shape of a list's items. Anything else counts as a list of one.
    pub fn item(self) -> Self {
        if let Self::List(item) = self { *item } else { self }
    }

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

/// A key that is a word of Rust's, such as `type`, is written `r#type`.
const fn without_raw_mark(key: &str) -> &str {
    if let [b'r', b'#', ..] = key.as_bytes() { key.split_at(2).1 } else { key }
}
