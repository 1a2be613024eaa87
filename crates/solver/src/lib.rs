//! Solves timetabling problems. A [`Job`] says what to run, a [`Run`] works on it on one thread,
//! and a [`Team`] on several.

mod engines;
mod job;
mod plan;
mod rounds;
mod run;
mod slices;
mod team;

pub use job::{Job, Refusal};
pub use kicktable_engine::Strategy;
pub use kicktable_search::Budget;
pub use plan::Plan;
pub use rounds::Round;
pub use run::Run;
pub use team::{Coordinator, Instruction, Task, Team, on_threads};
