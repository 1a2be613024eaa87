//! Finds the name of a group or a room for which another may be a slip or a short form.
//! Names that differ in a number, a letter or a short code are different.

use std::collections::HashMap;
use std::hash::BuildHasher;

use super::register::loosely;
use super::words::{Words, plain, split_words};

/// A longer name is compared by the order of its words only.
const LONGEST_BYTES: usize = 80;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Form {
    Whole,
    /// With one letter left open, which meets the same form of another name.
    Blurred,
    /// With two letters swapped, or a letter or a word left out. It meets only a whole name, as "Bio" is short for much.
    Short,
    Reordered,
}

#[derive(Default)]
pub(super) struct Resemblance {
    /// By the hash of a form, since a name has dozens.
    first: HashMap<u64, usize>,
}

impl Resemblance {
    pub(super) fn of<'a>(names: impl Iterator<Item = &'a str>) -> Self {
        let mut all = Self::default();
        names.enumerate().for_each(|(position, name)| all.add(name, position));
        all
    }

    pub(super) fn add(&mut self, name: &str, position: usize) {
        for form in forms(name) {
            self.first.entry(self.first.hasher().hash_one(form)).or_insert(position);
        }
    }

    pub(super) fn find(&self, name: &str) -> Option<usize> {
        forms(name).into_iter().find_map(|(form, key)| {
            let other = match form {
                Form::Whole => Form::Short,
                Form::Short => Form::Whole,
                same => same,
            };
            self.first.get(&self.first.hasher().hash_one((other, key))).copied()
        })
    }
}

fn forms(name: &str) -> Vec<(Form, String)> {
    let words = split_words(name);
    let spelt = |word: &&str| if Words::of(word).is_only("year") { "y".to_owned() } else { plain(word) };
    let mut sorted = Vec::from_iter(words.iter().map(spelt));
    sorted.sort();
    let numbers = loosely(&name.replace(char::is_alphabetic, " "));
    let mut forms =
        vec![(Form::Whole, loosely(name)), (Form::Reordered, format!("{} {numbers}", sorted.join(" ")))];
    if name.len() > LONGEST_BYTES {
        return forms;
    }
    for word in words {
        let with = |other: &str| loosely(&name.replacen(word, other, 1));
        let letters = Vec::from_iter(word.chars());
        if Words::of(word).is_only("room aula building group section class") {
            forms.push((Form::Short, with(" ")));
        }
        if letters.len() > if word.contains(char::is_lowercase) { 3 } else { 5 } {
            for at in 0..letters.len() {
                let changed = |change: &dyn Fn(&mut Vec<char>)| {
                    let mut other = letters.clone();
                    change(&mut other);
                    with(&String::from_iter(other))
                };
                forms.push((Form::Blurred, changed(&|word| word[at] = '*')));
                forms.push((Form::Short, changed(&|word| _ = word.remove(at))));
                forms.extend(
                    (at > 0 && letters[at - 1] != letters[at])
                        .then(|| (Form::Short, changed(&|word| word.swap(at - 1, at)))),
                );
                forms.extend(matches!(at, 3 | 4).then(|| (Form::Short, changed(&|word| word.truncate(at)))));
            }
        }
    }
    // A spreadsheet makes 1.1 of 1.10.
    if name.contains('.') && name.ends_with('0') {
        forms.push((Form::Short, loosely(name.trim_end_matches('0'))));
    }
    forms.retain(|(_, key)| !key.is_empty());
    forms
}
