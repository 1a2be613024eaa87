//! What the user has chosen to compare.

use std::rc::Rc;

use kicktable_experiment::paper;
use kicktable_model::Weights;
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
        [(2, 6), (1, 64)][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Setup {
    pub(super) plans: Vec<Plan>,
    pub(super) budget: Budget,
    pub(super) first_seed: u64,
    pub(super) runs: usize,
    /// For terms without rules of their own. Until the study has its own, it takes those that are set in Solve.
    pub(super) rules: Option<Weights>,
    /// A race's weights for the real term of this fingerprint. Any other keeps its own.
    pub(super) term_weights: Option<(String, Weights)>,
}

impl Setup {
    pub(super) const MOST_RUNS: usize = 100;

    pub(super) fn new(mode: Mode) -> Self {
        let (seconds, runs) = [(2.0, 1), (1.0, 8)][mode as usize];
        let (plans, budget) = ((LINE_UPS[0].plans)(), Budget::Seconds(seconds));
        Self { plans, budget, first_seed: 1, runs, rules: None, term_weights: None }
    }

    /// The rules of all but real terms. If `open` is one, Solve has none for them, and the first of
    /// them gives its own.
    pub(super) fn shared_rules(&self, open: &Document, documents: &[Rc<Document>]) -> Weights {
        let mut all = [open].into_iter().chain(documents.iter().map(Rc::as_ref));
        self.rules.unwrap_or_else(|| all.find(|one| !one.term().has_own_rules()).unwrap_or(open).weights())
    }

    /// Copies of the documents, each under the rules that it is run under.
    pub(super) fn under_rules(&self, open: &Document, documents: &[Rc<Document>]) -> Vec<Rc<Document>> {
        let shared = self.shared_rules(open, documents);
        let rules = |one: &Document| match &self.term_weights {
            _ if !one.term().has_own_rules() => shared,
            Some((fingerprint, weights)) if *fingerprint == fingerprint_of(one) => *weights,
            _ => one.weights(),
        };
        documents
            .iter()
            .map(|one| Rc::new(one.with(|project| project.problem.weights = rules(one))))
            .collect()
    }

    /// Why this cannot start, on instances that have these numbers of lectures.
    pub(super) fn objection(&self, lectures: &[usize]) -> Option<String> {
        let each = self.plans.len() * self.runs;
        let repeat = (1..self.plans.len()).find(|&place| self.plans[..place].contains(&self.plans[place]));
        if lectures.is_empty() {
            Some("Choose at least one instance.".into())
        } else if let Some(place) = repeat {
            Some(format!("Strategy {} is the same as an earlier one.", place + 1))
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

/// How many of the first plans are the paper's grid: all of it, or none.
pub(super) fn paper_prefix(plans: &[Plan]) -> usize {
    let grid = paper::plans();
    if plans.starts_with(&grid) { grid.len() } else { 0 }
}

/// Strategies that go together.
pub(super) struct LineUp {
    pub(super) name: &'static str,
    pub(super) help: &'static str,
    pub(super) plans: fn() -> Vec<Plan>,
}

fn parsed(notations: &[&str]) -> Vec<Plan> {
    notations.iter().map(|text| text.parse().expect("the notation is valid")).collect()
}

pub(super) const LINE_UPS: [LineUp; 4] = [
    LineUp {
        name: "Three methods",
        help: "Hill climbing, tabu search and the automatic strategy.",
        plans: || parsed(&["HC(T+R)", "TS(T+R)", "auto"]),
    },
    LineUp {
        name: "Union, composition and ring",
        help: "The six strategies of the paper's Table 2.",
        plans: || parsed(&paper::RUNNERS),
    },
    LineUp {
        name: "Do kicks help?",
        help: "Tabu search alone, and with three kickers.",
        plans: || {
            parsed(&["TS(T+R)", "TS(T+R) > BestKick(2)", "TS(T+R) > BestKick(3)", "TS(T+R) > RandomKick(10)"])
        },
    },
    LineUp {
        name: "The paper's full grid",
        help: "All 42 strategies under its rules, PATAT02, laid out like its Tables 2 to 4.",
        plans: paper::plans,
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
        let setup = |plans, runs| Setup { plans, runs, ..Setup::new(Mode::Experiment) };
        assert!(LINE_UPS.iter().all(|line_up| setup((line_up.plans)(), 10).objection(&[250; 4]).is_none()));
        assert!(setup(parsed(&["auto"]), 1).objection(&[]).unwrap().contains("instance"));
        assert!(
            setup(parsed(&["HC(T)", "auto", "hc(t)"]), 1).objection(&[9]).unwrap().contains("Strategy 3")
        );
        assert!(setup(paper::plans(), 100).objection(&[9; 3]).unwrap().contains("12,600 runs"));
        assert!(setup(paper::plans(), 100).objection(&[9000]).is_some());
    }
}
