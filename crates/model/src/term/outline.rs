//! A term course by course, as the competition's formats give one.

use std::collections::HashMap;

use super::{CourseId, Invalid, Lecture, TeacherId, Term, limits};
use crate::Times;

/// A course's teaching, where its lectures are alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// Of one period each.
    pub lectures: u32,
    pub teacher: Option<TeacherId>,
    pub students: u32,
}

impl Term {
    /// By course. Of lectures that differ, the last gives the teacher and the students.
    pub fn outlines(&self) -> Vec<Outline> {
        let mut outlines = vec![Outline::default(); self.courses.len()];
        for lecture in self.untaught.iter().chain(&self.lectures) {
            let outline = &mut outlines[lecture.course.index()];
            (outline.teacher, outline.students) = (lecture.teachers.first().copied(), lecture.students);
        }
        for lecture in &self.lectures {
            outlines[lecture.course.index()].lectures += u32::from(lecture.length);
        }
        outlines
    }

    /// The times at which a course or its teacher is unavailable.
    pub fn closed_to_course(&self, course: CourseId, outline: Outline) -> Times {
        let mut closed = self[course].closed.clone();
        outline.teacher.into_iter().for_each(|teacher| closed.add(&self[teacher].closed));
        closed
    }

    /// By curriculum, the courses whose lectures name it, in the order of its listing.
    pub fn courses_by_curriculum(&self) -> Vec<Vec<CourseId>> {
        let mut lists = vec![Vec::new(); self.curricula.len()];
        for lecture in self.runs_of_like_lectures().map(|run| &run[0]).chain(&self.untaught) {
            lecture.curricula.iter().for_each(|curriculum| lists[curriculum.index()].push(lecture.course));
        }
        for (list, curriculum) in lists.iter_mut().zip(&self.curricula) {
            list.sort();
            list.dedup();
            if !curriculum.listing.is_empty() {
                let ranks = HashMap::<_, usize>::from_iter(curriculum.listing.iter().zip(0..));
                list.sort_by_cached_key(|course| ranks.get(course).copied().unwrap_or(usize::MAX));
            }
        }
        lists
    }

    /// Makes all the lectures, from an outline for each course and the listing of each curriculum.
    pub fn spell_out(&mut self, outlines: &[Outline]) -> Result<(), Invalid> {
        let total = |counts: &mut dyn Iterator<Item = u32>| {
            counts.fold(0_usize, |total, count| total.saturating_add(count as usize))
        };
        Invalid::beyond(limits::LECTURES, total(&mut outlines.iter().map(|one| one.lectures)), "lectures")?;
        let places = self.curricula.iter().flat_map(|curriculum| &curriculum.listing);
        let attendances = total(&mut places.map(|course| outlines[course.index()].lectures));
        Invalid::beyond(limits::ATTENDANCES, attendances, "attendances of curricula at lectures")?;

        let mut models = Vec::from_iter(self.course_ids().map(Lecture::of));
        for id in self.curriculum_ids() {
            self[id].listing.iter().for_each(|course| models[course.index()].curricula.push(id));
        }
        (self.lectures, self.untaught) = Default::default();
        for (model, outline) in models.into_iter().zip(outlines) {
            let model =
                Lecture { teachers: Vec::from_iter(outline.teacher), students: outline.students, ..model };
            for part in 1..=outline.lectures {
                self.lectures.push(Lecture { key: self.lectures.len() as u32 + 1, part, ..model.clone() });
            }
            if outline.lectures == 0 {
                self.untaught.push(model);
            }
        }
        self.tidy_listings();
        Ok(())
    }

    /// Makes terms that say the same equal.
    pub(crate) fn tidy_listings(&mut self) {
        for (courses, curriculum) in self.courses_by_curriculum().into_iter().zip(&mut self.curricula) {
            curriculum.listing = if courses.is_sorted() { Vec::new() } else { courses };
        }
    }
}
