//! Small random terms that use every feature.

use kicktable_model::rules::*;
use kicktable_model::*;
use kicktable_model::{ClockTime, Constraint, DailyLoad, Weight};
use kicktable_search::Random;

const DAYS: usize = 3;
const PERIODS: usize = 6;
const LECTURES: usize = 9;
const COURSES: usize = 3;
const TEACHERS: usize = 3;
const CURRICULA: usize = 5;
const ROOMS: usize = 3;

/// A term with one rule for each of the keys. Some have pins, and weights on the benchmark costs.
pub(crate) fn term(seed: u64, keys: &[&str]) -> Problem {
    let mut dice = Dice(Random::new(seed));
    let mut term = Term { weeks: 4, tags: vec!["lab".into(), "tutorial".into()], ..Term::default() };
    term.week.days = (0..DAYS).map(|day| format!("day {day}")).collect();
    let period = |number| Period {
        name: Some(format!("period {number}")),
        follows_break: dice.one_in(8),
        ..Period::default()
    };
    term.week.periods = (0..PERIODS).map(period).collect();
    if seed % 4 == 1 {
        // Clock times in any order, with gaps and overlaps.
        for period in &mut term.week.periods {
            let start = 480 + 30 * dice.below(16) as u16;
            (period.start, period.end) = (Some(ClockTime(start)), Some(ClockTime(start + 60)));
        }
    }
    term.convention = if seed % 5 == 2 { Convention::Fet } else { Convention::Own };
    term.week.breaks = dice.times(1);
    term.courses = (0..COURSES).map(|number| dice.course(number)).collect();
    let teacher = |number| Teacher { name: format!("teacher {number}"), closed: dice.times(1) };
    term.teachers = (0..TEACHERS).map(teacher).collect();
    term.curricula = (0..CURRICULA).map(|number| dice.curriculum(number)).collect();
    term.rooms = (0..ROOMS).map(|number| dice.room(number)).collect();
    term.lectures = (0..LECTURES as u32).map(|key| dice.lecture(key)).collect();
    for key in keys {
        let strength = if dice.one_in(2) { Strength::Must } else { Strength::Wish(dice.below(8)) };
        term.rules.push(Rule { demand: dice.demand(key), strength });
    }
    term.daily_load = Some(DailyLoad { min: 2, max: 3 });
    let pins = term
        .lecture_ids()
        .filter_map(|lecture| dice.pin(&term, lecture))
        .filter(|&pin| term.can_pin(pin))
        .collect();
    let mut problem = Problem { pins, ..Problem::new(term) };
    for constraint in Constraint::ALL.into_iter().filter(|_| seed.is_multiple_of(3)) {
        problem.weights.set_weight(constraint, Weight::Soft(dice.below(4)));
    }
    problem.weights.teachers_clash = !dice.one_in(8);
    problem
}

struct Dice(Random);

impl Dice {
    fn below(&mut self, limit: usize) -> u32 {
        self.0.below(limit) as u32
    }

    fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    fn flip(&mut self) -> bool {
        self.one_in(2)
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.0.below(choices.len())].clone()
    }

    fn rarely<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.one_in(3).then(|| make(self))
    }

    /// About one in three of the ids below `limit`.
    fn some<T>(&mut self, limit: usize, id: fn(u32) -> T) -> Vec<T> {
        (0..limit as u32).filter(|_| self.one_in(3)).map(id).collect()
    }

    fn times(&mut self, sixteenths: u32) -> Times {
        let slots =
            (0..DAYS as u8).flat_map(|day| (0..PERIODS as u8).map(move |period| Slot { day, period }));
        slots.filter(|_| self.below(16) < sixteenths).collect()
    }

    fn pin(&mut self, term: &Term, lecture: LectureId) -> Option<Placement> {
        let start = Slot { day: self.below(DAYS) as u8, period: self.below(PERIODS) as u8 };
        let room = self.rarely(|dice| RoomId(dice.below(ROOMS)));
        self.one_in(12).then_some(Placement::new(term, lecture, start, room))
    }

    fn course(&mut self, number: usize) -> Course {
        Course {
            name: format!("course {number}"),
            closed: self.times(1),
            min_days: self.below(4),
            double_lectures: self.flip(),
            unsuitable_rooms: self.some(ROOMS, RoomId),
        }
    }

    /// The last two are years, which share a group.
    fn curriculum(&mut self, number: usize) -> Curriculum {
        let parts = [&[][..], &[], &[], &[0, 1], &[1, 2]][number].iter().copied().map(CurriculumId).collect();
        Curriculum {
            name: format!("set {number}"),
            parts,
            closed: self.times(1),
            is_elective: self.one_in(4),
            listing: Vec::new(),
        }
    }

    fn room(&mut self, number: usize) -> Room {
        Room {
            name: format!("room {number}"),
            seats: 10 + self.below(30),
            building: self.pick(&[None, Some("north"), Some("south"), Some("east")]).map(str::to_owned),
            features: Vec::from_iter(self.flip().then(|| "sinks".to_owned())),
            closed: self.times(2),
        }
    }

    fn lecture(&mut self, key: u32) -> Lecture {
        Lecture {
            key,
            course: CourseId(self.below(COURSES)),
            part: 1 + self.below(2),
            length: self.pick(&[1, 1, 1, 2, 2, 3]),
            teachers: self.some(TEACHERS, TeacherId),
            curricula: self.some(CURRICULA, CurriculumId),
            tags: Vec::from_iter((0..2).filter(|_| self.flip()).map(TagId)),
            students: self.below(25),
            weeks: self.pick(&[Weeks::ALL, Weeks::ALL, Weeks(0b0101), Weeks(0b1010), Weeks(0b0011)]),
            room: self.pick(&[RoomNeed::One, RoomNeed::One, RoomNeed::Optional, RoomNeed::None]),
        }
    }

    fn tag(&mut self) -> TagId {
        TagId(self.below(2))
    }

    fn lectures(&mut self) -> Lectures {
        if self.flip() {
            let mut listed = self.some(LECTURES, LectureId);
            listed.sort_by_cached_key(|_| self.0.bits());
            return Lectures::Listed(listed);
        }
        Lectures::Matching(Filter {
            course: self.rarely(|dice| CourseId(dice.below(COURSES))),
            tag: self.rarely(Self::tag),
            teacher: self.rarely(|dice| TeacherId(dice.below(TEACHERS))),
            curriculum: self.rarely(|dice| CurriculumId(dice.below(CURRICULA))),
            ..Filter::default()
        })
    }

    fn people(&mut self) -> People {
        let (teacher, set) = (TeacherId(self.below(TEACHERS)), CurriculumId(self.below(CURRICULA)));
        self.pick(&[
            People::EveryTeacher,
            People::EveryCurriculum,
            People::Teacher(teacher),
            People::Curriculum(set),
        ])
    }

    fn bounds(&mut self) -> Bounds {
        let least = self.pick(&[0, 0, 1, 2]);
        Bounds { least, most: self.pick(&[least, least + 1, least + 3, i32::MAX]), or_none: self.one_in(3) }
    }

    fn demand(&mut self, key: &str) -> Demand {
        let (lectures, people, bounds) = (self.lectures(), self.people(), self.bounds());
        let (tag, times, some_times) =
            (self.rarely(Self::tag), self.times(10), self.rarely(|dice| dice.times(8)));
        let (number, flag, per) = (self.below(4), self.flip(), self.pick(&[Per::Day, Per::Week]));
        match key {
            "at_times" => AtTimes { lectures, times, only_start: flag }.into(),
            "in_rooms" => {
                let choices =
                    [Rooms::Any, Rooms::With("sinks".into()), Rooms::Listed(self.some(ROOMS, RoomId))];
                InRooms { lectures, rooms: self.pick(&choices), or_none: flag }.into()
            }
            "seats" => Seats { lectures }.into(),
            "room_free" => RoomFree { room: RoomId(self.below(ROOMS)), times }.into(),
            "days_apart" => DaysApart { lectures, bounds }.into(),
            "spread" => Spread { lectures, least: number }.into(),
            "adjoining" => Adjoining { lectures }.into(),
            "day_load" => DayLoad { people, bounds }.into(),
            "lone_periods" => LonePeriods { people }.into(),
            "share_day" => ShareDay { lectures, most: number, touching: flag }.into(),
            "same" => {
                let what = self.pick(&[Common::Start, Common::Day, Common::Period, Common::RoomIfTouching]);
                Same { lectures, what }.into()
            }
            "at_once" => AtOnce { lectures, bounds, times: some_times }.into(),
            "block" => Block { lectures, in_order: flag }.into(),
            "ordered" => Ordered { lectures, then: self.lectures(), if_same_day: flag }.into(),
            "gap_between" => GapBetween { lectures, least: number }.into(),
            "gap_after_tag" => {
                GapAfterTag { people, first: self.tag(), then: self.tag(), least: number }.into()
            }
            "day_edge" => DayEdge { lectures, is_last: flag, of_teachers: self.flip() }.into(),
            "fill_times" => FillTimes { lectures, times, bounds }.into(),
            "room_count" => RoomCount { lectures, most: number }.into(),
            "periods_a_day" => PeriodsADay { people, bounds, tag, times: some_times }.into(),
            "days_a_week" => DaysAWeek { people, bounds, tag, times: some_times }.into(),
            "gaps" => Gaps { people, most: number, per }.into(),
            "in_a_row" => InARow { people, most: number, tag }.into(),
            "span" => Span { people, most: 1 + number, one_longer_day: flag }.into(),
            "early_start" => EarlyStart { people, most_second: number }.into(),
            "rest" => Rest { people, least: 2 * number, is_circular: flag }.into(),
            "changes" => {
                let within = self.rarely(|dice| dice.below(3));
                Changes { people, of_building: flag, most: number / 2, per, within }.into()
            }
            _ => panic!("the kind {key} needs a line here"),
        }
    }
}
