//! What a scene shows, as data.

use kicktable_model::{Placement, RoomId, Slot, Timetable, Transfer};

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
    pub chosen: Option<Placement>,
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
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub name: String,
    pub colour: usize,
    pub points: Vec<(f64, i64)>,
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
