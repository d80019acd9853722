//! A date or time cell as text, by its value and whatever its display.

use calamine::ExcelDateTime;
use chrono::{NaiveDate, TimeDelta};

use super::number::{self, GENERAL};

pub const SECONDS_PER_DAY: f64 = 86_400.0;
const LAST_CLOCK_READING: f64 = 2400.0;
/// Late in the year 9839.
const LAST_DAY: f64 = 2_900_000.0;

/// Midnight is stored for a plain date too, so it is kept only where the cell `shows_time`.
pub fn display(moment: ExcelDateTime, shows_time: bool) -> String {
    let days = moment.as_f64();
    // As when `1630` is typed into a cell that is formatted for times.
    let is_clock_reading = days > 1.0 && days <= LAST_CLOCK_READING && days.fract() == 0.0;
    let is_time = days <= 1.0 || (moment.is_duration() && days <= LAST_CLOCK_READING);
    let text = if is_clock_reading || !(0.0..LAST_DAY).contains(&days) {
        None
    } else if is_time {
        let minutes = (days * SECONDS_PER_DAY).round() as i64 / 60;
        Some(format!("{:02}:{:02}", minutes / 60, minutes % 60))
    } else {
        date(moment, shows_time || days.fract() != 0.0)
    };
    text.unwrap_or_else(|| number::display(days, GENERAL))
}

fn date(moment: ExcelDateTime, has_time: bool) -> Option<String> {
    let (year, month, day, hour, minute, second, millisecond) = moment.to_ymd_hms_milli();
    let date = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?;
    let exact = date.and_hms_opt(hour.into(), minute.into(), second.into())?;
    let rounded = exact + TimeDelta::seconds((millisecond >= 500).into());
    Some(rounded.format(if has_time { "%Y-%m-%d %H:%M" } else { "%Y-%m-%d" }).to_string())
}
