//! Flags that mean the same in every command that has them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::{PossibleValue, RangedU64ValueParser};

use super::Session;
use super::output::is_standard_output;
use crate::diagnostic::Place;
use crate::geometry::Paper;
use crate::text::Fonts;

pub const MOST_COPIES: u64 = 1000;

#[derive(clap::Args, Clone, Default)]
pub struct OutputArgs {
    /// Where to write; - is standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Show the result when it is written
    #[arg(long)]
    pub open: bool,
}

impl OutputArgs {
    /// The file or folder that was asked for, or else `default`.
    pub fn path(&self, default: impl AsRef<Path>, session: &mut Session) -> PathBuf {
        self.opened(self.output.clone().unwrap_or_else(|| default.as_ref().into()), session)
    }

    /// The one file to write. Where OUT is a folder, the file goes into it as `default_name`.
    pub fn file(&self, default_name: &str, session: &mut Session) -> PathBuf {
        let path = match &self.output {
            Some(folder) if names_folder(folder) => folder.join(default_name),
            Some(file) => file.clone(),
            None => default_name.into(),
        };
        self.opened(path, session)
    }

    fn opened(&self, path: PathBuf, session: &mut Session) -> PathBuf {
        session.open_when_done(self.open.then_some(&path));
        path
    }
}

fn names_folder(path: &Path) -> bool {
    !is_standard_output(path)
        && (path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator))
}

#[derive(clap::Args, Clone, Default)]
pub struct PageArgs {
    /// The paper in the printer [default: letter]
    #[arg(long, ignore_case = true, help_heading = "Pages")]
    pub paper: Option<Paper>,
    /// Fill the header and leave the rest for handwriting
    #[arg(long, help_heading = "Pages")]
    pub blank: bool,
    /// Collated copies
    #[arg(long, value_name = "N", help_heading = "Pages")]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=MOST_COPIES))]
    pub copies: Option<usize>,
    /// Keep values and empty boxes editable in a PDF viewer
    #[arg(long, help_heading = "Pages")]
    pub fillable: bool,
    /// A font for characters that the built-in one lacks; repeatable
    #[arg(long = "font", value_name = "FILE", help_heading = "Pages")]
    pub fonts: Vec<PathBuf>,
}

impl PageArgs {
    pub fn copies(&self) -> usize {
        self.copies.unwrap_or(1)
    }

    /// The bundled fonts, and those of the user or the system that `characters` need.
    pub fn fonts(&self, characters: &BTreeMap<char, Place>, session: &mut Session) -> Fonts {
        session.protect(&self.fonts);
        Fonts::covering(characters, &self.fonts, &mut session.diagnostics)
    }
}

impl ValueEnum for Paper {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()))
    }
}
