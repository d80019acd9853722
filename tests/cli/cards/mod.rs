//! T-cards and their sheets.
