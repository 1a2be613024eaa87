//! Strategies for timetables, runs, and the messages between the page and its workers.

mod examples;
mod job;
mod messages;
mod progress;

pub use examples::Example;
pub use job::{Budget, Job, Plan};
pub use kicktable_search::{
    Basic, Candidate, Decision, Detail, Link, Method, Objective, Synergy, TabuEntry, Verdict,
};
pub use messages::{Command, Pace, Reply, Until};
pub use progress::{Annealing, CurvePoint, MemberTally, Progress, Status, Step};

pub type Strategy = kicktable_search::Strategy<kicktable_timetable::Kind>;
pub type Member = kicktable_search::Member<kicktable_timetable::Kind>;
pub type Neighbourhood = kicktable_search::Neighbourhood<kicktable_timetable::Kind>;
