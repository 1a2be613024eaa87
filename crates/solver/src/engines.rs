//! The engines, and which of them gets a job: the tuned one if it takes it.

use kicktable_engine::{Engine, Strategy};
pub(crate) use kicktable_events::State as General;
use kicktable_model::Brief;
use kicktable_search::Search;
pub(crate) use kicktable_timetable::State as Tuned;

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

pub(crate) fn is_tuned(brief: &Brief, plan: &Plan) -> bool {
    Tuned::takes(brief, plan.members())
}

pub(crate) fn strategy(brief: &Brief, plan: &Plan) -> Strategy {
    if is_tuned(brief, plan) { plan.ring::<Tuned>(brief, false) } else { plan.ring::<General>(brief, false) }
}

pub(crate) fn repair_seconds(brief: &Brief) -> f64 {
    if is_tuned(brief, &Plan::Repair) { Tuned::REPAIR_SECONDS } else { General::REPAIR_SECONDS }
}
