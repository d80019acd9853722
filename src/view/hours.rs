//! Hours worked, by person and day. Only a visit that has both of its times is counted.

use std::collections::{BTreeMap, HashMap};

use super::names::add_once;
use crate::base::{joined_by, natural_order, squeeze};
use crate::incident::moment::MINUTES_IN_A_DAY;
use crate::incident::schema::{
    Field, ResourceFields as R, Shape, VisitFields as V, field, record, text, time,
};
use crate::incident::{Date, MAX_VISIT_MINUTES, Moment, Record, Resource, Value};

pub(super) const READS: &[&str] = &[
    R::ORDER,
    R::NAME,
    R::AGENCY,
    R::CARD,
    R::POSITION,
    R::ASSIGNMENT,
    R::CHECKED_IN,
    R::VISITS,
    R::STATUS,
    R::DEMOB,
];

pub(super) const FIELD: Field = record("hours_worked", FIELDS, "Hours by person and day");

const FIELDS: &[Field] = &[
    field("days", Shape::List(&Shape::Record(DAY)), "Each person's days, by agency"),
    field("uncounted", Shape::List(&Shape::Record(DAY)), "The visits that have no hours"),
];

pub const HOURS: &str = "hours";

/// Also the columns of the export.
pub const DAY: &[Field] = &[
    text(R::AGENCY, "Their agency, or their team's"),
    text(R::NAME, "Who"),
    text(R::ORDER, "Their order number"),
    text(V::POSITION, "Their positions that day"),
    time(V::DAY, "The date, or what the day is called"),
    text("times", "Such as 0700-1200, 1300-2400"),
    text(V::ASSIGNMENT, "Their assignments that day"),
    text(HOURS, "Decimal hours, such as 12.75"),
    text("reason", "Why a visit is not counted"),
    text(PERSON, "A number that tells namesakes apart"),
];
pub const PERSON: &str = "person";

#[derive(Default)]
pub struct Timesheet {
    pub days: Vec<Record>,
    pub uncounted: Vec<Record>,
}

pub(super) fn build(resources: &[Resource]) -> Value {
    let Timesheet { days, uncounted } = Timesheet::of(resources);
    Record::default().list_of("days", days).list_of("uncounted", uncounted).into()
}

/// Whether [`Timesheet::days`] would have any.
pub(super) fn are_any(resources: &[Resource]) -> bool {
    let mut people = resources.iter().flat_map(Resource::family).filter(|it| it.is_person());
    people.any(|person| person.stays().iter().any(|stay| fault(V(stay)).is_none()))
}

impl Timesheet {
    /// By agency, and within each in the order given.
    pub fn of(resources: &[Resource]) -> Self {
        let teams: Vec<_> = resources.iter().map(Resource::with_agencies).collect();
        let families = teams.iter().flat_map(|team| team.family());
        // Every spelling of an agency sorts as its first does, so that it gets one subtotal.
        let mut spellings = HashMap::new();
        let mut usual = |agency| *spellings.entry(squeeze(agency)).or_insert(agency);
        let mut everyone: Vec<_> = families.map(|it| (it, it.agency().map(&mut usual))).collect();
        everyone.sort_by(|(_, a), (_, b)| match (a, b) {
            (Some(a), Some(b)) => natural_order(a, b),
            _ => a.is_none().cmp(&b.is_none()),
        });
        let mut sheet = Self::default();
        for (number, (resource, _)) in everyone.into_iter().enumerate() {
            let person = Record::default()
                .copy_of(&resource.fields, &[R::AGENCY, R::NAME, R::ORDER])
                .with(PERSON, (number + 1).to_string());
            sheet.add(resource, &person);
        }
        sheet
    }

    fn add(&mut self, resource: &Resource, person: &Record) {
        if !resource.is_person() && !resource.fields.has(R::VISITS) {
            return;
        }
        let stays = resource.stays();
        let mut counted = Vec::new();
        for stay in stays.iter().map(V) {
            match fault(stay).or((!resource.is_person()).then_some("Not one person")) {
                Some(reason) => self.uncounted.push(uncounted(person, stay, reason)),
                None => counted.push(stay),
            }
        }
        self.days.extend(workdays(&counted).iter().map(|day| day.record(person)));
    }
}

/// Why a visit has no hours.
fn fault(visit: V) -> Option<&'static str> {
    Some(match visit.minutes() {
        _ if visit.is_unreadable(V::IN) => "Unreadable date or time in",
        _ if visit.is_unreadable(V::OUT) => "Unreadable date or time out",
        _ if !visit.is_closed() => "Not signed out",
        None if visit.timed_in().is_none() => "No time in",
        None => "No time out",
        Some(..=0) => "Out at the same time as in",
        Some(minutes) if minutes > MAX_VISIT_MINUTES => "Lasts for days: give each day's times",
        Some(_) => return None,
    })
}

fn uncounted(person: &Record, visit: V, reason: &'static str) -> Record {
    let date = visit.start().and_then(|at| at.date);
    let printed = |key| match visit.0.get(key)? {
        Value::Time(at) if at.date == date => Some(at.time?.to_string()),
        other => Some(other.printed().into_owned()),
    };
    let times = [V::IN, V::OUT].map(|key| printed(key).map(|at| format!("{key} {at}")));
    with_day(person.clone(), date, visit.day())
        .copy_of(visit.0, &[V::POSITION, V::ASSIGNMENT])
        .text_of("times", joined_by(", ", times))
        .with("reason", reason)
}

fn with_day(record: Record, date: Option<Date>, name: Option<&str>) -> Record {
    match date {
        Some(_) => record.with(V::DAY, Value::Time(Moment { date, time: None })),
        None => record.text_of(V::DAY, name.unwrap_or_default()),
    }
}

/// What one person worked on one day.
#[derive(Default)]
struct Workday<'a> {
    date: Option<Date>,
    name: Option<&'a str>,
    /// From and to, in minutes since midnight.
    spans: Vec<(i64, i64)>,
    /// What the clock does not show: an hour gained or lost, where the times have offsets.
    adjustment: i64,
    visits: Vec<V<'a>>,
}

/// A visit with a date is divided at midnight. One without stays whole, since its day is unknown.
fn workdays<'a>(visits: &[V<'a>]) -> Vec<Workday<'a>> {
    let mut days: Vec<Workday> = Vec::new();
    let mut places = BTreeMap::new();
    for &visit in visits {
        let (Some(from), Some(out), Some(length)) = (visit.r#in(), visit.out(), visit.minutes())
        else {
            continue;
        };
        let clock = |at: Moment| at.time.map_or(0, |time| time.minutes_since_midnight());
        let (mut date, mut start) = (from.date, clock(from));
        let off_clock = (length - (clock(out) - start) + MINUTES_IN_A_DAY / 2)
            .rem_euclid(MINUTES_IN_A_DAY)
            - MINUTES_IN_A_DAY / 2;
        let (mut end, mut adjustment) = (start + length - off_clock, off_clock);
        loop {
            let next = date.and_then(Date::next).filter(|_| end > MINUTES_IN_A_DAY);
            let name = visit.day().filter(|_| date.is_none());
            let place = *places.entry((date, name)).or_insert_with(|| {
                days.push(Workday { date, name, ..Workday::default() });
                days.len() - 1
            });
            let day = &mut days[place];
            day.spans.push((start, if next.is_some() { MINUTES_IN_A_DAY } else { end }));
            day.adjustment += std::mem::take(&mut adjustment);
            day.visits.push(visit);
            if next.is_none() {
                break;
            }
            (date, start, end) = (next, 0, end - MINUTES_IN_A_DAY);
        }
    }
    days
}

impl<'a> Workday<'a> {
    /// Where visits overlap, the time is counted once. With no day they may be of different days.
    fn minutes(&self) -> i64 {
        let is_one_day = self.date.is_some() || self.name.is_some();
        let mut spans = self.spans.clone();
        spans.sort_unstable();
        let (mut total, mut reached) = (self.adjustment, 0);
        for (start, end) in spans {
            total += (end - start.max(reached)).max(0);
            reached = if is_one_day { reached.max(end) } else { 0 };
        }
        total
    }

    fn record(&self, person: &Record) -> Record {
        let all = |key: &str| {
            let mut texts = Vec::new();
            self.visits
                .iter()
                .filter_map(|it| it.0.text(key))
                .for_each(|it| add_once(&mut texts, it));
            texts.join("; ")
        };
        let clock = |minutes: i64| {
            let minutes =
                if minutes > MINUTES_IN_A_DAY { minutes % MINUTES_IN_A_DAY } else { minutes };
            format!("{:02}{:02}", minutes / 60, minutes % 60)
        };
        let times =
            self.spans.iter().map(|(from, to)| Some(format!("{}-{}", clock(*from), clock(*to))));
        let hundredths = (self.minutes() * 100 + 30) / 60;
        with_day(person.clone(), self.date, self.name)
            .text_of(V::POSITION, all(V::POSITION))
            .text_of(V::ASSIGNMENT, all(V::ASSIGNMENT))
            .with("times", joined_by(", ", times))
            .with(HOURS, format!("{}.{:02}", hundredths / 100, hundredths % 100))
    }
}
