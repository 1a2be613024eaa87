//! Scenes that any lesson can use: a still, a film, and a scene with a slider.

use std::ops::RangeInclusive;

use crate::{Control, Input, Picture, Scene};

impl Scene for Picture {
    fn picture(&self) -> Picture {
        self.clone()
    }
}

/// Pictures that follow one another.
pub(crate) struct Film {
    frames: Vec<Picture>,
    shown: usize,
    pause: u32,
}

impl Film {
    pub(crate) fn of(frames: Vec<Picture>, pause: u32) -> Box<Self> {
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

/// A scene that begins again whenever its slider is moved.
pub(crate) struct Adjustable<F> {
    label: &'static str,
    range: RangeInclusive<u32>,
    value: u32,
    make: F,
    scene: Box<dyn Scene>,
}

impl<F: Fn(u32) -> Box<dyn Scene>> Adjustable<F> {
    pub(crate) fn new(label: &'static str, range: RangeInclusive<u32>, value: u32, make: F) -> Self {
        Self { label, range, value, scene: make(value), make }
    }

    fn steps(&self) -> u32 {
        self.range.end() - self.range.start()
    }
}

impl<F: Fn(u32) -> Box<dyn Scene>> Scene for Adjustable<F> {
    fn picture(&self) -> Picture {
        let (label, steps, reading) = (self.label, self.steps(), self.value.to_string());
        let position = f64::from(self.value - self.range.start()) / f64::from(steps);
        self.scene.picture().with([Control::Slider { label, position, steps, reading }])
    }

    fn pause(&self) -> Option<u32> {
        self.scene.pause()
    }

    fn tick(&mut self) {
        self.scene.tick();
    }

    fn take(&mut self, input: Input) {
        if let Input::Slide(position) = input {
            let notch = (position.clamp(0.0, 1.0) * f64::from(self.steps())).round() as u32;
            self.value = self.range.start() + notch;
            self.scene = (self.make)(self.value);
        }
    }
}
