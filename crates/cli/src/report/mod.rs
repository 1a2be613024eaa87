//! A timetable's costs, for people and as JSON.

mod trouble;

use std::collections::BTreeMap;

use kicktable_model::{
    Assessment, Constraint, Convention, CourseId, Problem, Standing, TeacherClash, Term, Timetable, Topic,
    lower_bound,
};
use serde::Serialize;
use serde_json::Number;
pub(crate) use trouble::Obstacle;

use crate::output;

pub(crate) const TEACHERS_MAY_CLASH: &str =
    "warning: these rules, like the paper's, let a teacher be in two places at once";

/// How many of a long list the text names.
const NAMED: usize = 10;

/// How many broken musts, and how many broken wishes, the JSON puts into words.
const IN_JSON: usize = 1000;

#[derive(Serialize)]
pub(crate) struct Report {
    hard: BTreeMap<&'static str, i64>,
    soft: BTreeMap<&'static str, Number>,
    violations: i64,
    cost: Number,
    lower_bound: Number,
    /// The cost of a FET file's own wishes.
    #[serde(skip_serializing_if = "Option::is_none")]
    fet_soft: Option<Number>,
    broken_musts: Vec<String>,
    broken_wishes: Vec<String>,
    option_overlaps: Vec<String>,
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

impl Report {
    /// Scores the timetable afresh, and warns of what the score leaves out.
    pub(crate) fn new(problem: &Problem, timetable: &Timetable) -> Self {
        let (term, coverage) = (&*problem.term, problem.coverage());
        let Assessment { totals, breaches, clashing_courses, teacher_clashes } =
            problem.assess(timetable, IN_JSON);
        if !problem.weights.teachers_clash {
            warn_of_teachers(&teacher_clashes);
        }
        coverage.ignored_data().into_iter().for_each(output::warn);
        // The competition's validator lists every constraint, broken or not.
        let (lists_all, costly) = (term.convention == Convention::Competition, problem.costly_topics());
        let is_hard =
            |topic: &Topic| totals.of(*topic).violations > 0 || lists_all && !costly.contains(topic);
        let hard = Vec::from_iter(
            problem
                .topics()
                .into_iter()
                .filter(is_hard)
                .map(|topic| (topic.key, totals.of(topic).violations)),
        );
        let soft = costly.iter().filter(|&&topic| lists_all || totals.of(topic).cost > 0);
        let soft = Vec::from_iter(soft.map(|&topic| (topic.key, figure(term, totals.of(topic).cost))));
        let weighed: i64 =
            Constraint::ALL.into_iter().map(|constraint| totals.of(constraint.into()).cost).sum();
        // What was not applied might have made it cheaper.
        let bound = if term.not_applied.is_empty() { lower_bound(problem) } else { 0 };
        let (musts, wishes): (Vec<_>, _) = breaches.into_iter().partition(|one| one.score.violations > 0);
        let [broken_musts, broken_wishes] =
            [musts, wishes].map(|list| list.into_iter().map(|one| one.sentence).collect());

        let mut lines = vec![heading("Hard violations", totals.score.violations)];
        lines.extend(hard.iter().copied().map(row));
        lines.push(heading("Soft cost", figure(term, totals.score.cost)));
        lines.extend(soft.iter().cloned().map(row));
        let mut report = Self {
            hard: hard.into_iter().collect(),
            soft: soft.into_iter().collect(),
            violations: totals.score.violations,
            cost: figure(term, totals.score.cost),
            lower_bound: figure(term, bound),
            fet_soft: term.is_from_fet().then(|| figure(term, totals.score.cost - weighed)),
            broken_musts,
            broken_wishes,
            option_overlaps: problem
                .option_overlaps(timetable, IN_JSON)
                .into_iter()
                .map(|(sentence, _)| sentence)
                .collect(),
            ignored: coverage.ignored.iter().map(|constraint| constraint.key()).collect(),
            standing: coverage.standing(totals.score.violations),
            unchecked: coverage.unchecked.clone(),
            not_applied: coverage.not_applied.clone(),
            text: String::new(),
        };
        lines.extend(report.breaches());
        lines.extend(report.verdict(term, &clashing_courses, &coverage.checked()));
        report.text = lines.join("\n") + "\n";
        report
    }

    fn breaches(&self) -> Vec<String> {
        let overlaps = format!("Options that overlap ({}):", self.option_overlaps.len());
        let lists = [
            ("Unmet wishes:", &self.broken_wishes),
            (overlaps.as_str(), &self.option_overlaps),
            ("The timetable is NOT feasible:", &self.broken_musts),
        ];
        lists.into_iter().flat_map(|(heading, sentences)| list(heading, sentences, NAMED)).collect()
    }

    fn verdict(&self, term: &Term, clashing_courses: &[(CourseId, usize)], checked: &str) -> Vec<String> {
        let mut lines = Vec::new();
        match self.standing {
            Standing::Broken => {
                let names = Vec::from_iter(
                    clashing_courses.iter().take(5).map(|&(course, _)| term[course].name.as_str()),
                );
                lines.extend(
                    names.first().map(|_| printable(&format!("Most involved: {}", names.join(", ")))),
                );
            }
            Standing::PartlyChecked => {
                lines.push("No fault was found, but the timetable is only PARTLY checked.".to_owned())
            }
            Standing::Sound => {
                let musts = if term.rules.is_empty() { "" } else { ", and every must is met" };
                lines.push(format!("Nothing clashes among {checked}{musts}."));
                let optimal = "The timetable is optimal: its cost meets the lower bound.";
                lines.extend((self.cost == self.lower_bound).then(|| optimal.to_owned()));
            }
        }
        lines.extend(self.unchecked.iter().map(|sentence| printable(sentence)));
        lines.extend(list("NOT applied, so it may break these:", &self.not_applied, usize::MAX));
        lines
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }
}

fn warn_of_teachers(clashes: &[TeacherClash]) {
    output::tell(TEACHERS_MAY_CLASH);
    clashes.iter().take(NAMED).for_each(|clash| output::warn(&clash.sentence));
    if clashes.len() > NAMED {
        output::warn(format!("teachers are in two places at {} more times", clashes.len() - NAMED));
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
    items.first().map(|_| heading.to_owned()).into_iter().chain(shown).chain(more).collect()
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
