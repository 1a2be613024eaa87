//! Which move pays, and weights that follow it.

use kicktable_search::{Part, Search};
use kicktable_tuned::State;

use crate::race::Race;
use crate::workbench::*;
use crate::{Bar, Bars, Lesson, Panel, Picture, Scene, Shares, Step, Tone};

const NAMES: [&str; 4] = ["Time", "Room", "Swap", "Kempe"];
const EVEN: &str = "HC(T+R+S+K, idle=1000000, hard=1000, adapt=off)";
const ADAPTING: &str = "HC(T+R+S+K, idle=1000000, hard=1000, adapt=on)";
/// Each stage ends at twice the evaluations of the one before.
const FIRST_STAGE: u64 = 250;
const STAGES: usize = 8;
const PAUSE: u32 = 600;

pub(crate) const LESSON: Lesson = Lesson {
    key: "adaptive",
    number: "7a",
    short_title: "What pays",
    title: "Which move pays",
    algorithm: &[
        "repeat",
        "  pick a kind of move by weight",
        "  make one, unless it is worse",
        "  credit the kind with the gain",
        "  shift weight to what pays lately",
    ],
    steps: &[
        Step {
            title: "Keep the books",
            text: "This climber has four kinds of move. Swap trades the rooms of two lectures, and Kempe trades a chain of lectures between two times. All are drawn equally often, but they do not gain equally.",
            scene: |seed| Box::new(Ledger::new(seed, EVEN, Page::Totals)),
        },
        Step {
            title: "It changes",
            text: "Now split the gains by stage, each twice as long as the last. At first every kind pays. Later Kempe has most of the gains, until Swap comes back for the last few points. By then Time and Room bring little.",
            scene: |seed| Box::new(Ledger::new(seed, EVEN, Page::Stages)),
        },
        Step {
            title: "Weights that follow",
            text: "No fixed weights suit every stage, so let them follow the gains. A kind that has stopped paying is drawn less, but never dropped: it may pay again.",
            scene: |seed| Box::new(Ledger::new(seed, ADAPTING, Page::Weights)),
        },
        Step {
            title: "The race",
            text: "With fewer draws wasted, the adapting climber gets down sooner. Nobody had to tell it which moves suit this faculty. Does it also end lower with another seed?",
            scene: |seed| {
                Box::new(
                    Race::new([("Even weights", EVEN), ("Adapting", ADAPTING)], seed, 30_000, 4).of_bests(),
                )
            },
        },
    ],
};

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Totals,
    Stages,
    Weights,
}

struct Ledger {
    search: Search<State>,
    page: Page,
    /// The search's tallies at the start, and at the end of each stage.
    books: Vec<Vec<Part>>,
}

fn drawn(part: &Part) -> f64 {
    part.drawn as f64
}

fn gained(part: &Part) -> f64 {
    total(part.gain) as f64
}

fn end_of(stage: usize) -> u64 {
    FIRST_STAGE << stage
}

fn leader(shares: &[f64]) -> String {
    let (name, share) = endless(NAMES.iter().zip(shares).max_by(|a, b| a.1.total_cmp(b.1)));
    format!("{name} has {:.0}%", 100.0 * share)
}

impl Ledger {
    fn new(seed: u64, notation: &str, page: Page) -> Self {
        let search = search(random_state(&FACULTY, seed), notation, seed, PLENTY);
        let mut ledger = Self { search, page, books: vec![vec![Part::default(); NAMES.len()]] };
        ledger.tick();
        ledger
    }

    fn stages(&self) -> usize {
        self.books.len() - 1
    }

    /// Each kind's share of what was booked from one stage's start to another's.
    fn shares(&self, from: usize, to: usize, figure: fn(&Part) -> f64) -> Vec<f64> {
        let between = |(earlier, later): (&Part, &Part)| figure(later) - figure(earlier);
        let amounts = Vec::from_iter(self.books[from].iter().zip(&self.books[to]).map(between));
        let sum = amounts.iter().sum::<f64>().max(1.0);
        amounts.iter().map(|amount| amount / sum).collect()
    }

    fn totals(&self, title: &'static str, figure: fn(&Part) -> f64) -> Panel {
        let bar =
            |(kind, share): (usize, f64)| Bar { label: NAMES[kind].into(), share, tone: Tone::Series(kind) };
        let bars = self.shares(0, self.stages(), figure).into_iter().enumerate().map(bar).collect();
        Panel::Bars(Bars { title, bars })
    }

    fn by_stage(&self, title: &'static str, figure: fn(&Part) -> f64) -> Panel {
        let stages = (0..self.stages()).map(|stage| (end_of(stage), self.shares(stage, stage + 1, figure)));
        Panel::Shares(Shares { title, names: NAMES.into(), stages: stages.collect(), stage_count: STAGES })
    }
}

impl Scene for Ledger {
    fn picture(&self) -> Picture {
        let (stages, evaluations) = (self.stages(), number(self.search.evaluations() as i64));
        let latest = |figure| self.shares(stages - 1, stages, figure);
        match self.page {
            Page::Totals => Picture::new(
                3,
                vec![self.totals("Share of the draws", drawn), self.totals("Share of the gains", gained)],
                format!(
                    "After {evaluations} evaluations, {} of the gains.",
                    leader(&self.shares(0, stages, gained))
                ),
            ),
            Page::Stages if latest(gained).iter().all(|&share| share == 0.0) => Picture::new(
                3,
                vec![self.by_stage("The gains:", gained)],
                format!("Nothing gains in the stage up to {evaluations}."),
            ),
            Page::Stages => Picture::new(
                3,
                vec![self.by_stage("The gains:", gained)],
                format!("In the stage up to {evaluations}, {} of the gains.", leader(&latest(gained))),
            ),
            Page::Weights => Picture::new(
                4,
                vec![self.by_stage("The gains:", gained), self.by_stage("The draws:", drawn)],
                format!("In the stage up to {evaluations}, {} of the draws.", leader(&latest(drawn))),
            ),
        }
    }

    fn pause(&self) -> Option<u32> {
        (self.stages() < STAGES).then_some(PAUSE)
    }

    fn tick(&mut self) {
        let left = end_of(self.stages()) - self.search.evaluations();
        work(&mut self.search, left);
        self.books.push(self.search.tallies().swap_remove(0).parts);
    }
}
