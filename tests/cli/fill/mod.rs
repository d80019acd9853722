//! Filling PDFs and reading them back.
