//! What moves really cost, found by reading the wishes on a few random timetables.

use std::cell::LazyCell;
use std::collections::BTreeMap;

use kicktable_model::limits::DAYS;
use kicktable_model::{
    Domains, Evaluator, Held, LectureId, Placement, Problem, RoomId, Roster, Rule, Slot, Strength,
};
use kicktable_search::Random;

/// A wish that reads the same on so many is seldom in any move's way.
const TIMETABLES: usize = 16;
/// A temperature that suits one wish leaves to chance those that are lighter by this factor.
const FAR_LIGHTER: u32 = 8;

/// Weights of wishes that moves can change.
pub(super) struct Scale {
    pub(super) heaviest: f64,
    /// The heaviest of those that are not far above the lightest.
    pub(super) usual: f64,
}

impl Scale {
    pub(super) fn of(problem: &Problem) -> Self {
        let (rules, mut by_weight) = (problem.rules(), BTreeMap::<u32, Vec<&Rule>>::new());
        for (_, rule) in &rules {
            if let Strength::Wish(weight) = rule.strength {
                by_weight.entry(weight).or_default().push(rule);
            }
        }
        let mut weights = Vec::from_iter(by_weight.keys().copied());
        // FET's weights are percentages, and so of one scale.
        if problem.term.is_from_fet() {
            weights.drain(..weights.len().saturating_sub(1));
        }
        let roster = LazyCell::new(|| problem.roster());
        let timetables = LazyCell::new(|| random_timetables(problem, &roster));
        if weights.len() > 1 {
            let can_change = |rule: &&Rule| {
                rule.evaluators(&roster).iter().any(|evaluator| varies(evaluator, &roster, &timetables))
            };
            weights.retain(|weight| by_weight[weight].iter().any(can_change));
        }
        let usual = weights.iter().take_while(|&&weight| weight / FAR_LIGHTER < weights[0]).last();
        let [heaviest, usual] = [weights.last(), usual].map(|weight| f64::from(*weight.unwrap_or(&1)));
        Self { heaviest, usual }
    }
}

/// In each, every lecture has a start and a room that it may have by itself.
fn random_timetables(problem: &Problem, roster: &Roster) -> Vec<Vec<Held>> {
    let (term, mut domains, mut random) = (roster.term, Domains::under(problem, roster), Random::new(0));
    let (slots, mut timetables) = (Vec::<Slot>::from_iter(term.week.slots()), vec![Vec::new(); TIMETABLES]);
    for lecture in term.lecture_ids() {
        let (starts, rooms) = domains.of(lecture);
        for timetable in &mut timetables {
            let [start, room] =
                [&starts, &rooms].map(|domain| usize::from(domain.open[random.below(domain.open.len())]));
            let room = (room < term.rooms.len()).then(|| RoomId::new(room));
            timetable.extend(Held::new(term, Placement::new(term, lecture, slots[start], room)));
        }
    }
    timetables
}

fn varies(evaluator: &Evaluator, roster: &Roster, timetables: &[Vec<Held>]) -> bool {
    let term = roster.term;
    let differs = |read: &dyn Fn(&[Held]) -> i32| {
        let first = read(&timetables[0]);
        timetables[1..].iter().any(|timetable| read(timetable) != first)
    };
    let busy = |lectures: &[LectureId], all: &[Held]| {
        let mut busy = [0; DAYS];
        lectures.iter().map(|id| all[id.index()]).for_each(|held| busy[usize::from(held.day)] |= held.mask());
        busy
    };
    match evaluator {
        Evaluator::Time { lectures, units } => {
            lectures.iter().any(|id| differs(&|all| units(all[id.index()])))
        }
        Evaluator::Room { lectures, units } => {
            lectures.iter().any(|&id| differs(&|all| units(term[id].students, all[id.index()].room)))
        }
        Evaluator::RoomTime { room, times } => differs(&|all| {
            let inside = all.iter().filter(|held| held.room == Some(*room));
            inside.map(|held| (held.mask() & times.on(held.day)).count_ones() as i32).sum()
        }),
        Evaluator::Link { read, .. } => differs(&|all| read(all).units),
        Evaluator::Days { lectures, read, .. } => {
            differs(&|all| read(&busy(lectures, all)[..term.week.days.len()]).units)
        }
    }
}
