//! One run of a study, under way or finished.

use std::rc::Rc;
use std::sync::Arc;

use kicktable_bridge::{Curve, CurvePoint, Progress};
use kicktable_experiment::{Outcome, Point, Trace, Trial, Version};
use kicktable_model::{Term, Timetable};

use crate::state::Document;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turn {
    Unstarted,
    Working,
    /// Asked to pause. Its lane is not free until it says that it has.
    Yielding,
    Waiting,
    Done,
}

pub(in crate::compare) struct Attempt {
    pub(in crate::compare) trial: Trial,
    /// So far, until it is done.
    pub(in crate::compare) outcome: Outcome,
    pub(in crate::compare) spent: f64,
    pub(in crate::compare) timetable: Option<Timetable>,
    /// Kept only in a race.
    pub(in crate::compare) curve: Curve,
    pub(super) trace: Rc<Trace>,
    /// Whether a member of its ring has yet to hold the token, and could still gain anything.
    pub(super) has_idle_member: bool,
    pub(super) turn: Turn,
    pub(super) replacements: u8,
    /// Its figures are a failed worker's, which stay until the new one reports.
    pub(super) is_stale: bool,
}

/// All that is kept of an attempt that is done, or of one that a race had begun.
#[derive(Debug, PartialEq)]
pub(in crate::compare) struct FinishedRun {
    pub(in crate::compare) trial: Trial,
    /// That of the trial's subject.
    pub(in crate::compare) term: Arc<Term>,
    pub(in crate::compare) outcome: Outcome,
    pub(in crate::compare) timetable: Option<Timetable>,
    pub(in crate::compare) curve: Curve,
    pub(in crate::compare) trace: Rc<Trace>,
    pub(in crate::compare) has_idle_member: bool,
}

pub(in crate::compare) fn best_at(&CurvePoint { evaluations, seconds, best, .. }: &CurvePoint) -> Point {
    Point { evaluations, seconds, best }
}

impl Attempt {
    pub(super) fn new(trial: Trial) -> Self {
        Self {
            trial,
            outcome: Outcome::default(),
            spent: 0.0,
            timetable: None,
            curve: Curve::default(),
            trace: Rc::default(),
            has_idle_member: false,
            turn: Turn::Unstarted,
            replacements: 0,
            is_stale: false,
        }
    }

    /// As far as an earlier visit brought it.
    pub(super) fn restored(run: &FinishedRun, spent: f64, turn: Turn) -> Self {
        let FinishedRun { trial, outcome, has_idle_member, .. } = *run;
        let (timetable, curve) = (run.timetable.clone(), run.curve.clone());
        Self {
            outcome,
            spent,
            timetable,
            curve,
            trace: run.trace.clone(),
            has_idle_member,
            turn,
            ..Self::new(trial)
        }
    }

    pub(super) fn kept(&self, subjects: &[Rc<Document>]) -> FinishedRun {
        let Self { trial, outcome, has_idle_member, .. } = *self;
        FinishedRun {
            trial,
            term: subjects[trial.subject].term().clone(),
            outcome,
            timetable: self.timetable.clone(),
            curve: self.curve.clone(),
            trace: self.trace.clone(),
            has_idle_member,
        }
    }

    pub(super) fn note(&mut self, progress: Progress, keeps_curve: bool) {
        if self.is_stale {
            *self = Self { turn: self.turn, replacements: self.replacements, ..Self::new(self.trial) };
        }
        let Progress {
            best: score,
            evaluations,
            seconds,
            spent,
            curve,
            best_timetable,
            members,
            is_optimal,
            ..
        } = progress;
        self.has_idle_member = !is_optimal && members.iter().any(|member| member.turns == 0);
        let first_feasible = curve.iter().find(|point| point.best.violations == 0).map(|point| point.seconds);
        let seconds_to_feasible = self.outcome.seconds_to_feasible.or(first_feasible);
        let version = Some(Version::current());
        (self.outcome, self.spent) =
            (Outcome { score, evaluations, seconds, seconds_to_feasible, version }, spent);
        curve.iter().for_each(|point| Rc::make_mut(&mut self.trace).note(best_at(point)));
        self.timetable = best_timetable.or(self.timetable.take());
        curve.into_iter().filter(|_| keeps_curve).for_each(|point| self.curve.push(point));
    }
}
