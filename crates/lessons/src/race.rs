//! Strategies that start from one timetable of the faculty, under one budget.

use kicktable_search::Search;
use kicktable_tuned::State;

use crate::workbench::*;
use crate::{Control, Curve, Input, Line, Panel, Picture, Scene};

const TICKS: u64 = 100;
const PAUSE: u32 = 40;

/// Each has a name and its notation.
type Entrants = &'static [(&'static str, &'static str)];

pub(crate) struct Race {
    entrants: Entrants,
    seed: u64,
    evaluations: u64,
    line: usize,
    runs: Vec<(Search<State>, Line)>,
    ticks: u64,
}

impl Race {
    /// `line` is that of the lesson's algorithm.
    pub(crate) fn new(entrants: Entrants, seed: u64, evaluations: u64, line: usize) -> Self {
        let enter = |(colour, &(name, notation)): (usize, &(&str, &str))| {
            let search = search(random_state(&FACULTY, seed), notation, seed, evaluations);
            let points = vec![(0.0, total(search.current()))];
            (search, Line { name: name.into(), colour, points })
        };
        Self {
            entrants,
            seed,
            evaluations,
            line,
            runs: entrants.iter().enumerate().map(enter).collect(),
            ticks: 0,
        }
    }
}

impl Scene for Race {
    fn picture(&self) -> Picture {
        let lines = self.runs.iter().map(|(_, line)| line.clone()).collect();
        let costs = Vec::from_iter(
            self.runs
                .iter()
                .map(|(search, line)| format!("{} {}", line.name, number(total(search.current())))),
        );
        let curve = Curve { lines, level: None, x_label: "Tries", x_end: self.evaluations as f64 };
        Picture::new(self.line, vec![Panel::Curve(curve)], costs.join(" · "))
            .with([Control::Button("Another seed")])
    }

    fn pause(&self) -> Option<u32> {
        (self.ticks < TICKS).then_some(PAUSE)
    }

    fn tick(&mut self) {
        self.ticks += 1;
        // The early ticks are short, since most happens then.
        let reached = self.evaluations * self.ticks * self.ticks / (TICKS * TICKS);
        for (search, line) in &mut self.runs {
            work(search, reached - search.evaluations());
            line.points.push((reached as f64, total(search.current())));
        }
    }

    fn take(&mut self, _: Input) {
        *self = Self::new(self.entrants, self.seed + 1, self.evaluations, self.line);
    }
}
