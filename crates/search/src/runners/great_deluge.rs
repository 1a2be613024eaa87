//! The great deluge (Dueck): a move may raise the cost as far as a level, which falls.

use std::fmt;

use serde::{Deserialize, Serialize};

pub(crate) use super::accept::AtWork;
use super::runner::{Parameters, Rule};
use super::sampler::{DEFAULT_IDLE, check_idle, write_idle};
use crate::invalid::{InvalidStrategy, ensure};
use crate::scanner::{Parsed, Scanner};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GreatDeluge {
    /// The level falls from the starting cost to this, over the member's share of the budget. It falls
    /// geometrically: a random start costs thousands of times what a good timetable does.
    pub end: f64,
    /// It ends once so many moves in a row have brought no gain.
    pub idle: u64,
}

impl Default for GreatDeluge {
    fn default() -> Self {
        Self { end: 10.0, idle: DEFAULT_IDLE }
    }
}

impl Parameters for GreatDeluge {
    fn keys(&self) -> &'static [&'static str] {
        &["end", "idle"]
    }

    fn read(&mut self, key: &str, scanner: &mut Scanner) -> Parsed<()> {
        match key {
            "end" => self.end = scanner.number()?,
            _ => self.idle = scanner.whole()?,
        }
        Ok(())
    }

    fn write(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.end != Self::default().end || f.alternate() {
            write!(f, ", end={}", self.end)?;
        }
        write_idle(f, self.idle)
    }

    fn validate(&self) -> Result<(), InvalidStrategy> {
        ensure((1e-6..=1e12).contains(&self.end), || "end must be between 0.000001 and 1e12".into())?;
        check_idle(self.idle)
    }

    fn rule(&self) -> Option<Rule> {
        // A level that began below its end would rise.
        let limit = format!("max(0, start * min(1, {} / start)^progress - cost)", self.end).parse().ok()?;
        Some(Rule { limit, idle: self.idle })
    }
}
