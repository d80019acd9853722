//! What templates see of the organization, the assignments and the logs.

mod assignment_lists;
mod directory;
mod logs;
mod messages;
mod posts;
mod signers;
mod staffing;
#[cfg(test)]
mod tests;
mod wall_chart;

use super::organization::Organization;
use super::post::SLASH;
use crate::incident::schema::{Shape, field, record};
use crate::incident::{Incident, Record, Resource, Value};
use crate::select::is_released;
use crate::view::View;

pub static VIEWS: &[View] = &[
    View {
        field: record("chart", posts::CHART, "The organization beneath the 201's boxes"),
        build: |incident, _| posts::chart(&Organization::of(incident), posts::CHART).into(),
    },
    View {
        field: record("positions", posts::POSITIONS, "The organization by standard position"),
        build: |incident, _| posts::chart(&Organization::of(incident), posts::POSITIONS).into(),
    },
    View {
        field: record("wall_chart", posts::WALL_CHART, "The same, cut to fit the 207's first page"),
        build: |incident, _| wall_chart::build(&Organization::of(incident)).into(),
    },
    View {
        field: record("staffing", staffing::FIELDS, "The rest of the organization, by section"),
        build: |incident, _| staffing::build(&Organization::of(incident)).into(),
    },
    View {
        field: record("directory", directory::FIELDS, "The organization in alphabetical order"),
        build: |incident, _| directory::build(incident).into(),
    },
    View {
        field: record("signers", signers::FIELDS, "Who prepares and approves the 205, 206 and 208"),
        build: |incident, _| signers::build(incident).into(),
    },
    View {
        field: field(
            "assignment_lists",
            Shape::List(&Shape::Record(assignment_lists::FIELDS)),
            "Each assignment, with its people, work and channels",
        ),
        build: assignment_lists::build,
    },
    View {
        field: field(
            "general_messages",
            Shape::List(&Shape::Record(messages::FIELDS)),
            "The messages, with names and positions completed from the organization",
        ),
        build: |incident, _| messages::build(incident),
    },
    View {
        field: field(
            "activity_logs",
            Shape::List(&Shape::Record(logs::FIELDS)),
            "A log for each resource, and for anyone else in `activity_log`",
        ),
        build: logs::build,
    },
];

/// Builds records in which, as everywhere in the data, what is empty is absent.
trait Fill {
    fn text_of(self, key: &'static str, text: impl AsRef<str>) -> Self;
    fn list_of(self, key: &'static str, items: impl IntoIterator<Item = impl Into<Value>>) -> Self;
    fn record_of(self, key: &'static str, record: Record) -> Self;
    fn flag_of(self, key: &'static str, holds: bool) -> Self;
    fn copy_of(self, source: &Record, keys: &[&'static str]) -> Self;
}

impl Fill for Record {
    fn text_of(self, key: &'static str, text: impl AsRef<str>) -> Self {
        if text.as_ref().is_empty() { self } else { self.with(key, text.as_ref()) }
    }

    fn list_of(self, key: &'static str, items: impl IntoIterator<Item = impl Into<Value>>) -> Self {
        let list: Value = items.into_iter().collect();
        if list.items().is_empty() { self } else { self.with(key, list) }
    }

    fn record_of(self, key: &'static str, record: Record) -> Self {
        if record.is_empty() { self } else { self.with(key, record) }
    }

    fn flag_of(self, key: &'static str, holds: bool) -> Self {
        if holds { self.with(key, Value::Flag(true)) } else { self }
    }

    fn copy_of(self, source: &Record, keys: &[&'static str]) -> Self {
        let present = keys.iter().filter_map(|&key| Some((key, source.get(key)?.clone())));
        present.fold(self, |record, (key, value)| record.with(key, value))
    }
}

/// The texts that are present, with `separator` between them.
fn joined_by<T: AsRef<str>>(separator: &str, texts: impl IntoIterator<Item = Option<T>>) -> String {
    let present: Vec<T> = texts.into_iter().flatten().collect();
    let present = present.iter().map(T::as_ref).filter(|text| !text.is_empty());
    present.collect::<Vec<_>>().join(separator)
}

/// For several people on one line.
fn joined<T: AsRef<str>>(texts: impl IntoIterator<Item = Option<T>>) -> String {
    joined_by(SLASH, texts)
}

/// Whether no resource at work was left out, so that what belongs to no resource is wanted too.
fn is_whole_roster(incident: &Incident, selected: &[Resource]) -> bool {
    let is_at_work = |resource: &&Resource| !is_released(resource);
    let chosen = selected.iter().filter(is_at_work).count();
    incident.resources.iter().filter(is_at_work).nth(chosen).is_none()
}
