//! Captions as words to compare, in the spellings of `forms/tables/editions.yaml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::base::fold;
use crate::incident::usual_word;
use crate::input::built_in_table;
use crate::view::position_word;

pub static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| built_in_table("editions"));

/// The table's own comments describe its fields.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Vocabulary {
    words: BTreeMap<String, String>,
    phrases: BTreeMap<String, String>,
    fillers: Vec<String>,
    parts: Vec<String>,
    pub vague: Vec<String>,
    pub acts: Vec<String>,
    personal: Vec<String>,
    furniture: Vec<String>,
    explanations: Vec<String>,
    pub identifiers: Vec<String>,
    pub kinds: Vec<Vec<String>>,
    pub common: Vec<KnownBox>,
    pub forms: BTreeMap<String, KnownForm>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct KnownForm {
    pub titles: Vec<String>,
    pub variants: Vec<String>,
    pub each: Option<String>,
    pub preparer: Option<String>,
    pub headings: BTreeMap<String, String>,
    pub apart: Option<Apart>,
    pub boxes: Vec<KnownBox>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Apart {
    pub list: String,
    pub having: String,
    pub says: String,
    pub unless: String,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct KnownBox {
    pub says: Vec<String>,
    pub value: Vec<String>,
    pub check: Option<String>,
    pub join: Option<String>,
    pub unless: Vec<String>,
    pub each: Vec<String>,
    pub beneath: Option<String>,
    pub column: Option<String>,
    pub place: Option<(usize, usize)>,
}

pub const DATE: &str = "date";
pub const TIME: &str = "time";
pub const NAME: &str = "name";
pub const BY: &str = "by";
/// No caption has more before its explanation.
const MAX_EXPLAINED_WORDS: usize = 16;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CaptionWords {
    pub core: Vec<String>,
    /// Those in parentheses, after a colon, or that say by whom.
    pub asides: Vec<String>,
    /// Words of the core that stand for each other, as in `Agency/Owner`.
    pub alternatives: Vec<Vec<String>>,
    /// How many words there are before any colon, and outside parentheses.
    pub length: usize,
}

impl CaptionWords {
    pub fn of(text: &str) -> Self {
        let text = without_number(text).replace("(s)", "").replace("(S)", "");
        let (mut core, mut asides) = (String::new(), String::new());
        let (mut depth, mut has_ended) = (0_usize, false);
        for character in text.chars() {
            depth += usize::from(character == '(');
            if depth > 0 || has_ended { &mut asides } else { &mut core }.push(character);
            if character == ')' {
                depth = depth.saturating_sub(1);
                core.push(' ');
            }
            has_ended |= character == ':' && depth == 0;
        }
        let (caption, explanation) = core.split_at(explanation_start(&core));
        let alternatives = alternatives(caption);
        let (mut core, mut asides) = (spelled(caption), spelled(&asides));

        if let Some(by) = core.iter().position(|word| word == BY) {
            let (parts, whom): (Vec<_>, Vec<_>) = core.drain(by + 1..).partition(|it| is_part(it));
            core.extend(parts);
            asides.extend(whom);
        }
        let length = core.len() + spelled(explanation).len();

        Self { core, asides, alternatives, length }
    }

    pub fn has(&self, word: &str) -> bool {
        self.core.iter().any(|own| own == word)
    }

    pub fn all(&self) -> impl Iterator<Item = &String> {
        self.core.iter().chain(&self.asides)
    }

    /// Without a long explanation, which may mention anything.
    pub fn telling(&self) -> impl Iterator<Item = &String> {
        const MAX_ASIDES: usize = 7;
        self.core.iter().chain(self.asides.iter().filter(|_| self.asides.len() <= MAX_ASIDES))
    }

    pub fn extend(&mut self, other: &Self) {
        self.core.extend_from_slice(&other.core);
        self.asides.extend_from_slice(&other.asides);
        self.alternatives.extend_from_slice(&other.alternatives);
    }

    /// Whether it means nothing without the caption before it, like `Name` or `Date From`.
    pub fn is_part(&self) -> bool {
        self.core.iter().all(|word| is_part(word))
    }

    /// Whether it may be asked of whoever signs as well as of whom the form is about.
    pub fn is_personal(&self) -> bool {
        self.core.iter().any(|word| VOCABULARY.personal.contains(word))
    }

    /// Whether it is the form's number or a page's, which heads nothing.
    pub fn is_furniture(&self) -> bool {
        let is_furniture =
            |word: &String| VOCABULARY.furniture.iter().any(|it| singular(it) == *word);
        self.core.first().is_some_and(is_furniture)
            && self.core.iter().all(|word| {
                is_furniture(word) || word.len() <= 3 || word.starts_with(char::is_numeric)
            })
    }
}

/// Where a caption goes on to say how its box is filled in, or else its end.
fn explanation_start(text: &str) -> usize {
    const MIN_WORDS_AFTER_DASH: usize = 4;
    let spaces = text.match_indices(' ').map(|(at, _)| at);
    let starts = |at: &usize| {
        let rest = text[*at..].trim_start();
        let is_dashed = rest.starts_with(['-', '–', '—'])
            && rest.split_whitespace().count() > MIN_WORDS_AFTER_DASH
            && !CaptionWords::of(&text[..*at]).is_furniture();
        let folded = fold(rest) + " ";
        let opens = |it: &String| folded.strip_prefix(it).is_some_and(|it| it.starts_with(' '));
        (is_dashed || VOCABULARY.explanations.iter().any(opens))
            && !spelled(&text[..*at]).iter().all(|word| word == "check" || word == "box")
    };
    spaces.take(MAX_EXPLAINED_WORDS).find(starts).unwrap_or(text.len())
}

/// The things that a caption lists, as in `Activities, Decisions and Contacts`.
pub fn listed_in(text: &str) -> Vec<CaptionWords> {
    let text = text.to_lowercase().replace("(s)", "").replace(" or ", "/").replace(" and ", "/");
    let items = text.split(['(', ':']).take(1).flat_map(|it| it.split(['/', ',', '&']));
    items.map(CaptionWords::of).filter(|it| !it.core.is_empty()).collect()
}

/// The words on each side of a slash or an `or`, in runs.
fn alternatives(text: &str) -> Vec<Vec<String>> {
    let text = text.to_lowercase();
    let text =
        if text.contains(" or ") { text.replace(", or ", "/").replace(',', "/") } else { text };
    let text = text.replace(" or ", "/");
    let mut runs: Vec<Vec<String>> = Vec::new();
    for (before, after) in text.split('/').zip(text.split('/').skip(1)) {
        let pair = spelled(before).pop().zip(spelled(after).into_iter().next());
        let Some((before, after)) = pair else { continue };
        match runs.last_mut().filter(|run| run.last() == Some(&before)) {
            Some(run) => run.push(after),
            None => runs.push(vec![before, after]),
        }
    }
    // `Date/Time` and `From/To` ask for both.
    let is_one_of_two = |word: &String| {
        is_part(word) && ![NAME, "number", "contact", "position"].contains(&&**word)
    };
    runs.retain(|run| !run.iter().any(is_one_of_two));
    runs
}

pub fn is_part(word: &str) -> bool {
    VOCABULARY.parts.iter().any(|part| part == word)
}

/// What follows a block's number or letter, such as `7.`, `*12.`, `3a)` or `b.`, if it has one.
pub fn after_number(text: &str) -> Option<&str> {
    let text = text.trim_start_matches(['*', ' ']);
    let (mark, rest) = text.split_once(['.', ')'])?;
    let digits = mark.bytes().take_while(u8::is_ascii_digit).count();
    let is_lettered = mark.len() == digits + 1 && mark.ends_with(|c: char| c.is_ascii_alphabetic());
    let is_mark = match digits {
        0 => is_lettered && (rest.is_empty() || rest.starts_with(' ')),
        1 | 2 => (mark.len() == digits || is_lettered) && !rest.starts_with(char::is_numeric),
        _ => false,
    };
    is_mark.then(|| rest.trim_start())
}

pub fn block_number(text: &str) -> Option<u8> {
    text.trim_start_matches(['*', ' ']).split_once('.')?.0.parse().ok()
}

/// Some editions forget the point.
pub fn without_number(text: &str) -> &str {
    let bare = || {
        let (number, rest) = text.split_once(' ').unwrap_or((text, ""));
        (number.len() <= 2 && number.parse::<u8>().is_ok()).then_some(rest)
    };
    after_number(text).or_else(bare).unwrap_or(text)
}

/// Each word once, in the singular and spelled out.
fn spelled(text: &str) -> Vec<String> {
    if text.is_empty() {
        return Vec::new();
    }
    let mut text = format!(" {} ", fold(&text.replace('#', " number ")));
    if text != " no " {
        text = text.replace(" no ", " number ");
    }
    for (phrase, word) in &VOCABULARY.phrases {
        if text.contains(phrase) {
            text = text.replace(&format!(" {phrase} "), &format!(" {word} "));
        }
    }
    let mut words: Vec<String> = Vec::new();
    for typed in text.split_whitespace() {
        let own = VOCABULARY.words.get(typed).map(String::as_str);
        let usual = own.or_else(|| position_word(typed)).or_else(|| usual_word(typed));
        let is_filler = |word: &&str| VOCABULARY.fillers.iter().any(|filler| filler == word);
        let telling = usual.unwrap_or(typed).split_whitespace().filter(|word| !is_filler(word));
        for word in telling.map(singular) {
            if !words.contains(&word) {
                words.push(word);
            }
        }
    }
    words
}

fn singular(word: &str) -> String {
    match word.strip_suffix('s') {
        Some(_) if let Some(stem) = word.strip_suffix("ies") => format!("{stem}y"),
        Some(stem) if stem.len() > 2 && !stem.ends_with(['s', 'u']) => stem.to_owned(),
        _ => word.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_caption_have_the_same_words() {
        for (one, other) in [
            ("6. PREPARED BY (Name & Position)", "Prepared by (name and title):"),
            ("*12. Order Req. No.", "Order Request #"),
            ("Comms Unit Ldr.", "COMMUNICATION UNIT LEADER"),
            ("3. Objective(s):", "6 Objectives"),
            ("Approved by Incident Commander", "Approved by (Incident Commander)"),
        ] {
            assert_eq!(CaptionWords::of(one), CaptionWords::of(other));
        }
        assert_ne!(CaptionWords::of("No"), CaptionWords::of("#"));
    }

    #[test]
    fn only_a_blocks_mark_is_a_number() {
        assert_eq!(after_number("b. SERVICE BRANCH"), Some("SERVICE BRANCH"));
        assert_eq!(after_number("10.Remarks"), Some("Remarks"));
        for text in ["I.D. Number", "154.28 MHz", "Cat.", "12.5 kHz"] {
            assert_eq!(after_number(text), None, "{text}");
        }
    }
}
