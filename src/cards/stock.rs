//! The color of the card stock, and how it is imitated on white.

use super::table;
use crate::diagnostic::{Diagnostic, Outcome, excerpt};
use crate::frame::Color;
use crate::incident::CardKind;

/// A longer name would not fit a sheet's margin.
const LONGEST_NAME: usize = 20;
const WHITE: Color = Color([u8::MAX; 3]);
/// The least brightness, from 0 to 1, on which pencil still reads well.
const PALE_ENOUGH: f32 = 0.82;
/// The most of a color's full strength that is printed, since ink-soaked stock takes a pen badly.
const MOST_STRENGTH: f32 = 0.6;

#[derive(Clone, Debug, PartialEq)]
pub struct Stock {
    /// In lower case.
    pub name: String,
    /// Unknown for a name of the user's own that came without one.
    color: Option<Color>,
}

impl Stock {
    pub fn fema(card: CardKind) -> Self {
        Self { name: card.color().to_owned(), color: Some(Color(card.tint())) }
    }

    /// A name, perhaps followed by how it looks: `red` or `brick #B5533C`.
    pub fn parse(text: &str) -> Outcome<Self> {
        let (name, code) = text.split_at(text.find('#').unwrap_or(text.len()));
        let name = name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        let color = if code.is_empty() { table::tint(&name) } else { Color::parse(code.trim()) };
        let named = (1..=LONGEST_NAME).contains(&name.chars().count());
        if named && (code.is_empty() || color.is_some()) {
            return Ok(Self { name, color });
        }
        Err(Diagnostic::error(format!("\"{}\" is not a stock color", excerpt(text))).help(format!(
            "write a name of up to {LONGEST_NAME} letters, and for --tint perhaps its code: \
             \"brick #B5533C\""
        )))
    }

    /// The color, pale enough to write on. White needs none.
    pub fn tint(&self) -> Outcome<Option<Color>> {
        let color = self.color.ok_or_else(|| {
            let name = &self.name;
            Diagnostic::error(format!("cannot tint cards \"{name}\", which is not a known color"))
                .help(format!("add its code under cards.colors, in quotes: \"{name} #B5533C\""))
        })?;
        Ok((color != WHITE).then(|| paled(color)))
    }
}

fn paled(color: Color) -> Color {
    let strength = ((1.0 - PALE_ENOUGH) / (1.0 - brightness(color))).min(MOST_STRENGTH);
    Color(color.0.map(|level| u8::MAX - (f32::from(u8::MAX - level) * strength) as u8))
}

/// Luma, by the weights of ITU-R BT.601.
fn brightness(Color([red, green, blue]): Color) -> f32 {
    let level = |channel| f32::from(channel) / f32::from(u8::MAX);
    0.299 * level(red) + 0.587 * level(green) + 0.114 * level(blue)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tints_are_pale_and_distinct_and_white_has_none() {
        let tints: Vec<Color> = CardKind::ALL
            .into_iter()
            .filter_map(|card| Stock::fema(card).tint().unwrap())
            .collect();
        assert_eq!(tints.len(), CardKind::ALL.len() - 1);
        for (index, &tint) in tints.iter().enumerate() {
            assert!(brightness(tint) >= PALE_ENOUGH && !tints[..index].contains(&tint), "{tint:?}");
        }
    }

    #[test]
    fn a_stock_is_a_name_and_perhaps_a_code() {
        assert_eq!(Stock::parse(" Light  Purple").unwrap(), Stock::fema(CardKind::Generic));
        assert_eq!(Stock::parse("brick #B5533C").unwrap().color, Color::parse("#B5533C"));
        assert!(Stock::parse("brick").unwrap().tint().is_err());
        assert!(Stock::parse("#B5533C").is_err() && Stock::parse("brick #B5").is_err());
    }
}
