//! Late acceptance (Burke and Bykov): a move may bring the cost back to what it was some moves ago.

use std::fmt;

use serde::{Deserialize, Serialize};

pub(crate) use super::accept::AtWork;
use super::runner::{Parameters, Rule};
use super::sampler::{DEFAULT_IDLE, check_idle, write_idle};
use crate::formula::LONGEST_MEMORY;
use crate::invalid::{InvalidStrategy, ensure};
use crate::scanner::{Parsed, Scanner};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LateAcceptance {
    /// How many moves it looks back. With 1 it is hill climbing. With hundreds, a run on whole costs can
    /// stall high up, where it keeps climbing back to its own past.
    pub history: u32,
    /// It ends once so many moves in a row have brought no gain.
    pub idle: u64,
}

impl Default for LateAcceptance {
    fn default() -> Self {
        Self { history: 50, idle: DEFAULT_IDLE }
    }
}

impl Parameters for LateAcceptance {
    fn keys(&self) -> &'static [&'static str] {
        &["history", "idle"]
    }

    fn read(&mut self, key: &str, scanner: &mut Scanner) -> Parsed<()> {
        match key {
            "history" => self.history = scanner.whole()?,
            _ => self.idle = scanner.whole()?,
        }
        Ok(())
    }

    fn write(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, ", history={}", self.history)?;
        write_idle(f, self.idle)
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        ensure((1..=LONGEST_MEMORY).contains(&self.history), || {
            format!("history must be 1 to {LONGEST_MEMORY}")
        })?;
        check_idle(self.idle)
    }

    fn rule(&self) -> Option<Rule> {
        let limit = format!("max(0, past({}) - cost)", self.history).parse().ok()?;
        Some(Rule { limit, idle: self.idle })
    }
}
