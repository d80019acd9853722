//! A resource's field, as the user names it to filter, sort or split by.

use std::collections::BTreeSet;

use super::{Request, everyone};
use crate::diagnostic::{Diagnostic, Outcome, excerpt, suggest};
use crate::incident::schema::{self, RESOURCE, Shape};
use crate::incident::{Resource, Value, resource_key, value_of};
use crate::input::squeeze;

const EXTRA: &str = "extra";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Field {
    /// A dotted path in the schema, or within `extra`.
    Known(String),
    /// An unused column's header, which may itself hold a dot.
    Extra(String),
}

impl Field {
    pub(super) fn resolve(request: &Request, roster: &[Resource]) -> Outcome<Self> {
        let wanted = squeeze(&request.text);
        let known = paths(RESOURCE);
        if let Some(path) = known.iter().find(|path| squeeze(path) == wanted) {
            return Ok(Self::Known(path.clone()));
        }
        let extras = everyone(roster).flat_map(|resource| resource.fields.records(EXTRA));
        let extras: BTreeSet<&str> =
            extras.flat_map(|extra| extra.iter().map(|(key, _)| &**key)).collect();
        let is_wanted = |key: &str| {
            [Some(&*wanted), wanted.strip_prefix(EXTRA)].contains(&Some(&*squeeze(key)))
        };
        if let Some(key) = extras.iter().find(|key| is_wanted(key)) {
            return Ok(Self::Extra((*key).into()));
        }
        let has_value = |resource: &Resource| resource.fields.find(&request.text).is_some();
        if request.text.starts_with("extra.") && everyone(roster).any(has_value) {
            return Ok(Self::Known(request.text.clone()));
        }
        if let Some(path) = resource_key(&request.text).filter(|path| known.contains(path)) {
            return Ok(Self::Known(path));
        }
        let message = format!("a resource has no field \"{}\"", excerpt(&request.text));
        let remedy = suggest(&request.text, known.iter().map(String::as_str).chain(extras));
        Err(Diagnostic::error(message).at(&request.place).help(remedy))
    }

    pub fn name(&self) -> &str {
        let (Self::Known(name) | Self::Extra(name)) = self;
        name
    }

    pub fn is(&self, path: &str) -> bool {
        matches!(self, Self::Known(own) if own == path)
    }

    /// What `text` would be in this field of a roster, so that `rose` is the card `219-3`.
    pub(super) fn read(&self, text: &str) -> Value {
        let Self::Known(path) = self else { return text.into() };
        let key = path.rsplit('.').next().unwrap_or(path);
        let shape = path.split('.').try_fold(Shape::Record(RESOURCE), Shape::of_key);
        value_of(key, shape.unwrap_or(Shape::Text), text)
    }

    pub fn of<'a>(&self, resource: &'a Resource) -> Option<&'a Value> {
        match self {
            Self::Known(path) => resource.fields.find(path),
            Self::Extra(key) => resource.fields.get(EXTRA)?.as_record()?.get(key),
        }
    }
}

/// The paths of the fields that have text to compare.
fn paths(fields: &[schema::Field]) -> Vec<String> {
    let within = |field: &schema::Field| match field.shape {
        Shape::Record(inner) => {
            paths(inner).iter().map(|path| format!("{}.{path}", field.key)).collect()
        }
        Shape::List(Shape::Record(_)) | Shape::Picture | Shape::Free => Vec::new(),
        _ => vec![field.key.to_owned()],
    };
    fields.iter().flat_map(within).collect()
}
