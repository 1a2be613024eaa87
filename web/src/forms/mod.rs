//! The forms that Solve and Compare share.

mod notation;
mod presets;
mod rules;

use kicktable_engine::Kind;
pub(crate) use notation::{Notation, quotation, refusal_of_mistyped, refusal_of_mistyped_strategy};
pub(crate) use presets::{Preset, presets};
pub(crate) use rules::RulesForm;

pub(crate) type Member = kicktable_search::Member<Kind>;
pub(crate) type Neighbourhood = kicktable_search::Neighbourhood<Kind>;
