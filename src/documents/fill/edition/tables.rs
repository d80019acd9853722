//! Which list each table of a page is for, and which of its fields are in one row.

use std::cmp::Reverse;

use super::assign::{Match, best_or_partial};
use super::page::{down, overlap};
use super::slot::ValueSlot;
use super::survey::SurveyedField;
use super::words::CaptionWords;
use crate::base::Pt;

/// By how much one list must fit a table better than the next: about one more column.
const TABLE_MARGIN: i32 = 8;
/// For a table whose block is headed like a list of ours.
const HEADING_POINTS: i32 = 24;

/// The matches of all the columns of a page's tables, and the fields that are a table's whether or
/// not they were matched.
pub fn match_tables<'a>(
    fields: &'a [SurveyedField<'a>],
    slots: &'a [ValueSlot],
) -> (Vec<Match<'a>>, Vec<&'a SurveyedField<'a>>) {
    let (mut chosen, mut in_tables) = (Vec::new(), Vec::new());
    for table in tables_of(fields) {
        let fit = match_table(&table, slots);
        if fit.is_some() || table.len() > 2 {
            in_tables.extend(table.iter().flatten());
        }
        chosen.extend(fit.map(|fit| (fit, table)));
    }
    // A list goes into the one table that is most like it, but for items that have their own.
    chosen.sort_by_key(|(fit, _)| (fit.is_apart, Reverse(fit.score)));
    let mut matches: Vec<Match> = Vec::new();
    for (TableFit { columns, is_apart, .. }, table) in chosen {
        let is_same = |it: &Match| it.slot.lists == columns[0].slot.lists;
        match (matches.iter().find(|it| is_same(it)).map(|it| it.is_apart), is_apart) {
            (None, false) => {}
            (Some(None), true) => {
                matches
                    .iter_mut()
                    .filter(|it| is_same(it))
                    .for_each(|it| it.is_apart = Some(false));
            }
            _ => continue,
        }
        for head in columns {
            let head = Match { is_apart: is_apart.then_some(true), ..head };
            let column = table.iter().find(|it| std::ptr::eq(it[0], head.field));
            matches.extend(column.into_iter().flatten().map(|field| Match { field, ..head }));
        }
    }
    (matches, in_tables)
}

struct TableFit<'a> {
    score: i32,
    /// A match for the top of each column that the list has.
    columns: Vec<Match<'a>>,
    /// Whether its heading keeps it for some of the list's items.
    is_apart: bool,
}

/// The list that clearly fits a table best.
fn match_table<'a>(
    table: &[Vec<&'a SurveyedField<'a>>],
    slots: &'a [ValueSlot],
) -> Option<TableFit<'a>> {
    let mut lists: Vec<Vec<&ValueSlot>> = Vec::new();
    for slot in slots.iter().filter(|slot| slot.is_column) {
        match lists.iter_mut().find(|list| list[0].lists == slot.lists) {
            Some(list) => list.push(slot),
            None => lists.push(vec![slot]),
        }
    }
    let shared = |heading: &CaptionWords, list: &[&ValueSlot]| {
        heading.core.iter().filter(|word| list[0].block.contains(word)).count()
    };
    let most = |heading| lists.iter().map(|list| shared(heading, list)).max().unwrap_or(0);
    // The nearest that speaks of any list.
    let mut headings = table.iter().flat_map(|column| &column[0].context).map(|it| &it.words);
    let heading = headings.find(|heading| most(heading) > 0);
    let attempt = |list: &Vec<&'a ValueSlot>| {
        let all: Vec<Match> =
            table.iter().filter_map(|column| best_or_partial(column[0], list)).collect();
        // Of two columns with one heading, the second is the list's continuation.
        let leads = |one: &&Match| {
            all.iter().filter(|other| other.is_rival(one)).all(|other| {
                let is_first = one.field.at.rect.x <= other.field.at.rect.x;
                one.score > other.score || (one.field.own == other.field.own && is_first)
            })
        };
        let columns: Vec<Match> = all.iter().filter(leads).copied().collect();
        let heading = heading.filter(|it| shared(it, list) == most(it));
        let score = columns.iter().map(|it| it.score.min(2 * TABLE_MARGIN)).sum::<i32>();
        // One column of a wide list would stand beside rows that say something else.
        let is_narrow = list.iter().filter(|slot| slot.is_printed).count() <= 3;
        let is_enough = (all.len() * 3 >= table.len() || columns.len() > 3)
            && (columns.len() > 1 || (heading.is_some() && is_narrow && columns.len() == 1));
        // A phone number is worse than nothing in a row that does not say whose it is.
        let is_named = columns.iter().any(|it| it.slot.identifies())
            || !list.iter().any(|slot| slot.is_printed && slot.identifies());
        let apart = list[0].apart.zip(heading);
        (is_enough && is_named).then(|| TableFit {
            score: score + if heading.is_some() { HEADING_POINTS } else { 0 },
            columns,
            is_apart: apart.is_some_and(|(it, said)| said.has(&it.says) && !said.has(&it.unless)),
        })
    };
    let mut attempts: Vec<_> = lists.iter().filter_map(attempt).collect();
    attempts.sort_by_key(|fit| Reverse(fit.score));
    let is_clear = attempts.get(1).is_none_or(|it| it.score + TABLE_MARGIN <= attempts[0].score);
    attempts.into_iter().next().filter(|_| is_clear)
}

/// Columns that stand side by side, each from the top down.
fn tables_of<'a>(fields: &'a [SurveyedField<'a>]) -> Vec<Vec<Vec<&'a SurveyedField<'a>>>> {
    let extent =
        |column: &[&SurveyedField]| column[0].at.rect.y..column[column.len() - 1].at.rect.bottom();
    let length = |column: &[&SurveyedField]| extent(column).end - extent(column).start;
    let mut tables: Vec<Vec<Vec<&SurveyedField>>> = Vec::new();
    let mut ids: Vec<usize> = fields.iter().filter_map(|field| field.column).collect();
    ids.sort_unstable();
    ids.dedup();
    for id in ids {
        let column: Vec<&SurveyedField> =
            fields.iter().filter(|it| it.column == Some(id)).collect();
        let is_beside = |table: &&mut Vec<Vec<&SurveyedField>>| {
            let shared = overlap(extent(&table[0]), extent(&column));
            shared > 0.6 * length(&table[0]).max(length(&column))
        };
        match tables.iter_mut().find(is_beside) {
            Some(table) => table.push(column),
            None => tables.push(vec![column]),
        }
    }
    tables
}

/// The matches of one list as its columns, each from the top down with a field or none in every
/// row. `None` where they do not line up in rows.
pub fn in_rows<'a>(matches: &[Match<'a>]) -> Option<Vec<Vec<Option<Match<'a>>>>> {
    let mut columns: Vec<Vec<Match>> = Vec::new();
    for one in matches {
        match columns.iter_mut().find(|column| column[0].is_rival(one)) {
            Some(column) => column.push(*one),
            None => columns.push(vec![*one]),
        }
    }
    columns.sort_by(|a, b| a[0].field.at.rect.x.total_cmp(&b[0].field.at.rect.x));
    let usual = |column: &&Vec<Match>| {
        let alike = columns.iter().filter(|other| other.len() == column.len()).count();
        (alike, (column[0].field.at.rect.height * 10.0) as i32)
    };
    let rows: Vec<_> =
        columns.iter().max_by_key(usual)?.iter().map(|it| it.field.at.rect).collect();
    if rows.windows(2).any(|pair| pair[1].y < pair[0].center().y) {
        return None;
    }
    let row_of = |one: &Match| {
        let shared = |row: usize| -> Pt { overlap(down(rows[row]), down(one.field.at.rect)) };
        (0..rows.len())
            .max_by(|a, b| shared(*a).total_cmp(&shared(*b)))
            .filter(|it| shared(*it) > 0.0)
    };
    let spread = |column: &Vec<Match<'a>>| {
        (0..rows.len())
            .map(|row| column.iter().find(|it| row_of(it) == Some(row)).copied())
            .collect()
    };
    Some(columns.iter().map(spread).collect())
}
