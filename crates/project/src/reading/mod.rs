//! What every reader works with: it builds a term by names, and reports problems by place.

mod builder;
mod diagnostic;
mod lookup;
mod values;

pub use builder::{Builder, PLACES, Register, check_week, day_names};
pub use diagnostic::{Diagnostic, Loaded, Omissions, Quoted, Rejected, Report, Spot, column_letters};
pub use lookup::Names;
pub use values::parse_count;
