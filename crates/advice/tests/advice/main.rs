//! What a timetabler is told, on the built-in department.

mod causes;
mod counts;
mod moves;
mod planted;
mod revisions;

use kicktable_search::Watch;
use kicktable_solver::{Budget, Plan, Sample, TermJob, TermRun};
use kicktable_model::{Brief, Revised, Revision, Schedule};

fn department() -> Brief {
    Sample::Department.brief()
}

/// A timetable that breaks no must.
fn solved(brief: &Brief) -> Schedule {
    let job = TermJob::new(brief.clone(), Plan::Auto, Budget::Evaluations(200_000), 1);
    let start = if job.is_for_tuned_state() { TermRun::tuned } else { TermRun::general };
    let mut run = start(&job, &|| 0.0).unwrap();
    while run.can_work() {
        run.advance(u64::MAX, Watch::Nothing, &|| 0.0);
    }
    assert_eq!(run.best().violations, 0);
    run.best_schedule()
}

fn revised(brief: &Brief, timetable: Option<&Schedule>, change: impl FnOnce(&mut Revision)) -> Revised {
    let mut revision = Revision::new(brief, timetable);
    change(&mut revision);
    revision.finish().unwrap()
}
