//! How each tab and column was read, and the user's corrections.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::base::{Span, file_name, joined_by};
use crate::incident::{ColumnChoice, ColumnReading, Incident, TabReading, TableReading, in_words};
use crate::input::column_letters;

/// The key that leaves a column out.
pub const UNUSED: &str = "unused";

#[derive(Clone, Serialize, Deserialize)]
pub struct Correction {
    pub file: PathBuf,
    pub tab: Option<String>,
    pub list: String,
    pub header: String,
    /// Empty to have the column read by its header again.
    pub key: String,
}

impl Correction {
    /// One that changes nothing yet.
    pub fn of(table: &TableReading, column: &ColumnReading) -> Self {
        Self {
            file: PathBuf::from(&*table.span.file),
            tab: table.span.sheet.as_deref().map(Into::into),
            list: table.list.clone(),
            header: column.header.clone(),
            key: String::new(),
        }
    }

    pub fn is_for(&self, table: &TableReading) -> bool {
        self.file == Path::new(&*table.span.file) && self.list == table.list
    }

    /// Puts it among a file's corrections, in place of any for the same column.
    pub fn apply(&self, kept: &mut Vec<ColumnChoice>) {
        let table =
            Span { sheet: self.tab.as_deref().map(Into::into), ..Span::of_path(&self.file) };
        kept.retain(|it| !(it.applies_to(&table, &self.list) && it.is_for(&self.header)));
        if !self.key.is_empty() {
            kept.push(ColumnChoice {
                header: self.header.clone(),
                key: self.key.clone(),
                table: Some(table),
                list: Some(self.list.clone()),
                ..ColumnChoice::default()
            });
        }
    }
}

pub fn label(key: &str) -> String {
    if key == UNUSED { "Not used".into() } else { in_words(key) }
}

pub fn describe(incident: &Incident) -> Value {
    let unused = |tab: &TabReading| {
        Some(json!({ "tab": tab.span.sheet.as_ref()?, "why": tab.skipped.as_ref()?.reason() }))
    };
    json!({
        "tables": incident.tables.iter().map(|it| table(it, incident)).collect::<Value>(),
        "unusedTabs": incident.tabs.iter().filter_map(unused).collect::<Value>(),
    })
}

fn table(table: &TableReading, incident: &Incident) -> Value {
    let mut keys: Vec<_> = table.keys.iter().map(|key| (key.as_str(), label(key))).collect();
    keys.sort_by(|a, b| a.1.cmp(&b.1));
    let column = |column: &ColumnReading| {
        let own = incident.corrections.iter().rev().find(|correction| {
            correction.applies_to(&table.span, &table.list) && correction.is_for(&column.header)
        });
        let meaning = label(column.key.as_deref().unwrap_or(UNUSED));
        let key = own.map(|own| own.key.clone()).unwrap_or_default();
        json!({
            "letters": column.index.map(column_letters),
            "example": column.example,
            "meaning": joined_by(", ", [Some(&meaning), column.how.as_ref()]),
            "isUsed": column.key.is_some(),
            "correction": Correction { key, ..Correction::of(table, column) },
        })
    };
    json!({
        "file": file_name(Path::new(&*table.span.file)),
        "tab": table.span.sheet,
        "list": in_words(&table.list),
        "rows": table.rows,
        "keys": keys,
        "columns": table.columns.iter().map(column).collect::<Value>(),
    })
}
