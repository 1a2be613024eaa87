//! A run that is stopped early gives the rooms that it had left until later.

use kicktable_examples::Example;
use kicktable_solver::{Budget, Job, Run, Team, on_threads};

const TIMES_FIRST: &str =
    "SA(C+E, temp=0.25, until=feasible) > SA(X+P+N, temp=0.5, share=90%) > SA(K+S+W, temp=0.4..0.1)";
const STOP_AT: u64 = 100_000;

fn job(strategy: &str) -> Job {
    let (problem, budget) = (Example::Faculty.problem(), Budget::Evaluations(1_000_000_000));
    Job::new(problem, strategy.parse().unwrap(), budget, 3)
}

fn cut_short(job: &Job) -> Run {
    let mut run = Run::new(job, &|| 0.0).unwrap();
    while run.evaluations() < STOP_AT {
        run.work(&|| 0.0);
    }
    run
}

#[test]
fn winding_up_gives_rooms_and_a_team_does_so_when_it_is_stopped() {
    for strategy in [TIMES_FIRST, &TIMES_FIRST.replace("N, temp=0.5", "N+Z, temp=2..0.3, steps=7000")] {
        let job = job(strategy);
        let mut run = cut_short(&job);
        let without_rooms = run.best();
        run.wind_up(&|| 0.0);
        assert!(run.best().violations == 0 && 2 * run.best().cost < without_rooms.cost, "{:?}", run.best());
        assert_eq!(job.problem.totals(&run.best_timetable()).score, run.best());

        let team = Team::solve(&job, 1, on_threads, &|| 0.0, &|run| run.evaluations() < STOP_AT).unwrap();
        assert_eq!(team.winner().best_timetable(), run.best_timetable());
    }
}

#[test]
fn other_runs_stop_where_they_are() {
    for strategy in ["SA(M, share=50%) > HC(M)", "SA(M, share=50%) > SA(X+N) > HC(M)", "SA(X+N)"] {
        let mut run = cut_short(&job(strategy));
        let before = run.evaluations();
        run.wind_up(&|| 0.0);
        assert_eq!(run.evaluations(), before, "{strategy}");
    }
}

#[test]
fn dear_evaluations_do_not_hold_up_the_stop() {
    let mut run = cut_short(&job(TIMES_FIRST));
    let (before, clock) = (run.evaluations(), std::cell::Cell::new(0.0));
    run.wind_up(&|| clock.replace(clock.get() + 0.01));
    assert!((1..100).contains(&(run.evaluations() - before)));
}
