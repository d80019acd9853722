//! Arguments, the terminal and output files.

use std::ffi::OsString;
use std::process::ExitCode;

/// Runs one command line, whose first item is the program's name.
pub fn run(_arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    ExitCode::from(2)
}
