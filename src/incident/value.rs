//! The values that an incident is made of. All are cheap to clone.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt::{self, Display, Formatter};
use std::ops::Deref;
use std::sync::{Arc, LazyLock};

use super::Moment;
use crate::base::natural_order;
use crate::graphics::Picture;

/// Never empty: what the user left blank is absent from its record or list.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Also whatever should have been a time or a flag and prints as typed.
    Text(Arc<str>),
    Time(Moment),
    Flag(bool),
    Picture(Arc<Picture>),
    List(Arc<[Value]>),
    Record(Record),
}

impl Value {
    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn as_time(&self) -> Option<Moment> {
        match self {
            Self::Time(moment) => Some(*moment),
            _ => None,
        }
    }

    pub fn as_flag(&self) -> Option<bool> {
        if let Self::Flag(flag) = self { Some(*flag) } else { None }
    }

    pub fn as_record(&self) -> Option<&Record> {
        match self {
            Self::Record(record) => Some(record),
            _ => None,
        }
    }

    /// A value that is not a list counts as a list of one.
    pub fn items(&self) -> &[Value] {
        match self {
            Self::List(items) => items,
            single => std::slice::from_ref(single),
        }
    }

    pub fn items_of(value: Option<&Self>) -> &[Self] {
        value.map_or(&[], Self::items)
    }

    /// Whether it is a list or a record with nothing in it, which is never stored.
    pub fn is_empty(&self) -> bool {
        self.items().is_empty() || self.as_record().is_some_and(Record::is_empty)
    }

    /// Text in natural order, times in their own, and what is absent last.
    pub fn compare(a: Option<&Self>, b: Option<&Self>) -> Ordering {
        match (a, b) {
            (Some(Self::Time(a)), Some(Self::Time(b))) => a.sort_key().cmp(&b.sort_key()),
            (Some(Self::Time(_)), Some(_)) => Ordering::Less,
            (Some(_), Some(Self::Time(_))) => Ordering::Greater,
            (Some(a), Some(b)) => natural_order(&a.printed(), &b.printed()),
            (a, b) => a.is_none().cmp(&b.is_none()),
        }
    }

    /// The value as a form prints it. Pictures and records have no text.
    pub fn printed(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => Cow::Borrowed(text),
            Self::Time(moment) => moment.to_string().into(),
            Self::Flag(flag) => if *flag { "Yes" } else { "No" }.into(),
            Self::List(items) => {
                items.iter().map(Self::printed).collect::<Vec<_>>().join("; ").into()
            }
            Self::Picture(_) | Self::Record(_) => "".into(),
        }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<Record> for Value {
    fn from(record: Record) -> Self {
        Self::Record(record)
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

/// Named values in the order they were set. Records are small, so a search beats a hash.
#[derive(Clone, Debug, Default)]
pub struct Record(Arc<TaggedFields>);

/// More keys than most resources have.
const TAGGED: usize = 24;

#[derive(Clone, Debug, Default)]
struct TaggedFields {
    /// The [`tag`] of each of the first keys, so that a search reads few of the fields themselves.
    tags: [u8; TAGGED],
    list: Vec<(Key, Value)>,
}

/// A hash of one byte, which for a constant key is a constant.
#[inline]
fn tag(key: &str) -> u8 {
    let end = |byte: Option<&u8>| usize::from(byte.copied().unwrap_or_default());
    (key.len() * 37 + end(key.as_bytes().first()) * 11 + end(key.as_bytes().last())) as u8
}

impl TaggedFields {
    #[inline]
    fn position(&self, key: &str) -> Option<usize> {
        let wanted = tag(key);
        let may_be = |index: usize| self.tags.get(index).is_none_or(|own| *own == wanted);
        (0..self.list.len()).find(|&index| may_be(index) && self.list[index].0 == *key)
    }

    fn tag_from(&mut self, first: usize) {
        let tagged = self.tags.iter_mut().zip(&self.list).skip(first);
        tagged.for_each(|(own, (key, _))| *own = tag(key));
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        self.0.list == other.0.list
    }
}

impl Record {
    pub fn empty() -> &'static Self {
        static EMPTY: LazyLock<Record> = LazyLock::new(Record::default);
        &EMPTY
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        Some(&self.0.list[self.0.position(key)?].1)
    }

    /// The value at a dotted path such as `demob.planned`.
    pub fn find(&self, path: &str) -> Option<&Value> {
        // Paths are too short for `split_once` to pay.
        match path.bytes().position(|byte| byte == b'.') {
            Some(dot) => self.get(&path[..dot])?.as_record()?.find(&path[dot + 1..]),
            None => self.get(path),
        }
    }

    pub fn text(&self, path: &str) -> Option<&str> {
        self.find(path)?.as_text()
    }

    pub fn time(&self, path: &str) -> Option<Moment> {
        self.find(path)?.as_time()
    }

    pub fn list(&self, path: &str) -> &[Value] {
        Value::items_of(self.find(path))
    }

    pub fn records(&self, path: &str) -> impl Iterator<Item = &Record> + use<'_> {
        self.list(path).iter().filter_map(Value::as_record)
    }

    pub fn set(&mut self, key: impl Into<Key>, value: impl Into<Value>) {
        let (key, value) = (key.into(), value.into());
        let fields = Arc::make_mut(&mut self.0);
        match fields.position(&key) {
            Some(index) => fields.list[index].1 = value,
            None => {
                fields.list.push((key, value));
                fields.tag_from(fields.list.len() - 1);
            }
        }
    }

    /// Sets the value at a dotted path, making the records on the way.
    pub fn set_at(&mut self, path: &'static str, value: Value) {
        let Some((key, rest)) = path.split_once('.') else { return self.set(path, value) };
        let mut inner = self.get(key).and_then(Value::as_record).cloned().unwrap_or_default();
        inner.set_at(rest, value);
        self.set(key, inner);
    }

    pub fn with(mut self, key: impl Into<Key>, value: impl Into<Value>) -> Self {
        self.set(key, value);
        self
    }

    /// As everywhere in the data, what is empty is absent.
    pub fn set_unless_empty(&mut self, key: &'static str, value: impl Into<Value>) {
        let value = value.into();
        if !value.is_empty() {
            self.set(key, value);
        }
    }

    /// Adds items to the end of the list at `key`.
    pub fn push(&mut self, key: &'static str, items: impl IntoIterator<Item = Value>) {
        self.set_unless_empty(key, self.list(key).iter().cloned().chain(items).collect::<Value>());
    }

    pub fn text_of(self, key: &'static str, text: impl AsRef<str>) -> Self {
        if text.as_ref().is_empty() { self } else { self.with(key, text.as_ref()) }
    }

    pub fn list_of(
        mut self,
        key: &'static str,
        items: impl IntoIterator<Item = impl Into<Value>>,
    ) -> Self {
        self.set_unless_empty(key, items.into_iter().collect::<Value>());
        self
    }

    pub fn record_of(self, key: &'static str, record: Record) -> Self {
        if record.is_empty() { self } else { self.with(key, record) }
    }

    pub fn flag_of(self, key: &'static str, holds: bool) -> Self {
        if holds { self.with(key, Value::Flag(true)) } else { self }
    }

    pub fn copy_of(self, source: &Record, keys: &[&'static str]) -> Self {
        let present = keys.iter().filter_map(|&key| Some((key, source.get(key)?.clone())));
        present.fold(self, |record, (key, value)| record.with(key, value))
    }

    pub fn remove(&mut self, key: &str) -> Option<Value> {
        let index = self.0.position(key)?;
        let fields = Arc::make_mut(&mut self.0);
        let (_, value) = fields.list.remove(index);
        fields.tag_from(index);
        Some(value)
    }

    /// Removes the value at a dotted path, and any record that this leaves empty.
    pub fn remove_at(&mut self, path: &'static str) -> Option<Value> {
        let Some((key, rest)) = path.split_once('.') else { return self.remove(path) };
        let mut inner = self.get(key)?.as_record()?.clone();
        let value = inner.remove_at(rest)?;
        if inner.is_empty() {
            self.remove(key);
        } else {
            self.set(key, inner);
        }
        Some(value)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Key, &Value)> {
        self.0.list.iter().map(|(key, value)| (key, value))
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        Arc::make_mut(&mut self.0).list.iter_mut().map(|(_, value)| value)
    }

    pub fn is_empty(&self) -> bool {
        self.0.list.is_empty()
    }
}

/// From keys that are all different.
impl From<Vec<(Key, Value)>> for Record {
    fn from(list: Vec<(Key, Value)>) -> Self {
        let mut fields = TaggedFields { tags: [0; TAGGED], list };
        fields.tag_from(0);
        Self(Arc::new(fields))
    }
}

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
