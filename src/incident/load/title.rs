//! What the name of a tab, a file or a heading says, by `forms/tables/tabs.yaml`.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::base::{is_number, is_within, words};
use crate::input::{Row, built_in_table};

static TABLE: LazyLock<TabsFile> = LazyLock::new(|| built_in_table("tabs"));

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TabsFile {
    names: BTreeMap<String, Vec<String>>,
    marks: BTreeMap<String, Vec<String>>,
    others: Vec<String>,
    guides: Vec<String>,
    copies: Vec<String>,
    released: Vec<String>,
    days: Vec<String>,
}

#[derive(Default)]
pub struct TabTitle {
    words: Vec<String>,
    /// The keys that it names, or the starts of them.
    pub paths: Vec<&'static str>,
    /// The number in `OP2` or `Period 2`.
    pub period: Option<String>,
    /// Whether the tab is laid out as one ICS 204, which its cells say.
    pub is_assignment: bool,
    has_copy_number: bool,
}

impl TabTitle {
    pub fn new(text: &str) -> Self {
        let mut words = title_words(text);
        let is_period =
            |pair: &[String]| ["op", "period"].contains(&&*pair[0]) && is_number(&pair[1]);
        let period =
            words.windows(2).position(is_period).map(|at| words.drain(at..at + 2).next_back());
        let in_brackets = text.trim_end().strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
        let has_copy_number = in_brackets.is_some_and(|(_, number)| is_number(number));
        let mut title =
            Self { words, period: period.flatten(), has_copy_number, ..Self::default() };
        let names =
            TABLE.names.iter().flat_map(|(path, names)| names.iter().map(move |name| (path, name)));
        let found: Vec<_> =
            names.filter_map(|(path, name)| Some((path, title.find(name)?))).collect();
        let is_in_longer = |own: &RangeInclusive<usize>| {
            found.iter().any(|(_, other)| {
                other != own && other.contains(own.start()) && other.contains(own.end())
            })
        };
        title.paths = found
            .iter()
            .filter(|(_, own)| !is_in_longer(own))
            .map(|(path, _)| path.as_str())
            .collect();
        title.paths.dedup();
        title
    }

    /// Whether a header has a word that only this list's would have.
    pub fn marks(header: &str, list: &str) -> bool {
        let title = || Self { words: title_words(header), ..Self::default() };
        TABLE.marks.get(list).is_some_and(|marks| title().has_any(marks))
    }

    pub fn names(&self, list: &str) -> bool {
        self.paths.iter().any(|path| is_within(list, path))
    }

    pub fn is_of_others(&self) -> bool {
        self.has_any(&TABLE.others)
    }

    pub fn is_guide(&self) -> bool {
        self.has_any(&TABLE.guides)
    }

    pub fn is_of_copy(&self) -> bool {
        self.has_copy_number || self.is_of_old()
    }

    /// Whether it says that it is old, where a number in brackets may only be a second page's.
    pub fn is_of_old(&self) -> bool {
        self.has_any(&TABLE.copies)
    }

    pub fn is_of_released(&self) -> bool {
        self.has_any(&TABLE.released)
    }

    pub fn names_day(&self) -> bool {
        self.has_any(&TABLE.days) || self.words.iter().filter(|word| is_number(word)).count() > 1
    }

    /// Whether a word, in lower case, is one of those that name a day.
    pub fn is_day(word: &str) -> bool {
        TABLE.days.iter().any(|day| day == word.strip_suffix('s').unwrap_or(word))
    }

    /// `Day 2` or `Monday`, if it has such words.
    pub fn day(&self) -> Option<String> {
        let start = self.words.iter().position(|word| Self::is_day(word))?;
        let run = self.words[start..].iter().take_while(|it| Self::is_day(it) || is_number(it));
        let mut name = run.cloned().collect::<Vec<_>>().join(" ");
        name[..1].make_ascii_uppercase();
        Some(name).filter(|name| name != "Day")
    }

    /// The period that a row names, if it is a heading that says little else.
    pub fn period_headed_by(row: Row) -> Option<String> {
        let title = Self::new(row.texts().next().filter(|_| row.texts().len() == 1)?);
        let is_filler = |word: &String| ["op", "operational", "objective"].contains(&&**word);
        title.period.filter(|_| title.words.iter().all(is_filler))
    }

    /// Whether the two differ only in their numbers or days, as `Day 1` and `Day 2` do.
    pub fn is_in_series_with(&self, other: &Self) -> bool {
        let letters = |title: &Self| {
            let kept =
                title.words.iter().filter(|word| !is_number(word) && !TABLE.days.contains(word));
            Some(kept.cloned().collect::<Vec<_>>()).filter(|kept| kept.len() < title.words.len())
        };
        letters(self).is_some()
            && letters(self) == letters(other)
            && !self.is_of_copy()
            && !other.is_of_copy()
    }

    fn has_any(&self, names: &[String]) -> bool {
        names.iter().any(|name| self.find(name).is_some())
    }

    fn find(&self, name: &str) -> Option<RangeInclusive<usize>> {
        let name = title_words(name);
        let start = self.words.windows(name.len()).position(|words| words == name)?;
        Some(start..=start + name.len() - 1)
    }
}

/// In the singular, with `ICS205` and `OP2` as two words each.
fn title_words(text: &str) -> Vec<String> {
    let parted = |word: &String| {
        let (letters, rest) =
            word.split_at(word.find(|c: char| c.is_ascii_digit()).unwrap_or(word.len()));
        [letters, rest].map(|part| part.strip_suffix('s').unwrap_or(part).to_owned())
    };
    words(text).iter().flat_map(parted).filter(|word| !word.is_empty()).collect()
}
