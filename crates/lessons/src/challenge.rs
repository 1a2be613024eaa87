//! A class's own rings, each on the same timetable and under the same budget.
//!
//! A score is never taken on trust: a ring is run again wherever it is shown.

use kicktable_engine::Kind;
use kicktable_search::{Budget, Mode, NotationError, Random, Score, Search, Strategy};
use kicktable_tuned::State;

use crate::workbench::{FACULTY, random_state, total, work};
use crate::{Curve, Line};

const SEED: u64 = 1;
const TRIES_A_TICK: u64 = 30_000;
/// A try of a longer chain could hold the page up.
const LONGEST_MOVE: usize = 2;
const LONGEST_KICK: usize = 10;
const CURVES_SHOWN: usize = 5;

#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    pub ring: String,
    /// Once it has used up its budget.
    pub score: Option<Score>,
    /// That of its curve, if that is shown.
    pub colour: Option<usize>,
}

/// Why a ring is not entered, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RingError {
    #[error("There is a mistake: {}.", .0.message)]
    Notation(#[from] NotationError),
    #[error(
        "Here a runner's move has at most {LONGEST_MOVE} links, a kick at most {LONGEST_KICK}, and there is no L."
    )]
    TooSlow,
    #[error("The table holds {} rings.", Challenge::MOST_RINGS)]
    TableIsFull,
}

struct Entry {
    search: Search<State>,
    points: Vec<(f64, i64)>,
}

#[derive(Default)]
pub struct Challenge(Vec<Entry>);

impl Challenge {
    pub const BUDGET: u64 = 3_000_000;
    pub const MOST_RINGS: usize = 40;

    /// A ring that is there already is not added again.
    pub fn enter(&mut self, notation: &str) -> Result<(), RingError> {
        let ring: Strategy<Kind> = notation.parse()?;
        let is_long = ring.members.iter().any(|one| {
            one.neighbourhood.steps.len() > if one.method.is_kicker() { LONGEST_KICK } else { LONGEST_MOVE }
        });
        if is_long || ring.members.iter().any(|one| one.modes.has(Mode::Reweigh)) {
            return Err(RingError::TooSlow);
        }
        if self.0.iter().any(|entry| *entry.search.strategy() == ring) {
            return Ok(());
        }
        if self.0.len() == Self::MOST_RINGS {
            return Err(RingError::TableIsFull);
        }
        let search = Search::new(
            random_state(&FACULTY, SEED),
            ring,
            Random::new(SEED),
            Budget::Evaluations(Self::BUDGET),
        );
        let search = search.expect("what parses is valid");
        self.0.push(Entry { points: vec![(0.0, total(search.best()))], search });
        Ok(())
    }

    pub fn is_running(&self) -> bool {
        self.0.iter().any(|entry| !entry.search.is_finished())
    }

    pub fn tick(&mut self) {
        if let Some(Entry { search, points }) = self.0.iter_mut().find(|entry| !entry.search.is_finished()) {
            work(search, TRIES_A_TICK);
            points.push((search.evaluations() as f64, total(search.best())));
        }
    }

    /// In the order in which they came.
    pub fn rings(&self) -> Vec<String> {
        self.0.iter().map(|entry| entry.search.strategy().to_string()).collect()
    }

    fn colour(&self, position: usize) -> Option<usize> {
        (position + CURVES_SHOWN >= self.0.len()).then_some(position % CURVES_SHOWN)
    }

    /// The best first.
    pub fn standings(&self) -> Vec<Standing> {
        let standing = |(position, Entry { search, .. }): (usize, &Entry)| Standing {
            ring: search.strategy().to_string(),
            score: search.is_finished().then(|| search.best()),
            colour: self.colour(position),
        };
        let mut standings = Vec::from_iter(self.0.iter().enumerate().map(standing));
        standings.sort_by_key(|standing| (standing.score.is_none(), standing.score));
        standings
    }

    /// Of the latest few.
    pub fn curve(&self) -> Curve {
        let line = |(position, entry): (usize, &Entry)| {
            Some(Line { name: String::new(), colour: self.colour(position)?, points: entry.points.clone() })
        };
        Curve {
            lines: self.0.iter().enumerate().filter_map(line).collect(),
            level: None,
            x_label: "Tries",
            x_end: Self::BUDGET as f64,
        }
    }
}
