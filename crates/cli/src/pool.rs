//! Runs one job on several threads, with a progress bar, until it ends or is interrupted.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use kicktable_model::Score;
use kicktable_solver::{Job, Refusal, Run, Team, on_threads};

use crate::{interrupt, output};

/// A clock that reads seconds from now.
pub(crate) fn clock() -> impl Fn() -> f64 + Sync {
    let start = Instant::now();
    move || start.elapsed().as_secs_f64()
}

const BAR_LENGTH: u64 = 1000;
/// How long an interrupt waits for the first timetable, which a very large term is slow to have.
const PATIENCE: Duration = Duration::from_millis(500);
const WATCH_EVERY: Duration = Duration::from_millis(20);

pub(crate) fn solve(job: &Job, threads: usize) -> Result<Team, Refusal> {
    let style = ProgressStyle::with_template("{bar:30} {elapsed:>4}  {msg}").expect("the template is valid");
    let bar = ProgressBar::new(BAR_LENGTH).with_style(style);
    let best_of_all = Mutex::new(None::<Score>);
    let (set_up, watched) = mpsc::sync_channel(1);
    std::thread::spawn(move || watch_set_up(&watched));
    let goes_on = |run: &Run| {
        _ = set_up.try_send(());
        if !bar.is_hidden() {
            let mut best_of_all = best_of_all.lock().unwrap_or_else(PoisonError::into_inner);
            let (own, spent) = (run.best(), run.spent());
            let best = best_of_all.map_or(own, |best| best.min(own));
            *best_of_all = Some(best);
            bar.set_message(format!(
                "best: {} violations, cost {}",
                best.violations,
                job.problem.term.decimal(best.cost)
            ));
            bar.set_position(bar.position().max((spent * BAR_LENGTH as f64) as u64));
        }
        !interrupt::is_requested()
    };
    let team = Team::solve(job, threads, on_threads, &clock(), &goes_on);
    bar.finish_and_clear();
    team
}

/// Setting up cannot pause, and until it is done there is nothing to lose.
fn watch_set_up(done: &Receiver<()>) {
    let lasts = |time| done.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
    while lasts(WATCH_EVERY) {
        if interrupt::is_requested() {
            if lasts(PATIENCE) {
                output::tell("Stopped before there was a timetable.");
                interrupt::give_way();
            }
            return;
        }
    }
}
