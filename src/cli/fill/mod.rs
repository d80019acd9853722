//! `icsforms fill`.

mod by_map;
mod by_name;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::builder::RangedU64ValueParser;

use super::flags::MOST_COPIES;
use super::inputs::InputArgs;
use super::{Contents, Folder, OutputArgs, SelectArgs, Session, SplitArgs};
use crate::diagnostic::{Diagnostic, Outcome, Place, excerpt};
use crate::fill::{self, Batch, FieldMap, Filing, Filler, Form, Instructions};
use crate::input::has_extension;
use crate::pdf::outside::{Fields, Source};
use crate::select::Chosen;
use crate::text::Fonts;

const EXAMPLES: &str = "\
Examples:
  icsforms fill ics-211.pdf incident.yaml -o check-in.pdf
  icsforms fill ics-221.pdf incident.yaml --only E-5 --flatten
  icsforms fill agency.pdf rows.xlsx --split-by Name -o out    headers are the PDF's field names
  icsforms fill agency.pdf incident.yaml --field-map map.yaml";

/// Each takes some kilobytes of memory until its file is written.
const MOST_COPIED_FIELDS: usize = 200_000;

/// Fill somebody else's fillable PDF
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form: FEMA's 201, 202, 211, 219 or 221, or any other fillable PDF. It is never changed
    #[arg(value_name = "BLANK.pdf")]
    pdf: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
    /// What goes into which field: a YAML file, or a built-in map such as 211
    #[arg(long, value_name = "FILE")]
    field_map: Option<PathBuf>,
    /// Take INPUT's headers as field names, even for a form that has a built-in map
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
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=MOST_COPIES))]
    copies: usize,
    /// Keep the pages without fields of a FEMA form, once at the end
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

/// What a run has decided to write.
struct Work {
    batches: Vec<Batch>,
    /// The pages that `--instructions` adds to each PDF.
    instruction_pages: Vec<usize>,
    /// For the record of what has been printed, where the batches are made of resources.
    chosen: Option<Chosen>,
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    session.protect([&args.pdf].into_iter().chain(&args.field_map).chain(&args.fonts));
    let source = args.open(session)?;
    let form = Form::new(&source)?;
    session.diagnostics.extend(source.signature_warning());

    let loaded;
    let map = match &args.field_map {
        None if args.by_name => fill::recognize(&source).ok().flatten(),
        None => fill::recognize(&source)?,
        Some(name) if let Some(map) = FieldMap::built_in_named(&name.to_string_lossy()) => {
            Some(map)
        }
        Some(path) => {
            let Some(map) = FieldMap::load(path, &mut session.diagnostics) else { return Ok(()) };
            loaded = map;
            Some(&loaded)
        }
    };
    let stem = args.pdf.file_stem().unwrap_or_default().to_string_lossy();
    let title = map.map(|map| map.title.as_str()).filter(|title| !title.is_empty());
    let job = Job {
        args,
        form: &form,
        title: title.unwrap_or(&stem),
        instructions: args.instructions(map),
    };
    let target = args.target(&stem, session)?;
    let work = match map {
        Some(map) if args.field_map.is_some() || !by_name::is_meant(&job) => {
            by_map::plan(&job, map, target.folder(), session)?
        }
        _ => by_name::plan(&job, session)?,
    };
    match work {
        Some(work) if !session.has_failed() => job.write(work, target, session),
        _ => Ok(()),
    }
}

enum Target {
    File(PathBuf),
    Folder(Folder),
}

impl Target {
    fn folder(&self) -> Option<&Folder> {
        match self {
            Self::File(_) => None,
            Self::Folder(folder) => Some(folder),
        }
    }
}

impl Args {
    fn open(&self, session: &mut Session) -> Outcome<Source> {
        let is_pdf = |path: &PathBuf| has_extension(path, &["pdf"]);
        let is_swapped = !is_pdf(&self.pdf) && self.inputs.paths().iter().any(is_pdf);
        let help = "name the form first, and then the data: icsforms fill BLANK.pdf INPUT";
        let opened = Source::open(&self.pdf, &mut session.diagnostics);
        opened.map_err(|flaw| if is_swapped { flaw.help(help) } else { flaw })
    }

    fn instructions(&self, map: Option<&FieldMap>) -> Instructions {
        match map.is_some_and(|map| map.is_built_in) {
            true if self.instructions => Instructions::AtTheEnd,
            false if !self.no_instructions => Instructions::InEachCopy,
            _ => Instructions::LeftOut,
        }
    }

    fn target(&self, stem: &str, session: &mut Session) -> Outcome<Target> {
        let name = format!("{stem}-filled");
        Ok(match self.split.field {
            Some(_) => Target::Folder(Folder::new(&self.output.path(name, session))?),
            None => Target::File(self.output.file(&format!("{name}.pdf"), session)),
        })
    }
}

struct Job<'a> {
    args: &'a Args,
    form: &'a Form<'a>,
    title: &'a str,
    instructions: Instructions,
}

impl Job<'_> {
    fn write(&self, work: Work, mut target: Target, session: &mut Session) -> Outcome<()> {
        let source = self.form.source;
        let mut characters = BTreeMap::new();
        work.batches.iter().for_each(|batch| batch.note_characters(&mut characters, &source.place));
        characters.extend(source.characters());
        let fonts = Fonts::covering(&characters, &self.args.fonts, &mut session.diagnostics);
        if let Some(first) = work.batches.first().and_then(|batch| batch.filings.first()) {
            session.diagnostics.extend(replacement_note(first, source));
        }
        let ending = (self.instructions == Instructions::AtTheEnd)
            .then(|| Filing::of_pages(&work.instruction_pages));
        for batch in &work.batches {
            let path = match &mut target {
                Target::File(path) => path.clone(),
                Target::Folder(folder) => folder.pdf(&batch.label),
            };
            self.write_pdf(&self.copies(batch)?, ending.as_ref(), &fonts, &path, session)?;
        }
        if let Target::Folder(folder) = &target {
            session.close_folder(folder, &work.chosen);
        }
        Ok(())
    }

    fn copies<'b>(&self, batch: &'b Batch) -> Outcome<Vec<&'b Filing>> {
        let (copies, pages) = (self.args.copies, self.form.source.pages());
        let sheets = batch.filings.iter().flat_map(|filing| &filing.sheets);
        let fields: usize = sheets.map(|sheet| pages[sheet.page].widgets.len()).sum();
        if copies > 1 && copies * fields > MOST_COPIED_FIELDS {
            let message = format!(
                "{copies} copies of {fields} fields pass the limit of {MOST_COPIED_FIELDS} fields"
            );
            let help = "ask for fewer, or let the printer make the copies";
            return Err(Diagnostic::error(message).at(&Place::file("--copies")).help(help));
        }
        Ok(std::iter::repeat_n(&batch.filings, copies).flatten().collect())
    }

    fn write_pdf(
        &self,
        filings: &[&Filing],
        ending: Option<&Filing>,
        fonts: &Fonts,
        path: &Path,
        session: &mut Session,
    ) -> Outcome<()> {
        let source = self.form.source;
        let fields = if self.args.flatten { Fields::Flatten } else { Fields::Keep };
        let mut filler = Filler::new(source, fonts, self.title, fields);
        let progress = session.progress("Filling", filings.len());
        for filing in filings.iter().copied().chain(ending) {
            filler.add(filing, &mut session.diagnostics)?;
            progress.advance(1);
        }
        let contents = Contents::pdf(self.title, filler.page_count());
        session.write(path, &filler.finish()?, contents)
    }
}

fn replacement_note(filing: &Filing, source: &Source) -> Option<Diagnostic> {
    let name = excerpt(filing.replaced(source).first()?);
    let message =
        format!("fields such as \"{name}\" already hold text, which the new PDF replaces");
    let help =
        "start from a blank copy; to keep a filled-in 211's entries, give it as an INPUT too";
    Some(Diagnostic::note(message).at(&source.place).help(help))
}
