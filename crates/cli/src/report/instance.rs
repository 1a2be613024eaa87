//! The report on a term of the benchmark shape.

use std::collections::BTreeMap;

use kicktable_model::{
    Breakdown, Coverage, Instance, Rules, Timetable, clashing_courses, describe_teacher_clash, lower_bound,
    teacher_clashes, violations,
};
use serde::Serialize;

use super::{heading, row};
use crate::output;

/// How many of a long list are named.
const NAMED: usize = 10;

#[derive(Serialize)]
pub(crate) struct InstanceReport {
    hard: BTreeMap<&'static str, i64>,
    soft: BTreeMap<&'static str, i64>,
    pub(super) violations: i64,
    cost: i64,
    lower_bound: i64,
    /// The constraints that the data asks for and the rules switch off.
    ignored: Vec<&'static str>,
    /// The kinds of clash that were not looked for, a sentence each.
    unchecked: Vec<&'static str>,
    #[serde(skip)]
    pub(super) text: String,
}

impl InstanceReport {
    pub(super) fn new(
        instance: &Instance,
        rules: &Rules,
        timetable: &Timetable,
        coverage: &Coverage,
    ) -> Self {
        if !rules.teachers_clash {
            warn_of_teachers(instance, timetable);
        }

        let breakdown = Breakdown::of(instance, rules, timetable);
        let amounts = |hard| {
            rules.active().filter(move |&c| rules.is_hard(c) == hard).map(|c| (c.key(), breakdown.amount(c)))
        };
        let (score, lower_bound) = (breakdown.score, lower_bound(instance, rules));
        let mut lines = vec![heading("Hard violations", score.violations)];
        lines.extend(amounts(true).map(row));
        lines.push(heading("Soft cost", score.cost));
        lines.extend(amounts(false).map(row));
        if score.violations > 0 {
            lines.extend(explain_infeasible(instance, rules, timetable));
        } else {
            lines.push(format!("Nothing clashes among {}.", coverage.checked()));
            if score.cost == lower_bound {
                lines.push("The timetable is optimal: its cost meets the lower bound.".into());
            }
        }
        let unchecked = coverage.unchecked();
        lines.extend(unchecked.iter().map(|&sentence| sentence.to_owned()));
        Self {
            hard: amounts(true).collect(),
            soft: amounts(false).collect(),
            violations: score.violations,
            cost: score.cost,
            lower_bound,
            ignored: coverage.ignored.iter().map(|constraint| constraint.key()).collect(),
            unchecked,
            text: lines.join("\n") + "\n",
        }
    }
}

fn explain_infeasible(instance: &Instance, rules: &Rules, timetable: &Timetable) -> Vec<String> {
    let mut lines = vec!["The timetable is NOT feasible:".to_owned()];
    let hard = violations(instance, &rules.hard_only(), timetable, NAMED + 1);
    lines.extend(hard.iter().take(NAMED).map(|violation| format!("  {}", violation.describe(instance))));
    lines.extend((hard.len() > NAMED).then(|| "  and more".to_owned()));
    let courses = clashing_courses(instance, rules, timetable);
    let names: Vec<_> = courses.iter().take(5).map(|&(course, _)| instance[course].name.as_str()).collect();
    lines.extend((!names.is_empty()).then(|| format!("Most involved: {}", names.join(", "))));
    lines
}

fn warn_of_teachers(instance: &Instance, timetable: &Timetable) {
    let clashes = teacher_clashes(instance, timetable);
    for lectures in clashes.iter().take(NAMED) {
        output::warn(describe_teacher_clash(instance, lectures));
    }
    if clashes.len() > NAMED {
        output::warn(format!("teachers are in two places at {} more times", clashes.len() - NAMED));
    }
}
