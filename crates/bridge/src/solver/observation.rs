//! Looks into a run, for those who watch it.

use kicktable_model::{Problem, Score, Timetable, Transfer};
use kicktable_search::{Decision, Verdict};
use kicktable_solver::Run;

use super::progress::{CurvePoint, Event, Leap, Progress, Status, Step};

pub(super) fn point(run: &Run) -> CurvePoint {
    let member = run.holder();
    CurvePoint {
        evaluations: run.evaluations(),
        seconds: run.seconds(),
        current: run.current(),
        working: run.working(),
        rooms_wait: run.rooms_wait(),
        best: run.best(),
        member,
        kick: run.has_kicked(),
    }
}

pub(super) fn progress(run: &Run, status: Status, curve: Vec<CurvePoint>, step: Option<Step>) -> Progress {
    let CurvePoint { evaluations, seconds, current, working, rooms_wait, best, member, .. } = point(run);
    Progress {
        status,
        meeting: run.meeting(),
        evaluations,
        seconds,
        spent: run.spent(),
        current,
        working,
        rooms_wait,
        best,
        is_optimal: run.is_optimal(),
        current_timetable: run.current_timetable(),
        best_timetable: Some(if status == Status::Running && run.can_work() {
            run.best_as_found()
        } else {
            run.best_timetable()
        }),
        holder: member,
        members: run.tallies(),
        restarts: run.restarts(),
        undone: run.undone(),
        annealing: run.heat(),
        curve,
        step,
    }
}

/// An event, with the timetables before and after it.
pub(super) type Sighting = (Event, [Timetable; 2]);

/// Of the decision just taken. Without a mark, the timetable before it is found by undoing it.
pub(super) fn sighting(run: &Run, mark: Option<Mark>, decision: Decision<Vec<Transfer>>) -> Sighting {
    let present = run.current_timetable();
    let links = decision.chain.iter().map(|link| &link.change);
    let timetables = if decision.verdict == Verdict::Rejected {
        [present.clone(), links.fold(present, |timetable, change| timetable.after(change))]
    } else {
        let undone = |timetable: Timetable, change: &Vec<Transfer>| {
            timetable.after(&Vec::from_iter(change.iter().map(|transfer| transfer.reversed())))
        };
        [mark.map_or_else(|| links.rev().fold(present.clone(), undone), |mark| mark.timetable), present]
    };
    (Event::Decision(decision), timetables)
}

/// Where a run stood, by which a change is found that no decision made.
pub(super) struct Mark {
    timetable: Timetable,
    member: usize,
    restarts: u64,
    undone: u64,
    is_between_turns: bool,
}

impl Mark {
    pub(super) fn of(run: &Run) -> Self {
        Self {
            timetable: run.current_timetable(),
            member: run.holder(),
            restarts: run.restarts(),
            undone: run.undone(),
            is_between_turns: run.is_between_turns(),
        }
    }

    /// Of what the search has done since, if it took no decision.
    pub(super) fn own_leap(self, run: &Run) -> Option<Sighting> {
        let cause = match self.is_between_turns {
            _ if run.restarts() > self.restarts => Leap::Restart,
            _ if run.undone() > self.undone => Leap::Undone,
            true => Leap::Handover,
            false => Leap::Zones,
        };
        self.leap(run, cause)
    }

    pub(super) fn leap(self, run: &Run, cause: Leap) -> Option<Sighting> {
        let present = run.current_timetable();
        (present != self.timetable).then(|| {
            let transfers = self.timetable.transfers_to(&present);
            (Event::Leap { cause, member: self.member, transfers }, [self.timetable, present])
        })
    }
}

/// The changes by topic.
pub(super) fn itemise(problem: &Problem, timetables: [Timetable; 2]) -> Vec<(String, Score)> {
    let [before, after] = timetables.map(|timetable| problem.totals(&timetable));
    let changes = problem
        .topics()
        .into_iter()
        .map(|topic| (topic.label.to_owned(), after.of(topic) - before.of(topic)));
    changes.filter(|(_, change)| *change != Score::default()).collect()
}
