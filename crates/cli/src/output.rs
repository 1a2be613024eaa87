//! Standard output and standard error, either of which may lose its reader at any time.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use kicktable_project::{Diagnostic, Rejected};

/// Prints `text` as it is. A reader that has left, as `head` or a closed terminal does, is no error.
pub(crate) fn print(text: &str) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe || is_hung_up(&error) => Ok(()),
        result => result,
    }
}

pub(crate) fn print_json(value: &impl serde::Serialize) -> io::Result<()> {
    print(&(serde_json::to_string(value)? + "\n"))
}

/// Writes a line to standard error. Where `eprintln!` would panic, the work goes on unheard.
pub(crate) fn tell(line: impl Display) {
    writeln!(io::stderr(), "{line}").ok();
}

pub(crate) fn warn(warning: impl Display) {
    tell(format_args!("warning: {warning}"));
}

/// A closed terminal gives the same error as a failing disk, so what it came from decides.
#[cfg(unix)]
fn is_hung_up(error: &io::Error) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::FileTypeExt;

    let stdout =
        io::stdout().as_fd().try_clone_to_owned().and_then(|copy| std::fs::File::from(copy).metadata());
    error.raw_os_error() == Some(libc::EIO) && stdout.is_ok_and(|stdout| stdout.file_type().is_char_device())
}

#[cfg(not(unix))]
fn is_hung_up(_: &io::Error) -> bool {
    false
}

pub(crate) fn failure(path: &Path, cause: impl ToString) -> Rejected {
    Diagnostic { place: path.display().to_string(), message: cause.to_string() }.into()
}
