//! A short name for an instance's content, by which links and result files recognise it.

use std::hash::Hasher;

use fnv::FnvHasher;
use kicktable_model::{Instance, Timetable};
use kicktable_term::{Brief, Data, Term};

use crate::TermProject;

/// Links and files hold these, so the recipes must never change. The leading letter keeps a
/// spreadsheet from reading one as a number.
///
/// A real term goes by its project file, with its weights. An instance goes by all that a search
/// sees of it, and by no labels.
pub fn fingerprint(brief: &Brief) -> String {
    let mut hash = Lists::default();
    match brief.data.instance() {
        Some(instance) => add_instance(&mut hash, instance, &brief.pins.as_timetable()),
        None => hash.0.write(TermProject::new(with_sorted_teachers(brief)).to_json().as_bytes()),
    }
    format!("x{:012x}", hash.0.finish() >> 16)
}

/// The order of co-teachers does not count.
fn with_sorted_teachers(brief: &Brief) -> Brief {
    let mut term = Term::clone(&brief.data);
    term.lectures.iter_mut().for_each(|lecture| lecture.teachers.sort());
    Brief { data: Data::real(term), ..brief.clone() }
}

fn add_instance(hash: &mut Lists, instance: &Instance, pins: &Timetable) {
    hash.list([instance.week.days.len() as u32, instance.week.periods.len() as u32]);
    hash.list(instance.daily_load.iter().flat_map(|load| [load.min, load.max]));
    hash.list([instance.courses.len(), instance.rooms.len()].map(|count| count as u32));
    for (id, course) in instance.course_ids().zip(&instance.courses) {
        hash.list([course.lectures, course.min_days, course.students, course.double_lectures.into()]);
        hash.list(course.teacher.map(|teacher| teacher.0));
        let closed = instance.week.slots().filter(|&slot| !instance.is_open(id, slot));
        hash.list(closed.flat_map(|slot| [slot.day.into(), slot.period.into()]));
        hash.list(course.unsuitable_rooms.iter().map(|room| room.0));
    }
    for room in &instance.rooms {
        let first_in_building = instance.rooms.iter().position(|other| other.building == room.building);
        hash.list([room.seats, first_in_building.unwrap_or(0) as u32]);
    }
    for curriculum in &instance.curricula {
        hash.list(curriculum.courses.iter().map(|course| course.0));
    }
    let pins = pins.lectures().iter();
    hash.list(pins.flat_map(|pin| [pin.course.0, pin.room.0, pin.slot.day.into(), pin.slot.period.into()]));
}

/// Hashes lists of numbers by FNV-1a. The standard library's hashers may change between releases.
#[derive(Default)]
struct Lists(FnvHasher);

impl Lists {
    fn list(&mut self, numbers: impl IntoIterator<Item = u32>) {
        numbers.into_iter().chain([u32::MAX]).for_each(|number| self.0.write(&number.to_le_bytes()));
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use kicktable_examples::Example;
    use kicktable_model::{CourseId, Lecture, RoomId, Slot};

    use super::*;

    fn after(change: fn(&mut Instance)) -> String {
        let mut instance = Example::Faculty.instance();
        change(&mut instance);
        fingerprint(&Brief::new(instance))
    }

    #[test]
    fn labels_do_not_count_and_the_recipe_is_frozen() {
        assert_eq!(after(|_| ()), "x433bb645f481");
        assert_eq!(after(|instance| instance.courses[0].name.push('!')), after(|_| ()));
    }

    #[test]
    fn every_fact_counts() {
        let changes: [fn(&mut Instance); 8] = [
            |_| (),
            |instance| instance.courses[3].students += 1,
            |instance| instance.courses[3].teacher = None,
            |instance| instance.courses[3].unavailable = instance.week.slots().collect(),
            |instance| instance.rooms[2].seats += 1,
            |instance| instance.rooms[0].building = "Annexe".into(),
            |instance| instance.curricula[1].courses.reverse(),
            |instance| instance.week.days.push("Saturday".into()),
        ];
        let mut prints = BTreeSet::from(changes.map(after));
        let pin = Lecture { course: CourseId(0), room: RoomId(0), slot: Slot { day: 0, period: 0 } };
        prints.insert(fingerprint(&Brief {
            pins: [pin.into()].into_iter().collect(),
            ..Brief::new(Example::Faculty.instance())
        }));
        assert_eq!(prints.len(), 9);
    }
}
