//! Running the binary and reading its PDFs back.
