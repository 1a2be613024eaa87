//! How many lectures a repair moves after one used period is closed to one course.

use kicktable_model::Problem;
use kicktable_search::Random;
use kicktable_solver::{Budget, Job, Plan};

use crate::{Outcome, finish};

pub(crate) fn measure(problem: &Problem) -> Outcome {
    let before = finish(&Job::new(problem.clone(), Plan::Auto, Budget::Seconds(5.0), 101))?.best_timetable();
    let mut random = Random::new(101);
    print!("{}, lectures moved in 1.5 s:", problem.term.name);
    for closed in (0..20).filter_map(|_| random.pick(before.placements())) {
        let mut changed = problem.clone();
        changed.term_mut().courses[problem.term[closed.lecture].course.index()].closed.insert(closed.start());
        let repair = Job::new(changed, Plan::Repair, Budget::Seconds(1.5), 101);
        let run = finish(&Job { start: Some(before.clone()), ..repair })?;
        let mark = if run.best().violations > 0 { " (infeasible)" } else { "" };
        print!(" {}{mark}", before.transfers_to(&run.best_timetable()).len());
    }
    println!();
    Ok(())
}
