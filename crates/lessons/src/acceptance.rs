//! Four acceptance rules as one picture, and the class's own.

use kicktable_search::{Decision, Detail, Formula, Objective, Verdict};

use crate::race::Race;
use crate::workbench::*;
use crate::{Adjustable, Control, Draw, Draws, Film, Input, Lesson, Panel, Picture, Scene, Step};

/// So that a move into a clash stays in the picture.
const LIGHT_CLASH: i64 = 10;
const DRAWS: usize = 50;
const HISTORY: u32 = 12;
/// The deluge's level falls by one part in so many.
const FALL: f64 = 3.0;
const DELUGE: usize = 3;
const PAUSE: u32 = 350;
const EVALUATIONS: u64 = 500_000;
const FIRST_IDEA: &str = "2 * random";

const NAMES: [&str; 4] = ["Hill climbing", "Annealing", "Late acceptance", "Great deluge"];
/// The same rules with their limits, set for a long run on the faculty.
pub const RIVALS: [(&str, &str); 4] = [
    (NAMES[0], "0"),
    (NAMES[1], "-2 * 0.05^progress * ln(random)"),
    (NAMES[2], "max(0, past(200) - cost)"),
    (NAMES[3], "max(0, 150 - 120 * progress - cost)"),
];

pub(crate) const LESSON: Lesson = Lesson {
    key: "acceptance",
    number: "6a",
    short_title: "Acceptance",
    title: "Four rules, and your own",
    algorithm: &[
        "repeat",
        "  draw a move, and price it",
        "  work out the limit",
        "  if the price ≤ the limit, make it",
        "  or else reject it",
    ],
    steps: &[
        Step {
            title: "One question",
            text: "Many searches differ in one thing: how far may the cost rise? Each dot is a move, at the cost that it leads to. Hill climbing's limit is 0. Here a clash counts only 10.",
            scene: |seed| film(stage(seed), 0, HISTORY),
        },
        Step {
            title: "A limit by chance",
            text: "Annealing draws a new limit for every move: often a low one, and now and then a high one. A dot within the shade is made, though it leads uphill.",
            scene: |seed| film(stage(seed), 1, HISTORY),
        },
        Step {
            title: "Late acceptance",
            text: "This rule has no temperature. A move may go as high as the cost was some moves ago. Drag the history down to 1, and it is hill climbing again.",
            scene: |seed| {
                let seed = stage(seed);
                Box::new(Adjustable::new("History", 1..=30, HISTORY, move |history| film(seed, 2, history)))
            },
        },
        Step {
            title: "The great deluge",
            text: "Here the search may go anywhere below a level, and the level sinks as the evaluations are spent. Above the level it can only go downhill, so the cost is pushed down.",
            scene: |seed| film(stage(seed), 3, HISTORY),
        },
        Step {
            title: "One picture",
            text: "Four searches from one timetable, with one loop. Only the limit differs: zero, chance, the past, or a sinking level. In so short a run hill climbing gets lowest: going uphill takes time to pay.",
            scene: |seed| Box::new(side_by_side(stage(seed))),
        },
        Step {
            title: "The race",
            text: "Now each rule is set for a long run on a whole faculty. The lines are their best costs. Late acceptance starts slowly. Going uphill pays: hill climbing is beaten. Does the same rule win with another seed?",
            scene: |seed| Box::new(Race::new(racers(), seed, EVALUATIONS, 2).of_bests()),
        },
        Step {
            title: "Your own rule",
            text: "A rule is one line, so invent one. It may use cost, best, start, progress, idle, random and past(n). This one makes half of the moves that cost 1, and never cools. Can yours beat all four? Formulas shows theirs.",
            scene: |seed| Box::new(OwnRule::new(seed)),
        },
    ],
};

fn limit(rule: usize, history: u32) -> String {
    match rule {
        0 => "0".into(),
        1 => "-20 * ln(random)".into(),
        2 => format!("max(0, past({history}) - cost)"),
        _ => format!("max(0, start * (1 - progress / {FALL}) - cost)"),
    }
}

fn judged(seed: u64, limit: &str) -> Vec<Draw> {
    let notation = format!("Accept(T+R, limit={limit}, idle={PLENTY}, hard={LIGHT_CLASH})");
    let mut search = search(state_of(&climbed(seed, 10)), &notation, seed, DRAWS as u64);
    let draw = |decision: Decision<_>| {
        let from = Objective::Weighted(LIGHT_CLASH).value(decision.before);
        let limit = if let Detail::Accept { limit } = decision.detail { Some(limit) } else { None };
        Draw { from, to: from + decision.delta, limit, is_made: decision.verdict != Verdict::Rejected }
    };
    std::iter::from_fn(|| decide(&mut search)).map(draw).collect()
}

fn uphill(draws: &[Draw]) -> usize {
    draws.iter().filter(|draw| draw.is_made_uphill()).count()
}

/// A seed on which every rule gains, and each that may go uphill mostly could, and often does.
fn stage(seed: u64) -> u64 {
    let shows = |seed, rule| {
        let draws = judged(seed, &limit(rule, HISTORY));
        let rejected = draws.iter().filter(|draw| !draw.is_made).count();
        let shaded = draws.iter().filter(|draw| draw.limit > Some(0.0)).count();
        let gains = draws.last().is_some_and(|last| 5 * last.cost_after() < 4 * draws[0].from);
        draws.len() == DRAWS
            && gains
            && rejected >= 10
            && (rule == 0 || (uphill(&draws) >= 5 && 4 * shaded > 3 * DRAWS))
    };
    let end = |seed, rule| judged(seed, &limit(rule, HISTORY))[DRAWS - 1].cost_after();
    let is_typical = |&seed: &u64| (1..NAMES.len()).all(|rule| end(seed, 0) < end(seed, rule));
    endless(seeds(seed).filter(|&seed| (0..NAMES.len()).all(|rule| shows(seed, rule))).find(is_typical))
}

/// The costs that some walks pass through, with room above for the moves that they reject.
fn range<'a>(draws: impl Iterator<Item = &'a Draw> + Clone) -> (i64, i64) {
    let costs = draws.flat_map(|draw| [draw.from, draw.cost_after()]);
    let (low, high) = (endless(costs.clone().min()), endless(costs.max()));
    (low - (high - low) / 12, high + (high - low) / 4)
}

fn plot(seed: u64, rule: usize, history: u32) -> Draws {
    let draws = judged(seed, &limit(rule, history));
    let ((low, high), start) = (range(draws.iter()), draws[0].from as f64);
    let level = (rule == DELUGE).then_some((start, start * (1.0 - 1.0 / FALL)));
    Draws {
        title: NAMES[rule],
        rule: format!("limit = {}", limit(rule, history)),
        colour: rule,
        range: (level.map_or(low, |(_, last)| low.min(last as i64)), high),
        level,
        draws,
        x_label: "Evaluations",
        x_end: DRAWS,
    }
}

fn film(seed: u64, rule: usize, history: u32) -> Box<Film> {
    let whole = plot(seed, rule, history);
    let frame = |(before, draw): (usize, &Draw)| {
        let (line, verdict) = if draw.is_made { (3, "made") } else { (4, "rejected") };
        // Prices are whole, so the fraction decides nothing.
        let limit = draw.limit.unwrap_or_default().floor() as i64;
        let meaning =
            format!("The price is {} and the limit {limit}: {verdict}.", signed(draw.to - draw.from));
        let so_far = Draws { draws: whole.draws[..=before].to_vec(), ..whole.clone() };
        Picture::new(line, vec![Panel::Draws(vec![so_far])], meaning)
    };
    let mut frames = Vec::from_iter(whole.draws.iter().enumerate().map(frame));
    let made = whole.draws.iter().filter(|draw| draw.is_made).count();
    let meaning = format!(
        "Of {}, it made {made}, and {} of them uphill.",
        moves(whole.draws.len()),
        uphill(&whole.draws)
    );
    frames.push(Picture::new(2, vec![Panel::Draws(vec![whole])], meaning));
    Film::of(frames, PAUSE)
}

fn side_by_side(seed: u64) -> Picture {
    let plots = [0, 1, 2, 3].map(|rule| plot(seed, rule, HISTORY));
    let range = range(plots.iter().flat_map(|plot| &plot.draws));
    let plots = plots.map(|plot| Draws { range, ..plot });
    let [climbing, annealing, late, deluge] = plots.each_ref().map(|plot| uphill(&plot.draws));
    let meaning = format!("They went uphill {climbing}, {annealing}, {late} and {deluge} times.");
    Picture::new(2, vec![Panel::Draws(plots.into())], meaning)
}

/// Moves that trade places, since the faculty has few that are free.
fn raced(limit: &str) -> String {
    format!("Accept(M+K, limit={limit}, idle={EVALUATIONS}, hard=1000)")
}

fn racers() -> impl Iterator<Item = (&'static str, String)> {
    RIVALS.into_iter().map(|(name, limit)| (name, raced(limit)))
}

/// A runner for the contest, with a class's formula or else the one that it starts from.
pub fn own_rule(formula: Option<&Formula>) -> String {
    format!("Accept(T+R, limit={})", formula.map_or(FIRST_IDEA.into(), Formula::to_string))
}

struct OwnRule {
    formula: Formula,
    race: Race,
}

impl OwnRule {
    fn new(seed: u64) -> Self {
        let entrants = racers().chain([("Yours", raced(FIRST_IDEA))]);
        let formula = FIRST_IDEA.parse().expect("it is valid");
        Self { formula, race: Race::new(entrants, seed, EVALUATIONS, 2).of_bests() }
    }
}

impl Scene for OwnRule {
    fn picture(&self) -> Picture {
        let mut picture = self.race.picture();
        picture.controls.push(Control::Formula(self.formula.clone()));
        picture
    }

    fn pause(&self) -> Option<u32> {
        self.race.pause()
    }

    fn tick(&mut self) {
        self.race.tick();
    }

    fn take(&mut self, input: Input) {
        let Input::Rule(formula) = input else { return self.race.take(input) };
        self.race.replace_last(("Yours", raced(&formula.to_string())));
        self.formula = formula;
    }
}
