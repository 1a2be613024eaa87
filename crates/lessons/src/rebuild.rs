//! Destroy and repair.

use kicktable_engine::Kind;
use kicktable_model::{Timetable, Transfer};
use kicktable_search::{Random, Search, SearchSpace};
use kicktable_tuned::State;

use crate::workbench::*;
use crate::{Control, Curve, Film, Grid, Input, Lesson, Line, Panel, Picture, Scene, Step, Tone};

const DRAWS: usize = 100;
const TICKS: u64 = 60;
const EVALUATIONS_A_TICK: u64 = 50;

pub(crate) const LESSON: Lesson = Lesson {
    key: "rebuild",
    number: "5b",
    short_title: "Rebuild",
    title: "Destroy and repair",
    algorithm: &[
        "repeat",
        "  lift a few related lectures",
        "  send the first to another time",
        "  put back each of the others",
        "    where it costs least",
        "  keep it all, unless it is worse",
    ],
    steps: &[
        Step {
            title: "Destroy",
            text: "No single move helps in this local minimum. So make room: lift a few lectures that have to do with each other off the timetable.",
            scene: |seed| Film::of(Rebuild::find(seed).destroy(), 2200),
        },
        Step {
            title: "Repair",
            text: "The first goes to a time that was drawn at random. The others go back one by one, each where it costs least just then. None is moved again.",
            scene: |seed| Film::of(Rebuild::find(seed).repair(), 2200),
        },
        Step {
            title: "One large move",
            text: "All that is judged as one move. It is several small moves long, and it gains where no single move and no chain of two does. This is large neighbourhood search.",
            scene: |seed| Box::new(Rebuild::find(seed).whole()),
        },
        Step {
            title: "Where small moves end",
            text: "On a whole faculty, climbing by Time and Room has got stuck. From there, rebuilding goes on downhill. But each of its evaluations prices many places, and so takes far longer.",
            scene: |seed| Box::new(Relay::new(seed)),
        },
    ],
};

struct Rebuild {
    start: Timetable,
    /// In the order in which they go back.
    transfers: Vec<Transfer>,
    /// The price of the best chain of two moves.
    best_kick: i64,
}

fn moving(transfers: &[Transfer]) -> impl Iterator<Item = Transfer> {
    transfers.iter().copied().filter(|one| one.from != one.to)
}

impl Rebuild {
    /// One that gains by moving three lectures or more, in a minimum that no chain of two can leave.
    fn find(seed: u64) -> Self {
        endless(minima(seed, 0).find_map(|start| {
            let (mut state, mut random) = (state_of(&start), Random::new(seed));
            let gains = |transfers: &Vec<Transfer>| {
                moving(transfers).count() >= 3 && score(&start.after(transfers)) < score(&start)
            };
            let rebuild = |_| state.sample(Kind::Rebuild, &mut random).map(|step| state.rebuilding(step));
            let transfers = (0..DRAWS).filter_map(rebuild).find(gains)?;
            let best_kick =
                decide(&mut search(state, "BestKick(2, synergy=none, hard=1000)", seed, PLENTY))?.delta;
            (best_kick >= 0).then_some(Self { start, transfers, best_kick })
        }))
    }

    /// With so many put back. The others are still lifted.
    fn rebuilt(&self, back: usize) -> Grid {
        let (placed, waiting) = self.transfers.split_at(back);
        let is_lifted = |lecture| self.transfers.iter().any(|one| one.from == lecture);
        let staying = self.start.placements().iter().copied().filter(|&lecture| !is_lifted(lecture));
        Grid {
            timetable: staying.chain(placed.iter().map(|one| one.to)).collect(),
            lifted: waiting.iter().map(|one| one.from).collect(),
            ..Grid::default()
        }
    }

    fn destroy(&self) -> Vec<Picture> {
        let names = Vec::from_iter(self.transfers.iter().map(|one| course(one.from)));
        let stuck = format!("The cost is {}, and every move would raise it.", score(&self.start).cost);
        let lifted = format!("{} lectures are lifted: {}.", names.len(), names.join(", "));
        vec![
            Picture::new(0, vec![Panel::Grid(grid(&self.start))], stuck),
            Picture::new(1, vec![Panel::Grid(self.rebuilt(0))], lifted),
        ]
    }

    fn repair(&self) -> Vec<Picture> {
        let frame = |(place, &change): (usize, &Transfer)| {
            let (line, meaning) = match place {
                0 => (2, format!("{}, by chance.", told(change))),
                _ if change.from == change.to => {
                    (4, format!("{} is best off where it was.", course(change.to)))
                }
                _ => (4, format!("{}, where it now costs least.", told(change))),
            };
            let arrows =
                moving(&[change]).map(|one| arrow(one, Tone::Plain, (place + 1).to_string())).collect();
            let grid = Grid { arrows, singled_out: Some(change.to), ..self.rebuilt(place + 1) };
            Picture::new(line, vec![Panel::Grid(grid)], meaning)
        };
        self.transfers.iter().enumerate().map(frame).collect()
    }

    fn whole(&self) -> Picture {
        let end = self.start.after(&self.transfers);
        let (before, after) = (score(&self.start).cost, total(score(&end)));
        let arrows = moving(&self.transfers).map(|one| arrow(one, Tone::Good, ""));
        let lines = vec![
            price("Best move", prices(&self.start)[0]),
            price("Best pair", self.best_kick),
            price("This rebuild", after - before),
        ];
        let meaning = format!(
            "{} lectures move at once, and the cost falls from {before} to {after}.",
            moving(&self.transfers).count()
        );
        Picture::new(5, vec![with_arrows(&end, arrows), Panel::Prices(lines)], meaning)
    }
}

/// Two climbers go on from where Time and Room are stuck.
struct Relay {
    seed: u64,
    runs: [(Search<State>, Line); 2],
}

impl Relay {
    fn new(seed: u64) -> Self {
        let mut climb = search(random_state(&FACULTY, seed), "HC(T+R, idle=20000, hard=1000)", seed, PLENTY);
        work(&mut climb, PLENTY);
        let run = |name, colour, moves| {
            let notation = format!("HC({moves}, idle={PLENTY}, hard=1000)");
            let line = Line::new(name, colour, vec![(0.0, total(climb.space().score()))]);
            (search(climb.space().clone(), &notation, seed, TICKS * EVALUATIONS_A_TICK), line)
        };
        Self { seed, runs: [run("Time and Room", 0, "T+R"), run("Rebuild", 1, "D")] }
    }
}

impl Scene for Relay {
    fn picture(&self) -> Picture {
        let lines = self.runs.iter().map(|(_, line)| line.clone()).collect();
        let [small, large] = self.runs.each_ref().map(|(search, _)| in_words(search.current()));
        let curve = Curve::of_evaluations(lines, TICKS * EVALUATIONS_A_TICK);
        Picture::new(5, vec![Panel::Curve(curve)], format!("Time and Room {small} · Rebuild {large}"))
            .with([Control::Button("Another seed")])
    }

    fn pause(&self) -> Option<u32> {
        (!self.runs[1].0.is_finished()).then_some(60)
    }

    fn tick(&mut self) {
        for (search, line) in &mut self.runs {
            work(search, EVALUATIONS_A_TICK);
            line.points.push((search.evaluations() as f64, total(search.current())));
        }
    }

    fn take(&mut self, _: Input) {
        *self = Self::new(self.seed + 1);
    }
}
