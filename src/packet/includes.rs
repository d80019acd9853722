//! What the packet holds, as block 6 of the ICS 202 ticks and lists it.

use super::{Content, Part};
use crate::incident::Value;
use crate::input::words;
use crate::view::attachment_box;

pub fn of(parts: &[&Part]) -> Value {
    parts.iter().flat_map(|part| names(part)).collect()
}

fn names(part: &Part) -> Vec<String> {
    // The form that lists the others is not an attachment to itself.
    if matches!(&part.content, Content::Form(form) if form.template.keys.contains("includes")) {
        return Vec::new();
    }
    if let Some(ticked) = attachment_box(part.form.as_ref().unwrap_or(&part.title)) {
        return vec![ticked.to_owned()];
    }
    let mut names = vec![part.full_title()];
    if part.form.is_none() {
        names.extend(topics(&part.title).into_iter().map(str::to_owned));
    }
    names
}

/// The boxes that a title's words call for. A number counts only as a form's, after "ICS".
fn topics(title: &str) -> Vec<&'static str> {
    let words = words(title);
    let counts = |index: &usize| {
        words[*index].starts_with(char::is_alphabetic) || words[..*index].ends_with(&["ics".into()])
    };
    (0..words.len()).filter(counts).filter_map(|index| attachment_box(&words[index])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_ticks_the_boxes_that_it_names() {
        assert_eq!(topics("Highway 205 map"), ["Map/Chart"]);
        assert_eq!(topics("County's ICS-205A"), ["ICS 205A"]);
        assert!(topics("Mapleton traffic plan").is_empty());
    }
}
