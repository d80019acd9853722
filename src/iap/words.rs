//! Titles and names as words, so that case, accents, punctuation and abbreviation do not matter.

use std::ops::Range;

use super::positions::TABLE;
pub use crate::incident::lookup::fold;
use crate::incident::lookup::separates;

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

/// The text from the first of `words` to the last, as it was typed.
pub fn typed<'a>(text: &'a str, words: &[Word]) -> &'a str {
    words.first().zip(words.last()).map_or("", |(a, b)| &text[a.typed.start..b.typed.end])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn abbreviations_are_spelled_out_and_keep_their_place() {
        let text = "Ops. DIVS Ñ";
        let words = words(text);
        let texts: Vec<&str> = words.iter().map(|word| word.text.as_str()).collect();
        assert_eq!(texts, ["operations", "division", "supervisor", "n"]);
        assert_eq!(typed(text, &words[2..]), "DIVS Ñ");
    }
}
