//! Checks a revision, and gives an instance its shape back where that loses nothing.

use kicktable_model::{Constraint, CourseId, Earlier, Instance, TeacherId, Weight};

use super::Revision;
use crate::benchmark::{is_asked_for, one_at_a_time};
use crate::{Booking, Brief, Data, LectureId, Schedule, Term, Weeks};

/// The weights that data takes on when it first asks for one of the benchmark costs.
const HEEDED: [(Constraint, Weight); 4] = [
    (Constraint::MinWorkingDays, Weight::Soft(5)),
    (Constraint::RoomSuitability, Weight::Hard),
    (Constraint::DoubleLectures, Weight::Soft(5)),
    (Constraint::StudentLoad, Weight::Soft(2)),
];

pub struct Revised {
    pub brief: Brief,
    pub timetable: Option<Schedule>,
    /// How many lectures have lost their room and been given another.
    pub rehoused: usize,
}

impl Revision {
    /// The error names the item and the cause. Pins that can no longer hold are lifted.
    pub fn finish(mut self) -> Result<Revised, String> {
        let Some(earlier) = self.earlier_instance().cloned() else { return self.into_real() };
        if let Some(mut instance) = self.term.with_uniform_buildings().as_instance_of_courses() {
            keep_idle_courses(&earlier, &mut instance);
            instance.validate().map_err(|invalid| invalid.to_string())?;
            // A benchmark that is changed becomes the user's own data.
            instance.is_benchmark = true;
            instance.is_benchmark = instance == *earlier;
            return Ok(self.into_instance(instance));
        }
        let term = &self.term;
        let is_unguarded = |&course: &CourseId| {
            let own = term.lectures_of(course);
            let has_teacher = |&id: &LectureId| self.weights.teachers_clash && !term[id].teachers.is_empty();
            own.len() > 1 && own.iter().any(|id| term[*id].curricula.is_empty() && !has_teacher(id))
        };
        let courses = (0..term.courses.len()).map(CourseId::new);
        let guards = Vec::from_iter(
            courses.filter(is_unguarded).map(one_at_a_time).filter(|guard| !term.rules.contains(guard)),
        );
        self.term.rules.splice(..0, guards);
        self.into_real()
    }

    fn into_real(mut self) -> Result<Revised, String> {
        self.term.validate()?;
        // As a project holds them, so that a reload gives back the very same term.
        let in_term = u64::MAX >> (64 - self.term.weeks);
        for lecture in &mut self.term.lectures {
            lecture.weeks.0 &= if lecture.weeks == Weeks::ALL { u64::MAX } else { in_term };
            lecture.curricula.sort();
            lecture.tags.sort();
        }
        self.term.curricula.iter_mut().for_each(|curriculum| curriculum.parts.sort());
        for (constraint, weight) in HEEDED {
            let is_new = is_asked_for(&self.term, constraint) && !is_asked_for(&self.earlier, constraint);
            if is_new && self.weights.weight(constraint) == Weight::Soft(0) {
                self.weights.set_weight(constraint, weight);
            }
        }
        let pins = self.pins.bookings().iter().copied().filter(|&pin| self.term.can_pin(pin)).collect();
        let brief = Brief { data: Data::real(self.term), weights: self.weights, pins };
        brief.validate()?;
        Ok(Revised { brief, timetable: self.timetable, rehoused: 0 })
    }

    fn into_instance(self, instance: Instance) -> Revised {
        let pins = self.pins.by_course(&self.term);
        let is_open = |pin: &&Booking| instance.is_open(CourseId(pin.lecture.0), pin.start);
        let pins: Schedule = pins.bookings().iter().filter(is_open).copied().collect();
        let mut rehoused = 0;
        // Its timetable cannot hold a lecture without a room, and dropping it would lose its time too.
        let timetable = self.timetable.map(|timetable| {
            let timetable = timetable.by_course(&self.term);
            let roomless = timetable.bookings().iter().filter(|booking| booking.room.is_none());
            let roomless = roomless.map(|booking| (CourseId(booking.lecture.0), booking.start)).collect();
            let earlier = Earlier { intact: timetable.as_timetable(), roomless, timeless: Vec::new() };
            let housed = earlier.rehoused(&instance, &pins.as_timetable());
            rehoused = housed.lectures().len() - earlier.intact.lectures().len();
            Schedule::from(&housed)
        });
        Revised { brief: Brief { data: instance.into(), weights: self.weights, pins }, timetable, rehoused }
    }
}

impl Term {
    /// In an instance either every room has a building, perhaps a nameless one, or none has.
    fn with_uniform_buildings(&self) -> Self {
        let is_any_named = self.rooms.iter().flat_map(|room| &room.building).any(|name| !name.is_empty());
        let mut term = self.clone();
        for room in &mut term.rooms {
            room.building = is_any_named.then(|| room.building.take().unwrap_or_default());
        }
        term
    }
}

/// A term knows a course's people only through its lectures, so those of one without any are
/// taken from before.
fn keep_idle_courses(earlier: &Instance, instance: &mut Instance) {
    for id in Vec::from_iter(instance.course_ids().filter(|&id| instance[id].lectures == 0)) {
        let by_name = earlier.course_ids().find(|&old| earlier[old].name == instance[id].name);
        let Some(old) = by_name.or((earlier.courses.len() == instance.courses.len()).then_some(id)) else {
            continue;
        };
        let teacher = earlier[old].teacher.and_then(|teacher| {
            instance.teachers.iter().position(|other| other.name == earlier[teacher].name)
        });
        let course = &mut instance.courses[id.index()];
        (course.teacher, course.students) = (teacher.map(TeacherId::new), earlier[old].students);
        for attended in earlier.curricula.iter().filter(|curriculum| curriculum.courses.contains(&old)) {
            let same = instance.curricula.iter_mut().filter(|curriculum| curriculum.name == attended.name);
            same.for_each(|curriculum| curriculum.courses.push(id));
        }
    }
}
