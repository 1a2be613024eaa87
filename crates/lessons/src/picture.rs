//! What a scene shows, as data.

use kicktable_model::{Placement, RoomId, Slot, Timetable, Transfer};
use kicktable_search::Formula;

/// A close-up ends at so many times the highest cost at which a line ends.
const HEADROOM: i64 = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    pub panels: Vec<Panel>,
    /// The same in words.
    pub meaning: String,
    /// The line of the algorithm that is running.
    pub line: usize,
    pub controls: Vec<Control>,
}

impl Picture {
    pub(crate) fn new(line: usize, panels: Vec<Panel>, meaning: impl Into<String>) -> Self {
        Self { panels, meaning: meaning.into(), line, controls: Vec::new() }
    }

    pub(crate) fn with(self, controls: impl IntoIterator<Item = Control>) -> Self {
        Self { controls: controls.into_iter().collect(), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Button(&'static str),
    /// Its position is from 0 to 1, in so many steps.
    Slider {
        label: &'static str,
        position: f64,
        steps: u32,
        reading: String,
    },
    /// A field for the class's own rule, with the one in force.
    Formula(Formula),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Panel {
    Grid(Grid),
    /// The last is the sum, or the upshot.
    Prices(Vec<Price>),
    /// The price of every move, in order.
    Neighbours(Vec<i64>),
    Curve(Curve),
    Tree(Vec<Branch>),
    /// The chance that annealing makes a move, by its price, at this temperature.
    Chances(f64),
    /// One, or several side by side.
    Draws(Vec<Draws>),
    Bars(Bars),
    Shares(Shares),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Good,
    Bad,
    /// One of several things that are told apart.
    Series(usize),
}

impl Tone {
    pub fn of_price(price: i64) -> Self {
        match price {
            ..0 => Self::Good,
            0 => Self::Plain,
            _ => Self::Bad,
        }
    }
}

/// A timetable of the small example.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grid {
    pub timetable: Timetable,
    pub clashing: Timetable,
    /// Lectures that are off the timetable, where they were.
    pub lifted: Vec<Placement>,
    pub chosen: Option<Placement>,
    /// It stands out as those at the arrows do.
    pub singled_out: Option<Placement>,
    pub arrows: Vec<Arrow>,
    pub marks: Vec<Mark>,
    /// Whether a lecture can be chosen, and whether it can be sent to a mark.
    pub takes_input: bool,
    pub offers_moves: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Arrow {
    pub transfer: Transfer,
    pub tone: Tone,
    pub label: String,
}

/// A label on a place.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub place: (Slot, RoomId),
    pub tone: Tone,
    pub label: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Price {
    pub label: String,
    /// Nothing while it is to be guessed.
    pub amount: Option<i64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Curve {
    pub lines: Vec<Line>,
    /// A cost to compare them with.
    pub level: Option<(&'static str, i64)>,
    pub x_label: &'static str,
    /// The axis reaches at least this far.
    pub x_end: f64,
    /// Higher costs are cut off, so that a random start does not flatten the rest.
    pub ceiling: Option<i64>,
}

impl Curve {
    pub(crate) fn of_evaluations(lines: Vec<Line>, evaluations: u64) -> Self {
        Self { lines, x_label: "Evaluations", x_end: evaluations as f64, ..Self::default() }
    }

    /// With a scale that follows the ends of the lines.
    pub(crate) fn close_up(self) -> Self {
        let ends = self.lines.iter().filter(|line| !line.is_faint).filter_map(|line| line.points.last());
        Self { ceiling: ends.map(|(_, cost)| HEADROOM * cost).max(), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub name: String,
    pub colour: usize,
    pub points: Vec<(f64, i64)>,
    pub is_faint: bool,
}

impl Line {
    pub(crate) fn new(name: &str, colour: usize, points: Vec<(f64, i64)>) -> Self {
        Self { name: name.into(), colour, points, is_faint: false }
    }
}

/// A first move, and every move that could follow it.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub label: String,
    /// Whether each is examined.
    pub leaves: Vec<bool>,
    /// The leaf of the cheapest chain of all, with its price.
    pub best: Option<(usize, i64)>,
}

/// Moves in the order in which they were judged, each at the cost that it leads to.
#[derive(Clone, Debug, PartialEq)]
pub struct Draws {
    pub title: &'static str,
    /// In the notation.
    pub rule: String,
    pub colour: usize,
    pub draws: Vec<Draw>,
    pub x_label: &'static str,
    pub x_end: usize,
    /// The costs on show. A dearer draw stands at the top.
    pub range: (i64, i64),
    /// Where a level that falls evenly begins and ends.
    pub level: Option<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Draw {
    pub from: i64,
    pub to: i64,
    /// The most that the cost was allowed to rise, if a limit judged it.
    pub limit: Option<f64>,
    pub is_made: bool,
}

impl Draw {
    pub fn cost_after(self) -> i64 {
        if self.is_made { self.to } else { self.from }
    }

    pub fn is_made_uphill(self) -> bool {
        self.is_made && self.to > self.from
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bars {
    pub title: &'static str,
    pub bars: Vec<Bar>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub label: String,
    /// From 0 to 1.
    pub share: f64,
    pub tone: Tone,
}

/// How a whole is divided, at each stage of a search.
#[derive(Clone, Debug, PartialEq)]
pub struct Shares {
    pub title: &'static str,
    /// Each has the colour of its place.
    pub names: Vec<&'static str>,
    /// The evaluations at which each ends, and a share for each name. They add up to 1, or are all 0.
    pub stages: Vec<(u64, Vec<f64>)>,
    /// How many there will be.
    pub stage_count: usize,
}
