//! The published columns of weights.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Constraint, Weight, Weights};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Formulation {
    Patat02,
    Ud1,
    Ud2,
    Ud3,
    Ud4,
    Ud5,
}

impl Formulation {
    pub const ALL: [Self; 6] = [Self::Patat02, Self::Ud1, Self::Ud2, Self::Ud3, Self::Ud4, Self::Ud5];

    pub fn name(self) -> &'static str {
        ["PATAT02", "UD1", "UD2", "UD3", "UD4", "UD5"][self as usize]
    }

    pub fn weights(self) -> Weights {
        // In the order of `Constraint::ALL`.
        let weights = match self {
            Self::Patat02 => [1, 5, 0, 2, 0, 0, 0, 0, 0],
            Self::Ud1 => [1, 5, 1, 0, 0, 0, 0, 0, 0],
            Self::Ud2 => [1, 5, 2, 0, 1, 0, 0, 0, 0],
            Self::Ud3 => [1, 0, 0, 4, 0, 2, 0, 3, 0],
            Self::Ud4 => [1, 1, 0, 1, 0, 1, 0, 0, 1],
            Self::Ud5 => [1, 5, 1, 2, 0, 2, 2, 0, 0],
        };
        let mut rules = Weights::without_weights();
        rules.teachers_clash = self != Self::Patat02;
        for (constraint, weight) in Constraint::ALL.into_iter().zip(weights) {
            rules.set_weight(constraint, Weight::Soft(weight));
        }
        if self == Self::Ud4 {
            rules.set_weight(Constraint::RoomSuitability, Weight::Hard);
        }
        rules
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is none of {names}", names = Formulation::ALL.map(Formulation::name).join(", "))]
pub struct UnknownFormulation(String);

impl FromStr for Formulation {
    type Err = UnknownFormulation;

    fn from_str(text: &str) -> Result<Self, UnknownFormulation> {
        let known = Self::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(text.trim()));
        known.ok_or_else(|| UnknownFormulation(text.to_owned()))
    }
}
