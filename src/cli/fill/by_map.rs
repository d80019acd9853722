//! Filling from incident data, through a field map.

use super::{Job, Work};
use crate::cards::Headers;
use crate::cli::{Folder, Session};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, Place};
use crate::fill::{Batch, Binder, FieldMap, Instructions, Matched};
use crate::incident::{CardKind, Record, Resource};
use crate::select::{Group, Subject};
use crate::view::{self, Sources};

/// What `--blank` keeps.
const HEADER_KEYS: [&str; 5] = ["incident", "period", "prepared_by", "check_in", "check_in_at"];

/// `None` where there is nothing to fill, for a reason that has been reported.
pub fn plan(
    job: &Job,
    map: &FieldMap,
    folder: Option<&Folder>,
    session: &mut Session,
) -> Outcome<Option<Work>> {
    let args = job.args;
    let matched = Matched::new(map, job.form, &mut session.diagnostics)?;
    let Some(incident) = args.inputs.load(session) else { return Ok(None) };
    let subject = Subject::form(&map.name);
    let subject = if map.card.is_some() { subject.without_released() } else { subject };
    let Some(mut chosen) = args.select.choose_into(folder, &incident, subject, session) else {
        return Ok(None);
    };
    if args.blank {
        chosen.resources.clear();
    }
    if let Some(kind) = map.card.filter(|_| !chosen.resources.is_empty()) {
        let place = &job.form.source.place;
        chosen.resources = card_holders(kind, &chosen.resources, place, &mut session.diagnostics)?;
    }
    let groups = args.split.groups(&chosen.resources, session).filter(|all| !all.is_empty());
    let whole = || {
        vec![Group { label: job.title.to_owned(), card: None, resources: chosen.resources.clone() }]
    };

    let pages = if map.is_built_in {
        matched.own_pages(job.form.source, &mut session.diagnostics)
    } else {
        job.instructions.pages(job.form.source)
    };
    let batch = |Group { label, resources, .. }| {
        let selection =
            args.split.field.as_ref().map(|_| Record::default().with("selection", label.as_str()));
        let given = &selection.unwrap_or_default();
        let root = view::root(&Sources {
            incident: &incident,
            resources: &resources,
            keys: &map.keys,
            given,
        });
        let root = if args.blank { header_of(&root) } else { root };
        let binder = Binder::new(job.form, &matched, &pages, &incident, &resources);
        Batch { label, filings: binder.filings(root, &mut session.diagnostics) }
    };
    let batches = groups.unwrap_or_else(whole).into_iter().map(batch).collect();
    let instruction_pages = match job.instructions {
        Instructions::AtTheEnd => matched.instruction_pages(job.form.source),
        _ => Vec::new(),
    };
    Ok(Some(Work { batches, instruction_pages, chosen: Some(chosen) }))
}

fn header_of(root: &Record) -> Record {
    let kept = root.iter().filter(|(key, _)| HEADER_KEYS.contains(&&***key));
    kept.map(|(key, value)| (key.clone(), value.clone())).collect::<Vec<_>>().into()
}

/// Those that belong on this kind of card. Header cards are for the places where they are.
fn card_holders(
    kind: CardKind,
    resources: &[Resource],
    place: &Place,
    diagnostics: &mut Diagnostics,
) -> Outcome<Vec<Resource>> {
    let (own, others): (Vec<&Resource>, Vec<_>) =
        resources.iter().partition(|one| one.card() == kind);
    let mut own: Vec<Resource> = own.into_iter().cloned().collect();
    if kind == CardKind::Header {
        let header = |label: &str| Resource {
            fields: Record::default().with("name", label),
            place: place.clone(),
            parts: Vec::new(),
        };
        own.extend(Headers::ALL.labels(resources).into_iter().map(header));
        return Ok(own);
    }
    let counts = CardKind::ALL.into_iter().filter_map(|other| {
        let count = others.iter().filter(|resource| resource.card() == other).count();
        (count > 0).then(|| format!("{count} on {}", other.number()))
    });
    let (number, elsewhere) = (kind.number(), counts.collect::<Vec<_>>().join(", "));
    if own.is_empty() {
        let error =
            Diagnostic::error(format!("no resource belongs on the ICS {number}: {elsewhere}"));
        return Err(error
            .at(place)
            .help("fill those cards' PDFs, or give a resource a card column"));
    }
    if !others.is_empty() {
        let note = format!("resources that belong on other cards are left out: {elsewhere}");
        diagnostics.push(Diagnostic::note(note).help("fill those cards' PDFs as well"));
    }
    Ok(own)
}
