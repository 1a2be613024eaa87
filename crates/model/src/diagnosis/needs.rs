//! The periods that each class needs in one kind of week, and those that it may have.

use std::collections::HashMap;
use std::sync::Arc;

use super::Proof;
use super::matching::{Demand, Shortfall, shortfall};
use super::places::Freedom;
use crate::bits::{BitMatrix, ones};
use crate::limits::DAYS;
use crate::roster::{Bond, distinct};
use crate::{Convention, LectureId, Problem, Roster, Term, listed};

/// A day's periods are one word of bits.
const DAY: usize = u64::BITS as usize;

/// Lectures that have the same freedom and weeks, and of which no two may overlap. So each period that they
/// take is another, however long they are.
pub(super) struct Class<'a> {
    pub(super) lectures: Vec<LectureId>,
    pub(super) freedom: &'a Freedom,
    is_pinned: bool,
}

/// Classes of which no two may overlap.
pub(super) struct Group {
    pub(super) bond: Bond,
    pub(super) classes: Vec<usize>,
}

/// The classes of a term, and its groups: its courses where their lectures are kept apart, and then its people.
pub(super) fn classes_and_groups<'a>(
    problem: &'a Problem,
    roster: &'a Roster,
    freedoms: &'a [Freedom],
) -> (Vec<Class<'a>>, Vec<Group>) {
    let term = roster.term;
    let are_courses_apart = term.convention == Convention::Competition;
    let (mut classes, mut class_of, mut known) = (Vec::new(), Vec::new(), HashMap::new());
    for (id, freedom) in term.lecture_ids().zip(freedoms) {
        let (people, is_pinned) = (roster.people_at(id), problem.pins.get(id).is_some());
        let is_kept_apart = are_courses_apart || people.iter().any(|&person| !roster.may_clash(person));
        let domains = [&freedom.starts, &freedom.rooms].map(Arc::as_ptr);
        let key = (
            term[id].course,
            people,
            domains,
            term[id].length,
            term[id].weeks.0,
            (is_pinned || !is_kept_apart).then_some(id),
        );
        let class = *known.entry(key).or_insert_with(|| {
            classes.push(Class { lectures: Vec::new(), freedom, is_pinned });
            classes.len() - 1
        });
        classes[class].lectures.push(id);
        class_of.push(class);
    }
    let group = |bond, lectures: &[LectureId]| {
        let runs = lectures.chunk_by(|a, b| class_of[a.index()] == class_of[b.index()]);
        Group { bond, classes: distinct(runs.map(|run| class_of[run[0].index()])) }
    };
    let courses = term
        .course_ids()
        .filter(|_| are_courses_apart)
        .map(|id| group(Bond::Course(id), roster.lectures_of_course(id)));
    let people = roster.everyone().filter(|&person| !roster.may_clash(person));
    let groups =
        courses.chain(people.map(|person| group(Bond::Person(person), roster.lectures_of(person)))).collect();
    (classes, groups)
}

pub(super) struct Needs<'a> {
    pub(super) term: &'a Term,
    pub(super) classes: &'a [Class<'a>],
    /// By class. One that does not meet in this week needs none.
    pub(super) periods: Vec<usize>,
    /// By class, the times that it may fill and that no pin of its groups takes.
    open: BitMatrix,
    /// Whether parts of a set of classes are examined too, which takes far longer than counting the whole.
    pub(super) is_thorough: bool,
}

/// Classes that need more periods than they have between them.
pub(super) struct Lack {
    pub(super) classes: Vec<usize>,
    /// Whether they are all of those asked about that need any.
    pub(super) is_whole: bool,
    pub(super) need: usize,
    pub(super) have: usize,
}

impl<'a> Needs<'a> {
    pub(super) fn new(
        term: &'a Term,
        classes: &'a [Class],
        groups: &[Group],
        week: u8,
        is_thorough: bool,
    ) -> Self {
        let meets = |class: &Class| term[class.lectures[0]].weeks.contains(week);
        let periods = Vec::from_iter(
            classes.iter().map(|class| if meets(class) { term.periods_of(&class.lectures) } else { 0 }),
        );
        let mut open = BitMatrix::new(classes.len(), term.week.days.len() * DAY);
        for (position, class) in classes.iter().enumerate().filter(|(_, class)| meets(class)) {
            open.merge(position, class.freedom.times.by_day());
        }
        for group in groups {
            let pinned =
                group.classes.iter().filter(|&&class| classes[class].is_pinned && periods[class] > 0);
            let mut taken = crate::Times::default();
            pinned.for_each(|&class| taken.add(&classes[class].freedom.times));
            for &class in
                group.classes.iter().filter(|&&class| !taken.is_empty() && !classes[class].is_pinned)
            {
                open.subtract(class, taken.by_day());
            }
        }
        Self { term, classes, periods, open, is_thorough }
    }

    pub(super) fn open_count(&self, class: usize) -> usize {
        self.open.count(class)
    }

    /// Why the classes cannot all meet at different times, if they cannot.
    pub(super) fn lack_of_periods(&self, classes: &[usize]) -> Option<Lack> {
        self.lack(classes, &[1; DAYS * DAY][..self.term.week.days.len() * DAY])
    }

    /// Why the classes cannot all meet in these rooms, which have a bit each, if they cannot.
    pub(super) fn lack_of_rooms(&self, classes: &[usize], rooms: &[u64]) -> Option<Lack> {
        let mut free = vec![ones(rooms).count(); self.term.week.days.len() * DAY];
        ones(rooms)
            .flat_map(|room| ones(self.term.rooms[room].closed.by_day()))
            .for_each(|time| free[time] -= 1);
        self.lack(classes, &free)
    }

    /// `capacity` says how many each time can hold.
    fn lack(&self, classes: &[usize], capacity: &[usize]) -> Option<Lack> {
        let classes = Vec::from_iter(classes.iter().copied().filter(|&class| self.periods[class] > 0));
        classes.first()?;
        let Shortfall { members, need, have } = if self.is_thorough {
            let demands = classes
                .iter()
                .map(|&class| Demand { amount: self.periods[class], open: self.open.row(class) });
            shortfall(&Vec::from_iter(demands), capacity)?
        } else {
            let mut any = BitMatrix::new(1, capacity.len());
            classes.iter().for_each(|&class| any.merge(0, self.open.row(class)));
            let (need, have) = (
                classes.iter().map(|&class| self.periods[class]).sum(),
                ones(any.row(0)).map(|time| capacity[time]).sum(),
            );
            (need > have).then(|| Shortfall { members: Vec::from_iter(0..classes.len()), need, have })?
        };
        let is_whole = members.len() == classes.len();
        Some(Lack {
            classes: distinct(members.into_iter().map(|member| classes[member])),
            is_whole,
            need,
            have,
        })
    }

    pub(super) fn lectures(&self, lack: &Lack) -> Vec<LectureId> {
        distinct(lack.classes.iter().flat_map(|&class| &self.classes[class].lectures).copied())
    }

    pub(super) fn course_names(&self, lack: &Lack) -> String {
        let courses =
            distinct(lack.classes.iter().map(|&class| self.term[self.classes[class].lectures[0]].course));
        listed(courses.iter().map(|&course| self.term[course].name.as_str()))
    }

    pub(super) fn proof(&self, lack: &Lack, message: String) -> Proof {
        Proof { message, lectures: self.lectures(lack) }
    }
}
