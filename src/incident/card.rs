//! The nine T-cards of ICS 219.

use crate::base::{Result, excerpt, squeeze, suggest};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CardKind {
    Header,
    Crew,
    Engine,
    Helicopter,
    Personnel,
    FixedWing,
    Equipment,
    Miscellaneous,
    Generic,
}

/// Number, name, title, stock color and tint, in the order of [`CardKind`].
const FACTS: [(&str, &str, &str, &str, u32); 9] = [
    ("219-1", "header", "Header", "gray", 0xC0C0C0),
    ("219-2", "crew", "Crew/Team", "green", 0x00B050),
    ("219-3", "engine", "Engine", "rose", 0xE5B8B7),
    ("219-4", "helicopter", "Helicopter", "blue", 0x548DD4),
    ("219-5", "personnel", "Personnel", "white", 0xFFFFFF),
    ("219-6", "fixed-wing", "Fixed-Wing", "orange", 0xFFC000),
    ("219-7", "equipment", "Equipment", "yellow", 0xFFFF00),
    ("219-8", "misc", "Miscellaneous Equipment/Task Force", "tan", 0xCC9900),
    ("219-10", "generic", "Generic", "light purple", 0xCCC0D9),
];

const OTHER_NAMES: [(&str, CardKind); 10] = [
    ("grey", CardKind::Header),
    ("team", CardKind::Crew),
    ("pink", CardKind::Engine),
    ("person", CardKind::Personnel),
    ("overhead", CardKind::Personnel),
    ("aircraft", CardKind::FixedWing),
    ("miscellaneous", CardKind::Miscellaneous),
    ("misc equipment", CardKind::Miscellaneous),
    ("task force", CardKind::Miscellaneous),
    ("purple", CardKind::Generic),
];

impl CardKind {
    pub const ALL: [Self; 9] = [
        Self::Header,
        Self::Crew,
        Self::Engine,
        Self::Helicopter,
        Self::Personnel,
        Self::FixedWing,
        Self::Equipment,
        Self::Miscellaneous,
        Self::Generic,
    ];

    /// From its number, name, title or color, whatever the case and punctuation.
    pub fn parse(text: &str) -> Option<Self> {
        let letters = |text: &'static str| text.chars().filter(char::is_ascii_alphanumeric);
        let wanted = squeeze(text);
        let wanted = wanted.trim_start_matches("ics").trim_end_matches("card");
        let is_wanted = |name| letters(name).map(|c| c.to_ascii_lowercase()).eq(wanted.chars());
        let names = |card: &Self| [card.number(), card.name(), card.title(), card.color()];
        let by_own_name = Self::ALL.into_iter().find(|card| names(card).into_iter().any(is_wanted));
        by_own_name
            .or_else(|| OTHER_NAMES.iter().find(|(name, _)| is_wanted(name)).map(|other| other.1))
    }

    pub fn numbered(number: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|card| card.number() == number)
    }

    /// The same as [`Self::parse`], with the error for text that names no card.
    pub fn read(text: &str) -> Result<Self> {
        Self::parse(text).ok_or_else(|| {
            error!("\"{}\" is not a T-card", excerpt(text))
                .help(suggest(text, Self::ALL.map(Self::name)))
        })
    }

    /// `219-3`, as a resource's `card` holds it.
    pub fn number(self) -> &'static str {
        FACTS[self as usize].0
    }

    /// `engine`, for flags and file names.
    pub fn name(self) -> &'static str {
        FACTS[self as usize].1
    }

    pub fn is_aircraft(self) -> bool {
        matches!(self, Self::Helicopter | Self::FixedWing)
    }

    pub fn title(self) -> &'static str {
        FACTS[self as usize].2
    }

    /// The color of FEMA's card stock, such as `rose` or `light purple`.
    pub fn color(self) -> &'static str {
        FACTS[self as usize].3
    }

    /// Red, green and blue, as FEMA draws that color.
    pub fn tint(self) -> [u8; 3] {
        let [_, red, green, blue] = FACTS[self as usize].4.to_be_bytes();
        [red, green, blue]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_card_is_known_by_number_name_or_color() {
        for text in ["219-3", "ICS 219-3", "Engine", "engine card", "ROSE"] {
            assert_eq!(CardKind::parse(text), Some(CardKind::Engine), "{text}");
        }
        assert_eq!(CardKind::parse("219-10"), Some(CardKind::Generic));
        assert_eq!(CardKind::parse("219-9"), None);
    }
}
