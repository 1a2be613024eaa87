//! A term course by course, from which the state is compiled.

use std::sync::Arc;

use kicktable_model::bits::SparseMatrix;
use kicktable_model::{CourseId, LectureId, Outline, Problem, Slot, Term, Times, Timetable, Weights};

pub(crate) struct Instance<'a> {
    pub(crate) term: &'a Arc<Term>,
    pub(crate) weights: &'a Weights,
    pub(crate) pins: &'a Timetable,
    /// These three go by course.
    pub(crate) outlines: Vec<Outline>,
    pub(crate) lectures: Vec<Vec<LectureId>>,
    closed: Vec<Times>,
    /// The positions of each curriculum's courses, in order.
    pub(crate) curricula: Vec<Vec<usize>>,
}

impl<'a> Instance<'a> {
    pub(crate) fn of(Problem { term, weights, pins }: &'a Problem) -> Self {
        let outlines = term.outlines();
        let closed = term.course_ids().map(|id| term.closed_to_course(id, outlines[id.index()])).collect();
        let positions = |mut courses: Vec<CourseId>| {
            courses.sort();
            courses.into_iter().map(CourseId::index).collect()
        };
        let curricula = term.courses_by_curriculum().into_iter().map(positions).collect();
        Self { term, weights, pins, outlines, lectures: term.lectures_by_course(), closed, curricula }
    }

    /// Whether both the course and its teacher are available.
    pub(crate) fn is_open(&self, course: CourseId, slot: Slot) -> bool {
        !self.closed[course.index()].contains(slot)
    }

    /// The courses that may not meet at the same time.
    pub(crate) fn conflicts(&self) -> SparseMatrix {
        let mut by_teacher = vec![Vec::new(); self.term.teachers.len()];
        for (course, outline) in self.outlines.iter().enumerate() {
            if let Some(teacher) = outline.teacher.filter(|_| self.weights.teachers_clash) {
                by_teacher[teacher.index()].push(course);
            }
        }
        SparseMatrix::joining(self.outlines.len(), &Vec::from_iter(self.curricula.iter().chain(&by_teacher)))
    }
}
