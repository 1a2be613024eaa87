//! A timetable's costs, for people and as JSON.

mod instance;
mod term;
mod trouble;

use instance::InstanceReport;
use kicktable_term::{Brief, Schedule, Term};
use serde::Serialize;
use serde_json::Number;
use term::TermReport;
pub(crate) use trouble::Obstacle;

use crate::output;

pub(crate) const TEACHERS_MAY_CLASH: &str =
    "warning: these rules, like the paper's, let a teacher be in two places at once";

#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum Report {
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
        // A real term counts these among its violations. The benchmark's figures have no place for them.
        for pin in brief.pins.bookings().iter().filter(|&&pin| !brief.data.is_real() && !schedule.holds(pin))
        {
            let (course, time) = (brief.data.title_of(pin.lecture), brief.data.week.slot_name(pin.start));
            output::warn(format!("the timetable does not keep the pin of {course} on {time}"));
        }
        match brief.data.instance() {
            Some(instance) => Self::Instance(InstanceReport::new(
                instance,
                &brief.weights,
                &schedule.as_timetable(),
                &coverage,
            )),
            None => Self::Term(TermReport::new(brief, schedule, &coverage)),
        }
    }

    pub(crate) fn text(&self) -> &str {
        match self {
            Self::Instance(report) => &report.text,
            Self::Term(report) => &report.text,
        }
    }

    pub(crate) fn is_feasible(&self) -> bool {
        matches!(
            self,
            Self::Instance(InstanceReport { violations: 0, .. })
                | Self::Term(TermReport { violations: 0, .. })
        )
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
