//! The keys of the incident file that views' values come from.

use crate::base::is_within;
use crate::incident::schema::{FILE, Shape};

/// Paths in the views, each with its place in the file. What lies beneath keeps its keys, and the
/// first match holds.
const ORIGINS: &[(&str, &str)] = &[
    ("activity_logs.entries", "activity_log"),
    ("activity_logs.name", "activity_log.resource"),
    ("assignment_lists.division", "assignments.name"),
    ("assignment_lists.group", "assignments.name"),
    ("assignment_lists.staging_area", "assignments.name"),
    ("assignment_lists.supervisor.contact", "assignments.contact"),
    ("assignment_lists.resources.identifier", "resources.name"),
    ("assignment_lists.resources.notes", "resources.remarks"),
    ("assignment_lists.resources", "resources"),
    ("assignment_lists", "assignments"),
    ("check_in_at", "check_in"),
    ("directory.people", "organization"),
    ("general_messages", "messages"),
    ("resource_requests.lines", "requests"),
    ("resource_requests", "requests"),
    ("resources.log", "status_log"),
    ("signers.communications", "communications.prepared_by"),
    ("signers.medical", "medical.prepared_by"),
    ("signers.medical_approval", "medical.approved_by"),
    ("signers.safety", "safety.prepared_by"),
];

/// The key of the file, dotted and with no indexes, that a template's path shows.
pub fn origin(path: &str) -> Option<String> {
    let moved = ORIGINS.iter().find(|(view, _)| is_within(path, view));
    let moved = moved.map(|(view, file)| path.replacen(view, file, 1));
    let path = moved.as_deref().unwrap_or(path);
    let shape =
        |path: &str| path.split('.').try_fold(Shape::Record(FILE), |at, key| at.item().of_key(key));
    // A view makes a record of a person whom the file only names.
    let person = path.strip_suffix(".name").filter(|it| matches!(shape(it), Some(Shape::Text)));
    person.or(shape(path).map(|_| path)).map(str::to_owned)
}
