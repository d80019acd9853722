//! How people name a period, and the periods that a row holds for.

use std::cmp::Ordering;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::base::{natural_order, same_words, words};
use crate::input::built_in_table;

static WORDS: LazyLock<PeriodWords> = LazyLock::new(|| built_in_table("periods"));

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PeriodWords {
    prefixes: Vec<String>,
    every: Vec<String>,
    through: Vec<String>,
    onward: Vec<String>,
    fillers: Vec<String>,
    nothing: Vec<String>,
}

/// Whether a period's own value says that there is none, as `off` does.
pub fn means_nothing(text: &str) -> bool {
    WORDS.nothing.iter().any(|word| same_words(word, text))
}

/// A period's number as it is compared: `3` for `OP 03`, `#3` and `3rd`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PeriodKey(String);

impl PeriodKey {
    pub fn new(text: &str) -> Self {
        let whole = words(text).concat();
        let after = |prefix: &String| whole.strip_prefix(prefix).filter(|it| starts_with_digit(it));
        let number = WORDS.prefixes.iter().find_map(after).unwrap_or(&whole);
        let digits = number.trim_end_matches(char::is_alphabetic);
        let is_ordinal = ["st", "nd", "rd", "th"].contains(&&number[digits.len()..]);
        let mut number = if is_ordinal && !digits.is_empty() { digits } else { number };
        while let Some(rest) = number.strip_prefix('0').filter(|rest| starts_with_digit(rest)) {
            number = rest;
        }
        Self(number.to_owned())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The key of its only number: `3` for `3N` and `Day 3`.
    pub fn count(&self) -> Option<Self> {
        let count = Self::new(self.0.trim_matches(|c: char| !c.is_ascii_digit()));
        count.is_numeric().then_some(count)
    }

    /// Whether it is a number, perhaps with a letter after it, as in `3N`.
    pub fn is_numeric(&self) -> bool {
        let letters = self.0.trim_start_matches(|c: char| c.is_ascii_digit());
        // Four digits are a time or a year.
        (1..=3).contains(&(self.0.len() - letters.len())) && letters.len() <= 1
    }
}

impl Ord for PeriodKey {
    fn cmp(&self, other: &Self) -> Ordering {
        natural_order(&self.0, &other.0).then_with(|| self.0.cmp(&other.0))
    }
}

impl PartialOrd for PeriodKey {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// Runs of periods, each with its first and, unless it is open, its last. No run means all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PeriodSet(Vec<(PeriodKey, Option<PeriodKey>)>);

impl PeriodSet {
    /// From `3`, `OP 3`, `3-5`, `3 to 5`, `3+`, `3 onward`, `1, 3 & 5` or `all`.
    pub fn read(text: &str) -> Self {
        let mut plain = String::new();
        let spaced = text
            .replace(['-', '–', '—', '…'], " to ")
            .replace("..", " to ")
            .replace('+', " on ")
            .replace([',', ';', '&', '/', '\n'], " and ");
        for word in &words(&spaced) {
            match word.as_str() {
                _ if WORDS.every.contains(word) => return Self::default(),
                _ if WORDS.fillers.contains(word) => {}
                _ if WORDS.through.contains(word) && ends_with_prefix(&plain) => {}
                _ if WORDS.through.contains(word) => plain.push('-'),
                _ if WORDS.onward.contains(word) => {
                    plain = format!("{}+", plain.trim_end_matches(','));
                }
                "and" => plain.push(','),
                // `1+2` is a list, and so is `1 2 3`.
                _ if plain.ends_with('+') => {
                    plain = format!("{},{word}", plain.trim_end_matches('+'))
                }
                _ if starts_with_digit(word) && plain.ends_with(|c: char| c.is_ascii_digit()) => {
                    plain.extend([",", word]);
                }
                word => plain.push_str(word),
            }
        }
        Self(plain.split(',').filter(|run| !run.is_empty()).map(run).collect())
    }

    pub fn of(keys: impl IntoIterator<Item = PeriodKey>) -> Self {
        Self(keys.into_iter().map(|key| (key.clone(), Some(key))).collect())
    }

    pub fn holds_for(&self, period: &PeriodKey) -> bool {
        let within = |period: &PeriodKey| {
            self.0.iter().any(|(first, last)| {
                first.is_numeric() == period.is_numeric()
                    && first <= period
                    && last.as_ref().is_none_or(|last| period <= last)
            })
        };
        self.is_all() || within(period) || period.count().as_ref().is_some_and(within)
    }

    pub fn is_all(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_single(&self) -> bool {
        matches!(&self.0[..], [(first, Some(last))] if first == last)
    }

    /// The periods at the ends of its runs.
    pub fn named(&self) -> impl Iterator<Item = &PeriodKey> {
        self.0.iter().flat_map(|(first, last)| std::iter::once(first).chain(last))
    }

    pub fn is_numeric(&self) -> bool {
        self.named().all(PeriodKey::is_numeric)
    }
}

/// Whether a dash here is only that of `OP-3`.
fn ends_with_prefix(plain: &str) -> bool {
    plain
        .rsplit([',', '-'])
        .next()
        .is_some_and(|last| WORDS.prefixes.iter().any(|prefix| prefix == last))
}

fn run(text: &str) -> (PeriodKey, Option<PeriodKey>) {
    let (first, last) = text.split_once(['-', '+']).unwrap_or((text, text));
    let first = PeriodKey::new(if first.is_empty() { "0" } else { first });
    match Some(PeriodKey::new(last)).filter(|last| !last.0.is_empty()) {
        Some(last) if last < first => (last, Some(first)),
        last => (first, last),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn periods_are_read_as_people_write_them() {
        for (spellings, expected) in [
            (&["3", "03", "OP 3", "op3", "OP-3", "#3", "Period 3", "3rd", "3 only"][..], "3"),
            (&["3-5", "3 – 5", "OP3-OP5", "OP-3 - OP-5", "3 to 5", "3..5", "5-3"], "345"),
            (&["3+", "OP 3+", "3-", "3 onward", "3 and later", "from 3 on"], "3456"),
            (&["1, 3", "1;3", "1 & 3", "1 and 3", "1 3", "OP1/OP3", "1+3"], "13"),
            (&["1, 3-4, 6+", "6+, 1, 3-4"], "1346"),
            (&["through 2", "Periods 1-2"], "12"),
            (&["all", "All periods", "*"], "123456"),
        ] {
            for text in spellings {
                let set = PeriodSet::read(text);
                let holds = |number: &char| set.holds_for(&PeriodKey::new(&number.to_string()));
                assert_eq!(('1'..='6').filter(holds).collect::<String>(), expected, "{text}");
                assert!(set.is_numeric(), "{text}");
            }
        }
        assert!(PeriodSet::read("9+").holds_for(&PeriodKey::new("10")));
        assert!(PeriodSet::read("3").holds_for(&PeriodKey::new("3 (night)")));
        assert!(!PeriodSet::read("3+").holds_for(&PeriodKey::new("Day 2")));
        for text in ["weekend", "0600-1800", "2026-03-05", "Day 2"] {
            assert!(!PeriodSet::read(text).is_numeric(), "{text}");
        }
    }
}
