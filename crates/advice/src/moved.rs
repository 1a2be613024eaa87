//! What has another place than it had, such as after a repair.

use std::collections::BTreeSet;

use kicktable_model::{CourseId, Placement, Problem, Term, Timetable, Transfer, isolated, listed};

use crate::Remark;

/// A sentence for each lecture that has another time or room, or had none.
pub fn moved_between(term: &Term, before: &Timetable, after: &Timetable) -> Vec<Remark> {
    let room = |place: Placement| isolated(place.room().map_or("no room", |room| &term[room].name));
    let mut classes = vec![BTreeSet::new(); term.courses.len()];
    for lecture in &term.lectures {
        classes[lecture.course.index()].insert(&lecture.curricula);
    }
    let is_split = |one: Placement| classes[term[one.lecture].course.index()].len() > 1;
    let remark = |to: Placement, words: String| {
        let groups = term.curricula_of(to.lecture);
        let whose = if (term.has_groups() || is_split(to)) && !groups.is_empty() {
            format!(" for {}", listed(groups.into_iter()))
        } else {
            String::new()
        };
        Remark {
            sentence: format!("{}{whose} {words}.", isolated(&term.title_of(to.lecture))),
            placements: vec![to],
            week: None,
        }
    };
    let transfers = before.transfers_to(after);
    let moved = transfers.iter().map(|&Transfer { from, to }| {
        let [was, now] =
            [from, to].map(|place| match (from.start() == to.start(), from.room() == to.room()) {
                (true, _) => room(place).into_owned(),
                (_, true) => term.week.slot_name(place.start()),
                _ => format!("{} in {}", term.week.slot_name(place.start()), room(place)),
            });
        let when = if from.start() == to.start() {
            format!(" on {}", term.week.slot_name(to.start()))
        } else {
            String::new()
        };
        remark(to, format!("went from {was} to {now}{when}"))
    });
    let arrivals = Timetable::from_iter(transfers.iter().map(|transfer| transfer.to));
    let new = after.placements().iter().filter(|&&one| !before.contains(one) && !arrivals.contains(one));
    let placed = new.map(|&to| {
        remark(to, format!("had no place, and is now on {} in {}", term.week.slot_name(to.start()), room(to)))
    });
    moved.chain(placed).collect()
}

/// How far a timetable is from an earlier one. Lectures that were added or dropped do not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Disturbance {
    /// The lectures with another time or another room.
    pub moved: usize,
    /// Those of them with another time.
    pub retimed: usize,
}

impl Disturbance {
    /// `timeless` has the course of each earlier lecture whose day or period has gone.
    pub fn of(problem: &Problem, before: &Timetable, timeless: &[CourseId], after: &Timetable) -> Self {
        let after = after.matched_to(problem, before);
        let transfers = before.transfers_to(&after);
        let mut waiting = vec![0; problem.term.courses.len()];
        timeless.iter().for_each(|course| waiting[course.index()] += 1);
        let mut replaced = 0;
        for new in after.placements().iter().filter(|one| before.get(one.lecture).is_none()) {
            if let waiting @ 1.. = &mut waiting[problem.term[new.lecture].course.index()] {
                *waiting -= 1;
                replaced += 1;
            }
        }
        let retimed = transfers.iter().filter(|one| one.from.start() != one.to.start()).count();
        Self { moved: transfers.len() + replaced, retimed: retimed + replaced }
    }
}
