//! What a search may spend.

use serde::{Deserialize, Serialize};

/// Only a budget of evaluations makes a search repeatable.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Budget {
    /// The search has no clock: its caller reports the time through [`Search::set_seconds`](crate::Search::set_seconds).
    Seconds(f64),
    Evaluations(u64),
}
