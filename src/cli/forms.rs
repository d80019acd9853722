//! `icsforms forms`.

use serde::Serialize;

use super::Session;
use super::report::TextTable;
use crate::base::Result;
use crate::documents::cards::names_all_cards;
use crate::documents::form;
use crate::template::{self, Template};

const EXAMPLES: &str = "\
Examples:
  icsforms forms
  icsforms forms 202 > mine.yaml";

/// List the built-in forms, or print one's template as a start for your own
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct FormsCommand {
    /// The form whose template to print
    form: Option<String>,
}

#[derive(Serialize)]
struct FormListing<'a> {
    name: &'a str,
    title: &'a str,
    /// The commands that print it from the data.
    commands: &'static [&'static str],
}

pub fn run(args: &FormsCommand, session: &mut Session) -> Result<()> {
    match &args.form {
        Some(name) if names_all_cards(name) => {
            return Err(error!("the 219 is nine cards, each with its own template")
                .help("name one, such as 219-3; icsforms forms lists them"));
        }
        Some(name) => {
            let text = template::built_in_text(session.disk, name)?;
            session.say(&text);
            session.report("template", text);
        }
        None => list(&form::catalog(session.disk)?, session),
    }
    Ok(())
}

fn list(templates: &[Template], session: &mut Session) {
    let listings: Vec<FormListing> = templates.iter().map(FormListing::new).collect();
    let mut table = TextTable::new(["Form", "Title", "Printed by"]);
    for listing in &listings {
        table.row([listing.name, listing.title, &listing.commands.join(", ")]);
    }
    session.say(table);
    session.say("For a template to edit, give its name, such as: icsforms forms 202 > mine.yaml");
    session.report("forms", listings);
}

impl<'a> FormListing<'a> {
    fn new(template: &'a Template) -> Self {
        let commands: &[&str] = match (template.is_card, template.copies.can_be_due()) {
            (true, _) => &["render", "cards"],
            (false, false) => &["render"],
            (false, true) => &["render", "build"],
        };
        Self { name: &template.name, title: &template.title, commands }
    }
}
