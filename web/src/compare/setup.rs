//! What the user has chosen to compare.

use kicktable_experiment::paper;
use kicktable_solver::{Budget, Plan};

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
}

impl Setup {
    pub(super) const MOST_RUNS: usize = 100;

    pub(super) fn new(mode: Mode) -> Self {
        let (seconds, runs) = [(2.0, 1), (1.0, 8)][mode as usize];
        Self { plans: (LINE_UPS[0].plans)(), budget: Budget::Seconds(seconds), first_seed: 1, runs }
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
    use super::*;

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
