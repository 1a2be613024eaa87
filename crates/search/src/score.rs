//! How good a state is, and how a runner weighs that.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub, SubAssign};

use serde::{Deserialize, Serialize};

/// Hard violations and soft cost, or a change in them. Fewer violations always compare as better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Score {
    pub violations: i64,
    pub cost: i64,
}

impl Add for Score {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { violations: self.violations + other.violations, cost: self.cost + other.cost }
    }
}

impl Sub for Score {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { violations: self.violations - other.violations, cost: self.cost - other.cost }
    }
}

impl AddAssign for Score {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Score {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl Sum for Score {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        scores.fold(Self::default(), Add::add)
    }
}

/// Folds a [`Score`] into the one number that a runner minimises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Objective {
    /// The soft cost, plus this much for each hard violation.
    Weighted(i64),
    /// Hard violations alone. A runner with this objective stops when none is left.
    Feasibility,
}

impl Objective {
    /// The paper's: a hard violation weighs 1000.
    pub const PAPER: Self = Self::Weighted(1000);

    #[inline]
    pub fn value(self, score: Score) -> i64 {
        match self {
            Self::Weighted(hard) => score.violations * hard + score.cost,
            Self::Feasibility => score.violations,
        }
    }
}
