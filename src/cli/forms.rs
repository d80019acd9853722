//! `icsforms forms`.

use std::path::Path;

use serde::Serialize;

use super::{Session, Table};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome};
use crate::incident::natural_order;
use crate::input::squeeze;
use crate::template::Template;

const EXAMPLES: &str = "\
Examples:
  icsforms forms
  icsforms forms 202 > mine.yaml";

/// List the built-in forms, or print one's template as a start for your own
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form whose template to print
    form: Option<String>,
}

#[derive(Serialize)]
struct Listing<'a> {
    name: &'a str,
    title: &'a str,
    /// The commands that print it from the data.
    commands: &'static [&'static str],
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    match &args.form {
        Some(name) if names_all_cards(name) => {
            return Err(Diagnostic::error("the 219 is nine cards, each with its own template")
                .help("name one, such as 219-3; icsforms forms lists them"));
        }
        Some(name) => show(name, session),
        None => list(session),
    }
    Ok(())
}

pub fn names_all_cards(name: &str) -> bool {
    ["219", "ics219", "cards"].contains(&squeeze(name).as_str())
}

fn show(name: &str, session: &mut Session) {
    if let Some(text) = Template::built_in_text(name, &mut session.diagnostics) {
        session.say(&text);
        session.report("template", text);
    }
}

fn list(session: &mut Session) {
    let mut templates = built_in(&Template::built_in_names(), &mut session.diagnostics);
    templates.sort_by(|a, b| a.is_card.cmp(&b.is_card).then(natural_order(&a.name, &b.name)));
    let listings: Vec<Listing> = templates.iter().map(Listing::new).collect();
    let mut table = Table::new(["Form", "Title", "Printed by"]);
    for listing in &listings {
        table.row([listing.name, listing.title, &listing.commands.join(", ")]);
    }
    session.say(table);
    session.say("For a template to edit, give its name, such as: icsforms forms 202 > mine.yaml");
    session.report("forms", listings);
}

impl<'a> Listing<'a> {
    fn new(template: &'a Template) -> Self {
        let commands: &[&str] = match (template.is_card, template.build_when.is_empty()) {
            (true, _) => &["render", "cards"],
            (false, true) => &["render"],
            (false, false) => &["render", "build"],
        };
        Self { name: &template.name, title: &template.title, commands }
    }
}

/// Reads the templates of these names, several at once.
pub fn built_in(names: &[&str], diagnostics: &mut Diagnostics) -> Vec<Template> {
    let find =
        |name: &&str, problems: &mut Diagnostics| Template::find(name, Path::new(""), problems);
    diagnostics.in_parallel(names, find).into_iter().flatten().collect()
}
