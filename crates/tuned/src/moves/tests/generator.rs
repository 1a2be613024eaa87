//! Small, awkward instances.

use kicktable_engine::Engine;
use kicktable_model::{
    Constraint, Convention, Course, CourseId, Curriculum, DailyLoad, Formulation, Outline, Problem, Room,
    RoomId, Score, Teacher, TeacherId, Term, Timetable, Week, Weight, Weights,
};
use kicktable_search::{Budget, Random, Search, Watch};

use crate::State;

pub(super) struct Case {
    pub(super) problem: Problem,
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
        let term = term(week, rooms, courses, &mut random);
        let mut problem = Problem { weights: rules(&mut random), ..Problem::new(term) };
        let start = timetable_of(&State::new(&problem, &Timetable::default(), &mut random));
        problem.pins = start.placements().iter().copied().filter(|_| random.below(10) == 0).collect();
        // The data may have changed since a lecture was pinned.
        if let Some(&pin) = problem.pins.placements().first().filter(|_| random.below(4) == 0) {
            let course = problem.term[pin.lecture].course;
            problem.term_mut().courses[course.index()].closed.insert(pin.start());
        }
        assert!(State::takes(&problem, &[]));
        let mut state = State::new(&problem, &start, &mut random);
        // Random states are full of clashes, and the quick formulas only serve days without any.
        if random.below(3) > 0 {
            let strategy = "HC(C+M, until=feasible); restarts=off".parse().unwrap();
            let mut search = Search::new(state, strategy, random.clone(), Budget::Evaluations(5000)).unwrap();
            search.advance(u64::MAX, Watch::Nothing);
            state = search.space().clone();
        }
        Self { problem, state, random }
    }

    pub(super) fn timetable(&self) -> Timetable {
        timetable_of(&self.state)
    }

    /// By the plain scorer.
    pub(super) fn score(&self, timetable: &Timetable) -> Score {
        self.problem.totals(timetable).score
    }

    pub(super) fn keeps_pins(&self, timetable: &Timetable) -> bool {
        self.problem.pins.placements().iter().all(|&pin| timetable.contains(pin))
    }
}

pub(super) fn timetable_of(state: &State) -> Timetable {
    state.timetable(&state.solution())
}

fn term(week: Week, rooms: usize, courses: usize, random: &mut Random) -> Term {
    let mut term = Term::new("", week.clone(), Convention::Competition);
    let closed = |random: &mut Random| week.slots().filter(|_| random.below(10) == 0).collect();
    term.teachers = (0..courses).map(|_| Teacher { closed: closed(random), ..Teacher::default() }).collect();
    let course = |_| Course {
        name: String::new(),
        min_days: random.below(5) as u32,
        double_lectures: random.below(2) == 0,
        closed: closed(random),
        unsuitable_rooms: (0..rooms).filter(|_| random.below(5) == 0).map(RoomId::new).collect(),
    };
    term.courses = (0..courses).map(course).collect();
    let room = |_| Room {
        seats: random.below(40) as u32,
        building: random.pick(&[None, Some("north"), Some("south")]).flatten().map(str::to_owned),
        ..Room::default()
    };
    term.rooms = (0..rooms).map(room).collect();
    let curriculum = |_| Curriculum {
        listing: (0..courses).filter(|_| random.below(courses + 2) < 3).map(CourseId::new).collect(),
        ..Curriculum::default()
    };
    term.curricula = (0..courses / 2 + 1).map(curriculum).collect();
    let min = random.below(4) as u32;
    term.daily_load = (random.below(5) > 0).then(|| DailyLoad { min, max: min + random.below(2) as u32 });
    let outline = |_| Outline {
        teacher: (random.below(4) > 0).then(|| TeacherId::new(random.below(courses))),
        lectures: random.below(5) as u32,
        students: random.below(30) as u32,
    };
    term.spell_out(&Vec::from_iter((0..courses).map(outline))).unwrap();
    term
}

fn rules(random: &mut Random) -> Weights {
    let mut rules = Formulation::ALL[random.below(6)].weights();
    if random.below(3) == 0 {
        for constraint in
            Constraint::ALL.into_iter().filter(|&constraint| !Formulation::Ud4.weights().is_hard(constraint))
        {
            rules.set_weight(constraint, Weight::Soft(random.below(7) as u32));
        }
    }
    if random.below(4) == 0 {
        rules.set_weight(Constraint::RoomCapacity, Weight::Hard);
    }
    rules
}
