//! Reads files, with errors that say what to do.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use super::{decode, limits};
use crate::diagnostic::{Diagnostic, Outcome, Place};

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";

/// How messages name a file.
pub fn place_of(path: &Path) -> Place {
    if path == Path::new(STANDARD_INPUT) {
        Place::file("standard input")
    } else {
        Place::file(path.display().to_string())
    }
}

/// A text file in any usual encoding, without its byte-order mark.
pub fn read_text(path: &Path) -> Outcome<String> {
    Ok(decode::decode(read_bytes(path)?, None, &place_of(path))?.text)
}

/// A whole file, up to the size limit. An error names the file and has no place.
pub fn read_bytes(path: &Path) -> Outcome<Vec<u8>> {
    let name = place_of(path);
    let too_large = || limits::too_large(limits::FILE_BYTES, &format!("\"{name}\""));
    let failed = |error| unreadable(path, &error);
    let mut bytes = Vec::new();
    let source: Box<dyn Read> = if path == Path::new(STANDARD_INPUT) {
        Box::new(io::stdin().lock())
    } else {
        let file = File::open(path).map_err(failed)?;
        let size = file.metadata().map_err(failed)?.len();
        if size > limits::FILE_BYTES {
            return Err(too_large());
        }
        bytes.reserve_exact(size as usize + 1);
        Box::new(file)
    };
    source.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > limits::FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

/// For a path that one file gives for another. Standard input, a pipe or a device may never end.
pub fn refuse_stream(path: &Path) -> Outcome<()> {
    let is_special = path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir());
    if is_special || path == Path::new(STANDARD_INPUT) {
        return Err(Diagnostic::error(format!("\"{}\" is not a file on disk", path.display()))
            .help("save its content as a file, and name that"));
    }
    Ok(())
}

/// Why a file could not be read. The error names the file and has no place.
pub fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let name = place_of(path);
    if path.is_dir() {
        return Diagnostic::error(format!("\"{name}\" is a folder, not a file"))
            .help("name the file inside it, such as incident.yaml");
    }
    if error.kind() == ErrorKind::NotFound {
        let help = match similar_file(path) {
            Some(similar) => format!("did you mean \"{similar}\"?"),
            None if name.file.contains(char::is_control) => {
                "put a path that holds a backslash in 'single quotes', or write / instead"
                    .to_owned()
            }
            None => "check the file's name and its folder".to_owned(),
        };
        return Diagnostic::error(format!("cannot find the file \"{name}\"")).help(help);
    }
    Diagnostic::error(format!("cannot read \"{name}\": {error}"))
        .help("close it in any other program, and check that you may read it")
}

/// A neighbor whose name is a slip away, or has an extension that Windows hides.
fn similar_file(path: &Path) -> Option<String> {
    const MOST_SLIPS: usize = 2;
    const MOST_NEIGHBORS: usize = 2_000;
    let wanted = path.file_name()?.to_str()?.to_lowercase();
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let neighbors = folder.unwrap_or(Path::new(".")).read_dir().ok()?.take(MOST_NEIGHBORS);
    let names = neighbors.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let slips = |name: &str| match name.rsplit_once('.') {
        Some((stem, _)) if stem == wanted => 1,
        _ => strsim::osa_distance(name, &wanted),
    };
    let (slips, name) = names.map(|name| (slips(&name.to_lowercase()), name)).min()?;
    (slips <= MOST_SLIPS).then_some(name)
}
