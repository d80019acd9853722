//! Flags that mean the same in every command that has them.

use std::convert::Infallible;
use std::path::{Path, PathBuf};

use clap::builder::{
    PathBufValueParser, PossibleValuesParser, RangedU64ValueParser, TypedValueParser, ValueParser,
};

use super::Session;
use super::report::words;
use crate::base::{Named, Paper, Result, is_standard_stream, limits};
use crate::documents::PageOptions;
use crate::host::expand_home;

#[derive(clap::Args, Clone, Default)]
pub struct OutputArgs {
    /// Each command gives its own help, by [`output_default`] or otherwise.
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

/// Has the help for OUT say what a command writes without it.
pub fn output_default(default: &'static str) -> impl FnOnce(clap::Arg) -> clap::Arg {
    move |output| output.help(format!("Where to write; - is standard output [default: {default}]"))
}

fn names_folder(path: &Path) -> bool {
    !is_standard_stream(path)
        && (path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator))
}

#[derive(clap::Args, Clone, Default)]
pub struct PageArgs {
    /// The paper in the printer [default: letter]
    #[arg(long, ignore_case = true, value_parser = one_of::<Paper>(), help_heading = "Pages")]
    pub paper: Option<Paper>,
    /// Fill the header and leave the rest for handwriting
    #[arg(long, help_heading = "Pages")]
    pub blank: bool,
    /// Collated copies
    #[arg(long, value_name = "N", help_heading = "Pages")]
    #[arg(value_parser = copies())]
    pub copies: Option<usize>,
    /// Keep values and empty boxes editable in a PDF viewer
    #[arg(long, help_heading = "Pages")]
    pub fillable: bool,
    /// A font for characters that the built-in one lacks; repeatable
    #[arg(long = "font", value_name = "FILE", help_heading = "Pages")]
    pub fonts: Vec<PathBuf>,
}

impl PageArgs {
    pub fn options(&self) -> PageOptions {
        let Self { paper, blank, copies, fillable, fonts } = self.clone();
        PageOptions { paper, blank, copies, fillable, fonts }
    }
}

/// A parser for clap, which shows an error's remedy after its message.
pub fn parser<T>(parse: fn(&str) -> Result<T>) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |text| {
        parse(text).map_err(|error| match error.help {
            Some(help) => format!("{}\n  help: {}", error.message, words::help(&help)),
            None => error.message,
        })
    }
}

/// Has an argument that is a path take `~` for the home folder.
pub fn with_home(argument: clap::Arg) -> clap::Arg {
    match argument.get_value_parser().type_id() == ValueParser::path_buf().type_id() {
        true => argument.value_parser(PathBufValueParser::new().map(expand_home)),
        false => argument,
    }
}

/// For a template, which is a built-in one's name or a path.
pub fn name_or_path(text: &str) -> Result<String, Infallible> {
    Ok(expand_home(text.into()).to_string_lossy().into_owned())
}

/// A parser that lists its choices in the help.
pub fn one_of<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(T::all().map(T::name));
    names.try_map(|name| T::named(&name).ok_or("it is not among the choices"))
}

pub fn copies() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=limits::MAX_COPIES as u64)
}
