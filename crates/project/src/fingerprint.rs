//! A short name for a term's content, by which links and result files recognise it.

use std::hash::Hasher;

use fnv::FnvHasher;
use kicktable_model::{Brief, Convention};

use crate::TermProject;

/// Links and files hold these, so the recipes must never change. The leading letter keeps a
/// spreadsheet from reading one as a number.
///
/// A term goes by its project file, with its weights. One in the competition's formats goes by all that a
/// search sees of it, and by no labels.
pub fn fingerprint(brief: &Brief) -> String {
    let mut hash = Lists::default();
    match brief.data.convention {
        Convention::Competition => add_by_courses(&mut hash, brief),
        _ => hash.0.write(TermProject::new(with_sorted_teachers(brief)).to_json().as_bytes()),
    }
    format!("x{:012x}", hash.0.finish() >> 16)
}

/// The order of co-teachers does not count.
fn with_sorted_teachers(brief: &Brief) -> Brief {
    let mut brief = brief.clone();
    brief.term_mut().lectures.iter_mut().for_each(|lecture| lecture.teachers.sort());
    brief
}

fn add_by_courses(hash: &mut Lists, Brief { data: term, pins, .. }: &Brief) {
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
    for room in &term.rooms {
        let first_in_building = term.rooms.iter().position(|other| other.building == room.building);
        hash.list([room.seats, first_in_building.unwrap_or(0) as u32]);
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
