//! Looks into a run, for those who watch it.

use kicktable_model::{Breakdown, Relocation, Timetable};
use kicktable_search::{Decision, Problem, Verdict};
use kicktable_solver::{Plan, Run};

use super::progress::{CurvePoint, Progress, Status, Step};

pub(super) fn point(run: &Run) -> CurvePoint {
    let member = run.search().holder();
    CurvePoint {
        evaluations: run.evaluations(),
        seconds: run.seconds(),
        current: run.current(),
        best: run.best(),
        member,
        kick: run.search().is_between_turns() && run.strategy().members[member].method.is_kicker(),
    }
}

pub(super) fn progress(run: &Run, status: Status, curve: Vec<CurvePoint>, step: Option<Step>) -> Progress {
    let CurvePoint { evaluations, seconds, current, best, member, .. } = point(run);
    let mut members = run.search().tallies();
    // A repair's gains hold its price on displaced lectures, which is no part of the rules' cost.
    if run.job().plan == Plan::Repair {
        members.iter_mut().for_each(|tally| tally.gain.cost = 0);
    }
    Progress {
        status,
        meeting: run.meeting(),
        evaluations,
        seconds,
        spent: run.spent(),
        current,
        best,
        is_optimal: run.is_optimal(),
        current_timetable: current_timetable(run),
        best_timetable: Some(run.best_timetable()),
        holder: member,
        members,
        restarts: run.search().restarts(),
        annealing: run.search().heat(),
        curve,
        step,
    }
}

/// Adds the costs by constraint to the decision just taken.
pub(super) fn itemise(run: &Run, decision: Decision<Vec<Relocation>>) -> Step {
    let present = current_timetable(run);
    let links = decision.chain.iter().map(|link| &link.change);
    let (before, after) = if decision.verdict == Verdict::Rejected {
        (present.clone(), links.fold(present, |timetable, change| timetable.relocated(change)))
    } else {
        let undone = |timetable: Timetable, change: &Vec<Relocation>| {
            timetable.relocated(&Vec::from_iter(change.iter().map(|relocation| relocation.reversed())))
        };
        (links.rev().fold(present.clone(), undone), present)
    };
    let job = run.job();
    let [before, after] =
        [before, after].map(|timetable| Breakdown::of(&job.instance, &job.rules, &timetable));
    Step { decision, before, after }
}

fn current_timetable(run: &Run) -> Timetable {
    let state = run.search().problem();
    state.timetable(&state.solution())
}
