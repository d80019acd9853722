//! What a sign-in sheet's times leave unsaid: their day, and sometimes their PM.

use super::Visit;
use crate::base::{Diagnostic, Diagnostics, Severity, is_number};
use crate::incident::dates::{Calendar, past_midnight};
use crate::incident::moment::{MINUTES_IN_A_DAY, comes_after, is_overnight, minutes_between};
use crate::incident::roster::releases::{note_zero_times, tidy_time_out};
use crate::incident::roster::{Draft, note_of};
use crate::incident::schema::VisitFields as V;
use crate::incident::{Date, Moment, Time, Value};

const NOON: u8 = 12;

/// How a row writes its times.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clock {
    /// As `0200`.
    Sure,
    /// As `2:00`, which may be in the afternoon.
    Plain,
    /// With AM or PM, but for the hours whose bits are set.
    Marked(u32),
}

impl Clock {
    pub fn of<'a>(times: impl Iterator<Item = &'a str> + Clone, calendar: &Calendar) -> Self {
        let is_military = |text: &str| {
            text.rsplit(' ').next().is_some_and(|last| last.len() == 4 && is_number(last))
        };
        let is_marked = |text: &str| {
            let figure = text.trim_end_matches(['m', 'M', '.']).strip_suffix(['a', 'A', 'p', 'P']);
            figure.is_some_and(|it| it.trim_end().ends_with(|c: char| c.is_ascii_digit()))
        };
        if times.clone().any(is_military) {
            return Self::Sure;
        } else if !times.clone().any(is_marked) {
            return Self::Plain;
        }
        let unmarked = times.filter(|text| !is_marked(text));
        let unmarked = unmarked.filter_map(|text| calendar.read(text, false).0?.time);
        Self::Marked(unmarked.fold(0, |hours, time| hours | (1 << time.hour)))
    }

    /// Whether a time was written so that it may as well be twelve hours later.
    fn is_ambiguous(self, at: Moment) -> bool {
        let hour = at.time.map(|time| time.hour).filter(|hour| (1..NOON).contains(hour));
        hour.is_some_and(|hour| match self {
            Self::Sure => false,
            Self::Plain => true,
            Self::Marked(unmarked) => unmarked & (1 << hour) != 0,
        })
    }
}

impl Draft {
    /// A plain row that has a time such as `19:00` is on the 24-hour clock throughout.
    fn clock(&self) -> Clock {
        let mut times = self.visits.iter().flat_map(|it| [it.view().r#in(), it.view().out()]);
        let is_military = |at: Option<Moment>| {
            at.and_then(|at| at.time).is_some_and(|time| !(1..=NOON).contains(&time.hour))
        };
        match self.clock.unwrap_or(Clock::Plain) {
            Clock::Plain if times.any(is_military) => Clock::Sure,
            clock => clock,
        }
    }
}

/// Completes the visits of one table.
pub fn complete(rows: &mut [Draft], diagnostics: &mut Diagnostics) {
    read_zeros(rows, diagnostics);
    let (mut afternoons, mut mornings, mut nights) = (Vec::new(), Vec::new(), Vec::new());
    for row in rows.iter_mut().filter(|row| !row.visits.is_empty()) {
        let clock = row.clock();
        let guesses = follow_row(&mut row.visits, clock);
        diagnostics.extend(cancel_early_outs(row));
        let is_night = |visit: &Visit| {
            visit.view().r#in().zip(visit.view().out()).is_some_and(|(a, b)| is_overnight(a, b))
        };
        // As from `1:00` to `3:00 PM`.
        let may_start_later = |visit: &Visit| {
            matches!(clock, Clock::Marked(_))
                && visit.view().r#in().is_some_and(|at| clock.is_ambiguous(at))
                && visit.view().minutes() > Some(MINUTES_IN_A_DAY / 2)
        };
        afternoons.extend(guesses.afternoon.then_some(&*row));
        mornings.extend(row.visits.iter().any(may_start_later).then_some(&*row));
        nights.extend((guesses.next_day || row.visits.iter().any(is_night)).then_some(&*row));
    }
    for (fact, rows) in [
        ("a time with no AM or PM is read as PM, since it would be before the time in", afternoons),
        ("a time in with no AM or PM is read as AM, which gives more than 12 hours", mornings),
    ] {
        diagnostics.extend(note_of(fact, rows).map(|note| {
            Diagnostic { severity: Severity::Warning, ..note }.help("write 1700 or 5:00 PM")
        }));
    }
    let note = note_of("a time out that is before the time in is read as the next day's", nights);
    diagnostics.extend(note.map(|note| note.help("for one who came back, start a new row")));
}

fn all_visits(rows: &[Draft]) -> impl Iterator<Item = V<'_>> {
    rows.iter().flat_map(|row| &row.visits).map(Visit::view)
}

/// A zero is midnight only after an evening's work, in a table whose empty cells are not zeros.
fn read_zeros(rows: &mut [Draft], diagnostics: &mut Diagnostics) {
    let has_empty_cells = all_visits(rows).any(|visit| !visit.0.has(V::OUT));
    let has_zero = |row: &mut Draft| {
        let mut found = false;
        for Visit { fields, .. } in &mut row.visits {
            let is_late = V(fields).r#in().and_then(|at| at.time).is_some_and(|it| it.hour >= NOON);
            if !(has_empty_cells && is_late && V(fields).out().is_some()) {
                found |= tidy_time_out(fields, V::OUT);
            }
        }
        // An unused pair of columns may hold zeros too.
        row.visits.retain(|visit| {
            visit.fields.has(V::OUT)
                || visit.fields.has(V::IN) && !visit.view().r#in().is_some_and(Moment::is_zero)
        });
        found
    };
    diagnostics
        .extend(note_zero_times(rows.iter_mut().filter_map(|row| has_zero(row).then_some(&*row))));
}

#[derive(Default)]
struct Guesses {
    afternoon: bool,
    next_day: bool,
}

/// Each of a row's times follows the one before it, and has that one's date unless it has its own.
fn follow_row(visits: &mut [Visit], clock: Clock) -> Guesses {
    let (mut guesses, mut before) = (Guesses::default(), Moment::default());
    for Visit { fields, .. } in visits {
        if fields.has(V::DAY) || V(fields).r#in().is_some_and(|at| at.date.is_some()) {
            before = Moment::default();
        }
        for key in [V::IN, V::OUT] {
            let Some(written) = fields.time(key) else { continue };
            let mut at = Moment { date: written.date.or(before.date), ..written };
            let is_back = |at| minutes_between(before, at).is_some_and(|minutes| minutes < 0);
            let later = Moment { time: at.time.map(in_the_afternoon), ..at };
            // From `7:00 PM` to `7:00` is a night, and not no time at all.
            let fits = !is_back(later) && (key == V::IN || later != before);
            if clock.is_ambiguous(at) && is_back(at) && fits {
                (at, guesses.afternoon) = (later, true);
            } else if written.date.is_none() && is_overnight(before, written) {
                at.date = before.date.and_then(Date::next);
                guesses.next_day |= key == V::OUT;
            }
            before = past_midnight(at);
            fields.set(key, Value::Time(before));
        }
    }
    guesses
}

fn in_the_afternoon(time: Time) -> Time {
    Time { hour: time.hour % NOON + NOON, ..time }
}

/// A time out that is before its time in is left from an earlier visit, or is a slip.
fn cancel_early_outs(row: &mut Draft) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for index in 0..row.visits.len() {
        let visit = row.visits[index].view();
        let Some((at, out)) = visit.r#in().zip(visit.out()) else { continue };
        if comes_after(at, out) {
            row.visits[index].fields.remove(V::OUT);
            let name = row.title();
            let warning =
                warning!("\"{name}\" checked in at {at}, which cancels the leaving at {out}");
            let help = "for one who left afterward, give the time out with its date";
            warnings.push(warning.at(&row.span).help(help));
        }
    }
    warnings
}
