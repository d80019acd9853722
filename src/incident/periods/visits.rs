//! Who was there in the chosen period, going by their visits.

use super::rows::RowFilter;
use crate::incident::moment::{MINUTES_IN_A_DAY, is_certainly_before, minutes_between};
use crate::incident::schema::{ResourceFields as R, VisitFields as V};
use crate::incident::visit::DUTY_KEYS;
use crate::incident::{Moment, Record, Value, presence};

/// Takes back the visits that began after a past period. With none left, the first one's time in
/// stays as the check-in, which shows that the resource came later.
pub fn take_later_back(fields: &mut Record, filter: &RowFilter) {
    let (later, kept): (Vec<Record>, Vec<Record>) =
        (fields.records(R::VISITS).cloned()).partition(|visit| filter.is_later(V(visit).start()));
    let (Some(first), Some(last)) = (later.first(), later.last()) else { return };
    let then = kept.last().unwrap_or(first);
    let keys = DUTY_KEYS.map(|key| (key, key));
    for (key, of_visit) in keys.into_iter().chain([(R::CHECKED_IN, V::IN)]) {
        if last.has(of_visit) && fields.get(key) == last.get(of_visit) {
            match then.get(of_visit) {
                Some(value) => fields.set(key, value.clone()),
                None => drop(fields.remove(key)),
            }
        }
    }
    fields.remove(R::VISITS);
    fields.set_unless_empty(R::VISITS, Value::from_iter(kept));
    presence::follow_visits(fields);
}

/// Signs in one who was there in the period, which `is_named` by its row or shown by its visits.
/// One who has only gone home for the night has no card, but keeps its place in the plan.
pub fn apply_period(fields: &mut Record, filter: &RowFilter, is_named: bool, is_over: bool) {
    if !R(fields).is_signed_out() {
        return;
    }
    let dated = |at: Option<Moment>| at.filter(|at| at.date.is_some());
    let is_within = |visit: V| {
        let (start, out) = (dated(filter.start)?, dated(visit.out())?);
        let is_over = out == start || is_certainly_before(out, start);
        let is_ahead = visit.start().zip(filter.end).is_some_and(|(at, end)| at.has_reached(end));
        Some(!is_over && !is_ahead)
    };
    let row = R(fields);
    let by_dates = row.visits().filter_map(is_within).reduce(|a, b| a || b);
    if by_dates.unwrap_or(is_named && row.visits().next().is_some()) {
        return presence::sign_in(fields);
    }
    let last_out = dated(row.visits().next_back().and_then(V::out));
    let away =
        last_out.zip(dated(filter.start)).and_then(|(out, start)| minutes_between(out, start));
    if is_named || away.map_or(!is_over, |minutes| minutes <= MINUTES_IN_A_DAY) {
        fields.set(presence::KEEPS_PLACE, Value::Flag(true));
    }
}
