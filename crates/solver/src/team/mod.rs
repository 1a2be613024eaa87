//! One job on several threads.

mod coordinator;
mod leaders;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

pub use coordinator::{Coordinator, Instruction};
use kicktable_model::Timetable;

use crate::{Job, Refusal, Run};

/// A piece of work that may run beside others.
pub type Task<'a> = Box<dyn FnOnce() + Send + 'a>;

/// Runs each task on a thread of its own, and returns when all are done.
pub fn on_threads(tasks: Vec<Task>) {
    std::thread::scope(|scope| {
        for task in tasks {
            scope.spawn(task);
        }
    });
}

/// The runs of one job, each with a seed of its own. On `auto` they share their progress.
///
/// Under a budget of evaluations the result depends on the seed and the number of workers alone.
///
/// ```
/// use kicktable_examples::Example;
/// use kicktable_solver::{Budget, Job, Plan, Team, on_threads};
///
/// let job = Job::new(Example::Department.problem(), Plan::Auto, Budget::Evaluations(50_000), 1);
/// let start = std::time::Instant::now();
/// let now = || start.elapsed().as_secs_f64();
///
/// let team = Team::solve(&job, 3, on_threads, &now, &|_| true)?;
/// assert_eq!(team.winner().best().violations, 0);
///
/// let in_turn = Team::solve(&job, 3, |tasks| tasks.into_iter().for_each(|task| task()), &now, &|_| true)?;
/// assert_eq!(in_turn.winner().best_timetable(), team.winner().best_timetable());
/// # Ok::<(), kicktable_solver::Refusal>(())
/// ```
pub struct Team {
    runs: Vec<Run>,
    winner: usize,
}

impl Team {
    /// Solves a job with this many workers, or one if that is 0.
    ///
    /// `run_all` must run every task that it is given, as [`on_threads`] does. `goes_on` sees each
    /// run every few milliseconds, and ends them all by returning `false`.
    pub fn solve(
        job: &Job,
        workers: usize,
        run_all: impl Fn(Vec<Task>),
        now: &(dyn Fn() -> f64 + Sync),
        goes_on: &(dyn Fn(&Run) -> bool + Sync),
    ) -> Result<Self, Refusal> {
        let coordinator = Coordinator::new(job.clone(), workers.max(1));
        let jobs = (0..workers.max(1)).map(|worker| coordinator.job_of(worker));
        let mut runs: Vec<Run> =
            map_all(&run_all, jobs, |job| Run::new(&job, now)).collect::<Result<_, _>>()?;
        let (coordinator, is_over) = (Mutex::new(coordinator), AtomicBool::new(false));
        let work_and_report = |(worker, run): (usize, &mut Run)| {
            while !is_over.load(Ordering::Relaxed) && run.can_work() {
                run.work(now);
                is_over.fetch_or(!goes_on(run), Ordering::Relaxed);
            }
            if is_over.load(Ordering::Relaxed) {
                run.wind_up(now);
            }

            let instructions =
                report(&mut coordinator.lock().unwrap_or_else(PoisonError::into_inner), worker, run);
            let must_stop = instructions.iter().any(|(_, instruction)| *instruction == Instruction::Stop);
            is_over.fetch_or(must_stop, Ordering::Relaxed);
            instructions
        };
        loop {
            let reports = map_all(&run_all, runs.iter_mut().enumerate(), work_and_report);
            let instructions: Vec<_> = reports.flatten().collect();
            if instructions.is_empty() || is_over.load(Ordering::Relaxed) {
                break;
            }
            for (worker, instruction) in instructions {
                if let Instruction::LeaveMeeting(lead) = instruction {
                    runs[worker].leave_meeting(lead.as_ref());
                }
            }
        }
        let winner = coordinator.into_inner().unwrap_or_else(PoisonError::into_inner).winner();
        Ok(Self { runs, winner: winner.expect("every worker has reported") })
    }

    /// The run with the best timetable, and of equals the first.
    pub fn winner(&self) -> &Run {
        &self.runs[self.winner]
    }

    pub fn runs(&self) -> &[Run] {
        &self.runs
    }
}

fn report(
    coordinator: &mut Coordinator<Timetable>,
    worker: usize,
    run: &Run,
) -> Vec<(usize, Instruction<Timetable>)> {
    coordinator.record_best(worker, run.rank(), run.best_timetable());
    match run.meeting() {
        Some(meeting) => coordinator.arrive(worker, meeting),
        None => coordinator.finish(worker, run.is_optimal()),
    }
}

/// Does `work` on each item, as tasks for `run_all`, and gives the results in order.
fn map_all<T: Send, R: Send>(
    run_all: impl Fn(Vec<Task>),
    items: impl ExactSizeIterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> std::vec::IntoIter<R> {
    let (mut results, work) = (Vec::from_iter((0..items.len()).map(|_| None)), &work);
    let tasks =
        items.zip(&mut results).map(|(item, result)| Box::new(move || *result = Some(work(item))) as Task);
    run_all(tasks.collect());
    let results: Vec<R> = results.into_iter().map(|result| result.expect("every task was run")).collect();
    results.into_iter()
}
