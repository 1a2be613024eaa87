//! Looks into a run, for those who watch it.

use kicktable_model::Score;
use kicktable_search::{Decision, Verdict};
use kicktable_solver::TermRun;
use kicktable_term::{Brief, Schedule, Totals, Transfer};

use super::progress::{CurvePoint, Progress, Status, Step};

pub(super) type Scorer = fn(&Brief, &Schedule) -> Totals;

pub(super) fn point(run: &TermRun) -> CurvePoint {
    let member = run.holder();
    CurvePoint {
        evaluations: run.evaluations(),
        seconds: run.seconds(),
        current: run.current(),
        best: run.best(),
        member,
        kick: run.is_between_turns() && run.strategy().members[member].method.is_kicker(),
    }
}

pub(super) fn progress(
    run: &TermRun,
    status: Status,
    curve: Vec<CurvePoint>,
    step: Option<Step>,
) -> Progress {
    let CurvePoint { evaluations, seconds, current, best, member, .. } = point(run);
    Progress {
        status,
        meeting: run.meeting(),
        evaluations,
        seconds,
        spent: run.spent(),
        current,
        best,
        is_optimal: run.is_optimal(),
        current_timetable: run.current_schedule(),
        best_timetable: Some(run.best_schedule()),
        holder: member,
        members: run.tallies(),
        restarts: run.restarts(),
        annealing: run.heat(),
        curve,
        step,
    }
}

/// Adds the changes by topic to the decision just taken.
pub(super) fn itemise(
    run: &TermRun,
    brief: &Brief,
    scorer: Scorer,
    decision: Decision<Vec<Transfer>>,
) -> Step {
    let present = run.current_schedule();
    let links = decision.chain.iter().map(|link| &link.change);
    let (before, after) = if decision.verdict == Verdict::Rejected {
        (present.clone(), links.fold(present, |schedule, change| schedule.after(change)))
    } else {
        let undone = |schedule: Schedule, change: &Vec<Transfer>| {
            schedule.after(&Vec::from_iter(change.iter().map(|transfer| transfer.reversed())))
        };
        (links.rev().fold(present.clone(), undone), present)
    };
    let [before, after] = [before, after].map(|schedule| scorer(brief, &schedule));
    let changes =
        brief.topics().into_iter().map(|topic| (topic.label.to_owned(), after.of(topic) - before.of(topic)));
    Step { decision, changes: changes.filter(|(_, change)| *change != Score::default()).collect() }
}
