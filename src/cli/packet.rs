//! `icsforms packet`.

use std::path::Path;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::inputs::InputArgs;
use super::{Contents, OutputArgs, PageArgs, SelectArgs, Session};
use crate::diagnostic::Outcome;
use crate::incident::Incident;
use crate::packet::{Packet, Printing, Sides, Sources};
use crate::select::Selection;

pub const FILE_NAME: &str = "packet.pdf";

const EXAMPLES: &str = "\
The incident file lists the contents under `packet:`. Without that, the packet holds every form
that the data supports.

Examples:
  icsforms packet incident.yaml -o packet.pdf
  icsforms packet incident.yaml --draft --no-cover
  icsforms packet incident.yaml --sides duplex --portrait --copies 40";

/// Print the cover, forms and attachments as one numbered document
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("paths", |inputs| inputs.required(true)))]
pub struct Args {
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    binding: BindingArgs,
    #[command(flatten)]
    pages: PageArgs,
    #[command(flatten)]
    select: SelectArgs,
}

#[derive(clap::Args, Default)]
#[command(next_help_heading = "Pages")]
pub struct BindingArgs {
    /// With duplex, each part starts on the front of a sheet [default: single]
    #[arg(long, ignore_case = true)]
    sides: Option<Sides>,
    /// Turn landscape pages to portrait, for stapling
    #[arg(long)]
    portrait: bool,
    /// Mark every page as a draft
    #[arg(long)]
    draft: bool,
    /// Leave the cover off, as when the ICS 202 serves for one
    #[arg(long)]
    no_cover: bool,
}

impl ValueEnum for Sides {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Single, Self::Duplex]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, _) = Self::NAMES.into_iter().find(|(_, sides)| sides == self)?;
        Some(PossibleValue::new(name))
    }
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    let Some(incident) = args.inputs.load(session) else { return Ok(()) };
    let Some(selection) = args.select.selection(&incident, session) else { return Ok(()) };
    let path = args.output.file(FILE_NAME, session);
    stage(&incident, &selection, &args.pages, &args.binding, &path, session)
}

/// Prints the packet to `path`. The flags win over what the incident file says.
pub fn stage(
    incident: &Incident,
    selection: &Selection,
    pages: &PageArgs,
    binding: &BindingArgs,
    path: &Path,
    session: &mut Session,
) -> Outcome<()> {
    let overrides = |printing: &mut Printing| {
        *printing = Printing {
            has_cover: printing.has_cover && !binding.no_cover,
            paper: pages.paper.unwrap_or(printing.paper),
            sides: binding.sides.unwrap_or(printing.sides),
            copies: pages.copies.unwrap_or(printing.copies),
            portrait: printing.portrait || binding.portrait,
            draft: printing.draft || binding.draft,
            blank: pages.blank,
            fillable: printing.fillable || pages.fillable,
        };
    };
    let Some(packet) = Packet::read(incident, overrides, &mut session.diagnostics) else {
        return Ok(());
    };
    session.protect(&packet.files);
    let fonts = pages.fonts(&packet.characters, session);
    let sources = Sources { incident, selection, fonts: &fonts };
    let Some(printed) = packet.print(sources, &mut session.diagnostics) else { return Ok(()) };
    session.report("contents", &printed.contents);
    let contents = Contents::pdf(&packet.title, printed.pages)
        .sheets(printed.sheets)
        .print_on(stock(&printed.papers, packet.printing.sides));
    session.write(path, &printed.bytes, contents)
}

/// Such as "letter and tabloid paper, both sides".
fn stock(papers: &[String], sides: Sides) -> String {
    let papers = match papers {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => papers.concat(),
    };
    let sides = if sides == Sides::Duplex { ", both sides" } else { "" };
    format!("{papers} paper{sides}")
}
