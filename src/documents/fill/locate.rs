//! Finding a map's fields in a PDF, by where they sit and by their names.

use glob::{MatchOptions, Pattern};

use super::field::Spot;
use super::map::{Each, MapSection, RowGroup, Target, TargetContent};
use crate::base::{Point, Pt};
use crate::graphics::pdf::import::{SourcePdf, Widget};

/// A field sits at a point if its middle is this near, or as near as this share of its size.
const MIN_REACH: Pt = 7.0;
const REACH_SHARE: f32 = 1.0 / 6.0;

/// A section of a map, with the widgets that it stands for.
pub struct Located<'m> {
    pub cells: Vec<LocatedField<'m>>,
    pub tables: Vec<(&'m RowGroup, Vec<LocatedRow<'m>>)>,
    pub copies: Option<&'m Each>,
    /// How many cells sit where the map says.
    pub in_place: usize,
}

pub type LocatedRow<'m> = Vec<LocatedField<'m>>;

pub struct LocatedField<'m> {
    pub target: &'m Target,
    /// Empty where the PDF has no such field.
    pub spots: Vec<Spot>,
}

impl<'m> Located<'m> {
    /// Looks among the widgets of `pages`.
    pub fn new(
        section: &'m MapSection,
        source: &SourcePdf,
        pages: impl Iterator<Item = usize>,
    ) -> Self {
        let finder = Finder::new(source, pages);
        let singles: Vec<Sighting> = section.targets.iter().map(|one| finder.single(one)).collect();
        let tables: Vec<_> = section.tables.iter().map(|table| finder.rows(table)).collect();
        let all = || singles.iter().chain(tables.iter().flatten().flatten());
        let in_place = all().filter(|sighting| sighting.by_place.is_some()).count();
        let by_name =
            all().filter(|one| one.target.at.is_some() && !one.by_name.is_empty()).count();

        // Names change from one copy of a form to the next, and some mislead. But once a page
        // has been moved or scaled, places lead to the wrong fields.
        let trusts_places = in_place >= by_name;
        let settle = |row: Vec<Sighting<'m>>| -> LocatedRow<'m> {
            row.into_iter().map(|sighting| sighting.settle(trusts_places)).collect()
        };
        let tables = tables.into_iter().map(|rows| rows.into_iter().map(settle).collect());
        Self {
            cells: settle(singles),
            tables: section.tables.iter().zip(tables).collect(),
            copies: section.copies.as_ref(),
            in_place,
        }
    }

    pub fn all_cells(&self) -> impl Iterator<Item = &LocatedField<'m>> {
        self.cells.iter().chain(self.tables.iter().flat_map(|(_, rows)| rows).flatten())
    }

    pub fn found(&self) -> usize {
        self.all_cells().filter(|cell| !cell.spots.is_empty()).count()
    }

    pub fn missing(&self) -> impl Iterator<Item = &'m Target> {
        self.all_cells().filter(|cell| cell.spots.is_empty()).map(|cell| cell.target)
    }
}

struct Sighting<'m> {
    target: &'m Target,
    by_place: Option<Spot>,
    by_name: Vec<Spot>,
}

impl<'m> Sighting<'m> {
    fn settle(self, trusts_places: bool) -> LocatedField<'m> {
        let spots = match self.by_place {
            Some(spot) if trusts_places || self.target.name.is_none() => vec![spot],
            _ => self.by_name,
        };
        LocatedField { target: self.target, spots }
    }
}

/// Widgets in reading order.
struct Finder<'a>(Vec<(Spot, &'a Widget)>);

impl<'a> Finder<'a> {
    fn new(source: &'a SourcePdf, pages: impl Iterator<Item = usize>) -> Self {
        let mut widgets = Vec::new();
        for page in pages {
            let on_page = source.pages()[page].widgets.iter().enumerate();
            widgets.extend(on_page.map(|(index, widget)| (Spot { page, widget: index }, widget)));
        }
        widgets.sort_by(|(a, a_widget), (b, b_widget)| {
            let (above, below) = (a_widget.rect, b_widget.rect);
            a.page.cmp(&b.page).then(above.y.total_cmp(&below.y)).then(above.x.total_cmp(&below.x))
        });
        Self(widgets)
    }

    fn single<'m>(&self, target: &'m Target) -> Sighting<'m> {
        let by_name = target.name.as_ref().map_or(Vec::new(), |name| self.named(target, name));
        Sighting { target, by_place: self.near(target, 0.0), by_name }
    }

    fn rows<'m>(&self, table: &'m RowGroup) -> Vec<Vec<Sighting<'m>>> {
        let columns: Vec<_> = table.targets.iter().map(|target| self.column(target)).collect();
        let count = match table.offsets.len() {
            0 => columns.iter().map(Vec::len).max().unwrap_or(0).max(1),
            given => given,
        };
        let row = |row: usize| {
            let sighting = |(target, column): (&'m Target, &Vec<Vec<Spot>>)| {
                // With a field too many or too few, order would put values into others' rows.
                let is_sure = column.len() == count || is_numbered(target);
                Sighting {
                    target,
                    by_place: table.offsets.get(row).and_then(|down| self.near(target, *down)),
                    by_name: column.get(row).filter(|_| is_sure).cloned().unwrap_or_default(),
                }
            };
            table.targets.iter().zip(&columns).map(sighting).collect()
        };
        (0..count).map(row).collect()
    }

    /// For each row, the widgets that have the target's name.
    fn column(&self, target: &Target) -> Vec<Vec<Spot>> {
        let Some(name) = &target.name else { return Vec::new() };
        if !is_numbered(target) {
            return self.like(target, name).into_iter().map(|spot| vec![spot]).collect();
        }
        let numbered = |row: usize| self.named(target, &name.replace(ROW_NUMBER, &row.to_string()));
        (1..=self.0.len()).map(numbered).take_while(|spots| !spots.is_empty()).collect()
    }

    fn fit_for(&self, target: &Target) -> impl Iterator<Item = &(Spot, &'a Widget)> {
        let is_picture = matches!(target.content, TargetContent::Picture(_));
        self.0.iter().filter(move |(_, widget)| is_picture || widget.kind.takes_a_value())
    }

    /// Those with this very name if there are any, and otherwise those with one like it.
    fn named(&self, target: &Target, name: &str) -> Vec<Spot> {
        let exact = self.fit_for(target).filter(|(_, widget)| widget.name == name);
        let exact: Vec<Spot> = exact.map(|(spot, _)| *spot).collect();
        if exact.is_empty() { self.like(target, name) } else { exact }
    }

    fn like(&self, target: &Target, name: &str) -> Vec<Spot> {
        let name = NamePattern::new(name);
        let like = self.fit_for(target).filter(|(_, widget)| name.matches(&widget.name));
        like.map(|(spot, _)| *spot).collect()
    }

    fn near(&self, target: &Target, down: Pt) -> Option<Spot> {
        let at = target.at? + Point::new(0.0, down);
        let within_reach = self.fit_for(target).filter_map(|(spot, widget)| {
            let middle = widget.rect.center();
            let (across, down) = ((middle.x - at.x).abs(), (middle.y - at.y).abs());
            let reach = |length: Pt| MIN_REACH.max(length * REACH_SHARE);
            let is_near = across <= reach(widget.rect.width) && down <= reach(widget.rect.height);
            is_near.then(|| (*spot, across.hypot(down)))
        });
        within_reach.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(spot, _)| spot)
    }
}

fn is_numbered(target: &Target) -> bool {
    target.name.as_ref().is_some_and(|name| name.contains(ROW_NUMBER))
}

/// Stands for a row's number, from 1.
pub const ROW_NUMBER: &str = "{n}";

/// A name in which `*` stands for anything.
pub struct NamePattern(Pattern);

impl NamePattern {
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
        let name = NamePattern::new("Date");
        assert!(
            ["date", " Date", "Date_12", "Date+1#2", "Date [45]"]
                .iter()
                .all(|field| name.matches(field))
        );
        assert!(!["Date 2", "Date_", "DateTime"].iter().any(|field| name.matches(field)));
    }

    #[test]
    fn only_a_star_is_special() {
        assert!(NamePattern::new("*Name/ID**").matches("R1 Name/ID 1"));
        assert!(NamePattern::new("form[0].who?").matches("form[0].who?"));
        assert!(!NamePattern::new("form[0].who?").matches("form0.whom"));
    }
}
