//! Comings and goings, as one row or several tell them.
//!
//! `take` finds a row's visits, `clock` completes their times, `merge` adds up the rows of one
//! resource, and `settle` pairs them, says what is amiss and signs the resource out.

mod clock;
mod merge;
mod settle;

use super::Draft;
use super::releases::RELEASED;
use crate::base::{Diagnostics, Span};
use crate::incident::moment::is_certainly_before;
use crate::incident::presence::LEFT;
use crate::incident::schema::{ResourceFields as R, VisitFields as V};
use crate::incident::visit::opened_by;
use crate::incident::{Moment, Record, Status, Value};

pub use clock::Clock;
pub use merge::{continues, merge};
pub use settle::settle;

/// A visit as it was read.
#[derive(Clone)]
pub struct Visit {
    pub fields: Record,
    pub span: Span,
    /// Whether its row says that the resource is here in spite of the time out.
    pub is_overruled: bool,
}

impl Visit {
    fn new(fields: Record, span: &Span) -> Self {
        Self { fields, span: span.clone(), is_overruled: false }
    }

    pub fn view(&self) -> V<'_> {
        V(&self.fields)
    }
}

/// Takes the visits of one table's rows out of their fields. Until they are settled, `checked_in`
/// is only a check-in that is no visit's.
pub fn take(rows: &mut [Draft], diagnostics: &mut Diagnostics) {
    for row in rows.iter_mut() {
        let written = row.fields.remove(R::VISITS);
        let records = Value::items_of(written.as_ref()).iter().filter_map(Value::as_record);
        row.visits.extend(records.map(|fields| Visit::new(fields.clone(), &row.span)));
    }
    clock::complete(rows, diagnostics);
    for row in rows {
        sort(&mut row.visits);
        let own = row.fields.get(R::CHECKED_IN);
        if own.is_some() && row.visits.iter().any(|visit| visit.fields.get(V::IN) == own) {
            row.fields.remove(R::CHECKED_IN);
        }
        row.open_visit_if_back();
        row.apply_status();
    }
}

/// Oldest first, if all have dates. Otherwise they stay in the order that they were written in.
fn sort(visits: &mut [Visit]) {
    let start = |visit: &Visit| visit.view().start().filter(|at| at.date.is_some());
    let Some(origin) = visits.first().and_then(start) else { return };
    if visits.iter().all(|visit| start(visit).is_some()) {
        visits.sort_by_cached_key(|visit| start(visit).and_then(|at| at.minutes_since(origin)));
    }
}

impl Draft {
    pub(super) fn signs_in(&self) -> bool {
        self.clock.is_some() || !self.visits.is_empty()
    }

    /// When it last came, as far as its rows have said.
    pub(super) fn arrival(&self) -> Option<Moment> {
        self.visits.last().and_then(|visit| visit.view().start()).or(self.checked_in())
    }

    fn last_visit(&self) -> Option<V<'_>> {
        self.visits.last().map(Visit::view)
    }

    /// Makes a visit of its own check-in.
    fn open_visit(&mut self) {
        self.visits.push(Visit::new(opened_by(&self.fields), &self.span));
        self.fields.remove(R::CHECKED_IN);
    }

    /// A check-in that follows the last visit is a return.
    fn open_visit_if_back(&mut self) {
        let is_back = |(last, at): (V, Moment)| match last.out() {
            Some(out) => is_certainly_before(out, at),
            None => last.start().is_some_and(|start| is_certainly_before(start.day(), at)),
        };
        if self.last_visit().zip(self.checked_in()).is_some_and(is_back) {
            self.open_visit();
        }
    }

    /// A row's status is of its last visit.
    fn apply_status(&mut self) {
        let Some(status) = self.status() else { return };
        if status == Status::SignedOut {
            self.fields.remove(R::STATUS);
            if self.visits.is_empty() {
                self.open_visit();
            }
        }
        let Some(last) = self.visits.last_mut() else { return };
        match status {
            Status::SignedOut if !last.view().is_closed() => last.fields.set(V::OUT, LEFT),
            Status::Released if self.fields.find(RELEASED).is_none() => {
                if let Some(out) = last.view().out() {
                    self.fields.set_at(RELEASED, Value::Time(out));
                }
            }
            _ => last.is_overruled = last.view().is_closed() && status.denies_leaving(),
        }
    }
}
