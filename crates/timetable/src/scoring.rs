//! The plain scorer: it lists violations as data, for checks, views and tests.
//!
//! It reads the instance for itself and calls nothing that the search calls, so that one mistake
//! cannot deceive both.

use serde::{Deserialize, Serialize};

use crate::{
    Constraint, CourseId, CurriculumId, Instance, Lecture, RoomId, Rules, Score, TeacherId, Timetable,
    Weight, sort_by_key,
};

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

/// For each constraint, its violations if it is hard and its weighted cost if it is soft.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Breakdown {
    amounts: [i64; 13],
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
    sort_by_key(&mut taught, key);
    taught.chunk_by(|a, b| key(a) == key(b)).filter(|group| group.len() > 1).map(<[_]>::to_vec).collect()
}

#[derive(Clone, Copy)]
enum Subject {
    Course(CourseId),
    Curriculum(CurriculumId),
    Lectures,
}

type Report<'a> = dyn FnMut(Constraint, i64, Subject, &[Lecture]) + 'a;

fn visit(instance: &Instance, rules: &Rules, timetable: &Timetable, found: &mut Report) {
    let report: &mut Report = &mut |constraint, units, subject, lectures| {
        if units > 0 && rules.weight(constraint) != Weight::Soft(0) {
            found(constraint, units, subject, lectures);
        }
    };
    visit_periods(instance, rules, timetable, report);
    let by_course: Vec<_> = instance.course_ids().map(|course| timetable.of_course(course)).collect();
    for course in instance.course_ids() {
        visit_course(instance, course, by_course[course.index()], report);
    }
    if Constraint::PER_CURRICULUM.iter().all(|&constraint| rules.soft_weight(constraint) == 0) {
        return;
    }
    let mut week = Vec::new();
    for curriculum in instance.curriculum_ids() {
        week.clear();
        week.extend(instance[curriculum].courses.iter().flat_map(|course| by_course[course.index()]));
        week.sort_by_key(|lecture: &Lecture| lecture.slot);
        for day in week.chunk_by(same_day) {
            visit_curriculum_day(instance, rules, Subject::Curriculum(curriculum), day, report);
        }
    }
}

/// The rooms that the lectures use, each once.
pub(crate) fn rooms_of(lectures: &[Lecture]) -> Vec<RoomId> {
    let mut rooms = Vec::new();
    for lecture in lectures {
        if !rooms.contains(&lecture.room) {
            rooms.push(lecture.room);
        }
    }
    rooms
}

fn same_day(a: &Lecture, b: &Lecture) -> bool {
    a.slot.day == b.slot.day
}

fn adjacent(a: &Lecture, b: &Lecture) -> bool {
    a.slot.period.abs_diff(b.slot.period) == 1
}

fn visit_periods(instance: &Instance, rules: &Rules, timetable: &Timetable, report: &mut Report) {
    // The people who attend each course: its curricula, and its teacher, numbered after them.
    let mut people = vec![Vec::new(); instance.courses.len()];
    for (person, curriculum) in instance.curricula.iter().enumerate() {
        curriculum.courses.iter().for_each(|course| people[course.index()].push(person));
    }
    for (course, people) in instance.courses.iter().zip(&mut people).filter(|_| rules.teachers_clash) {
        people.extend(course.teacher.map(|teacher| instance.curricula.len() + teacher.index()));
    }
    let mut lectures = timetable.lectures().to_vec();
    lectures.sort_by_key(|lecture| (lecture.slot, lecture.room));
    // By person, their lectures so far in the period in hand.
    let mut busy: Vec<Vec<usize>> = vec![Vec::new(); instance.curricula.len() + instance.teachers.len()];
    for period in lectures.chunk_by(|a, b| a.slot == b.slot) {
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
            for other in others {
                report(Constraint::Conflicts, 1, Subject::Lectures, &[other, lecture]);
            }
        }
        for &person in period.iter().flat_map(|lecture| &people[lecture.course.index()]) {
            busy[person].clear();
        }
        for room in period.chunk_by(|a, b| a.room == b.room) {
            report(Constraint::RoomOccupancy, room.len() as i64 - 1, Subject::Lectures, room);
        }
    }
}

fn visit_course(instance: &Instance, id: CourseId, lectures: &[Lecture], report: &mut Report) {
    let course = &instance[id];
    let mut report = |constraint, units, lectures: &[Lecture]| {
        report(constraint, units, Subject::Course(id), lectures);
    };
    let days = lectures.chunk_by(same_day);
    report(Constraint::Lectures, (i64::from(course.lectures) - lectures.len() as i64).abs(), lectures);
    report(Constraint::MinWorkingDays, i64::from(course.min_days) - days.clone().count() as i64, lectures);
    report(Constraint::RoomStability, rooms_of(lectures).len() as i64 - 1, lectures);
    for day in days {
        for &lecture in day {
            let standing = i64::from(course.students) - i64::from(instance[lecture.room].seats);
            let paired = day.iter().any(|other| adjacent(other, &lecture) && other.room == lecture.room);
            let unpaired = course.double_lectures && day.len() > 1 && !paired;
            let unsuitable = course.unsuitable_rooms.contains(&lecture.room);
            let is_away = |teacher: TeacherId| instance[teacher].unavailable.contains(&lecture.slot);
            let is_closed = course.unavailable.contains(&lecture.slot) || course.teacher.is_some_and(is_away);
            report(Constraint::Availability, is_closed.into(), &[lecture]);
            report(Constraint::RoomCapacity, standing, &[lecture]);
            report(Constraint::RoomSuitability, unsuitable.into(), &[lecture]);
            report(Constraint::DoubleLectures, unpaired.into(), &[lecture]);
        }
    }
}

fn visit_curriculum_day(
    instance: &Instance,
    rules: &Rules,
    who: Subject,
    day: &[Lecture],
    report: &mut Report,
) {
    if let Some(load) = instance.daily_load {
        let count = day.len() as i64;
        let excess = (i64::from(load.min) - count).max(count - i64::from(load.max));
        report(Constraint::StudentLoad, excess, who, day);
    }
    let mut periods = day.chunk_by(|a, b| a.slot == b.slot).peekable();
    let mut follows_another = false;
    while let Some(now) = periods.next() {
        let next = periods.peek().copied();
        let directly_next = next.filter(|next| adjacent(&now[0], &next[0]));
        if !follows_another && directly_next.is_none() {
            report(Constraint::IsolatedLectures, now.len() as i64, who, now);
        }
        follows_another = directly_next.is_some();
        if let Some(next) = next {
            let gap = next[0].slot.period - now[0].slot.period - 1;
            report(Constraint::Windows, gap.into(), who, &[now[0], next[0]]);
        }
        if let Some(next) = directly_next.filter(|_| rules.soft_weight(Constraint::TravelDistance) > 0) {
            for (a, b) in now.iter().flat_map(|a| next.iter().map(move |b| (*a, *b))) {
                let travels = instance[a.room].building != instance[b.room].building;
                report(Constraint::TravelDistance, travels.into(), who, &[a, b]);
            }
        }
    }
}
