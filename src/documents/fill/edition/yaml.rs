//! The pieces of a field map's text.

use super::slot::{Bound, SlotKind, SlotList};
use crate::base::{Point, Pt};

impl SlotList {
    pub fn of(each: &str) -> Self {
        Self { each: vec![each.to_owned()], beneath: None }
    }

    pub fn keys(&self) -> Vec<String> {
        let beneath = self.beneath.iter().map(|key| format!("beneath: {key}"));
        [format!("each: {}", one_or_more(&self.each))].into_iter().chain(beneath).collect()
    }
}

impl Bound {
    pub fn keys(&self, kind: SlotKind) -> Vec<String> {
        let value = if kind == SlotKind::Picture { "picture" } else { "value" };
        let join = self.join.as_slice();
        let all = [
            (value, &self.pieces[..]),
            ("join", join),
            ("when", &self.when),
            ("unless", &self.unless),
        ];
        let given = all.into_iter().filter(|(_, texts)| !texts.is_empty());
        given.map(|(key, texts)| format!("{key}: {}", one_or_more(texts))).collect()
    }
}

fn one_or_more(texts: &[String]) -> String {
    match texts {
        [only] => scalar(only),
        _ => list(texts.iter().map(|text| scalar(text))),
    }
}

pub fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

/// In quotes where YAML might need them. A JSON string is also a YAML one.
pub fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && !text.eq_ignore_ascii_case("null")
        && text.chars().all(|c| c.is_alphanumeric() || " ._|/()-".contains(c));
    if is_plain { text.to_owned() } else { serde_json::Value::from(text).to_string() }
}

pub fn place(at: Point) -> String {
    format!("at: [{:.0}, {:.0}]", at.x, at.y)
}

/// What follows the dash of a group with these fields in rows, each so far beneath the first.
pub fn rows(each: &SlotList, offsets: &[Pt], fields: &[String]) -> String {
    let pitch = offsets[offsets.len() - 1] / (offsets.len() - 1).max(1) as f32;
    let is_even = (0..).zip(offsets).all(|(row, it)| (row as f32 * pitch - it).abs() < 1.5);
    let rows = match is_even {
        true => format!("{}\n        pitch: {pitch:.2}", offsets.len()),
        false => list(offsets.iter().map(|offset| format!("{offset:.0}"))),
    };
    let each = each.keys().join("\n        ");
    let fields: String = fields.iter().map(|entry| format!("\n          - {entry}")).collect();
    format!("{each}\n        rows: {rows}\n        fields:{fields}")
}
