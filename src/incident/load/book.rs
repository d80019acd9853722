//! Which of a workbook's tabs are read. They add up, but for those that are hidden or stale.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::ROSTER;
use super::columns::visits::visit_key;
use super::headers::Slot;
use super::labels::{LabelUse, TabValues};
use super::tabs::{ListRows, Router};
use super::title::TabTitle;
use crate::base::{
    Action, Diagnostic, Diagnostics, Severity, Span, excerpt, joined_by, some_of, squeeze,
};
use crate::incident::NameKey;
use crate::incident::schema::{FileFields, GUIDE_TAB, ResourceFields, VisitFields};
use crate::input::{Row, Sheet, Table};

pub struct Tab {
    pub sheet: Sheet,
    pub title: TabTitle,
    pub lists: Vec<ListRows>,
    pub values: TabValues,
    pub skipped: Option<Skipped>,
}

/// Why a tab is not used.
#[derive(Clone, Debug, PartialEq)]
pub enum Skipped {
    Empty,
    Guide,
    Hidden,
    NotAsked,
    NotResponders,
    /// With whether it looks like a list of people all the same.
    Unknown(bool),
    /// With the other tab, and the names that only this one has.
    Copy(String, Vec<String>),
}

/// How a tab was read.
#[derive(Clone, Debug)]
pub struct TabReading {
    pub span: Span,
    /// The keys of its lists, and [`TabReading::VALUES`].
    pub read_as: Vec<&'static str>,
    pub skipped: Option<Skipped>,
}

impl TabReading {
    pub const VALUES: &str = "values";
}

impl Skipped {
    pub fn reason(&self) -> String {
        match self {
            Self::Empty => "nothing is filled in".into(),
            Self::Guide => "instructions".into(),
            Self::Hidden => "hidden".into(),
            Self::NotAsked => "not asked for".into(),
            Self::NotResponders => "going by the name, not a list of responders".into(),
            Self::Unknown(true) => "no column for names is known".into(),
            Self::Unknown(false) => "no known headers or labels".into(),
            Self::Copy(of, own) if own.is_empty() => format!("taken for an old copy of \"{of}\""),
            Self::Copy(of, own) => {
                format!("taken for an old copy of \"{of}\", which lacks {}", some_of(own))
            }
        }
    }
}

/// Names the tabs that were never read, together where they have one reason.
pub fn report_unused(tabs: &[TabReading], diagnostics: &mut Diagnostics) {
    let mut groups: Vec<(Span, &Skipped, Vec<String>)> = Vec::new();
    for TabReading { span, skipped, .. } in tabs {
        let name = excerpt(span.sheet.as_deref().unwrap_or_default());
        let is_ours = |why: &&Skipped| **why == Skipped::Empty || name == GUIDE_TAB;
        let Some(why) = skipped.as_ref().filter(|why| !is_ours(why)) else { continue };
        let (file, name) = (Span::file(span.file.clone()), format!("\"{name}\""));
        match groups.iter_mut().find(|group| group.0 == file && group.1 == why) {
            Some((_, _, names)) => names.push(name),
            None => groups.push((file, why, vec![name])),
        }
    }
    for (file, why, names) in groups {
        let (tabs, are) = if names.len() == 1 { ("tab", "is") } else { ("tabs", "are") };
        let message = format!("the {tabs} {} {are} not used ({})", names.join(", "), why.reason());
        let note = Diagnostic::note(message).at(&file);
        diagnostics.push(match why {
            Skipped::Unknown(true) => {
                let warning = Diagnostic { severity: Severity::Warning, ..note };
                warning.offer(
                    "if it lists responders, say which column holds their names",
                    Action::column(Action::ANY_HEADER, ResourceFields::NAME),
                )
            }
            Skipped::Unknown(false) => note.offer(
                "to have one read, give it the headers that a new workbook has",
                Action::NewWorkbook,
            ),
            Skipped::Hidden => note.help("to have one read, unhide it"),
            Skipped::Copy(..) | Skipped::NotResponders => {
                note.offer("to read it as a roster, name it", Action::Sheet)
            }
            _ => note,
        });
    }
}

/// Finds what each sheet holds. They come in the order to read them in, as later rows win.
pub fn sort(sheets: Vec<Sheet>, router: &Router, diagnostics: &mut Diagnostics) -> Vec<Tab> {
    let is_alone =
        sheets.iter().filter(|sheet| sheet.table.len() > 0 && !sheet.is_hidden).count() < 2;
    let mut tabs: Vec<Tab> =
        sheets.into_iter().map(|sheet| Tab::new(sheet, router, is_alone)).collect();
    if !tabs.iter().any(|tab| tab.skipped.is_none() && tab.has_roster()) {
        // Read as the roster, it gets an error that says what it lacks.
        let is_all = tabs.iter().all(|tab| tab.skipped.is_some());
        let rank = |tab: &Tab| {
            (
                tab.has_roster(),
                !tab.sheet.is_hidden,
                tab.skipped == Some(Skipped::Unknown(true)),
                tab.sheet.table.len() > 0,
            )
        };
        let candidates = tabs
            .iter_mut()
            .rev()
            .filter(|tab| is_all || tab.skipped == Some(Skipped::Unknown(true)));
        if let Some(tab) = candidates.max_by_key(|tab| rank(tab)) {
            (tab.lists, tab.skipped) = (vec![router.roster(0)], None);
        }
    }
    skip_copies(&mut tabs, router, diagnostics);
    tell_periods_apart(&mut tabs);
    diagnostics.extend(days_together(&tabs, router));
    tabs
}

/// Tabs for different days add up, which is right only for sign-in sheets.
fn days_together(tabs: &[Tab], router: &Router) -> Option<Diagnostic> {
    let used = || tabs.iter().filter(|tab| tab.skipped.is_none());
    let has_periods =
        used().flat_map(|tab| &tab.lists).any(|rows| rows.list.key == FileFields::PERIODS);
    let daily: Vec<&Tab> = used()
        .filter(|tab| {
            tab.title.names_day()
                && tab.title.period.is_none()
                && (has_periods || !tab.has_roster())
                && !tab.is_sign_in(router)
        })
        .collect();
    let has_sibling = |tab: &&&Tab| {
        daily.iter().filter(|other| other.title.is_in_series_with(&tab.title)).count() > 1
    };
    let file = Span::file(daily.iter().find(has_sibling)?.sheet.table.span.file.clone());
    let names = some_of(
        daily.iter().filter(has_sibling).map(|tab| format!("\"{}\"", excerpt(tab.sheet.name()))),
    );
    let warning =
        warning!("the tabs {names} seem to be for different days, but all hold for every period");
    Some(
        warning.at(&file).help(
            "put each one's period in its name, as in \"204 OP2\", or hide those that are over",
        ),
    )
}

/// Where tabs are labeled with different periods, each holds for its own. A tab about the
/// incident as a whole only says which period is the present one.
fn tell_periods_apart(tabs: &mut [Tab]) {
    let number = |tab: &Tab| {
        let is_plan = tab.skipped.is_none() && !tab.title.names("incident.name");
        tab.values.text("period.number").filter(|_| is_plan).map(String::from)
    };
    if tabs.iter().filter_map(number).collect::<BTreeSet<_>>().len() > 1 {
        tabs.iter_mut().for_each(|tab| tab.title.period = tab.title.period.take().or(number(tab)));
    }
}

impl Tab {
    fn new(sheet: Sheet, router: &Router, is_alone: bool) -> Self {
        let table = &sheet.table;
        let stem = Path::new(&*table.span.file).file_stem().unwrap_or_default().to_string_lossy();
        let mut title = TabTitle::new(sheet.name());
        if is_alone && title.paths.is_empty() {
            title = TabTitle::new(&stem);
        }
        title.period.take_if(|_| is_alone);
        title.is_assignment = !table.is_plain && router.labels().is_assignment(table);
        let lists = if table.is_plain {
            vec![router.roster(0)]
        } else {
            router.lists_in(table, &title, is_alone)
        };
        let mut tab = Self {
            values: values_of(table, &lists, &title, router),
            sheet,
            title,
            lists,
            skipped: None,
        };
        tab.skipped = tab.reason_to_skip(router, is_alone);
        tab
    }

    /// One that the user has named as the roster's.
    pub fn of_roster(sheet: Sheet, router: &Router) -> Self {
        let (title, values) = (TabTitle::new(ROSTER), TabValues::default());
        Self { sheet, title, lists: vec![router.roster(0)], values, skipped: None }
    }

    fn reason_to_skip(&mut self, router: &Router, is_alone: bool) -> Option<Skipped> {
        let table = &self.sheet.table;
        let is_unnamed = self.title.paths.is_empty() && !self.title.is_assignment && !is_alone;
        let is_log = !is_alone && self.title.paths == [FileFields::ACTIVITY_LOG];
        let is_known = !self.lists.is_empty() || self.values.labels > 0;
        if !is_alone {
            self.lists.retain(|list| {
                table.rows().any(|row| row.number > list.header && list.rows.contains(&row.number))
            });
        }
        Some(match () {
            _ if table.len() == 0 => Skipped::Empty,
            _ if self.sheet.is_hidden => Skipped::Hidden,
            _ if is_unnamed && self.title.is_guide() => Skipped::Guide,
            _ if (is_unnamed || is_log) && self.title.is_of_others() => Skipped::NotResponders,
            _ if !self.lists.is_empty() || !self.values.labeled.is_empty() => return None,
            _ if is_known && self.values.unused.is_empty() => Skipped::Empty,
            _ => Skipped::Unknown(
                self.title.names(ROSTER) && table.len() > 1
                    || self.title.paths.is_empty() && router.resembles_roster(table),
            ),
        })
    }

    /// The name of its assignment, if it is laid out as one ICS 204.
    pub fn assignment(&self) -> Option<&str> {
        self.title
            .is_assignment
            .then(|| self.values.text("assignments.name").unwrap_or(self.sheet.name()))
    }

    pub fn has_roster(&self) -> bool {
        self.lists.iter().any(|list| list.list.key == ROSTER)
    }

    /// The key of its first list.
    fn list(&self) -> Option<&'static str> {
        self.lists.first().map(|rows| rows.list.key)
    }

    /// Those of its first list.
    fn headers(&self) -> impl Iterator<Item = &str> {
        let is_header = |row: &Row| self.lists.first().is_some_and(|it| it.header == row.number);
        self.sheet.table.rows().find(is_header).into_iter().flat_map(Row::texts)
    }

    /// Whether it has times out, so that the same names on another tab are other visits.
    fn is_sign_in(&self, router: &Router) -> bool {
        let headers = router.headers(ROSTER);
        let mut claims = self.headers().filter_map(|text| headers.claim(text));
        self.has_roster() && claims.any(|it| visit_key(it, headers) == Some(VisitFields::OUT))
    }

    fn has_headers_of(&self, other: &Self) -> bool {
        let headers = |tab: &Self| tab.headers().map(squeeze).collect::<BTreeSet<_>>();
        let (own, theirs) = (headers(self), headers(other));
        own.intersection(&theirs).count() * 4 >= own.len().max(theirs.len()) * 3
    }

    /// What tells its rows apart: their names, or with `whole` all of their cells.
    fn rows(&self, router: &Router, whole: bool) -> FxHashMap<NameKey, String> {
        let [ListRows { list, header, rows }] = &self.lists[..] else {
            return FxHashMap::default();
        };
        let (headers, table) = (router.headers(list.key), &self.sheet.table);
        let is_name = |text: &str| headers.sure_slot(text).is_some_and(Slot::is_name);
        let header_row = table.rows().filter(|row| row.number == *header);
        let columns: Vec<usize> = header_row
            .flat_map(Row::cells)
            .filter(|(_, text)| !whole && is_name(text))
            .map(|(column, _)| column)
            .collect();
        let text = |row: Row| {
            joined_by(
                " ",
                row.cells().map(|(at, text)| {
                    (columns.is_empty() || columns.contains(&at)).then_some(text)
                }),
            )
        };
        let own = table.rows().filter(|row| row.number > *header && rows.contains(&row.number));
        own.map(text)
            .filter(|text| !text.is_empty())
            .map(|text| (NameKey::new(&text), text))
            .collect()
    }
}

/// A roster's top gives only the incident's name and number, since it may be of any day.
fn values_of(table: &Table, lists: &[ListRows], title: &TabTitle, router: &Router) -> TabValues {
    let roster = lists.first().filter(|list| list.list.key == ROSTER && list.rows.contains(&0));
    let is_loose = |row: &Row| !lists.iter().any(|list| list.rows.contains(&row.number));
    let rows: Vec<Row> = match roster {
        Some(roster) => table.rows().take_while(|row| row.number < roster.header).collect(),
        None => table.rows().filter(is_loose).collect(),
    };
    if rows.is_empty() {
        return TabValues::default();
    }
    let mut values = router.labels().read(rows.iter().copied(), &table.span, title);
    let is_fact =
        |meaning: &LabelUse| matches!(meaning.path(), Some("incident.name" | "incident.number"));
    if roster.is_some() {
        values.labeled.retain(|value| is_fact(&value.meaning));
        values.unused.clear();
    } else if lists.is_empty()
        && !title.is_assignment
        && (title.paths.is_empty() || title.names(ROSTER))
        && values.labels.max(values.labeled.len()) < values.unused.len().max(2)
    {
        // A label or two may be chance.
        return TabValues::default();
    }
    values
}

/// Of two tabs with much the same rows, the lesser is taken for a copy of the other.
fn skip_copies(tabs: &mut [Tab], router: &Router, diagnostics: &mut Diagnostics) {
    /// Each tab is compared with only this many, those likeliest to be originals.
    const MAX_COMPARED: usize = 40;
    let is_candidate = |tab: &Tab| {
        tab.skipped.is_none()
            && tab.lists.len() < 2
            && tab.title.period.is_none()
            && !tab.title.is_assignment
            && !tab.title.is_of_released()
    };
    let mut order: Vec<usize> =
        (0..tabs.len()).filter(|index| is_candidate(&tabs[*index])).collect();
    order.sort_by_key(|index| {
        let tab = &tabs[*index];
        Reverse((
            !tab.title.is_of_copy(),
            tab.list().is_some_and(|list| tab.title.names(list)),
            tab.sheet.table.len(),
        ))
    });
    let mut doubtful = Vec::new();
    for (rank, &index) in order.iter().enumerate() {
        let (tab, mut verdict) = (&tabs[index], None);
        let is_rival = |it: &&Tab| {
            it.skipped.is_none()
                && it.list() == tab.list()
                && !it.title.is_in_series_with(&tab.title)
        };
        for better in
            order[..rank].iter().map(|better| &tabs[*better]).filter(is_rival).take(MAX_COMPARED)
        {
            let (name, span) = (excerpt(better.sheet.name()), &tab.sheet.table.span);
            match resemblance(tab, better, router) {
                Some(Resemblance::Copy(only_here)) => {
                    verdict = Some(Skipped::Copy(name, only_here));
                    break;
                }
                Some(Resemblance::Doubtful(only_here)) => {
                    let warning = warning!(
                        "this tab may be an old copy of \"{name}\", but is read because only it has {}",
                        some_of(only_here)
                    );
                    diagnostics.push(warning.at(span).help("if it is one, hide it or delete it"));
                    doubtful.push(span.clone());
                }
                None => {}
            }
        }
        tabs[index].skipped = verdict;
    }
    tabs.sort_by_key(|tab| !doubtful.contains(&tab.sheet.table.span));
}

/// What a tab is to a better one, with the names on its roster that the other lacks.
enum Resemblance {
    Copy(Vec<String>),
    Doubtful(Vec<String>),
}

fn resemblance(tab: &Tab, better: &Tab, router: &Router) -> Option<Resemblance> {
    let is_marked = tab.title.is_of_copy();
    let whole = !is_marked && !tab.has_roster() || tab.is_sign_in(router) && !tab.title.is_of_old();
    let (own, theirs) = (tab.rows(router, whole), better.rows(router, whole));
    let only_here = own.iter().filter(|(key, _)| !theirs.contains_key(key));
    let mut only_here: Vec<String> = only_here.map(|(_, name)| excerpt(name)).collect();
    only_here.sort();
    let shares = |percent: usize| {
        own.len() > only_here.len() && only_here.len() * 100 <= own.len() * (100 - percent)
    };
    let has_same_labels = tab.list().is_none() && tab.title.paths == better.title.paths;
    let is_old = tab.title.is_of_old() && !better.title.is_of_copy();
    if is_marked && (shares(50) || has_same_labels)
        || is_old && tab.list().is_some_and(|list| list != ROSTER)
        || shares(100) && tab.has_headers_of(better)
    {
        only_here.retain(|_| tab.has_roster());
        return Some(Resemblance::Copy(only_here));
    }
    let is_doubtful = tab.has_roster() && (is_old || shares(60) && tab.has_headers_of(better));
    is_doubtful.then_some(Resemblance::Doubtful(only_here))
}
