//! `icsforms cards`.

mod flags;
mod write;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub use flags::{CardArgs, SheetArgs};
pub use write::writer;

use super::inputs::InputArgs;
use super::output::is_one_pdf;
use super::{Folder, OutputArgs, PageArgs, SelectArgs, Session, SplitArgs, document, selection};
use crate::cards::{Headers, Press, Settings, Stack, card_in, parse_card};
use crate::diagnostic::{Diagnostic, Outcome, Place};
use crate::discard::discard;
use crate::incident::{CardKind, Incident};
use crate::print::Job;
use crate::template::Template;
use write::Delivery;

const EXAMPLES: &str = "\
Examples:
  icsforms cards roster.csv -o cards
  icsforms cards incident.yaml --headers --size size4 --tint -o cards.pdf
  icsforms cards incident.yaml --since cards/printed.json -o reprints.pdf
  icsforms cards --blank --card engine --copies 20 -o blanks.pdf";

/// Print sheets of T-cards: a folder with a PDF for each stock color, or one .pdf
#[derive(clap::Args, Clone, Default)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    /// Only these cards, by name, number or color, such as engine,219-5; repeatable
    #[arg(id = "card", long, value_name = "CARD", value_delimiter = ',', help_heading = "T-cards")]
    #[arg(value_parser = flags::parser(parse_card))]
    pub only: Vec<CardKind>,
    #[command(flatten)]
    pub cards: CardArgs,
    #[command(flatten)]
    pub select: SelectArgs,
    #[command(flatten)]
    pub split: SplitArgs,
    #[command(flatten)]
    pub page: PageArgs,
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    print(args, "cards", session)
}

/// `render` of a card template, which was asked for as `name`.
///
/// A built-in one prints the resources that take that card, and the user's own prints them all.
pub fn render(
    name: &str,
    template: &Template,
    mut args: Args,
    session: &mut Session,
) -> Outcome<()> {
    args.cards.template = Some(name.to_owned());
    let is_built_in = template.files.is_empty();
    let is_blank = args.page.blank || args.inputs.paths.is_empty();
    if is_built_in || is_blank {
        args.only = vec![card_in(&template.title).unwrap_or(CardKind::Generic)];
    }
    let default = match args.split.field {
        Some(_) => template.file.clone(),
        None => format!("{}.pdf", template.file),
    };
    print(&args, &default, session)
}

fn print(args: &Args, default_output: &str, session: &mut Session) -> Outcome<()> {
    let mut inputs = args.inputs.clone();
    inputs.paths.extend(args.cards.swallowed_inputs().map(PathBuf::from));
    let Some(incident) = inputs.load(session) else { return Ok(()) };
    let Some(selection) = args.select.selection(&incident, session) else { return Ok(()) };
    let settings =
        Settings { racked: selection.earlier_places(), ..args.settings(&incident, session) };
    let given_labels = matches!(settings.headers, Some(Headers::Given(_)));
    let blank = args.page.blank || inputs.paths.is_empty() && !given_labels;
    let Some(press) = press(settings, session) else { return Ok(()) };

    let path = args.output.path(default_output, session);
    let one_file = is_one_pdf(&path) && !path.is_dir() && args.split.field.is_none();
    let mut folder = if one_file { None } else { Some(Folder::new(&path)?) };
    let chosen =
        selection::choose(&selection, folder.as_ref(), &incident, &press.subject(), session);
    let Some(chosen) = chosen else { return Ok(()) };
    let fonts = args.page.fonts(&characters(&press, &incident), session);
    if session.has_failed() {
        return Ok(());
    }
    let job =
        Job { blank, resources: &chosen.resources, ..document::job(&incident, &fonts, &args.page) };

    let printed = match &mut folder {
        None => print_to_file(&press, &job, &path, session)?,
        Some(folder) => print_groups(&press, &job, &args.split, folder, session)?,
    };
    if printed == 0 && !session.diagnostics.has_errors() {
        session.diagnostics.push(nothing_to_print(&args.only));
    } else if let Some(folder) = &folder {
        // The record goes by whole resources, so a run that may leave some out claims none.
        session.close_folder(folder, (!blank && args.only.is_empty()).then_some(&chosen));
    }
    discard((incident, chosen));
    Ok(())
}

impl Args {
    fn settings(&self, incident: &Incident, session: &mut Session) -> Settings {
        let settings = self.cards.settings(&self.page, incident, session);
        let asks_for_headers = self.only.contains(&CardKind::Header) && !self.page.blank;
        let headers = settings.headers.or(asks_for_headers.then_some(Headers::ALL));
        let mut only = self.only.clone();
        // Beside `--card`, the flag adds header cards and the incident file's key does not.
        if !only.is_empty() && self.cards.names_headers() && !self.page.blank {
            only.push(CardKind::Header);
        }
        Settings { only, headers, ..settings }
    }
}

/// Checks the settings and reads their templates.
pub fn press(settings: Settings, session: &mut Session) -> Option<Press> {
    let press = Press::new(settings, &mut session.diagnostics)?;
    session.protect(press.files());
    Some(press)
}

/// The characters beyond ASCII that the cards need fonts for.
pub fn characters(press: &Press, incident: &Incident) -> BTreeMap<char, Place> {
    let mut characters = document::characters(incident, press.templates());
    press.add_characters(&mut characters);
    characters
}

/// Writes a PDF for each color, and returns how many colors there are.
pub fn print_to_folder(
    press: &Press,
    job: &Job,
    folder: &mut Folder,
    session: &mut Session,
) -> Outcome<usize> {
    print_groups(press, job, &SplitArgs::default(), folder, session)
}

fn print_groups(
    press: &Press,
    job: &Job,
    split: &SplitArgs,
    folder: &mut Folder,
    session: &mut Session,
) -> Outcome<usize> {
    let groups = split.groups(job.resources, session);
    let groups = match &groups {
        Some(groups) => groups.iter().map(|each| (&*each.label, &*each.resources)).collect(),
        None => vec![("", job.resources)],
    };
    let mut printed = 0;
    for (label, resources) in groups {
        let stacks = stacks(press, &Job { resources, ..job.clone() }, session);
        Delivery { press, fonts: job.fonts }.to_folder(&stacks, folder, label, session)?;
        printed += stacks.len();
        discard(stacks);
    }
    if printed > 0 {
        session.advise(press.plan.steps());
    }
    Ok(printed)
}

fn print_to_file(press: &Press, job: &Job, path: &Path, session: &mut Session) -> Outcome<usize> {
    let stacks = stacks(press, job, session);
    if !stacks.is_empty() {
        Delivery { press, fonts: job.fonts }.to_file(&stacks, path, session)?;
        session.advise(press.plan.steps());
    }
    let count = stacks.len();
    discard(stacks);
    Ok(count)
}

/// Empty where they cannot be printed, which has been reported.
fn stacks(press: &Press, job: &Job, session: &mut Session) -> Vec<Stack> {
    let bar = session.progress("T-cards", job.resources.len());
    let job = Job { progress: &|steps| bar.advance(steps), ..job.clone() };
    press.print(&job, &mut session.diagnostics).unwrap_or_default()
}

fn nothing_to_print(only: &[CardKind]) -> Diagnostic {
    let numbers: Vec<&str> = only.iter().map(|card| card.number()).collect();
    let reason = match only {
        [] => "the input has no resources".to_owned(),
        [CardKind::Header] => "no resource has an assignment or a location".to_owned(),
        _ => format!("no resource takes the {}", numbers.join(" or the ")),
    };
    Diagnostic::warning(format!("{reason}, so no cards are written"))
        .help("for cards to fill in by hand, add --blank")
}
