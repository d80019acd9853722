//! Matching the names in a field map with those in a PDF.

use glob::{MatchOptions, Pattern};

/// Stands for a row's number, from 1.
pub const ROW_NUMBER: &str = "{n}";

/// A name in which `*` stands for anything.
pub struct Name(Pattern);

impl Name {
    pub fn new(name: &str) -> Self {
        let mut pattern = Pattern::escape(name.trim()).replace("[*]", "*");
        // Two stars in a row would stand for folders.
        while pattern.contains("**") {
            pattern = pattern.replace("**", "*");
        }
        Self(Pattern::new(&pattern).unwrap_or_default())
    }

    /// Whatever the case, and whatever number was added to keep the field's name unique.
    pub fn matches(&self, field: &str) -> bool {
        let options = MatchOptions { case_sensitive: false, ..MatchOptions::new() };
        let mut forms = std::iter::successors(Some(field.trim()), |name| without_suffix(name));
        forms.any(|name| self.0.matches_with(name, options))
    }
}

/// `Date` for `Date_2`, `Date+1` and `Date#3`, as Acrobat, qpdf and this program number them, and
/// for PyMuPDF's `Date [45]`.
pub fn without_suffix(name: &str) -> Option<&str> {
    let numbered = name.strip_suffix(']').unwrap_or(name);
    let stem = numbered.trim_end_matches(|c: char| c.is_ascii_digit());
    let stem = Some(stem).filter(|_| stem.len() < numbered.len())?;
    stem.strip_suffix(['_', '+', '#']).or(stem.strip_suffix(" ["))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_spaces_and_added_numbers_do_not_matter() {
        let name = Name::new("Date");
        assert!(
            ["date", " Date", "Date_12", "Date+1#2", "Date [45]"]
                .iter()
                .all(|field| name.matches(field))
        );
        assert!(!["Date 2", "Date_", "DateTime"].iter().any(|field| name.matches(field)));
    }

    #[test]
    fn only_a_star_is_special() {
        assert!(Name::new("*Name/ID**").matches("R1 Name/ID 1"));
        assert!(Name::new("form[0].who?").matches("form[0].who?"));
        assert!(!Name::new("form[0].who?").matches("form0.whom"));
    }
}
