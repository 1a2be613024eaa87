//! When two spellings are one person, and when they may be.

use std::collections::HashMap;

use kicktable_project::text::nearest;

use crate::tables::register::loosely;
use crate::tables::words::{means, plain};

/// A name is compared with so many others at most.
const MOST_COMPARED: usize = 60;

/// The words of a name, without titles or a remark in brackets, in their own order.
pub(super) fn name_words(name: &str) -> Vec<String> {
    let name =
        name.split_once('(').filter(|(before, _)| !before.is_empty()).map_or(name, |(before, _)| before);
    let words = Vec::from_iter(
        name.split(|c: char| !c.is_alphanumeric() && !"'’".contains(c))
            .take(20)
            .map(plain)
            .filter(|word| !word.is_empty()),
    );
    let proper = Vec::from_iter(words.iter().filter(|word| !means(word, "honorific")).cloned());
    if proper.is_empty() { words } else { proper }
}

/// "Dr. Ada Quill" and "QUILL, Ada" share it. With one word only, "Mr" and "Mrs" tell people apart.
pub(in crate::tables) fn person_key(name: &str) -> String {
    let mut words = name_words(name);
    if words.iter().any(|word| word.contains(|c: char| c.is_ascii_digit())) {
        return loosely(name);
    }
    let title =
        name.split([' ', '.']).map(plain).find(|word| ["mr", "mrs", "ms", "miss"].contains(&word.as_str()));
    words.extend(title.filter(|_| words.len() == 1));
    words.sort();
    words.concat()
}

/// Whether one could be short for the other, as with "A. Quill" or "Quill", or a slip for it.
fn are_alike(one: &[String], other: &[String]) -> bool {
    let (short, long) = if one.concat().len() <= other.concat().len() { (one, other) } else { (other, one) };
    let abbreviates = |word: &String| {
        long.iter().any(|full| {
            full == word
                || word.chars().count() == 1 && full.starts_with(word.as_str()) && !short.contains(full)
        })
    };
    let shares_a_word = short.iter().any(|word| word.len() > 2 && long.contains(word));
    let differences = Vec::from_iter(short.iter().zip(long).filter(|(a, b)| a != b));
    let is_slip = match differences[..] {
        [(a, b)] => {
            short.len() == long.len()
                && a.len() > 3
                && a.len() + 1 >= b.len()
                && nearest(&a[..a.floor_char_boundary(7)], [&b[..b.floor_char_boundary(7)]]).is_some()
                && nearest(a, [b.as_str()]).is_some()
        }
        _ => false,
    };
    short == [initials(long)]
        || shares_a_word && short.iter().all(abbreviates)
        || is_slip
        || one.concat() == other.concat()
}

/// Finds the names that are like another.
#[derive(Default)]
pub(super) struct Likeness {
    names: Vec<Vec<String>>,
    /// By the first letters of each of their words.
    by_start: HashMap<String, Vec<usize>>,
}

fn starts(words: &[String]) -> impl Iterator<Item = String> {
    let own = words.iter().filter(|word| word.chars().count() > 1).map(|word| word.chars().take(2).collect());
    own.chain((words.len() > 1).then(|| initials(words).chars().take(2).collect()))
}

fn initials(words: &[String]) -> String {
    words.iter().filter_map(|word| word.chars().next()).collect()
}

impl Likeness {
    /// Names must be added in the order of their positions.
    pub(super) fn add(&mut self, name: &str) {
        let words = name_words(name);
        if !name.contains(|c: char| c.is_ascii_digit()) {
            starts(&words).for_each(|start| self.by_start.entry(start).or_default().push(self.names.len()));
        }
        self.names.push(words);
    }

    pub(super) fn find(&self, name: &str) -> Option<usize> {
        let words = Some(name_words(name)).filter(|_| !name.contains(|c: char| c.is_ascii_digit()))?;
        let near = starts(&words)
            .filter_map(|start| self.by_start.get(&start))
            .flat_map(|all| all.iter().take(MOST_COMPARED));
        near.copied().find(|&position| are_alike(&words, &self.names[position]))
    }
}
