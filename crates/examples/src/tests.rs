use std::collections::BTreeSet;
use std::fmt::Write;
use std::hash::Hasher;

use fnv::FnvHasher;
use kicktable_model::{Breakdown, Formulation, Instance, Statistics};

use super::Example;

/// A hash of everything in the instance, which does not depend on how the types are laid out.
fn fingerprint(instance: &Instance) -> Result<u64, std::fmt::Error> {
    let mut text = String::new();
    let load = instance.daily_load.map(|load| (load.min, load.max));
    write!(text, "{} {load:?}", instance.name)?;
    for slot in instance.week.slots() {
        let end = instance.week.periods[usize::from(slot.period)].end.map(|end| end.0);
        write!(text, "{} {end:?}", instance.week.slot_label(slot))?;
    }
    for id in instance.course_ids() {
        let course = &instance[id];
        let teacher = course.teacher.map(|teacher| &instance[teacher].name);
        let figures = (course.lectures, course.min_days, course.students, course.double_lectures);
        let open: Vec<_> = instance.open_slots(id).map(|slot| (slot.day, slot.period)).collect();
        let unsuitable: Vec<_> = course.unsuitable_rooms.iter().map(|room| room.0).collect();
        write!(text, "{} {teacher:?} {figures:?} {open:?} {unsuitable:?}", course.name)?;
    }
    for room in &instance.rooms {
        write!(text, "{} {} {}", room.name, room.seats, room.building)?;
    }
    for curriculum in &instance.curricula {
        let courses: Vec<_> = curriculum.courses.iter().map(|course| course.0).collect();
        write!(text, "{} {courses:?}", curriculum.name)?;
    }
    let mut hash = FnvHasher::with_key(0);
    hash.write(text.as_bytes());
    Ok(hash.finish())
}

#[test]
fn the_examples_that_links_name_never_change() {
    let found = ["small", "faculty", "university"]
        .map(|key| fingerprint(&Example::from_key(key).unwrap().instance()).unwrap());
    assert_eq!(found, [10452217919163637354, 4313200535955174553, 16454858036588804922]);
}

#[test]
fn each_is_feasible_under_every_formulation() {
    for example in Example::ALL {
        let (instance, hidden) = example.recipe().generate(example.title());
        instance.validate().unwrap();
        for formulation in Formulation::ALL {
            let score = Breakdown::of(&instance, &formulation.rules(), &hidden).score;
            assert_eq!(score.violations, 0, "{example:?} under {formulation:?}");
        }
    }
}

#[test]
fn each_is_as_described() {
    for example in Example::ALL {
        let instance = example.instance();
        let size = format!("{} courses in {} ", instance.courses.len(), instance.rooms.len());
        assert!(example.description().starts_with(&size), "{size}");
        assert!(instance.courses.iter().all(|course| course.lectures > 0));
    }
    assert!(Statistics::of(&Example::Faculty.instance(), true).occupancy > 0.9);
}

#[test]
fn no_name_is_used_twice() {
    for instance in Example::ALL.map(Example::instance) {
        let courses = instance.courses.iter().map(|course| &course.name);
        let teachers = instance.teachers.iter().map(|teacher| &teacher.name);
        let rooms = instance.rooms.iter().map(|room| &room.name);
        let curricula = instance.curricula.iter().map(|curriculum| &curriculum.name);
        let mut seen = BTreeSet::new();
        for name in courses.chain(teachers).chain(rooms).chain(curricula) {
            assert!(seen.insert(name), "{name}");
        }
    }
}

#[test]
fn nor_does_the_real_term() {
    assert_eq!(kicktable_project::fingerprint(&crate::Sample::Department.brief()), "x6ad82358b803");
}
