//! A move and its price.

use kicktable_model::{Placement, Timetable, Transfer};
use kicktable_search::Random;

use crate::workbench::*;
use crate::{Control, Film, Grid, Input, Lesson, Panel, Picture, Price, Scene, Step, Tone};

const DRAWS_SHOWN: usize = 14;
/// What hill climbing gets, against the reader's moves.
const RIVALS_EVALUATIONS: u64 = 100;
const OWN_MOVES: usize = 5;

pub(crate) const LESSON: Lesson = Lesson {
    key: "move",
    number: "1",
    short_title: "A move",
    title: "A move and its price",
    algorithm: &[
        "start from any timetable",
        "repeat",
        "  draw a move at random",
        "  price it: new cost − old",
        "  if the price ≤ 0, make it",
        "  or else reject it",
    ],
    steps: &[
        Step {
            title: "Start from anything",
            text: "Local search begins with any timetable, however bad. Its cost counts 1,000 for each clash of rooms or people, and a few points for each unmet wish.",
            scene: |seed| Box::new(start(seed)),
        },
        Step {
            title: "Guess",
            text: "A move takes one lecture to another time, or to the other room. Hill climbing makes it unless the cost would rise. Will it make this one?",
            scene: |seed| Box::new(Guess::new(seed)),
        },
        Step {
            title: "The price",
            text: "One number judges a move. This one breaks a wish, but it mends a clash, which weighs far more. The price is below zero, so it is made.",
            scene: |seed| Box::new(priced(&trade(seed), true)),
        },
        Step {
            title: "Again and again",
            text: "That is all there is to hill climbing: draw, price, decide. Each such draw is one evaluation. Many moves are rejected, and the cost never rises.",
            scene: |seed| Film::of(climb(seed), 700),
        },
        Step {
            title: "Your turn",
            text: "Hill climbing had 100 evaluations from this timetable. You have five moves. Choose a lecture, then a marked place, and end below its line.",
            scene: |seed| Box::new(ByHand::new(seed)),
        },
    ],
};

fn start(seed: u64) -> Picture {
    let timetable = trade(seed).0;
    let meaning = format!(
        "Red lectures share a room, or their students, at one time. The cost is {}.",
        in_words(score(&timetable))
    );
    Picture::new(0, vec![Panel::Grid(grid(&timetable))], meaning)
}

type Proposal = (Timetable, Transfer);

/// A move that mends a clash at the price of a wish.
fn trade(seed: u64) -> Proposal {
    endless(beginnings(seed).find_map(|timetable| {
        let found = neighbours(&mut state_of(&timetable), None)
            .into_iter()
            .find(|one| (1 - CLASH..-CLASH / 2).contains(&one.price));
        Some((timetable, found?.change))
    }))
}

fn priced((timetable, change): &Proposal, is_shown: bool) -> Picture {
    let difference = score(&timetable.after(&[*change])) - score(timetable);
    let sum = total(difference);
    let lines = [("Clashes", CLASH * difference.violations), ("Wishes", difference.cost), ("Price", sum)];
    let lines = lines
        .map(|(label, amount)| Price { label: label.into(), amount: is_shown.then_some(amount) })
        .to_vec();
    let (line, tone, upshot) = match sum {
        _ if !is_shown => (2, Tone::Plain, "?".to_owned()),
        ..=0 => (4, Tone::Good, format!(": {}, so it is made.", signed(sum))),
        _ => (5, Tone::Bad, format!(": {}, so it is rejected.", signed(sum))),
    };
    let label = if is_shown { signed(sum) } else { "?".into() };
    Picture::new(
        line,
        vec![with_arrows(timetable, [arrow(*change, tone, label)]), Panel::Prices(lines)],
        told(*change) + &upshot,
    )
}

struct Guess {
    proposal: Proposal,
    random: Random,
    says_made: Option<bool>,
}

impl Guess {
    fn new(seed: u64) -> Self {
        Self { proposal: trade(seed), random: Random::new(seed), says_made: None }
    }
}

impl Scene for Guess {
    fn picture(&self) -> Picture {
        let picture = priced(&self.proposal, self.says_made.is_some());
        let Some(says_made) = self.says_made else {
            return picture.with(["Made", "Rejected"].map(Control::Button));
        };
        let praise = if says_made == (picture.line == 4) { "Right." } else { "No." };
        Picture { meaning: format!("{praise} {}", picture.meaning), ..picture }
            .with([Control::Button("Another move")])
    }

    fn take(&mut self, input: Input) {
        if self.says_made.take().is_none() {
            self.says_made = Some(input == Input::Press(0));
            return;
        }
        // Most moves are rejected, which would make for a dull game.
        let is_made = self.random.below(2) == 0;
        let all = neighbours(&mut state_of(&self.proposal.0), None).into_iter();
        let drawn = self.random.pick_from(all.filter(|one| (one.price <= 0) == is_made));
        self.proposal.1 = drawn.map_or(self.proposal.1, |one| one.change);
    }
}

fn climb(seed: u64) -> Vec<Picture> {
    let start = trade(seed).0;
    let attempt = |seed| {
        let mut climb = search(state_of(&start), "HC(4T+R)", seed, PLENTY);
        let (mut frames, mut costs) = (Vec::new(), vec![total(climb.current())]);
        for _ in 0..DRAWS_SHOWN {
            let timetable = timetable_of(climb.space());
            let proposal = (timetable, decide(&mut climb)?.chain[0].change[0]);
            for is_shown in [false, true] {
                costs.extend(is_shown.then(|| total(climb.current())));
                let mut frame = priced(&proposal, is_shown);
                frame.panels[1] = history(&costs, "Evaluations", DRAWS_SHOWN, None);
                frames.push(frame);
            }
        }
        let falls = |costs: &[i64]| costs.windows(2).filter(|two| two[1] < two[0]).count();
        (falls(&costs[..4]) > 0 && (3..DRAWS_SHOWN / 2).contains(&falls(&costs))).then_some(frames)
    };
    endless(seeds(seed).find_map(attempt))
}

struct ByHand {
    timetables: Vec<Timetable>,
    chosen: Option<Placement>,
    rival: i64,
}

impl ByHand {
    /// Five well chosen moves can win, and one cannot.
    fn new(seed: u64) -> Self {
        let best_move = |timetable: Timetable| {
            let best = neighbours(&mut state_of(&timetable), None).into_iter().min_by_key(|one| one.price);
            timetable.after(&Vec::from_iter(best.map(|one| one.change)))
        };
        endless(beginnings(seed).find_map(|start| {
            let mut climb = search(state_of(&start), "HC(T+R)", seed, PLENTY);
            work(&mut climb, RIVALS_EVALUATIONS);
            let rival = total(climb.current());
            let after =
                |moves| total(score(&(0..moves).fold(start.clone(), |timetable, _| best_move(timetable))));
            (after(1) > rival && after(OWN_MOVES) + CLASH / 2 < rival).then(|| Self {
                timetables: vec![start.clone()],
                chosen: None,
                rival,
            })
        }))
    }

    fn timetable(&self) -> &Timetable {
        &self.timetables[self.timetables.len() - 1]
    }

    fn moves_left(&self) -> usize {
        OWN_MOVES + 1 - self.timetables.len()
    }

    fn options(&self) -> Vec<Transfer> {
        let all = neighbours(&mut state_of(self.timetable()), None).into_iter().map(|one| one.change);
        all.filter(|change| Some(change.from) == self.chosen).collect()
    }
}

impl Scene for ByHand {
    fn picture(&self) -> Picture {
        let (own, left) = (score(self.timetable()), self.moves_left());
        let marks = self.options().into_iter().map(|change| mark(change.to, Tone::Plain, "here")).collect();
        let grid = Grid {
            chosen: self.chosen,
            marks,
            takes_input: left > 0,
            offers_moves: true,
            ..grid(self.timetable())
        };
        let costs = Vec::from_iter(self.timetables.iter().map(|timetable| total(score(timetable))));
        let upshot = match left {
            _ if total(own) < self.rival => "You have beaten it!".to_owned(),
            0 => "Take a move back, and try another.".to_owned(),
            _ => format!("You have {} left.", moves(left)),
        };
        let meaning =
            format!("Hill climbing reached {}. You are at {}. {upshot}", number(self.rival), in_words(own));
        let curve = history(&costs, "Your moves", OWN_MOVES, Some(("Hill climbing", self.rival)));
        Picture::new(3, vec![Panel::Grid(grid), curve], meaning).with([Control::Button("Take a move back")])
    }

    fn take(&mut self, input: Input) {
        match input {
            Input::Choose(lecture) if self.moves_left() > 0 => return self.chosen = Some(lecture),
            Input::Send(place) => {
                let change = self.options().into_iter().find(|change| change.to == place);
                self.timetables.extend(change.map(|change| self.timetable().after(&[change])));
            }
            Input::Press(_) => self.timetables.truncate((self.timetables.len() - 1).max(1)),
            _ => {}
        }
        self.chosen = None;
    }
}
