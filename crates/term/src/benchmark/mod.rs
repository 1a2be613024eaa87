//! Terms of the benchmark shape: one-period lectures in rooms, one teacher a course, and no rules
//! but the nine weighed costs. They keep the tuned search, and are scored as the competition does.

mod costs;
mod shape;

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

pub(crate) use costs::{is_asked_for, rules_for};
use kicktable_model::{CourseId, Instance, Relocation, Timetable};
use serde::{Deserialize, Serialize};
pub(crate) use shape::one_at_a_time;

use crate::{Booking, LectureId, Schedule, Term, Transfer};

/// A term that is cheap to copy, and knows whether it has the benchmark shape.
///
/// In that shape the lectures of a course are interchangeable. So one lecture, at the course's own
/// position, stands for them all, and a schedule books it once for each.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Data(Shape);

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Shape {
    Real(Arc<Term>),
    /// The search needs no term, so that is made when it is first asked for.
    Benchmark(Arc<Instance>, #[serde(skip)] Arc<OnceLock<Term>>),
}

impl Data {
    /// The term as it is, whatever its shape.
    pub fn real(term: Term) -> Self {
        Self(Shape::Real(Arc::new(term)))
    }

    pub fn instance(&self) -> Option<&Arc<Instance>> {
        match &self.0 {
            Shape::Real(_) => None,
            Shape::Benchmark(instance, _) => Some(instance),
        }
    }

    pub fn is_real(&self) -> bool {
        self.instance().is_none()
    }

    /// Whether both are copies of one, which is far quicker to tell than whether they are equal.
    pub fn is(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Shape::Real(one), Shape::Real(other)) => Arc::ptr_eq(one, other),
            (Shape::Benchmark(one, _), Shape::Benchmark(other, _)) => Arc::ptr_eq(one, other),
            _ => false,
        }
    }

    /// The same data, of which these further things are not applied.
    pub fn with_not_applied(&self, more: &[String]) -> Self {
        let mut all = self.not_applied.clone();
        all.extend(more.iter().filter(|&what| !self.not_applied.contains(what)).cloned());
        match self.instance() {
            _ if all == self.not_applied => self.clone(),
            Some(instance) => Instance { not_applied: all, ..Instance::clone(instance) }.into(),
            None => Self::real(Term { not_applied: all, ..Term::clone(self) }),
        }
    }

    /// How many bookings of a lecture a whole schedule has.
    pub fn copies_of(&self, lecture: LectureId) -> usize {
        self.instance().map_or(1, |instance| instance.courses[lecture.index()].lectures as usize)
    }

    pub fn lecture_count(&self) -> usize {
        self.instance().map_or_else(|| self.lectures.len(), |instance| instance.lecture_count())
    }
}

impl<I: Into<Arc<Instance>>> From<I> for Data {
    fn from(instance: I) -> Self {
        Self(Shape::Benchmark(instance.into(), Arc::default()))
    }
}

impl Deref for Data {
    type Target = Term;

    fn deref(&self) -> &Term {
        match &self.0 {
            Shape::Real(term) => term,
            Shape::Benchmark(instance, term) => term.get_or_init(|| shape::outline(instance)),
        }
    }
}

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        self.is(other) || self.instance() == other.instance() && (!self.is_real() || **self == **other)
    }
}

impl From<kicktable_model::Lecture> for Booking {
    fn from(kicktable_model::Lecture { course, slot, room }: kicktable_model::Lecture) -> Self {
        Self { lecture: LectureId(course.0), start: slot, room: Some(room) }
    }
}

impl Booking {
    /// For data of the benchmark shape, in which every lecture has a room.
    pub fn as_lecture(self) -> Option<kicktable_model::Lecture> {
        Some(kicktable_model::Lecture {
            course: CourseId(self.lecture.0),
            slot: self.start,
            room: self.room?,
        })
    }
}

impl From<Relocation> for Transfer {
    fn from(Relocation { from, to }: Relocation) -> Self {
        Self { from: from.into(), to: to.into() }
    }
}

impl From<&Timetable> for Schedule {
    fn from(timetable: &Timetable) -> Self {
        timetable.lectures().iter().copied().map(Booking::from).collect()
    }
}

impl Schedule {
    /// For data of the benchmark shape.
    pub fn as_timetable(&self) -> Timetable {
        self.bookings().iter().filter_map(|booking| booking.as_lecture()).collect()
    }

    /// For the term that has one lecture for each course, in place of `term`.
    pub fn by_course(&self, term: &Term) -> Self {
        self.bookings().iter().map(|booking| booking.by_course(term)).collect()
    }
}

impl Booking {
    pub fn by_course(self, term: &Term) -> Self {
        Self { lecture: LectureId(term[self.lecture].course.0), ..self }
    }
}
