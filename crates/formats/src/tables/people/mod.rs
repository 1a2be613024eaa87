//! Teachers and students: who they are, however they are written.

mod enrolments;
mod groups;
mod spelling;
mod teachers;

pub(super) use enrolments::{Enrolled, read_enrolments};
pub(super) use groups::Groups;
pub(super) use teachers::Teachers;
