//! Hashes of a resource's values. They are kept in files, so they depend on no machine.

use std::hash::Hasher;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use siphasher::sip::SipHasher13;

use super::Subject;
use crate::incident::{Record, Resource, Value};

/// Written in hexadecimal, since most readers of JSON would round a number this large.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Digest(u64);

impl Digest {
    /// Of the keys that count, in a resource and in those of its parts that `subject` prints.
    pub fn of_family(
        resource: &Resource,
        subject: &Subject,
        counts: &dyn Fn(&str) -> bool,
    ) -> Self {
        let parts = resource.parts.iter().filter(|part| !subject.leaves_out(part));
        let parts = parts.map(|part| Self::of_family(part, subject, counts));
        Self::of_all(std::iter::once(Self::of_record(&resource.fields, counts)).chain(parts))
    }

    /// A sum, so that the order of a roster's columns makes no difference.
    fn of_record(record: &Record, counts: &dyn Fn(&str) -> bool) -> Self {
        let fields = record.iter().filter(|(key, _)| counts(key));
        let each = fields.map(|(key, value)| Self::of_all([Self::of_text(key), Self::of(value)]).0);
        Self(each.fold(0, u64::wrapping_add))
    }

    fn of(value: &Value) -> Self {
        match value {
            Value::Record(record) => Self::of_record(record, &|_| true),
            Value::List(items) => Self::of_all(items.iter().map(Self::of)),
            single => Self::of_text(&single.printed()),
        }
    }

    fn of_text(text: &str) -> Self {
        Self(SipHasher13::new().hash(text.as_bytes()))
    }

    fn of_all(digests: impl IntoIterator<Item = Self>) -> Self {
        let mut hasher = SipHasher13::new();
        digests.into_iter().for_each(|digest| hasher.write(&digest.0.to_le_bytes()));
        Self(hasher.finish())
    }
}

impl Serialize for Digest {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&format_args!("{:016x}", self.0))
    }
}

impl<'de> Deserialize<'de> for Digest {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let digits = String::deserialize(deserializer)?;
        u64::from_str_radix(&digits, 16).map(Self).map_err(D::Error::custom)
    }
}
