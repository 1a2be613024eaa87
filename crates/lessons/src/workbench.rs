//! What the scenes share: the examples under search, and ways to show them.

use std::sync::LazyLock;

use kicktable_engine::{Engine, Kind, Strategy};
use kicktable_examples::Example;
use kicktable_model::{Placement, Problem, Score, Timetable, Transfer, count};
use kicktable_search::{Budget, Decision, Objective, Random, Search, SearchSpace, Synergy, Watch};
use kicktable_tuned::State;

use crate::{Arrow, Curve, Grid, Line, Mark, Panel, Price, Tone};

pub(crate) static SMALL: LazyLock<Problem> = LazyLock::new(|| Example::Small.problem());
pub(crate) static FACULTY: LazyLock<Problem> = LazyLock::new(|| Example::Faculty.problem());
pub(crate) const CLASH: i64 = 1000;
/// A budget that no scene uses up.
pub(crate) const PLENTY: u64 = 1 << 40;

pub(crate) type Move = <State as SearchSpace>::Move;

/// Seeds to try until one gives the moment that a scene looks for.
pub(crate) fn seeds(seed: u64) -> impl Iterator<Item = u64> {
    (0..).map(move |attempt| seed << 20 | attempt)
}

pub(crate) fn random_state(problem: &Problem, seed: u64) -> State {
    State::new(problem, &Timetable::default(), &mut Random::new(seed))
}

pub(crate) fn state_of(timetable: &Timetable) -> State {
    State::new(&SMALL, timetable, &mut Random::new(0))
}

pub(crate) fn timetable_of(state: &impl Engine) -> Timetable {
    state.timetable(&state.solution())
}

pub(crate) fn search<P: SearchSpace<Basic = Kind>>(
    state: P,
    notation: &str,
    seed: u64,
    evaluations: u64,
) -> Search<P> {
    let mut strategy: Strategy = notation.parse().expect("a lesson's notation is valid");
    // A scene follows one descent, unless it asks for more.
    strategy.restarts = notation.contains("restarts=on");
    Search::new(state, strategy, Random::new(seed), Budget::Evaluations(evaluations))
        .expect("so is its strategy")
}

pub(crate) fn work<P: SearchSpace>(search: &mut Search<P>, evaluations: u64) {
    let end = search.evaluations() + evaluations;
    while !search.is_finished() && search.evaluations() < end {
        search.advance(end - search.evaluations(), Watch::Nothing);
    }
}

pub(crate) fn decide<P: SearchSpace>(search: &mut Search<P>) -> Option<Decision<P::Change>> {
    while !search.is_finished() {
        if let Some(decision) = search.advance(u64::MAX, Watch::Everything) {
            return Some(decision);
        }
    }
    None
}

/// A random timetable after so many evaluations of hill climbing, or fewer if it gets stuck.
pub(crate) fn climbed(seed: u64, evaluations: u64) -> Timetable {
    let mut climb = search(random_state(&SMALL, seed), "HC(T+R, idle=3000)", seed, PLENTY);
    work(&mut climb, evaluations);
    timetable_of(climb.space())
}

/// Timetables with a few clashes.
pub(crate) fn beginnings(seed: u64) -> impl Iterator<Item = Timetable> {
    let is_fit =
        |timetable: &Timetable| (4..=6).contains(&score(timetable).violations) && is_legible(timetable);
    seeds(seed).map(|seed| climbed(seed, 100)).filter(is_fit)
}

/// Whether no place is so crowded that its names could not be read.
pub(crate) fn is_legible(timetable: &Timetable) -> bool {
    let place = |one: &Placement| (one.start(), one.room());
    let sharing = |one| timetable.placements().iter().filter(|other| place(other) == place(one)).count();
    timetable.placements().iter().all(|one| sharing(one) <= 2)
}

/// Timetables with so many clashes, from which every move is a step for the worse.
pub(crate) fn minima(seed: u64, clashes: i64) -> impl Iterator<Item = Timetable> {
    let is_strict =
        move |timetable: &Timetable| score(timetable).violations == clashes && prices(timetable)[0] > 0;
    seeds(seed).map(|seed| climbed(seed, PLENTY)).filter(is_strict)
}

pub(crate) fn endless<T>(found: Option<T>) -> T {
    found.expect("the seeds never run out")
}

pub(crate) fn total(score: Score) -> i64 {
    Objective::Weighted(CLASH).value(score)
}

pub(crate) fn score(timetable: &Timetable) -> Score {
    SMALL.totals(timetable).score
}

pub(crate) struct Neighbour {
    pub(crate) step: Move,
    pub(crate) change: Transfer,
    pub(crate) price: i64,
}

/// The Time and the Room moves, or those of them that are synergic with the move just made.
pub(crate) fn neighbours(state: &mut State, after: Option<(Move, Synergy)>) -> Vec<Neighbour> {
    let (before, mut found) = (state.score(), Vec::new());
    for kind in [Kind::Time, Kind::Room] {
        let mut cursor = Default::default();
        while let Some(step) = state.next(kind, after, &mut cursor) {
            state.make(step);
            found.push(Neighbour {
                step,
                change: state.last_change()[0],
                price: total(state.score() - before),
            });
            state.undo();
        }
    }
    found
}

/// Of every move, the lowest first.
pub(crate) fn prices(timetable: &Timetable) -> Vec<i64> {
    let mut prices = Vec::from_iter(neighbours(&mut state_of(timetable), None).iter().map(|one| one.price));
    prices.sort_unstable();
    prices
}

pub(crate) fn grid(timetable: &Timetable) -> Grid {
    let musts = Problem { weights: SMALL.weights.hard_only(), ..SMALL.clone() };
    let clashing =
        musts.breaches(timetable, usize::MAX).into_iter().flat_map(|clash| clash.placements).collect();
    Grid { timetable: timetable.clone(), clashing, ..Grid::default() }
}

pub(crate) fn with_arrows(timetable: &Timetable, arrows: impl IntoIterator<Item = Arrow>) -> Panel {
    Panel::Grid(Grid { arrows: arrows.into_iter().collect(), ..grid(timetable) })
}

pub(crate) fn arrow(change: Transfer, tone: Tone, label: impl Into<String>) -> Arrow {
    Arrow { transfer: change, tone, label: label.into() }
}

pub(crate) fn mark(place: Placement, tone: Tone, label: impl Into<String>) -> Mark {
    Mark { place: (place.start(), room_of(place)), tone, label: label.into() }
}

pub(crate) fn price(label: impl Into<String>, amount: i64) -> Price {
    Price { label: label.into(), amount: Some(amount) }
}

/// Of which only the first few are known.
pub(crate) fn revealed(prices: &[(&str, i64)], known: usize) -> Panel {
    let line = |(place, &(label, amount)): (usize, &(&str, i64))| Price {
        label: label.into(),
        amount: (place < known).then_some(amount),
    };
    Panel::Prices(prices.iter().enumerate().map(line).collect())
}

/// The cost after each move.
pub(crate) fn history(
    costs: &[i64],
    x_label: &'static str,
    x_end: usize,
    level: Option<(&'static str, i64)>,
) -> Panel {
    let points = (0..).map(f64::from).zip(costs.iter().copied()).collect();
    Panel::Curve(Curve {
        lines: vec![Line::new("Cost", 0, points)],
        level,
        x_label,
        x_end: x_end as f64,
        ceiling: None,
    })
}

pub(crate) fn course(lecture: Placement) -> &'static str {
    &SMALL.term[SMALL.term[lecture.lecture].course].name
}

fn room_of(lecture: Placement) -> kicktable_model::RoomId {
    lecture.room().expect("the example's lectures all have rooms")
}

/// "Algebra to Monday 09:00" or "Algebra to Main Hall".
pub(crate) fn told(Transfer { from, to }: Transfer) -> String {
    let place = if from.start() == to.start() {
        SMALL.term[room_of(to)].name.clone()
    } else {
        SMALL.term.week.slot_name(to.start())
    };
    format!("{} to {place}", course(from))
}

pub(crate) fn number(amount: i64) -> String {
    match amount.abs() {
        size @ 1000.. => format!("{},{:03}", number(size / 1000), size % 1000),
        size => size.to_string(),
    }
}

pub(crate) fn signed(amount: i64) -> String {
    format!("{}{}", ["−", "", "+"][(amount.signum() + 1) as usize], number(amount))
}

/// "2,045, with 2 clashes".
pub(crate) fn in_words(score: Score) -> String {
    match score.violations {
        0 => number(score.cost),
        1 => format!("{}, with 1 clash", number(total(score))),
        several => format!("{}, with {several} clashes", number(total(score))),
    }
}

pub(crate) fn moves(amount: usize) -> String {
    count(amount, "move")
}
