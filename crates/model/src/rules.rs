//! How much each constraint counts.

use serde::{Deserialize, Serialize};

use crate::{Constraint, Formulation};

/// `Soft(0)` switches a constraint off. Of the weighed ones, only seats and room suitability may be hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weight {
    Soft(u32),
    Hard,
}

/// A weight for each constraint. The default is [`Formulation::Ud2`].
///
/// ```
/// use kicktable_model::{Constraint, Formulation, Weight};
///
/// let mut rules = Formulation::Ud2.rules();
/// rules.set_weight(Constraint::Windows, Weight::Soft(3));
/// assert_eq!(rules.soft_weight(Constraint::Windows), 3);
/// assert_eq!(rules.formulation(), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rules {
    /// By constraint. Those that are always hard come last, and have no entry.
    weights: [Weight; Constraint::SOFT.len()],
    /// Whether two courses of one teacher conflict.
    pub teachers_clash: bool,
}

impl Rules {
    pub(crate) fn without_weights() -> Self {
        Self { weights: [Weight::Soft(0); Constraint::SOFT.len()], teachers_clash: true }
    }

    pub fn weight(&self, constraint: Constraint) -> Weight {
        self.weights.get(constraint as usize).copied().unwrap_or(Weight::Hard)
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

    /// Has no effect on the constraints that are always hard.
    pub fn set_weight(&mut self, constraint: Constraint, weight: Weight) {
        if let Some(entry) = self.weights.get_mut(constraint as usize) {
            *entry = weight;
        }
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
        let all = || Constraint::ALWAYS_HARD.into_iter().chain(Constraint::SOFT);
        all().filter(|&c| self.is_hard(c)).chain(all().filter(|&c| self.soft_weight(c) > 0))
    }

    /// The published formulation that these rules equal, if any.
    pub fn formulation(&self) -> Option<Formulation> {
        Formulation::ALL.into_iter().find(|formulation| formulation.rules() == *self)
    }
}

impl Default for Rules {
    fn default() -> Self {
        Formulation::Ud2.rules()
    }
}
