//! Whole searches, and what diagnosis says of the same terms.

use kicktable_engine::Engine;
use kicktable_general::State;
use kicktable_model::{Demand, Diagnosis, Problem, Timetable};
use kicktable_search::{Budget, Random, Search, SearchSpace, Watch};

use crate::{generated, rescored};

const LEARNING: &str =
    "SA(3K+2M+S+E+C+L, temp=30, until=feasible, share=50%) > SA(3K+2M+S+L, temp=3..0.2, hard=20)";

fn searched(term: &Problem, notation: &str, slice: u64, watch: Watch) -> Search<State> {
    let mut random = Random::new(5);
    let state = State::new(term, &Timetable::default(), &mut random);
    let mut search =
        Search::new(state, notation.parse().unwrap(), random, Budget::Evaluations(3000)).unwrap();
    while !search.is_finished() {
        search.advance(slice, watch);
    }
    search
}

#[test]
fn every_method_reports_a_true_score_however_it_is_sliced_or_watched() {
    let notations = [
        "HC(T+R)",
        "HC(T*R)",
        "TS(T+R)",
        "TS(M+S+W)",
        "HC(K, idle=50) > BestKick(2)",
        "HC(M, idle=50) > RandomKick(3)",
        "LA(T+R, history=20, adapt=on)",
        "GD(K+S, share=50%) > Accept(M+L, limit=-2 * ln(random))",
        "SA(D, steps=100) > RandomKick(2..5, synergy=day); keep=better",
        LEARNING,
    ];
    for (seed, notation) in (0..).zip(notations.repeat(4)) {
        let term = generated::term(seed, Demand::KEYS);
        let (whole, stepped) = (
            searched(&term, notation, u64::MAX, Watch::Nothing),
            searched(&term, notation, 7, Watch::Everything),
        );
        let first = State::new(&term, &Timetable::default(), &mut Random::new(5)).score();
        assert!(whole.best() < first, "{notation}, seed {seed}");
        assert_eq!(
            whole.best(),
            rescored(&term, whole.space(), &whole.best_solution()),
            "{notation}, seed {seed}"
        );
        assert_eq!(whole.best_solution(), stepped.best_solution(), "{notation}, seed {seed}");
    }
}

#[test]
fn no_term_that_was_solved_is_called_impossible_or_bounded_too_high() {
    let (mut solved, mut refuted) = (0, 0);
    for (seed, key) in (0..).zip(Demand::KEYS.repeat(20)) {
        let term = generated::term(seed, &[key, "at_times"]);
        let (diagnosis, search) = (Diagnosis::of(&term), searched(&term, LEARNING, u64::MAX, Watch::Nothing));
        refuted += diagnosis.proofs.len().min(1);
        if search.best().violations == 0 {
            solved += 1;
            assert_eq!(diagnosis.proofs, [], "{key}, seed {seed}");
            assert!(diagnosis.lower_bound <= search.best().cost, "{key}, seed {seed}");
            assert!(diagnosis.lower_bound >= search.space().lower_bound(&term), "{key}, seed {seed}");
        }
    }
    assert!(solved >= 50 && refuted >= 50, "{solved} solved and {refuted} refuted");
}
