//! The names and numbers that are typed into the tables, and the checks on them.

use kicktable_model::{ClockTime, List, Term, limits};
use kicktable_project::limits::NAME_CHARS;
use kicktable_project::text::{clean_name, unused_name};

use crate::ui::format;

/// Why the text in a cell is not taken, as a clause.
#[derive(Debug, thiserror::Error)]
pub(super) enum BadEntry {
    #[error("a name has at most {NAME_CHARS} letters")]
    LongName,
    #[error("enter a whole number from 0 to {}", format::number(f64::from(*.0)))]
    NotACountUpTo(u32),
    #[error("enter a time such as 09:00")]
    NotATime,
    #[error("“{text}” could be {time} or {}; enter one of those", ClockTime(.time.0 + 12 * 60))]
    EitherHalfOfDay { text: String, time: ClockTime },
    #[error("“{0}” would be one teacher whose courses clash; leave the cell empty instead")]
    Placeholder(String),
    #[error("put a semicolon between two teachers; if “{0}” is one, add that name under Teachers first")]
    TwoTeachers(String),
}

pub(super) fn names(term: &Term, list: List) -> Vec<String> {
    list.names(term).into_iter().map(str::to_owned).collect()
}

/// `wish`, with a number if the list has that name already.
pub(super) fn new_name(term: &Term, list: List, wish: &str) -> String {
    let names = list.names(term);
    unused_name(wish, |name| names.contains(&name))
}

/// `text` tidied as every file reader would tidy it.
pub(super) fn label(text: &str) -> Result<String, BadEntry> {
    let label = clean_name(text);
    if label.chars().count() > NAME_CHARS { Err(BadEntry::LongName) } else { Ok(label) }
}

/// The names between separators, each once. One of the `known` stays whole even if it holds a separator.
pub(super) fn labels(text: &str, separators: &[char], known: &[&str]) -> Result<Vec<String>, BadEntry> {
    let (mut labels, mut rest) = (Vec::new(), text.trim_start());
    while !rest.is_empty() {
        let is_next = |name: &&&str| {
            rest.strip_prefix(**name)
                .map(str::trim_start)
                .is_some_and(|after| after.is_empty() || after.starts_with(separators))
        };
        let whole = known
            .iter()
            .filter(|name| name.contains(separators))
            .filter(is_next)
            .map(|name| name.len())
            .max();
        let (part, after) = rest.split_at(whole.or(rest.find(separators)).unwrap_or(rest.len()));
        // A name from a file may have spaces that tidying would take away.
        let label = known
            .iter()
            .find(|name| **name == part)
            .map_or_else(|| label(part), |&name| Ok(name.to_owned()))?;
        if !label.is_empty() && !labels.contains(&label) {
            labels.push(label);
        }
        rest = after.trim_start_matches(|c: char| c.is_whitespace() || separators.contains(&c));
    }
    Ok(labels)
}

pub(super) fn count(text: &str) -> Result<u32, BadEntry> {
    count_up_to(text, limits::COUNT)
}

pub(super) fn count_up_to(text: &str, most: u32) -> Result<u32, BadEntry> {
    let count = text.trim().parse().ok().filter(|&count| count <= most);
    count.ok_or(BadEntry::NotACountUpTo(most))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_name_is_not_cut_at_its_semicolon() {
        let read = |text| labels(text, &[';'], &["Quill; Ada", "Quill"]).unwrap();
        assert_eq!(read("Quill; Ada; Bo Rusk"), ["Quill; Ada", "Bo Rusk"]);
        assert_eq!(read(" Bo Rusk;;Quill; Ada "), ["Bo Rusk", "Quill; Ada"]);
        assert_eq!(read("Quill; Adam; Quill"), ["Quill", "Adam"]);
    }
}
