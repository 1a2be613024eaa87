//! Writes the README, the changelog and docs/ as pages of the site: `kicktable-manual FOLDER`, from the
//! root of the repository. Trunk runs it.

mod layout;
mod links;
mod markdown;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs, io};

const STYLES: [&str; 3] = ["web/styles/tokens.css", "web/styles/base.css", "web/styles/manual.css"];

fn main() -> ExitCode {
    let Some(folder) = env::args_os().nth(1) else {
        eprintln!("usage: kicktable-manual FOLDER");
        return ExitCode::from(2);
    };
    match write_manual(Path::new(&folder)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: cannot write the manual: {error}");
            ExitCode::FAILURE
        }
    }
}

fn write_manual(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder).map_err(at(folder))?;
    let contents = markdown::contents(&read("README.md")?);
    for source in sources()? {
        let Some(name) = links::published_name(&source) else { continue };
        let target = folder.join(&name);
        if name.ends_with(".html") {
            let article = markdown::article(&source, &read(&source)?);
            fs::write(&target, layout::page(&name, &article, &contents).into_string())
                .map_err(at(&target))?;
        } else {
            fs::copy(&source, &target).map_err(at(&source))?;
        }
    }
    let styles = STYLES.into_iter().map(read).collect::<io::Result<String>>()?;
    fs::write(folder.join("manual.css"), styles).map_err(at(folder))?;
    fs::write(folder.join("icon.svg"), read("web/static/icon.svg")?).map_err(at(folder))
}

fn sources() -> io::Result<Vec<PathBuf>> {
    let mut sources = Vec::from(["README.md", "CHANGELOG.md", "LICENSE"].map(PathBuf::from));
    for entry in fs::read_dir("docs").map_err(at("docs"))? {
        sources.push(entry?.path());
    }
    Ok(sources)
}

fn read(path: impl AsRef<Path>) -> io::Result<String> {
    fs::read_to_string(&path).map_err(at(&path))
}

/// Adds the place to an error.
fn at(path: impl AsRef<Path>) -> impl FnOnce(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.as_ref().display()))
}
