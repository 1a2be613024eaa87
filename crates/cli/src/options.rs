//! Flags that several commands share.

use std::str::FromStr;

use kicktable_model::{Constraint, Formulation, Invalid, Problem, Weight, Weights};
use kicktable_search::NotationError;
use kicktable_solver::Budget;

use crate::misuse::Misuse;

#[derive(clap::Args)]
pub(crate) struct RuleFlags {
    /// PATAT02 or UD1 to UD5 [default: a project's own rules, none for a FET file, or UD2 with a weight for each column that tables fill]
    #[arg(long)]
    formulation: Option<Formulation>,
    /// Change one weight, as in windows=3 or room_suitability=hard
    #[arg(long, value_name = "CONSTRAINT=N", value_parser = weight)]
    weight: Vec<(Constraint, Weight)>,
}

impl RuleFlags {
    pub(crate) fn applied(&self, problem: Problem) -> Result<Problem, Invalid> {
        let problem = Problem { weights: self.applied_to(problem.weights)?, ..problem };
        problem.validate().map(|()| problem)
    }

    pub(crate) fn applied_to(&self, stored: Weights) -> Result<Weights, Invalid> {
        let mut rules = self.formulation.map_or(stored, Formulation::weights);
        self.weight.iter().for_each(|&(constraint, weight)| rules.set_weight(constraint, weight));
        rules.validate().map(|()| rules)
    }
}

fn weight(text: &str) -> Result<(Constraint, Weight), Misuse> {
    let (key, value) = text.split_once('=').ok_or(Misuse::Expected("CONSTRAINT=N"))?;
    let constraint = Constraint::from_key(key.trim());
    let weight = match value.trim() {
        "hard" => Weight::Hard,
        number => Weight::Soft(number.parse().map_err(|_| Misuse::NotWhole(number.to_owned()))?),
    };
    Ok((constraint.ok_or_else(|| Misuse::UnknownConstraint(key.to_owned()))?, weight))
}

#[derive(clap::Args)]
#[group(id = "budget", multiple = false)]
pub(crate) struct BudgetFlags {
    /// Search for this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<f64>,
    /// Evaluate this many moves on each thread, which makes a run repeatable
    #[arg(long, value_name = "N", value_parser = evaluations)]
    evaluations: Option<u64>,
}

impl BudgetFlags {
    pub(crate) fn budget(&self) -> Option<Budget> {
        self.time.map(Budget::Seconds).or(self.evaluations.map(Budget::Evaluations))
    }
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|seconds: &f64| seconds.is_finite() && *seconds > 0.0);
    seconds.ok_or("expected a positive number of seconds")
}

fn evaluations(text: &str) -> Result<u64, &'static str> {
    let in_exponent_form =
        || text.parse::<f64>().ok().filter(|n| n.fract() == 0.0 && (0.0..1e19).contains(n));
    text.parse()
        .ok()
        .or_else(|| in_exponent_form().map(|n| n as u64))
        .ok_or("expected a whole number, such as 500000 or 1e8")
}

pub(crate) fn threads(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|count| (1..=1024).contains(count)).ok_or("expected a number from 1 to 1024")
}

pub(crate) fn all_cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Reads a plan or a strategy. An error shows the text, with a mark under the place.
pub(crate) fn notation<T: FromStr<Err = NotationError>>(text: &str) -> Result<T, Misuse> {
    text.parse().map_err(|error: NotationError| {
        let skipped = error.span.start.saturating_sub(60);
        let plain = |character: char| if character.is_control() { ' ' } else { character };
        let shown: String = text.chars().skip(skipped).take(120).map(plain).collect();
        let mark = " ".repeat(error.span.start - skipped) + &"^".repeat(error.span.len().clamp(1, 60));
        Misuse::Notation { cause: error, text: shown, mark }
    })
}
