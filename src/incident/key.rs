//! The name of a value in a record.

use std::fmt::{self, Display, Formatter};
use std::ops::Deref;
use std::sync::Arc;

/// Cheap to clone, since every row of a roster has the same ones.
#[derive(Clone, Debug)]
pub enum Key {
    Schema(&'static str),
    /// The user's own, which a template may spell loosely.
    Own(Arc<str>),
}

impl Deref for Key {
    type Target = str;

    fn deref(&self) -> &str {
        match self {
            Self::Schema(key) => key,
            Self::Own(key) => key,
        }
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl PartialEq<str> for Key {
    fn eq(&self, other: &str) -> bool {
        **self == *other
    }
}

impl Display for Key {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self)
    }
}

impl From<&'static str> for Key {
    fn from(key: &'static str) -> Self {
        Self::Schema(key)
    }
}

impl From<String> for Key {
    fn from(key: String) -> Self {
        Self::Own(key.into())
    }
}
