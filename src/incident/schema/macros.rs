//! `records!`, which declares a record's keys once for both the schema and Rust code.
//!
//! A key is written `name: kind "what it holds"`. A kind is `text`, `time`, `flag`, `picture`,
//! `free`, `status`, `card` or another record, and in brackets a list of texts or records.

/// Makes each record a view of a [`super::Record`], with its table as `ALL` and, for each key, a
/// constant and an accessor. The types that follow its name get the accessors too.
macro_rules! records {
    ($($(#[$doc:meta])* $name:ident $(, $owner:ident.$record:ident)* { $($keys:tt)* })*) => {
        $(records!(@one $(#[$doc])* $name [$($owner.$record)*] { $($keys)* });)*
    };
    (@one $(#[$doc:meta])* $name:ident [$($owner:ident.$record:ident)*] $keys:tt) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'a>(pub &'a Record);

        records!(@view $name $keys);
        $(records!(@owner $owner.$record $keys);)*
    };
    (@view $name:ident { $($key:ident: $kind:tt $about:tt,)* }) => {
        #[allow(dead_code, clippy::wrong_self_convention, reason = "templates alone read most keys")]
        impl<'a> $name<'a> {
            pub const ALL: &'static [Field] = &[$(field(pastey::paste!(Self::[<$key:upper>]), shape!($kind), $about)),*];

            pastey::paste! {$(
                pub const [<$key:upper>]: &'static str = without_raw_mark(stringify!($key));

                pub fn $key(self) -> typed!($kind) {
                    typed!($kind, self.0.get(Self::[<$key:upper>]))
                }
            )*}
        }
    };
    (@owner $owner:ident.$record:ident { $($key:ident: $kind:tt $about:tt,)* }) => {
        #[allow(dead_code, reason = "templates alone read most keys")]
        impl<'a> $owner {$(
            pub fn $key(&'a self) -> typed!($kind) {
                typed!($kind, self.$record.get(const { without_raw_mark(stringify!($key)) }))
            }
        )*}
    };
}

macro_rules! shape {
    (text) => {
        Shape::Text
    };
    (status) => {
        Shape::Text
    };
    (card) => {
        Shape::Text
    };
    (time) => {
        Shape::Time
    };
    (flag) => {
        Shape::Flag
    };
    (picture) => {
        Shape::Picture
    };
    (free) => {
        Shape::Free
    };
    ([$item:tt]) => {
        Shape::List(&shape!($item))
    };
    ($record:ident) => {
        Shape::Record($record::ALL)
    };
}

/// An accessor's type or, given the value that was found, its result. A time or a flag that could
/// not be read is `None`. A record that is absent is empty, so that accessors can be chained.
macro_rules! typed {
    (text) => { Option<&'a str> };
    (text, $found:expr) => { $found?.as_text() };
    (status) => { Option<Status> };
    (status, $found:expr) => { $found?.as_text().map(Status::of) };
    (card) => { Option<CardKind> };
    (card, $found:expr) => { $found?.as_text().and_then(CardKind::numbered) };
    (time) => { Option<Moment> };
    (time, $found:expr) => { $found?.as_time() };
    (flag) => { Option<bool> };
    (flag, $found:expr) => { $found?.as_flag() };
    (picture) => { Option<&'a Value> };
    (picture, $found:expr) => { $found };
    (free) => { Option<&'a Value> };
    (free, $found:expr) => { $found };
    ([text]) => { impl Iterator<Item = &'a str> + Clone };
    ([text], $found:expr) => { Value::items_of($found).iter().filter_map(Value::as_text) };
    ([$item:ident]) => { impl DoubleEndedIterator<Item = $item<'a>> + Clone };
    ([$item:ident], $found:expr) => {
        Value::items_of($found).iter().filter_map(Value::as_record).map($item)
    };
    ($record:ident) => { $record<'a> };
    ($record:ident, $found:expr) => { $record($found.and_then(Value::as_record).unwrap_or(Record::empty())) };
}
