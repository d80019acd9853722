//! What the top of a check-in list says about the incident and the desk.

use super::line::on_one_line;
use crate::pdf::outside::Widget;

/// The incident's keys, each with the fields that make it up.
const FACTS: [(&str, &[&str]); 3] = [
    ("incident.name", &["incident.name"]),
    ("incident.number", &["incident.number"]),
    ("check_in.started", &["check_in.started.date", "check_in.started.time"]),
];

/// How a location's fields start, the incident's key for its name, and its caption.
const LOCATIONS: [(&str, &str, &str); 5] = [
    ("check_in_at.base", "check_in.base", "Base"),
    ("check_in_at.staging_area", "check_in.staging_area", "Staging Area"),
    ("check_in_at.icp", "check_in.icp", "ICP"),
    ("check_in_at.helibase", "check_in.helibase", "Helibase"),
    ("check_in_at.other", "check_in.other", "Other"),
];

/// Widgets with what they are bound to.
#[derive(Default)]
pub struct Heading<'a>(pub Vec<(String, &'a Widget)>);

impl Heading<'_> {
    /// Where everyone on the page checked in. Empty unless it gives just one place.
    pub fn location(&self) -> String {
        let mut given = LOCATIONS.iter().filter(|(start, ..)| self.filled(start).next().is_some());
        match (given.next(), given.next()) {
            (Some((start, _, caption)), None) => self.text(start).unwrap_or((*caption).to_owned()),
            _ => String::new(),
        }
    }

    fn filled(&self, start: &str) -> impl Iterator<Item = &Widget> {
        let bound = self.0.iter().filter(move |(key, _)| key.starts_with(start));
        bound.map(|(_, widget)| *widget).filter(|widget| !widget.value.trim().is_empty())
    }

    fn text(&self, start: &str) -> Option<String> {
        let typed = self.filled(start).find(|widget| widget.kind.is_typed());
        typed.map(|widget| on_one_line(&widget.value))
    }
}

/// Each value of the incident from the first page that has it.
pub fn facts<'a>(
    headings: impl Iterator<Item = &'a Heading<'a>> + Clone,
) -> Vec<(&'static str, String)> {
    let names = LOCATIONS.iter().map(|(start, fact, _)| (*fact, std::slice::from_ref(start)));
    let first = |(fact, parts): (&'static str, &[&str])| {
        let joined = |heading: &Heading| {
            parts.iter().filter_map(|part| heading.text(part)).collect::<Vec<_>>().join(" ")
        };
        Some((fact, headings.clone().map(joined).find(|text| !text.is_empty())?))
    };
    FACTS.into_iter().chain(names).filter_map(first).collect()
}
