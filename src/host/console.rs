//! Telling a double click from a command.

use std::io::{self, IsTerminal};

/// Whether Windows made a window for this run alone, which closes when it ends. It does so for a
/// double click, or a file that is dropped on the program. A shell shares its window.
pub fn has_own_window() -> bool {
    is_alone_in_console() && io::stdin().is_terminal() && io::stdout().is_terminal()
}

#[cfg(windows)]
fn is_alone_in_console() -> bool {
    // The list is padded with zeros.
    let processes = win32console::console::WinConsole::get_process_list();
    processes.is_ok_and(|ids| ids.into_iter().filter(|id| *id != 0).eq([std::process::id()]))
}

#[cfg(not(windows))]
fn is_alone_in_console() -> bool {
    false
}
