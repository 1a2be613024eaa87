//! Courses that share students or a teacher do not meet at once.

use super::definition::{Check, Definition, PeriodCheck, when_at_once};
use crate::wording::{Breach, isolated};
use crate::{CourseId, Instance, Rules};

pub(super) const DEFINITION: Definition = Definition {
    key: "conflicts",
    label: "Clashes",
    help: "Each time two courses with common students or one teacher meet at once.",
    data: None,
    can_break: |_| true,
    check: Check::Periods(check),
    describe,
};

fn check(instance: &Instance, rules: &Rules) -> PeriodCheck {
    let people = people_by_course(instance, rules);
    // By person, their lectures so far in the period in hand.
    let mut busy: Vec<Vec<usize>> = vec![Vec::new(); instance.curricula.len() + instance.teachers.len()];
    Box::new(move |period, report| {
        // Two lectures are one conflict, however many people they share.
        let mut last_met_by = vec![usize::MAX; period.len()];
        for (index, &lecture) in period.iter().enumerate() {
            let mut others = Vec::new();
            for &person in &people[lecture.course.index()] {
                let is_new = |&&other: &&usize| std::mem::replace(&mut last_met_by[other], index) != index;
                others.extend(busy[person].iter().filter(is_new).map(|&other| period[other]));
                busy[person].push(index);
            }
            others.sort();
            others.into_iter().for_each(|other| report(1, &[other, lecture]));
        }
        for &person in period.iter().flat_map(|lecture| &people[lecture.course.index()]) {
            busy[person].clear();
        }
    })
}

/// The people who attend each course: its curricula, and its teacher, numbered after them.
fn people_by_course(instance: &Instance, rules: &Rules) -> Vec<Vec<usize>> {
    let mut people = vec![Vec::new(); instance.courses.len()];
    for (person, curriculum) in instance.curricula.iter().enumerate() {
        curriculum.courses.iter().for_each(|course| people[course.index()].push(person));
    }
    for (course, people) in instance.courses.iter().zip(&mut people).filter(|_| rules.teachers_clash) {
        people.extend(course.teacher.map(|teacher| instance.curricula.len() + teacher.index()));
    }
    people
}

/// Why two courses conflict.
fn link(instance: &Instance, a: CourseId, b: CourseId) -> String {
    let mut curricula = instance.curricula.iter();
    let shared =
        curricula.find(|curriculum| curriculum.courses.contains(&a) && curriculum.courses.contains(&b));
    match (shared, instance[a].teacher) {
        (Some(curriculum), _) => format!("both are in {}", isolated(&curriculum.name)),
        (None, Some(teacher)) => format!("{} teaches both", isolated(&instance[teacher].name)),
        (None, None) => "they conflict".to_owned(),
    }
}

fn describe(breach: &Breach) -> String {
    let link = link(breach.instance, breach.first().course, breach.last().course);
    format!("{} both meet on {}, and {link}.", breach.courses(), when_at_once(breach))
}
