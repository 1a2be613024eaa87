//! The built-in instances are hard enough to learn from.

use kicktable_examples::Example;
use kicktable_model::{Score, lower_bound};
use kicktable_solver::{Budget, Job, Run};

fn climbed(example: Example, seed: u64) -> Score {
    let (problem, budget) = (example.problem(), Budget::Evaluations(1_000_000));
    Run::solve(&Job::new(problem, "HC(T+R)".parse().unwrap(), budget, seed), &|| 0.0).unwrap().best()
}

#[test]
fn hill_climbing_gets_stuck_above_the_lower_bound() {
    for example in Example::GENERATED {
        let cost = lower_bound(&example.problem());
        let stuck = |&seed: &u64| climbed(example, seed) > Score { violations: 0, cost };
        assert!((1..=5).filter(stuck).count() >= 3, "{example:?}");
    }
}

#[test]
fn the_timetable_on_the_first_screen_has_no_clash() {
    let problem = Example::Faculty.problem();
    assert!(problem.term.admits(&Example::faculty_timetable()));
    assert_eq!(problem.totals(&Example::faculty_timetable()).score.violations, 0);
}
