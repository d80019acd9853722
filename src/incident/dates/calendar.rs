//! How one file writes its dates, as shown by all of them together.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use super::spelling::{Day, Spelling, Year, clock_reading};
use crate::diagnostic::{Diagnostic, Diagnostics, Place, excerpt};
use crate::incident::{Date, Moment};

/// At the end of a date these are a year far more often than a time.
const LIKELY_YEARS: RangeInclusive<u16> = 2021..=2029;
/// A spreadsheet's numbers for the days of the years 2000 to 2099.
const DAY_COUNTS: RangeInclusive<f64> = 36_526.0..=73_050.0;
const BOTH: &str = "write both, such as 8/23/2026 2030";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum DateOrder {
    /// Month first, as in 8/23/2026
    #[default]
    Mdy,
    /// Day first, as in 23/8/2026
    Dmy,
}

/// What a file's dates give away.
#[derive(Default)]
pub struct Survey {
    /// The first date that can be read in only one order: by whether it is dotted, then by order.
    /// Dotted dates are kept apart because they are day first even among American ones.
    witnesses: [[Option<(String, Place)>; 2]; 2],
    years: BTreeSet<u16>,
    has_time_for_year: bool,
    /// Each ending that could be a year or a time, with the first day that had it.
    endings: BTreeMap<u16, Day>,
    /// The endings that several days share, as times seldom do.
    shared_endings: BTreeSet<u16>,
}

pub struct Calendar {
    /// For other dates, then for dotted ones.
    orders: [DateOrder; 2],
    survey: Survey,
}

impl Survey {
    pub fn add(&mut self, text: &str, place: impl FnOnce() -> Place) {
        let Some((day, year)) = Spelling::parse(text).and_then(|spelling| spelling.day) else {
            return;
        };
        if let Day::Numbers { dotted, .. } = day {
            let is_valid = |order: &DateOrder| day.date(None, *order).is_some();
            let mut valid = [DateOrder::Mdy, DateOrder::Dmy].into_iter().filter(is_valid);
            if let (Some(only), None) = (valid.next(), valid.next()) {
                self.witnesses[usize::from(dotted)][only as usize]
                    .get_or_insert_with(|| (excerpt(text), place()));
            }
        }
        match year {
            Year::Known(year) => {
                self.years.insert(year);
            }
            Year::Displaced => self.has_time_for_year = true,
            Year::OrTime(ending) if *self.endings.entry(ending).or_insert(day) != day => {
                self.shared_endings.insert(ending);
            }
            Year::OrTime(_) | Year::Missing => {}
        }
    }

    /// `years` are those known from elsewhere, and gain the file's own.
    pub fn conclude(
        mut self,
        forced: Option<DateOrder>,
        years: &mut BTreeSet<u16>,
        diagnostics: &mut Diagnostics,
    ) -> Calendar {
        years.extend(&self.years);
        self.years.clone_from(years);
        let [plain, dotted] = self
            .witnesses
            .each_ref()
            .map(|witnesses| forced.or_else(|| shown_order(witnesses, diagnostics)));
        Calendar {
            orders: [plain.or(dotted), dotted.or(plain)].map(Option::unwrap_or_default),
            survey: self,
        }
    }
}

fn shown_order(
    witnesses: &[Option<(String, Place)>; 2],
    diagnostics: &mut Diagnostics,
) -> Option<DateOrder> {
    match witnesses {
        [Some((month_first, other)), Some((day_first, place))] => {
            let message = format!(
                "\"{day_first}\" has the day first, but \"{month_first}\" ({other}) has the month first"
            );
            diagnostics.push(
                Diagnostic::error(message)
                    .at(place)
                    .help("write every date in this file in one order"),
            );
            None
        }
        [None, Some((day_first, place))] => {
            let message =
                format!("this file's dates are read day first, as \"{day_first}\" must be");
            diagnostics.push(Diagnostic::note(message).at(place));
            Some(DateOrder::Dmy)
        }
        [month_first, None] => month_first.as_ref().map(|_| DateOrder::Mdy),
    }
}

impl Calendar {
    /// The moment, if it is one, and a warning without its place if there is any doubt. Where
    /// `expects_date`, an ending that could be a time is a year.
    pub fn read(&self, text: &str, expects_date: bool) -> (Option<Moment>, Option<Diagnostic>) {
        if text.eq_ignore_ascii_case("now") {
            return (Some(Moment::from_naive(chrono::Local::now().naive_local(), None)), None);
        }
        let moment = Spelling::parse(text).and_then(|spelling| self.settle(spelling, expects_date));
        let (message, help) = match moment {
            Some((moment, true)) => return (Some(moment), None),
            Some((Moment { time: None, .. }, _)) => {
                ("ends in a year or a time, and is read as a year", BOTH)
            }
            Some(_) => ("ends in a year or a time, and is read as a time", BOTH),
            None => ("is not a date, so it is printed as typed", self.remedy(text)),
        };
        let warning = Diagnostic::warning(format!("\"{}\" {message}", excerpt(text))).help(help);
        (moment.map(|(moment, _)| moment), Some(warning))
    }

    fn remedy(&self, text: &str) -> &'static str {
        match self.orders[0] {
            _ if text.parse().is_ok_and(|days| DAY_COUNTS.contains(&days)) => {
                "this is how a spreadsheet stores a date; format the column as dates and save it again"
            }
            DateOrder::Mdy => "write month/day/year, such as 8/23/2026",
            DateOrder::Dmy => "write day/month/year, such as 23/8/2026",
        }
    }

    /// The moment, and whether it is certain.
    fn settle(
        &self,
        Spelling { day, time }: Spelling,
        expects_date: bool,
    ) -> Option<(Moment, bool)> {
        let Some((day, year)) = day else { return Some((Moment { date: None, time }, true)) };
        let (year, time, is_certain) = match year {
            Year::Known(year) => (Some(year), time, true),
            Year::Missing | Year::Displaced => (None, time, true),
            Year::OrTime(ending) if expects_date && !self.survey.has_time_for_year => {
                (Some(ending), None, true)
            }
            Year::OrTime(ending) => match self.ending(ending) {
                (Ending::Time, is_certain) => (None, clock_reading(ending.into()), is_certain),
                (Ending::Year, is_certain) => (Some(ending), None, is_certain),
            },
        };
        let order = self.orders[usize::from(matches!(day, Day::Numbers { dotted: true, .. }))];
        Some((past_midnight(Moment { date: Some(day.date(year, order)?), time }), is_certain))
    }

    /// The likelier reading, and whether the other dates leave no doubt of it.
    fn ending(&self, ending: u16) -> (Ending, bool) {
        let Survey { years, shared_endings, has_time_for_year, .. } = &self.survey;
        let is_near = |years: &BTreeSet<u16>| years.range(ending - 1..=ending + 1).next().is_some();
        let is_likely = is_near(years) || LIKELY_YEARS.contains(&ending);
        match (has_time_for_year, is_likely, is_near(shared_endings)) {
            _ if years.contains(&ending) => (Ending::Year, true),
            (true, false, _) => (Ending::Time, true),
            (true, true, false) => (Ending::Year, false),
            (false, false, false) if years.is_empty() => (Ending::Year, false),
            (false, false, false) => (Ending::Time, false),
            _ => (Ending::Year, true),
        }
    }
}

enum Ending {
    Year,
    Time,
}

impl Day {
    fn date(self, year: Option<u16>, order: DateOrder) -> Option<Date> {
        match (self, order) {
            (Self::Known { month, day }, _)
            | (Self::Numbers { first: month, second: day, .. }, DateOrder::Mdy)
            | (Self::Numbers { first: day, second: month, .. }, DateOrder::Dmy) => {
                Date::new(year, month, day)
            }
        }
    }
}

/// 2400 as 0000 on the next day, where that day is known.
pub fn past_midnight(mut moment: Moment) -> Moment {
    if let Some(time) = moment.time.as_mut().filter(|time| time.hour == 24)
        && let Some(next) = moment.date.and_then(Date::next)
    {
        time.hour = 0;
        moment.date = Some(next);
    }
    moment
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each of one file's values as exported, with `?` for a warning.
    fn read(texts: &[&str]) -> Vec<String> {
        let mut survey = Survey::default();
        texts.iter().for_each(|text| survey.add(text, Place::default));
        let mut diagnostics = Diagnostics::default();
        let calendar = survey.conclude(None, &mut BTreeSet::new(), &mut diagnostics);
        let show = |(moment, doubt): (Option<Moment>, Option<Diagnostic>)| {
            moment.map(Moment::exported).unwrap_or_default() + doubt.map_or("", |_| "?")
        };
        let values = texts.iter().map(|text| show(calendar.read(text, false)));
        values.filter(|_| !diagnostics.has_errors()).collect()
    }

    #[test]
    fn usual_spellings_are_read() {
        for (text, expected) in [
            ("8/23/2026", "2026-08-23"),
            ("08/23/26 04:30 PM", "2026-08-23T16:30"),
            ("8/23 1300", "08/23 1300"),
            ("8-23/1300", "08/23 1300"),
            ("8/23/1630", "08/23 1630"),
            ("Aug-23-2026 2400", "2026-08-24T00:00"),
            ("23 Aug 2026", "2026-08-23"),
            ("Sunday, August 23rd, 2026 at 4 p.m.", "2026-08-23T16:00"),
            ("Aug 23 10 PM", "08/23 2200"),
            ("Aug 23 16:30", "08/23 1630"),
            ("23.08.2026", "2026-08-23"),
            ("2026/08/23 16:30", "2026-08-23T16:30"),
            ("2026-08-23T19:30:00.00000000", "2026-08-23T19:30"),
            ("2026-08-23T16:30-07:00", "2026-08-23T16:30-07:00"),
            ("2026/08/23 4:30:12 PM PDT", "2026-08-23T16:30-07:00"),
            ("08/23 1630 UTC-07:00", "08/23 1630 UTC-07:00"),
            ("231630Z AUG 26", "2026-08-23T16:30Z"),
            ("231630ZAUG26", "2026-08-23T16:30Z"),
            ("1630 8/23/2026", "2026-08-23T16:30"),
            ("12:05 AM", "00:05"),
            ("630", "06:30"),
            ("2999-12-31 2400", "2999-12-31T24:00"),
        ] {
            assert_eq!(read(&[text]), [expected], "{text}");
        }
    }

    #[test]
    fn anything_else_is_not_guessed_at() {
        for text in [
            "TBD",
            "8/32/2026",
            "2/29/2026 1200",
            "168.050",
            "25:00",
            "0600-0800",
            "2026-08-23 0600-0800",
            "13:00 AM",
            "8/23?",
            "7",
        ] {
            assert_eq!(read(&[text]), ["?"], "{text}");
        }
    }

    #[test]
    fn a_file_decides_its_own_order() {
        assert_eq!(read(&["3/8/26", "23/8/26"]), ["2026-08-03", "2026-08-23"]);
        assert_eq!(read(&["3/8/26"]), ["2026-03-08"]);
        assert!(read(&["8/23/26", "23/8/26"]).is_empty());
    }

    #[test]
    fn a_file_decides_between_a_year_and_a_time() {
        assert_eq!(read(&["8/23/2030", "8/23/1630"])[0], "08/23 2030");
        assert_eq!(read(&["8/23/2030", "8/24/2030"])[0], "2030-08-23");
        assert_eq!(read(&["8/23/2030", "8/22/2030 0900"])[0], "2030-08-23");
        assert_eq!(read(&["8/23/2030"]), ["2030-08-23?"]);
        assert_eq!(read(&["8/23/2030", "8/22/2026 0900"])[0], "08/23 2030?");
        assert_eq!(read(&["8/23/2026", "8/23/1630", "8/22/26 0900"])[0], "2026-08-23");
    }
}
