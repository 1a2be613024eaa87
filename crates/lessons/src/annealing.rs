//! Simulated annealing.

use kicktable_search::{Objective, SearchSpace};
use kicktable_tuned::State;

use crate::race::Race;
use crate::workbench::*;
use crate::{Control, Curve, Input, Lesson, Line, Panel, Picture, Scene, Step};

/// So that a hot search can pass through clashes.
const LIGHT_CLASH: i64 = 20;
const COLDEST: f64 = 0.1;
const HOTTEST: f64 = 100.0;
const EVALUATIONS_A_TICK: u64 = 10_000;
/// It runs for so many after each change of temperature, and shows so many.
const TICKS: usize = 200;
const RACERS: [(&str, &str); 2] =
    [("Hill climbing", "HC(T+R)"), ("Annealing", "SA(T+R, temp=10..0.1, hard=20)")];

pub(crate) const LESSON: Lesson = Lesson {
    key: "annealing",
    number: "6",
    short_title: "Annealing",
    title: "Simulated annealing",
    algorithm: &[
        "repeat",
        "  draw a move, and price it",
        "  if the price ≤ 0, make it",
        "  or else make it by chance:",
        "    exp(−price / t)",
        "  lower the temperature t a little",
    ],
    steps: &[
        Step {
            title: "A chance for bad moves",
            text: "Annealing is hill climbing that sometimes makes a bad move. The dearer the move, the smaller its chance. Drag the temperature, and see the chances change.",
            scene: |_| Box::new(Chances(3.0)),
        },
        Step {
            title: "Hot",
            text: "When it is hot, many bad moves are made. No minimum can hold the search, but the cost stays high. Here a clash counts only 20.",
            scene: |seed| Box::new(Oven::new(seed, 30.0, 30.0)),
        },
        Step {
            title: "Suddenly cold",
            text: "Cool it at once, and the cost drops, and then freezes in the nearest valley. Now heat it, and cool it slowly by hand. Can you get below the line?",
            scene: |seed| Box::new(Oven::quenched(seed)),
        },
        Step {
            title: "Slowly",
            text: "Cooled slowly, the search has time to find a deep valley before it freezes. Hill climbing leads at first, and annealing wins in the end.",
            scene: |seed| Box::new(Race::new(RACERS, seed, 5_000_000, 5)),
        },
    ],
};

fn slider(temperature: f64) -> Control {
    let position = (temperature / COLDEST).ln() / (HOTTEST / COLDEST).ln();
    let reading = if temperature < 10.0 { format!("{temperature:.1}") } else { format!("{temperature:.0}") };
    Control::Slider { label: "Temperature", position, steps: 60, reading }
}

fn temperature_at(position: f64) -> f64 {
    COLDEST * (HOTTEST / COLDEST).powf(position.clamp(0.0, 1.0))
}

struct Chances(f64);

impl Scene for Chances {
    fn picture(&self) -> Picture {
        let [small, large] = [1.0, 10.0].map(|price: f64| 100.0 * (-price / self.0).exp());
        let meaning = format!(
            "A move that costs 1 is made {small:.0} times in 100, and one that costs 10 is made {large:.0} times."
        );
        Picture::new(4, vec![Panel::Chances(self.0)], meaning).with([slider(self.0)])
    }

    fn take(&mut self, input: Input) {
        if let Input::Slide(position) = input {
            self.0 = temperature_at(position);
        }
    }
}

struct Oven {
    state: State,
    seed: u64,
    temperature: f64,
    acceptance: f64,
    costs: Vec<i64>,
    ticks_left: usize,
    /// The lowest cost that sudden cold has reached, in the step that asks for a lower one.
    frozen: Option<i64>,
    has_been_turned: bool,
}

impl Oven {
    fn new(seed: u64, before: f64, temperature: f64) -> Self {
        let state = random_state(&FACULTY, seed);
        let mut oven = Self {
            state,
            seed,
            temperature: before,
            acceptance: 0.0,
            costs: Vec::new(),
            ticks_left: TICKS,
            frozen: None,
            has_been_turned: false,
        };
        (0..TICKS / 10).for_each(|_| oven.tick());
        Self { temperature, ticks_left: TICKS - oven.costs.len(), ..oven }
    }

    fn quenched(seed: u64) -> Self {
        let oven = Self::new(seed, 30.0, COLDEST);
        Self { frozen: oven.costs.last().copied(), ..oven }
    }
}

impl Scene for Oven {
    fn picture(&self) -> Picture {
        let first = self.costs.len().saturating_sub(TICKS);
        let points = (0..)
            .map(|tick| (tick * EVALUATIONS_A_TICK) as f64)
            .zip(self.costs.iter().copied())
            .skip(first)
            .collect();
        let curve = Curve {
            level: self.frozen.map(|cost| ("Suddenly cold", cost)),
            ..Curve::of_evaluations(vec![Line::new("Cost", 0, points)], TICKS as u64 * EVALUATIONS_A_TICK)
        };
        let cost = self.costs[self.costs.len() - 1];
        let praise =
            if self.frozen.is_some_and(|frozen| cost < frozen) { " You are below the line!" } else { "" };
        let meaning = format!(
            "{:.0} in 100 moves are made. The cost is {}.{praise}",
            100.0 * self.acceptance,
            number(cost)
        );
        let line = if self.temperature < 0.3 { 2 } else { 3 };
        Picture::new(line, vec![Panel::Curve(curve), Panel::Chances(self.temperature)], meaning)
            .with([slider(self.temperature)])
    }

    fn pause(&self) -> Option<u32> {
        (self.ticks_left > 0).then_some(60)
    }

    fn tick(&mut self) {
        let notation = format!("SA(T+R, temp={:.3}, hard={LIGHT_CLASH})", self.temperature);
        let mut search =
            search(self.state.clone(), &notation, self.seed << 32 | self.costs.len() as u64, PLENTY);
        work(&mut search, EVALUATIONS_A_TICK);
        (self.state, self.acceptance) =
            (search.space().clone(), search.heat().map_or(0.0, |heat| heat.acceptance));
        let cost = Objective::Weighted(LIGHT_CLASH).value(self.state.score());
        self.costs.push(cost);
        if !self.has_been_turned {
            self.frozen = self.frozen.map(|frozen| frozen.min(cost));
        }
        self.ticks_left -= 1;
    }

    fn take(&mut self, input: Input) {
        if let Input::Slide(position) = input {
            (self.temperature, self.ticks_left) = (temperature_at(position), TICKS);
            self.has_been_turned = true;
        }
    }
}
