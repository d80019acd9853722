//! `icsforms packet`.

use super::Session;
use super::flags::{OutputArgs, PageArgs, one_of, output_default};
use super::inputs::InputArgs;
use super::selection::SelectArgs;
use super::session::OutputTarget;
use crate::base::Result;
use crate::documents::packet::{self, PacketOptions, PacketSides, StandardContents};

const EXAMPLES: &str = "\
The incident file lists the contents under `packet:`. Without that, the packet holds every form
that the data supports.

Examples:
  icsforms packet incident.yaml -o packet.pdf
  icsforms packet incident.xlsx --contents iap --period 2
  icsforms packet incident.yaml --draft --no-cover
  icsforms packet incident.yaml --sides duplex --portrait --copies 40";

/// Print the cover, forms and attachments as one numbered document
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("paths", |inputs| inputs.required(true)))]
#[command(mut_arg("output", output_default("packet.pdf")))]
pub struct PacketCommand {
    #[command(flatten)]
    inputs: InputArgs,
    /// A standard set of parts, in place of the incident file's
    #[arg(long, value_name = "SET", ignore_case = true, value_parser = one_of::<StandardContents>())]
    contents: Option<StandardContents>,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    binding: BindingArgs,
    #[command(flatten)]
    pages: PageArgs,
    #[command(flatten)]
    select: SelectArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Pages")]
struct BindingArgs {
    /// With duplex, each part starts on the front of a sheet [default: single]
    #[arg(long, ignore_case = true, value_parser = one_of::<PacketSides>())]
    sides: Option<PacketSides>,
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

pub fn run(args: &PacketCommand, session: &mut Session) -> Result<()> {
    let BindingArgs { sides, portrait, draft, no_cover } = args.binding;
    let target = OutputTarget::File(args.output.file("packet.pdf", session));
    let options = PacketOptions { sides, portrait, draft, no_cover, contents: args.contents };
    let pages = args.pages.options();
    session.print(&args.inputs, &args.select, &pages, &target, |request, diagnostics| {
        packet::print(request, options, diagnostics)
    })
}
