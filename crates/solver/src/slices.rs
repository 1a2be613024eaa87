//! Sizes the slices of a search, so that its caller stays responsive, and adds up the time that they take.

/// Evaluations differ a millionfold in cost, so each turn begins with a slice of one, which then
/// grows or shrinks until it takes a time in this range.
const SLICE_SECONDS: (f64, f64) = (0.0005, 0.004);
const LARGEST_SLICE: u64 = 1 << 20;

/// A slice that seems to take this long was cut by a closed lid, a frozen tab or a stopped process,
/// which no portable clock tells from work.
const ASLEEP_SECONDS: f64 = 0.5;
/// Long slices with fewer ordinary ones between them are real work, on a huge instance.
const SLICES_BETWEEN_SLEEPS: u32 = 32;
const LONGEST_SET_UP_SECONDS: f64 = 5.0;

pub(crate) struct Slices {
    /// The evaluations of the next.
    pub(crate) size: u64,
    /// Time spent at work, with time asleep left out.
    pub(crate) seconds: f64,
    since_long_one: u32,
}

impl Slices {
    pub(crate) fn after_set_up(seconds: f64) -> Self {
        Self { size: 1, seconds: seconds.min(LONGEST_SET_UP_SECONDS), since_long_one: SLICES_BETWEEN_SLEEPS }
    }

    pub(crate) fn begin_turn(&mut self) {
        self.size = 1;
    }

    pub(crate) fn record(&mut self, evaluations: u64, seconds: f64) {
        let is_long = seconds > ASLEEP_SECONDS;
        let has_slept = is_long && self.since_long_one >= SLICES_BETWEEN_SLEEPS;
        if !has_slept {
            self.seconds += seconds;
        }
        self.since_long_one = if is_long { 0 } else { self.since_long_one.saturating_add(1) };

        if seconds > SLICE_SECONDS.1 {
            self.size = ((self.size as f64 * SLICE_SECONDS.1 / 2.0 / seconds) as u64).max(1);
        } else if seconds < SLICE_SECONDS.0 && evaluations == self.size {
            self.size = (self.size * 2).min(LARGEST_SLICE);
        }
    }
}
