//! Runs one job on several threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};
use kicktable_solver::internal::leaders;
use kicktable_solver::{Job, Refusal, Run};
use kicktable_timetable::Score;

use crate::interrupt;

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
    let is_solved = AtomicBool::new(false);
    let goes_on = || !interrupt::is_requested() && !is_solved.load(Ordering::Relaxed);
    let work = |run: &mut Run| {
        while run.can_work() && goes_on() {
            run.work(&now);
            if !bar.is_hidden() {
                let mut leader = leader.lock().unwrap_or_else(PoisonError::into_inner);
                let best = leader.map_or(run.best(), |best| best.min(run.best()));
                *leader = Some(best);
                bar.set_message(format!("best: {} violations, cost {}", best.violations, best.cost));
                bar.set_position(bar.position().max((run.spent() * BAR_LENGTH as f64) as u64));
            }
        }
        is_solved.fetch_or(job.ends_at_first_optimum() && run.is_optimal(), Ordering::Relaxed);
    };
    let started = on_threads(0..threads, |worker| Run::new(job.for_worker(worker, threads), &now));
    let mut runs = started.into_iter().collect::<Result<Vec<_>, _>>()?;
    while goes_on() && !runs.iter().all(Run::is_finished) {
        on_threads(&mut runs, work);
        meet(&mut runs);
    }
    bar.finish_and_clear();
    Ok(runs)
}

fn meet(runs: &mut [Run]) {
    let scores: Vec<_> = runs.iter().map(|run| run.is_at_meeting().then(|| run.best())).collect();
    for (worker, leader) in leaders(&scores).into_iter().enumerate() {
        let lead = leader.map(|leader| runs[leader].best_timetable());
        runs[worker].leave_meeting(lead.as_ref());
    }
}

fn on_threads<T: Send, R: Send>(items: impl IntoIterator<Item = T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    std::thread::scope(|scope| {
        let threads: Vec<_> = items.into_iter().map(|item| scope.spawn(|| work(item))).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    })
}
