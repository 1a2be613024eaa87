//! The rules for people's own data, under which every column that they filled takes effect.

use crate::{Constraint, Instance, Rules, Weight};

/// What the default formulation leaves out, each with the weight that switches it on.
const EXTRAS: [(Constraint, Weight); 4] = [
    (Constraint::RoomSuitability, Weight::Hard),
    (Constraint::DoubleLectures, Weight::Soft(5)),
    (Constraint::TravelDistance, Weight::Soft(2)),
    (Constraint::StudentLoad, Weight::Soft(2)),
];

impl Rules {
    /// These rules, with a weight for each column that `instance` fills and they would ignore.
    /// Columns that `earlier` filled too are left as they are: those were switched off on purpose.
    #[doc(hidden)]
    pub fn heeding(mut self, instance: &Instance, earlier: Option<&Instance>) -> Self {
        for (constraint, weight) in EXTRAS {
            let is_new =
                instance.can_break(constraint) && !earlier.is_some_and(|old| old.can_break(constraint));
            if is_new && self.weight(constraint) == Weight::Soft(0) {
                self.set_weight(constraint, weight);
            }
        }
        self
    }

    /// Whether these are the default rules, with at most what [`Rules::heeding`] adds.
    #[doc(hidden)]
    pub fn are_defaults(mut self) -> bool {
        for (constraint, weight) in EXTRAS {
            if self.weight(constraint) == weight {
                self.set_weight(constraint, Weight::Soft(0));
            }
        }
        self == Self::default()
    }
}
