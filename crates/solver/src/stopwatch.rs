//! Adds up the time spent at work, and leaves out time asleep.

/// A slice takes milliseconds. One that seems to take this long was cut by a closed lid, a frozen
/// tab or a stopped process, which no portable clock tells from work.
const ASLEEP_SECONDS: f64 = 0.5;
/// Long slices with fewer ordinary ones between them are real work, on a huge instance.
const SLICES_BETWEEN_SLEEPS: u32 = 32;
const LONGEST_SET_UP_SECONDS: f64 = 5.0;

pub(crate) struct Stopwatch {
    seconds: f64,
    ordinary_slices: u32,
}

impl Stopwatch {
    pub(crate) fn after_set_up(seconds: f64) -> Self {
        Self { seconds: seconds.min(LONGEST_SET_UP_SECONDS), ordinary_slices: SLICES_BETWEEN_SLEEPS }
    }

    pub(crate) fn seconds(&self) -> f64 {
        self.seconds
    }

    pub(crate) fn add_slice(&mut self, seconds: f64) {
        let is_long = seconds > ASLEEP_SECONDS;
        let has_slept = is_long && self.ordinary_slices >= SLICES_BETWEEN_SLEEPS;
        if !has_slept {
            self.seconds += seconds;
        }
        self.ordinary_slices = if is_long { 0 } else { self.ordinary_slices.saturating_add(1) };
    }
}
