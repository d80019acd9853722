//! `icsforms render`.

use std::ops::RangeInclusive;
use std::path::Path;

use super::cards::{self, CardArgs};
use super::document::{self, Document, Order};
use super::inputs::InputArgs;
use super::report::counted;
use super::{Folder, OutputArgs, PageArgs, SelectArgs, Session, SplitArgs, forms};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome};
use crate::input;
use crate::print::Job;
use crate::select::{Group, Subject};
use crate::template::Template;

const EXAMPLES: &str = "\
Examples:
  icsforms render 211 roster.csv -o check-in.pdf
  icsforms render 211 incident.yaml --blank --copies 10
  icsforms render 211 incident.yaml --split-by card -o lists
  icsforms render 201 incident.yaml --pages 1-2
  icsforms render 221 incident.yaml --only E-5
  icsforms render mine.yaml incident.yaml";

const ROSTER_EXTENSIONS: [&str; 7] = ["csv", "tsv", "xlsx", "xls", "ods", "xml", "pdf"];

/// Print one form, which is blank if there is no INPUT
#[derive(clap::Args, Clone)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A name that `icsforms forms` lists, such as 211, or a template file
    form: String,
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    select: SelectArgs,
    #[command(flatten)]
    split: SplitArgs,
    #[command(flatten)]
    page: PageArgs,
    /// These pages of the form, with their continuations, such as 1-2
    #[arg(long, value_name = "RANGE", value_delimiter = ',', value_parser = page_range)]
    #[arg(help_heading = "Pages")]
    pages: Vec<RangeInclusive<usize>>,
    /// Print each sheet's remarks on its back, for two-sided printing
    #[arg(long, help_heading = "Pages")]
    remarks_on_back: bool,
    #[command(flatten)]
    cards: CardArgs,
}

/// An open end, as in `3-`, is `usize::MAX`.
fn page_range(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let number = |text: &str| text.trim().parse::<usize>().ok().filter(|number| *number > 0);
    match (number(first), if last.is_empty() { Some(usize::MAX) } else { number(last) }) {
        (Some(first), Some(last)) if first <= last => Ok(first..=last),
        _ => Err("write pages and ranges from 1, such as 1-2 or 1,4"),
    }
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    refuse_data_as_form(&args.form)?;
    if forms::names_all_cards(&args.form) && !Path::new(&args.form).is_file() {
        args.check_for_cards().map_err(|error| session.misuse(error))?;
        return cards::run(&args.for_cards(), session);
    }
    let template = Template::find(&args.form, Path::new(""), &mut session.diagnostics);
    if let Some(template) = &template {
        args.check_against(template).map_err(|error| session.misuse(error))?;
        if template.is_card {
            return cards::render(&args.form, template, args.for_cards(), session);
        }
        session.protect(&template.files);
    }
    let (Some(template), Some(incident)) = (template, args.inputs.load(session)) else {
        return Ok(());
    };
    template.check_extra(&incident, &mut session.diagnostics);

    let splits = args.split.field.is_some();
    let path = match splits {
        true => args.output.path(&template.file, session),
        false => args.output.file(&format!("{}.pdf", template.file), session),
    };
    let mut folder = splits.then(|| Folder::new(&path)).transpose()?;
    let subject = Subject::of(&template);
    let Some(chosen) = args.select.choose_into(folder.as_ref(), &incident, subject, session) else {
        return Ok(());
    };
    let characters = document::characters(&incident, [&template]);
    let fonts = args.page.fonts(&characters, session);
    if session.has_failed() {
        return Ok(());
    }
    let bar = session.count_pages();
    let job = Job {
        resources: &chosen.resources,
        backs: args.remarks_on_back,
        pages: args.page_numbers(&template),
        progress: &|steps| bar.advance(steps),
        ..document::job(&incident, &fonts, &args.page)
    };
    let Some(folder) = &mut folder else {
        return print(&template, &job, Order::new(&args.page), &path, session);
    };
    let Some(groups) = args.split.groups(&chosen.resources, session) else { return Ok(()) };
    if groups.is_empty() {
        return Err(
            Diagnostic::error("there are no resources to split").help("give a roster as INPUT")
        );
    }
    print_groups(&template, &job, &groups, Order::new(&args.page), folder, session)?;
    session.close_folder(folder, (!args.page.blank).then_some(&chosen));
    Ok(())
}

fn print(
    template: &Template,
    job: &Job,
    order: Order,
    path: &Path,
    session: &mut Session,
) -> Outcome<()> {
    let document = Document::print(template, job, order)?.ok_or_else(|| {
        Diagnostic::error(format!("the {} has no such page with this data", template.name))
            .help("a page with `when` or `unless` is printed only where its condition holds")
    })?;
    document.write(path, session)
}

fn print_groups(
    template: &Template,
    job: &Job,
    groups: &[Group],
    order: Order,
    folder: &mut Folder,
    session: &mut Session,
) -> Outcome<()> {
    for group in groups {
        let stock = group.card.map(|card| (card, card.color()));
        let (name, label) = match &stock {
            Some((card, color)) => {
                (format!("{} {color}", card.name()), format!("{} ({color} paper)", card.title()))
            }
            None => (group.label.clone(), group.label.clone()),
        };
        let given = job.given.clone().with("selection", label.as_str());
        let job = Job { resources: &group.resources, given, ..job.clone() };
        let paper_color = stock.as_ref().map(|(_, color)| &**color);
        let order = Order { label: Some(&label), paper_color, ..order };
        print(template, &job, order, &folder.pdf(&format!("{} {name}", template.file)), session)?;
    }
    Ok(())
}

/// `render roster.csv` lacks its form, and a template's errors would not say so.
fn refuse_data_as_form(form: &str) -> Outcome<()> {
    let path = Path::new(form);
    let is_roster = input::has_extension(path, &ROSTER_EXTENSIONS);
    let is_incident = || {
        let text = input::read_text(path).ok()?;
        let top = input::parse_yaml(&text, &input::place_of(path), &mut Diagnostics::default())?;
        Some(["incident", "resources"].iter().any(|key| top.get(key).is_some()))
    };
    if is_roster || path.is_file() && is_incident() == Some(true) {
        return Err(Diagnostic::error(format!("\"{form}\" is data, where a form should be named"))
            .help(format!("name the form first, such as: icsforms render 211 {form}")));
    }
    Ok(())
}

impl Args {
    fn for_cards(&self) -> cards::Args {
        let Self { inputs, output, select, split, page, cards, .. } = self.clone();
        cards::Args { inputs, output, select, split, page, cards, only: Vec::new() }
    }

    fn check_for_cards(&self) -> Outcome<()> {
        if self.remarks_on_back || !self.pages.is_empty() {
            return Err(Diagnostic::error("--pages and --remarks-on-back do not apply to a card")
                .help("see --sides in: icsforms cards --help"));
        }
        Ok(())
    }

    fn check_against(&self, template: &Template) -> Outcome<()> {
        let name = &template.name;
        let count = template.pages.len();
        let named = self.pages.iter().flat_map(|range| [*range.start(), *range.end()]);
        if template.is_card {
            self.check_for_cards()
        } else if self.cards != CardArgs::default() {
            Err(Diagnostic::error(format!("the flags for T-cards do not apply to the {name}"))
                .help("leave them out; icsforms render --help lists them under T-cards"))
        } else if self.remarks_on_back && !template.has_backs() {
            Err(Diagnostic::error(format!("the {name} has nothing to print on its back"))
                .help("leave out --remarks-on-back, which is for the 211"))
        } else if let Some(page) =
            named.filter(|page| *page != usize::MAX).find(|page| *page > count)
        {
            Err(Diagnostic::error(format!(
                "the {name} has {}, and no page {page}",
                counted(count, "page")
            ))
            .help("--pages counts the form's own pages; each brings its continuations"))
        } else {
            Ok(())
        }
    }

    fn page_numbers(&self, template: &Template) -> Option<Vec<usize>> {
        let is_wanted = |number: &usize| self.pages.iter().any(|range| range.contains(number));
        (!self.pages.is_empty()).then(|| (1..=template.pages.len()).filter(is_wanted).collect())
    }
}
