//! When two spellings, or two rows, stand for the same resource.
//!
//! Rows are one resource if they have the same order number and name. With no order number they
//! are one if they have the same name and no [`Traits`] tell them apart.

use std::borrow::Cow;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::periods::PeriodSet;
use super::schema::ResourceFields;
use super::vocabulary::usual_spelling;
use super::{Kinds, Record, Resource, Value};
use crate::base::fold;

/// An order number or a name as it is compared: without case, accents, spacing or punctuation, so
/// that `E5` is `E-5` and `Jose Pena` is `José Peña`. `C-1.2` is not `C-12`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NameKey(String);

impl NameKey {
    pub fn new(text: &str) -> Self {
        let is_digit = |character: char| character.is_ascii_digit();
        let mut key = String::with_capacity(text.len());
        for word in fold(text).split(' ') {
            key.extend((key.ends_with(is_digit) && word.starts_with(is_digit)).then_some('.'));
            key.push_str(word);
        }
        Self(if key.is_empty() { text.trim().to_owned() } else { key })
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// `Ida Marsh` for `Marsh, Ida`.
pub fn given_name_first(name: &str) -> Cow<'_, str> {
    name.split_once(',').map_or(name.into(), |(family, given)| format!("{given} {family}").into())
}

pub fn same_name(a: &str, b: &str) -> bool {
    NameKey::new(a) == NameKey::new(b)
}

/// Whether a name, such as `TBD`, only holds the place of one.
pub fn is_placeholder(name: &str) -> bool {
    usual_spelling("placeholder", name).is_some()
}

/// What a resource is known by from one day to the next.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Identity {
    pub order: Option<NameKey>,
    pub name: Option<NameKey>,
    /// Only where there is no order number: every department has its Engine 1.
    pub agency: Option<NameKey>,
}

impl Identity {
    pub fn new(order: Option<&str>, name: Option<&str>, agency: Option<&str>) -> Self {
        let agency = agency.filter(|_| order.is_none());
        let [order, name, agency] = [order, name, agency].map(|text| text.map(NameKey::new));
        Self { order, name, agency }
    }

    pub fn of(fields: &Record) -> Self {
        let row = ResourceFields(fields);
        Self::new(row.order(), row.name(), row.agency())
    }

    /// To compare with a record that may not give the agency.
    pub fn without_agency(self) -> Self {
        Self { agency: None, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likeness {
    Same,
    /// Kept apart by this, which may only have changed or been spelled another way.
    Doubtful(&'static str),
    Different,
}

/// What tells apart rows that have the same name. A trait that either lacks tells nothing.
pub struct Traits {
    has_order: bool,
    /// Rows for different periods stay apart until a period is chosen.
    periods: PeriodSet,
    /// Folded, with its words apart.
    agency: Option<String>,
    agency_key: Option<NameKey>,
    home_unit: Option<NameKey>,
    kind: Option<Value>,
    phones: Vec<u32>,
    /// An engine's phone changes with its crew, and a person's does not.
    is_personal: bool,
}

impl Traits {
    pub fn of(fields: &Record) -> Self {
        let row = ResourceFields(fields);
        let is_numbered =
            row.name().is_some_and(|name| name.contains(|c: char| c.is_ascii_digit()));
        Self {
            periods: row.period().map(PeriodSet::read).unwrap_or_default(),
            has_order: row.order().is_some(),
            agency: row.agency().map(fold),
            agency_key: row.agency().map(NameKey::new),
            home_unit: row.home_unit().map(NameKey::new),
            kind: fields
                .get(ResourceFields::KIND)
                .or(fields.get(ResourceFields::POSITION))
                .cloned(),
            phones: row.contact().map(phones).unwrap_or_default(),
            is_personal: !is_numbered && row.leader().is_none(),
        }
    }

    /// For rows whose order numbers, if both have one, are the same.
    pub fn compare(&self, other: &Self) -> Likeness {
        let both_have_phones = !self.phones.is_empty() && !other.phones.is_empty();
        if self.periods != other.periods {
            Likeness::Different
        } else if self.has_order && other.has_order {
            Likeness::Same
        } else if agree(&self.agency_key, &other.agency_key) == Some(false) {
            let agencies = self.agency.as_deref().zip(other.agency.as_deref());
            let may_be_one = self.shares_phone(other)
                || agencies.is_some_and(|(a, b)| may_abbreviate(a, b) || may_abbreviate(b, a));
            if may_be_one { Likeness::Doubtful("agency") } else { Likeness::Different }
        } else if self.shares_phone(other) {
            Likeness::Same
        } else if both_have_phones && self.is_personal && other.is_personal {
            Likeness::Doubtful("phone number")
        } else if agree(&self.home_unit, &other.home_unit) == Some(false) {
            Likeness::Doubtful("home unit")
        } else if agree(&self.kind, &other.kind) == Some(false) && self.has_other_card(other) {
            Likeness::Doubtful("kind")
        } else {
            Likeness::Same
        }
    }

    /// The position of the namesake that this is: the first of those that agree with it most. None
    /// if those are different resources themselves.
    pub fn find_among<'a>(&self, namesakes: impl Iterator<Item = &'a Self>) -> Option<usize> {
        let (mut best, mut is_tied) = (None::<(usize, &Self)>, false);
        for (at, other) in namesakes.enumerate().filter(|(_, it)| self.is_same(it)) {
            match best {
                Some((_, known)) if self.agreement(other) <= self.agreement(known) => {
                    is_tied |=
                        self.agreement(other) == self.agreement(known) && !known.is_same(other);
                }
                _ => (best, is_tied) = (Some((at, other)), false),
            }
        }
        best.filter(|_| !is_tied).map(|(at, _)| at)
    }

    /// Whether more than the name shows them to be one.
    pub fn proves_same(&self, other: &Self) -> bool {
        self.has_order && other.has_order || self.shares_phone(other)
    }

    pub fn adds_agency_to(&self, other: &Self) -> bool {
        !self.proves_same(other) && self.agency.is_some() && other.agency.is_none()
    }

    fn is_same(&self, other: &Self) -> bool {
        self.compare(other) == Likeness::Same
    }

    /// Greater where weightier traits are equal.
    fn agreement(&self, other: &Self) -> [bool; 3] {
        let same = |a, b| agree(a, b) == Some(true);
        [
            self.shares_phone(other),
            same(&self.agency_key, &other.agency_key),
            same(&self.home_unit, &other.home_unit),
        ]
    }

    fn shares_phone(&self, other: &Self) -> bool {
        self.phones.iter().any(|phone| other.phones.contains(phone))
    }

    fn has_other_card(&self, other: &Self) -> bool {
        let card = |of: &Self| Kinds::built_in().of_kind(of.kind.as_ref()?.as_text()?)?.card();
        agree(&card(self), &card(other)) == Some(false)
    }
}

/// `None` unless both are given.
fn agree<T: PartialEq>(a: &Option<T>, b: &Option<T>) -> Option<bool> {
    Some(a.as_ref()? == b.as_ref()?)
}

/// As `oak fd` or `ofd` may for `oak fire department`. Both are folded.
fn may_abbreviate(short: &str, long: &str) -> bool {
    let mut words = long.split(' ').peekable();
    for piece in short.split(' ') {
        if words.next_if(|word| word.starts_with(piece)).is_none()
            && !piece
                .chars()
                .all(|letter| words.next().is_some_and(|word| word.starts_with(letter)))
        {
            return false;
        }
    }
    true
}

/// The last seven digits of the first few phone numbers, so that an area code makes no difference.
fn phones(contact: &str) -> Vec<u32> {
    const LOCAL_DIGITS: usize = 7;
    const MAX_PHONES: usize = 4;
    let local = |number: &str| {
        let digits: String = number.chars().filter(char::is_ascii_digit).collect();
        digits[digits.len().checked_sub(LOCAL_DIGITS)?..].parse().ok()
    };
    let numbers = contact.split(|c: char| !c.is_ascii_digit() && !"()-.+ ".contains(c));
    numbers.filter_map(local).take(MAX_PHONES).collect()
}

/// A resource's index in the roster, and then its index among the parts at each depth.
type TreePath = Vec<usize>;

/// Finds a roster's resources by order number or name. It is filled at the first search.
#[derive(Clone, Debug, Default)]
pub struct NameIndex(OnceLock<FxHashMap<NameKey, Vec<TreePath>>>);

impl NameIndex {
    /// Those with this order number, and then those with this name, alone or with its agency.
    pub fn find<'a>(
        &'a self,
        text: &str,
        roster: &'a [Resource],
    ) -> impl Iterator<Item = &'a Resource> + use<'a> {
        let index = self.0.get_or_init(|| {
            let mut index = FxHashMap::default();
            enter(&mut index, roster, &|it| Vec::from_iter(it.order().map(NameKey::new)), &[]);
            enter(&mut index, roster, &|it| name_keys(&it.fields), &[]);
            index
        });
        index.get(&NameKey::new(text)).into_iter().flatten().filter_map(|path| {
            let (&first, deeper) = path.split_first()?;
            deeper.iter().try_fold(roster.get(first)?, |team, &at| team.parts.get(at))
        })
    }
}

/// Every name that a row may be mentioned by: its own and, where no order number tells it from its
/// namesakes, `Oak FD Engine 1` and `Engine 1 (Oak FD)`.
pub fn name_keys(fields: &Record) -> Vec<NameKey> {
    let row = ResourceFields(fields);
    let mut keys: Vec<NameKey> = row.name().map(NameKey::new).into_iter().collect();
    if let (None, Some(name), Some(agency)) = (row.order(), row.name(), row.agency()) {
        keys.extend([[agency, name], [name, agency]].map(|both| NameKey::new(&both.join(" "))));
        keys.dedup();
    }
    keys
}

fn enter(
    index: &mut FxHashMap<NameKey, Vec<TreePath>>,
    parts: &[Resource],
    keys: &dyn Fn(&Resource) -> Vec<NameKey>,
    team: &[usize],
) {
    for (at, resource) in parts.iter().enumerate() {
        let path = [team, &[at]].concat();
        for key in keys(resource) {
            index.entry(key).or_default().push(path.clone());
        }
        enter(index, &resource.parts, keys, &path);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_letters_and_numbers_tell_names_apart() {
        for (a, b) in
            [("E5", "e – 5"), ("Lukasz Zielinski Pena", "Łukasz ZIELIŃSKI-Peña"), ("C-1.2", "c1-2")]
        {
            assert!(same_name(a, b), "{a} and {b}");
        }
        for (a, b) in [("C-1.2", "C-12"), ("E-5", "E-50"), ("?", "*")] {
            assert!(!same_name(a, b), "{a} and {b}");
        }
    }
}
