//! All that a web worker does, without its input and output.

use kicktable_experiment::Trace;
use kicktable_model::{Problem, Timetable};
use kicktable_search::Watch;
use kicktable_solver::Run;

use super::observation::{Mark, Sighting, itemise, point, progress, sighting};
use crate::{Command, Curve, Leap, Pace, Reply, Status, Step, Until};

/// How long the worker is deaf to commands.
const SHIFT_SECONDS: f64 = 0.015;
const REPORT_SECONDS: f64 = 0.05;
const POINTS_PER_REPORT: usize = 96;

/// When [`Service::work`] should be called again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wake {
    Now,
    /// After this many seconds. An earlier call does no harm.
    After(f64),
    OnCommand,
}

#[derive(Default)]
pub struct Service {
    session: Option<Session>,
}

impl Service {
    pub fn handle(&mut self, command: Command, now: &dyn Fn() -> f64) -> Vec<Reply> {
        match (command, &mut self.session) {
            (Command::Start { run, job, pace }, session) => {
                // The old run's memory is free before the new one asks for its own.
                *session = None;
                match Run::new(&job, now) {
                    Ok(started) => {
                        session.insert(Session::new(run, started, job.problem, pace, now())).greet()
                    }
                    Err(refusal) => vec![Reply::Refused { run, reason: refusal.to_string() }],
                }
            }
            (Command::SetPace(pace), Some(session)) => {
                (session.pace, session.stepping_until, session.due) = (pace, None, now());
                vec![session.report(session.status(), None)]
            }
            (Command::Step(until), Some(session)) => {
                (session.pace, session.stepping_until) = (Pace::Paused, Some(until));
                Vec::new()
            }
            (Command::LeaveMeeting(lead), Some(session)) => vec![session.leave_meeting(lead.as_ref())],
            (Command::Stop, session) => Vec::from_iter(session.take().map(|session| session.stop(now))),
            (_, None) => Vec::new(),
        }
    }

    pub fn work(&mut self, now: &dyn Fn() -> f64) -> (Vec<Reply>, Wake) {
        let Some(session) = &mut self.session else { return (Vec::new(), Wake::OnCommand) };
        let reply = session.work(now);
        let wake = session.wake(now());
        if session.run.is_finished() {
            self.session = None;
        }
        (Vec::from_iter(reply), wake)
    }
}

struct Session {
    id: u32,
    run: Run,
    problem: Problem,
    pace: Pace,
    /// The event at which the step in hand ends.
    stepping_until: Option<Until>,
    /// Whether it has worked unwatched since the last step.
    has_gap: bool,
    /// In slow motion, when the next piece of work may begin.
    due: f64,
    last_report: f64,
    curve: Curve,
    reported_best: Option<Timetable>,
}

impl Session {
    fn new(id: u32, run: Run, problem: Problem, pace: Pace, now: f64) -> Self {
        let mut curve = Curve::with_capacity(POINTS_PER_REPORT);
        curve.push(point(&run));
        Self {
            id,
            run,
            problem,
            pace,
            stepping_until: None,
            has_gap: false,
            due: now,
            last_report: now,
            curve,
            reported_best: None,
        }
    }

    fn greet(&mut self) -> Vec<Reply> {
        let started = Reply::Started { run: self.id, strategy: self.run.strategy().clone() };
        vec![started, self.report(self.status(), None)]
    }

    fn stop(mut self, now: &dyn Fn() -> f64) -> Reply {
        let done_before = self.run.evaluations();
        self.run.wind_up(now);
        if self.run.evaluations() > done_before {
            self.curve.push(point(&self.run));
        }
        self.report(Status::Stopped, None)
    }

    fn leave_meeting(&mut self, lead: Option<&Timetable>) -> Reply {
        // The others can end a meeting while this one rests between two steps.
        let is_resting = self.status() == Status::Paused && !self.has_gap;
        let mark = if is_resting { Some(Mark::of(&self.run)) } else { self.mark() };
        self.run.leave_meeting(lead);
        let step = mark.and_then(|mark| mark.leap(&self.run, Leap::Meeting)).map(|leap| self.step(leap));
        self.report(self.status(), step)
    }

    fn status(&self) -> Status {
        match (self.pace, self.stepping_until) {
            _ if self.run.is_finished() => Status::Finished,
            (Pace::Paused, None) => Status::Paused,
            _ => Status::Running,
        }
    }

    fn wake(&self, now: f64) -> Wake {
        match self.status() {
            _ if self.run.meeting().is_some() => Wake::OnCommand,
            Status::Running if self.stepping_until.is_none() && self.due > now => Wake::After(self.due - now),
            Status::Running => Wake::Now,
            _ => Wake::OnCommand,
        }
    }

    fn work(&mut self, now: &dyn Fn() -> f64) -> Option<Reply> {
        let began = now();
        if self.wake(began) != Wake::Now {
            return None;
        }
        let quota = match (self.stepping_until, self.pace) {
            (None, Pace::Evaluations(rate)) => (rate * REPORT_SECONDS).max(1.0) as u64,
            _ => u64::MAX,
        };
        let done_before = self.run.evaluations();
        let (mut done, mut step) = (0, None);
        while step.is_none() && done < quota && self.run.can_work() {
            step = self.advance(quota - done, now);
            done = self.run.evaluations() - done_before;
            if now() - began > SHIFT_SECONDS {
                break;
            }
        }
        match self.pace {
            Pace::Decisions(rate) if step.is_some() => self.due = began + 1.0 / rate,
            Pace::Evaluations(rate) => self.due = began + done as f64 / rate,
            _ => {}
        }
        let is_news = step.is_some() || !self.run.can_work() || now() - self.last_report >= REPORT_SECONDS;
        is_news.then(|| {
            self.last_report = now();
            self.report(self.status(), step)
        })
    }

    fn advance(&mut self, most: u64, now: &dyn Fn() -> f64) -> Option<Step> {
        if self.stepping_until == Some(Until::Runner) && self.run.is_between_turns() {
            self.stepping_until = Some(Until::Move);
        }
        let (mark, watch) = (self.mark(), self.watch());
        // The first slices would be too long for a trace, which is drawn on a log scale.
        let most = most.min(Trace::next_look(self.run.evaluations()) - self.run.evaluations());
        let seen = match self.run.advance(most, watch, now) {
            Some(decision) => Some(sighting(&self.run, mark, decision)),
            None => mark.and_then(|mark| mark.own_leap(&self.run)),
        };
        self.curve.push(point(&self.run));
        seen.map(|seen| self.step(seen))
    }

    fn watch(&self) -> Watch {
        match (self.stepping_until, self.pace) {
            (Some(Until::Move), _) | (None, Pace::Decisions(_)) => Watch::Everything,
            (Some(Until::Improvement), _) => Watch::Improvements,
            (Some(Until::Kick), _) => Watch::Kicks,
            _ => Watch::Nothing,
        }
    }

    /// Before the run changes: where it stands, if every change is to be a step.
    fn mark(&mut self) -> Option<Mark> {
        let is_watched = self.watch() == Watch::Everything;
        self.has_gap |= !is_watched;
        is_watched.then(|| Mark::of(&self.run))
    }

    fn step(&mut self, (event, timetables): Sighting) -> Step {
        self.stepping_until = None;
        let changes = itemise(&self.problem, timetables);
        Step { event, changes, follows_gap: std::mem::take(&mut self.has_gap) }
    }

    fn report(&mut self, status: Status, step: Option<Step>) -> Reply {
        let mut progress = progress(&self.run, status, self.curve.take(), step);
        // The steps are priced by the plain scorer, and must add up to what is shown.
        if self.pace != Pace::Full && !self.run.counts_like_the_scorer() {
            progress.current = self.problem.totals(&progress.current_timetable).score;
            progress.working = progress.current;
        }
        if progress.best_timetable == self.reported_best {
            progress.best_timetable = None;
        } else {
            self.reported_best.clone_from(&progress.best_timetable);
        }
        Reply::Progress { run: self.id, progress: Box::new(progress) }
    }
}
