//! Errors, warnings and notes: what is wrong, where, and what to do about it.

use std::fmt::{self, Display, Formatter};
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::{folder_of, is_standard_stream};

// Each makes a diagnostic from the arguments of `format!`.
macro_rules! error { ($($text:tt)*) => { $crate::base::Diagnostic::error(format!($($text)*)) } }
macro_rules! warning { ($($text:tt)*) => { $crate::base::Diagnostic::warning(format!($($text)*)) } }
macro_rules! note { ($($text:tt)*) => { $crate::base::Diagnostic::note(format!($($text)*)) } }

/// How every step fails. One that finds several errors gives them all, in [`Diagnostic::others`].
pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    Note,
    Warning,
    Error,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// Where something was written, as the user would look for it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    /// The path as the user gave it, or the front end's name for the option that held the value.
    pub file: Arc<str>,
    pub sheet: Option<Arc<str>>,
    pub position: Option<Coordinate>,
    /// A column's header where the position is a row, and otherwise a dotted key.
    pub field: Option<Arc<str>>,
}

/// Counted from 1, as editors and spreadsheets show them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Coordinate {
    Line(u32),
    Row(u32),
}

impl Span {
    pub fn file(name: impl Into<Arc<str>>) -> Self {
        Self { file: name.into(), ..Self::default() }
    }

    pub fn of_path(path: &Path) -> Self {
        Self::file(if is_standard_stream(path) {
            "standard input".into()
        } else {
            path.to_string_lossy()
        })
    }

    /// The folder of its file, which the paths that are written there start from.
    pub fn folder(&self) -> &Path {
        folder_of(Path::new(&*self.file))
    }

    pub fn line(&self, line: u32) -> Self {
        Self { position: Some(Coordinate::Line(line)), ..self.clone() }
    }

    /// Its line or row.
    pub fn line_number(&self) -> Option<u32> {
        self.position.map(|(Coordinate::Line(number) | Coordinate::Row(number))| number)
    }

    pub fn row(&self, row: u32) -> Self {
        Self { position: Some(Coordinate::Row(row)), ..self.clone() }
    }

    pub fn field(&self, name: impl Into<Arc<str>>) -> Self {
        Self { field: Some(name.into()), ..self.clone() }
    }
}

impl Display for Span {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(sheet) = &self.sheet {
            write!(f, ", sheet \"{sheet}\"")?;
        }
        match self.position {
            Some(Coordinate::Line(line)) => write!(f, ", line {line}")?,
            Some(Coordinate::Row(row)) => write!(f, ", row {row}")?,
            None => {}
        }
        match (&self.field, self.position) {
            (Some(header), Some(Coordinate::Row(_))) => write!(f, ", column \"{header}\""),
            (Some(key), _) => write!(f, ", key \"{key}\""),
            (None, _) => Ok(()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// A lower-case statement with no full stop.
    pub message: String,
    /// Boxed to keep `Result` small.
    pub span: Option<Box<Span>>,
    pub help: Option<Box<Help>>,
    /// Further errors of the same step. [`Diagnostics`] lists each by itself.
    pub others: Vec<Self>,
}

/// A remedy, or any other thing for the user to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Help {
    pub text: String,
    pub action: Option<Action>,
}

impl From<String> for Help {
    fn from(text: String) -> Self {
        Self { text, action: None }
    }
}

/// An option's value, with where it was given.
#[derive(Clone, Debug)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

impl Diagnostic {
    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        Self { severity, message: message.into(), span: None, help: None, others: Vec::new() }
    }

    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message)
    }

    pub fn note(message: impl Into<String>) -> Self {
        Self::new(Severity::Note, message)
    }

    pub fn at(self, span: &Span) -> Self {
        Self { span: Some(Box::new(span.clone())), ..self }
    }

    /// At `span`, unless it has a place of its own.
    pub fn or_at(self, span: Option<&Span>) -> Self {
        let others = self.others.into_iter().map(|other| other.or_at(span)).collect();
        Self { span: self.span.or_else(|| span.cloned().map(Box::new)), others, ..self }
    }

    pub fn help(self, remedy: impl Into<String>) -> Self {
        Self { help: Some(Box::new(remedy.into().into())), ..self }
    }

    /// A remedy that the program can carry out. Its words come before those for the `action`.
    pub fn offer(self, remedy: impl Into<String>, action: Action) -> Self {
        Self { help: Some(Box::new(Help { text: remedy.into(), action: Some(action) })), ..self }
    }

    /// Fails with all of `errors`, if there are any.
    pub fn all(errors: impl IntoIterator<Item = Self>) -> Result<()> {
        let mut errors = errors.into_iter();
        let Some(mut first) = errors.next() else { return Ok(()) };
        first.others.extend(errors);
        Err(first)
    }
}

/// Everything a run has to say, so that independent problems are reported together.
#[derive(Debug, Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    /// By severity, including those that were not kept.
    counts: [usize; 3],
}

impl Diagnostics {
    /// The limit for each severity. A wrong file can have millions, enough to fill the memory.
    const MAX_KEPT: usize = 250_000;

    pub fn push(&mut self, mut diagnostic: Diagnostic) {
        let others = std::mem::take(&mut diagnostic.others);
        let severity = diagnostic.severity;
        self.counts[severity as usize] += 1;
        match self.count(severity).checked_sub(Self::MAX_KEPT + 1) {
            None => self.kept.push(diagnostic),
            Some(0) => {
                let message = format!("there are more {}s than can be listed", severity.name());
                self.kept.push(
                    Diagnostic::new(severity, message).help("deal with these, and run it again"),
                );
            }
            Some(_) => {}
        }
        self.extend(others);
    }

    /// Keeps a step's failure and lets the caller carry on without its result.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|failure| self.push(failure)).ok()
    }

    /// Runs a step that carries on past its errors, and then fails with all of them.
    pub fn gather<T>(&mut self, step: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut own = Self::default();
        let result = step(&mut own);
        let (errors, remarks): (Vec<_>, Vec<_>) =
            own.kept.into_iter().partition(|each| each.severity == Severity::Error);
        self.extend(remarks);
        both(Diagnostic::all(errors), result).map(|((), value)| value)
    }

    /// Runs a step for each item on every core, and keeps their results in the items' order.
    pub fn in_parallel<T: Sync, U: Send>(
        &mut self,
        items: &[T],
        step: impl Fn(&T, &mut Self) -> Result<U> + Sync,
    ) -> Result<Vec<U>> {
        let run = |item| {
            let mut own = Self::default();
            (step(item, &mut own), own)
        };
        let (results, remarks): (Vec<_>, Vec<Self>) =
            items.par_iter().with_max_len(1).map(run).unzip();
        self.extend(remarks.into_iter().flat_map(|own| own.kept));
        all_of(results)
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.counts[severity as usize]
    }

    pub fn len(&self) -> usize {
        self.counts.iter().sum()
    }

    pub fn has_errors(&self) -> bool {
        self.count(Severity::Error) > 0
    }

    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.kept.iter()
    }

    /// To add to what has been said already.
    pub fn messages_mut(&mut self) -> impl Iterator<Item = &mut String> {
        self.kept.iter_mut().map(|diagnostic| &mut diagnostic.message)
    }
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, diagnostics: I) {
        diagnostics.into_iter().for_each(|diagnostic| self.push(diagnostic));
    }
}

/// The results of two independent steps, or the errors of both.
pub fn both<A, B>(first: Result<A>, second: Result<B>) -> Result<(A, B)> {
    match (first, second) {
        (Err(mut first), Err(second)) => {
            first.others.push(second);
            Err(first)
        }
        (first, second) => Ok((first?, second?)),
    }
}

/// The results of independent steps, or the errors of all.
pub fn all_of<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut values = Vec::new();
    Diagnostic::all(
        results.into_iter().filter_map(|result| result.map(|it| values.push(it)).err()),
    )?;
    Ok(values)
}

/// The remedy for a name that is not among `known`: the nearest one, or else the whole list.
pub fn suggest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match nearest(name, known.iter().copied()) {
        Some(nearest) => format!("did you mean \"{nearest}\"?"),
        None => format!("use one of: {}", known.join(", ")),
    }
}

/// The known name that `name` is likely a slip for.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const SIMILAR_ENOUGH: f64 = 0.78;
    let name = excerpt(name).to_lowercase();
    let similarity = |other: &str| strsim::jaro_winkler(&name, &other.to_lowercase());
    let nearest = known.into_iter().max_by(|a, b| similarity(a).total_cmp(&similarity(b)));
    nearest.filter(|nearest| similarity(nearest) >= SIMILAR_ENOUGH)
}

/// The user's text as a message may quote it: on one line, and short.
pub fn excerpt(text: &str) -> String {
    const MAX_CHARACTERS: usize = 60;
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut short: String = characters.by_ref().take(MAX_CHARACTERS).collect();
    if characters.next().is_some() {
        short.push('…');
    }
    short
}

/// Each front end has its own way to show one.
#[cfg(test)]
impl Display for Diagnostic {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.severity.name(), self.message)?;
        self.span.iter().try_for_each(|span| write!(f, "\n  --> {span}"))?;
        self.help.iter().try_for_each(|help| write!(f, "\n  help: {} {:?}", help.text, help.action))
    }
}

/// An option or command that a remedy points to. Each front end has its own words for it, such as
/// a flag or a button.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Say which key a column holds.
    Column {
        header: String,
        key: String,
    },
    Sheet,
    Period,
    /// Print the packet with this standard set of parts.
    Contents(&'static str),
    Encoding,
    DayFirst,
    /// Override the value at a dotted key.
    Set(String),
    Input,
    Output,
    Only,
    IncludeReleased,
    /// Compare with this earlier roster or record.
    Since(&'static str),
    SelectAll,
    Font,
    Paper(&'static str),
    Blank,
    NotFillable,
    /// Print the backs of a form's sheets.
    Backs,
    MemberCards,
    FillSheets,
    CardSize(String),
    Flip(&'static str),
    ReverseBacks(bool),
    BackOffset,
    Calibrate,
    Init,
    NewWorkbook,
    /// Print the form or template of this name.
    Render(String),
    CardTemplate(String),
    CopyTemplate(&'static str),
    FieldMap(String),
    ListFields(String),
    /// Write a field map or a spreadsheet of this name for a PDF's fields.
    Starter {
        pdf: String,
        file: &'static str,
    },
}

impl Action {
    /// For a remedy that cannot tell which column is meant.
    pub const ANY_HEADER: &str = "Their Header";

    pub fn column(header: &str, key: &str) -> Self {
        Self::Column { header: excerpt(header), key: key.into() }
    }
}
