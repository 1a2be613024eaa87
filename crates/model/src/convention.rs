//! A term takes on the competition's convention, or outgrows it, with nothing lost either way.

use std::sync::Arc;

use crate::rules::AtOnce;
use crate::{
    Bounds, Convention, Curriculum, Lecture, LectureId, Owner, Problem, RoomNeed, Rule, Strength, Term,
    Timetable, Weeks,
};

impl Term {
    /// Whether the competition's formats hold it: like lectures of one period, in a room, with one teacher at most.
    fn fits_competition(&self) -> bool {
        let is_plain = |lecture: &Lecture| {
            (lecture.length, lecture.weeks, lecture.room) == (1, Weeks::ALL, RoomNeed::One)
                && lecture.teachers.len() <= 1
        };
        let is_a_set = |one: &Curriculum| one.parts.is_empty() && one.closed.is_empty() && !one.is_elective;
        self.rules.is_empty()
            && self.tags.is_empty()
            && self.cost_decimals == 0
            && self.week.breaks.is_empty()
            && self.week.periods.iter().all(|period| period.name.is_none() && !period.follows_break)
            && self.rooms.iter().all(|room| room.features.is_empty() && room.closed.is_empty())
            && self.curricula.iter().all(is_a_set)
            && self.lectures.iter().chain(&self.untaught).all(is_plain)
            && self.lectures_by_course().iter().all(|lectures| self.are_alike(lectures))
    }

    /// The competition never lets two lectures of a course meet at once. These musts say so of the courses
    /// whose people do not see to it.
    pub fn one_at_a_time(&self, teachers_clash: bool) -> Vec<Rule> {
        let is_free = |&id: &LectureId| {
            self[id].curricula.is_empty() && (!teachers_clash || self[id].teachers.is_empty())
        };
        let must = |course| {
            let lectures = Owner::Course(course).lectures();
            let demand = AtOnce { lectures, bounds: Bounds::at_most(1), times: None }.into();
            Rule { demand, strength: Strength::Must }
        };
        let courses = self.course_ids().zip(self.lectures_by_course());
        let unguarded = courses.filter(|(_, own)| own.len() > 1 && own.iter().any(is_free));
        unguarded.map(|(course, _)| must(course)).collect()
    }
}

impl Problem {
    /// The same under the competition's convention, if that allows the same timetables at the same costs.
    pub fn under_competition(&self) -> Option<Self> {
        let term = &*self.term;
        // The competition takes rooms without a building to be in one, and we pass them over.
        let is_housed = |building: &Option<String>| building.is_some() == term.rooms[0].building.is_some();
        let fits = !term.is_from_fet()
            && term.fits_competition()
            && term.one_at_a_time(self.weights.teachers_clash).is_empty()
            && term.rooms.iter().all(|room| is_housed(&room.building))
            && self.pins.placements().iter().all(|pin| pin.room().is_some());
        let mut problem = fits.then(|| self.clone())?;
        let term = Arc::make_mut(&mut problem.term);
        (term.convention, term.weeks) = (Convention::Competition, 1);
        problem.settle_convention(None);
        Some(problem)
    }

    /// After a change: a term that the competition's formats no longer hold goes over to our own convention,
    /// with what the competition took for granted put into words.
    pub fn settle_convention(&mut self, timetable: Option<&mut Timetable>) {
        if self.term.convention != Convention::Competition {
            return;
        }
        let term = Arc::make_mut(&mut self.term);
        term.rooms.iter_mut().for_each(|room| drop(room.building.take_if(|name| name.is_empty())));
        if term.weeks == 1
            && term.fits_competition()
            && self.pins.placements().iter().all(|pin| pin.room().is_some())
        {
            let lectures = term.lectures_by_course();
            for course in term.course_ids().filter(|course| lectures[course.index()].is_empty()) {
                if let Err(position) = term.untaught.binary_search_by_key(&course, |lecture| lecture.course) {
                    term.untaught.insert(position, Lecture::of(course));
                }
            }
            return term.tidy_listings();
        }
        (term.convention, term.is_benchmark) = (Convention::Own, false);
        term.curricula.iter_mut().for_each(|curriculum| curriculum.listing.clear());
        if term.rooms.iter().any(|room| room.building.is_some()) {
            term.rooms.iter_mut().for_each(|room| _ = room.building.get_or_insert_default());
        }
        let mut guards = term.one_at_a_time(self.weights.teachers_clash);
        guards.retain(|guard| !term.rules.contains(guard));
        term.rules.splice(..0, guards);
        timetable.into_iter().chain([&mut self.pins]).for_each(Timetable::drop_surplus);
    }
}
