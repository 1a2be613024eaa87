//! A timetable split by whom it is handed to.

use std::ops::Range;

use kicktable_model::{
    CourseId, CurriculumId, Kinship, Lecture, List, Owner, Placement, RoomId, TeacherId, Term, Timetable,
    isolated,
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

/// The most lectures in the weeks of one audience together. Curricula within one another multiply them.
const MOST_ENTRIES: usize = 2_000_000;

#[derive(Debug, thiserror::Error)]
#[error("the weeks of all curricula would hold over {MOST_ENTRIES} lectures; hand them out one by one")]
pub struct TooManyEntries;

/// The week of one curriculum, teacher or room.
pub struct Agenda<'a> {
    pub name: &'a str,
    pub owner: Owner,
    /// In order of time.
    pub placements: Vec<Placement>,
    audience: Audience,
    /// Where curricula are mere sets of courses, a lecture can be in hundreds.
    tells_groups: bool,
}

/// A stretch of one day in a week grid. Lectures that overlap share one for each period, since one
/// above another across several periods, they would seem to follow each other.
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
    pub placement: Placement,
    pub periods: Range<u8>,
}

impl Sitting {
    fn goes_on_with(&self, next: Placement, term: &Term) -> bool {
        let first = self.placement;
        if (next.start().day, next.start().period, next.room())
            != (first.start().day, self.periods.end, first.room())
        {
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
        for &placement in &self.placements {
            let that_day = sittings
                .iter_mut()
                .rev()
                .take_while(|one| one.placement.start().day == placement.start().day);
            match that_day.into_iter().find(|sitting| sitting.goes_on_with(placement, term)) {
                Some(sitting) => sitting.periods.end = placement.periods(term).end,
                None => sittings.push(Sitting { placement, periods: placement.periods(term) }),
            }
        }
        sittings
    }

    /// For each day.
    pub fn blocks(&self, term: &Term) -> Vec<Vec<Block>> {
        let mut days: Vec<Vec<(Range<u8>, Vec<Sitting>)>> =
            term.week.days.iter().map(|_| Vec::new()).collect();
        for sitting in self.sittings(term) {
            let groups = &mut days[usize::from(sitting.placement.start().day)];
            match groups.last_mut().filter(|(periods, _)| sitting.periods.start < periods.end) {
                Some((periods, sittings)) => {
                    periods.end = periods.end.max(sitting.periods.end);
                    sittings.push(sitting);
                }
                None => groups.push((sitting.periods.clone(), vec![sitting])),
            }
        }
        let blocks = |(periods, sittings): (Range<u8>, Vec<Sitting>)| {
            let is_shared = sittings.len() > 1;
            let entry = |Sitting { placement, periods: own }: &Sitting, period: u8| Entry {
                course: term[placement.lecture].course,
                title: term.title_of(placement.lecture),
                details: match own.start == period {
                    true => self.details(*placement, is_shared.then(|| own.clone()), term),
                    // Enough to tell it from the others, so that the week still fits its page.
                    false => {
                        let room = placement.room().filter(|_| self.audience != Audience::Rooms);
                        let room = room.map(|room| format!(" · {}", isolated(&term[room].name)));
                        format!("continued{}", room.unwrap_or_default())
                    }
                },
            };
            let length = if is_shared { 1 } else { periods.end - periods.start };
            let block = |start: u8| {
                let under_way = sittings.iter().filter(|sitting| sitting.periods.contains(&start));
                Block {
                    periods: start..start + length,
                    entries: under_way.map(|sitting| entry(sitting, start)).collect(),
                }
            };
            Vec::from_iter(periods.step_by(length.into()).map(block))
        };
        days.into_iter().map(|groups| groups.into_iter().flat_map(blocks).collect()).collect()
    }

    /// A lecture's times, room, teachers, groups and weeks, as far as they do not go without saying.
    pub fn details(&self, placement: Placement, periods: Option<Range<u8>>, term: &Term) -> String {
        let unless_own = |audience, names: Vec<&str>| {
            (self.audience != audience || names != [self.name])
                .then(|| Vec::from_iter(names.into_iter().map(isolated)).join(", "))
        };
        let parts = [
            periods.map(|periods| isolated(&term.week.span_of(periods)).into_owned()),
            placement.room().and_then(|room| unless_own(Audience::Rooms, vec![&term[room].name])),
            unless_own(Audience::Teachers, term.teachers_of(placement.lecture)),
            self.tells_groups
                .then(|| unless_own(Audience::Curricula, term.curricula_of(placement.lecture)))
                .flatten(),
            term.weeks_of(placement.lecture),
        ];
        Vec::from_iter(parts.into_iter().flatten().filter(|part| !part.is_empty())).join(" · ")
    }
}

impl Audience {
    pub const ALL: [Self; 3] = [Self::Curricula, Self::Teachers, Self::Rooms];

    pub fn label(self) -> &'static str {
        ["Curricula", "Teachers", "Rooms"][self as usize]
    }

    pub fn names(self, term: &Term) -> Vec<&str> {
        [List::Curricula, List::Teachers, List::Rooms][self as usize].names(term)
    }

    /// The one at this position.
    pub fn owner(self, position: u32) -> Owner {
        match self {
            Self::Curricula => Owner::Curriculum(CurriculumId(position)),
            Self::Teachers => Owner::Teacher(TeacherId(position)),
            Self::Rooms => Owner::Room(RoomId(position)),
        }
    }

    /// The agenda of the one at this position, if it has lectures. A curriculum's has all that any of its
    /// students attend.
    pub fn agenda<'a>(self, term: &'a Term, timetable: &Timetable, position: u32) -> Option<Agenda<'a>> {
        let name = *self.names(term).get(position as usize)?;
        let own = self.own_bookings(term, timetable);
        let lists = match self {
            Self::Curricula => Kinship::of(term).sharing_students(CurriculumId(position)),
            _ => vec![position as usize],
        };
        let placements = united(lists.into_iter().map(|list| &own[list]));
        self.agenda_of(name, position, placements, term.has_groups())
    }

    /// All the agendas that have lectures.
    pub(super) fn all_agendas<'a>(
        self,
        term: &'a Term,
        timetable: &Timetable,
    ) -> Result<Vec<Agenda<'a>>, TooManyEntries> {
        let mut lists = self.own_bookings(term, timetable);
        if self == Self::Curricula {
            share_among_kin(term, &mut lists).ok_or(TooManyEntries)?;
        }
        let (named, tells_groups) = (self.names(term).into_iter().zip(0..), term.has_groups());
        let agenda =
            |((name, position), placements)| self.agenda_of(name, position, placements, tells_groups);
        Ok(named.zip(lists).filter_map(agenda).collect())
    }

    fn agenda_of(
        self,
        name: &str,
        position: u32,
        mut placements: Vec<Placement>,
        tells_groups: bool,
    ) -> Option<Agenda<'_>> {
        placements.sort_by_key(|placement| placement.start());
        let owner = self.owner(position);
        (!placements.is_empty()).then_some(Agenda { name, owner, placements, audience: self, tells_groups })
    }

    /// For each of them, the placements that name it.
    fn own_bookings(self, term: &Term, timetable: &Timetable) -> Vec<Vec<Placement>> {
        let mut own = vec![Vec::new(); self.names(term).len()];
        for &placement in timetable.placements() {
            let lecture = &term[placement.lecture];
            match self {
                Self::Rooms => placement.room().iter().for_each(|room| own[room.index()].push(placement)),
                Self::Teachers => lecture.teachers.iter().for_each(|one| own[one.index()].push(placement)),
                Self::Curricula => lecture.curricula.iter().for_each(|one| own[one.index()].push(placement)),
            }
        }
        own
    }
}

fn united<'a>(lists: impl IntoIterator<Item = &'a Vec<Placement>>) -> Vec<Placement> {
    let mut all = Vec::from_iter(lists.into_iter().flatten().copied());
    all.sort();
    all.dedup();
    all
}

/// Adds to each curriculum's own placements all others that its students attend, in two passes whatever the
/// depth: parts come before their wholes. Nothing past the limit.
fn share_among_kin(term: &Term, lists: &mut [Vec<Placement>]) -> Option<()> {
    let kinship = Kinship::of(term);
    let mut total: usize = lists.iter().map(Vec::len).sum();
    let mut take_in = |id: CurriculumId, others: &[CurriculumId]| {
        let all = united(others.iter().chain([&id]).map(|one| &lists[one.index()]));
        total = total + all.len() - lists[id.index()].len();
        lists[id.index()] = all;
        (others.is_empty() || total <= MOST_ENTRIES).then_some(())
    };
    let mut ids = (0..term.curricula.len()).map(CurriculumId::new);
    ids.clone().rev().try_for_each(|id| take_in(id, kinship.wholes(id)))?;
    ids.try_for_each(|id| take_in(id, &term[id].parts))
}
