//! All that the engine knows of its surroundings, and paths as users write them.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use chrono::NaiveDateTime;

use super::{Diagnostic, Result, Span, limits};

/// Files, fonts and the clock. `host::Disk` is this computer's.
pub trait World: Sync {
    /// A whole file. One of more than `max_bytes` fails with [`ErrorKind::FileTooLarge`].
    fn file(&self, path: &Path, max_bytes: u64) -> io::Result<Vec<u8>>;

    /// `None` where there is nothing at `path`.
    fn kind(&self, path: &Path) -> Option<FileKind>;

    /// Some or all of the names in a folder, to suggest in place of a mistyped one.
    fn names_in(&self, _folder: &Path) -> Vec<String> {
        Vec::new()
    }

    /// Where a path leads, or will once its folders are made: absolute, with no link or `..`.
    fn resolve(&self, path: &Path) -> PathBuf;

    /// Installed fonts that together have all that they can of `characters`, which are in order.
    fn fonts_for(&self, _characters: &[char]) -> Vec<FontFile> {
        Vec::new()
    }

    /// On the local clock.
    fn now(&self) -> NaiveDateTime;
}

#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    File,
    Folder,
    /// Standard input, a pipe or a device.
    Stream,
}

#[derive(Clone)]
pub struct FontFile {
    pub data: Vec<u8>,
    /// Which face of a collection.
    pub index: u32,
}

impl dyn World + '_ {
    pub fn exists(&self, path: &Path) -> bool {
        self.kind(path).is_some()
    }

    pub fn is_file(&self, path: &Path) -> bool {
        self.kind(path) == Some(FileKind::File)
    }

    pub fn read(&self, path: &Path) -> Result<Vec<u8>> {
        self.read_up_to(path, limits::MAX_FILE_BYTES)
    }

    /// An error names the file and has no span.
    pub fn read_up_to(&self, path: &Path, max_bytes: u64) -> Result<Vec<u8>> {
        let name = Span::of_path(path);
        self.file(path, max_bytes).map_err(|cause| match cause.kind() {
            ErrorKind::FileTooLarge => limits::too_large(max_bytes, &format!("\"{name}\"")),
            _ if self.kind(path) == Some(FileKind::Folder) => {
                error!("\"{name}\" is a folder, not a file")
                    .help("name the file inside it, such as incident.yaml")
            }
            ErrorKind::NotFound => self.not_found(path),
            _ => error!("cannot read \"{name}\": {cause}")
                .help("close it in any other program, and check that you may read it"),
        })
    }

    /// For a path that one file gives for another, since a stream may never end.
    pub fn refuse_stream(&self, path: &Path) -> Result<()> {
        if self.kind(path) == Some(FileKind::Stream) {
            return Err(error!("\"{}\" is not a file on disk", path.display())
                .help("save its content as a file, and name that"));
        }
        Ok(())
    }

    fn not_found(&self, path: &Path) -> Diagnostic {
        let name = Span::of_path(path);
        let help = match self.similar_file(path) {
            Some(similar) => format!("did you mean \"{similar}\"?"),
            None if name.file.contains(char::is_control) => {
                "put a path that holds a backslash in 'single quotes', or write / instead".into()
            }
            None => "check the file's name and its folder".into(),
        };
        error!("cannot find the file \"{name}\"").help(help)
    }

    /// A neighbor whose name is a slip away, or has an extension that Windows hides.
    fn similar_file(&self, path: &Path) -> Option<String> {
        const MAX_SLIPS: usize = 2;
        let wanted = path.file_name()?.to_str()?.to_lowercase();
        let slips = |name: &str| match name.rsplit_once('.') {
            Some((stem, _)) if stem == wanted => 1,
            _ => strsim::osa_distance(name, &wanted),
        };
        let names = self.names_in(folder_of(path)).into_iter();
        let (slips, name) = names.map(|name| (slips(&name.to_lowercase()), name)).min()?;
        (slips <= MAX_SLIPS).then_some(name)
    }
}

/// A world of these files alone, with no fonts and a clock that stands still.
#[derive(Default)]
pub struct Memory(pub std::collections::BTreeMap<PathBuf, Vec<u8>>);

impl World for Memory {
    fn file(&self, path: &Path, _: u64) -> io::Result<Vec<u8>> {
        Ok(self.0.get(path).ok_or(ErrorKind::NotFound)?.clone())
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        self.0.contains_key(path).then_some(FileKind::File)
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        Path::new("/").join(path)
    }

    fn now(&self) -> NaiveDateTime {
        NaiveDateTime::default()
    }
}

/// Whether a path is `-`, which stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|own| extensions.iter().any(|other| own.eq_ignore_ascii_case(other)))
}

/// By its name alone.
pub fn is_pdf(path: &Path) -> bool {
    has_extension(path, &["pdf"])
}

/// The last step of a path, or all of one such as `D:\`.
pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(Path::new(""))
}

/// The file that a path means when a file in `folder` holds it. One that was written on Windows
/// works everywhere.
pub fn locate(world: &dyn World, folder: &Path, typed: &str) -> PathBuf {
    let as_typed = folder.join(typed);
    if world.exists(&as_typed) { as_typed } else { folder.join(typed.replace('\\', "/")) }
}

/// The way from `folder` to `file`, with `/` between its steps on every system.
pub fn relative_path(world: &dyn World, folder: &Path, file: &Path) -> String {
    let folder = world.resolve(folder);
    let file = world.resolve(folder_of(file)).join(file.file_name().unwrap_or_default());
    let steps = folder.components().zip(file.components());
    let shared = steps.take_while(|(ours, theirs)| ours == theirs).count();
    if shared == 0 {
        // No relative path leads to another drive.
        return file.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    }
    let up = folder.iter().skip(shared).map(|_| "..".into());
    let down = file.iter().skip(shared).map(|step| step.to_string_lossy());
    up.chain(down).collect::<Vec<_>>().join("/")
}
