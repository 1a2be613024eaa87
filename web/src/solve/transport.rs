//! What the run's buttons and keys do.

use kicktable_solver::{Pace, Until};

use crate::state::{Action, Launch, Order, Run, RunAction};

pub(super) const SPEEDS: [(Pace, &str); 9] = [
    (Pace::Decisions(1.0), "1 move/s"),
    (Pace::Decisions(3.0), "3 moves/s"),
    (Pace::Decisions(10.0), "10 moves/s"),
    (Pace::Decisions(30.0), "30 moves/s"),
    (Pace::Evaluations(1e3), "1 k tries/s"),
    (Pace::Evaluations(1e4), "10 k tries/s"),
    (Pace::Evaluations(1e5), "100 k tries/s"),
    (Pace::Evaluations(1e6), "1 M tries/s"),
    (Pace::Full, "Full speed"),
];

/// The place in [`SPEEDS`] of the first that is at least as fast.
pub(super) fn speed_place(speed: Pace) -> usize {
    let reaches = |(stop, _): &(Pace, _)| match (*stop, speed) {
        (Pace::Decisions(stop), Pace::Decisions(rate))
        | (Pace::Evaluations(stop), Pace::Evaluations(rate)) => stop >= rate,
        _ => false,
    };
    SPEEDS.iter().position(reaches).unwrap_or(SPEEDS.len() - 1)
}

pub(super) fn set_speed(place: usize) -> Action {
    Action::Run(RunAction::SetSpeed(SPEEDS[place.min(SPEEDS.len() - 1)].0))
}

/// Gives the order to the run in hand, or begins a run with it.
fn command(run: &Run, order: Order) -> Action {
    Action::Run(if run.is_active() {
        RunAction::Order(order)
    } else {
        RunAction::Launch(Launch::Fresh, order)
    })
}

/// Starts, pauses or resumes.
pub(super) fn toggle(run: &Run) -> Action {
    command(run, Order::Pace(if run.is_moving() { Pace::Paused } else { run.speed }))
}

pub(super) fn step_to(run: &Run, until: Until) -> Action {
    command(run, Order::Step(until))
}

/// After steps back, a step on retraces them.
pub(super) fn step(run: &Run) -> Action {
    match run.rewind {
        0 => step_to(run, Until::Move),
        steps => Action::Run(RunAction::Rewind(steps - 1)),
    }
}

pub(super) fn step_back(run: &Run) -> Action {
    Action::Run(RunAction::Rewind(run.rewind + 1))
}

pub(super) fn stop(_: &Run) -> Action {
    Action::Run(RunAction::Order(Order::Stop))
}

pub(super) fn reset(_: &Run) -> Action {
    Action::Run(RunAction::Reset)
}
