//! `--sort`: text in natural order, times in their own, and empty fields last.

use std::cmp::Ordering;

use super::Field;
use crate::incident::{Moment, Resource, Value};

pub fn natural_order(a: &str, b: &str) -> Ordering {
    let key = |text: &str| -> Vec<(usize, String)> {
        let text = text.to_lowercase();
        let chunks = text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
        chunks
            .map(|chunk| match String::from_utf8_lossy(chunk) {
                digits if chunk[0].is_ascii_digit() => {
                    (digits.trim_start_matches('0').len(), digits.trim_start_matches('0').into())
                }
                other => (usize::MAX, other.into()),
            })
            .collect()
    };
    key(a).cmp(&key(b))
}

/// Ties keep the input's order.
pub fn sort(resources: &mut [Resource], fields: &[Field]) {
    resources.sort_by(|a, b| {
        let mut by_field = fields.iter().map(|field| compare(field.of(a), field.of(b)));
        by_field.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
}

fn compare(a: Option<&Value>, b: Option<&Value>) -> Ordering {
    match (a, b) {
        (Some(Value::Time(a)), Some(Value::Time(b))) => chronological(a).cmp(&chronological(b)),
        (Some(Value::Time(_)), Some(_)) => Ordering::Less,
        (Some(_), Some(Value::Time(_))) => Ordering::Greater,
        (Some(a), Some(b)) => natural_order(&a.printed(), &b.printed()),
        (a, b) => a.is_none().cmp(&b.is_none()),
    }
}

/// As the times read on the form.
fn chronological(moment: &Moment) -> impl Ord {
    (moment.date.is_none(), moment.date, moment.time.map(|time| (time.hour, time.minute)))
}
