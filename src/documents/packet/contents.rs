//! The standard sets of parts, from `forms/tables/packets.yaml`.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::base::Named;
use crate::input::built_in_table;

static SETS: LazyLock<Vec<PartSet>> = LazyLock::new(|| built_in_table("packets"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StandardContents {
    Iap,
    Briefing,
    Demob,
    Planning,
}

impl Named for StandardContents {
    const NAMES: &[(&str, Self)] = &[
        ("iap", Self::Iap),
        ("briefing", Self::Briefing),
        ("demob", Self::Demob),
        ("planning", Self::Planning),
    ];
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PartSet {
    name: String,
    pub title: String,
    /// In order. Each is printed only if the data supports it.
    pub forms: Vec<String>,
    /// The keys whose maps follow the forms.
    #[serde(default)]
    pub maps: Vec<String>,
    /// The boxes of the ICS 202 whose attachments the set takes over from the file's own contents.
    #[serde(default)]
    pub attachments: Vec<String>,
    /// What to do where the data fills none of its forms.
    pub remedy: String,
}

impl StandardContents {
    pub fn title(self) -> &'static str {
        &self.set().title
    }

    pub(super) fn set(self) -> &'static PartSet {
        SETS.iter().find(|set| set.name == self.name()).expect("the table has every set")
    }
}
