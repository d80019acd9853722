//! Other people's PDFs.
