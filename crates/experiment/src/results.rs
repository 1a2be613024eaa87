//! The finished runs of a study, by instance and strategy.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::rc::Rc;

use kicktable_model::Score;
use serde::{Deserialize, Serialize};

use crate::best_known::by_fingerprint;
use crate::labels::labels;
use crate::statistics::baselines;
use crate::{BestKnown, OWN_RULES, Point, Race, Seeds, Summary, Trace, Trial};

/// A version of Kicktable. Another may search differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Version([u16; 3]);

impl Version {
    pub fn current() -> Self {
        let numbers = [
            env!("CARGO_PKG_VERSION_MAJOR"),
            env!("CARGO_PKG_VERSION_MINOR"),
            env!("CARGO_PKG_VERSION_PATCH"),
        ];
        Self(numbers.map(|number| number.parse().expect("Cargo gives numbers")))
    }

    pub(crate) fn parse(text: &str) -> Option<Self> {
        let numbers: Option<Vec<_>> = text.split('.').map(|number| number.parse().ok()).collect();
        numbers?.try_into().ok().map(Self)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [major, minor, patch] = self.0;
        write!(f, "{major}.{minor}.{patch}")
    }
}

/// How a run ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub score: Score,
    pub evaluations: u64,
    pub seconds: f64,
    pub seconds_to_feasible: Option<f64>,
    /// The first two releases did not record theirs.
    pub version: Option<Version>,
}

impl Outcome {
    /// The last of its trace.
    pub fn point(&self) -> Point {
        Point { evaluations: self.evaluations, seconds: self.seconds, best: self.score }
    }
}

/// What runs must share if they are to be compared, as a result file words it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conditions {
    pub budget: String,
    pub rules: String,
    pub race: Option<Seeds>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Instance {
    pub name: String,
    pub fingerprint: String,
    pub rules: String,
}

impl Instance {
    pub fn best_known(&self) -> Option<BestKnown> {
        by_fingerprint(&self.fingerprint, self.rules.parse().ok()?)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Strategy {
    /// Its notation, or whatever a file calls it.
    pub name: String,
    /// Short enough for a figure, and unlike the others' labels.
    pub label: String,
    /// The place of the strategy that it is measured against, unless one is chosen for all.
    baseline: usize,
}

/// The runs of one strategy on one instance.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Cell {
    /// In order of seed.
    pub runs: Vec<(Trial, Outcome)>,
    /// By seed, for the runs that have one.
    pub traces: BTreeMap<u64, Rc<Trace>>,
}

/// A cell that is shared never changes, so what is drawn from it is redrawn only when it is replaced.
impl PartialEq for Cell {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Cell {
    pub fn summary(&self) -> Summary {
        Summary::of(&Vec::from_iter(self.runs.iter().map(|&(_, outcome)| outcome)))
    }

    pub fn best_run(&self) -> Option<Trial> {
        self.runs.iter().min_by_key(|(_, outcome)| outcome.score).map(|(trial, _)| *trial)
    }

    fn place(&self, seed: u64) -> Result<usize, usize> {
        self.runs.binary_search_by_key(&seed, |(trial, _)| trial.seed)
    }
}

/// A copy shares its cells, until they change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub instances: Vec<Instance>,
    pub strategies: Vec<Strategy>,
    pub conditions: Conditions,
    cells: Vec<Vec<Rc<Cell>>>,
    race: Option<Race>,
}

impl Results {
    pub fn new(instances: Vec<Instance>, strategies: Vec<String>, conditions: Conditions) -> Self {
        let (labels, baselines) = (labels(&strategies), baselines(&strategies));
        let strategy = |((name, label), baseline)| Strategy { name, label, baseline };
        Self {
            cells: vec![vec![Rc::default(); strategies.len()]; instances.len()],
            race: conditions.race.map(|seeds| Race::new(seeds, strategies.len())),
            strategies: strategies.into_iter().zip(labels).zip(baselines).map(strategy).collect(),
            instances,
            conditions,
        }
    }

    /// Takes runs in, in any order. Of a run that comes twice, the first counts.
    pub fn record(&mut self, runs: impl IntoIterator<Item = (Trial, Outcome, Option<Rc<Trace>>)>) {
        for (trial, outcome, trace) in runs {
            let cell = Rc::make_mut(&mut self.cells[trial.subject][trial.plan]);
            if let Err(place) = cell.place(trial.seed) {
                cell.runs.insert(place, (trial, outcome));
                cell.traces.extend(trace.map(|trace| (trial.seed, trace)));
            }
        }
        if let Some(mut race) = self.race.take() {
            race.advance(self);
            self.race = Some(race);
        }
    }

    pub fn race(&self) -> Option<&Race> {
        self.race.as_ref()
    }

    /// One for each strategy.
    pub fn cells(&self, instance: usize) -> &[Rc<Cell>] {
        &self.cells[instance]
    }

    pub fn has(&self, trial: Trial) -> bool {
        self.cells[trial.subject][trial.plan].place(trial.seed).is_ok()
    }

    /// By instance, strategy and seed.
    pub fn runs(&self) -> impl Iterator<Item = &(Trial, Outcome)> {
        self.cells.iter().flatten().flat_map(|cell| &cell.runs)
    }

    pub fn run_count(&self) -> usize {
        self.cells.iter().flatten().map(|cell| cell.runs.len()).sum()
    }

    pub fn has_traces(&self, instance: usize) -> bool {
        self.cells[instance].iter().any(|cell| !cell.traces.is_empty())
    }

    /// For each strategy, the place of the one that it is measured against.
    pub fn baselines(&self, chosen: Option<usize>) -> Vec<usize> {
        self.strategies.iter().map(|strategy| chosen.unwrap_or(strategy.baseline)).collect()
    }

    pub fn versions(&self) -> BTreeSet<Option<Version>> {
        self.runs().map(|(_, outcome)| outcome.version).collect()
    }

    /// What to tell the user if the runs may not be comparable.
    pub fn mixed_versions(&self) -> Option<String> {
        let name =
            |version: Option<Version>| version.map_or("an early one".into(), |known| known.to_string());
        let names = Vec::from_iter(self.versions().into_iter().map(name));
        (names.len() > 1).then(|| {
            format!(
                "the runs are of several versions of Kicktable, which may search differently: {}",
                names.join(", ")
            )
        })
    }

    /// As in "Runs: 16, of 2 s each, under UD2".
    pub fn heading(&self) -> String {
        let Conditions { budget, rules, race } = &self.conditions;
        let is_mixed =
            rules != OWN_RULES && self.instances.iter().any(|instance| instance.rules == OWN_RULES);
        let others = if is_mixed { format!(", and real terms under {OWN_RULES}") } else { String::new() };
        let race = race.map_or_else(String::new, |seeds| format!(", racing over {seeds}"));
        format!("Runs: {}, of {budget} each, under {rules}{others}{race}", self.run_count())
    }
}
