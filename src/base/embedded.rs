//! The files of `forms/`, which are built into the program.

use include_dir::{Dir, include_dir};

static FORMS: Dir = include_dir!("$CARGO_MANIFEST_DIR/forms");

/// The text of a file, by its path below `forms/`.
pub fn file(path: &str) -> Option<&'static str> {
    FORMS.get_file(path)?.contents_utf8()
}

/// The names, without `.yaml`, of the files directly in a folder. The top folder is `""`.
pub fn names(folder: &str) -> Vec<&'static str> {
    let folder = if folder.is_empty() { Some(&FORMS) } else { FORMS.get_dir(folder) };
    let files = folder.into_iter().flat_map(Dir::files);
    let names = files.filter_map(|file| file.path().file_name()?.to_str()?.strip_suffix(".yaml"));
    let mut names: Vec<&str> = names.collect();
    names.sort_unstable();
    names
}
