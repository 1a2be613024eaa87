//! Runners and kickers. Each keeps its progress in fields, so that it can pause anywhere.

mod annealing;
mod best_kick;
mod hill_climbing;
mod random_kick;
mod sampler;
mod tabu_list;
mod tabu_search;
mod zones;

use annealing::Annealing;
pub use annealing::Heat;
use best_kick::BestKick;
use hill_climbing::HillClimbing;
use random_kick::RandomKick;
use tabu_search::TabuSearch;

use crate::turn::Turn;
use crate::{Method, Neighbourhood, Problem};

/// How far a turn is through its share of the budget.
#[derive(Clone, Copy)]
pub(crate) enum Elapsed {
    /// The share is this many evaluations.
    OfEvaluations(u64),
    /// This fraction of a share of time has gone.
    Fraction(f64),
}

pub(crate) enum Runner<P: Problem> {
    HillClimbing(HillClimbing<P>),
    TabuSearch(TabuSearch<P>),
    Annealing(Annealing<P>),
    BestKick(BestKick<P>),
    RandomKick(RandomKick<P>),
}

impl<P: Problem> Runner<P> {
    pub(crate) fn new(method: &Method) -> Self {
        match *method {
            Method::HillClimbing { idle } => Self::HillClimbing(HillClimbing::new(idle)),
            Method::TabuSearch { tenure, idle } => Self::TabuSearch(TabuSearch::new(tenure, idle)),
            Method::Annealing { ref temperatures, steps } => {
                Self::Annealing(Annealing::new(temperatures, steps))
            }
            Method::BestKick => Self::BestKick(BestKick::new()),
            Method::RandomKick => Self::RandomKick(RandomKick::new()),
        }
    }

    /// Works until the fuel runs out or the turn must yield. Returns `true` when its run is over.
    pub(crate) fn advance(
        &mut self,
        turn: &mut Turn<P>,
        moves: &Neighbourhood<P::Basic>,
        elapsed: Elapsed,
    ) -> bool {
        match self {
            Self::HillClimbing(runner) => runner.advance(turn, moves),
            Self::TabuSearch(runner) => runner.advance(turn, moves),
            Self::Annealing(runner) => runner.advance(turn, moves, elapsed),
            Self::BestKick(kicker) => kicker.advance(turn, moves),
            Self::RandomKick(kicker) => kicker.advance(turn, moves),
        }
    }

    /// Takes back any tentative moves, and zones that made things worse.
    pub(crate) fn abandon(&mut self, turn: &mut Turn<P>) {
        match self {
            Self::TabuSearch(runner) => runner.abandon(&mut turn.problem),
            Self::Annealing(runner) => runner.abandon(turn),
            Self::BestKick(kicker) => kicker.abandon(&mut turn.problem),
            Self::RandomKick(kicker) => kicker.abandon(&mut turn.problem),
            Self::HillClimbing(_) => {}
        }
    }

    pub(crate) fn has_zones(&self) -> bool {
        matches!(self, Self::Annealing(runner) if runner.has_zones())
    }

    pub(crate) fn heat(&self) -> Option<Heat> {
        match self {
            Self::Annealing(runner) => Some(runner.heat()),
            _ => None,
        }
    }
}
