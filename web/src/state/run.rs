//! The run in hand: what the page has asked of the workers, and what they have reported.

use std::collections::VecDeque;
use std::rc::Rc;

use kicktable_bridge::{CurvePoint, Pace, Step, Until};
use kicktable_model::{Score, Timetable};
use kicktable_search::{Heat, Mode, Tally};
use kicktable_solver::{Job, Round, Strategy};

use super::Document;

const MOST_FRAMES: usize = 300;
/// Every frame holds a timetable, so a large instance gets fewer.
const MOST_FRAME_LECTURES: usize = 2_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Phase {
    #[default]
    Ready,
    Running,
    Paused,
    Finished,
    Stopped,
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Launch {
    /// From a random timetable.
    Fresh,
    /// From the document's timetable.
    Improve,
    Repair,
    /// With `auto`, whatever the settings, until more time is unlikely to help.
    Make,
    /// The same, from the document's timetable.
    MakeBetter,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Order {
    Pace(Pace),
    Step(Until),
    Stop,
}

impl Order {
    /// Whether the search goes on without reporting its steps.
    pub(crate) fn is_unwatched(self) -> bool {
        matches!(self, Self::Pace(Pace::Full | Pace::Evaluations(_)))
    }

    fn skips_steps(self) -> bool {
        self.is_unwatched() || matches!(self, Self::Step(until) if until != Until::Move)
    }
}

pub(crate) enum RunAction {
    /// Runs the document, and shows the view in which that is followed.
    Launch(Launch, Order),
    Order(Order),
    SetSpeed(Pace),
    /// Shows the step this many before the last.
    Rewind(usize),
    /// Drops the run and its timetable.
    Reset,
    Reported {
        run: u32,
        report: Rc<Report>,
        frames: Vec<Rc<Frame>>,
    },
    /// A change of phase before the first report.
    Entered {
        run: u32,
        phase: Phase,
    },
}

/// The worker that is watched, at one moment.
#[derive(Debug)]
pub(crate) struct Frame {
    pub(crate) timetable: Timetable,
    pub(crate) score: Score,
    /// What the holder of the token is lowering. While rooms wait, it is the cost of the times alone.
    pub(crate) working: Score,
    pub(crate) rooms_wait: bool,
    pub(crate) holder: usize,
    pub(crate) members: Vec<Tally>,
    pub(crate) restarts: u64,
    pub(crate) undone: u64,
    pub(crate) annealing: Option<Heat>,
    pub(crate) step: Option<Step>,
}

/// A frame never changes, so it is its own identity, and comparing two costs nothing.
impl PartialEq for Frame {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// The reports of all the workers, merged.
#[derive(Debug, PartialEq)]
pub(crate) struct Report {
    pub(crate) phase: Phase,
    pub(crate) evaluations: u64,
    pub(crate) seconds: f64,
    pub(crate) spent: f64,
    /// How many workers have taken part.
    pub(crate) workers: usize,
    pub(crate) latest: Rc<Frame>,
    pub(crate) strategy: Rc<Strategy>,
    pub(crate) best: Score,
    pub(crate) best_timetable: Timetable,
    pub(crate) curve: Vec<CurvePoint>,
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub(crate) id: u32,
    pub(crate) phase: Phase,
    pub(crate) job: Option<Rc<Job>>,
    pub(crate) workers: Option<usize>,
    /// The last order and its number, which tells one Step from the next.
    pub(crate) order: (u32, Order),
    /// The pace of Start and Resume.
    pub(crate) speed: Pace,
    pub(crate) report: Option<Rc<Report>>,
    /// The recent steps, oldest first.
    pub(crate) frames: VecDeque<Rc<Frame>>,
    /// How many steps before the last is the one on show.
    pub(crate) rewind: usize,
    /// How many steps the search has taken, as long as each was reported. Evaluations cannot count
    /// them: a draw that finds no move spends one too.
    pub(super) steps: Option<usize>,
    /// Of "Make timetable".
    pub(crate) round: Option<Round>,
}

impl Default for Run {
    fn default() -> Self {
        Self {
            id: 0,
            phase: Phase::Ready,
            job: None,
            workers: None,
            order: (0, Order::Stop),
            speed: Pace::Full,
            report: None,
            frames: VecDeque::new(),
            rewind: 0,
            steps: Some(0),
            round: None,
        }
    }
}

/// The reducer copies a run to change it, so a run that is not the same one differs.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Run {
    pub(crate) fn is_active(&self) -> bool {
        matches!(self.phase, Phase::Running | Phase::Paused)
    }

    /// Whether the search goes on without further orders.
    pub(crate) fn is_moving(&self) -> bool {
        match self.order.1 {
            Order::Pace(pace) => self.is_active() && pace != Pace::Paused,
            Order::Step(until) => self.phase == Phase::Running && until != Until::Move,
            Order::Stop => false,
        }
    }

    /// The moment on show: the latest, or the one stepped back to.
    pub(crate) fn frame(&self) -> Option<&Rc<Frame>> {
        match self.rewind {
            0 => self.report.as_ref().map(|report| &report.latest),
            steps => self.frames.iter().nth_back(steps),
        }
    }

    pub(crate) fn do_rooms_wait(&self) -> bool {
        self.is_active() && self.frame().is_some_and(|frame| frame.rooms_wait)
    }

    pub(crate) fn ever_defers_rooms(&self) -> bool {
        self.report
            .as_ref()
            .is_some_and(|report| report.strategy.members.iter().any(|member| member.modes.has(Mode::Defer)))
    }

    /// The number of the step on show, from 1, if it is known.
    pub(crate) fn step_number(&self) -> Option<usize> {
        self.steps?.checked_sub(self.rewind).filter(|&number| number > 0)
    }

    pub(super) fn successor(&self) -> Self {
        Self { id: self.id + 1, speed: self.speed, ..Self::default() }
    }

    pub(super) fn launch(&mut self, document: &Document, launch: Launch, order: Order) {
        let start = document.timetable().cloned();
        let (job, workers) = match launch {
            Launch::Fresh => (document.job(), document.workers()),
            Launch::Improve => (Job { start, ..document.job() }, document.workers()),
            Launch::Make | Launch::MakeBetter => {
                let start = start.filter(|_| launch == Launch::MakeBetter);
                return self.begin_round(document, start, Round::first(document.term().lectures.len()));
            }
            // Scores do not count moved lectures, so they could not choose between several repairs.
            Launch::Repair => (Job::repair(document.problem().clone(), start, document.seed()), Some(1)),
        };
        self.job = Some(Rc::new(job));
        self.workers = workers;
        self.phase = Phase::Running;
        self.give(order);
        if let Order::Pace(pace) = order
            && pace != Pace::Paused
            && launch != Launch::Repair
        {
            self.speed = pace;
        }
    }

    fn begin_round(&mut self, document: &Document, start: Option<Timetable>, round: Round) {
        let seed = document.seed().wrapping_add(self.id.into());
        self.job = Some(Rc::new(round.job(document.problem().clone(), start, seed)));
        (self.round, self.phase) = (Some(round), Phase::Running);
        self.give(Order::Pace(Pace::Full));
    }

    pub(super) fn next_round(&self, document: &Document) -> Option<Self> {
        let has_ended = self.phase == Phase::Finished && self.order.1 != Order::Stop;
        let report = self.report.as_ref().filter(|_| has_ended)?;
        let (round, mut next) = (self.round?.next(report.best, report.spent)?, self.successor());
        next.begin_round(document, document.timetable().cloned(), round);
        Some(next)
    }

    pub(super) fn give(&mut self, order: Order) {
        self.order = (self.order.0 + 1, order);
        self.rewind = 0;
        self.steps.take_if(|_| order.skips_steps());
    }

    pub(super) fn set_speed(&mut self, speed: Pace) {
        self.speed = speed;
        if self.is_moving() {
            self.give(Order::Pace(speed));
        }
    }

    pub(super) fn rewind_to(&mut self, steps: usize) {
        if self.is_moving() {
            self.give(Order::Pace(Pace::Paused));
        }
        self.rewind = steps.min(self.frames.len().saturating_sub(1));
    }

    pub(super) fn receive(&mut self, report: Rc<Report>, frames: Vec<Rc<Frame>>) {
        if self.rewind > 0 {
            self.rewind += frames.len();
        }
        self.steps = self.steps.map(|steps| steps + frames.len());
        // Steps from before a stretch that nobody watched are no longer the recent ones.
        for frame in frames {
            if frame.step.as_ref().is_some_and(|step| step.follows_gap) {
                self.frames.clear();
            }
            self.frames.push_back(frame);
        }
        if report.latest.step.is_none() {
            self.frames.clear();
        }
        let lectures = report.best_timetable.placements().len().max(1);
        let kept = (MOST_FRAME_LECTURES / lectures).clamp(2, MOST_FRAMES);
        self.frames.drain(..self.frames.len().saturating_sub(kept));
        self.rewind = self.rewind.min(self.frames.len().saturating_sub(1));
        self.phase = report.phase;
        self.report = Some(report);
    }
}
