//! Strategies for timetables, runs, and the messages between the page and its workers.

mod auto;
mod curve;
mod examples;
#[doc(hidden)]
pub mod experiment;
mod fingerprint;
mod job;
mod meeting;
mod messages;
mod permalink;
mod plan;
mod presets;
mod progress;
mod rules_text;
mod run;
mod service;
mod stopwatch;

pub use examples::Example;
use internal::*;
pub use job::Job;
pub use kicktable_search::Budget;
pub use plan::Plan;
pub use run::{Refusal, Run};

pub type Strategy = kicktable_search::Strategy<kicktable_timetable::Kind>;

/// What only Kicktable's own page and command use. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::curve::Curve;
    pub use crate::fingerprint::fingerprint;
    pub use crate::meeting::leaders;
    pub use crate::messages::{Command, Pace, Reply, Until};
    pub use crate::permalink::{LinkedInstance, Permalink};
    pub use crate::presets::{Preset, presets};
    pub use crate::progress::{CurvePoint, Progress, Status, Step};
    pub use crate::service::{Service, Wake};

    pub type Member = kicktable_search::Member<kicktable_timetable::Kind>;
    pub type Neighbourhood = kicktable_search::Neighbourhood<kicktable_timetable::Kind>;
}
