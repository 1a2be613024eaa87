//! What the page and its web workers say to each other, and all that the solver's worker does.

mod adviser;
mod encoding;
mod files;
mod solver;
mod worker_end;

pub use adviser::{Answer, Query};
pub use encoding::{BUILD_ID, Encoded, decode, encode};
pub use files::{Request, Response, Unwritten};
pub use solver::{
    Command, Curve, CurvePoint, Event, Leap, Pace, Progress, Reply, Service, Status, Step, Until, Wake,
};
pub use worker_end::{post, scope, serve};
