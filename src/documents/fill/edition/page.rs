//! A page of an edition as a reader sees it: phrases, boxes to fill, and the rules between them.

use std::ops::Range;

use super::words::{CaptionWords, after_number};
use crate::base::{Insets, Point, Pt, Rect};
use crate::graphics::pdf::import::{Print, PrintedWord, SourcePage, Widget};

/// In ems: the widest space within a phrase, and after a block's number.
const WORD_GAP: f32 = 0.8;
const NUMBER_GAP: f32 = 3.0;
/// In ems: the widest space between the lines of a phrase.
const LINE_GAP: f32 = 0.5;
/// How far a box may stray from the rules and captions that it was drawn to.
pub const SLACK: Pt = 3.0;
/// Longer phrases tell the reader what to do.
pub const MAX_CAPTION_WORDS: usize = 9;

/// In small letters.
const MIN_SENTENCE_WORDS: usize = 4;
/// A dash after a narrower box parts the digits of one number.
const MIN_MOMENT_WIDTH: Pt = 45.0;
/// A wider one fills its cell.
const MAX_TICK_WIDTH: Pt = 13.0;
const DASHES: [char; 3] = ['-', '–', '—'];

pub struct PrintedPage<'a> {
    /// From the top down.
    pub phrases: Vec<Phrase>,
    pub boxes: Vec<FieldBox<'a>>,
    pub height: Pt,
    rules: Vec<Rect>,
    /// Where a slash or `of` stands by itself.
    links: Vec<Rect>,
}

#[derive(Clone)]
pub struct Phrase {
    pub text: String,
    pub words: CaptionWords,
    pub rect: Rect,
    /// Of its type.
    pub size: Pt,
    pub is_turned: bool,
}

#[derive(Clone, Copy)]
pub struct FieldBox<'a> {
    /// Among the page's widgets.
    pub index: usize,
    pub widget: &'a Widget,
    pub rect: Rect,
    /// How far across the page a slash is printed within it.
    pub slash: Option<Pt>,
}

impl Phrase {
    /// Whether it opens a block.
    pub fn is_numbered(&self) -> bool {
        after_number(&self.text).is_some()
    }

    pub fn is_instruction(&self) -> bool {
        !self.is_numbered() && self.words.length > MAX_CAPTION_WORDS
    }

    pub fn is_closed(&self) -> bool {
        self.text.ends_with([':', '?']) && !self.is_in_parentheses()
    }

    fn is_in_parentheses(&self) -> bool {
        self.text.matches('(').count() > self.text.matches(')').count()
    }

    /// Whether it cannot be the start of a caption.
    pub fn is_sequel(&self) -> bool {
        self.text.starts_with(|c: char| c == '(' || c.is_lowercase()) && !self.is_numbered()
    }

    /// Whether a line beneath it is a sentence about it, and not the rest of it.
    fn is_explained_by(&self, line: &Self) -> bool {
        let is_small = |word: &&str| word.starts_with(char::is_lowercase);
        let is_sentence = line.text.split(' ').filter(is_small).count() >= MIN_SENTENCE_WORDS;
        is_sentence && !line.is_sequel() && !self.is_in_parentheses() && !self.text.contains(':')
    }

    /// Where it would be if the page were turned so that it reads across.
    fn flat(&self) -> Rect {
        let Rect { x, width, height, .. } = self.rect;
        if self.is_turned { Rect::new(-self.rect.bottom(), x, height, width) } else { self.rect }
    }

    fn append(&mut self, other: &Self) {
        self.text = format!("{} {}", self.text, other.text);
        let (own, other) = (self.rect, other.rect);
        let (x, y) = (own.x.min(other.x), own.y.min(other.y));
        let (right, bottom) = (own.right().max(other.right()), own.bottom().max(other.bottom()));
        self.rect = Rect::new(x, y, right - x, bottom - y);
    }
}

impl FieldBox<'_> {
    pub fn is_tick(&self) -> bool {
        self.widget.kind.is_ticked()
    }
}

impl<'a> PrintedPage<'a> {
    pub fn new(print: &'a Print, source: &'a SourcePage) -> Self {
        let area = source.area_as_read();
        let is_seen = |rect: Rect| {
            overlap(across(rect), across(area)).min(overlap(down(rect), down(area))) > SLACK
        };
        let boxes = source.widgets.iter().enumerate();
        let slashes = || print.words.iter().filter(|it| it.text == "/").map(|it| it.rect.center());
        let boxes = boxes.map(|(index, widget)| {
            let rect = widget.rect;
            let mut own = slashes()
                .filter(|it| across(rect).contains(&it.x) && down(rect).contains(&it.y))
                .filter(|it| (it.x - rect.x).min(rect.right() - it.x) > 4.0 * SLACK);
            let slash = own.next().filter(|_| own.next().is_none()).map(|it| it.x);
            FieldBox { index, widget, rect, slash }
        });
        let boxes = boxes.filter(|it| it.widget.is_seen() && is_seen(it.rect)).collect();
        // The outline that is printed for a check box parts no cells.
        let ticks = source
            .widgets
            .iter()
            .filter(|it| it.kind.is_ticked() && it.rect.width < MAX_TICK_WIDTH);
        let around: Vec<Rect> = ticks.map(|it| it.rect.inset(Insets::all(-SLACK))).collect();
        let is_outline = |rule: &Rect| {
            let holds = |it: &Rect, x, y| across(*it).contains(&x) && down(*it).contains(&y);
            around
                .iter()
                .any(|it| holds(it, rule.x, rule.y) && holds(it, rule.right(), rule.bottom()))
        };
        let rules = print.rules.iter().copied().filter(|it| !is_outline(it)).collect();
        let (phrases, links) = Default::default();
        let mut page = Self { phrases, boxes, height: area.height, rules, links };
        page.boxes.sort_by(|a, b| a.rect.y.total_cmp(&b.rect.y));
        let mut lines = page.lines(&print.words);
        let is_link = |it: &&Phrase| matches!(&*it.text.to_lowercase(), "/" | "of");
        page.links = lines.iter().filter(is_link).map(|it| it.rect).collect();
        lines.retain(|it| it.text != "/");
        lines.iter_mut().filter(|it| page.is_range_dash(it)).for_each(|it| it.text = "to".into());
        page.phrases = page.paragraphs(lines);
        page.phrases.iter_mut().for_each(|phrase| phrase.words = CaptionWords::of(&phrase.text));
        page.phrases.retain(|it| it.words.all().any(|word| word.contains(char::is_alphabetic)));
        page.phrases.sort_by(|a, b| a.rect.y.total_cmp(&b.rect.y));
        page
    }

    /// Whether a slash or `of` fills the space between two boxes.
    pub fn are_linked(&self, left: Rect, right: Rect) -> bool {
        self.links.iter().any(|link| joins(*link, left, right))
    }

    /// As in `Period: ___ - ___`.
    fn is_range_dash(&self, line: &Phrase) -> bool {
        let wide = || self.boxes.iter().map(|it| it.rect).filter(|it| it.width > MIN_MOMENT_WIDTH);
        line.text.chars().all(|c| DASHES.contains(&c))
            && wide().any(|left| wide().any(|right| joins(line.rect, left, right)))
    }

    /// Whether a rule runs down between two places at height `y`.
    pub fn is_walled(&self, from: Pt, to: Pt, y: Pt) -> bool {
        self.walls(y).any(|x| from.min(to) < x && x < from.max(to))
    }

    /// Whether a rule runs across between two heights at `x`.
    pub fn is_floored(&self, from: Pt, to: Pt, x: Pt) -> bool {
        self.rules.iter().any(|rule| {
            rule.height == 0.0
                && (rule.x - 1.0..rule.right() + 1.0).contains(&x)
                && (from.min(to)..from.max(to)).contains(&rule.y)
        })
    }

    /// From the rule at the left of a place to the one at its right.
    pub fn cell(&self, at: Point) -> Range<Pt> {
        let left = self.walls(at.y).filter(|x| *x <= at.x).fold(Pt::MIN, Pt::max);
        left..self.walls(at.y).filter(|x| *x > at.x).fold(Pt::MAX, Pt::min)
    }

    fn walls(&self, y: Pt) -> impl Iterator<Item = Pt> {
        let is_wall = move |rule: &&Rect| {
            rule.width == 0.0 && (rule.y - 1.0..rule.bottom() + 1.0).contains(&y)
        };
        self.rules.iter().filter(is_wall).map(|rule| rule.x)
    }

    fn lines(&self, words: &[PrintedWord]) -> Vec<Phrase> {
        let phrase = |PrintedWord { text, rect, is_turned }: &PrintedWord| Phrase {
            text: text.clone(),
            words: CaptionWords::default(),
            rect: *rect,
            size: if *is_turned { rect.width } else { rect.height },
            is_turned: *is_turned,
        };
        let mut words: Vec<Phrase> = words.iter().map(phrase).collect();
        words.sort_by(|a, b| a.flat().x.total_cmp(&b.flat().x));
        // An edition that was touched up may print a word over the start of the same word.
        words.dedup_by(|later, earlier| {
            let (one, other) = (later.flat(), earlier.flat());
            let is_over = (one.x - other.x).abs() < 1.0 && (one.y - other.y).abs() < 1.0;
            if is_over && later.text.starts_with(&earlier.text) {
                std::mem::swap(later, earlier);
            }
            is_over && earlier.text.starts_with(&later.text)
        });
        let mut lines: Vec<Phrase> = Vec::new();
        for word in words {
            // Bold is sometimes faked by printing twice.
            let is_echo = |line: &Phrase| {
                line.text.ends_with(&word.text)
                    && (line.flat().right() - word.flat().right()).abs() < 1.0
                    && (line.flat().bottom() - word.flat().bottom()).abs() < 1.0
            };
            if lines.iter().any(is_echo) {
                continue;
            }
            match lines.iter_mut().rev().find(|line| self.runs_on(line, &word)) {
                Some(line) => line.append(&word),
                None => lines.push(word),
            }
        }
        lines
    }

    fn runs_on(&self, line: &Phrase, word: &Phrase) -> bool {
        let (before, after, size) = (line.flat(), word.flat(), line.size.max(word.size));
        if line.is_turned != word.is_turned || (before.bottom() - after.bottom()).abs() > size / 3.0
        {
            return false;
        }
        let reach = if after_number(&line.text) == Some("") { NUMBER_GAP } else { WORD_GAP };
        let opens = || {
            let is =
                |text: &str, any: [&str; 2]| any.iter().any(|it| text.to_lowercase().ends_with(it));
            (line.is_closed() && !word.is_sequel())
                || (line.is_numbered()
                    && is(&word.text, ["from:", "to:"])
                    && is(&line.text, ["operational", "period"]))
                || (word.is_numbered() && word.text.starts_with(char::is_numeric))
        };
        let (end, start, y) = (before.right(), after.x, after.center().y);
        let is_parted = || {
            let is_between = |it: &FieldBox| {
                (end - 1.0..start + 1.0).contains(&it.rect.center().x) && down(it.rect).contains(&y)
            };
            self.is_walled(end - 1.0, start + 1.0, y) || self.boxes.iter().any(is_between)
        };
        (-size / 2.0..size * reach).contains(&(start - end))
            && !opens()
            && (line.is_turned || !is_parted())
    }

    fn paragraphs(&self, mut lines: Vec<Phrase>) -> Vec<Phrase> {
        lines.sort_by(|a, b| a.flat().y.total_cmp(&b.flat().y));
        let is_over = |upper: &Phrase, lower: &Phrase| {
            let (above, below) = (upper.flat(), lower.flat());
            let size = upper.size.min(lower.size);
            upper.is_turned == lower.is_turned
                && (-size / 2.0..size * LINE_GAP).contains(&(below.y - above.bottom()))
                && overlap(across(above), across(below)) > 0.0
                && !self.is_ruled_off(upper, lower)
        };
        let mut paragraphs: Vec<Phrase> = Vec::new();
        // The paragraph of each line so far.
        let mut owners: Vec<usize> = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let goes_on = |&upper: &usize| {
                let (above, so_far) = (&lines[upper], &paragraphs[owners[upper]]);
                // A heading over two others belongs to both.
                let is_alone = || lines.iter().filter(|it| is_over(above, it)).count() == 1;
                let is_one_caption = || {
                    !so_far.is_closed()
                        && !line.is_numbered()
                        && self.served(above, &lines) == self.served(line, &lines)
                };
                is_over(above, line)
                    && is_alone()
                    && (so_far.is_in_parentheses() || line.is_sequel() || is_one_caption())
            };
            match (0..index).rev().find(goes_on) {
                Some(upper) => {
                    let so_far = &mut paragraphs[owners[upper]];
                    if so_far.is_explained_by(line) {
                        so_far.text.push(':');
                    }
                    so_far.append(line);
                    owners.push(owners[upper]);
                }
                None => {
                    owners.push(paragraphs.len());
                    paragraphs.push(line.clone());
                }
            }
        }
        paragraphs
    }

    fn is_ruled_off(&self, upper: &Phrase, lower: &Phrase) -> bool {
        let (from, to) = (upper.rect.center(), lower.rect.center());
        if upper.is_turned {
            self.is_walled(from.x, to.x, to.y)
        } else {
            self.is_floored(from.y, to.y, to.x)
        }
    }

    /// The check box just before a line, and the box after it. Lines that have different ones are
    /// different captions, however close they are.
    fn served(&self, line: &Phrase, lines: &[Phrase]) -> [Option<usize>; 2] {
        let (rect, y) = (line.rect, line.rect.center().y);
        let level = || self.boxes.iter().filter(|it| !line.is_turned && down(it.rect).contains(&y));
        let before = level()
            .find(|it| it.is_tick() && (-SLACK..4.0 * SLACK).contains(&(rect.x - it.rect.right())));
        let after = level().filter(|it| it.rect.x > rect.right() - 2.0 * SLACK);
        let after = after.min_by(|a, b| a.rect.x.total_cmp(&b.rect.x)).filter(|it| {
            let is_between = |other: &Phrase| {
                down(other.rect).contains(&y) && (rect.right()..it.rect.x).contains(&other.rect.x)
            };
            !self.is_walled(rect.center().x, it.rect.x - 2.0 * SLACK, y)
                && !lines.iter().any(is_between)
        });
        [before, after].map(|it| it.map(|it| it.index))
    }
}

/// Whether a mark stands between two boxes on their line, and close to both.
fn joins(mark: Rect, left: Rect, right: Rect) -> bool {
    let is_close = |gap: Pt| (-2.0 * SLACK..6.0 * SLACK).contains(&gap);
    is_level(mark, left)
        && is_level(mark, right)
        && is_close(mark.x - left.right())
        && is_close(right.x - mark.right())
}

pub fn across(rect: Rect) -> Range<Pt> {
    rect.x..rect.right()
}

pub fn down(rect: Rect) -> Range<Pt> {
    rect.y..rect.bottom()
}

/// Less than 0 where they are apart.
pub fn overlap(a: Range<Pt>, b: Range<Pt>) -> Pt {
    a.end.min(b.end) - a.start.max(b.start)
}

/// Whether two things stand on the same line.
pub fn is_level(a: Rect, b: Rect) -> bool {
    overlap(down(a), down(b)) > 0.4 * a.height.min(b.height)
}
