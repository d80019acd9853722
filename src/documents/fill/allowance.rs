//! The limits on a run's size, which are checked before its PDFs are made.

use crate::base::{Diagnostic, Result, limits, with_commas};
use crate::graphics::pdf::import::SourcePdf;

/// In one PDF. Each takes about 5 KiB of memory until its copy of the form is finished.
const MAX_EDITABLE_FIELDS: usize = 250_000;
/// In all files together, flattened or not. Each takes about 1 KiB.
const MAX_FIELDS: usize = 1_000_000;
/// All files are held in memory until the last is made.
const MAX_BYTES: u64 = 1 << 30;
/// The smallest of this many files stands for each of those that are still to be made.
const SAMPLE_FILES: usize = 8;

/// Counts the fields on the pages that are to be filled.
pub struct Allowance<'a> {
    source: &'a SourcePdf,
    copies: usize,
    is_flattened: bool,
    /// In one copy of each file, by the file's position.
    by_file: Vec<usize>,
    total: usize,
}

impl<'a> Allowance<'a> {
    pub fn new(source: &'a SourcePdf, copies: usize, is_flattened: bool) -> Self {
        Self { source, copies, is_flattened, by_file: Vec::new(), total: 0 }
    }

    /// Adds a page of the source to the file at position `file`.
    pub fn spend(&mut self, file: usize, page: usize) -> Result<()> {
        // A page without fields is not free.
        let fields = self.source.pages()[page].widgets.len().max(1);
        self.by_file.resize(self.by_file.len().max(file + 1), 0);
        self.by_file[file] += fields;
        self.total += fields;
        if self.total * self.copies > MAX_FIELDS {
            Err(self.refusal(MAX_FIELDS, "fields in one run", ""))
        } else if !self.is_flattened && self.by_file[file] * self.copies > MAX_EDITABLE_FIELDS {
            Err(self.refusal(
                MAX_EDITABLE_FIELDS,
                "editable fields in one PDF",
                ", or flatten them",
            ))
        } else {
            Ok(())
        }
    }

    fn refusal(&self, limit: usize, what: &str, otherwise: &str) -> Diagnostic {
        let remedy = match self.copies {
            1 => format!("fill fewer rows or resources at a time{otherwise}"),
            _ => limits::FEWER_COPIES.to_owned(),
        };
        let limit = with_commas(&limit.to_string());
        error!("the filled forms would pass the limit of {limit} {what}")
            .at(&self.source.span)
            .help(remedy)
    }
}

/// Fails once the `sizes` of the first files show that all `count` of them would be too large.
pub fn check_bytes(sizes: &[u64], count: usize) -> Result<()> {
    let smallest = sizes.iter().min().filter(|_| sizes.len() >= SAMPLE_FILES).unwrap_or(&0);
    let expected = sizes.iter().sum::<u64>() + smallest * (count - sizes.len()) as u64;
    if expected <= MAX_BYTES {
        return Ok(());
    }
    Err(limits::too_large(MAX_BYTES, &format!("the output, in {count} PDFs,"))
        .help("each PDF repeats the blank form, so split into fewer, or fill fewer at a time"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_few_files_tell_whether_all_will_fit() {
        let sizes = [250_000; SAMPLE_FILES];
        assert!(check_bytes(&sizes, 4_000).is_ok());
        assert!(check_bytes(&sizes, 5_000).is_err());
        assert!(check_bytes(&[50_000_000], 5_000).is_ok(), "one large group is no sample");
    }
}
