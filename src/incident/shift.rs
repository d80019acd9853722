//! Day and night shifts, and which of them an operational period is.

use super::moment::MINUTES_IN_A_DAY;
use super::schema::PeriodFields;
use crate::base::fold;

const HOUR: i64 = 60;
/// A period any longer than this, in minutes, is worked by both shifts.
pub const MAX_SHIFT: i64 = 18 * HOUR;
/// The minutes of the day in which a day shift has its midpoint.
const DAYTIME: std::ops::Range<i64> = 6 * HOUR..18 * HOUR;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shift {
    Day,
    Night,
}

impl Shift {
    pub fn read(text: &str) -> Option<Self> {
        match fold(text).trim_end_matches(" shift") {
            "d" | "day" | "days" => Some(Self::Day),
            "n" | "night" | "nights" => Some(Self::Night),
            _ => None,
        }
    }

    /// The one that a record's `shift` names, or else the one in the name of its assignment.
    /// Anything else, such as `both`, is neither.
    pub fn of(shift: Option<&str>, assignment: Option<&str>) -> Option<Self> {
        shift.and_then(Self::read).or_else(|| Self::mentioned(assignment?))
    }

    /// The shift in an assignment such as `Division A (Night)`.
    pub fn mentioned(text: &str) -> Option<Self> {
        fold(text).split(' ').filter(|word| word.len() > 1).find_map(Self::read)
    }

    /// The period's shift: the one it names, or else the one that its times amount to.
    pub fn of_period(period: PeriodFields) -> Option<Self> {
        if let Some(named) = period.shift() {
            return Self::read(named);
        }
        let (from, to) = (period.from()?, period.to()?);
        let (start, end) = (from.time?.minutes_since_midnight(), to.time?.minutes_since_midnight());
        let dated = from.to_naive().zip(to.to_naive()).map(|(from, to)| (to - from).num_minutes());
        let length = dated.unwrap_or((end - start).rem_euclid(MINUTES_IN_A_DAY));
        let midpoint = (start + length / 2) % MINUTES_IN_A_DAY;
        let shift = if DAYTIME.contains(&midpoint) { Self::Day } else { Self::Night };
        (1..=MAX_SHIFT).contains(&length).then_some(shift)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Day => "Day",
            Self::Night => "Night",
        }
    }
}

/// Whether someone on `shift` works in a period of `period`. No shift means either.
pub fn on_duty(shift: Option<Shift>, period: Option<Shift>) -> bool {
    shift.zip(period).is_none_or(|(shift, period)| shift == period)
}
