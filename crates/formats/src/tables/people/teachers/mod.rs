//! The teachers that tables list or mention.

mod cutting;

use std::collections::{HashMap, HashSet};

use cutting::Cutting;
use kicktable_model::{TeacherId, limits};
use kicktable_project::reading::Quoted;
use kicktable_project::text::{clean_name, is_placeholder};

use super::spelling::{Likeness, name_words, person_key};
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::lists::{Item, items, joined};
use crate::tables::register::Register;
use crate::tables::schema::{Field, Table};
use crate::tables::view::{Cell, Record, View};
use crate::tables::words::is_blank;

pub(in crate::tables) struct Teachers {
    pub(in crate::tables) register: Register,
    likeness: Likeness,
    /// How many a table of their own lists. A name that it lacks is probably a slip.
    listed: usize,
    /// The keys of those who stand alone in some cell.
    alone: HashSet<String>,
    /// What each spelling came to.
    settled: HashMap<String, Option<TeacherId>>,
    cuttings: HashMap<String, Cutting>,
}

impl Teachers {
    pub(in crate::tables) fn register() -> Register {
        Register::new("teacher", "teachers", limits::TEACHERS, person_key)
    }

    /// For a term that has all its teachers.
    pub(in crate::tables) fn of(register: Register) -> Self {
        let (mut likeness, alone, settled, cuttings): (Likeness, _, _, _) = Default::default();
        (0..register.len()).for_each(|position| likeness.add(register.name(position)));
        Self { listed: register.len(), register, likeness, alone, settled, cuttings }
    }

    /// Also gives each row of the tables of teachers with whom it is about.
    pub(in crate::tables) fn read<'a>(
        views: &'a [View<'a>],
        inquiry: &mut Inquiry,
    ) -> (Self, Vec<(Record<'a>, TeacherId)>) {
        let (mut teachers, mut rows) = (Self::of(Self::register()), Vec::new());
        let mut tables = Vec::from_iter(views.iter().filter(|view| view.is(Table::Teachers)));
        tables.sort_by_key(|view| {
            !(view.has(Field::Teacher) && view.has_any(&[Field::TeacherCode, Field::Id]))
        });
        for record in tables.into_iter().flat_map(View::records) {
            rows.extend(teachers.list(record, inquiry).map(|id| (record, id)));
        }
        teachers.listed = teachers.register.len();
        let cells = views.iter().flat_map(View::records).flat_map(Record::filled);
        for text in HashSet::<&str>::from_iter(
            cells
                .filter(|cell| matches!(cell.field, Field::Teacher | Field::Candidates))
                .map(|cell| cell.text),
        ) {
            let pieces = items(text, false, &|_| false).into_iter().flat_map(|item| joined(&item.name));
            teachers
                .alone
                .extend(pieces.filter(|piece| !piece.contains(',')).map(|piece| person_key(&piece)));
        }
        (teachers, rows)
    }

    fn list(&mut self, record: Record, inquiry: &mut Inquiry) -> Option<TeacherId> {
        let (cell, name) = (record.cell(Field::Teacher), record.name(&[Field::FirstName, Field::Teacher]));
        let codes =
            Vec::from_iter([Field::Id, Field::TeacherCode].into_iter().flat_map(|field| record.cells(field)));
        let code = codes.first().map_or("", |cell| cell.text);
        if is_placeholder(&name) && !cell.is_literal() && (!name.is_empty() || code.is_empty()) {
            self.settled.insert(code.to_owned(), None);
            return None;
        }
        // A teacher may take a row for each course or each day.
        let is_repeat = |&twin: &usize| {
            (code.is_empty() || self.register.code(twin) == code)
                && (name.is_empty() || self.register.name(twin) == name)
        };
        let repeated = self
            .register
            .by_code(code)
            .or(self.register.exactly(&name))
            .filter(is_repeat)
            .filter(|_| !cell.is_literal());
        let same = inquiry.given("same", &name).and_then(|other| self.register.find(other));
        let spelt = self.register.find(&name).filter(|_| code.is_empty() && !record.view.is_ours());
        let position =
            match repeated.or(same).or_else(|| self.confirm(cell.place, &name, spelt?, true, inquiry)) {
                Some(position) => position,
                None => {
                    let position = self.register.define(cell.place, &name, code, inquiry)?;
                    self.likeness.add(self.register.name(position));
                    position
                }
            };
        codes.iter().for_each(|cell| self.register.alias(cell.text, position));
        Some(TeacherId::new(position))
    }

    /// Gives `other` if it is the person that `name` means.
    fn confirm(
        &self,
        place: Place,
        name: &str,
        other: usize,
        is_likely: bool,
        inquiry: &mut Inquiry,
    ) -> Option<usize> {
        let known = self.register.name(other);
        let offers = [(true, known, "Yes, one person"), (false, "another", "No, two people")];
        let text = format_args!("Is {} the teacher {}?", Quoted(name), Quoted(known));
        let answer = inquiry.choose(
            place,
            ("same", name),
            text,
            &offers,
            if is_likely { Guess::Told(true) } else { Guess::None },
        );
        (answer != Some(false)).then_some(other)
    }

    /// The teacher of this name or code, however it is spelt. Nothing is added.
    pub(in crate::tables) fn known(
        &mut self,
        place: Place,
        name: &str,
        is_code: bool,
        inquiry: &mut Inquiry,
    ) -> Option<TeacherId> {
        let exact = if is_code { self.register.by_code(name) } else { None };
        if let Some(position) = exact.or(self.register.exactly(name)).or(self.register.by_code(name)) {
            if exact.is_none() && self.register.is_ambiguous(name) {
                inquiry.complain(
                    place,
                    format_args!("several teachers are called {}; give a code", Quoted(name)),
                );
            }
            return Some(TeacherId::new(position));
        }
        let name = clean_name(name);
        let found = match inquiry.given("same", &name).and_then(|other| self.register.exactly(other)) {
            Some(other) => self.confirm(place, &name, other, true, inquiry),
            None => match self.register.find(&name) {
                Some(other) => self.confirm(place, &name, other, true, inquiry),
                None => self.confirm(place, &name, self.likeness.find(&name)?, false, inquiry),
            },
        };
        found.map(TeacherId::new)
    }

    fn person(
        &mut self,
        cell: Cell,
        Item { name, is_literal }: Item,
        inquiry: &mut Inquiry,
    ) -> Option<TeacherId> {
        let is_listed = |&position: &usize| {
            is_literal
                || position < self.listed
                    && cell.field != Field::TeacherCode
                    && !self.register.is_ambiguous(&name)
        };
        if let Some(position) = self.register.exactly(&name).filter(is_listed) {
            return Some(TeacherId::new(position));
        }
        let is_code = cell.field == Field::TeacherCode;
        if let Some(&found) =
            self.settled.get(&name).filter(|_| !is_code || self.register.by_code(&name).is_none())
        {
            return found;
        }
        let found = if is_placeholder(&name)
            || is_blank(&name)
            || name_words(&name).iter().all(|word| is_placeholder(word) && word.len() > 2)
        {
            let message = format_args!(
                "{} is taken as a placeholder: its courses have no teacher and do not clash",
                Quoted(&name)
            );
            inquiry.warn(cell.place, message);
            None
        } else {
            self.known(cell.place, &name, is_code, inquiry).or_else(|| self.add(cell.place, &name, inquiry))
        };
        self.settled.insert(name, found);
        found
    }

    fn add(&mut self, place: Place, name: &str, inquiry: &mut Inquiry) -> Option<TeacherId> {
        // The user may say that this is somebody who is yet to come.
        let name =
            clean_name(inquiry.given("same", name).filter(|other| *other != "another").unwrap_or(name));
        if self.listed > 0 {
            self.register.admit(place, &name, inquiry);
        }
        let position = self.register.add(place, &name, "", inquiry)?;
        self.likeness.add(&name);
        Some(TeacherId::new(position))
    }

    /// Those in the cells of a field, each once.
    pub(in crate::tables) fn in_cells(&mut self, cells: &[Cell], inquiry: &mut Inquiry) -> Vec<TeacherId> {
        let mut found = Vec::new();
        for &cell in cells {
            for item in self.cut(cell, inquiry) {
                found.extend(self.person(cell, item, inquiry).filter(|id| !found.contains(id)));
            }
        }
        found
    }

    /// Those who teach in a row. A name beside a code is that code's.
    pub(in crate::tables) fn of_row(&mut self, record: Record, inquiry: &mut Inquiry) -> Vec<TeacherId> {
        let (codes, names) = (record.cells(Field::TeacherCode), record.cells(Field::Teacher));
        let name = record.name(&[Field::FirstName, Field::Teacher]);
        if let ([code], 0..=1) = (&codes[..], names.len())
            && !name.is_empty()
            && !is_placeholder(&name)
            && self.register.find_code(code.text).is_none()
            && [code.text, &name]
                .iter()
                .all(|text| items(text, false, &|_| false).len() == 1 && joined(text).len() == 1)
            && !code.text.contains(',')
        {
            let listed =
                self.register.find(&name).filter(|&position| self.register.code(position).is_empty());
            let position = listed.or_else(|| {
                self.register.add(code.place, &name, code.text, inquiry).inspect(|_| self.likeness.add(&name))
            });
            position.into_iter().for_each(|position| self.register.alias(code.text, position));
        }
        let are_codes_known = |cell: &Cell| {
            items(cell.text, true, &|_| false)
                .iter()
                .any(|item| self.register.find_code(&item.name).is_some())
        };
        match record.said(&[Field::FirstName]) {
            _ if !codes.is_empty() && (name.is_empty() || codes.iter().all(are_codes_known)) => {
                self.in_cells(&codes, inquiry)
            }
            Some(cell) => Vec::from_iter(self.person(cell, Item { name, is_literal: false }, inquiry)),
            None => self.in_cells(&names, inquiry),
        }
    }
}
