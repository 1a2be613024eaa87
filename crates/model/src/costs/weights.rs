//! How much each constraint counts.

use serde::{Deserialize, Serialize};

use super::{Constraint, Formulation};
use crate::{Invalid, limits};

/// `Soft(0)` switches a constraint off. Only seats and room suitability may be hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weight {
    Soft(u32),
    Hard,
}

/// A weight for each constraint. The default is [`Formulation::Ud2`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weights {
    weights: [Weight; Constraint::ALL.len()],
    /// Whether two courses of one teacher conflict.
    pub teachers_clash: bool,
}

impl Weights {
    pub(crate) fn without_weights() -> Self {
        Self { weights: [Weight::Soft(0); Constraint::ALL.len()], teachers_clash: true }
    }

    pub fn weight(&self, constraint: Constraint) -> Weight {
        self.weights[constraint as usize]
    }

    /// The cost of one unit: 0 if the constraint is off or hard.
    pub fn soft_weight(&self, constraint: Constraint) -> i64 {
        match self.weight(constraint) {
            Weight::Soft(weight) => weight.into(),
            Weight::Hard => 0,
        }
    }

    pub fn is_hard(&self, constraint: Constraint) -> bool {
        self.weight(constraint) == Weight::Hard
    }

    pub fn set_weight(&mut self, constraint: Constraint, weight: Weight) {
        self.weights[constraint as usize] = weight;
    }

    pub fn with(mut self, constraint: Constraint, weight: Weight) -> Self {
        self.set_weight(constraint, weight);
        self
    }

    pub fn validate(&self) -> Result<(), Invalid> {
        Constraint::ALL.into_iter().try_for_each(|constraint| match self.weight(constraint) {
            Weight::Soft(weight) => Invalid::unless(weight <= limits::WEIGHT, || {
                format!("the weight of {} is {weight}; the limit is {}", constraint.key(), limits::WEIGHT)
            }),
            Weight::Hard => Invalid::unless(
                matches!(constraint, Constraint::RoomCapacity | Constraint::RoomSuitability),
                || format!("{} cannot be a hard constraint", constraint.key()),
            ),
        })
    }

    /// The same hard constraints, and no soft cost. They are much quicker to score.
    pub fn hard_only(mut self) -> Self {
        self.weights
            .iter_mut()
            .filter(|weight| **weight != Weight::Hard)
            .for_each(|weight| *weight = Weight::Soft(0));
        self
    }

    /// The constraints that count, hard ones first.
    pub fn active(&self) -> impl Iterator<Item = Constraint> {
        let all = || Constraint::ALL.into_iter();
        all().filter(|&c| self.is_hard(c)).chain(all().filter(|&c| self.soft_weight(c) > 0))
    }

    /// The published formulation that these rules equal, if any.
    pub fn formulation(&self) -> Option<Formulation> {
        Formulation::ALL.into_iter().find(|formulation| formulation.weights() == *self)
    }
}

impl Default for Weights {
    fn default() -> Self {
        Formulation::Ud2.weights()
    }
}
