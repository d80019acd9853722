//! This computer as a [`World`].

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, Once, OnceLock};

use chrono::NaiveDateTime;
use fontdb::{Database, FaceInfo, Style, Weight};

use super::watch::Stamp;
use crate::base::{FileKind, FontFile, World, is_catching_panic, is_standard_stream, lock};
use crate::graphics::covered_by;

/// Remembers the files that were asked for, which a run must not write over and may watch.
#[derive(Default)]
pub struct Disk {
    /// Each as it was just before it was first read.
    inputs: Mutex<BTreeMap<PathBuf, Stamp>>,
    /// The outputs that could not be replaced, if the run got that far.
    pub blocked_by: OnceLock<Vec<PathBuf>>,
}

impl Disk {
    pub fn inputs(&self) -> BTreeSet<PathBuf> {
        self.stamps().into_keys().collect()
    }

    /// Counts a file among the inputs, whether or not it is there.
    pub fn depend_on(&self, path: &Path) {
        lock(&self.inputs).entry(path.to_owned()).or_insert_with(|| Stamp::of(path));
    }

    fn open(&self, path: &Path) -> io::Result<File> {
        self.depend_on(path);
        File::open(path).inspect_err(|cause| {
            if cause.kind() != ErrorKind::NotFound {
                lock(&self.inputs).insert(path.to_owned(), Stamp::Locked);
            }
        })
    }

    pub(super) fn stamps(&self) -> BTreeMap<PathBuf, Stamp> {
        lock(&self.inputs).clone()
    }
}

impl World for Disk {
    fn file(&self, path: &Path, max_bytes: u64) -> io::Result<Vec<u8>> {
        let (source, size): (Box<dyn Read>, u64) = if is_standard_stream(path) {
            (Box::new(io::stdin().lock()), 0)
        } else {
            (Box::new(self.open(path)?), fs::metadata(path)?.len())
        };
        let mut bytes = Vec::new();
        if size <= max_bytes {
            bytes.reserve_exact(size as usize + 1);
            source.take(max_bytes + 1).read_to_end(&mut bytes)?;
        }
        if size.max(bytes.len() as u64) > max_bytes {
            Err(ErrorKind::FileTooLarge.into())
        } else {
            Ok(bytes)
        }
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        match fs::metadata(path) {
            _ if is_standard_stream(path) => Some(FileKind::Stream),
            Ok(found) if found.is_file() => Some(FileKind::File),
            Ok(found) if found.is_dir() => Some(FileKind::Folder),
            other => other.ok().map(|_| FileKind::Stream),
        }
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        const MAX_NAMES: usize = 2_000;
        let entries =
            fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().take(MAX_NAMES);
        entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect()
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        resolve(path).unwrap_or_else(|_| path.to_owned())
    }

    fn fonts_for(&self, characters: &[char]) -> Vec<FontFile> {
        system_fonts(characters)
    }

    fn now(&self) -> NaiveDateTime {
        chrono::Local::now().naive_local()
    }
}

/// Where a path will lead once its missing folders are made, with no link or `..` left in it.
pub fn resolve(path: &Path) -> io::Result<PathBuf> {
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(Path::new(".").join(path))?.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
        }
        if matches!(component, Component::Normal(_)) && resolved.is_symlink() {
            resolved = resolved.canonicalize().unwrap_or(resolved);
        }
    }
    Ok(as_people_write(resolved))
}

/// Without the `\\?\` that Windows gives the target of a link, or a mapped drive. The standard
/// library puts it back for a long path. `dunce` would leave it on those, and on network paths.
fn as_people_write(path: PathBuf) -> PathBuf {
    let Some(rest) = path.to_str().and_then(|text| text.strip_prefix(r"\\?\")) else { return path };
    match rest.strip_prefix(r"UNC\") {
        Some(share) => format!(r"\\{share}").into(),
        None if rest.get(1..2) == Some(":") => rest.into(),
        None => path,
    }
}

/// Keeps the panics that the engine catches, and reports as damaged files, off the terminal.
pub fn hide_caught_panics() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let show = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            if !is_catching_panic() {
                show(panic)
            }
        }));
    });
}

/// Takes the face with the most missing characters each time, so that a script gets one font.
fn system_fonts(characters: &[char]) -> Vec<FontFile> {
    let mut system = Database::new();
    system.load_system_fonts();
    let mut candidates: Vec<(&FaceInfo, Vec<char>)> =
        system.faces().map(|face| (face, coverage(&system, face, characters))).collect();
    candidates.sort_by_key(|(face, _)| preference(face));
    let mut fonts = Vec::new();
    while let Some(best) = (0..candidates.len())
        .filter(|index| !candidates[*index].1.is_empty())
        .min_by_key(|index| Reverse(candidates[*index].1.len()))
    {
        let (face, found) = candidates.remove(best);
        let load = |data: &[u8], index| FontFile { data: data.to_vec(), index };
        let Some(font) = system.with_face_data(face.id, load) else { continue };
        candidates.iter_mut().for_each(|(_, own)| own.retain(|c| found.binary_search(c).is_err()));
        fonts.push(font);
    }
    fonts
}

fn coverage(system: &Database, face: &FaceInfo, characters: &[char]) -> Vec<char> {
    // These fonts claim every character, and draw a placeholder for each.
    if ["LastResort", "AdobeBlank"].iter().any(|name| face.post_script_name.contains(name)) {
        return Vec::new();
    }
    let covered = |data: &[u8], index| covered_by(data, index, characters);
    system.with_face_data(face.id, covered).unwrap_or_default()
}

/// Upright, regular and sans-serif faces first. The name settles ties the same way on every run.
fn preference(face: &FaceInfo) -> impl Ord + use<'_> {
    const SANS_SERIF: [&str; 6] = ["Sans", "Arial", "Segoe", "Gothic", "Hei", "UI"];
    let name = &face.post_script_name;
    let sans_serif = SANS_SERIF.iter().any(|word| name.contains(word));
    let weight = face.weight.0.abs_diff(Weight::NORMAL.0);
    (face.style != Style::Normal, weight, face.monospaced, !sans_serif, name.len(), name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_paths_lose_their_verbatim_prefix() {
        let plain = |path: &str| as_people_write(path.into()).into_os_string();
        assert_eq!(plain(r"\\?\D:\fire\roster.csv"), r"D:\fire\roster.csv");
        assert_eq!(plain(r"\\?\UNC\base\plans\roster.csv"), r"\\base\plans\roster.csv");
        assert_eq!(plain(r"\\?\Volume{1}\roster.csv"), r"\\?\Volume{1}\roster.csv");
    }
}
