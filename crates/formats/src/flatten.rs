//! The nearest that the formats of the competition come to a term that they cannot hold.

use std::collections::BTreeMap;

use kicktable_model::{
    Convention, Course, CourseId, Curriculum, Lecture, Person, RoomNeed, Roster, Term, Weeks,
};
use kicktable_project::text::{clean_name, unused_name};

use crate::error::ExportError;
use crate::support::notes::Notes;

/// Whoever may not clash in the term may not clash in the result either.
pub(crate) fn flatten(term: &Term, notes: &mut Notes) -> Result<Term, ExportError> {
    note_losses(term, notes);
    let roster = Roster::new(term);
    let mut flat = Term {
        courses: Vec::new(),
        untaught: Vec::new(),
        convention: Convention::Competition,
        ..term.clone()
    };
    let (mut classes, mut names) = (BTreeMap::new(), std::collections::HashSet::new());
    for (id, lecture) in term.lecture_ids().zip(&mut flat.lectures) {
        let (people, old) = (roster.people_at(id), &term[lecture.course]);
        lecture.course = *classes.entry((lecture.course, people, &term[id].tags)).or_insert_with(|| {
            let name = unused_name(&clean_name(&term.title_of(id)), |name| names.contains(name));
            names.insert(name.clone());
            let mut closed = old.closed.clone();
            closed.add(&term.week.breaks);
            people.iter().for_each(|&person| closed.add(roster.closed_to(person)));
            flat.courses.push(Course { name, closed, ..old.clone() });
            CourseId::new(flat.courses.len() - 1)
        });
        let groups =
            people.iter().filter(|&&person| !roster.may_clash(person)).filter_map(|person| match person {
                Person::Group(group) => Some(*group),
                Person::Teacher(_) => None,
            });
        lecture.curricula = groups.collect();
    }
    let listings = flat.courses_by_curriculum();
    flat.curricula =
        flat.curricula.drain(..).zip(listings).map(|(one, courses)| listing(one.name, courses)).collect();
    add_shared_teaching(&mut flat, notes);
    flat.curricula.retain(|curriculum| !curriculum.listing.is_empty());
    flat.spell_out(&flat.outlines())?;
    flat.validate()?;
    if flat.rooms.is_empty() { Err(ExportError::NoRooms) } else { Ok(flat) }
}

fn listing(name: String, courses: Vec<CourseId>) -> Curriculum {
    Curriculum { name, listing: courses, ..Curriculum::default() }
}

/// A course keeps its first teacher. Whoever else teaches it gets a curriculum of all that they teach.
fn add_shared_teaching(flat: &mut Term, notes: &mut Notes) {
    let mut taught = BTreeMap::<_, Vec<CourseId>>::new();
    taught.extend(
        flat.lectures
            .iter()
            .flat_map(|lecture| lecture.teachers.iter().skip(1))
            .map(|&one| (one, Vec::new())),
    );
    for Lecture { teachers, course, .. } in &flat.lectures {
        teachers.iter().for_each(|teacher| {
            taught.get_mut(teacher).into_iter().for_each(|courses| courses.push(*course))
        });
    }
    if !taught.is_empty() {
        notes.add(
            "Gives each course its first teacher, and keeps the others from clashing by a curriculum each.",
        );
    }
    for (teacher, mut courses) in taught {
        courses.sort();
        courses.dedup();
        let is_taken = |name: &str| flat.curricula.iter().any(|other| other.name == name);
        let name = unused_name(&format!("Taught by {}", flat[teacher].name), is_taken);
        flat.curricula.push(listing(name, courses));
    }
}

fn note_losses(term: &Term, notes: &mut Notes) {
    let any_lecture = |has: fn(&Lecture) -> bool| term.lectures.iter().any(has);
    let any_curriculum = |has: fn(&Curriculum) -> bool| term.curricula.iter().any(has);
    notes.drops("all the rules", !term.rules.is_empty());
    notes.drops("the weeks", any_lecture(|lecture| lecture.weeks != Weeks::ALL));
    notes.drops("the electives", any_curriculum(|curriculum| curriculum.is_elective));
    notes.drops("the curricula that hold others", any_curriculum(|curriculum| !curriculum.parts.is_empty()));
    notes.drops("the rooms' features", term.rooms.iter().any(|room| !room.features.is_empty()));
    notes.drops("the rooms' closed times", term.rooms.iter().any(|room| !room.closed.is_empty()));
    notes.drops("the periods' names", term.week.periods.iter().any(|period| period.name.is_some()));
    notes.drops("the breaks between periods", term.week.periods.iter().any(|period| period.follows_break));
    if any_lecture(|lecture| lecture.length > 1) {
        notes.add("Splits long lectures into single periods, which need not stay together.");
    }
    if any_lecture(|lecture| lecture.room != RoomNeed::One) {
        notes.add("Gives every lecture a room, even one that needs none.");
    }
    notes.add("Makes a course of each set of lectures that have the same people. Only a project file (.json) or a workbook (.xlsx) holds the term whole.");
}
