//! Strategies for timetables, runs, and the messages between the page and its workers.

mod auto;
mod curve;
mod examples;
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

pub use curve::Curve;
pub use examples::Example;
pub use fingerprint::fingerprint;
pub use job::{Budget, Job};
pub use kicktable_search::{
    Basic, Candidate, Decision, Detail, Heat as Annealing, Link, Method, NotationError, Objective, Synergy,
    TabuEntry, Tally as MemberTally, Verdict,
};
pub use meeting::leaders;
pub use messages::{Command, Pace, Reply, Until};
pub use permalink::{LinkedInstance, Permalink};
pub use plan::Plan;
pub use presets::{Preset, presets};
pub use progress::{CurvePoint, Progress, Status, Step};
pub use run::{Refusal, Run};
pub use service::{Service, Wake};

pub type Strategy = kicktable_search::Strategy<kicktable_timetable::Kind>;
pub type Member = kicktable_search::Member<kicktable_timetable::Kind>;
pub type Neighbourhood = kicktable_search::Neighbourhood<kicktable_timetable::Kind>;
