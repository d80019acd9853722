//! The grammar of a number format (ECMA-376 part 1, 18.8.31).

use std::cmp::Ordering;

use super::MomentParts;
use crate::base::strip_prefix_ignore_case;

#[derive(Clone, Copy, PartialEq)]
pub enum FormatToken {
    /// `0` pads with a zero; `#` and `?` do not.
    Digit {
        pads: bool,
    },
    Point,
    Comma,
    Percent,
    /// A fraction's bar.
    Slash,
    Exponent,
    General,
    /// `@`
    Text,
    /// A run of one letter of a date or time, in lower case. `[hh]` is one that `is_total`.
    Unit {
        letter: char,
        width: usize,
        is_total: bool,
    },
    /// `AM/PM`, or with `is_short`, `A/P`.
    Meridiem {
        is_short: bool,
        is_upper: bool,
    },
    Literal(char),
}

/// One of a format's parts, which semicolons divide.
#[derive(Clone, Default)]
pub struct FormatSection {
    pub tokens: Vec<FormatToken>,
    pub condition: Option<SectionCondition>,
    /// Present if it shows a date or a time.
    pub moment: Option<MomentParts>,
}

/// Such as `[<=9999999]`.
#[derive(Clone, Copy)]
pub struct SectionCondition {
    bound: f64,
    below: bool,
    equal: bool,
    above: bool,
}

impl SectionCondition {
    fn parse(text: &str) -> Option<Self> {
        let (signs, bound) = text.split_at(text.find(|c| !matches!(c, '<' | '=' | '>'))?);
        let [below, equal, above] = ['<', '=', '>'].map(|sign| signs.contains(sign));
        let bound = bound.trim().parse().ok().filter(|_| !signs.is_empty())?;
        Some(Self { bound, below, equal, above })
    }

    pub fn accepts(self, number: f64) -> bool {
        match number.partial_cmp(&self.bound) {
            Some(Ordering::Less) => self.below,
            Some(Ordering::Equal) => self.equal,
            _ => self.above,
        }
    }

    /// Whether only negative numbers meet it.
    pub fn is_negative(self) -> bool {
        !self.above && self.bound <= 0.0 && !self.accepts(0.0)
    }
}

/// There is always at least one section.
pub fn parse(code: &str) -> Vec<FormatSection> {
    let (mut sections, mut section) = (Vec::new(), FormatSection::default());
    let mut rest = code;
    while let Some(c) = rest.chars().next() {
        let meridiem =
            |is_short| FormatToken::Meridiem { is_short, is_upper: !is_short || c == 'A' };
        let words = [
            ("general", FormatToken::General),
            ("am/pm", meridiem(false)),
            ("a/p", meridiem(true)),
        ];
        let found = words
            .into_iter()
            .find_map(|(word, it)| Some((it, strip_prefix_ignore_case(rest, word)?)));
        if let Some((token, after)) = found {
            section.tokens.push(token);
            rest = after;
            continue;
        }
        let mut characters = rest[c.len_utf8()..].chars();
        let mut until = |end| characters.by_ref().take_while(|c| *c != end).collect::<String>();
        match c {
            ';' => sections.push(std::mem::take(&mut section)),
            '"' => section.tokens.extend(until('"').chars().map(FormatToken::Literal)),
            '[' => section.add_bracket(&until(']')),
            '\\' => section.tokens.extend(characters.next().map(FormatToken::Literal)),
            // A gap as wide as the next character, and a filling of the cell with it.
            '_' => section.tokens.extend(characters.next().map(|_| FormatToken::Literal(' '))),
            '*' => drop(characters.next()),
            'E' | 'e' if characters.as_str().starts_with(['+', '-']) && section.has_digits() => {
                section.tokens.push(FormatToken::Exponent)
            }
            _ => section.add(c),
        }
        rest = characters.as_str();
    }
    sections.push(section);
    sections.iter_mut().for_each(|section| section.moment = MomentParts::of(&section.tokens));
    sections
}

impl FormatToken {
    pub fn is_digit(&self) -> bool {
        matches!(self, Self::Digit { .. })
    }

    /// What it prints where it has no part in showing the value.
    pub fn literal(&self) -> Option<char> {
        match self {
            Self::Literal(c) => Some(*c),
            Self::Point => Some('.'),
            Self::Comma => Some(','),
            Self::Percent => Some('%'),
            Self::Slash => Some('/'),
            _ => None,
        }
    }
}

impl FormatSection {
    /// Its literals, with `value` in the place of each `@` or `General`.
    pub fn around(&self, value: &str) -> String {
        let mut shown = String::new();
        for token in &self.tokens {
            match token {
                FormatToken::Text | FormatToken::General => shown.push_str(value),
                FormatToken::Unit { letter, width, .. } => shown.extend(vec![letter; *width]),
                other => shown.extend(other.literal()),
            }
        }
        shown
    }

    pub fn has_digits(&self) -> bool {
        self.tokens.iter().any(FormatToken::is_digit)
    }

    fn add(&mut self, c: char) {
        let token = match (c.to_ascii_lowercase(), self.tokens.last_mut()) {
            (c, Some(FormatToken::Unit { letter, width, is_total: false })) if c == *letter => {
                return *width += 1;
            }
            (letter @ ('y' | 'm' | 'd' | 'h' | 's'), _) => {
                FormatToken::Unit { letter, width: 1, is_total: false }
            }
            ('0' | '#' | '?', _) => FormatToken::Digit { pads: c == '0' },
            ('.', _) => FormatToken::Point,
            (',', _) => FormatToken::Comma,
            ('%', _) => FormatToken::Percent,
            ('/', _) => FormatToken::Slash,
            ('@', _) => FormatToken::Text,
            _ => FormatToken::Literal(c),
        };
        self.tokens.push(token);
    }

    /// A currency such as `$€-407`, a total such as `hh`, a condition or a color.
    fn add_bracket(&mut self, content: &str) {
        let is_run = |letter: &char| content.chars().all(|c| c.eq_ignore_ascii_case(letter));
        if let Some(currency) = content.strip_prefix('$') {
            let symbol = currency.chars().take_while(|c| *c != '-');
            self.tokens.extend(symbol.map(FormatToken::Literal));
        } else if let Some(condition) = SectionCondition::parse(content) {
            self.condition = Some(condition);
        } else if let Some(letter) = ['h', 'm', 's'].into_iter().find(is_run) {
            self.tokens.push(FormatToken::Unit { letter, width: content.len(), is_total: true });
        }
    }
}
