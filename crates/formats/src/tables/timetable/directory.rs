//! Finds a term's courses, people and rooms by what a timetable calls them.

use std::cell::OnceCell;
use std::collections::HashMap;

use kicktable_model::{CourseId, CurriculumId, TeacherId, Term};
use kicktable_project::reading::Quoted;

use crate::tables::courses::{Courses, course_in};
use crate::tables::draft::Draft;
use crate::tables::inquiry::{Guess, Inquiry, Place};
use crate::tables::listing::room_names;
use crate::tables::people::{Groups, Teachers};
use crate::tables::register::{Register, loosely};
use crate::tables::resemblance::Resemblance;
use crate::tables::rooms::{Rooms, is_same_room};
use crate::tables::schema::Field;
use crate::tables::terms::Terms;
use crate::tables::time::Plan;
use crate::tables::view::Record;
use crate::tables::words::plain;

/// Of a name, so many words are searched for that of a room.
const MOST_WORDS: usize = 8;

pub(in crate::tables) struct Directory {
    pub(super) plan: Plan,
    pub(super) terms: Terms,
    pub(super) courses: Register,
    /// The courses that share a name, and are told apart by a code in brackets.
    namesakes: HashMap<String, Vec<CourseId>>,
    pub(super) teachers: Teachers,
    /// A grid often gives no more of a teacher than the last word of the name.
    pub(super) surnames: HashMap<String, Vec<TeacherId>>,
    pub(super) rooms: Register,
    pub(super) curricula: Register,
    /// Whether the term was made of this very timetable, whose groups it therefore has, under whatever names.
    pub(super) is_derived: bool,
    /// Of the rooms, and of the curricula. Few timetables need it.
    resemblance: OnceCell<[Resemblance; 2]>,
}

impl Directory {
    pub(in crate::tables) fn of(term: &Term) -> Self {
        let mut courses = Courses::new().register.with(term.courses.iter().map(|one| &one.name));
        let mut namesakes = HashMap::<_, Vec<_>>::new();
        for (position, course) in term.courses.iter().enumerate() {
            if let Some((name, code)) = course.name.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("))
            {
                namesakes.entry(loosely(name)).or_default().push(CourseId::new(position));
                courses.alias(code, position);
            }
        }
        let mut rooms = Rooms::register().with(term.rooms.iter().map(|one| &one.name));
        for (position, room) in term.rooms.iter().enumerate() {
            room.building
                .iter()
                .for_each(|building| rooms.alias(&format!("{building} {}", room.name), position));
        }
        let mut surnames = HashMap::<_, Vec<_>>::new();
        for (position, teacher) in term.teachers.iter().enumerate() {
            let last = teacher
                .name
                .split(',')
                .next()
                .and_then(|name| name.rsplit(' ').next())
                .filter(|word| word.len() > 2 && word.starts_with(char::is_uppercase));
            last.into_iter()
                .for_each(|word| surnames.entry(plain(word)).or_default().push(TeacherId::new(position)));
        }
        Self {
            is_derived: false,
            resemblance: OnceCell::new(),
            surnames,
            plan: Plan::of(term.week.clone()),
            terms: Terms::all(),
            courses,
            namesakes,
            teachers: Teachers::of(Teachers::register().with(term.teachers.iter().map(|one| &one.name))),
            rooms,
            curricula: Groups::register().with(term.curricula.iter().map(|one| &one.name)),
        }
    }

    /// A term keeps no codes, so they serve only in a timetable that is read with its tables.
    pub(in crate::tables) fn with_codes_of(
        mut self,
        draft: Draft,
        curriculum: &dyn Fn(usize) -> usize,
    ) -> Self {
        draft.courses.register.aliases().for_each(|(code, at)| self.courses.alias(code, at));
        draft.teachers.register.aliases().for_each(|(code, at)| self.teachers.register.alias(code, at));
        draft.rooms.register.aliases().for_each(|(code, at)| self.rooms.alias(code, at));
        draft.groups.register.aliases().for_each(|(code, at)| self.curricula.alias(code, curriculum(at)));
        Self { plan: draft.plan, terms: draft.terms, ..self }
    }

    pub(super) fn courses_called(&self, name: &str) -> Vec<CourseId> {
        let found = self.courses.find(name).map(|position| vec![CourseId::new(position)]);
        found.or_else(|| self.namesakes.get(&loosely(name)).cloned()).unwrap_or_default()
    }

    pub(super) fn courses_of(&self, record: Record) -> Vec<CourseId> {
        let [name, code, section] = course_in(record);
        if let Some(exact) = self
            .courses
            .exactly(record.cell(Field::Course).text)
            .filter(|_| code.is_empty() && section.is_empty())
        {
            return vec![CourseId::new(exact)];
        }
        let (untagged, full) = (
            name.rsplit_once(" (").map_or("", |(name, _)| name),
            format!("{name} {section} ({code} {section})"),
        );
        let ways = [
            full.replace("  ", " ").replace(" )", ")"),
            format!("{code} {section}"),
            format!("{name} {section}"),
            code,
            name.clone(),
            untagged.to_owned(),
        ];
        let is_said = |way: &&String| !way.trim().is_empty() && way.trim() != section;
        ways.iter()
            .filter(is_said)
            .map(|way| self.courses_called(way))
            .find(|found| !found.is_empty())
            .unwrap_or_default()
    }

    /// For how many of its room and its teacher the row gives a name that the term lacks. None if it has either.
    pub(super) fn unknowns_in(&self, record: Record) -> usize {
        let room = room_names(record).map(|names| names.iter().any(|name| self.rooms.find(name).is_some()));
        let teacher = Some(record.name(&[Field::FirstName, Field::Teacher])).filter(|name| !name.is_empty());
        let teacher = teacher.map(|name| self.teachers.register.find(&name).is_some());
        if [room, teacher].contains(&Some(true)) { 0 } else { [room, teacher].into_iter().flatten().count() }
    }

    fn resemblance(&self) -> &[Resemblance; 2] {
        self.resemblance.get_or_init(|| {
            [&self.rooms, &self.curricula].map(|all| Resemblance::of((0..all.len()).map(|at| all.name(at))))
        })
    }

    /// The room that an unknown name resembles, unless the user says that it is another.
    pub(super) fn room_like(&self, place: Place, name: &str, inquiry: &mut Inquiry) -> Option<usize> {
        // "Physics 1.10" or "Main Hall (ground floor)".
        let words =
            Vec::from_iter(name.split([' ', '(', ')']).filter(|word| !word.is_empty()).take(MOST_WORDS));
        let ends = (1..words.len())
            .flat_map(|at| [&words[..words.len() - at], &words[at..]])
            .map(|part| part.join(" "));
        let alike = self.resemblance()[0]
            .find(name)
            .or_else(|| ends.filter(|part| part.len() > 2).find_map(|part| self.rooms.find(&part)));
        if alike.is_none() {
            let text = format_args!(
                "{} names rooms that this term lacks, such as {}. Are those other rooms?",
                Quoted(place.sheet),
                Quoted(name)
            );
            inquiry.choose(
                place,
                ("others", place.sheet),
                text,
                &[((), "yes", "Yes, none of ours")],
                Guess::Risky(()),
            );
        }
        alike.filter(|&alike| is_same_room(place, name, self.rooms.name(alike), inquiry))
    }

    pub(super) fn curriculum_like(&self, name: &str) -> Option<CurriculumId> {
        self.resemblance()[1].find(name).map(CurriculumId::new)
    }

    pub(super) fn curriculum(&self, name: &str) -> Option<CurriculumId> {
        self.curricula.find(name).map(CurriculumId::new)
    }
}
