//! Iterated local search, and variable neighbourhood search.

use kicktable_model::{Timetable, Transfer};
use kicktable_search::{Decision, Search, Watch};
use kicktable_tuned::State;

use crate::workbench::*;
use crate::{
    Adjustable, Bar, Bars, Curve, Draw, Draws, Film, Lesson, Line, Panel, Picture, Scene, Step, Tone,
};

const CLIMB: &str = "HC(T+R, idle=2000, hard=1000)";
const ROUNDS: usize = 40;
const KICK: u32 = 5;
const LONGEST_KICK: u32 = 20;
const MOST_ARROWS: usize = 4;
const CLEAR_GAIN: i64 = 10;
const PAUSE: u32 = 300;

pub(crate) const LESSON: Lesson = Lesson {
    key: "iterated",
    number: "5a",
    short_title: "Iterating",
    title: "Iterated search",
    algorithm: &[
        "climb until stuck, then repeat",
        "  kick: make k moves at random",
        "  climb until stuck",
        "  if that is worse, undo the round",
        "  after a gain, let k start over",
        "  or else let k grow",
    ],
    steps: &[
        Step {
            title: "Kick, and climb again",
            text: "A kick need not be clever. A few random moves spoil this local minimum, but most of it survives. Hill climbing mends the damage, and may end in a deeper valley.",
            scene: |seed| Film::of(one_round(seed), 2600),
        },
        Step {
            title: "Round after round",
            text: "Each dot is the minimum in which a round ends. Here every round goes on from the last, as in a plain ring. So the search often throws a good minimum away.",
            scene: |seed| Box::new(Rounds::new(seed, Rule::KeepLast, &KICK.to_string())),
        },
        Step {
            title: "Keep the better",
            text: "Now undo each round that ends worse. That is iterated local search: hill climbing again, but from one minimum to the next. The cost never rises.",
            scene: |seed| Box::new(Rounds::new(seed, Rule::KeepBetter, &KICK.to_string())),
        },
        Step {
            title: "How hard a kick?",
            text: "After a short kick, the climb often slides back to the cost that it had. After a long one, most rounds end worse. Drag the length, and see.",
            scene: |seed| {
                let rounds = move |length: u32| -> Box<dyn Scene> {
                    Box::new(Rounds::new(seed, Rule::Counted, &length.to_string()))
                };
                Box::new(Adjustable::new("Kick length", 1..=LONGEST_KICK, 1, rounds))
            },
        },
        Step {
            title: "Let it grow",
            text: "Variable neighbourhood search spares you the choice. The kick starts short, and grows after each round in vain. After a gain it starts over. It need not beat a well chosen length, but nobody had to find one.",
            scene: |seed| Box::new(Rounds::new(seed, Rule::Growing, &format!("1..{LONGEST_KICK}"))),
        },
    ],
};

/// Runs a ring of a climber and a kicker until the climber is stuck. Gives the kick on the way, if any.
fn round(ring: &mut Search<State>) -> Option<Decision<Vec<Transfer>>> {
    let mut kick = None;
    loop {
        kick = ring.advance(u64::MAX, Watch::Kicks).or(kick);
        if ring.is_finished() || (ring.is_between_turns() && ring.holder() == 0) {
            return kick;
        }
    }
}

/// Three different lectures are kicked, and the climb ends lower with few others moved.
fn one_round(seed: u64) -> Vec<Picture> {
    let attempt = |(start, seed): (Timetable, u64)| {
        let notation = format!("{CLIMB} > RandomKick(3, synergy=none); keep=last");
        let mut ring = search(state_of(&start), &notation, seed, PLENTY);
        round(&mut ring);
        let kick = Vec::from_iter(round(&mut ring)?.chain.iter().map(|link| link.change[0]));
        let (kicked, end) = (start.after(&kick), timetable_of(ring.space()).matched_to(&SMALL, &start));
        let is_clear = start.transfers_to(&kicked).len() == 3 && is_legible(&kicked);
        let is_near = start.transfers_to(&end).len() <= MOST_ARROWS;
        (is_clear && is_near && total(score(&end)) + CLEAR_GAIN < total(score(&start)))
            .then(|| round_frames(&start, &kick, &end))
    };
    let attempts = |start: Timetable| seeds(seed).take(10).map(move |seed| (start.clone(), seed));
    endless(minima(seed, 0).flat_map(attempts).find_map(attempt))
}

fn round_frames(start: &Timetable, kick: &[Transfer], end: &Timetable) -> Vec<Picture> {
    let kicked = start.after(kick);
    let [before, between, after] = [start, &kicked, end].map(|timetable| total(score(timetable)));
    let prices =
        [("The kick", between - before), ("The climb", after - between), ("The round", after - before)];
    let frame = |line, grid, known, meaning: String| {
        Picture::new(line, vec![grid, revealed(&prices, known)], meaning)
    };
    let numbered = kick.iter().zip(1..).map(|(&change, link)| arrow(change, Tone::Bad, link.to_string()));
    let moved = start.transfers_to(end);
    vec![
        frame(0, with_arrows(start, []), 0, format!("This local minimum costs {before}.")),
        frame(
            1,
            with_arrows(&kicked, numbered),
            1,
            format!("The kick raises it to {}.", in_words(score(&kicked))),
        ),
        frame(
            2,
            with_arrows(end, moved.iter().map(|&change| arrow(change, Tone::Good, ""))),
            3,
            format!(
                "The climb ends at {after}, below {before}. Only {} lectures have a new place.",
                moved.len()
            ),
        ),
    ]
}

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    KeepLast,
    KeepBetter,
    /// The same, with a count of how the rounds end.
    Counted,
    Growing,
}

struct Rounds {
    ring: Search<State>,
    rule: Rule,
    /// The part of the notation that the step is about.
    shown: String,
    /// Each with the length of its kick.
    rounds: Vec<(Draw, usize)>,
}

impl Rounds {
    fn new(seed: u64, rule: Rule, length: &str) -> Self {
        let keep = if rule == Rule::KeepLast { "last" } else { "better" };
        let notation = format!("{CLIMB} > RandomKick({length}, synergy=none); keep={keep}, rounds={ROUNDS}");
        let mut ring = search(random_state(&SMALL, seed), &notation, seed, PLENTY);
        round(&mut ring);
        let shown = format!("HC > RandomKick({length}); keep={keep}");
        let mut rounds = Self { ring, rule, shown, rounds: Vec::new() };
        rounds.tick();
        rounds
    }

    fn draws(&self) -> Panel {
        let draws = Vec::from_iter(self.rounds.iter().map(|&(draw, _)| draw));
        let costs = || draws.iter().flat_map(|draw| [draw.from, draw.to]);
        let (low, high) =
            (endless(costs().min()), endless(costs().filter(|&cost| cost < CLASH).max().or(Some(CLASH))));
        let margin = ((high - low) / 8).max(2);
        Panel::Draws(vec![Draws {
            title: "Where each round ends",
            rule: self.shown.clone(),
            colour: 0,
            draws,
            x_label: "Rounds",
            x_end: ROUNDS,
            level: None,
            range: ((low - margin).max(0), high + margin),
        }])
    }

    /// How many ended better, at the same cost and worse.
    fn endings(&self) -> [usize; 3] {
        [-1, 0, 1]
            .map(|sign| self.rounds.iter().filter(|(draw, _)| (draw.to - draw.from).signum() == sign).count())
    }

    fn counts(&self) -> Panel {
        let kinds = [("better", Tone::Good), ("the same", Tone::Series(5)), ("worse", Tone::Bad)];
        let bar = |((label, tone), count): ((&str, Tone), usize)| Bar {
            label: label.into(),
            share: count as f64 / self.rounds.len() as f64,
            tone,
        };
        Panel::Bars(Bars {
            title: "How the rounds end",
            bars: kinds.into_iter().zip(self.endings()).map(bar).collect(),
        })
    }

    fn lengths(&self) -> Panel {
        let steps =
            self.rounds.iter().zip(0..).flat_map(|(&(_, length), round)| {
                [round, round + 1].map(|at| (f64::from(at), length as i64))
            });
        let lines = vec![Line::new("Kick length k", 1, steps.collect())];
        Panel::Curve(Curve { lines, x_label: "Rounds", x_end: ROUNDS as f64, ..Curve::default() })
    }
}

impl Scene for Rounds {
    fn picture(&self) -> Picture {
        let (Draw { from, to, is_made, .. }, _) = self.rounds[self.rounds.len() - 1];
        let line = match self.rule {
            Rule::Growing if to < from => 4,
            Rule::Growing => 5,
            _ if is_made => 2,
            _ => 3,
        };
        let meaning = if self.pause().is_some() {
            let fate = if is_made { "kept" } else { "undone" };
            format!(
                "Round {} goes from {} to {}, and is {fate}.",
                self.rounds.len(),
                number(from),
                number(to)
            )
        } else {
            let ([better, _, worse], end) = (self.endings(), if is_made { to } else { from });
            let best = total(self.ring.best());
            let lost = if best < end { format!(", though it had {}", number(best)) } else { String::new() };
            format!(
                "Of {ROUNDS} rounds, {better} gained and {worse} ended worse. It stands at {}{lost}.",
                number(end)
            )
        };
        let below = match self.rule {
            Rule::Counted => Some(self.counts()),
            Rule::Growing => Some(self.lengths()),
            Rule::KeepLast | Rule::KeepBetter => None,
        };
        Picture::new(line, [self.draws()].into_iter().chain(below).collect(), meaning)
    }

    fn pause(&self) -> Option<u32> {
        let pause = if self.rule == Rule::Counted { PAUSE / 5 } else { PAUSE };
        (self.rounds.len() < ROUNDS).then_some(pause)
    }

    fn tick(&mut self) {
        let kick = round(&mut self.ring).expect("the ring has rounds to spare, and every lecture can move");
        let (from, to) = (total(kick.before), total(self.ring.current()));
        let is_made = self.rule == Rule::KeepLast || to <= from;
        self.rounds.push((Draw { from, to, limit: None, is_made }, kick.chain.len()));
    }
}
