//! The courses that the tables name.

mod weeks;

use std::collections::{HashMap, HashSet};

use kicktable_model::{Course, CourseId, limits};
use kicktable_project::text::is_placeholder;
pub(super) use weeks::{is_weekly, numbers_in, weeks_in, weeks_named};

use super::inquiry::Inquiry;
use super::lists::split;
use super::register::{Register, loosely};
use super::schema::{COURSE, Field, LOAD};
use super::view::{Cell, Record};
use super::words::{is_blank, plain};

pub(super) struct Courses {
    pub(super) register: Register,
    pub(super) courses: Vec<Course>,
    /// By name, code and section.
    positions: HashMap<[String; 3], usize>,
    /// The courses that a code, a name or a subject area stands for, where that may be several.
    families: HashMap<String, Vec<CourseId>>,
    /// The names and codes of other terms' courses, which other tables may mention.
    passed_over: HashSet<String>,
}

/// A row's course: its name, its code and its section.
pub(super) fn course_in(record: Record) -> [String; 3] {
    let has_code = record.view.has(Field::CourseCode)
        || record.view.has(Field::Course) && !record.view.is(super::schema::Table::Courses);
    let code = record.name(&[if has_code { Field::CourseCode } else { Field::Id }]);
    [
        record.name(&[Field::Course]),
        if is_placeholder(&code) { String::new() } else { code },
        record.name(&[Field::Section]),
    ]
}

impl Courses {
    pub(super) fn new() -> Self {
        let register = Register::new("course", "courses", limits::COURSES, loosely);
        let (courses, positions, families, passed_over) = Default::default();
        Self { register, courses, positions, families, passed_over }
    }

    pub(super) fn pass_over(&mut self, record: Record) {
        self.passed_over.extend(course_in(record).iter().take(2).map(|text| plain(text)));
    }

    /// The course of a row that lists one. Several rows may list the same.
    pub(super) fn list(&mut self, record: Record, inquiry: &mut Inquiry) -> Option<CourseId> {
        let (cell, key) = (record.cell(Field::Course), course_in(record));
        let [name, code, section] = &key;
        if name.is_empty() && code.is_empty() && !cell.is_literal() {
            return inquiry.refuse(cell.place, "the course has no name");
        }
        let position = match self.positions.get(&key) {
            Some(&position) => position,
            None => {
                let with_section = |text: &String| {
                    if text.is_empty() || section.is_empty() {
                        text.clone()
                    } else {
                        format!("{text} {section}")
                    }
                };
                let position =
                    self.register.add(cell.place, &with_section(name), &with_section(code), inquiry)?;
                let area = record.name(&[Field::Area]);
                for family in [name, code, &area].into_iter().filter(|text| !text.is_empty()) {
                    self.families.entry(plain(family)).or_default().push(CourseId::new(position));
                }
                self.courses.push(Course::default());
                self.positions.insert(key, position);
                position
            }
        };
        record.cells(Field::Id).iter().for_each(|id| self.register.alias(id.text, position));
        Some(CourseId::new(position))
    }

    /// A row that names a course and gives its load needs no other to list it.
    pub(super) fn add_if_new(&mut self, record: Record, inquiry: &mut Inquiry) {
        let Some(cell) = record
            .said(&[Field::Course])
            .filter(|_| record.said(&LOAD).is_some() && !record.view.has(Field::CourseCode))
        else {
            return;
        };
        if let [(name, found)] = &self.in_cell(cell)[..]
            && found.is_empty()
        {
            self.register.admit(cell.place, name, inquiry);
            self.list(record, inquiry);
        }
    }

    /// Several, if a code has several sections or a name several codes.
    pub(super) fn find(&self, text: &str, is_code: bool) -> Vec<CourseId> {
        let found = if is_code { self.register.find_code(text) } else { self.register.find(text) };
        match found.filter(|_| is_code || !self.register.is_ambiguous(text)) {
            Some(position) => vec![CourseId::new(position)],
            None => self.families.get(&plain(text)).cloned().unwrap_or_default(),
        }
    }

    /// Each name that a cell lists, with its courses.
    pub(super) fn in_cell(&self, cell: Cell) -> Vec<(String, Vec<CourseId>)> {
        let find = |name: &str| self.find(name, cell.field == Field::CourseCode);
        let is_known = |name: &str| {
            self.register.exactly(name).is_some() || !name.contains([';', '|', ',']) && !find(name).is_empty()
        };
        let names =
            if cell.is_literal() { vec![cell.name().into_owned()] } else { split(cell.text, &is_known) };
        names
            .into_iter()
            .map(|name| (find(&name), name))
            .filter(|(found, name)| {
                !found.is_empty() || !is_blank(name) && !self.passed_over.contains(&plain(name))
            })
            .map(|(found, name)| (name, found))
            .collect()
    }

    /// The courses that a row refers to. A name beside a code is that code's.
    pub(super) fn of_row(&self, record: Record, inquiry: &mut Inquiry) -> Vec<CourseId> {
        if let Some(&position) =
            self.positions.get(&course_in(record)).filter(|_| record.said(&[Field::Section]).is_some())
        {
            return vec![CourseId::new(position)];
        }
        let [names, codes] = COURSE.map(|field| record.cells(field));
        let is_known = |&cell: &Cell| self.in_cell(cell).iter().any(|(_, found)| !found.is_empty());
        let mut all = Vec::new();
        for cell in if names.is_empty() || codes.iter().any(is_known) { codes } else { names } {
            for (name, found) in self.in_cell(cell) {
                if found.is_empty() {
                    inquiry.complain(cell.place, self.register.unknown(&name));
                }
                all.extend(found);
            }
        }
        all
    }
}
