//! Checks a revision, and puts it into the form that a project file gives back.

use std::sync::Arc;

use super::Revision;
use crate::{Invalid, Problem, Timetable, Weeks};

pub struct Revised {
    pub problem: Problem,
    pub timetable: Option<Timetable>,
}

impl Revision {
    /// Pins that can no longer hold are lifted, and a column that is newly filled takes effect.
    pub fn finish(self) -> Result<Revised, Invalid> {
        let Self { mut term, weights, timetable, pins, earlier } = self;
        let in_term = u64::MAX.unbounded_shr(64_u32.saturating_sub(term.weeks.into()));
        for lecture in term.lectures.iter_mut().chain(&mut term.untaught) {
            lecture.weeks.0 &= if lecture.weeks == Weeks::ALL { u64::MAX } else { in_term };
            lecture.curricula.sort();
            lecture.tags.sort();
        }
        term.curricula.iter_mut().for_each(|curriculum| curriculum.parts.sort());
        let taught = term.lectures_by_course();
        term.untaught.retain(|lecture| taught[lecture.course.index()].is_empty());
        term.untaught.sort_by_key(|lecture| lecture.course);
        term.untaught.dedup_by_key(|lecture| lecture.course);

        let mut timetable = timetable.map(|timetable| timetable.refitted(&term));
        let mut problem = Problem { pins: pins.refitted(&term), term: Arc::new(term), weights };
        problem.settle_convention(timetable.as_mut());
        problem.term.validate()?;
        // A benchmark that is changed becomes the user's own data.
        if problem.term.is_benchmark && problem.term != earlier {
            problem.term_mut().is_benchmark = false;
        }
        problem.pins =
            problem.pins.placements().iter().copied().filter(|&pin| problem.term.can_pin(pin)).collect();
        if !weights.are_chosen_formulation() {
            problem.weights = weights.heeding(&problem.term, Some(&earlier));
        }
        problem.validate()?;
        Ok(Revised { problem, timetable })
    }
}
