//! Builds a term, course by course, from items that refer to one another by name. Every format reads through
//! it, so that all of them make the same checks in the same words.

mod import;

use std::collections::HashSet;
use std::rc::Rc;

use kicktable_model::{
    Convention, Course, CourseId, Curriculum, CurriculumId, DailyLoad, Outline, Room, RoomId, Slot, Teacher,
    TeacherId, Term, Week, limits,
};

use crate::limits::NAME_CHARS;
use crate::reading::{Names, Quoted, Report, Spot};
use crate::text::clean_name;

/// What `limits::MEMBERSHIPS` counts. Readers count them first, which is far cheaper than enrolling.
pub const PLACES: &str = "places in curricula";

/// The names of one kind of item, and where each was defined.
pub struct Register {
    pub names: Names,
    spots: Vec<(Rc<str>, Spot)>,
    plural: &'static str,
    limit: usize,
    overflowed: bool,
}

impl Register {
    fn new(kind: &'static str, plural: &'static str, limit: usize) -> Self {
        Self { names: Names::new(kind, []), spots: Vec::new(), plural, limit, overflowed: false }
    }

    /// The tidied name, if it may name one more item.
    fn define(&mut self, report: &mut Report, spot: Spot, name: &str) -> Option<String> {
        if self.overflowed || !report.within(spot, self.plural, self.spots.len() + 1, self.limit) {
            self.overflowed = true;
            return None;
        }
        let (kind, name) = (self.names.kind(), label(report, spot, name));
        if name.is_empty() {
            return report.refuse(spot, format_args!("the {kind} has no name"));
        }
        if let Some(first) = self.names.get(&name) {
            let (name, (source, first)) = (Quoted(&name), &self.spots[first]);
            let first =
                if *source == report.source() { first.to_string() } else { format!("{source}, {first}") };
            return report.refuse(spot, format_args!("duplicate {kind} {name}: it is also at {first}"));
        }
        self.names.insert(name.clone(), self.spots.len());
        self.spots.push((report.source(), spot));
        Some(name)
    }

    fn find(&self, report: &mut Report, spot: Spot, name: &str) -> Option<usize> {
        let found = self.names.get(name);
        if found.is_none() && !self.overflowed {
            report.error(spot, self.names.unknown(name));
        }
        found
    }
}

/// Tidied text that is short enough to be a name.
fn label(report: &mut Report, spot: Spot, text: &str) -> String {
    let label = clean_name(text);
    if label.chars().nth(NAME_CHARS).is_some() {
        report.error(spot, format_args!("{} is too long; the limit is {NAME_CHARS} letters", Quoted(text)));
        return label.chars().take(NAME_CHARS).collect();
    }
    label
}

pub struct Builder<'a> {
    pub report: &'a mut Report,
    /// It has its lectures only once it is finished.
    pub term: Term,
    outlines: Vec<Outline>,
    pub courses: Register,
    pub teachers: Register,
    pub rooms: Register,
    pub curricula: Register,
    members: HashSet<(CurriculumId, CourseId)>,
    lectures: usize,
    /// Rooms that state no capacity.
    unsized_rooms: Vec<usize>,
}

impl<'a> Builder<'a> {
    /// `week` must be within the limits.
    pub fn new(report: &'a mut Report, name: &str, week: Week) -> Self {
        let term = Term::new(label(report, Spot::Whole, name), week, Convention::Competition);
        Self {
            report,
            term,
            courses: Register::new("course", "courses", limits::COURSES),
            teachers: Register::new("teacher", "teachers", limits::TEACHERS),
            rooms: Register::new("room", "rooms", limits::ROOMS),
            curricula: Register::new("curriculum", "curricula", limits::CURRICULA),
            outlines: Vec::new(),
            members: HashSet::new(),
            lectures: 0,
            unsized_rooms: Vec::new(),
        }
    }

    pub fn add_course(&mut self, spot: Spot, course: Course, outline: Outline) -> Option<CourseId> {
        let name = self.courses.define(self.report, spot, &course.name)?;
        if self.lectures <= limits::LECTURES {
            self.lectures = self.lectures.saturating_add(outline.lectures as usize);
            self.report.within(spot, "lectures", self.lectures, limits::LECTURES);
        }
        self.outlines.push(outline);
        self.term.courses.push(Course { name, ..course });
        Some(CourseId::new(self.term.courses.len() - 1))
    }

    pub fn add_teacher(&mut self, spot: Spot, name: &str) -> Option<TeacherId> {
        let name = self.teachers.define(self.report, spot, name)?;
        self.term.teachers.push(Teacher { name, ..Teacher::default() });
        Some(TeacherId::new(self.term.teachers.len() - 1))
    }

    pub fn add_room(&mut self, spot: Spot, name: &str, seats: u32, building: &str) {
        if let Some(name) = self.rooms.define(self.report, spot, name) {
            let building = Some(label(self.report, spot, building)).filter(|name| !name.is_empty());
            self.term.rooms.push(Room { name, seats, building, ..Room::default() });
        }
    }

    pub fn add_curriculum(&mut self, spot: Spot, name: &str) -> Option<CurriculumId> {
        let name = self.curricula.define(self.report, spot, name)?;
        self.term.curricula.push(Curriculum { name, ..Curriculum::default() });
        Some(CurriculumId::new(self.term.curricula.len() - 1))
    }

    /// Puts a course in a curriculum, and says whether it was new there.
    pub fn enrol(&mut self, spot: Spot, curriculum: CurriculumId, course: CourseId) -> bool {
        if self.members.len() > limits::MEMBERSHIPS {
            return true;
        }
        let new = self.members.insert((curriculum, course));
        if new && self.report.within(spot, PLACES, self.members.len(), limits::MEMBERSHIPS) {
            self.term.curricula[curriculum.index()].listing.push(course);
        }
        new
    }

    pub fn enrol_named(&mut self, spot: Spot, curriculum: Option<CurriculumId>, name: &str) {
        if let (Some(course), Some(curriculum)) = (self.course(spot, name), curriculum)
            && !self.enrol(spot, curriculum, course)
        {
            self.report.warn(spot, format_args!("{} is listed twice and counts once", Quoted(name)));
        }
    }

    pub fn mark_unsuitable(&mut self, spot: Spot, course: Option<CourseId>, room: &str) {
        if let (Some(room), Some(course)) = (self.room(spot, room), course) {
            self.term.courses[course.index()].unsuitable_rooms.push(room);
        }
    }

    pub fn set_daily_load(&mut self, spot: Spot, min: u32, max: u32) {
        if min > max {
            self.report.error(spot, format_args!("the daily minimum of {min} is above the maximum of {max}"));
        }
        self.term.daily_load = Some(DailyLoad { min, max });
    }

    pub fn course(&mut self, spot: Spot, name: &str) -> Option<CourseId> {
        self.courses.find(self.report, spot, name).map(CourseId::new)
    }

    pub fn teacher(&mut self, spot: Spot, name: &str) -> Option<TeacherId> {
        self.teachers.find(self.report, spot, name).map(TeacherId::new)
    }

    pub fn room(&mut self, spot: Spot, name: &str) -> Option<RoomId> {
        self.rooms.find(self.report, spot, name).map(RoomId::new)
    }

    /// The slot at a day and a period that are counted from 0.
    pub fn slot(&mut self, spot: Spot, day: u32, period: u32) -> Option<Slot> {
        let week = &self.term.week;
        let mut check = |what: &str, value: u32, count: usize| {
            if (value as usize) < count {
                return Some(value as u8);
            }
            let last = count - 1;
            self.report
                .refuse(spot, format_args!("{what} {value} is out of range: {what}s go from 0 to {last}"))
        };
        let (day, period) = (check("day", day, week.days.len()), check("period", period, week.periods.len()));
        Some(Slot { day: day?, period: period? })
    }

    pub fn finish(mut self) -> Option<Term> {
        (!self.report.has_errors()).then_some(())?;
        for course in &mut self.term.courses {
            course.unsuitable_rooms.sort();
            course.unsuitable_rooms.dedup();
        }
        match self.term.spell_out(&self.outlines).and_then(|()| self.term.validate()) {
            Ok(()) => Some(self.term),
            Err(invalid) => self.report.refuse(Spot::Whole, invalid),
        }
    }
}

impl AsMut<Report> for Builder<'_> {
    fn as_mut(&mut self) -> &mut Report {
        self.report
    }
}

/// The tidied names of the days, which must differ.
pub fn day_names<'a>(report: &mut Report, days: impl Iterator<Item = (Spot, &'a str)>) -> Vec<String> {
    let mut register = Register::new("day", "days", limits::DAYS);
    days.map(|(spot, day)| register.define(report, spot, day).unwrap_or_default()).collect()
}

/// Whether a week of this size can be used; an error if not.
pub fn check_week(report: &mut Report, days: (Spot, usize), periods: (Spot, usize)) -> bool {
    let mut check = |(spot, count), what: &str, limit| {
        if count == 0 {
            report.error(spot, format_args!("the week has no {what}"));
        }
        report.within(spot, what, count, limit) && count > 0
    };
    check(days, "days", limits::DAYS) & check(periods, "periods a day", limits::PERIODS_PER_DAY)
}
