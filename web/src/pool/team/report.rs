//! What the workers' reports add up to.

use std::rc::Rc;

use kicktable_bridge::{CurvePoint, Progress};

use super::{Seat, Team};
use crate::state::{Frame, Report};

impl Team {
    /// Takes in a report of the worker that is watched.
    pub(super) fn watch(&mut self, progress: Progress) {
        let watched = self.watched();
        let others = (0..self.seats.len()).filter(|&worker| worker != watched);
        let best_of_others = others.filter_map(|worker| Some(self.coordinator.best_of(worker)?.0)).min();
        for point in progress.curve {
            // A worker that takes over from a failed one may be behind it.
            if self.curve.points().last().is_none_or(|last| last.evaluations <= point.evaluations) {
                self.curve
                    .push(CurvePoint { best: best_of_others.unwrap_or(point.best).min(point.best), ..point });
            }
        }
        // A step stays on show through a pause, and while the next one is being worked out.
        let still_holds =
            |latest: &Rc<Frame>| latest.step.is_some() && latest.timetable == progress.current_timetable;
        if progress.step.is_none()
            && !self.order.is_unwatched()
            && self.latest.as_ref().is_some_and(still_holds)
        {
            return;
        }
        let frame = Rc::new(Frame {
            timetable: progress.current_timetable,
            score: progress.current,
            working: progress.working,
            rooms_wait: progress.rooms_wait,
            holder: progress.holder,
            members: progress.members,
            restarts: progress.restarts,
            undone: progress.undone,
            annealing: progress.annealing,
            step: progress.step,
        });
        self.new_steps.extend(frame.step.is_some().then(|| frame.clone()));
        self.latest = Some(frame);
    }

    /// The state of the run, and the steps since the last report.
    pub(in crate::pool) fn report(&mut self) -> Option<(Report, Vec<Rc<Frame>>)> {
        let (best, best_timetable) = self.coordinator.best_of(self.coordinator.winner()?)?;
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
            workers: (0..self.seats.len()).filter_map(|worker| self.coordinator.best_of(worker)).count(),
            latest: self.latest.clone()?,
            strategy: self.strategy.clone()?,
            best: *best,
            best_timetable: best_timetable.clone(),
            curve,
        };
        Some((report, std::mem::take(&mut self.new_steps)))
    }
}
