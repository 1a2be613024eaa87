use std::collections::BTreeSet;
use std::fmt::Write;
use std::hash::Hasher;

use fnv::FnvHasher;
use kicktable_model::{Formulation, LectureId, List, Placement, Statistics, Term};
use kicktable_project::fingerprint;

use super::*;

/// A hash of everything in the term, labels included, which does not depend on how the types are laid out.
fn hash_of(term: &Term) -> Result<u64, std::fmt::Error> {
    let mut text = String::new();
    let load = term.daily_load.map(|load| (load.min, load.max));
    write!(text, "{} {load:?}", term.name)?;
    for slot in term.week.slots() {
        let end = term.week.periods[usize::from(slot.period)].end.map(|end| end.0);
        write!(text, "{} {end:?}", term.week.slot_name(slot))?;
    }
    for (id, outline) in term.course_ids().zip(term.outlines()) {
        let (course, teacher) = (&term[id], outline.teacher.map(|teacher| &term[teacher].name));
        let figures = (outline.lectures, course.min_days, outline.students, course.double_lectures);
        let open = term.week.outside(&term.closed_to_course(id, outline));
        let open: Vec<_> = open.slots().map(|slot| (slot.day, slot.period)).collect();
        let unsuitable: Vec<_> = course.unsuitable_rooms.iter().map(|room| room.0).collect();
        write!(text, "{} {teacher:?} {figures:?} {open:?} {unsuitable:?}", course.name)?;
    }
    for room in &term.rooms {
        write!(text, "{} {} {}", room.name, room.seats, room.building.as_deref().unwrap_or_default())?;
    }
    for (curriculum, courses) in term.curricula.iter().zip(term.courses_by_curriculum()) {
        write!(text, "{} {:?}", curriculum.name, Vec::from_iter(courses.iter().map(|course| course.0)))?;
    }
    let mut hash = FnvHasher::with_key(0);
    hash.write(text.as_bytes());
    Ok(hash.finish())
}

#[test]
fn the_examples_that_links_name_never_change() {
    let found = ["small", "faculty", "university"]
        .map(|key| hash_of(&Example::from_key(key).unwrap().problem().term).unwrap());
    assert_eq!(found, [10452217919163637354, 4313200535955174553, 16454858036588804922]);
    assert_eq!(fingerprint(&Example::Department.problem()), "x6ad82358b803");
}

#[test]
fn each_is_feasible_under_every_formulation() {
    for example in Example::GENERATED {
        let (problem, hidden) = example.recipe().unwrap().generate(example.title());
        problem.term.validate().unwrap();
        for formulation in Formulation::ALL {
            let score = Problem { weights: formulation.weights(), ..problem.clone() }.totals(&hidden).score;
            assert_eq!(score.violations, 0, "{example:?} under {formulation:?}");
        }
    }
    assert_eq!(Example::Faculty.problem().totals(&Example::faculty_timetable()).score.violations, 0);
}

#[test]
fn each_is_as_described_and_uses_no_name_twice() {
    for example in Example::GENERATED {
        let term = example.problem().term;
        let size = format!("{} courses in {} ", term.courses.len(), term.rooms.len());
        assert!(example.description().starts_with(&size), "{size}");
        assert!(term.untaught.is_empty());
        let mut seen = BTreeSet::new();
        for name in List::ALL.into_iter().flat_map(|list| list.names(&term)) {
            assert!(seen.insert(name), "{name}");
        }
    }
    assert!(Statistics::of(&Example::Faculty.problem()).occupancy > 0.9);
}

fn fingerprint_after(change: fn(&mut Term)) -> String {
    let mut problem = Example::Faculty.problem();
    change(problem.term_mut());
    fingerprint(&problem)
}

#[test]
fn labels_do_not_count_in_a_fingerprint_and_its_recipe_is_frozen() {
    assert_eq!(fingerprint_after(|_| ()), "x433bb645f481");
    assert_eq!(fingerprint_after(|term| term.courses[0].name.push('!')), fingerprint_after(|_| ()));
}

#[test]
fn every_fact_counts_in_a_fingerprint() {
    let changes: [fn(&mut Term); 8] = [
        |_| (),
        |term| term.lectures.iter_mut().for_each(|lecture| lecture.students += 1),
        |term| term.lectures.iter_mut().for_each(|lecture| lecture.teachers.clear()),
        |term| term.courses[3].closed = term.week.slots().collect(),
        |term| term.rooms[2].seats += 1,
        |term| term.rooms[0].building = Some("Annexe".into()),
        |term| term.curricula[1].listing = term.course_ids().collect::<Vec<_>>().into_iter().rev().collect(),
        |term| term.week.days.push("Saturday".into()),
    ];
    let mut prints = BTreeSet::from(changes.map(fingerprint_after));
    let pin = Placement::new(
        &Example::Faculty.problem().term,
        LectureId(0),
        Slot { day: 0, period: 0 },
        Some(RoomId(0)),
    );
    prints.insert(fingerprint(&Problem { pins: [pin].into_iter().collect(), ..Example::Faculty.problem() }));
    assert_eq!(prints.len(), 9);
}
