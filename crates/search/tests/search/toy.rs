//! A row of posts to paint. Each colour has a price on each post, and neighbours must differ.

use std::cell::Cell;
use std::rc::Rc;

use kicktable_search::{Basic, Mode, Neighbourhood, Objective, Random, Score, SearchSpace, Synergy};

const POSTS: usize = 5;
const COLOURS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A post takes any other colour.
    Paint,
    /// A post takes the next colour.
    Next,
    /// Two posts exchange their colours.
    Exchange,
}

impl Basic for Kind {
    const ALL: &[Self] = &[Self::Paint, Self::Next, Self::Exchange];
    const KICKS: &[Self] = &[Self::Paint, Self::Next];
    const FEATURES: &[(&str, &str)] = &[("post", ""), ("colour", "")];
    const MODES: &[(Mode, &str)] = &[(Mode::Reweigh, ""), (Mode::Zones, "")];

    fn symbol(self) -> &'static str {
        ["P", "N", "X"][self as usize]
    }

    fn name(self) -> &'static str {
        ["Paint", "Next", "Exchange"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Paint {
    pub(crate) post: usize,
    pub(crate) from: usize,
    pub(crate) to: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Move {
    first: Paint,
    second: Option<Paint>,
}

impl Move {
    fn paints(self) -> impl Iterator<Item = Paint> {
        [self.first].into_iter().chain(self.second)
    }
}

/// A mistake that a problem's author could make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flaw {
    /// The score leaves out the cost.
    Score,
    /// A delta that just meets the limit is given up.
    Limit,
    /// Undo forgets the second post of an exchange.
    Undo,
}

#[derive(Clone, Debug)]
pub(crate) struct Toy {
    pub(crate) flaw: Option<Flaw>,
    prices: Vec<[i64; COLOURS]>,
    pub(crate) colours: Vec<usize>,
    tentative: Vec<Move>,
    /// How often a move has been described, by this toy and its copies.
    pub(crate) descriptions: Rc<Cell<usize>>,
}

/// A chain of moves as the oracle finds it.
pub(crate) struct Chain {
    pub(crate) paints: Vec<Paint>,
    pub(crate) end: Vec<usize>,
}

impl Toy {
    pub(crate) fn new(seed: u64) -> Self {
        let mut random = Random::new(seed);
        let prices = (0..POSTS).map(|_| [(); COLOURS].map(|()| random.below(9) as i64)).collect();
        let colours = (0..POSTS).map(|_| random.below(COLOURS)).collect();
        Self { flaw: None, prices, colours, tentative: Vec::new(), descriptions: Rc::default() }
    }

    pub(crate) fn score_of(&self, colours: &[usize]) -> Score {
        Score {
            violations: colours.windows(2).filter(|pair| pair[0] == pair[1]).count() as i64,
            cost: self.prices.iter().zip(colours).map(|(prices, &colour)| prices[colour]).sum(),
        }
    }

    pub(crate) fn value_of(&self, colours: &[usize]) -> i64 {
        Objective::PAPER.value(self.score_of(colours))
    }

    /// The best score of all the ways to paint the posts.
    pub(crate) fn optimum(&self) -> Score {
        let way = |number: usize| {
            Vec::from_iter((0..POSTS as u32).map(|post| number / COLOURS.pow(post) % COLOURS))
        };
        (0..COLOURS.pow(POSTS as u32)).map(|number| self.score_of(&way(number))).min().unwrap()
    }
}

fn moves(colours: &[usize], kind: Kind, after: Option<(Move, Synergy)>) -> Vec<Move> {
    let paint = |post: usize, to| Paint { post, from: colours[post], to };
    let single = |post, to| Move { first: paint(post, to), second: None };
    let of_post = |post: usize| -> Vec<Move> {
        let exchange =
            |other| Move { first: paint(post, colours[other]), second: Some(paint(other, colours[post])) };
        match kind {
            Kind::Paint => (0..COLOURS).map(|to| single(post, to)).collect(),
            Kind::Next => vec![single(post, (colours[post] + 1) % COLOURS)],
            Kind::Exchange => (0..POSTS).map(exchange).collect(),
        }
    };
    let is_synergic = |post: &usize| {
        after.is_none_or(|(last, synergy)| match synergy {
            Synergy::Paired => *post == last.first.post,
            Synergy::Strict => post.abs_diff(last.first.post) <= 1,
            Synergy::Relaxed => post.abs_diff(last.first.post) <= 2,
            Synergy::None => true,
            Synergy::Equal(features) => {
                (!features.has(0) || *post == last.first.post)
                    && (!features.has(1) || colours[*post] == last.first.to)
            }
        })
    };
    (0..POSTS).filter(is_synergic).flat_map(of_post).filter(|step| step.first.from != step.first.to).collect()
}

/// Every chain of the neighbourhood that changes something, by plain recursion.
pub(crate) fn chains(start: &[usize], shape: &Neighbourhood<Kind>) -> Vec<Chain> {
    let mut partial = vec![(None, Chain { paints: Vec::new(), end: start.to_vec() })];
    for union in &shape.steps {
        let mut longer = Vec::new();
        for (last, chain) in &partial {
            let after = last.map(|last| (last, shape.synergy));
            for step in union.iter().flat_map(|&(kind, _)| moves(&chain.end, kind, after)) {
                let (mut paints, mut end) = (chain.paints.clone(), chain.end.clone());
                paints.extend(step.paints());
                step.paints().for_each(|paint| end[paint.post] = paint.to);
                longer.push((Some(step), Chain { paints, end }));
            }
        }
        partial = longer;
    }
    partial.into_iter().map(|(_, chain)| chain).filter(|chain| chain.end != start).collect()
}

impl SearchSpace for Toy {
    type Basic = Kind;
    type Move = Move;
    type Cursor = usize;
    type Solution = Vec<usize>;
    type Change = Vec<Paint>;

    fn score(&self) -> Score {
        let score = self.score_of(&self.colours);
        if self.flaw == Some(Flaw::Score) { Score { cost: 0, ..score } } else { score }
    }

    fn solution(&self) -> Vec<usize> {
        let mut colours = self.colours.clone();
        let paints = self.tentative.iter().rev().flat_map(|step| step.paints());
        paints.for_each(|paint| colours[paint.post] = paint.from);
        colours
    }

    fn load(&mut self, colours: &Vec<usize>) {
        assert_eq!(self.tentative, [], "a solution was loaded over tentative moves");
        self.colours.clone_from(colours);
    }

    fn randomise(&mut self, random: &mut Random) {
        self.load(&(0..POSTS).map(|_| random.below(COLOURS)).collect());
    }

    fn sample(&self, kind: Kind, random: &mut Random) -> Option<Move> {
        random.pick(&moves(&self.colours, kind, None))
    }

    fn next(&self, kind: Kind, after: Option<(Move, Synergy)>, cursor: &mut usize) -> Option<Move> {
        *cursor += 1;
        moves(&self.colours, kind, after).get(*cursor - 1).copied()
    }

    fn delta(&mut self, step: Move, objective: Objective, limit: i64) -> Option<i64> {
        let before = self.score();
        self.make(step);
        let delta = objective.value(self.score() - before);
        self.undo();
        (delta + i64::from(self.flaw == Some(Flaw::Limit)) <= limit).then_some(delta)
    }

    fn make(&mut self, step: Move) -> bool {
        for paint in step.paints() {
            assert_eq!(self.colours[paint.post], paint.from, "the move was found in another state");
            self.colours[paint.post] = paint.to;
        }
        self.tentative.push(step);
        true
    }

    fn undo(&mut self) {
        let step = self.tentative.pop().expect("more moves were undone than made");
        let undone = if self.flaw == Some(Flaw::Undo) { 1 } else { 2 };
        step.paints().take(undone).for_each(|paint| self.colours[paint.post] = paint.from);
    }

    fn commit(&mut self) {
        self.tentative.clear();
    }

    fn is_back_at_start(&self) -> bool {
        self.solution() == self.colours
    }

    fn reverses(&self, step: Move, earlier: Move) -> bool {
        (step.first.post, step.first.to) == (earlier.first.post, earlier.first.from)
    }

    fn list_parts(&mut self, chain: &[Move], parts: &mut Vec<Move>) {
        assert_eq!(self.tentative, chain[..chain.len() - 1]);
        parts.extend(chain.iter().flat_map(|step| step.paints()).map(|first| Move { first, second: None }));
    }

    fn last_change(&self) -> Vec<Paint> {
        self.descriptions.set(self.descriptions.get() + 1);
        self.tentative.last().unwrap().paints().collect()
    }

    fn recall(&self, parts: &[Move]) -> Option<Vec<Paint>> {
        self.descriptions.set(self.descriptions.get() + 1);
        Some(parts.iter().map(|part| part.first).collect())
    }
}
