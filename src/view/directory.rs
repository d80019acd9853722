//! The organization as the 205A lists it: one line for each person, by last name.

use super::organization::Organization;
use crate::base::fold;
use crate::incident::schema::{Field, Shape, field, flag, text};
use crate::incident::{Incident, Record};

pub const FIELDS: &[Field] = &[
    field("people", Shape::List(&Shape::Record(PERSON)), "Each holder of each position"),
    flag("sensitive", "Whether the list is not for public release"),
];

const PERSON: &[Field] = &[
    text("position", "Their position"),
    text("name", "Their name"),
    text("agency", "Their agency"),
    text("contact", "Their phone or radio contact"),
];

pub fn build(incident: &Incident) -> Record {
    let organization = Organization::of(incident);
    let mut people = Vec::new();
    for post in organization.ids().map(|id| organization.post(id)) {
        for holder in &post.holders {
            let person = Record::default()
                .text_of("position", post.caption())
                .text_of("name", holder.printed(post.holders.len() > 1))
                .text_of("agency", holder.agency.as_deref().unwrap_or_default())
                .text_of("contact", holder.contact.as_deref().unwrap_or_default());
            people.push((sort_key(&holder.name), person));
        }
    }
    people.sort_by(|a, b| a.0.cmp(&b.0));
    let sensitive = incident.fields().communications().sensitive().unwrap_or_else(|| {
        people.iter().filter_map(|(_, person)| person.text("contact")).any(has_phone_number)
    });
    let people = people.into_iter().map(|(_, person)| person);
    Record::default().list_of("people", people).flag_of("sensitive", sensitive)
}

/// The last name and then the whole. It is what precedes a comma, or else the last word.
fn sort_key(name: &str) -> (String, String) {
    const SUFFIXES: [&str; 9] = ["jr", "sr", "ii", "iii", "iv", "md", "rn", "phd", "pe"];
    const PARTICLES: [&str; 9] = ["da", "de", "del", "der", "di", "la", "st", "van", "von"];
    let is_name = |word: &String| !word.is_empty() && !SUFFIXES.contains(&word.as_str());
    let names = |text: &str| -> Vec<String> {
        text.split_whitespace().map(|word| fold(word).replace(' ', "")).filter(is_name).collect()
    };
    let bare = name.split(['(', '/']).next().unwrap_or(name);
    let (before, after) = bare.split_once(',').unwrap_or((bare, ""));
    let words = names(before);
    let last = words.len().saturating_sub(1);
    let particle = (1..last).find(|&index| PARTICLES.contains(&words[index].as_str()));
    let start = if names(after).is_empty() { particle.unwrap_or(last) } else { 0 };
    (words[start..].concat(), fold(name))
}

/// A frequency has seven digits at most, and a phone number with its area code ten.
pub fn has_phone_number(contact: &str) -> bool {
    const PHONE_DIGITS: usize = 10;
    let mut numbers = contact.split(|c: char| !c.is_ascii_digit() && !" ()-.".contains(c));
    numbers.any(|run| run.bytes().filter(u8::is_ascii_digit).count() >= PHONE_DIGITS)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_sort_by_last_name_however_they_are_written() {
        let sorted = [
            "Zoe Adams (T)",
            "Brandt, Carla",
            "Cher",
            "Ana de la Cruz",
            "Sam Évora, Jr.",
            "Ed Łuczak",
            "Van Nguyễn",
            "Al Oakes III",
            "Tim O'Rourke",
        ];
        assert!(sorted.map(sort_key).is_sorted(), "{:?}", sorted.map(sort_key));
    }

    #[test]
    fn a_frequency_is_not_a_phone_number() {
        assert!(has_phone_number("Tac 2; (408) 555-0101"));
        assert!(!has_phone_number("168.0500 N, tone 110.9"));
    }
}
