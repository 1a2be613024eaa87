//! A timetable, as the plain checks look at it.

use std::rc::Rc;

use smallvec::SmallVec;

use crate::{
    Held, LectureId, Lectures, People, Person, Roster, Slot, TagId, Term, Timetable, isolated, listed,
};

/// Takes a breach's occasion if it is one person's, its units, its lectures, and words for what is the case. No units are no breach.
pub(crate) type Report<'a> = dyn FnMut(Option<Occasion>, i64, &[Held], &dyn Fn() -> String) + 'a;

pub(crate) struct Scene<'a> {
    pub(crate) term: &'a Term,
    pub(crate) roster: &'a Roster<'a>,
    /// In order of lecture. One that has no place, or runs past its day, takes no part in any rule.
    held: Rc<[Held]>,
    /// Where each lecture's places begin, and where the last one's end.
    firsts: Rc<[usize]>,
    after_breaks: u64,
    in_weeks: Rc<[String]>,
}

/// One person's lectures in one kind of week.
pub(crate) struct Diary {
    pub(crate) person: Person,
    week: u8,
    /// The person's name, with the week if there are several kinds.
    pub(crate) who: String,
    /// In order of time.
    pub(crate) lectures: Vec<Held>,
    days_a_week: u8,
}

/// Whose day, or whose whole week, a breach is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Occasion {
    pub(crate) person: Person,
    pub(crate) week: u8,
    pub(crate) day: Option<u8>,
}

impl Diary {
    pub(crate) fn on(&self, day: u8) -> Option<Occasion> {
        Some(Occasion { person: self.person, week: self.week, day: Some(day) })
    }

    pub(crate) fn all_week(&self) -> Option<Occasion> {
        Some(Occasion { person: self.person, week: self.week, day: None })
    }

    /// The lectures of each day, free days included.
    pub(crate) fn days(&self) -> impl Iterator<Item = &[Held]> {
        let mut rest = self.lectures.as_slice();
        (0..self.days_a_week).map(move |day| {
            let (own, later) = rest.split_at(rest.iter().take_while(|held| held.day == day).count());
            rest = later;
            own
        })
    }

    /// Each day with its lectures and its busy periods, in order.
    pub(crate) fn each_day(&self) -> impl Iterator<Item = (u8, &[Held], SmallVec<[u8; 16]>)> {
        let periods = |lectures: &[Held]| {
            let mut periods = SmallVec::new();
            // They are in order of time, so only what lies past the last period is new.
            for one in lectures {
                periods.extend(one.start.max(periods.last().map_or(0, |last: &u8| last + 1))..one.end);
            }
            periods
        };
        (0..).zip(self.days()).map(move |(day, lectures)| (day, lectures, periods(lectures)))
    }
}

impl<'a> Scene<'a> {
    pub(crate) fn new(roster: &'a Roster, timetable: &Timetable) -> Self {
        let term = roster.term;
        let held =
            Rc::<[Held]>::from_iter(timetable.placements().iter().filter_map(|&one| Held::new(term, one)));
        let firsts = (0..=term.lectures.len()).map(|at| held.partition_point(|one| one.lecture.index() < at));
        let in_weeks = (1..=term.weeks).map(|number| format!(" in week {number}")).collect();
        Self { term, roster, in_weeks, firsts: firsts.collect(), held, after_breaks: term.after_breaks() }
    }

    pub(crate) fn with_breaks(&self, after_breaks: u64) -> Self {
        Self {
            held: self.held.clone(),
            firsts: self.firsts.clone(),
            in_weeks: self.in_weeks.clone(),
            after_breaks,
            ..*self
        }
    }

    pub(crate) fn places(&self, lectures: &[LectureId]) -> Vec<Held> {
        let mut places = Vec::with_capacity(lectures.len());
        lectures.iter().for_each(|&lecture| places.extend(self.places_of(lecture)));
        places
    }

    /// One, unless it has none or holds its course's surplus.
    pub(crate) fn places_of(&self, lecture: LectureId) -> &[Held] {
        &self.held[self.firsts[lecture.index()]..self.firsts[lecture.index() + 1]]
    }

    pub(crate) fn held(&self, lectures: &Lectures) -> Vec<Held> {
        self.places(&self.roster.lectures(lectures))
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = Held> {
        self.held.iter().copied()
    }

    /// Each pair, with the earlier in the list first.
    pub(crate) fn pairs(&self, lectures: &Lectures) -> impl Iterator<Item = [Held; 2]> {
        let held = self.held(lectures);
        let positions = (0..held.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        positions.map(move |pair| pair.map(|position| held[position]))
    }

    pub(crate) fn diaries(&self, people: People, tag: Option<TagId>) -> impl Iterator<Item = Diary> {
        self.roster.people(people).into_iter().flat_map(move |person| self.diaries_of(person, tag))
    }

    pub(crate) fn diaries_of(&self, person: Person, tag: Option<TagId>) -> impl Iterator<Item = Diary> {
        let mut all = self.places(self.roster.lectures_of(person));
        all.retain(|held| tag.is_none_or(|tag| self.term[held.lecture].tags.contains(&tag)));
        all.sort_by_key(|held| held.first_slot());
        let name = isolated(self.roster.name(person));
        self.roster.kinds_of_week().iter().map(move |&week| {
            let mut lectures = all.clone();
            lectures.retain(|held| self.roster.meets_in(held.lecture, week));
            let days_a_week = self.term.week.days.len() as u8;
            Diary { person, week, who: [&name, self.in_week(week)].concat(), lectures, days_a_week }
        })
    }

    /// Words for a kind of week, unless there is only one.
    pub(crate) fn in_week(&self, week: u8) -> &str {
        if self.roster.kinds_of_week().len() > 1 { &self.in_weeks[usize::from(week)] } else { "" }
    }

    /// Whether the slot is neither a break nor closed to the person.
    pub(crate) fn is_open(&self, person: Person, slot: Slot) -> bool {
        !self.term.week.breaks.contains(slot) && !self.roster.closed_to(person).contains(slot)
    }

    pub(crate) fn follows_break(&self, period: u8) -> bool {
        self.after_breaks >> period & 1 == 1
    }

    /// The stretches of busy periods that neither a free period nor a break divides.
    pub(crate) fn runs<'p>(&self, busy: &'p [u8]) -> impl Iterator<Item = &'p [u8]> {
        busy.chunk_by(|&a, &b| a + 1 == b && !self.follows_break(b))
    }

    /// Whether one ends as the other begins, without even a break between.
    pub(crate) fn touch(&self, a: Held, b: Held) -> bool {
        let leads =
            |first: Held, second: Held| first.end == second.start && !self.follows_break(second.start);
        a.day == b.day && (leads(a, b) || leads(b, a))
    }

    /// Reports a breach that the places of its lectures explain.
    pub(crate) fn show(&self, report: &mut Report, units: impl Into<i64>, lectures: &[Held]) {
        report(None, units.into(), lectures, &|| {
            let places: Vec<_> = lectures.iter().map(|held| held.describe(self.term)).collect();
            if places.is_empty() {
                "none is held".to_owned()
            } else {
                listed(places.iter().map(String::as_str))
            }
        });
    }
}
