//! The keys of an incident file that say how to read the rest: `format`, `columns` and `kinds`.

use super::columns::Choice;
use super::headers::Headers;
use super::scalar::unknown_card;
use super::{Loader, ROSTER};
use crate::diagnostic::{Diagnostic, Place, excerpt, suggest};
use crate::incident::CardKind;
use crate::incident::kinds::Meaning;
use crate::incident::schema::{FILE, RESOURCE};
use crate::input::{Entry, Node, NodeKind, squeeze};

const FORMAT: &str = "1";

impl Loader<'_> {
    /// Returns whether the document is data in a format that this release reads.
    pub(super) fn read_preferences(&mut self, top: &Node) -> bool {
        if let Some(mistake) = other_document(top) {
            self.diagnostics.push(mistake.at(&Place::file(top.place.file.clone())));
            return false;
        }
        if let Some(format) =
            top.get("format").filter(|format| format.as_text().is_some_and(|text| text != FORMAT))
        {
            let message = format!(
                "this file has format \"{}\", and only format {FORMAT} can be read",
                excerpt(format.as_text().unwrap_or_default())
            );
            let help = format!("install a newer icsforms, or write format: {FORMAT}");
            self.diagnostics.push(Diagnostic::error(message).at(&format.place).help(help));
            return false;
        }
        for (entry, key) in self.pairs(top, "columns", "Their Header: name") {
            self.choices.push(Choice {
                header: entry.key.clone(),
                key: key.to_owned(),
                place: entry.place.clone(),
            });
        }
        for (entry, card) in self.pairs(top, "kinds", "Light Tower: generic") {
            let meaning = CardKind::parse(card)
                .map(Meaning::Card)
                .or((squeeze(card) == "service").then_some(Meaning::Service));
            let meaning =
                self.diagnostics.keep(meaning.ok_or_else(|| unknown_card(card).at(&entry.place)));
            self.kinds.extend(meaning.map(|meaning| (squeeze(&entry.key), meaning)));
        }
        true
    }

    fn pairs<'n>(&mut self, top: &'n Node, key: &str, example: &str) -> Vec<(&'n Entry, &'n str)> {
        let Some(node) = top.get(key) else { return Vec::new() };
        let is_text =
            |entry: &Entry| matches!(entry.value.kind, NodeKind::Text(_) | NodeKind::Empty);
        if !matches!(node.kind, NodeKind::Map(_) | NodeKind::Empty)
            || !node.entries().iter().all(is_text)
        {
            let error = Diagnostic::error(format!("{key} takes pairs of a name and one value"));
            self.diagnostics.push(
                error
                    .at(&node.place)
                    .help(format!("write one to a line beneath it, such as {example}")),
            );
            return Vec::new();
        }
        node.entries()
            .iter()
            .map(|entry| (entry, entry.value.as_text().unwrap_or_default()))
            .collect()
    }

    pub(super) fn check_sheets(&mut self) {
        let has_workbook = self.incident.tables.iter().any(|table| table.place.sheet.is_some());
        if !self.options.tables.sheets.is_empty() && !has_workbook && !self.diagnostics.has_errors()
        {
            let warning =
                Diagnostic::warning("--sheet has no effect, since no input is a workbook");
            self.diagnostics
                .push(warning.help("a CSV file holds one sheet; give the XLSX, XLS or ODS itself"));
        }
    }

    /// Reports each choice of column that had no effect on the tables that were read.
    pub(super) fn check_choices(&mut self) {
        let columns = || self.incident.tables.iter().flat_map(|table| &table.columns);
        for choice in &self.choices {
            let roster = Headers::new(ROSTER, RESOURCE);
            let is_applied = columns().any(|column| {
                choice.is_for(&column.header) && column.key.as_ref() == Some(&choice.key)
            });
            let diagnostic = if !is_applied && choice.role(&roster).is_none() {
                let paths: Vec<String> = roster.slots.iter().map(|slot| slot.path()).collect();
                Diagnostic::error(format!("a resource has no key \"{}\"", excerpt(&choice.key)))
                    .help(suggest(&choice.key, paths.iter().map(String::as_str)))
            } else if columns().next().is_some()
                && !columns().any(|column| choice.is_for(&column.header))
            {
                Diagnostic::warning(format!(
                    "no table has a column \"{}\"",
                    excerpt(&choice.header)
                ))
                .help(suggest(&choice.header, columns().map(|column| column.header.as_str())))
            } else {
                continue;
            };
            self.diagnostics.push(diagnostic.at(&choice.place));
        }
    }
}

/// An error for a template or a field map, which are YAML too and easily given as an INPUT.
fn other_document(top: &Node) -> Option<Diagnostic> {
    let has = |key: &str| top.get(key).is_some();
    if FILE.iter().any(|field| field.key != "format" && has(field.key)) {
        return None;
    }
    let pages = top.get("pages").map_or(&[][..], Node::items);
    let file = &top.place.file;
    let (kind, usage) = if pages.iter().any(|page| page.get("fields").is_some()) {
        ("a field map", format!("fill BLANK.pdf INPUT --field-map {file}"))
    } else if has("front") {
        ("a card template", format!("cards INPUT --template {file}"))
    } else if has("pages") {
        ("a form template", format!("render {file} INPUT"))
    } else {
        return None;
    };
    let error = Diagnostic::error(format!("this is {kind}, not an incident file or a roster"));
    Some(error.help(format!("to use it, write: icsforms {usage}")))
}
