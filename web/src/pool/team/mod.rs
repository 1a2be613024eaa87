//! The workers of one run: carries the user's orders and the coordinator's instructions to each of them.

mod replacement;
mod report;

use std::rc::Rc;

use kicktable_bridge::{Command, Curve, Pace, Progress, Status};
use kicktable_model::Timetable;
use kicktable_solver::{Coordinator, Instruction, Job, Strategy};
use replacement::Legacy;

use crate::state::{Frame, Order, Phase};

/// Commands, each with the number of the worker that it is for.
pub(super) type Mail = Vec<(usize, Command)>;

#[derive(Clone, Default)]
struct Seat {
    /// `Ready` until the worker is called on.
    phase: Phase,
    evaluations: u64,
    seconds: f64,
    spent: f64,
    replacements: u8,
    legacy: Option<Legacy>,
}

impl Seat {
    fn is_active(&self) -> bool {
        matches!(self.phase, Phase::Running | Phase::Paused)
    }
}

/// At full speed all the workers search. At any other pace only the first, which is watched, does.
pub(super) struct Team {
    pub(super) run: u32,
    coordinator: Coordinator<Timetable>,
    seats: Vec<Seat>,
    order: Order,
    strategy: Option<Rc<Strategy>>,
    latest: Option<Rc<Frame>>,
    new_steps: Vec<Rc<Frame>>,
    curve: Curve,
}

impl Team {
    pub(super) fn new(run: u32, job: &Job, workers: usize) -> Self {
        let (seats, order) = (vec![Seat::default(); workers], Order::Pace(Pace::Paused));
        let (strategy, latest, new_steps, curve) = Default::default();
        Self {
            run,
            coordinator: Coordinator::new(job.clone(), workers),
            seats,
            order,
            strategy,
            latest,
            new_steps,
            curve,
        }
    }

    pub(super) fn give(&mut self, order: Order) -> Mail {
        self.order = order;
        let mut mail = Mail::new();
        self.tell(self.watched(), order, &mut mail);
        self.tell_others(&mut mail);
        mail
    }

    fn order_for_others(&self) -> Order {
        let watched = self.watched();
        let needs_others =
            self.seats[watched].phase == Phase::Finished || self.coordinator.is_waiting(watched);
        match self.order {
            Order::Stop | Order::Pace(Pace::Full | Pace::Paused) => self.order,
            // The run would never go on, or never end, without them.
            _ if needs_others => Order::Pace(Pace::Full),
            _ => Order::Pace(Pace::Paused),
        }
    }

    fn tell_others(&mut self, mail: &mut Mail) {
        let (watched, order) = (self.watched(), self.order_for_others());
        for worker in (0..self.seats.len()).filter(|&worker| worker != watched) {
            let is_idle = matches!(self.seats[worker].phase, Phase::Ready | Phase::Paused);
            if !(is_idle && order == Order::Pace(Pace::Paused)) {
                self.tell(worker, order, mail);
            }
        }
    }

    fn tell(&mut self, worker: usize, order: Order, mail: &mut Mail) {
        let seat = &mut self.seats[worker];
        let command = match order {
            Order::Pace(pace) => Command::SetPace(pace),
            Order::Step(until) => Command::Step(until),
            Order::Stop => Command::Stop,
        };
        match (seat.phase, order) {
            (Phase::Ready, Order::Stop) => seat.phase = Phase::Stopped,
            (Phase::Ready, _) => {
                seat.phase = Phase::Running;
                let pace = if let Order::Pace(pace) = order { pace } else { Pace::Paused };
                let job = Box::new(self.job_for(worker));
                mail.push((worker, Command::Start { run: self.run, job, pace }));
                mail.extend(matches!(order, Order::Step(_)).then_some((worker, command)));
            }
            (Phase::Running | Phase::Paused, _) => mail.push((worker, command)),
            _ => {}
        }
    }

    fn watched(&self) -> usize {
        self.seats.iter().position(|seat| seat.phase != Phase::Failed).unwrap_or(0)
    }

    pub(super) fn active_workers(&self) -> Vec<usize> {
        (0..self.seats.len()).filter(|&worker| self.seats[worker].is_active()).collect()
    }

    pub(super) fn started(&mut self, strategy: Strategy) {
        self.strategy.get_or_insert_with(|| Rc::new(strategy));
    }

    pub(super) fn progressed(&mut self, worker: usize, mut progress: Progress) -> Mail {
        let seat = &mut self.seats[worker];
        if !seat.is_active() {
            return Mail::new();
        }
        if let Some(legacy) = seat.legacy {
            legacy.add_to(&mut progress);
        }
        seat.phase = match progress.status {
            Status::Running => Phase::Running,
            Status::Paused => Phase::Paused,
            Status::Finished => Phase::Finished,
            Status::Stopped => Phase::Stopped,
        };
        (seat.evaluations, seat.seconds, seat.spent) =
            (progress.evaluations, progress.seconds, progress.spent);
        // A replacement that has begun again is behind at first.
        let is_behind = self
            .coordinator
            .best_of(worker)
            .is_some_and(|(best, _)| best.violations < progress.best.violations);
        if let Some(timetable) = progress.best_timetable.take().filter(|_| !is_behind) {
            self.coordinator.record_best(worker, progress.best, timetable);
        }
        let (status, was_waiting) = (progress.status, self.coordinator.is_waiting(worker));
        let instructions = match (status, progress.meeting) {
            (Status::Finished, _) => self.coordinator.finish(worker, progress.is_optimal),
            (Status::Stopped, _) => self.coordinator.excuse(worker),
            (_, Some(meeting)) => self.coordinator.arrive(worker, meeting),
            (_, None) => Vec::new(),
        };
        let is_ending =
            self.order == Order::Stop || instructions.iter().any(|(_, one)| *one == Instruction::Stop);
        let mut mail = Mail::new();
        self.pass_on(instructions, &mut mail);
        if worker == self.watched() {
            self.watch(progress);
            let has_arrived = !was_waiting && self.coordinator.is_waiting(worker);
            if status == Status::Finished && !is_ending {
                (0..self.seats.len()).for_each(|other| self.tell(other, Order::Pace(Pace::Full), &mut mail));
            } else if has_arrived && self.order != Order::Pace(Pace::Full) {
                self.tell_others(&mut mail);
            }
        }
        mail
    }

    fn pass_on(&mut self, instructions: Vec<(usize, Instruction<Timetable>)>, mail: &mut Mail) {
        let mut has_met = false;
        for (worker, instruction) in instructions {
            match instruction {
                Instruction::Stop => self.tell(worker, Order::Stop, mail),
                Instruction::LeaveMeeting(lead) => {
                    mail.push((worker, Command::LeaveMeeting(lead)));
                    has_met = true;
                }
            }
        }
        // Those that ran only to get to the meeting rest again.
        if has_met && self.order != Order::Pace(Pace::Full) {
            self.tell_others(mail);
        }
    }

    fn excuse(&mut self, worker: usize, mail: &mut Mail) {
        let instructions = self.coordinator.excuse(worker);
        self.pass_on(instructions, mail);
    }

    /// Takes a worker out of the run, as `Failed` or `Stopped`. Its best timetable still counts.
    pub(super) fn retire(&mut self, worker: usize, phase: Phase) -> Mail {
        if !self.seats.get(worker).is_some_and(Seat::is_active) {
            return Mail::new();
        }
        let was_watched = worker == self.watched();
        self.seats[worker].phase = phase;
        let mut mail =
            if was_watched && phase == Phase::Failed { self.give(self.order) } else { Mail::new() };
        self.excuse(worker, &mut mail);
        mail
    }

    pub(super) fn phase(&self) -> Phase {
        let any = |phase: &Phase| self.seats.iter().any(|seat| seat.phase == *phase);
        let ending = if self.order == Order::Stop { Phase::Stopped } else { Phase::Finished };
        let phases = [Phase::Running, Phase::Paused, ending, Phase::Finished, Phase::Stopped];
        phases.into_iter().find(any).unwrap_or(Phase::Failed)
    }
}

#[cfg(test)]
mod tests;
