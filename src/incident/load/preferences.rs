//! The keys of an incident file that say how to read the rest: `format`, `columns` and `kinds`.

use rustc_hash::FxHashMap;

use super::ROSTER;
use super::columns::ColumnChoice;
use super::corrections;
use super::headers::Headers;
use crate::base::{Action, Diagnostic, Diagnostics, Result, Span, excerpt, squeeze, suggest};
use crate::incident::kinds::Meaning;
use crate::incident::schema::{FILE, FileFields, RESOURCE};
use crate::incident::{CardKind, TableReading};
use crate::input::{Entry, Node, NodeKind, TableOptions};

const FORMAT: &str = "1";

#[derive(Default)]
pub struct Preferences {
    pub columns: Vec<ColumnChoice>,
    /// By squeezed text.
    pub kinds: FxHashMap<String, Meaning>,
}

impl Preferences {
    /// Fails unless the document is data in a format that this release reads.
    pub fn read(&mut self, top: &Node, diagnostics: &mut Diagnostics) -> Result<()> {
        refuse_other_document(top)?;
        if let Some(node) = top.get(FileFields::FORMAT)
            && let Some(format) = node.as_text().filter(|text| *text != FORMAT)
        {
            let message = format!(
                "this file has format \"{}\", and only format {FORMAT} can be read",
                excerpt(format)
            );
            let help = format!("install a newer icsforms, or write format: {FORMAT}");
            return Err(Diagnostic::error(message).at(&node.span).help(help));
        }
        let columns = diagnostics.keep(pairs(top, FileFields::COLUMNS, "Their Header: name"));
        for (entry, key) in columns.unwrap_or_default() {
            let (header, span) = (entry.key.to_string(), entry.span.clone());
            self.columns.push(ColumnChoice {
                header,
                key: key.to_owned(),
                span,
                ..Default::default()
            });
        }
        let kinds = diagnostics.keep(pairs(top, FileFields::KINDS, "Light Tower: generic"));
        for (entry, card) in kinds.unwrap_or_default() {
            let meaning = match squeeze(card).as_str() {
                "service" => Ok(Meaning::Service),
                _ => CardKind::read(card).map(Meaning::Card).map_err(|it| it.at(&entry.span)),
            };
            self.kinds.extend(diagnostics.keep(meaning).map(|it| (squeeze(&entry.key), it)));
        }
        Ok(())
    }

    /// Adds choices, each of which overrules the earlier ones for its column.
    pub fn choose(&mut self, choices: &[ColumnChoice]) {
        self.columns.extend_from_slice(choices);
        // One that is made for a single table overrules an incident file's, which is for any.
        self.columns.sort_by_key(|choice| choice.table.is_some());
    }

    /// Reports each correction, and each other choice of column that had no effect.
    pub fn check_columns(&self, tables: &[TableReading], diagnostics: &mut Diagnostics) {
        let columns = || tables.iter().flat_map(|table| &table.columns);
        for choice in &self.columns {
            if choice.table.is_some() {
                diagnostics.push(corrections::describe(choice, tables));
                continue;
            }
            let roster = Headers::new(ROSTER, RESOURCE);
            let is_applied = columns().any(|column| {
                choice.is_for(&column.header) && column.key.as_ref() == Some(&choice.key)
            });
            let diagnostic = if !is_applied && choice.role(&roster).is_none() {
                let paths: Vec<String> = roster.slots.iter().map(|slot| slot.path()).collect();
                error!("a resource has no key \"{}\"", excerpt(&choice.key))
                    .help(suggest(&choice.key, paths.iter().map(String::as_str)))
            } else if columns().next().is_some()
                && !columns().any(|column| choice.is_for(&column.header))
            {
                warning!("no table has a column \"{}\"", excerpt(&choice.header))
                    .help(suggest(&choice.header, columns().map(|column| column.header.as_str())))
            } else {
                continue;
            };
            diagnostics.push(diagnostic.at(&choice.span));
        }
    }
}

pub fn check_sheets(
    options: &TableOptions,
    tables: &[TableReading],
    diagnostics: &mut Diagnostics,
) {
    let has_workbook = tables.iter().any(|table| table.span.sheet.is_some());
    if !options.sheets.is_empty() && !has_workbook && !diagnostics.has_errors() {
        let warning = warning!("naming a sheet has no effect, since no input is a workbook");
        diagnostics
            .push(warning.help("a CSV file holds one sheet; give the XLSX, XLS or ODS itself"));
    }
}

fn pairs<'n>(top: &'n Node, key: &str, example: &str) -> Result<Vec<(&'n Entry, &'n str)>> {
    let Some(node) = top.get(key) else { return Ok(Vec::new()) };
    let is_text = |entry: &Entry| matches!(entry.value.kind, NodeKind::Text(_) | NodeKind::Empty);
    if !matches!(node.kind, NodeKind::Map(_) | NodeKind::Empty)
        || !node.entries().iter().all(is_text)
    {
        let error = error!("{key} takes pairs of a name and one value");
        return Err(error
            .at(&node.span)
            .help(format!("write one to a line beneath it, such as {example}")));
    }
    Ok(node
        .entries()
        .iter()
        .map(|entry| (entry, entry.value.as_text().unwrap_or_default()))
        .collect())
}

/// Templates and field maps are YAML too, and easily given in place of the data.
fn refuse_other_document(top: &Node) -> Result<()> {
    let has = |key: &str| top.get(key).is_some();
    if FILE.iter().any(|field| field.key != "format" && has(field.key)) {
        return Ok(());
    }
    let pages = top.get("pages").map_or(&[][..], Node::items);
    let file = top.span.file.to_string();
    let (kind, action) = if pages.iter().any(|page| page.get("fields").is_some()) {
        ("a field map", Action::FieldMap(file))
    } else if has("front") {
        ("a card template", Action::CardTemplate(file))
    } else if has("pages") {
        ("a form template", Action::Render(file))
    } else {
        return Ok(());
    };
    let error = error!("this is {kind}, not an incident file or a roster");
    Err(error.at(&Span::file(top.span.file.clone())).offer("use it as one", action))
}
