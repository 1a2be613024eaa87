//! A local minimum.

use kicktable_model::{Placement, Timetable, Transfer};

use crate::workbench::*;
use crate::{Film, Grid, Input, Lesson, Panel, Picture, Scene, Step, Tone};

pub(crate) const LESSON: Lesson = Lesson {
    key: "minimum",
    number: "2",
    short_title: "Stuck",
    title: "A local minimum",
    algorithm: &[
        "start from any timetable",
        "look at its neighbours",
        "while one of them is cheaper",
        "  move there",
        "stop: a local minimum",
    ],
    steps: &[
        Step {
            title: "Neighbours",
            text: "The timetables that are one move away are the neighbours of this one. Here is the price of every move of one lecture. Choose any other.",
            scene: |seed| Box::new(OneLecture::new(seed)),
        },
        Step {
            title: "All of them at once",
            text: "Now take every move of every lecture, and sort them by price. The green ones lead downhill. While there is one, hill climbing can go on.",
            scene: |seed| {
                let Picture { panels, meaning, .. } = descent(seed).swap_remove(0);
                Box::new(Picture::new(2, panels[..1].to_vec(), meaning))
            },
        },
        Step {
            title: "The downhill side drains away",
            text: "Each move that is made uses some of them up. In the end no neighbour is cheaper, and the search is stuck in a local minimum.",
            scene: |seed| Film::of(descent(seed), 450),
        },
        Step {
            title: "Only local",
            text: "Here is another local minimum, and it is not the best timetable. Two lectures would do better in each other's places, but whichever goes first makes a clash. The next lessons are ways out.",
            scene: |seed| Box::new(barred_swap(seed)),
        },
    ],
};

struct OneLecture {
    timetable: Timetable,
    chosen: Placement,
}

impl OneLecture {
    fn new(seed: u64) -> Self {
        endless(beginnings(seed).find_map(|timetable| {
            let best = neighbours(&mut state_of(&timetable), None).into_iter().min_by_key(|one| one.price)?;
            (best.price < 0).then_some(Self { timetable, chosen: best.change.from })
        }))
    }
}

impl Scene for OneLecture {
    fn picture(&self) -> Picture {
        let mut own = neighbours(&mut state_of(&self.timetable), None);
        own.retain(|one| one.change.from == self.chosen);
        let marks =
            own.iter().map(|one| mark(one.change.to, Tone::of_price(one.price), signed(one.price))).collect();
        let (name, good) = (course(self.chosen), own.iter().filter(|one| one.price < 0).count());
        let grid = Grid { chosen: Some(self.chosen), marks, takes_input: true, ..grid(&self.timetable) };
        Picture::new(
            1,
            vec![Panel::Grid(grid)],
            format!("This lecture of {name} has {}, and {good} would lower the cost.", moves(own.len())),
        )
    }

    fn take(&mut self, input: Input) {
        if let Input::Choose(lecture) = input {
            self.chosen = lecture;
        }
    }
}

fn descent(seed: u64) -> Vec<Picture> {
    let mut climb = search(random_state(&SMALL, seed), "HC(T+R)", seed, PLENTY);
    let mut stages = vec![(climb.current(), prices(&timetable_of(climb.space())))];
    while stages[stages.len() - 1].1[0] < 0
        && let Some(decision) = decide(&mut climb)
    {
        if decision.delta <= 0 {
            let stage = (climb.current(), prices(&timetable_of(climb.space())));
            // Sideways moves are made too, and are not counted.
            stages.truncate(stages.len() - usize::from(decision.delta == 0));
            stages.push(stage);
        }
    }
    let costs = Vec::from_iter(stages.iter().map(|(score, _)| total(*score)));
    let frame = |(made, (score, prices)): (usize, (_, Vec<i64>))| {
        let (line, downhill) = match prices.partition_point(|&price| price < 0) {
            0 => (4, "None".to_owned()),
            some => (3, some.to_string()),
        };
        let meaning = format!(
            "{downhill} of the {} lead downhill. The cost is {}.",
            moves(prices.len()),
            in_words(score)
        );
        Picture::new(
            line,
            vec![
                Panel::Neighbours(prices),
                history(&costs[..=made], "Moves downhill", costs.len() - 1, None),
            ],
            meaning,
        )
    };
    stages.into_iter().enumerate().map(frame).collect()
}

fn barred_swap(seed: u64) -> Picture {
    endless(minima(seed, 0).find_map(|timetable| {
        let (all, before) = (neighbours(&mut state_of(&timetable), None), score(&timetable));
        let is_back = |a: Transfer, b: Transfer| {
            let place = |one: Placement| (one.start(), one.room());
            place(a.to) == place(b.from) && place(b.to) == place(a.from)
        };
        let pairs =
            all.iter().flat_map(|a| all.iter().filter(|b| is_back(a.change, b.change)).map(move |b| [a, b]));
        let priced =
            pairs.map(|pair| (total(score(&timetable.after(&pair.map(|one| one.change))) - before), pair));
        let (both, pair) = priced.min_by_key(|(price, _)| *price).filter(|(price, _)| *price < 0)?;
        let alone = pair.map(|one| price(format!("{} alone", course(one.change.from)), one.price));
        let [a, b] = pair.map(|one| course(one.change.from));
        let meaning = format!(
            "Swapping {a} and {b} would lower the cost from {} to {}.",
            before.cost,
            before.cost + both
        );
        let grid = with_arrows(&timetable, pair.map(|one| arrow(one.change, Tone::Plain, "")));
        Some(Picture::new(
            4,
            vec![grid, Panel::Prices([alone.to_vec(), vec![price("Both at once", both)]].concat())],
            meaning,
        ))
    }))
}
