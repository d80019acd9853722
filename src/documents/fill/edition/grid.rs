//! The 215's grid: a column for each kind of resource, and three lines for each assignment.

use super::arrange::FieldFigure;
use super::assign::Match;
use super::page::{FieldBox, Phrase, PrintedPage, SLACK, across, is_level};
use super::slot::SlotList;
use super::words::VOCABULARY;
use super::yaml::{list, place, rows, scalar};
use crate::base::{Point, Pt, Rect};

const ASSIGNMENTS: &str = "items|group assignment";
/// Each line's key, and the words that its caption may have for it.
const LINES: [(&str, &[&str]); 3] = [
    ("required", &["request", "required", "reqd"]),
    ("have", &["have", "hand"]),
    ("need", &["need", "needed"]),
];

pub struct WorksheetGrid {
    /// From left to right.
    columns: Vec<KindColumn>,
    /// For each assignment, the first box of each of its lines.
    bands: Vec<[Rect; 3]>,
    /// Each with what it counts, and its first box.
    totals: Vec<(Total, Rect)>,
    boxes: Vec<usize>,
}

struct KindColumn {
    /// Its box on the first line.
    cell: Rect,
    head: Head,
}

enum Head {
    /// A field to name the kind in, and its position among the widgets.
    Typed(Rect, usize),
    /// The names of the kind that is printed over it.
    Printed(Vec<String>),
}

/// A line's key, and whether it counts `singles` or `teams` alone.
type Total = (&'static str, Option<&'static str>);

impl WorksheetGrid {
    /// `None` unless the kinds are printed, or are to be typed in over columns of one width.
    pub fn find(page: &PrintedPage) -> Option<Self> {
        let [required, have, need] = LINES.map(|(_, words)| {
            let says = |it: &&Phrase| matches!(&it.words.core[..], [it] if words.contains(&&**it));
            page.phrases.iter().filter(says).map(|it| it.rect).collect::<Vec<_>>()
        });
        let top = line_after(page, *required.first()?);
        let mut columns: Vec<KindColumn> = top
            .iter()
            .filter_map(|it| Some(KindColumn { cell: *it, head: head(page, *it)? }))
            .collect();
        if columns.iter().any(|it| matches!(it.head, Head::Printed(_))) {
            columns.retain(|it| matches!(it.head, Head::Printed(_)));
        }
        let first = across(columns.first()?.cell);
        let start =
            |it: &Rect| line_after(page, *it).into_iter().find(|it| first.contains(&it.center().x));
        let band = |((a, b), c)| Some([start(a)?, start(b)?, start(c)?]);
        let bands: Option<Vec<_>> = required.iter().zip(&have).zip(&need).map(band).collect();
        let mut grid = Self { columns, bands: bands?, totals: Vec::new(), boxes: Vec::new() };
        let starts: Vec<Rect> = grid.bands.iter().flatten().copied().collect();
        let is_even = (0..).zip(&grid.columns).all(|(column, it)| {
            let expected = grid.columns[0].cell.center().x + column as f32 * grid.pitch();
            (it.cell.center().x - expected).abs() < 2.0 * SLACK
        });
        let is_sound = grid.columns.len() > 1 && starts.is_sorted_by(|a, b| a.y < b.y);
        if !is_sound || (grid.width().is_some() && !is_even) {
            return None;
        }
        grid.find_totals(page)?;
        let lines = || starts.iter().chain(grid.totals.iter().map(|(_, start)| start));
        let is_cell = |it: &&FieldBox| {
            lines().any(|line| is_level(*line, it.rect))
                && grid.columns.iter().any(|own| across(own.cell).contains(&it.rect.center().x))
        };
        let heads = grid.columns.iter().filter_map(|it| match it.head {
            Head::Typed(_, index) => Some(index),
            Head::Printed(_) => None,
        });
        grid.boxes = page.boxes.iter().filter(is_cell).map(|it| it.index).chain(heads).collect();
        Some(grid)
    }

    /// They are the last three lines, or further lines with a caption each.
    fn find_totals(&mut self, page: &PrintedPage) -> Option<()> {
        let last = *self.bands.last()?;
        let is_beside = |it: &Phrase| {
            it.words.has("total")
                && it.rect.x < last[0].x
                && (last[0].y..last[2].bottom()).contains(&it.rect.center().y)
        };
        if page.phrases.iter().any(is_beside) {
            self.totals =
                LINES.iter().map(|(key, _)| (*key, None)).zip(self.bands.pop()?).collect();
        } else {
            self.totals = totals(page, last[2]);
        }
        self.bands.first().map(|_| ())
    }

    pub fn has(&self, widget: usize) -> bool {
        self.boxes.contains(&widget)
    }

    /// How many kinds may be typed in. `None` where they are printed.
    pub fn width(&self) -> Option<usize> {
        matches!(self.columns[0].head, Head::Typed(..)).then_some(self.columns.len())
    }

    fn pitch(&self) -> Pt {
        let (last, middle) = (self.columns.len() - 1, |at: usize| self.columns[at].cell.center().x);
        (middle(last) - middle(0)) / last.max(1) as f32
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

    pub fn figure(&self) -> FieldFigure {
        let mut cells = Vec::new();
        let mut entries = Vec::new();
        let mut unplaced = Vec::new();
        let lines = LINES.iter().map(|(key, _)| *key).zip(self.bands[0]);
        if let Head::Typed(head, _) = self.columns[0].head {
            entries.push(self.typed_line("columns", "resource", head));
            cells.extend(lines.map(|(key, at)| self.typed_line("items|under columns", key, at)));
            let total = |(it, at): &(_, _)| self.typed_line("columns", &sum("items", *it), *at);
            entries.extend(self.totals.iter().map(total));
        } else {
            cells.extend(lines.flat_map(|(key, at)| self.printed_line((key, None), at)));
            entries.extend(self.totals.iter().flat_map(|(it, at)| self.printed_line(*it, *at)));
            let kinds: Vec<String> = self.printed().map(|(_, kinds)| kinds).collect();
            let others = format!("items|where required|without kind={}", kinds.join(", "));
            let each = [&*others, "items|where required|without singles|without teams"].map(scalar);
            let (each, value) = (list(each.into_iter()), "[assignment, required, resource]");
            unplaced.push(format!("{{ label: Resources, each: {each}, value: {value} }}"));
        }
        let offsets: Vec<Pt> = self.bands.iter().map(|it| it[1].y - self.bands[0][1].y).collect();
        entries.push(rows(&SlotList::of(ASSIGNMENTS), &offsets, &cells));
        FieldFigure { fields: self.boxes.clone(), entries, unplaced }
    }

    fn typed_line(&self, each: &str, value: &str, start: Rect) -> String {
        let at = place(Point::new(self.columns[0].cell.center().x, start.center().y));
        let (count, pitch) = (self.columns.len(), self.pitch());
        format!(
            "{{ each: {each}, across: {count}, pitch: {pitch:.2}, \
             fields: [{{ {at}, label: Resources, value: {value} }}] }}"
        )
    }

    /// Each printed column's middle, and its kind's names.
    fn printed(&self) -> impl Iterator<Item = (Pt, String)> {
        self.columns.iter().filter_map(|it| match &it.head {
            Head::Printed(names) => Some((it.cell.center().x, names.join(", "))),
            Head::Typed(..) => None,
        })
    }

    fn printed_line(&self, total: Total, start: Rect) -> impl Iterator<Item = String> {
        self.printed().map(move |(x, kinds)| {
            let value = sum(&format!("items|where kind={kinds}"), total);
            let at = place(Point::new(x, start.center().y));
            format!("{{ {at}, label: Resources, value: {value} }}")
        })
    }
}

/// The value that counts these items. In one box, teams follow a slash, as on our own form.
fn sum(items: &str, (key, of): Total) -> String {
    let part = |of| format!("{items}|where {of}|sum {of}.{key}");
    let both = || [part("singles"), format!("/{{{}}}", part("teams"))].map(|it| scalar(&it));
    of.map_or_else(|| list(both().into_iter()) + ", join: \"\"", |of| scalar(&part(of)))
}

/// The boxes on a caption's line, from left to right.
fn line_after(page: &PrintedPage, caption: Rect) -> Vec<Rect> {
    let is_on_it = |it: &Rect| {
        is_level(*it, caption)
            && it.center().x > caption.right()
            && it.height < 3.0 * caption.height
    };
    let typed = page.boxes.iter().filter(|it| it.widget.kind.is_typed());
    let mut line: Vec<Rect> = typed.map(|it| it.rect).filter(is_on_it).collect();
    line.sort_by(|a, b| a.x.total_cmp(&b.x));
    line
}

/// What is over a box of the first line, in a cell of the same width.
fn head(page: &PrintedPage, cell: Rect) -> Option<Head> {
    let is_over = |it: Rect| it.center().y < cell.y && across(cell).contains(&it.center().x);
    let is_as_wide = |width: Pt| (width - cell.width).abs() < 3.0 * SLACK;
    let typed = page.boxes.iter().rfind(|it| is_over(it.rect) && is_as_wide(it.rect.width));
    let printed = page.phrases.iter().rfind(|it| {
        let room = page.cell(it.rect.center());
        is_over(it.rect) && is_as_wide(room.end - room.start) && !it.is_numbered()
    });
    match (typed, printed) {
        (Some(typed), None) => Some(Head::Typed(typed.rect, typed.index)),
        (None, Some(printed)) => {
            let name = printed.words.core.join(" ");
            let known = VOCABULARY.kinds.iter().find(|names| names.contains(&name));
            (!name.is_empty()).then(|| Head::Printed(known.cloned().unwrap_or(vec![name])))
        }
        _ => None,
    }
}

/// Beneath the box `last`. Of two lines, the upper counts single resources and the lower teams.
fn totals(page: &PrintedPage, last: Rect) -> Vec<(Total, Rect)> {
    let key = |phrase: &Phrase| {
        let said = LINES.iter().find(|(_, words)| words.iter().any(|it| phrase.words.has(it)));
        let is_total = phrase.words.has("total") && phrase.rect.center().y > last.bottom();
        Some((said.filter(|_| is_total && phrase.rect.x < last.x)?.0, phrase.rect))
    };
    let captions: Vec<(&'static str, Rect)> = page.phrases.iter().filter_map(key).collect();
    let nearest = |start: &Rect| {
        let distance = |caption: Rect| (caption.center().y - start.center().y).abs();
        let nearest = captions.iter().min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)));
        nearest.filter(|it| distance(it.1) < start.height).map(|it| it.0)
    };
    let is_start = |it: &Rect| it.y > last.center().y && across(last).contains(&it.center().x);
    let starts = || page.boxes.iter().map(|it| it.rect).filter(is_start);
    let lines = |&(key, _): &(&'static str, Rect)| match starts()
        .filter(|it| nearest(it) == Some(key))
        .collect::<Vec<_>>()[..]
    {
        [only] => vec![((key, None), only)],
        [upper, lower] => vec![((key, Some("singles")), upper), ((key, Some("teams")), lower)],
        _ => Vec::new(),
    };
    captions.iter().flat_map(lines).collect()
}
