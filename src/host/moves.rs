//! Moving files into place, all or none. On Windows a file cannot move while a viewer has it open,
//! nor for the moment that a virus scanner or a sync program spends on it.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, Instant};

use super::temporary::Temporary;
use crate::base::{file_name, folder_of};

/// Windows' codes for a file that another program holds open, has locked or has mapped.
const WINDOWS_FILE_IN_USE: [i32; 3] = [32, 33, 1224];
/// A rename gives this one for a file in use, too.
const WINDOWS_ACCESS_DENIED: i32 = 5;

const RETRY_AFTER: Duration = Duration::from_millis(20);
/// Longer than a scanner takes, and short enough to wait for word that a viewer is in the way.
const PATIENCE: Duration = Duration::from_secs(3);

pub fn is_in_use(cause: &io::Error) -> bool {
    cause.kind() == ErrorKind::ResourceBusy
        || windows_code(cause).is_some_and(|code| WINDOWS_FILE_IN_USE.contains(&code))
}

fn windows_code(cause: &io::Error) -> Option<i32> {
    cause.raw_os_error().filter(|_| cfg!(windows))
}

/// The time until which a file that is in use is tried again.
pub struct Deadline(Instant);

impl Deadline {
    pub fn soon() -> Self {
        Self(Instant::now() + PATIENCE)
    }

    pub fn retry(&self, mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
        let may_pass = |cause: &io::Error| {
            is_in_use(cause) || windows_code(cause) == Some(WINDOWS_ACCESS_DENIED)
        };
        loop {
            match attempt() {
                Err(cause) if may_pass(&cause) && Instant::now() < self.0 => sleep(RETRY_AFTER),
                result => return result,
            }
        }
    }
}

/// Changes nothing, and fails where a move to `target` would.
pub fn check_replaceable(target: &Path) -> io::Result<()> {
    match fs::metadata(target) {
        Ok(found) if found.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(found) if found.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        Ok(_) => open_to_replace(target).map(drop),
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(()),
        Err(cause) => Err(cause),
    }
}

fn open_to_replace(target: &Path) -> io::Result<File> {
    let mut options = File::options();
    options.write(true);
    // A rename needs the right to delete, which even a viewer that allows writing may withhold.
    #[cfg(windows)]
    {
        const GENERIC_WRITE: u32 = 0x4000_0000;
        const DELETE: u32 = 0x0001_0000;
        std::os::windows::fs::OpenOptionsExt::access_mode(&mut options, GENERIC_WRITE | DELETE);
    }
    options.open(target)
}

/// A move that is made, with what it takes to undo it.
pub enum FileMove {
    Created(PathBuf),
    Replaced { target: PathBuf, earlier: Temporary },
    Renamed { from: PathBuf, to: PathBuf },
}

impl FileMove {
    /// Puts a new file at `target`, which is at no moment without a whole file.
    pub fn replace(new: &Temporary, target: PathBuf) -> io::Result<Self> {
        // A memory stick's file system has no links.
        let keep = |path: &Path| {
            let kept = fs::hard_link(&target, path).or_else(|_| fs::copy(&target, path).map(drop));
            // Half a copy would keep a full disk full.
            kept.inspect_err(|_| _ = fs::remove_file(path))
        };
        let earlier = target.exists().then(|| Temporary::new(folder_of(&target), keep));
        let earlier = earlier.transpose()?;
        rename(new.path(), &target)?;
        Ok(match earlier {
            Some(((), earlier)) => Self::Replaced { target, earlier },
            None => Self::Created(target),
        })
    }

    pub fn rename(from: PathBuf, to: PathBuf) -> io::Result<Self> {
        rename(&from, &to).map(|()| Self::Renamed { from, to })
    }

    pub fn undo(&self) -> io::Result<()> {
        match self {
            Self::Created(target) => Deadline::soon().retry(|| fs::remove_file(target)),
            Self::Replaced { target, earlier } => rename(earlier.path(), target),
            Self::Renamed { from, to } => rename(to, from),
        }
    }

    /// Where it cannot be undone, gives the file that it replaced a name that outlasts the run.
    pub fn rescue(&self) -> Option<PathBuf> {
        let Self::Replaced { target, earlier } = self else { return None };
        let name = file_name(target);
        let numbered = |number: u32| target.with_file_name(format!("earlier-{number}-{name}"));
        let to = (1..).map(numbered).find(|path| !path.exists())?;
        rename(earlier.path(), &to).is_ok().then_some(to)
    }
}

/// Unlike `TempPath::persist`, the standard library takes paths of over 260 characters on Windows.
fn rename(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir_all(folder_of(to))?;
    Deadline::soon().retry(|| fs::rename(from, to))
}
