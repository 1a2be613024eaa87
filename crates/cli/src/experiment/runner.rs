//! Runs trials side by side, one to a thread.

use std::error::Error;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use kicktable_experiment::{Experiment, Outcome, Trial};
use kicktable_project::Rejected;
use kicktable_search::{Score, Watch};
use kicktable_solver::{Budget, Plan, Refusal, Run};

use crate::{interrupt, options, output, pool};

pub(super) fn warn_of_crowding(experiment: &Experiment, threads: usize) {
    let cores = options::all_cores();
    if threads > cores && matches!(experiment.budget, Budget::Seconds(_)) {
        output::warn(format!("{threads} runs will share {cores} cores, so each does less in its time"));
    }
}

/// Hands each outcome to `record` as it comes. An interrupt or a failure drops the runs in hand.
pub(super) fn run(
    experiment: &Experiment,
    trials: &[Trial],
    threads: usize,
    mut record: impl FnMut(Trial, Outcome) -> Result<(), Rejected>,
) -> Result<(), Box<dyn Error>> {
    let template = "{bar:30} {pos}/{len} runs, {elapsed} gone, about {eta} left";
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    let bar = ProgressBar::new(trials.len() as u64).with_style(style);
    bar.enable_steady_tick(Duration::from_secs(1));
    let (next, is_over) = (&AtomicUsize::new(0), &AtomicBool::new(false));
    let goes_on = &|| !is_over.load(Ordering::Relaxed) && !interrupt::is_requested();
    let mut short_runs = vec![0; experiment.plans.len()];
    let (sender, receiver) = mpsc::channel();
    let result = std::thread::scope(|scope| {
        for sender in std::iter::repeat_n(sender, threads.min(trials.len())) {
            scope.spawn(move || {
                while let Some(&trial) = trials.get(next.fetch_add(1, Ordering::Relaxed))
                    && let Some(outcome) = attempt(experiment, trial, goes_on).transpose()
                    && sender.send((trial, outcome)).is_ok()
                {}
            });
        }
        let result = receiver.into_iter().try_for_each(|(trial, outcome)| -> Result<_, Box<dyn Error>> {
            let (name, plan) = (experiment.subjects[trial.subject].name(), &experiment.plans[trial.plan]);
            let Ended { outcome, is_short } =
                outcome.map_err(|cause| format!("{name}, {plan}, seed {}: {cause}", trial.seed))?;
            record(trial, outcome)?;
            short_runs[trial.plan] += usize::from(is_short);
            bar.inc(1);
            Ok(())
        });
        is_over.store(true, Ordering::Relaxed);
        result
    });
    bar.finish_and_clear();
    for (plan, count) in experiment.plans.iter().zip(short_runs).filter(|&(_, count)| count > 0) {
        output::warn(format!(
            "{plan}: in {count} of its runs the budget ended before every runner and kicker had had a turn; \
             raise it to see what they add"
        ));
    }
    result
}

struct Ended {
    outcome: Outcome,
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
    while !run.is_finished() {
        if !goes_on() {
            return Ok(None);
        }
        run.advance(u64::MAX, Watch::Nothing, &now);
    }
    let (score, seconds_to_feasible) =
        (experiment.rescore(trial, &run.best_timetable()), run.feasible_after());
    // The general engine does not count clashes in pairs, so only feasible scores must agree.
    if score != run.best() && score.violations.min(run.best().violations) == 0 {
        return Err(Failure::Scores { search: run.best(), scorer: score });
    }
    let outcome =
        Outcome { score, evaluations: run.evaluations(), seconds: run.seconds(), seconds_to_feasible };
    let has_idle_member = run.tallies().iter().any(|member| member.turns == 0);
    let is_short = has_idle_member && !run.is_optimal() && experiment.plans[trial.plan] != Plan::Auto;
    Ok(Some(Ended { outcome, is_short }))
}
