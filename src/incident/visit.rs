//! A visit: one stay on the incident, from signing in to signing out.

use super::moment::{MINUTES_IN_A_DAY, span_minutes};
use super::presence::LEFT;
use super::schema::{ResourceFields as R, VisitFields as V};
use super::{Moment, Record, Resource, Value};

/// The keys that a visit shares with its resource, which has those of its last one.
pub const DUTY_KEYS: [&str; 4] = [V::ASSIGNMENT, V::POSITION, V::SHIFT, V::REMARKS];

/// Anything longer is a whole assignment, with its nights, and not time worked.
pub const MAX_VISIT_MINUTES: i64 = 2 * MINUTES_IN_A_DAY;

impl V<'_> {
    /// Only a real time or a yes closes one.
    pub fn is_closed(self) -> bool {
        self.out().is_some() || self.0.text(V::OUT) == Some(LEFT)
    }

    /// Whether its time in or out was written, but is kept as typed since it is no time.
    pub fn is_unreadable(self, key: &str) -> bool {
        self.0.text(key).is_some_and(|text| text != LEFT)
    }

    /// Whether it has no time in, not even a mistyped one.
    pub fn lacks_in(self) -> bool {
        self.timed_in().is_none() && !self.is_unreadable(V::IN)
    }

    /// The time in, if it is more than a date.
    pub fn timed_in(self) -> Option<Moment> {
        self.r#in().filter(|at| at.time.is_some())
    }

    /// The first that is known of it.
    pub fn start(self) -> Option<Moment> {
        self.timed_in().or(self.out().filter(|at| at.time.is_some())).or(self.r#in()).or(self.out())
    }

    /// Its length, if it has both of its times.
    pub fn minutes(self) -> Option<i64> {
        span_minutes(self.r#in()?, self.out()?)
    }

    /// Whether a time out that was written apart from it can be its own. Nobody stays for more than
    /// a day, so a later one belongs to a visit whose time in is missing.
    pub fn could_end_at(self, out: Option<Moment>) -> bool {
        let length = self.r#in().zip(out).and_then(|(from, to)| span_minutes(from, to));
        !self.is_closed() && length.is_none_or(|it| (0..=MINUTES_IN_A_DAY).contains(&it))
    }
}

/// The visit that a row's own check-in opens.
pub fn opened_by(row: &Record) -> Record {
    let arrival = row.get(R::CHECKED_IN).map(|at| Record::default().with(V::IN, at.clone()));
    arrival.unwrap_or_default().copy_of(row, &DUTY_KEYS)
}

impl Resource {
    /// Its visits, or else the one that its check-in stands for. A release within a day closes the
    /// last, and a visit has the resource's duties where none has any of its own.
    pub fn stays(&self) -> Vec<Record> {
        let row = R(&self.fields);
        let mut stays: Vec<Record> = row.visits().map(|visit| visit.0.clone()).collect();
        if stays.is_empty() && self.fields.has(R::CHECKED_IN) {
            stays.push(opened_by(&self.fields));
        }
        if let Some(last) = stays.last_mut()
            && let Some(out) = row.released_at().filter(|_| row.is_demobilized())
            && V(last).could_end_at(Some(out))
        {
            last.set(V::OUT, Value::Time(out));
        }
        for key in [V::ASSIGNMENT, V::POSITION, V::SHIFT] {
            if let Some(value) = self.fields.get(key)
                && !stays.iter().any(|stay| stay.has(key))
            {
                stays.iter_mut().for_each(|stay| stay.set(key, value.clone()));
            }
        }
        stays
    }
}
