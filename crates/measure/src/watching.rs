//! What the classroom's machinery costs a run at full speed.

use kicktable_bridge::{Command, Pace, Service, Until, Wake};
use kicktable_model::Problem;
use kicktable_solver::{Budget, Job};

use crate::{Outcome, as_in_the_paper, finish, now};

const EVALUATIONS: u64 = 20_000_000;

/// Compares a bare run with the page's: stepped once, then reporting twenty times a second. They
/// take turns, and the quickest of each counts, to leave out the machine's noise.
pub(crate) fn measure(problem: &Problem) -> Outcome {
    for strategy in ["HC(T+R)", "TS(T+R)", "SA(M)"] {
        let job =
            Job::new(as_in_the_paper(problem)?, strategy.parse()?, Budget::Evaluations(EVALUATIONS), 101);
        let (mut bare, mut watched) = (f64::MAX, f64::MAX);
        for _ in 0..5 {
            bare = bare.min(finish(&job)?.seconds());
            let (began, mut service) = (now(), Service::default());
            let start = Command::Start { run: 1, job: Box::new(job.clone()), pace: Pace::Paused };
            for command in [start, Command::Step(Until::Move), Command::SetPace(Pace::Full)] {
                service.handle(command, &now);
                while service.work(&now).1 == Wake::Now {}
            }
            watched = watched.min(now() - began);
        }
        let [bare, watched] = [bare, watched].map(|seconds| EVALUATIONS as f64 / seconds / 1e6);
        println!(
            "{} {strategy}: {bare:.1} M evaluations a second bare, {watched:.1} M as the page runs it",
            problem.term.name
        );
    }
    Ok(())
}
