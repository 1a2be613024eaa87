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
use kicktable_model::{Instance, Rules};
pub use matching::{carried_rule, is_version_of};
pub use outcome::Revised;
pub use preferences::{Owner, Preferences};
use renumbering::{Numbering, Renumbering};
pub use update::{Difference, OwnEdits, Update, carried_edits};

use crate::rules::{AtTimes, InRooms, Seats};
use crate::{
    Brief, CourseId, CurriculumId, Data, Demand, Lecture, LectureId, Lectures, RoomNeed, Schedule, Term,
    Weeks, limits,
};

/// A change under way. Each lecture is one of its own here, whatever the shape of the data.
#[derive(Clone)]
pub struct Revision {
    pub term: Term,
    pub weights: Rules,
    pub timetable: Option<Schedule>,
    pub pins: Schedule,
    earlier: Data,
}

impl Revision {
    pub fn new(brief: &Brief, timetable: Option<&Schedule>) -> Self {
        let (spelt, schedule) = brief.spelt_out(timetable.unwrap_or(&Schedule::default()));
        // An instance has no rules. Those that stand for its shape are added if it is outgrown.
        let term = Term { rules: brief.data.rules.clone(), ..Term::clone(&spelt.data) };
        let (weights, earlier) = (brief.weights, brief.data.clone());
        Self { term, weights, timetable: timetable.map(|_| schedule), pins: spelt.pins, earlier }
    }

    fn earlier_instance(&self) -> Option<&Arc<Instance>> {
        self.earlier.instance()
    }

    pub fn copy_lecture(&mut self, model: LectureId) {
        self.add_lectures(self.term[model].course, Some(model), 1);
    }

    /// Copies of a lecture of the course, or else plain ones.
    fn add_lectures(&mut self, course: CourseId, original: Option<LectureId>, count: usize) {
        let plain = Lecture {
            key: 0,
            course,
            part: 0,
            length: 1,
            teachers: Vec::new(),
            curricula: Vec::new(),
            tags: Vec::new(),
            students: 20,
            weeks: Weeks::ALL,
            room: RoomNeed::One,
        };
        // An instance knows a course's people even while it has no lecture.
        let outline = self.earlier_instance().and_then(|_| self.earlier.lectures.get(course.index()));
        let model = original.map(|id| &self.term[id]).or(outline).cloned().unwrap_or(plain);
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
    pub fn set_lecture_count(&mut self, course: CourseId, wanted: usize) -> Result<(), String> {
        let mut own = self.term.lectures_of(course);
        let is_real = self.earlier.is_real();
        let limit = if is_real { limits::LECTURES } else { kicktable_model::limits::LECTURES };
        if self.term.lectures.len() - own.len() + wanted > limit {
            return Err(format!("there would be too many lectures; the limit is {limit}"));
        }
        // Only its lectures know a real term's teachers and curricula, and later ones would have none.
        if is_real && wanted == 0 && !own.is_empty() {
            return Err("a course needs a lecture; remove the course if it is not taught".to_owned());
        }
        if wanted != own.len() && !self.term.are_alike(&own) {
            let name = &self.term[course].name;
            return Err(format!(
                "the lectures of “{name}” differ, so add or remove the one you mean under Lectures"
            ));
        }
        self.add_lectures(course, own.last().copied(), wanted.saturating_sub(own.len()));
        own.sort_by_key(|&id| self.pins.get(id).is_none());
        self.remove_lectures(own.get(wanted..).unwrap_or_default());
        Ok(())
    }

    /// In a real term, a course goes with its last lecture.
    pub fn remove_lecture(&mut self, position: usize) {
        let lecture = LectureId(position as u32);
        match self.term[lecture].course {
            course if self.earlier.is_real() && self.term.lectures_of(course).len() == 1 => {
                self.remove_course(course.index());
            }
            _ => self.remove_lectures(&[lecture]),
        }
    }

    fn remove_lectures(&mut self, lectures: &[LectureId]) {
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
        let attended = self.term.lectures.iter_mut().map(|lecture| &mut lecture.curricula);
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
    pub fn add_part(&mut self, whole: CurriculumId, part: CurriculumId) -> Result<(), String> {
        let within = crate::Kinship::of(&self.term).within(part);
        if within.contains(&whole) {
            return Err(format!("“{}” would be a part of itself", self.term[whole].name));
        }
        self.term.curricula[whole.index()].parts.push(part);
        let mut order = Vec::from_iter(0..self.term.curricula.len());
        order.sort_by_key(|&old| old >= whole.index() && !within.contains(&CurriculumId::new(old)));
        self.renumber(&Renumbering { curricula: Numbering::in_order(&order), ..Renumbering::default() });
        Ok(())
    }
}

impl Term {
    /// Whether any of the lectures could stand for any other.
    pub fn are_alike(&self, lectures: &[LectureId]) -> bool {
        let plain = |&id: &LectureId| Lecture { key: 0, part: 0, ..self[id].clone() };
        lectures.windows(2).all(|pair| plain(&pair[0]) == plain(&pair[1]))
    }
}
