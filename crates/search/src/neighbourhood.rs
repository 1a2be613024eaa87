//! Basic neighbourhoods, and their unions and compositions.

use std::fmt::Debug;

use serde::{Deserialize, Serialize};

use crate::invalid::{InvalidStrategy, ensure};
use crate::{Mode, Modes};

pub(crate) const MAX_STEPS: usize = 1000;
const MAX_WEIGHT: u32 = 1000;

/// The basic neighbourhoods of a problem, usually an enum.
pub trait Basic: Copy + Eq + Debug + 'static {
    /// Those that the notation offers.
    const ALL: &'static [Self];
    /// The union that a kicker uses when it names none.
    const KICKS: &'static [Self];
    /// The modes that the problem heeds, each with what it does there, in a line.
    const MODES: &'static [(Mode, &'static str)] = &[];

    /// The features of a move by which a user may define synergy, each with what it means for two
    /// moves to have it equal. There are 32 at most.
    const FEATURES: &'static [(&'static str, &'static str)] = &[];

    /// The short name in the notation, such as `T`.
    fn symbol(self) -> &'static str;
    /// The long name, such as `Time`, which the notation also accepts.
    fn name(self) -> &'static str;
}

/// Basic neighbourhoods with weights. A random move picks a neighbourhood by weight, then a move.
pub type Union<B> = Vec<(B, u32)>;

/// Which moves may follow one another in a composition. The problem gives each level its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Synergy {
    /// The second move changes another aspect of what the first one moved.
    Paired,
    Strict,
    Relaxed,
    /// Any move may follow any other.
    None,
    /// The two moves are equal in all of these.
    Equal(Features),
}

/// A set of positions in [`Basic::FEATURES`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Features(u32);

impl Features {
    pub fn with(self, position: usize, is_on: bool) -> Self {
        Self(self.0 & !(1 << position) | u32::from(is_on) << position)
    }

    #[inline]
    pub fn has(self, position: usize) -> bool {
        self.0 >> position & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

/// A composition of unions. One step is a plain union; equal steps are a total composition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Neighbourhood<B> {
    pub steps: Vec<Union<B>>,
    pub synergy: Synergy,
    /// A kick that grows begins with this many of its steps, which are all equal.
    pub shortest: Option<usize>,
}

impl<B: Basic> Neighbourhood<B> {
    /// The total composition of step `length` of the kickers' default union.
    pub(crate) fn kick_steps(length: usize) -> Vec<Union<B>> {
        vec![B::KICKS.iter().map(|&basic| (basic, 1)).collect(); length]
    }

    pub(crate) fn validate(&self, modes: Modes) -> Result<(), InvalidStrategy> {
        ensure((1..=MAX_STEPS).contains(&self.steps.len()), || {
            format!("a composition must have 1 to {MAX_STEPS} steps")
        })?;
        if let Some(shortest) = self.shortest {
            ensure((1..self.steps.len()).contains(&shortest), || {
                "a kick must grow from the shorter to the longer".into()
            })?;
            ensure(self.steps.iter().all(|step| *step == self.steps[0]), || {
                "a kick can grow only if all its steps are equal".into()
            })?;
        }
        ensure(self.synergy != Synergy::Equal(Features::default()), || {
            "synergy needs at least one feature".into()
        })?;
        for union in &self.steps {
            ensure(!union.is_empty() || modes != Modes::default(), || {
                "each step needs at least one neighbourhood".into()
            })?;
            for (index, &(basic, weight)) in union.iter().enumerate() {
                check_weight(basic.symbol(), weight)?;
                ensure(union[..index].iter().all(|&(other, _)| other != basic), || {
                    format!("{0} is in one union twice; write 2{0} to draw it more often", basic.symbol())
                })?;
            }
        }
        Ok(())
    }
}

pub(crate) fn check_weight(symbol: &str, weight: u32) -> Result<(), InvalidStrategy> {
    ensure((1..=MAX_WEIGHT).contains(&weight), || format!("the weight of {symbol} must be 1 to {MAX_WEIGHT}"))
}
