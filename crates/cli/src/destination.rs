//! Output files, which are neither created nor changed until their new content is whole.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::interrupt;

const MOST_LINKS: usize = 40;

pub(crate) enum Destination {
    /// An ordinary file, there or yet to be made, at the end of any symbolic links.
    File(PathBuf),
    /// A pipe, a device or an inherited descriptor. It is opened only once, since closing a pipe
    /// would send its reader away.
    Stream(Box<dyn Write>),
}

impl Destination {
    /// Fails now, not after the work, if nothing can be written at `path`.
    pub(crate) fn prepare(path: &Path) -> io::Result<Self> {
        let target = follow_links(path);
        let append = || File::options().append(true).open(path);
        if is_descriptor(&target) {
            // Opened anew, a redirected stream would write over what is printed to it.
            return Ok(Self::Stream(match target.file_name().and_then(|name| name.to_str()) {
                Some("1") => Box::new(io::stdout()),
                Some("2") => Box::new(io::stderr()),
                _ => Box::new(append()?),
            }));
        }
        let names_a_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        match append() {
            Ok(file) if file.metadata().is_ok_and(|found| found.is_file()) => Ok(Self::File(target)),
            Ok(stream) => Ok(Self::Stream(Box::new(stream))),
            Err(error) if error.kind() == ErrorKind::NotFound && !names_a_folder => {
                tempfile::tempfile_in(folder_of(&target)).map(|_| Self::File(target))
            }
            Err(error) => Err(error),
        }
    }

    /// From here on a signal no longer ends the command at once, which would leave a draft or half a file.
    pub(crate) fn write(self, bytes: &[u8]) -> io::Result<()> {
        match self {
            Self::Stream(mut stream) => stream.write_all(bytes).and_then(|()| stream.flush()),
            Self::File(path) => match interrupt::catch().and_then(|()| replace(&path, bytes)) {
                // A file may be open to writing though it cannot be replaced.
                Err(error) if forbids_replacing(&error) && path.exists() => overwrite(&path, bytes),
                result => result,
            },
        }
    }
}

/// Writes a file that must not exist yet.
pub(crate) fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = draft_beside(path)?;
    fill(draft.as_file(), bytes)?;
    draft.persist_noclobber(path)?;
    Ok(())
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = draft_beside(path)?;
    // Before the content goes in, which may be private.
    let is_like_the_old = match fs::metadata(path) {
        Ok(old) => take_after(draft.as_file(), &old).is_ok() && !has_other_names(&old),
        Err(_) => true,
    };
    if !is_like_the_old {
        return overwrite(path, bytes);
    }
    fill(draft.as_file(), bytes)?;
    draft.persist(path)?;
    Ok(())
}

fn forbids_replacing(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem | ErrorKind::ResourceBusy
    )
}

/// The last resort. The file is never empty, and the new tail goes first, so that a full disk
/// leaves the old content as it was.
fn overwrite(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut end = File::options().append(true).open(path)?;
    let start = File::options().write(true).open(path)?;
    let old_length = start.metadata()?.len();
    let (head, tail) = bytes.split_at(old_length.min(bytes.len() as u64) as usize);
    if let Err(error) = end.write_all(tail) {
        return start.set_len(old_length).and(Err(error));
    }
    fill(&start, head)?;
    start.set_len(bytes.len() as u64)
}

fn fill(mut file: &File, bytes: &[u8]) -> io::Result<()> {
    file.write_all(bytes)?;
    file.sync_all()
}

/// A hidden file that is deleted unless it is kept. It is on the same file system as `path`, so a
/// rename can put it there in one step.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    // Made like any new file, and not private as temporary files are.
    tempfile::Builder::new().prefix(".kicktable-").make_in(folder_of(path), |draft| File::create_new(draft))
}

fn take_after(draft: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        fchown(draft, Some(old.uid()), Some(old.gid()))?;
    }
    draft.set_permissions(old.permissions())
}

#[cfg(unix)]
fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
fn has_other_names(_: &Metadata) -> bool {
    false
}

/// Unlike `fs::canonicalize`, this also reaches a file that is not there yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) if !is_descriptor(&path) => path = folder_of(&path).join(target),
            _ => break,
        }
    }
    path
}

/// Whether it is such as `/dev/fd/1`, to which `/dev/stdout` leads.
fn is_descriptor(path: &Path) -> bool {
    let descriptors = fs::canonicalize("/dev/fd");
    descriptors
        .is_ok_and(|descriptors| fs::canonicalize(folder_of(path)).is_ok_and(|folder| folder == descriptors))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
