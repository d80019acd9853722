//! `icsforms fill`.

use std::path::PathBuf;

use super::Session;
use super::flags::{OutputArgs, copies, output_default};
use super::inputs::InputArgs;
use super::selection::{SelectArgs, SplitArgs};
use crate::base::{Result, is_pdf};
use crate::documents::PageOptions;
use crate::documents::fill::{self, FillJob, FillOptions};
use crate::graphics::pdf::import::SourcePdf;

const EXAMPLES: &str = "\
Examples:
  icsforms fill ics-211.pdf incident.yaml -o check-in.pdf
  icsforms fill ics-221.pdf incident.yaml --only E-5 --flatten
  icsforms fill agency.pdf rows.xlsx --split-by Name -o out    headers are the PDF's field names
  icsforms fill agency.pdf incident.yaml --field-map map.yaml";

/// Fill somebody else's fillable PDF
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("output", output_default("BLANK-filled.pdf")))]
pub struct FillCommand {
    /// Any agency's edition of an ICS form, or any other fillable PDF. It is never changed
    #[arg(value_name = "BLANK.pdf")]
    pdf: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
    /// What goes into which field: a YAML file, or a form's number such as 211
    #[arg(long, value_name = "FILE")]
    field_map: Option<PathBuf>,
    /// Take INPUT's headers as field names, even for a form that is recognized
    #[arg(long, conflicts_with = "field_map")]
    by_name: bool,
    /// Make the values part of the page, so that they cannot be edited
    #[arg(long)]
    flatten: bool,
    /// Fill the header and leave the rest to be typed or written in
    #[arg(long, conflicts_with_all = ["by_name", "field"])]
    blank: bool,
    /// Collated copies, each with fields of its own
    #[arg(long, value_name = "N", default_value_t = 1, hide_default_value = true)]
    #[arg(value_parser = copies())]
    copies: usize,
    /// Keep the pages without fields of an ICS form, once at the end
    #[arg(long)]
    instructions: bool,
    /// Leave out the pages without fields of any other PDF
    #[arg(long, conflicts_with = "instructions")]
    no_instructions: bool,
    /// A font for characters that the built-in one lacks; repeatable
    #[arg(long = "font", value_name = "FILE")]
    fonts: Vec<PathBuf>,
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    select: SelectArgs,
    #[command(flatten)]
    split: SplitArgs,
}

pub fn run(args: &FillCommand, session: &mut Session) -> Result<()> {
    let (world, paths, tables) = (session.disk, args.inputs.paths(), args.inputs.options().tables);
    let is_swapped = !is_pdf(&args.pdf) && paths.iter().any(|path| is_pdf(path));
    let help = "name the form first, and then the data: icsforms fill BLANK.pdf INPUT";
    let source = SourcePdf::open(world, &args.pdf, &mut session.diagnostics)
        .map_err(|flaw| if is_swapped { flaw.help(help) } else { flaw })?;
    let options = FillOptions {
        field_map: args.field_map.clone(),
        by_name: args.by_name,
        flatten: args.flatten,
        instructions: (args.instructions || args.no_instructions).then_some(args.instructions),
        split_by: args.split.field(),
    };
    let job = FillJob::new(world, &source, options, &mut session.diagnostics)?;
    let name = format!("{}-filled", args.pdf.file_stem().unwrap_or_default().to_string_lossy());
    let target = args.split.target(&args.output, &name, session)?;
    let options = PageOptions {
        blank: args.blank,
        copies: Some(args.copies),
        fonts: args.fonts.clone(),
        ..PageOptions::default()
    };
    if let Some(map) = job.map_for(world, &paths, &tables) {
        let (inputs, select) = (&args.inputs, &args.select);
        return session.print(inputs, select, &options, &target, |request, diagnostics| {
            fill::by_map(&job, map, request, diagnostics)
        });
    }
    let rows = job.read_rows(world, &paths, &tables, &mut session.diagnostics)?;
    if args.blank || args.select.is_given() || args.inputs.changes_data() {
        let error = error!("a spreadsheet of field names has no resources to choose or change");
        let help = "leave out flags such as --only, --where, --set and --blank, or use --field-map";
        return Err(session.misuse(error.help(help)));
    }
    session.print(&InputArgs::default(), &args.select, &options, &target, |request, diagnostics| {
        job.by_name(request, &rows, diagnostics)
    })
}
