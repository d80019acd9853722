//! The packet and the next period.
