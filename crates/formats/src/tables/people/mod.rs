//! Teachers and students: who they are, however they are written.

mod enrolments;
mod groups;
mod spelling;
mod teachers;

pub(super) use enrolments::{Enrolled, attend_every_class, read_enrolments};
pub(super) use groups::{Groups, is_same_group};
pub(super) use teachers::Teachers;
