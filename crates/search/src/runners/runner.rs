//! What a runner or kicker supplies.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::scanner::{Parsed, Scanner};
use crate::turn::Turn;
use crate::{Formula, InvalidStrategy, Neighbourhood, SearchSpace, Synergy};

/// A method's parameters. The defaults are for a runner that has none.
pub(crate) trait Parameters {
    /// Their names in the notation.
    fn keys(&self) -> &'static [&'static str] {
        &[]
    }

    /// Reads the value of one of the keys.
    fn read(&mut self, _key: &str, _scanner: &mut Scanner) -> Parsed<()> {
        Ok(())
    }

    /// Writes `, key=value` for each that is worth showing.
    fn write(&self, _f: &mut fmt::Formatter) -> fmt::Result {
        Ok(())
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        Ok(())
    }

    /// Whether it tries every move, where others draw theirs.
    fn scans(&self) -> bool {
        false
    }

    /// Only a runner that goes by a formula has one.
    fn rule(&self) -> Option<Rule> {
        None
    }

    /// Only a kicker has one.
    fn kick(&self) -> Option<Kick> {
        None
    }
}

/// All that tells one runner with a formula from another.
pub(crate) struct Rule {
    pub(crate) limit: Formula,
    pub(crate) idle: u64,
}

/// A kicker's chain, unless another is asked for.
pub(crate) struct Kick {
    pub(crate) length: usize,
    pub(crate) synergy: Synergy,
}

/// A method at work. It keeps its progress in fields, so that it can pause anywhere.
pub(crate) trait Runner<P: SearchSpace> {
    /// Works until the fuel runs out or the turn must yield. Returns `true` when its run is over.
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, elapsed: Elapsed) -> bool;

    /// Takes back any tentative moves, and zones that made things worse.
    fn abandon(&mut self, _turn: &mut Turn<P>) {}

    fn has_zones(&self) -> bool {
        false
    }

    fn heat(&self) -> Option<Heat> {
        None
    }
}

/// How far a turn is through its share of the budget.
#[derive(Clone, Copy)]
pub(crate) enum Elapsed {
    /// The share is this many evaluations.
    OfEvaluations(u64),
    /// This fraction of a share of time has gone.
    Fraction(f64),
}

/// The state of an annealing run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heat {
    pub temperature: f64,
    /// The share of recent draws that were accepted.
    pub acceptance: f64,
}
