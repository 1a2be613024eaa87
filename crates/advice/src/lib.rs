//! What a timetabler is told: what is unmet, what a move would do, and why it cannot be done.
//!
//! All of it may take long, so the page asks a worker.

mod condition;
mod moved;
mod moves;
mod review;

mod trouble;

pub use condition::Condition;
pub use moved::{Disturbance, moved_between};
pub use moves::{Consequences, Effect, Moves, Target};
pub use review::{Remark, Review};
pub use trouble::{Outlook, Suspect, Trouble};
