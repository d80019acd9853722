//! A resource's visits once all of its rows are in: paired, checked and written to its fields.

use super::merge::is_entered_twice;
use super::{Visit, sort};
use crate::base::{Diagnostic, Diagnostics, Severity, joined_by};
use crate::incident::load::overlay;
use crate::incident::moment::{
    MINUTES_IN_A_DAY, comes_after, is_certainly_before, minutes_between,
};
use crate::incident::presence::{self, LEFT};
use crate::incident::roster::Draft;
use crate::incident::schema::{ResourceFields as R, StatusEntryFields, VisitFields as V};
use crate::incident::visit::{DUTY_KEYS, MAX_VISIT_MINUTES, opened_by};
use crate::incident::{Record, Status, Value};

pub fn settle(drafts: &mut [Draft], diagnostics: &mut Diagnostics) {
    drafts.iter_mut().for_each(add_logged);
    // A sheet with no times out is no record of hours, and nothing on it is amiss.
    let has_outs = drafts.iter().flat_map(|it| &it.visits).any(|it| it.view().is_closed());
    let severity = if has_outs { Severity::Warning } else { Severity::Note };
    for draft in drafts.iter_mut().filter(|draft| !draft.visits.is_empty()) {
        pair(draft);
        diagnostics.extend(faults(draft).into_iter().map(|it| Diagnostic { severity, ..it }));
        write(draft);
    }
}

/// A history in which it signs out is a log of arrivals and departures too.
fn add_logged(draft: &mut Draft) {
    if !draft.history().any(|entry| entry.status() == Some(Status::SignedOut)) {
        return;
    }
    let visit = |entry: StatusEntryFields| {
        let key = match entry.status()? {
            Status::CheckedIn => V::IN,
            Status::SignedOut => V::OUT,
            _ => return None,
        };
        let at = entry.0.get(StatusEntryFields::AT).cloned();
        let at = at.or((key == V::OUT).then(|| LEFT.into()))?;
        let is_known = draft.visits.iter().any(|visit| visit.fields.get(key) == Some(&at));
        (!is_known).then(|| Visit::new(Record::default().with(key, at), &draft.span))
    };
    let logged: Vec<Visit> = draft.history().filter_map(visit).collect();
    draft.visits.extend(logged);
    sort(&mut draft.visits);
    draft.open_visit_if_back();
}

/// Makes one visit of a time in and its time out, and of an entry that was made twice.
fn pair(draft: &mut Draft) {
    let own = Visit::new(opened_by(&draft.fields), &draft.span);
    let mut paired: Vec<Visit> = Vec::new();
    if own.fields.has(V::IN) && is_closed_by(own.view(), draft.visits[0].view()) {
        draft.fields.remove(R::CHECKED_IN);
        paired.push(own);
    }
    for mut visit in std::mem::take(&mut draft.visits) {
        let is_one = |last: &&mut Visit| {
            is_closed_by(last.view(), visit.view()) || is_repeated_by(last.view(), visit.view())
        };
        let Some(last) = paired.last_mut().filter(is_one) else {
            paired.push(visit);
            continue;
        };
        visit.fields.remove(V::IN);
        if last.view().out().is_some() {
            visit.fields.remove(V::OUT);
        }
        last.is_overruled = visit.is_overruled;
        overlay(&mut last.fields, visit.fields);
    }
    draft.visits = paired;
}

fn is_closed_by(visit: V, next: V) -> bool {
    next.is_closed() && next.lacks_in() && visit.could_end_at(next.out())
}

fn is_repeated_by(visit: V, next: V) -> bool {
    let has_same_in = is_entered_twice(visit.r#in(), next.r#in());
    let outs_agree = visit.out().zip(next.out()).is_none_or(|(a, b)| a == b);
    outs_agree && (has_same_in || visit.is_closed() && !next.0.has(V::IN))
}

fn faults(draft: &Draft) -> Vec<Diagnostic> {
    let (name, visits) = (draft.title(), &draft.visits);
    let has_ins = visits.iter().any(|visit| visit.view().timed_in().is_some());
    let mut faults = Vec::new();
    // Of the visits so far, the one that ends last.
    let mut longest: Option<&Visit> = None;
    for (index, visit) in visits.iter().enumerate() {
        let (own, is_last) = (visit.view(), index + 1 == visits.len());
        let overlapped = longest.filter(|earlier| overlaps(earlier, visit));
        let fault = if !own.is_closed() && !is_last {
            warning!(
                "\"{name}\" was not signed out of this visit ({}) within a day, or before the next",
                times(own)
            )
            .help("add the time out; until then, this visit has no hours")
        } else if let Some(earlier) = overlapped {
            let (other, place) = (times(earlier.view()), &earlier.span);
            warning!("this visit of \"{name}\" ({}) overlaps another ({other}; {place})", times(own))
                .help("correct a time or add the dates; if they are two people, give each an agency or a phone")
        } else if has_ins && own.lacks_in() && own.out().is_some_and(|it| it.time.is_some()) {
            warning!("\"{name}\" signed out without signing in ({})", times(own))
                .help("add the time in; until then, this visit has no hours")
        } else if own
            .minutes()
            .is_some_and(|it| (MINUTES_IN_A_DAY + 1..=MAX_VISIT_MINUTES).contains(&it))
        {
            warning!("this visit of \"{name}\" lasts more than 24 hours ({})", times(own))
                .help("all of it is counted; if a date is wrong, correct it")
        } else {
            longest = Some(visit).filter(|_| own.minutes().is_some()).or(longest);
            continue;
        };
        faults.push(fault.at(&visit.span));
        let ends = overlapped.and_then(|earlier| own.out().zip(earlier.view().out()));
        if own.minutes().is_some() && !ends.is_some_and(|(a, b)| is_certainly_before(a, b)) {
            longest = Some(visit);
        }
    }
    faults
}

/// Without dates, only the visits of one table and one named day can be compared.
fn overlaps(earlier: &Visit, later: &Visit) -> bool {
    let (first, next) = (earlier.view(), later.view());
    let Some((from, to)) = first.r#in().zip(next.r#in()) else { return false };
    let is_one_day = earlier.span.file == later.span.file
        && earlier.span.sheet == later.span.sheet
        && first.day() == next.day();
    let after =
        minutes_between(from, to).filter(|_| is_one_day || from.date.and(to.date).is_some());
    after
        .zip(first.minutes())
        .is_some_and(|(after, length)| after < length && after + next.minutes().unwrap_or(1) > 0)
}

fn times(visit: V) -> String {
    let at = |key| visit.0.get(key).map(|at| format!("{key} {}", at.printed()));
    joined_by(", ", [visit.day().map(String::from), at(V::IN), at(V::OUT)])
}

/// A resource has the check-in and the duties of its last visit, unless it has its own.
fn write(draft: &mut Draft) {
    let Draft { fields, visits, .. } = draft;
    let Some(last) = visits.last() else { return };
    let arrival = visits.iter().rev().find_map(|visit| visit.fields.get(V::IN));
    let duties = DUTY_KEYS.map(|key| (key, last.fields.get(key)));
    for (key, value) in duties.into_iter().chain([(R::CHECKED_IN, arrival)]) {
        if let Some(value) = value.filter(|_| !fields.has(key)) {
            fields.set(key, value.clone());
        }
    }
    fields.set(R::VISITS, Value::from_iter(visits.iter().map(|visit| visit.fields.clone())));

    let logged =
        R(fields).last_logged().filter(|it| it.status().is_some_and(Status::denies_leaving));
    let times = logged.and_then(StatusEntryFields::at).zip(last.view().out());
    let is_back = times.is_some_and(|(at, out)| comes_after(at, out));
    // A period's own status may sign it out too.
    if !last.is_overruled && !is_back && R(fields).status() != Some(Status::SignedOut) {
        presence::follow_visits(fields);
    }
    // A yes with no time is said by the status alone.
    if let [only] = &visits[..]
        && !only.fields.has(V::IN)
        && only.fields.text(V::OUT) == Some(LEFT)
    {
        fields.remove(R::VISITS);
    }
}
