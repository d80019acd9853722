//! Reading our own fillable 211, whose fields have names such as `resources.3.name`.

use super::Front;
use super::heading::Heading;
use super::line::Line;
use crate::fill::names::without_suffix;
use crate::pdf::outside::Page;

/// The column that no other form has.
const TELLING_KEY: &str = "sent_to_resources";

/// The boxes that one line has on one page.
struct Boxes<'a> {
    position: &'a str,
    /// Keys with their values.
    cells: Vec<(String, &'a str)>,
}

/// A line that is too tall for its page goes on at the top of the next, with only the boxes that
/// it needs. What those hold is added to `last`.
pub fn front<'a>(page: &'a Page, last: Option<&mut Line>) -> Option<Front<'a>> {
    let (heading, mut lines) = read(page, "resources");
    let goes_on = |last: &&mut Line| {
        let first = lines.first().filter(|first| !first.has(TELLING_KEY));
        first.is_some_and(|first| last.position == first.position)
    };
    match last.filter(goes_on) {
        Some(last) => lines.remove(0).add_to(last),
        None if lines.iter().any(|line| line.has(TELLING_KEY)) => {}
        None => return None,
    }
    Some(Front { heading, lines: lines.iter().map(Boxes::line).collect() })
}

/// The remarks, each with an order number and a name.
pub fn back(page: &Page) -> Option<Vec<Line>> {
    let (_, lines) = read(page, "rows");
    lines.iter().any(|line| line.has("remarks")).then(|| lines.iter().map(Boxes::line).collect())
}

fn read<'a>(page: &'a Page, list: &str) -> (Heading<'a>, Vec<Boxes<'a>>) {
    let (mut heading, mut lines) = (Heading::default(), Vec::<Boxes>::new());
    for widget in &page.widgets {
        let levels: Vec<&str> = widget.name.split('.').map(stem).collect();
        match levels[..] {
            [first, position, ref key @ ..] if first == list && !key.is_empty() => {
                let cell = (key.join("."), widget.value.as_str());
                match lines.iter_mut().find(|line| line.position == position) {
                    Some(line) => line.cells.push(cell),
                    None => lines.push(Boxes { position, cells: vec![cell] }),
                }
            }
            _ => heading.0.push((levels.join("."), widget)),
        }
    }
    (heading, lines)
}

/// Without whatever has been added to keep a name unique.
fn stem(level: &str) -> &str {
    without_suffix(level).map_or(level, stem)
}

impl Boxes<'_> {
    fn has(&self, key: &str) -> bool {
        self.cells.iter().any(|(own, _)| own == key)
    }

    fn add_to(&self, line: &mut Line) {
        self.cells.iter().for_each(|(key, text)| line.append(key, text));
    }

    fn line(&self) -> Line {
        let mut line = Line::at(self.position);
        self.add_to(&mut line);
        line
    }
}
