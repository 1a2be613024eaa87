//! Brings in timetables that are no tables: a solution's lines, and the timetable of another project.

use std::collections::HashSet;
use std::fmt::Display;

use kicktable_model::{CourseId, Problem, RoomId, Slot, TeacherId, Term, TimeMap, Timetable};
use kicktable_project::reading::{Names, Quoted, Report, Spot, parse_count};
use kicktable_project::text::{course_tokens, room_tokens};

use super::placing::{Carried, Remark, place};
use super::{Directory, Entry};
use crate::support::{OnUnknown, goes_by_course};
use crate::tables::inquiry::Place;
use crate::tables::register::Register;

pub(crate) struct SolutionLine<'a> {
    pub(crate) spot: Spot,
    pub(crate) course: &'a str,
    pub(crate) room: &'a str,
    /// As they are written, counted from 0.
    pub(crate) day: &'a str,
    pub(crate) period: &'a str,
}

/// Finds a term's courses and rooms, and reports what it lacks.
struct Finder<'a> {
    problem: &'a Problem,
    courses: Names,
    rooms: Names,
    on_unknown: OnUnknown,
    report: &'a mut Report,
}

/// Finds an item by its word in an `.ectt` file or by its full name.
fn lookup<'a>(kind: &'static str, tokens: Vec<String>, full: impl Iterator<Item = &'a String>) -> Names {
    let mut names = Names::new(kind, full.cloned());
    tokens.into_iter().enumerate().for_each(|(position, token)| names.insert(token, position));
    names
}

impl<'a> Finder<'a> {
    fn new(problem: &'a Problem, on_unknown: OnUnknown, report: &'a mut Report) -> Self {
        let term = &problem.term;
        let courses = lookup("course", course_tokens(term), term.courses.iter().map(|one| &one.name));
        let rooms = lookup("room", room_tokens(term), term.rooms.iter().map(|one| &one.name));
        Self { problem, courses, rooms, on_unknown, report }
    }

    /// The competition's validator refuses no line.
    fn lacks<T>(&mut self, spot: Spot, why: impl Display) -> Option<T> {
        match self.on_unknown {
            OnUnknown::Refuse if !goes_by_course(&self.problem.term) => self.report.error(spot, why),
            _ => self.report.skip(spot, why),
        }
        None
    }

    fn course(&mut self, spot: Spot, name: &str) -> Option<CourseId> {
        let found = self.courses.get(name).map(CourseId::new);
        found.or_else(|| {
            let why = self.courses.unknown(name).to_string();
            self.lacks(spot, why)
        })
    }

    /// Nothing if the whole lecture is to be passed over.
    fn room(&mut self, spot: Spot, name: &str) -> Option<Option<RoomId>> {
        let found = self.rooms.get(name).map(RoomId::new);
        let found = found.or_else(|| {
            let why = self.rooms.unknown(name).to_string();
            self.lacks(spot, why)
        });
        (found.is_some() || self.on_unknown == OnUnknown::Skip).then_some(found)
    }

    fn place(mut self, mut entries: Vec<Entry>) -> Carried {
        // Of two at one time, that with a room counts.
        entries.sort_by_cached_key(|entry| entry.room.is_none());
        place(entries, self.problem, &Timetable::default(), |place, remark| match remark {
            Remark::UsedInPart(why) if self.on_unknown == OnUnknown::Skip => {
                self.report.warn(place.spot, format_args!("the row is used, though: {why}"))
            }
            Remark::Skipped(why) | Remark::UsedInPart(why) => _ = self.lacks::<()>(place.spot, why),
            Remark::Warning(words) => self.report.warn(place.spot, words),
        })
    }
}

fn entry<'a>(spot: Spot, course: CourseId, start: Option<Slot>, room: Option<RoomId>) -> Entry<'a> {
    let time = start.map(|start| (start.day, start.period..start.period + 1));
    Entry { courses: vec![course], time, room, ..Entry::at(Place { source: "", sheet: "", spot }) }
}

/// A long lecture has a line for its start, or one for each of its periods.
pub(crate) fn place_lines(
    lines: &[SolutionLine],
    problem: &Problem,
    on_unknown: OnUnknown,
    report: &mut Report,
) -> Carried {
    let mut finder = Finder::new(problem, on_unknown, report);
    let entries = lines.iter().filter_map(|&SolutionLine { spot, course, room, day, period }| {
        let course = finder.course(spot, course)?;
        let index = |text| parse_count(text).ok().and_then(|index| u8::try_from(index).ok());
        let start = index(day).zip(index(period)).map(|(day, period)| Slot { day, period });
        let start = start.filter(|&start| problem.term.week.contains(start)).or_else(|| {
            finder.lacks(spot, format_args!("day {}, period {} is out of range", Quoted(day), Quoted(period)))
        });
        let has_none = start.is_none() || room == "-" && finder.rooms.get(room).is_none();
        Some(entry(spot, course, start, if has_none { None } else { finder.room(spot, room)? }))
    });
    let entries = entries.collect();
    finder.place(entries)
}

/// The timetable of another version of the term. Names, days and clock times say what is the same.
pub(crate) fn carry(
    old: &Term,
    timetable: &Timetable,
    problem: &Problem,
    on_unknown: OnUnknown,
    report: &mut Report,
) -> Carried {
    let (new, directory) = (&*problem.term, Directory::of(&problem.term));
    let (courses, rooms, times) =
        (course_tokens(old), room_tokens(old), TimeMap::between(&old.week, &new.week));
    let mut finder = Finder::new(problem, on_unknown, report);
    follow(&mut finder.courses, old.courses.iter().map(|one| &one.name).zip(courses), &directory.courses);
    follow(&mut finder.rooms, old.rooms.iter().map(|one| &one.name).zip(rooms), &directory.rooms);
    let teaching = HashSet::<_>::from_iter(
        new.lectures.iter().flat_map(|one| one.teachers.iter().map(|&teacher| (one.course, teacher))),
    );
    let weeks = Vec::from_iter(
        timetable.placements().iter().map(|one| old.weeks_of(one.lecture).unwrap_or_default()),
    );
    let entries =
        timetable.placements().iter().enumerate().zip(&weeks).filter_map(|((position, placement), weeks)| {
            let (spot, lecture) = (Spot::Entry("timetable", position), &old[placement.lecture]);
            let course = finder.course(spot, &old[lecture.course].name)?;
            let start = times.get(placement.start()).or_else(|| {
                finder.lacks(spot, format_args!("{} is out of range", old.week.slot_name(placement.start())))
            });
            let room = match placement.room().filter(|_| start.is_some()) {
                Some(room) => finder.room(spot, &old[room].name)?,
                None => None,
            };
            // The competition's formats make a lecture of each period.
            let periods = if goes_by_course(new) { lecture.length } else { 1 };
            let end = |start: Slot| (start.period + periods).min(new.week.periods.len() as u8);
            let teachers = old.teachers_of(placement.lecture).into_iter();
            let teachers =
                teachers.filter_map(|name| directory.teachers.register.exactly(name)).map(TeacherId::new);
            let curricula = old.curricula_of(placement.lecture).into_iter();
            Some(Entry {
                key: (!goes_by_course(old)).then_some(lecture.key),
                tags: lecture.tags.iter().map(|&tag| old[tag].clone()).collect(),
                time: start.map(|start| (start.day, start.period..end(start))),
                teachers: teachers.filter(|&teacher| teaching.contains(&(course, teacher))).collect(),
                curricula: curricula.filter_map(|name| directory.curriculum(name)).collect(),
                weeks,
                length: Some(lecture.length),
                ..entry(spot, course, start, room)
            })
        });
    let entries = entries.collect();
    finder.place(entries)
}

/// Lets each old name stand for the item that has its word, or that is spelt much like it.
fn follow<'a>(names: &mut Names, old: impl Iterator<Item = (&'a String, String)>, alike: &Register) {
    let found = old.filter_map(|(name, token)| Some((name, names.get(&token).or_else(|| alike.find(name))?)));
    Vec::from_iter(found).into_iter().for_each(|(name, position)| names.insert(name.clone(), position));
}
