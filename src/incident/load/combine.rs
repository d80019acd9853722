//! Columns that are no key of their own, and make one up together.

use chrono::Days;

use super::Loader;
use crate::diagnostic::{Diagnostic, Place, excerpt};
use crate::incident::dates::Calendar;
use crate::incident::schema::{Field, text, time};
use crate::incident::{Moment, Record, Value};
use crate::input::words;

pub const PIECES: &[Field] = &[
    text("first_name", "Given name"),
    text("middle_name", "Middle name or initial"),
    text("last_name", "Family name"),
    text("departure", "The departure point and then its time, as in the 211's block 12"),
    time("first_work_day", "With assignment_length, gives the last work day"),
    text("assignment_length", "In days"),
    text("item_name", "An ordering system's name for the kind"),
    text("catalog", "An ordering system's group of kinds"),
];

/// Pieces that stay in a resource until its card is decided.
pub const KIND_HINTS: [&str; 2] = ["item_name", "catalog"];

impl Loader<'_> {
    pub(super) fn combine(&mut self, record: &mut Record, calendar: &Calendar, place: &Place) {
        self.diagnostics.extend(join_name(record).map(|warning| warning.at(place)));
        self.diagnostics.extend(add_up_work_days(record).map(|warning| warning.at(place)));
        split_departure(record, calendar);
    }
}

fn join_name(record: &mut Record) -> Option<Diagnostic> {
    let pieces = ["first_name", "middle_name", "last_name"].map(|key| record.remove(key));
    let joined = pieces.iter().flatten().map(Value::printed).collect::<Vec<_>>().join(" ");
    let name = match record.text("name") {
        _ if joined.is_empty() => return None,
        None => {
            // Only people have a given and a family name.
            if record.get("kind").is_none()
                && record.get("catalog").is_none()
                && pieces[2].is_some()
                && pieces[0].is_some()
            {
                record.set("catalog", "person");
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
            let members: Value =
                record.list("members").iter().cloned().chain([joined.into()]).collect();
            record.set("members", members);
            return Some(
                Diagnostic::warning(message)
                    .help("choose the columns that hold the name with --column"),
            );
        }
    };
    record.set("name", name);
    None
}

fn add_up_work_days(record: &mut Record) -> Option<Diagnostic> {
    let (first, length) = (record.remove("first_work_day"), record.remove("assignment_length"));
    let (first, length) = first.zip(length).filter(|_| record.get("last_work_day").is_none())?;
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
    record.set("last_work_day", Value::Time(Moment { date: Some(last.into()), time: None }));
    None
}

/// A number alone at the end is part of the place, as in `Station 710`, unless it starts with 0
/// or a comma sets it off.
fn split_departure(record: &mut Record, calendar: &Calendar) {
    let Some(cell) = record.remove("departure") else { return };
    let text = cell.printed();
    let starts = text.match_indices([' ', '\n', ',']).map(|(at, _)| at + 1);
    let split = std::iter::once(0).chain(starts).find_map(|at| {
        let (point, ending) = (text[..at].trim_end(), text[at..].trim_start());
        let is_set_off = point.is_empty() || point.ends_with(',') || ending.starts_with('0');
        let (Some(moment), None) = calendar.read(ending, false) else { return None };
        (is_set_off || ending.parse::<u32>().is_err())
            .then_some((point.trim_end_matches(','), moment))
    });
    let (point, departed) =
        split.map_or((&*text, None), |(point, moment)| (point, Some(Value::Time(moment))));
    for (key, value) in
        [("departure_point", (!point.is_empty()).then(|| point.into())), ("departed", departed)]
    {
        if let Some(value) = value.filter(|_| record.get(key).is_none()) {
            record.set(key, value);
        }
    }
}
