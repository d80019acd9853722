//! File names made from data, which stay inside their folder and apart from each other on any
//! system.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::is_one_pdf;
use crate::diagnostic::{Diagnostic, Outcome};

/// Leaves room for the folder within the 260 characters that Windows allows a path.
const LONGEST_STEM_BYTES: usize = 80;
const NAMELESS: &str = "unnamed";

pub struct Folder {
    path: PathBuf,
    /// Stems in use, as a file system that ignores case sees them, each with its next suffix.
    taken: HashMap<String, usize>,
}

impl Folder {
    pub fn new(path: &Path) -> Outcome<Self> {
        if is_one_pdf(path) && !path.is_dir() || path.is_file() {
            let message =
                format!("this run writes several files, so OUT cannot be {}", path.display());
            return Err(Diagnostic::error(message).help("give -o a folder, such as -o out"));
        }
        Ok(Self { path: path.to_owned(), taken: HashMap::new() })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// A path for one more PDF, named as nearly like `name` as is safe.
    pub fn pdf(&mut self, name: &str) -> PathBuf {
        let wanted = safe_stem(name);
        let mut stem = wanted.clone();
        while self.taken.contains_key(&caseless(&stem)) {
            let suffix = self.taken.entry(caseless(&wanted)).or_default();
            *suffix += 1;
            stem = format!("{wanted}_{suffix}");
        }
        self.taken.insert(caseless(&stem), 1);
        self.path.join(format!("{stem}.pdf"))
    }
}

fn caseless(stem: &str) -> String {
    stem.nfkc().collect::<String>().to_uppercase().to_lowercase()
}

/// Words joined by hyphens. A dot stays between digits, as in `C-1.2`.
fn safe_stem(name: &str) -> String {
    let is_separator = |c: char| !(c.is_alphanumeric() || is_combining_mark(c) || c == '.');
    let words = name
        .split(is_separator)
        .flat_map(|word| word.split(".."))
        .map(|word| word.trim_matches('.'));
    let mut stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    stem.truncate(stem.floor_char_boundary(LONGEST_STEM_BYTES));
    match stem.trim_end_matches(['-', '.']) {
        "" => NAMELESS.into(),
        stem if is_windows_device(stem) => format!("_{stem}"),
        stem => stem.into(),
    }
}

/// Windows takes these names for devices, whatever extension follows.
fn is_windows_device(stem: &str) -> bool {
    let name = caseless(stem.split('.').next().unwrap_or(stem));
    let is_port =
        |port| name.strip_prefix(port).is_some_and(|n| n.len() == 1 && n.parse::<u8>().is_ok());
    ["con", "prn", "aux", "nul"].contains(&name.as_str()) || is_port("com") || is_port("lpt")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(values: &[&str]) -> Vec<String> {
        let mut folder = Folder::new(Path::new("")).unwrap();
        values.iter().map(|value| folder.pdf(value).display().to_string()).collect()
    }

    #[test]
    fn data_cannot_leave_the_folder() {
        assert_eq!(
            names(&["../../etc/passwd", r"C:\Windows\x", "..", "/", ".hidden", "a:b*c?\n"]),
            [
                "etc-passwd.pdf",
                "C-Windows-x.pdf",
                "unnamed.pdf",
                "unnamed_2.pdf",
                "hidden.pdf",
                "a-b-c.pdf"
            ]
        );
    }

    #[test]
    fn ordinary_values_stay_recognizable() {
        assert_eq!(
            names(&["C-1.2", "Division A", "San José", "東京"]),
            ["C-1.2.pdf", "Division-A.pdf", "San-José.pdf", "東京.pdf"]
        );
    }

    #[test]
    fn names_that_windows_reserves_are_avoided() {
        assert_eq!(
            names(&["CON", "nul.x", "com1", "LPT²", "console"]),
            ["_CON.pdf", "_nul.x.pdf", "_com1.pdf", "_LPT².pdf", "console.pdf"]
        );
    }

    #[test]
    fn two_values_never_share_a_file() {
        assert_eq!(
            names(&["A/B", "A B", "a-b", "A-B_2"]),
            ["A-B.pdf", "A-B_2.pdf", "a-b_3.pdf", "A-B-2.pdf"]
        );
    }

    #[test]
    fn long_values_are_cut_and_still_differ() {
        let long = "é".repeat(300);
        let names = names(&[&format!("{long}1"), &format!("{long}2")]);
        assert_ne!(names[0], names[1]);
        assert!(names.iter().all(|name| name.len() < 100));
    }
}
