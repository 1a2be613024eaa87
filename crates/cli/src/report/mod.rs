//! A timetable's costs, for people and as JSON.

mod instance;
mod term;
mod trouble;

use instance::InstanceReport;
use kicktable_model::{Brief, Schedule, Standing, Term};
use serde::Serialize;
use serde_json::Number;
use term::TermReport;
pub(crate) use trouble::Obstacle;

use crate::output;

pub(crate) const TEACHERS_MAY_CLASH: &str =
    "warning: these rules, like the paper's, let a teacher be in two places at once";

/// How many of a long list the text names.
const NAMED: usize = 10;

#[derive(Serialize)]
pub(crate) struct Report {
    #[serde(flatten)]
    figures: Figures,
    /// The constraints that the data asks for and the rules switch off.
    ignored: Vec<&'static str>,
    /// What was not checked, a sentence each.
    unchecked: Vec<String>,
    /// What the files ask for and the figures do not cover.
    not_applied: Vec<String>,
    #[serde(skip)]
    pub(crate) standing: Standing,
    #[serde(skip)]
    text: String,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Figures {
    Instance(InstanceReport),
    Term(TermReport),
}

impl Report {
    /// Scores the timetable afresh, and warns of what the score leaves out.
    pub(crate) fn new(brief: &Brief, schedule: &Schedule) -> Self {
        if !brief.weights.teachers_clash {
            output::tell(TEACHERS_MAY_CLASH);
        }
        let coverage = brief.coverage();
        coverage.ignored_data().into_iter().for_each(output::warn);
        let figures = match brief.data.instance() {
            Some(instance) => Figures::Instance(InstanceReport::new(brief, instance, schedule)),
            None => Figures::Term(TermReport::new(brief, schedule)),
        };
        let (violations, mut lines) = match &figures {
            Figures::Instance(report) => (report.violations, report.lines.clone()),
            Figures::Term(report) => (report.violations, report.lines()),
        };
        let standing = coverage.standing(violations);
        match (standing, &figures) {
            (Standing::Broken, _) => {}
            (Standing::PartlyChecked, _) => {
                lines.push("No fault was found, but the timetable is only PARTLY checked.".to_owned())
            }
            (Standing::Sound, Figures::Term(_)) => {
                lines.push(format!("Nothing clashes among {}, and every must is met.", coverage.checked()))
            }
            (Standing::Sound, Figures::Instance(report)) => {
                lines.push(format!("Nothing clashes among {}.", coverage.checked()));
                lines.extend(
                    report
                        .is_at_bound()
                        .then(|| "The timetable is optimal: its cost meets the lower bound.".to_owned()),
                );
            }
        }
        lines.extend(coverage.unchecked.iter().map(|sentence| printable(sentence)));
        if !coverage.not_applied.is_empty() {
            lines.extend(list("NOT applied, so it may break these:", &coverage.not_applied, usize::MAX));
        }
        Self {
            figures,
            ignored: coverage.ignored.iter().map(|constraint| constraint.key()).collect(),
            unchecked: coverage.unchecked,
            not_applied: coverage.not_applied,
            standing,
            text: lines.join("\n") + "\n",
        }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }
}

/// A cost as JSON has it: whole, unless the term's costs have decimals.
pub(crate) fn figure(term: &Term, cost: i64) -> Number {
    Number::from_f64(term.decimal(cost)).filter(|_| term.cost_decimals > 0).unwrap_or(cost.into())
}

fn heading(label: &str, amount: impl ToString) -> String {
    format!("{label:<22}{:>9}", amount.to_string())
}

fn row((key, amount): (&str, impl ToString)) -> String {
    heading(&format!("  {key}"), amount)
}

fn list(heading: &str, items: &[String], most: usize) -> Vec<String> {
    let shown = items.iter().take(most).map(|item| format!("  {}", printable(item)));
    let more = (items.len() > most).then(|| "  and more".to_owned());
    [heading.to_owned()].into_iter().chain(shown).chain(more).collect()
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
