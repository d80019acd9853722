//! The title of a part that is given none.

/// `maps/division_a.pdf` is "Division a", and `ics-205.pdf` is "ICS-205".
pub fn of_file(path: &str) -> String {
    let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem).replace('_', " ");
    match stem.strip_prefix("ics").filter(|rest| !rest.starts_with(char::is_alphabetic)) {
        Some(rest) => format!("ICS{rest}"),
        None => {
            let mut characters = stem.chars();
            let initial = characters.next().into_iter().flat_map(char::to_uppercase);
            initial.chain(characters).collect()
        }
    }
}

/// A form's number and its name, from `Incident Objectives (ICS 202)` or `ICS 219-3 Engine Card`.
pub fn of_form(title: &str) -> (Option<String>, String) {
    let after =
        || title.strip_suffix(')')?.rsplit_once(" (ICS ").map(|(name, number)| (number, name));
    let before = || title.strip_prefix("ICS ")?.split_once(' ');
    match after().or_else(before).filter(|(number, _)| number.starts_with(char::is_numeric)) {
        Some((number, name)) => (Some(format!("ICS {number}")), name.to_owned()),
        None => (None, title.to_owned()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_titled_by_its_name() {
        let titles = ["maps\\division_a.pdf", "ics-205.pdf", "icside.png", "évac.pdf"].map(of_file);
        assert_eq!(titles, ["Division a", "ICS-205", "Icside", "Évac"]);
    }
}
