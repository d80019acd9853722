//! Filling from spreadsheets whose headers are the PDF's field names.

use std::path::Path;

use super::{Job, Work};
use crate::cli::Session;
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome};
use crate::fill::Rows;
use crate::incident::resource_key;
use crate::input::{self, STANDARD_INPUT, Table};

/// Whether the inputs look more like rows of field values than like a roster. Standard input can
/// be read only once, so it is a roster unless `--by-name` says otherwise.
pub fn is_meant(job: &Job) -> bool {
    let rows = Rows::new(job.form);
    let paths = job.args.inputs.paths();
    let first =
        paths.first().filter(|path| *path != Path::new(STANDARD_INPUT) && !is_document(path));
    let tables = first.and_then(|path| read(job, &rows, path, &mut Diagnostics::default()));
    let names_fields = |table: &Table| {
        let Some(headers) = rows.headers(table) else { return false };
        let fields = headers.texts().filter_map(|header| job.form.named(header));
        fields.count() > headers.texts().filter_map(resource_key).count()
    };
    job.args.by_name || tables.iter().flatten().any(names_fields)
}

pub fn plan(job: &Job, session: &mut Session) -> Outcome<Option<Work>> {
    let (args, source) = (job.args, job.form.source);
    let paths = args.inputs.paths();
    if paths.is_empty() || paths.iter().any(|path| is_document(path)) {
        let pdf = &source.place;
        let error =
            Diagnostic::error("this PDF needs a field map or a spreadsheet of its field names");
        return Err(error.at(pdf).help(format!(
            "FEMA's 201, 202, 211, 219 and 221 need neither; for this one, start with \
             `icsforms fields \"{pdf}\" -o map.yaml` and --field-map, or with `-o rows.csv`"
        )));
    }
    if args.blank || args.select.is_given() || args.inputs.changes_data() {
        let error =
            Diagnostic::error("a spreadsheet of field names has no resources to choose or change");
        let help = "leave out flags such as --only, --where, --set and --blank, or use --field-map";
        return Err(session.misuse(error.help(help)));
    }
    session.protect(&paths);
    let rows = Rows::new(job.form);
    let tables = paths.iter().filter_map(|path| read(job, &rows, path, &mut session.diagnostics));
    let tables: Vec<Table> = tables.flatten().collect();
    let (pages, split_by) = (job.instructions.pages(source), args.split.field.as_deref());
    let batches = rows.batches(&tables, &pages, split_by, &mut session.diagnostics)?;
    let instruction_pages =
        (0..source.pages().len()).filter(|page| !pages.contains(page)).collect();
    Ok(Some(Work { batches, instruction_pages, chosen: None }))
}

fn is_document(path: &Path) -> bool {
    input::has_extension(path, &input::DOCUMENT_EXTENSIONS) || input::has_extension(path, &["pdf"])
}

fn read(job: &Job, rows: &Rows, path: &Path, diagnostics: &mut Diagnostics) -> Option<Vec<Table>> {
    let is_known = |header: &str| rows.field(header).is_some();
    input::read_table(path, &job.args.inputs.table_options(), &is_known, diagnostics)
}
