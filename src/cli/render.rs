//! `icsforms render`.

use std::path::Path;

use super::Session;
use super::cards::{self, CardArgs};
use super::flags::{OutputArgs, PageArgs, output_default, parser};
use super::inputs::InputArgs;
use super::selection::{SelectArgs, SplitArgs};
use crate::base::{Diagnostics, PageRanges, Result, Span, World, all_of, has_extension};
use crate::documents::cards::names_all_cards;
use crate::documents::form::{self, RenderOptions};
use crate::incident::schema::FileFields;
use crate::input;
use crate::template::{self, Template};

const EXAMPLES: &str = "\
Examples:
  icsforms render 211 roster.csv -o check-in.pdf
  icsforms render 211 incident.yaml --blank --copies 10
  icsforms render 211 incident.yaml --split-by card -o lists
  icsforms render 201 incident.yaml --pages 1-2
  icsforms render 221 incident.yaml --only E-5
  icsforms render mine.yaml incident.yaml";

/// Print one form, which is blank if there is no INPUT
#[derive(clap::Args, Clone)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("output", output_default("named for the form")))]
pub struct RenderCommand {
    /// A name that `icsforms forms` lists, such as 211, or a template file
    #[arg(value_parser = super::flags::name_or_path)]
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
    #[arg(long, value_name = "RANGE", value_parser = parser(PageRanges::parse))]
    #[arg(help_heading = "Pages")]
    pages: Vec<PageRanges>,
    /// Print each sheet's remarks on its back, for two-sided printing
    #[arg(long, help_heading = "Pages")]
    remarks_on_back: bool,
    #[command(flatten)]
    cards: CardArgs,
}

pub fn run(args: &RenderCommand, session: &mut Session) -> Result<()> {
    refuse_data_as_form(session.disk, &args.form)?;
    if names_all_cards(&args.form) && !Path::new(&args.form).is_file() {
        args.check_for_cards().map_err(|error| session.misuse(error))?;
        return cards::run(&args.for_cards(), session);
    }
    let template =
        template::find(session.disk, &args.form, Path::new(""), &mut session.diagnostics)?;
    let options = args.options_for(&template).map_err(|error| session.misuse(error))?;
    if template.is_card {
        return cards::render(&args.form, &template, args.for_cards(), session);
    }
    let target = args.split.target(&args.output, &template.file, session)?;
    let pages = args.page.options();
    session.print(&args.inputs, &args.select, &pages, &target, |request, diagnostics| {
        form::render(request, &template, options, diagnostics)
    })
}

/// `render roster.csv` lacks its form, and a template's errors would not say so.
fn refuse_data_as_form(world: &dyn World, form: &str) -> Result<()> {
    let path = Path::new(form);
    let is_roster = has_extension(path, &input::TABLE_EXTENSIONS);
    let is_incident = || {
        let text = input::read_text(world, path).ok()?;
        let top =
            input::parse_yaml(&text, &Span::of_path(path), &mut Diagnostics::default()).ok()?;
        Some([FileFields::INCIDENT, FileFields::RESOURCES].iter().any(|key| top.get(key).is_some()))
    };
    if is_roster || path.is_file() && is_incident() == Some(true) {
        return Err(error!("\"{form}\" is data, where a form should be named")
            .help(format!("name the form first, such as: icsforms render 211 {form}")));
    }
    Ok(())
}

impl RenderCommand {
    fn for_cards(&self) -> cards::CardsCommand {
        let Self { inputs, output, select, split, page, cards, .. } = self.clone();
        cards::CardsCommand { inputs, output, select, split, page, cards, only: Vec::new() }
    }

    fn check_for_cards(&self) -> Result<()> {
        if self.remarks_on_back || !self.pages.is_empty() {
            return Err(error!("--pages and --remarks-on-back do not apply to a card")
                .help("see --sides in: icsforms cards --help"));
        }
        Ok(())
    }

    fn options_for(&self, template: &Template) -> Result<RenderOptions> {
        let name = format!("the {}", template.name);
        if template.is_card {
            self.check_for_cards()?;
        } else if self.cards != CardArgs::default() {
            return Err(error!("the flags for T-cards do not apply to {name}")
                .help("leave them out; icsforms render --help lists them under T-cards"));
        } else if self.remarks_on_back && !template.has_backs() {
            return Err(error!("{name} has nothing to print on its back")
                .help("leave out --remarks-on-back, which is for the 211"));
        }
        let help = "--pages counts the form's own pages; each brings its continuations";
        let pages =
            all_of(self.pages.iter().map(|ranges| ranges.among(template.pages.len(), &name)));
        let pages =
            Some(pages.map_err(|error| error.help(help))?.concat()).filter(|it| !it.is_empty());
        Ok(RenderOptions { pages, backs: self.remarks_on_back, split_by: self.split.field() })
    }
}
