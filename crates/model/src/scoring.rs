//! The plain scorer: it lists violations as data, for checks, views and tests.
//!
//! It reads the instance for itself and calls nothing that the search calls, so that one mistake
//! cannot deceive both.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::constraints::{Check, Report, Succession, is_paid_by_curricula};
use crate::wording::Breach;
use crate::{Constraint, CourseId, CurriculumId, Instance, Lecture, Rules, Score, Slot, Timetable, Weight};

/// Enough violations to tell which courses stand out.
const SAMPLE: usize = 20_000;

/// One place where a constraint is broken.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Violation {
    pub constraint: Constraint,
    /// By how much, before weighting.
    pub units: i64,
    /// Set for the constraints on one course.
    pub course: Option<CourseId>,
    /// Set for the constraints on a curriculum's day.
    pub curriculum: Option<CurriculumId>,
    /// The lectures involved.
    pub lectures: Vec<Lecture>,
}

impl Violation {
    /// A sentence that says who, when and by how much. `instance` is the one that was scored.
    pub fn describe(&self, instance: &Instance) -> String {
        let definition = self.constraint.definition();
        // Only a course can break a constraint by having no lecture at all.
        if self.lectures.is_empty() && !matches!(definition.check, Check::Course(_)) {
            return self.constraint.help().to_owned();
        }
        (definition.describe)(&Breach::new(instance, self))
    }
}

/// For each constraint, its violations if it is hard and its weighted cost if it is soft.
///
/// ```
/// use kicktable_model::{Breakdown, Constraint, Rules, Score};
/// # use kicktable_formats::{OnUnknown, read_project, read_schedule};
/// # use kicktable_project::{File};
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// let courses = file("courses.csv", "Course,Teacher,Lectures,Students\nAlgebra,Tutor,1,25\nBotany,Tutor,1,9");
/// let project = read_project(&[courses, file("rooms.csv", "Room,Seats\nNorth,20\nSouth,20")])?.value.into_project("")?;
/// let solution = file("old.sol", "Algebra North 0 0\nBotany South 0 0");
/// let timetable = read_schedule(&solution, &project.instance.clone().into(), OnUnknown::Skip, &mut Default::default())?.value.as_timetable();
///
/// let breakdown = Breakdown::of(&project.instance, &Rules::default(), &timetable);
/// assert_eq!(breakdown.score, Score { violations: 1, cost: 5 });
/// assert_eq!(breakdown.amount(Constraint::RoomCapacity), 5);
/// # Ok::<(), kicktable_project::Rejected>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Breakdown {
    amounts: [i64; Constraint::SOFT.len() + Constraint::ALWAYS_HARD.len()],
    pub score: Score,
}

impl Breakdown {
    pub fn of(instance: &Instance, rules: &Rules, timetable: &Timetable) -> Self {
        let mut total = Self::default();
        visit(instance, rules, timetable, &mut |constraint, units, _, _| {
            let part = match rules.weight(constraint) {
                Weight::Hard => Score { violations: units, cost: 0 },
                Weight::Soft(weight) => Score { violations: 0, cost: units * i64::from(weight) },
            };
            total.amounts[constraint as usize] += part.violations + part.cost;
            total.score += part;
        });
        total
    }

    pub fn amount(&self, constraint: Constraint) -> i64 {
        self.amounts[constraint as usize]
    }
}

/// The violations of the constraints that `rules` count, hard ones first, cut off after `most`
/// hard and `most` soft ones: a bad timetable can have millions.
///
/// ```
/// use kicktable_model::violations;
/// # use kicktable_formats::{OnUnknown, read_project, read_schedule};
/// # use kicktable_project::{File};
/// # let file = |name: &str, text: &str| File { name: name.into(), bytes: text.into() };
/// let courses = file("courses.csv", "Course,Teacher,Lectures,Students\nAlgebra,Tutor,1,25\nBotany,Tutor,1,9");
/// let project = read_project(&[courses, file("rooms.csv", "Room,Seats\nNorth,20\nSouth,20")])?.value.into_project("")?;
/// let solution = file("old.sol", "Algebra North 0 0\nBotany South 0 0");
/// let timetable = read_schedule(&solution, &project.instance.clone().into(), OnUnknown::Skip, &mut Default::default())?.value.as_timetable();
///
/// let found = violations(&project.instance, &project.rules, &timetable, 10);
/// assert_eq!(
///     found[0].describe(&project.instance),
///     "Algebra and Botany both meet on Monday 09:00, and Tutor teaches both."
/// );
/// # Ok::<(), kicktable_project::Rejected>(())
/// ```
pub fn violations(instance: &Instance, rules: &Rules, timetable: &Timetable, most: usize) -> Vec<Violation> {
    let (mut hard, mut soft) = (Vec::new(), Vec::new());
    visit(instance, rules, timetable, &mut |constraint, units, subject, lectures| {
        let list = if rules.is_hard(constraint) { &mut hard } else { &mut soft };
        if list.len() < most {
            let (course, curriculum) = match subject {
                Subject::Course(course) => (Some(course), None),
                Subject::Curriculum(curriculum) => (None, Some(curriculum)),
                Subject::Lectures => (None, None),
            };
            list.push(Violation { constraint, units, course, curriculum, lectures: lectures.to_vec() });
        }
    });
    hard.append(&mut soft);
    hard
}

/// Each group of lectures that one teacher gives at once, whether or not the rules forbid it.
pub fn teacher_clashes(instance: &Instance, timetable: &Timetable) -> Vec<Vec<Lecture>> {
    let key = |lecture: &Lecture| (instance[lecture.course].teacher, lecture.slot);
    let mut taught = timetable.lectures().to_vec();
    taught.retain(|lecture| instance[lecture.course].teacher.is_some());
    taught.sort_by_key(key);
    taught.chunk_by(|a, b| key(a) == key(b)).filter(|group| group.len() > 1).map(<[_]>::to_vec).collect()
}

/// Each course in a hard violation and the number that it is in, the most involved first.
pub fn clashing_courses(instance: &Instance, rules: &Rules, timetable: &Timetable) -> Vec<(CourseId, usize)> {
    let mut tally: Vec<_> = instance.course_ids().map(|course| (course, 0)).collect();
    for violation in violations(instance, &rules.hard_only(), timetable, SAMPLE) {
        match violation.course {
            Some(course) => tally[course.index()].1 += violation.units as usize,
            None => violation.lectures.iter().for_each(|lecture| tally[lecture.course.index()].1 += 1),
        }
    }
    tally.retain(|&(_, involved)| involved > 0);
    tally.sort_by_key(|&(_, involved)| Reverse(involved));
    tally
}

#[derive(Clone, Copy)]
enum Subject {
    Course(CourseId),
    Curriculum(CurriculumId),
    Lectures,
}

type Found<'a> = dyn FnMut(Constraint, i64, Subject, &[Lecture]) + 'a;

/// Shows each part of the timetable to the constraints that look at such a part.
fn visit(instance: &Instance, rules: &Rules, timetable: &Timetable, found: &mut Found) {
    let checks: Vec<_> =
        rules.active().map(|constraint| (constraint, constraint.definition().check)).collect();
    let found: &mut Found = &mut |constraint, units, subject, lectures| {
        if units > 0 {
            found(constraint, units, subject, lectures);
        }
    };
    visit_periods(instance, rules, timetable, &checks, found);
    let by_course: Vec<_> = instance.course_ids().map(|course| timetable.of_course(course)).collect();
    for course in instance.course_ids() {
        visit_course(instance, course, by_course[course.index()], &checks, found);
    }
    let checks: Vec<_> =
        checks.into_iter().filter(|&(constraint, _)| is_paid_by_curricula(constraint)).collect();
    let mut week: Vec<Lecture> = Vec::new();
    for curriculum in instance.curriculum_ids().filter(|_| !checks.is_empty()) {
        week.clear();
        week.extend(instance[curriculum].courses.iter().flat_map(|course| by_course[course.index()]));
        week.sort_by_key(|lecture| lecture.slot);
        for day in week.chunk_by(same_day) {
            visit_curriculum_day(instance, Subject::Curriculum(curriculum), day, &checks, found);
        }
    }
}

fn same_day(a: &Lecture, b: &Lecture) -> bool {
    a.slot.day == b.slot.day
}

type Checks = [(Constraint, Check)];

fn visit_periods(
    instance: &Instance,
    rules: &Rules,
    timetable: &Timetable,
    checks: &Checks,
    found: &mut Found,
) {
    let prepared = checks.iter().filter_map(|&(constraint, check)| match check {
        Check::Periods(prepare) => Some((constraint, prepare(instance, rules))),
        _ => None,
    });
    let mut prepared: Vec<_> = prepared.collect();
    let mut lectures = timetable.lectures().to_vec();
    lectures.sort_by_key(|lecture| (lecture.slot, lecture.room));
    for period in lectures.chunk_by(|a, b| a.slot == b.slot) {
        for (constraint, check) in &mut prepared {
            check(period, &mut |units, lectures| found(*constraint, units, Subject::Lectures, lectures));
        }
    }
    let held_in = |slot| {
        let later = &lectures[lectures.partition_point(|lecture| lecture.slot < slot)..];
        &later[..later.partition_point(|lecture| lecture.slot == slot)]
    };
    for periods in instance.week.overlapping_periods() {
        for day in 0..instance.week.days.len() as u8 {
            let mut both = periods.map(|period| held_in(Slot { day, period })).concat();
            both.sort_by_key(|lecture| lecture.room);
            for (constraint, check) in &mut prepared {
                check(&both, &mut |_, lectures| {
                    // What lies within one of the two periods has been counted.
                    let is_across = lectures.iter().any(|lecture| lecture.slot != lectures[0].slot);
                    found(*constraint, is_across.into(), Subject::Lectures, lectures);
                });
            }
        }
    }
}

fn visit_course(instance: &Instance, id: CourseId, lectures: &[Lecture], checks: &Checks, found: &mut Found) {
    for &(constraint, check) in checks {
        if let Check::Course(units) = check {
            found(constraint, units(&instance[id], lectures), Subject::Course(id), lectures);
        }
    }
    for day in lectures.chunk_by(same_day) {
        for &lecture in day {
            for &(constraint, check) in checks {
                if let Check::Lecture(units) = check {
                    found(constraint, units(instance, lecture, day), Subject::Course(id), &[lecture]);
                }
            }
        }
    }
}

fn visit_curriculum_day(
    instance: &Instance,
    who: Subject,
    day: &[Lecture],
    checks: &Checks,
    found: &mut Found,
) {
    for &(constraint, check) in checks {
        if let Check::CurriculumDay(units) = check {
            found(constraint, units(instance, day), who, day);
        }
    }
    let (mut periods, mut previous) = (day.chunk_by(|a, b| a.slot == b.slot).peekable(), None);
    while let Some(now) = periods.next() {
        let succession = Succession { previous, now, next: periods.peek().copied() };
        for &(constraint, check) in checks {
            if let Check::Succession(check) = check {
                let report: &mut Report = &mut |units, lectures| found(constraint, units, who, lectures);
                check(instance, succession, report);
            }
        }
        previous = Some(now);
    }
}
