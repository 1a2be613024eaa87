//! What a timetabler is told, on the built-in department.

mod causes;
mod counts;
mod moves;
mod planted;
mod revisions;

use kicktable_examples::Example;
use kicktable_model::{Brief, Revised, Revision, Schedule};
use kicktable_solver::{Budget, Job, Plan, Run};

fn department() -> Brief {
    Example::Department.brief()
}

/// A timetable that breaks no must.
fn solved(brief: &Brief) -> Schedule {
    let job = Job::new(brief.clone(), Plan::Auto, Budget::Evaluations(200_000), 1);
    let run = Run::solve(&job, &|| 0.0).unwrap();
    assert_eq!(run.best().violations, 0);
    run.best_schedule()
}

fn revised(brief: &Brief, timetable: Option<&Schedule>, change: impl FnOnce(&mut Revision)) -> Revised {
    let mut revision = Revision::new(brief, timetable);
    change(&mut revision);
    revision.finish().unwrap()
}
