//! The workers of one run: what to tell each of them, and what their reports add up to.

use std::rc::Rc;

use kicktable_solver::{
    Budget, Command, Curve, CurvePoint, Job, Pace, Plan, Progress, Status, Strategy, leaders,
};
use kicktable_timetable::{Score, Timetable, lower_bound};

use crate::state::{Frame, Order, Phase, Report};

/// Commands, each with the number of the worker that it is for.
pub(super) type Mail = Vec<(usize, Command)>;

#[derive(Clone, Default)]
struct Seat {
    /// `Ready` until the worker is called on.
    phase: Phase,
    /// The meeting that it waits at.
    meeting: Option<u8>,
    evaluations: u64,
    seconds: f64,
    spent: f64,
    best: Option<(Score, Rc<Timetable>)>,
}

impl Seat {
    fn is_active(&self) -> bool {
        matches!(self.phase, Phase::Running | Phase::Paused)
    }
}

/// At full speed all the workers search. At any other pace only the first, which is watched, does.
pub(super) struct Team {
    pub(super) run: u32,
    job: Rc<Job>,
    seats: Vec<Seat>,
    order: Order,
    last_meeting: Option<u8>,
    strategy: Option<Rc<Strategy>>,
    latest: Option<Rc<Frame>>,
    new_steps: Vec<Rc<Frame>>,
    curve: Curve,
}

impl Team {
    pub(super) fn new(run: u32, job: Rc<Job>, workers: usize) -> Self {
        let (seats, order) = (vec![Seat::default(); workers], Order::Pace(Pace::Paused));
        let (strategy, latest, new_steps, curve) = Default::default();
        Self { run, job, seats, order, last_meeting: None, strategy, latest, new_steps, curve }
    }

    pub(super) fn give(&mut self, order: Order) -> Mail {
        self.order = order;
        let mut mail = Mail::new();
        self.tell(self.watched(), order, &mut mail);
        self.tell_others(&mut mail);
        mail
    }

    fn tell_others(&mut self, mail: &mut Mail) {
        let watched = self.watched();
        let needs_others =
            self.seats[watched].phase == Phase::Finished || self.seats[watched].meeting.is_some();
        let order = match self.order {
            Order::Stop | Order::Pace(Pace::Full | Pace::Paused) => self.order,
            // The run would never go on, or never end, without them.
            _ if needs_others => Order::Pace(Pace::Full),
            _ => Order::Pace(Pace::Paused),
        };
        for worker in (0..self.seats.len()).filter(|&worker| worker != watched) {
            let is_idle = matches!(self.seats[worker].phase, Phase::Ready | Phase::Paused);
            if !(is_idle && order == Order::Pace(Pace::Paused)) {
                self.tell(worker, order, mail);
            }
        }
    }

    /// Ends a meeting once everyone who is still in the run has come to it.
    fn meet(&mut self, mail: &mut Mail) {
        let is_awaited =
            |seat: &Seat| (seat.is_active() || seat.phase == Phase::Ready) && seat.meeting.is_none();
        let meeting = self.seats.iter().filter_map(|seat| seat.meeting).max();
        if meeting.is_none() || self.seats.iter().any(is_awaited) {
            return;
        }
        self.last_meeting = meeting;
        self.seats.iter_mut().for_each(|seat| seat.meeting = None);
        let bests: Vec<_> =
            self.seats.iter().map(|seat| seat.best.clone().filter(|_| seat.is_active())).collect();
        let scores: Vec<_> = bests.iter().map(|best| best.as_ref().map(|(score, _)| *score)).collect();
        for (worker, leader) in
            leaders(&scores).into_iter().enumerate().filter(|&(worker, _)| bests[worker].is_some())
        {
            let lead = leader
                .and_then(|leader| bests[leader].as_ref())
                .map(|(_, timetable)| Timetable::clone(timetable));
            mail.push((worker, Command::LeaveMeeting(lead)));
        }
        if self.order != Order::Pace(Pace::Full) {
            self.tell_others(mail);
        }
    }

    fn tell(&mut self, worker: usize, order: Order, mail: &mut Mail) {
        let workers = self.seats.len();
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
                let job = Box::new(self.job.for_worker(worker, workers));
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
        seat.phase = match progress.status {
            Status::Running => Phase::Running,
            Status::Paused => Phase::Paused,
            Status::Finished => Phase::Finished,
            Status::Stopped => Phase::Stopped,
        };
        (seat.evaluations, seat.seconds, seat.spent) =
            (progress.evaluations, progress.seconds, progress.spent);
        if let Some(timetable) = progress.best_timetable.take() {
            seat.best = Some((progress.best, Rc::new(timetable)));
        }
        // A report from a meeting that is over may still have been on its way.
        let meeting = progress.meeting.filter(|_| progress.meeting > self.last_meeting);
        let has_arrived = std::mem::replace(&mut seat.meeting, meeting) < meeting;
        let (finished, best) = (progress.status == Status::Finished, progress.best);
        if worker == self.watched() {
            self.watch(progress);
        }
        let mut mail = if finished { self.after_finish(worker, best) } else { Mail::new() };
        if has_arrived && worker == self.watched() && self.order != Order::Pace(Pace::Full) {
            self.tell_others(&mut mail);
        }
        self.meet(&mut mail);
        mail
    }

    fn watch(&mut self, progress: Progress) {
        let watched = self.watched();
        let others = self.seats.iter().enumerate().filter(|(worker, _)| *worker != watched);
        let rival = others.filter_map(|(_, seat)| Some(seat.best.as_ref()?.0)).min();
        for point in progress.curve {
            // A worker that takes over from a failed one may be behind it.
            if self.curve.points().last().is_none_or(|last| last.evaluations <= point.evaluations) {
                self.curve.push(CurvePoint { best: rival.unwrap_or(point.best).min(point.best), ..point });
            }
        }
        // A step stays on show through a pause, and while the next one is being worked out.
        let still_holds =
            |latest: &Rc<Frame>| latest.step.is_some() && *latest.timetable == progress.current_timetable;
        if progress.step.is_none()
            && !self.order.is_unwatched()
            && self.latest.as_ref().is_some_and(still_holds)
        {
            return;
        }
        let frame = Rc::new(Frame {
            timetable: Rc::new(progress.current_timetable),
            score: progress.current,
            holder: progress.holder,
            members: progress.members,
            restarts: progress.restarts,
            annealing: progress.annealing,
            step: progress.step,
        });
        self.new_steps.extend(frame.step.is_some().then(|| frame.clone()));
        self.latest = Some(frame);
    }

    fn after_finish(&mut self, worker: usize, best: Score) -> Mail {
        let Job { instance, rules, plan, budget, .. } = &*self.job;
        // Under a budget of evaluations, who finishes first must not decide anything.
        let optimal = matches!(budget, Budget::Seconds(_))
            && self.seats.len() > 1
            && *plan == Plan::Auto
            && best == Score { violations: 0, cost: lower_bound(instance, rules) };

        let watching_is_over = worker == self.watched() && self.order != Order::Stop;
        let mut mail = Mail::new();
        for other in 0..self.seats.len() {
            if optimal {
                self.tell(other, Order::Stop, &mut mail);
            } else if watching_is_over {
                self.tell(other, Order::Pace(Pace::Full), &mut mail);
            }
        }
        mail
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
        self.meet(&mut mail);
        mail
    }

    pub(super) fn phase(&self) -> Phase {
        let any = |phase: &Phase| self.seats.iter().any(|seat| seat.phase == *phase);
        let ending = if self.order == Order::Stop { Phase::Stopped } else { Phase::Finished };
        let phases = [Phase::Running, Phase::Paused, ending, Phase::Finished, Phase::Stopped];
        phases.into_iter().find(any).unwrap_or(Phase::Failed)
    }

    /// The state of the run, and the steps since the last report.
    pub(super) fn report(&mut self) -> Option<(Report, Vec<Rc<Frame>>)> {
        let bests = || self.seats.iter().filter_map(|seat| seat.best.as_ref());
        let (best, best_timetable) = bests().min_by_key(|(score, _)| *score)?;
        let mut curve = self.curve.points().to_vec();
        if let Some(last) = curve.last_mut() {
            last.best = *best;
        }
        let most = |figure: fn(&Seat) -> f64| self.seats.iter().map(figure).fold(0.0, f64::max);
        let report = Report {
            phase: self.phase(),
            evaluations: self.seats.iter().map(|seat| seat.evaluations).sum(),
            seconds: most(|seat| seat.seconds),
            spent: most(|seat| seat.spent),
            workers: bests().count(),
            latest: self.latest.clone()?,
            strategy: self.strategy.clone()?,
            best_timetable: best_timetable.clone(),
            curve,
        };
        Some((report, std::mem::take(&mut self.new_steps)))
    }
}

#[cfg(test)]
#[path = "team_tests.rs"]
mod tests;
