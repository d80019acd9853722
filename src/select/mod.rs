//! Choosing, ordering and splitting the roster.
