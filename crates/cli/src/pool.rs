//! Runs one job on several threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};
use kicktable_solver::{Budget, Job, Plan, Refusal, Run};
use kicktable_timetable::Score;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// From now on, Ctrl-C asks the work to end in good order.
pub(crate) fn catch_interrupts() -> Result<(), ctrlc::Error> {
    ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed))
}

pub(crate) fn is_interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// A clock that reads seconds from now.
pub(crate) fn clock() -> impl Fn() -> f64 + Sync {
    let start = Instant::now();
    move || start.elapsed().as_secs_f64()
}

const BAR_LENGTH: u64 = 1000;

/// Returns each worker's run, in order.
pub(crate) fn solve(job: &Job, threads: usize) -> Result<Vec<Run>, Refusal> {
    let now = clock();
    let style = ProgressStyle::with_template("{bar:30} {elapsed:>4}  {msg}").expect("the template is valid");
    let bar = ProgressBar::new(BAR_LENGTH).with_style(style);
    let leader = Mutex::new(None::<Score>);
    // Under a budget of evaluations no worker cuts another short, or timing would decide the result.
    let ends_together = job.plan == Plan::Auto && matches!(job.budget, Budget::Seconds(_));
    let is_solved = AtomicBool::new(false);
    let work = |worker| {
        let mut run = Run::new(job.for_worker(worker), &now)?;
        while !run.is_finished() && !is_interrupted() && !is_solved.load(Ordering::Relaxed) {
            run.work(&now);
            if !bar.is_hidden() {
                let mut leader = leader.lock().unwrap_or_else(PoisonError::into_inner);
                let best = leader.map_or(run.best(), |best| best.min(run.best()));
                *leader = Some(best);
                bar.set_message(format!("best: {} violations, cost {}", best.violations, best.cost));
                bar.set_position(bar.position().max((run.spent() * BAR_LENGTH as f64) as u64));
            }
        }
        is_solved.fetch_or(ends_together && run.is_optimal(), Ordering::Relaxed);
        Ok(run)
    };
    let runs = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|worker| scope.spawn(move || work(worker))).collect();
        workers
            .into_iter()
            .map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    bar.finish_and_clear();
    runs
}
