//! All that the preview writes, each thing only when the user asks for it.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::inputs::is_bare_name;
use super::proofs::Proof;
use crate::base::{
    Diagnostic, Diagnostics, Memory, Result, Span, excerpt, file_name, has_extension, some_of,
};
use crate::documents::cards::RACK_FILE;
use crate::host::{self, FolderLock, Staging, cannot_write};
use crate::incident::Comparison;

/// `roster-pdfs` beside `roster.xlsx`, so that two incidents in one folder share no ledger.
pub fn folder_for(input: &Path) -> PathBuf {
    let mut name = input.file_stem().unwrap_or_default().to_owned();
    name.push("-pdfs");
    input.with_file_name(name)
}

/// Writes all of the PDFs or none, with the ledger if they have been `printed`.
pub fn into_folder(
    folder: &Path,
    proofs: &[Arc<Proof>],
    printed: Option<&[Comparison]>,
    inputs: &BTreeSet<PathBuf>,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let (_turn, mut staging) = (FolderLock::acquire(folder), Staging::default());
    for proof in proofs {
        staging.add(&folder.join(&proof.name), true, |file| file.write_all(&proof.bytes))?;
    }
    let sheet = proofs.iter().find(|proof| proof.name == RACK_FILE).map(|proof| &*proof.bytes);
    diagnostics.extend(host::retire_rack_sheet(folder, sheet, &mut staging));
    if let Some(printed) = printed {
        let mut why = Diagnostics::default();
        if host::update_ledger(folder, printed, &mut staging, &mut why)?.is_none() {
            return Diagnostic::all(why.iter().cloned());
        }
    }
    let written = diagnostics.gather(|diagnostics| Ok(staging.commit(inputs, diagnostics)))?;
    let leftovers = host::leftovers(folder, written.iter().chain(inputs));
    if !leftovers.is_empty() {
        let names = some_of(leftovers.iter().map(|path| file_name(path)));
        let note = note!("the folder also holds {names}, from before");
        diagnostics.push(note.help("take care not to print what is out of date"));
    }
    Ok(())
}

/// Replaces whatever has the files' names, unless it is one of the `inputs`.
pub fn files(files: &Memory, inputs: &BTreeSet<PathBuf>) -> Result<()> {
    let mut staging = Staging::default();
    for (path, bytes) in &files.0 {
        staging.add(path, false, |file| file.write_all(bytes))?;
    }
    Diagnostics::default().gather(|it| Ok(staging.commit(inputs, it))).map(drop)
}

/// Never in place of a file that is there.
pub fn new_workbook(folder: &Path, name: &str, bytes: &[u8]) -> Result<PathBuf> {
    let name = name.trim();
    if !is_bare_name(Path::new(name)) || name.contains(['\\', ':']) {
        return Err(error!("\"{}\" cannot be the name of a file", excerpt(name))
            .help("give it a name with no slash or colon"));
    }
    let ending = if has_extension(Path::new(name), &["xlsx"]) { "" } else { ".xlsx" };
    let path = folder.join(format!("{name}{ending}"));
    match File::create_new(&path).and_then(|mut file| file.write_all(bytes)) {
        Ok(()) => Ok(path),
        Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {
            Err(error!("this file already exists")
                .at(&Span::of_path(&path))
                .help("choose another name"))
        }
        Err(cause) => Err(cannot_write(&path, &cause)),
    }
}

/// The PDFs are compressed already.
pub fn zip(proofs: &[Arc<Proof>]) -> io::Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for proof in proofs {
        archive.start_file(&proof.name, options)?;
        archive.write_all(&proof.bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}
