//! Any agency's edition of a form that we know, matched by what it prints.
//!
//! A page's words become phrases ([`page`]), its title tells the form ([`title`]), and each field
//! is given the phrases that speak of it ([`survey`]). Our own template says which caption means
//! which value ([`blanks`], [`form`]). Fields are paired with those ([`assign`]), and the result is
//! an ordinary field map ([`arrange`], [`write`]). Two figures have no captions to go by, and are
//! known by their shapes ([`grid`], [`chart`]).

mod arrange;
mod assign;
mod blanks;
mod chart;
mod form;
mod grid;
mod page;
mod slot;
mod survey;
mod tables;
mod title;
mod wording;
mod words;
mod write;
mod yaml;

use std::path::Path;

use self::arrange::MatchedPage;
use self::assign::assign;
use self::form::Form;
use self::grid::WorksheetGrid;
use self::page::PrintedPage;
use self::slot::in_one_chart;
use self::survey::{SurveyedField, survey};
use self::title::PageTitle;
use self::words::{CaptionWords, DATE, TIME};
use super::field::Spot;
use super::locate::{Located, without_suffix};
use super::map::{FieldMap, Target};
use super::recognize::several_forms;
use crate::base::{Rect, Result};
use crate::graphics::pdf::import::{SourcePdf, Widget};

pub use title::form_named;

/// The work on a page grows with the square of its fields. FEMA's 209 has 700 on one.
const MAX_FIELDS: usize = 1500;
/// With fields. A longer PDF is no blank form or booklet, but a run of filled copies.
const MAX_PAGES: usize = 100;
/// With fewer, the title is all that it has in common with the form.
const MIN_MATCHES: usize = 2;

pub struct MatchedEdition {
    /// The field map that it is filled by, and the text of that.
    pub map: FieldMap,
    pub text: String,
    /// Its fields, page by page and from the top down.
    pub fields: Vec<Captioned>,
}

pub struct Captioned {
    pub spot: Spot,
    /// What is printed for it.
    pub caption: String,
    /// What its slot's bindings are about, if it has one.
    subjects: Vec<String>,
}

/// What a PDF was taken for.
pub enum Recognition {
    Understood(Box<MatchedEdition>),
    /// Its title is this form's, but its fields could not be told.
    Titled(&'static str),
    Unknown,
}

impl Recognition {
    /// Of the form `wanted`, or else of the only one that the PDF holds.
    pub fn of(source: &SourcePdf, wanted: Option<&str>) -> Result<Self> {
        Self::of_pages(source, wanted, MAX_PAGES)
    }

    /// The same, from the first `count` pages that have fields.
    pub fn of_pages(source: &SourcePdf, wanted: Option<&str>, count: usize) -> Result<Self> {
        let is_usable =
            |page: &usize| (1..=MAX_FIELDS).contains(&source.pages()[*page].widgets.len());
        let numbers: Vec<usize> = (0..source.pages().len()).filter(is_usable).take(count).collect();
        let prints = source.prints(&numbers);
        let file = Path::new(&*source.span.file).file_stem().unwrap_or_default().to_string_lossy();
        let mut title = PageTitle::None;
        let mut pages = Vec::new();
        for (number, print) in numbers.into_iter().zip(&prints) {
            let page = PrintedPage::new(print, &source.pages()[number]);
            let (own, top) = title::title_of(&page);
            title = match own {
                PageTitle::None if title == PageTitle::None && page.phrases.is_empty() => {
                    title::title_in(&file)
                }
                PageTitle::None => title,
                own => own,
            };
            if let PageTitle::Of(name) = title {
                let form = wanted.filter(|it| title::is_variant(name, it)).and_then(form_named);
                pages.push((form.unwrap_or(name), number, page, top));
            }
        }
        let mut names: Vec<&'static str> = pages.iter().map(|(name, ..)| *name).collect();
        names.retain(|name| wanted.is_none_or(|wanted| wanted == *name));
        names.sort_unstable();
        names.dedup();
        let name = match names[..] {
            [] => return Ok(Self::Unknown),
            [name] => name,
            _ => return Err(several_forms(&names, source)),
        };
        pages.retain(|(own, ..)| *own == name);
        let mut form = Form::new(name);
        let mut surveys: Vec<_> =
            pages.iter().map(|(_, _, page, top)| fields_of(page, *top, &form)).collect();
        // Only the first grid is filled, since its page comes again.
        let grid = (pages.iter().enumerate().filter(|_| form.is_cross_table()))
            .find_map(|(at, (_, _, page, _))| Some((at, WorksheetGrid::find(page)?)));
        form.set_columns(grid.as_ref().and_then(|(_, grid)| grid.width()));
        if let Some((at, grid)) = &grid {
            surveys[*at].retain(|field| !grid.has(field.at.index));
        }
        let (mut matched, mut branches) = (Vec::new(), 0);
        for (at, ((_, number, page, _), fields)) in pages.iter().zip(&surveys).enumerate() {
            let (mut matches, mut figure) = (assign(fields, &form.slots), None);
            if let Some((_, grid)) = grid.as_ref().filter(|(own, _)| *own == at) {
                grid.thin(&mut matches);
                figure = Some(grid.figure());
            } else if name == chart::FORM && branches == 0 {
                let chart = chart::branches(page, fields).unzip();
                (figure, branches) = (chart.0, chart.1.unwrap_or(0));
            }
            matched.push(MatchedPage { page: *number, fields, matches, figure });
        }
        if matched.iter().map(|page| page.matches.len()).sum::<usize>() < MIN_MATCHES {
            return Ok(Self::Titled(name));
        }
        let added = if name == chart::FORM { chart::added(&matched, branches) } else { Vec::new() };
        let text = write::map_text(&form, &matched, &added);
        let map = FieldMap::matched(name, &text, &source.span)?;
        let fields = matched.iter().flat_map(|page| captioned(page, &form)).collect();
        Ok(Self::Understood(Box::new(MatchedEdition { map, text, fields })))
    }

    pub fn understood(&self) -> Option<&MatchedEdition> {
        if let Self::Understood(edition) = self { Some(edition) } else { None }
    }

    pub fn edition(self) -> Option<MatchedEdition> {
        match self {
            Self::Understood(edition) => Some(*edition),
            Self::Titled(_) | Self::Unknown => None,
        }
    }
}

/// What is printed overrules a field's tip and its name. They count where the page prints nothing
/// at all, or where they repeat a phrase that touches a field for which no caption was found.
fn fields_of<'a>(page: &PrintedPage<'a>, top: Option<Rect>, form: &Form) -> Vec<SurveyedField<'a>> {
    let mut fields = survey(page, top);
    if page.phrases.is_empty() {
        fields.iter_mut().for_each(|field| field.call(&own_caption(field.at.widget)));
        let stacks: Vec<_> = fields.iter().map(|it| survey::stack_of(it, &fields)).collect();
        fields.iter_mut().zip(stacks).for_each(|(field, stack)| field.column = stack);
    }
    fields.iter_mut().for_each(|field| form.mend_spelling(&mut field.own));
    let taken: Vec<CaptionWords> = fields.iter().map(|field| field.own.clone()).collect();
    for field in fields.iter_mut().filter(|field| field.text.is_empty() && !field.at.is_tick()) {
        let caption = own_caption(field.at.widget);
        let words = CaptionWords::of(&caption);
        let is_same = |other: &CaptionWords| other.core == words.core;
        if field.neighbors.iter().any(is_same) && !taken.iter().any(is_same) && !words.is_part() {
            field.call(&caption);
        }
    }
    fields
}

/// Its tip or else its name, without what numbers its row or keeps it unique.
fn own_caption(widget: &Widget) -> String {
    let last = widget.name.rsplit('.').find(|level| level.contains(char::is_alphabetic));
    let text = widget.label.as_deref().or(last).unwrap_or_default().trim_end_matches("[0]");
    let text = std::iter::successors(Some(text), |it| without_suffix(it)).last().unwrap_or(text);
    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_' || c == ' ');
    let is_counted = text.len() - stem.len() <= 3;
    let text = if is_counted { stem.trim_end_matches("Row") } else { text };
    let mut spaced = String::new();
    for character in text.replace('_', " ").chars() {
        spaced.extend(
            (character.is_uppercase() && spaced.ends_with(char::is_lowercase)).then_some(' '),
        );
        spaced.push(character);
    }
    spaced
}

fn captioned(page: &MatchedPage, form: &Form) -> Vec<Captioned> {
    let describe = |field: &SurveyedField| {
        let slot =
            page.matches.iter().find(|it| it.field.at.index == field.at.index).map(|it| it.slot);
        let subjects = slot.and_then(|slot| {
            let mut resolver = form.resolver(&slot.lists)?;
            Some(slot.pieces().filter_map(|piece| resolver.paths(piece)).flatten().collect())
        });
        Captioned {
            spot: Spot { page: page.page, widget: field.at.index },
            caption: field.text.clone(),
            subjects: subjects.unwrap_or_default(),
        }
    };
    let is_drawn = |index: &usize| page.figure.iter().any(|it| it.fields.contains(index));
    let own = page.fields.iter().filter(|it| it.at.widget.kind.takes_a_value());
    let drawn = page.figure.iter().flat_map(|figure| &figure.fields).map(|&widget| Captioned {
        spot: Spot { page: page.page, widget },
        caption: String::new(),
        subjects: Vec::new(),
    });
    own.filter(|it| !is_drawn(&it.at.index)).map(describe).chain(drawn).collect()
}

impl MatchedEdition {
    /// Whether the page prints, for each field of a map, what the map takes it for.
    pub fn agrees_with(&self, located: &Located, source: &SourcePdf) -> bool {
        !located.all_cells().any(|cell| {
            cell.spots.iter().any(|spot| {
                let is_tick = source.pages()[spot.page].widgets[spot.widget].kind.is_ticked();
                self.contradicts(cell.target, *spot, is_tick)
            })
        })
    }

    fn contradicts(&self, target: &Target, spot: Spot, is_tick: bool) -> bool {
        let Some(field) = self.fields.iter().find(|field| field.spot == spot) else { return false };
        let caption = CaptionWords::of(&field.caption);
        // A bare `Date` could be anybody's, and the map knows better.
        if caption.core.iter().all(|word| word == DATE || word == TIME) {
            return false;
        }
        let meant: Vec<String> = target.bindings().map(|it| in_one_chart(&it.subject())).collect();
        let is_meant = |subject: &String| {
            meant.iter().any(|it| subject.ends_with(it) || it.ends_with(subject))
        };
        if !field.subjects.is_empty() {
            return !meant.is_empty() && !field.subjects.iter().any(is_meant);
        }
        // A box for one answer is captioned with that answer.
        let answers: Vec<&String> = target.bindings().flat_map(|it| it.answers()).collect();
        let is_printed =
            |answer: &&String| CaptionWords::of(answer).core.iter().all(|it| caption.has(it));
        is_tick
            && !answers.is_empty()
            && !caption.core.is_empty()
            && !answers.iter().any(is_printed)
    }
}
