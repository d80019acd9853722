//! The 215's cells, for a template to cross by kind and group by assignment.

use super::assignments::Assignments;
use super::organization::Organization;
use super::organization::unit::UnitKind;
use super::postings::Postings;
use super::tally::{Count, ResourceTally, TallyCell, TallyRow};
use crate::base::joined_by;
use crate::incident::schema::{AssignmentFields as A, Field, record, text};
use crate::incident::{Incident, Record, Value};

pub const FIELDS: &[Field] = &[
    text("assignment", "The division, group or staging area"),
    text("branch", "Its branch's number or name"),
    text("work", "Its work"),
    text("instructions", "Its own special instructions"),
    text("overhead", "The positions there that no requirement counts"),
    text("equipment", "Its special equipment and supplies"),
    text("report_to", "Where its resources report"),
    text("report_time", "When they report"),
    text("resource", "The kind and type, such as Type 3 Engine"),
    text("kind", "The kind alone"),
    text("required", "How many are required, with teams after a slash"),
    text("have", "How many are there, likewise"),
    text("need", "How many are lacking, likewise"),
    record("singles", NUMBERS, "The same, for single resources"),
    record("teams", NUMBERS, "The same, for strike teams and task forces, where there are any"),
];

const NUMBERS: &[Field] =
    &[text("required", "Required"), text("have", "There"), text("need", "Lacking")];

pub fn build(incident: &Incident) -> Value {
    let organization = Organization::of(incident);
    let postings = Postings::of(incident, &incident.resources, &organization);
    let tally = ResourceTally::of(incident, &organization, &postings);
    let headings: Vec<String> = tally.kinds.iter().map(|kind| kind.heading()).collect();
    let mut cells = Vec::new();
    for (index, row) in tally.rows.iter().enumerate() {
        let shared = describe(row, &postings.assignments, &organization);
        // Empty cells in the first row and column put every kind and assignment in its order.
        let is_kept = |at: &usize| index == 0 || *at == 0 || row.cells.contains_key(at);
        for at in (0..headings.len().max(1)).filter(is_kept) {
            let cell = shared.clone().text_of("resource", headings.get(at).map_or("", |it| it));
            let cell = cell.text_of("kind", tally.kinds.get(at).map_or("", |kind| &kind.name));
            cells.push(row.cells.get(&at).into_iter().fold(cell, with_numbers));
        }
    }
    cells.into_iter().collect()
}

fn describe(row: &TallyRow, assignments: &Assignments, organization: &Organization) -> Record {
    let Some(id) = row.assignment else { return Record::default() };
    let assignment = assignments.get(id);
    let own: Vec<A> = assignment.entries.iter().map(|(_, entry)| *entry).collect();
    let branch =
        assignment.branch(organization).filter(|_| assignment.unit.kind != UnitKind::Branch);
    let mut positions = row.overhead.clone();
    positions.sort();
    let overhead = positions.chunk_by(|a, b| a == b).map(|same| match same {
        [only] => Some(only.clone()),
        _ => Some(format!("{} ({})", same[0], same.len())),
    });
    let record = Record::default()
        .text_of("assignment", &assignment.name)
        .text_of("branch", branch.map(|branch| branch.label).unwrap_or_default())
        .text_of("overhead", joined_by("\n", overhead))
        // Those for everyone are on each 204, and would fill this sheet.
        .text_of(A::INSTRUCTIONS, assignments.prose(&own, A::INSTRUCTIONS));
    let entries = assignments.entries(id);
    [A::WORK, A::EQUIPMENT, A::REPORT_TO, A::REPORT_TIME]
        .into_iter()
        .fold(record, |record, key| record.text_of(key, assignments.prose(&entries, key)))
}

fn with_numbers(record: Record, cell: &TallyCell) -> Record {
    let counts = [("required", cell.required), ("have", cell.have), ("need", cell.need())];
    let side = |side: usize| {
        let number =
            |all: Record, (key, count): &(_, Count)| all.with(*key, count.0[side].to_string());
        let is_used = counts.iter().any(|(_, count)| count.0[side] > 0);
        counts.iter().filter(|_| is_used).fold(Record::default(), number)
    };
    let is_known = !cell.sources.is_empty() && cell.unread.is_empty();
    let known = |count: Count| if is_known { count.to_string() } else { String::new() };
    let counted = Some(cell.required).filter(|it| is_known || *it != Count::default());
    let required = counted
        .map(|it| it.to_string())
        .into_iter()
        .chain(cell.unread.iter().map(|it| it.to_string()));
    record
        .text_of("required", joined_by(" + ", required.map(Some)))
        .text_of("have", cell.have.to_string())
        .text_of("need", known(cell.need()))
        .record_of("singles", side(0))
        .record_of("teams", side(1))
}
