//! Names: tidying them, finding them, and guessing which one was meant.

use std::cell::Cell;
use std::collections::HashMap;
use std::fmt;

use crate::problem::Quoted;

/// Bounds the letters compared for suggestions, so that a file full of mistakes is refused quickly.
const SUGGESTION_EFFORT: usize = 20_000_000;

/// `text` as a name: no space at its ends, single spaces inside, and nothing invisible.
pub fn clean_name(text: &str) -> String {
    let invisible = |c: char| matches!(c, '\u{200B}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}');
    let visible = text.replace(invisible, "");
    // Macs may save an accent apart from its letter. The page has the browser join them instead.
    #[cfg(feature = "full")]
    let visible: String = if visible.is_ascii() {
        visible
    } else {
        unicode_normalization::UnicodeNormalization::nfc(&*visible).collect()
    };
    let words = visible.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// `wish`, or else the first of "wish 2", "wish 3"… that is not taken.
pub fn unused_name(wish: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let (mut name, mut number) = (wish.to_owned(), 1);
    while is_taken(&name) {
        number += 1;
        name = format!("{wish} {number}");
    }
    name
}

/// `name` as the part of a file's name before the extension, fit for every system.
pub fn file_stem(name: &str) -> String {
    let words = name.split(|c: char| c.is_whitespace() || c.is_control() || r#"/\:*?"<>|."#.contains(c));
    let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    if stem.is_empty() { "timetable".to_owned() } else { stem[..stem.floor_char_boundary(100)].to_owned() }
}

/// A keyword without its case, spaces and punctuation. Long text is cut short: it is no keyword.
pub(crate) fn fold(text: &str) -> String {
    text.chars().take(400).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether a teacher's name only says that nobody has been chosen.
pub fn is_placeholder(name: &str) -> bool {
    const PLACEHOLDERS: &str = "staff thestaff tba tbd tbc tbn nn none nobody unknown unassigned notassigned \
        vacant vacancy various tobeannounced tobeassigned tobeconfirmed tobedecided tobedetermined";
    let folded = fold(name);
    // "Na" without its stroke is a family name.
    name.trim().chars().all(|c| "-–—?.".contains(c))
        || ["n/a", "#n/a", "n.a."].contains(&name.trim().to_lowercase().as_str())
        || name.trim() == "NA"
        || PLACEHOLDERS.split(' ').any(|placeholder| placeholder == folded)
}

/// The candidate that `text` is most likely a slip for.
pub(crate) fn nearest<'a>(text: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let text = text.to_lowercase();
    let most = (text.chars().count() / 4).clamp(1, 3);
    let alike = candidates.into_iter().filter(|candidate| candidate.len().abs_diff(text.len()) <= 2 * most);
    let scored = alike.map(|candidate| (strsim::osa_distance(&text, &candidate.to_lowercase()), candidate));
    scored.min().filter(|&(distance, _)| distance <= most).map(|(_, candidate)| candidate)
}

/// The names of one kind of item, each with its position.
pub(crate) struct Names {
    kind: &'static str,
    positions: HashMap<String, usize>,
    effort: Cell<usize>,
}

impl Names {
    pub(crate) fn new(kind: &'static str, names: impl IntoIterator<Item = String>) -> Self {
        Self { kind, positions: names.into_iter().zip(0..).collect(), effort: Cell::new(0) }
    }

    pub(crate) fn kind(&self) -> &'static str {
        self.kind
    }

    pub(crate) fn insert(&mut self, name: String, position: usize) {
        self.positions.insert(name, position);
    }

    pub(crate) fn get(&self, name: &str) -> Option<usize> {
        self.positions.get(name).or_else(|| self.positions.get(&clean_name(name))).copied()
    }

    /// The complaint about an unknown name. It looks for a near match only if it is displayed.
    pub(crate) fn unknown(&self, name: &str) -> impl fmt::Display {
        fmt::from_fn(move |f| {
            write!(f, "there is no {} {}", self.kind, Quoted(name))?;
            let effort = name.len().saturating_mul(name.len()).saturating_mul(self.positions.len());
            let spent = self.effort.replace(self.effort.get().saturating_add(effort));
            let affordable = spent < SUGGESTION_EFFORT && effort < 5 * SUGGESTION_EFFORT;
            match affordable.then(|| nearest(name, self.positions.keys().map(String::as_str))).flatten() {
                Some(near) => write!(f, "; did you mean {}?", Quoted(near)),
                None => Ok(()),
            }
        })
    }
}
