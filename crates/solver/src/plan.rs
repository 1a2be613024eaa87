//! What to run: a strategy, or the name of one that is derived from the data.

use std::fmt;
use std::str::FromStr;

use kicktable_model::{Instance, Rules};
use kicktable_search::NotationError;
use kicktable_timetable::learns;
use serde::{Deserialize, Serialize};

use crate::{Budget, Strategy, auto};

/// What a job runs.
///
/// ```
/// use kicktable_solver::Plan;
///
/// assert_eq!("auto".parse(), Ok(Plan::Auto));
/// let plan: Plan = "tabu search(Time+Room) > bestkick(2)".parse()?;
/// assert_eq!(plan.to_string(), "TS(T+R) > BestKick(2)");
/// # Ok::<(), kicktable_search::NotationError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Plan {
    /// The tuned default, with parameters derived from the instance and the rules.
    Auto,
    /// Makes the job's start feasible, and moves as few of its lectures as it can.
    Repair,
    Custom(Strategy),
}

impl Plan {
    /// The ring that this plan runs from a random start.
    pub fn resolve(&self, instance: &Instance, rules: &Rules) -> Strategy {
        match self {
            Self::Auto => auto::strategy(instance, rules, false),
            Self::Repair => auto::repair(),
            Self::Custom(strategy) => strategy.clone(),
        }
    }

    /// Whether it learns weights, which only the state for real terms keeps.
    pub(crate) fn learns(&self) -> bool {
        matches!(self, Self::Custom(strategy) if strategy.members.iter().any(learns))
    }

    /// Whether one worker's optimum ends all runs. Under a budget of evaluations, timing would then
    /// decide the result.
    pub(crate) fn ends_with_an_optimum(&self, budget: Budget) -> bool {
        *self == Self::Auto && matches!(budget, Budget::Seconds(_))
    }
}

/// Reads `auto` or a strategy. A repair is an action on a timetable, and has no notation.
impl FromStr for Plan {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        let letters = text.chars().filter(|c| !c.is_whitespace()).map(|c| c.to_ascii_lowercase());
        if letters.eq("auto".chars()) { Ok(Self::Auto) } else { text.parse().map(Self::Custom) }
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Auto => f.write_str("auto"),
            Self::Repair => f.write_str("repair"),
            Self::Custom(strategy) => strategy.fmt(f),
        }
    }
}
