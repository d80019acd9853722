//! A date, a time or both, holding no more than the user wrote.

use std::fmt::{self, Display, Formatter};

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike};

/// Stands in for a missing year, so that February 29 exists.
const LEAP_YEAR: u16 = 2000;
pub const MINUTES_IN_A_DAY: i64 = 24 * 60;
/// The longest stay that two times without dates are taken to span across midnight.
const MAX_NIGHT_MINUTES: i64 = 16 * 60;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Moment {
    pub date: Option<Date>,
    pub time: Option<Time>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    /// Absent where neither the value nor the incident gives one.
    pub year: Option<u16>,
    pub month: u8,
    pub day: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Time {
    /// 24 only while the next day is unknown: February 28 with no year.
    pub hour: u8,
    pub minute: u8,
    /// Minutes east of UTC, where the user gave an offset.
    pub offset: Option<i16>,
}

impl Moment {
    /// Earlier moments have smaller keys. A missing part comes first, and offsets are not applied.
    pub fn sort_key(self) -> (Option<Date>, Option<(u8, u8)>) {
        (self.date, self.time.map(|time| (time.hour, time.minute)))
    }

    /// Midnight on no day, which is how a spreadsheet shows a time of zero.
    pub fn is_zero(self) -> bool {
        self.date.is_none() && self.time.is_some_and(|time| time.minutes_since_midnight() == 0)
    }

    /// Its date alone.
    pub fn day(self) -> Self {
        Self { time: None, ..self }
    }

    /// No time means midnight. Offsets count where both have one.
    pub fn minutes_since(self, origin: Self) -> Option<i64> {
        let clock = |at: Self| at.time.map_or(0, Time::minutes_since_midnight);
        let offset = |at: Self| at.time?.offset;
        let shift = offset(self).zip(offset(origin)).map_or(0, |(own, its)| i64::from(own - its));
        let days = self.date?.days_since(origin.date?)?;
        Some(days * MINUTES_IN_A_DAY + clock(self) - clock(origin) - shift)
    }

    /// The reading on the local clock, if the whole date is known. No time means midnight.
    pub fn to_naive(self) -> Option<NaiveDateTime> {
        let minutes = self.time.map_or(0, Time::minutes_since_midnight);
        Some(self.date?.to_naive()?.and_time(NaiveTime::MIN) + TimeDelta::minutes(minutes))
    }

    pub fn from_naive(moment: NaiveDateTime, offset: Option<i16>) -> Self {
        let time = Time { hour: moment.hour() as u8, minute: moment.minute() as u8, offset };
        Self { date: Some(moment.date().into()), time: Some(time) }
    }

    /// Whether this is certainly the earlier one, going by the parts that both have.
    pub fn is_before(self, other: Self) -> bool {
        let (Some(date), Some(other_date)) = (self.date, other.date) else { return false };
        let (Some(time), Some(other_time)) = (self.time, other.time) else {
            return date.year.is_some() == other_date.year.is_some() && date < other_date;
        };
        match (self.to_naive(), other.to_naive(), time.offset.zip(other_time.offset)) {
            (Some(this), Some(that), Some((east, other_east))) => {
                this - that < TimeDelta::minutes((east - other_east).into())
            }
            (this, that, _) => {
                this.is_some() == that.is_some() && self.sort_key() < other.sort_key()
            }
        }
    }

    /// Whether this is certainly `end` or later. A date alone ends with its day.
    pub fn has_reached(self, end: Self) -> bool {
        end.is_before(self) || (self == end && self.date.is_some() && self.time.is_some())
    }

    /// As exports spell it: ISO 8601, or as printed where that has no way to say it.
    pub fn exported(self) -> String {
        let clock = |time: Time| format!("{:02}:{:02}", time.hour, time.minute);
        match (self.date, self.time) {
            (Some(Date { year: Some(year), month, day }), time) => {
                let time = time.map(|time| format!("T{}{}", clock(time), time.zone("")));
                format!("{year:04}-{month:02}-{day:02}{}", time.unwrap_or_default())
            }
            (None, Some(time)) => clock(time) + &time.zone(" UTC"),
            _ => self.to_string(),
        }
    }
}

impl Date {
    pub const LAST_YEAR: u16 = 2999;

    /// `None` for a day that the calendar does not have.
    pub fn new(year: Option<u16>, month: u32, day: u32) -> Option<Self> {
        NaiveDate::from_ymd_opt(year.unwrap_or(LEAP_YEAR).into(), month, day)?;
        Some(Self { year, month: month as u8, day: day as u8 })
    }

    pub fn to_naive(self) -> Option<NaiveDate> {
        NaiveDate::from_ymd_opt(self.year?.into(), self.month.into(), self.day.into())
    }

    /// A date with no year is taken to be within half a year of the other.
    pub fn days_since(self, origin: Self) -> Option<i64> {
        let is_leap = [self, origin].iter().any(|date| (date.month, date.day) == (2, 29));
        let year = self.year.or(origin.year).unwrap_or(LEAP_YEAR + 2 * u16::from(!is_leap));
        let days = |own_year: u16, its_year: u16| {
            let day = |date: Self, year| Self { year: date.year.or(Some(year)), ..date }.to_naive();
            Some((day(self, own_year)? - day(origin, its_year)?).num_days())
        };
        let (next, last) = (year + 1, year.saturating_sub(1));
        let years = [(year, year), (next, year), (year, next), (last, year), (year, last)];
        years.into_iter().filter_map(|(own, its)| days(own, its)).min_by_key(|days| days.abs())
    }

    /// The day before. With no year, March 1 follows February 28.
    pub fn previous(self) -> Self {
        let in_year = |year| Self { year: self.year.or(Some(year)), ..self }.to_naive();
        let dated = in_year(LEAP_YEAR + 1).or_else(|| in_year(LEAP_YEAR));
        let before = dated.and_then(|date| date.pred_opt()).map_or(self, Self::from);
        Self { year: self.year.and(before.year), ..before }
    }

    /// The day after, unless that depends on a year that is missing or could not be read again.
    pub fn next(self) -> Option<Self> {
        if matches!(
            (self.year, self.month, self.day),
            (None, 2, 28) | (Some(Self::LAST_YEAR), 12, 31)
        ) {
            return None;
        }
        let next = Self::from(
            Self { year: self.year.or(Some(LEAP_YEAR)), ..self }.to_naive()?.succ_opt()?,
        );
        Some(Self { year: self.year.and(next.year), ..next })
    }
}

impl From<NaiveDate> for Date {
    fn from(date: NaiveDate) -> Self {
        Self { year: date.year().try_into().ok(), month: date.month() as u8, day: date.day() as u8 }
    }
}

impl Time {
    pub fn minutes_since_midnight(self) -> i64 {
        i64::from(self.hour) * 60 + i64::from(self.minute)
    }

    /// Nothing, `Z`, or the offset after `prefix`.
    fn zone(self, prefix: &str) -> String {
        match self.offset {
            None => String::new(),
            Some(0) => "Z".to_owned(),
            Some(minutes) => {
                let sign = if minutes < 0 { '-' } else { '+' };
                format!("{prefix}{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
            }
        }
    }
}

/// For two times of day. Without both dates, by the clock alone.
pub fn minutes_between(from: Moment, to: Moment) -> Option<i64> {
    let by_clock = to.time?.minutes_since_midnight() - from.time?.minutes_since_midnight();
    to.minutes_since(from).or(Some(by_clock))
}

/// As [`Moment::is_before`], but a date may lack its year.
pub fn is_certainly_before(first: Moment, second: Moment) -> bool {
    match first.time.and(second.time) {
        Some(_) => second.minutes_since(first) > Some(0),
        None => second.day().minutes_since(first.day()) > Some(0),
    }
}

/// As for in at 1900 and out at 0700, where a date is missing.
pub fn is_overnight(arrival: Moment, out: Moment) -> bool {
    let wraps = |stay| stay < 0 && stay + MINUTES_IN_A_DAY <= MAX_NIGHT_MINUTES;
    arrival.date.and(out.date).is_none() && minutes_between(arrival, out).is_some_and(wraps)
}

/// As [`minutes_between`], but across midnight where the two are the ends of a night.
pub fn span_minutes(from: Moment, to: Moment) -> Option<i64> {
    let night = if is_overnight(from, to) { MINUTES_IN_A_DAY } else { 0 };
    Some(minutes_between(from, to)? + night)
}

/// Whether a sign of presence is later than a time out. Without both dates the clock decides,
/// unless the two are the ends of a night's work.
pub fn comes_after(at: Moment, out: Moment) -> bool {
    match (at.date, out.date) {
        (Some(_), Some(_)) => is_certainly_before(out, at),
        _ => minutes_between(at, out).is_some_and(|stay| stay < 0) && !is_overnight(at, out),
    }
}

/// `08/23/2026 1300`, as the forms' instructions ask.
impl Display for Moment {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (self.date, self.time) {
            (Some(date), Some(time)) => write!(f, "{date} {time}"),
            (Some(date), None) => date.fmt(f),
            (None, Some(time)) => time.fmt(f),
            (None, None) => Ok(()),
        }
    }
}

impl Display for Date {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}/{:02}", self.month, self.day)?;
        self.year.map_or(Ok(()), |year| write!(f, "/{year}"))
    }
}

impl Display for Time {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}{:02}{}", self.hour, self.minute, self.zone(" UTC"))
    }
}
