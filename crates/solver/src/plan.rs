//! What to run: a strategy, or the name of one that is derived from the data.

use std::fmt;
use std::str::FromStr;

use kicktable_engine::{Engine, Member, Strategy};
use kicktable_model::Problem;
use kicktable_search::NotationError;
use serde::{Deserialize, Serialize};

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

pub enum Plan {
    /// The tuned default, with parameters derived from the term and its weights.
    Auto,
    /// Makes the job's start feasible, and moves as few of its lectures as it can.
    Repair,
    Custom(Strategy),
}

impl Plan {
    /// The ring that an engine runs for this plan.
    pub(crate) fn ring<E: Engine>(&self, problem: &Problem, is_warm: bool) -> Strategy {
        match self {
            Self::Auto => E::auto(problem, is_warm),
            Self::Repair => E::repair(),
            Self::Custom(strategy) => strategy.clone(),
        }
    }

    /// Those that an engine must be able to run. Its own rings need no asking.
    pub(crate) fn members(&self) -> &[Member] {
        match self {
            Self::Custom(strategy) => &strategy.members,
            Self::Auto | Self::Repair => &[],
        }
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
