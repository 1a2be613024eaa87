//! The engines, and which of them gets a job: the tuned one if it takes it.

use kicktable_engine::{Engine, Strategy};
pub(crate) use kicktable_general::State as General;
use kicktable_model::Problem;
use kicktable_search::Search;
pub(crate) use kicktable_tuned::State as Tuned;

use crate::Plan;

pub(crate) enum AnySearch {
    Tuned(Box<Search<Tuned>>),
    General(Box<Search<General>>),
}

/// Applies what looks like a closure to the search, whichever its engine.
macro_rules! with {
    ($any:expr, |$search:ident| $body:expr) => {
        match $any {
            AnySearch::Tuned($search) => $body,
            AnySearch::General($search) => $body,
        }
    };
}
pub(crate) use with;

pub(crate) fn is_tuned(problem: &Problem, plan: &Plan) -> bool {
    Tuned::takes(problem, plan.members())
}

pub(crate) fn strategy(problem: &Problem, plan: &Plan) -> Strategy {
    if is_tuned(problem, plan) {
        plan.ring::<Tuned>(problem, false)
    } else {
        plan.ring::<General>(problem, false)
    }
}

pub(crate) fn repair_seconds(problem: &Problem) -> f64 {
    if is_tuned(problem, &Plan::Repair) { Tuned::REPAIR_SECONDS } else { General::REPAIR_SECONDS }
}
