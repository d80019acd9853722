//! Text as it is kept, compared, ordered and listed.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::BTreeMap;

use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::diagnostic::Span;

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

/// Only the letters and digits, in lower case, so that `Check-In` and `check in` are the same.
pub fn squeeze(text: &str) -> String {
    letters(text).collect()
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
}

/// What follows `prefix`, whose ASCII letters may be in either case.
pub fn strip_prefix_ignore_case<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// The runs of letters and digits, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let runs = text.split(|c: char| !c.is_alphanumeric()).filter(|run| !run.is_empty());
    runs.map(str::to_lowercase).collect()
}

/// Whether a dotted key is `start`, or a key within it.
pub fn is_within(path: &str, start: &str) -> bool {
    path.strip_prefix(start).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Characters beyond ASCII, which may need a font, each with where it first occurs.
pub type Characters = BTreeMap<char, Span>;

pub fn note_characters(characters: &mut Characters, text: &str, span: impl Fn() -> Span) {
    for character in text.chars().filter(|character| !character.is_ascii()) {
        characters.entry(character).or_insert_with(&span);
    }
}

/// Compares runs of digits by their value, and all else without regard to case.
pub fn natural_order(mut left: &str, mut right: &str) -> Ordering {
    loop {
        let (Some(a), Some(b)) = (left.chars().next(), right.chars().next()) else {
            return left.len().cmp(&right.len());
        };
        let order = if a.is_ascii_digit() && b.is_ascii_digit() {
            take_number(&mut left).cmp(&take_number(&mut right))
        } else {
            (left, right) = (&left[a.len_utf8()..], &right[b.len_utf8()..]);
            a.to_lowercase().cmp(b.to_lowercase())
        };
        if order.is_ne() {
            return order;
        }
    }
}

/// The leading digits as their count and text, which sort like a number of any size.
fn take_number<'a>(text: &mut &'a str) -> (usize, &'a str) {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    *text = rest;
    let digits = digits.trim_start_matches('0');
    (digits.len(), digits)
}

/// Lower case with no accents, and one space for any run of punctuation.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for word in text.split(separates).filter(|word| !word.is_empty()) {
        if !folded.is_empty() {
            folded.push(' ');
        }
        if word.is_ascii() {
            folded.extend(word.chars().map(|letter| letter.to_ascii_lowercase()));
            continue;
        }
        let letters = word.nfd().filter(|&letter| !is_accent(letter));
        folded.extend(letters.flat_map(char::to_lowercase).map(unstruck));
    }
    folded
}

pub fn separates(character: char) -> bool {
    !character.is_alphanumeric() && !is_combining_mark(character)
}

/// Other scripts' combining marks are vowels and tell names apart.
fn is_accent(character: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&character)
}

/// Unicode does not decompose letters with a stroke.
fn unstruck(letter: char) -> char {
    match letter {
        'ł' => 'l',
        'ø' => 'o',
        'đ' | 'ð' => 'd',
        'ı' => 'i',
        other => other,
    }
}

/// Whether two texts have the same letters and digits, whatever their case.
pub fn same_words(a: &str, b: &str) -> bool {
    letters(a).eq(letters(b))
}

/// `1 sheet`, `2 sheets`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The texts that are present, with `separator` between them.
pub fn joined_by<T: AsRef<str>>(
    separator: &str,
    texts: impl IntoIterator<Item = Option<T>>,
) -> String {
    let present: Vec<T> = texts.into_iter().flatten().collect();
    let present = present.iter().map(T::as_ref).filter(|text| !text.is_empty());
    present.collect::<Vec<_>>().join(separator)
}

/// `1,204` for `1204`.
pub fn with_commas(digits: &str) -> String {
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

/// The first few of `names`, and how many more there are.
pub fn some_of(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    const MAX_NAMED: usize = 10;
    let mut names = names.into_iter();
    let named = joined_by(", ", names.by_ref().take(MAX_NAMED).map(Some));
    match names.count() {
        0 => named,
        more => format!("{named} and {more} more"),
    }
}

/// A form's name as built-in templates and maps have it: `205a` for `ICS 205A`.
pub fn form_name(typed: &str) -> String {
    let name = typed.trim().to_lowercase().replace([' ', '_'], "-");
    name.strip_prefix("ics").map_or(&*name, |rest| rest.trim_start_matches('-')).to_owned()
}

pub fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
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

    #[test]
    fn numbers_sort_by_value() {
        let sorted = ["C-1", "C-1.2", "c-1.10", "C-02", "C-10", "E-1", "Engine 9", "engine 12"];
        let mut names = sorted;
        names.reverse();
        names.sort_by(|a, b| natural_order(a, b));
        assert_eq!(names, sorted);
    }
}
