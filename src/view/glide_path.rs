//! How many resources of each kind remain on each day, as their last days come.

use chrono::Datelike;

use super::postings::arrival;
use crate::incident::schema::{
    Field, ResourceFields as R, Shape, field, record, text, texts, time,
};
use crate::incident::{Date, Incident, Moment, Record, Resource, Value};

pub(super) const READS: &[&str] = &[
    R::ORDER,
    R::NAME,
    R::KIND,
    R::CARD,
    R::ST_TF,
    R::LAST_WORK_DAY,
    R::DEMOB,
    R::STATUS,
    R::ETA,
    R::CHECKED_IN,
    R::VISITS,
];

/// A mistyped year must not print a thousand pages.
const MAX_DAYS: usize = 63;

pub(super) const FIELD: Field = record("glide_path", FIELDS, "What remains, by kind and day");

const FIELDS: &[Field] = &[
    field("counts", Shape::List(&Shape::Record(COUNT)), "One for each kind on each day"),
    text("most", "The most that remain on any day"),
    texts("undated", "Those with no last work day or planned release, who are counted throughout"),
    texts("overdue", "Those who should have left before the first day, and are not counted"),
    texts("beyond", "Those who leave after the last day shown"),
];

const COUNT: &[Field] = &[
    text(R::KIND, "The kind of resource"),
    time("day", "The date"),
    text("weekday", "Such as Mon"),
    text("remaining", "How many are still there to work"),
    text("leaving", "How many leave that day, and are no longer counted"),
];

/// A resource, or one of a team's components.
struct Counted<'a> {
    resource: &'a Resource,
    kind: &'a str,
    arrives: Option<Date>,
    /// The first day on which it is not counted.
    leaves: Option<Date>,
}

pub(super) fn build(incident: &Incident, resources: &[Resource]) -> Value {
    let mut all = Vec::new();
    resources.iter().for_each(|resource| count(resource, None, &mut all));
    let Some(first) = first_day(incident, &all) else {
        return names("undated", all.iter(), Record::default()).into();
    };
    // As a number of days after the first.
    let offset = |date: Option<Date>| date?.days_since(first);
    let last = all.iter().filter_map(|it| offset(it.leaves)).max().unwrap_or(0).max(0);
    let days: Vec<Date> = std::iter::successors(Some(first), |day| day.next())
        .take(MAX_DAYS.min(last as usize + 1))
        .collect();

    all.sort_by_cached_key(|it| (it.resource.card_kind() as usize, it.kind.to_lowercase()));
    let (mut counts, mut totals) = (Vec::new(), vec![0; days.len()]);
    for alike in all.chunk_by(|a, b| a.kind.eq_ignore_ascii_case(b.kind)) {
        let spans: Vec<_> =
            alike.iter().map(|it| (offset(it.arrives), offset(it.leaves))).collect();
        for (day, date) in (0..).zip(&days) {
            let is_there = |(arrives, leaves): &&(Option<i64>, Option<i64>)| {
                arrives.is_none_or(|it| it <= day) && leaves.is_none_or(|it| it > day)
            };
            let leaving = spans.iter().filter(|(_, leaves)| *leaves == Some(day)).count();
            let remaining = spans.iter().filter(is_there).count();
            totals[day as usize] += remaining;
            let weekday = date.to_naive().map(|date| date.weekday().to_string());
            counts.push(
                Record::default()
                    .with(R::KIND, alike[0].kind)
                    .with("day", Value::Time(Moment { date: Some(*date), time: None }))
                    .text_of("weekday", weekday.unwrap_or_default())
                    .with("remaining", remaining.to_string())
                    .with("leaving", leaving.to_string()),
            );
        }
    }
    let leaving = |test: &dyn Fn(Option<i64>) -> bool| {
        all.iter()
            .filter(|it| test(offset(it.leaves)) && !it.resource.is_gone())
            .collect::<Vec<_>>()
    };
    let lists = [
        ("undated", leaving(&|day| day.is_none())),
        ("overdue", leaving(&|day| day.is_some_and(|day| day < 0))),
        ("beyond", leaving(&|day| day.is_some_and(|day| day >= days.len() as i64))),
    ];
    let most = totals.into_iter().max().unwrap_or_default();
    let record = Record::default().list_of("counts", counts).with("most", most.to_string());
    lists.into_iter().fold(record, |record, (key, all)| names(key, all, record)).into()
}

fn names<'a>(
    key: &'static str,
    all: impl IntoIterator<Item = &'a Counted<'a>>,
    record: Record,
) -> Record {
    record.list_of(key, all.into_iter().map(|it| it.resource.title()))
}

/// The period's, or else the last on which all are still there.
fn first_day(incident: &Incident, all: &[Counted]) -> Option<Date> {
    let mut leaving = all.iter().filter_map(|it| it.leaves).peekable();
    let any = *leaving.peek()?;
    let earliest = || leaving.min_by_key(|date| date.days_since(any)).map(Date::previous);
    incident.fields().period().from().and_then(|at| at.date).or_else(earliest)
}

/// A team is counted as its components, which leave with it unless they leave sooner.
fn count<'a>(resource: &'a Resource, team: Option<Date>, all: &mut Vec<Counted<'a>>) {
    let date = |at: Option<Moment>| at?.date;
    let demob = resource.demob();
    let ends = [
        date(resource.last_work_day()).and_then(Date::next),
        date(demob.planned()),
        date(demob.released()),
        team,
    ];
    let mut ends = ends.into_iter().flatten().peekable();
    let leaves = ends.peek().copied().and_then(|any| ends.min_by_key(|date| date.days_since(any)));
    if resource.components().next().is_some() {
        return resource.components().for_each(|part| count(part, leaves, all));
    }
    if resource.is_demobilized() && leaves.is_none() {
        return;
    }
    let card = resource.card_kind().title();
    let kind = if resource.is_person() { card } else { resource.kind().unwrap_or(card) };
    let arrives = date(arrival(resource));
    all.push(Counted { resource, kind, arrives, leaves });
}
