//! Finds resources by order number or name, whatever the case, accents and punctuation.

use std::collections::HashMap;
use std::sync::OnceLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Incident, Resource};

/// A resource's index in the roster, and then its index among the parts at each depth.
type Path = Vec<usize>;

/// Made at the first search, so that a run that makes many files reads the roster once.
#[derive(Clone, Debug, Default)]
pub struct Lookup(OnceLock<HashMap<String, Vec<Path>>>);

impl Incident {
    /// The resources with this order number, and then those with this name.
    pub fn answering_to(&self, text: &str) -> impl Iterator<Item = &Resource> + use<'_> {
        let index = self.lookup.0.get_or_init(|| {
            let mut index = HashMap::new();
            for key in ["order", "name"] {
                enter(&mut index, &self.resources, key, &[]);
            }
            index
        });
        index.get(&fold(text)).into_iter().flatten().filter_map(|path| {
            let (&first, deeper) = path.split_first()?;
            deeper.iter().try_fold(self.resources.get(first)?, |team, &at| team.parts.get(at))
        })
    }
}

fn enter(index: &mut HashMap<String, Vec<Path>>, parts: &[Resource], key: &str, team: &[usize]) {
    for (at, resource) in parts.iter().enumerate() {
        let path = [team, &[at]].concat();
        if let Some(text) = resource.fields.text(key) {
            index.entry(fold(text)).or_default().push(path.clone());
        }
        enter(index, &resource.parts, key, &path);
    }
}

/// Lower case with no accents, and one space for any run of punctuation.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for word in text.split(separates).filter(|word| !word.is_empty()) {
        if !folded.is_empty() {
            folded.push(' ');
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_ignores_case_accents_and_punctuation() {
        assert_eq!(fold("  Łukasz ZIELIŃSKI-Peña, Jr. "), "lukasz zielinski pena jr");
    }
}
