//! The nine weighed costs of the benchmarks, as rules on any term.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use kicktable_model::{Constraint, CourseId};

use crate::rules::{
    Adjoining, Changes, DayLoad, Gaps, InRooms, LonePeriods, Per, RoomCount, Rooms, Seats, Spread,
};
use crate::{Bounds, Course, Demand, Filter, Lecture, Lectures, People, RoomNeed, Roster, Term};

pub(crate) fn rules_for(term: &Term, constraint: Constraint) -> Vec<Demand> {
    let people = People::EveryCurriculum;
    let by_course = |demand: &dyn Fn(&Course, Lectures) -> Option<Demand>| {
        let lectures = |id| Lectures::Matching(Filter { course: Some(CourseId(id)), ..Filter::default() });
        term.courses.iter().zip(0..).filter_map(|(course, id)| demand(course, lectures(id))).collect()
    };
    match constraint {
        Constraint::RoomCapacity => vec![Seats { lectures: Lectures::Matching(Filter::default()) }.into()],
        Constraint::MinWorkingDays => by_course(&|course, lectures| {
            (course.min_days > 0).then(|| Spread { lectures, least: course.min_days }.into())
        }),
        Constraint::IsolatedLectures => vec![Demand::from(LonePeriods { people }).clockless()],
        Constraint::Windows => vec![Gaps { people, most: 0, per: Per::Day }.into()],
        Constraint::RoomStability => by_course(&|_, lectures| Some(RoomCount { lectures, most: 1 }.into())),
        Constraint::StudentLoad => Vec::from_iter(term.daily_load.map(|load| {
            DayLoad {
                people,
                bounds: Bounds { least: load.min as i32, most: load.max as i32, or_none: true },
            }
            .into()
        })),
        Constraint::TravelDistance => {
            let changes = Changes { people, of_building: true, most: 0, per: Per::Day, within: Some(1) };
            vec![Demand::from(changes).clockless()]
        }
        Constraint::RoomSuitability => by_course(&|course, lectures| {
            let suitable =
                || term.room_ids().filter(|room| !course.unsuitable_rooms.contains(room)).collect();
            let demand = || InRooms { lectures, rooms: Rooms::Listed(suitable()), or_none: true }.into();
            (!course.unsuitable_rooms.is_empty()).then(demand)
        }),
        Constraint::DoubleLectures => by_course(&|course, lectures| {
            course.double_lectures.then(|| Demand::from(Adjoining { lectures }).clockless())
        }),
        _ => Vec::new(),
    }
}

/// Whether the term has data that only this cost would heed.
pub(crate) fn is_asked_for(term: &Term, constraint: Constraint) -> bool {
    match constraint {
        Constraint::RoomCapacity => {
            let fewest_seats = term.rooms.iter().map(|room| room.seats).min().unwrap_or(u32::MAX);
            let (roster, mut seated) = (LazyCell::new(|| Roster::new(term)), BTreeSet::new());
            for rule in term.rules.iter().filter(|rule| rule.is_on()) {
                if let Demand::Seats(Seats { lectures }) = &rule.demand {
                    seated.extend(roster.lectures(lectures));
                }
            }
            let may_stand =
                |lecture: &Lecture| lecture.room != RoomNeed::None && lecture.students > fewest_seats;
            term.lecture_ids().any(|id| may_stand(&term[id]) && !seated.contains(&id))
        }
        Constraint::MinWorkingDays => term.courses.iter().any(|course| course.min_days > 1),
        Constraint::StudentLoad | Constraint::RoomSuitability | Constraint::DoubleLectures => {
            !rules_for(term, constraint).is_empty()
        }
        _ => false,
    }
}
