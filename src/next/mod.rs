//! The incident file carried to the next operational period.
