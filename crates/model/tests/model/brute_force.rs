//! On terms small enough to enumerate, no proof is false and no bound is too high.

use kicktable_model::*;

use super::generated;

/// The least cost of a feasible timetable that extends `placed`.
fn optimum(problem: &Problem, placed: &mut Vec<Placement>) -> Option<i64> {
    let (term, next) = (&*problem.term, LectureId::new(placed.len()));
    let score = problem.totals(&placed.iter().copied().collect()).score;
    match term.lectures.len() - placed.len() {
        missing if score.violations > missing as i64 => return None,
        0 => return Some(score.cost),
        _ => {}
    }
    // Of two like lectures that are free to move, the first may as well be the earlier.
    let is_free = |id| problem.pins.get(id).is_none();
    let twin = placed
        .last()
        .filter(|last| term[last.lecture].is_like(&term[next]) && is_free(last.lecture) && is_free(next));
    let earliest = twin.map(|twin| twin.start());
    let outcomes = generated::places(term, next)
        .into_iter()
        .filter(|one| Some(one.start()) >= earliest)
        .filter_map(|placement| {
            placed.push(placement);
            let best = optimum(problem, placed);
            placed.pop();
            best
        });
    outcomes.min()
}

#[test]
fn proofs_and_bounds_agree_with_enumeration() {
    // For the competition's terms, and for the others.
    let [mut infeasible, mut proved, mut feasible, mut tight] = [[0; 2]; 4];
    for seed in 0..3000 {
        let (problem, kind) = (generated::problem(seed, 2), seed as usize % 2);
        let Diagnosis { proofs, lower_bound } = Diagnosis::of(&problem);
        match optimum(&problem, &mut Vec::new()) {
            Some(best) => {
                assert_eq!(proofs, [], "seed {seed}");
                assert!(
                    lower_bound <= best,
                    "seed {seed}: the bound is {lower_bound} and the optimum {best}"
                );
                feasible[kind] += 1;
                tight[kind] += usize::from(lower_bound == best);
            }
            None => {
                infeasible[kind] += 1;
                proved[kind] += usize::from(!proofs.is_empty());
            }
        }
    }
    // Saying nothing would pass the checks above.
    println!("{proved:?} of {infeasible:?} proved; {tight:?} of {feasible:?} bounds tight");
    for kind in 0..2 {
        assert!(infeasible[kind] > 300 && proved[kind] * 100 >= infeasible[kind] * 95);
        assert!(feasible[kind] > 300 && tight[kind] * 3 >= feasible[kind]);
    }
}
