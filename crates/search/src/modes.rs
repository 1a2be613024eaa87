//! Settings that change how a runner judges its moves, or where it draws them.

use serde::{Deserialize, Serialize};

/// The notation writes a mode in the runner's union, as in `SA(16K+L)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Moves are judged by weights that the problem [learns](crate::SearchSpace::reweigh).
    Reweigh,
    /// Moves are judged by a [part of the score](crate::SearchSpace::partial_score).
    Defer,
    /// Moves are drawn from [one zone at a time](crate::SearchSpace::choose_zone).
    Zones,
}

impl Mode {
    pub fn symbol(self) -> &'static str {
        ["L", "N", "Z"][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["Reweigh", "Defer", "Zones"][self as usize]
    }
}

/// A runner's modes. Each that is on has a weight, by which it takes its share of the draws beside the
/// moves. That sets the pace of [`Mode::Reweigh`]; the draws of the others miss.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Modes([u32; 3]);

impl Modes {
    /// A weight of 0 turns the mode off.
    pub const fn with(mut self, mode: Mode, weight: u32) -> Self {
        self.0[mode as usize] = weight;
        self
    }

    pub fn has(self, mode: Mode) -> bool {
        self.weight(mode) > 0
    }

    #[inline]
    pub fn weight(self, mode: Mode) -> u32 {
        self.0[mode as usize]
    }

    #[inline]
    pub(crate) fn total(self) -> u32 {
        self.0.iter().sum()
    }

    /// Those that are on, with their weights.
    pub fn iter(self) -> impl Iterator<Item = (Mode, u32)> {
        [Mode::Reweigh, Mode::Defer, Mode::Zones].into_iter().zip(self.0).filter(|&(_, weight)| weight > 0)
    }
}
