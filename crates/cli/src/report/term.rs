//! The report on a real term.

use std::collections::BTreeMap;

use kicktable_model::{Brief, Constraint, Diagnosis, Schedule, Totals};
use serde::Serialize;
use serde_json::Number;

use super::{NAMED, figure, heading, list, row};

/// How many broken musts, and how many broken wishes, the JSON puts into words.
const IN_JSON: usize = 1000;

#[derive(Serialize)]
pub(super) struct TermReport {
    hard: BTreeMap<&'static str, i64>,
    soft: BTreeMap<&'static str, Number>,
    pub(super) violations: i64,
    cost: Number,
    lower_bound: Number,
    /// The cost of the file's own wishes.
    #[serde(skip_serializing_if = "Option::is_none")]
    fet_soft: Option<Number>,
    broken_musts: Vec<String>,
    broken_wishes: Vec<String>,
    option_overlaps: Vec<String>,
}

impl TermReport {
    pub(super) fn new(brief: &Brief, schedule: &Schedule) -> Self {
        let (term, totals, breaches) =
            (&brief.data, brief.totals(schedule), brief.breaches(schedule, IN_JSON));
        let sentences = |is_must| {
            let chosen = breaches.iter().filter(|breach| (breach.score.violations > 0) == is_must);
            chosen.map(|breach| breach.sentence(term)).collect()
        };
        let weighed: i64 =
            Constraint::SOFT.into_iter().map(|constraint| totals.of(constraint.into()).cost).sum();
        let Totals { score, by_topic } = totals;
        let hard = by_topic.iter().filter(|(_, score)| score.violations > 0);
        let soft = by_topic.iter().filter(|(_, score)| score.cost > 0);
        Self {
            hard: hard.map(|(&key, score)| (key, score.violations)).collect(),
            soft: soft.map(|(&key, score)| (key, figure(term, score.cost))).collect(),
            violations: score.violations,
            cost: figure(term, score.cost),
            lower_bound: figure(term, Diagnosis::of(brief).lower_bound),
            fet_soft: term.is_from_fet.then(|| figure(term, score.cost - weighed)),
            broken_musts: sentences(true),
            broken_wishes: sentences(false),
            option_overlaps: brief
                .option_overlaps(schedule, IN_JSON)
                .into_iter()
                .map(|(sentence, _)| sentence)
                .collect(),
        }
    }

    pub(super) fn lines(&self) -> Vec<String> {
        let mut lines = vec![heading("Hard violations", self.violations)];
        lines.extend(self.hard.iter().map(|(&key, amount)| row((key, amount))));
        lines.push(heading("Soft cost", &self.cost));
        lines.extend(self.soft.iter().map(|(&key, amount)| row((key, amount))));
        let overlaps = format!("Options that overlap ({}):", self.option_overlaps.len());
        for (heading, sentences) in [
            ("Unmet wishes:", &self.broken_wishes),
            (overlaps.as_str(), &self.option_overlaps),
            ("The timetable is NOT feasible:", &self.broken_musts),
        ] {
            if !sentences.is_empty() {
                lines.extend(list(heading, sentences, NAMED));
            }
        }
        lines
    }
}
