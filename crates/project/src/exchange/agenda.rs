//! A timetable split by whom it is handed to.

use std::collections::BTreeSet;
use std::ops::Range;

use kicktable_term::{Booking, CurriculumId, Kinship, LectureId, Schedule, Term};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Audience {
    Curricula,
    Teachers,
    Rooms,
}

/// The week of one curriculum, teacher or room.
pub struct Agenda<'a> {
    pub name: &'a str,
    /// In order of time.
    pub bookings: Vec<Booking>,
    audience: Audience,
    /// Where curricula are mere sets of courses, a lecture can be in hundreds.
    tells_groups: bool,
}

/// A stretch of one day in a week grid. Lectures that overlap share one.
pub struct Block {
    pub periods: Range<u8>,
    /// A title and details for each lecture.
    pub entries: Vec<[String; 2]>,
}

impl Agenda<'_> {
    pub fn blocks(&self, day: u8, term: &Term) -> Vec<Block> {
        let mut groups: Vec<(Range<u8>, Vec<Booking>)> = Vec::new();
        for &booking in self.bookings.iter().filter(|booking| booking.start.day == day) {
            let own = booking.periods(term);
            match groups.last_mut().filter(|(periods, _)| own.start < periods.end) {
                Some((periods, bookings)) => {
                    periods.end = periods.end.max(own.end);
                    bookings.push(booking);
                }
                None => groups.push((own, vec![booking])),
            }
        }
        let block = |(periods, bookings): (Range<u8>, Vec<Booking>)| Block {
            entries: bookings
                .into_iter()
                .map(|one| [term.title_of(one.lecture), self.details(one, &periods, term)])
                .collect(),
            periods,
        };
        groups.into_iter().map(block).collect()
    }

    /// A lecture's times, room, teachers, groups and weeks, as far as they do not go without saying.
    fn details(&self, booking: Booking, block: &Range<u8>, term: &Term) -> String {
        let unless_own = |audience, names: Vec<&str>| {
            (self.audience != audience || names != [self.name]).then(|| names.join(", "))
        };
        let parts = [
            (booking.periods(term) != *block).then(|| term.week.span_of(booking.periods(term))),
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
            (!bookings.is_empty()).then_some(Agenda { name, bookings, audience: self, tells_groups })
        })
    }
}
