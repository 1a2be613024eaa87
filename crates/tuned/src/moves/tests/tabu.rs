//! Tabu search keeps to the rule in the manual, which is written out again here.

use kicktable_search::{Detail, Neighbourhood, Objective, SearchSpace, Strategy, Verdict, Watch};
use proptest::prelude::*;

use super::generator::Case;
use super::searches::{decisions, search};
use super::{cases, moves};
use crate::moves::Move;
use crate::state::Shift;
use crate::{Kind, State};

const TENURE: usize = 3;
const NEIGHBOURHOODS: [&str; 10] = ["T+R", "X+P", "S", "M", "K", "W", "C+E", "K+S+W", "T*R", "S*M"];

/// After a change of period, that course may not return to the period it left. After a change of
/// room, that lecture may not return to the room it left.
fn returns(shift: &Shift, earlier: &Shift) -> bool {
    if earlier.from.period != earlier.to.period {
        let enters = shift.from.period != shift.to.period;
        enters && (shift.course, shift.to.period) == (earlier.course, earlier.from.period)
    } else {
        let enters = shift.from.room != shift.to.room;
        enters && (shift.lecture, shift.to.room) == (earlier.lecture, earlier.from.room)
    }
}

/// The state at the end of each chain, with the chain's shifts still in its journal.
fn ends(state: &State, shape: &Neighbourhood<Kind>, chain: &[Move]) -> Vec<State> {
    let Some(union) = shape.steps.get(chain.len()) else {
        return Vec::from_iter((chain.len() == 1 || !state.is_back_at_start()).then(|| state.clone()));
    };
    let after = chain.last().map(|&last| (last, shape.synergy));
    let steps = union.iter().flat_map(|&(kind, _)| moves(state, kind, after));
    let continued = steps.flat_map(|step| {
        let mut next = state.clone();
        if next.make(step) { ends(&next, shape, &[chain, &[step]].concat()) } else { Vec::new() }
    });
    continued.collect()
}

fn value(state: &State) -> i64 {
    Objective::PAPER.value(state.score())
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn it_takes_the_best_chain_that_sends_no_lecture_back(seed: u64) {
        let mut case = Case::tiny(seed);
        let moves = case.random.pick(&NEIGHBOURHOODS).unwrap();
        let notation = format!("TS({moves}, tenure={TENURE}, idle=12); restarts=off");
        let shape = notation.parse::<Strategy<Kind>>().unwrap().members.remove(0).neighbourhood;
        let (mut before, mut best) = (case.state.clone(), value(&case.state));
        let mut made: Vec<Vec<Shift>> = Vec::new();
        for (decision, after) in decisions(&mut search(&case, &notation, 20_000)) {
            let recent = || made.iter().rev().take(TENURE).flatten();
            let is_tabu = |end: &State| end.journal.iter().any(|shift| recent().any(|old| returns(shift, old)));
            let all = ends(&before, &shape, &[]);
            let least_allowed = all.iter().filter(|end| !is_tabu(end) || value(end) < best).map(value).min();
            assert_eq!(Some(value(&after)), least_allowed.or(all.iter().map(value).min()), "{notation}");

            let told = || decision.chain.iter().flat_map(|link| link.change.iter().copied());
            let is_told = |end: &&State| end.journal.iter().map(|shift| end.transfer(shift)).eq(told());
            let chosen = all.iter().find(is_told).unwrap();
            let verdict = match least_allowed {
                None => Verdict::AllTabu,
                Some(_) if is_tabu(chosen) => Verdict::Aspiration,
                Some(_) => Verdict::BestAllowed,
            };
            assert_eq!(decision.verdict, verdict, "{notation}");
            made.push(chosen.journal.clone());
            let Detail::TabuSearch { list, .. } = &decision.detail else { panic!("not tabu search") };
            let listed = made.iter().skip(made.len().saturating_sub(TENURE)).flatten();
            let shown = list.iter().flat_map(|entry| entry.change.iter().copied());
            assert!(listed.map(|shift| after.transfer(shift)).eq(shown), "{notation}");
            (best, before) = (best.min(value(&after)), after);
        }
    }

    #[test]
    fn the_list_holds_the_moves_that_nobody_watched(seed: u64) {
        let case = Case::tiny(seed);
        let later_list = |watch| {
            let mut search = search(&case, "TS(M, tenure=9); restarts=off", 20_000);
            while search.evaluations() < 200 && !search.is_finished() {
                search.advance(200 - search.evaluations(), watch);
            }
            decisions(&mut search).next().map(|(decision, _)| decision.detail)
        };
        assert_eq!(later_list(Watch::Nothing), later_list(Watch::Everything));
    }
}
