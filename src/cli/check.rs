//! `icsforms check`.

use std::path::PathBuf;

use serde::Serialize;
use serde_json::json;

use super::Session;
use super::inputs::InputArgs;
use super::report::TextTable;
use crate::base::{Result, Severity, counted};
use crate::documents;
use crate::incident::{CardKind, Incident, TabReading, TableReading};

const EXAMPLES: &str = "\
Examples:
  icsforms check roster.xlsx                          how each column is read
  icsforms check roster.xlsx --column \"Rig=name\"      the same, with one column explained
  icsforms check incident.yaml --strict               fail if there is any warning";

/// Report problems and how each column was read; write nothing
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("paths", |inputs| inputs.required(true)))]
pub struct CheckCommand {
    /// A font for characters that the built-in one lacks; repeatable
    #[arg(long = "font", value_name = "FILE")]
    fonts: Vec<PathBuf>,
    #[command(flatten)]
    inputs: InputArgs,
}

pub fn run(args: &CheckCommand, session: &mut Session) -> Result<()> {
    let (paths, options) = (args.inputs.paths(), args.inputs.options());
    let incident =
        documents::check(session.disk, &paths, &options, &args.fonts, &mut session.diagnostics);
    show_tabs(&incident.tabs, session);
    show_columns(&incident.tables, session);
    if !incident.resources.is_empty() || !session.diagnostics.has_errors() {
        show_cards(&incident, session);
    }

    if session.diagnostics.count(Severity::Warning) == 0 {
        session.advise("No errors and no warnings.");
    }
    Ok(())
}

fn show_tabs(tabs: &[TabReading], session: &mut Session) {
    let why = |tab: &TabReading| tab.skipped.as_ref().map(|why| why.reason());
    for book in tabs.chunk_by(|a, b| a.span.file == b.span.file).filter(|book| book.len() > 1) {
        let mut table = TextTable::new(["Tab", "Read as"]);
        for tab in book {
            let meaning =
                why(tab).map_or_else(|| tab.read_as.join(", "), |why| format!("(unused: {why})"));
            table.row([tab.span.sheet.as_deref().unwrap_or_default(), &meaning]);
        }
        session.say(format!("{}: {}\n\n{table}", book[0].span.file, counted(book.len(), "tab")));
    }
    let report = |tab: &TabReading| json!({ "file": tab.span.file, "sheet": tab.span.sheet, "read_as": tab.read_as, "unused": why(tab) });
    session.report("tabs", tabs.iter().map(report).collect::<Vec<_>>());
}

fn show_columns(tables: &[TableReading], session: &mut Session) {
    for reading in tables {
        let mut table = TextTable::new([
            if reading.list == TabReading::VALUES { "Label" } else { "Column" },
            "Read as",
        ]);
        for column in &reading.columns {
            let meaning = match (&column.key, &column.how) {
                (Some(key), Some(how)) => format!("{key} ({how})"),
                (Some(key), None) => key.clone(),
                (None, _) => "(unused)".to_owned(),
            };
            table.row([&column.header, &meaning]);
        }
        let rows = counted(reading.rows, "row");
        session.say(format!("{}: {rows} of {}\n\n{table}", reading.span, reading.list));
    }
    session.report("tables", tables.iter().map(table_report).collect::<Vec<_>>());
}

fn table_report(reading: &TableReading) -> impl Serialize {
    let columns = reading.columns.iter();
    let columns =
        columns.map(|one| json!({ "header": one.header, "key": one.key, "how": one.how }));
    json!({
        "file": reading.span.file,
        "sheet": reading.span.sheet,
        "list": reading.list,
        "rows": reading.rows,
        "columns": columns.collect::<Vec<_>>(),
    })
}

#[derive(Serialize)]
struct CardCount {
    card: &'static str,
    name: &'static str,
    color: &'static str,
    resources: usize,
    /// Members and components with rows of their own, who are listed on these cards.
    members: usize,
}

fn show_cards(incident: &Incident, session: &mut Session) {
    let kinds: Vec<_> = incident.resources.iter().map(|it| (it.card_kind(), it)).collect();
    let count = |card: CardKind| {
        let holders = || kinds.iter().filter(|(own, _)| *own == card).map(|(_, holder)| holder);
        CardCount {
            card: card.number(),
            name: card.name(),
            color: card.color(),
            resources: holders().count(),
            members: holders().map(|resource| resource.family().count() - 1).sum(),
        }
    };
    let counts = CardKind::ALL.into_iter().map(count).filter(|count| count.resources > 0);
    let counts: Vec<CardCount> = counts.collect();
    let mut table = TextTable::new(["Card", "For", "Color", "Resources", "Members"]);
    for CardCount { card, name, color, resources, members } in &counts {
        let members = if *members > 0 { members.to_string() } else { String::new() };
        table.row([card, name, color, &&*resources.to_string(), &&*members]);
    }
    let total = counted(incident.resources.len(), "resource");
    session.say(if counts.is_empty() { total } else { format!("{total}\n\n{table}") });
    session.report("resources", incident.resources.len());
    session.report("cards", counts);
}
