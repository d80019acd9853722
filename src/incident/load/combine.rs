//! Columns that are no key of their own, and make one up together.

use chrono::Days;

use super::filler::is_unfilled;
use crate::base::{Action, Diagnostic, Named, excerpt, joined_by, same_words, words};
use crate::incident::dates::Calendar;
use crate::incident::schema::{AmbulanceFields, PieceFields, ResourceFields};
use crate::incident::vocabulary::flag;
use crate::incident::{Moment, Record, Status, Value};

/// Takes the pieces out of a row, but for the hints at its kind. Gives warnings without their span.
pub fn combine(
    record: &mut Record,
    calendar: &Calendar,
) -> impl Iterator<Item = Diagnostic> + use<> {
    split_departure(record, calendar);
    note_arrival(record);
    tick_levels(record);
    place_nickname(record);
    let doubt = join_name(record);
    add_suffix(record);
    doubt.into_iter().chain(add_up_work_days(record))
}

/// It stays out of a whole name, by which other lists find the person.
fn place_nickname(record: &mut Record) {
    let Some(nickname) = record.remove(PieceFields::NICKNAME) else { return };
    let Some(name) = record.text(ResourceFields::NAME).or(record.text(PieceFields::FIRST_NAME))
    else {
        return record.set(PieceFields::FIRST_NAME, nickname);
    };
    let (name, nickname) = (words(name), nickname.printed());
    if !words(&nickname).iter().all(|word| name.contains(word)) {
        let goes_by = format!("Goes by {nickname}");
        let remarks = joined_by("; ", [Some(&*goes_by), record.text(ResourceFields::REMARKS)]);
        record.set(ResourceFields::REMARKS, remarks);
    }
}

fn add_suffix(record: &mut Record) {
    let Some(suffix) = record.remove(PieceFields::SUFFIX) else { return };
    let (name, suffix) = (record.text(ResourceFields::NAME), suffix.printed());
    if let Some(name) = name.filter(|name| !words(name).ends_with(&words(&suffix)))
        && !is_unfilled(&suffix)
    {
        record.set(ResourceFields::NAME, format!("{name} {suffix}"));
    }
}

fn note_arrival(record: &mut Record) {
    let answer = record.remove(PieceFields::HAS_ARRIVED).and_then(|it| it.as_flag());
    if let Some(has_arrived) = answer.filter(|_| !record.has(ResourceFields::STATUS)) {
        let status = if has_arrived { Status::CheckedIn } else { Status::Ordered };
        record.set(ResourceFields::STATUS, status.name());
    }
}

fn tick_levels(record: &mut Record) {
    for (key, level) in [(PieceFields::ALS, "ALS"), (PieceFields::BLS, "BLS")] {
        let Some(cell) = record.remove(key) else { continue };
        let cell = cell.printed();
        let added = match flag(&cell) {
            Some(false) => continue,
            None if is_unfilled(&cell) => continue,
            None if !same_words(&cell, level) => format!("{level} ({cell})"),
            _ => level.to_owned(),
        };
        let own = record.text(AmbulanceFields::LEVEL);
        if !own.is_some_and(|own| own.contains(&added)) {
            record.set(AmbulanceFields::LEVEL, joined_by("/", [own, Some(&*added)]));
        }
    }
}

fn join_name(record: &mut Record) -> Option<Diagnostic> {
    let pieces = [PieceFields::FIRST_NAME, PieceFields::MIDDLE_NAME, PieceFields::LAST_NAME]
        .map(|key| record.remove(key));
    let joined = pieces.iter().flatten().map(Value::printed).collect::<Vec<_>>().join(" ");
    let name = match record.text(ResourceFields::NAME) {
        _ if joined.is_empty() => return None,
        None => {
            // Only people have a given and a family name.
            if !record.has(ResourceFields::KIND)
                && !record.has(PieceFields::CATALOG)
                && pieces[2].is_some()
                && pieces[0].is_some()
            {
                record.set(PieceFields::CATALOG, "person");
            }
            joined
        }
        Some(whole)
            if words(&joined).iter().all(|word| word.len() == 1 || words(whole).contains(word)) =>
        {
            return None;
        }
        Some(given) if pieces[0].is_none() => format!("{given} {joined}"),
        Some(whole) => {
            // As for an engine and its operator: neither name may go missing.
            let message = format!(
                "this row names both \"{}\" and \"{}\", so the second is listed as a member",
                excerpt(whole),
                excerpt(&joined)
            );
            record.push(ResourceFields::MEMBERS, [joined.into()]);
            return Some(Diagnostic::warning(message).offer(
                "say which column holds the name",
                Action::column(Action::ANY_HEADER, ResourceFields::NAME),
            ));
        }
    };
    record.set(ResourceFields::NAME, name);
    None
}

fn add_up_work_days(record: &mut Record) -> Option<Diagnostic> {
    let (first, length) =
        (record.remove(PieceFields::FIRST_WORK_DAY), record.remove(PieceFields::ASSIGNMENT_LENGTH));
    let (first, length) =
        first.zip(length).filter(|_| !record.has(ResourceFields::LAST_WORK_DAY))?;
    let last = || {
        let days: u16 =
            length.as_text()?.trim_end_matches(" days").trim_end_matches(".0").parse().ok()?;
        first.as_time()?.date?.to_naive()?.checked_add_days(Days::new(days.checked_sub(1)?.into()))
    };
    let Some(last) = last() else {
        let message = format!(
            "\"{}\" days from \"{}\" gives no last work day",
            excerpt(&length.printed()),
            excerpt(&first.printed())
        );
        return Some(Diagnostic::warning(message).help("write a whole date and a number of days"));
    };
    record.set(
        ResourceFields::LAST_WORK_DAY,
        Value::Time(Moment { date: Some(last.into()), time: None }),
    );
    None
}

/// A number alone at the end is part of the place, as in `Station 710`, unless it starts with 0
/// or a comma sets it off.
fn split_departure(record: &mut Record, calendar: &Calendar) {
    const MAX_TIME_BYTES: usize = 100;
    let Some(cell) = record.remove(PieceFields::DEPARTURE) else { return };
    let text = cell.printed();
    let starts = text.match_indices([' ', '\n', ',']).map(|(at, _)| at + 1);
    let mut starts =
        std::iter::once(0).chain(starts).filter(|at| text.len() - at <= MAX_TIME_BYTES);
    let split = starts.find_map(|at| {
        let (point, ending) = (text[..at].trim_end(), text[at..].trim_start());
        let is_set_off = point.is_empty() || point.ends_with(',') || ending.starts_with('0');
        let (Some(moment), None) = calendar.read(ending, false) else { return None };
        (is_set_off || ending.parse::<u32>().is_err())
            .then_some((point.trim_end_matches(','), moment))
    });
    let (point, departed) =
        split.map_or((&*text, None), |(point, moment)| (point, Some(Value::Time(moment))));
    for (key, value) in [
        (ResourceFields::DEPARTURE_POINT, (!point.is_empty()).then(|| point.into())),
        (ResourceFields::DEPARTED, departed),
    ] {
        if let Some(value) = value.filter(|_| !record.has(key)) {
            record.set(key, value);
        }
    }
}
