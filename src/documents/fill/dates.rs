//! Dates and times in the format that a field asks for, in Acrobat's notation: `dd/mm/yyyy HH:MM`.

use chrono::{Month, NaiveDate};

use crate::incident::{Date, Moment, Time};

const DATE_LETTERS: [char; 3] = ['d', 'm', 'y'];
const TIME_LETTERS: [char; 5] = ['H', 'h', 'M', 's', 't'];

/// A part of the moment that the format has no place for is written as it is everywhere else.
pub fn written(moment: Moment, format: &str) -> String {
    let date = moment.date.map(|date| date_as(date, format).unwrap_or_else(|| date.to_string()));
    let time = moment.time.map(|time| time_as(time, format).unwrap_or_else(|| time.to_string()));
    let mut parts: Vec<String> = date.into_iter().chain(time).collect();
    if format.starts_with(TIME_LETTERS) && format.contains(DATE_LETTERS) {
        parts.reverse();
    }
    parts.join(" ")
}

/// With the month's name in place of its number, so that no reader takes the day for it.
pub fn with_named_month(text: &str, format: &str) -> Option<String> {
    let order = runs(part(format, &DATE_LETTERS)?).filter(|run| run.starts_with(DATE_LETTERS));
    let (date, rest) = text.trim().split_once(char::is_whitespace).unwrap_or((text.trim(), ""));
    let numbers: Option<Vec<_>> =
        date.split(['/', '-', '.']).map(|it| it.parse::<u16>().ok()).collect();
    let (mut order, numbers): (Vec<&str>, _) = (order.collect(), numbers?);
    order.retain(|run| numbers.len() == 3 || !run.starts_with('y'));
    let number = |letter| numbers.get(order.iter().position(|it| it.starts_with(letter))?).copied();
    let year = number('y').map(|year| if year < 100 { year + 2000 } else { year });
    let date = Date::new(year, number('m')?.into(), number('d')?.into())?;
    (order.len() == numbers.len()).then_some(format!("{} {rest}", date_as(date, "d mmm yyyy")?))
}

/// From the first of these letters to the last.
fn part<'f>(format: &'f str, letters: &[char]) -> Option<&'f str> {
    Some(&format[format.find(letters)?..=format.rfind(letters)?])
}

/// `dd`, `/` and `mm` for `dd/mm`.
fn runs(format: &str) -> impl Iterator<Item = &str> {
    let mut rest = format;
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let run;
        (run, rest) = rest.split_at(rest.len() - rest.trim_start_matches(first).len());
        Some(run)
    })
}

/// `None` for a format that would lose the day or the month.
fn date_as(date: Date, format: &str) -> Option<String> {
    let format = part(format, if date.year.is_some() { &DATE_LETTERS } else { &['d', 'm'] })?;
    let month = Month::try_from(date.month).ok()?.name();
    let weekday = |style| Some(NaiveDate::format(&date.to_naive()?, style).to_string());
    let word = |run: &str| {
        Some(match run {
            "d" | "dd" => format!("{:01$}", date.day, run.len()),
            "ddd" => weekday("%a")?,
            "dddd" => weekday("%A")?,
            "m" | "mm" => format!("{:01$}", date.month, run.len()),
            "mmm" => month[..3].to_owned(),
            "mmmm" => month.to_owned(),
            "yy" => format!("{:02}", date.year? % 100),
            "yyyy" => date.year?.to_string(),
            _ => (!run.starts_with(char::is_alphabetic)).then(|| run.to_owned())?,
        })
    };
    let is_whole = runs(format).any(|run| matches!(run, "d" | "dd")) && format.contains('m');
    runs(format).map(word).collect::<Option<_>>().filter(|_| is_whole)
}

/// `None` for a format that would lose the minute, the zone or the half of the day.
fn time_as(time: Time, format: &str) -> Option<String> {
    let format = part(format, &TIME_LETTERS)?;
    let word = |run: &str| {
        Some(match run {
            "H" | "HH" => format!("{:01$}", time.hour, run.len()),
            "h" | "hh" => format!("{:01$}", (time.hour + 11) % 12 + 1, run.len()),
            "M" | "MM" => format!("{:01$}", time.minute, run.len()),
            "s" | "ss" => "0".repeat(run.len()),
            "t" | "tt" => (if time.hour % 24 < 12 { "am" } else { "pm" })[..run.len()].to_owned(),
            _ => (!run.starts_with(char::is_alphabetic)).then(|| run.to_owned())?,
        })
    };
    let has = |letter| format.contains(letter);
    let is_whole = has('M') && (has('H') || (has('h') && has('t'))) && time.offset.is_none();
    runs(format).map(word).collect::<Option<_>>().filter(|_| is_whole)
}

/// The format of a date that a caption prints, as in `Date (DD/MM/YYYY)`.
pub fn format_in(caption: &str) -> Option<String> {
    let is_format = |word: &&str| {
        let lengths = DATE_LETTERS.map(|letter| word.matches(letter).count());
        matches!(lengths, [2, 2 | 3, 0 | 2 | 4])
            && word.chars().all(|c| DATE_LETTERS.contains(&c) || "/-.".contains(c))
    };
    caption.to_lowercase().split([' ', '(', ')', ',', ':']).find(is_format).map(str::to_owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_is_followed_unless_it_would_lose_a_part() {
        let time = Some(Time { hour: 19, minute: 5, offset: None });
        let moment = Moment { date: Date::new(Some(2027), 4, 9), time };
        for (format, text) in [
            ("mmm/d/yy HH:MM", "Apr/9/27 19:05"),
            ("h:MM tt, dddd d mmmm", "7:05 pm Friday 9 April"),
            ("yyyy-mm-dd", "2027-04-09 1905"),
            ("mm/yy h:MM", "04/09/2027 1905"),
            ("día é", "04/09/2027 1905"),
        ] {
            assert_eq!(written(moment, format), text);
        }
        assert_eq!(written(Moment { date: Date::new(None, 4, 9), time }, "dd.mm.yy"), "09.04 1905");
    }

    #[test]
    fn a_date_is_read_in_its_formats_order() {
        let read = |text| with_named_month(text, "dd/mm/yyyy HH:MM");
        assert_eq!(read("09/04/27 19:05").as_deref(), Some("9 Apr 2027 19:05"));
        assert_eq!(read("9/4 0700").as_deref(), Some("9 Apr 0700"));
        assert_eq!([read("0700"), read("4/13/2027"), read("2027-04-09")], [None, None, None]);
    }
}
