//! Filling other people's PDFs, and reading a filled-in check-in list back.
//!
//! Incident data goes through a field map, and a spreadsheet's rows go by their headers. Either
//! way the result is a list of [`Filing`]s, which a [`Filler`] writes.

mod allowance;
mod bind;
mod by_map;
mod check_in;
mod dates;
mod edition;
mod field;
mod filler;
mod locate;
mod map;
mod mapping;
mod recognize;
mod report;
mod rows;
mod starter;
mod totals;

use std::path::{Path, PathBuf};

use self::allowance::{Allowance, check_bytes};
use self::filler::{Batch, Filing, Filler, Instructions};
use self::recognize::recognize;
use self::rows::HeaderMatcher;
use super::{Contents, Output, Request};
use crate::base::{
    Action, Characters, Diagnostic, Diagnostics, Result, Spanned, World, all_of, excerpt,
    is_standard_stream,
};
use crate::graphics::pdf::import::{FieldMode, SourcePdf};
use crate::incident::resource_key;
use crate::input::{Source, Table, TableOptions};

pub use by_map::by_map;
pub(super) use check_in::read_check_in_list;
pub use field::{FillablePdf, FormField};
pub use map::FieldMap;
pub use mapping::Mapping;
pub use starter::{starter_map, starter_table};

pub struct FillOptions {
    /// A file, or a built-in map's name. Without one, the PDF has to be recognized.
    pub field_map: Option<PathBuf>,
    /// The inputs' headers are field names, even for a form that has a built-in map.
    pub by_name: bool,
    pub flatten: bool,
    /// Whether the pages without fields are kept. They are, unless the form has a built-in map.
    pub instructions: Option<bool>,
    pub split_by: Option<Spanned<String>>,
}

/// A PDF to fill, and its map if it has one.
pub struct FillJob<'a> {
    form: FillablePdf<'a>,
    options: FillOptions,
    /// Or why it has none, which matters only if the inputs are incident data.
    mapping: Result<Mapping>,
}

impl<'a> FillJob<'a> {
    pub fn new(
        world: &dyn World,
        source: &'a SourcePdf,
        options: FillOptions,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self> {
        let form = FillablePdf::new(source)?;
        diagnostics.extend(source.signature_warning());
        let mapping = match &options.field_map {
            None if options.by_name => recognize(source)
                .ok()
                .flatten()
                .map(Mapping::BuiltIn)
                .ok_or_else(|| needs_rows(source)),
            None => Mapping::find(&form, recognize(source)?),
            Some(name) => Ok(match Mapping::named(&form, &name.to_string_lossy()) {
                Some(mapping) => mapping?,
                None => Mapping::Own(Box::new(FieldMap::load(world, name, diagnostics)?)),
            }),
        };
        Ok(Self { form, options, mapping })
    }

    /// The map to fill it by, unless the inputs look more like rows of field values than like a
    /// roster. Standard input can be read only once, so it is taken for a roster.
    pub fn map_for(
        &self,
        world: &dyn World,
        paths: &[PathBuf],
        options: &TableOptions,
    ) -> Option<&FieldMap> {
        let matcher = HeaderMatcher::new(&self.form);
        let names_fields = |table: &Table| {
            let Some(headers) = matcher.headers(table) else { return false };
            let count = |is: &dyn Fn(&str) -> bool| headers.texts().filter(|it| is(it)).count();
            let keys = count(&|header| resource_key(header).is_some());
            let exact = count(&|header| self.form.named(header).is_some());
            let (loose, all) = (count(&|header| matcher.field(header).is_some()), count(&|_| true));
            let is_matched = matches!(self.mapping, Ok(Mapping::Matched(_)));
            (exact > keys && (!is_matched || exact * 2 >= all))
                || (loose > keys && loose * 2 > all)
                || (is_matched && exact == all)
        };
        let is_by_name = || {
            let first = paths.first().filter(|path| !is_standard_stream(path));
            let tables = first.and_then(|path| {
                self.tables(world, path, options, &mut Diagnostics::default()).ok()
            });
            self.options.by_name || tables.iter().flatten().any(names_fields)
        };
        self.map().filter(|_| self.options.field_map.is_some() || !is_by_name())
    }

    /// The spreadsheets whose headers are the PDF's field names.
    pub fn read_rows(
        &self,
        world: &dyn World,
        paths: &[PathBuf],
        options: &TableOptions,
        diagnostics: &mut Diagnostics,
    ) -> Result<Vec<Table>> {
        if paths.is_empty() {
            return Err(self.needs_map());
        }
        let tables =
            all_of(paths.iter().map(|path| self.tables(world, path, options, diagnostics)));
        Ok(tables?.into_iter().flatten().collect())
    }

    /// A copy for each row. It has no use for the request's incident.
    pub fn by_name(
        &self,
        request: &Request,
        tables: &[Table],
        diagnostics: &mut Diagnostics,
    ) -> Result<Output> {
        let is_known = matches!(self.mapping, Ok(Mapping::BuiltIn(_)));
        let (source, instructions) = (self.form.source, self.instructions(is_known));
        let (pages, split_by) = (instructions.pages(source), self.options.split_by.as_ref());
        let (matcher, allowance) = (HeaderMatcher::new(&self.form), self.allowance(request));
        let batches = matcher.batches(tables, &pages, split_by, allowance, diagnostics)?;
        let others = (0..source.pages().len()).filter(|page| !pages.contains(page));
        self.write(
            request,
            &self.title(self.map().filter(|_| is_known)),
            &batches,
            (instructions == Instructions::AtTheEnd).then(|| others.collect()),
            diagnostics,
        )
    }

    fn allowance(&self, request: &Request) -> Allowance<'a> {
        Allowance::new(self.form.source, request.options.copies.unwrap_or(1), self.options.flatten)
    }

    fn map(&self) -> Option<&FieldMap> {
        self.mapping.as_ref().ok().map(Mapping::map)
    }

    fn title(&self, map: Option<&FieldMap>) -> String {
        let stem = Path::new(&*self.form.source.span.file).file_stem().unwrap_or_default();
        let title = map.map(|map| map.title.clone()).filter(|title| !title.is_empty());
        title.unwrap_or_else(|| stem.to_string_lossy().into())
    }

    /// `is_known` where we know which pages are the form's own.
    fn instructions(&self, is_known: bool) -> Instructions {
        match (is_known, self.options.instructions) {
            (true, Some(true)) => Instructions::AtTheEnd,
            (false, None | Some(true)) => Instructions::InEachCopy,
            _ => Instructions::LeftOut,
        }
    }

    fn tables(
        &self,
        world: &dyn World,
        path: &Path,
        options: &TableOptions,
        diagnostics: &mut Diagnostics,
    ) -> Result<Vec<Table>> {
        let matcher = HeaderMatcher::new(&self.form);
        match Source::read(world, path, options.encoding, diagnostics)? {
            Source::Tables(file) => file.shown_with(options.short_dates).into_tables(
                &options.sheets,
                &|header| matcher.field(header).is_some(),
                diagnostics,
            ),
            Source::Document(_) | Source::Pdf(_) => Err(self.needs_map()),
        }
    }

    fn needs_map(&self) -> Diagnostic {
        self.mapping.as_ref().err().cloned().unwrap_or_else(|| needs_rows(self.form.source))
    }

    /// A PDF for each batch, which ends with the source's pages in `ending`.
    fn write(
        &self,
        request: &Request,
        title: &str,
        batches: &[Batch],
        ending: Option<Vec<usize>>,
        diagnostics: &mut Diagnostics,
    ) -> Result<Output> {
        let source = self.form.source;
        let mut characters = Characters::new();
        batches.iter().for_each(|batch| batch.note_characters(&mut characters, &source.span));
        characters.extend(source.characters());
        let fonts = request.fonts(&characters, diagnostics)?;
        let first = batches.first().and_then(|batch| batch.filings.first());
        diagnostics.extend(first.and_then(|first| replacement_note(first, source)));
        let (ending, copies) =
            (ending.as_deref().map(Filing::of_pages), request.options.copies.unwrap_or(1));
        let mode = if self.options.flatten { FieldMode::Flatten } else { FieldMode::Keep };
        let (mut output, mut sizes) = (Output::default(), Vec::new());
        for Batch { label, filings } in batches {
            let mut filler = Filler::new(source, &fonts, title, mode);
            let advance = (request.progress)("Filling", Some(copies * filings.len()));
            for filing in std::iter::repeat_n(filings, copies).flatten().chain(&ending) {
                filler.add(filing, diagnostics)?;
                advance(1);
            }
            let contents = Contents::pdf(title, filler.page_count());
            let bytes = filler.finish()?;
            sizes.push(bytes.len() as u64);
            check_bytes(&sizes, batches.len())?;
            output.add_pdf(label, bytes, contents);
        }
        Ok(output)
    }
}

fn needs_rows(source: &SourcePdf) -> Diagnostic {
    let action = Action::Starter { pdf: source.span.to_string(), file: "rows.csv" };
    let error = error!("this PDF needs a field map or a spreadsheet of its field names");
    error.at(&source.span).offer("start the spreadsheet", action)
}

fn replacement_note(filing: &Filing, source: &SourcePdf) -> Option<Diagnostic> {
    let name = excerpt(filing.replaced(source).first()?);
    let message =
        format!("fields such as \"{name}\" already hold text, which the new PDF replaces");
    let help =
        "start from a blank copy; to keep a filled-in 211's entries, give it as an input too";
    Some(Diagnostic::note(message).at(&source.span).help(help))
}
