//! What the run's buttons and keys do.

use kicktable_bridge::{Pace, Until};

use crate::forms::refusal_of_mistyped_strategy;
use crate::state::{Action, Launch, Order, Run, RunAction};
use crate::ui::format;

pub(super) const SPEEDS: [Pace; 9] = [
    Pace::Decisions(1.0),
    Pace::Decisions(3.0),
    Pace::Decisions(10.0),
    Pace::Decisions(30.0),
    Pace::Evaluations(1e3),
    Pace::Evaluations(1e4),
    Pace::Evaluations(1e5),
    Pace::Evaluations(1e6),
    Pace::Full,
];

/// The place in [`SPEEDS`] of the first that is at least as fast.
pub(super) fn speed_place(speed: Pace) -> usize {
    let rate = |pace| match pace {
        Pace::Paused => 0.0,
        Pace::Decisions(rate) | Pace::Evaluations(rate) => rate,
        Pace::Full => f64::INFINITY,
    };
    SPEEDS.partition_point(|&stop| rate(stop) < rate(speed))
}

pub(super) fn speed_label(speed: Pace) -> String {
    match speed {
        Pace::Decisions(1.0) => "1 move/s".into(),
        Pace::Decisions(rate) => format!("{} moves/s", format::compact(rate)),
        Pace::Evaluations(rate) => format!("{} evaluations/s", format::compact(rate)),
        Pace::Paused | Pace::Full => "Full speed".into(),
    }
}

pub(super) fn set_speed(place: usize) -> Action {
    Action::Run(RunAction::SetSpeed(SPEEDS[place.min(SPEEDS.len() - 1)]))
}

/// Gives the order to the run in hand, or begins a run with it.
fn command(run: &Run, order: Order) -> Action {
    if run.is_active() {
        return Action::Run(RunAction::Order(order));
    }
    // Only Start gives up the timetable in hand. A step goes on from it, if there is one.
    let launch = if matches!(order, Order::Step(_)) { Launch::Improve } else { Launch::Fresh };
    refusal_of_mistyped_strategy().unwrap_or(Action::Run(RunAction::Launch(launch, order)))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_speed_between_the_stops_is_named_as_it_is() {
        assert_eq!([Pace::Decisions(2.0), Pace::Decisions(60.0), Pace::Full].map(speed_place), [1, 4, 8]);
        assert_eq!(speed_label(Pace::Decisions(2.0)), "2 moves/s");
    }
}
