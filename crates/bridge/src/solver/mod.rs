//! The solver's worker: its commands, its work in shifts, and its reports.

mod curve;
mod messages;
mod observation;
mod progress;
mod service;

pub use curve::Curve;
pub use messages::{Command, Pace, Reply, Until};
pub use progress::{CurvePoint, Event, Leap, Progress, Status, Step};
pub use service::{Service, Wake};
