//! Which lectures a focus shows.

use kicktable_model::{Kinship, Lecture, Placement, Term};

use crate::state::Focus;

#[derive(PartialEq)]
pub(super) struct InView {
    focus: Focus,
    /// By lecture, for the week of a teacher or a curriculum.
    is_attended: Vec<bool>,
}

impl InView {
    /// A curriculum's week has all that any of its students attend.
    pub(super) fn new(term: &Term, focus: Focus) -> Self {
        let is_attended = match focus {
            Focus::Overview | Focus::Room(_) => Vec::new(),
            Focus::Teacher(teacher) => {
                term.lectures.iter().map(|lecture| lecture.teachers.contains(&teacher)).collect()
            }
            Focus::Curriculum(curriculum) => {
                let kin = Kinship::of(term).sharing_students(curriculum);
                let attends = |lecture: &Lecture| {
                    lecture.curricula.iter().any(|one| kin.binary_search(&one.index()).is_ok())
                };
                term.lectures.iter().map(attends).collect()
            }
        };
        Self { focus, is_attended }
    }

    pub(super) fn has(&self, placement: Placement) -> bool {
        match self.focus {
            Focus::Overview => true,
            Focus::Room(room) => placement.room() == Some(room),
            Focus::Teacher(_) | Focus::Curriculum(_) => self.is_attended[placement.lecture.index()],
        }
    }
}
