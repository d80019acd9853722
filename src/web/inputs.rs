//! The files that are open, and the [`World`] that the engine sees them in.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::Mutex;

use chrono::NaiveDateTime;
use serde::Deserialize;

use super::columns::Correction;
use super::folders;
use crate::base::{
    FileKind, FontFile, Memory, Result, World, excerpt, has_extension, is_pdf, limits, lock,
};
use crate::host::Disk;
use crate::incident::corrections;
use crate::input::DOCUMENT_EXTENSIONS;

pub const SAMPLE: &[u8] = include_bytes!("../../samples/larch-hollow/incident.xlsx");
const SAMPLE_NAME: &str = "sample.xlsx";

#[derive(Default)]
pub struct Inputs {
    pub paths: Vec<PathBuf>,
    /// What the browser has handed over, in place of the disk. Such a file can name no other.
    pub copies: Option<Memory>,
    pub is_sample: bool,
    /// Corrections that are in force and not yet kept, oldest first.
    pub trials: Vec<Correction>,
    /// The last answer of [`World::fonts_for`], which searches the whole computer.
    fonts: Mutex<Option<(Vec<char>, Vec<FontFile>)>>,
}

impl Inputs {
    pub fn on_disk(paths: Vec<PathBuf>) -> Self {
        Self { paths, ..Self::default() }
    }

    pub fn sample() -> Self {
        Self {
            is_sample: true,
            ..Self::dropped(Memory([(SAMPLE_NAME.into(), SAMPLE.into())].into()))
        }
    }

    /// Incident files come first, so that a roster which one of them names is not read twice. A
    /// PDF beside other data is more likely an attachment than a filled-in list.
    pub fn dropped(copies: Memory) -> Self {
        let mut paths: Vec<_> =
            copies.0.keys().filter(|it| folders::is_input(it)).cloned().collect();
        paths.sort_by_key(|path| !has_extension(path, &DOCUMENT_EXTENSIONS));
        if !paths.iter().all(|path| is_pdf(path)) {
            paths.retain(|path| !is_pdf(path));
        }
        Self { paths, copies: Some(copies), ..Self::default() }
    }

    /// The first file, if it is on the disk.
    pub fn followed(&self) -> Option<&Path> {
        self.paths.first().map(PathBuf::as_path).filter(|_| self.copies.is_none())
    }

    /// Each file of corrections that the trials change, as it would be if they were kept.
    pub fn corrected(&self, disk: &Disk) -> Result<Memory> {
        let base = self.copies.as_ref().map_or(disk as &dyn World, |copies| copies);
        let mut lists = BTreeMap::new();
        for trial in &self.trials {
            if !lists.contains_key(&trial.file) {
                lists.insert(&trial.file, corrections::read(base, &trial.file)?);
            }
            lists.entry(&trial.file).and_modify(|kept| trial.apply(kept));
        }
        let paths = lists.keys().map(|file| corrections::path_for(file));
        Ok(Memory(paths.zip(lists.values().map(|kept| corrections::write(kept).into())).collect()))
    }

    pub fn world<'a>(&'a self, disk: &'a Disk, fonts: &'a [PathBuf]) -> InputWorld<'a> {
        // A damaged file of corrections is left to be read, and so reported.
        let corrected = self.corrected(disk).unwrap_or_default();
        InputWorld { inputs: self, disk, corrected, fonts, read: Mutex::default() }
    }
}

pub struct InputWorld<'a> {
    inputs: &'a Inputs,
    disk: &'a Disk,
    corrected: Memory,
    /// Those that the command line named, which are on the disk wherever the inputs are.
    fonts: &'a [PathBuf],
    read: Mutex<BTreeSet<PathBuf>>,
}

impl InputWorld<'_> {
    /// Where a file is, and its path there.
    fn holder<'p>(&self, path: &'p Path) -> (&dyn World, &'p Path) {
        match &self.inputs.copies {
            _ if self.corrected.0.contains_key(path) => (&self.corrected, path),
            Some(copies) if !self.fonts.iter().any(|font| font == path) => {
                (copies, path.strip_prefix(".").unwrap_or(path))
            }
            _ => (self.disk, path),
        }
    }

    /// The dropped files that nothing has asked for.
    pub fn unread(&self) -> Vec<PathBuf> {
        let (read, dropped) =
            (lock(&self.read), self.inputs.copies.iter().flat_map(|it| it.0.keys()));
        dropped.filter(|path| !read.contains(*path)).cloned().collect()
    }
}

impl World for InputWorld<'_> {
    fn file(&self, path: &Path, max_bytes: u64) -> io::Result<Vec<u8>> {
        let (holder, path) = self.holder(path);
        lock(&self.read).insert(path.to_owned());
        holder.file(path, max_bytes)
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        let (holder, path) = self.holder(path);
        holder.kind(path)
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        self.holder(folder).0.names_in(folder)
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        let (holder, path) = self.holder(path);
        holder.resolve(path)
    }

    fn fonts_for(&self, characters: &[char]) -> Vec<FontFile> {
        let mut last = lock(&self.inputs.fonts);
        last.take_if(|(asked, _)| asked != characters);
        last.get_or_insert_with(|| (characters.into(), self.disk.fonts_for(characters))).1.clone()
    }

    fn now(&self) -> NaiveDateTime {
        self.disk.now()
    }
}

/// Dropped files, from a line of JSON that lists them and then the bytes of each in turn.
pub fn unpack(body: &[u8]) -> Result<Memory> {
    #[derive(Deserialize)]
    struct Listed {
        name: PathBuf,
        size: usize,
    }
    let damaged = || error!("the files did not arrive whole").help("drop them again");
    let (list, rest) = body.split_at(body.iter().position(|&it| it == b'\n').ok_or_else(damaged)?);
    let (mut rest, mut files) = (&rest[1..], Memory::default());
    if rest.len() as u64 > limits::MAX_FILE_BYTES {
        return Err(limits::too_large(limits::MAX_FILE_BYTES, "what was dropped"));
    }
    for Listed { name, size } in serde_json::from_slice::<Vec<_>>(list).map_err(|_| damaged())? {
        let shown = excerpt(&name.to_string_lossy());
        if !is_bare_name(&name) {
            return Err(error!("\"{shown}\" is not the name of a file").help("rename it"));
        }
        let bytes = rest.split_off(..size).ok_or_else(damaged)?;
        if files.0.insert(name, bytes.into()).is_some() {
            return Err(error!("two of the files are named \"{shown}\"").help("rename one"));
        }
    }
    if !rest.is_empty() {
        return Err(damaged());
    }
    if !files.0.keys().any(|name| folders::is_input(name)) {
        return Err(folders::not_an_input());
    }
    Ok(files)
}

/// Whether it names no folder or drive.
pub fn is_bare_name(name: &Path) -> bool {
    matches!(name.components().collect::<Vec<_>>()[..], [Component::Normal(_)])
}
