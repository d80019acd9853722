//! Dates and times as people write them.

mod calendar;
mod spelling;
#[cfg(test)]
mod tests;
mod tokens;
mod year;

pub use calendar::{Calendar, DateOrder, Survey, past_midnight};
pub use year::{complete_period, fill_years, reference_date};
