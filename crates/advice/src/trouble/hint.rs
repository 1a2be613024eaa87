//! Watches where the search keeps failing, and tries the term without the likeliest causes.
//!
//! The search raises the weight of whatever stays broken, and then breaks something else instead.
//! So it wanders among the musts that conflict, and each is broken about as often as it weighs.

use std::collections::BTreeMap;

use kicktable_model::{Owner, Problem, Roster, Timetable, listed};
use kicktable_search::Watch;
use kicktable_solver::{Budget, Job, Plan, Run};

use super::{Case, MOST_SUSPECTS, Outlook, Trouble};
use crate::Condition;
use crate::condition::lifted;
use crate::review::remark;

const EVALUATIONS_A_LECTURE: u64 = 3_000;
const FEWEST_EVALUATIONS: u64 = 300_000;
/// The first search is looked at this often, and may take this share of the time.
const LOOKS: u64 = 60;
const FIRST_SHARE: f64 = 0.5;
/// By then the faults of the random start have gone.
const FIRST_COUNTED_LOOK: u64 = 10;
const MOST_BREACHES: usize = 100;
const TRIALS: usize = 12;
/// A trial goes on from the best timetable, so it gets this part of the first search's evaluations.
const TRIAL_PART: u64 = 6;
const MOST_NAMED: usize = 3;

pub(super) fn search(case: &Case) -> Outlook {
    let problem = lifted(&case.problem, &[]);
    let evaluations = (EVALUATIONS_A_LECTURE * problem.term.lectures.len() as u64).max(FEWEST_EVALUATIONS);
    let Some(mut run) = start(case, &problem, evaluations, None) else { return Outlook::Unknown };
    let roster = problem.roster();
    let mut blame = Blame { lectures: vec![0.0; problem.term.lectures.len()], ..Blame::default() };
    for look in 1..=LOOKS {
        work(case, &mut run, evaluations * look / LOOKS, FIRST_SHARE * look as f64 / LOOKS as f64);
        if run.best().violations == 0 {
            return Outlook::Solvable;
        }
        let is_late = case.spent() >= 1.0;
        if look >= FIRST_COUNTED_LOOK || is_late {
            blame.look_at(&problem, &roster, &run.current_timetable());
        }
        if is_late {
            break;
        }
    }
    let (best, mut suspects) = (run.best_timetable(), Vec::new());
    for condition in blame.ranked(&case.conditions, &roster).into_iter().take(TRIALS) {
        let is_enough =
            case.spent() < 1.0 && is_solved_without(case, condition, &best, evaluations / TRIAL_PART);
        suspects.push(case.suspect(condition, is_enough));
        if suspects.iter().filter(|suspect| suspect.is_enough).count() == MOST_NAMED {
            break;
        }
    }
    // Beside one that is known to help, those that did not would only distract.
    let is_any_enough = suspects.iter().any(|suspect| suspect.is_enough);
    suspects.retain(|suspect| suspect.is_enough || !is_any_enough);
    suspects.truncate(MOST_SUSPECTS);
    Outlook::Troubled(Trouble {
        is_proof: false,
        is_counted: false,
        facts: Vec::from_iter(blame.places(&problem)),
        suspects,
    })
}

fn start(case: &Case, problem: &Problem, evaluations: u64, from: Option<&Timetable>) -> Option<Run> {
    let job = Job::new(problem.clone(), Plan::Auto, Budget::Evaluations(evaluations), 1);
    Run::general(&Job { start: from.cloned(), ..job }, case.now).ok()
}

/// Until the run has made so many evaluations, or that share of the case's time has gone.
fn work(case: &Case, run: &mut Run, evaluations: u64, share: f64) {
    while run.can_work() && run.evaluations() < evaluations && case.spent() < share {
        let left = evaluations - run.evaluations();
        run.advance(left, Watch::Nothing, case.now);
    }
}

fn is_solved_without(case: &Case, condition: Condition, from: &Timetable, evaluations: u64) -> bool {
    start(case, &lifted(&case.problem, &[condition]), evaluations, Some(from)).is_some_and(|mut run| {
        work(case, &mut run, evaluations, case.spent() + (1.0 - FIRST_SHARE) / MOST_SUSPECTS as f64);
        run.best().violations == 0
    })
}

/// How often each thing had a part in a broken must.
#[derive(Default)]
struct Blame {
    rules: BTreeMap<usize, f64>,
    weeks: BTreeMap<Owner, f64>,
    lectures: Vec<f64>,
}

impl Blame {
    fn look_at(&mut self, problem: &Problem, roster: &Roster, timetable: &Timetable) {
        let breaches = problem.breaches(timetable, MOST_BREACHES);
        // The fewer are broken, the nearer they are to the heart of the matter.
        let share = 1.0 / breaches.len() as f64;
        for breach in &breaches {
            breach.rule.into_iter().for_each(|rule| *self.rules.entry(rule).or_default() += share);
            let week = remark(roster, breach).week;
            week.into_iter().for_each(|owner| *self.weeks.entry(owner).or_default() += share);
            for placement in &breach.placements {
                self.lectures[placement.lecture.index()] += share / breach.placements.len() as f64;
            }
        }
    }

    /// The search never breaks a condition on one lecture's time or room. Such a one shows only
    /// through its lectures, and the more clearly the fewer others it has.
    fn ranked(&self, conditions: &[Condition], roster: &Roster) -> Vec<Condition> {
        let score = |condition: Condition| {
            let lectures = condition.lectures(roster);
            let of_lectures: f64 = lectures.iter().map(|lecture| self.lectures[lecture.index()]).sum();
            let own = if let Condition::Rule(rule) = condition { self.rules.get(&rule) } else { None };
            own.unwrap_or(&0.0) + of_lectures / (lectures.len().max(1) as f64).sqrt()
        };
        let mut scored = Vec::from_iter(conditions.iter().map(|&condition| (score(condition), condition)));
        scored.retain(|&(score, _)| score > 0.0);
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        scored.into_iter().map(|(_, condition)| condition).collect()
    }

    fn places(&self, problem: &Problem) -> Option<String> {
        let mut weeks = Vec::from_iter(&self.weeks);
        weeks.sort_by(|a, b| b.1.total_cmp(a.1));
        let worst = *weeks.first()?.1;
        weeks.retain(|&(_, &blame)| blame >= worst / 3.0);
        let names = listed(weeks.iter().take(MOST_NAMED).map(|(owner, _)| owner.name(&problem.term)));
        Some(format!("The search kept running into trouble with {names}."))
    }
}
