//! The standard positions, from `forms/tables/positions.yaml`.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::embedded;

pub const COMMANDER: &str = "commander";
pub const OPERATIONS: &str = "operations";
pub const AIR_OPERATIONS: &str = "air_operations";
pub const REPRESENTATIVE: &str = "representative";
pub const SPECIALIST: &str = "specialist";

pub static TABLE: LazyLock<Table> = LazyLock::new(|| embedded::table("positions"));

/// The table's own comments describe its fields.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Table {
    pub positions: Vec<Position>,
    pub ranks: Vec<String>,
    pub words: HashMap<String, String>,
    pub alphabet: Vec<String>,
    pub numerals: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Position {
    pub key: String,
    pub title: String,
    #[serde(default)]
    pub also: Vec<String>,
    #[serde(default)]
    pub codes: Vec<String>,
    under: Option<String>,
    #[serde(default)]
    pub section: Vec<String>,
    #[serde(default)]
    pub several: bool,
}

impl Position {
    pub fn find(key: &str) -> Option<&'static Self> {
        TABLE.positions.iter().find(|position| position.key == key)
    }

    /// Itself, then each standard superior below the commander.
    pub fn chain(&'static self) -> impl Iterator<Item = &'static Self> {
        std::iter::successors(Some(self), |position| Self::find(position.under.as_deref()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_unique_and_superiors_come_first() {
        let mut seen: Vec<&str> = Vec::new();
        for Position { key, under, .. } in &TABLE.positions {
            assert!(!seen.contains(&key.as_str()), "{key} comes twice");
            assert!(under.as_deref().is_none_or(|under| seen.contains(&under)), "{key}");
            seen.push(key);
        }
        for key in [COMMANDER, OPERATIONS, AIR_OPERATIONS, REPRESENTATIVE, SPECIALIST] {
            assert!(seen.contains(&key), "{key} is missing");
        }
    }
}
