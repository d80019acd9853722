//! The data as templates see it: the incident, and what follows from it.
