//! The data as understood, written out again.
