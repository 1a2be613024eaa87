//! How many lectures a repair moves after one used period is closed to one course.

use std::sync::Arc;

use kicktable_model::{Instance, Rules, moved_lectures};
use kicktable_search::Random;
use kicktable_solver::{Budget, Job, Plan};

use crate::{Outcome, finish};

pub(crate) fn measure(instance: Arc<Instance>) -> Outcome {
    let job = Job::new(instance.clone(), Rules::default(), Plan::Auto, Budget::Seconds(5.0), 101);
    let before = finish(job.clone())?.best_timetable();
    let mut random = Random::new(101);
    print!("{}, lectures moved in 1.5 s:", instance.name);
    for closed in (0..20).filter_map(|_| random.pick(before.lectures())) {
        let mut changed = Instance::clone(&instance);
        changed.courses[closed.course.index()].unavailable.insert(closed.slot);
        let (instance, start) = (Arc::new(changed), Some(before.clone()));
        let run =
            finish(Job { instance, start, plan: Plan::Repair, budget: Budget::Seconds(1.5), ..job.clone() })?;
        let mark = if run.best().violations > 0 { " (infeasible)" } else { "" };
        print!(" {}{mark}", moved_lectures(&before, &run.best_timetable()).len());
    }
    println!();
    Ok(())
}
