//! The standard positions, from `forms/tables/positions.yaml`.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::base::{fold, separates};
use crate::input::built_in_table;

pub const COMMANDER: &str = "commander";
pub const OPERATIONS: &str = "operations";
pub const AIR_OPERATIONS: &str = "air_operations";
pub const REPRESENTATIVE: &str = "representative";
pub const SPECIALIST: &str = "specialist";

pub static TABLE: LazyLock<PositionsFile> = LazyLock::new(|| built_in_table("positions"));

/// The table's own comments describe its fields.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PositionsFile {
    pub positions: Vec<Position>,
    pub ranks: Vec<String>,
    pub words: HashMap<String, String>,
    pub alphabet: Vec<String>,
    pub numerals: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Position {
    pub key: String,
    pub title: String,
    #[serde(default)]
    pub also: Vec<String>,
    #[serde(default)]
    pub codes: Vec<String>,
    under: Option<String>,
    #[serde(default)]
    pub section: Vec<String>,
    #[serde(default)]
    pub several: bool,
    #[serde(default)]
    pub staff: bool,
}

impl Position {
    pub fn find(key: &str) -> Option<&'static Self> {
        TABLE.positions.iter().find(|position| position.key == key)
    }

    pub fn titles(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.title).chain(&self.also).map(String::as_str)
    }

    /// `word` is folded. A level may follow the mnemonic: 1 to 5, or C for complex incidents.
    pub fn has_code(&self, word: &str) -> bool {
        let bare = word.strip_suffix(['1', '2', '3', '4', '5', 'c']);
        let mut spellings = [word].into_iter().chain(bare);
        spellings.any(|word| self.codes.iter().any(|code| code.eq_ignore_ascii_case(word)))
    }

    /// Itself, then each standard superior below the commander.
    pub fn chain(&'static self) -> impl Iterator<Item = &'static Self> {
        std::iter::successors(Some(self), |position| Self::find(position.under.as_deref()?))
    }
}

#[derive(Clone, Debug)]
pub struct Word {
    /// Folded, and spelled out where it was an abbreviation.
    pub text: String,
    /// The bytes that it was read from.
    pub typed: Range<usize>,
}

impl Word {
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    pub fn is_rank(&self) -> bool {
        TABLE.ranks.contains(&self.text)
    }
}

pub fn words(text: &str) -> Vec<Word> {
    let mut words = Vec::new();
    let mut start = 0;
    for piece in text.split_inclusive(separates) {
        let word = piece.trim_end_matches(separates);
        let typed = start..start + word.len();
        start += piece.len();
        let folded = fold(word);
        let spelled = TABLE.words.get(&folded).unwrap_or(&folded).split_whitespace();
        words.extend(spelled.map(|text| Word { text: text.into(), typed: typed.clone() }));
    }
    words
}

/// What a folded word of a title is read as, if it is read as another.
pub fn position_word(word: &str) -> Option<&'static str> {
    TABLE.words.get(word).map(String::as_str)
}

/// The key and the titles of each position that a form would give one line.
pub fn single_positions() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    let is_listed = |it: &&Position| [COMMANDER, REPRESENTATIVE, SPECIALIST].contains(&&*it.key);
    let singles = TABLE.positions.iter().filter(move |it| !is_listed(it));
    singles.map(|position| (position.key.as_str(), position.titles().collect()))
}

/// The text from the first of `words` to the last, as it was typed, with its brackets whole.
pub fn typed<'a>(text: &'a str, words: &[Word]) -> &'a str {
    let Some((first, last)) = words.first().zip(words.last()) else { return "" };
    let (mut start, mut end) = (first.typed.start, last.typed.end);
    for (open, close) in [('(', ')'), ('[', ']')] {
        let inner = &text[start..end];
        let opens_late = inner.rfind(open) > inner.rfind(close);
        let closes_early = inner.find(close).is_some_and(|at| !inner[..at].contains(open));
        end += usize::from(opens_late && text[end..].starts_with(close));
        start -= usize::from(closes_early && text[..start].ends_with(open));
    }
    &text[start..end]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_unique_and_superiors_come_first() {
        let mut seen: Vec<&str> = Vec::new();
        for Position { key, under, .. } in &TABLE.positions {
            assert!(!seen.contains(&key.as_str()), "{key} comes twice");
            assert!(under.as_deref().is_none_or(|under| seen.contains(&under)), "{key}");
            seen.push(key);
        }
        for key in [COMMANDER, OPERATIONS, AIR_OPERATIONS, REPRESENTATIVE, SPECIALIST] {
            assert!(seen.contains(&key), "{key} is missing");
        }
    }

    #[test]
    fn abbreviations_are_spelled_out_and_keep_their_place() {
        let text = "Ops. DIVS Ñ";
        let words = words(text);
        let texts: Vec<&str> = words.iter().map(|word| word.text.as_str()).collect();
        assert_eq!(texts, ["operations", "division", "supervisor", "n"]);
        assert_eq!(typed(text, &words[2..]), "DIVS Ñ");
    }
}
