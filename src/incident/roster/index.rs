//! Finds a row by its order number or name.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::Draft;

type Rows = FxHashMap<String, Vec<usize>>;

/// Rows are in the input's order.
pub struct Index {
    orders: Rows,
    /// Most rosters never mention a resource by name.
    names: OnceCell<Rows>,
}

/// The same for `E-5`, `e5` and `E 5`.
pub fn order_key(order: &str) -> String {
    let digits = order.find(|c: char| !c.is_alphabetic()).unwrap_or(order.len());
    let (letters, rest) = order.split_at(digits);
    let rest = if letters.is_empty() { rest } else { rest.trim_start_matches(['-', '–', ' ']) };
    [letters, rest].concat().to_lowercase()
}

fn rows_by(drafts: &[Draft], key: &str, spell: fn(&str) -> String) -> Rows {
    let mut rows = Rows::default();
    for (index, draft) in drafts.iter().enumerate() {
        if let Some(text) = draft.fields.text(key) {
            rows.entry(spell(text)).or_default().push(index);
        }
    }
    rows
}

impl Index {
    pub fn new(drafts: &[Draft]) -> Self {
        Self { orders: rows_by(drafts, "order", order_key), names: OnceCell::new() }
    }

    pub fn with_order(&self, order: &str) -> &[usize] {
        self.orders.get(&order_key(order)).map_or(&[], Vec::as_slice)
    }

    /// The first row with this order number, which is a team's own, or else all with this name.
    pub fn mentioned(&self, text: &str, drafts: &[Draft]) -> &[usize] {
        self.with_order(text).get(..1).unwrap_or_else(|| self.with_name(text, drafts))
    }

    pub fn with_name(&self, name: &str, drafts: &[Draft]) -> &[usize] {
        let names = self.names.get_or_init(|| rows_by(drafts, "name", str::to_lowercase));
        names.get(&name.to_lowercase()).map_or(&[], Vec::as_slice)
    }
}
