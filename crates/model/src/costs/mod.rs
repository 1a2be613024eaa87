//! The weighed costs of the benchmarks, which apply to any term beside its own rules. Each has a file with
//! its words, the rules that it comes to, and its sentence.

mod definition;
mod double_lectures;
mod formulation;
mod heeding;
mod isolated_lectures;
mod min_working_days;
mod room_capacity;
mod room_stability;
mod room_suitability;
mod student_load;
mod travel_distance;
mod weights;
mod windows;

pub(crate) use definition::Case;
use definition::Definition;
pub use formulation::{Formulation, UnknownFormulation};
use serde::{Deserialize, Serialize};
pub use weights::{Weight, Weights};

use crate::{Demand, Term};

macro_rules! constraints {
    ($($name:ident: $file:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum Constraint {
            $($name,)*
        }

        impl Constraint {
            pub const ALL: [Self; [$(Self::$name),*].len()] = [$(Self::$name),*];

            fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$name => &$file::DEFINITION,)*
                }
            }
        }
    };
}

constraints! {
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

impl Constraint {
    /// The name in JSON, links and flags.
    pub fn key(self) -> &'static str {
        self.definition().key
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|constraint| constraint.key() == key)
    }

    pub fn label(self) -> &'static str {
        self.definition().label
    }

    /// What counts as one unit.
    pub fn help(self) -> &'static str {
        self.definition().help
    }

    /// Words for the data that only this constraint heeds, such as "the seats".
    pub fn data(self) -> Option<&'static str> {
        self.definition().data
    }

    /// Whether the place of some lecture could decide how far it is broken. It may say yes in vain.
    pub fn can_break(self, term: &Term) -> bool {
        (self.definition().can_break)(term)
    }

    /// Whether each curriculum of a course pays this cost again.
    pub fn is_paid_by_curricula(self) -> bool {
        matches!(self, Self::IsolatedLectures | Self::Windows | Self::StudentLoad | Self::TravelDistance)
    }

    pub(crate) fn demands(self, term: &Term) -> Vec<Demand> {
        (self.definition().demands)(term)
    }

    pub(crate) fn describe(self, case: &Case) -> String {
        (self.definition().describe)(case)
    }
}
