//! Errors, warnings and notes: what is wrong, where, and what to do about it.

use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

use rayon::prelude::*;

/// The result of a step that stops at its first problem.
pub type Outcome<T> = Result<T, Diagnostic>;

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
pub struct Place {
    /// The path as the user gave it, or the flag that held the value.
    pub file: Arc<str>,
    pub sheet: Option<Arc<str>>,
    pub position: Option<Position>,
    /// A column's header where the position is a row, and otherwise a dotted key.
    pub field: Option<Arc<str>>,
}

/// Counted from 1, as editors and spreadsheets show them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Position {
    Line(u32),
    Row(u32),
}

impl Place {
    pub fn file(name: impl Into<Arc<str>>) -> Self {
        Self { file: name.into(), ..Self::default() }
    }

    pub fn line(&self, line: u32) -> Self {
        Self { position: Some(Position::Line(line)), ..self.clone() }
    }

    pub fn row(&self, row: u32) -> Self {
        Self { position: Some(Position::Row(row)), ..self.clone() }
    }

    pub fn field(&self, name: impl Into<Arc<str>>) -> Self {
        Self { field: Some(name.into()), ..self.clone() }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(sheet) = &self.sheet {
            write!(f, ", sheet \"{sheet}\"")?;
        }
        match self.position {
            Some(Position::Line(line)) => write!(f, ", line {line}")?,
            Some(Position::Row(row)) => write!(f, ", row {row}")?,
            None => {}
        }
        match (&self.field, self.position) {
            (Some(header), Some(Position::Row(_))) => write!(f, ", column \"{header}\""),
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
    /// Boxed to keep `Outcome` small.
    pub place: Option<Box<Place>>,
    /// The remedy.
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        Self { severity, message: message.into(), place: None, help: None }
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

    pub fn at(self, place: &Place) -> Self {
        Self { place: Some(Box::new(place.clone())), ..self }
    }

    /// At `place`, unless it has a place of its own.
    pub fn or_at(self, place: Option<&Place>) -> Self {
        Self { place: self.place.or_else(|| place.cloned().map(Box::new)), ..self }
    }

    pub fn help(self, remedy: impl Into<String>) -> Self {
        Self { help: Some(remedy.into()), ..self }
    }
}

impl Display for Diagnostic {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.severity.name(), self.message)?;
        if let Some(place) = &self.place {
            write!(f, "\n  --> {place}")?;
        }
        if let Some(help) = &self.help {
            write!(f, "\n  help: {help}")?;
        }
        Ok(())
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
    /// Of each severity. A wrong file can have millions, which would only fill the memory.
    const MOST_KEPT: usize = 250_000;

    pub fn push(&mut self, diagnostic: Diagnostic) {
        let severity = diagnostic.severity;
        self.counts[severity as usize] += 1;
        match self.count(severity).checked_sub(Self::MOST_KEPT + 1) {
            None => self.kept.push(diagnostic),
            Some(0) => {
                let message = format!("there are more {}s than can be listed", severity.name());
                self.kept.push(
                    Diagnostic::new(severity, message).help("deal with these, and run it again"),
                );
            }
            Some(_) => {}
        }
    }

    /// Keeps a step's failure and lets the caller carry on without its result.
    pub fn keep<T>(&mut self, outcome: Outcome<T>) -> Option<T> {
        outcome.map_err(|failure| self.push(failure)).ok()
    }

    /// Runs a step for each item on every core, and keeps their problems in the items' order.
    pub fn in_parallel<T: Sync, U: Send>(
        &mut self,
        items: &[T],
        step: impl Fn(&T, &mut Self) -> U + Sync,
    ) -> Vec<U> {
        let run = |item| {
            let mut own = Self::default();
            (step(item, &mut own), own)
        };
        let (results, problems): (Vec<U>, Vec<Self>) = items.par_iter().map(run).unzip();
        self.extend(problems.iter().flat_map(Self::iter).cloned());
        results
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
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, diagnostics: I) {
        diagnostics.into_iter().for_each(|diagnostic| self.push(diagnostic));
    }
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
    const MOST_CHARACTERS: usize = 60;
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut short: String = characters.by_ref().take(MOST_CHARACTERS).collect();
    if characters.next().is_some() {
        short.push('…');
    }
    short
}
