//! Resource requests: those that are typed, or else one for what the 215 lacks.

use std::collections::HashMap;

use super::BoundKeys;
use super::messages::person;
use super::organization::Organization;
use super::postings::Postings;
use super::shortfalls::met_by_staging;
use super::tally::ResourceTally;
use crate::base::{Diagnostic, excerpt, joined_by, some_of, squeeze};
use crate::incident::schema::{
    AssignmentFields, Field, FileFields, RequestFields as R, Shape, field,
};
use crate::incident::vocabulary::usual_spelling;
use crate::incident::{Incident, Moment, Record, Value};

pub const KEY: &str = "resource_requests";
const LINES: &str = "lines";
/// The form's boxes, the most urgent first.
const PRIORITIES: [&str; 3] = ["Urgent", "Routine", "Low"];
/// The keys that each line has for itself. Any other is its whole request's.
const LINE_KEYS: [&str; 7] =
    [R::QUANTITY, R::KIND, R::TYPE, R::DESCRIPTION, R::NEEDED, R::ETA, R::COST];

pub static FIELDS: [Field; R::ALL.len() + 1] = {
    let mut all = [field(LINES, Shape::List(&Shape::Record(R::ALL)), "What is ordered"); _];
    all.split_at_mut(R::ALL.len()).0.copy_from_slice(R::ALL);
    all
};

pub fn build(incident: &Incident) -> Value {
    let organization = Organization::of(incident);
    let mut requests = typed(incident);
    if requests.is_empty() && incident.fields().requirements().next().is_some() {
        requests.extend(Some(shortfalls(incident, &organization)).filter(|it| !it.is_empty()));
    }
    requests.iter().map(|rows| request(rows, &organization)).collect()
}

/// A note for a template that binds these keys, if it orders what staging could send.
pub fn orders_in_staging(incident: &Incident, keys: &BoundKeys) -> Option<Diagnostic> {
    let orders_need = keys.contains(KEY)
        && incident.fields().requirements().next().is_some()
        && typed(incident).is_empty();
    let staged = orders_need.then(|| met_by_staging(incident)).filter(|it| !it.is_empty())?;
    let note = note!("the ICS 213RR orders all of the 215's Need, though staging has {staged}");
    Some(note.help("to order less, first assign what is in staging on the roster"))
}

/// A note for each request whose rows differ in priority.
pub fn mixed_priorities(incident: &Incident) -> Vec<Diagnostic> {
    let note = |rows: Vec<Record>| {
        let mut words: Vec<&str> = Vec::new();
        for word in rows.iter().filter_map(|row| row.text(R::PRIORITY)) {
            let is_same = |it: &&str| {
                squeeze(it) == squeeze(word) || rank(word).is_some() && rank(it) == rank(word)
            };
            words.extend((!words.iter().any(is_same)).then_some(word));
        }
        words.get(1)?;
        let number = excerpt(rows[0].text(R::NUMBER)?);
        let top = words.iter().filter_map(|word| rank(word)).min();
        let ticked = top.map_or("no box", |top| PRIORITIES[top]);
        let words = some_of(words.into_iter().map(excerpt));
        let index = incident.fields().requests().position(|row| *row.0 == rows[0]);
        let note =
            note!("the rows of request {number} differ in priority ({words}); {ticked} is checked");
        let help = "give them one priority, or each its own request number";
        Some(note.help(help).or_at(incident.span_of_item(FileFields::REQUESTS, index)))
    };
    typed(incident).into_iter().filter_map(note).collect()
}

/// Its index in [`PRIORITIES`].
fn rank(priority: &str) -> Option<usize> {
    let usual = usual_spelling("urgency", priority)?;
    PRIORITIES.iter().position(|it| *it == usual)
}

/// The most urgent box, and then the words that were typed for it or that fit no box.
fn most_urgent(mut typed: Vec<Value>) -> Vec<Value> {
    let rank = |value: &Value| rank(value.as_text()?);
    let Some(top) = typed.iter().filter_map(rank).min() else { return typed };
    let is_box = |value: &Value| squeeze(&value.printed()) == squeeze(PRIORITIES[top]);
    typed.retain(|value| rank(value).is_none_or(|own| own == top));
    if !typed.iter().any(is_box) {
        typed.insert(0, PRIORITIES[top].into());
    }
    typed
}

/// The rows of each request that asks for something. Rows with no number are one request where
/// they differ only in what they order.
fn typed(incident: &Incident) -> Vec<Vec<Record>> {
    let (mut requests, mut places) = (Vec::<Vec<Record>>::new(), HashMap::new());
    for row in incident.fields().requests() {
        let identity: Vec<Option<String>> = match row.number() {
            Some(number) => vec![Some(squeeze(number))],
            None => own_keys().map(|key| Some(row.0.get(key)?.printed().into())).collect(),
        };
        let place = *places.entry(identity).or_insert(requests.len());
        requests.resize_with(requests.len().max(place + 1), Vec::new);
        requests[place].push(row.0.clone());
    }
    requests.retain(|rows| rows.iter().any(|row| row.has(R::KIND) || row.has(R::DESCRIPTION)));
    requests
}

fn own_keys() -> impl Iterator<Item = &'static str> {
    R::ALL.iter().map(|field| field.key).filter(|key| !LINE_KEYS.contains(key))
}

/// Where its rows disagree, it has each of their values, but only the highest priority.
fn request(rows: &[Record], organization: &Organization) -> Record {
    let line = |row| {
        let line = Some(Record::default().copy_of(row, &LINE_KEYS)).filter(|it| !it.is_empty())?;
        // Some editions have a column for where each line goes.
        let placed = [row].into_iter().chain(rows).find(|it| it.has(R::DELIVER_TO));
        Some(line.copy_of(placed.unwrap_or(row), &[R::DELIVER_TO]))
    };
    let mut request = Record::default().list_of(LINES, rows.iter().filter_map(line));
    for key in own_keys() {
        let mut values: Vec<Value> = Vec::new();
        for value in rows.iter().filter_map(|row| row.get(key)) {
            let is_person = [R::REQUESTED_BY, R::APPROVED_BY].contains(&key);
            let value = match value.as_text().filter(|_| is_person) {
                Some(typed) => titled(&person(organization, typed)).into(),
                None => value.clone(),
            };
            values.extend(Some(value).filter(|value| !values.contains(value)));
        }
        request =
            request.list_of(key, if key == R::PRIORITY { most_urgent(values) } else { values });
    }
    request
}

fn titled(person: &Record) -> String {
    joined_by(", ", [person.text("name"), person.text("position")])
}

/// A row for each Need of the 215.
fn shortfalls(incident: &Incident, organization: &Organization) -> Vec<Record> {
    let postings = Postings::of(incident, &incident.resources, organization);
    let (tally, assignments) =
        (ResourceTally::of(incident, organization, &postings), &postings.assignments);
    let (preparer, start) =
        (incident.fields().prepared_by(), incident.fields().period().0.get("from"));
    let mut lines = Vec::new();
    for row in &tally.rows {
        let name = row.assignment.map(|id| &*assignments.get(id).name);
        let entries = row.assignment.map(|id| assignments.entries(id)).unwrap_or_default();
        let place = assignments.prose(&entries, AssignmentFields::REPORT_TO);
        let time = entries.iter().find_map(|entry| entry.0.get(AssignmentFields::REPORT_TIME));
        let mut shared = Record::default()
            .text_of(
                R::DELIVER_TO,
                joined_by(": ", [name.filter(|_| !place.is_empty()), Some(&place)]),
            )
            .text_of(R::REQUESTED_BY, titled(preparer.0))
            .copy_of(preparer.0, &[R::AT]);
        if let Some(needed) = time.or(start) {
            shared.set(R::NEEDED, on_day_of(needed, start));
        }
        for (kind, cell) in row.cells.iter().map(|(at, cell)| (&tally.kinds[*at], cell)) {
            let sides = cell.need().0.into_iter().zip([None, Some("Strike team or task force")]);
            lines.extend(sides.filter(|(need, _)| *need > 0).map(|(need, team)| {
                let purpose = name.map(|name| format!("For {name}"));
                (shared.clone().with(R::QUANTITY, need.to_string()))
                    .text_of(R::KIND, &kind.name)
                    .text_of(R::TYPE, kind.r#type.as_deref().unwrap_or_default())
                    .text_of(R::DESCRIPTION, joined_by(". ", [team, purpose.as_deref()]))
            }));
        }
    }
    lines
}

/// A supplier needs a date. A time alone is given the one that puts it nearest the period's start.
fn on_day_of(time: &Value, start: Option<&Value>) -> Value {
    let dated = || {
        let (time, start) = (time.as_time().filter(|it| it.date.is_none())?, start?.as_time()?);
        let at = Moment { date: start.date, ..time };
        let (days, begins) = ([0, 1, -1].map(chrono::TimeDelta::days), start.to_naive()?);
        let near = days.into_iter().filter_map(|days| at.to_naive()?.checked_add_signed(days));
        let nearest = near.min_by_key(|at| (*at - begins).abs())?;
        Some(Value::Time(Moment { date: Some(nearest.date().into()), ..time }))
    };
    dated().unwrap_or_else(|| time.clone())
}
