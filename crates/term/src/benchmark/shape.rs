//! From an instance to a term, and back where nothing is lost.

use kicktable_model::{self as model, CourseId, Instance};

use crate::rules::AtOnce;
use crate::{
    Booking, Bounds, Brief, Course, Curriculum, Data, Filter, Lecture, LectureId, Lectures, Period, Room,
    RoomNeed, Rule, Schedule, Strength, Teacher, Term, Times, Week, Weeks,
};

/// The instance as a term with one lecture for each course.
pub(super) fn outline(instance: &Instance) -> Term {
    let period = |&model::Period { start, end }: &model::Period| Period { start, end, ..Period::default() };
    let course = |course: &model::Course| Course {
        name: course.name.clone(),
        closed: course.unavailable.iter().copied().collect(),
        min_days: course.min_days,
        double_lectures: course.double_lectures,
        unsuitable_rooms: course.unsuitable_rooms.iter().copied().collect(),
    };
    let teacher = |one: &model::Teacher| Teacher {
        name: one.name.clone(),
        closed: one.unavailable.iter().copied().collect(),
    };
    let curriculum = |one: &model::Curriculum| Curriculum { name: one.name.clone(), ..Curriculum::default() };
    // Beside named buildings, an instance takes the empty name for one more.
    let has_buildings = instance.rooms.iter().any(|room| !room.building.is_empty());
    let room = |room: &model::Room| Room {
        name: room.name.clone(),
        seats: room.seats,
        building: has_buildings.then(|| room.building.clone()),
        ..Room::default()
    };
    let lecture = |(id, curricula): (CourseId, _)| Lecture {
        key: id.0,
        course: id,
        part: 1,
        length: 1,
        teachers: Vec::from_iter(instance[id].teacher),
        curricula,
        tags: Vec::new(),
        students: instance[id].students,
        weeks: Weeks::ALL,
        room: RoomNeed::One,
    };
    let periods = instance.week.periods.iter().map(period).collect();
    Term {
        name: instance.name.clone(),
        week: Week { days: instance.week.days.clone(), periods, breaks: Times::default() },
        weeks: 1,
        courses: instance.courses.iter().map(course).collect(),
        teachers: instance.teachers.iter().map(teacher).collect(),
        curricula: instance.curricula.iter().map(curriculum).collect(),
        rooms: instance.rooms.iter().map(room).collect(),
        lectures: instance.course_ids().zip(instance.curricula_by_course()).map(lecture).collect(),
        daily_load: instance.daily_load,
        not_applied: instance.not_applied.clone(),
        ..Term::default()
    }
}

impl Week {
    /// Its days and its clock times.
    pub fn as_benchmark(&self) -> model::Week {
        let periods = self.periods.iter().map(|&Period { start, end, .. }| model::Period { start, end });
        model::Week { days: self.days.clone(), periods: periods.collect() }
    }
}

impl Term {
    /// As much of it as an instance can hold, with each course's people taken from its last lecture.
    pub fn nearest_instance(&self) -> Instance {
        let week = self.week.as_benchmark();
        let mut instance = Instance {
            daily_load: self.daily_load,
            not_applied: self.not_applied.clone(),
            ..Instance::new(&self.name, week)
        };
        let course = |course: &Course| model::Course {
            name: course.name.clone(),
            min_days: course.min_days,
            double_lectures: course.double_lectures,
            unavailable: course.closed.slots().collect(),
            unsuitable_rooms: course.unsuitable_rooms.iter().copied().collect(),
            ..model::Course::default()
        };
        let teacher = |one: &Teacher| model::Teacher {
            name: one.name.clone(),
            unavailable: one.closed.slots().collect(),
        };
        let curriculum = |one: &Curriculum| model::Curriculum { name: one.name.clone(), courses: Vec::new() };
        let room = |Room { name, seats, building, .. }: &Room| model::Room {
            name: name.clone(),
            seats: *seats,
            building: building.clone().unwrap_or_default(),
        };
        instance.courses = self.courses.iter().map(course).collect();
        instance.teachers = self.teachers.iter().map(teacher).collect();
        instance.curricula = self.curricula.iter().map(curriculum).collect();
        instance.rooms = self.rooms.iter().map(room).collect();
        for lecture in &self.lectures {
            let course = &mut instance.courses[lecture.course.index()];
            course.lectures += u32::from(lecture.length);
            (course.teacher, course.students) = (lecture.teachers.first().copied(), lecture.students);
            lecture
                .curricula
                .iter()
                .for_each(|one| instance.curricula[one.index()].courses.push(lecture.course));
        }
        for curriculum in &mut instance.curricula {
            curriculum.courses.sort();
            curriculum.courses.dedup();
        }
        instance
    }

    /// The instance that says all that the term says, if there is one.
    pub fn as_instance(&self) -> Option<Instance> {
        let instance = self.as_instance_of_courses()?;
        // An instance never lets the lectures of a course meet at once.
        let is_kept_apart = |lecture: &Lecture| {
            let has_people = !lecture.teachers.is_empty() || !lecture.curricula.is_empty();
            has_people || instance[lecture.course].lectures == 1
        };
        (self.lectures.iter().all(is_kept_apart) && instance.validate().is_ok()).then_some(instance)
    }

    /// The same, unchecked, for a term in which the lectures of a course are not to meet at once.
    pub(crate) fn as_instance_of_courses(&self) -> Option<Instance> {
        let instance = self.nearest_instance();
        let outline = outline(&instance);
        let is_like_its_course = |lecture: &Lecture| {
            let model = &outline.lectures[lecture.course.index()];
            *lecture == Lecture { key: lecture.key, part: lecture.part, ..model.clone() }
        };
        let is_whole = self.lectures.iter().all(is_like_its_course)
            && *self == Self { lectures: self.lectures.clone(), weeks: self.weeks, ..outline };
        is_whole.then_some(instance)
    }
}

/// What an instance takes for granted of a course.
pub(crate) fn one_at_a_time(course: CourseId) -> Rule {
    let lectures = Lectures::Matching(Filter { course: Some(course), ..Filter::default() });
    Rule {
        demand: AtOnce { lectures, bounds: Bounds::at_most(1), times: None }.into(),
        strength: Strength::Must,
    }
}

impl Brief {
    /// The same task as a real term, in which each lecture is one of its own, and the schedule for it.
    pub fn spelt_out(&self, schedule: &Schedule) -> (Self, Schedule) {
        if self.data.is_real() {
            return (self.clone(), schedule.clone());
        }
        let mut term = Term { lectures: Vec::new(), ..Term::clone(&self.data) };
        let (mut pins, mut bookings) = (Vec::new(), Vec::new());
        for (id, model) in self.data.lecture_ids().zip(&self.data.lectures) {
            let (first, copies) = (term.lectures.len() as u32, self.data.copies_of(id) as u32);
            term.lectures.extend((0..copies).map(|copy| Lecture {
                key: first + copy + 1,
                part: copy + 1,
                ..model.clone()
            }));
            let deal =
                |(&booking, number): (&Booking, u32)| Booking { lecture: LectureId(number), ..booking };
            let mut free =
                schedule.of(id).iter().copied().filter(|one| self.pins.at(id, one.start).is_none());
            // The pinned lectures come first. One that is not at its pin is any of the others.
            let pinned = Vec::from_iter(
                self.pins.of(id).iter().map(|pin| schedule.at(id, pin.start).or_else(|| free.next())),
            );
            let places = pinned.into_iter().chain(free.map(Some)).zip(first..first + copies);
            pins.extend(self.pins.of(id).iter().zip(first..first + copies).map(deal));
            bookings.extend(places.filter_map(|(place, number)| Some(deal((&place?, number)))));
            if model.curricula.is_empty() && copies > 1 {
                term.rules.push(one_at_a_time(model.course));
            }
        }
        let brief = Self { data: Data::real(term), weights: self.weights, pins: pins.into_iter().collect() };
        (brief, bookings.into_iter().collect())
    }
}
