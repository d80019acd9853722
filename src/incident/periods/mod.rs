//! An incident of several operational periods, as it stands in one of them.
//!
//! `timeline` finds the periods and chooses one, `rows` keeps what holds for it, `roster` does the
//! same for resources, and `rewind` takes back what happened after it. No form sees any other.

mod rewind;
mod roster;
mod rows;
mod set;
mod timeline;
mod visits;

use self::rows::RowFilter;
use super::roster::Draft;
use super::schema::ROW_PERIOD;
use super::{Incident, Record, Resource, dates};
use crate::base::{Diagnostics, Span, Spanned};

pub use set::PeriodSet;
pub use timeline::{Timeline, listed_key};

#[derive(Clone, Debug, Default)]
pub enum PeriodChoice {
    /// The last one listed, whatever the clock says.
    #[default]
    Last,
    Number(Spanned<String>),
    /// None is applied: every row stays, and `periods`, `period` and `by_period` are data.
    All,
}

/// A status log's entries, each with its place.
type StatusLog = Vec<(Record, Span)>;

/// Leaves `incident` as it stands in the period that its options choose. `settle` makes resources
/// of the rows that hold for that period.
pub fn apply(
    incident: &mut Incident,
    drafts: Vec<Draft>,
    mut status_log: StatusLog,
    diagnostics: &mut Diagnostics,
    settle: impl FnOnce(Vec<Draft>, StatusLog, &mut Diagnostics) -> Vec<Resource>,
) {
    if matches!(incident.options.period, PeriodChoice::All) {
        dates::complete_period(incident, diagnostics);
        incident.resources = settle(drafts, status_log, diagnostics);
        return;
    }
    let timeline = Timeline::take(incident, &drafts, diagnostics);
    timeline.write_chosen(incident, diagnostics);
    dates::complete_period(incident, diagnostics);

    let mut filter = RowFilter::new(&timeline, incident.fields().period(), diagnostics);
    filter.lists(incident);
    status_log.retain_mut(|(entry, span)| filter.admits_change(entry, Some(span)));
    let drafts = roster::rows_for_period(drafts, &mut filter);
    let resources = settle(drafts, status_log, filter.diagnostics);
    incident.resources = rewind::resources(resources, &mut filter);
    let claimed = filter.claimed;
    incident.timeline = timeline;
    incident.timeline.claimed = claimed;
}

/// Whether two rows are for different periods, so that neither repeats the other.
pub fn are_apart(a: &Record, b: &Record) -> bool {
    let set = |row: &Record| row.text(ROW_PERIOD).map(PeriodSet::read).unwrap_or_default();
    a.get(ROW_PERIOD) != b.get(ROW_PERIOD) && set(a) != set(b)
}
