//! The data as understood, in files that read back the same.

mod grid;
mod json;
mod json_schema;
mod links;
mod xlsx;

use std::path::Path;

pub use grid::Grid;
pub use json::json;
pub use json_schema::json_schema;

use crate::incident::{Incident, Record, Resource, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Json,
    Csv,
    Xlsx,
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        clap::ValueEnum::from_str(path.extension()?.to_str()?, true).ok()
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
        }
    }
}

/// A record for each resource and member, without the unused columns: they may be private.
pub fn records(incident: &Incident, resources: &[Resource]) -> Vec<Record> {
    let without_unused = |resource: &Resource| {
        let mut fields = resource.fields.clone();
        if let Some(Value::Record(extra)) = fields.remove("extra") {
            let kept = extra.iter().filter(|(key, _)| !incident.unused_columns.contains(&***key));
            let kept: Vec<_> = kept.map(|(key, value)| (key.clone(), value.clone())).collect();
            if !kept.is_empty() {
                fields.set("extra", Record::from(kept));
            }
        }
        fields
    };
    resources.iter().flat_map(Resource::family).map(without_unused).collect()
}

/// The spelling of a single value in every format.
fn spelled(value: &Value) -> std::borrow::Cow<'_, str> {
    match value {
        Value::Time(moment) => moment.exported().into(),
        Value::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
        other => other.printed(),
    }
}
