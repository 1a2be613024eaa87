//! Runners, kickers and rings on timetables.

use kicktable_engine::Engine;
use kicktable_model::{Timetable, Transfer};
use kicktable_search::{
    Budget, Decision, Member, Neighbourhood, Objective, Search, SearchSpace, Strategy, Watch,
};
use proptest::prelude::*;

use super::generator::{Case, timetable_of};
use super::synergy::{SYNERGIES, is_synergic};
use super::{cases, moves};
use crate::moves::Move;
use crate::{Kind, State};

const STRATEGIES: [&str; 16] = [
    "SA(D+K, steps=200, adapt=on) > TS(D, idle=2) > RandomKick(D^1..3); keep=better",
    "LA(T+R, history=30, idle=40) > BestKick(2, synergy=curriculum+day)",
    "GD(X+P+N, share=50%) > Accept(T*R, limit=-2 * ln(random), synergy=lecture)",
    "SA(2X+2P+S+N+Z, steps=40, share=60%) > SA(M+K+Z, steps=25)",
    "HC(M+Z, idle=20) > TS(K+Z, idle=2) > SA(X+Z, share=20%)",
    "SA(2X+2P+S+N, steps=300) > HC(P+X+W, idle=20) > BestKick(P*S)",
    "TS(X+P+N, idle=3) > RandomKick((X+P)^3)",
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

pub(super) fn search(case: &Case, notation: &str, budget: u64) -> Search<State> {
    Search::new(
        case.state.clone(),
        notation.parse().unwrap(),
        case.random.clone(),
        Budget::Evaluations(budget),
    )
    .unwrap()
}

pub(super) fn decisions(
    search: &mut Search<State>,
) -> impl Iterator<Item = (Decision<Vec<Transfer>>, State)> {
    let next = || {
        let decision = (!search.is_finished()).then(|| search.advance(u64::MAX, Watch::Everything))?;
        Some(decision.map(|decision| (decision, search.space().clone())))
    };
    std::iter::from_fn(next).flatten()
}

/// By more than an exchange of like lectures.
fn differs(start: &Case, state: &State) -> bool {
    let [before, after] = [&start.state, state]
        .map(|state| timetable_of(state).matched_to(&start.problem, &Timetable::default()));
    before != after
}

/// The cheapest delta of a chain that changes the timetable, found by copying states.
fn cheapest_chain(start: &Case, state: &State, shape: &Neighbourhood<Kind>, chain: &[Move]) -> Option<i64> {
    let Some(union) = shape.steps.get(chain.len()) else {
        let delta = Objective::PAPER.value(state.score() - start.state.score());
        return differs(start, state).then_some(delta);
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
        let expected = cheapest_chain(&case, &case.state, &kicker.neighbourhood, &[]);
        let mut search = search(&case, &kicker.to_string(), u64::MAX);
        assert_eq!(search.advance(u64::MAX, Watch::Kicks).map(|kick| kick.delta), expected);
        assert_eq!(differs(&case, search.space()), expected.is_some());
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
            (search.best(), search.best_solution(), search.space().solution(), search.evaluations(), search.tallies())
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
        let timetable = search.space().timetable(&search.best_solution());
        assert!(visited.is_none_or(|least| search.best() <= least));
        assert_eq!(case.score(&timetable), search.best());
        assert!(case.keeps_pins(&timetable));
    }
}
