//! What a row says of a release, which may be no time at all, cancelled by a check-in or outweighed.

use super::{Draft, note_of};
use crate::base::{Diagnostic, Diagnostics, Named, excerpt};
use crate::incident::moment::{comes_after, is_certainly_before, is_overnight, minutes_between};
use crate::incident::presence::LEFT;
use crate::incident::schema::{ResourceFields as R, StatusEntryFields, VisitFields};
use crate::incident::{CardKind, Moment, Record, Status, Value};

pub const RELEASED: &str = "demob.released";
/// A status that means leaving in a log of ins and outs. Elsewhere it may mean out in the field.
pub const OUT: &str = "out";

/// Leaves in the time out at `path` only what may be one. Says whether it held a time of zero,
/// which is what a formula gives for an empty cell.
pub fn tidy_time_out(fields: &mut Record, path: &'static str) -> bool {
    let is_zero = match fields.find(path) {
        Some(Value::Flag(true)) => {
            fields.set_at(path, LEFT.into());
            return false;
        }
        Some(Value::Flag(false)) => false,
        Some(Value::Time(out)) if out.is_zero() => true,
        _ => return false,
    };
    fields.remove_at(path);
    is_zero
}

pub fn note_zero_times<'a>(drafts: impl IntoIterator<Item = &'a Draft>) -> Option<Diagnostic> {
    let note = note_of("a time out of 00:00 with no date is no time out", drafts)?;
    Some(note.help("for midnight, write 2400 or add the date"))
}

/// Cancels each release that its own row's check-in follows, and says who stays in spite of a sign
/// of having left.
pub fn settle(drafts: &mut [Draft], diagnostics: &mut Diagnostics) {
    for draft in drafts.iter_mut() {
        diagnostics.extend(cancel(&mut draft.fields).map(|note| note.at(&draft.span)));
        if draft.fields.text(R::STATUS) == Some(OUT) {
            let warning =
                warning!("\"{}\" stays listed, since \"out\" may not mean gone", draft.title());
            let help = "write signed out, released, assigned or out of service";
            diagnostics.push(warning.at(&draft.span).help(help));
        }
    }
    let those = |test: fn(&Draft, R) -> bool| {
        drafts.iter().filter(move |draft| test(draft, R(&draft.fields)))
    };
    let overnight = those(|_, row| {
        let times = row.checked_in().zip(row.demob().released());
        times.is_some_and(|(arrival, out)| is_overnight(arrival, out)) && row.is_gone()
    });
    let overruled = those(|draft, row| {
        let logged = row.last_logged().and_then(StatusEntryFields::status);
        let is_closed = draft.visits.last().is_some_and(|visit| visit.is_overruled);
        (row.has_release_time() || logged == Some(Status::Released) || is_closed) && !row.is_gone()
    });
    let unreadable = those(|_, row| {
        let last = row.visits().next_back();
        let is_unread = row.0.find(RELEASED).is_some() && !row.has_release_time()
            || last.is_some_and(|it| it.is_unreadable(VisitFields::OUT));
        is_unread && !row.is_gone()
    });
    for (note, help) in [
        (
            note_of("a time out that is before the time in is read as the next day's", overnight),
            "for one who came back, clear the time out",
        ),
        (
            note_of("still listed, since the status outweighs a sign of having left", overruled),
            "for one who has left, change the status or clear it",
        ),
        (
            note_of("still listed, since the time out is neither a time nor a yes", unreadable),
            "for one who has left, write the time, or yes",
        ),
    ] {
        diagnostics.extend(note.map(|note| note.help(help)));
    }
}

/// A roster that plans releases may head the journey home only `Destination`, `ETD` and `ETA`.
pub fn add_journey_home(draft: &mut Draft) {
    let row = R(&draft.fields);
    let is_leaving = matches!(row.status(), Some(Status::PendingRelease | Status::Released));
    if row.demob().0.is_empty() && !is_leaving {
        return;
    }
    // An aircraft's destination is where it reports.
    let is_aircraft = row.card().is_some_and(CardKind::is_aircraft);
    let is_home = !is_aircraft || row.demob().eta().is_some();
    let (planned, arrival) = (row.demob().planned(), row.checked_in());
    let is_return = |at: Moment| match planned.zip(at.date) {
        Some((planned, _)) => {
            planned.date.is_some()
                && !is_certainly_before(at, planned.day())
                && arrival.is_none_or(|it| is_certainly_before(it, at))
        }
        // With no date, it must not be earlier in the day than the release.
        None => planned.is_some_and(|planned| {
            row.departure_point().is_none() && minutes_between(planned, at).is_none_or(|it| it >= 0)
        }),
    };
    let moved = [
        (R::DESTINATION, "demob.destination", is_home),
        (R::DEPARTED, "demob.etd", row.departed().is_some_and(is_return)),
        (
            R::ETA,
            "demob.eta",
            row.eta().is_some_and(is_return) && row.status() != Some(Status::Ordered),
        ),
    ];
    for (key, path, applies) in moved {
        if applies
            && draft.fields.find(path).is_none()
            && let Some(value) = draft.fields.get(key).cloned()
        {
            draft.fields.set_at(path, value);
            if key != R::DESTINATION {
                draft.fields.remove(key);
            }
        }
    }
}

fn cancel(fields: &mut Record) -> Option<Diagnostic> {
    let row = R(fields);
    let arrival = row.checked_in().filter(|_| row.status() != Some(Status::Released))?;
    let is_cancelled = |out: &_| comes_after(arrival, *out);
    let logged = row.last_logged().filter(|entry| entry.status() == Some(Status::Released));
    let logged = logged.and_then(StatusEntryFields::at).filter(is_cancelled);
    let time_out = row.demob().released().filter(is_cancelled);
    let (out, name) = (time_out.or(logged)?, excerpt(&row.title()));
    if logged.is_some() {
        let entry = Record::default()
            .with(StatusEntryFields::AT, Value::Time(arrival))
            .with(StatusEntryFields::STATUS, Status::CheckedIn.name());
        fields.push(R::HISTORY, [entry.into()]);
    }
    if time_out.is_some() {
        fields.remove_at(RELEASED);
    }
    let note = note!("\"{name}\" checked in at {arrival}, which cancels the leaving at {out}");
    Some(note.help("for one who left afterward, give the time out with its date"))
}
