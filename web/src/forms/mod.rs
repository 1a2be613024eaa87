//! The forms that Solve and Compare share.

mod notation;
mod rules;

pub(crate) use notation::Notation;
pub(crate) use rules::RulesForm;
