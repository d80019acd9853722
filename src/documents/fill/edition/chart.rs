//! What a 207 shows beyond its captioned boxes: an empty chart of branches, and an added page.

use super::arrange::{FieldFigure, MatchedPage};
use super::page::{FieldBox, PrintedPage, SLACK, across};
use super::slot::SlotList;
use super::survey::SurveyedField;
use super::yaml::{place, rows};
use crate::base::Pt;

pub const FORM: &str = "207";
const OPERATIONS: &str = "positions.operations.reports";

/// The fields within one ruled box, from the top down.
type PostBox<'a> = Vec<FieldBox<'a>>;

/// On a page that speaks of branches, columns of boxes with no captions. Each is headed by one that
/// stands out to the left. Also gives how many columns there are.
pub fn branches(page: &PrintedPage, fields: &[SurveyedField]) -> Option<(FieldFigure, usize)> {
    let bare = fields.iter().filter(|it| it.text.is_empty() && it.at.widget.kind.is_typed());
    let mut columns: Vec<Vec<PostBox>> = Vec::new();
    for field in bare.map(|it| it.at) {
        let middle = field.rect.center();
        let Some(column) = columns.iter_mut().find(|it| across(it[0][0].rect).contains(&middle.x))
        else {
            columns.push(vec![vec![field]]);
            continue;
        };
        let post = column.last_mut()?;
        let above = post[post.len() - 1].rect;
        if page.is_floored(above.center().y, middle.y, middle.x) {
            column.push(vec![field]);
        } else if middle.y > above.bottom() - SLACK {
            post.push(field);
        }
    }
    columns.retain(|column| {
        let is_beneath = |it: &PostBox| it[0].rect.x > column[0][0].rect.x + 2.0 * SLACK;
        let is_like = |it: &PostBox| it.len() == column[1].len() && it.len() <= 2;
        column.len() > 2 && column[1..].iter().all(|it| is_beneath(it) && is_like(it))
    });
    columns.sort_by(|a, b| a[0][0].rect.x.total_cmp(&b[0][0].rect.x));
    if columns.len() < 2
        || !page.phrases.iter().any(|it| it.words.all().any(|word| word == "branch"))
    {
        return None;
    }
    let mut entries = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        let branch = format!("{OPERATIONS}|where reports|skip {index}|take 1");
        entries.extend(post_entries(&column[0], &format!("each: {branch}, ")));
        let offsets: Vec<Pt> =
            column[1..].iter().map(|it| it[0].rect.y - column[1][0].rect.y).collect();
        let each = SlotList::of(&format!("{branch}|pick reports"));
        entries.push(rows(&each, &offsets, &post_entries(&column[1], "")));
    }
    let fields = columns.iter().flatten().flatten().map(|it| it.index).collect();
    Some((FieldFigure { fields, entries, unplaced: Vec::new() }, columns.len()))
}

fn post_entries(post: &PostBox, each: &str) -> Vec<String> {
    let values: &[&str] =
        if post.len() == 1 { &["use: posts"] } else { &["value: position", "value: name"] };
    let entry = |(field, value): (&FieldBox, &&str)| {
        format!("{{ {}, label: Branches, {each}{value} }}", place(field.rect.center()))
    };
    post.iter().zip(values).map(entry).collect()
}

/// The map's entries for those who have no box. The first `drawn` branches have a chart.
pub fn added(pages: &[MatchedPage], drawn: usize) -> Vec<String> {
    let mut lists = pages.iter().flat_map(|it| &it.matches).flat_map(|it| &it.slot.lists);
    let operations = match lists.any(|list| list.each == [OPERATIONS]) {
        true => format!(
            "[{OPERATIONS}|where reports|take {drawn}|pick reports|where reports, \
             {OPERATIONS}|where reports|skip {drawn}]"
        ),
        false => OPERATIONS.to_owned(),
    };
    let others = |section| format!("{{ use: {section}_without_a_box }}");
    let operations = format!("{{ use: tree, label: Operations Section, each: {operations} }}");
    [others("command"), operations]
        .into_iter()
        .chain(["planning", "logistics", "finance"].map(others))
        .collect()
}
