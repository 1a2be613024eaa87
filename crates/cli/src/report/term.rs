//! The report on a real term.

use std::collections::BTreeMap;

use kicktable_model::{Constraint, Coverage};
use kicktable_term::{Brief, Diagnosis, Schedule, Totals};
use serde::Serialize;
use serde_json::Number;

use super::{figure, heading, row};

/// How many broken musts, and how many broken wishes, the text and the JSON put into words.
const IN_TEXT: usize = 10;
const IN_JSON: usize = 1000;

#[derive(Serialize)]
pub(crate) struct TermReport {
    hard: BTreeMap<&'static str, i64>,
    soft: BTreeMap<&'static str, Number>,
    pub(super) violations: i64,
    cost: Number,
    lower_bound: Number,
    /// The cost of the file's own wishes.
    #[serde(skip_serializing_if = "Option::is_none")]
    fet_soft: Option<Number>,
    ignored: Vec<&'static str>,
    unchecked: Vec<&'static str>,
    /// What the file asks for and the figures do not cover.
    not_applied: Vec<String>,
    broken_musts: Vec<String>,
    broken_wishes: Vec<String>,
    #[serde(skip)]
    pub(super) text: String,
}

impl TermReport {
    pub(super) fn new(brief: &Brief, schedule: &Schedule, coverage: &Coverage) -> Self {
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
        let mut report = Self {
            hard: hard.map(|(&key, score)| (key, score.violations)).collect(),
            soft: soft.map(|(&key, score)| (key, figure(term, score.cost))).collect(),
            violations: score.violations,
            cost: figure(term, score.cost),
            lower_bound: figure(term, Diagnosis::of(brief).lower_bound),
            fet_soft: term.is_from_fet.then(|| figure(term, score.cost - weighed)),
            ignored: coverage.ignored.iter().map(|constraint| constraint.key()).collect(),
            unchecked: coverage.unchecked(),
            not_applied: coverage.not_applied.clone(),
            broken_musts: sentences(true),
            broken_wishes: sentences(false),
            text: String::new(),
        };
        report.text = [report.table(), report.wishes(), report.verdict(coverage)].concat().join("\n") + "\n";
        report
    }

    fn table(&self) -> Vec<String> {
        let mut lines = vec![heading("Hard violations", self.violations)];
        lines.extend(self.hard.iter().map(|(&key, amount)| row((key, amount))));
        lines.push(heading("Soft cost", &self.cost));
        lines.extend(self.soft.iter().map(|(&key, amount)| row((key, amount))));
        lines
    }

    fn wishes(&self) -> Vec<String> {
        if self.broken_wishes.is_empty() {
            Vec::new()
        } else {
            list("Unmet wishes:", &self.broken_wishes, IN_TEXT)
        }
    }

    fn verdict(&self, coverage: &Coverage) -> Vec<String> {
        let mut lines = match (self.violations, &self.not_applied[..]) {
            (0, []) => vec![format!("Nothing clashes among {}, and every must is met.", coverage.checked())],
            (0, _) => vec!["No fault was found, but the timetable is only PARTLY checked.".to_owned()],
            _ => list("The timetable is NOT feasible:", &self.broken_musts, IN_TEXT),
        };
        lines.extend(self.unchecked.iter().map(|&sentence| sentence.to_owned()));
        if !self.not_applied.is_empty() {
            lines.extend(list("NOT applied, so it may break these:", &self.not_applied, usize::MAX));
        }
        lines
    }
}

fn list(heading: &str, items: &[String], most: usize) -> Vec<String> {
    let shown = items.iter().take(most).map(|item| format!("  {}", item.replace(char::is_control, " ")));
    let more = (items.len() > most).then(|| "  and more".to_owned());
    [heading.to_owned()].into_iter().chain(shown).chain(more).collect()
}
