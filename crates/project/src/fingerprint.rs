//! A short name for a term's content, by which links and result files recognise it.

use std::hash::Hasher;

use fnv::FnvHasher;
use kicktable_model::{Convention, Problem};

use crate::Project;

/// Links and files hold these, so the recipes must never change. The leading letter keeps a
/// spreadsheet from reading one as a number.
///
/// A term goes by its project file, with its weights. One in the competition's formats goes by all that a
/// search sees of it, and by no labels.
pub fn fingerprint(problem: &Problem) -> String {
    let mut hash = Lists::default();
    match problem.term.convention {
        Convention::Competition => add_by_courses(&mut hash, problem),
        _ => hash.0.write(Project::new(with_sorted_teachers(problem)).to_json().as_bytes()),
    }
    format!("x{:012x}", hash.0.finish() >> 16)
}

/// The order of co-teachers does not count.
fn with_sorted_teachers(problem: &Problem) -> Problem {
    let mut problem = problem.clone();
    problem.term_mut().lectures.iter_mut().for_each(|lecture| lecture.teachers.sort());
    problem
}

fn add_by_courses(hash: &mut Lists, Problem { term, pins, .. }: &Problem) {
    hash.list([term.week.days.len() as u32, term.week.periods.len() as u32]);
    hash.list(term.daily_load.iter().flat_map(|load| [load.min, load.max]));
    hash.list([term.courses.len(), term.rooms.len()].map(|count| count as u32));
    for (id, outline) in term.course_ids().zip(term.outlines()) {
        hash.list([outline.lectures, term[id].min_days, outline.students, term[id].double_lectures.into()]);
        hash.list(outline.teacher.map(|teacher| teacher.0));
        hash.list(
            term.closed_to_course(id, outline).slots().flat_map(|slot| [slot.day.into(), slot.period.into()]),
        );
        hash.list(term[id].unsuitable_rooms.iter().map(|room| room.0));
    }
    for (room, building) in term.rooms.iter().zip(term.building_numbers()) {
        hash.list([room.seats, building as u32]);
    }
    for courses in term.courses_by_curriculum() {
        hash.list(courses.iter().map(|course| course.0));
    }
    hash.list(pins.by_courses(term).into_iter().flat_map(|pin| {
        [
            term[pin.lecture].course.0,
            pin.room().map_or(u32::MAX, |room| room.0),
            pin.start().day.into(),
            pin.start().period.into(),
        ]
    }));
}

/// Hashes lists of numbers by FNV-1a. The standard library's hashers may change between releases.
#[derive(Default)]
struct Lists(FnvHasher);

impl Lists {
    fn list(&mut self, numbers: impl IntoIterator<Item = u32>) {
        numbers.into_iter().chain([u32::MAX]).for_each(|number| self.0.write(&number.to_le_bytes()));
    }
}
