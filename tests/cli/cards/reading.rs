//! What a person sees on an upright card: the value that goes with a caption, and the ticks.

use crate::support::Page;

/// How far beneath its caption's baseline a value's can lie, in points.
const MOST_DROP: f32 = 24.0;
/// A tick is one stroke through the corners and the middle of its box.
const TICK_POINTS: usize = 5;

/// The first line of the value beside or beneath the first `caption`.
#[track_caller]
pub fn answer<'a>(page: &'a Page, caption: &str) -> &'a str {
    let label = page.runs.iter().find(|run| run.text == caption);
    let label = label.unwrap_or_else(|| panic!("no {caption:?} in:\n{}", page.text()));
    let values = page.runs.iter().filter(|run| {
        run.size > label.size + 0.4
            && run.x > label.x - 1.0
            && (-1.0..MOST_DROP).contains(&(run.y - label.y))
    });
    let nearest = values.min_by_key(|run| (run.y.round() as i32, run.x as i32));
    nearest.map_or("", |run| &run.text)
}

#[track_caller]
pub fn assert_answers(page: &Page, expected: &[(&str, &str)]) {
    let found = expected.iter().map(|&(caption, _)| (caption, answer(page, caption)));
    assert_eq!(found.collect::<Vec<_>>(), expected);
}

/// The captions of the ticked boxes, in the order drawn.
pub fn ticked(page: &Page) -> Vec<&str> {
    let ticks = page.paths.iter().filter(|path| path.len() == TICK_POINTS && path[0] != path[4]);
    let caption = |&(x, y): &(f32, f32)| {
        let beside = page.runs.iter().filter(|run| run.x > x && (run.y - y).abs() < 2.5);
        beside.min_by(|a, b| a.x.total_cmp(&b.x)).map(|run| run.text.as_str())
    };
    ticks.filter_map(|path| caption(&path[4])).collect()
}
