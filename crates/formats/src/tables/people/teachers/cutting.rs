//! Where one name ends and the next begins in a cell of teachers.

use std::collections::HashSet;

use kicktable_project::reading::Quoted;
use kicktable_project::text::is_placeholder;

use super::Teachers;
use crate::tables::inquiry::{Guess, Inquiry};
use crate::tables::lists::{Item, items, joined};
use crate::tables::people::spelling::{name_words, person_key};
use crate::tables::view::Cell;
use crate::tables::words::{means, split_words};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cutting {
    /// Each comma is judged by itself.
    AsItSeems,
    AtCommas,
    NotAtCommas,
    Never,
}

impl Teachers {
    fn is_known(&self, name: &str) -> bool {
        self.register.find(name).is_some_and(|position| position < self.listed)
            || !name.contains(['+', '/', '&', ';', '|', '\n'])
                && self.alone.contains(&person_key(name))
                && joined(name).len() == 1
    }

    /// Whether "A, B" are two people, if that can be told.
    fn are_two(&self, first: &str, second: &str) -> Option<bool> {
        let is_whole = |piece: &str| {
            let has_title = split_words(piece).first().is_some_and(|word| means(word, "honorific"))
                && piece.contains([' ', '.']);
            has_title
                || piece.contains(|c: char| c.is_ascii_digit())
                || name_words(piece).iter().filter(|word| word.chars().count() > 1).count() > 1
        };
        let is_initials =
            |piece: &str| piece.len() < 5 && piece.len() > 1 && piece.chars().all(|c| c.is_ascii_uppercase());
        let is_initial = name_words(second).iter().all(|word| word.chars().count() == 1)
            && name_words(first).concat().len() > 2;
        if is_initial && !is_placeholder(second) || self.is_known(&format!("{first} {second}")) {
            Some(false)
        } else {
            (self.is_known(first)
                || self.is_known(second)
                || is_placeholder(second)
                || is_whole(first) && is_whole(second)
                || is_initials(first) && is_initials(second))
            .then_some(true)
        }
    }

    fn cutting(&mut self, cell: Cell, inquiry: &mut Inquiry) -> Option<Cutting> {
        let subject = cell.subject();
        if let Some(&cutting) = self.cuttings.get(&subject) {
            return Some(cutting);
        }
        let samples = HashSet::<&str>::from_iter(
            cell.column
                .iter()
                .flat_map(|column| column.samples.iter().copied())
                .filter(|text| !is_placeholder(text)),
        );
        let pairs = samples
            .iter()
            .filter_map(|text| text.split([';', '|', '/', '&']).next()?.split_once(','))
            .map(|(first, second)| (first.trim(), second.trim()));
        let doubtful = Vec::from_iter(
            pairs.filter(|(first, second)| !second.contains(',') && self.are_two(first, second).is_none()),
        );
        let pieces = HashSet::<&str>::from_iter(doubtful.iter().flat_map(|&(first, second)| [first, second]));
        let changes_side =
            doubtful.iter().any(|(first, _)| doubtful.iter().any(|(_, second)| first == second));
        let guess = match doubtful.len() {
            _ if changes_side && doubtful.len() < 20 => Guess::None,
            count if count > 3 && 3 * count > 2 * samples.len() => Guess::Quiet(Cutting::NotAtCommas),
            count if pieces.len() < 2 * count => Guess::None,
            _ => Guess::Quiet(Cutting::AsItSeems),
        };
        let offers = [
            (Cutting::AsItSeems, "auto", "Commas part whole names; “Quill, Ada” is one person"),
            (Cutting::AtCommas, "commas", "Every comma parts two people"),
            (Cutting::NotAtCommas, "semicolons", "A comma is a part of a name"),
            (Cutting::Never, "none", "Each cell is one person"),
        ];
        let text = format_args!(
            "How are the teachers in {} separated, as in {}?",
            Quoted(cell.header()),
            Quoted(cell.text)
        );
        let cutting = inquiry.choose(cell.place, ("list", &subject), text, &offers, guess)?;
        self.cuttings.insert(subject, cutting);
        Some(cutting)
    }

    fn cut_at_commas(&self, text: &str, cutting: Cutting) -> Vec<String> {
        let pieces = Vec::from_iter(
            text.split(',').map(str::trim).filter(|piece| !piece.is_empty() && !means(piece, "honorific")),
        );
        let (mut people, mut rest) = (Vec::new(), &pieces[..]);
        while let [first, after @ ..] = rest {
            let is_one = after.first().is_some_and(|second| match cutting {
                Cutting::AtCommas => false,
                Cutting::AsItSeems if pieces.len() > 2 => self.are_two(first, second) == Some(false),
                Cutting::AsItSeems => self.are_two(first, second) != Some(true),
                _ => true,
            });
            people.push(rest[..=usize::from(is_one)].join(", "));
            rest = &after[usize::from(is_one)..];
        }
        people
    }

    /// The people in a cell.
    pub(in crate::tables) fn cut(&mut self, cell: Cell, inquiry: &mut Inquiry) -> Vec<Item> {
        let is_listed = |name: &str| {
            self.register
                .exactly(name)
                .or(self.register.by_code(name).filter(|_| !name.contains([',', ';'])))
                .is_some_and(|at| at < self.listed)
        };
        let mut pieces = items(cell.text, false, &is_listed);
        if let [only] = &pieces[..]
            && !only.is_literal
            && !is_listed(&only.name)
        {
            // A dash or a space parts names that also stand alone.
            let others = [" - ", " "].map(|mark| Vec::from_iter(only.name.split(mark)));
            let are_people = |names: &&Vec<&str>| {
                names.len() > 1
                    && names.iter().all(|name| {
                        self.is_known(name) && (name.contains(' ') || !name.contains(char::is_lowercase))
                    })
            };
            if let Some(names) = others.iter().find(are_people) {
                pieces =
                    names.iter().map(|&name| Item { name: name.to_owned(), is_literal: false }).collect();
            }
        }
        let is_plain = |item: &Item| {
            item.is_literal
                || is_listed(&item.name)
                || !item.name.contains(',') && joined(&item.name).len() < 2
                || is_placeholder(&item.name)
        };
        let plain = Vec::from_iter(pieces.iter().map(is_plain));
        if matches!(plain[..], [] | [true]) || cell.view.is_ours() && !plain.contains(&false) {
            return pieces;
        }
        let cutting = self.cutting(cell, inquiry).unwrap_or(Cutting::AsItSeems);
        if cutting == Cutting::Never {
            return vec![Item { name: cell.text.to_owned(), is_literal: false }];
        }
        let further = |(item, is_plain): (Item, bool)| match is_plain {
            true => vec![item],
            false => joined(&item.name)
                .iter()
                .flat_map(|piece| self.cut_at_commas(piece, cutting))
                .map(|name| Item { name, is_literal: false })
                .collect(),
        };
        pieces.into_iter().zip(plain).flat_map(further).collect()
    }
}
