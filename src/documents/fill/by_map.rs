//! Filling from incident data, through a field map.

use super::bind::MapBinder;
use super::filler::{Batch, Instructions};
use super::map::FieldMap;
use super::recognize::Matched;
use super::{FillJob, report};
use crate::base::{Diagnostic, Diagnostics, Result, Span};
use crate::documents::cards::HeaderCards;
use crate::documents::{Output, Request};
use crate::incident::schema::{FileFields, ResourceFields};
use crate::incident::{CardKind, Record, Resource, ResourceGroup, select};
use crate::view::{self, Sources};

/// What a blank form keeps.
const HEADER_KEYS: [&str; 5] = [
    FileFields::INCIDENT,
    FileFields::PERIOD,
    FileFields::PREPARED_BY,
    FileFields::CHECK_IN,
    "check_in_at",
];

pub fn by_map(
    job: &FillJob,
    map: &FieldMap,
    request: &Request,
    diagnostics: &mut Diagnostics,
) -> Result<Output> {
    let (source, blank) = (job.form.source, request.options.blank);
    let matched = diagnostics.gather(|diagnostics| Matched::new(map, &job.form, diagnostics))?;
    let keeps_released = map.card.is_none() && !map.leaves_out_released;
    let chosen =
        request.choose(&view::subject(&map.name, keeps_released, &map.keys), diagnostics)?;
    if let Some(output) = Output::if_emptied(&chosen, diagnostics) {
        return Ok(output);
    }
    let mut resources = if blank { Vec::new() } else { chosen.resources };
    if let Some(kind) = map.card.filter(|_| !resources.is_empty()) {
        resources = card_holders(kind, &resources, &source.span, diagnostics)?;
    }
    let mut copied = map.each.iter().flat_map(|each| &each.lists);
    if !blank && copied.any(|list| list.text().split('|').next().map(str::trim) == Some("people")) {
        diagnostics
            .extend(report::without_a_copy(&view::only_in_organization(request.incident), source));
    }
    let split_by = job.options.split_by.as_ref();
    let mut groups = split_by.map_or(Ok(Vec::new()), |field| select::split(&resources, field))?;
    if groups.is_empty() {
        groups.push(ResourceGroup { label: job.title(Some(map)), card: None, resources });
    }
    let instructions = job.instructions(map.is_built_in);
    let pages = if map.is_built_in {
        matched.own_pages(source, diagnostics)
    } else {
        instructions.pages(source)
    };
    let (mut allowance, mut missed) = (job.allowance(request), Vec::new());
    let batch = |(file, ResourceGroup { label, resources, .. })| {
        let selection = split_by.map(|_| Record::default().with("selection", label.as_str()));
        let (incident, given) = (request.incident, &selection.unwrap_or_default());
        let root = view::root(&Sources { incident, resources: &resources, keys: &map.keys, given });
        let root = if blank { header_of(&root) } else { root };
        let binder = MapBinder::new(&job.form, &matched, &pages, incident, &resources);
        missed.extend(MapBinder::unplaced(map, &root));
        let spend = &mut |page| allowance.spend(file, page);
        Ok(Batch { label, filings: binder.filings(root, spend, diagnostics)? })
    };
    let batches: Vec<Batch> = groups.into_iter().enumerate().map(batch).collect::<Result<_>>()?;
    if let Ok(mapping) = &job.mapping {
        diagnostics.extend(report::tally(mapping, &matched, &batches, source));
    }
    diagnostics.extend(report::unplaced(&missed, source));
    let ending =
        (instructions == Instructions::AtTheEnd).then(|| matched.instruction_pages(source));
    let mut output = job.write(request, &job.title(Some(map)), &batches, ending, diagnostics)?;
    output.printed.push(chosen.comparison);
    Ok(output)
}

fn header_of(root: &Record) -> Record {
    let kept = root.iter().filter(|(key, _)| HEADER_KEYS.contains(&&***key));
    kept.map(|(key, value)| (key.clone(), value.clone())).collect::<Vec<_>>().into()
}

/// Those that belong on this kind of card. Header cards are for the places where they are.
fn card_holders(
    kind: CardKind,
    resources: &[Resource],
    span: &Span,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<Resource>> {
    let (own, others): (Vec<&Resource>, Vec<_>) =
        resources.iter().partition(|one| one.card_kind() == kind);
    let mut own: Vec<Resource> = own.into_iter().cloned().collect();
    if kind == CardKind::Header {
        let header = |label: &str| {
            Resource::new(Record::default().with(ResourceFields::NAME, label), span.clone())
        };
        own.extend(HeaderCards::ALL.labels(resources).iter().map(|label| header(label)));
        return Ok(own);
    }
    let counts = CardKind::ALL.into_iter().filter_map(|other| {
        let count = others.iter().filter(|resource| resource.card_kind() == other).count();
        (count > 0).then(|| format!("{count} on {}", other.number()))
    });
    let (number, elsewhere) = (kind.number(), counts.collect::<Vec<_>>().join(", "));
    if own.is_empty() {
        let error = error!("no resource belongs on the ICS {number}: {elsewhere}");
        return Err(error
            .at(span)
            .help("fill those cards' PDFs, or give a resource a card column"));
    }
    if !others.is_empty() {
        let note = format!("resources that belong on other cards are left out: {elsewhere}");
        diagnostics.push(Diagnostic::note(note).help("fill those cards' PDFs as well"));
    }
    Ok(own)
}
