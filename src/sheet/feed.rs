//! Deals a stream of cards onto sheets.

/// The cards of one sheet, in neighboring slots.
#[derive(Debug)]
pub struct Load<T> {
    pub first_slot: usize,
    pub cards: Vec<T>,
}

pub struct Feed<T> {
    capacity: usize,
    full: Vec<Load<T>>,
    filling: Load<T>,
}

impl<T> Feed<T> {
    /// The first sheet starts after its `used_slots`, which are fewer than `capacity`.
    pub(super) fn new(capacity: usize, used_slots: usize) -> Self {
        Self {
            capacity,
            full: Vec::new(),
            filling: Load { first_slot: used_slots, cards: Vec::new() },
        }
    }

    pub fn push(&mut self, card: T) {
        self.filling.cards.push(card);
        if self.filling.first_slot + self.filling.cards.len() == self.capacity {
            self.close_sheet();
        }
    }

    /// The sheets filled since the last call, and at the `end` a part-filled one too.
    pub fn take_sheets(&mut self, end: bool) -> Vec<Load<T>> {
        if end && !self.filling.cards.is_empty() {
            self.close_sheet();
        }
        std::mem::take(&mut self.full)
    }

    fn close_sheet(&mut self) {
        let next = Load { first_slot: 0, cards: Vec::new() };
        self.full.push(std::mem::replace(&mut self.filling, next));
    }
}
