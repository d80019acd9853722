//! Puts the status log's entries into their resources' histories.

use std::collections::BTreeMap;

use super::{Draft, Index};
use crate::diagnostic::{Diagnostic, Diagnostics, Place, excerpt};
use crate::incident::{Record, Value};

pub fn add(
    drafts: &mut [Draft],
    status_log: Vec<(Record, Place)>,
    index: &Index,
    diagnostics: &mut Diagnostics,
) {
    let mut added: BTreeMap<usize, Vec<Value>> = BTreeMap::new();
    for (mut entry, place) in status_log {
        let resource = entry.remove("resource");
        let resource = resource.as_ref().and_then(Value::as_text).unwrap_or_default();
        let fault = match index.mentioned(resource, drafts) {
            [row] => {
                added.entry(*row).or_default().extend((!entry.is_empty()).then(|| entry.into()));
                continue;
            }
            [] if resource.is_empty() => "it names no resource".to_owned(),
            [] => format!("\"{}\" is not in the roster", excerpt(resource)),
            _ => format!("several resources are named \"{}\"", excerpt(resource)),
        };
        let warning =
            Diagnostic::warning(format!("this status change is on no card, since {fault}"));
        diagnostics.push(warning.at(&place).help("write the resource's order number"));
    }
    for (row, entries) in added.into_iter().filter(|(_, entries)| !entries.is_empty()) {
        let own = drafts[row].fields.list("history");
        let mut history: Vec<Value> = own
            .iter()
            .chain(entries.iter().filter(|entry| !own.contains(entry)))
            .cloned()
            .collect();
        // Times without dates may run past midnight, so they keep the order they were written in.
        let dated = |entry: &Value| {
            entry.as_record()?.time("at").filter(|at| at.time.is_some())?.to_naive()
        };
        if history.iter().all(|entry| dated(entry).is_some()) {
            history.sort_by_key(dated);
        }
        drafts[row].fields.set("history", history.into_iter().collect::<Value>());
    }
}
