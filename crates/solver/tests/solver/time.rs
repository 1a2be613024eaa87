//! What a run counts as time at work, under clocks that the tests control.

use std::cell::Cell;

use kicktable_examples::Example;
use kicktable_solver::{Budget, Job, Run};

/// Gives each slice the seconds that `duration` has for its number, and returns how many there were.
fn slices(strategy: &str, seconds: f64, duration: impl Fn(u32) -> f64) -> (u32, Run) {
    let (problem, plan) = (Example::Faculty.problem(), strategy.parse().unwrap());
    let job = Job::new(problem, plan, Budget::Seconds(seconds), 1);
    let (mut run, mut count, clock) = (Run::new(&job, &|| 0.0).unwrap(), 0, Cell::new(0.0));
    while !run.is_finished() {
        run.work(&|| clock.replace(clock.get() + duration(count)));
        count += 1;
    }
    (count, run)
}

#[test]
fn time_asleep_is_not_spent() {
    let (awake, _) = slices("auto", 0.5, |_| 0.001);
    let (sleepy, run) = slices("auto", 0.5, |slice| if slice % 100 == 10 { 3600.0 } else { 0.001 });
    assert!((awake..awake + 10).contains(&sleepy), "{sleepy} slices against {awake}");
    assert!(run.seconds() < 0.51);
}

#[test]
fn work_that_is_slow_throughout_is_spent() {
    let (count, _) = slices("auto", 10.0, |_| 2.0);
    assert!(count < 10, "{count}");
}

#[test]
fn a_turn_that_is_slow_from_the_start_overruns_by_one_evaluation() {
    let (_, run) = slices("HC(M^100, synergy=relaxed)", 0.2, |_| 0.3);
    assert_eq!(run.evaluations(), 1);
}
