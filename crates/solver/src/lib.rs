//! Solves timetabling problems. A [`Job`] says what to run, a [`Run`] works on it on one thread,
//! and a [`Team`] on several.

mod auto;
mod effort;
mod job;
mod plan;
mod rounds;
mod run;
mod stopwatch;
mod team;
mod terms;
mod work;

pub use job::Job;
pub use kicktable_examples::Example;
pub use kicktable_search::Budget;
pub use plan::Plan;
pub use rounds::Round;
pub use run::{Refusal, Run};
pub use team::{Task, Team, on_threads};

// For our own page and command. No part of the stable interface.
#[doc(hidden)]
pub use {
    effort::Searching,
    kicktable_examples::Sample,
    team::{Chair, Instruction, TeamJob, Worker},
    terms::{TermJob, TermRun, move_options},
};

pub type Strategy = kicktable_search::Strategy<kicktable_timetable::Kind>;
