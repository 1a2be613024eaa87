//! Lessons on local search. A step's scene runs the real solver, and says what to draw.
//!
//! No scene leans on a random stream: each looks for the moment that its text tells of, from any
//! seed.

mod annealing;
mod challenge;
mod kicks;
mod minimum;
mod moves;
mod operators;
mod picture;
mod race;
mod tabu;
mod weights;
mod workbench;

pub use challenge::{Challenge, RingError, Standing};
use kicktable_model::Placement;
pub use picture::{Arrow, Branch, Control, Curve, Grid, Line, Mark, Panel, Picture, Price, Tone};

pub const LESSONS: [Lesson; 7] = [
    moves::LESSON,
    minimum::LESSON,
    tabu::LESSON,
    operators::LESSON,
    kicks::LESSON,
    annealing::LESSON,
    weights::LESSON,
];

pub struct Lesson {
    /// Its name in links.
    pub key: &'static str,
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    /// The button at this place among the controls.
    Press(usize),
    /// From 0 to 1.
    Slide(f64),
    Choose(Placement),
    Release,
    /// The chosen lecture is to be here.
    Send(Placement),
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

impl Scene for Picture {
    fn picture(&self) -> Picture {
        self.clone()
    }
}

/// Pictures that follow one another.
struct Film {
    frames: Vec<Picture>,
    shown: usize,
    pause: u32,
}

impl Film {
    fn of(frames: Vec<Picture>, pause: u32) -> Box<Self> {
        Box::new(Self { frames, shown: 0, pause })
    }
}

impl Scene for Film {
    fn picture(&self) -> Picture {
        self.frames[self.shown].clone()
    }

    fn pause(&self) -> Option<u32> {
        (self.shown + 1 < self.frames.len()).then_some(self.pause)
    }

    fn tick(&mut self) {
        self.shown += 1;
    }
}
