//! What one value says by itself, before the rest of its file settles what it leaves open.

use super::DateOrder;
use crate::incident::{Date, Time};

const SHORT: &[usize] = &[1, 2];
const DATE_MARKS: [char; 3] = ['/', '-', '.'];
const YEARS: std::ops::RangeInclusive<u32> = 1970..=2099;
/// Hours east of UTC.
const ZONES: [(&str, i16); 17] = [
    ("z", 0),
    ("zulu", 0),
    ("utc", 0),
    ("gmt", 0),
    ("est", -5),
    ("edt", -4),
    ("cst", -6),
    ("cdt", -5),
    ("mst", -7),
    ("mdt", -6),
    ("pst", -8),
    ("pdt", -7),
    ("akst", -9),
    ("akdt", -8),
    ("hst", -10),
    ("chst", 10),
    ("sst", -11),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spelling {
    pub day: Option<(Day, Year)>,
    pub time: Option<Time>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Day {
    Known {
        month: u32,
        day: u32,
    },
    /// Two numbers in the file's own order.
    Numbers {
        first: u32,
        second: u32,
        dotted: bool,
    },
}

impl Day {
    pub fn date(self, year: Option<u16>, order: DateOrder) -> Option<Date> {
        match (self, order) {
            (Self::Known { month, day }, _)
            | (Self::Numbers { first: month, second: day, .. }, DateOrder::Mdy)
            | (Self::Numbers { first: day, second: month, .. }, DateOrder::Dmy) => {
                Date::new(year, month, day)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Year {
    Missing,
    Known(u16),
    /// A time stands where the year would, as in `8/23/1630`.
    Displaced,
    /// The end of `8/23/2030`.
    OrTime(u16),
}

type Tokens<'a> = &'a [Token<'a>];

impl Spelling {
    pub fn parse(text: &str) -> Option<Self> {
        let tokens = tokens(text)?;
        date_time_group(&tokens)
            .or_else(|| date_first(&tokens))
            .or_else(|| Some(Self { day: None, time: Some(time(&tokens, false)?) }))
            .or_else(|| time_first(&tokens))
    }
}

/// `231630Z AUG 26`.
fn date_time_group(tokens: Tokens) -> Option<Spelling> {
    let (stamp, rest) = tokens.split_first()?;
    let stamp = stamp.number(&[6])?;
    let (letters, year) = match rest {
        [letters @ .., last] if last.number(&[2, 4]).is_some() => {
            (letters, Year::Known(year(*last)?))
        }
        letters => (letters, Year::Missing),
    };
    let letters: String = letters.iter().map(|token| token.text).collect();
    let month = |text| Token { mark: ' ', text }.month();
    let (zone, month) = match month(&letters) {
        Some(month) => ("", month),
        None => (letters.get(..1)?, month(&letters[1..])?),
    };
    let offset = match zone {
        "" | "L" | "l" | "J" | "j" => None,
        "Z" | "z" => Some(0),
        _ => return None,
    };
    let time = Time { offset, ..clock_reading(stamp % 10_000)? };
    Some(Spelling {
        day: Some((Day::Known { month, day: stamp / 10_000 }, year)),
        time: Some(time),
    })
}

fn date_first(tokens: Tokens) -> Option<Spelling> {
    if let Some((day, year, rest)) = year_first(tokens) {
        let has_t = rest.len() > 1 && rest[0].is_any(&["t"]);
        let rest = &rest[usize::from(has_t)..];
        let is_span = matches!(rest, [from, to] if from.text.len() == 4 && from.text < to.text);
        let time = if rest.is_empty() { None } else { Some(time(rest, has_t || !is_span)?) };
        return Some(Spelling { day: Some((day, Year::Known(year))), time });
    }
    let (day, rest) = day(tokens)?;
    let [next, after @ ..] = rest else { return without_year(day, rest) };
    let may_be_year = matches!(day, Day::Known { .. }) || next.mark == tokens[1].mark;
    if let (true, Some(number), []) = (may_be_year, next.number(&[4]), after) {
        let (year, time) = match (YEARS.contains(&number), clock_reading(number)) {
            (true, Some(_)) => (Year::OrTime(number as u16), None),
            (true, None) => (Year::Known(number as u16), None),
            (false, time) => (Year::Displaced, Some(time?)),
        };
        return Some(Spelling { day: Some((day, year)), time });
    }
    let dated = year(*next)
        .filter(|_| may_be_year)
        .and_then(|year| with_time(day, Year::Known(year), after));
    dated.or_else(|| without_year(day, rest))
}

/// `8.23` and `168.050` are too unlike a date to be taken for one.
fn without_year(day: Day, rest: Tokens) -> Option<Spelling> {
    let is_decimal = matches!(day, Day::Numbers { dotted: true, .. }) && rest.is_empty();
    with_time(day, Year::Missing, rest).filter(|_| !is_decimal)
}

fn with_time(day: Day, year: Year, rest: Tokens) -> Option<Spelling> {
    let time = match rest {
        [] => None,
        [first, ..] if first.mark == ':' => return None,
        rest => Some(time(rest, false)?),
    };
    Some(Spelling { day: Some((day, year)), time })
}

/// `1630 8/23/2026`.
fn time_first(tokens: Tokens) -> Option<Spelling> {
    const MAX_TIME_TOKENS: usize = 8;
    (1..tokens.len().min(MAX_TIME_TOKENS)).filter(|at| tokens[*at].mark == ' ').find_map(|at| {
        let date = date_first(&tokens[at..]).filter(|date| date.time.is_none())?;
        let (day, year) = date.day?;
        let year = if let Year::OrTime(year) = year { Year::Known(year) } else { year };
        Some(Spelling { day: Some((day, year)), time: Some(time(&tokens[..at], false)?) })
    })
}

/// `2026-08-23` or `20260823`, and what follows it.
fn year_first(tokens: Tokens<'_>) -> Option<(Day, u16, Tokens<'_>)> {
    let (year, month, day, rest) = match tokens {
        [year, month, day, rest @ ..]
            if DATE_MARKS.contains(&month.mark) && year.text.len() == 4 =>
        {
            let number = month.number(SHORT).or(month.month())?;
            (
                year.number(&[4])?,
                number,
                day.number(SHORT).filter(|_| day.mark == month.mark)?,
                rest,
            )
        }
        [all, rest @ ..] => {
            all.number(&[8]).map(|all| (all / 10_000, all / 100 % 100, all % 100, rest))?
        }
        [] => return None,
    };
    (1900..=Date::LAST_YEAR.into()).contains(&year).then_some((
        Day::Known { month, day },
        year as u16,
        rest,
    ))
}

/// `8/23`, `Aug 23` or `23 Aug`, and what follows it.
fn day(tokens: Tokens<'_>) -> Option<(Day, Tokens<'_>)> {
    let [first, second, rest @ ..] = tokens else { return None };
    let day = match (first.month(), second.month()) {
        (Some(month), _) => Day::Known { month, day: second.number(SHORT)? },
        (_, Some(month)) => Day::Known { month, day: first.number(SHORT)? },
        _ if !DATE_MARKS.contains(&second.mark) => return None,
        _ => Day::Numbers {
            first: first.number(SHORT)?,
            second: second.number(SHORT)?,
            dotted: second.mark == '.',
        },
    };
    Some((day, rest))
}

fn year(token: Token) -> Option<u16> {
    let year = match token.number(&[2]) {
        Some(short) if YEARS.contains(&(1900 + short)) => 1900 + short,
        Some(short) => 2000 + short,
        None => token.number(&[4]).filter(|year| YEARS.contains(year))?,
    };
    Some(year as u16)
}

/// `1630` as half past four.
pub fn clock_reading(number: u32) -> Option<Time> {
    let (hour, minute) = (number / 100, number % 100);
    (minute < 60 && number <= 2400).then_some(Time {
        hour: hour as u8,
        minute: minute as u8,
        offset: None,
    })
}

/// A time with any zone, and nothing after it. Seconds are on no form, and are left out.
fn time(tokens: Tokens, follows_iso_date: bool) -> Option<Time> {
    let (reading, rest) = match tokens {
        [word, rest @ ..] if word.is_any(&["noon"]) => (1200, rest),
        [hour, minute, rest @ ..] if matches!(minute.mark, ':' | '.') && hour.text.len() <= 2 => {
            let is_decimal = minute.mark == '.' && half_of_day(rest).is_none();
            (
                hour.number(SHORT)? * 100 + minute.number(&[2]).filter(|_| !is_decimal)?,
                after_seconds(rest),
            )
        }
        [hour, letter, minute, rest @ ..] if letter.is_any(&["h"]) => {
            (hour.number(SHORT)? * 100 + minute.number(&[2])?, rest)
        }
        [hour, rest @ ..] if hour.text.len() <= 2 => {
            (hour.number(SHORT).filter(|_| half_of_day(rest).is_some())? * 100, rest)
        }
        [all, rest @ ..] if all.mark == TOUCHING && all.text.len() == 6 => {
            (all.number(&[6])? / 100, rest)
        }
        [all, rest @ ..] => (all.number(&[3, 4])?, rest),
        [] => return None,
    };
    let (reading, rest) = match (half_of_day(rest), reading) {
        (None, _) => (reading, rest),
        (Some((true, rest)), 100..1200) => (reading + 1200, rest),
        (Some((true, rest)), 1200..2400) => (reading, rest),
        (Some((false, rest)), 0..1300) => (reading % 1200, rest),
        (Some(_), _) => return None,
    };
    let has_seconds = tokens.get(2).is_some_and(|seconds| seconds.mark == ':');
    Some(Time { offset: zone(rest, follows_iso_date || has_seconds)?, ..clock_reading(reading)? })
}

fn after_seconds(tokens: Tokens<'_>) -> Tokens<'_> {
    let is_fraction = |token: &Token| {
        matches!(token.mark, '.' | ',') && token.text.bytes().all(|byte| byte.is_ascii_digit())
    };
    match tokens {
        [seconds, rest @ ..]
            if seconds.mark == ':' && seconds.number(&[2]).is_some_and(|count| count <= 60) =>
        {
            &rest[usize::from(rest.first().is_some_and(is_fraction))..]
        }
        _ => tokens,
    }
}

/// Whether `PM` rather than `AM` comes first, and what follows it.
fn half_of_day(tokens: Tokens<'_>) -> Option<(bool, Tokens<'_>)> {
    let (word, rest) =
        tokens.split_first().filter(|(word, _)| word.is_any(&["am", "pm", "a", "p"]))?;
    let has_own_m = rest.first().is_some_and(|next| next.is_any(&["m"]));
    Some((word.is_any(&["pm", "p"]), &rest[usize::from(has_own_m)..]))
}

/// The offset in minutes, if one is given. The outer `None` means that this is no zone.
fn zone(tokens: Tokens, is_stamp: bool) -> Option<Option<i16>> {
    let offset = match tokens {
        [] => return Some(None),
        [local] if local.is_any(&["l", "h"]) => return Some(None),
        [name] if name.number(&[2, 4]).is_none() => {
            return ZONES
                .iter()
                .find(|(zone, _)| name.is_any(&[zone]))
                .map(|(_, hours)| Some(hours * 60));
        }
        [name, offset @ ..] if name.is_any(&["utc", "gmt"]) => offset,
        // `0600-0800` is a span of hours, unless it is part of a machine's time stamp.
        offset if offset[0].mark == '+' || is_stamp => offset,
        _ => return None,
    };
    let reading = match offset {
        [hours, minutes] if minutes.mark == ':' => {
            hours.number(SHORT)? * 100 + minutes.number(&[2])?
        }
        [hours] if hours.text.len() <= 2 => hours.number(SHORT)? * 100,
        [all] => all.number(&[4])?,
        _ => return None,
    };
    let sign = [('+', 1), ('-', -1)].iter().find(|(mark, _)| *mark == offset[0].mark)?.1;
    let size = clock_reading(reading).filter(|size| size.hour <= 14 && size.minute % 15 == 0)?;
    Some(Some(sign * size.minutes_since_midnight() as i16))
}

const MARKS: &str = " \n/-.:,+@_";
/// Nothing stands between this token and the one before.
const TOUCHING: char = '\0';
/// These say nothing that the rest of a date does not.
const IDLE_WORDS: [&str; 10] = ["at", "on", "of", "st", "nd", "rd", "th", "hrs", "hours", "local"];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

#[derive(Clone, Copy, Debug)]
struct Token<'a> {
    mark: char,
    text: &'a str,
}

/// `None` if the text holds anything that no date does.
fn tokens(text: &str) -> Option<Vec<Token<'_>>> {
    let (mut found, mut mark, mut rest) = (Vec::with_capacity(8), ' ', text);
    while let Some(first) = rest.chars().next() {
        let run = |is_alike: fn(&u8) -> bool| rest.bytes().take_while(is_alike).count();
        let length = run(u8::is_ascii_digit).max(run(u8::is_ascii_alphabetic));
        if length == 0 {
            mark = match first {
                '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
                space if space.is_whitespace() => ' ',
                other => Some(other).filter(|other| MARKS.contains(*other))?,
            };
            rest = &rest[first.len_utf8()..];
            continue;
        }
        let token = Token { mark, text: &rest[..length] };
        let is_idle = token.is_any(&IDLE_WORDS) || token.abbreviates(&WEEKDAYS).is_some();
        found.extend((!is_idle).then_some(token));
        (mark, rest) = (if is_idle { ' ' } else { TOUCHING }, &rest[length..]);
    }
    Some(found)
}

impl Token<'_> {
    /// Its value, if it is a number of one of these lengths.
    fn number(self, lengths: &[usize]) -> Option<u32> {
        lengths.contains(&self.text.len()).then(|| self.text.parse().ok())?
    }

    fn is_any(self, words: &[&str]) -> bool {
        words.iter().any(|word| self.text.eq_ignore_ascii_case(word))
    }

    /// Counted from 1.
    fn month(self) -> Option<u32> {
        Some(self.abbreviates(&MONTHS)? as u32 + 1)
    }

    fn abbreviates(self, names: &[&str]) -> Option<usize> {
        let length = Some(self.text.len()).filter(|length| *length >= 3)?;
        names.iter().position(|name| name.get(..length).is_some_and(|start| self.is_any(&[start])))
    }
}
