//! Graph colouring with the same operators that build timetables:
//! `cargo run --release -p kicktable-search --example colouring`

use std::error::Error;

use kicktable_search::{
    Acceptance, Basic, Budget, Objective, Random, Score, Search, SearchSpace, Situation, Synergy, Watch,
    check_moves,
};

const VERTICES: usize = 60;
const COLOURS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shift {
    /// A vertex takes the next colour.
    Up,
    /// A vertex takes the colour before its own.
    Down,
}

impl Basic for Shift {
    const ALL: &[Self] = &[Self::Up, Self::Down];
    const KICKS: &[Self] = Self::ALL;

    fn symbol(self) -> &'static str {
        &self.name()[..1]
    }

    fn name(self) -> &'static str {
        ["Up", "Down"][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Recolour {
    vertex: usize,
    from: usize,
    to: usize,
}

struct Colouring {
    neighbours: Vec<Vec<usize>>,
    colours: Vec<usize>,
    /// Edges whose ends have one colour.
    clashes: i64,
    tentative: Vec<Recolour>,
}

impl Colouring {
    /// A random graph that can be coloured, since no edge joins two vertices of one hidden class.
    fn planted(random: &mut Random) -> Self {
        let mut neighbours = vec![Vec::new(); VERTICES];
        for (a, b) in (0..VERTICES).flat_map(|a| (0..a).map(move |b| (a, b))) {
            if a % COLOURS != b % COLOURS && random.below(5) == 0 {
                neighbours[a].push(b);
                neighbours[b].push(a);
            }
        }
        let mut graph = Self { neighbours, colours: Vec::new(), clashes: 0, tentative: Vec::new() };
        graph.randomise(random);
        graph
    }

    fn shifted(&self, shift: Shift, vertex: usize) -> Recolour {
        let from = self.colours[vertex];
        Recolour { vertex, from, to: (from + if shift == Shift::Up { 1 } else { COLOURS - 1 }) % COLOURS }
    }

    fn clashes_at(&self, vertex: usize, colour: usize) -> i64 {
        self.neighbours[vertex].iter().filter(|&&other| self.colours[other] == colour).count() as i64
    }

    /// Plain counting, to which the quick deltas are held.
    fn rescore(neighbours: &[Vec<usize>], colours: &[usize]) -> Score {
        let edges = (0..VERTICES).flat_map(|a| neighbours[a].iter().map(move |&b| (a, b)));
        Score {
            violations: edges.filter(|&(a, b)| a < b && colours[a] == colours[b]).count() as i64,
            cost: 0,
        }
    }

    fn paint(&mut self, vertex: usize, colour: usize) {
        self.clashes += self.clashes_at(vertex, colour) - self.clashes_at(vertex, self.colours[vertex]);
        self.colours[vertex] = colour;
    }
}

impl SearchSpace for Colouring {
    type Basic = Shift;
    type Move = Recolour;
    type Cursor = usize;
    type Solution = Vec<usize>;
    type Change = ();

    fn score(&self) -> Score {
        Score { violations: self.clashes, cost: 0 }
    }

    fn solution(&self) -> Vec<usize> {
        let mut colours = self.colours.clone();
        self.tentative.iter().rev().for_each(|step| colours[step.vertex] = step.from);
        colours
    }

    fn load(&mut self, colours: &Vec<usize>) {
        self.colours.clone_from(colours);
        self.clashes = Self::rescore(&self.neighbours, colours).violations;
    }

    fn randomise(&mut self, random: &mut Random) {
        self.load(&(0..VERTICES).map(|_| random.below(COLOURS)).collect());
    }

    fn sample(&self, shift: Shift, random: &mut Random) -> Option<Recolour> {
        Some(self.shifted(shift, random.below(VERTICES)))
    }

    /// Synergy: after a vertex, only it or one of its neighbours may change.
    fn next(&self, shift: Shift, after: Option<(Recolour, Synergy)>, cursor: &mut usize) -> Option<Recolour> {
        let vertex = match after {
            None | Some((_, Synergy::None)) => (*cursor < VERTICES).then_some(*cursor),
            Some((last, _)) if *cursor == 0 => Some(last.vertex),
            Some((last, _)) => self.neighbours[last.vertex].get(*cursor - 1).copied(),
        };
        *cursor += 1;
        vertex.map(|vertex| self.shifted(shift, vertex))
    }

    fn delta(&mut self, step: Recolour, objective: Objective, limit: i64) -> Option<i64> {
        let violations = self.clashes_at(step.vertex, step.to) - self.clashes_at(step.vertex, step.from);
        Some(objective.value(Score { violations, cost: 0 })).filter(|&delta| delta <= limit)
    }

    fn make(&mut self, step: Recolour) -> bool {
        self.paint(step.vertex, step.to);
        self.tentative.push(step);
        true
    }

    fn undo(&mut self) {
        if let Some(step) = self.tentative.pop() {
            self.paint(step.vertex, step.from);
        }
    }

    fn commit(&mut self) {
        self.tentative.clear();
    }

    fn is_back_at_start(&self) -> bool {
        self.solution() == self.colours
    }

    fn reverses(&self, step: Recolour, earlier: Recolour) -> bool {
        step.vertex == earlier.vertex && step.to == earlier.from
    }

    fn last_change(&self) {}
}

/// A rule of one's own: once it is stuck, it may take one more clash.
struct Impatient;

impl Acceptance for Impatient {
    fn limit(&mut self, situation: &Situation, _: &mut Random) -> f64 {
        f64::from(situation.idle > 50)
    }
}

fn search(notation: &str) -> Result<Search<Colouring>, Box<dyn Error>> {
    let mut random = Random::new(1);
    let graph = Colouring::planted(&mut random);
    Ok(Search::new(graph, notation.parse()?, random, Budget::Evaluations(5_000_000))?)
}

/// The clashes that are left, and the evaluations that it took.
fn finish(mut search: Search<Colouring>) -> (i64, u64) {
    search.stop_at(Score::default());
    while !search.is_finished() {
        search.advance(u64::MAX, Watch::Nothing);
    }
    (search.best().violations, search.evaluations())
}

const STRATEGIES: [&str; 10] = [
    "HC(U+D, idle=5000); restarts=off",
    "HC(U, idle=2000) > HC(D, idle=2000) > RandomKick(10)",
    "HC(U+D, idle=5000) > BestKick(3)",
    "TS((U+D)^2, tenure=5..10)",
    "SA(U+D, temp=0.6..0.2, hard=1)",
    "SA(U+D, temp=0.6..0.2, hard=1, adapt=on)",
    "LA(U+D, history=50, idle=5000)",
    "GD(U+D, end=0.5, hard=1)",
    "Accept(U+D, limit=-0.45 * ln(random), hard=1)",
    "HC(U+D, idle=500) > RandomKick(2..40); keep=better",
];

fn main() -> Result<(), Box<dyn Error>> {
    let mut random = Random::new(1);
    let mut graph = Colouring::planted(&mut random);
    let neighbours = graph.neighbours.clone();
    check_moves(&mut graph, &mut random, 1000, |colours| Colouring::rescore(&neighbours, colours))?;

    let show = |name, (clashes, evaluations)| {
        println!("{clashes:>2} clashes after {evaluations:>7} evaluations: {name}")
    };
    for notation in STRATEGIES {
        show(notation, finish(search(notation)?));
    }
    let mut own = search("Accept(U+D, hard=1)")?;
    own.set_acceptance(0, Impatient)?;
    show("a rule of one's own", finish(own));
    Ok(())
}

#[test]
fn stronger_strategies_colour_what_plain_climbing_cannot() {
    let clashes = STRATEGIES.map(|notation| finish(search(notation).unwrap()).0);
    assert!(clashes[0] > 0 && clashes[4..] == [0; 6], "{clashes:?}");
}
