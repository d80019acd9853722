//! A list written in one cell: `Ann; Bo`, or `1300 | Base; 1400 | Staging` where items have parts.

const ITEM_SEPARATOR: char = ';';
pub const PART_SEPARATOR: char = '|';
const ESCAPE: char = '\\';
const SPECIAL: [char; 4] = [ITEM_SEPARATOR, PART_SEPARATOR, ESCAPE, '\n'];

/// The text that [`split`] divides into these items.
pub fn join(items: impl Iterator<Item = Vec<String>>) -> String {
    let escaped = |part: &String| {
        let characters = part
            .chars()
            .flat_map(|c| SPECIAL.contains(&c).then_some(ESCAPE).into_iter().chain([c]));
        characters.collect::<String>()
    };
    let item = |parts: Vec<String>| {
        parts.iter().map(escaped).collect::<Vec<_>>().join(&format!(" {PART_SEPARATOR} "))
    };
    items.map(item).collect::<Vec<_>>().join(&format!("{ITEM_SEPARATOR} "))
}

/// A cell's items, each as its parts. A backslash takes the meaning from what follows it.
pub fn split(text: &str, has_parts: bool) -> Vec<Vec<String>> {
    let (mut items, mut parts, mut part) = (Vec::new(), Vec::new(), String::new());
    let mut characters = text.chars().peekable();
    let is_special = |next: &char| SPECIAL.contains(next);
    loop {
        let next = characters.next();
        let ends_item =
            next.is_none_or(|next| next == ITEM_SEPARATOR || (next == '\n' && !has_parts));
        if ends_item || (has_parts && next == Some(PART_SEPARATOR)) {
            parts.push(std::mem::take(&mut part).trim().to_owned());
            items.extend(ends_item.then(|| std::mem::take(&mut parts)));
        } else {
            part.extend(
                characters.next_if(|after| next == Some(ESCAPE) && is_special(after)).or(next),
            );
        }
        if next.is_none() {
            return items;
        }
    }
}
