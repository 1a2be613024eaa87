//! What can be said about an instance without searching.

mod bound;
mod cliques;
mod matching;
mod needs;
mod suitability;

pub use bound::lower_bound;
use needs::{Lack, Needs};

use crate::conflicts::conflict_matrix;
use crate::wording::{count, course_names, isolated, listed};
use crate::{Constraint, CourseId, Instance, Rules, Timetable, violations};

/// One fault in the data can overfill thousands of curricula, and nobody reads them all.
const MOST: usize = 100;

/// A proof that every timetable breaks a hard constraint.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Infeasibility {
    /// Who falls short and by how much, in a sentence.
    pub message: String,
    /// The courses that the proof is about.
    pub courses: Vec<CourseId>,
}

/// Up to 100 proofs, by counting and matching, that no timetable that keeps `pins` is feasible.
/// None is ever false, but an instance without one may still be infeasible. The pins are examined
/// only when the instance passes without them.
///
/// ```
/// use kicktable_model::diagnose;
/// # use kicktable_formats::{read_project};
/// # use kicktable_project::{File};
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// let courses = file("courses.csv", "Course,Teacher,Lectures,Students\nAlgebra,Tutor,40,15\nBotany,Tutor,1,9");
/// let project = read_project(&[courses, file("rooms.csv", "Room,Seats\nNorth,20\nSouth,20")])?.value.into_project("")?;
///
/// let proofs = diagnose(&project.instance, &project.rules, &project.pins);
/// assert_eq!(proofs[0].message, "Tutor needs 41 periods and has 40.");
/// # Ok::<(), kicktable_project::Rejected>(())
/// ```
pub fn diagnose(instance: &Instance, rules: &Rules, pins: &Timetable) -> Vec<Infeasibility> {
    let mut found = shortages(instance, rules, &Timetable::default());
    if found.is_empty() && !pins.lectures().is_empty() {
        found = broken_pins(instance, rules, pins);
        if found.is_empty() {
            found = shortages(instance, rules, pins);
            found.iter_mut().for_each(|proof| proof.message.insert_str(0, "Beside the pinned lectures: "));
        }
    }
    found.truncate(MOST);
    found
}

fn broken_pins(instance: &Instance, rules: &Rules, pins: &Timetable) -> Vec<Infeasibility> {
    // Nearly every course counts as a violation too, for the lectures that are not pinned.
    let all = violations(instance, &rules.hard_only(), pins, instance.courses.len() + MOST).into_iter();
    let broken = all.filter(|violation| match (violation.constraint, violation.course) {
        (Constraint::Lectures, Some(course)) => violation.lectures.len() > instance[course].lectures as usize,
        _ => true,
    });
    let proofs = broken.take(MOST).map(|violation| {
        let mut courses: Vec<_> = violation.lectures.iter().map(|lecture| lecture.course).collect();
        courses.dedup();
        let message = format!("Among the pinned lectures: {}", violation.describe(instance));
        Infeasibility { message, courses }
    });
    proofs.collect()
}

fn shortages(instance: &Instance, rules: &Rules, pins: &Timetable) -> Vec<Infeasibility> {
    let by_teacher = if rules.teachers_clash { instance.courses_by_teacher() } else { Vec::new() };
    let teachers = instance.teachers.iter().map(|teacher| ("teacher", &teacher.name)).zip(&by_teacher);
    let curricula = instance.curricula.iter().map(|one| (("curriculum", &one.name), &one.courses));
    let groups = teachers.chain(curricula);
    let mut needs = Needs::new(instance, pins, groups.clone().map(|(_, courses)| courses.as_slice()));
    let mut found = Vec::new();
    let mut report = |message, lack: Lack| found.push(Infeasibility { message, courses: lack.courses });

    for course in instance.course_ids() {
        if let Some(lack) = needs.lack_of_periods(&[course]) {
            // Once said, this shortage need not be said again of every group that the course is in.
            needs.lectures[course.index()] = 0;
            report(of_periods(instance, ("course", &instance[course].name), &lack), lack);
        }
    }

    let everyone: Vec<CourseId> = instance.course_ids().collect();
    if let Some(lack) = needs.lack_of_rooms(&everyone, |_| true) {
        report(of_rooms(instance, &lack), lack);
    } else if rules.is_hard(Constraint::RoomSuitability) || rules.is_hard(Constraint::RoomCapacity) {
        for (rooms, lack) in suitability::overfull(&needs, rules) {
            let rooms: Vec<_> = rooms.into_iter().map(|room| instance[room].name.as_str()).collect();
            report(of_suitable_rooms(instance, rules, &rooms, &lack), lack);
        }
    }

    let (mut said, mut blamed) = (Vec::new(), vec![false; instance.courses.len()]);
    let lacking = groups.filter_map(|(name, courses)| Some((name, needs.lack_of_periods(courses)?)));
    for (name, lack) in lacking {
        if said.len() == MOST {
            break;
        } else if said.contains(&lack.courses) {
            continue;
        }
        said.push(lack.courses.clone());
        lack.courses.iter().for_each(|course| blamed[course.index()] = true);
        report(of_periods(instance, name, &lack), lack);
    }

    if said.len() < MOST {
        for lack in cliques::overfull(&needs, &conflict_matrix(instance, rules.teachers_clash), blamed) {
            let (names, figures) = (course_names(instance, &lack.courses), between_them(&lack));
            report(format!("{names} all conflict with each other, and {figures}."), lack);
        }
    }
    found
}

fn between_them(lack: &Lack) -> String {
    format!("need {} and have {} between them", count(lack.need, "period"), lack.have)
}

fn of_periods(instance: &Instance, (kind, name): (&str, &String), lack: &Lack) -> String {
    // A bare number would read as a count.
    let name = if name.contains(char::is_alphabetic) {
        isolated(name).into_owned()
    } else {
        format!("The {kind} {name}")
    };
    if lack.whole {
        return format!("{name} needs {} and has {}.", count(lack.need, "period"), lack.have);
    }
    format!("{name} has {}, which {}.", course_names(instance, &lack.courses), between_them(lack))
}

fn of_rooms(instance: &Instance, lack: &Lack) -> String {
    let (lectures, have) = (count(lack.need, "lecture"), lack.have);
    if instance.rooms.is_empty() {
        format!("There is no room for the {lectures}: add at least one.")
    } else if lack.whole {
        format!(
            "The rooms must hold {lectures}, and have space for {have} at the times when courses are available."
        )
    } else {
        let names = course_names(instance, &lack.courses);
        format!(
            "The rooms must hold {lectures} of {names}, and have space for {have} at the times open to them."
        )
    }
}

fn of_suitable_rooms(instance: &Instance, rules: &Rules, rooms: &[&str], lack: &Lack) -> String {
    let names = course_names(instance, &lack.courses);
    let students = || lack.courses.iter().map(|&course| instance[course].students);
    let seats = || instance.rooms.iter().map(|room| room.seats);
    let seats_matter = rules.is_hard(Constraint::RoomCapacity) && students().max() > seats().min();
    let most_seats = seats().max().unwrap_or(0);
    match (rooms.is_empty(), seats_matter) {
        (true, true) if students().min() > Some(most_seats) => {
            return format!("No room has enough seats for {names}: the largest has {most_seats}.");
        }
        (true, true) => return format!("No room with enough seats suits {names}."),
        (true, false) => return format!("No room suits {names}."),
        (false, _) => {}
    }
    let reason = if seats_matter { "To seat every student, " } else { "" };
    let (rooms, lectures) = (listed(rooms.iter().copied()), count(lack.need, "lecture"));
    format!("{reason}{names} can use only {rooms}, with space for {} of the {lectures}.", lack.have)
}
