//! Stacks of sheets into files, and what to tell the person at the printer.

use std::path::Path;

use rayon::prelude::*;
use serde::Serialize;

use crate::cards::{Press, Run, Stack};
use crate::cli::{Contents, Folder, Session, Table};
use crate::diagnostic::Outcome;
use crate::pdf::{Duplex, PrintPreferences, Writer};
use crate::sheet::{Flip, Setup, Sides};
use crate::text::Fonts;

const TITLE: &str = "ICS 219 T-cards";

/// A PDF that asks for actual size and the right duplex edge.
pub fn writer<'a>(fonts: &'a Fonts, title: &str, setup: &Setup) -> Writer<'a> {
    let duplex = match (setup.sides, setup.flip) {
        (Sides::Duplex, Flip::Long) => Duplex::LongEdge,
        (Sides::Duplex, Flip::Short) => Duplex::ShortEdge,
        (Sides::Manual | Sides::Fold | Sides::Front, _) => Duplex::Simplex,
    };
    let mut writer = Writer::new(fonts, title);
    writer.set_print_preferences(PrintPreferences { actual_size: true, duplex: Some(duplex) });
    writer
}

/// Writes the stacks that one press has printed.
#[derive(Clone, Copy)]
pub struct Delivery<'a> {
    pub press: &'a Press,
    pub fonts: &'a Fonts,
}

/// Where one color lies in a file that holds several.
#[derive(Serialize)]
struct Section {
    color: String,
    contents: String,
    cards: usize,
    sheets: usize,
    first_page: usize,
    last_page: usize,
}

impl Delivery<'_> {
    /// A file for each run. `group` starts each file's name, and may be empty.
    pub fn to_folder(
        self,
        stacks: &[Stack],
        folder: &mut Folder,
        group: &str,
        session: &mut Session,
    ) -> Outcome<()> {
        let setup = &self.press.plan.setup;
        let runs: Vec<Run> = stacks.iter().flat_map(|stack| stack.runs(setup)).collect();
        let assemble = |run: &Run| {
            let mut writer = writer(self.fonts, &run.title(), setup);
            run.pages.iter().for_each(|&page| writer.add_page(page.clone()));
            writer.finish()
        };
        let files: Vec<Outcome<Vec<u8>>> = runs.par_iter().map(assemble).collect();
        for (run, bytes) in runs.iter().zip(files) {
            let contents = Contents::pdf(run.title(), run.pages.len());
            let contents = if run.reuses_sheets() {
                contents.sheets(0).print_on("the backs of those sheets")
            } else {
                let stock = self.press.stock_for(&run.stack.color);
                contents.sheets(run.stack.sheets.len()).cards(run.stack.cards).print_on(stock)
            };
            let path = folder.pdf(&format!("{group} {}", run.file_name()));
            session.write(&path, &bytes?, contents)?;
        }
        Ok(())
    }

    /// The colors in turn, each with a bookmark.
    pub fn to_file(self, stacks: &[Stack], path: &Path, session: &mut Session) -> Outcome<()> {
        let setup = &self.press.plan.setup;
        let mut writer = writer(self.fonts, TITLE, setup);
        let mut sections = Vec::new();
        for run in stacks.iter().flat_map(|stack| stack.runs(setup)) {
            writer.bookmark(&format!("{} ({})", run.title(), run.stack.color), writer.page_count());
            sections.push(Section::new(&run, writer.page_count()));
            run.pages.into_iter().for_each(|page| writer.add_page(page.clone()));
        }
        let mut stocks: Vec<_> =
            stacks.iter().map(|each| self.press.stock_for(&each.color)).collect();
        stocks.dedup();
        let contents = Contents::pdf(TITLE, writer.page_count())
            .cards(stacks.iter().map(|stack| stack.cards).sum())
            .sheets(stacks.iter().map(|stack| stack.sheets.len()).sum())
            .print_on(if let [stock] = &stocks[..] { stock } else { "each color's card stock" });
        session.write(path, &writer.finish()?, contents)?;
        if sections.len() > 1 {
            session.advise(Section::table(&sections));
        }
        session.report("colors", sections);
        Ok(())
    }
}

impl Section {
    fn new(run: &Run, pages_before: usize) -> Self {
        Self {
            color: run.stack.color.clone(),
            contents: run.title(),
            cards: run.stack.cards,
            sheets: run.stack.sheets.len(),
            first_page: pages_before + 1,
            last_page: pages_before + run.pages.len(),
        }
    }

    fn table(sections: &[Self]) -> Table {
        let mut table = Table::new(["Color", "Contents", "Cards", "Sheets", "Pages"]);
        for Self { color, contents, cards, sheets, first_page, last_page } in sections {
            let pages = if first_page == last_page {
                first_page.to_string()
            } else {
                format!("{first_page}-{last_page}")
            };
            table.row([color, contents, &cards.to_string(), &sheets.to_string(), &pages]);
        }
        table
    }
}
