//! Telling when two spellings are one name.

use std::collections::BTreeMap;

/// Names as they are printed, each with its other spellings.
pub(super) type Spellings = BTreeMap<String, Vec<String>>;

/// Whether two texts have the same letters and digits, whatever their case.
pub fn same_words(a: &str, b: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
    }
    letters(a).eq(letters(b))
}

/// Every spelling, the printed ones included, with the name that it stands for.
pub(super) fn spellings(names: &Spellings) -> impl Iterator<Item = (&str, &str)> {
    names.iter().flat_map(|(name, others)| {
        others.iter().chain([name]).map(move |other| (&**other, &**name))
    })
}

/// Adds a name unless it is there already.
pub(super) fn add_once<'a>(names: &mut Vec<&'a str>, name: &'a str) {
    if !names.iter().any(|other| same_words(other, name)) {
        names.push(name);
    }
}
