//! Reads the tables of teachers, rooms, courses and curricula.

use std::collections::{HashMap, HashSet};

use kicktable_model::{Course, CourseId, CurriculumId, TeacherId};
use kicktable_project::Field;
use kicktable_project::reading::{Builder, Quoted, Report, Spot};
use kicktable_project::text::{clean_name, is_placeholder};

use super::lists::split;
use super::view::{Record, View};

/// Teachers and curricula come to exist by being mentioned, so another case or spacing would make
/// a second one unnoticed. This finds the first spelling.
#[derive(Default)]
struct Spellings {
    first: HashMap<String, String>,
    told: HashSet<String>,
}

impl Spellings {
    fn settle(&mut self, report: &mut Report, spot: Spot, name: &str) -> String {
        let name = clean_name(name);
        let first = self.first.entry(name.to_lowercase().replace(' ', "")).or_insert_with(|| name.clone());
        if *first != name && self.told.insert(name.clone()) {
            report.warn(spot, format_args!("{} is read as {}", Quoted(&name), Quoted(first)));
        }
        first.clone()
    }

    fn learn(&mut self, name: &str) {
        self.settle(&mut Report::default(), Spot::Whole, name);
    }
}

pub(super) struct Items<'a> {
    pub(super) builder: Builder<'a>,
    teachers: Spellings,
    curricula: Spellings,
    placeholders: HashSet<String>,
    /// Whether a table of their own lists them, so that a new name is probably a slip.
    lists_teachers: bool,
    lists_curricula: bool,
}

impl<'a> Items<'a> {
    pub(super) fn new(builder: Builder<'a>) -> Self {
        let (teachers, curricula, placeholders) = Default::default();
        Self { builder, teachers, curricula, placeholders, lists_teachers: false, lists_curricula: false }
    }

    pub(super) fn read_teachers(&mut self, view: &View) {
        for record in view.records(self.builder.report) {
            let (spot, name) = record.cell(Field::Teacher);
            if !is_placeholder(name) && self.builder.add_teacher(spot, name).is_some() {
                self.teachers.learn(name);
                self.lists_teachers = true;
            }
        }
    }

    pub(super) fn read_rooms(&mut self, view: &View) {
        for record in view.records_without_total(Field::Room, Field::Seats, self.builder.report) {
            let (spot, name) = record.cell(Field::Room);
            self.builder.add_room_from_text(
                spot,
                name,
                record.cell(Field::Seats),
                record.cell(Field::Building).1,
            );
        }
    }

    pub(super) fn read_courses(&mut self, view: &View) {
        let records = view.records_without_total(Field::Course, Field::Lectures, self.builder.report);
        if !view.has(Field::Students) {
            self.builder
                .report
                .warn(Spot::Whole, "there is no column “Students”, so any room is large enough");
        }
        for record in records {
            let (spot, name) = record.cell(Field::Course);
            let report = &mut *self.builder.report;
            let (students_spot, students) = record.cell(Field::Students);
            if students.is_empty() && view.has(Field::Students) {
                report.warn(
                    students_spot,
                    format_args!("{} has no number of students, so any room is large enough", Quoted(name)),
                );
            }
            let mut count = |field: Field, default: Option<u32>| {
                let (spot, text) = record.cell(field);
                default
                    .filter(|_| text.is_empty())
                    .or_else(|| report.count(spot, field.label(), text))
                    .unwrap_or(0)
            };
            let lectures = count(Field::Lectures, None);
            let (double_spot, double) = record.cell(Field::DoubleLectures);
            let course = Course {
                name: name.to_owned(),
                lectures,
                min_days: count(Field::MinDays, Some(lectures.min(1))),
                students: count(Field::Students, Some(0)),
                double_lectures: report.flag(double_spot, Field::DoubleLectures.label(), double),
                teacher: self.teacher(record.cell(Field::Teacher)),
                ..Course::default()
            };
            let course = self.builder.add_course(spot, course);
            self.mark_unsuitable(course, record);
            let (spot, list) = record.cell(Field::Curricula);
            let is_none = |name: &str| ["-", "–", "—", "none", "n/a"].contains(&name.to_lowercase().as_str());
            for name in split(list, |name| self.builder.curricula.names.get(name).is_some()) {
                if !is_none(&name)
                    && let (Some(curriculum), Some(course)) = (self.curriculum(spot, &name), course)
                {
                    self.builder.enrol(spot, curriculum, course);
                }
            }
        }
    }

    /// The teacher of this name, however it is spelt, if there is one.
    pub(super) fn known_teacher(&mut self, spot: Spot, name: &str) -> Option<TeacherId> {
        let exact = self.builder.teachers.names.get(name);
        let found = exact.or_else(|| {
            self.builder.teachers.names.get(&self.teachers.settle(self.builder.report, spot, name))
        });
        found.map(TeacherId::new)
    }

    fn teacher(&mut self, (spot, name): (Spot, &str)) -> Option<TeacherId> {
        if is_placeholder(name) {
            if !name.is_empty() && self.placeholders.insert(name.to_lowercase()) {
                let message = format_args!(
                    "{} is taken as a placeholder: its courses have no teacher and do not clash",
                    Quoted(name)
                );
                self.builder.report.warn(spot, message);
            }
            return None;
        }
        self.known_teacher(spot, name).or_else(|| {
            let Builder { report, teachers, .. } = &mut self.builder;
            if self.lists_teachers {
                report
                    .warn(spot, format_args!("added as a new teacher, as {}", teachers.names.unknown(name)));
            } else if name.contains([';', '&', '/', '\n']) {
                report.warn(
                    spot,
                    format_args!("{} is read as one teacher: a course has only one", Quoted(name)),
                );
            }
            self.builder.add_teacher(spot, name)
        })
    }

    fn curriculum(&mut self, spot: Spot, name: &str) -> Option<CurriculumId> {
        let Builder { report, curricula, .. } = &mut self.builder;
        let found = curricula
            .names
            .get(name)
            .or_else(|| curricula.names.get(&self.curricula.settle(report, spot, name)));
        if found.is_none() && self.lists_curricula {
            report
                .warn(spot, format_args!("added as a new curriculum, as {}", curricula.names.unknown(name)));
        }
        found.map(CurriculumId::new).or_else(|| self.builder.add_curriculum(spot, name))
    }

    /// A curriculum may take several rows.
    pub(super) fn name_curricula(&mut self, view: &View) {
        for record in view.records(self.builder.report) {
            let (spot, name) = record.cell(Field::Curriculum);
            if self.builder.curricula.names.get(name).is_none()
                && self.builder.add_curriculum(spot, name).is_some()
            {
                if self.curricula.settle(&mut Report::default(), spot, name) != clean_name(name) {
                    let message = format_args!(
                        "{} is a curriculum of its own, though another differs from it only in case or spacing",
                        Quoted(name)
                    );
                    self.builder.report.warn(spot, message);
                }
                self.lists_curricula = true;
            }
        }
    }

    pub(super) fn fill_curricula(&mut self, view: &View) {
        for record in view.records(self.builder.report) {
            let curriculum =
                self.builder.curricula.names.get(record.cell(Field::Curriculum).1).map(CurriculumId::new);
            let (spot, list) = record.cell(Field::Courses);
            for name in split(list, |name| self.builder.courses.names.get(name).is_some()) {
                if let (Some(course), Some(curriculum)) = (self.builder.course(spot, &name), curriculum) {
                    self.builder.enrol(spot, curriculum, course);
                }
            }
        }
    }

    pub(super) fn read_unsuitable_rooms(&mut self, view: &View) {
        for record in view.records(self.builder.report) {
            let (spot, name) = record.cell(Field::Course);
            let course = self.builder.course(spot, name);
            self.mark_unsuitable(course, record);
        }
    }

    fn mark_unsuitable(&mut self, course: Option<CourseId>, record: Record) {
        let (spot, list) = record.cell(Field::UnsuitableRooms);
        for room in split(list, |name| self.builder.rooms.names.get(name).is_some()) {
            self.builder.mark_unsuitable(spot, course, &room);
        }
    }
}
