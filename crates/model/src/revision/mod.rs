//! Changes to the data that keep its rules, its timetable and its pins in step.

mod edit;
mod matching;
mod outcome;
mod preferences;
mod renumbering;
mod update;
mod week;

use std::sync::Arc;

pub use edit::{Edit, LectureEdit, List, Teaching, set_member};
pub use matching::{carried_rule, is_version_of};
pub use outcome::Revised;
pub use preferences::{Owner, Preferences};
use renumbering::{Numbering, Renumbering};
pub use update::{Difference, OwnEdits, Update, carried_edits};

use crate::rules::{AtTimes, InRooms, Seats};
use crate::{
    CourseId, CurriculumId, Demand, Invalid, Lecture, LectureId, Lectures, Problem, Term, Timetable, Weights,
    limits,
};

/// A change under way.
#[derive(Clone)]
pub struct Revision {
    pub term: Term,
    pub weights: Weights,
    pub timetable: Option<Timetable>,
    pub pins: Timetable,
    earlier: Arc<Term>,
}

impl Revision {
    pub fn new(problem: &Problem, timetable: Option<&Timetable>) -> Self {
        let Problem { term: data, weights, pins } = problem.clone();
        Self { term: Term::clone(&data), weights, timetable: timetable.cloned(), pins, earlier: data }
    }

    pub fn copy_lecture(&mut self, model: LectureId) {
        self.add_lectures(self.term[model].course, Some(model), 1);
    }

    /// Copies of a lecture of the course, or else plain ones.
    fn add_lectures(&mut self, course: CourseId, original: Option<LectureId>, count: usize) {
        let untaught = self.term.untaught.iter().find(|lecture| lecture.course == course);
        let model = match original {
            Some(original) => self.term[original].clone(),
            None => Lecture {
                part: 0,
                ..untaught.cloned().unwrap_or(Lecture { students: 20, ..Lecture::of(course) })
            },
        };
        let taken = std::collections::HashSet::<_>::from_iter(self.term.lectures.iter().map(|one| one.key));
        let after_last = taken.iter().max().map_or(1, |last| last.saturating_add(1));
        let keys = (after_last..u32::MAX).chain(1..).filter(|key| !taken.contains(key));
        let parts = (1..).map(|step| model.part.saturating_add(step));
        let copies = keys.zip(parts).map(|(key, part)| Lecture { key, part, ..model.clone() });
        let first = self.term.lectures.len() as u32;
        self.term.lectures.extend(copies.take(count));
        // A copy of a lab needs a lab too. A rule that ties some lectures to each other would not mean the same with more.
        for rule in &mut self.term.rules {
            let (Demand::InRooms(InRooms { lectures, .. })
            | Demand::AtTimes(AtTimes { lectures, .. })
            | Demand::Seats(Seats { lectures })) = &mut rule.demand
            else {
                continue;
            };
            match lectures {
                Lectures::Listed(listed) if original.is_some_and(|id| listed.contains(&id)) => {
                    listed.extend((first..).take(count).map(LectureId))
                }
                _ => {}
            }
        }
    }

    /// Of too many lectures, those without a pin go first.
    pub fn set_lecture_count(&mut self, course: CourseId, wanted: usize) -> Result<(), Invalid> {
        let mut own = self.term.lectures_of(course);
        Invalid::beyond(
            limits::LECTURES,
            (self.term.lectures.len() - own.len()).saturating_add(wanted),
            "lectures",
        )?;
        if wanted != own.len() && !self.term.are_alike(&own) {
            let name = &self.term[course].name;
            return Err(Invalid::new(format!(
                "the lectures of “{name}” differ, so add or remove the one you mean under Lectures"
            )));
        }
        self.add_lectures(course, own.last().copied(), wanted.saturating_sub(own.len()));
        own.sort_by_key(|&id| self.pins.get(id).is_none());
        self.remove_lectures(own.get(wanted..).unwrap_or_default());
        Ok(())
    }

    /// A course goes with its last lecture.
    pub fn remove_lecture(&mut self, position: usize) {
        let lecture = LectureId(position as u32);
        match self.term[lecture].course {
            course if self.term.lectures_of(course).len() == 1 => {
                self.remove_course(course.index());
            }
            _ => self.remove_lectures(&[lecture]),
        }
    }

    fn remove_lectures(&mut self, lectures: &[LectureId]) {
        // Those of courses that have others left are dropped when the revision is finished.
        self.term.untaught.extend(lectures.iter().map(|&id| Lecture {
            key: 0,
            part: 1,
            ..self.term.lectures[id.index()].clone()
        }));
        let gone = Vec::from_iter(lectures.iter().map(|lecture| lecture.index()));
        let lectures = Numbering::without(self.term.lectures.len(), &gone);
        self.renumber(&Renumbering { lectures, ..Renumbering::default() });
    }

    pub fn remove_course(&mut self, position: usize) {
        self.remove_lectures(&self.term.lectures_of(CourseId::new(position)));
        let courses = Numbering::without(self.term.courses.len(), &[position]);
        self.renumber(&Renumbering { courses, ..Renumbering::default() });
    }

    pub fn remove_teacher(&mut self, position: usize) {
        let teachers = Numbering::without(self.term.teachers.len(), &[position]);
        self.renumber(&Renumbering { teachers, ..Renumbering::default() });
    }

    /// Its parts take over its lectures, its closed times and its place in larger ones, so that no
    /// clash between those who remain goes unchecked.
    pub fn remove_curriculum(&mut self, position: usize) {
        let (id, gone) = (CurriculumId::new(position), self.term.curricula[position].clone());
        gone.parts.iter().for_each(|part| self.term.curricula[part.index()].closed.add(&gone.closed));
        let attended = self
            .term
            .lectures
            .iter_mut()
            .chain(&mut self.term.untaught)
            .map(|lecture| &mut lecture.curricula);
        for list in attended.chain(self.term.curricula.iter_mut().map(|whole| &mut whole.parts)) {
            if list.contains(&id) {
                *list = crate::roster::distinct(list.iter().chain(&gone.parts).copied());
            }
        }
        let curricula = Numbering::without(self.term.curricula.len(), &[position]);
        self.renumber(&Renumbering { curricula, ..Renumbering::default() });
    }

    pub fn remove_room(&mut self, position: usize) {
        let rooms = Numbering::without(self.term.rooms.len(), &[position]);
        self.renumber(&Renumbering { rooms, ..Renumbering::default() });
    }

    pub fn remove_tag(&mut self, position: usize) {
        let tags = Numbering::without(self.term.tags.len(), &[position]);
        self.renumber(&Renumbering { tags, ..Renumbering::default() });
    }

    /// Puts one curriculum within another. The list is sorted anew if the part came after its whole.
    pub fn add_part(&mut self, whole: CurriculumId, part: CurriculumId) -> Result<(), Invalid> {
        let within = crate::Kinship::of(&self.term).within(part);
        if within.contains(&whole) {
            return Err(Invalid::new(format!("“{}” would be a part of itself", self.term[whole].name)));
        }
        self.term.curricula[whole.index()].parts.push(part);
        let mut order = Vec::from_iter(0..self.term.curricula.len());
        order.sort_by_key(|&old| old >= whole.index() && !within.contains(&CurriculumId::new(old)));
        self.renumber(&Renumbering { curricula: Numbering::in_order(&order), ..Renumbering::default() });
        Ok(())
    }
}
