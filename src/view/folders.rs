//! Where the paths in `extra` start from. Only a template can say which of them are pictures.

use std::collections::BTreeSet;
use std::path::Path;

use crate::diagnostic::Place;
use crate::incident::{Incident, Value};

/// Their key in the root and in a resource. It is in no schema, so no template can bind it.
pub const FOLDERS: &str = "folders";

/// Of the files that hold the incident's own `extra`.
pub(super) fn of_extra(incident: &Incident) -> Value {
    let places = incident.places.iter().filter(|(path, _)| path.starts_with("extra"));
    of_places(places.map(|(_, place)| place))
}

pub(super) fn of_places<'a>(places: impl IntoIterator<Item = &'a Place>) -> Value {
    let folders = places.into_iter().filter_map(|place| Path::new(&*place.file).parent()?.to_str());
    folders.collect::<BTreeSet<_>>().into_iter().collect()
}
