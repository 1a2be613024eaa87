//! Runners, kickers and rings on timetables.

use kicktable_search::{
    Budget, Decision, Detail, Member, Neighbourhood, Objective, Problem, Search, Strategy, Verdict, Watch,
};
use proptest::prelude::*;

use super::generator::Case;
use super::synergy::{SYNERGIES, is_synergic};
use super::{cases, moves};
use crate::moves::Move;
use crate::{Breakdown, Kind, Relocation, State, Timetable};

const STRATEGIES: [&str; 9] = [
    "HC(T+R, idle=50)",
    "HC(T*R, idle=30) > RandomKick(4); rounds=2",
    "HC(T, idle=20) > HC(R, idle=20) > BestKick(3); rounds=1",
    "TS(T+R, tenure=2..5, idle=5) > BestKick(2, synergy=relaxed)",
    "TS(T*R, idle=3) > RandomKick(3, synergy=strict)",
    "TS((T+S)^2, idle=2, share=30%) > BestKick(T*R*T)",
    "TS(C, until=feasible, idle=9) > SA(3K+M+S+W, temp=5..1..0.2)",
    "SA(M*K, steps=200, hard=10) > TS(K+W, idle=2) > BestKick((M+K)^2)",
    "RandomKick(5); rounds=2, restarts=off",
];

fn search(case: &Case, notation: &str, budget: u64) -> Search<State> {
    Search::new(
        case.state.clone(),
        notation.parse().unwrap(),
        case.random.clone(),
        Budget::Evaluations(budget),
    )
    .unwrap()
}

fn timetable_of(state: &State) -> Timetable {
    state.timetable(&state.solution())
}

fn decisions(search: &mut Search<State>) -> impl Iterator<Item = (Decision<Vec<Relocation>>, State)> {
    let next = || {
        let decision = (!search.is_finished()).then(|| search.advance(u64::MAX, Watch::Everything))?;
        Some(decision.map(|decision| (decision, search.problem().clone())))
    };
    std::iter::from_fn(next).flatten()
}

/// The cheapest delta of a chain that changes the timetable, found by copying states.
fn cheapest_chain(start: &State, state: &State, shape: &Neighbourhood<Kind>, chain: &[Move]) -> Option<i64> {
    let Some(union) = shape.steps.get(chain.len()) else {
        let delta = Objective::PAPER.value(state.score() - start.score());
        return (timetable_of(state) != timetable_of(start)).then_some(delta);
    };
    let all = union.iter().flat_map(|&(kind, _)| moves(state, kind, None));
    let synergic =
        all.filter(|&step| chain.last().is_none_or(|&last| is_synergic(last, step, shape.synergy)));
    let continued = synergic.filter_map(|step| {
        let mut next = state.clone();
        next.make(step).then(|| next.commit())?;
        cheapest_chain(start, &next, shape, &[chain, &[step]].concat())
    });
    continued.min()
}

proptest! {
    #![proptest_config(cases(120))]

    #[test]
    fn a_best_kick_equals_naive_recursion(seed: u64) {
        let mut case = Case::tiny(seed);
        let shape = case.random.pick(&["1", "2", "2", "3", "T*R*T", "R*T", "(S+K)^2"]).unwrap();
        let mut kicker: Member<Kind> = format!("BestKick({shape})").parse::<Strategy<_>>().unwrap().members.remove(0);
        let choices = if kicker.neighbourhood.steps.len() < 3 { &SYNERGIES[..] } else { &SYNERGIES[..2] };
        kicker.neighbourhood.synergy = case.random.pick(choices).unwrap();
        let expected = cheapest_chain(&case.state, &case.state, &kicker.neighbourhood, &[]);
        let mut search = search(&case, &kicker.to_string(), u64::MAX);
        assert_eq!(search.advance(u64::MAX, Watch::Kicks).map(|kick| kick.delta), expected);
        assert_eq!(timetable_of(search.problem()) != case.timetable(), expected.is_some());
    }

    #[test]
    fn neither_slicing_nor_watching_changes_a_run(seed: u64) {
        let mut case = Case::tiny(seed);
        let notation = case.random.pick(&STRATEGIES).unwrap();
        let outcome = |slice, watch| {
            let mut search = search(&case, notation, 3000);
            while !search.is_finished() {
                let before = search.evaluations();
                search.advance(slice, watch);
                assert!(search.evaluations() - before <= slice);
            }
            (search.best(), search.best_solution(), search.problem().solution(), search.evaluations(), search.tallies())
        };
        let whole = outcome(u64::MAX, Watch::Nothing);
        for (slice, watch) in [(1, Watch::Nothing), (7, Watch::Nothing), (7, Watch::Improvements), (500, Watch::Everything)] {
            assert_eq!(outcome(slice, watch), whole, "{notation} in slices of {slice}, watching {watch:?}");
        }
        assert!(whole.3 == 3000 || notation.ends_with("off"));
    }

    #[test]
    fn the_best_is_the_best_state_visited(seed: u64) {
        let mut case = Case::new(seed);
        let notation = case.random.pick(&STRATEGIES).unwrap();
        let mut search = search(&case, notation, 600);
        let visited = decisions(&mut search).flat_map(|(decision, state)| [decision.before, state.score()]).min();
        let timetable = search.problem().timetable(&search.best_solution());
        assert!(visited.is_none_or(|least| search.best() <= least));
        assert_eq!(Breakdown::of(&case.instance, &case.rules, &timetable).score, search.best());
        assert!(case.pins.lectures().iter().all(|&pin| timetable.contains(pin)));
    }

    #[test]
    fn hill_climbing_never_ascends_and_stops_when_idle(seed: u64) {
        let mut search = search(&Case::tiny(seed), "HC(T+R, idle=40); restarts=off", 100_000);
        let mut last_gain = 0;
        while !search.is_finished() {
            let Some(decision) = search.advance(u64::MAX, Watch::Everything) else { continue };
            assert_eq!(decision.verdict == Verdict::Rejected, decision.delta > 0);
            last_gain = if decision.delta < 0 { search.evaluations() } else { last_gain };
        }
        assert_eq!(search.evaluations(), last_gain + 40);
    }

    #[test]
    fn tabu_search_takes_the_best_move_that_is_allowed(seed: u64) {
        let case = Case::tiny(seed);
        let value = |state: &State| Objective::PAPER.value(state.score());
        let (mut before, mut best) = (case.state.clone(), value(&case.state));
        let mut recent: Vec<Move> = Vec::new();
        for (decision, after) in decisions(&mut search(&case, "TS(T+R, tenure=3, idle=15); restarts=off", 20_000)) {
            let all = [Kind::Time, Kind::Room].map(|kind| moves(&before, kind, None)).concat();
            let mut delta = |step| before.delta(step, Objective::PAPER, 1 << 40).unwrap();
            let costed: Vec<_> = all.into_iter().map(|step| (delta(step), step)).collect();
            let is_tabu = |step| recent.iter().rev().take(3).any(|&earlier| before.reverses(step, earlier));
            let allowed = costed.iter().filter(|&&(delta, step)| !is_tabu(step) || value(&before) + delta < best);
            let least = allowed.map(|&(delta, _)| delta).min();
            assert_eq!(Some(decision.delta), least.or(costed.iter().map(|&(delta, _)| delta).min()));

            let made = costed.iter().find(|(_, step)| [before.relocation(&step.lead)] == *decision.chain[0].change).unwrap().1;
            let expected = match least {
                None => Verdict::AllTabu,
                Some(_) if is_tabu(made) => Verdict::Aspiration,
                Some(_) => Verdict::BestAllowed,
            };
            assert_eq!(decision.verdict, expected);
            recent.push(made);
            let Detail::TabuSearch { list, examined, .. } = decision.detail else { panic!("not tabu search") };
            assert_eq!((list.len(), examined), (recent.len().min(3), costed.len() as u64));
            (best, before) = (best.min(value(&after)), after);
        }
    }

    #[test]
    fn a_runner_hands_on_its_best_and_a_kicker_its_kick(seed: u64) {
        let case = Case::tiny(seed);
        let mut search = search(&case, "TS(T+R, idle=4) > RandomKick(3); rounds=3, restarts=off", 50_000);
        let (mut holder, mut token) = (0, case.state.score());
        for (decision, after) in decisions(&mut search) {
            if decision.member != holder {
                assert_eq!(decision.before, token);
            }
            holder = decision.member;
            token = if decision.verdict == Verdict::Kicked { after.score() } else { token.min(after.score()) };
        }
    }
}
