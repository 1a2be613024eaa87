//! The built-in instances are hard enough to learn from.

use kicktable_model::{Rules, Score, lower_bound};
use kicktable_solver::{Budget, Example, Job, Run, Sample};

fn climbed(example: Example, seed: u64) -> Score {
    let (instance, budget) = (example.instance().into(), Budget::Evaluations(1_000_000));
    let job = Job::new(instance, Rules::default(), "HC(T+R)".parse().unwrap(), budget, seed);
    let mut run = Run::new(job, &|| 0.0).unwrap();
    while !run.is_finished() {
        run.work(&|| 0.0);
    }
    run.best()
}

#[test]
fn hill_climbing_gets_stuck_above_the_lower_bound() {
    for example in Example::ALL {
        let cost = lower_bound(&example.instance(), &Rules::default());
        let stuck = |&seed: &u64| climbed(example, seed) > Score { violations: 0, cost };
        assert!((1..=5).filter(stuck).count() >= 3, "{example:?}");
    }
}

#[test]
fn the_timetable_on_the_first_screen_has_no_clash() {
    let brief = Sample::Instance(Example::Faculty).brief();
    assert!(brief.data.admits(&Sample::faculty_timetable()));
    assert_eq!(brief.totals(&Sample::faculty_timetable()).score.violations, 0);
}
