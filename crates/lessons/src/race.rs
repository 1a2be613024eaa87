//! Strategies that start from one timetable of the faculty, under one budget.

use kicktable_search::{Score, Search};
use kicktable_tuned::State;

use crate::workbench::*;
use crate::{Control, Curve, Input, Line, Panel, Picture, Scene};

const TICKS: u64 = 100;
const PAUSE: u32 = 40;

/// A name, and a strategy's notation.
pub(crate) type Entrant = (&'static str, String);

pub(crate) struct Race {
    entrants: Vec<Entrant>,
    seed: u64,
    evaluations: u64,
    line: usize,
    /// Whether it shows the best costs in close-up, and not the whole course of the current ones.
    shows_bests: bool,
    runs: Vec<(Search<State>, Line)>,
    ticks: u64,
}

impl Race {
    /// `line` is that of the lesson's algorithm.
    pub(crate) fn new(
        entrants: impl IntoIterator<Item = (&'static str, impl Into<String>)>,
        seed: u64,
        evaluations: u64,
        line: usize,
    ) -> Self {
        let entrants = entrants.into_iter().map(|(name, notation)| (name, notation.into())).collect();
        let mut race =
            Self { entrants, seed, evaluations, line, shows_bests: false, runs: Vec::new(), ticks: 0 };
        race.line_up();
        race
    }

    pub(crate) fn of_bests(self) -> Self {
        Self { shows_bests: true, ..self }
    }

    /// Begins again, with this entrant in the place of the last.
    pub(crate) fn replace_last(&mut self, entrant: Entrant) {
        self.entrants.pop();
        self.entrants.push(entrant);
        self.line_up();
    }

    fn line_up(&mut self) {
        let enter = |(colour, (name, notation)): (usize, &Entrant)| {
            let search = search(random_state(&FACULTY, self.seed), notation, self.seed, self.evaluations);
            let points = vec![(0.0, total(search.current()))];
            (search, Line::new(name, colour, points))
        };
        (self.runs, self.ticks) = (self.entrants.iter().enumerate().map(enter).collect(), 0);
    }

    fn measure(&self) -> fn(&Search<State>) -> Score {
        if self.shows_bests { Search::best } else { Search::current }
    }
}

impl Scene for Race {
    fn picture(&self) -> Picture {
        let lines = self.runs.iter().map(|(_, line)| line.clone()).collect();
        let cost =
            |(search, line): &(_, Line)| format!("{} {}", line.name, number(total(self.measure()(search))));
        let costs = Vec::from_iter(self.runs.iter().map(cost));
        let curve = Curve::of_evaluations(lines, self.evaluations);
        let curve = if self.shows_bests { curve.close_up() } else { curve };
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
        let measure = self.measure();
        for (search, line) in &mut self.runs {
            work(search, reached - search.evaluations());
            line.points.push((reached as f64, total(measure(search))));
        }
    }

    fn take(&mut self, _: Input) {
        self.seed += 1;
        self.line_up();
    }
}
