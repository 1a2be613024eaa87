//! The constraints. Each has a file with its words, its plain score and its sentence.

mod availability;
mod conflicts;
mod definition;
mod double_lectures;
mod isolated_lectures;
mod lectures;
mod min_working_days;
mod room_capacity;
mod room_occupancy;
mod room_stability;
mod room_suitability;
mod student_load;
mod travel_distance;
mod windows;

use definition::Definition;
pub(crate) use definition::{Check, Report, Succession};
use serde::{Deserialize, Serialize};

use crate::Instance;

/// Declares the enum and all its lists at once, so that no constraint can be on the wrong one.
macro_rules! constraints {
    (weighed { $($soft:ident: $soft_file:ident,)* } always_hard { $($hard:ident: $hard_file:ident,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Constraint {
            $($soft,)*
            $($hard,)*
        }

        impl Constraint {
            /// Those that the rules weigh.
            // Its length is part of the released interface, so a tenth does not compile.
            pub const SOFT: [Self; 9] = [$(Self::$soft),*];
            pub(crate) const ALWAYS_HARD: [Self; 4] = [$(Self::$hard),*];

            pub(crate) fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$soft => &$soft_file::DEFINITION,)*
                    $(Self::$hard => &$hard_file::DEFINITION,)*
                }
            }
        }
    };
}

constraints! {
    weighed {
        RoomCapacity: room_capacity,
        MinWorkingDays: min_working_days,
        IsolatedLectures: isolated_lectures,
        Windows: windows,
        RoomStability: room_stability,
        StudentLoad: student_load,
        TravelDistance: travel_distance,
        RoomSuitability: room_suitability,
        DoubleLectures: double_lectures,
    }
    always_hard {
        Lectures: lectures,
        Conflicts: conflicts,
        Availability: availability,
        RoomOccupancy: room_occupancy,
    }
}

impl Constraint {
    /// The name in JSON, links and flags.
    pub fn key(self) -> &'static str {
        self.definition().key
    }

    pub fn label(self) -> &'static str {
        self.definition().label
    }

    /// What counts as one unit.
    pub fn help(self) -> &'static str {
        self.definition().help
    }
}

/// Whether the place of some lecture could decide how far the constraint is broken. It may say yes
/// in vain.
pub fn can_break(instance: &Instance, constraint: Constraint) -> bool {
    (constraint.definition().can_break)(instance)
}

/// Words for the data that only this constraint heeds, such as "the seats".
pub fn data_heeded_by(constraint: Constraint) -> Option<&'static str> {
    constraint.definition().data
}

/// Whether each curriculum of a course pays this cost again.
pub fn is_paid_by_curricula(constraint: Constraint) -> bool {
    matches!(constraint.definition().check, Check::CurriculumDay(_) | Check::Succession(_))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rules, Weight};

    #[test]
    fn every_weighed_constraint_takes_a_weight_and_no_other_does() {
        let mut rules = Rules::default();
        for (constraint, weight) in Constraint::SOFT.into_iter().chain(Constraint::ALWAYS_HARD).zip(1..) {
            rules.set_weight(constraint, Weight::Soft(weight));
        }
        assert_eq!(
            Constraint::SOFT.map(|constraint| rules.soft_weight(constraint)),
            [1, 2, 3, 4, 5, 6, 7, 8, 9]
        );
        assert!(Constraint::ALWAYS_HARD.into_iter().all(|constraint| rules.is_hard(constraint)));
    }
}
