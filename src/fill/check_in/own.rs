//! Reading our own fillable 211, whose fields have names such as `resources.3.name`.

use super::Front;
use super::line::Line;
use crate::fill::names::without_suffix;
use crate::pdf::outside::Page;

pub fn front(page: &Page) -> Option<Front<'_>> {
    read(page, "resources", "sent_to_resources")
}

/// The remarks, each with an order number and a name.
pub fn back(page: &Page) -> Option<Vec<Line>> {
    read(page, "rows", "remarks").map(|page| page.lines)
}

/// `None` unless the lines of `list` have the `telling` column, which other forms lack.
fn read<'a>(page: &'a Page, list: &str, telling: &str) -> Option<Front<'a>> {
    let (mut front, mut is_told) = (Front::default(), false);
    for widget in &page.widgets {
        let levels: Vec<&str> = widget.name.split('.').map(stem).collect();
        match levels[..] {
            [first, position, ref key @ ..] if first == list && !key.is_empty() => {
                let (position, key) = (Some(position.to_owned()), key.join("."));
                is_told |= key == telling;
                let known = front.lines.iter().position(|line| line.position == position);
                let index = known.unwrap_or_else(|| {
                    front.lines.push(Line::at(position));
                    front.lines.len() - 1
                });
                front.lines[index].set(&key, &widget.value);
            }
            _ => front.heading.0.push((levels.join("."), widget)),
        }
    }
    is_told.then_some(front)
}

/// Without whatever has been added to keep a name unique.
fn stem(level: &str) -> &str {
    without_suffix(level).map_or(level, stem)
}
