//! The layout of a saved study's JSON. It stands apart from the types in memory, which may change.

use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_bridge::{Curve, CurvePoint};
use kicktable_examples::Example;
use kicktable_experiment::{Outcome, Point, Sweep, Trial, Version};
use kicktable_model::{
    Convention, CourseId, LectureId, Placement, Problem, RoomId, Score, Slot, Term, Timetable,
};
use kicktable_project::rules_text;
use kicktable_solver::Budget;
use serde::{Deserialize, Serialize};

use crate::compare::setup::{Mode, Setup};
use crate::compare::study::{FinishedRun, best_at};
use crate::state::{Document, Source};
use crate::storage::Damage;

#[derive(Serialize, Deserialize)]
pub(super) struct Head {
    /// As the form has them, which may have changed since Start.
    pub(super) settings: Settings,
    pub(super) instances: Vec<Origin>,
    pub(super) chosen: Option<BTreeSet<String>>,
    pub(super) added: BTreeSet<String>,
    pub(super) started: Option<Started>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Started {
    pub(super) settings: Settings,
    pub(super) subjects: Vec<Origin>,
    pub(super) build: String,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Settings {
    strategies: Vec<String>,
    budget: Limit,
    first_seed: u64,
    runs: usize,
    #[serde(default)]
    racing: bool,
    rules: Option<String>,
    /// A fingerprint, and the rules.
    term_weights: Option<(String, String)>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Limit {
    Seconds(f64),
    Evaluations(u64),
}

impl From<&Setup> for Settings {
    fn from(setup: &Setup) -> Self {
        let budget = match setup.budget {
            Budget::Seconds(seconds) => Limit::Seconds(seconds),
            Budget::Evaluations(count) => Limit::Evaluations(count),
        };
        let strategies = setup.strategies.iter().map(Sweep::to_string).collect();
        let rules = setup.rules.as_ref().map(rules_text::write);
        let term_weights =
            setup.term_weights.clone().map(|(term, weights)| (term, rules_text::write(&weights)));
        Self {
            strategies,
            budget,
            first_seed: setup.first_seed,
            runs: setup.runs,
            racing: setup.is_racing,
            rules,
            term_weights,
        }
    }
}

impl TryFrom<Settings> for Setup {
    type Error = Damage;

    fn try_from(settings: Settings) -> Result<Self, Damage> {
        let Settings { strategies, budget, first_seed, runs, racing, rules, term_weights } = settings;
        if strategies.is_empty() || !(1..=Setup::MOST_RUNS).contains(&runs) {
            return Err(Damage::Counts);
        }
        let plan = |text: &String| text.parse().map_err(|_| Damage::Unreadable("strategy", text.clone()));
        let budget = match budget {
            Limit::Seconds(seconds) => Budget::Seconds(seconds),
            Limit::Evaluations(count) => Budget::Evaluations(count),
        };
        let read = |text: String| rules_text::read(&text).ok_or(Damage::Unreadable("rules", text));
        Ok(Self {
            is_racing: racing,
            strategies: strategies.iter().map(plan).collect::<Result<_, _>>()?,
            budget,
            first_seed,
            runs,
            rules: rules.map(read).transpose()?,
            term_weights: term_weights
                .map(|(term, text)| read(text).map(|weights| (term, weights)))
                .transpose()?,
        })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Origin {
    Example(String),
    File(String),
    Edited,
}

impl From<&Source> for Origin {
    fn from(source: &Source) -> Self {
        match source {
            Source::Example(example) => Self::Example(example.key().into()),
            Source::File(name) => Self::File(name.clone()),
            Source::Edited => Self::Edited,
        }
    }
}

impl From<Origin> for Source {
    fn from(origin: Origin) -> Self {
        match origin {
            Origin::Example(key) => Example::from_key(&key).map_or(Self::Edited, Self::Example),
            Origin::File(name) => Self::File(name),
            Origin::Edited => Self::Edited,
        }
    }
}

/// A lecture, its room, day and period, by their places in the subject. As in the competition's formats, a
/// term that these hold has the course for the lecture.
type Booked = (u32, Option<u32>, u8, u8);

#[derive(Serialize, Deserialize)]
pub(super) struct Run {
    /// Places in the lists of [`Started`].
    subject: usize,
    strategy: usize,
    seed: u64,
    violations: i64,
    cost: i64,
    evaluations: u64,
    seconds: f64,
    seconds_to_feasible: Option<f64>,
    version: Option<Version>,
    has_idle_member: bool,
    timetable: Option<Vec<Booked>>,
    /// Evaluations, seconds, and the best violations and cost by then: a race's curve, or an experiment's trace.
    curve: Vec<(u64, f64, i64, i64)>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Begun {
    /// The share of its budget.
    pub(super) spent: f64,
    pub(super) run: Run,
}

fn goes_by_course(term: &Term) -> bool {
    term.convention == Convention::Competition
}

fn rows(term: &Term, timetable: &Timetable) -> Vec<Booked> {
    let row = |placement: &Placement| {
        let (lecture, start, room) = (placement.lecture, placement.start(), placement.room());
        let first = if goes_by_course(term) { term[lecture].course.0 } else { lecture.0 };
        (first, room.map(|room| room.0), start.day, start.period)
    };
    timetable.placements().iter().map(row).collect()
}

/// Nothing if a row names what the term lacks.
fn timetable(problem: &Problem, rows: Vec<Booked>) -> Option<Timetable> {
    let term = &problem.term;
    let rows =
        rows.into_iter().map(|(first, room, day, period)| (first, Slot { day, period }, room.map(RoomId)));
    let timetable = if goes_by_course(term) {
        rows.clone().all(|(course, ..)| (course as usize) < term.courses.len()).then_some(())?;
        Timetable::dealt(problem, rows.map(|(course, start, room)| (CourseId(course), start, room)))
    } else {
        rows.clone().all(|(lecture, ..)| (lecture as usize) < term.lectures.len()).then_some(())?;
        rows.map(|(lecture, start, room)| Placement::new(term, LectureId(lecture), start, room)).collect()
    };
    term.admits(&timetable).then_some(timetable)
}

impl From<&FinishedRun> for Run {
    fn from(run: &FinishedRun) -> Self {
        let Outcome { score, evaluations, seconds, seconds_to_feasible, version } = run.outcome;
        let drawn = Vec::from_iter(run.curve.points().iter().map(best_at));
        let points = if drawn.is_empty() { run.trace.points() } else { &drawn };
        let point =
            |point: &Point| (point.evaluations, point.seconds, point.best.violations, point.best.cost);
        Self {
            subject: run.trial.subject,
            strategy: run.trial.plan,
            seed: run.trial.seed,
            violations: score.violations,
            cost: score.cost,
            evaluations,
            seconds,
            seconds_to_feasible,
            version,
            has_idle_member: run.has_idle_member,
            timetable: run.timetable.as_ref().map(|timetable| rows(&run.term, timetable)),
            curve: points.iter().map(point).collect(),
        }
    }
}

impl Run {
    /// Nothing if it is no run on one of these subjects.
    pub(super) fn read(self, mode: Mode, subjects: &[Rc<Document>]) -> Option<FinishedRun> {
        let Self { violations, cost, evaluations, seconds, seconds_to_feasible, version, .. } = self;
        let problem = subjects.get(self.subject)?.problem();
        let point = |(evaluations, seconds, violations, cost)| Point {
            evaluations,
            seconds,
            best: Score { violations, cost },
        };
        let (points, mut curve) = (self.curve.into_iter().map(point), Curve::default());
        for Point { evaluations, seconds, best } in points.clone().filter(|_| mode == Mode::Race) {
            curve.push(CurvePoint {
                evaluations,
                seconds,
                current: best,
                working: best,
                rooms_wait: false,
                best,
                member: 0,
                kick: false,
            });
        }
        Some(FinishedRun {
            trial: Trial { subject: self.subject, plan: self.strategy, seed: self.seed },
            term: problem.term.clone(),
            outcome: Outcome {
                score: Score { violations, cost },
                evaluations,
                seconds,
                seconds_to_feasible,
                version,
            },
            timetable: match self.timetable {
                Some(rows) => Some(timetable(problem, rows)?),
                None => None,
            },
            curve,
            trace: Rc::new(points.collect()),
            has_idle_member: self.has_idle_member,
        })
    }
}
