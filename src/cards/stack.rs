//! The finished sheets of one stock, and the runs that take them through a printer.

use crate::incident::CardKind;
use crate::pdf::Page;
use crate::sheet::{Setup, Side, Sides};

pub struct Stack {
    pub kinds: Vec<CardKind>,
    /// Of the cards, whether the stock has it or it is printed.
    pub color: String,
    /// Those that a resource runs onto are counted too.
    pub cards: usize,
    /// A page for each printed side of each sheet.
    pub sheets: Vec<Vec<Page>>,
}

/// One trip through the printer.
pub struct Run<'a> {
    pub stack: &'a Stack,
    /// `None` where one trip prints all there is.
    pub side: Option<Side>,
    pub pages: Vec<&'a Page>,
}

impl Stack {
    pub fn runs(&self, setup: &Setup) -> Vec<Run<'_>> {
        if setup.sides != Sides::Manual {
            return vec![Run {
                stack: self,
                side: None,
                pages: self.sheets.iter().flatten().collect(),
            }];
        }
        let run = |side: Side| {
            let mut pages: Vec<_> = self.sheets.iter().map(|sheet| &sheet[side as usize]).collect();
            if side == Side::Back && setup.reverse_backs {
                pages.reverse();
            }
            Run { stack: self, side: Some(side), pages }
        };
        vec![run(Side::Front), run(Side::Back)]
    }
}

impl Run<'_> {
    /// Such as `219-3-engine-rose`.
    pub fn file_name(&self) -> String {
        let cards = self.stack.kinds.iter().flat_map(|card| [card.number(), card.name()]);
        let words = cards.chain([self.stack.color.as_str()]).chain(self.side_name());
        words.collect::<Vec<_>>().join("-")
    }

    /// Such as `ICS 219-3 Engine cards`.
    pub fn title(&self) -> String {
        let name = |card: &CardKind| format!("{} {}", card.number(), card.title());
        let cards: Vec<String> = self.stack.kinds.iter().map(name).collect();
        let side = self.side_name().map(|side| format!(", {side}")).unwrap_or_default();
        format!("ICS {} cards{side}", cards.join(" and "))
    }

    /// Whether it is the backs of sheets that an earlier run has printed on.
    pub fn reuses_sheets(&self) -> bool {
        self.side == Some(Side::Back)
    }

    fn side_name(&self) -> Option<&'static str> {
        self.side.map(|side| if side == Side::Front { "fronts" } else { "backs" })
    }
}
