//! Text as it is kept, and as it is compared.

use std::borrow::Cow;
use std::collections::BTreeMap;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::diagnostic::Place;

/// Characters that come with pasted text and print as nothing.
const INVISIBLE: [char; 4] = ['\u{ad}', '\u{200b}', '\u{2060}', '\u{feff}'];
/// They come with text from web pages, and would keep a name from being found or wrapped.
const FIXED_SPACES: [char; 3] = ['\u{a0}', '\u{2007}', '\u{202f}'];
/// Phones put these around numbers that are copied from them.
const DIRECTION_MARKS: [char; 5] = ['\u{200e}', '\u{202a}', '\u{202c}', '\u{202d}', '\u{2069}'];

/// Trimmed and in NFC, with `\n` as its only control character.
pub fn clean(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.trim_ascii().into();
    }
    let is_odd = |c: char| c != '\n' && (is_space(c) || is_line_end(c) || INVISIBLE.contains(&c));
    if is_nfc(text) && !text.contains(is_odd) {
        return trim(text).into();
    }
    let text = text.replace("\r\n", "\n");
    let visible = text.chars().filter(|c| !INVISIBLE.contains(c)).map(|c| match c {
        c if is_line_end(c) => '\n',
        c if is_space(c) => ' ',
        c => c,
    });
    trim(&visible.nfc().collect::<String>()).to_owned().into()
}

fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || DIRECTION_MARKS.contains(&c))
}

fn is_space(c: char) -> bool {
    c.is_control() || FIXED_SPACES.contains(&c)
}

fn is_line_end(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Blanks the Markdown fence around text that was pasted from a message. Lines keep their numbers.
pub fn remove_fence(text: &mut String) {
    const FENCE: &str = "```";
    let Some(inside) = text.trim().strip_prefix(FENCE).and_then(|rest| rest.strip_suffix(FENCE))
    else {
        return;
    };
    if let Some(body) = inside.find(['\r', '\n']) {
        *text = [&text[..text.len() - text.trim_start().len()], &inside[body..]].concat();
    }
}

/// Only the letters and digits, in lower case, so that `Check-In` and `check in` are the same.
pub fn squeeze(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The runs of letters and digits, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let runs = text.split(|c: char| !c.is_alphanumeric()).filter(|run| !run.is_empty());
    runs.map(str::to_lowercase).collect()
}

/// Adds the characters beyond ASCII, which may need a font, each with where it first occurs.
pub fn note_characters(
    characters: &mut BTreeMap<char, Place>,
    text: &str,
    place: impl Fn() -> Place,
) {
    for character in text.chars().filter(|character| !character.is_ascii()) {
        characters.entry(character).or_insert_with(&place);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_composed_and_trimmed() {
        assert_eq!(clean("\u{a0}Pen\u{303}a\u{200b} "), "Peña");
        assert_eq!(clean("one\r\ntwo\tthree\r"), "one\ntwo three");
        assert_eq!(clean("\u{202d}555-0100\u{202c}"), "555-0100");
    }
}
