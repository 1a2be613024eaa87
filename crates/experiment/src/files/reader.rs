//! Merges files, and refuses to mix runs that cannot be compared.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use kicktable_project::{Diagnostic, Loaded, Rejected};

use super::records::{BadLine, for_each_row};
use super::row::{Content, Row, budget_field};
use crate::{Conditions, Experiment, Instance, OWN_RULES, Outcome, Point, Results, Trace, Trial, paper};

/// Instances × strategies, whether or not they have runs.
const MOST_CELLS: usize = 500_000;
const MOST_STRATEGIES: usize = 5000;
const ALL_FILES: &str = "the files";
/// What traces do not say of their runs.
const UNKNOWN: &str = "unknown";

/// Numbers names in the order in which they come.
#[derive(Default)]
struct Names(BTreeMap<String, usize>);

impl Names {
    /// Pasting leaves spaces that only look like the plain one, and a name is one line.
    fn place(&mut self, name: &str) -> usize {
        let next = self.0.len();
        let plain = || name.replace(|letter: char| letter.is_whitespace() || letter.is_control(), " ");
        self.0.get(name).copied().unwrap_or_else(|| *self.0.entry(plain()).or_insert(next))
    }

    /// Those of these places, with their places, in order of name.
    fn among(&self, places: impl Iterator<Item = usize>) -> Vec<(&str, usize)> {
        let places = BTreeSet::from_iter(places);
        self.0
            .iter()
            .filter(|(_, place)| places.contains(place))
            .map(|(name, &place)| (&**name, place))
            .collect()
    }
}

#[derive(Default)]
pub struct Reader {
    conditions: Option<Conditions>,
    subjects: Names,
    plans: Names,
    instances: BTreeMap<usize, Instance>,
    runs: BTreeMap<Trial, Outcome>,
    traces: BTreeMap<Trial, Vec<Point>>,
    /// The file that gave the conditions.
    first_file: Option<String>,
    /// For each plan, the seed and the instance with which its earliest file begins, and its row in that file.
    first_seen: BTreeMap<usize, (Rc<(u64, String)>, usize)>,
    pub warnings: Vec<Diagnostic>,
}

impl Reader {
    /// One that takes only rows made under the conditions of these results, and on their instances where they
    /// bear the same names.
    pub fn expecting(results: &Results) -> Self {
        let mut reader = Self { conditions: Some(results.conditions.clone()), ..Self::default() };
        for instance in &results.instances {
            reader.instances.insert(reader.subjects.place(instance.name.trim()), instance.clone());
        }
        for strategy in &results.strategies {
            reader.plans.place(&strategy.name);
        }
        reader
    }

    /// Those of its runs that are a part of the experiment, whose results it was [expecting](Self::expecting).
    pub fn runs_of(&self, experiment: &Experiment) -> impl Iterator<Item = (Trial, Outcome)> {
        let is_part = |(trial, _): &(Trial, Outcome)| {
            let run = trial.seed.checked_sub(experiment.first_seed);
            trial.subject < experiment.subjects.len()
                && trial.plan < experiment.plans.len()
                && run.is_some_and(|run| run < experiment.runs as u64)
        };
        self.runs.iter().map(|(&trial, &outcome)| (trial, outcome)).filter(is_part)
    }

    /// Adds a file's rows. Returns how many of its bytes are sound: all but a last line that a crash has
    /// cut short.
    pub fn read(&mut self, name: &str, text: &str) -> Result<usize, Rejected> {
        let at = |line, message| Diagnostic { place: format!("{name}, line {line}"), message };
        let (mut repeats, mut points) = (0, Vec::new());
        let (mut beginning, is_first) = (None, self.conditions.is_none());
        let torn = for_each_row(text, |Row { instance, strategy, seed, content }| {
            let trial =
                Trial { subject: self.subjects.place(instance), plan: self.plans.place(strategy), seed };
            match content {
                Content::Run { outcome, conditions, fingerprint } => {
                    self.check(trial.subject, instance, conditions, fingerprint)?;
                    let here = (
                        beginning.get_or_insert_with(|| Rc::new((seed, instance.to_owned()))).clone(),
                        self.runs.len(),
                    );
                    let seen = self.first_seen.entry(trial.plan).or_insert(here.clone());
                    *seen = here.min(seen.clone());
                    match self.runs.entry(trial) {
                        Entry::Occupied(_) => repeats += 1,
                        Entry::Vacant(entry) => drop(entry.insert(outcome)),
                    }
                }
                Content::Point(point) => points.push((trial, point)),
            }
            Ok(())
        });
        let torn = torn.map_err(|(line, cause)| at(line, cause.to_string()))?;
        self.add_traces(points);
        if is_first {
            self.first_file = Some(name.to_owned());
        }
        self.warnings
            .extend(torn.map(|(line, _)| at(line, "the line was cut short, and is left out".into())));
        if repeats > 0 {
            self.warn(name, format!("rows left out because they repeat a run: {repeats}"));
        }
        Ok(torn.map_or(text.len(), |(_, start)| start))
    }

    /// As with rows, the first file that has a run counts. Its points may have been sorted in any way.
    fn add_traces(&mut self, mut points: Vec<(Trial, Point)>) {
        points.sort_by_key(|(trial, point)| (*trial, point.evaluations));
        for run in points.chunk_by(|a, b| a.0 == b.0) {
            self.traces.entry(run[0].0).or_insert_with(|| run.iter().map(|&(_, point)| point).collect());
        }
    }

    fn warn(&mut self, place: &str, message: String) {
        self.warnings.push(Diagnostic { place: place.to_owned(), message });
    }

    fn check(
        &mut self,
        subject: usize,
        name: &str,
        own: Conditions,
        fingerprint: &str,
    ) -> Result<(), BadLine> {
        let common = self.conditions.get_or_insert_with(|| own.clone());
        // A real term's rules are in its fingerprint, so its runs go with those under any others.
        if common.rules == OWN_RULES {
            common.rules.clone_from(&own.rules);
        }
        let instance = self.instances.entry(subject).or_insert_with(|| Instance {
            name: name.to_owned(),
            fingerprint: fingerprint.to_owned(),
            rules: own.rules.clone(),
        });
        let difference = if (&own.budget, own.race) != (&common.budget, common.race) {
            format!("a budget of {}, not {}", budget_field(&own), budget_field(common))
        } else if own.rules != common.rules && own.rules != OWN_RULES {
            format!("the rules {}, not {}", own.rules, common.rules)
        } else if fingerprint != instance.fingerprint {
            format!("other data under the name {name}")
        } else {
            return Ok(());
        };
        let origin = self.first_file.as_ref().map_or_else(String::new, |file| format!(" as in {file}"));
        Err(BadLine::OtherExperiment(difference + &origin))
    }

    /// The instances go by name. The strategies go as in the file that begins the study, in whatever order the
    /// files came, or as in the paper if they are all its own.
    pub fn finish(mut self) -> Result<Loaded<Results>, Rejected> {
        let refusal = |message: String| Rejected::from(Diagnostic { place: ALL_FILES.into(), message });
        if self.runs.is_empty() {
            self.take_runs_from_traces();
        }
        let subjects = self.subjects.among(self.runs.keys().map(|trial| trial.subject));
        let mut plans = self.plans.among(self.runs.keys().map(|trial| trial.plan));
        let is_papers = plans.iter().all(|(name, _)| paper::position(name).is_some());
        plans.sort_by_key(|&(name, place)| {
            (paper::position(name).filter(|_| is_papers), self.first_seen.get(&place), place)
        });
        let Some(conditions) = self.conditions.take() else {
            return Err(refusal("they hold no runs".into()));
        };
        if plans.len() > MOST_STRATEGIES || subjects.len().saturating_mul(plans.len()) > MOST_CELLS {
            return Err(refusal(format!(
                "they hold {} instances × {} strategies, and the limits are {MOST_STRATEGIES} strategies and {MOST_CELLS} such pairs",
                subjects.len(),
                plans.len()
            )));
        }
        let instances = subjects.iter().map(|(_, place)| self.instances[place].clone()).collect();
        let strategies = plans.iter().map(|&(name, _)| name.to_owned()).collect();
        let mut results = Results::new(instances, strategies, conditions);
        let [subjects, plans] = [subjects, plans]
            .map(|names| BTreeMap::from_iter(names.into_iter().map(|(_, old)| old).zip(0..)));
        let (traces, mut traced) = (self.traces.len(), 0);
        results.record(self.runs.iter().map(|(trial, &outcome)| {
            let trace = self.traces.remove(trial).filter(|points| ends_in(points, &outcome));
            traced += usize::from(trace.is_some());
            let trial =
                Trial { subject: subjects[&trial.subject], plan: plans[&trial.plan], seed: trial.seed };
            (trial, outcome, trace.map(|points| Rc::new(Trace { points })))
        }));
        if traced < traces {
            self.warn(
                ALL_FILES,
                format!("traces left out because no row has their run and its result: {}", traces - traced),
            );
        }
        if traced > 0 && traced < self.runs.len() {
            let runs = self.runs.len();
            self.warn(
                ALL_FILES,
                format!("only {traced} of the {runs} runs have a trace, and the curves leave out the others"),
            );
        }
        holes(&results)
            .into_iter()
            .chain(results.mixed_versions())
            .for_each(|text| self.warn(ALL_FILES, text));
        Ok(Loaded { value: results, warnings: self.warnings })
    }

    /// A trace ends with its run's result, so traces can stand alone.
    fn take_runs_from_traces(&mut self) {
        for (&trial, points) in &self.traces {
            let Point { evaluations, seconds, best: score } = points[points.len() - 1];
            let seconds_to_feasible =
                points.iter().find(|point| point.best.violations == 0).map(|point| point.seconds);
            self.runs
                .insert(trial, Outcome { score, evaluations, seconds, seconds_to_feasible, version: None });
            self.conditions.get_or_insert_with(|| Conditions {
                budget: format!("an {UNKNOWN} budget"),
                rules: format!("{UNKNOWN} rules"),
                race: None,
            });
        }
        for (name, &place) in &self.subjects.0 {
            let (fingerprint, rules) = (UNKNOWN.into(), format!("{UNKNOWN} rules"));
            self.instances.insert(place, Instance { name: name.clone(), fingerprint, rules });
        }
        let caution =
            "they hold only traces, which do not say whether the runs had one budget and one set of rules";
        self.warn(ALL_FILES, caution.into());
    }
}

fn ends_in(points: &[Point], outcome: &Outcome) -> bool {
    points.last().is_some_and(|last| (last.evaluations, last.best) == (outcome.evaluations, outcome.score))
}

/// A race leaves runs out on purpose, and its conclusion says whether it is finished.
fn holes(results: &Results) -> Option<String> {
    let seeds = BTreeSet::from_iter(results.runs().map(|(trial, _)| trial.seed)).len() as u64;
    let whole = seeds * (results.instances.len() * results.strategies.len()) as u64;
    let runs = results.run_count() as u64;
    (runs < whole && results.race().is_none())
        .then(|| format!("they hold {runs} of the {whole} runs of a full grid, so some may be missing"))
}
