//! Which of a page's phrases speak of each of its fields.

mod captions;
mod context;
mod headings;
mod lines;
mod nearby;

use std::mem::take;

use self::context::OuterCaption;
use super::page::{FieldBox, Phrase, PrintedPage, SLACK, across, down, overlap};
use super::words::{CaptionWords, block_number, without_number};
use crate::base::{Pt, Rect, joined_by};

/// The widest space between a check box and its caption, or between the boxes of one caption.
const NEAR: Pt = 22.0;
const MAX_COLUMN_WIDTH: Pt = 130.0;
/// With so many rows alike, a column may be half as wide again.
const MANY_ROWS: usize = 4;

/// A field, and what the page says of it.
pub struct SurveyedField<'a> {
    pub at: FieldBox<'a>,
    /// For messages. Empty where nothing is printed.
    pub text: String,
    /// What is printed beside it, and over its column.
    pub own: CaptionWords,
    /// The headings that it stands under, nearest first.
    pub context: Vec<OuterCaption>,
    /// That of the block which its caption opens.
    pub number: Option<u8>,
    /// Its position among the boxes that share one caption, and how many they are.
    pub place: (usize, usize),
    /// The same for the fields that repeat down a table.
    pub column: Option<usize>,
    /// Other phrases that touch it, one of which is its caption on a page laid out unusually.
    pub neighbors: Vec<CaptionWords>,
    /// The widget whose text it may continue.
    pub line_above: Option<usize>,
}

impl SurveyedField<'_> {
    /// Gives it a caption that the page does not, in place of all that the page says.
    pub fn call(&mut self, caption: &str) {
        (self.text, self.own) = (caption.to_owned(), CaptionWords::of(caption));
        (self.context, self.place) = (Vec::new(), (0, 1));
    }

    fn take_caption(&mut self, other: &mut Self) {
        (self.text, self.own) = (take(&mut other.text), take(&mut other.own));
        (self.context, self.number) = (take(&mut other.context), other.number);
        (self.place, self.column, other.column, other.neighbors) = ((0, 1), None, None, Vec::new());
    }
}

/// The top one of the fields that stand in line with this one under the same name, if others do.
pub fn stack_of(field: &SurveyedField, all: &[SurveyedField]) -> Option<usize> {
    let mut stack = all.iter().filter(|other| {
        other.own == field.own && across(other.at.rect).contains(&field.at.rect.center().x)
    });
    let top = stack.next()?;
    stack.next().map(|_| top.at.index)
}

/// Positions in the page's phrases and boxes.
struct CaptionSurvey<'p, 'a> {
    page: &'p PrintedPage<'a>,
    /// For each phrase, whether it is the form's title or stands over that.
    is_title: Vec<bool>,
    /// For each box, the phrase beside it, or beneath its line.
    beside: Vec<Option<usize>>,
    /// For each box, the phrases over it or over its column.
    over: Vec<Vec<usize>>,
    /// For each phrase, whether it is the caption of one box, and so heads no others.
    is_taken: Vec<bool>,
}

/// `title` is the title's lowest line. What is in a cell beside it is no part of it.
pub fn survey<'a>(page: &PrintedPage<'a>, title: Option<Rect>) -> Vec<SurveyedField<'a>> {
    let count = page.boxes.len();
    let is_title = |it: &Phrase| {
        title.is_some_and(|title| {
            let is_apart = page.is_walled(title.center().x, it.rect.center().x, it.rect.center().y);
            it.rect.bottom() <= title.bottom() && !is_apart
        })
    };
    let mut survey = CaptionSurvey {
        page,
        is_title: page.phrases.iter().map(is_title).collect(),
        beside: vec![None; count],
        over: vec![Vec::new(); count],
        is_taken: vec![false; page.phrases.len()],
    };
    survey.caption_ticks();
    survey.caption_others();
    survey.find_headings();
    if survey.caption_from_beneath() {
        survey.find_headings();
    }
    let mut fields = survey.fields();
    survey.join_lines(&mut fields);
    fields
}

impl<'a> CaptionSurvey<'_, 'a> {
    fn rect(&self, at: usize) -> Rect {
        self.page.boxes[at].rect
    }

    fn boxes(&self) -> impl Iterator<Item = usize> + use<> {
        0..self.page.boxes.len()
    }

    fn phrases(&self) -> impl DoubleEndedIterator<Item = (usize, &Phrase)> {
        self.page.phrases.iter().enumerate().filter(|(index, _)| !self.is_title[*index])
    }

    fn is_tick(&self, at: usize) -> bool {
        self.page.boxes[at].is_tick()
    }

    /// Whether a phrase comes again down the page, as one within each cell of a column does.
    fn is_repeated(&self, index: usize) -> bool {
        let own = &self.page.phrases[index];
        self.phrases().any(|(other, it)| {
            other != index && it.text == own.text && (it.rect.x - own.rect.x).abs() < SLACK
        })
    }

    fn fields(&self) -> Vec<SurveyedField<'a>> {
        let leaders = self.leaders();
        let captions = |at: usize| {
            let beside = self.beside[leaders[at]];
            (beside, self.column_headings(at, beside))
        };
        let captions: Vec<_> = self.boxes().map(captions).collect();
        let place = |at: usize| {
            let run = self.boxes().filter(|it| leaders[*it] == leaders[at]);
            let run: Vec<usize> = run.filter(|it| captions[*it] == captions[at]).collect();
            // A narrow box beside a wide one is for a number or a mark.
            let widest = run.iter().map(|it| self.rect(*it).width).fold(0.0, Pt::max);
            let run: Vec<usize> =
                run.into_iter().filter(|it| self.rect(*it).width * 4.0 > widest).collect();
            if !run.contains(&at) {
                return (run.len(), 0);
            }
            (run.iter().filter(|it| self.rect(**it).x < self.rect(at).x).count(), run.len())
        };
        let kind = |at: usize| {
            let words = captions[at].0.map(|index| &self.page.phrases[index].words);
            (&self.over[at], words, place(at), self.is_tick(at))
        };
        let kinds: Vec<_> = self.boxes().map(kind).collect();
        // A caption that is not taken by now is a column's, unless it has only the one box.
        let mut is_taken = self.is_taken.clone();
        for at in self.boxes().filter(|at| captions[*at].0.is_none()) {
            let is_only = self.over.iter().filter(|over| **over == self.over[at]).count() == 1;
            self.over[at].iter().for_each(|index| is_taken[*index] |= is_only);
        }
        let field = |at: usize| {
            let (beside, over) = &captions[at];
            let own = || beside.iter().chain(over).map(|index| &self.page.phrases[*index]);
            let mut words = CaptionWords::default();
            own().chain(self.second_line(at)).for_each(|phrase| words.extend(&phrase.words));
            let is_in_line =
                |it: &usize| overlap(across(self.rect(*it)), across(self.rect(at))) > 0.0;
            let same = self.boxes().filter(|it| kinds[*it] == kinds[at]);
            let same: Vec<usize> = same.filter(is_in_line).collect();
            // A caption may come again within each cell of a column, as `Yes` and `Level` do.
            let is_headed = self.over[at].first().is_some_and(|index| {
                let heading = &self.page.phrases[*index];
                let cell = self.page.cell(heading.rect.center());
                let may_head = over.is_empty() && (self.is_tick(at) || !heading.is_numbered());
                let widest = MAX_COLUMN_WIDTH * if same.len() < MANY_ROWS { 1.0 } else { 1.5 };
                beside.is_none() || (may_head && cell.end - cell.start < widest)
            });
            let is_column = same.len() > 1 && is_headed;
            let texts = own().map(|it| Some(without_number(&it.text).trim_end_matches(':')));
            let first = beside.or(over.first().copied());
            let context = first.map(|first| self.context(at, first, &words, is_column, &is_taken));
            SurveyedField {
                at: self.page.boxes[at],
                text: joined_by(" ", texts),
                context: context.unwrap_or_default(),
                own: words,
                number: own().find_map(|phrase| block_number(&phrase.text)),
                place: kinds[at].2,
                column: is_column.then_some(same[0]),
                neighbors: self.neighbors(at),
                line_above: None,
            }
        };
        self.boxes().map(field).collect()
    }

    /// One tall box may follow both `Date:` and `Time:`.
    fn second_line(&self, at: usize) -> Option<&Phrase> {
        let first = self.beside[at].map(|index| &self.page.phrases[index])?;
        let is_next = |(index, it): &(usize, &Phrase)| {
            !self.is_taken[*index]
                && (it.rect.x - first.rect.x).abs() < SLACK
                && down(self.rect(at)).contains(&it.rect.center().y)
                && it.words.is_part()
        };
        self.phrases().find(is_next).map(|(_, it)| it).filter(|_| first.words.is_part())
    }

    fn neighbors(&self, at: usize) -> Vec<CaptionWords> {
        let rect = self.rect(at);
        let touches = |(_, it): &(usize, &Phrase)| {
            overlap(across(it.rect), across(rect)) > -NEAR
                && overlap(down(it.rect), down(rect)) > -NEAR / 2.0
        };
        self.phrases().filter(touches).map(|(_, it)| it.words.clone()).collect()
    }
}
