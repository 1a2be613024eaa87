//! Finds what a file refers to. Names are exact, since those from FET may differ by a space.

use std::collections::{HashMap, HashSet};

use kicktable_model::{CourseId, CurriculumId, LectureId, RoomId, Slot, TagId, TeacherId, Times, limits};

use super::schema::{self, File};
use crate::file::entries;
use crate::reading::{Names, Quoted, Report, Spot};

pub(super) struct Index<'a> {
    pub(super) report: &'a mut Report,
    /// Where the item in hand is.
    pub(super) spot: Spot,
    days: usize,
    periods: usize,
    tags: Names,
    teachers: Names,
    rooms: Names,
    curricula: Names,
    courses: Names,
    lectures: HashMap<u32, LectureId>,
}

impl<'a> Index<'a> {
    pub(super) fn new(file: &File, report: &'a mut Report) -> Option<Self> {
        report.within(Spot::Whole, "days", file.days.len(), limits::DAYS).then_some(())?;
        report
            .within(Spot::Whole, "periods a day", file.periods.len(), limits::PERIODS_PER_DAY)
            .then_some(())?;
        let mut define = |kind, list, names: Vec<&String>| {
            let mut known = Names::new(kind, []);
            for (position, name) in names.into_iter().enumerate() {
                if known.exactly(name).is_some() {
                    report.error(
                        Spot::Entry(list, position),
                        format_args!("duplicate {kind} {}", Quoted(name)),
                    );
                }
                known.insert(name.clone(), position);
            }
            known
        };
        define("day", "days", file.days.iter().collect());
        let tags = define("tag", "tags", file.tags.iter().collect());
        let teachers = define("teacher", "teachers", file.teachers.iter().map(|one| &one.name).collect());
        let rooms = define("room", "rooms", file.rooms.iter().map(|one| &one.name).collect());
        let curricula =
            define("curriculum", "curricula", file.curricula.iter().map(|one| &one.name).collect());
        let courses = define("course", "courses", file.courses.iter().map(|one| &one.name).collect());
        let mut lectures = HashMap::new();
        for ((spot, lecture), position) in entries("lectures", &file.lectures).zip(0..) {
            if lectures.insert(lecture.id, LectureId(position)).is_some() {
                report.error(spot, format_args!("there is another lecture with the id {}", lecture.id));
            }
        }
        let (days, periods) = (file.days.len(), file.periods.len());
        Some(Self {
            report,
            spot: Spot::Whole,
            days,
            periods,
            tags,
            teachers,
            rooms,
            curricula,
            courses,
            lectures,
        })
    }

    pub(super) fn refuse<T>(&mut self, message: impl std::fmt::Display) -> Option<T> {
        self.report.refuse(self.spot, message)
    }

    pub(super) fn lecture(&mut self, id: u32) -> Option<LectureId> {
        self.lectures
            .get(&id)
            .copied()
            .or_else(|| self.refuse(format_args!("there is no lecture with the id {id}")))
    }

    pub(super) fn slot(&mut self, day: u32, period: u32) -> Option<Slot> {
        if (day as usize) < self.days && (period as usize) < self.periods {
            return Some(Slot { day: day as u8, period: period as u8 });
        }
        self.refuse(format_args!("day {day}, period {period} is outside the week; both count from 0"))
    }

    pub(super) fn times(&mut self, times: &schema::Times) -> Times {
        times.iter().filter_map(|&(day, period)| self.slot(day, period)).collect()
    }

    /// Co-teachers keep their order, in which hand-outs name them.
    pub(super) fn teachers(&mut self, names: &[String]) -> Vec<TeacherId> {
        let mut seen = HashSet::new();
        names.iter().filter_map(|name| self.teacher(name)).filter(|&id| seen.insert(id)).collect()
    }

    /// All that `find` finds, each once.
    pub(super) fn all<T: Ord>(&mut self, names: &[String], find: fn(&mut Self, &str) -> Option<T>) -> Vec<T> {
        let mut found: Vec<_> = names.iter().filter_map(|name| find(self, name)).collect();
        found.sort();
        found.dedup();
        found
    }
}

macro_rules! finders {
    ($($finder:ident in $names:ident -> $id:ident,)*) => {
        impl Index<'_> {$(
            pub(super) fn $finder(&mut self, name: &str) -> Option<$id> {
                let found = self.$names.exactly(name).map(|position| $id(position as u32));
                found.or_else(|| self.report.refuse(self.spot, self.$names.unknown(name)))
            }
        )*}
    };
}

finders! {
    tag in tags -> TagId,
    teacher in teachers -> TeacherId,
    room in rooms -> RoomId,
    curriculum in curricula -> CurriculumId,
    course in courses -> CourseId,
}
