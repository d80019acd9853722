//! Output files: their names, and how they reach the disk.

mod folder;
pub mod record;
mod staging;
mod temporary;

use std::path::Path;

use serde::Serialize;

use crate::input::has_extension;

pub use folder::Folder;
pub use staging::{Staging, cannot_write};

/// The first bytes of every PDF.
pub const PDF_MARK: &[u8] = b"%PDF-";

/// What a file holds, for the closing table and the `--json` report.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Contents {
    pub title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pages: Option<usize>,
    /// Of paper.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheets: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cards: Option<usize>,
    /// What to load into the printer, and how to set it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub print_on: Option<String>,
}

impl Contents {
    /// A file that is not for printing.
    pub fn data(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// A PDF that takes a sheet for each page, unless [`Contents::sheets`] says otherwise.
    pub fn pdf(title: impl Into<String>, pages: usize) -> Self {
        Self { pages: Some(pages), sheets: Some(pages), ..Self::data(title) }
    }

    pub fn sheets(self, sheets: usize) -> Self {
        Self { sheets: Some(sheets), ..self }
    }

    pub fn cards(self, cards: usize) -> Self {
        Self { cards: Some(cards), ..self }
    }

    pub fn print_on(self, stock: impl Into<String>) -> Self {
        Self { print_on: Some(stock.into()), ..self }
    }
}

pub fn is_standard_output(path: &Path) -> bool {
    path == Path::new("-")
}

/// Whether OUT names one PDF, for a command that can also write a folder of them.
pub fn is_one_pdf(path: &Path) -> bool {
    is_standard_output(path) || has_extension(path, &["pdf"])
}
