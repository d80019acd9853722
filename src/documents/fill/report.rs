//! What a run says of how far a PDF could be filled.

use rustc_hash::FxHashSet;

use super::Mapping;
use super::field::{Answer, Spot};
use super::filler::Batch;
use super::locate::Located;
use super::map::{Target, TargetContent};
use super::recognize::Matched;
use crate::base::{Action, Diagnostic, counted, excerpt, some_of};
use crate::graphics::pdf::import::SourcePdf;

/// How many fields were filled, and which were matched with nothing. The user's own map needs none.
pub fn tally(
    mapping: &Mapping,
    matched: &Matched,
    batches: &[Batch],
    source: &SourcePdf,
) -> Vec<Diagnostic> {
    let (fields, how) = match mapping {
        Mapping::Matched(edition) => {
            let fields = edition.fields.iter().map(|it| (it.spot, &*it.caption));
            (fields.collect(), "were matched by their captions")
        }
        Mapping::BuiltIn(_) => (fields_on(&matched.pages, source), "are in its built-in map"),
        Mapping::Own(_) => return Vec::new(),
    };
    let sheets = batches.iter().flat_map(|batch| &batch.filings).flat_map(|it| &it.sheets);
    let answers = sheets.flat_map(|sheet| sheet.values.values()).map(|given| &given.answer);
    let filled = answers.filter(|answer| match answer {
        Answer::Text(text) => !text.is_empty(),
        Answer::Tick(is_ticked) => *is_ticked,
        Answer::Picture(_) => true,
    });
    let cells = matched.sections.iter().flat_map(Located::all_cells);
    let bound: FxHashSet<&Spot> = cells.flat_map(|cell| &cell.spots).collect();
    let left: Vec<_> = fields.iter().filter(|(spot, _)| !bound.contains(spot)).collect();
    let (all, title) = (fields.len(), &matched.map.title);
    let message = format!(
        "{} of the {} of this {title} {how}, and {} filled in",
        all - left.len(),
        counted(all, "field"),
        counted(filled.count(), "value"),
    );
    let mut notes = vec![Diagnostic::note(message).at(&source.span)];
    if !left.is_empty() {
        let name = |Spot { page, widget }| source.pages()[page].widgets[widget].name.as_str();
        let captions =
            left.iter().map(|(spot, text)| if text.is_empty() { name(*spot) } else { *text });
        let action = Action::Starter { pdf: source.span.to_string(), file: "map.yaml" };
        let note =
            note!("these are left empty: {}", once_each(captions.map(quoted))).at(&source.span);
        notes.push(match mapping {
            Mapping::Matched(_) => note.offer("write them in, or add them to its map", action),
            _ => note.help("write them in"),
        });
    }
    notes
}

/// Those that take a value, each with its tip.
fn fields_on<'a>(pages: &[usize], source: &'a SourcePdf) -> Vec<(Spot, &'a str)> {
    let on_page = |&page: &usize| {
        let widgets = source.pages()[page].widgets.iter().enumerate();
        let fillable = widgets.filter(|(_, it)| it.kind.takes_a_value() && it.is_seen());
        fillable.map(move |(widget, it)| (Spot { page, widget }, it.label.as_deref().unwrap_or("")))
    };
    pages.iter().flat_map(on_page).collect()
}

/// For the values that the data has and the PDF has no field for, each with a sample.
pub fn unplaced(missed: &[(&Target, String)], source: &SourcePdf) -> Option<Diagnostic> {
    let describe = |(target, sample): &(&Target, String)| {
        let sample = match target.content {
            TargetContent::Picture(_) => "a picture".to_owned(),
            _ => excerpt(&sample.lines().map(str::trim).collect::<Vec<_>>().join("; ")),
        };
        format!("{} ({sample})", quoted(target.label.as_deref().unwrap_or_default()))
    };
    // Several values may have one label, and each file of a split has its own sample of each.
    let mut seen = FxHashSet::default();
    let firsts = missed.iter().filter(|(target, _)| seen.insert(std::ptr::from_ref(*target)));
    let note = note!("these have no place in this PDF: {}", once_each(firsts.map(describe)));
    let help = "write them in where they belong, or print our own form as well";
    (!missed.is_empty()).then(|| note.at(&source.span).help(help))
}

/// For those whom a form that is filled for each person passes over.
pub fn without_a_copy(names: &[String], source: &SourcePdf) -> Option<Diagnostic> {
    let note = note!("these are only in `organization`, and get no copy: {}", names.join(", "));
    (!names.is_empty()).then(|| note.at(&source.span).help("add them to the roster"))
}

fn quoted(caption: &str) -> String {
    format!("\"{}\"", excerpt(caption))
}

fn once_each(texts: impl Iterator<Item = String>) -> String {
    let mut seen = FxHashSet::default();
    some_of(texts.filter(|text| seen.insert(text.clone())))
}
