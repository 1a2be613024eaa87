//! Small, awkward instances.

use kicktable_search::{Budget, Problem, Random, Search, Watch};

use crate::State;
use kicktable_model::{
    Constraint, Course, CourseId, Curriculum, DailyLoad, Formulation, Instance, Room, RoomId, Rules, Teacher,
    TeacherId, Timetable, Week, Weight,
};

pub(super) struct Case {
    pub(super) instance: Instance,
    pub(super) rules: Rules,
    pub(super) pins: Timetable,
    pub(super) state: State,
    pub(super) random: Random,
}

impl Case {
    /// Now and then with long days or more than 64 rooms or courses, to cross word boundaries.
    pub(super) fn new(seed: u64) -> Self {
        let mut random = Random::new(seed);
        let mut size = |usual, rare| if random.below(12) == 0 { rare } else { 1 + random.below(usual) };
        let (days, periods, rooms, courses) = (size(4, 35), size(6, 64), size(5, 70), size(10, 70));
        Self::sized(Week::numbered(days, periods), rooms, courses, random)
    }

    /// Small enough to enumerate chains of moves.
    pub(super) fn tiny(seed: u64) -> Self {
        let mut random = Random::new(seed);
        let (periods, rooms, courses) = (2 + random.below(2), 1 + random.below(3), 1 + random.below(4));
        Self::sized(Week::numbered(2, periods), rooms, courses, random)
    }

    fn sized(week: Week, rooms: usize, courses: usize, mut random: Random) -> Self {
        let (instance, rules) = (instance(week, rooms, courses, &mut random), rules(&mut random));
        let none = Timetable::default();
        let first = State::completing(&instance, &rules, (&none, &none), None, &mut random);
        let start = first.timetable(&first.solution());
        let pins = start.lectures().iter().copied().filter(|_| random.below(10) == 0).collect();
        let mut state = State::completing(&instance, &rules, (&start, &pins), None, &mut random);
        // Random states are full of clashes, and the quick formulas only serve days without any.
        if random.below(3) > 0 {
            let strategy = "HC(C+M, until=feasible); restarts=off".parse().unwrap();
            let mut search = Search::new(state, strategy, random.clone(), Budget::Evaluations(5000)).unwrap();
            search.advance(u64::MAX, Watch::Nothing);
            state = search.problem().clone();
        }
        Self { instance, rules, pins, state, random }
    }

    pub(super) fn timetable(&self) -> Timetable {
        self.state.timetable(&self.state.solution())
    }
}

fn instance(week: Week, rooms: usize, courses: usize, random: &mut Random) -> Instance {
    let closed = |random: &mut Random| week.slots().filter(|_| random.below(10) == 0).collect();
    let teachers =
        (0..courses).map(|_| Teacher { unavailable: closed(random), ..Teacher::default() }).collect();
    let course = |_| Course {
        name: String::new(),
        teacher: (random.below(4) > 0).then(|| TeacherId::new(random.below(courses))),
        lectures: random.below(5) as u32,
        min_days: random.below(5) as u32,
        students: random.below(30) as u32,
        double_lectures: random.below(2) == 0,
        unavailable: closed(random),
        unsuitable_rooms: (0..rooms).filter(|_| random.below(5) == 0).map(RoomId::new).collect(),
    };
    let course_list = (0..courses).map(course).collect();
    let room = |_| Room {
        name: String::new(),
        seats: random.below(40) as u32,
        building: random.below(3).to_string(),
    };
    let room_list = (0..rooms).map(room).collect();
    let curriculum = |_| Curriculum {
        name: String::new(),
        courses: (0..courses).filter(|_| random.below(courses + 2) < 3).map(CourseId::new).collect(),
    };
    let curricula = (0..courses / 2 + 1).map(curriculum).collect();
    let min = random.below(4) as u32;
    let daily_load = (random.below(5) > 0).then(|| DailyLoad { min, max: min + random.below(2) as u32 });
    Instance {
        name: String::new(),
        week,
        courses: course_list,
        teachers,
        rooms: room_list,
        curricula,
        daily_load,
        not_applied: Vec::new(),
        is_benchmark: false,
    }
}

fn rules(random: &mut Random) -> Rules {
    let mut rules = Formulation::ALL[random.below(6)].rules();
    if random.below(3) == 0 {
        for constraint in
            Constraint::SOFT.into_iter().filter(|&constraint| !Formulation::Ud4.rules().is_hard(constraint))
        {
            rules.set_weight(constraint, Weight::Soft(random.below(7) as u32));
        }
    }
    if random.below(4) == 0 {
        rules.set_weight(Constraint::RoomCapacity, Weight::Hard);
    }
    rules
}
