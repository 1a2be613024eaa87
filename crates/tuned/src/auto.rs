//! The strategies that are derived from the term and the rules.

use kicktable_engine::Kind::{self, Clash, Eject, Kempe, Long, Move, Pair, Swap, Whole};
use kicktable_engine::{Member, Strategy, annealing, between, climbing, rounded};
use kicktable_model::Constraint::{
    self, DoubleLectures, RoomCapacity, RoomStability, RoomSuitability, TravelDistance,
};
use kicktable_model::{Lecture, Term, Weight, Weights};
use kicktable_search::Objective::{Feasibility, Weighted};
use kicktable_search::{Mode, Modes};

use crate::state::DISPLACEMENT_COST;

/// Ejections cost nothing once the timetable is feasible, and go on mending it if it is not.
const MOVES: &[(Kind, u32)] =
    &[(Kempe, 20), (Long, 3), (Pair, 6), (Move, 4), (Swap, 3), (Whole, 2), (Eject, 1)];
/// Swaps keep the rooms in fair order meanwhile.
const TIMES_FIRST: &[(Kind, u32)] = &[(Long, 40), (Pair, 24), (Swap, 1), (Eject, 1)];
const WITH_ROOMS: &[(Kind, u32)] =
    &[(Kempe, 12), (Long, 3), (Pair, 4), (Move, 4), (Swap, 4), (Whole, 3), (Eject, 1)];

/// With more lectures a search is short of time, and cheap moves serve it better.
const MOST_FOR_LONG_MOVES: usize = 600;
const SHORT_MOVES: &[(Kind, u32)] = &[(Kempe, 24), (Move, 4), (Swap, 3), (Whole, 2), (Eject, 1)];
/// In fuller rooms, times that were chosen blindly leave a course no room of its own.
const FULLEST_FOR_TIMES_FIRST: f64 = 0.9;
/// A first look, which settles an easy instance and gives any other a timetable to show.
const FIRST_LOOK_STEPS: u64 = 1_500_000;
/// About 2,000 draws for each course of a zone.
const ZONE_STEPS: u64 = 50_000;

/// A warm start goes on from a feasible timetable, of which full heat would leave nothing.
pub(crate) fn strategy(term: &Term, rules: &Weights, is_warm: bool) -> Strategy {
    let rules = &rules_that_matter(term, rules);
    let Temperatures { hot, settled, cold } = Temperatures::of(term, rules, is_warm);
    // No gain in soft cost may pay for a violation.
    let most_students =
        term.lectures.iter().chain(&term.untaught).map(|lecture| lecture.students).max().unwrap_or(0);
    let most_gain =
        (1000.0 * hot).max(10.0 * f64::from(most_students) * rules.soft_weight(RoomCapacity) as f64);
    let hard = (0..9)
        .map(|exponent| 10_i64.pow(exponent))
        .find(|&hard| hard as f64 >= most_gain)
        .unwrap_or(1_000_000_000);
    let anneal = |moves: &[(Kind, u32)], waypoints: &[f64], steps, share| {
        let temperatures = Vec::from_iter(waypoints.iter().copied().map(rounded));
        Member { share, ..annealing(moves, Weighted(hard), &temperatures, steps) }
    };
    let is_large = term.lectures.len() > MOST_FOR_LONG_MOVES;
    let runners = if is_warm || is_large || !can_leave_rooms(term, rules) {
        let tail_steps = libm::ceil(libm::log(settled / cold) / libm::log(10.0)).max(1.0) as u32;
        let waypoints =
            Vec::from_iter(between(hot, settled, 4).chain(between(settled, cold, tail_steps)).chain([cold]));
        vec![anneal(if is_large { SHORT_MOVES } else { MOVES }, &waypoints, None, 100)]
    } else {
        let later_rooms = Modes::default().with(Mode::Defer, 1);
        let by_zones = later_rooms.with(Mode::Zones, 1);
        vec![
            anneal(WITH_ROOMS, &[settled, cold], Some(FIRST_LOOK_STEPS), 5),
            Member { modes: later_rooms, ..anneal(TIMES_FIRST, &[0.6 * hot, 0.8 * settled], None, 55) },
            Member {
                modes: by_zones,
                ..anneal(TIMES_FIRST, &[0.6 * hot, 0.4 * settled], Some(ZONE_STEPS), 65)
            },
            anneal(WITH_ROOMS, &[0.7 * settled, 0.5 * settled, cold], None, 100),
        ]
    };
    Strategy::new([vec![Member { share: 50, ..get_feasible(None) }], runners].concat())
}

/// Moves only lectures in trouble, warm enough to pass through more violations.
fn get_feasible(steps: Option<u64>) -> Member {
    annealing(&[(Clash, 10), (Eject, 1)], Feasibility, &[0.25], steps)
}

/// Whether good times are sure to find good rooms: only the cost of seats counts, and a light wish to stay in one room.
fn can_leave_rooms(term: &Term, rules: &Weights) -> bool {
    let is_off = |constraint| rules.weight(constraint) == Weight::Soft(0) || !constraint.can_break(term);
    let occupancy = term.lectures.len() as f64 / (term.rooms.len() * term.week.slot_count()) as f64;
    let is_light = 2.0 * rules.soft_weight(RoomStability) as f64 <= per_curriculum(rules);
    occupancy <= FULLEST_FOR_TIMES_FIRST
        && [RoomSuitability, TravelDistance, DoubleLectures].into_iter().all(is_off)
        && (is_off(RoomCapacity) || !rules.is_hard(RoomCapacity))
        && (is_off(RoomStability) || is_light)
}

/// The weights that curricula pay, as one.
fn per_curriculum(rules: &Weights) -> f64 {
    let paid = Constraint::ALL.into_iter().filter(|&constraint| constraint.is_paid_by_curricula());
    libm::sqrt(paid.map(|constraint| rules.soft_weight(constraint).pow(2) as f64).sum())
}

/// A weight that no move can be charged must not heat the search.
fn rules_that_matter(term: &Term, rules: &Weights) -> Weights {
    let mut rules = *rules;
    for constraint in Constraint::ALL.into_iter().filter(|&constraint| !constraint.can_break(term)) {
        rules.set_weight(constraint, Weight::Soft(0));
    }
    rules
}

/// The lectures' times settle between the first two. The lightest constraint, which is usually the
/// rooms, settles last.
struct Temperatures {
    hot: f64,
    settled: f64,
    cold: f64,
}

impl Temperatures {
    fn of(term: &Term, rules: &Weights, is_warm: bool) -> Self {
        let weight = |constraint| rules.soft_weight(constraint) as f64;
        let weights = || Constraint::ALL.into_iter().map(weight).filter(|&weight| weight > 0.0);
        let (lightest, heaviest) = (weights().reduce(f64::min).unwrap_or(1.0), weights().fold(1.0, f64::max));
        let per_curriculum = per_curriculum(rules).max(lightest);
        let (curricula, most_curricula) = curricula_per_lecture(term);

        let hot = 0.33 * (per_curriculum * curricula.max(0.3 * most_curricula)).max(heaviest);
        let settled = 0.16 * per_curriculum * libm::sqrt(curricula);
        let hot = if is_warm { hot * libm::cbrt(settled / hot) } else { hot };
        Self { hot, settled, cold: 0.12 * lightest }
    }
}

/// The root mean square, at least 1, and the most. Lectures in many curricula are the first to
/// freeze, so they count for more than their number.
fn curricula_per_lecture(term: &Term) -> (f64, f64) {
    let count = |lecture: &Lecture| lecture.curricula.len() as f64;
    let squares: f64 = term.lectures.iter().map(|lecture| count(lecture) * count(lecture)).sum();
    let most = term.lectures.iter().chain(&term.untaught).map(count).fold(0.0, f64::max);
    (libm::sqrt(squares / term.lectures.len().max(1) as f64).max(1.0), most)
}

/// Anneals the price of the displaced lectures again and again from the best repair so far. Hill
/// climbing then finds the cheapest of the repairs that disturb as little.
pub(crate) fn repair() -> Strategy {
    let temperatures = [DISPLACEMENT_COST / 4, DISPLACEMENT_COST / 40].map(|price| price as f64);
    let (moves, steps) = ([(Clash, 2), (Eject, 1), (Move, 6), (Kempe, 3)], Some(300_000));
    let members = vec![
        annealing(&moves, Weighted(3 * DISPLACEMENT_COST), &temperatures, steps),
        get_feasible(steps),
        climbing(&[(Move, 1), (Kempe, 1)], Weighted(10 * DISPLACEMENT_COST), 50_000),
    ];
    Strategy { rounds: 1000, restarts: false, ..Strategy::new(members) }
}
