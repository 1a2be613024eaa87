//! What a timetabler is told, on the built-in department.

mod causes;
mod counts;
mod moves;
mod planted;
mod revisions;

use kicktable_examples::Example;
use kicktable_model::{Problem, Revised, Revision, Timetable};
use kicktable_solver::{Budget, Job, Plan, Run};

fn department() -> Problem {
    Example::Department.problem()
}

/// A timetable that breaks no must.
fn solved(problem: &Problem) -> Timetable {
    let job = Job::new(problem.clone(), Plan::Auto, Budget::Evaluations(200_000), 1);
    let run = Run::solve(&job, &|| 0.0).unwrap();
    assert_eq!(run.best().violations, 0);
    run.best_timetable()
}

fn revised(problem: &Problem, timetable: Option<&Timetable>, change: impl FnOnce(&mut Revision)) -> Revised {
    let mut revision = Revision::new(problem, timetable);
    change(&mut revision);
    revision.finish().unwrap()
}
