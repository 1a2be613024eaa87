//! A cost that no feasible timetable can beat.

use std::cmp::Reverse;

use super::places::{Freedom, freedoms, times_of};
use crate::{Constraint, CourseId, Person, Problem, RoomNeed, Roster};

/// No timetable without hard violations costs less. It takes time in proportion to the term.
pub fn lower_bound(problem: &Problem) -> i64 {
    let roster = problem.roster();
    given(problem, &roster, &freedoms(problem, &roster))
}

pub(super) fn given(problem: &Problem, roster: &Roster, freedoms: &[Freedom]) -> i64 {
    let best_starts: i64 = freedoms.iter().map(|one| one.starts.least_cost()).sum();
    let best_rooms: i64 = freedoms.iter().map(|one| one.rooms.least_cost()).sum();
    best_starts + best_rooms.max(contested_seats(problem)) + day_costs(problem, roster, freedoms)
}

fn weight(problem: &Problem, constraint: Constraint) -> i64 {
    problem.term.weight(problem.weights.soft_weight(constraint) as u32).into()
}

/// The lectures of one week each need a room at their start. The cost of missing seats is convex, so
/// pairing lectures and rooms by size is the cheapest.
fn contested_seats(problem: &Problem) -> i64 {
    let term = &*problem.term;
    let in_rooms =
        term.lectures.iter().filter(|lecture| lecture.room == RoomNeed::One && lecture.weeks.contains(0));
    let mut students = Vec::from_iter(in_rooms.map(|lecture| lecture.students));
    let mut seats = Vec::from_iter(term.rooms.iter().map(|room| room.seats));
    students.sort_by_key(|&number| Reverse(number));
    seats.sort_by_key(|&number| Reverse(number));
    let places = seats.into_iter().flat_map(|seats| std::iter::repeat_n(seats, term.week.slot_count()));
    let standing: i64 = students
        .into_iter()
        .zip(places)
        .map(|(students, seats)| i64::from(students.saturating_sub(seats)))
        .sum();
    weight(problem, Constraint::RoomCapacity) * standing
}

/// A course on few days misses its minimum, and one on many days thins out its curricula's days.
/// Each curriculum is charged to one of its courses, and each course picks its cheapest spread.
fn day_costs(problem: &Problem, roster: &Roster, freedoms: &[Freedom]) -> i64 {
    let term = roster.term;
    let reachable = Vec::from_iter(term.course_ids().map(|course| {
        let own = roster.lectures_of_course(course);
        times_of(own, freedoms).by_day().iter().filter(|&&day| day != 0).count().min(own.len()) as i64
    }));
    // Only then is a curriculum sure to be busy on each day on which the course meets.
    let is_attended_whole = Vec::from_iter(term.course_ids().map(|course| {
        roster.kinds_of_week().len() == 1 && term.are_alike(roster.lectures_of_course(course))
    }));
    let wanted = |course: &CourseId| reachable[course.index()].min(term[*course].min_days.into());
    let mut charged = vec![Vec::new(); term.courses.len()];
    for (id, courses) in term.curriculum_ids().zip(term.courses_by_curriculum()) {
        let course =
            courses.into_iter().filter(|course| is_attended_whole[course.index()]).max_by_key(wanted);
        if let Some(course) = course.filter(|_| term[id].parts.is_empty() && !term[id].is_elective) {
            charged[course.index()].push(roster.periods_of(Person::Group(id)) as i64);
        }
    }
    let cheapest = |course: CourseId| {
        let on = |days: i64| {
            let missed = (i64::from(term[course].min_days) - days).max(0);
            let curricula =
                charged[course.index()].iter().map(|&periods| curriculum_cost(problem, periods, days));
            weight(problem, Constraint::MinWorkingDays) * missed + curricula.sum::<i64>()
        };
        let most = reachable[course.index()];
        (most.min(1)..=most).map(on).min().unwrap_or(0)
    };
    term.course_ids().map(cheapest).sum()
}

/// The least that a curriculum pays when its `periods` fall on `days` days or more.
fn curriculum_cost(problem: &Problem, periods: i64, days: i64) -> i64 {
    let term = &*problem.term;
    let days = days.max((periods as u64).div_ceil(term.week.periods.len() as u64) as i64);
    // Only a day with two periods or more can be without an isolated one.
    let isolated = (2 * days - periods).max(0);
    let load = term.daily_load.map_or(0, |load| {
        let too_few = i64::from(load.min) * days - periods;
        let too_many = periods - i64::from(load.max) * term.week.days.len() as i64;
        too_few.max(too_many).max(0)
    });
    weight(problem, Constraint::IsolatedLectures) * isolated + weight(problem, Constraint::StudentLoad) * load
}
