//! The numbers and words of a date, each with the mark that stands before it.

const MARKS: &str = " \n/-.:,+@_";
/// Nothing stands between this token and the one before.
pub const TOUCHING: char = '\0';
/// These say nothing that the rest of a date does not.
const IDLE_WORDS: [&str; 10] = ["at", "on", "of", "st", "nd", "rd", "th", "hrs", "hours", "local"];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub mark: char,
    pub text: &'a str,
}

/// `None` if the text holds anything that no date does.
pub fn tokens(text: &str) -> Option<Vec<Token<'_>>> {
    let (mut found, mut mark, mut rest) = (Vec::with_capacity(8), ' ', text);
    while let Some(first) = rest.chars().next() {
        let run = |is_alike: fn(&u8) -> bool| rest.bytes().take_while(is_alike).count();
        let length = run(u8::is_ascii_digit).max(run(u8::is_ascii_alphabetic));
        if length == 0 {
            mark = match first {
                '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
                space if space.is_whitespace() => ' ',
                other => Some(other).filter(|other| MARKS.contains(*other))?,
            };
            rest = &rest[first.len_utf8()..];
            continue;
        }
        let token = Token { mark, text: &rest[..length] };
        let is_idle = token.is_any(&IDLE_WORDS) || token.abbreviates(&WEEKDAYS).is_some();
        found.extend((!is_idle).then_some(token));
        (mark, rest) = (if is_idle { ' ' } else { TOUCHING }, &rest[length..]);
    }
    Some(found)
}

impl Token<'_> {
    /// Its value, if it is a number of one of these lengths.
    pub fn number(self, lengths: &[usize]) -> Option<u32> {
        lengths.contains(&self.text.len()).then(|| self.text.parse().ok())?
    }

    pub fn is_any(self, words: &[&str]) -> bool {
        words.iter().any(|word| self.text.eq_ignore_ascii_case(word))
    }

    /// Counted from 1.
    pub fn month(self) -> Option<u32> {
        Some(self.abbreviates(&MONTHS)? as u32 + 1)
    }

    fn abbreviates(self, names: &[&str]) -> Option<usize> {
        let length = Some(self.text.len()).filter(|length| *length >= 3)?;
        names.iter().position(|name| name.get(..length).is_some_and(|start| self.is_any(&[start])))
    }
}
