//! Values that have a usual spelling, from `forms/tables/words.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::base::squeeze;
use crate::input::built_in_table;

/// For each list: every spelling as it is compared, with the word that it is read as.
static WORDS: LazyLock<FxHashMap<String, FxHashMap<String, String>>> = LazyLock::new(|| {
    let lists: BTreeMap<String, BTreeMap<String, Vec<String>>> = built_in_table("words");
    let index = |words: BTreeMap<String, Vec<String>>| {
        let spellings = words
            .iter()
            .flat_map(|(word, others)| others.iter().chain([word]).map(move |other| (other, word)));
        spellings.map(|(spelling, word)| (comparable(spelling), word.clone())).collect()
    };
    lists.into_iter().map(|(name, words)| (name, index(words))).collect()
});

/// A tick mark has no letters to compare.
fn comparable(text: &str) -> String {
    Some(squeeze(text)).filter(|letters| !letters.is_empty()).unwrap_or_else(|| text.to_owned())
}

/// How `text` is spelled in one of the table's lists, such as `status`.
pub fn usual_spelling(list: &str, text: &str) -> Option<&'static str> {
    WORDS.get(list)?.get(&comparable(text)).map(String::as_str)
}

pub fn flag(text: &str) -> Option<bool> {
    usual_spelling("flag", text).map(|word| word == "yes")
}
