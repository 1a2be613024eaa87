//! What the user has chosen to compare.

use std::collections::BTreeSet;
use std::rc::Rc;

use kicktable_experiment::{Race, Sweep, paper};
use kicktable_model::{Problem, Weights};
use kicktable_solver::{Budget, Plan};

use crate::link::fingerprint_of;
use crate::state::Document;
use crate::ui::format;

/// The page keeps each run's timetable, so that a click can open it.
const MOST_TRIALS: usize = 10_000;
const MOST_KEPT_LECTURES: usize = 20_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Mode {
    #[default]
    Race,
    Experiment,
}

impl Mode {
    pub(super) const ALL: [Self; 2] = [Self::Race, Self::Experiment];

    pub(super) fn name(self) -> &'static str {
        ["Race", "Experiment"][self as usize]
    }

    /// Its name in running text, and in saved studies.
    pub(super) fn key(self) -> &'static str {
        ["race", "experiment"][self as usize]
    }

    /// The fewest and the most strategies.
    pub(super) fn room(self) -> (usize, usize) {
        [(2, 6), (1, 200)][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Setup {
    pub(super) strategies: Vec<Sweep>,
    pub(super) budget: Budget,
    pub(super) first_seed: u64,
    pub(super) runs: usize,
    /// Whether an experiment drops the strategies that are beaten.
    pub(super) is_racing: bool,
    /// For terms without rules of their own. Until the study has its own, it takes those that are set in Solve.
    pub(super) rules: Option<Weights>,
    /// A race's weights for the real term of this fingerprint. Any other keeps its own.
    pub(super) term_weights: Option<(String, Weights)>,
}

impl Setup {
    pub(super) const MOST_RUNS: usize = 100;

    pub(super) fn new(mode: Mode) -> Self {
        let (seconds, runs) = [(2.0, 1), (1.0, 8)][mode as usize];
        let (strategies, budget) = ((LINE_UPS[0].strategies)(), Budget::Seconds(seconds));
        Self { strategies, budget, first_seed: 1, runs, is_racing: false, rules: None, term_weights: None }
    }

    /// With the sweeps expanded.
    pub(super) fn plans(&self) -> Vec<Plan> {
        self.strategies.iter().flat_map(Sweep::plans).cloned().collect()
    }

    /// The rules of all but real terms. If `open` is one, Solve has none for them, and the first of
    /// them gives its own.
    pub(super) fn shared_rules(&self, open: &Document, documents: &[Rc<Document>]) -> Weights {
        let mut all = [open].into_iter().chain(documents.iter().map(Rc::as_ref));
        self.rules.or_else(|| all.find_map(|one| one.problem().formulation())).unwrap_or(open.weights())
    }

    /// Copies of the documents, each under the rules that it is run under.
    pub(super) fn under_rules(&self, open: &Document, documents: &[Rc<Document>]) -> Vec<Rc<Document>> {
        let shared = self.shared_rules(open, documents);
        let problem = |one: &Document| {
            let own =
                self.term_weights.as_ref().filter(|(fingerprint, _)| *fingerprint == fingerprint_of(one));
            Problem { weights: own.map_or(one.weights(), |&(_, weights)| weights), ..one.problem().clone() }
                .under(shared)
        };
        documents.iter().map(|one| Rc::new(one.with(|project| project.problem = problem(one)))).collect()
    }

    /// Why this cannot start, on instances that have these numbers of lectures.
    pub(super) fn objection(&self, mode: Mode, lectures: &[usize]) -> Option<String> {
        let (strategies, (fewest, most)) = (size(&self.strategies), mode.room());
        let each = strategies * self.runs;
        let mut seen = BTreeSet::new();
        let is_repeat = |sweep: &Sweep| sweep.plans().iter().any(|plan| !seen.insert(plan.to_string()));
        if lectures.is_empty() {
            Some("Choose at least one instance.".into())
        } else if !(fewest..=most).contains(&strategies) {
            let strategies = format::number(strategies as f64);
            Some(format!("The page's {} takes {fewest} to {most} strategies, not {strategies}.", mode.key()))
        } else if let Some(place) = self.strategies.iter().position(is_repeat) {
            let verb = if self.strategies[place].plans().len() > 1 { "includes" } else { "is the same as" };
            Some(format!("Strategy {} {verb} an earlier one.", place + 1))
        } else if self.is_racing && (strategies < 2 || self.runs < Race::FEWEST_RUNS) {
            Some("Racing needs at least two strategies and two runs.".into())
        } else if each * lectures.len() > MOST_TRIALS
            || each.saturating_mul(lectures.iter().sum()) > MOST_KEPT_LECTURES
        {
            let runs = format::count(each * lectures.len(), "run");
            Some(format!("{runs} are too many for the page. “kicktable experiment” can do them."))
        } else {
            None
        }
    }
}

/// How many strategies these stand for.
pub(super) fn size(strategies: &[Sweep]) -> usize {
    strategies.iter().map(|sweep| sweep.plans().len()).sum()
}

/// How many of the first strategies are the paper's grid: all of it, or none.
pub(super) fn paper_prefix(strategies: &[Sweep]) -> usize {
    let grid = paper_grid();
    if strategies.starts_with(&grid) { grid.len() } else { 0 }
}

fn paper_grid() -> Vec<Sweep> {
    paper::plans().into_iter().map(Sweep::from).collect()
}

/// Strategies that go together.
pub(super) struct LineUp {
    pub(super) name: &'static str,
    pub(super) help: &'static str,
    pub(super) strategies: fn() -> Vec<Sweep>,
}

fn parsed(notations: &[&str]) -> Vec<Sweep> {
    notations.iter().map(|text| text.parse().expect("the notation is valid")).collect()
}

pub(super) const LINE_UPS: [LineUp; 5] = [
    LineUp {
        name: "Three methods",
        help: "Hill climbing, tabu search and the automatic strategy.",
        strategies: || parsed(&["HC(T+R)", "TS(T+R)", "auto"]),
    },
    LineUp {
        name: "Union, composition and ring",
        help: "The six strategies of the paper's Table 2.",
        strategies: || parsed(&paper::RUNNERS),
    },
    LineUp {
        name: "Do kicks help?",
        help: "Tabu search alone, and with three kickers.",
        strategies: || {
            parsed(&["TS(T+R)", "TS(T+R) > BestKick(2)", "TS(T+R) > BestKick(3)", "TS(T+R) > RandomKick(10)"])
        },
    },
    LineUp {
        name: "Tune tabu search",
        help: "A sweep: braces list the values of a setting. Three tenures with two kicks make six strategies.",
        strategies: || parsed(&["TS(T+R, tenure={5,10,20}) > RandomKick({3,10})"]),
    },
    LineUp {
        name: "The paper's full grid",
        help: "All 42 strategies under its rules, PATAT02, laid out like its Tables 2 to 4.",
        strategies: paper_grid,
    },
];

#[cfg(test)]
mod tests {
    use kicktable_examples::Example;
    use kicktable_model::Formulation;

    use super::*;

    #[test]
    fn a_real_term_takes_only_the_weights_that_were_meant_for_it() {
        let (term, open) = (Rc::new(Document::of_example(Example::Department)), Rc::new(Document::default()));
        let rules = |setup: &Setup| {
            Vec::from_iter(
                setup.under_rules(&open, &[open.clone(), term.clone()]).iter().map(|one| one.weights()),
            )
        };
        let (mut setup, papers, other) =
            (Setup::new(Mode::Race), Formulation::Patat02.weights(), Formulation::Ud4.weights());
        assert_eq!(rules(&setup), [open.weights(), term.weights()]);
        (setup.rules, setup.term_weights) = (Some(papers), Some((fingerprint_of(&open), other)));
        assert_eq!(rules(&setup), [papers, term.weights()]);
        setup.term_weights = Some((fingerprint_of(&term), other));
        assert_eq!(rules(&setup), [papers, other]);
    }

    #[test]
    fn every_line_up_can_start_and_a_bad_setup_cannot() {
        let setup = |strategies, runs| Setup { strategies, runs, ..Setup::new(Mode::Experiment) };
        let objection = |setup: Setup, lectures: &[usize]| setup.objection(Mode::Experiment, lectures);
        assert!(
            LINE_UPS.iter().all(|line_up| objection(setup((line_up.strategies)(), 10), &[250; 4]).is_none())
        );
        for (setup, lectures, cause) in [
            (setup(parsed(&["auto"]), 1), &[][..], "instance"),
            (setup(parsed(&["HC(T)", "auto", "hc(t)"]), 1), &[9], "Strategy 3 is"),
            (setup(parsed(&["HC(T)", "HC({R,T})"]), 1), &[9], "Strategy 2 includes"),
            (setup(parsed(&["HC(T, idle={1,2,3,4,5,6}{0,1,2,3,4,5}{0,1,2,3,4,5})"]), 1), &[9], "not 216"),
            (Setup { is_racing: true, ..setup(parsed(&["auto"]), 8) }, &[9], "Racing"),
            (setup(paper_grid(), 100), &[9; 3], "12,600 runs"),
            (setup(paper_grid(), 100), &[9000], "too many"),
        ] {
            assert!(objection(setup, lectures).unwrap().contains(cause), "{cause}");
        }
    }
}
