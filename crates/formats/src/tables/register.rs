//! The teachers, curricula, rooms or courses, found by their names, their codes or another spelling.

use std::collections::HashMap;
use std::fmt::Display;

use kicktable_project::limits::NAME_CHARS;
use kicktable_project::reading::{Names, Quoted};
use kicktable_project::text::{clean_name, unused_name};

use super::inquiry::{Guess, Inquiry, Place};
use super::words::plain;

/// "Y1", "Year 1" and "1st year" are one name.
const YEAR_WORDS: [&str; 6] = ["yr", "year", "styear", "ndyear", "rdyear", "thyear"];

/// What spellings of one name share. "C++" is not "C", and "1.11" is not "11.1".
pub(super) fn loosely(name: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let digits = name.trim_matches(|c| !is_digit(c));
    if (1..3).contains(&digits.len())
        && digits.chars().all(is_digit)
        && YEAR_WORDS.contains(&plain(&name.replace(is_digit, "")).as_str())
    {
        return format!("y{digits}");
    }
    let mut key = String::new();
    for piece in name.split_inclusive(|c: char| !c.is_alphanumeric()).take(NAME_CHARS) {
        if key.ends_with(|c: char| c.is_ascii_digit()) && piece.starts_with(|c: char| c.is_ascii_digit()) {
            key.push('.');
        }
        key += &plain(piece);
        key.extend(piece.chars().last().filter(|mark| "+#*".contains(*mark)));
    }
    key
}

pub(super) struct Register {
    kind: &'static str,
    plural: &'static str,
    limit: usize,
    key_of: fn(&str) -> String,
    /// Each one's name, and its code if it has one.
    items: Vec<(String, String)>,
    /// Where each was first seen, as words.
    places: Vec<String>,
    names: Names,
    codes: HashMap<String, usize>,
    /// Nothing where several share a key.
    keys: HashMap<String, Option<usize>>,
    is_full: bool,
}

impl Register {
    pub(super) fn new(
        kind: &'static str,
        plural: &'static str,
        limit: usize,
        key_of: fn(&str) -> String,
    ) -> Self {
        let (items, places, codes, keys) = Default::default();
        Self {
            kind,
            plural,
            limit,
            key_of,
            items,
            places,
            names: Names::new(kind, []),
            codes,
            keys,
            is_full: false,
        }
    }

    pub(super) fn with<'a>(self, names: impl Iterator<Item = &'a String>) -> Self {
        self.with_codes(names.map(|name| (name.clone(), String::new())))
    }

    pub(super) fn with_codes(mut self, items: impl Iterator<Item = (String, String)>) -> Self {
        for (name, code) in items {
            self.push(&name, &code, String::new());
        }
        self
    }

    /// Each code and id, with the position of its item.
    pub(super) fn aliases(&self) -> impl Iterator<Item = (&String, usize)> {
        self.codes.iter().map(|(code, &position)| (code, position))
    }

    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    pub(super) fn name(&self, position: usize) -> &str {
        &self.items[position].0
    }

    pub(super) fn code(&self, position: usize) -> &str {
        &self.items[position].1
    }

    fn push(&mut self, name: &str, code: &str, place: String) -> usize {
        let position = self.items.len();
        self.items.push((name.to_owned(), code.to_owned()));
        self.places.push(place);
        if self.names.exactly(name).is_none() {
            self.names.insert(name.to_owned(), position);
        }
        self.keys.entry((self.key_of)(name)).and_modify(|found| *found = None).or_insert(Some(position));
        self.alias(code, position);
        position
    }

    /// Lets a code or an id stand for an item, unless it stands for another.
    pub(super) fn alias(&mut self, code: &str, position: usize) {
        // An empty key, as that of "-" is, would be found by every empty cell.
        let key = loosely(code);
        if !key.is_empty() {
            self.codes.entry(key).or_insert(position);
        }
    }

    /// Adds one, whether or not another has its name. It goes by its code if it has no name.
    pub(super) fn add(
        &mut self,
        place: Place,
        name: &str,
        code: &str,
        inquiry: &mut Inquiry,
    ) -> Option<usize> {
        let name = if name.is_empty() { code } else { name };
        if self.is_full || inquiry.within(place, self.plural, self.items.len() + 1, self.limit).is_none() {
            self.is_full = true;
            return None;
        } else if name.chars().nth(NAME_CHARS).is_some() {
            return inquiry.refuse(
                place,
                format_args!("{} is too long; the limit is {NAME_CHARS} letters", Quoted(name)),
            );
        }
        Some(self.push(name, code, place.spot.within(place.source)))
    }

    /// Adds one that a table lists. Only its code may tell it from another.
    pub(super) fn define(
        &mut self,
        place: Place,
        name: &str,
        code: &str,
        inquiry: &mut Inquiry,
    ) -> Option<usize> {
        let twin = if code.is_empty() {
            self.names.exactly(name)
        } else {
            self.by_code(code).filter(|&twin| self.code(twin) == code)
        };
        if let Some(twin) = twin {
            let (kind, first) = (self.kind, &self.places[twin]);
            let first =
                first.strip_prefix(place.source).map_or(&**first, |spot| spot.trim_start_matches([',', ' ']));
            let name = Quoted(if code.is_empty() { name } else { code });
            return inquiry.unreadable(place, format_args!("duplicate {kind} {name}: it is also at {first}"));
        }
        self.add(place, name, code, inquiry)
    }

    /// Tells of a name that is added though the table of its kind lacks it.
    pub(super) fn admit(&self, place: Place, name: &str, inquiry: &mut Inquiry) {
        let (kind, plural) = (self.kind, self.plural);
        inquiry.warn(place, format_args!("added as a new {kind}, as {}", self.unknown(name)));
        let text = format_args!(
            "The table of {plural} lacks some that are named elsewhere, such as {}. Are those others than it lists?",
            Quoted(name)
        );
        inquiry.choose(place, ("new", plural), text, &[((), "yes", "Yes, add them")], Guess::Risky(()));
    }

    pub(super) fn exactly(&self, name: &str) -> Option<usize> {
        self.names.get(name)
    }

    pub(super) fn by_code(&self, code: &str) -> Option<usize> {
        self.codes.get(&loosely(code)).copied()
    }

    /// Whether several have this name, so that only a code can tell which is meant.
    pub(super) fn is_ambiguous(&self, name: &str) -> bool {
        self.keys.get(&(self.key_of)(name)) == Some(&None)
            && self.exactly(name).is_none_or(|first| !self.code(first).is_empty())
    }

    pub(super) fn find(&self, text: &str) -> Option<usize> {
        let loose =
            || self.keys.get(&Some((self.key_of)(text)).filter(|key| !key.is_empty())?).copied().flatten();
        self.exactly(text).or_else(|| self.by_code(text)).or_else(loose)
    }

    /// As [`Self::find`], for a cell that should hold a code.
    pub(super) fn find_code(&self, text: &str) -> Option<usize> {
        self.by_code(text).or_else(|| self.find(text))
    }

    pub(super) fn unknown(&self, name: &str) -> impl Display {
        self.names.unknown(name)
    }

    /// The names in the term. Those that several share get their codes.
    pub(super) fn final_names(&self) -> Vec<String> {
        let mut counts = HashMap::<&str, usize>::new();
        self.items.iter().for_each(|(name, _)| *counts.entry(name).or_default() += 1);
        let mut taken: std::collections::HashSet<String> =
            counts.iter().filter(|(_, count)| **count == 1).map(|(name, _)| (*name).to_owned()).collect();
        let distinct = |((name, code), position): (&(String, String), usize)| {
            if counts[name.as_str()] == 1 {
                return name.clone();
            }
            let stem = &name[..name.floor_char_boundary(NAME_CHARS / 2)];
            let wish = if code.is_empty() || code == name {
                stem.to_owned()
            } else {
                clean_name(&format!("{stem} ({})", &code[..code.floor_char_boundary(NAME_CHARS / 4)]))
            };
            let wish = if taken.contains(&wish) { format!("{wish} {position}") } else { wish };
            let name = unused_name(&wish, |name| taken.contains(name));
            taken.insert(name.clone());
            name
        };
        self.items.iter().zip(1..).map(distinct).collect()
    }
}
