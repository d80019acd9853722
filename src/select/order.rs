//! `--sort`: text in natural order, times in their own, and empty fields last.

use std::cmp::Ordering;

use super::Field;
use crate::incident::{Resource, Value, natural_order};

/// Ties keep the input's order.
pub fn sort(resources: &mut [Resource], fields: &[Field]) {
    resources.sort_by(|a, b| {
        let mut by_field = fields.iter().map(|field| compare(field.of(a), field.of(b)));
        by_field.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
}

pub fn compare(a: Option<&Value>, b: Option<&Value>) -> Ordering {
    match (a, b) {
        (Some(Value::Time(a)), Some(Value::Time(b))) => a.sort_key().cmp(&b.sort_key()),
        (Some(Value::Time(_)), Some(_)) => Ordering::Less,
        (Some(_), Some(Value::Time(_))) => Ordering::Greater,
        (Some(a), Some(b)) => natural_order(&a.printed(), &b.printed()),
        (a, b) => a.is_none().cmp(&b.is_none()),
    }
}
