//! Where the files of the repository, and the links between them, end up on the site.

use std::path::{Component, Path, PathBuf};

/// The name of a file in the manual's one folder, if it is a part of the manual.
pub(crate) fn published_name(source: &Path) -> Option<String> {
    let name = source.file_name()?.to_str()?;
    match (source.parent()?.to_str()?, name.rsplit_once('.')) {
        ("", Some(("README", "md"))) => Some("index.html".into()),
        ("", Some(("CHANGELOG", "md"))) => Some("changelog.html".into()),
        ("", None) if name == "LICENSE" => Some("licence.txt".into()),
        ("docs", Some((stem, "md"))) => Some(format!("{stem}.html")),
        ("docs", Some((_, "png" | "svg"))) => Some(name.into()),
        _ => None,
    }
}

/// What a link in the file `from` becomes. A link to the source code leads nowhere on the site.
pub(crate) fn address(from: &Path, link: &str) -> Option<String> {
    if link.starts_with('#') || link.contains("://") {
        return Some(link.into());
    }
    let (file, anchor) = link.split_at(link.find('#').unwrap_or(link.len()));
    let mut target = PathBuf::from(from.parent()?);
    for part in Path::new(file).components() {
        match part {
            Component::ParentDir => drop(target.pop()),
            Component::CurDir => {}
            part => target.push(part),
        }
    }
    match published_name(&target) {
        Some(name) => Some(name + anchor),
        None if target.exists() => None,
        // It stays broken, for the test of the links to find.
        None => Some(link.into()),
    }
}

/// The anchor that GitHub gives a heading, so that one link works in both places.
pub(crate) fn anchor(heading: &str) -> String {
    let is_kept = |letter: &char| letter.is_alphanumeric() || " -_".contains(*letter);
    String::from_iter(heading.to_lowercase().chars().filter(is_kept)).replace(' ', "-")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_lead_to_the_published_pages() {
        for (from, link, expected) in [
            ("README.md", "docs/files.md#limits", "files.html#limits"),
            ("docs/page.md", "solve.png", "solve.png"),
            ("docs/page.md", "../CHANGELOG.md", "changelog.html"),
            ("docs/page.md", "../README.md#limits", "index.html#limits"),
            ("docs/page.md", "https://trunkrs.dev/a.md", "https://trunkrs.dev/a.md"),
        ] {
            assert_eq!(address(Path::new(from), link).as_deref(), Some(expected));
        }
        assert_eq!(address(Path::new("docs/page.md"), "../src/main.rs"), None);
    }

    #[test]
    fn an_anchor_drops_punctuation() {
        assert_eq!(anchor("An afternoon's assignment: repeat"), "an-afternoons-assignment-repeat");
    }
}
