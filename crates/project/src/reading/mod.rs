//! What every reader works with: it builds a term by names, and reports problems by place.

mod builder;
mod lookup;
mod problem;
mod values;

pub use builder::{Builder, PLACES, Register, check_week, day_names};
pub use lookup::Names;
pub use problem::{Loaded, Omissions, Problem, Quoted, Rejected, Report, Spot, column_letters};
pub use values::parse_count;
