//! The report on a term of the benchmark shape.

use std::collections::BTreeMap;

use kicktable_model::{
    Brief, Instance, Schedule, Timetable, clashing_courses, describe_teacher_clash, lower_bound,
    teacher_clashes,
};
use serde::Serialize;

use super::{NAMED, heading, list, row};
use crate::output;

#[derive(Serialize)]
pub(super) struct InstanceReport {
    hard: BTreeMap<&'static str, i64>,
    soft: BTreeMap<&'static str, i64>,
    pub(super) violations: i64,
    cost: i64,
    lower_bound: i64,
    #[serde(skip)]
    pub(super) lines: Vec<String>,
}

impl InstanceReport {
    pub(super) fn new(brief: &Brief, instance: &Instance, schedule: &Schedule) -> Self {
        if !brief.weights.teachers_clash {
            warn_of_teachers(instance, &schedule.as_timetable());
        }
        let (totals, costly) = (brief.totals(schedule), brief.costly_topics());
        let musts = brief.topics().into_iter().filter(|topic| !costly.contains(topic));
        let hard = Vec::from_iter(musts.map(|topic| (topic.key, totals.of(topic).violations)));
        let soft = Vec::from_iter(costly.iter().map(|&topic| (topic.key, totals.of(topic).cost)));
        let mut lines = vec![heading("Hard violations", totals.score.violations)];
        lines.extend(hard.iter().copied().map(row));
        lines.push(heading("Soft cost", totals.score.cost));
        lines.extend(soft.iter().copied().map(row));
        if totals.score.violations > 0 {
            lines.extend(explain_infeasible(brief, instance, schedule));
        }
        Self {
            hard: hard.into_iter().collect(),
            soft: soft.into_iter().collect(),
            violations: totals.score.violations,
            cost: totals.score.cost,
            // What was not applied might have made it cheaper.
            lower_bound: if instance.not_applied.is_empty() {
                lower_bound(instance, &brief.weights)
            } else {
                0
            },
            lines,
        }
    }

    pub(super) fn is_at_bound(&self) -> bool {
        self.cost == self.lower_bound
    }
}

fn explain_infeasible(brief: &Brief, instance: &Instance, schedule: &Schedule) -> Vec<String> {
    let musts = Brief { weights: brief.weights.hard_only(), ..brief.clone() };
    let sentences =
        Vec::from_iter(musts.breaches(schedule, NAMED + 1).iter().map(|one| one.sentence(&brief.data)));
    let mut lines = list("The timetable is NOT feasible:", &sentences, NAMED);
    let courses = clashing_courses(instance, &brief.weights, &schedule.as_timetable());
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
