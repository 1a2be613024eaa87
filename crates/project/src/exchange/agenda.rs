//! A timetable split by whom it is handed to.

use std::collections::BTreeSet;
use std::ops::Range;

use kicktable_term::{
    Booking, CourseId, CurriculumId, Kinship, Lecture, LectureId, Owner, RoomId, Schedule, TeacherId, Term,
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Audience {
    Curricula,
    Teachers,
    Rooms,
}

/// Between two periods, more minutes than this are a break.
const CHANGEOVER_MINUTES: u16 = 15;

/// The week of one curriculum, teacher or room.
pub struct Agenda<'a> {
    pub name: &'a str,
    pub owner: Owner,
    /// In order of time.
    pub bookings: Vec<Booking>,
    audience: Audience,
    /// Where curricula are mere sets of courses, a lecture can be in hundreds.
    tells_groups: bool,
}

/// A stretch of one day in a week grid. Lectures that overlap share one.
pub struct Block {
    pub periods: Range<u8>,
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub course: CourseId,
    pub title: String,
    pub details: String,
}

/// A lecture, together with those like it that follow at once in the same room.
pub struct Sitting {
    /// The first of them.
    pub booking: Booking,
    pub periods: Range<u8>,
}

impl Sitting {
    fn goes_on_with(&self, next: Booking, term: &Term) -> bool {
        let first = self.booking;
        if (next.start.day, next.start.period, next.room) != (first.start.day, self.periods.end, first.room) {
            return false;
        }
        let (own, Lecture { course, teachers, curricula, tags, weeks, .. }) =
            (&term[first.lecture], &term[next.lecture]);
        let [before, after] =
            [self.periods.end - 1, self.periods.end].map(|at| &term.week.periods[usize::from(at)]);
        let pause = before.end.zip(after.start).map_or(0, |(end, start)| start.0.saturating_sub(end.0));
        (&own.course, &own.teachers, &own.curricula, &own.tags, &own.weeks)
            == (course, teachers, curricula, tags, weeks)
            && !after.follows_break
            && pause <= CHANGEOVER_MINUTES
    }
}

impl Agenda<'_> {
    /// In order of time.
    pub fn sittings(&self, term: &Term) -> Vec<Sitting> {
        let mut sittings: Vec<Sitting> = Vec::new();
        for &booking in &self.bookings {
            let that_day =
                sittings.iter_mut().rev().take_while(|one| one.booking.start.day == booking.start.day);
            match that_day.into_iter().find(|sitting| sitting.goes_on_with(booking, term)) {
                Some(sitting) => sitting.periods.end = booking.periods(term).end,
                None => sittings.push(Sitting { booking, periods: booking.periods(term) }),
            }
        }
        sittings
    }

    /// For each day.
    pub fn blocks(&self, term: &Term) -> Vec<Vec<Block>> {
        let mut days: Vec<Vec<(Range<u8>, Vec<Sitting>)>> =
            term.week.days.iter().map(|_| Vec::new()).collect();
        for sitting in self.sittings(term) {
            let groups = &mut days[usize::from(sitting.booking.start.day)];
            match groups.last_mut().filter(|(periods, _)| sitting.periods.start < periods.end) {
                Some((periods, sittings)) => {
                    periods.end = periods.end.max(sitting.periods.end);
                    sittings.push(sitting);
                }
                None => groups.push((sitting.periods.clone(), vec![sitting])),
            }
        }
        let block = |(periods, sittings): (Range<u8>, Vec<Sitting>)| {
            // One above another, lectures that meet at once would seem to follow each other.
            let is_shared = sittings.len() > 1;
            let entry = |Sitting { booking, periods: own }: Sitting| Entry {
                course: term[booking.lecture].course,
                title: term.title_of(booking.lecture),
                details: self.details(booking, is_shared.then_some(own), term),
            };
            Block { entries: sittings.into_iter().map(entry).collect(), periods }
        };
        days.into_iter().map(|groups| groups.into_iter().map(block).collect()).collect()
    }

    /// A lecture's times, room, teachers, groups and weeks, as far as they do not go without saying.
    pub fn details(&self, booking: Booking, periods: Option<Range<u8>>, term: &Term) -> String {
        let unless_own = |audience, names: Vec<&str>| {
            (self.audience != audience || names != [self.name]).then(|| names.join(", "))
        };
        let parts = [
            periods.map(|periods| term.week.span_of(periods)),
            booking.room.and_then(|room| unless_own(Audience::Rooms, vec![&term[room].name])),
            unless_own(Audience::Teachers, term.teachers_of(booking.lecture)),
            self.tells_groups
                .then(|| unless_own(Audience::Curricula, term.curricula_of(booking.lecture)))
                .flatten(),
            term.weeks_of(booking.lecture),
        ];
        Vec::from_iter(parts.into_iter().flatten().filter(|part| !part.is_empty())).join(" · ")
    }
}

impl Audience {
    pub const ALL: [Self; 3] = [Self::Curricula, Self::Teachers, Self::Rooms];

    pub fn label(self) -> &'static str {
        ["Curricula", "Teachers", "Rooms"][self as usize]
    }

    #[doc(hidden)]
    pub fn names(self, term: &Term) -> Vec<&str> {
        match self {
            Self::Curricula => term.curricula.iter().map(|item| item.name.as_str()).collect(),
            Self::Teachers => term.teachers.iter().map(|item| item.name.as_str()).collect(),
            Self::Rooms => term.rooms.iter().map(|item| item.name.as_str()).collect(),
        }
    }

    /// The one at this position.
    #[doc(hidden)]
    pub fn owner(self, position: u32) -> Owner {
        match self {
            Self::Curricula => Owner::Curriculum(CurriculumId(position)),
            Self::Teachers => Owner::Teacher(TeacherId(position)),
            Self::Rooms => Owner::Room(RoomId(position)),
        }
    }

    /// The agendas that have lectures: of all, or of `only` the one at this position. A curriculum's
    /// has all that any of its students attend.
    #[doc(hidden)]
    pub fn agendas<'a>(
        self,
        term: &'a Term,
        schedule: &'a Schedule,
        only: Option<u32>,
    ) -> impl Iterator<Item = Agenda<'a>> {
        let names = self.names(term);
        let mut own = vec![Vec::new(); names.len()];
        for &booking in schedule.bookings() {
            let lecture = &term[booking.lecture];
            // Of several bookings of one lecture, the first stands for all in a person's list.
            let is_first = schedule.get(booking.lecture) == Some(booking);
            match self {
                Self::Rooms => booking.room.iter().for_each(|room| own[room.index()].push(booking)),
                _ if !is_first => {}
                Self::Teachers => lecture.teachers.iter().for_each(|one| own[one.index()].push(booking)),
                Self::Curricula => lecture.curricula.iter().for_each(|one| own[one.index()].push(booking)),
            }
        }
        let (kin, tells_groups) = (Kinship::of(term), term.has_groups());
        let wanted = names.into_iter().zip(0..).filter(move |&(_, at)| only.is_none_or(|only| only == at));
        wanted.filter_map(move |(name, at)| {
            let all_of = |lists: Vec<usize>| {
                let lectures: BTreeSet<LectureId> =
                    lists.iter().flat_map(|&list| &own[list]).map(|one| one.lecture).collect();
                lectures.into_iter().flat_map(|lecture| schedule.of(lecture)).copied().collect()
            };
            let mut bookings: Vec<Booking> = match self {
                Self::Curricula => all_of(kin.sharing_students(CurriculumId(at))),
                Self::Teachers => all_of(vec![at as usize]),
                Self::Rooms => own[at as usize].clone(),
            };
            bookings.sort_by_key(|booking| booking.start);
            (!bookings.is_empty()).then_some(Agenda {
                name,
                owner: self.owner(at),
                bookings,
                audience: self,
                tells_groups,
            })
        })
    }
}
