//! Random numbers that are the same on every platform.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// A seeded generator. It never draws a `usize`, whose width differs between wasm and native.
#[derive(Clone, Debug)]
pub struct Random {
    generator: Xoshiro256PlusPlus,
    draws: u64,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self { generator: Xoshiro256PlusPlus::seed_from_u64(seed), draws: 0 }
    }

    #[inline]
    pub fn bits(&mut self) -> u64 {
        self.draws += 1;
        self.generator.next_u64()
    }

    /// How many numbers have been drawn: a clock that neither pauses nor watching can change.
    #[inline]
    pub fn draws(&self) -> u64 {
        self.draws
    }

    /// A number in `0..bound`, or 0 if the bound is 0. The bias, `bound / 2^32`, is harmless here.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        (((self.bits() >> 32) * bound as u64) >> 32) as usize
    }

    /// A number between 0 and 1, and never either.
    #[inline]
    pub fn fraction(&mut self) -> f64 {
        ((self.bits() >> 12) as i64 as f64 + 0.5) / (1_u64 << 52) as f64
    }

    #[inline]
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).copied()
    }

    /// One of the items, each as likely as the others.
    pub fn pick_from<T>(&mut self, items: impl Iterator<Item = T>) -> Option<T> {
        items.enumerate().filter(|&(seen, _)| self.below(seen + 1) == 0).last().map(|(_, item)| item)
    }
}
