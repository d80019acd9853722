//! Spreadsheets into the incident: a whole workbook, or the file that a list names.

use std::collections::BTreeMap;
use std::path::Path;

use super::book::{self, Skipped, Tab, TabReading};
use super::columns::CellKind;
use super::document::Items;
use super::headers::Headers;
use super::labels::{LabelUse, Labeled};
use super::merge::set_node;
use super::table::{TableReader, known};
use super::tabs::{ListRows, Router};
use super::title::TabTitle;
use super::{Loader, Opened, ROSTER, Reference, singles};
use crate::base::{
    Action, Coordinate, Diagnostic, Diagnostics, Named, Result, Severity, Span, excerpt, folder_of,
    is_standard_stream, note_characters, some_of, squeeze,
};
use crate::incident::roster::Draft;
use crate::incident::schema::{
    Field, FileFields, PACKET_PARTS, PacketPartFields, PostFields, ROW_PERIOD, ResourceFields,
    Shape,
};
use crate::incident::{ColumnReading, Key, Record, Status, TableReading, Value, same_name};
use crate::input::{Entry, Node, NodeKind, Row, Sheet, Sheets, Table, TableFile};

impl<'a> Loader<'a> {
    /// An input, each of whose tabs may hold anything.
    pub(super) fn read_book(&mut self, file: TableFile, reference: &Reference) -> Result<()> {
        let choices = self.preferences.columns.clone();
        let router = Router::new(self.forms, &choices);
        let wanted = reference
            .sheet
            .clone()
            .map_or_else(|| self.options.tables.sheets.clone(), |it| vec![it]);
        let sheets = self.sheets(file, &wanted, router.headers(ROSTER))?;
        let is_asked = reference.sheet.is_none()
            && !wanted.is_empty()
            && sheets.iter().any(|sheet| !sheet.name().is_empty());
        if !is_asked {
            let tabs = book::sort(sheets, &router, self.values.diagnostics);
            return self.read_tabs(tabs, reference);
        }
        // Naming the roster's sheets says nothing against the rest, which are read if they can be.
        let others =
            match (!is_standard_stream(&reference.path)).then(|| self.open(&reference.path)) {
                Some(Ok(Opened::Tables(file))) => {
                    file.into_sheets(&[], &|_| false, &mut Diagnostics::default())
                        .unwrap_or_default()
                        .read
                }
                _ => Vec::new(),
            };
        let mut tabs = book::sort(others, &router, &mut Diagnostics::default());
        tabs.retain(|tab| sheets.iter().all(|asked| asked.name() != tab.sheet.name()));
        for tab in tabs
            .iter_mut()
            .filter(|tab| tab.has_roster() || tab.skipped == Some(Skipped::Unknown(true)))
        {
            tab.skipped = Some(Skipped::NotAsked);
        }
        tabs.extend(sheets.into_iter().map(|sheet| Tab::of_roster(sheet, &router)));
        self.read_tabs(tabs, reference)
    }

    /// The rows of the file that the list at `path` names. Of a workbook, those are the tabs that
    /// hold that list.
    pub(super) fn read_list(
        &mut self,
        file: TableFile,
        reference: &Reference,
        item: &Field,
        path: &str,
    ) -> Result<Items> {
        let asked = if path == ROSTER { &self.options.tables.sheets[..] } else { &[] };
        let wanted = reference.sheet.clone().map_or_else(|| asked.to_vec(), |sheet| vec![sheet]);
        let Shape::Record(fields) = item.shape else { return self.lines(file, &wanted, item) };
        let (headers, choices) =
            (Headers::of_table(item.key, fields, self.forms), self.preferences.columns.clone());
        let mut sheets = self.sheets(file, &wanted, &headers)?;
        let mut tables = Vec::new();
        if sheets.len() > 1 && wanted.is_empty() {
            let tabs = book::sort(
                std::mem::take(&mut sheets),
                &Router::new(self.forms, &choices),
                self.values.diagnostics,
            );
            for Tab { sheet, lists, skipped, .. } in tabs {
                let own = lists.iter().filter(|rows| rows.list.key == path && skipped.is_none());
                let before = tables.len();
                tables.extend(own.map(|rows| sheet.table.part(&rows.rows)));
                let why = skipped.filter(|why| path == ROSTER || *why != Skipped::Unknown(true));
                self.note_tab(&sheet.table.span, None, why.or(Some(Skipped::NotAsked)));
                if tables.len() > before {
                    self.values.diagnostics.extend(sheet.warnings);
                } else {
                    sheets.push(sheet);
                }
            }
        }
        if tables.is_empty() {
            let mut sheets = Sheets { read: sheets, others: Vec::new() };
            if wanted.is_empty() {
                sheets.keep_likeliest(&known(&headers, &choices), self.values.diagnostics);
            }
            tables.extend(
                sheets.read.into_iter().map(|sheet| sheet.into_table(self.values.diagnostics)),
            );
        }
        let mut items = Items::new();
        for table in tables {
            self.note_tab(&table.span, Some(item.key), None);
            let rows = self.table_reader().read(&table, item.key, &headers);
            items.extend(self.take_rows(rows, path));
        }
        Ok(items)
    }

    fn sheets(
        &mut self,
        file: TableFile,
        wanted: &[String],
        headers: &Headers,
    ) -> Result<Vec<Sheet>> {
        let is_known = known(headers, &self.preferences.columns);
        let Sheets { read, others } =
            file.into_sheets(wanted, &is_known, self.values.diagnostics)?;
        drop(is_known);
        read.iter().for_each(|sheet| self.note_tab(&sheet.table.span, None, None));
        others.iter().for_each(|span| self.note_tab(span, None, Some(Skipped::NotAsked)));
        Ok(read)
    }

    fn read_tabs(&mut self, mut tabs: Vec<Tab>, reference: &Reference) -> Result<()> {
        for tab in tabs.extract_if(.., |tab| tab.skipped.is_some()) {
            self.note_tab(&tab.sheet.table.span, None, tab.skipped);
        }
        tabs.iter().for_each(|tab| self.note_values(tab));
        let labeled = singles::labeled(&tabs);
        let (file, folder) = (Span::of_path(&reference.path), folder_of(&reference.path));
        if !labeled.is_empty() {
            let top = singles::document(&labeled, &file, self.values.diagnostics);
            self.preferences.read(&top, self.values.diagnostics)?;
            self.read_document(top, folder.into());
        }
        let rosters: Vec<&Tab> = tabs.iter().filter(|tab| tab.has_roster()).collect();
        let has_one_roster = rosters.len() == 1;
        if rosters.len() > 1 && !rosters.iter().all(|tab| tab.title.names(ROSTER)) {
            let names =
                some_of(rosters.iter().map(|tab| format!("\"{}\"", excerpt(tab.sheet.name()))));
            let note = note!("the tabs {names} are read together as the roster").at(&file);
            self.values
                .diagnostics
                .push(note.offer("to leave one out, hide it or name the others", Action::Sheet));
        }
        let (choices, is_alone) = (self.preferences.columns.clone(), tabs.len() == 1);
        let router = Router::new(self.forms, &choices);
        for tab in tabs {
            let is_released = !is_alone && tab.has_roster() && tab.title.is_of_released();
            let implied = [
                (ROW_PERIOD, tab.title.period.clone()),
                (ResourceFields::STATUS, is_released.then(|| Status::Released.name().into())),
                (ResourceFields::ASSIGNMENT, tab.assignment().map(String::from)),
            ];
            let Tab { sheet, title, lists, .. } = tab;
            let whole = sheet.into_table(self.values.diagnostics);
            for ListRows { list, rows, .. } in lists {
                let part = (!rows.contains(&0)).then(|| whole.part(&rows));
                let is_sure =
                    is_alone || list.key == ROSTER && (has_one_roster || title.names(ROSTER));
                let table = part.as_ref().unwrap_or(&whole);
                let mut rows = self.rows_of_tab(table, list, router.headers(list.key), is_sure);
                if list.key != ROSTER && list.key != FileFields::PERIODS {
                    take_period_headings(&mut rows, table);
                }
                for (key, text) in
                    implied.iter().filter_map(|(key, text)| Some((*key, text.as_deref()?)))
                {
                    rows.iter_mut()
                        .filter(|row| !row.fields.has(key))
                        .for_each(|row| row.fields.set(key, text));
                }
                self.add_rows(rows, list, folder);
            }
        }
        self.add_posts(&labeled);
        Ok(())
    }

    /// A tab that was only guessed at must not keep the others from being printed.
    fn rows_of_tab(
        &mut self,
        table: &Table,
        list: &'static Field,
        headers: &Headers,
        is_sure: bool,
    ) -> Vec<Draft> {
        self.note_tab(&table.span, Some(list.key), None);
        let earlier = std::mem::take(self.values.diagnostics);
        let mut rows = self.table_reader().read(table, list.own_key(), headers);
        let said = std::mem::replace(self.values.diagnostics, earlier);
        if is_sure || !said.has_errors() {
            self.values.diagnostics.extend(said.iter().cloned());
            return rows;
        }
        for error in said.iter().filter(|each| each.severity == Severity::Error).cloned() {
            let message = format!("{}, so these rows are left out", error.message);
            self.values.diagnostics.push(Diagnostic {
                severity: Severity::Warning,
                message,
                ..error
            });
        }
        rows.clear();
        rows
    }

    fn add_rows(&mut self, rows: Vec<Draft>, list: &'static Field, folder: &Path) {
        if list.key == PACKET_PARTS
            && let Some(first) = rows.first()
        {
            let parts = Node {
                span: first.span.clone(),
                kind: NodeKind::List(rows.iter().map(packet_part).collect()),
            };
            let packet =
                self.incident.packet.get_or_insert_with(|| Node::of_texts(&first.span, []));
            set_node(packet, &[list.own_key()], parts);
            self.incident.packet_folder = folder.into();
        } else {
            let items = self.take_rows(rows, list.key);
            if let Some(value) = self.append(items, list.key) {
                self.incident.data.set_at(list.key, value);
            }
        }
    }

    /// Those who are named beside their positions, unless the organization has them already.
    fn add_posts(&mut self, labeled: &[Labeled]) {
        let listed = |name: &str| {
            self.incident
                .fields()
                .organization()
                .any(|post| post.name().is_some_and(|own| same_name(own, name)))
        };
        let all = || labeled.iter().filter(|value| value.meaning == LabelUse::Post);
        // Each 204's tab may name the same chief, whom the first tab to do so supplies.
        let is_repeated = |value: &Labeled| {
            let first = all()
                .find(|other| other.period == value.period && same_name(&other.text, &value.text));
            !value.text.is_empty()
                && first.is_some_and(|first| first.span.sheet != value.span.sheet)
        };
        let posts = all().filter(|value| !listed(&value.text) && !is_repeated(value));
        let post = |value: &Labeled| {
            Record::default()
                .with(PostFields::POSITION, &*value.label)
                .text_of(PostFields::NAME, value.text.clone())
                .text_of(ROW_PERIOD, value.period.clone().unwrap_or_default())
        };
        let posts: Items = posts.map(|value| (post(value).into(), value.span.clone())).collect();
        for value in all() {
            let text = format!("{}{}", value.label, value.text);
            note_characters(&mut self.values.characters, &text, || value.span.clone());
        }
        if let Some(value) = self.append(posts, FileFields::ORGANIZATION) {
            self.incident.data.set(FileFields::ORGANIZATION, value);
        }
    }

    /// Records how a tab's labels were read.
    fn note_values(&mut self, Tab { sheet, values, .. }: &Tab) {
        for (text, span) in &values.unused {
            let note = note!("\"{}\" has no known label, and is not used", excerpt(text)).at(span);
            self.values
                .diagnostics
                .push(note.offer("use the labels that a new workbook has", Action::NewWorkbook));
        }
        let column = |value: &Labeled| {
            let key = value.meaning.path().unwrap_or(FileFields::ORGANIZATION);
            ColumnReading {
                header: value.label.clone(),
                example: Some(excerpt(&value.text)),
                key: Some(key.to_owned()),
                ..ColumnReading::default()
            }
        };
        let mut columns: Vec<ColumnReading> = values.labeled.iter().map(column).collect();
        columns.dedup_by(|a, b| a.header == b.header && a.key == b.key);
        if !columns.is_empty() {
            self.note_tab(&sheet.table.span, Some(TabReading::VALUES), None);
            let (span, list, rows) =
                (sheet.table.span.clone(), TabReading::VALUES.into(), values.labeled.len());
            let (header_row, keys) = Default::default();
            self.incident.tables.push(TableReading { span, list, rows, header_row, columns, keys });
        }
    }

    /// A tab that is ever read counts as used, whatever else passes it over.
    fn note_tab(&mut self, span: &Span, read_as: Option<&'static str>, skipped: Option<Skipped>) {
        let tabs = &mut self.incident.tabs;
        if span.sheet.is_none() {
            return;
        }
        let index = tabs.iter().position(|tab| tab.span == *span).unwrap_or_else(|| {
            tabs.push(TabReading { span: span.clone(), read_as: Vec::new(), skipped: None });
            tabs.len() - 1
        });
        let tab = &mut tabs[index];
        tab.read_as.extend(read_as.filter(|list| !tab.read_as.contains(list)));
        tab.skipped = skipped.or(tab.skipped.take()).filter(|_| tab.read_as.is_empty());
    }

    fn table_reader(&mut self) -> TableReader<'_, 'a> {
        TableReader {
            values: &mut self.values,
            choices: &self.preferences.columns,
            incident: &mut self.incident,
            facts: &mut self.facts,
        }
    }

    /// A list of texts, one to a row, perhaps numbered and perhaps under the list's own name.
    fn lines(&mut self, grid: TableFile, sheets: &[String], item: &Field) -> Result<Items> {
        let is_header = |text: &str| {
            squeeze(item.key).trim_end_matches('s') == squeeze(text).trim_end_matches('s')
        };
        let tables = grid.into_tables(sheets, &is_header, self.values.diagnostics);
        let mut items = Items::new();
        for table in tables? {
            self.note_tab(&table.span, Some(item.key), None);
            for row in table.rows() {
                let span = table.span.row(row.number);
                if row.texts().any(is_header) {
                    if row.texts().any(|text| !is_header(text) && CellKind::Prose.fits(text)) {
                        let note =
                            note!("\"{}\" is read as headers, and is left out", row.excerpt());
                        let help = "if it is an item, remove the label beside it";
                        self.values.diagnostics.push(note.at(&span).help(help));
                    }
                    continue;
                }
                let is_number = |text: &&str| {
                    row.texts().len() > 1 && text.trim_end_matches('.').parse::<u32>().is_ok()
                };
                let text = row.texts().skip_while(is_number).collect::<Vec<_>>().join(", ");
                note_characters(&mut self.values.characters, &text, || span.clone());
                items.extend((!text.is_empty()).then(|| (text.into(), span)));
            }
        }
        Ok(items)
    }
}

/// Gives each row the period of the last heading above it that names one.
fn take_period_headings(rows: &mut Vec<Draft>, table: &Table) {
    let heading = |row: Row| Some((row.number, TabTitle::period_headed_by(row)?));
    let headings: BTreeMap<u32, String> = table.rows().filter_map(heading).collect();
    rows.retain_mut(|row| {
        let Some(Coordinate::Row(number)) = row.span.position else { return true };
        if let Some((_, period)) = headings.range(..number).next_back()
            && !row.fields.has(ROW_PERIOD)
        {
            row.fields.set(ROW_PERIOD, period.as_str());
        }
        !headings.contains_key(&number)
    });
}

/// A row of the packet's parts, as its entry under `contents`.
fn packet_part(row: &Draft) -> Node {
    fn node(value: &Value, span: &Span) -> Node {
        let kind = match value {
            Value::List(items) => {
                NodeKind::List(items.iter().map(|item| node(item, span)).collect())
            }
            Value::Flag(_) => NodeKind::Text(value.printed().to_lowercase().into()),
            single => NodeKind::Text(single.printed().into()),
        };
        Node { span: span.clone(), kind }
    }
    // A name alone may be that of a standard set, such as `iap`.
    if let Some(form) =
        row.fields.get(PacketPartFields::FORM).filter(|_| row.fields.iter().count() == 1)
    {
        return node(form, &row.span);
    }
    let entry = |(key, value): (&Key, &Value)| Entry {
        key: (**key).into(),
        span: row.span.clone(),
        value: node(value, &row.span),
    };
    Node { span: row.span.clone(), kind: NodeKind::Map(row.fields.iter().map(entry).collect()) }
}
