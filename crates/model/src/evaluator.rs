//! A rule as the search sees it: evaluators, each of which reads a few lectures quickly.

use std::collections::HashMap;
use std::iter::Sum;
use std::ops::Add;

use crate::{Held, LectureId, People, RoomId, Roster, TagId, Times};

/// How far an evaluator is from content.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Evaluation {
    /// As the rule counts.
    pub units: i32,
    /// Falls as the timetable gets nearer to meeting the rule. It is 0 exactly when the units are.
    pub penalty: i32,
}

impl Evaluation {
    /// For a rule whose own count shows the way.
    #[inline]
    pub(crate) fn plain(units: i32) -> Self {
        Self { units, penalty: units }
    }

    /// One breach, however far off it is.
    #[inline]
    pub(crate) fn once(penalty: i32) -> Self {
        Self { units: (penalty > 0).into(), penalty }
    }
}

impl Add for Evaluation {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { units: self.units + other.units, penalty: self.penalty + other.penalty }
    }
}

impl Sum for Evaluation {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(readings: I) -> Self {
        readings.fold(Self::default(), Add::add)
    }
}

/// How a must makes its lectures move together, where only a chance would keep it otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tie {
    None,
    SameStart,
    SameDay,
    SamePeriod,
    /// One after another. The order in which they are listed will do.
    Block,
}

/// Given every lecture of the term in its place.
pub type ReadLink = dyn Fn(&[Held]) -> Evaluation + Send + Sync;
/// Given a bit for each busy period of each day.
pub type ReadDays = dyn Fn(&[u64]) -> Evaluation + Send + Sync;

pub enum Evaluator {
    /// The units that each of the lectures has by its time alone.
    Time { lectures: Vec<LectureId>, units: Box<dyn Fn(Held) -> i32> },
    /// The units that each of the lectures has by its room alone, given its students.
    Room { lectures: Vec<LectureId>, units: Box<dyn Fn(u32, Option<RoomId>) -> i32> },
    /// A unit for each of these times in which a lecture is in the room.
    RoomTime { room: RoomId, times: Times },
    /// Reads the places of these lectures, and of no other. It counts `copies` times.
    Link { lectures: Vec<LectureId>, heeds_rooms: bool, tie: Tie, copies: i32, read: Box<ReadLink> },
    /// Reads the periods in which any of these lectures is held. It counts `copies` times.
    Days { lectures: Vec<LectureId>, copies: i32, read: Box<ReadDays> },
}

impl Evaluator {
    /// An evaluator on the times of a list of lectures, which `read` is given too.
    pub(crate) fn link(
        lectures: Vec<LectureId>,
        read: impl Fn(&[LectureId], &[Held]) -> Evaluation + Send + Sync + 'static,
    ) -> Self {
        let own = lectures.clone();
        let read = Box::new(move |all: &[Held]| read(&own, all));
        Self::Link { lectures, heeds_rooms: false, tie: Tie::None, copies: 1, read }
    }

    pub(crate) fn heeding_rooms(mut self) -> Self {
        if let Self::Link { heeds_rooms, .. } = &mut self {
            *heeds_rooms = true;
        }
        self
    }

    pub(crate) fn tied(mut self, how: Tie) -> Self {
        if let Self::Link { tie, .. } = &mut self {
            *tie = how;
        }
        self
    }

    pub(crate) fn times(mut self, number: i32) -> Self {
        if let Self::Link { copies, .. } | Self::Days { copies, .. } = &mut self {
            *copies = number;
        }
        self
    }

    /// An evaluator on each person's week. `read` is given the busy periods of each day, and those in
    /// which the person cannot be taught or teach.
    pub(crate) fn days(
        roster: &Roster,
        (people, tag): (People, Option<TagId>),
        read: impl Fn(&[u64], &[u64]) -> Evaluation + Clone + Send + Sync + 'static,
    ) -> Vec<Self> {
        let week = &roster.term.week;
        let evaluator = |((lectures, closed), copies): ((_, &Times), _)| {
            let shut: Vec<u64> =
                (0..week.days.len() as u8).map(|day| closed.on(day) | week.breaks.on(day)).collect();
            let read = read.clone();
            Self::Days { lectures, copies, read: Box::new(move |busy| read(busy, &shut)) }
        };
        distinct_diaries(roster, people, tag).into_iter().map(evaluator).collect()
    }
}

/// The lectures and closed times of each person in each kind of week, with how many have the same.
pub(crate) fn distinct_diaries<'a>(
    roster: &'a Roster,
    people: People,
    tag: Option<TagId>,
) -> Vec<((Vec<LectureId>, &'a Times), i32)> {
    let mut known = HashMap::new();
    for person in roster.people(people) {
        let closed = roster.closed_to(person);
        for &week in roster.kinds_of_week() {
            let position = known.len();
            known.entry((roster.diary(person, week, tag), closed)).or_insert((position, 0)).1 += 1;
        }
    }
    let mut diaries = Vec::from_iter(known);
    diaries.sort_unstable_by_key(|&(_, (position, _))| position);
    diaries.into_iter().map(|(diary, (_, copies))| (diary, copies)).collect()
}

/// Adds up `units` over each pair of the lectures, with the earlier in the list first.
#[inline(always)]
pub(crate) fn over_pairs(lectures: &[LectureId], all: &[Held], units: impl Fn(&Held, &Held) -> i32) -> i32 {
    let mut total = 0;
    for (position, second) in lectures.iter().enumerate() {
        for first in &lectures[..position] {
            total += units(&all[first.index()], &all[second.index()]);
        }
    }
    total
}

/// A bit for each period before the first busy one, on a day that has any.
#[inline]
pub(crate) fn before_first(busy: u64) -> u64 {
    !busy & busy.wrapping_sub(1)
}
