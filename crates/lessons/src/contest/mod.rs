//! A class's own rings, each on the same instance, budget and seeds.
//!
//! Its runs are ordinary jobs, so Solve gives the same with one worker. No score is taken from a link.

mod entering;
mod standings;

use std::collections::BTreeMap;

use entering::{Entrant, entries_of_links};
pub use entering::{LeftOut, RingError, has_links};
use kicktable_link::{ContestLink, ContestRules, Entry, LessonLink, LinkedInstance, Permalink};
use kicktable_model::{Problem, Score, Timetable};
use kicktable_solver::{Budget, Job, Plan};
use serde::{Deserialize, Serialize};
pub use standings::{Mean, Remark, Standing};

use crate::workbench::total;

/// A curve has a point at so many even shares of the budget.
const POINTS: u64 = 60;

/// One ring on one seed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Trial {
    pub ring: String,
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    score: Score,
    /// The best cost at each point, with clashes counted in.
    curve: Vec<i64>,
}

pub struct Contest {
    rules: ContestRules,
    problem: Problem,
    baseline: Entrant,
    entrants: Vec<Entrant>,
    outcomes: BTreeMap<Trial, Outcome>,
}

impl Contest {
    /// Its name in links.
    pub const KEY: &str = "ring";
    /// The ring to beat, which runs whatever parts are allowed.
    pub const BASELINE: &str = "HC(T+R, idle=20000)";
    pub const MOST_RINGS: usize = 100;

    pub fn new(rules: ContestRules) -> Self {
        Self {
            problem: rules.example.problem(),
            rules,
            baseline: Entrant::baseline(),
            entrants: Vec::new(),
            outcomes: BTreeMap::new(),
        }
    }

    pub fn rules(&self) -> &ContestRules {
        &self.rules
    }

    /// In the order in which they came.
    pub fn entries(&self) -> Vec<Entry> {
        self.entrants.iter().map(|entrant| entrant.entry.clone()).collect()
    }

    /// Says whether it is new. A ring that is there already gets another row only under another name.
    pub fn enter(&mut self, entry: &Entry) -> Result<bool, RingError> {
        let new = Entrant::new(entry, &self.rules)?;
        match new.forbidden {
            Some(part) => Err(RingError::Forbidden(part)),
            None => self.add(new),
        }
    }

    fn add(&mut self, new: Entrant) -> Result<bool, RingError> {
        let is_unnamed = new.entry.name.is_empty();
        let is_same = |old: &Entrant| old.strategy == new.strategy && (is_unnamed || old.entry == new.entry);
        if self.rows().any(is_same) {
            return Ok(false);
        }
        let unnamed = Entry { name: String::new(), ..new.entry.clone() };
        match self.entrants.iter().position(|old| old.entry == unnamed) {
            Some(place) => self.entrants[place] = new,
            None if self.entrants.len() == Self::MOST_RINGS => return Err(RingError::TableIsFull),
            None => self.entrants.push(new),
        }
        Ok(true)
    }

    /// One with a part that is not allowed keeps a row, so that the marks tell it from none at all.
    pub fn enter_all(&mut self, entries: &[Entry]) -> Vec<LeftOut> {
        let mut hand_in = |entry: &Entry| {
            let new = Entrant::new(entry, &self.rules)?;
            let forbidden = new.forbidden;
            let is_new = self.add(new)?;
            forbidden.filter(|_| is_new).map_or(Ok(()), |part| Err(RingError::Forbidden(part)))
        };
        entries.iter().filter_map(|entry| Some(LeftOut::entry(entry, hand_in(entry).err()?))).collect()
    }

    /// Their rings run under this contest's rules, whatever their own were.
    pub fn enter_links(&mut self, text: &str) -> Vec<LeftOut> {
        let mut left_out = Vec::new();
        for (place, entries) in entries_of_links(text).enumerate() {
            match entries {
                Ok(entries) => left_out.extend(self.enter_all(&entries)),
                Err(cause) => left_out.push(LeftOut::link(place, cause)),
            }
        }
        left_out
    }

    pub fn remove(&mut self, entry: &Entry) {
        self.entrants.retain(|entrant| entrant.entry != *entry);
    }

    /// The outcomes stay, so a ring that comes back needs no new run.
    pub fn clear(&mut self) {
        self.entrants.clear();
    }

    /// With its rules, and these rings.
    pub fn link(&self, entries: Vec<Entry>) -> LessonLink {
        let contest = ContestLink { rules: Some(self.rules.clone()), entries };
        LessonLink { contest, ..LessonLink::to(Self::KEY, 0) }
    }

    fn rows(&self) -> impl Iterator<Item = &Entrant> {
        [&self.baseline].into_iter().chain(&self.entrants)
    }

    fn trials_of(&self, entrant: &Entrant) -> impl Iterator<Item = Trial> {
        self.rules
            .seeds()
            .filter(|_| entrant.forbidden.is_none())
            .map(|seed| Trial { ring: entrant.entry.ring.clone(), seed })
    }

    /// The runs that are still to be made, each once.
    pub fn waiting(&self) -> Vec<Trial> {
        let mut waiting = Vec::new();
        for trial in self.rows().flat_map(|entrant| self.trials_of(entrant)) {
            if !self.outcomes.contains_key(&trial) && !waiting.contains(&trial) {
                waiting.push(trial);
            }
        }
        waiting
    }

    /// The trial as a run in Solve, unless its ring has been removed.
    pub fn run(&self, trial: &Trial) -> Option<Permalink> {
        let entrant = self.rows().find(|entrant| entrant.entry.ring == trial.ring)?;
        Some(Permalink {
            instance: LinkedInstance::Example(self.rules.example),
            rules: self.problem.weights,
            plan: Plan::Custom(entrant.strategy.clone()),
            seed: trial.seed,
            budget: Budget::Evaluations(self.rules.evaluations),
            workers: 1,
        })
    }

    pub fn job(&self, trial: &Trial) -> Option<Job> {
        self.run(trial).map(|run| Job::new(self.problem.clone(), run.plan, run.budget, run.seed))
    }

    /// The plain scorer gives the score. `trace` is the best score after so many evaluations.
    pub fn record(&mut self, trial: Trial, best: &Timetable, trace: &[(u64, Score)]) {
        let score = self.problem.totals(best).score;
        let best_at = |point| {
            let passed = trace.partition_point(|&(evaluations, _)| evaluations <= self.evaluations_at(point));
            trace.get(passed.saturating_sub(1)).map_or(score, |&(_, best)| best)
        };
        let curve = (1..POINTS).map(best_at).chain([score]).map(total).collect();
        self.outcomes.insert(trial, Outcome { score, curve });
    }

    fn evaluations_at(&self, point: u64) -> u64 {
        self.rules.evaluations * point / POINTS
    }

    /// Those of the rings in the table, to be kept for the build that made them.
    pub fn outcomes(&self) -> Vec<(Trial, Outcome)> {
        let trials = self.rows().flat_map(|entrant| self.trials_of(entrant));
        trials.filter_map(|trial| Some((trial.clone(), self.outcomes.get(&trial)?.clone()))).collect()
    }

    pub fn restore(&mut self, outcomes: Vec<(Trial, Outcome)>) {
        self.outcomes.extend(outcomes);
    }
}
