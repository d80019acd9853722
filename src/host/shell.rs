//! Wildcards and `~`, which Windows's shells leave to the program. The `glob` crate's own search
//! panics on a name that is not Unicode, so only its patterns are used.

use std::fs;
use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern};

use crate::base::{file_name, natural_order};

const ANY_FOLDERS: &str = "**";
/// Excel leaves such a file beside each workbook that is open.
pub const LOCK_PREFIX: &str = "~$";
const OPTIONS: MatchOptions = MatchOptions {
    case_sensitive: false,
    require_literal_separator: true,
    require_literal_leading_dot: true,
};

/// With the user's home folder for a first step of `~`, unless the path is there as it stands.
pub fn expand_home(path: PathBuf) -> PathBuf {
    let rest = path.to_str().and_then(|text| text.strip_prefix('~'));
    let rest = rest.filter(|rest| rest.is_empty() || rest.starts_with(std::path::is_separator));
    match (rest, std::env::home_dir()) {
        // Joined as text, since a separator at the end is what marks a folder.
        (Some(rest), Some(mut home)) if !path.exists() => {
            home.as_mut_os_string().push(rest);
            home
        }
        _ => path,
    }
}

/// The files that a path with `*` or `?` matches, in natural order. Any other path, and one that
/// matches nothing, stands for itself.
pub fn expand_wildcards(path: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    if path.components().any(is_wild) && !path.exists() {
        found = path.components().fold(vec![PathBuf::new()], |folders, part| {
            folders.iter().flat_map(|folder| matches_in(folder, part)).collect()
        });
    }
    found.retain(|path| path.exists() && !file_name(path).starts_with(LOCK_PREFIX));
    found.sort_by(|a, b| natural_order(&a.to_string_lossy(), &b.to_string_lossy()).then(a.cmp(b)));
    found.dedup();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

fn is_wild(part: Component) -> bool {
    matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']))
}

fn matches_in(folder: &Path, part: Component) -> Vec<PathBuf> {
    if !is_wild(part) {
        return vec![folder.join(part)];
    }
    if part.as_os_str() == ANY_FOLDERS {
        let is_entered = |path: &PathBuf| {
            path.is_dir() && !path.is_symlink() && !file_name(path).starts_with('.')
        };
        let beneath = entries(folder).filter(is_entered).flat_map(|it| matches_in(&it, part));
        return beneath.chain([folder.to_owned()]).collect();
    }
    // Brackets are common in names, and mean nothing on Windows.
    let pattern = Pattern::new(&part.as_os_str().to_string_lossy().replace('[', "[[]"));
    let Ok(pattern) = pattern else { return Vec::new() };
    entries(folder).filter(|path| pattern.matches_with(&file_name(path), OPTIONS)).collect()
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    entries.map(|entry| folder.join(entry.file_name()))
}
