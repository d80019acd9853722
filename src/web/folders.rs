//! Finding a file on this computer, since a browser tells a page no file's path.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::base::{Diagnostic, Result, World, file_name, has_extension, natural_order};
use crate::host::{Disk, LOCK_PREFIX, expand_home, expand_wildcards};
use crate::incident::Ledger;
use crate::input::{DOCUMENT_EXTENSIONS, TABLE_EXTENSIONS};

/// Where people keep their files, below their home or their OneDrive.
const USUAL_FOLDERS: [&str; 3] = ["Desktop", "Documents", "Downloads"];
/// Folders of memory sticks, on macOS and Linux.
const MOUNTS: [&str; 3] = ["/Volumes/*", "/media/*/*", "/run/media/*/*"];
/// Of one folder. Any other can be typed.
const MAX_LISTED: usize = 2_000;
/// Of the folders within each usual one, when a dropped file is looked for.
const MAX_SEARCHED: usize = 100;

/// Whether a file's name is that of something to read.
pub fn is_input(path: &Path) -> bool {
    let name = file_name(path);
    let is_ours = name == Ledger::FILE_NAME || name.ends_with(".schema.json");
    let kinds = [&DOCUMENT_EXTENSIONS[..], &TABLE_EXTENSIONS, &["txt"]];
    kinds.iter().any(|it| has_extension(path, it)) && !is_ours && !name.starts_with(LOCK_PREFIX)
}

pub fn not_an_input() -> Diagnostic {
    error!("this is not a kind of file that icsforms reads")
        .help("give it a workbook, a CSV file, an incident file or a filled-in ICS 211")
}

/// A path as it is typed or pasted. Windows's "Copy as path" puts it in quotation marks.
pub fn typed_path(typed: &str) -> PathBuf {
    Disk::default().resolve(&expand_home(typed.trim().trim_matches('"').into()))
}

/// A folder's folders and inputs, by name alone. Nothing typed is where the program was started.
pub fn look_at(typed: &str) -> Result<Value> {
    let path = typed_path(typed);
    if path.is_file() {
        return Ok(json!({ "file": path.to_string_lossy() }));
    }
    fs::read_dir(&path).map_err(|_| {
        error!("cannot open the folder \"{}\"", path.display())
            .help("check its spelling, and that you may read it")
    })?;
    let (folders, mut files): (Vec<_>, Vec<_>) =
        entries(&path).into_iter().partition(|it| it.is_dir());
    files.retain(|file| is_input(file));
    let list = |paths: &[PathBuf]| -> Value {
        let entry = |it: &PathBuf| json!({ "name": file_name(it), "path": it.to_string_lossy() });
        paths.iter().take(MAX_LISTED).map(entry).collect()
    };
    Ok(json!({
        "path": path.to_string_lossy(),
        "parent": path.parent().map(Path::to_string_lossy),
        "places": list(&[usual_folders(), drives()].concat()),
        "folders": list(&folders),
        "files": list(&files),
        "isCut": folders.len().max(files.len()) > MAX_LISTED,
    }))
}

/// Those that are not hidden, in natural order.
fn entries(folder: &Path) -> Vec<PathBuf> {
    let names = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
    let mut names: Vec<String> = names.filter_map(|name| name.into_string().ok()).collect();
    names.retain(|name| !name.starts_with(['.', '$']));
    names.sort_by(|a, b| natural_order(&a.to_lowercase(), &b.to_lowercase()));
    names.into_iter().map(|name| folder.join(name)).collect()
}

fn usual_folders() -> Vec<PathBuf> {
    let roots = [std::env::var_os("OneDrive").map(PathBuf::from), std::env::home_dir()];
    let within = |name| roots.iter().flatten().map(|root| root.join(name)).find(|it| it.is_dir());
    let mut folders: Vec<PathBuf> = Vec::new();
    let all =
        std::env::current_dir().into_iter().chain(USUAL_FOLDERS.into_iter().filter_map(within));
    for folder in all.chain(roots.iter().flatten().cloned()) {
        if !folders.contains(&folder) {
            folders.push(folder);
        }
    }
    folders
}

fn drives() -> Vec<PathBuf> {
    let all: Vec<PathBuf> = match cfg!(windows) {
        true => ('C'..='Z').map(|letter| format!("{letter}:\\").into()).collect(),
        false => MOUNTS.iter().flat_map(|it| expand_wildcards(Path::new(it))).collect(),
    };
    all.into_iter().filter(|drive| drive.is_dir()).collect()
}

/// Files in the usual places with a dropped file's name and bytes. Any may be only another copy.
pub fn originals(name: &Path, bytes: &[u8]) -> Vec<PathBuf> {
    let with_inner = |folder: PathBuf| {
        let inner = entries(&folder).into_iter().filter(|it| it.is_dir()).take(MAX_SEARCHED);
        [folder].into_iter().chain(inner)
    };
    let is_same = |path: &PathBuf| {
        path.metadata().is_ok_and(|found| found.is_file() && found.len() == bytes.len() as u64)
            && fs::read(path).is_ok_and(|own| own == bytes)
    };
    let folders = usual_folders().into_iter().flat_map(with_inner);
    let mut found: Vec<PathBuf> = folders.map(|folder| folder.join(name)).filter(is_same).collect();
    found.sort();
    found.dedup();
    found
}
