//! The costs of a FET file's timetable, for people and as JSON.

use std::collections::BTreeMap;

use kicktable_fet::Import;
use kicktable_term::{Account, Schedule};
use serde::Serialize;

use crate::output;

/// How many broken musts, and how many broken wishes, the text and the JSON put into words.
const IN_TEXT: usize = 10;
const IN_JSON: usize = 1000;

#[derive(Serialize)]
pub(crate) struct FetReport<'a> {
    hard: BTreeMap<&'static str, i64>,
    soft: BTreeMap<&'static str, f64>,
    pub(crate) violations: i64,
    cost: f64,
    fet_soft: f64,
    /// What the file asks for and the figures do not cover.
    not_applied: &'a [String],
    broken_musts: Vec<String>,
    broken_wishes: Vec<String>,
    #[serde(skip)]
    pub(crate) text: String,
}

impl<'a> FetReport<'a> {
    /// Scores the schedule afresh.
    pub(crate) fn new(Import { term, not_applied, .. }: &'a Import, schedule: &Schedule) -> Self {
        let Account { score, by_kind, breaches } = Account::of(term, schedule, IN_JSON);
        let sentences = |is_must| {
            let chosen = breaches.iter().filter(|breach| (breach.score.violations > 0) == is_must);
            chosen.map(|breach| breach.sentence.clone()).collect()
        };
        let hard = by_kind.iter().map(|(&key, score)| (key, score.violations));
        let soft = by_kind.iter().map(|(&key, score)| (key, term.decimal(score.cost)));
        let mut report = Self {
            hard: hard.filter(|&(_, violations)| violations > 0).collect(),
            soft: soft.filter(|&(_, cost)| cost > 0.0).collect(),
            violations: score.violations,
            cost: term.decimal(score.cost),
            fet_soft: term.decimal(score.cost),
            not_applied,
            broken_musts: sentences(true),
            broken_wishes: sentences(false),
            text: String::new(),
        };
        report.text = [report.table(), report.wishes(), report.verdict()].concat().join("\n") + "\n";
        report
    }

    fn table(&self) -> Vec<String> {
        let mut lines = vec![format!("{:<22}{:>9}", "Hard violations", self.violations)];
        lines.extend(self.hard.iter().map(|(key, amount)| format!("  {key:<20}{amount:>9}")));
        lines.push(format!("{:<22}{:>9}", "Soft cost", self.cost));
        lines.extend(self.soft.iter().map(|(key, amount)| format!("  {key:<20}{amount:>9}")));
        lines
    }

    fn wishes(&self) -> Vec<String> {
        if self.broken_wishes.is_empty() {
            Vec::new()
        } else {
            list("Unmet wishes:", &self.broken_wishes, IN_TEXT)
        }
    }

    fn verdict(&self) -> Vec<String> {
        let mut lines = match (self.violations, self.not_applied) {
            (0, []) => vec!["Nothing clashes, and every constraint of 100% is met.".to_owned()],
            (0, _) => vec!["No fault was found, but the timetable is only PARTLY checked.".to_owned()],
            _ => list("The timetable is NOT feasible:", &self.broken_musts, IN_TEXT),
        };
        if !self.not_applied.is_empty() {
            lines.extend(list("NOT applied, so it may break these:", self.not_applied, usize::MAX));
        }
        lines
    }
}

fn list(heading: &str, items: &[String], most: usize) -> Vec<String> {
    let shown = items.iter().take(most).map(|item| format!("  {}", item.replace(char::is_control, " ")));
    let more = (items.len() > most).then(|| "  and more".to_owned());
    [heading.to_owned()].into_iter().chain(shown).chain(more).collect()
}

pub(crate) fn warn_of_what_is_not_applied(import: &Import) {
    import.not_applied.iter().for_each(|what| output::warn(format!("not applied: {what}")));
}
