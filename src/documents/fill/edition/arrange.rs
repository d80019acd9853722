//! A page's matches as single fields and as rows, with the items of a list that each is for.

use super::assign::Match;
use super::form::Form;
use super::slot::{SlotKind, SlotList};
use super::survey::SurveyedField;
use super::tables::in_rows;
use crate::base::joined_by;

/// The fields of one page of the PDF, and those of them that were matched.
pub struct MatchedPage<'a> {
    pub page: usize,
    pub fields: &'a [SurveyedField<'a>],
    pub matches: Vec<Match<'a>>,
    pub figure: Option<FieldFigure>,
}

/// Fields that go by how they are laid out together, and not by a caption each.
pub struct FieldFigure {
    /// Among the page's widgets.
    pub fields: Vec<usize>,
    /// For the map, each with what follows its dash.
    pub entries: Vec<String>,
    /// The same, for what it has no room for.
    pub unplaced: Vec<String>,
}

impl<'a> MatchedPage<'a> {
    /// The free lines beneath a field, through which its text runs on.
    pub fn lines_after(&self, one: &Match<'a>) -> Vec<&'a SurveyedField<'a>> {
        let is_free = |line: &&SurveyedField| {
            !self.matches.iter().any(|it| it.field.at.index == line.at.index)
        };
        let next = |line: &&SurveyedField| {
            self.fields.iter().find(|it| it.line_above == Some(line.at.index)).filter(is_free)
        };
        let first =
            Some(one.field).filter(|_| one.slot.kind == SlotKind::Text && !one.slot.is_moment);
        std::iter::successors(first, next).skip(1).collect()
    }
}

/// Fields that come again in rows.
pub struct Rows<'a> {
    pub list: SlotList,
    pub columns: Vec<Vec<Option<Match<'a>>>>,
}

#[derive(Default)]
pub struct PagePlacement<'a> {
    /// Each with the list that it takes a line for each item of.
    pub singles: Vec<(Match<'a>, Option<SlotList>)>,
    pub tables: Vec<Rows<'a>>,
}

#[derive(Default)]
pub struct Arranger {
    /// Lists whose items are blocks with lists of their own, and how many have had a place.
    pub blocks: Vec<(SlotList, usize)>,
}

impl Arranger {
    pub fn section<'a>(&mut self, form: &Form, page: &MatchedPage<'a>) -> PagePlacement<'a> {
        let mut section = PagePlacement::default();
        let mut seen = Vec::new();
        for one in &page.matches {
            let Some(list) = one.slot.lists.first() else {
                section.singles.push((*one, None));
                continue;
            };
            if seen.contains(&(list, one.is_apart)) {
                continue;
            }
            seen.push((list, one.is_apart));
            let within = page.matches.iter().filter(|it| it.slot.lists.first() == Some(list));
            let within: Vec<Match> =
                within.filter(|it| it.is_apart == one.is_apart).copied().collect();
            let has_lists = form.slots.iter().any(|it| it.lists.len() > 1 && it.lists[0] == *list);
            if has_lists && !one.slot.is_column {
                self.add_blocks(&mut section, list, within);
            } else if let Some((is_apart, apart)) = one.is_apart.zip(one.slot.apart) {
                let choice = if is_apart { "where" } else { "without" };
                let each = format!("{}|{choice} {}", list.each[0], apart.having);
                section.add_list(SlotList::of(&each), &within);
            } else {
                section.add_list(list.clone(), &within);
            }
        }
        let place = |it: &Match| (it.field.at.rect.y as i32 / 6, it.field.at.rect.x as i32);
        section.singles.sort_by_key(|(one, _)| place(one));
        section
    }

    /// A block, such as a branch on the 203, starts where its own lines come again.
    fn add_blocks<'a>(
        &mut self,
        section: &mut PagePlacement<'a>,
        list: &SlotList,
        mut all: Vec<Match<'a>>,
    ) {
        all.sort_by(|a, b| a.field.at.rect.center().y.total_cmp(&b.field.at.rect.center().y));
        let is_beside = |one: &Match, other: &Match| {
            let (own, theirs) = (one.field.at.rect, other.field.at.rect);
            one.is_rival(other) && own.right() <= theirs.x
        };
        if all.iter().any(|one| all.iter().any(|other| is_beside(one, other))) {
            return;
        }
        let mut blocks: Vec<Vec<Match>> = Vec::new();
        for one in all {
            let ends = |block: &Vec<Match>| {
                one.slot.lists.len() == 1
                    && block.iter().any(|it| it.is_rival(&one) || it.slot.lists.len() > 1)
            };
            match blocks.last_mut().filter(|block| !ends(block)) {
                Some(block) => block.push(one),
                None => blocks.push(vec![one]),
            }
        }
        let earlier = self.blocks.iter().rfind(|(own, _)| own == list).map_or(0, |it| it.1);
        self.blocks.retain(|(own, _)| own != list);
        self.blocks.push((list.clone(), earlier + blocks.len()));
        for (index, block) in (earlier..).zip(blocks) {
            let item = format!("{}|skip {index}|take 1", list.each[0]);
            for lines in block.chunk_by(|a, b| a.slot.lists == b.slot.lists) {
                match &lines[0].slot.lists[..] {
                    [_] => section
                        .singles
                        .extend(lines.iter().map(|it| (*it, Some(SlotList::of(&item))))),
                    [_, inner] => {
                        section.add_list(
                            SlotList::of(&format!("{item}|pick {}", inner.each[0])),
                            lines,
                        );
                    }
                    _ => {}
                }
            }
        }
    }
}

impl<'a> PagePlacement<'a> {
    fn add_list(&mut self, list: SlotList, matches: &[Match<'a>]) {
        if let [only] = matches {
            return self.singles.push((*only, Some(list)));
        }
        self.tables.extend(in_rows(matches).map(|columns| Rows { list, columns }));
    }

    pub fn matches(&self) -> impl Iterator<Item = &Match<'a>> {
        let cells = self.tables.iter().flat_map(|table| table.columns.iter().flatten().flatten());
        self.singles.iter().map(|(one, _)| one).chain(cells)
    }
}

/// A list that has rows on several pages runs through them, and the last page comes again.
pub fn run_on(sections: &mut [PagePlacement]) {
    let mut tables: Vec<&mut Rows> = sections.iter_mut().flat_map(|it| &mut it.tables).collect();
    let sizes: Vec<(SlotList, usize)> =
        tables.iter().map(|table| (table.list.clone(), table.columns[0].len())).collect();
    for (index, table) in tables.iter_mut().enumerate() {
        let (list, count) = &sizes[index];
        let rows_in = |tables: &[(SlotList, usize)]| -> usize {
            tables.iter().filter(|(own, _)| own == list).map(|(_, count)| count).sum()
        };
        let (before, after) = (rows_in(&sizes[..index]), rows_in(&sizes[index + 1..]));
        if before + after > 0 {
            let steps = [
                Some(list.each[0].clone()),
                list.beneath.as_ref().map(|key| format!("unfold {key}")),
                (before > 0).then(|| format!("skip {before}")),
                (after > 0).then(|| format!("take {count}")),
            ];
            table.list = SlotList::of(&joined_by("|", steps));
        }
    }
}
