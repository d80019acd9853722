//! What a date leaves out and the incident can supply.

use super::past_midnight;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::incident::{Date, Incident, Moment, Record, Value};

const REFERENCES: [&str; 5] =
    ["period.from", "incident.started", "period.to", "check_in.started", "prepared_by.at"];

/// A whole date that the incident's other dates are near.
pub fn reference_date(data: &Record) -> Option<Date> {
    REFERENCES.iter().filter_map(|path| data.time(path)?.date).find(|date| date.year.is_some())
}

/// Gives each date without a year the one that puts it nearest to `reference`.
pub fn fill_years(record: &mut Record, reference: Date) {
    record.values_mut().for_each(|value| fill(value, reference));
}

fn fill(value: &mut Value, reference: Date) {
    match value {
        Value::Time(moment) => {
            let date = moment.date.map(|date| nearest(date, reference).unwrap_or(date));
            *moment = past_midnight(Moment { date, ..*moment });
        }
        Value::List(items) if !matches!(items.first(), Some(Value::Text(_))) => {
            std::sync::Arc::make_mut(items).iter_mut().for_each(|item| fill(item, reference));
        }
        Value::Record(record) => fill_years(record, reference),
        _ => {}
    }
}

fn nearest(date: Date, reference: Date) -> Option<Date> {
    const HALF_A_YEAR_IN_DAYS: i64 = 183;
    let (year, origin) = (reference.year.filter(|_| date.year.is_none())?, reference.to_naive()?);
    let is_near = |date: &Date| {
        date.to_naive().is_some_and(|day| (day - origin).num_days().abs() <= HALF_A_YEAR_IN_DAYS)
    };
    [year, year + 1, year - 1]
        .map(|year| Date { year: Some(year), ..date })
        .into_iter()
        .find(is_near)
}

/// Dates an end that is only a time, and warns of one that comes before the start.
pub fn complete_period(incident: &mut Incident, diagnostics: &mut Diagnostics) {
    let (Some(from), Some(to)) =
        (incident.data.time("period.from"), incident.data.time("period.to"))
    else {
        return;
    };
    if let (Some(date), None, Some(time)) = (from.date, to.date, to.time) {
        let is_same_day = from
            .time
            .is_none_or(|start| start.minutes_since_midnight() < time.minutes_since_midnight());
        let date = if is_same_day { Some(date) } else { date.next() };
        incident.data.set_at("period.to", Value::Time(past_midnight(Moment { date, ..to })));
    } else if to.is_before(from) {
        let warning =
            Diagnostic::warning(format!("the period ends ({to}) before it starts ({from})"));
        let warning =
            warning.help("correct `from` or `to`; a time alone as `to` is its next occurrence");
        diagnostics.push(warning.or_at(incident.place("period.to")));
    }
}
