//! A person changes room or building so often between the lectures of a day. Lectures that are in
//! none are passed over. A unit is a change too many.

use serde::{Deserialize, Serialize};

use std::sync::Arc;

use smallvec::SmallVec;

use super::{Form, Kind, Per};
use crate::evaluator::distinct_diaries;
use crate::limits::DAYS;
use crate::scene::{Report, Scene};
use crate::{Evaluation, Evaluator, Held, LectureId, People, RoomNeed, Roster, Term, count};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Changes {
    pub people: People,
    pub of_building: bool,
    pub most: u32,
    pub per: Per,
    /// Only changes with fewer periods between the two lectures count. A break is as good as one.
    pub within: Option<u32>,
}

impl Kind for Changes {
    fn words(&self, term: &Term) -> [String; 2] {
        let (what, times) =
            (if self.of_building { "building" } else { "room" }, count(self.most as usize, "time"));
        let haste =
            self.within.map_or(String::new(), |gap| format!(" in under {}", count(gap as usize, "period")));
        let predicate = match self.most {
            0 => format!("never change {what}{haste} within a day"),
            _ => format!("change {what}{haste} at most {times} {}", self.per.words()),
        };
        [self.people.words(term), predicate]
    }

    fn form(&self) -> Form {
        Form {
            sentence: "{people} {must} change place at most {most} times {per}",
            options: &[
                ("of_building", "Count buildings, not rooms"),
                ("within", "Only with fewer free periods than"),
            ],
        }
    }

    fn check(&self, scene: &Scene, report: &mut Report) {
        let place = |held: &Held| {
            let room = &scene.term[held.room?];
            if self.of_building {
                room.building.as_ref().map(|name| (None, Some(name)))
            } else {
                Some((held.room, None))
            }
        };
        let is_hasty = |a: &Held, b: &Held| {
            let breaks = (a.end..=b.start).filter(|&period| scene.follows_break(period));
            self.within.is_none_or(|gap| {
                i64::from(b.start) - i64::from(a.end) + (breaks.count() as i64) < gap.into()
            })
        };
        for diary in scene.diaries(self.people, None) {
            let changes = diary.days().map(|day| {
                let stops: Vec<_> = day.iter().filter(|held| place(held).is_some()).collect();
                stops
                    .windows(2)
                    .filter(|pair| place(pair[0]) != place(pair[1]) && is_hasty(pair[0], pair[1]))
                    .count()
            });
            self.per.check(scene, &diary, changes, self.most, report);
        }
    }

    fn evaluators(&self, roster: &Roster) -> Vec<Evaluator> {
        self.evaluators_with_breaks(roster, roster.term.after_breaks())
    }

    fn evaluators_with_breaks(&self, roster: &Roster, after_breaks: u64) -> Vec<Evaluator> {
        let (most, per, within) =
            (self.most as i32, self.per, self.within.map_or(i32::MAX, |gap| gap as i32));
        let (places, days) = (Arc::new(self.places(roster.term)), roster.term.week.days.len());
        let breaks_before = move |period: u8| (after_breaks << (63 - period)).count_ones() as i32;
        let evaluator = |((mut lectures, _), copies): ((Vec<LectureId>, _), i32)| {
            lectures.retain(|&lecture| roster.term[lecture].room != RoomNeed::None);
            let places = places.clone();
            let evaluator = Evaluator::link(lectures, move |lectures, all| {
                let stops = stops_on_mixed_days(lectures, all, &places);
                let mut changes = [0; DAYS];
                for (here, there) in stops.iter().zip(stops.iter().skip(1)) {
                    let breaks = if after_breaks == 0 {
                        0
                    } else {
                        breaks_before(there.start) - breaks_before(here.end - 1)
                    };
                    let is_hasty = i32::from(there.start) - i32::from(here.end) + breaks.max(0) < within;
                    let is_change = (here.day == there.day) & (here.place != there.place) & is_hasty;
                    changes[usize::from(here.day)] += i32::from(is_change);
                }
                Evaluation::plain(per.excess(changes[..days].iter().copied(), most))
            });
            evaluator.heeding_rooms().times(copies)
        };
        distinct_diaries(roster, self.people, None).into_iter().map(evaluator).collect()
    }
}

#[derive(Clone, Copy)]
struct Stop {
    day: u8,
    start: u8,
    end: u8,
    place: u16,
}

/// In order of time. Most days are spent in one place, and leaving those out saves most of the sorting.
#[inline]
fn stops_on_mixed_days(lectures: &[LectureId], all: &[Held], places: &[Option<u16>]) -> SmallVec<[Stop; 32]> {
    let stop = |lecture: &LectureId| {
        let Held { day, start, end, room, .. } = all[lecture.index()];
        Some(Stop { day, start, end, place: places[room?.index()]? })
    };
    let (mut last_place, mut busy_days, mut mixed_days) = ([0; DAYS], 0_u64, 0_u64);
    for Stop { day, place, .. } in lectures.iter().filter_map(stop) {
        mixed_days |= busy_days & u64::from(last_place[usize::from(day)] != place) << day;
        busy_days |= 1 << day;
        last_place[usize::from(day)] = place;
    }
    let mut stops = SmallVec::<[Stop; 32]>::new();
    if mixed_days != 0 {
        stops.extend(lectures.iter().filter_map(stop).filter(|stop| mixed_days >> stop.day & 1 == 1));
        stops.sort_by_key(|stop| u16::from_be_bytes([stop.day, stop.start]));
    }
    stops
}

impl Changes {
    /// By room, a number for where it is.
    fn places(&self, term: &Term) -> Vec<Option<u16>> {
        if !self.of_building {
            return (0..term.rooms.len() as u16).map(Some).collect();
        }
        let rooms = term.rooms.iter().zip(term.building_numbers());
        rooms.map(|(room, building)| room.building.is_some().then_some(building as u16)).collect()
    }
}
