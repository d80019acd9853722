//! One way that a box may be captioned, and how well a field's captions answer to it.

use super::survey::SurveyedField;
use super::words::{BY, CaptionWords, DATE, NAME, TIME};

/// For each word that must be there, and each that may.
pub const REQUIRED_POINTS: i32 = 10;
const OPTIONAL_POINTS: i32 = 3;
/// For each word that is let pass because its alternative is there: the field's, and the wording's.
const STRANGE_POINTS: i32 = -7;
const LACKING_POINTS: i32 = -5;
const SIGNATURE: [&str; 2] = ["signature", "initial"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SlotWording {
    pub required: Vec<String>,
    pub optional: Vec<String>,
    /// Required words of which one will do.
    pub alternatives: Vec<Vec<String>>,
    /// Its position among the boxes that share one caption, and how many they are.
    pub place: Option<(usize, usize)>,
    /// Whether `Name` must be printed, where it could otherwise go without saying.
    pub is_literal: bool,
    /// Whether it had `Date` or `Time`, without which it is more likely to be another box's.
    pub says_when: bool,
    /// That of its block on our form, which tells one `Date/Time` from another.
    pub number: Option<u8>,
    /// Settles which of two that fit equally is taken.
    pub bonus: i32,
}

fn has_alternative(
    word: &String,
    runs: &[Vec<String>],
    is_there: impl Fn(&String) -> bool,
) -> bool {
    runs.iter().any(|run| run.contains(word) && run.iter().any(&is_there))
}

impl SlotWording {
    /// Captions from the outermost to its own, with what is in parentheses optional.
    pub fn new<'a>(captions: impl IntoIterator<Item = &'a CaptionWords>) -> Self {
        let mut all = CaptionWords::default();
        captions.into_iter().for_each(|words| all.extend(words));
        let CaptionWords { core, asides, alternatives, .. } = all;
        Self { optional: asides, alternatives, ..Self::default() }.requiring(core)
    }

    pub fn requiring(mut self, words: impl IntoIterator<Item = String>) -> Self {
        for word in words {
            if !self.required.contains(&word) {
                self.required.push(word);
            }
        }
        self
    }

    pub fn allowing(mut self, words: impl IntoIterator<Item = impl ToString>) -> Self {
        self.optional.extend(words.into_iter().map(|word| word.to_string()));
        self
    }

    /// Lets a word be left out, unless it is the only one.
    pub fn relaxing(mut self, word: &str) -> Self {
        if self.required.len() > 1 && self.required.iter().any(|own| own == word) {
            self.required.retain(|own| own != word);
            self.optional.push(word.to_owned());
        }
        self
    }

    /// For a moment, whose field says for itself whether it wants the date, the time or both.
    pub fn of_moment(mut self) -> Self {
        self.says_when = self.required.iter().any(|word| word == DATE || word == TIME);
        self.required.retain(|word| word != DATE && word != TIME);
        self.allowing([DATE, TIME])
    }

    /// Whether it is no mere fallback, and may be stretched.
    pub fn is_sure(&self) -> bool {
        self.bonus > -OPTIONAL_POINTS
    }

    fn allows(&self, word: &String) -> bool {
        self.required.contains(word) || self.optional.contains(word)
    }

    /// `None` unless it accounts for every word of `own`: the field's caption, or a piece of that.
    pub fn score(&self, field: &SurveyedField, own: &CaptionWords, is_moment: bool) -> Option<i32> {
        let core = if own.core.is_empty() { &own.asides } else { &own.core };
        let is_signed = own.asides.iter().any(|word| SIGNATURE.contains(&word.as_str()))
            && !own.all().any(|word| word == NAME);
        let says_when = own.has(DATE) || own.has(TIME);
        let is_about_it = (own.is_part() && (is_moment || !says_when))
            || core.iter().any(|word| self.required.contains(word));
        let strange = || core.iter().filter(|word| !self.allows(word));
        let passes = |word| {
            self.is_sure()
                && has_alternative(word, &own.alternatives, |other| self.required.contains(other))
        };
        if core.is_empty() || !is_about_it || !strange().all(passes) {
            return None;
        }
        if is_signed || (is_moment && (own.has(BY) || (!says_when && self.required.is_empty()))) {
            return None;
        }
        let known = |words: &CaptionWords| words.core.iter().all(|word| self.allows(word));
        let context = field.context.iter().take_while(|it| !it.is_spent && known(&it.words));
        // A bare `Date` under `Received` is not the form's own.
        // Nor is `ICS Position` under `Supervisor`.
        let telling = self.required.iter().filter(|word| *word != "ics").cloned().collect();
        let is_bare = CaptionWords { core: telling, ..CaptionWords::default() }.is_part();
        // But `Position` after `To` is the addressee's.
        let is_asked = |words: &CaptionWords| {
            !is_moment && words.core.iter().any(|it| self.required.contains(it) && !own.has(it))
        };
        let is_explained = context.clone().any(|it| !it.words.is_part() || is_asked(&it.words));
        let mut strangers = field.context.iter().skip(context.clone().count());
        let is_anothers = strangers.any(|heading| heading.binds);
        if is_bare && !is_explained && is_anothers {
            return None;
        }
        // Under `Rated by`, a position or a home unit is the rater's however it is worded.
        let nearest = field.context.first().filter(|it| it.binds && !known(&it.words));
        if own.is_personal() && nearest.is_some_and(|it| it.words.has(BY)) {
            return None;
        }
        let mut seen: Vec<&String> =
            own.telling().chain(context.flat_map(|it| it.words.telling())).collect();
        seen.sort();
        seen.dedup();
        let found = self.required.iter().filter(|word| seen.contains(word)).count();
        let is_met = |word: &String| {
            seen.contains(&word) || has_alternative(word, &self.alternatives, |it| own.has(it))
        };
        let missing = self.required.iter().filter(|word| !is_met(word)).count();
        let lacking = self.required.len() - found - missing;
        // A long caption may be shortened in the middle.
        let ends = self.required.first().into_iter().chain(self.required.last());
        let mut vital = ends.chain(self.required.iter().filter(|word| *word == NAME));
        if missing * 3 > found || !vital.all(is_met) {
            return None;
        }
        let extra = seen.iter().filter(|it| self.allows(it) && !self.required.contains(it)).count();
        let placed = match self.place {
            Some(place) => (place == field.place).then_some(OPTIONAL_POINTS)?,
            None => (field.place.0 == 0 || (is_moment && field.place.1 == 2)).then_some(0)?,
        };
        let points = REQUIRED_POINTS * (found as i32 - missing as i32);
        let points = points + STRANGE_POINTS * strange().count() as i32;
        let points = points + LACKING_POINTS * lacking as i32;
        let points = points - if self.says_when && !says_when { OPTIONAL_POINTS } else { 0 };
        let points = points + i32::from(self.number.is_some() && self.number == field.number);
        Some(points + OPTIONAL_POINTS * extra as i32 + placed + self.bonus)
    }
}
