//! Who would break the demobilization plan's rules on rest and on arriving home.

use super::check_outs;
use crate::base::{Diagnostic, excerpt, some_of, words};
use crate::incident::moment::{MINUTES_IN_A_DAY, span_minutes};
use crate::incident::schema::{DemobilizationFields, FileFields, Shape};
use crate::incident::{Incident, Moment, Resource, Shift, Status, on_duty, value_of};

/// An arrival before this many minutes past midnight is the end of the day before.
const SMALL_HOURS: i64 = 5 * 60;
const NUMBERS: [&str; 12] = [
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve",
];

/// A limit, with the sentence that it was taken from if it has no key of its own.
struct Rule<'a, T> {
    limit: T,
    sentence: Option<&'a str>,
}

pub fn release_advice(incident: &Incident) -> Vec<Diagnostic> {
    let plan = incident.fields().demobilization();
    let all = check_outs(&incident.resources).into_iter().map(|(resource, _)| resource);
    let leaving: Vec<&Resource> = all.filter(|resource| !resource.is_demobilized()).collect();
    let mut notes = Vec::from_iter(without_sign_offs(plan, &leaving));
    let rest = Rule::of(plan, DemobilizationFields::MINIMUM_REST, read_hours, rest_in);
    let arrival = Rule::of(plan, DemobilizationFields::LATEST_ARRIVAL, read_time, arrival_in);
    for (key, is_read) in [
        (DemobilizationFields::MINIMUM_REST, rest.is_some()),
        (DemobilizationFields::LATEST_ARRIVAL, arrival.is_some()),
    ] {
        if let Some(value) = plan.0.get(key).filter(|_| !is_read) {
            let note = note!(
                "\"{}\" cannot be read, so nobody is checked against {key}",
                excerpt(&value.printed())
            );
            let span = incident.span(&format!("{}.{key}", FileFields::DEMOBILIZATION));
            notes.push(
                note.help("write a rest such as 8 hours, or a time such as 2200").or_at(span),
            );
        }
    }
    notes.extend(rest.iter().flat_map(|rule| short_rests(rule, &leaving, incident)));
    notes.extend(arrival.iter().flat_map(|rule| late_arrivals(rule, &leaving)));
    notes
}

fn without_sign_offs(plan: DemobilizationFields, leaving: &[&Resource]) -> Option<Diagnostic> {
    let has_none =
        |it: &&&Resource| plan.sign_offs().chain(it.demob().sign_offs()).next().is_none();
    let note = note!(
        "no unit is ticked to sign off on the 221 of {}",
        list(leaving.iter().filter(has_none).copied())?
    );
    Some(note.help(
        "list the units that sign a release under demobilization.sign_offs, or tick them by hand",
    ))
}

fn list<'a>(resources: impl IntoIterator<Item = &'a Resource>) -> Option<String> {
    Some(some_of(resources.into_iter().map(|it| excerpt(&it.title())))).filter(|it| !it.is_empty())
}

impl<'a, T> Rule<'a, T> {
    fn of(
        plan: DemobilizationFields<'a>,
        key: &str,
        read: fn(&str) -> Option<T>,
        find: fn(&str) -> Option<T>,
    ) -> Option<Self> {
        if let Some(value) = plan.0.get(key) {
            return Some(Self { limit: read(&value.printed())?, sentence: None });
        }
        let mut sentences = plan.general().chain(plan.procedures()).chain(plan.travel());
        sentences.find_map(|text| Some(Self { limit: find(text)?, sentence: Some(text) }))
    }

    fn help(&self, remedy: &str) -> String {
        let source =
            self.sentence.map(|text| format!("; the rule is read from \"{}\"", excerpt(text)));
        format!("{remedy}{}", source.unwrap_or_default())
    }
}

/// In minutes, from `8`, `7.5 hours`, `8h`, `8:00` or `7 hours 30 minutes`.
fn read_hours(text: &str) -> Option<i64> {
    let text = text.to_lowercase();
    let figure = text.trim_end_matches(['h', 'o', 'u', 'r', 's', '.', ' ']);
    let is_minutes = |unit: &str| ["minutes", "mins"].contains(&unit);
    let hours = number(figure).or_else(|| match &words_and_figures(&text)[..] {
        [minutes, unit, ..] if is_minutes(unit) => Some(number(minutes)? / 60.0),
        [hours, _, rest, unit] if is_minutes(unit) => Some(number(hours)? + number(rest)? / 60.0),
        words => number(words.first()?),
    })?;
    Some(hours * 60.0).filter(|it| (1.0..1e4).contains(it)).map(|minutes| minutes.round() as i64)
}

/// `7.5`, `7:30` or `seven`.
fn number(word: &str) -> Option<f64> {
    let spelled = || NUMBERS.iter().position(|it| *it == word).map(|at| (at + 1) as f64);
    match word.split_once(':') {
        Some((whole, part)) => Some(whole.parse::<f64>().ok()? + part.parse::<f64>().ok()? / 60.0),
        None => word.parse().ok().or_else(spelled),
    }
}

/// As [`words`], but `7.5` and `7:30` stay whole.
fn words_and_figures(text: &str) -> Vec<String> {
    let runs = text.split(|c: char| !c.is_alphanumeric() && !".:".contains(c));
    let split = |run: &str| if number(run).is_some() { vec![run.to_owned()] } else { words(run) };
    runs.flat_map(split).collect()
}

fn read_time(text: &str) -> Option<Moment> {
    value_of(DemobilizationFields::LATEST_ARRIVAL, Shape::Time, text)
        .as_time()
        .filter(|at| at.time.is_some())
}

/// The hours nearest to a word for rest. `Rest every 2 hours` is about breaks on the road.
fn rest_in(sentence: &str) -> Option<i64> {
    let words = words_and_figures(sentence);
    let rest = words.iter().position(|word| ["rest", "rested", "sleep"].contains(&&**word))?;
    let is_unit = |word: &String| ["hour", "hours", "hr", "hrs"].contains(&&**word);
    let is_rate = |at: usize| at > 0 && ["every", "each", "per"].contains(&&*words[at - 1]);
    let hours =
        words.windows(2).enumerate().filter(|(at, pair)| is_unit(&pair[1]) && !is_rate(*at));
    let figures = hours.filter_map(|(at, pair)| Some((at.abs_diff(rest), read_hours(&pair[0])?)));
    figures.min().map(|(_, minutes)| minutes)
}

/// The time in `... home by 2200` or `arrive no later than 10 PM`.
fn arrival_in(sentence: &str) -> Option<Moment> {
    let pieces =
        sentence.split_whitespace().map(|it| it.trim_matches(|c: char| !c.is_alphanumeric()));
    let words: Vec<String> = pieces.map(str::to_lowercase).collect();
    let arrival = words
        .iter()
        .position(|it| it == "home" || it.starts_with("arriv") || it == "destination")?;
    let is_limit = |at: &usize| ["by", "before", "than", "to", "after"].contains(&&*words[*at]);
    const MAX_WORDS_BETWEEN: usize = 7;
    (arrival..words.len()).take(MAX_WORDS_BETWEEN).filter(is_limit).find_map(|at| {
        let phrases = [2, 1].map(|length| words.get(at + 1..=at + length).map(|it| it.join(" ")));
        phrases
            .into_iter()
            .flatten()
            .filter(|it| it.len() > 2)
            .find_map(|phrase| read_time(&phrase))
    })
}

fn departure(resource: &Resource) -> Option<Moment> {
    let demob = resource.demob();
    let at = demob.etd().or(demob.planned()).filter(|at| at.time.is_some())?;
    Some(Moment { date: at.date.or(demob.planned().and_then(|it| it.date)), ..at })
}

/// When it last stops work, by the first of these that is known.
fn off_duty(resource: &Resource, incident: &Incident) -> Option<Moment> {
    let signed_out = resource.visits().next_back().and_then(|visit| visit.out());
    let resting = resource.history().next_back().filter(|it| it.status() == Some(Status::Resting));
    let (period, leaves) = (incident.fields().period(), departure(resource));
    let shift = Shift::of_period(period);
    let works = resource
        .latest_status()
        .map_or(resource.assignment().is_some(), |it| it == Status::Assigned)
        && shift.is_some()
        && on_duty(resource.working_shift(), shift);
    let end = period.to().filter(|end| works && leaves.is_some_and(|at| at.has_reached(*end)));
    let known = resource.demob().off_duty().or(signed_out.filter(|out| Some(*out) != leaves));
    known.or(resting.and_then(|it| it.at())).or(end).filter(|at| at.time.is_some())
}

fn short_rests(rule: &Rule<i64>, leaving: &[&Resource], incident: &Incident) -> Vec<Diagnostic> {
    let hours = |minutes: i64| (minutes as f64 / 0.6).round() / 100.0;
    let (mut notes, mut unknown) = (Vec::new(), Vec::new());
    for &resource in leaving {
        let Some((from, to)) = off_duty(resource, incident).zip(departure(resource)) else {
            unknown.push(resource);
            continue;
        };
        let rest = span_minutes(from, to).unwrap_or(0).max(0);
        if rest < rule.limit {
            let (name, rest, limit) = (excerpt(&resource.title()), hours(rest), hours(rule.limit));
            let note = note!(
                "{name} would leave at {to} with {rest} hours of rest since {from}, where the plan asks for {limit}"
            );
            notes.push(
                note.at(&resource.span)
                    .help(rule.help("release it later, or take it off duty sooner")),
            );
        }
    }
    let note = list(unknown).map(|names| note!("the minimum rest cannot be checked for {names}"));
    notes.extend(
        note.map(|it| {
            it.help("give each an Off Duty time (demob.off_duty) and a time of departure")
        }),
    );
    notes
}

fn late_arrivals(rule: &Rule<Moment>, leaving: &[&Resource]) -> Vec<Diagnostic> {
    let clock = |at: Moment| {
        let minutes = at.time?.minutes_since_midnight();
        Some(if minutes < SMALL_HOURS { minutes + MINUTES_IN_A_DAY } else { minutes })
    };
    let (mut notes, mut unknown, limit) = (Vec::new(), Vec::new(), rule.limit);
    for &resource in leaving {
        let Some(eta) = resource.demob().eta().filter(|at| at.time.is_some()) else {
            unknown.push(resource);
            continue;
        };
        let is_late = eta.minutes_since(limit).map_or(clock(eta) > clock(limit), |it| it > 0);
        if is_late {
            let note = note!(
                "{} would reach home at {eta}, where the plan's latest is {limit}",
                excerpt(&resource.title())
            );
            notes.push(
                note.at(&resource.span)
                    .help(rule.help("release it sooner, or plan a night's stop")),
            );
        }
    }
    let note =
        list(unknown).map(|names| note!("the latest arrival home cannot be checked for {names}"));
    notes.extend(note.map(|it| it.help("give each an ETA Home (demob.eta)")));
    notes
}
