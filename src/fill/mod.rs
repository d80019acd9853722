//! Incident data in other people's fillable PDFs, and back out of them.
