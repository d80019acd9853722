//! This computer: its files, fonts and clock as a `World`, and output that reaches its disk whole.

mod console;
mod disk;
mod folder;
mod interrupt;
mod lock;
mod moves;
mod shell;
mod staging;
mod temporary;
mod watch;

pub use console::has_own_window;
pub use disk::{Disk, hide_caught_panics};
pub use folder::{
    describe_leftovers, is_ledger, leftovers, read_ledger, retire_rack_sheet, update_ledger,
};
pub use lock::FolderLock;
pub use shell::{LOCK_PREFIX, expand_home, expand_wildcards};
pub use staging::{PDF_MARK, Staging, cannot_write, is_one_pdf};
pub use watch::Watch;
