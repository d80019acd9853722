//! Finished sheets as PDFs, in the runs that take them through a printer.

use rayon::prelude::*;
use serde::Serialize;

use super::CardPrinter;
use super::sheet::{Flip, Plan, Setup, Side, Sides, calibration_sheet};
use crate::base::{Action, Result, discard};
use crate::documents::{Contents, Output};
use crate::graphics::Fonts;
use crate::graphics::pdf::{Duplex, Encoder, Page, PrintPreferences, Writer};
use crate::incident::CardKind;

pub struct Stack {
    pub kinds: Vec<CardKind>,
    /// The cards' color, whether the stock has it or it is printed. White, where several are.
    pub color: String,
    /// Those that a resource runs onto are counted too.
    pub cards: usize,
    /// A page for each printed side of each sheet.
    pub sheets: Vec<Vec<Page>>,
}

/// One trip through the printer.
pub struct PrintRun<'a> {
    pub stack: &'a Stack,
    /// `None` where one trip prints all there is.
    pub side: Option<Side>,
    pub pages: Vec<&'a Page>,
}

impl Stack {
    pub fn runs(&self, setup: &Setup) -> Vec<PrintRun<'_>> {
        if setup.sides != Sides::Manual {
            return vec![PrintRun {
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
            PrintRun { stack: self, side: Some(side), pages }
        };
        vec![run(Side::Front), run(Side::Back)]
    }
}

impl PrintRun<'_> {
    /// Such as `219-3-engine-rose`.
    pub fn file_name(&self) -> String {
        let cards = self.stack.kinds.iter().flat_map(|card| [card.number(), card.name()]);
        let words = cards.chain([self.stack.color.as_str()]).chain(self.side_name());
        words.collect::<Vec<_>>().join("-")
    }

    /// Such as `ICS 219-3 Engine cards`.
    pub fn title(&self) -> String {
        let name = |card: &CardKind| format!("{} {}", card.number(), card.title());
        let cards = match &self.stack.kinds[..] {
            [card] => name(card),
            [first, second] => format!("{} and {}", name(first), name(second)),
            many => many.iter().map(|card| card.number()).collect::<Vec<_>>().join(", "),
        };
        let side = self.side_name().map(|side| format!(", {side}")).unwrap_or_default();
        format!("ICS {cards} cards{side}")
    }

    /// Whether it is the backs of sheets that an earlier run has printed on.
    pub fn reuses_sheets(&self) -> bool {
        self.side == Some(Side::Back)
    }

    fn side_name(&self) -> Option<&'static str> {
        self.side.map(|side| if side == Side::Front { "fronts" } else { "backs" })
    }
}

pub(super) fn spare_places(stacks: &[Stack], plan: &Plan) -> usize {
    stacks.iter().map(|stack| plan.spare_after(stack.cards)).sum()
}

const TITLE: &str = "ICS 219 T-cards";

/// A PDF that asks for actual size and the right duplex edge.
fn writer<'a>(fonts: &'a Fonts, title: &str, setup: &Setup) -> Writer<'a> {
    let duplex = match (setup.sides, setup.flip) {
        (Sides::Duplex, Flip::Long) => Duplex::LongEdge,
        (Sides::Duplex, Flip::Short) => Duplex::ShortEdge,
        (Sides::Manual | Sides::Fold | Sides::Front, _) => Duplex::Simplex,
    };
    let mut writer = Writer::new(fonts, title);
    writer.set_print_preferences(PrintPreferences { actual_size: true, duplex: Some(duplex) });
    writer
}

/// Where one color lies in a file that holds several.
#[derive(Serialize)]
pub struct ColorRange {
    pub color: String,
    pub contents: String,
    pub cards: usize,
    pub sheets: usize,
    pub first_page: usize,
    pub last_page: usize,
}

/// Adds a file for each run. `group` starts each file's name, and may be empty.
pub(super) fn add_runs(
    output: &mut Output,
    printer: &CardPrinter,
    fonts: &Fonts,
    stacks: Vec<Stack>,
    group: &str,
) -> Result<()> {
    let setup = &printer.plan.setup;
    let runs: Vec<PrintRun> = stacks.iter().flat_map(|stack| stack.runs(setup)).collect();
    let assemble = |run: &PrintRun| {
        let mut writer = writer(fonts, &run.title(), setup);
        writer.add_pages(run.pages.iter().copied())?;
        writer.finish()
    };
    let files: Vec<Result<Vec<u8>>> = runs.par_iter().map(assemble).collect();
    for (run, bytes) in runs.iter().zip(files) {
        let contents = Contents::pdf(run.title(), run.pages.len());
        let contents = if run.reuses_sheets() {
            contents.sheets(0).print_on("the backs of those sheets")
        } else {
            let stock = printer.stock_for(&run.stack.color);
            contents.sheets(run.stack.sheets.len()).cards(run.stack.cards).print_on(stock)
        };
        let contents = Contents { stock_color: Some(printer.stock_color(run.stack)), ..contents };
        output.add_pdf(&format!("{group} {}", run.file_name()), bytes?, contents);
    }
    discard(stacks);
    Ok(())
}

/// The colors in turn, each with a bookmark.
pub(super) fn in_one_file(
    printer: &CardPrinter,
    fonts: &Fonts,
    stacks: Vec<Stack>,
) -> Result<Output> {
    let mut output = Output::default();
    if stacks.is_empty() {
        return Ok(output);
    }
    let setup = &printer.plan.setup;
    let mut writer = writer(fonts, TITLE, setup);
    for run in stacks.iter().flat_map(|stack| stack.runs(setup)) {
        writer.bookmark(&format!("{} ({})", run.title(), run.stack.color), writer.page_count());
        output.colors.push(ColorRange::new(&run, writer.page_count()));
        writer.add_pages(run.pages)?;
    }
    let mut stocks: Vec<_> = stacks.iter().map(|each| printer.stock_for(&each.color)).collect();
    stocks.dedup();
    let contents = Contents::pdf(TITLE, writer.page_count())
        .cards(stacks.iter().map(|stack| stack.cards).sum())
        .sheets(stacks.iter().map(|stack| stack.sheets.len()).sum())
        .print_on(if let [stock] = &stocks[..] { stock } else { "each color's card stock" });
    output.add_pdf("cards", writer.finish()?, contents);
    output.steps = printer.steps(spare_places(&stacks, &printer.plan));
    discard(stacks);
    Ok(output)
}

/// The sheet that tests a printer. It tells the user what to set, in the front end's `words`.
pub fn calibration(setup: Setup, words: &dyn Fn(&Action) -> String) -> Result<Output> {
    const TITLE: &str = "T-card calibration sheet";
    // The sheet has two sides however the cards are to be printed.
    let sides = if setup.sides == Sides::Manual { Sides::Manual } else { Sides::Duplex };
    let (plan, fonts) = (Plan::new(Setup { sides, ..setup })?, Fonts::bundled());
    let (mut encoder, mut writer) = (Encoder::new(&fonts), writer(&fonts, TITLE, &plan.setup));
    for side in calibration_sheet(&plan, &fonts, words) {
        writer.add_page(encoder.encode(&side));
    }
    let contents = Contents::pdf(TITLE, writer.page_count()).sheets(1).print_on("plain paper");
    let mut output = Output::default();
    output.add_pdf("calibration", writer.finish()?, contents);
    output.steps.push(plan.calibration_steps().into());
    Ok(output)
}

impl ColorRange {
    fn new(run: &PrintRun, pages_before: usize) -> Self {
        Self {
            color: run.stack.color.clone(),
            contents: run.title(),
            cards: run.stack.cards,
            sheets: run.stack.sheets.len(),
            first_page: pages_before + 1,
            last_page: pages_before + run.pages.len(),
        }
    }
}
