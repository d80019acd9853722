//! Telling when two spellings are one name.

use crate::diagnostic::{Diagnostics, Place};
use crate::embedded;
use crate::input::{self, Entry, Node};

/// Whether two texts have the same letters and digits, whatever their case.
pub fn same_words(a: &str, b: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
    }
    letters(a).eq(letters(b))
}

/// A built-in table, by its name in `forms/tables`.
pub(super) fn table(name: &str) -> Node {
    let path = format!("tables/{name}.yaml");
    let read =
        |text| input::parse_yaml(text, &Place::file(path.as_str()), &mut Diagnostics::default());
    embedded::file(&path).and_then(read).expect("the built-in tables are sound")
}

/// A table entry's name, and then its other spellings.
pub(super) fn spellings(entry: &Entry) -> impl Iterator<Item = &str> {
    std::iter::once(entry.key.as_str()).chain(entry.value.items().iter().filter_map(Node::as_text))
}

/// Adds a name unless it is there already.
pub(super) fn add_once<'a>(names: &mut Vec<&'a str>, name: &'a str) {
    if !names.iter().any(|other| same_words(other, name)) {
        names.push(name);
    }
}
