//! Runs trials side by side, one to a thread.

use std::error::Error;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use kicktable_experiment::{Experiment, Outcome, Point, Trace, Trial, Version};
use kicktable_search::{Score, Watch};
use kicktable_solver::{Budget, Plan, Refusal, Run};

use super::journal::Journal;
use crate::{interrupt, options, output, pool};

pub(super) fn warn_of_crowding(experiment: &Experiment, threads: usize) {
    let cores = options::all_cores();
    if threads > cores && matches!(experiment.budget, Budget::Seconds(_)) {
        output::warn(format!("{threads} runs will share {cores} cores, so each does less in its time"));
    }
}

pub(super) struct Runner<'a> {
    experiment: &'a Experiment,
    threads: usize,
    bar: ProgressBar,
    /// For each plan, how many of its runs were [short](Ended::is_short).
    short_runs: Vec<usize>,
}

impl<'a> Runner<'a> {
    pub(super) fn new(experiment: &'a Experiment, threads: usize) -> Self {
        let template = "{bar:30} {pos}/{len} runs, {elapsed} gone, about {eta} left";
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_secs(1));
        Self { experiment, threads, bar, short_runs: vec![0; experiment.plans.len()] }
    }

    /// Records each run as it ends. An interrupt or a failure drops the runs in hand.
    pub(super) fn run(&mut self, trials: &[Trial], journal: &mut Journal) -> Result<(), Box<dyn Error>> {
        self.bar.inc_length(trials.len() as u64);
        let (experiment, next, is_over) = (self.experiment, &AtomicUsize::new(0), &AtomicBool::new(false));
        let goes_on = &|| !is_over.load(Ordering::Relaxed) && !interrupt::is_requested();
        let (sender, receiver) = mpsc::channel();
        std::thread::scope(|scope| {
            for sender in std::iter::repeat_n(sender, self.threads.min(trials.len())) {
                scope.spawn(move || {
                    while let Some(&trial) = trials.get(next.fetch_add(1, Ordering::Relaxed))
                        && let Some(outcome) = attempt(experiment, trial, goes_on).transpose()
                        && sender.send((trial, outcome)).is_ok()
                    {}
                });
            }
            let result = receiver.into_iter().try_for_each(|(trial, outcome)| -> Result<_, Box<dyn Error>> {
                let (name, plan) = (experiment.subjects[trial.subject].name(), &experiment.plans[trial.plan]);
                let Ended { outcome, trace, is_short } =
                    outcome.map_err(|cause| format!("{name}, {plan}, seed {}: {cause}", trial.seed))?;
                journal.record(trial, outcome, &trace)?;
                self.short_runs[trial.plan] += usize::from(is_short);
                self.bar.inc(1);
                Ok(())
            });
            is_over.store(true, Ordering::Relaxed);
            result
        })
    }

    pub(super) fn finish(self) {
        self.bar.finish_and_clear();
        for (plan, count) in self.experiment.plans.iter().zip(self.short_runs).filter(|&(_, count)| count > 0)
        {
            output::warn(format!(
                "{plan}: in {count} of its runs the budget ended before every runner and kicker had had a turn; \
                 raise it to see what they add"
            ));
        }
    }
}

struct Ended {
    outcome: Outcome,
    trace: Trace,
    /// Whether the budget ended before a member of the user's ring had held the token.
    is_short: bool,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("a fault in Kicktable: the search scored {search:?}, and the scorer {scorer:?}")]
    Scores { search: Score, scorer: Score },
}

fn attempt(
    experiment: &Experiment,
    trial: Trial,
    goes_on: &impl Fn() -> bool,
) -> Result<Option<Ended>, Failure> {
    let now = pool::clock();
    let mut run = Run::new(&experiment.job(trial), &now)?;
    // It is looked at after fixed numbers of evaluations, so that a trace repeats with its seed.
    let (mut trace, mut look) = (Trace::default(), 0);
    while !run.is_finished() {
        if !goes_on() {
            return Ok(None);
        }
        if run.evaluations() >= look {
            trace.note(Point { evaluations: run.evaluations(), seconds: run.seconds(), best: run.best() });
            look = Trace::next_look(run.evaluations());
        }
        run.advance(look - run.evaluations(), Watch::Nothing, &now);
    }
    let (score, seconds_to_feasible) =
        (experiment.rescore(trial, &run.best_timetable()), run.feasible_after());
    // The general engine does not count clashes in pairs, so only feasible scores must agree.
    if score != run.best() && score.violations.min(run.best().violations) == 0 {
        return Err(Failure::Scores { search: run.best(), scorer: score });
    }
    let outcome = Outcome {
        score,
        evaluations: run.evaluations(),
        seconds: run.seconds(),
        seconds_to_feasible,
        version: Some(Version::current()),
    };
    trace.end(outcome.point());
    let has_idle_member = run.tallies().iter().any(|member| member.turns == 0);
    let is_short = has_idle_member && !run.is_optimal() && experiment.plans[trial.plan] != Plan::Auto;
    Ok(Some(Ended { outcome, trace, is_short }))
}
