//! `--where`: a resource must have any of one field's values, for every field.

use std::collections::BTreeSet;

use super::released::RELEASED;
use super::{Field, Request, comparable, everyone, resolve_all};
use crate::diagnostic::{Diagnostic, Diagnostics, Outcome, excerpt};
use crate::incident::{Moment, Resource, Value};

const MOST_VALUES_LISTED: usize = 12;

pub struct Filters(Vec<Condition>);

struct Condition {
    request: Request,
    field: Field,
    negated: bool,
    /// `None` asks for resources where the field is empty.
    wanted: Option<Value>,
}

impl Filters {
    pub fn resolve(
        requests: &[Request],
        roster: &[Resource],
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        resolve_all(requests, diagnostics, |request| Condition::parse(request, roster)).map(Self)
    }

    fn positive(&self) -> impl Iterator<Item = &Condition> {
        self.0.iter().filter(|condition| !condition.negated)
    }

    pub fn admit(&self, resource: &Resource) -> bool {
        self.0.iter().all(|condition| {
            if condition.negated {
                return !condition.finds(resource);
            }
            self.positive().any(|other| other.field == condition.field && other.finds(resource))
        })
    }

    pub fn ask_for_released(&self) -> bool {
        self.0.iter().any(|condition| match &condition.wanted {
            Some(wanted) if condition.field.is("status") => {
                !condition.negated && comparable(&wanted.printed()) == RELEASED
            }
            wanted => condition.field.is("demob.released") && wanted.is_some() != condition.negated,
        })
    }

    fn unmatched(&self, roster: &[Resource]) -> impl Iterator<Item = &Condition> {
        self.0.iter().filter(|condition| !roster.iter().any(|resource| condition.finds(resource)))
    }

    /// A misspelled value among several would otherwise pass unseen.
    pub fn note_unmatched(&self, roster: &[Resource], diagnostics: &mut Diagnostics) {
        for condition in self.unmatched(roster) {
            let Request { text, place } = &condition.request;
            let message = format!("no resource has \"{}\"", excerpt(&text.replacen("!=", "=", 1)));
            diagnostics.push(Diagnostic::note(message).at(place).help(condition.remedy(roster)));
        }
    }

    pub fn explain_no_match(&self, roster: &[Resource]) -> Diagnostic {
        let warning =
            Diagnostic::warning("the selection matches no resource, so nothing is printed");
        match self.unmatched(roster).find(|condition| !condition.negated) {
            _ if roster.is_empty() => warning.help("give a roster as INPUT"),
            Some(condition) => warning.at(&condition.request.place).help(condition.remedy(roster)),
            None => warning.help("a resource must meet the conditions on every field at once"),
        }
    }
}

impl Condition {
    fn parse(request: &Request, roster: &[Resource]) -> Outcome<Self> {
        let Some((name, value)) = request.text.split_once('=') else {
            return Err(Diagnostic::error(format!(
                "\"{}\" is not a condition",
                excerpt(&request.text)
            ))
            .at(&request.place)
            .help("write a field, = and a value, such as status=assigned"));
        };
        let named = Request { text: name.trim_end_matches('!').into(), ..request.clone() };
        let field = Field::resolve(&named, roster)?;
        let value = value.trim();
        let wanted = (!value.is_empty()).then(|| field.read(value));
        Ok(Self { request: request.clone(), field, negated: name.ends_with('!'), wanted })
    }

    fn finds(&self, resource: &Resource) -> bool {
        match (self.field.of(resource), &self.wanted) {
            (Some(value), Some(wanted)) => value.items().iter().any(|item| agrees(item, wanted)),
            (value, wanted) => value.is_none() && wanted.is_none(),
        }
    }

    fn remedy(&self, roster: &[Resource]) -> String {
        if everyone(roster).any(|resource| self.finds(resource)) {
            return "only members or components do, and they follow their parent; name one with --only".into();
        }
        let values = roster.iter().filter_map(|resource| self.field.of(resource));
        let values: BTreeSet<_> = values.flat_map(Value::items).map(Value::printed).collect();
        let listed: Vec<String> =
            values.iter().take(MOST_VALUES_LISTED).map(|v| excerpt(v)).collect();
        let more = if values.len() > listed.len() { " and others" } else { "" };
        match self.field.name() {
            field if listed.is_empty() => format!("{field} is empty throughout"),
            field => format!("the values of {field} are: {}{more}", listed.join(", ")),
        }
    }
}

fn agrees(value: &Value, wanted: &Value) -> bool {
    match (value, wanted) {
        (Value::Time(moment), Value::Time(wanted)) => falls_within(moment, wanted),
        _ => comparable(&value.printed()) == comparable(&wanted.printed()),
    }
}

/// Only what the user wrote is compared, so a date takes in the whole day.
fn falls_within(moment: &Moment, wanted: &Moment) -> bool {
    let same_day = wanted.date.is_none_or(|wanted| {
        moment.date.is_some_and(|date| {
            (date.month, date.day) == (wanted.month, wanted.day)
                && date.year.zip(wanted.year).is_none_or(|(year, wanted)| year == wanted)
        })
    });
    let same_time = wanted.time.is_none_or(|wanted| {
        moment.time.is_some_and(|time| (time.hour, time.minute) == (wanted.hour, wanted.minute))
    });
    same_day && same_time
}
