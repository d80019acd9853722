//! The 215's grid: a column for each kind of resource, and three lines for each assignment.

use super::arrange::Figure;
use super::assign::Match;
use super::page::{FieldBox, Phrase, PrintedPage, SLACK, across, is_level};
use super::slot::SlotList;
use super::yaml::{place, rows};
use crate::base::{Point, Pt, Rect};

const ASSIGNMENTS: &str = "items|group assignment";
/// Each line's key, and the words that its caption may have for it.
const LINES: [(&str, &[&str]); 3] = [
    ("required", &["request", "required", "reqd"]),
    ("have", &["have", "hand"]),
    ("need", &["need", "needed"]),
];

pub struct Grid<'a> {
    /// Where the kinds are named, from left to right.
    heads: Vec<FieldBox<'a>>,
    /// For each assignment, the first box of each of its lines.
    bands: Vec<[Rect; 3]>,
    /// Each with its value, and its first box.
    totals: Vec<(String, Rect)>,
    boxes: Vec<usize>,
}

impl<'a> Grid<'a> {
    /// `None` unless the kinds are to be typed in, over columns of one width.
    pub fn find(page: &PrintedPage<'a>) -> Option<Self> {
        let [required, have, need] = LINES.map(|(_, words)| {
            let says = |it: &&Phrase| matches!(&it.words.core[..], [it] if words.contains(&&**it));
            page.phrases.iter().filter(says).map(|it| it.rect).collect::<Vec<_>>()
        });
        let typed = || page.boxes.iter().filter(|it| it.widget.kind.is_typed());
        let line = |caption: Rect| {
            let is_on_it = |it: &&FieldBox| {
                is_level(it.rect, caption)
                    && it.rect.center().x > caption.right()
                    && it.rect.height < 3.0 * caption.height
            };
            let mut line: Vec<Rect> = typed().filter(is_on_it).map(|it| it.rect).collect();
            line.sort_by(|a, b| a.x.total_cmp(&b.x));
            line
        };
        let top = line(*required.first()?);
        let head = |cell: &Rect| {
            let is_over = |it: &&FieldBox| {
                it.rect.center().y < cell.y
                    && across(*cell).contains(&it.rect.center().x)
                    && (it.rect.width - cell.width).abs() < 2.0 * SLACK
            };
            typed().rfind(is_over).copied()
        };
        let heads: Vec<FieldBox> = top.iter().map_while(head).collect();
        let first = across(heads.first()?.rect);
        let start = |it: &Rect| line(*it).into_iter().find(|it| first.contains(&it.center().x));
        let band = |((a, b), c)| Some([start(a)?, start(b)?, start(c)?]);
        let bands: Option<Vec<_>> = required.iter().zip(&have).zip(&need).map(band).collect();
        let mut grid = Self { heads, bands: bands?, totals: Vec::new(), boxes: Vec::new() };
        let starts: Vec<Rect> = grid.bands.iter().flatten().copied().collect();
        let is_even = (0..).zip(&grid.heads).all(|(column, it)| {
            let expected = grid.heads[0].rect.center().x + column as f32 * grid.pitch();
            (it.rect.center().x - expected).abs() < 2.0 * SLACK
        });
        if !is_even || grid.heads.len() < 2 || !starts.is_sorted_by(|a, b| a.y < b.y) {
            return None;
        }
        grid.totals = totals(page, *starts.last()?);
        let lines = || starts.iter().chain(grid.totals.iter().map(|(_, start)| start));
        let is_cell = |it: &&FieldBox| {
            lines().any(|line| is_level(*line, it.rect))
                && grid.heads.iter().any(|head| across(head.rect).contains(&it.rect.center().x))
        };
        grid.boxes = typed().filter(is_cell).chain(&grid.heads).map(|it| it.index).collect();
        Some(grid)
    }

    pub fn has(&self, widget: usize) -> bool {
        self.boxes.contains(&widget)
    }

    pub fn width(&self) -> usize {
        self.heads.len()
    }

    fn pitch(&self) -> Pt {
        let middle = |at: usize| self.heads[at].rect.center().x;
        (middle(self.width() - 1) - middle(0)) / (self.width() - 1).max(1) as f32
    }

    /// A column beside the grid may have a field on each line. An assignment has the top one.
    pub fn thin(&self, matches: &mut Vec<Match>) {
        let band = |one: &Match| {
            self.bands.iter().rposition(|[top, ..]| top.y < one.field.at.rect.center().y)
        };
        let all = matches.clone();
        matches.retain(|one| {
            let is_over = |it: &Match| {
                it.is_rival(one)
                    && band(it) == band(one)
                    && it.field.at.rect.y < one.field.at.rect.y
            };
            !one.slot.is_column || !all.iter().any(is_over)
        });
    }

    pub fn figure(&self) -> Figure {
        let line = |each: &str, value: &str, start: Rect| {
            let at = place(Point::new(self.heads[0].rect.center().x, start.center().y));
            let (count, pitch) = (self.width(), self.pitch());
            format!(
                "{{ each: {each}, across: {count}, pitch: {pitch:.2}, \
                 fields: [{{ {at}, label: Resources, value: {value} }}] }}"
            )
        };
        let cells = LINES.iter().zip(self.bands[0]);
        let cells: Vec<_> = cells.map(|(it, at)| line("items|under columns", it.0, at)).collect();
        let offsets: Vec<Pt> = self.bands.iter().map(|it| it[1].y - self.bands[0][1].y).collect();
        let mut entries = vec![
            line("columns", "resource", self.heads[0].rect),
            rows(&SlotList::of(ASSIGNMENTS), &offsets, &cells),
        ];
        entries.extend(self.totals.iter().map(|(value, start)| line("columns", value, *start)));
        Figure { fields: self.boxes.clone(), entries }
    }
}

/// Beneath the box `last`. Of two lines, the upper counts single resources and the lower teams.
fn totals(page: &PrintedPage, last: Rect) -> Vec<(String, Rect)> {
    let key = |phrase: &Phrase| {
        let said = LINES.iter().find(|(_, words)| words.iter().any(|it| phrase.words.has(it)));
        let is_total = phrase.words.has("total") && phrase.rect.center().y > last.bottom();
        Some((said.filter(|_| is_total && phrase.rect.x < last.x)?.0, phrase.rect))
    };
    let captions: Vec<(&str, Rect)> = page.phrases.iter().filter_map(key).collect();
    let nearest = |start: &Rect| {
        let distance = |caption: Rect| (caption.center().y - start.center().y).abs();
        let nearest = captions.iter().min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)));
        nearest.filter(|it| distance(it.1) < start.height).map(|it| it.0)
    };
    let is_start = |it: &Rect| it.y > last.center().y && across(last).contains(&it.center().x);
    let starts = || page.boxes.iter().map(|it| it.rect).filter(is_start);
    let lines = |(key, _): &(&str, Rect)| {
        let part = |of: &str| format!("items|where {of}|sum {of}.{key}");
        match starts().filter(|it| nearest(it) == Some(key)).collect::<Vec<_>>()[..] {
            [only] => vec![(format!("items|sum {key}"), only)],
            [upper, lower] => vec![(part("singles"), upper), (part("teams"), lower)],
            _ => Vec::new(),
        }
    };
    captions.iter().flat_map(lines).collect()
}
