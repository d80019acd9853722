//! The parts of the Operations Section that have names: branches, divisions, groups and staging.

use std::fmt::{self, Display, Formatter};

use super::positions::{TABLE, Word, typed, words};
use crate::base::is_number;

/// In the order that their assignment lists are printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum UnitKind {
    Branch,
    Division,
    Group,
    Staging,
}

impl UnitKind {
    fn of(word: &Word) -> Option<Self> {
        match word.text.as_str() {
            "branch" => Some(Self::Branch),
            "division" => Some(Self::Division),
            "group" => Some(Self::Group),
            "staging" => Some(Self::Staging),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Branch => "Branch",
            Self::Division => "Division",
            Self::Group => "Group",
            Self::Staging => "Staging Area",
        }
    }

    /// The title of whoever leads one.
    pub fn rank(self) -> &'static str {
        match self {
            Self::Branch => "Director",
            Self::Division | Self::Group => "Supervisor",
            Self::Staging => "Manager",
        }
    }
}

/// Equal for every spelling of one unit.
pub type UnitKey = (UnitKind, String);

#[derive(Clone, Debug)]
pub struct Unit {
    pub kind: UnitKind,
    /// What tells it from others of its kind, as typed: `A`, `Miller Road` or nothing.
    pub label: String,
    /// The label in its one plain spelling.
    pub id: String,
}

/// An identifier of up to this many characters is a letter or number, and a longer one a name.
const SHORT: usize = 2;

impl Unit {
    pub fn read(text: &str) -> Option<Self> {
        Self::from_words(text, &words(text))
    }

    /// `text` as it reads where a unit of `kind` is expected, so that `B` will do.
    pub fn read_as(text: &str, kind: UnitKind) -> Self {
        Self::read(text).unwrap_or_else(|| Self::labeled(kind, text, &words(text)))
    }

    /// As [`Self::read`], but a cell that says `A` or `Alpha` alone is Division A.
    pub fn read_cell(text: &str) -> Option<Self> {
        Self::read(text).or_else(|| {
            let unit = Self::labeled(UnitKind::Division, text, &words(text));
            matches!(unit.id.as_bytes(), [letter] if letter.is_ascii_alphabetic()).then_some(unit)
        })
    }

    /// The unit that `words` name, with any rank such as Supervisor left aside.
    pub fn from_words(text: &str, words: &[Word]) -> Option<Self> {
        let kind = words.iter().filter_map(UnitKind::of).max()?;
        let words = if kind == UnitKind::Branch { words } else { after_branch(words) };
        let is_filler = |word: &Word| {
            word.is_rank()
                || UnitKind::of(word).is_some()
                || ["day", "night", "shift"].contains(&word.text.as_str())
                || (kind == UnitKind::Staging && word.is("area"))
        };
        let label: Vec<Word> = words.iter().filter(|word| !is_filler(word)).cloned().collect();
        Some(Self::labeled(kind, text, &label))
    }

    fn labeled(kind: UnitKind, text: &str, label: &[Word]) -> Self {
        let id: Vec<String> = label.iter().map(|word| plain(&word.text, kind)).collect();
        let id = match &id[..] {
            // K-9 is K9.
            [letter, number] if letter.len() == 1 && !is_number(letter) && is_number(number) => {
                id.concat()
            }
            _ => id.join(" "),
        };
        Self { kind, label: typed(text, label).into(), id }
    }

    /// DIVS stands for both supervisors, so a division and a group of one name are the same.
    pub fn key(&self) -> UnitKey {
        let named_group = self.kind == UnitKind::Group && !self.is_lettered();
        (if named_group { UnitKind::Division } else { self.kind }, self.id.clone())
    }

    /// Such as `Division A Supervisor`.
    pub fn leader_title(&self) -> String {
        format!("{self} {}", self.kind.rank())
    }

    pub fn is(&self, other: &Self) -> bool {
        self.id == other.id && self.key() == other.key()
    }

    /// Whether they are the same, or one is a combination such as Division A/B that has the other.
    pub fn overlaps(&self, other: &Self) -> bool {
        let has = |whole: &Self, part: &Self| {
            whole.id.contains(' ') && whole.letters().contains(&part.id)
        };
        self.is(other) || (self.kind == other.kind && (has(self, other) || has(other, self)))
    }

    pub fn is_lettered(&self) -> bool {
        self.id.split(' ').all(|part| part.chars().count() <= SHORT)
    }

    /// The `a` of `A (North Bank)`.
    fn letter_before_aside(&self) -> Option<&str> {
        let (before, _) = self.label.split_once('(')?;
        let letter = self.id.split(' ').next()?;
        (words(before).len() == 1 && letter.chars().count() <= SHORT).then_some(letter)
    }

    /// Each identifier of `A/B`, `A-C` or `A (North Bank)`.
    pub fn letters(&self) -> Vec<String> {
        if let Some(letter) = self.letter_before_aside() {
            return vec![letter.into()];
        }
        match *self.label.to_lowercase().as_bytes() {
            [first, b'-', last] if first.is_ascii_alphabetic() == last.is_ascii_alphabetic() => {
                (first..=last).map(|letter| char::from(letter).into()).collect()
            }
            _ if self.is_lettered() || self.label.contains('/') => {
                self.id.split(' ').map(String::from).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// `Division A`, but `Rescue Group`.
impl Display for Unit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (kind, label) = (self.kind.name(), &self.label);
        match label.is_empty() {
            true => f.write_str(kind),
            false if self.is_lettered() || self.letter_before_aside().is_some() => {
                write!(f, "{kind} {label}")
            }
            false => write!(f, "{label} {kind}"),
        }
    }
}

/// What is left of `Branch I, Division A` or `Law Branch Traffic Group` without the branch.
fn after_branch(words: &[Word]) -> &[Word] {
    match words.iter().position(|word| word.is("branch")) {
        Some(0) => words.get(2..).unwrap_or_default(),
        Some(at) if words[..at].iter().any(|word| UnitKind::of(word).is_some()) => &words[..at],
        Some(at) => &words[at + 1..],
        None => words,
    }
}

fn plain(word: &str, kind: UnitKind) -> String {
    let numeral = TABLE.numerals.iter().position(|numeral| numeral == word);
    let letter = TABLE.alphabet.iter().find(|name| *name == word);
    match (numeral, letter) {
        (Some(index), _) if kind == UnitKind::Branch => (index + 1).to_string(),
        (_, Some(name)) => name.chars().take(1).collect(),
        _ => word.parse::<u32>().map_or_else(|_| word.into(), |number| number.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unit(text: &str) -> Unit {
        Unit::read(text).unwrap_or_else(|| panic!("{text} is not read as a unit"))
    }

    #[test]
    fn spellings_of_one_unit_share_a_key() {
        let spellings: [&[&str]; 7] = [
            &["Division 1", "Div. 01"],
            &["K9 Group", "Group K-9"],
            &["Division A", "div. a", "DIV-A", "Division Alpha", "DIVS A", "Branch I, Division A"],
            &["Group A", "A Group Supervisor"],
            &["Rescue Group", "Group Rescue", "DIVS Rescue", "Law Branch Rescue Group"],
            &["Branch II", "Branch 2 Director", "OPBD II"],
            &["Staging", "Staging Area", "STAM"],
        ];
        for (index, same) in spellings.iter().enumerate() {
            assert!(same.iter().all(|text| unit(text).key() == unit(same[0]).key()), "{same:?}");
            assert!(
                spellings[..index].iter().all(|other| !unit(other[0]).overlaps(&unit(same[0])))
            );
        }
    }

    #[test]
    fn combined_divisions_overlap_their_parts() {
        assert!(unit("Div A/B").overlaps(&unit("Division B")));
        assert!(unit("Division B").overlaps(&unit("Divisions A-C")));
        assert!(!unit("Div A/C").overlaps(&unit("Division B")));
        assert!(!unit("North Shore Group").overlaps(&unit("North Group")));
    }

    #[test]
    fn other_places_are_not_units() {
        assert!(
            ["ICP", "Base", "Air Operations", ""].iter().all(|text| Unit::read(text).is_none())
        );
    }

    #[test]
    fn a_letter_follows_the_kind_and_a_name_precedes_it() {
        assert_eq!(unit("div A/B").to_string(), "Division A/B");
        assert_eq!(unit("Staging - Miller Road").to_string(), "Miller Road Staging Area");
    }
}
