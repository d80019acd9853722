//! Paths are relative to the file that holds them, so an export has to rewrite them.

use std::path::{Component, Path, PathBuf};

use serde_json::Value as Json;

/// Rewrites each text within `value` that names a file in `home`, to name it from `folder`.
pub fn redirect(value: &mut Json, home: &Path, folder: &Path) {
    let redirect = |inner| redirect(inner, home, folder);
    match value {
        Json::Array(items) => items.iter_mut().for_each(redirect),
        Json::Object(entries) => {
            let links = entries.iter_mut().filter(|(key, _)| *key != "title");
            links.map(|(_, inner)| inner).for_each(redirect);
        }
        Json::String(text) if text.contains('.') && home.join(&text).is_file() => {
            *text = seen_from(folder, &home.join(&text));
        }
        _ => {}
    }
}

/// The way from `folder` to `file`, with `/` between its steps on every system.
pub fn seen_from(folder: &Path, file: &Path) -> String {
    let (folder, file) = (resolved(folder), resolved(file));
    let shared = folder.components().zip(file.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return file.display().to_string();
    }
    let up = folder.components().skip(shared).map(|_| Component::ParentDir);
    let steps = up.chain(file.components().skip(shared));
    steps.map(|step| step.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// Absolute and free of links, although the last folders of an output may not exist yet.
fn resolved(path: &Path) -> PathBuf {
    let path = Path::new(".").join(path);
    let resolve =
        |start: &Path| Some(start.canonicalize().ok()?.join(path.strip_prefix(start).ok()?));
    path.ancestors().find_map(resolve).unwrap_or_else(|| path.clone())
}
