//! The runner that goes by a rule: it draws a move, and makes it if its delta is within the rule's limit.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::runner::{Elapsed, Parameters, Rule, Runner};
use super::sampler::{DEFAULT_IDLE, Outcome, Patience, Sampler, check_idle, write_idle};
use crate::formula::{Program, formula};
use crate::scanner::{Parsed, Scanner};
use crate::turn::Turn;
use crate::{Acceptance, Detail, Formula, InvalidStrategy, NO_LIMIT, Neighbourhood, SearchSpace, Situation};

/// Progress rises in about this many steps, so that powers of it are seldom worked out.
const PROGRESS_STEPS: u64 = 4096;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Accept {
    pub limit: Formula,
    /// It ends once so many moves in a row have brought no gain.
    pub idle: u64,
}

impl Default for Accept {
    fn default() -> Self {
        Self { limit: Formula::default(), idle: DEFAULT_IDLE }
    }
}

impl Parameters for Accept {
    fn keys(&self) -> &'static [&'static str] {
        &["limit", "idle"]
    }

    fn read(&mut self, key: &str, scanner: &mut Scanner) -> Parsed<()> {
        match key {
            "limit" => self.limit = formula(scanner)?,
            _ => self.idle = scanner.whole()?,
        }
        Ok(())
    }

    fn write(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, ", limit={}", self.limit)?;
        write_idle(f, self.idle)
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        check_idle(self.idle)
    }

    fn rule(&self) -> Option<Rule> {
        Some(Rule { limit: self.limit.clone(), idle: self.idle })
    }
}

pub(crate) struct AtWork<P: SearchSpace> {
    program: Program,
    walk: Walk<P>,
}

impl<P: SearchSpace> AtWork<P> {
    pub(super) fn new(parameters: &impl Parameters) -> Self {
        let Rule { limit, idle } = parameters.rule().expect("the runner has a rule");
        let walk = Walk { sampler: Sampler::new(), patience: Patience::new(idle), situation: None, draws: 0 };
        Self { program: Program::new(&limit), walk }
    }
}

impl<P: SearchSpace> Runner<P> for AtWork<P> {
    fn advance(&mut self, turn: &mut Turn<P>, moves: &Neighbourhood<P::Basic>, elapsed: Elapsed) -> bool {
        let mut own = turn.acceptances[turn.member].take();
        let rule: &mut dyn Acceptance = match &mut own {
            Some(own) => own.as_mut(),
            None => &mut self.program,
        };
        self.walk.advance(turn, moves, elapsed, rule);
        turn.acceptances[turn.member] = own;
        self.walk.patience.is_over()
    }
}

struct Walk<P: SearchSpace> {
    sampler: Sampler<P>,
    patience: Patience,
    situation: Option<Situation>,
    draws: u64,
}

impl<P: SearchSpace> Walk<P> {
    fn advance(
        &mut self,
        turn: &mut Turn<P>,
        moves: &Neighbourhood<P::Basic>,
        elapsed: Elapsed,
        rule: &mut dyn Acceptance,
    ) {
        let cost = turn.objective.value(turn.working);
        let situation = self.situation.get_or_insert_with(|| Situation::new(cost, rule.memory()));
        situation.arrive(cost);
        let mut next_rise = 0;
        while turn.fuel > 0 && !self.patience.is_over() {
            if self.draws >= next_rise {
                (situation.progress, next_rise) = progress(elapsed, self.draws);
            }
            turn.fuel -= 1;
            self.draws += 1;
            situation.idle = self.patience.idle;
            let picked = turn.pick();
            turn.selection().count(picked, 1);
            let limit = rule.limit(situation, &mut turn.random);
            let explain = |_| Detail::Accept { limit: if limit.is_nan() { 0.0 } else { limit } };
            let outcome = self.sampler.step(turn, (moves, picked), rounded_down(limit), explain);
            self.patience.note(outcome);
            if let Outcome::Made(_) = outcome {
                situation.arrive(turn.objective.value(turn.working));
            }
            if outcome != Outcome::Missed {
                situation.remember();
            }
            if outcome.ends_slice(turn) {
                break;
            }
        }
    }
}

/// With the number of draws at which it next rises.
fn progress(elapsed: Elapsed, draws: u64) -> (f64, u64) {
    match elapsed {
        Elapsed::Fraction(fraction) => (fraction.clamp(0.0, 1.0), u64::MAX),
        Elapsed::OfEvaluations(total) => {
            let stride = (total / PROGRESS_STEPS).max(1);
            let reached = draws - draws % stride;
            (reached as f64 / total as f64, reached.saturating_add(stride))
        }
    }
}

/// Deltas are whole numbers.
#[inline]
fn rounded_down(limit: f64) -> i64 {
    let towards_zero = (limit as i64).clamp(-NO_LIMIT, NO_LIMIT);
    towards_zero - i64::from(towards_zero as f64 > limit)
}
