//! Lessons on local search. A step's scene runs the real solver, and says what to draw.
//!
//! No scene leans on a random stream: each looks for the moment that its text tells of, from any
//! seed.

mod acceptance;
mod adaptive;
mod annealing;
mod contest;
mod iterated;
mod kicks;
mod minimum;
mod moves;
mod operators;
mod picture;
mod race;
mod rebuild;
mod scenes;
mod tabu;
mod weights;
mod workbench;

pub use acceptance::{RIVALS, own_rule};
pub use contest::{Contest, LeftOut, Mean, Outcome, Remark, RingError, Standing, Trial, has_links};
use kicktable_model::Placement;
use kicktable_search::Formula;
pub use picture::{
    Arrow, Bar, Bars, Branch, Control, Curve, Draw, Draws, Grid, Line, Mark, Panel, Picture, Price, Shares,
    Tone,
};
use scenes::{Adjustable, Film};

/// The key of the lesson that takes a formula.
pub const FORMULA_LESSON: &str = acceptance::LESSON.key;

pub const LESSONS: [Lesson; 11] = [
    moves::LESSON,
    minimum::LESSON,
    tabu::LESSON,
    operators::LESSON,
    kicks::LESSON,
    iterated::LESSON,
    rebuild::LESSON,
    annealing::LESSON,
    acceptance::LESSON,
    weights::LESSON,
    adaptive::LESSON,
];

pub struct Lesson {
    /// Its name in links.
    pub key: &'static str,
    /// A lesson that builds on another has its number and a letter, so that no number ever changes.
    pub number: &'static str,
    pub short_title: &'static str,
    pub title: &'static str,
    /// Leading spaces indent a line.
    pub algorithm: &'static [&'static str],
    pub steps: &'static [Step],
}

pub struct Step {
    pub title: &'static str,
    pub text: &'static str,
    /// Takes a seed.
    pub scene: fn(u64) -> Box<dyn Scene>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// The button at this place among the controls.
    Press(usize),
    /// From 0 to 1.
    Slide(f64),
    Choose(Placement),
    Release,
    /// The chosen lecture is to be here.
    Send(Placement),
    Rule(Formula),
}

pub trait Scene {
    fn picture(&self) -> Picture;

    /// How many milliseconds the picture should stay before the next tick. Nothing once it is the last.
    fn pause(&self) -> Option<u32> {
        None
    }

    /// Works for a few milliseconds at most.
    fn tick(&mut self) {}

    fn take(&mut self, _input: Input) {}
}
